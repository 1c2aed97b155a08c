/* a % m. The modulus is carried down into the sums, products and powers of a, so that 3^(10^30) is
 * never formed. Where a part has no remainder, as the thirds in 1/3 + 2/3 modulo 3, the whole is
 * worked out exactly first. */
#include "arith/integer.h"
#include "arith/poly/remainder.h"
#include "lang/arithmetic.h"
#include "lang/operators.h"

typedef struct {
    bool has_polynomial;
    bool is_hopeless; /* a part has no value, so no other way of reducing can help */
    pin deepest;      /* of the parts worked out, so that a second try does not nest its cost */
} findings;

static void findings_clear(findings *found) {
    value_drop(&found->deepest.held);
}

typedef struct {
    const scope *in;
    const poly *modulus;
    findings *found;
    evaluator *value_of;
} reduction;

static value *evaluate_part(const reduction *by, syntax_index index) {
    pin *deepest = &by->found->deepest;
    scope in = *by->in;
    in.pins = deepest->held ? deepest : in.pins;
    value *v = by->found->is_hopeless ? NULL : by->value_of(&in, index);
    by->found->is_hopeless = !v;
    if (v && (!deepest->held || syntax_at(in.statement, index)->depth >
                                    syntax_at(in.statement, deepest->index)->depth)) {
        value_drop(&deepest->held);
        *deepest = (pin){index, value_keep(v), by->in->pins};
    }
    return v;
}

static bool reduce(poly *out, const reduction *by, syntax_index index);

/* Its digits settle it modulo a power of its prime, if there are enough. */
static bool reduce_padic(poly *out, const qp *a, const poly *m, problem *why) {
    LOCAL_INT(rest);
    LOCAL_INT(known);
    LOCAL_RAT(digits);
    const fmpz zero = 0;
    slong wanted = poly_is_constant(m) ? fmpz_remove(rest, term_int(m->items), &a->prime) : 0;
    if (!fmpz_is_one(rest))
        return FAIL(why, "a p-adic number has a remainder only modulo a power of its prime");
    qp_precision(known, a);
    if (fmpz_cmp_si(known, wanted) < 0)
        return FAIL(why, "too few digits of this p-adic number are known for that modulus");
    poly_clear(out);
    if (fmpz_cmp_si(&a->valuation, wanted) >= 0)
        return true;
    fmpq_set_fmpz(digits, &a->unit);
    if (!rat_shift(digits, &a->prime, &a->valuation, why))
        return false;
    poly_push(out, digits, &zero);
    return poly_remainder(out, out, m, why);
}

/* The known part stands for f if every error has the remainder 0. */
static bool reduce_inexact(poly *out, const inexact_poly *f, const poly *m, problem *why) {
    if (!poly_is_constant(m))
        return FAIL(why, "a remainder by a polynomial needs exact coefficients");
    EACH (const error_term, e, f->errors) {
        LOCAL(qp, error);
        qp_set_unit(&error, &f->prime, &(fmpz){0}, e->precision, 0);
        if (!reduce_padic(out, &error, m, why))
            return false;
    }
    return poly_remainder(out, &f->known, m, why);
}

static bool reduce_exactly(poly *out, const reduction *by, syntax_index index) {
    problem *why = by->in->why;
    HELD(v) = evaluate_part(by, index);
    if (!v || !check_operand(v, why))
        return false;
    by->found->has_polynomial |= v->kind == VALUE_POLYNOMIAL || v->kind == VALUE_INEXACT;
    if (v->kind == VALUE_INEXACT)
        return reduce_inexact(out, &v->inexact, by->modulus, why);
    return v->kind == VALUE_PADIC ? reduce_padic(out, &v->padic, by->modulus, why)
                                  : poly_remainder(out, &v->terms, by->modulus, why);
}

static void append_terms(poly *sum, const poly *part) {
    EACH (const term, t, *part)
        poly_push(sum, &t->coefficient, &t->exponent);
}

static bool reduce_sum(poly *out, const reduction *by, const syntax_node *node) {
    const statement *s = by->in->statement;
    LOCAL(poly, part);
    for (syntax_index i = node->first; i; i = syntax_at(s, i)->next) {
        if (!reduce(&part, by, i) ||
            !check_poly_size((double)(out->count + part.count), 0, by->in->why))
            return false;
        if (node->kind == SYNTAX_NEGATION || syntax_at(s, i)->inverse)
            poly_negate(&part);
        append_terms(out, &part);
    }
    poly_normalise(out);
    return poly_remainder(out, out, by->modulus, by->in->why);
}

/* Of the factors alone, or with the divisors too. */
static bool reduce_factors(poly *out, const reduction *by, const syntax_node *node, bool divide) {
    const statement *s = by->in->statement;
    const fmpz minus_one = -1;
    LOCAL(poly, part);
    poly_clear(out);
    poly_push_small(out, 1, 0);
    for (syntax_index i = node->first; i; i = syntax_at(s, i)->next) {
        bool inverse = syntax_at(s, i)->inverse;
        if (inverse && !divide)
            continue;
        if (!reduce(&part, by, i) ||
            (inverse && !remainder_power(&part, &part, &minus_one, by->modulus, by->in->why)) ||
            !remainder_multiply(out, out, &part, by->modulus, by->in->why))
            return false;
    }
    return true;
}

