/* Functions that make p-adic numbers, or measure them. */
#include "lang/functions/family.h"

#include <math.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "lang/functions/operand.h"
#include "lang/functions/radical.h"
#include "solve/inexact/roots.h"
#include "solve/padic/roots.h"

enum { CONVINCING_BITS = 10 };

static value *through(const scope *in, const value *v,
                      bool (*operation)(qp *, const qp *, problem *)) {
    LOCAL(qp, a);
    LOCAL(qp, result);
    return to_padic(&a, in, v) && operation(&result, &a, in->why) ? value_from_qp(&result) : NULL;
}

/* Points `inner` at settings with this prime and precision, where they are given. */
static bool override(scope *inner, settings *own, const value *p, const value *precision) {
    settings_set(own, inner->settings);
    inner->settings = own;
    return (!p || settings_set_field(own, inner->session, p, inner->why)) &&
           (!precision ||
            value_to_bounded(&own->precision, precision, "prec", 1, LIMIT_PRECISION, inner->why));
}

/* Each coefficient keeps at most `prec` digits. */
static value *padic_polynomial(const scope *in, const value *v) {
    LOCAL(inexact_poly, f);
    if (!value_prime(v) && !check_prime_field(in))
        return NULL;
    const fmpz *p = value_prime(v) ? value_prime(v) : &in->settings->prime;
    double bits = (double)in->settings->precision * int_log2(p);
    if (!value_to_inexact(&f, v, p, in->why) ||
        !check_poly_size(0, bits * (double)f.known.count, in->why))
        return NULL;
    EACH (const term, t, f.known)
        error_list_push(&f.errors, &t->exponent,
                        rat_valuation(&t->coefficient, p) + in->settings->precision);
    return inexact_normalise(&f, in->why) ? value_from_inexact(&f) : NULL;
}

static value *apply_padic(const scope *in, value *const *arguments) {
    const value *v = arguments[0];
    LOCAL(qp, a);
    LOCAL(settings, own);
    scope inner = *in;
    if (!override(&inner, &own, arguments[1], arguments[2]) ||
        !check_same_prime(in, v, arguments[1]))
        return NULL;
    if (value_is_polynomial(v) && !value_rat(v))
        return padic_polynomial(&inner, v);
    if (!to_padic(&a, &inner, v))
        return NULL;
    qp_truncate(&a, own.precision);
    return value_from_qp(&a);
}

static value *root_of_inexact(const scope *in, const inexact_poly *f, slong number) {
    LOCAL(inexact_roots, found);
    LOCAL(factor_list, typed);
    LOCAL(qp, a);
    const equation asked = {&f->known, &typed, &f->prime, in->settings->depth,
                            .threads = in->threads};
    if (!inexact_roots_isolate(&found, f, &asked, true, in->why))
        return NULL;
    if (found.open.count)
        return REFUSE(in, "the roots cannot be numbered, as some are undecided; see 'roots'");
    if (!check_root_number(number, root_set_count(&found.set), false, in->why))
        return NULL;
    if (number > found.set.roots.count)
        return value_new(VALUE_NUMBER);
    if (!inexact_roots_lift(&found, in->settings->precision, in->threads, in->why))
        return NULL;
    const padic_root *root = &found.set.roots.items[number - 1];
    qp_set_unit(&a, &f->prime, &root->unit, root->valuation,
                min_slong(root->digits, in->settings->precision));
    return value_from_qp(&a);
}

static value *apply_root(const scope *in, value *const *arguments) {
    slong number;
    bool inexact = arguments[0]->kind == VALUE_INEXACT;
    if (!inexact && (!value_is_exact(arguments[0]) || !arguments[0]->terms.count))
        return REFUSE(in, "the first argument of root must be a polynomial that is not zero");
    if ((!inexact && !check_prime_field(in)) ||
        !value_to_bounded(&number, arguments[1], "the number of a root", 1, LIMIT_LISTED, in->why))
        return NULL;
    if (inexact)
        return root_of_inexact(in, &arguments[0]->inexact, number);
    LOCAL(factor_list, typed);
    LOCAL(root_set, set);
    LOCAL(qp, a);
    value_typed_factors(&typed, arguments[0]);
    const equation asked = {&arguments[0]->terms, &typed, &in->settings->prime, in->settings->depth,
                            .threads = in->threads};
    if (!roots_isolate(&set, &asked, in->why))
        return NULL;
    if (set.undecided.count)
        return REFUSE(in, "the roots cannot be numbered, as a cluster is undecided; see 'roots'");
    if (!check_root_number(number, root_set_count(&set), false, in->why))
        return NULL;
    if (number > set.roots.count)
        return value_new(VALUE_NUMBER);
    if (!roots_lift(&set, in->settings->precision, number, in->threads, in->why))
        return NULL;
    const padic_root *root = &set.roots.items[number - 1];
    qp_set_unit(&a, asked.prime, &root->unit, root->valuation, in->settings->precision);
    return value_from_qp(&a);
}

