/* Lenstra's gap theorem: if f = low + x^u high, and the gap from the degree of low to u exceeds
 * log(terms * height) / h(a), then a root a of f is a root of both parts. The Weil height h is 0
 * only at roots of unity, and there the exponents count modulo their order. */
#include "solve/rational/divisibility.h"

#include <math.h>

#include <flint/fmpq_poly.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

/* In bits. The bound for degree 2 and up is Voutier's (Acta Arith. 74, 1996). */
static double least_height(slong degree) {
    double d = (double)degree;
    return degree == 1 ? 1 : 2 / (d * pow(log(3 * d), 3) * M_LN2);
}

static slong gap_for_height(const poly *f, double height) {
    double bits = (double)poly_height_bits(f) + log2((double)f->count) + 1;
    return (slong)fmin(ceil(bits / height) + 1, (double)(WORD_MAX / 2 / f->count));
}

slong lenstra_gap(const poly *f, slong degree) {
    return gap_for_height(f, least_height(degree));
}

static void reduce_exponents(poly *f, ulong order) {
    EACH (term, t, *f)
        fmpz_set_ui(&t->exponent, fmpz_fdiv_ui(&t->exponent, order));
    poly_normalise(f);
}

/* The product of x^(n/q) - 1 over the primes q of n vanishes at the n-th roots of unity that are
 * not primitive, and at no other. */
bool cyclotomic_divides(const poly *f, ulong order) {
    LOCAL(poly, rest);
    LOCAL_RAT(coefficient);
    LOCAL_INT(exponent);
    poly_set(&rest, f);
    reduce_exponents(&rest, order);
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, order, 1);
    for (int i = 0; i < primes.num && rest.count; i++) {
        for (slong j = 0, count = rest.count; j < count; j++) {
            fmpq_neg(coefficient, &rest.items[j].coefficient);
            fmpz_add_ui(exponent, &rest.items[j].exponent, order / primes.p[i]);
            poly_push(&rest, coefficient, exponent);
        }
        reduce_exponents(&rest, order);
    }
    return !rest.count;
}

static ulong step_below(const poly *f, slong index) {
    LOCAL_INT(step);
    fmpz_sub(step, &f->items[index].exponent, &f->items[index - 1].exponent);
    return fmpz_get_ui(step);
}

/* A quick refusal, which spares the long numbers of an exact remainder that is not 0. */
static bool may_divide_block(const fmpz_poly_t g, const poly *f, slong first, slong end) {
    ulong prime = (UWORD(1) << 61) - 1;
    while (!fmpz_fdiv_ui(fmpz_poly_lead(g), prime))
        prime = n_nextprime(prime, 1);
    nmod_poly_t divisor, x, power, rest;
    nmod_poly_struct *all[] = {divisor, x, power, rest, NULL};
    for (nmod_poly_struct **each = all; *each; each++)
        nmod_poly_init(*each, prime);
    fmpz_poly_get_nmod_poly(divisor, g);
    nmod_poly_set_coeff_ui(x, 1, 1);
    nmod_poly_rem(x, x, divisor);
    for (slong i = end - 1; i >= first; i--) {
        ulong added = fmpz_fdiv_ui(term_int(&f->items[i]), prime);
        nmod_poly_set_coeff_ui(rest, 0, n_addmod(nmod_poly_get_coeff_ui(rest, 0), added, prime));
        if (i > first) {
            nmod_poly_powmod_ui_binexp(power, x, step_below(f, i), divisor);
            nmod_poly_mulmod(rest, rest, power, divisor);
        }
    }
    bool vanishes = nmod_poly_is_zero(rest);
    for (nmod_poly_struct **each = all; *each; each++)
        nmod_poly_clear(*each);
    return vanishes;
}

static void shift_modulo(fmpq_poly_t rest, ulong places, const fmpq_poly_t g) {
    fmpq_poly_t power;
    fmpq_poly_init(power);
    fmpq_poly_one(power);
    for (int bit = (int)FLINT_BIT_COUNT(places) - 1; bit >= 0; bit--) {
        fmpq_poly_mul(power, power, power);
        fmpq_poly_shift_left(power, power, (slong)(places >> bit & 1));
        fmpq_poly_rem(power, power, g);
    }
    fmpq_poly_mul(rest, rest, power);
    fmpq_poly_rem(rest, rest, g);
    fmpq_poly_clear(power);
}

static bool divides_block(const fmpz_poly_t g, const poly *f, slong first, slong end) {
    fmpq_poly_t divisor, rest;
    fmpq_poly_init(divisor);
    fmpq_poly_init(rest);
    fmpq_poly_set_fmpz_poly(divisor, g);
    for (slong i = end - 1; i >= first; i--) {
        fmpq_poly_add_fmpz(rest, rest, term_int(&f->items[i]));
        if (i > first && !fmpq_poly_is_zero(rest))
            shift_modulo(rest, step_below(f, i), divisor);
    }
    bool vanishes = fmpq_poly_is_zero(rest);
    fmpq_poly_clear(divisor);
    fmpq_poly_clear(rest);
    return vanishes;
}

bool irreducible_divides(const fmpz_poly_t g, const poly *f) {
    ulong order = fmpz_poly_is_cyclotomic(g);
    if (order || !f->count)
        return !f->count || cyclotomic_divides(f, order);
    /* No coefficient exceeds 2^degree times the Mahler measure, which is 2^(degree * height). */
    slong degree = fmpz_poly_degree(g), bits = FLINT_ABS(fmpz_poly_max_bits(g));
    slong gap =
        gap_for_height(f, fmax(least_height(degree), (double)(bits - 1) / (double)degree - 1));
    for (slong first = 0, end; first < f->count; first = end) {
        end = poly_block_end(f, first, gap);
        if (!may_divide_block(g, f, first, end) || !divides_block(g, f, first, end))
            return false;
    }
    return true;
}

slong irreducible_multiplicity(const fmpz_poly_t g, const poly *f) {
    LOCAL(poly, derivative);
    LOCAL_INT(lowest);
    slong multiplicity = 0;
    /* Each step drops a term, and lowers the multiplicity of every nonzero root by one. */
    for (const poly *current = f; irreducible_divides(g, current); current = &derivative) {
        fmpz_set(lowest, &current->items[0].exponent);
        poly_euler(&derivative, current, lowest);
        multiplicity++;
    }
    return multiplicity;
}

void linear_with_root(fmpz_poly_t linear, const fmpq_t root) {
    LOCAL_INT(constant);
    fmpz_neg(constant, fmpq_numref(root));
    fmpz_poly_set_fmpz(linear, constant);
    fmpz_poly_set_coeff_fmpz(linear, 1, fmpq_denref(root));
}

bool is_rational_root(const poly *f, const fmpq_t q) {
    if (fmpq_is_zero(q) || !f->count)
        return !f->count || fmpz_sgn(&f->items[0].exponent) > 0;
    LOCAL(poly, core);
    LOCAL_DENSE(linear);
    problem ignored;
    if (!poly_core(&core, f, &ignored) || !fmpz_divisible(term_int(core.items), fmpq_numref(q)) ||
        !fmpz_divisible(term_int(LAST(core)), fmpq_denref(q)))
        return false;
    linear_with_root(linear, q);
    return irreducible_divides(linear, &core);
}
