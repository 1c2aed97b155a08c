#include "view/extension.h"

#include <string.h>

#include "view/factor.h"
#include "view/root_list.h"

const char *written_in_t(output_page *page, const poly *f, slong most) {
    LOCAL(text, out);
    if (most)
        text_add(&out, brief_poly(page, f, most));
    else
        write_poly(&out, f, &(style){0}, false);
    for (char *x = out.bytes; (x = strchr(x, 'x'));)
        *x = 't';
    return kept(page, &out);
}

/* As gp reads it. */
static const char *written_root(output_page *page, const extension_root *root, slong degree,
                                const fmpz_t p) {
    LOCAL(text, out);
    LOCAL(text, error);
    LOCAL_RAT(coefficient);
    if (root->factor->is_x)
        return "0";
    text_add(&error, "O(");
    text_add_int(&error, p);
    text_format(&error, "^%ld)", root->digits);
    for (slong i = 0; i < degree; i++) {
        extension_root_coefficient(coefficient, root, i);
        text_add(&out, i ? " + " : "");
        if (fmpq_is_zero(coefficient)) {
            text_add(&out, error.bytes);
        } else {
            text_add(&out, degree > 1 ? "(" : "");
            text_add_rat(&out, coefficient);
            text_format(&out, " + %s%s", error.bytes, degree > 1 ? ")" : "");
        }
        if (i)
            text_format(&out, i > 1 ? "*t^%ld" : "*t", i);
    }
    return kept(page, &out);
}

static void show_roots(output_page *page, const extension_roots *found) {
    slong widths[] = {1, 3, 0};
    for (slong pass = 0; pass < 2; pass++) {
        for (slong i = -1; i < found->roots.count; i++) {
            const extension_root *root = found->roots.items + max_slong(i, 0);
            const local_factor *factor = root->factor;
            const char *cells[] = {i < 0 ? "#" : phrase(page, "%ld", i + 1),
                                   i < 0          ? "ord"
                                   : factor->is_x ? "inf"
                                                  : brief_rat(page, &factor->valuation, 12),
                                   i < 0 ? "mult" : brief_int(page, &factor->multiplicity, 12)};
            LOCAL(text, lead);
            for (slong j = 0; j < COUNT_OF(cells); j++) {
                if (j < 2 || !fmpz_is_one(&factor->multiplicity))
                    widths[j] = max_slong(widths[j], max_slong(width_of_string(cells[j]), j * 2));
                if (widths[j])
                    add_padded(&lead, cells[j], -widths[j] - 2);
            }
            text_add(&lead, "  ");
            if (pass && i < 0)
                wrap_words(page, "", "    ",
                           painted(page, TONE_FAINT, phrase(page, "%sroot", lead.bytes)));
            else if (pass)
                wrap_value(page, lead.bytes, spaces(page, width_of_string(lead.bytes)),
                           written_root(page, root, found->field.own->degree, found->set.prime));
        }
    }
}

void view_extension_roots(output_page *page, const extension_roots *found, const poly *minimal,
                          bool listed) {
    const fmpz count = found->roots.count, *p = found->set.prime;
    const local_factor *own = found->field.own;
    say_roots_in(page, &count, !found->set.undecided.count,
                 phrase(page, "%s%s(t), where %s = 0", found->integral ? "the integers of " : "",
                        field_name(page, "Q", p),
                        written_in_t(page, minimal, picture_width(page) / 2)));
    if (listed && count)
        show_roots(page, found);
    if (listed && own->degree > 1)
        say(page, 0, "The field has degree %ld and is %s: e = %ld, f = %ld.", own->degree,
            ramification_name(own, p), own->e, own->f);
    if (found->set.undecided.count)
        say_undecided(page, found->set.undecided.count);
}

void view_closest_in_cp(output_page *page, const closest_in_cp *pair, const fmpz_t p) {
    if (!pair->exists) {
        say(page, 0, "There are not two distinct roots in %s.", field_name(page, "C", p));
        return;
    }
    LOCAL_RAT(power);
    slong room = picture_width(page) / 2;
    fmpq_neg(power, &pair->ord);
    say(page, 0, "The closest roots a and b in %s have ord(a - b) = %s, so |a - b| = %s.",
        field_name(page, "C", p), brief_rat(page, &pair->ord, room),
        fmpq_is_zero(power)
            ? "1"
            : phrase(page, "%s^(%s)", prime_name(page, p), brief_rat(page, power, room)));
    if (pair->first && pair->first == pair->second)
        say(page, 0, "Both are roots of factor %ld; 'clusters' shows all the distances.",
            pair->first);
    else if (pair->first)
        say(page, 0, "They are roots of factors %ld and %ld; 'clusters' shows all the distances.",
            pair->first, pair->second);
    else if (pair->is_wild)
        say(page, 0, "Their ratio is a root of unity of order %s.", prime_name(page, p));
}

void explain_other_roots(explanation *steps, const local_factors *shapes, const poly *f,
                         const fmpz_t missing, const fmpz_t p) {
    enum { MOST_KINDS = 8 };
    output_page *page = steps->page;
    explanation_step(steps, "Where the other roots are");
    explanation_say(steps, 0,
                    "Counted with multiplicity, %s roots of %s lie outside %s, in its finite "
                    "extensions.",
                    brief_int(page, missing, 40), field_name(page, "C", p),
                    field_name(page, "Q", p));
    slong kinds = 0;
    for (slong i = 0; i < shapes->factors.count; i++) {
        const local_factor *factor = &shapes->factors.items[i];
        slong alike = 0;
        bool is_first = factor->degree > 1;
        EACH (const local_factor, other, shapes->factors) {
            if (other->e == factor->e && other->f == factor->f) {
                is_first = is_first && other >= factor;
                alike += other->degree * fmpz_get_si(&other->multiplicity);
            }
        }
        if (is_first && kinds++ < MOST_KINDS)
            explanation_say(steps, 1,
                            "%ld of them each generate a field of degree %ld that is %s: e = %ld, "
                            "f = %ld.",
                            alike, factor->degree, ramification_name(factor, p), factor->e,
                            factor->f);
    }
    if (kinds > MOST_KINDS)
        explanation_say(steps, 1, "[%ld more kinds of field]", kinds - MOST_KINDS);
    explanation_say(steps, 0, "%s", factor_advice(f, p));
}

const char *factor_advice(const poly *f, const fmpz_t p) {
    return local_fits_whole(f, p)
               ? "'factor' gives their polynomials, and 'clusters' draws all the roots."
               : "'factor degree=4' finds those that lie in fields of degree at most 4.";
}
