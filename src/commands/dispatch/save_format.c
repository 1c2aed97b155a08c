#include "commands/dispatch/save_format.h"

#include <stdlib.h>
#include <string.h>

#include "commands/dispatch/setting.h"
#include "commands/dispatch/value_text.h"
#include "draw/notation.h"

static const char HEADER[] = "# nodal save format ";
static const style PLAIN = {.width = UNLIMITED_WIDTH, .format = FORMAT_INTEGER};

/* Format 2 adds lists, and polynomials with p-adic coefficients. */
enum { FORMAT_VERSION = 2, MOST_PLAIN_VALUATION = 1000 };

bool check_save_format(const char *first_line, problem *why) {
    if (strncmp(first_line, HEADER, strlen(HEADER)) != 0)
        return true;
    long version = strtol(first_line + strlen(HEADER), NULL, 10);
    return version <= FORMAT_VERSION ||
           FAIL(why,
                "this file has save format %ld, and needs a later nodal; this one reads up to "
                "format %d",
                version, FORMAT_VERSION);
}

/* p^valuation may be too large to form, but a p-adic p can be raised to any power. */
static void write_far_padic(text *out, const qp *a) {
    const fmpz one = 1;
    const qp unit = {a->prime, a->unit, 0, a->digits}, prime = {a->prime, one, one, a->digits};
    text_add(out, "(");
    write_qp(out, &unit, &PLAIN);
    text_add(out, ")*(");
    write_qp(out, &prime, &PLAIN);
    text_add(out, ")^(");
    text_add_int(out, &a->valuation);
    text_add(out, ")");
}

static void write_exactly(text *out, const value *v);

static void write_list(text *out, const value *list) {
    if (list->list.run) {
        write_range(out, list);
        return;
    }
    text_add(out, "[");
    EACH (value *, item, list->list.items) {
        text_add(out, item == list->list.items.items ? "" : ", ");
        write_exactly(out, *item);
    }
    text_add(out, list->list.items.count == 1 ? ",]" : "]");
}

/* Keeps what printing leaves out: typed factors, and that a constant is a polynomial. */
static void write_exactly(text *out, const value *v) {
    const fmpz most = MOST_PLAIN_VALUATION;
    EACH (const value_factor, factor, v->factors) {
        text_add(out, factor == v->factors.items ? "(" : "*(");
        write_value(out, factor->base, &PLAIN, true);
        text_add(out, ")");
        if (factor->power != 1)
            text_format(out, "^%ld", factor->power);
    }
    bool is_constant = v->kind == VALUE_INEXACT && inexact_is_constant(&v->inexact);
    text_add(out, is_constant ? "(x*(" : "");
    if (v->padic.digits && fmpz_cmpabs(&v->padic.valuation, &most) > 0)
        write_far_padic(out, &v->padic);
    else if (v->kind == VALUE_LIST)
        write_list(out, v);
    else if (!v->factors.count)
        write_value(out, v, &PLAIN, true);
    if (v->kind == VALUE_POLYNOMIAL && value_rat(v))
        text_add(out, " + 0*x");
    text_add(out, is_constant ? "))/x" : "");
}

/* The oldest that holds the session, so that older programs read what they can. */
static int format_needed(const session *s) {
    EACH (const binding, b, s->names)
        if (b->held->kind == VALUE_LIST || b->held->kind == VALUE_INEXACT)
            return 2;
    return s->subject && s->subject->kind == VALUE_INEXACT ? 2 : 1;
}

void write_session(text *out, const session *s) {
    text_format(out, "%s%d\n", HEADER, format_needed(s));
    EACH (const binding, b, s->names) {
        text_format(out, "%s = ", b->name);
        write_exactly(out, b->held);
        text_add(out, "\n");
    }
    /* After the names, since assigning a polynomial changes the subject. */
    for (const setting_entry *entry = SETTINGS; entry->name; entry++) {
        if (strcmp(entry->name, "timer") == 0)
            continue; /* it belongs to the sitting, not to the work */
        const char *word = setting_word(s, entry);
        HELD(v) = word ? NULL : setting_value(s, entry);
        text_format(out, "set %s ", entry->name);
        if (v)
            write_exactly(out, v);
        else
            text_add(out, word);
        text_add(out, "\n");
    }
}
