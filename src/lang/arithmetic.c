/* Sums, products and powers. All the operands of a sum or product are taken at once, so a million
 * terms cost one sort, and a thousand factors a balanced tree of products. */
#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "lang/evaluate.h"

enum { MOST_FACTORS = 4096, LONG_SUM = 64 };

/* The operands so far: the exact ones apart from the p-adic ones. */
typedef struct {
    bool has_polynomial, has_padic;
    qp padic;
    double bits;
} tally;

static void tally_clear(tally *t) {
    qp_clear(&t->padic);
}

static bool check_finite(const scope *in, const value *v) {
    return v->kind != VALUE_INFINITY || FAIL(in->why, "inf cannot be calculated with");
}

static bool admit(const scope *in, tally *t, const value *v) {
    if (v->kind == VALUE_PADIC && t->has_padic && !fmpz_equal(&v->padic.prime, &t->padic.prime))
        return FAIL(in->why, "these p-adic numbers have different primes");
    t->has_polynomial = t->has_polynomial || v->kind == VALUE_POLYNOMIAL;
    EACH (const term, each, v->terms)
        t->bits += term_bits(each);
    return check_finite(in, v) && check_poly_size(0, t->bits, in->why);
}

static bool check_constant(const scope *in, const poly *f) {
    return poly_is_constant(f) ||
           FAIL(in->why, "a polynomial's coefficients are exact, so x cannot be combined with a "
                         "p-adic number; rational(a) gives a fraction with the digits of a");
}

value *negated(const scope *in, value *v) {
    if (!check_finite(in, v))
        return NULL;
    value *result = value_new(v->kind);
    if (v->kind == VALUE_PADIC) {
        qp_set(&result->padic, &v->padic);
        qp_negate(&result->padic);
    }
    poly_set(&result->terms, &v->terms);
    poly_negate(&result->terms);
    if (v->factors.count && v->factors.count < MOST_FACTORS) {
        const fmpz minus_one = -1;
        HELD(sign) = value_from_int(&minus_one);
        value_add_factor(result, sign, 1);
        value_add_factor(result, v, 1);
    }
    return result;
}

/* Terms c*b^n of one base b, kept as a polynomial in b. A pasted series of a million digits would
 * otherwise take a million long powers. */
typedef struct {
    poly terms;
    fmpq base;
} series;

static void series_clear(series *s) {
    poly_clear(&s->terms);
    fmpq_clear(&s->base);
}

static bool absorb_series_term(const scope *in, series *into, const syntax_node *operand) {
    const statement *s = in->statement;
    const syntax_node *power = operand;
    syntax_index factor = 0;
    if (operand->kind == SYNTAX_PRODUCT && syntax_at(s, operand->first)->next == operand->last) {
        factor = operand->first;
        power = syntax_at(s, operand->last);
    }
    if (power->kind != SYNTAX_POWER || (factor && power->inverse) || power->depth > 2 ||
        syntax_at(s, power->first)->kind != SYNTAX_NUMBER ||
        (factor && syntax_at(s, factor)->kind != SYNTAX_NUMBER))
        return false;
    HELD(base) = evaluate(in, power->first);
    HELD(exponent) = evaluate(in, power->last);
    HELD(digit) = factor ? evaluate(in, factor) : NULL;
    if (!base || !exponent || (factor && !digit) || exponent->kind != VALUE_NUMBER ||
        !value_int(exponent) || !base->terms.count ||
        (into->terms.count && !fmpq_equal(&into->base, value_rat(base))))
        return false;
    LOCAL_RAT(coefficient);
    fmpq_set_si(coefficient, operand->inverse ? -1 : 1, 1);
    if (digit)
        fmpq_mul(coefficient, coefficient, value_rat(digit));
    fmpq_set(&into->base, value_rat(base));
    poly_push(&into->terms, coefficient, value_int(exponent));
    return true;
}

static bool add_operand(const scope *in, poly *exact, tally *t, syntax_index index) {
    const syntax_node *node = syntax_at(in->statement, index);
    HELD(v) = evaluate(in, index);
    if (!v || !admit(in, t, v) ||
        !check_poly_size((double)(exact->count + v->terms.count), 0, in->why))
        return BLAME(in->why, node->where);
    EACH (const term, each, v->terms) {
        poly_push(exact, &each->coefficient, &each->exponent);
        if (node->inverse)
            fmpq_neg(&LAST(*exact)->coefficient, &each->coefficient);
    }
    if (v->kind == VALUE_PADIC) {
        LOCAL(qp, addend);
        qp_set(&addend, &v->padic);
        if (node->inverse)
            qp_negate(&addend);
        if (t->has_padic)
            qp_add(&addend, &addend, &t->padic);
        SWAP(qp, t->padic, addend);
        t->has_padic = true;
    }
    return true;
}

