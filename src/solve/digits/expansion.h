/* The digits of a fraction in any base, from the lowest power up: a head, then a period for ever.
 */
#ifndef NODAL_ARITH_EXPANSION_H
#define NODAL_ARITH_EXPANSION_H

#include "base/memory.h"
#include "base/problem.h"

#define LIMIT_EXPANSION_DIGITS (1L << 20)
#define LIMIT_EXPANSION_BITS (1L << 22)

/* The first digit stands at base^valuation, and is not 0 unless the number is. Both lists are as
 * short as can be. */
typedef struct {
    fmpz base;
    fmpq number;
    slong valuation;
    int_list head, period;
} expansion;

void expansion_clear(expansion *e);
/* base >= 2, and it need not be prime. Fails if the head or the period is past a limit. */
bool expansion_compute(expansion *e, const fmpq_t number, const fmpz_t base, problem *why);

#endif
