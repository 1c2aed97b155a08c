#include "view/congruence.h"

#include "draw/notation.h"

void view_congruence(output_page *page, const congruence_solution *solution, const fmpz_t n) {
    enum { WIDEST_ALIGNED = 24 };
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
    LOCAL(text, residue);
    LOCAL(text, step);
    EACH (const residue_class, c, solution->classes) {
        if (c == solution->classes.items || c->step != c[-1].step) {
            text_truncate(&step, 0);
            write_int(&step, class_step(&solution->classes, c), &page->look, true);
        }
        text_truncate(&residue, 0);
        text_add_int(&residue, &c->residue);
        text_truncate(&line, 0);
        text_add(&line, "x = ");
        if (width <= WIDEST_ALIGNED)
            text_repeat(&line, " ", width - (slong)residue.length);
        text_append(&line, residue.bytes, residue.length);
        text_add(&line, " mod ");
        text_append(&line, step.bytes, step.length);
        wrap_value(page, "  ", "      ",
                   fmpz_is_one(class_step(&solution->classes, c)) ? "every x" : line.bytes);
    }
}
