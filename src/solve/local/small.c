/* The top of the tree at any degree. The first polygon is that of f itself. Only its edges with a
 * small denominator matter, and only the small factors of their residual polynomials. Such a factor
 * may have a huge multiplicity, but few of those roots are as near its key as a small factor's are.
 */
#include "solve/local/descent.h"

#include <math.h>

#include "arith/integer.h"
#include "base/progress.h"
#include "solve/local/small_residues.h"
#include "solve/polygon/polygon.h"

enum { COUNTED_MULTIPLICITY = 12, FEW_TERMS = 200, QUICK_BITS = 16 };

/* Lenstra's bound on the roots of a polynomial of k + 1 terms with ord(x/a - 1) >= 1/run: there are
 * m of them only if m <= k + k run floor(log_p m). */
static slong most_roots_in_disc(slong terms, slong run, const fmpz_t p) {
    slong k = terms - 1, most = k;
    LOCAL_INT(power);
    fmpz_set(power, p);
    for (slong level = 1; fmpz_cmp_si(power, k + k * run * level) <= 0; level++) {
        most = k + k * run * level;
        fmpz_mul(power, power, p);
    }
    return most;
}

/* 0 if it is large. */
static slong multiplicity_mod_prime(const poly *residual, const fmpz_poly_t psi, const fmpz_t p) {
    piece source = {.prime = p, .sparse = residual};
    LOCAL(dense_list, terms);
    for (slong count = 2; count <= COUNTED_MULTIPLICITY; count += COUNTED_MULTIPLICITY - 2) {
        piece_expand(&terms, &source, psi, psi->length - 1, count, 1);
        for (slong j = 1; j < count; j++)
            if (dense_content_ord(terms.items + j, p, 1) == 0)
                return j;
    }
    return 0;
}

static void residual_of_edge(poly *residual, const poly *f, const polygon *hull, const edge *side,
                             om_edge slope, const fmpz_t p) {
    LOCAL_INT(run);
    LOCAL_INT(drop);
    LOCAL_INT(unit);
    for (slong i = side->from; i <= side->to; i++) {
        fmpz_sub(run, &f->items[i].exponent, &f->items[side->from].exponent);
        fmpz_mul_si(drop, run, slope.h);
        if (!fmpz_equal_si(drop, (slope.value - hull->valuations[i]) * slope.e))
            continue;
        fmpz_divexact_si(run, run, slope.e);
        int_power(unit, p, hull->valuations[i]);
        fmpz_divexact(unit, term_int(&f->items[i]), unit);
        fmpz_mod(unit, unit, p);
        poly_push_int(residual, unit, run);
    }
}

static bool follow_edge(om_search *search, const om_node *top, const polygon *hull,
                        const edge *side) {
    const fmpz *p = search->set->prime;
    const poly *f = top->at.source->sparse;
    const fmpz *left = &f->items[side->from].exponent;
    slong most = search->set->most_degree;
    om_edge slope = {.value = hull->valuations[side->from],
                     .h = -fmpz_get_si(fmpq_numref(&side->slope)),
                     .e = fmpz_get_si(fmpq_denref(&side->slope))};
    /* The edges before a sloping one are steeper, so it starts within the size of a coefficient. */
    slope.index = slope.h ? fmpz_get_si(left) : 0;
    LOCAL(poly, residual);
    LOCAL(residue_factors, factors);
    residual_of_edge(&residual, f, hull, side, slope, p);
    const residue_search wanted = {p,       most / slope.e,         search->set->field_f,
                                   slope.e, search->asked->threads, search->why};
    if (!small_residue_factors(&factors, &residual, &wanted))
        return false;
    /* The roots of a key lie in groups of this many, which no residue parts. */
    slong wild = 1;
    for (const fmpz e = slope.e; fmpz_cmp_si(p, e) <= 0 && e % (wild * fmpz_get_si(p)) == 0;)
        wild *= fmpz_get_si(p);
    EACH (residue_factor, factor, factors) {
        factor->multiplicity = multiplicity_mod_prime(&residual, &factor->psi, p);
        om_node *child = descent_branch(search, top, slope, factor);
        if (child->is_open)
            child->count =
                most_roots_in_disc(f->count, most / child->at.chain->degree * slope.e * wild, p);
    }
    return true;
}

static bool follow_polygon(om_search *search, const poly_factor *whole, bool inverted) {
    local_factors *set = search->set;
    LOCAL_DENSE(x);
    LOCAL(polygon, hull);
    fmpz_poly_set_coeff_ui(x, 1, 1);
    const om_node top = {.at = {.source = descent_source(set, &whole->base, inverted),
                                .chain = search->empty,
                                .key = *x},
                         .power = whole->multiplicity,
                         .is_inverted = inverted,
                         .step = -1};
    polygon_padic(&hull, top.at.source->sparse, set->prime);
    /* The flat edge comes first, as the likeliest to be refused. */
    for (slong i = hull.edges.count - 1; i >= 0; i--) {
        const edge *side = hull.edges.items + i;
        if (fmpq_sgn(&side->slope) >= (inverted ? 0 : 1))
            continue;
        const fmpz *e = fmpq_denref(&side->slope);
        if (fmpz_cmp_si(e, set->most_degree) <= 0 && is_wanted(set, fmpz_get_si(e), 1)) {
            if (!follow_edge(search, &top, &hull, side))
                return false;
        } else if (set->keeps_proof) {
            descent_skip(search, &top, (om_edge){.e = 1}, NULL);
            fmpq_neg(&LAST(set->proof)->ord, &side->slope);
        }
    }
    return true;
}

/* The core as a power, if a quick search shows it to be one. The result is borrowed. */
static poly_factor as_power(divisor_search *divisors) {
    const poly *core = divisors->core;
    poly_factor best = {*core, 1};
    if (core->count > 3 && core->count <= FEW_TERMS)
        divisors_pursue(divisors, QUICK_BITS, INFINITY);
    LOCAL_INT(degree);
    EACH (const poly_factor, divisor, divisors->repeated) {
        fmpz_mul_si(degree, &LAST(divisor->base)->exponent, divisor->multiplicity);
        if (divisor->multiplicity > best.multiplicity && fmpz_equal(degree, &LAST(*core)->exponent))
            best = *divisor;
    }
    return best;
}

bool search_sparse(om_search *search, const poly *core) {
    const fmpz *p = search->set->prime;
    bool as_it_is = search->set->is_sparse;
    search->set->is_sparse = true;
    LOCAL(divisor_search, divisors);
    divisors = (divisor_search){.core = core, .typed = search->asked->typed};
    const poly_factor whole = as_it_is ? (poly_factor){*core, 1} : as_power(&divisors);
    bool done = follow_polygon(search, &whole, false) &&
                (!fmpz_divisible(term_int(LAST(*core)), p) || follow_polygon(search, &whole, true));
    search->set->is_radical = whole.multiplicity > 1;
    if (done) {
        search->divisors = &divisors;
        search->most_bits = divisors_depth_bits(core, search->asked->depth, int_log2(p));
        progress_begin("parting the factors", 0);
        done = descent_run(search);
        search->divisors = NULL;
    }
    return done;
}
