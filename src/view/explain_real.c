#include "view/explain_real.h"

#include "draw/notation.h"
#include "view/explain_shared.h"

enum { FORMULA = 48, MOST_LEVELS = 8 };

static void explain_side(explanation *steps, const real_set *set, int sign) {
    const real_side *side = &set->sides[sign > 0];
    slong found = 0;
    EACH (const real_root, root, set->roots)
        found += root->sign == sign && !root->where.undecided;
    explanation_step(steps, sign > 0 ? "Positive roots" : "Negative roots: put -x for x");
    explanation_say(
        steps, 0,
        "The coefficients of %s have %ld change%s of sign. By Descartes' rule it has "
        "that many positive roots, or fewer by an even number, counted with multiplicity.",
        brief_poly(steps->page, &side->core, FORMULA), side->changes, plural(side->changes));
    if (side->changes <= 1) {
        explanation_say(steps, 0, side->changes ? "So there is exactly one." : "So there is none.");
        return;
    }
    if (!side->levels.count) {
        explanation_say(
            steps, 0,
            "If many roots are fractions, they are found modulo a prime and divided out. "
            "Where one term outweighs all those of the other sign there is no root. "
            "The rest is halved until a Taylor polynomial with a bounded error shows "
            "at most one root in each piece. That finds %ld distinct root%s.",
            found, plural(found));
        return;
    }
    explanation_say(
        steps, 0,
        "Dividing by a term's power of x and differentiating removes that term, and a change "
        "of sign. Between the roots of the result the polynomial before it has at most "
        "one root, and its signs there tell whether it does.");
    for (slong i = 0; i < min_slong(side->levels.count, MOST_LEVELS); i++) {
        const real_level *at =
            &side->levels
                 .items[side->levels.count <= MOST_LEVELS ? i
                                                          : side->levels.count - MOST_LEVELS + i];
        if (!i && side->levels.count > MOST_LEVELS)
            explanation_say(steps, 1, "[%ld earlier levels]", side->levels.count - MOST_LEVELS);
        explanation_say(steps, 1, "%s has %ld positive root%s%s.",
                        brief_poly(steps->page, at->f, FORMULA), at->roots, plural(at->roots),
                        at->undecided ? phrase(steps->page, " and %ld undecided cluster%s",
                                               at->undecided, plural(at->undecided))
                                      : "");
    }
}

void explain_real(explanation *steps, output_page *page, const poly *f, const real_set *set) {
    const poly *core = &set->sides[1].core;
    explain_begin(steps, page, f, field_name(page, "Q", NULL));
    explain_normalise(steps, f, core, false);
    if (core->count == 3)
        explain_double_root_test(steps, core);
    explain_side(steps, set, 1);
    explain_side(steps, set, -1);
    explanation_step(steps, "The answer");
    if (fmpz_sgn(&f->items[0].exponent) > 0)
        explanation_say(steps, 0, "0 is a root, since x divides f.");
    if (set->count > (fmpz_sgn(&f->items[0].exponent) > 0))
        explanation_say(steps, 0,
                        "Each interval is narrowed with bounds that ball arithmetic proves.");
    else if (!set->count && !set->unlisted)
        explanation_say(steps, 0, "Neither side has a proved root, and 0 is none.");
}
