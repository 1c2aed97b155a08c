#include "solve/paper/bounds.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "solve/paper/binomial.h"
#include "solve/paper/truth.h"

enum { BITS = 128 };

void bound_table_clear(bound_table *table) {
    fmpz_clear(&table->degree);
    fmpz_clear(&table->height);
    closest_in_cp_clear(&table->pair);
    EACH (bound_row, row, table->rows) {
        arb_clear(&row->bound);
        arb_clear(&row->value);
    }
    free(table->rows.items);
    *table = (bound_table){0};
}

static bound_row *add_row(bound_table *table, bound_kind kind, bool binding) {
    bound_row *row = PUSH(table->rows);
    row->kind = kind;
    row->binding = row->has_bound = binding;
    row->has_value = true;
    return row;
}

static void add_integers(bound_table *table, bound_kind kind, const fmpz_t bound, slong value) {
    bound_row *row = add_row(table, kind, true);
    arb_set_fmpz(&row->bound, bound);
    arb_set_si(&row->value, value);
}

static void add_root_count(bound_table *table, const truth *found, const equation *asked,
                           const poly *core) {
    const fmpz *p = asked->prime;
    LOCAL_INT(most);
    if (table->terms == 2) {
        LOCAL(binomial_test, test);
        if (p)
            binomial_test_run(&test, core, p);
        else
            fmpz_set_ui(&test.roots_of_unity, 1 + fmpz_is_even(&LAST(*core)->exponent));
        fmpz_add_ui(most, &test.roots_of_unity, fmpz_sgn(&asked->f->items[0].exponent) > 0);
    } else if (!p) {
        fmpz_set_ui(most, 5);
    } else if (fmpz_cmp_ui(p, 3) <= 0) {
        fmpz_set_ui(most, fmpz_equal_ui(p, 2) ? 7 : 9);
    } else {
        fmpz_mul_ui(most, p, 3);
        fmpz_sub_ui(most, most, 2);
    }
    add_integers(table, table->terms == 2 ? BOUND_BINOMIAL_ROOTS : BOUND_TRINOMIAL_ROOTS, most, 0);
    arb_set_fmpz(&LAST(table->rows)->value, &found->count);
}

/* The roots of a binomial are one root times the d-th roots of unity, so the true value is a
 * formula too: for the closest pair in C or C_p. */
static void add_binomial_spacing(bound_table *table, const poly *core, const fmpz *p) {
    const fmpz *degree = &core->items[1].exponent;
    if (fmpz_is_one(degree))
        return;
    bound_row *row = add_row(table, BOUND_BINOMIAL_SPACING, true);
    LOCAL_BALL(extra);
    LOCAL_RAT(ratio);
    arb_log_fmpz(&row->bound, &table->height, BITS);
    arb_div_fmpz(&row->bound, &row->bound, degree, BITS);
    fmpq_div(ratio, &core->items[0].coefficient, &core->items[1].coefficient);
    fmpq_abs(ratio, ratio);
    if (p) {
        arb_log_fmpz(extra, p, BITS);
        arb_mul_si(&row->value, extra, -rat_valuation(ratio, p), BITS);
        arb_div_fmpz(&row->value, &row->value, degree, BITS);
        fmpz_sub_ui(fmpq_numref(ratio), p, 1);
        arb_div_fmpz(extra, extra, fmpq_numref(ratio), BITS);
        arb_mul_ui(extra, extra, (ulong)fmpz_divisible(degree, p), BITS);
        arb_sub(&row->value, &row->value, extra, BITS);
    } else {
        arb_set_fmpq(&row->value, ratio, BITS);
        arb_log(&row->value, &row->value, BITS);
        arb_div_fmpz(&row->value, &row->value, degree, BITS);
        fmpq_one(ratio);
        fmpq_div_fmpz(ratio, ratio, degree);
        arb_sin_pi_fmpq(extra, ratio, BITS);
        arb_mul_2exp_si(extra, extra, 1);
        arb_log(extra, extra, BITS);
        arb_add(&row->value, &row->value, extra, BITS);
        arb_log_fmpz(extra, degree, BITS);
    }
    arb_add(&row->bound, &row->bound, extra, BITS);
    arb_abs(&row->value, &row->value);
}

/* Mahler (1964): complex roots are more than sqrt(3) d^(-(d+2)/2) |f|^(1-d) apart, where |f| is
 * the Euclidean norm of the coefficients. */
static void add_mahler(bound_table *table, const truth *found, const poly *core, bool real) {
    bound_row *row = add_row(table, BOUND_MAHLER, real);
    LOCAL_INT(factor);
    LOCAL_BALL(part);
    row->has_bound = true;
    row->has_value = found->has_pair;
    arb_neg(&row->value, &found->log_distance);
    EACH (const term, t, *core)
        fmpz_addmul(factor, term_int(t), term_int(t));
    arb_log_fmpz(&row->bound, factor, BITS);
    fmpz_sub_ui(factor, &table->degree, 1);
    arb_mul_fmpz(&row->bound, &row->bound, factor, BITS);
    fmpz_add_ui(factor, &table->degree, 2);
    arb_log_fmpz(part, &table->degree, BITS);
    arb_addmul_fmpz(&row->bound, part, factor, BITS);
    arb_log_ui(part, 3, BITS);
    arb_sub(&row->bound, &row->bound, part, BITS);
    arb_mul_2exp_si(&row->bound, &row->bound, -1);
}

