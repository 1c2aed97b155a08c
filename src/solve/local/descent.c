/* The algorithm of MacLane and Montes. At a node the source is written in powers of the key. The
 * Newton polygon of the coefficients sorts the roots by the value of the key, and the factors of
 * each edge's residual polynomial sort them by a residue. A simple factor is a leaf, and a repeated
 * one gives the next key. Precision is doubled until it settles the polygon. */
#include "solve/local/descent.h"

#include <stdlib.h>

#include <flint/ulong_extras.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "base/progress.h"

enum { FIRST_BITS = 24, LEAST_JUMP = 2 };

typedef struct {
    dense_list terms;
    slong cap;     /* values from here on are unknown */
    slong *values; /* INFINITE_VALUE for a point that is unknown or cannot be on the hull */
    VECTOR(slong) corners;
} key_polygon;

static void key_polygon_clear(key_polygon *hull) {
    dense_list_clear(&hull->terms);
    free(hull->values);
    free(hull->corners.items);
    *hull = (key_polygon){0};
}

static void add_corner(key_polygon *hull, slong c) {
    const slong *y = hull->values;
    for (; hull->corners.count > 1; hull->corners.count--) {
        slong a = LAST(hull->corners)[-1], b = *LAST(hull->corners);
        if ((y[a] - y[b]) * (c - b) > (y[b] - y[c]) * (b - a))
            break;
    }
    *PUSH(hull->corners) = c;
}

/* An unknown first point is put at the cap, which is below its place. */
static void draw_polygon(key_polygon *hull, const om_node *node, slong count, slong digits) {
    const discoid *at = &node->at;
    key_polygon_clear(hull);
    piece_expand(&hull->terms, at->source, &at->key, at->class_degree, count + 1, digits);
    hull->cap = digits * at->chain->ramification;
    slong *y = hull->values = allocate(count + 1, sizeof *y);
    slong last = at->height - count * at->floor;
    y[0] = chain_value(at->chain, hull->terms.items, hull->cap);
    add_corner(hull, 0);
    for (slong j = 1; j <= count; j++) {
        slong most =
            node->is_open ? y[0] - j * at->floor : last + (y[0] - last) * (count - j) / count + 1;
        y[j] = j == count && !node->is_open ? last
                                            : chain_value(at->chain, hull->terms.items + j, most);
        if (y[j] < most)
            add_corner(hull, j);
        else
            y[j] = INFINITE_VALUE;
    }
}

static om_edge edge_after(const key_polygon *hull, slong corner) {
    slong from = hull->corners.items[corner], to = hull->corners.items[corner + 1];
    slong drop = hull->values[from] - hull->values[to];
    slong degree = (slong)n_gcd((ulong)FLINT_ABS(drop), (ulong)(to - from));
    return (om_edge){from, hull->values[from], drop / degree, (to - from) / degree};
}

static void residual_polynomial(fmpz_poly_t packed, om_chain *chain, const key_polygon *hull,
                                om_edge side, slong degree) {
    LOCAL_DENSE(scale);
    LOCAL_DENSE(residue);
    bool in_prime_field = chain->residue_degree == 1;
    for (slong k = degree; k >= 0; k--) {
        slong j = side.index + k * side.e, value = side.value - k * side.h;
        if (hull->values[j] != value)
            continue;
        chain_residue(residue, chain, hull->terms.items + j, value);
        if (k == degree) {
            fmpz_poly_swap(scale, residue);
            fmpz_poly_one(residue);
            if (in_prime_field)
                fmpz_invmod(scale->coeffs, scale->coeffs, chain->prime);
            else
                fq_inv(scale, scale, chain_field(chain)->context);
        } else if (in_prime_field) {
            fmpz_mul(residue->coeffs, residue->coeffs, scale->coeffs);
            fmpz_mod(residue->coeffs, residue->coeffs, chain->prime);
        } else {
            fq_mul(residue, residue, scale, chain_field(chain)->context);
        }
        packed_set(packed, k, residue, chain->residue_degree);
    }
}

