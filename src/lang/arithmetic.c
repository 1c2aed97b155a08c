/* All the operands of a sum or product are taken at once, so a million terms cost one sort, and a
 * thousand factors a balanced tree of products. The exact ones are combined first, which loses no
 * digit. */
#include "lang/arithmetic.h"

#include <stdlib.h>

#include "arith/integer.h"

enum { MOST_FACTORS = 4096 };

static void tally_clear(tally *t) {
    qp_clear(&t->padic);
    inexact_poly_clear(&t->inexact);
}

static const fmpz *tally_prime(const tally *t) {
    return t->has_padic ? &t->padic.prime : t->has_inexact ? &t->inexact.prime : NULL;
}

bool check_operand(const value *v, problem *why) {
    if (v->kind == VALUE_LIST)
        return FAIL(why, "a list cannot be calculated with; L[1] is its first item, and sum(L) "
                         "adds them all");
    return v->kind != VALUE_INFINITY || FAIL(why, "inf cannot be calculated with");
}

static bool admit(tally *t, const value *v, problem *why) {
    if (value_prime(v) && tally_prime(t) && !fmpz_equal(value_prime(v), tally_prime(t)))
        return FAIL(why, "these p-adic numbers have different primes");
    t->has_polynomial = t->has_polynomial || v->kind == VALUE_POLYNOMIAL;
    const poly *terms = v->kind == VALUE_INEXACT ? &v->inexact.known : &v->terms;
    EACH (const term, each, *terms)
        t->bits += term_bits(each);
    return check_operand(v, why) && check_poly_size(0, t->bits, why);
}

value *value_negate(value *v, problem *why) {
    if (!check_operand(v, why))
        return NULL;
    HELD(result) = value_new(v->kind);
    if (v->kind == VALUE_INEXACT) {
        inexact_set(&result->inexact, &v->inexact);
        return inexact_negate(&result->inexact, why) ? value_take(&result) : NULL;
    }
    if (v->kind == VALUE_PADIC) {
        qp_set(&result->padic, &v->padic);
        qp_negate(&result->padic);
    }
    poly_set(&result->terms, &v->terms);
    poly_negate(&result->terms);
    if (v->factors.count && v->factors.count < MOST_FACTORS) {
        HELD(sign) = value_from_slong(-1);
        value_add_factor(result, sign, 1);
        value_add_factor(result, v, 1);
    }
    return value_take(&result);
}

void running_sum_clear(running_sum *sum) {
    tally_clear(&sum->seen);
    poly_clear(&sum->exact);
}

bool sum_include(running_sum *sum, const value *v, bool subtract, problem *why) {
    tally *t = &sum->seen;
    if (!admit(t, v, why) ||
        !check_poly_size((double)(sum->exact.count + v->terms.count + t->inexact.errors.count), 0,
                         why))
        return false;
    EACH (const term, each, v->terms) {
        poly_push(&sum->exact, &each->coefficient, &each->exponent);
        if (subtract)
            fmpq_neg(&LAST(sum->exact)->coefficient, &each->coefficient);
    }
    if (v->kind == VALUE_INEXACT) {
        inexact_append(&t->inexact, &v->inexact, subtract);
        t->has_inexact = true;
    } else if (v->kind == VALUE_PADIC) {
        LOCAL(qp, addend);
        qp_set(&addend, &v->padic);
        if (subtract)
            qp_negate(&addend);
        if (t->has_padic)
            qp_add(&addend, &addend, &t->padic);
        SWAP(qp, t->padic, addend);
        t->has_padic = true;
    }
    return true;
}

static value *finish_inexact_sum(running_sum *sum, problem *why) {
    tally *t = &sum->seen;
    LOCAL(inexact_poly, part);
    if (t->has_padic) {
        if (!inexact_set_qp(&part, &t->padic, why))
            return NULL;
        inexact_append(&t->inexact, &part, false);
    }
    inexact_set_poly(&part, &t->inexact.prime, &sum->exact);
    inexact_append(&t->inexact, &part, false);
    return inexact_normalise(&t->inexact, why) ? value_from_inexact(&t->inexact) : NULL;
}

