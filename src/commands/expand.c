#include "json/expand.h"
#include "commands/dispatch/request.h"
#include "commands/dispatch/value_text.h"
#include "view/expand.h"
#include "json/session.h"

static const option OPTION_BASE = {"base", "B", "any integer from 2 on, in place of p", false};

/* Polynomials are always multiplied out, which is what `expand` means in other systems. */
static bool show_polynomial(request *r) {
    LOCAL(text, written);
    if (r->json) {
        write_value(&written, r->subject, &(style){0}, false);
        json_value(r->json, written.bytes);
        text_truncate(&written, 0);
    }
    if (r->page) {
        write_value(&written, r->subject, &r->page->look, true);
        wrap_value(r->page, "", "", written.bytes);
    }
    return true;
}

static bool read_base(fmpz_t base, request *r) {
    if (!option_syntax(r, &OPTION_BASE)) {
        if (!r->asked.prime)
            return FAIL(r->why, "expand needs a prime or a base, as in: expand 1/7, base=10");
        fmpz_set(base, r->asked.prime);
        return true;
    }
    HELD(v) = evaluate(&r->in, option_syntax(r, &OPTION_BASE));
    if (!v)
        return false;
    if (!value_int(v) || fmpz_cmp_ui(value_int(v), 2) < 0)
        return FAIL_AT(r->why, option_place(r, &OPTION_BASE),
                       "the base must be an integer that is at least 2");
    fmpz_set(base, value_int(v));
    return true;
}

static bool run_expand(request *r) {
    LOCAL(expansion, digits);
    LOCAL_INT(base);
    bool full = false;
    if (!value_is_exact(r->subject) && !r->inexact)
        return FAIL(r->why, "expand needs a fraction: no number of digits shows that they repeat; "
                            "a p-adic number shows its digits without expand");
    if (!value_rat(r->subject))
        return show_polynomial(r);
    if (!option_flag(&full, r, &OPTION_FULL) || !read_base(base, r) ||
        !expansion_compute(&digits, value_rat(r->subject), base, r->why))
        return false;
    value_drop(&r->subject); /* so that it does not replace the last polynomial */
    if (r->json)
        json_expansion(r->json, &digits);
    if (r->page)
        view_expansion(r->page, &digits, full);
    return true;
}

const command COMMAND_EXPAND = {
    .name = "expand",
    .usage = "expand a",
    .summary = "the digits of a fraction, and the block that repeats",
    .details = "The digits run to the left for ever, and the block in brackets repeats. The base "
               "need not be prime. A polynomial is shown multiplied out.",
    .example = "expand 2/3, p=5",
    .run = run_expand,
    .role = WORD_COMMAND,
    .takes_polynomial = true,
    .is_about_values = true,
    .takes_number = true,
    .options = OPTIONS(&OPTION_P, &OPTION_BASE, &OPTION_FULL, FILE_OPTIONS),
    .unnamed = OPTIONS(&OPTION_BASE),
};
