/* `roots` over Q_p, and `count`. */
#include <stdlib.h>

#include "arith/integer.h"
#include "base/parallel.h"
#include "view/root_list.h"
#include "view/views.h"
#include "json/line.h"

/* Writing this many bits in decimal takes longer than starting a thread. */
enum { BITS_FOR_THREADS = 50000 };

static void json_place(text *out, const padic_root *root) {
    json_number(out, FIRST_KEY("valuation"), root->valuation);
    json_int(out, KEY("unit"), &root->unit);
    json_number(out, KEY("digits"), root->digits);
}

static void json_root(text *out, const padic_root *root, const fmpz_t prime) {
    LOCAL_RAT(start);
    rat_from_unit(start, &root->start, prime, root->valuation);
    json_place(out, root);
    json_small_int(out, KEY("multiplicity"), root->multiplicity);
    json_rat(out, KEY("start"), start);
    text_add(out, "}");
}

typedef struct {
    const root_set *set;
    const output_page *page;
    text *written;
    const slong *shared;
    slong head;
} root_writing;

static void write_root(void *context, slong index) {
    const root_writing *job = context;
    const padic_root *root = &job->set->roots.items[index];
    if (job->page->medium == MEDIUM_JSON) {
        json_root(&job->written[index], root, job->set->prime);
        return;
    }
    LOCAL(window_list, windows);
    const qp borrowed = {*job->set->prime, root->unit, root->valuation, root->digits};
    choose_windows(&windows, job->shared, index, job->head, root->digits);
    write_qp_folded(&job->written[index], &borrowed, windows.items, windows.count,
                    &job->page->look);
}

static bool is_long(const root_set *set) {
    return set->roots.count > 1 && fmpz_bits(&set->roots.items[0].unit) > BITS_FOR_THREADS;
}

/* Each root as the page needs it. The caller clears each and frees the array. */
static text *write_all_roots(const output_page *page, const root_set *set, slong head) {
    slong count = set->roots.count, *shared = allocate(count, sizeof *shared);
    for (slong i = 0; i < count; i++)
        shared[i] = set->roots.items[i].shared;
    root_writing job = {set, page, allocate(count, sizeof(text)), shared, head};
    parallel_for(count, is_long(set) ? page->threads : 1, write_root, &job);
    free(shared);
    return job.written;
}

void json_roots(output_page *page, const root_set *set) {
    text *out = &page->out;
    json_flag(out, KEY("complete"), !set->undecided.count);
    json_small_int(out, KEY("count"), root_set_count(set));
    text_add(out, KEY("undecided") "[");
    EACH (const padic_root, cluster, set->undecided) {
        json_next(out);
        json_place(out, cluster);
        json_small_int(out, KEY("size"), cluster->multiplicity);
        text_add(out, "}");
    }
    text_add(out, "]" KEY("roots") "[");
    text *written = is_long(set) ? write_all_roots(page, set, 0) : NULL;
    for (slong i = 0; i < set->roots.count; i++) {
        json_next(out);
        if (written) {
            text_append(out, written[i].bytes, written[i].length);
            text_clear(&written[i]);
        } else {
            json_root(out, &set->roots.items[i], set->prime);
        }
    }
    free(written);
    if (!fmpz_is_zero(&set->zero_multiplicity)) {
        json_next(out);
        json_number(out, FIRST_KEY("valuation") "null" KEY("unit") "\"0\"" KEY("digits"),
                    set->digits);
        json_int(out, KEY("multiplicity"), &set->zero_multiplicity);
        text_add(out, KEY("start") "\"0\"}");
    }
    text_add(out, "]");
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

void view_roots(output_page *page, const root_set *set, bool full) {
    if (page->medium == MEDIUM_JSON) {
        json_begin_in(&page->out, "roots", set->prime);
        json_roots(page, set);
        json_end(&page->out, "");
        return;
    }
    const fmpz count = root_set_count(set);
    root_columns columns = {0};
    say_root_count(page, &count, !set->undecided.count, set->prime);
    for (slong i = 0; i < count; i++)
        root_columns_fit(&columns, i + 1, start_label(page, set, i),
                         multiplicity_label(page, set, i));
    if (count)
        show_root_heading(page, columns);
    text *written = write_all_roots(page, set, full ? WORD_MAX : set->digits);
    for (slong i = 0; i < count; i++) {
        show_root_row(page, columns, i + 1, start_label(page, set, i),
                      multiplicity_label(page, set, i),
                      i < set->roots.count ? written[i].bytes : "0");
        if (i < set->roots.count)
            text_clear(&written[i]);
    }
    free(written);
    show_notes(page, set, set->digits);
}

void view_count(output_page *page, const root_count *counted, const fmpz *prime) {
    if (page->medium == MEDIUM_JSON) {
        json_begin(&page->out, "count");
        json_flag(&page->out, KEY("complete"), !counted->undecided);
        json_int(&page->out, KEY("count"), &counted->count);
        json_end(&page->out, "");
        return;
    }
    say_root_count(page, &counted->count, !counted->undecided, prime);
    if (counted->undecided)
        say_undecided(page, counted->undecided);
}