value *sum_finish(running_sum *sum, problem *why) {
    tally *t = &sum->seen;
    poly_normalise(&sum->exact);
    if (t->has_inexact || (t->has_padic && !poly_is_constant(&sum->exact)))
        return finish_inexact_sum(sum, why);
    HELD(exact) = value_new(t->has_polynomial ? VALUE_POLYNOMIAL : VALUE_NUMBER);
    poly_move(&exact->terms, &sum->exact);
    if (t->has_padic)
        return qp_add_rat(&t->padic, &t->padic, value_rat(exact), why) ? value_from_qp(&t->padic)
                                                                       : NULL;
    return check_number_bits((double)poly_height_bits(&exact->terms) - 2, why) ? value_take(&exact)
                                                                               : NULL;
}

value *value_add(const value *a, const value *b, bool subtract, problem *why) {
    LOCAL(running_sum, sum);
    return sum_include(&sum, a, false, why) && sum_include(&sum, b, subtract, why)
               ? sum_finish(&sum, why)
               : NULL;
}

static void operand_list_clear(operand_list *operands) {
    EACH (value_factor, operand, *operands)
        value_drop(&operand->base);
    free(operands->items);
}

void running_product_clear(running_product *product) {
    tally_clear(&product->seen);
    operand_list_clear(&product->top);
    operand_list_clear(&product->bottom);
    operand_list_clear(&product->inexact_divisors);
}

static bool multiply_range(poly *product, const value_factor *first, slong count, problem *why) {
    if (count == 2)
        return poly_multiply(product, &first[0].base->terms, &first[1].base->terms, why);
    if (count <= 1) {
        if (count)
            poly_set(product, &first->base->terms);
        else
            poly_push_small(product, 1, 0);
        return true;
    }
    LOCAL(poly, right);
    return multiply_range(product, first, count / 2, why) &&
           multiply_range(&right, first + count / 2, count - count / 2, why) &&
           poly_multiply(product, product, &right, why);
}

/* Factors are kept where they can help: for a polynomial of several terms that is divided by single
 * terms at most, and for a long integer. */
static void keep_factors(value *product, const operand_list *top, const operand_list *bottom) {
    slong count = 0, sums = 0;
    bool usable = product->terms.count > 1 || (value_int(product) && !bottom->count &&
                                               fmpz_bits(value_int(product)) > FLINT_BITS);
    EACH (const value_factor, operand, *top) {
        count += max_slong(operand->base->factors.count, 1);
        sums += operand->base->terms.count > 1 ? operand->power : 0;
        usable = usable && (product->terms.count > 1 || value_int(operand->base));
        sums += operand->base->kind == VALUE_POLYNOMIAL && operand->base->factors.count;
    }
    EACH (const value_factor, operand, *bottom) {
        count += max_slong(operand->base->factors.count, 1);
        usable = usable && operand->base->terms.count == 1;
    }
    if (!usable || count > MOST_FACTORS || sums == 1)
        return;
    EACH (const value_factor, operand, *top)
        value_add_factor(product, operand->base, operand->power);
    EACH (const value_factor, operand, *bottom)
        value_add_factor(product, operand->base, -1);
}

static bool include_inexact(running_product *product, value *v, bool divide, problem *why) {
    tally *t = &product->seen;
    if (!t->has_inexact) {
        fmpz_set(&t->inexact.prime, &v->inexact.prime);
        poly_push_small(&t->inexact.known, 1, 0);
        t->has_inexact = true;
    }
    if (divide)
        *PUSH(product->inexact_divisors) = (value_factor){value_keep(v), 1};
    return divide || inexact_multiply(&t->inexact, &t->inexact, &v->inexact, why);
}