/* The row is left out where it would mean a wait, or where the search fails. */
static void add_closest_in_cp(bound_table *table, const equation *asked) {
    problem ignored;
    if ((table->terms > 2 && !local_is_quick(asked->f, asked->prime)) ||
        !closest_in_cp_find(&table->pair, asked, &ignored))
        return;
    bound_row *row = add_row(table, BOUND_CLOSEST_IN_CP, false);
    row->has_value = table->pair.exists;
    if (row->has_value) {
        arb_log_fmpz(&row->value, asked->prime, BITS);
        arb_mul_fmpz(&row->value, &row->value, fmpq_numref(&table->pair.ord), BITS);
        arb_div_fmpz(&row->value, &row->value, fmpq_denref(&table->pair.ord), BITS);
    }
}

static void log_of_larger(arb_t log, const fmpz_t a, const fmpz_t b) {
    arb_log_fmpz(log, fmpz_cmp(a, b) > 0 ? a : b, BITS);
}

/* C p log(A)^2 log(4 B) max(log(18 2^12 log A), log(p) / 2) / log(p)^4, with C = 11145 * 216^4,
 * A = max(dH, p) and B = max(d, 3). */
static void add_yu(bound_table *table, const fmpz_t p) {
    bound_row *row = add_row(table, BOUND_YU, false);
    const fmpz three = 3;
    LOCAL_INT(size);
    LOCAL_BALL(log_a);
    LOCAL_BALL(log_p);
    LOCAL_BALL(part);
    arb_ptr bound = &row->bound;
    row->has_bound = true;
    row->has_value = table->has_tree;
    arb_set_si(&row->value, table->k);
    fmpz_mul(size, &table->degree, &table->height);
    log_of_larger(log_a, size, p);
    arb_log_fmpz(log_p, p, BITS);
    arb_mul_ui(bound, log_a, 18 << 12, BITS);
    arb_log(bound, bound, BITS);
    arb_mul_2exp_si(part, log_p, -1);
    arb_max(bound, bound, part, BITS);
    fmpz_mul_ui(size, fmpz_cmp_ui(&table->degree, 3) > 0 ? &table->degree : &three, 4);
    arb_log_fmpz(part, size, BITS);
    arb_mul(bound, bound, part, BITS);
    arb_sqr(part, log_a, BITS);
    arb_mul(bound, bound, part, BITS);
    arb_mul_fmpz(bound, bound, p, BITS);
    arb_ui_div(part, 216, log_p, BITS);
    arb_pow_ui(part, part, 4, BITS);
    arb_mul(bound, bound, part, BITS);
    arb_mul_ui(bound, bound, 11145, BITS);
}

static void add_tree_shape(bound_table *table, const paper_tree *tree, const fmpz_t p) {
    LOCAL_INT(most);
    fmpz_set_si(most, 2 * tree->largest_slope + 1);
    add_integers(table, BOUND_PRECISION, most, tree->k);
    fmpz_set_si(most, (tree->k - 1) / 2);
    add_integers(table, BOUND_TREE_DEPTH, most, tree->depth);
    if (table->terms == 3 && fmpz_is_zero(&tree->nodes.items[0].reduction.items[0].exponent)) {
        fmpz_sub_ui(most, p, 1);
        fmpz_mul_si(most, most, max_slong(2 * ((tree->k - 1) / 2) - 1, 0));
        fmpz_add_ui(most, most, 1);
        add_integers(table, BOUND_TREE_SIZE, most, tree->size);
    }
    slong degree = -1;
    EACH (const node, n, tree->nodes)
        if (!fmpz_divisible(&n->address, p))
            degree = max_slong(degree, node_roots(n));
    if (degree >= 0 && table->terms <= 3) {
        bool two = fmpz_equal_ui(p, 2);
        fmpz_set_si(most, table->terms == 2 ? 1 + two : two ? 4 : 2 + fmpz_equal_ui(p, 3));
        add_integers(table, BOUND_NODAL_DEGREE, most, degree);
    }
}

bool bounds_compute(bound_table *table, const equation *asked, problem *why) {
    LOCAL(poly, core);
    LOCAL(truth, found);
    if (!poly_core(&core, asked->f, why))
        return false;
    table->complete = true;
    table->terms = core.count;
    const fmpz *lowest = &asked->f->items[0].exponent;
    fmpz_set(&table->degree,
             fmpz_sgn(lowest) > 0 ? &LAST(*asked->f)->exponent : &LAST(core)->exponent);
    EACH (const term, t, core)
        if (fmpz_cmpabs(term_int(t), &table->height) > 0)
            fmpz_abs(&table->height, term_int(t));
    if (table->terms == 1)
        return true;
    if (!truth_find(&found, asked, why))
        return false;
    table->complete = found.complete;
    table->has_tree = found.has_tree;
    table->k = found.tree.k;

    if (table->terms <= 3)
        add_root_count(table, &found, asked, &core);
    if (table->terms == 2)
        add_binomial_spacing(table, &core, asked->prime);
    if (table->terms == 3) {
        bound_row *row = add_row(table, BOUND_TRINOMIAL_SPACING, false);
        row->has_value = found.has_pair;
        arb_abs(&row->value, &found.log_distance);
    }
    if (fmpz_cmp_ui(&table->degree, 2) >= 0)
        add_mahler(table, &found, &core, !asked->prime);
    if (table->terms == 3 && asked->prime)
        add_yu(table, asked->prime);
    if (table->has_tree)
        add_tree_shape(table, &found.tree, asked->prime);
    /* Last, since scripts may read the other rows by their place. */
    if (fmpz_cmp_ui(&table->degree, 2) >= 0 && asked->prime)
        add_closest_in_cp(table, asked);
    return true;
}
