/* The roots in an extension of a monic square-free g over Z_p. `slope` bounds the value of the
 * derivative at each root in C_p. */
#ifndef NODAL_SOLVE_EXTENSION_PANAYI_H
#define NODAL_SOLVE_EXTENSION_PANAYI_H

#include "solve/extension/field.h"

/* The value that errors in g must have for isolate_in_extension. */
slong isolating_value(slong slope);
/* Appends, for each root in the field, an integer that is nearer to it than to any other root. */
void isolate_in_extension(dense_list *isolated, extension *field, const fmpz_poly_t g, slong slope);
/* Brings such a z within the value `goal` of its root. Errors in g exceed goal + slope. */
void refine_in_extension(fmpz_poly_t z, extension *field, const fmpz_poly_t g, slong slope,
                         slong goal);

#endif
