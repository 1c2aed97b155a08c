/* The values of the language. They never change once made, and are shared by counting. */
#ifndef NODAL_LANG_VALUE_H
#define NODAL_LANG_VALUE_H

#include "arith/qp.h"

typedef enum { VALUE_NUMBER, VALUE_POLYNOMIAL, VALUE_PADIC, VALUE_INFINITY } value_kind;

typedef struct value value;

typedef struct {
    value *base;
    slong power;
} value_factor;

/* A constant is a polynomial if it came from one: then f(2) evaluates it, where a(2) multiplies. */
struct value {
    slong references;
    value_kind kind;
    poly terms; /* of a number or a polynomial */
    qp padic;
    /* If it was typed as a product: the factors, whose product is exactly the value. They decide
     * multiple roots, and factor moduli. */
    VECTOR(value_factor) factors;
};

#define HELD(name) __attribute__((cleanup(value_drop), unused)) value *name

/* Each of these returns a reference, which the caller must drop. */
value *value_new(value_kind kind);
value *value_keep(value *shared);
value *value_from_rat(const fmpq_t q);
value *value_from_int(const fmpz_t n);
/* Takes over the contents of `a`. */
value *value_from_qp(qp *a);
/* Drops the reference, if any, and sets it to NULL. */
void value_drop(value **reference);
/* Hands on the reference. */
value *value_take(value **reference);

bool value_is_exact(const value *v);
/* NULL unless the value is an exact constant. */
const fmpq *value_rat(const value *v);
const fmpz *value_int(const value *v);
/* Records that base^power is a factor of `product`. */
void value_add_factor(value *product, value *base, slong power);
/* Appends the factors that have two or more terms. */
void value_typed_factors(factor_list *typed, const value *v);

#endif