bool product_include(running_product *product, value *v, bool divide, problem *why) {
    tally *t = &product->seen;
    if (!admit(t, v, why))
        return false;
    if (v->kind == VALUE_INEXACT)
        return include_inexact(product, v, divide, why);
    if (v->kind != VALUE_PADIC) {
        if (divide && !v->terms.count)
            return FAIL(why, "division by zero");
        operand_list *side = divide ? &product->bottom : &product->top;
        *PUSH(*side) = (value_factor){value_keep(v), 1};
        return true;
    }
    LOCAL(qp, factor);
    qp_set(&factor, &v->padic);
    if (divide && !qp_invert(&factor, &factor, why))
        return false;
    if (t->has_padic)
        qp_multiply(&factor, &factor, &t->padic);
    SWAP(qp, t->padic, factor);
    return t->has_padic = true;
}

static value *finish_inexact_product(running_product *product, const poly *exact, problem *why) {
    const tally *t = &product->seen;
    LOCAL(inexact_poly, whole);
    LOCAL(inexact_poly, number);
    inexact_set_poly(&whole, tally_prime(t), exact);
    if (t->has_inexact && !inexact_multiply(&whole, &whole, &t->inexact, why))
        return NULL;
    if (t->has_padic && (!inexact_set_qp(&number, &t->padic, why) ||
                         !inexact_multiply(&whole, &whole, &number, why)))
        return NULL;
    EACH (const value_factor, divisor, product->inexact_divisors)
        if (!inexact_divide(&whole, &whole, &divisor->base->inexact, why))
            return NULL;
    return value_from_inexact(&whole);
}

value *product_finish(running_product *product, problem *why) {
    tally *t = &product->seen;
    const operand_list *top = &product->top, *bottom = &product->bottom;
    LOCAL(poly, divisor);
    HELD(exact) = value_new(t->has_polynomial ? VALUE_POLYNOMIAL : VALUE_NUMBER);
    if (!multiply_range(&exact->terms, top->items, top->count, why) ||
        (bottom->count && (!multiply_range(&divisor, bottom->items, bottom->count, why) ||
                           !poly_divide(&exact->terms, &exact->terms, &divisor, why))))
        return NULL;
    if (t->has_inexact || (t->has_padic && !value_rat(exact)))
        return finish_inexact_product(product, &exact->terms, why);
    if (!t->has_padic || !exact->terms.count) {
        keep_factors(exact, top, bottom);
        return value_take(&exact);
    }
    qp_multiply_rat(&t->padic, &t->padic, value_rat(exact));
    return value_from_qp(&t->padic);
}

value *value_multiply(value *a, value *b, bool divide, problem *why) {
    LOCAL(running_product, product);
    return product_include(&product, a, false, why) && product_include(&product, b, divide, why)
               ? product_finish(&product, why)
               : NULL;
}

value *value_power(value *base, const fmpz_t exponent, problem *why) {
    if (!check_operand(base, why))
        return NULL;
    if (base->kind == VALUE_INEXACT) {
        LOCAL(inexact_poly, power);
        return inexact_power(&power, &base->inexact, exponent, why) ? value_from_inexact(&power)
                                                                    : NULL;
    }
    if (base->kind == VALUE_PADIC) {
        LOCAL(qp, power);
        if (fmpz_is_zero(exponent))
            return value_from_slong(1);
        return qp_power(&power, &base->padic, exponent, why) ? value_from_qp(&power) : NULL;
    }
    HELD(power) = value_new(base->kind);
    if (!poly_power(&power->terms, &base->terms, exponent, why))
        return NULL;
    if (fmpz_sgn(exponent) > 0 && fmpz_bits(exponent) < 32) {
        value_factor only = {base, fmpz_get_si(exponent)};
        keep_factors(power, &(operand_list){&only, 1, 1}, &(operand_list){0});
    }
    return value_take(&power);
}