/* At most 2 h^2 fractions have height h or less, among the p^digits numbers that a could be. */
static bool may_be_chance(const qp *a, const fmpq_t found) {
    LOCAL_INT(top);
    fmpz_remove(top, fmpq_numref(found), &a->prime);
    double height = int_log2(top);
    fmpz_remove(top, fmpq_denref(found), &a->prime);
    height = fmax(height, int_log2(top));
    return (double)a->digits * int_log2(&a->prime) - (2 * height + 1) < CONVINCING_BITS;
}

static value *apply_rational(const scope *in, value *const *arguments) {
    const qp *a = &arguments[0]->padic;
    LOCAL_RAT(q);
    if (arguments[0]->kind != VALUE_PADIC)
        return check_number(in, arguments[0]) ? value_keep(arguments[0]) : NULL;
    if (!qp_rational(q, a, in->why))
        return NULL;
    if (a->digits && may_be_chance(a, q))
        leave_note(in,
                   "with only %ld digit%s known, a fraction of this size may fit by chance; see "
                   "whether more digits give the same one",
                   a->digits, plural(a->digits));
    return value_from_rat(q);
}

/* v is not an exact zero. */
static bool find_valuation(qp *a, const scope *in, const value *v) {
    if (v->kind == VALUE_PADIC)
        qp_set(a, &v->padic);
    else if (check_number(in, v) && check_prime_field(in))
        qp_set_rat(a, &in->settings->prime, value_rat(v), 1);
    else
        return false;
    return a->digits || FAIL(in->why, "no digit of this number is known, so its valuation is not");
}

static value *ord_of_inexact(const scope *in, const inexact_poly *f) {
    slong ord = least_valuation(&f->known, &f->prime);
    if (ord > least_precision(f))
        return REFUSE(in, "too few digits of the coefficients are known to tell the valuation");
    return value_from_slong(ord);
}

static value *apply_ord(const scope *in, value *const *arguments) {
    const value *v = arguments[0];
    LOCAL(qp, a);
    LOCAL(settings, own);
    scope inner = *in;
    if (arguments[1] && is_x(arguments[1]) && value_is_exact(v))
        return v->terms.count ? value_from_int(&v->terms.items[0].exponent)
                              : value_new(VALUE_INFINITY);
    if (!override(&inner, &own, arguments[1], NULL) || !check_same_prime(in, v, arguments[1]))
        return NULL;
    if (is_exact_zero(v))
        return value_new(VALUE_INFINITY);
    if (value_is_exact(v))
        return check_prime_field(&inner) ? value_from_slong(least_valuation(&v->terms, &own.prime))
                                         : NULL;
    if (v->kind == VALUE_INEXACT)
        return ord_of_inexact(in, &v->inexact);
    return find_valuation(&a, in, v) ? value_from_int(&a.valuation) : NULL;
}

static value *apply_multiplicity(const scope *in, value *const *arguments) {
    return apply_ord(in, (value *const[]){arguments[1], arguments[0]});
}

static value *absolute_value(const scope *in, const value *v) {
    LOCAL(qp, a);
    LOCAL_RAT(size);
    if (is_exact_zero(v) || (in->settings->field == FIELD_REAL && value_rat(v))) {
        fmpq_abs(size, value_rat(v));
        return value_from_rat(size);
    }
    if (!find_valuation(&a, in, v))
        return NULL;
    fmpz_set(fmpq_denref(size), &a.prime);
    fmpz_one(fmpq_numref(size));
    return rat_power(size, size, &a.valuation, in->why) ? value_from_rat(size) : NULL;
}

static value *apply_abs(const scope *in, value *const *arguments) {
    LOCAL(settings, own);
    scope inner = *in;
    return override(&inner, &own, arguments[1], NULL) &&
                   check_same_prime(in, arguments[0], arguments[1])
               ? absolute_value(&inner, arguments[0])
               : NULL;
}

static value *apply_sqrt(const scope *in, value *const *arguments) {
    const value *v = arguments[0];
    if (is_exact_zero(v))
        return value_new(VALUE_NUMBER);
    if (!value_rat(v) || in->settings->field != FIELD_PADIC ||
        !fmpz_equal_ui(&in->settings->prime, 2))
        return through(in, v, qp_sqrt);
    /* A 2-adic square root loses a digit, and an exact number has more to give. */
    LOCAL(qp, a);
    LOCAL(qp, root);
    qp_set_rat(&a, &in->settings->prime, value_rat(v), in->settings->precision + 2);
    if (!qp_sqrt(&root, &a, in->why))
        return NULL;
    qp_truncate(&root, in->settings->precision);
    return value_from_qp(&root);
}