value *evaluate_sum(const scope *in, const syntax_node *node) {
    LOCAL(tally, t);
    LOCAL(series, powers);
    LOCAL_RAT(constant);
    HELD(sum) = value_new(VALUE_NUMBER);
    slong count = 0;
    for (syntax_index i = node->first; i; i = syntax_at(in->statement, i)->next)
        if (!(++count > LONG_SUM && absorb_series_term(in, &powers, syntax_at(in->statement, i))) &&
            !add_operand(in, &sum->terms, &t, i))
            return NULL;
    if (powers.terms.count) {
        const fmpz zero = 0;
        poly_normalise(&powers.terms);
        if (!poly_evaluate(constant, &powers.terms, &powers.base, in->why))
            return NULL;
        poly_push(&sum->terms, constant, &zero);
    }
    poly_normalise(&sum->terms);
    sum->kind = t.has_polynomial ? VALUE_POLYNOMIAL : VALUE_NUMBER;
    if (!t.has_padic)
        return check_number_bits((double)poly_height_bits(&sum->terms) - 2, in->why)
                   ? value_take(&sum)
                   : NULL;
    return check_constant(in, &sum->terms) &&
                   qp_add_rat(&t.padic, &t.padic, value_rat(sum), in->why)
               ? value_from_qp(&t.padic)
               : NULL;
}

typedef VECTOR(value_factor) operand_list;

static void operand_list_clear(operand_list *operands) {
    EACH (value_factor, operand, *operands)
        value_drop(&operand->base);
    free(operands->items);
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

static bool take_factor(const scope *in, operand_list *exact, tally *t, syntax_index index) {
    const syntax_node *node = syntax_at(in->statement, index);
    HELD(v) = evaluate(in, index);
    if (!v || !admit(in, t, v))
        return BLAME(in->why, node->where);
    if (v->kind != VALUE_PADIC) {
        if (node->inverse && !v->terms.count)
            return FAIL_AT(in->why, node->where, "division by zero");
        *PUSH(*exact) = (value_factor){value_take(&v), 1};
        return true;
    }
    LOCAL(qp, factor);
    qp_set(&factor, &v->padic);
    if (node->inverse && !qp_invert(&factor, &factor, in->why))
        return BLAME(in->why, node->where);
    if (t->has_padic)
        qp_multiply(&factor, &factor, &t->padic);
    SWAP(qp, t->padic, factor);
    return t->has_padic = true;
}

value *evaluate_product(const scope *in, const syntax_node *node) {
    LOCAL(tally, t);
    LOCAL(operand_list, top);
    LOCAL(operand_list, bottom);
    LOCAL(poly, divisor);
    for (syntax_index i = node->first; i; i = syntax_at(in->statement, i)->next)
        if (!take_factor(in, syntax_at(in->statement, i)->inverse ? &bottom : &top, &t, i))
            return NULL;
    HELD(product) = value_new(t.has_polynomial ? VALUE_POLYNOMIAL : VALUE_NUMBER);
    if (!multiply_range(&product->terms, top.items, top.count, in->why) ||
        (bottom.count && (!multiply_range(&divisor, bottom.items, bottom.count, in->why) ||
                          !poly_divide(&product->terms, &product->terms, &divisor, in->why))))
        return NULL;
    if (!t.has_padic || !product->terms.count) {
        keep_factors(product, &top, &bottom);
        return value_take(&product);
    }
    if (!check_constant(in, &product->terms))
        return NULL;
    qp_multiply_rat(&t.padic, &t.padic, value_rat(product));
    return value_from_qp(&t.padic);
}

value *evaluate_power(const scope *in, const syntax_node *node) {
    HELD(base) = evaluate(in, node->first);
    HELD(exponent) = base ? evaluate(in, node->last) : NULL;
    if (!exponent || !check_finite(in, base))
        return NULL;
    const fmpz *n = value_int(exponent);
    if (!n) {
        problem_describe(in->why, "an exponent must be an integer");
        problem_locate(in->why, syntax_at(in->statement, node->last)->where);
        return NULL;
    }
    if (base->kind == VALUE_PADIC) {
        LOCAL(qp, power);
        const fmpz one = 1;
        if (fmpz_is_zero(n))
            return value_from_int(&one);
        return qp_power(&power, &base->padic, n, in->why) ? value_from_qp(&power) : NULL;
    }
    HELD(power) = value_new(base->kind);
    if (!poly_power(&power->terms, &base->terms, n, in->why))
        return NULL;
    if (fmpz_sgn(n) > 0 && fmpz_bits(n) < 32) {
        value_factor only = {base, fmpz_get_si(n)};
        keep_factors(power, &(operand_list){&only, 1, 1}, &(operand_list){0});
    }
    return value_take(&power);
}
