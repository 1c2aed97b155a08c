/* p-adic numbers of finite precision. No operation yields a digit that its inputs do not
 * determine. Operands share one prime; a result may be the same object as an input. */
#ifndef NODAL_ARITH_QP_H
#define NODAL_ARITH_QP_H

#include "arith/poly/poly.h"

/* unit * p^valuation + O(p^(valuation + digits)), with 0 < unit < p^digits prime to p.
 * With digits = 0 it is O(p^valuation), and the unit is 0. */
typedef struct {
    fmpz prime, unit, valuation;
    slong digits;
} qp;

void qp_clear(qp *a);
void qp_set(qp *copy, const qp *a);
/* n * p^shift + O(p^(shift + digits)), for any integer n and digits >= 0. */
void qp_set_int(qp *a, const fmpz_t p, const fmpz_t n, const fmpz_t shift, slong digits);
/* The same with a machine-sized shift. */
void qp_set_unit(qp *a, const fmpz_t p, const fmpz_t n, slong shift, slong digits);
/* A nonzero rational to `digits` > 0 significant digits. */
void qp_set_rat(qp *a, const fmpz_t p, const fmpq_t q, slong digits);
/* The n of O(p^n). */
void qp_precision(fmpz_t precision, const qp *a);
void qp_truncate(qp *a, slong digits);

void qp_negate(qp *a);
void qp_add(qp *sum, const qp *a, const qp *b);
bool qp_add_rat(qp *sum, const qp *a, const fmpq_t q, problem *why);
void qp_multiply(qp *product, const qp *a, const qp *b);
/* q is not zero. */
void qp_multiply_rat(qp *product, const qp *a, const fmpq_t q);
bool qp_invert(qp *inverse, const qp *a, problem *why);
/* The exponent is not zero. */
bool qp_power(qp *power, const qp *a, const fmpz_t exponent, problem *why);
/* f(a), as precise as the sum of its terms but to at most `most` digits past its leading term.
 * f is not zero. */
bool qp_evaluate(qp *value, const poly *f, const qp *a, slong most, problem *why);

/* Of the two roots, the one whose digits come first. */
bool qp_sqrt(qp *root, const qp *a, problem *why);
/* The same for n >= 1: of several roots, the one whose digits come first. */
bool qp_root(qp *root, const qp *a, const fmpz_t n, problem *why);
/* a^b, for a = 1 mod p. No other base has powers that vary continuously with the exponent. */
bool qp_raise(qp *power, const qp *a, const qp *b, problem *why);
bool qp_teichmuller(qp *lift, const qp *a, problem *why);
/* The branch with log(p) = 0. */
bool qp_log(qp *logarithm, const qp *a, problem *why);
bool qp_exp(qp *exponential, const qp *a, problem *why);
/* The only fraction with these digits whose two parts are below sqrt(p^digits / 2). */
bool qp_rational(fmpq_t q, const qp *a, problem *why);

#endif