/* n/d modulo m, from n modulo m d: (10^(10^20) - 1)/9 modulo 9. */
static bool reduce_quotient(poly *out, const reduction *by, const syntax_node *node) {
    const statement *s = by->in->statement;
    LOCAL(poly, divisor);
    LOCAL(poly, wider);
    poly_push_small(&divisor, 1, 0);
    for (syntax_index i = node->first; i; i = syntax_at(s, i)->next) {
        if (!syntax_at(s, i)->inverse)
            continue;
        HELD(d) = evaluate_part(by, i);
        if (!d || d->kind != VALUE_NUMBER || !value_int(d) || !d->terms.count ||
            !poly_multiply(&divisor, &divisor, &d->terms, by->in->why))
            return false;
    }
    if (!poly_multiply(&wider, &divisor, by->modulus, by->in->why))
        return false;
    fmpq_abs(&wider.items->coefficient, &wider.items->coefficient);
    return reduce_factors(out, &(reduction){by->in, &wider, by->found, by->value_of}, node,
                          false) &&
           poly_divide(out, out, &divisor, by->in->why) &&
           poly_remainder(out, out, by->modulus, by->in->why);
}

static bool reduce_power(poly *out, const reduction *by, const syntax_node *node) {
    HELD(exponent) = evaluate_part(by, node->last);
    return exponent && value_int(exponent) && reduce(out, by, node->first) &&
           remainder_power(out, out, value_int(exponent), by->modulus, by->in->why);
}

/* f(a), for a polynomial that has a name. The remainder of a settles it only if each coefficient
 * has one: 2/2 and 6/2 differ modulo 4. */
static bool reduce_application(poly *out, const reduction *by, const syntax_node *node) {
    const statement *s = by->in->statement;
    const syntax_node *callee = syntax_at(s, node->first), *list = syntax_at(s, node->last);
    const value *f = callee->kind != SYNTAX_NAME
                         ? NULL
                         : session_lookup(by->in->session, s->source + callee->where.start,
                                          (size_t)(callee->where.end - callee->where.start));
    LOCAL(poly, point);
    LOCAL(poly, power);
    LOCAL(poly, coefficient);
    const fmpz zero = 0;
    if (!f || f->kind != VALUE_POLYNOMIAL || !list->first || list->first != list->last ||
        !reduce(&point, by, list->first) || (poly_is_constant(by->modulus) && point.count > 1))
        return false;
    EACH (const term, t, f->terms) {
        poly_clear(&coefficient);
        poly_push(&coefficient, &t->coefficient, &zero);
        if (!poly_remainder(&coefficient, &coefficient, by->modulus, by->in->why) ||
            !remainder_power(&power, &point, &t->exponent, by->modulus, by->in->why) ||
            !remainder_multiply(&power, &power, &coefficient, by->modulus, by->in->why))
            return false;
        append_terms(out, &power);
    }
    poly_normalise(out);
    return poly_remainder(out, out, by->modulus, by->in->why);
}

static bool has_divisor(const statement *s, const syntax_node *node) {
    for (syntax_index i = node->first; i; i = syntax_at(s, i)->next)
        if (syntax_at(s, i)->inverse)
            return true;
    return false;
}

/* Each level may try its parts twice, so only a shallow quotient is tried again. */
enum { MOST_RETRIED_DEPTH = 12 };

static bool reduce_by_parts(poly *out, const reduction *by, const syntax_node *node) {
    switch (node->kind) {
    case SYNTAX_SUM:
    case SYNTAX_NEGATION:
        return reduce_sum(out, by, node);
    case SYNTAX_PRODUCT:
        return reduce_factors(out, by, node, true) ||
               (node->depth <= MOST_RETRIED_DEPTH && poly_is_constant(by->modulus) &&
                has_divisor(by->in->statement, node) && reduce_quotient(out, by, node));
    case SYNTAX_POWER:
        return reduce_power(out, by, node);
    default:
        return node->kind == SYNTAX_APPLICATION && reduce_application(out, by, node);
    }
}

/* Sums and products of remainders are remainders; only the rest is worked out exactly here. */
static bool reduce(poly *out, const reduction *by, syntax_index index) {
    const syntax_node *node = syntax_at(by->in->statement, index);
    poly_clear(out);
    if (reduce_by_parts(out, by, node))
        return true;
    bool is_plain = node->kind != SYNTAX_SUM && node->kind != SYNTAX_NEGATION &&
                    node->kind != SYNTAX_PRODUCT && node->kind != SYNTAX_POWER;
    return (is_plain || node->depth <= MOST_RETRIED_DEPTH) && reduce_exactly(out, by, index);
}

static bool read_modulus(poly *m, const value *given, problem *why) {
    if (value_is_exact(given) && !given->terms.count)
        return FAIL(why, "division by zero");
    if (value_rat(given) ? !value_int(given)
                         : !value_is_exact(given) || fmpz_sgn(&given->terms.items->exponent) < 0)
        return FAIL(why, "a modulus is a whole number, or a polynomial without negative exponents");
    poly_set(m, &given->terms);
    if (fmpq_sgn(&LAST(*m)->coefficient) < 0)
        poly_negate(m);
    return true;
}

value *evaluate_remainder(const scope *in, const syntax_node *node, evaluator *value_of) {
    LOCAL(poly, m);
    HELD(given) = value_of(in, node->last);
    if (!given || !read_modulus(&m, given, in->why)) {
        problem_locate(in->why, syntax_at(in->statement, node->last)->where);
        return NULL;
    }
    LOCAL(findings, found);
    const reduction by = {in, &m, &found, value_of};
    HELD(result) = value_new(VALUE_NUMBER);
    bool is_deep = syntax_at(in->statement, node->first)->depth > MOST_RETRIED_DEPTH;
    if (!reduce(&result->terms, &by, node->first) &&
        !(is_deep && reduce_exactly(&result->terms, &by, node->first)))
        return NULL;
    result->kind = found.has_polynomial ? VALUE_POLYNOMIAL : VALUE_NUMBER;
    return value_take(&result);
}
