/* Chains. While a disc's m roots all share the next digit, a Newton step on the (m-1)th derivative
 * moves to their centre, and the Newton polygon of the first m + 1 Taylor coefficients there shows
 * how small a disc holds them all. The depth gained doubles with each jump. */
#include "solve/padic/chain.h"

#include <math.h>

#include "arith/integer.h"
#include "arith/modulus.h"
#include "base/limits.h"
#include "base/progress.h"
#include "solve/exact/unity.h"

/* A disc that holds all m roots of the chain. */
typedef struct {
    fmpz centre;
    slong level;
    slong m;
    slong leading; /* the valuation of the m-th Taylor coefficient, the same all over the disc */
} cluster;

static void cluster_clear(cluster *c) {
    fmpz_clear(&c->centre);
}

/* The Newton step, to `target` digits. False if it leaves the disc, as it may when p divides m. */
static bool step_to_centre(fmpz_t centre, const cluster *c, scaled *g, slong target) {
    LOCAL(int_list, taylor);
    LOCAL_INT(divisor);
    LOCAL_INT(power);
    LOCAL(modulus, gained);
    fmpz_set_si(divisor, c->m);
    slong valuation = c->leading + int_valuation(divisor, g->prime);
    scaled_taylor(&taylor, g, &c->centre, c->m, valuation + target);
    fmpz *step = &taylor.items[c->m - 1];
    int_power(power, g->prime, valuation + c->level);
    if (!fmpz_divisible(step, power))
        return false;
    fmpz_set(centre, &c->centre);
    if (fmpz_is_zero(step))
        return true;
    fmpz_divexact(step, step, power);
    fmpz_mul(divisor, divisor, &taylor.items[c->m]);
    int_power(power, g->prime, valuation);
    fmpz_divexact(divisor, divisor, power);
    modulus_set(&gained, g->prime, target - c->level);
    modulus_invert(divisor, divisor, &gained);
    fmpz_mul(step, step, divisor);
    fmpz_neg(step, step);
    modulus_reduce(step, &gained);
    int_power(power, g->prime, c->level);
    fmpz_addmul(centre, step, power);
    return true;
}

/* Goes as far towards level `target` as one step proves. */
static void jump(cluster *c, scaled *g, slong target) {
    LOCAL_INT(centre);
    LOCAL_INT(power);
    LOCAL(int_list, taylor);
    if (!step_to_centre(centre, c, g, target))
        return;
    scaled_taylor(&taylor, g, centre, c->m - 1, c->leading + c->m * target);
    slong level = target;
    for (slong j = 0; j < c->m; j++) {
        if (fmpz_is_zero(&taylor.items[j]))
            continue;
        int_power(power, g->prime, c->leading + (c->m - j) * level);
        if (!fmpz_divisible(&taylor.items[j], power))
            level = (int_valuation(&taylor.items[j], g->prime) - c->leading) / (c->m - j);
    }
    if (level > c->level) {
        c->level = level;
        int_truncate(&c->centre, centre, g->prime, level);
    }
}

/* Around 0 the terms below x^m tell the level at once. */
static slong last_level_at_zero(const cluster *c, const scaled *g) {
    slong level = UNREACHABLE;
    for (slong i = 0; fmpz_cmp_si(&g->source.items[i].exponent, c->m) < 0; i++) {
        slong distance = c->m - fmpz_get_si(&g->source.items[i].exponent);
        level = min_slong(level, (g->valuations[i].in_g - c->leading) / distance);
    }
    return level;
}

static bool is_root_of_unity(const cluster *c, const descent *job) {
    const fmpz *p = job->g->prime;
    if (job->g->valuation || fmpz_equal_ui(p, 2) || fmpz_divisible(&c->centre, p))
        return false;
    LOCAL(modulus, m);
    LOCAL_INT(power);
    LOCAL_INT(residue);
    modulus_set(&m, p, c->level);
    fmpz_sub_ui(power, p, 1);
    modulus_power(power, &c->centre, power, &m);
    fmpz_mod(residue, &c->centre, p);
    return fmpz_is_one(power) && unity_is_multiple_root(job->divisors->core, residue, p, c->m);
}

/* x^n - 1 has the root as a simple one. Its multiplicity 0 keeps it from passing for a divisor. */
static slong unity_witness(factor_list *list, const fmpz_t centre, const fmpz_t p) {
    enum { MOST_TRIED_ORDER = 64 };
    LOCAL(poly, witness);
    LOCAL_INT(order);
    LOCAL_INT(power);
    for (ulong n = 1; n <= MOST_TRIED_ORDER && !fmpz_is_one(power); n++) {
        fmpz_set_ui(order, n);
        fmpz_powm(power, centre, order, p);
    }
    if (!fmpz_is_one(power))
        fmpz_sub_ui(order, p, 1);
    fmpz_one(power);
    poly_push_small(&witness, -1, 0);
    poly_push_int(&witness, power, order);
    EACH (const poly_factor, known, *list)
        if (poly_equal(&known->base, &witness))
            return known - list->items;
    factor_list_push(list, &witness, 0);
    return list->count - 1;
}

