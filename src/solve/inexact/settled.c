/* Outside the open regions, ord f is the same for all polynomials with these digits, but for a
 * shift of each simple root. A shift keeps the measure of every level set, and so every count. */
#include "solve/inexact/settled.h"

#include "solve/inexact/roots.h"

static bool has_pole(const inexact_poly *f) {
    return f->known.count && fmpz_sgn(&f->known.items->exponent) < 0;
}

/* A pole whose coefficient may be 0 leaves open whether x has to be a unit. */
static bool doubt_pole(culprit *lacking, const inexact_poly *f) {
    if (!has_pole(f) && fmpz_sgn(&f->errors.items->exponent) < 0)
        *lacking = (culprit){f->errors.items, 0};
    return lacking->term;
}

/* Blames the errors on the ring, if that is in the domain and they matter modulo p^k. */
static bool blame_ring(culprit *lacking, const inexact_poly *f, slong v, slong k) {
    LOCAL_INT(ord);
    culprit largest = least_ord_on_ring(ord, &f->errors, v);
    if ((!v || !has_pole(f)) && (k == UNREACHABLE || fmpz_cmp_si(ord, k) < 0))
        *lacking = largest;
    return lacking->term;
}

bool settle_zeta(culprit *lacking, const inexact_poly *f, const equation *asked, problem *why) {
    LOCAL(inexact_roots, found);
    if (doubt_pole(lacking, f))
        return true;
    if (!inexact_roots_count_integral(&found, f, asked, why))
        return false;
    EACH (const open_region, region, found.open)
        if (blame_ring(lacking, f, region->lowest, UNREACHABLE))
            break;
    return true;
}

bool settle_congruence(culprit *lacking, const inexact_poly *f, const equation *asked, slong k,
                       bool listed, problem *why) {
    LOCAL(inexact_roots, found);
    if (doubt_pole(lacking, f) || blame_ring(lacking, f, 0, 0) || !blame_ring(lacking, f, 0, k) ||
        !f->known.count)
        return true;
    *lacking = (culprit){0};
    if (!inexact_roots_count_integral(&found, f, asked, why))
        return false;
    EACH (const open_region, region, found.open)
        if (blame_ring(lacking, f, region->lowest, k))
            return true;
    if (!listed)
        return true;
    EACH (const padic_root, root, found.set.roots)
        if (blame_ring(lacking, f, root->valuation, k))
            return true;
    for (slong i = 0; i < found.set.descents.count; i++)
        if (!fmpz_is_zero(&found.set.descents.items[i].items->unlisted) &&
            blame_ring(lacking, f, found.set.sources.items[i].valuation, k))
            return true;
    return true;
}
