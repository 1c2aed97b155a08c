/* Resultants at any degree. */
#ifndef NODAL_ARITH_POLY_EUCLID_H
#define NODAL_ARITH_POLY_EUCLID_H

#include "arith/poly/poly.h"

/* As poly_resultant, which it calls once division has brought the degrees down. */
bool sparse_resultant(fmpq_t resultant, const poly *f, const poly *g, problem *why);

#endif