/* All n roots of the node have one value and one residue. Their mean, key + a_(n-1)/(n a_n), is
 * then about twice as far from the other roots as the key is. It is taken only if it has that
 * residue, and so is as valid a key as the one it replaces. */
static void jump(om_node *child, const om_node *node, const key_polygon *hull,
                 const fmpz_poly_t psi) {
    om_chain *chain = node->at.chain;
    const fmpz n = node->count;
    slong h = child->at.floor, loss = chain->ramification * int_valuation(&n, chain->prime);
    slong accuracy = h - node->parted - loss, bottom = hull->values[n] + loss;
    const valued top = {hull->terms.items + n - 1, bottom + h};
    if (accuracy < LEAST_JUMP || chain_value(chain, top.poly, top.value + 1) != top.value)
        return;
    LOCAL_DENSE(divisor);
    LOCAL_DENSE(step);
    LOCAL_DENSE(residue);
    LOCAL_DENSE(wanted);
    LOCAL(reciprocal, inverse);
    fmpz_poly_scalar_mul_si(divisor, hull->terms.items + n, n);
    chain_quotient(step, chain, &node->at.key, top, (valued){divisor, bottom}, accuracy, &inverse);
    chain_residue(residue, chain, step, h);
    packed_get(wanted, psi, 0, chain->residue_degree);
    if (!fmpz_poly_equal(residue, wanted))
        return;
    fmpz_poly_add(&child->at.key, &node->at.key, step);
    dense_balance(&child->at.key, chain->prime, chain_digits(chain, h + accuracy));
    child->gain = accuracy;
}

/* The least floor that leaves out all but the roots of the first edge. */
static slong floor_of_first_edge(const om_node *node, const key_polygon *hull) {
    if (hull->corners.count == 2)
        return node->at.floor + 1;
    om_edge next = edge_after(hull, 1);
    return max_slong(node->at.floor + 1, ceiling_quotient(next.h, next.e));
}

static void follow_edge(om_search *search, const om_node *node, const key_polygon *hull,
                        slong corner) {
    om_chain *chain = node->at.chain;
    om_edge side = edge_after(hull, corner);
    if (side.h <= node->at.floor * side.e)
        return;
    if (!is_wanted(search->set, side.e * chain->ramification, chain->residue_degree)) {
        if (!node->is_open)
            descent_skip(search, node, side, NULL);
        return;
    }
    LOCAL_DENSE(residual);
    LOCAL(residue_factors, factors);
    residual_polynomial(residual, chain, hull, side,
                        (hull->corners.items[corner + 1] - side.index) / side.e);
    if (chain->residue_degree == 1)
        factor_mod_prime(&factors, residual, chain->prime);
    else
        factor_packed(&factors, residual, chain_field(chain));
    EACH (const residue_factor, factor, factors) {
        om_node *child = descent_branch(search, node, side, factor);
        if (child && !node->is_open && child->count == node->count && child->count > 1)
            jump(child, node, hull, &factor->psi);
        /* A key that is near one factor by chance should not make that factor look crowded. */
        if (child && hull->corners.items[corner + 1] == 1 && !fmpz_poly_is_gen(&node->at.key)) {
            child->at.floor = floor_of_first_edge(node, hull);
            child->at.height = hull->values[1] + child->at.floor;
        }
    }
}

/* The first edge is only known to be steep. Makes a node of its roots, if a whole value lies
 * between them and the rest. */
static bool cut_off_first_edge(om_search *search, const om_node *node, const key_polygon *hull) {
    if (hull->corners.count < 2 || fmpz_poly_is_gen(&node->at.key))
        return false;
    slong count = hull->corners.items[1], floor = floor_of_first_edge(node, hull);
    slong height = hull->values[count] + count * floor;
    if (height >= hull->cap || (count == node->count && !node->is_open))
        return false;
    om_node *near = PUSH(search->waiting);
    *near = *node;
    near->at.key = (fmpz_poly_struct){0};
    fmpz_poly_set(&near->at.key, &node->at.key);
    near->at.floor = near->parted = floor;
    near->at.height = height;
    near->count = count;
    near->is_open = false;
    near->shares_step = true;
    /* The digits grow by a fixed part at least, or a deep nest would be cut at each level. */
    near->gain = max_slong(2 * (hull->cap - height), hull->cap * 3 / 4) / count;
    return true;
}

