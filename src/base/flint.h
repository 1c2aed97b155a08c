/* The parts of FLINT that every layer uses, the differences between its versions, and local
 * variables that clear themselves when their block ends. */
#ifndef NODAL_BASE_FLINT_H
#define NODAL_BASE_FLINT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/longlong.h>

#if __FLINT_RELEASE >= 20900
#include <flint/nmod.h>
#else
#include <flint/nmod_vec.h>
#endif

#if __FLINT_VERSION >= 3
#define ARB_HEADER <flint/arb.h>
#else
#define ARB_HEADER <arb.h>
#endif

/* All zero bytes are a valid empty value of each of our structs, so `type_clear` has no
 * `type_init` to pair with. */
#define LOCAL(type, name) __attribute__((cleanup(type##_clear))) type name = {0}
#define LOCAL_INT(name) __attribute__((cleanup(local_int_clear))) fmpz_t name = {0}
#define LOCAL_RAT(name) __attribute__((cleanup(local_rat_clear))) fmpq_t name = {{0, 1}}

static inline void local_int_clear(fmpz_t *local) {
    fmpz_clear(*local);
}

static inline void local_rat_clear(fmpq_t *local) {
    fmpq_clear(*local);
}

static inline slong min_slong(slong a, slong b) {
    return a < b ? a : b;
}

static inline slong max_slong(slong a, slong b) {
    return a > b ? a : b;
}

#endif