static value *apply_sqrtn(const scope *in, value *const *arguments) {
    const fmpz *n = value_int(arguments[1]);
    if (!n || fmpz_is_zero(n))
        return REFUSE(in, "the n of sqrtn(a, n) must be an integer that is not zero");
    LOCAL_RAT(inverse);
    fmpq_inv(inverse, value_rat(arguments[1]));
    HELD(exponent) = value_from_rat(inverse);
    return check_number(in, arguments[0]) ? fractional_power(in, arguments[0], exponent) : NULL;
}

static value *apply_teichmuller(const scope *in, value *const *arguments) {
    return through(in, arguments[0], qp_teichmuller);
}

static value *apply_log(const scope *in, value *const *arguments) {
    return through(in, arguments[0], qp_log);
}

static value *apply_exp(const scope *in, value *const *arguments) {
    const fmpz one = 1;
    return is_exact_zero(arguments[0]) ? value_from_int(&one) : through(in, arguments[0], qp_exp);
}

/* The power is never formed: O(3^(10^9)) costs nothing, and O(6^3) is known to be wrong. */
static value *read_error_term(const scope *in, const syntax_node *list) {
    syntax_index argument = list->first;
    const syntax_node *power = syntax_at(in->statement, argument);
    bool is_power = power->kind == SYNTAX_POWER;
    const fmpz zero = 0, one = 1;
    HELD(base) = evaluate(in, is_power ? power->first : argument);
    HELD(exponent) = !base ? NULL : is_power ? evaluate(in, power->last) : value_from_int(&one);
    if (!exponent)
        return NULL;
    if (!value_int(base) || !value_int(exponent))
        return REFUSE(in, "O needs a prime to an integer power, as in O(3^8)");
    if (fmpz_bits(value_int(exponent)) > LIMIT_EXPONENT_BITS)
        return REFUSE(in, "the exponent is past the limit of %ld bits", LIMIT_EXPONENT_BITS);
    if (!session_check_prime(in->session, value_int(base), in->why)) {
        LOCAL(text, cause);
        text_add(&cause, in->why->message);
        problem_describe(in->why, "%s; O takes a prime to a power, as in O(3^2)", cause.bytes);
        problem_locate(in->why, power->where);
        return NULL;
    }
    LOCAL(qp, a);
    qp_set_int(&a, value_int(base), &zero, value_int(exponent), 0);
    return value_from_qp(&a);
}

const function PADIC_FUNCTIONS[] = {
    {"O", "O(p^n)", "zero, known only modulo p^n", "1/7 + O(3^8)", 1, 1, .read = read_error_term,
     .outranks_numbers = true},
    {"padic", "padic(a [, p, prec])", "the expansion of a rational, to prec digits",
     "p = 5; padic(-1)", 1, 3, apply_padic, .outranks_numbers = true},
    {"root", "root(f, i)", "root number i of f, to prec digits", "p = 7; root(x^2 - 2, 1)^2", 2, 2,
     apply_root, .outranks_numbers = true},
    {"rational", "rational(a)", "the small fraction that has the digits of a",
     "rational(22/7 + O(3^20))", 1, 1, apply_rational, .outranks_numbers = true},
    {"ord", "ord(a [, p])", "the valuation: how often p divides a", "p = 3; ord(738)", 1, 2,
     apply_ord, .outranks_numbers = true},
    {"multiplicity", "multiplicity(p, a)", "ord(a, p), as SymPy has it", "multiplicity(3, 738)", 2,
     2, .apply = apply_multiplicity},
    {"abs", "abs(a [, p])", "the absolute value, p^-ord(a)", "p = 3; abs(738)", 1, 2, apply_abs,
     .outranks_numbers = true},
    {"sqrt", "sqrt(a)", "the square root whose digits come first", "sqrt(2 + O(7^6))", 1, 1,
     apply_sqrt, .outranks_numbers = true},
    {"sqrtn", "sqrtn(a, n)", "a^(1/n): a rational root, or else the first", "sqrtn(2 + O(5^6), 3)",
     2, 2, .apply = apply_sqrtn},
    {"teichmuller", "teichmuller(a)", "the root of unity nearest to the unit a",
     "teichmuller(2 + O(5^6))", 1, 1, apply_teichmuller, .outranks_numbers = true},
    {"log", "log(a)", "the p-adic logarithm, with log(p) = 0", "log(4 + O(3^6))", 1, 1, apply_log,
     .outranks_numbers = true},
    {"exp", "exp(a)", "the p-adic exponential, for ord(a) > 1/(p - 1)", "exp(3 + O(3^6))", 1, 1,
     apply_exp, .outranks_numbers = true},
    {0},
};
