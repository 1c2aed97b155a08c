/* `explain` over R. */
#include "draw/notation.h"
#include "view/explanation.h"
#include "view/views.h"
#include "json/line.h"

enum { FORMULA = 48, MOST_LEVELS = 8 };

static void explain_side(explanation *b, const real_set *set, int sign) {
    const real_side *side = &set->sides[sign > 0];
    slong found = 0;
    EACH (const real_root, root, set->roots)
        found += root->sign == sign && !root->where.undecided;
    explanation_step(b, sign > 0 ? "Positive roots" : "Negative roots: put -x for x");
    explanation_line(b, 0,
                     "The coefficients of %s have %ld change%s of sign. By Descartes' rule it has "
                     "that many positive roots, or fewer by an even number.",
                     brief_poly(b->page, &side->core, FORMULA), side->changes,
                     plural(side->changes));
    if (side->changes <= 1) {
        explanation_line(b, 0, side->changes ? "So there is exactly one." : "So there is none.");
        return;
    }
    if (!side->levels.count) {
        explanation_line(
            b, 0, "Halving intervals until the same rule shows 0 or 1 root in each finds %ld.",
            found);
        return;
    }
    explanation_line(
        b, 0,
        "Dividing by a term's power of x and differentiating removes that term, and a change "
        "of sign. Between the roots of the result the polynomial before it has at most "
        "one root, and its signs there tell whether it does.");
    for (slong i = 0; i < min_slong(side->levels.count, MOST_LEVELS); i++) {
        const real_level *at =
            &side->levels
                 .items[side->levels.count <= MOST_LEVELS ? i
                                                          : side->levels.count - MOST_LEVELS + i];
        if (!i && side->levels.count > MOST_LEVELS)
            explanation_line(b, 1, "[%ld earlier levels]", side->levels.count - MOST_LEVELS);
        explanation_line(b, 1, "%s has %ld positive root%s%s.", brief_poly(b->page, at->f, FORMULA),
                         at->roots, plural(at->roots),
                         set->undecided ? " or undecided clusters" : "");
    }
}

void view_real_explain(output_page *page, const poly *f, const real_set *set) {
    explanation b;
    const poly *core = &set->sides[1].core;
    explanation_begin(&b, page, f, NULL);
    explanation_normalise(&b, f, core, false);
    if (core->count == 3)
        explanation_double_root_test(&b, core);
    explain_side(&b, set, 1);
    explain_side(&b, set, -1);
    explanation_step(&b, "The answer");
    explanation_line(&b, 0,
                     set->count
                         ? "Each interval is narrowed with signs that ball arithmetic proves."
                         : "Neither side has a proved root, and 0 is none.");
    explanation_end(&b);
    if (page->medium == MEDIUM_JSON) {
        json_real_roots(page, set);
        json_end(&page->out, "");
    } else {
        view_real_roots(page, set, false);
    }
}
