/* When every exponent is a small combination of a few numbers N_i, f is F(x^N_1, ..., x^N_k) for
 * a polynomial F of small degree, and each repeated factor of F gives one of f. LLL finds the
 * short relations between the gaps in the exponents; the combinations are what is orthogonal to
 * them. Any F that maps back to f is sound, and that is checked, so nothing rests on LLL.
 *
 * Too few variables can fit by chance, with an F of high degree and no factors. So each number of
 * them gets its F, and the cheapest are factored first. */
#include "solve/exact/divisors_by_lattice.h"

#include <stdlib.h>

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

#include "arith/integer.h"

enum {
    SMALL_GAP = 256,
    MOST_GAPS = 48,
    MOST_VARIABLES = 8,
    COORDINATE_BITS = 10,
    MOST_LATTICE_BITS = 1 << 19,
    COST_OF_LATTICE_BIT = 1 << 9
};

typedef slong exponent_vector[MOST_VARIABLES];

/* F: the exponents of each term of f, in the variables x^generators[i]. */
typedef struct {
    int_list generators;
    exponent_vector *points;
    double cost;
} lifting;

typedef VECTOR(lifting) lifting_list;

static void lifting_list_clear(lifting_list *list) {
    EACH (lifting, each, *list) {
        int_list_clear(&each->generators);
        free(each->points);
    }
    free(list->items);
}

static void import_entries(fmpz_mat_t matrix) {
    for (slong i = 0; i < fmpz_mat_nrows(matrix); i++)
        for (slong j = 0; j < fmpz_mat_ncols(matrix); j++)
            int_import(fmpz_mat_entry(matrix, i, j), fmpz_mat_entry(matrix, i, j));
}

/* Reduces the rows, and finds the inverse of the matrix that did it. False if it has none. */
static bool reduce(fmpz_mat_t rows, fmpz_mat_t inverse) {
    LOCAL_INT(denominator);
    fmpz_lll_t parameters;
    fmpz_mat_t transform;
    fmpz_mat_init(transform, fmpz_mat_nrows(rows), fmpz_mat_nrows(rows));
    fmpz_mat_one(transform);
    fmpz_lll_context_init_default(parameters);
    fmpz_lll(rows, transform, parameters);
    import_entries(rows);
    import_entries(transform);
    bool unimodular = fmpz_mat_inv(inverse, denominator, transform) && fmpz_is_pm1(denominator);
    fmpz_mat_scalar_mul_fmpz(inverse, inverse, denominator);
    fmpz_mat_clear(transform);
    return unimodular;
}

/* The inverse of a unimodular matrix whose rows are the relations, short ones first, and last a
 * row that combines the gaps to `*sign`. False if LLL left the rows in another form. */
static bool dual_of_relations(fmpz_mat_t dual, int *sign, const int_list *gaps) {
    slong n = gaps->count;
    fmpz_mat_t rows;
    fmpz_mat_init(rows, n, n + 1);
    for (slong i = 0; i < n; i++) {
        fmpz_one(fmpz_mat_entry(rows, i, i));
        fmpz_mul_2exp(fmpz_mat_entry(rows, i, n), gaps->items + i,
                      fmpz_bits(LAST(*gaps)) + 2 * (ulong)n);
    }
    bool split = reduce(rows, dual);
    for (slong i = 0; i + 1 < n; i++)
        split = split && fmpz_is_zero(fmpz_mat_entry(rows, i, n));
    *sign = fmpz_sgn(fmpz_mat_entry(rows, n - 1, n));
    fmpz_mat_clear(rows);
    return split;
}

/* Whether each gap j is the sum over i of coordinates[i][j] * generators[i]. */
static bool spans(const int_list *gaps, const fmpz_mat_t coordinates, const int_list *generators) {
    LOCAL_INT(rest);
    for (slong j = 0; j < gaps->count && fmpz_is_zero(rest); j++) {
        fmpz_set(rest, gaps->items + j);
        for (slong i = 0; i < generators->count; i++)
            fmpz_submul(rest, fmpz_mat_entry(coordinates, i, j), generators->items + i);
    }
    return fmpz_is_zero(rest);
}

/* Drops the longest relations, to leave a generator for each row of `coordinates`. */
static bool find_coordinates(fmpz_mat_t coordinates, int_list *generators, const fmpz_mat_t dual,
                             int sign, const int_list *gaps) {
    slong n = gaps->count, variables = fmpz_mat_nrows(coordinates);
    for (slong i = 0; i < variables; i++)
        for (slong j = 0; j < n; j++)
            fmpz_set(fmpz_mat_entry(coordinates, i, j), fmpz_mat_entry(dual, j, n - variables + i));
    fmpz_mat_t inverse;
    fmpz_mat_init(inverse, variables, variables);
    bool reduced = reduce(coordinates, inverse);
    for (slong i = 0; i < variables; i++)
        fmpz_mul_si(PUSH(*generators), fmpz_mat_entry(inverse, variables - 1, i), sign);
    fmpz_mat_clear(inverse);
    return reduced && FLINT_ABS(fmpz_mat_max_bits(coordinates)) <= COORDINATE_BITS &&
           spans(gaps, coordinates, generators);
}

