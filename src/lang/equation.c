/* What a command takes as its polynomial: an expression or an equation. If it divides by
 * polynomials, it is put over one denominator, and the numerator loses every factor that it shares
 * with a divisor: at a root of one the equation has no meaning. */
#include "lang/equation.h"

#include "lang/arithmetic.h"

enum { SMALL_BITS = 1 << 15, SMALL_DEGREE_BITS = 6 };

static value *evaluate_side(const scope *in, syntax_index index) {
    HELD(v) = evaluate(in, index);
    if (!v || (v->kind != VALUE_LIST && v->kind != VALUE_INFINITY))
        return value_take(&v);
    problem_describe(
        in->why, "a polynomial is needed here%s",
        v->kind == VALUE_LIST ? ", not a list; for each in turn, begin with: for f in L:" : "");
    problem_locate(in->why, syntax_at(in->statement, index)->where);
    return NULL;
}

value *evaluate_equation(const scope *in, syntax_index index) {
    const syntax_node *node = syntax_at(in->statement, index);
    if (node->kind != SYNTAX_EQUATION || pinned_value(in, index))
        return evaluate_side(in, index);
    HELD(left) = evaluate_side(in, node->first);
    HELD(right) = left ? evaluate_side(in, node->last) : NULL;
    if (!right)
        return NULL;
    if (value_is_exact(right) && !right->terms.count)
        return value_take(&left);
    if (value_is_exact(left) && !left->terms.count)
        return value_negate(right, in->why);
    value *difference = value_add(left, right, true, in->why);
    if (difference && difference->kind == VALUE_NUMBER)
        difference->kind = VALUE_POLYNOMIAL;
    return difference;
}

value *evaluate_polynomial(const scope *in, syntax_index index) {
    HELD(v) = evaluate_equation(in, index);
    if (!v || value_is_exact(v))
        return value_take(&v);
    problem_describe(in->why, "a polynomial with exact coefficients is needed here");
    problem_locate(in->why, syntax_at(in->statement, index)->where);
    return NULL;
}

/* Either part may have negative exponents. */
typedef struct {
    poly top, bottom;
} fraction;

static void fraction_clear(fraction *q) {
    poly_clear(&q->top);
    poly_clear(&q->bottom);
}

typedef struct {
    const scope *in;
    factor_list divisors; /* without their powers of x */
    bool excludes_zero;
} clearing;

static void clearing_clear(clearing *c) {
    factor_list_clear(&c->divisors);
}

static bool invert(fraction *q, clearing *c) {
    if (!q->top.count)
        return FAIL(c->in->why, "division by zero");
    c->excludes_zero = c->excludes_zero || fmpz_sgn(&q->top.items->exponent) > 0;
    if (q->top.count > 1) {
        factor_list_push(&c->divisors, &q->top, 1);
        poly_strip_x(&LAST(c->divisors)->base);
    }
    SWAP(poly, q->top, q->bottom);
    return true;
}

static bool add(fraction *sum, fraction *part, problem *why) {
    if (!poly_equal(&sum->bottom, &part->bottom) &&
        (!poly_multiply(&part->top, &part->top, &sum->bottom, why) ||
         !poly_multiply(&sum->top, &sum->top, &part->bottom, why) ||
         !poly_multiply(&sum->bottom, &sum->bottom, &part->bottom, why)))
        return false;
    EACH (const term, t, part->top)
        poly_push(&sum->top, &t->coefficient, &t->exponent);
    poly_normalise(&sum->top);
    return true;
}

static bool read_fraction(fraction *q, clearing *c, syntax_index index);

static bool read_operands(fraction *q, clearing *c, const syntax_node *node) {
    const statement *s = c->in->statement;
    problem *why = c->in->why;
    bool multiplies = node->kind == SYNTAX_PRODUCT;
    poly_push_small(&q->top, multiplies, 0);
    poly_push_small(&q->bottom, 1, 0);
    for (syntax_index i = node->first; i; i = syntax_at(s, i)->next) {
        LOCAL(fraction, part);
        bool inverse = syntax_at(s, i)->inverse || node->kind == SYNTAX_NEGATION ||
                       (node->kind == SYNTAX_EQUATION && i == node->last);
        if (!read_fraction(&part, c, i) || (multiplies && inverse && !invert(&part, c)))
            return BLAME(why, syntax_at(s, i)->where);
        if (!multiplies && inverse)
            poly_negate(&part.top);
        if (multiplies ? !poly_multiply(&q->top, &q->top, &part.top, why) ||
                             !poly_multiply(&q->bottom, &q->bottom, &part.bottom, why)
                       : !add(q, &part, why))
            return false;
    }
    return true;
}

