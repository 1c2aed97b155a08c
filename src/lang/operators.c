/* Sums, products and powers as they are typed. */
#include "lang/operators.h"

#include "lang/arithmetic.h"
#include "lang/functions/radical.h"

enum { LONG_SUM = 64 };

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

static bool absorb_series_term(const scope *in, series *into, const syntax_node *operand,
                               evaluator *value_of) {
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
    HELD(base) = value_of(in, power->first);
    HELD(exponent) = value_of(in, power->last);
    HELD(digit) = factor ? value_of(in, factor) : NULL;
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

static bool add_operand(const scope *in, running_sum *sum, syntax_index index,
                        evaluator *value_of) {
    const syntax_node *node = syntax_at(in->statement, index);
    HELD(v) = value_of(in, index);
    return (v && sum_include(sum, v, node->inverse, in->why)) || BLAME(in->why, node->where);
}

value *evaluate_sum(const scope *in, const syntax_node *node, evaluator *value_of) {
    LOCAL(running_sum, sum);
    LOCAL(series, powers);
    LOCAL_RAT(constant);
    slong count = 0;
    for (syntax_index i = node->first; i; i = syntax_at(in->statement, i)->next)
        if (!(++count > LONG_SUM &&
              absorb_series_term(in, &powers, syntax_at(in->statement, i), value_of)) &&
            !add_operand(in, &sum, i, value_of))
            return NULL;
    if (powers.terms.count) {
        const fmpz zero = 0;
        poly_normalise(&powers.terms);
        if (!poly_evaluate(constant, &powers.terms, &powers.base, in->why))
            return NULL;
        poly_push(&sum.exact, constant, &zero);
    }
    return sum_finish(&sum, in->why);
}

/* The bracket of deriv(f)(2) is a factor, though it looks like a point. */
static void note_bracket(const scope *in, const syntax_node *call, const syntax_node *next) {
    if (call->kind == SYNTAX_APPLICATION && !call->closed && next->closed &&
        in->statement->source[call->where.end] == '(')
        leave_note(
            in,
            "the bracket after %.*s is a factor; for the value at a point, use subst(%.*s, x, ...)",
            SPAN_TEXT(in->statement, call->where), SPAN_TEXT(in->statement, call->where));
}

value *evaluate_product(const scope *in, const syntax_node *node, evaluator *value_of) {
    LOCAL(running_product, product);
    const syntax_node *last_polynomial = NULL;
    for (syntax_index i = node->first; i; i = syntax_at(in->statement, i)->next) {
        const syntax_node *operand = syntax_at(in->statement, i);
        HELD(v) = value_of(in, i);
        if (!v || !product_include(&product, v, operand->inverse, in->why)) {
            problem_locate(in->why, operand->where);
            return NULL;
        }
        if (last_polynomial && !value_is_polynomial(v))
            note_bracket(in, last_polynomial, operand);
        last_polynomial = value_is_polynomial(v) ? operand : NULL;
    }
    return product_finish(&product, in->why);
}

value *evaluate_power(const scope *in, const syntax_node *node, evaluator *value_of) {
    HELD(base) = value_of(in, node->first);
    HELD(exponent) = base ? value_of(in, node->last) : NULL;
    if (!exponent || !check_operand(base, in->why))
        return NULL;
    if (value_int(exponent))
        return value_power(base, value_int(exponent), in->why);
    return check_operand(exponent, in->why) ? fractional_power(in, base, exponent) : NULL;
}
