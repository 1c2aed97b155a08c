#include "view/roots_real.h"

#include <stdlib.h>
#include <string.h>

#include "view/rational.h"
#include "view/root_list.h"

enum { SHORTEST_FOLD = 8, LEAST_END = 2, CLUSTER_WIDTH = 50 };

/* Without an exponent where that takes few zeros. */
static void write_plainly(text *out, decimal *number) {
    decimal_trim(number);
    for (; number->exponent > 0 && number->exponent <= 12; number->exponent--)
        fmpz_mul_ui(&number->mantissa, &number->mantissa, 10);
    write_decimal(out, number);
}

/* The width of the rounded interval in its last place, or 3 if it is more. */
static slong units_apart(const real_root *root) {
    LOCAL_INT(units);
    fmpz_sub(units, &root->upper.mantissa, &root->lower.mantissa);
    return fmpz_cmp_ui(units, 2) <= 0 ? fmpz_get_si(units) : 3;
}

void write_real_root(text *out, const real_root *root) {
    LOCAL(decimal, shown);
    LOCAL(text, digits);
    slong units = min_slong(units_apart(root), 2);
    fmpz_add(&shown.mantissa, &root->lower.mantissa, &root->upper.mantissa);
    fmpz_tdiv_q_2exp(&shown.mantissa, &shown.mantissa, 1);
    shown.exponent = root->lower.exponent;
    if (!units) {
        write_plainly(out, &shown);
        return;
    }
    write_decimal(&digits, &shown);
    int before_exponent = (int)strcspn(digits.bytes, "e");
    text_format(out, "%s%.*s%s%s", units == 2 ? "~" : "", before_exponent, digits.bytes,
                units == 1 ? "..." : "", digits.bytes + before_exponent);
}

/* At a huge degree, roots crowd around 1 and -1. Replaces `out` by "1 + 6.9e-31" if that is
 * shorter. */
static void write_near_one(text *out, const decimal *number) {
    if (number->exponent >= 0 || -number->exponent > (slong)out->length)
        return;
    LOCAL(decimal, offset);
    LOCAL(text, shorter);
    int sign = fmpz_sgn(&number->mantissa);
    fmpz_set_ui(&offset.mantissa, 10);
    fmpz_pow_ui(&offset.mantissa, &offset.mantissa, (ulong)-number->exponent);
    fmpz_mul_si(&offset.mantissa, &offset.mantissa, -sign);
    fmpz_add(&offset.mantissa, &offset.mantissa, &number->mantissa);
    offset.exponent = number->exponent;
    text_format(&shorter, "%d %c ", sign, fmpz_sgn(&offset.mantissa) < 0 ? '-' : '+');
    fmpz_abs(&offset.mantissa, &offset.mantissa);
    write_decimal(&shorter, &offset);
    if (shorter.length < out->length)
        SWAP(text, shorter, *out);
}

/* Stands for `count` characters, and keeps a decimal point that is among them. */
static void add_fold(text *out, const char *hidden, slong count) {
    const char *point = memchr(hidden, '.', (size_t)count);
    if (point) {
        add_fold(out, hidden, point - hidden);
        text_add(out, ".");
        add_fold(out, point + 1, count - (point + 1 - hidden));
    } else if (count < SHORTEST_FOLD) {
        text_append(out, hidden, (size_t)count);
    } else {
        text_format(out, " [%ld digits] ", count);
    }
}

const char *brief_real(output_page *page, const char *written, slong most) {
    const char *dots = strstr(written, "...");
    slong length = dots ? dots - written : (slong)strcspn(written, "e");
    slong whole = (slong)strlen(written), lead = (slong)strspn(written, "~-");
    if (strchr(written, ' ')) /* as in 1 + 6.9e-31 */
        lead = strrchr(written, ' ') + 1 - written;
    slong room = most - (whole - length) - lead - snprintf(NULL, 0, " [%ld digits] ", length);
    slong tail = max_slong(room / 2, LEAST_END),
          head = lead + max_slong(room - tail, LEAST_END + 1);
    if (whole <= most || head + tail + 2L * SHORTEST_FOLD > length)
        return phrase(page, "%s", written);
    LOCAL(text, out);
    text_append(&out, written, (size_t)head);
    add_fold(&out, written + head, length - head - tail);
    text_add(&out, written + length - tail);
    return kept(page, &out);
}

