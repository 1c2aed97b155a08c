/* How numbers and polynomials are written. What `write_` gives can be typed back. What `brief_`
 * gives fits about `most` columns, and says how much it left out. */
#ifndef NODAL_DRAW_NOTATION_H
#define NODAL_DRAW_NOTATION_H

#include "arith/ball.h"
#include "arith/qp.h"
#include "draw/page.h"

/* With `compact`, a long integer that is near a power is written as 10^100 or 2^127 - 1. */
void write_int(text *out, const fmpz_t n, const style *look, bool compact);
void write_poly(text *out, const poly *f, const style *look, bool compact_exponents);
void write_qp(text *out, const qp *a, const style *look);
void write_decimal(text *out, const decimal *number);
/* The proved leading digits of a ball, at most `digits` of them. */
void write_ball(text *out, const arb_t x, slong digits);
/* "^exponent", or a superscript. */
void write_exponent(text *out, const fmpz_t exponent, const style *look, bool compact);

/* Digits [first, end) of a p-adic number. */
typedef struct {
    slong first, end;
} digit_window;

/* Only the digits in the ascending windows, with the length of each run between them. The first
 * window starts at 0. */
void write_qp_folded(text *out, const qp *a, const digit_window *windows, slong count,
                     const style *look);

const char *brief_int(output_page *page, const fmpz_t n, slong most);
const char *brief_rat(output_page *page, const fmpq_t q, slong most);
const char *brief_poly(output_page *page, const poly *f, slong most);
const char *brief_qp(output_page *page, const qp *a, slong most);
/* The p-adic number unit * p^valuation, with this many digits. */
const char *brief_unit(output_page *page, const fmpz_t p, const fmpz_t unit, slong valuation,
                       slong digits, slong most);
const char *brief_ball(output_page *page, const arb_t x, slong digits);
/* Keeps the two ends of an ASCII string of digits, and its sign, point and exponent. */
const char *brief_digits(output_page *page, const char *digits, slong most);

/* The prime, or "p" if it is long. */
const char *prime_name(output_page *page, const fmpz_t p);
/* "3^5" */
const char *prime_power_name(output_page *page, const fmpz_t p, slong exponent);
/* "Q_3" for the stem "Q". Over R, where p is NULL, the fields are "R" and "C". */
const char *field_name(output_page *page, const char *stem, const fmpz *p);
/* Where roots are sought: Z_p if `integral`, and else the field. */
const char *domain_name(output_page *page, bool integral, const fmpz *prime);

#endif
