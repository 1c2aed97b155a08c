/* Products, powers and substitution. The known parts multiply exactly. The errors multiply as
 * polynomials do, with + in the place of * and min in the place of +. */
#include <math.h>

#include "arith/inexact/inexact.h"
#include "arith/integer.h"
#include "base/limits.h"

/* Both are normalised, and so is the result. Empties `b`. */
static void merge_errors(error_list *a, error_list *b) {
    LOCAL(error_list, merged);
    for (slong i = 0, j = 0; i < a->count || j < b->count;) {
        int order = i == a->count   ? 1
                    : j == b->count ? -1
                                    : fmpz_cmp(&a->items[i].exponent, &b->items[j].exponent);
        error_term *e = PUSH(merged);
        error_term *next = order <= 0 ? &a->items[i++] : &b->items[j++];
        SWAP(error_term, *e, *next);
        if (!order)
            e->precision = min_slong(e->precision, b->items[j++].precision);
    }
    SWAP(error_list, *a, merged);
    error_list_clear(b);
}

/* Halving the errors keeps the merged lists short, whether the product is sparse or dense. */
static bool spread_errors(error_list *product, const error_term *first, slong count,
                          const error_list *sizes, problem *why) {
    if (count <= 1) {
        for (slong i = 0; count && i < sizes->count; i++) {
            error_term *e = PUSH(*product);
            fmpz_add(&e->exponent, &first->exponent, &sizes->items[i].exponent);
            e->precision = first->precision + sizes->items[i].precision;
        }
        return true;
    }
    LOCAL(error_list, high);
    if (!spread_errors(product, first, count / 2, sizes, why) ||
        !spread_errors(&high, first + count / 2, count - count / 2, sizes, why))
        return false;
    merge_errors(product, &high);
    return check_poly_size((double)product->count, 0, why);
}

static bool check_pairs(double pairs, problem *why) {
    return pairs <= LIMIT_TERM_PRODUCTS ||
           FAIL(why, "this could pass the limit of %ld products of terms", LIMIT_TERM_PRODUCTS);
}

static bool check_exponents(const error_list *terms, double more_bits, problem *why) {
    double bits = terms->count ? (double)FLINT_MAX(fmpz_bits(&terms->items->exponent),
                                                   fmpz_bits(&LAST(*terms)->exponent))
                               : 0;
    return bits + more_bits <= LIMIT_EXPONENT_BITS ||
           FAIL(why, "the exponent is past the limit of %ld bits", LIMIT_EXPONENT_BITS);
}

bool inexact_multiply(inexact_poly *product, const inexact_poly *f, const inexact_poly *g,
                      problem *why) {
    LOCAL(inexact_poly, result);
    LOCAL(error_list, f_sizes);
    LOCAL(error_list, g_sizes);
    LOCAL(error_list, from_g);
    inexact_sizes(&f_sizes, f);
    inexact_sizes(&g_sizes, g);
    fmpz_set(&result.prime, &f->prime);
    if (!check_pairs((double)(f->errors.count * g_sizes.count + g->errors.count * f_sizes.count),
                     why) ||
        !poly_multiply(&result.known, &f->known, &g->known, why) ||
        !spread_errors(&result.errors, f->errors.items, f->errors.count, &g_sizes, why) ||
        !spread_errors(&from_g, g->errors.items, g->errors.count, &f_sizes, why))
        return false;
    merge_errors(&result.errors, &from_g);
    if (!check_exponents(&result.errors, 0, why) || !inexact_normalise(&result, why))
        return false;
    inexact_move(product, &result);
    return true;
}

/* f is a single inexact term. A power of a number may gain digits, which products would not. */
static bool power_of_term(inexact_poly *power, const inexact_poly *f, const fmpz_t exponent,
                          problem *why) {
    LOCAL(qp, coefficient);
    LOCAL_INT(degree);
    inexact_coefficient(&coefficient, f, &f->errors.items->exponent);
    fmpz_mul(degree, &f->errors.items->exponent, exponent);
    if (!qp_power(&coefficient, &coefficient, exponent, why) ||
        !inexact_set_qp(power, &coefficient, why))
        return false;
    EACH (term, t, power->known)
        fmpz_set(&t->exponent, degree);
    fmpz_set(&power->errors.items->exponent, degree);
    return check_exponents(&power->errors, 0, why);
}

