#include "view/sep_real.h"

#include <string.h>

#include "draw/notation.h"
#include "view/root_list.h"
#include "view/roots_real.h"
#include "view/sep.h"

enum { TAIL_WIDTH = 44 };

/* How many characters of two decimals are the same digits at the same places. */
static size_t shared_length(const char *a, const char *b) {
    size_t shared = 0;
    bool aligned =
        strcspn(a, ".") == strcspn(b, ".") && strcmp(a + strcspn(a, "e"), b + strcspn(b, "e")) == 0;
    while (aligned && a[shared] && a[shared] == b[shared])
        shared++;
    return shared == 1 && *a == '-' ? 0 : shared;
}

/* An exact decimal that its neighbour begins with gets zeros, up to the place where they part. */
static void pad_exact(text *out, const char *neighbour) {
    LOCAL(text, padded);
    size_t length = strcspn(out->bytes, "e");
    bool has_point = strchr(out->bytes, '.');
    bool begins =
        strncmp(out->bytes, neighbour, length) == 0 && (has_point || neighbour[length] == '.');
    if (!begins || strcmp(out->bytes + length, neighbour + strcspn(neighbour, "e")) != 0)
        return;
    text_append(&padded, out->bytes, length);
    text_add(&padded, has_point ? "" : ".");
    text_repeat(&padded, "0", (slong)strspn(neighbour + padded.length, "0") + 1);
    text_add(&padded, out->bytes + length);
    SWAP(text, padded, *out);
}

static void show_real_fork(output_page *page, const real_set *set, const real_pair *pair) {
    LOCAL(text, lower);
    LOCAL(text, upper);
    LOCAL(text, stem);
    write_real_root(&lower, real_root_numbered(set, pair->first));
    write_real_root(&upper, real_root_numbered(set, pair->first + 1));
    pad_exact(&lower, upper.bytes);
    pad_exact(&upper, lower.bytes);
    const char *a = lower.bytes, *b = upper.bytes;
    size_t shared = shared_length(a, b);
    slong room = picture_width(page) - 16;
    text_append(&stem, a, shared);
    const char *shown = brief_real(page, text_string(&stem), room / 2);
    room -= width_of_string(shown);
    const char *const tails[2] = {brief_real(page, a + shared, min_slong(room, TAIL_WIDTH)),
                                  brief_real(page, b + shared, min_slong(room, TAIL_WIDTH))};
    show_fork(page, shown, tails, pair->first);
}

void view_real_sep(output_page *page, const real_set *set, const real_pair *pair) {
    if (pair->first) {
        say(page, 0, "Of the %ld %sreal roots, roots %ld and %ld are closest%s.", set->count,
            set->undecided ? "proved " : "", pair->first, pair->first + 1,
            pair->rival ? phrase(page,
                                 ", or roots %ld and %ld: the two distances agree as far as they "
                                 "were followed",
                                 pair->rival, pair->rival + 1)
                        : "");
        show_real_fork(page, set, pair);
        say(page, 0, "They are about %s apart, or 2^%.3f.", brief_ball(page, &pair->distance, 10),
            pair->log2);
    } else {
        say_too_few(page, set->count, !set->undecided, field_name(page, "Q", NULL));
    }
    say_real_undecided(page, set);
}
