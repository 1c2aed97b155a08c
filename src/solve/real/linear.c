/* A rational root is a root modulo every prime. So where a sample of the residues modulo a prime
 * above twice the degree holds several roots, all are found, lifted to a word and read as
 * fractions. Each is proved by an exact division, so a root that is missed costs only time. */
#include "solve/real/linear.h"

#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

enum { LEAST_DEGREE = 8, SAMPLES = 64, LEAST_HITS = 3, LEAST_SHARE = 8 };

/* f modulo the highest power of a prime that fits a word. */
typedef struct {
    nmod_poly_t low, high, slope; /* f modulo p; f and f' modulo the power */
    slong digits;
} reduction;

static bool has_many_roots(const nmod_poly_t f) {
    ulong p = f->mod.n, step = p * 618 / 1000; /* the golden ratio spreads the sample evenly */
    slong hits = 0;
    for (ulong i = 1; i <= SAMPLES && hits < LEAST_HITS; i++)
        hits += !nmod_poly_evaluate_nmod(f, i * step % p);
    return hits == LEAST_HITS;
}

static bool lift_to_fraction(fmpq_t q, const reduction *r, ulong root) {
    const nmod_t mod = r->high->mod;
    for (slong known = 1; known < r->digits; known *= 2) {
        ulong value = nmod_poly_evaluate_nmod(r->high, root), inverse;
        if (!value)
            break;
        if (n_gcdinv(&inverse, nmod_poly_evaluate_nmod(r->slope, root), mod.n) != 1)
            return false;
        root = nmod_sub(root, nmod_mul(value, inverse, mod), mod);
    }
    LOCAL_INT(residue);
    LOCAL_INT(modulus);
    fmpz_set_ui(residue, root);
    fmpz_set_ui(modulus, mod.n);
    return fmpq_reconstruct_fmpz(q, residue, modulus) && !fmpq_is_zero(q);
}

/* Synthetic division by bx - a. `spare` is working space. */
static bool divide_out(fmpz_poly_t f, fmpz_poly_t spare, const fmpq_t q) {
    const fmpz *a = fmpq_numref(q), *b = fmpq_denref(q);
    slong degree = f->length - 1;
    if (!fmpz_divisible(f->coeffs, a))
        return false;
    LOCAL_INT(left);
    fmpz_poly_fit_length(spare, degree + 1);
    _fmpz_poly_set_length(spare, degree + 1);
    fmpz_set(spare->coeffs + degree - 1, f->coeffs + degree);
    for (slong i = degree - 1; i >= 0; i--) {
        fmpz *next = i ? spare->coeffs + i - 1 : left;
        if (!fmpz_is_one(b))
            fmpz_tdiv_qr(spare->coeffs + i, left, spare->coeffs + i, b);
        if (!fmpz_is_zero(left))
            return false;
        fmpz_mul(next, spare->coeffs + i, a);
        fmpz_add(next, next, f->coeffs + i);
    }
    if (!fmpz_is_zero(left))
        return false;
    _fmpz_poly_set_length(spare, degree);
    fmpz_poly_swap(f, spare);
    return true;
}

static void split_at_prime(factor_list *factors, fmpz_poly_t f, reduction *r) {
    LOCAL_DENSE(spare);
    LOCAL_RAT(q);
    fmpz_poly_get_nmod_poly(r->high, f);
    nmod_poly_derivative(r->slope, r->high);
    for (ulong root = 0; root < r->low->mod.n && f->length > 1; root++) {
        if (nmod_poly_evaluate_nmod(r->low, root) || !lift_to_fraction(q, r, root) ||
            !divide_out(f, spare, q))
            continue;
        poly_factor *factor = PUSH(*factors);
        factor->multiplicity = 1;
        poly_push_small(&factor->base, -fmpz_get_si(fmpq_numref(q)), 0);
        poly_push_small(&factor->base, fmpz_get_si(fmpq_denref(q)), 1);
    }
}

/* Roots that meet modulo one prime are left for the next. */
void split_linear_factors(factor_list *factors, fmpz_poly_t f) {
    ulong p = 2 * (ulong)f->length;
    for (slong degree = f->length - 1; degree >= LEAST_DEGREE; degree = f->length - 1) {
        reduction r = {.digits = 1};
        do
            p = n_nextprime(p, 1);
        while (!fmpz_fdiv_ui(f->coeffs + degree, p));
        ulong power = p;
        for (; power <= UWORD_MAX / 2 / p; r.digits++)
            power *= p;
        nmod_poly_init(r.low, p);
        nmod_poly_init(r.high, power);
        nmod_poly_init(r.slope, power);
        fmpz_poly_get_nmod_poly(r.low, f);
        if (has_many_roots(r.low))
            split_at_prime(factors, f, &r);
        nmod_poly_clear(r.low);
        nmod_poly_clear(r.high);
        nmod_poly_clear(r.slope);
        if (degree - (f->length - 1) <= degree / LEAST_SHARE)
            return;
    }
}
