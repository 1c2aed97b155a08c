/* log and exp modulo p^n, in quasi-linear time. */
#ifndef NODAL_ARITH_QP_SERIES_H
#define NODAL_ARITH_QP_SERIES_H

#include "arith/modulus.h"

/* These need x = 1 mod p and x = 0 mod p; for p = 2, mod 4. */
void series_log(fmpz_t logarithm, const fmpz_t x, const modulus *m);
void series_exp(fmpz_t exponential, const fmpz_t x, const modulus *m);

#endif
