/* Arithmetic on values of every kind. Each result is a reference, or NULL after filling in `why`.
 */
#ifndef NODAL_LANG_ARITHMETIC_H
#define NODAL_LANG_ARITHMETIC_H

#include "lang/value.h"

/* The operands of a sum or product so far: the exact ones apart from the others. */
typedef struct {
    bool has_polynomial, has_padic, has_inexact;
    qp padic;
    inexact_poly inexact;
    double bits;
} tally;

typedef struct {
    tally seen;
    poly exact;
} running_sum;

typedef VECTOR(value_factor) operand_list;

typedef struct {
    tally seen;
    operand_list top, bottom, inexact_divisors;
} running_product;

void running_sum_clear(running_sum *sum);
bool sum_include(running_sum *sum, const value *v, bool subtract, problem *why);
value *sum_finish(running_sum *sum, problem *why);

void running_product_clear(running_product *product);
bool product_include(running_product *product, value *v, bool divide, problem *why);
value *product_finish(running_product *product, problem *why);

value *value_add(const value *a, const value *b, bool subtract, problem *why);
value *value_multiply(value *a, value *b, bool divide, problem *why);
value *value_negate(value *v, problem *why);
value *value_power(value *base, const fmpz_t exponent, problem *why);

/* Fails for inf and for a list. */
bool check_operand(const value *v, problem *why);

#endif