/* The cost is that of a gcd by dense interpolation, which FLINT leaves only for what is cheaper. */
static void place_terms(lifting *lifted, const poly *f, const int_list *gaps,
                        const fmpz_mat_t coordinates) {
    slong variables = lifted->generators.count;
    exponent_vector *points = allocate(f->count, sizeof *points), least = {0}, most = {0};
    LOCAL_INT(gap);
    for (slong t = 1; t < f->count; t++) {
        fmpz_sub(gap, &f->items[t].exponent, &f->items[t - 1].exponent);
        slong column = gaps->count - 1;
        while (column && !fmpz_equal(gap, gaps->items + column))
            column--;
        slong times = column ? 1 : fmpz_get_si(gap);
        for (slong i = 0; i < variables; i++) {
            points[t][i] =
                points[t - 1][i] + times * fmpz_get_si(fmpz_mat_entry(coordinates, i, column));
            least[i] = min_slong(least[i], points[t][i]);
            most[i] = max_slong(most[i], points[t][i]);
        }
    }
    double box = 1, degrees = 0;
    for (slong i = 0; i < variables; i++) {
        for (slong t = 0; t < f->count; t++)
            points[t][i] -= least[i];
        box *= (double)(most[i] - least[i] + 1);
        degrees += (double)(most[i] - least[i]);
    }
    lifted->points = points;
    lifted->cost = box * (degrees + (double)poly_height_bits(f));
}

static int compare_costs(const void *left, const void *right) {
    const lifting *a = left, *b = right;
    return a->cost != b->cost ? (a->cost < b->cost ? -1 : 1)
                              : (int)(a->generators.count - b->generators.count);
}

/* gaps[0] is 1. */
static void find_liftings(lifting_list *list, const poly *f, const int_list *gaps) {
    slong n = gaps->count;
    fmpz_mat_t dual, coordinates;
    fmpz_mat_init(dual, n, n);
    int sign;
    bool split = dual_of_relations(dual, &sign, gaps);
    for (slong variables = 2; split && variables <= min_slong(n, MOST_VARIABLES); variables++) {
        LOCAL(int_list, generators);
        fmpz_mat_init(coordinates, variables, n);
        if (find_coordinates(coordinates, &generators, dual, sign, gaps)) {
            lifting *lifted = PUSH(*list);
            SWAP(int_list, lifted->generators, generators);
            place_terms(lifted, f, gaps, coordinates);
        }
        fmpz_mat_clear(coordinates);
    }
    fmpz_mat_clear(dual);
    SORT(*list, compare_costs);
}

static void map_back(poly *w, const fmpz_mpoly_t factor, const int_list *generators,
                     const fmpz_mpoly_ctx_t ring) {
    LOCAL_INT(exponent);
    for (slong t = 0; t < factor->length; t++) {
        ulong exponents[MOST_VARIABLES];
        fmpz_mpoly_get_term_exp_ui(exponents, factor, t, ring);
        fmpz_zero(exponent);
        for (slong i = 0; i < generators->count; i++)
            fmpz_addmul_ui(exponent, generators->items + i, exponents[i]);
        poly_push_imported(w, factor->coeffs + t, exponent);
    }
    poly_normalise(w);
}

static void add_factors(factor_list *found, const poly *f, const lifting *lifted) {
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t whole;
    fmpz_mpoly_factor_t parts;
    fmpz_mpoly_ctx_init(ring, lifted->generators.count, ORD_LEX);
    fmpz_mpoly_init(whole, ring);
    fmpz_mpoly_factor_init(parts, ring);
    for (slong t = 0; t < f->count; t++)
        fmpz_mpoly_push_term_fmpz_ui(whole, term_int(&f->items[t]),
                                     (const ulong *)lifted->points[t], ring);
    fmpz_mpoly_sort_terms(whole, ring);
    if (fmpz_mpoly_factor_squarefree(parts, whole, ring)) {
        for (slong i = 0; i < parts->num; i++) {
            LOCAL(poly, w);
            problem ignored;
            map_back(&w, parts->poly + i, &lifted->generators, ring);
            if (w.count > 1 && poly_core(&w, &w, &ignored) && !poly_equal(&w, f))
                factor_list_push(found, &w, fmpz_get_si(parts->exp + i));
        }
    }
    fmpz_mpoly_factor_clear(parts, ring);
    fmpz_mpoly_clear(whole, ring);
    fmpz_mpoly_ctx_clear(ring);
}

void divisors_by_lattice(factor_list *found, const poly *core, allowance *work) {
    LOCAL(int_list, gaps);
    LOCAL(lifting_list, liftings);
    LOCAL_INT(gap);
    fmpz_one(PUSH(gaps));
    for (slong i = 1; i < core->count; i++) {
        fmpz_sub(gap, &core->items[i].exponent, &core->items[i - 1].exponent);
        if (fmpz_cmp_ui(gap, SMALL_GAP) > 0)
            int_list_push(&gaps, gap);
    }
    int_list_sort_unique(&gaps);
    slong bits = gaps.count * (slong)fmpz_bits(LAST(gaps)), before = found->count;
    if (gaps.count < 2 || gaps.count > MOST_GAPS || bits > MOST_LATTICE_BITS ||
        !allowance_spend(work, (double)bits * COST_OF_LATTICE_BIT))
        return;
    find_liftings(&liftings, core, &gaps);
    EACH (const lifting, lifted, liftings)
        if (found->count == before && allowance_spend(work, lifted->cost))
            add_factors(found, core, lifted);
}
