/* `solve` and `count` modulo N. */
#include "draw/notation.h"
#include "view/views.h"
#include "json/line.h"

static void json_congruence(text *out, const congruence_solution *solution, const fmpz_t n,
                            bool listed) {
    json_begin(out, listed ? "solve" : "count");
    if (listed)
        json_int(out, KEY("modulus"), n);
    else
        json_flag(out, KEY("complete"), true);
    json_int(out, KEY("count"), &solution->count);
    text_add(out, listed ? KEY("classes") "[" : "");
    EACH (const residue_class, c, solution->classes) {
        json_next(out);
        json_int(out, FIRST_KEY("residue"), &c->residue);
        json_int(out, KEY("modulus"), &c->step);
        text_add(out, "}");
    }
    json_end(out, listed ? "]" : "");
}

void view_congruence(output_page *page, const congruence_solution *solution, const fmpz_t n,
                     bool listed) {
    enum { WIDEST_ALIGNED = 24 };
    if (page->medium == MEDIUM_JSON) {
        json_congruence(&page->out, solution, n, listed);
        return;
    }
    LOCAL(text, line);
    slong classes = solution->classes.count;
    if (fmpz_is_zero(&solution->count))
        text_add(&line, "no");
    else
        write_int(&line, &solution->count, &page->look, true);
    text_format(&line, " solution%s mod %s", fmpz_is_one(&solution->count) ? "" : "s",
                brief_int(page, n, 24));
    if (classes)
        text_format(&line, ", in %ld class%s", classes, classes == 1 ? "" : "es");
    (fmpz_bits(&solution->count) > 100 ? wrap_value : wrap_words)(page, "", "  ", line.bytes);
    slong width =
        classes ? width_of_string(brief_int(page, &LAST(solution->classes)->residue, 99)) : 0;
    EACH (const residue_class, c, solution->classes) {
        text *residue = scratch(page);
        text_add_int(residue, &c->residue);
        text_truncate(&line, 0);
        text_add(&line, "x = ");
        add_padded(&line, residue->bytes, width > WIDEST_ALIGNED ? 0 : -width);
        text_add(&line, " mod ");
        write_int(&line, &c->step, &page->look, true);
        wrap_value(page, "  ", "      ", fmpz_is_one(&c->step) ? "every x" : line.bytes);
    }
}
