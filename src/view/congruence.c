#include "view/congruence.h"

#include "draw/in_parallel.h"
#include "draw/notation.h"

enum { WIDEST_ALIGNED = 24, WIDEST_REPEATED = 60, RUN = 512, RUNS_AT_ONCE = 16 };

/* Classes from `first` on, to be written in runs. */
typedef struct {
    const class_list *classes;
    const style *look;
    const fmpz *named; /* the step that is written as N, or NULL */
    slong first, width;
} listing;

static void show_run(output_page *page, const listing *list, slong first, slong count) {
    LOCAL(text, line);
    LOCAL(text, residue);
    LOCAL(text, step);
    const class_list *classes = list->classes;
    for (slong i = first; i < min_slong(first + count, classes->count); i++) {
        const residue_class *c = classes->items + i;
        class_list_prefetch(classes, c);
        if (i == first || c->step != c[-1].step) {
            text_truncate(&step, 0);
            if (list->named && fmpz_equal(class_step(classes, c), list->named))
                text_add(&step, "N");
            else
                write_int(&step, class_step(classes, c), list->look, true);
        }
        text_truncate(&residue, 0);
        text_add_int(&residue, &c->residue);
        text_truncate(&line, 0);
        text_add(&line, "x = ");
        if (list->width <= WIDEST_ALIGNED)
            text_repeat(&line, " ", list->width - (slong)residue.length);
        text_append(&line, residue.bytes, residue.length);
        text_add(&line, " mod ");
        text_append(&line, step.bytes, step.length);
        wrap_value(page, "  ", "      ",
                   fmpz_is_one(class_step(classes, c)) ? "every x" : line.bytes);
    }
}

static void write_run(text *out, const void *context, slong index) {
    const listing *list = context;
    LOCAL(output_page, own);
    own.look = *list->look;
    show_run(&own, list, list->first + index * RUN, RUN);
    SWAP(text, *out, own.out);
}

/* A long modulus that several classes have is written once. Returns it, or NULL. */
static const fmpz *name_modulus(output_page *page, const class_list *classes, const fmpz_t n) {
    slong uses = 0;
    EACH (const residue_class, c, *classes)
        if (uses < 2)
            uses += fmpz_equal(class_step(classes, c), n);
    if (uses < 2)
        return NULL;
    LOCAL(text, written);
    write_int(&written, n, &page->look, true);
    if (written.length <= WIDEST_REPEATED)
        return NULL;
    wrap_value(page, "", "      ", phrase(page, "With N = %s:", written.bytes));
    return n;
}

static void show_classes(output_page *page, const class_list *classes, const fmpz_t n) {
    listing list = {classes, &page->look, name_modulus(page, classes, n), 0,
                    width_of_string(brief_int(page, &LAST(*classes)->residue, 99))};
    if (page->document || page->threads < 2 || classes->count <= RUN) {
        show_run(page, &list, 0, classes->count);
        return;
    }
    for (; list.first < classes->count; list.first += (slong)RUN * RUNS_AT_ONCE) {
        LOCAL(text_list, runs);
        write_each(&runs, RUNS_AT_ONCE, page->threads, write_run, &list);
        EACH (const text, run, runs)
            text_append(&page->out, text_string(run), run->length);
    }
}

void view_congruence(output_page *page, const congruence_solution *solution, const fmpz_t n) {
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
    if (classes)
        show_classes(page, &solution->classes, n);
}