/* Refuses at once a power whose last squaring would be refused. */
static bool check_power(const error_list *terms, const fmpz_t exponent, problem *why) {
    LOCAL_INT(stride);
    LOCAL_INT(gap);
    EACH (const error_term, e, *terms) {
        fmpz_sub(gap, &e->exponent, &terms->items->exponent);
        fmpz_gcd(stride, stride, gap);
    }
    fmpz_divexact(gap, gap, stride);
    double half = exp2(fmin(int_log2(exponent), 64)) / 2, monomials = 1;
    for (slong i = 1; i < terms->count && monomials <= LIMIT_TERMS; i++)
        monomials *= (half + (double)i) / (double)i;
    double count = fmin(monomials, half * exp2(fmin(int_log2(gap), 64)) + 1);
    return check_pairs(2 * count * count, why) && check_exponents(terms, int_log2(exponent), why);
}

bool inexact_power(inexact_poly *power, const inexact_poly *f, const fmpz_t exponent,
                   problem *why) {
    LOCAL(inexact_poly, result);
    LOCAL(error_list, terms);
    inexact_sizes(&terms, f);
    inexact_set(&result, f);
    if (!f->errors.count || fmpz_is_zero(exponent)) {
        error_list_clear(&result.errors);
        if (!poly_power(&result.known, &f->known, exponent, why))
            return false;
    } else if (terms.count == 1) {
        if (!power_of_term(&result, f, exponent, why))
            return false;
    } else if (fmpz_sgn(exponent) < 0) {
        return FAIL(why, "a negative power of a sum is not a polynomial");
    } else if (!fmpz_is_one(exponent)) {
        if (!check_power(&terms, exponent, why))
            return false;
        for (slong bit = (slong)fmpz_bits(exponent) - 2; bit >= 0; bit--)
            if (!inexact_multiply(&result, &result, &result, why) ||
                (fmpz_tstbit(exponent, (ulong)bit) && !inexact_multiply(&result, &result, f, why)))
                return false;
    }
    inexact_move(power, &result);
    return true;
}

bool inexact_divide(inexact_poly *quotient, const inexact_poly *f, const inexact_poly *g,
                    problem *why) {
    LOCAL(error_list, terms);
    LOCAL(inexact_poly, inverse);
    const fmpz minus_one = -1;
    inexact_sizes(&terms, g);
    if (!terms.count)
        return FAIL(why, "division by zero");
    if (terms.count > 1)
        return FAIL(why,
                    "with p-adic coefficients only a single term can divide, as no digits show "
                    "that a remainder is zero; in an equation, multiply through");
    return inexact_power(&inverse, g, &minus_one, why) &&
           inexact_multiply(quotient, f, &inverse, why);
}

/* The sum of c * g^(a - a_first) over `count` terms of f, by halves. */
static bool substitute(inexact_poly *sum, const inexact_poly *f, const error_term *first,
                       slong count, const inexact_poly *g, problem *why) {
    if (count == 1) {
        const fmpz zero = 0;
        const error_term *e = error_list_find(&f->errors, &first->exponent);
        fmpz_set(&sum->prime, &f->prime);
        poly_push(&sum->known, inexact_known(f, &first->exponent), &zero);
        if (e)
            error_list_push(&sum->errors, &zero, e->precision);
        return true;
    }
    const error_term *middle = first + count / 2;
    LOCAL(inexact_poly, high);
    LOCAL(inexact_poly, power);
    LOCAL_INT(gap);
    fmpz_sub(gap, &middle->exponent, &first->exponent);
    return inexact_power(&power, g, gap, why) && substitute(sum, f, first, count / 2, g, why) &&
           substitute(&high, f, middle, count - count / 2, g, why) &&
           inexact_multiply(&high, &high, &power, why) && inexact_add(sum, sum, &high, why);
}

bool inexact_compose(inexact_poly *composition, const inexact_poly *f, const inexact_poly *g,
                     problem *why) {
    LOCAL(inexact_poly, result);
    LOCAL(inexact_poly, power);
    LOCAL(error_list, terms);
    inexact_sizes(&terms, f);
    fmpz_set(&result.prime, &f->prime);
    if (terms.count && (!inexact_power(&power, g, &terms.items->exponent, why) ||
                        !substitute(&result, f, terms.items, terms.count, g, why) ||
                        !inexact_multiply(&result, &result, &power, why)))
        return false;
    inexact_move(composition, &result);
    return true;
}