/* A divisor w^m with a root in the disc accounts for all its m roots. */
static slong divisor_witness(const cluster *c, const descent *job) {
    EACH (const poly_factor, factor, job->divisors->repeated) {
        if (factor->multiplicity != c->m)
            continue;
        LOCAL(scaled, w);
        slong slope;
        scaled_set(&w, &factor->base, NULL, job->g->prime, job->g->valuation);
        if (scaled_has_root(&slope, &w, (disc){&c->centre, c->level}))
            return factor - job->divisors->repeated.items;
    }
    return -1;
}

/* Ends the branch if its cluster is proved to be one root, or may be followed no further. */
static void judge(branch *b, const cluster *c, slong run, bool *tried_unity, const descent *job) {
    double digit_bits = int_log2(job->g->prime), bits = (double)run * digit_bits;
    double most_bits = divisors_depth_bits(job->divisors->core, job->asked->depth, digit_bits);
    bool go_on = divisors_pursue(job->divisors, bits, most_bits);
    b->witness = divisor_witness(c, job);
    if (b->witness < 0 && !job->divisors->complete && !*tried_unity) {
        *tried_unity = true;
        if (is_root_of_unity(c, job))
            b->witness = unity_witness(&job->divisors->repeated, &c->centre, job->g->prime);
    }
    if (b->witness >= 0)
        b->kind = BRANCH_MULTIPLE;
    else if (!go_on || (double)c->level * (double)c->m * digit_bits > LIMIT_NUMBER_BITS)
        b->kind = BRANCH_UNDECIDED;
}

/* Makes `top` stand for every node above the cluster's disc. */
static void hide_down_to(node *top, const cluster *c, const fmpz_t p) {
    fmpz *digit = &top->branches.items->digit;
    top->hidden = c->level - top->depth - 1;
    fmpz_set(&top->path, &c->centre);
    fmpz_zero(digit);
    if (!fmpz_is_zero(&c->centre)) {
        int_power(digit, p, c->level - 1);
        fmpz_fdiv_q(digit, &c->centre, digit);
    }
}

/* Where a jump fails, one digit may still be gained by an ordinary step from `below`. */
static bool walk(bool *moved, cluster *c, node *below, const descent *job, problem *why) {
    LOCAL(int_list, digits);
    LOCAL(nodal_tree, next);
    node *child = PUSH(next);
    if (!find_digits(&digits, below, job, why))
        return false;
    *moved = digits.count == 1 &&
             expand_child(child, below, &(branch){.digit = digits.items[0]}, job) &&
             node_roots(child) == c->m;
    if (*moved) {
        fmpz_swap(&c->centre, &child->address);
        c->level++;
    }
    return true;
}

bool follow_chain(node *top, node *below, const descent *job, problem *why) {
    LOCAL(int_list, digits);
    /* Most chains end at once, which is plain from the reduction. A jump would cost more. */
    if (!find_digits(&digits, below, job, why))
        return false;
    if (digits.count != 1)
        return true;
    LOCAL(cluster, c);
    branch *b = top->branches.items;
    fmpz_set(&c.centre, &below->address);
    c.level = below->depth;
    c.m = node_roots(top);
    c.leading = top->removed - c.m * top->depth;
    slong last_level = job->k ? (job->k - 1 - c.leading) / c.m : UNREACHABLE;
    bool tried_unity = false;
    for (bool moved = true; moved;) {
        slong level = c.level, run = level - top->depth;
        slong zero_level = fmpz_is_zero(&c.centre) ? last_level_at_zero(&c, job->g) : 0;
        if (zero_level > level && min_slong(zero_level, last_level) == UNREACHABLE)
            b->kind = BRANCH_MULTIPLE;
        else if (!job->k && !fmpz_is_zero(&c.centre))
            judge(b, &c, run, &tried_unity, job);
        if (b->kind != BRANCH_CHILD) {
            hide_down_to(top, &c, job->g->prime);
            return true;
        }
        progress_begin("following a cluster", 0);
        if (fmpz_is_zero(&c.centre))
            c.level = min_slong(max_slong(zero_level, level), last_level);
        else if (level < last_level)
            jump(&c, job->g, min_slong(level + run + 1, last_level));
        if (c.level > level)
            continue;
        hide_down_to(top, &c, job->g->prime);
        if (below->depth != level)
            expand_child(below, top, b, job);
        if (!walk(&moved, &c, below, job, why))
            return false;
    }
    return true;
}
