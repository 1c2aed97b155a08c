/* Integers and rationals: size limits, valuations, digits, exact powers and roots. */
#ifndef NODAL_ARITH_INTEGER_H
#define NODAL_ARITH_INTEGER_H

#include "base/memory.h"
#include "base/problem.h"

/* log2 |n|, or 0 for n = 0. An estimate, for limits and layouts only. */
double int_log2(const fmpz_t n);
/* log2 of the larger of numerator and denominator. */
double rat_log2_height(const fmpq_t q);
/* Fails if a number of this many bits is past the limit. */
bool check_number_bits(double bits, problem *why);
/* Fails if `digits` digits in base p are past the limit. */
bool check_digits(const fmpz_t p, double digits, problem *why);

/* Copies an integer that a library made. FLINT 2.9 can leave a small value, even 0, in the form
 * of a large one, which its own comparisons and divisions then misread. */
void int_import(fmpz_t n, const fmpz_t foreign);

/* These need a nonzero argument. */
slong int_valuation(const fmpz_t n, const fmpz_t p);
slong rat_valuation(const fmpq_t q, const fmpz_t p);

/* sum += a * b. fmpz_addmul_si of FLINT 2.9 can leave a sum that cancels in long form. */
void int_add_product(fmpz_t sum, const fmpz_t a, slong b);
/* p^exponent, for exponent >= 0. */
void int_power(fmpz_t power, const fmpz_t p, slong exponent);
/* n mod p^digits. */
void int_truncate(fmpz_t out, const fmpz_t n, const fmpz_t p, slong digits);
/* Base-p digits first, ..., first + count - 1 of n >= 0, in quasi-linear time. */
void int_digits(int_list *digits, const fmpz_t n, const fmpz_t p, slong first, slong count);
/* The sum of digits[i] * p^i. */
void int_from_digits(fmpz_t n, const fmpz *digits, slong count, const fmpz_t p);
/* unit * p^valuation. */
void rat_from_unit(fmpq_t q, const fmpz_t unit, const fmpz_t p, slong valuation);

bool rat_power(fmpq_t power, const fmpq_t base, const fmpz_t exponent, problem *why);
/* Multiplies q by p^places, unless that power is past the limit. */
bool rat_shift(fmpq_t q, const fmpz_t p, const fmpz_t places, problem *why);
/* Finds the rational y with y^a = u and y^b = w, if there is one, without forming a large power.
 * a and b are positive and coprime; u and w are not zero. */
bool rat_common_root(fmpq_t y, const fmpq_t u, const fmpz_t a, const fmpq_t w, const fmpz_t b);

#endif