static bool check_size(const om_node *node, slong count, slong digits, problem *why) {
    const discoid *at = &node->at;
    double bits = (double)digits * int_log2(at->chain->prime);
    slong degree = at->source->sparse ? 2 * (count + 1) * at->chain->degree : at->source->degree;
    return (bits <= LIMIT_NUMBER_BITS && bits * (double)degree <= LIMIT_LOCAL_BITS) ||
           FAIL(why,
                "the roots are too crowded: parting them takes %ld coefficients of %ld digits, "
                "which is past the limit of %ld bits; a smaller degree= may avoid them",
                degree, digits, LIMIT_LOCAL_BITS);
}

static bool is_leaf(const om_node *node) {
    return node->count == 1 && !node->is_open && !fmpz_poly_is_gen(&node->at.key);
}

static slong first_digits(const om_node *node) {
    const discoid *at = &node->at;
    slong expected = node->is_open ? 1 : node->count * (node->gain + 1);
    return chain_digits(at->chain, at->height + at->height / 16 + expected) + 1 +
           (node->is_open ? 0 : FIRST_BITS / (slong)fmpz_bits(at->chain->prime));
}

static void note_height(om_search *search, const om_node *node, slong height) {
    if (!fmpz_poly_is_gen(&node->at.key))
        *PUSH(search->set->heights) =
            (node_height){node->ord_top, node->ord_bottom, node->is_inverted,
                          node->power > 1 ? INFINITE_VALUE : height, node->at.chain->ramification};
}

static bool visit(om_search *search, om_node *node) {
    const discoid *at = &node->at;
    LOCAL(key_polygon, hull);
    slong reached = at->floor, first_edge = 0;
    for (slong digits = 0;;) {
        if (search->divisors && !node->is_open && node->count > 1 &&
            !pursue_multiple(search, node, reached)) {
            note_height(search, node, INFINITE_VALUE);
            return true;
        }
        if (is_leaf(node)) {
            progress_advance(descent_add_leaf(search, node)->degree);
            return true;
        }
        digits = max_slong(2 * digits, first_digits(node));
        slong count = node->count;
        /* No point is below the height, and an edge that matters drops by 1 in every `run` steps.
         */
        if (node->is_open) {
            slong run = search->set->most_degree / at->chain->degree;
            count = min_slong(count, (digits * at->chain->ramification - at->height) * run);
        }
        if (!check_size(node, count, digits, search->why))
            return false;
        draw_polygon(&hull, node, count, digits);
        first_edge = hull.values[0] == hull.cap;
        if (!first_edge || cut_off_first_edge(search, node, &hull))
            break;
        if (hull.corners.count == 2)
            reached = at->floor + (hull.cap - at->height - 1) / count;
    }
    /* Next to a lone root, the height is that of its leaf. */
    if (!first_edge && (hull.corners.count < 2 || hull.corners.items[1] > 1 ||
                        hull.values[0] <= hull.values[1] + at->floor))
        note_height(search, node, hull.values[0]);
    for (slong corner = first_edge; corner + 1 < hull.corners.count; corner++)
        follow_edge(search, node, &hull, corner);
    return true;
}

bool descent_run(om_search *search) {
    bool done = true;
    while (search->waiting.count) {
        om_node node = search->waiting.items[--search->waiting.count];
        if (node.step >= 0)
            fmpz_poly_set(&search->set->proof.items[node.step].key, &node.at.key);
        done = done && visit(search, &node);
        fmpz_poly_clear(&node.at.key);
    }
    return done;
}