static bool read_fraction(fraction *q, clearing *c, syntax_index index) {
    const syntax_node *node = syntax_at(c->in->statement, index);
    problem *why = c->in->why;
    if (node->kind == SYNTAX_SUM || node->kind == SYNTAX_PRODUCT || node->kind == SYNTAX_NEGATION ||
        node->kind == SYNTAX_EQUATION)
        return read_operands(q, c, node);
    HELD(exponent) = node->kind == SYNTAX_POWER ? evaluate(c->in, node->last) : NULL;
    if (exponent && value_int(exponent)) {
        LOCAL_INT(size);
        fmpz_abs(size, value_int(exponent));
        return read_fraction(q, c, node->first) &&
               (fmpz_sgn(value_int(exponent)) >= 0 || invert(q, c)) &&
               poly_power(&q->top, &q->top, size, why) &&
               poly_power(&q->bottom, &q->bottom, size, why);
    }
    HELD(v) = evaluate_polynomial(c->in, index);
    if (!v)
        return false;
    c->excludes_zero =
        c->excludes_zero || (v->terms.count && fmpz_sgn(&v->terms.items->exponent) < 0);
    poly_set(&q->top, &v->terms);
    poly_push_small(&q->bottom, 1, 0);
    return true;
}

static bool drop_poles(poly *f, const clearing *c) {
    LOCAL(poly, common);
    if (c->excludes_zero)
        poly_strip_x(f);
    EACH (const poly_factor, divisor, c->divisors) {
        for (poly_set(&common, &divisor->base); common.count > 1;)
            if (!poly_gcd(&common, f, &common, c->in->why) ||
                (common.count > 1 && !poly_divide(f, f, &common, c->in->why)))
                return false;
    }
    return true;
}

static bool may_divide(const statement *s, const syntax_node *node) {
    if (node->kind == SYNTAX_POWER)
        return syntax_at(s, node->last)->kind != SYNTAX_NUMBER;
    for (syntax_index i = node->first; i && node->kind == SYNTAX_PRODUCT; i = syntax_at(s, i)->next)
        if (syntax_at(s, i)->inverse && syntax_at(s, i)->kind != SYNTAX_NUMBER)
            return true;
    return false;
}

/* An exact division is carried out, as everywhere. A book would drop the root 1 of
 * (x^2 - x)/(x - 1) = 1, so an equation of a book's size is looked over for such roots. */
static void note_kept_poles(const scope *in, syntax_index index, const value *plain) {
    if (plain->kind != VALUE_POLYNOMIAL || !plain->terms.count || value_bits(plain) > SMALL_BITS ||
        fmpz_bits(&LAST(plain->terms)->exponent) > SMALL_DEGREE_BITS ||
        fmpz_bits(&plain->terms.items->exponent) > SMALL_DEGREE_BITS || pinned_value(in, index) ||
        !syntax_any(in->statement, index, may_divide))
        return;
    LOCAL(fraction, whole);
    LOCAL(clearing, c);
    LOCAL(poly, kept);
    problem ignored;
    scope quiet = *in;
    quiet.why = &ignored;
    c.in = &quiet;
    poly_set(&kept, &plain->terms);
    if (!read_fraction(&whole, &c, index))
        return;
    bool keeps_zero = c.excludes_zero && fmpz_sgn(&kept.items->exponent) > 0;
    LOCAL_INT(degree);
    poly_strip_x(&kept);
    fmpz_set(degree, &LAST(kept)->exponent);
    if (keeps_zero || (drop_poles(&kept, &c) && fmpz_cmp(&LAST(kept)->exponent, degree) < 0))
        leave_note(in, "the division is exact and is carried out, so a root at which a denominator "
                       "is 0 is kept");
}

value *evaluate_cleared(bool *cleared, const scope *in, syntax_index index) {
    value *plain = evaluate_equation(in, index);
    if (plain)
        note_kept_poles(in, index, plain);
    if (plain || !syntax_any(in->statement, index, may_divide))
        return plain;
    LOCAL(fraction, whole);
    LOCAL(clearing, c);
    const problem first = *in->why;
    c.in = in;
    bool read = read_fraction(&whole, &c, index);
    if (!c.divisors.count)
        *in->why = first;
    if (!read || !c.divisors.count)
        return NULL;
    if (!whole.top.count)
        return REFUSE(in, "this holds wherever no denominator is 0");
    *cleared = true;
    return drop_poles(&whole.top, &c) ? value_from_poly(&whole.top) : NULL;
}
