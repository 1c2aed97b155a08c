/* How polynomials with p-adic coefficients are written: x^2 + O(3^4)*x + (1 + 2*3 + O(3^5)). */
#ifndef NODAL_DRAW_NOTATION_INEXACT_H
#define NODAL_DRAW_NOTATION_INEXACT_H

#include "arith/inexact/inexact.h"
#include "draw/page.h"

/* Can be typed back, in each number format. */
void write_inexact(text *out, const inexact_poly *f, const style *look, bool compact_exponents);
/* Fits about `most` columns. Coefficients are integers of least size, as in (-9 + O(3^6)). */
const char *brief_inexact(output_page *page, const inexact_poly *f, slong most);
/* "the constant term" or "the coefficient of x^2" */
const char *coefficient_name(output_page *page, const fmpz_t exponent);

#endif
