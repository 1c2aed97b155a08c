#include "view/roots.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "draw/in_parallel.h"
#include "view/root_list.h"

typedef struct {
    const root_set *set;
    const style *look;
    slong *shared, head;
} root_writing;

static void write_root(text *out, const void *context, slong index) {
    const root_writing *job = context;
    const padic_root *root = &job->set->roots.items[index];
    LOCAL(window_list, windows);
    const qp borrowed = {*job->set->prime, root->unit, root->valuation, root->digits};
    choose_windows(&windows, job->shared, index, job->head, root->digits);
    write_qp_folded(out, &borrowed, windows.items, windows.count, job->look);
}

static void write_all_roots(text_list *written, const output_page *page, const root_set *set,
                            slong head) {
    slong count = set->roots.count;
    root_writing job = {set, &page->look, allocate(count, sizeof(slong)), head};
    for (slong i = 0; i < count; i++)
        job.shared[i] = set->roots.items[i].shared;
    write_each(written, count,
               threads_for_writing(count, count ? &set->roots.items->unit : NULL, page->threads),
               write_root, &job);
    free(job.shared);
}

static const char *start_label(output_page *page, const root_set *set, slong index) {
    LOCAL_RAT(start);
    if (index < set->roots.count)
        rat_from_unit(start, &set->roots.items[index].start, set->prime,
                      set->roots.items[index].valuation);
    return brief_rat(page, start, start_room(page));
}

static const char *multiplicity_label(output_page *page, const root_set *set, slong index) {
    return index < set->roots.count ? phrase(page, "%ld", set->roots.items[index].multiplicity)
                                    : brief_int(page, &set->zero_multiplicity, 12);
}

static void show_notes(output_page *page, const root_set *set, slong digits) {
    enum { MOST_NOTES = 6 };
    slong notes = 0;
    bool multiple = false;
    for (slong i = 0; i < set->roots.count; i++) {
        const padic_root *root = &set->roots.items[i];
        multiple = multiple || root->multiplicity > 1;
        if (root->shared >= digits && notes++ < MOST_NOTES)
            say(page, 0, "Roots %ld and %ld share %ld digit%s, and part at %s.", i + 1, i + 2,
                root->shared, plural(root->shared),
                prime_power_name(page, set->prime, root->valuation + root->shared));
    }
    if (notes > MOST_NOTES)
        say(page, 0, "%ld more pairs share at least %ld digits.", notes - MOST_NOTES, digits);
    if (multiple)
        say(page, 0,
            "At a multiple root, Newton's method needs another polynomial; 'lift' shows it.");
    if (set->undecided.count)
        say_undecided(page, set->undecided.count);
    EACH (const padic_root, cluster, set->undecided)
        say(page, 2, "%ld roots of %s in %s", cluster->multiplicity,
            field_name(page, "C", set->prime),
            brief_unit(page, set->prime, &cluster->unit, cluster->valuation, cluster->digits,
                       picture_width(page) - 22));
}

void show_root_table(output_page *page, const root_set *set, bool full) {
    const fmpz count = root_set_count(set);
    root_columns columns = {0};
    for (slong i = 0; i < count; i++)
        root_columns_fit(&columns, i + 1, start_label(page, set, i),
                         multiplicity_label(page, set, i));
    if (count)
        show_root_heading(page, columns);
    LOCAL(text_list, written);
    write_all_roots(&written, page, set, full ? WORD_MAX : set->digits);
    for (slong i = 0; i < count; i++) {
        show_root_row(page, columns, i + 1, start_label(page, set, i),
                      multiplicity_label(page, set, i),
                      i < set->roots.count ? written.items[i].bytes : "0");
        if (i < set->roots.count)
            text_clear(&written.items[i]);
    }

    show_notes(page, set, set->digits);
}

void view_roots(output_page *page, const root_set *set, bool full) {
    const fmpz count = root_set_count(set);
    say_roots_in(page, &count, !set->undecided.count, domain_name(page, set->integral, set->prime));
    show_root_table(page, set, full);
}