static const char *start_label(output_page *page, const real_root *root, bool full) {
    LOCAL(decimal, start);
    LOCAL(text, written);
    fmpz_set(&start.mantissa, &root->start.mantissa);
    start.exponent = root->start.exponent;
    write_plainly(&written, &start);
    if (full)
        return kept(page, &written);
    if ((slong)written.length > start_room(page))
        write_near_one(&written, &start);
    return brief_real(page, text_string(&written), start_room(page));
}

static const char *folded(output_page *page, const text *written, const slong *shared, slong index,
                          slong digits) {
    LOCAL(window_list, windows);
    const char *all = written->bytes, *dots = strstr(all, "...");
    slong head = (slong)strspn(all, "~-0.") + digits + 1;
    slong length = dots ? dots - all : (slong)strcspn(all, "e");
    LOCAL(text, out);
    choose_windows(&windows, shared, index, head, length);
    EACH (const digit_window, window, windows) {
        if (window != windows.items)
            add_fold(&out, all + window[-1].end, window->first - window[-1].end);
        text_append(&out, all + window->first, (size_t)(window->end - window->first));
    }
    text_add(&out, all + length);
    return kept(page, &out);
}

static void show_roots(output_page *page, const real_set *set, bool full) {
    slong digits = full ? WORD_MAX / 2 : set->digits;
    text *written = allocate(set->count, sizeof *written);
    slong *shared = allocate(set->count, sizeof *shared), index = 0;
    root_columns columns = {0};
    EACH (const real_root, root, set->roots) {
        if (root->where.undecided)
            continue;
        write_real_root(&written[index], root);
        for (slong *common = index ? &shared[index - 1] : NULL;
             common && written[index].bytes[*common] &&
             written[index].bytes[*common] == written[index - 1].bytes[*common];)
            ++*common;
        root_columns_fit(&columns, ++index, start_label(page, root, full),
                         brief_int(page, &root->multiplicity, 12));
    }
    show_root_heading(page, columns);
    index = 0;
    EACH (const real_root, root, set->roots) {
        if (root->where.undecided)
            continue;
        show_root_row(page, columns, index + 1, start_label(page, root, full),
                      brief_int(page, &root->multiplicity, 12),
                      folded(page, &written[index], shared, index, digits));
        text_clear(&written[index++]);
    }
    free(written);
    free(shared);
}

static void show_cluster(output_page *page, const real_root *cluster, slong room) {
    LOCAL(text, lower);
    LOCAL(text, upper);
    slong size = cluster->where.multiplicity;
    const char *held = phrase(page, "%s %ld root%s", cluster->where.counted ? "exactly" : "at most",
                              size, plural(size));
    if (units_apart(cluster) <= 2) {
        write_real_root(&lower, cluster);
        const slong unshared[] = {0};
        say(page, 2, "%s at %s", held, folded(page, &lower, unshared, 0, room));
        return;
    }
    write_decimal(&lower, &cluster->lower);
    write_decimal(&upper, &cluster->upper);
    say(page, 2, "%s between %s and %s", held, brief_real(page, text_string(&lower), room),
        brief_real(page, text_string(&upper), room));
}

void say_real_undecided(output_page *page, const real_set *set) {
    if (set->uncounted)
        say_undecided(page, set->uncounted);
    if (set->unlisted)
        say(page, 0,
            "%s %ld more simple root%s, where a start point needs more digits than were followed. "
            "The option depth= goes further.",
            painted(page, TONE_BAD, "Left out:"), set->unlisted, plural(set->unlisted));
}

void view_real_roots(output_page *page, const real_set *set, const rational_roots *fractions,
                     bool full) {
    const fmpz count = set->count;
    say_root_count(page, &count, !set->undecided, NULL);
    if (set->count)
        show_roots(page, set, full);
    view_fractions(page, fractions);
    say_real_undecided(page, set);
    EACH (const real_root, root, set->roots)
        if (root->where.undecided)
            show_cluster(page, root, full ? WORD_MAX / 2 : CLUSTER_WIDTH);
    bool straddled = false;
    EACH (const real_root, root, set->roots)
        straddled = straddled || units_apart(root) == 2;
    if (straddled)
        say(page, 0, "~ marks a root so near the decimal shown that its side was not decided.");
}
