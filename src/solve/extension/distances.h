/* The ords of the differences of roots in C_p, from the leaves of lifted factors. */
#ifndef NODAL_SOLVE_EXTENSION_DISTANCES_H
#define NODAL_SOLVE_EXTENSION_DISTANCES_H

#include "solve/local/factors.h"

/* Seen from one root, `within` roots of its factor, itself among them, differ from it by at least
 * this ord, and `inside` of them by more. */
typedef struct {
    fmpq ord;
    slong inside, within;
} root_shell;

/* The nearest shell comes first. */
typedef VECTOR(root_shell) root_profile;

void root_profile_clear(root_profile *profile);
void root_profile_find(root_profile *profile, const local_factor *factor);
/* The value of the derivative of the leaf's polynomial at its root. */
slong derivative_value(const local_factor *factor);
/* The greatest ord(a - b), over the roots a of g and b of another factor h. The profile is g's. */
void factor_distance(fmpq_t ord, const local_factor *g, const root_profile *profile,
                     const local_factor *h);

#endif
