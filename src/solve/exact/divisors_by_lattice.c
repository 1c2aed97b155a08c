/* When every exponent is a small combination of a few numbers N_i, f is F(x^N_1, ..., x^N_k) for
 * a polynomial F of small degree, and each repeated factor of F gives one of f. LLL finds the
 * short relations between the gaps in the exponents; the combinations are what is orthogonal to
 * them. Any F is sound, as its factors are mapped back exactly. */
#include "solve/exact/divisors.h"

#include <stdlib.h>

#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

enum {
    SMALL_GAP = 256,
    MOST_GAPS = 48,
    MOST_VARIABLES = 8,
    COORDINATE_BITS = 10,
    MOST_DEGREE = 1 << 14,
    MOST_LATTICE_BITS = 1 << 19
};

/* gaps[j] is the sum over i of coordinates[i][j] * generators[i]; gaps[0] is 1. */
typedef struct {
    int_list gaps, generators;
    fmpz_mat_t coordinates;
} exponent_basis;

static void reduce(fmpz_mat_t rows, fmpz_mat_t transform) {
    fmpz_lll_t parameters;
    fmpz_lll_context_init_default(parameters);
    fmpz_mat_one(transform);
    fmpz_lll(rows, transform, parameters);
}

static void invert_unimodular(fmpz_mat_t matrix) {
    LOCAL_INT(denominator);
    fmpz_mat_t inverse;
    fmpz_mat_init(inverse, fmpz_mat_nrows(matrix), fmpz_mat_nrows(matrix));
    fmpz_mat_inv(inverse, denominator, matrix);
    fmpz_mat_scalar_divexact_fmpz(matrix, inverse, denominator);
    fmpz_mat_clear(inverse);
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
    reduce(rows, dual);
    bool split = true;
    for (slong i = 0; i + 1 < n; i++)
        split = split && fmpz_is_zero(fmpz_mat_entry(rows, i, n));
    *sign = fmpz_sgn(fmpz_mat_entry(rows, n - 1, n));
    fmpz_mat_clear(rows);
    invert_unimodular(dual);
    return split;
}

/* Drops the longest relations, to leave this many generators. */
static bool try_variables(exponent_basis *basis, const fmpz_mat_t dual, int sign, slong variables) {
    slong n = basis->gaps.count;
    fmpz_mat_t transform;
    fmpz_mat_init(transform, variables, variables);
    fmpz_mat_clear(basis->coordinates);
    fmpz_mat_init(basis->coordinates, variables, n);
    for (slong i = 0; i < variables; i++)
        for (slong j = 0; j < n; j++)
            fmpz_set(fmpz_mat_entry(basis->coordinates, i, j),
                     fmpz_mat_entry(dual, j, n - variables + i));
    reduce(basis->coordinates, transform);
    invert_unimodular(transform);
    int_list_reset(&basis->generators, variables);
    for (slong i = 0; i < variables; i++)
        fmpz_mul_si(basis->generators.items + i, fmpz_mat_entry(transform, variables - 1, i), sign);
    fmpz_mat_clear(transform);
    return FLINT_ABS(fmpz_mat_max_bits(basis->coordinates)) <= COORDINATE_BITS;
}

static bool find_basis(exponent_basis *basis, const poly *f) {
    LOCAL_INT(gap);
    fmpz_one(PUSH(basis->gaps));
    for (slong i = 1; i < f->count; i++) {
        fmpz_sub(gap, &f->items[i].exponent, &f->items[i - 1].exponent);
        if (fmpz_cmp_ui(gap, SMALL_GAP) > 0)
            int_list_push(&basis->gaps, gap);
    }
    int_list_sort_unique(&basis->gaps);
    slong n = basis->gaps.count;
    if (n < 2 || n > MOST_GAPS || n * (slong)fmpz_bits(LAST(basis->gaps)) > MOST_LATTICE_BITS)
        return false;
    fmpz_mat_t dual;
    fmpz_mat_init(dual, n, n);
    int sign;
    bool split = dual_of_relations(dual, &sign, &basis->gaps), found = false;
    for (slong variables = 2; split && !found && variables <= min_slong(n, MOST_VARIABLES);
         variables++)
        found = try_variables(basis, dual, sign, variables);
    fmpz_mat_clear(dual);
    return found;
}

typedef slong exponent_vector[MOST_VARIABLES];

/* Builds F, unless its degree is too large. */
static bool lift(fmpz_mpoly_t lifted, const poly *f, const exponent_basis *basis,
                 const fmpz_mpoly_ctx_t ring) {
    slong variables = basis->generators.count;
    exponent_vector *points = allocate(f->count, sizeof *points), least = {0};
    LOCAL_INT(gap);
    for (slong t = 1; t < f->count; t++) {
        fmpz_sub(gap, &f->items[t].exponent, &f->items[t - 1].exponent);
        slong column = basis->gaps.count - 1;
        while (column && !fmpz_equal(gap, basis->gaps.items + column))
            column--;
        slong times = column ? 1 : fmpz_get_si(gap);
        for (slong i = 0; i < variables; i++) {
            points[t][i] = points[t - 1][i] +
                           times * fmpz_get_si(fmpz_mat_entry(basis->coordinates, i, column));
            least[i] = min_slong(least[i], points[t][i]);
        }
    }
    bool small = true;
    for (slong t = 0; t < f->count; t++) {
        ulong exponents[MOST_VARIABLES] = {0};
        for (slong i = 0; i < variables; i++) {
            exponents[i] = (ulong)(points[t][i] - least[i]);
            small = small && exponents[i] <= MOST_DEGREE;
        }
        fmpz_mpoly_push_term_fmpz_ui(lifted, term_int(&f->items[t]), exponents, ring);
    }
    free(points);
    fmpz_mpoly_sort_terms(lifted, ring);
    return small;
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
        poly_push_int(w, factor->coeffs + t, exponent);
    }
    poly_normalise(w);
}

static void add_factors(factor_list *found, const poly *f, const exponent_basis *basis) {
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_t lifted;
    fmpz_mpoly_factor_t parts;
    fmpz_mpoly_ctx_init(ring, basis->generators.count, ORD_LEX);
    fmpz_mpoly_init(lifted, ring);
    fmpz_mpoly_factor_init(parts, ring);
    if (lift(lifted, f, basis, ring) && fmpz_mpoly_factor_squarefree(parts, lifted, ring)) {
        for (slong i = 0; i < parts->num; i++) {
            LOCAL(poly, w);
            problem ignored;
            map_back(&w, parts->poly + i, &basis->generators, ring);
            if (w.count > 1 && poly_core(&w, &w, &ignored) && !poly_equal(&w, f))
                factor_list_push(found, &w, fmpz_get_si(parts->exp + i));
        }
    }
    fmpz_mpoly_factor_clear(parts, ring);
    fmpz_mpoly_clear(lifted, ring);
    fmpz_mpoly_ctx_clear(ring);
}

void divisors_by_lattice(factor_list *found, const poly *core) {
    exponent_basis basis = {0};
    fmpz_mat_init(basis.coordinates, 0, 0);
    if (find_basis(&basis, core))
        add_factors(found, core, &basis);
    fmpz_mat_clear(basis.coordinates);
    int_list_clear(&basis.gaps);
    int_list_clear(&basis.generators);
}
