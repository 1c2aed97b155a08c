/* The values of the language. They never change once made, and are shared by counting. */
#ifndef NODAL_LANG_VALUE_H
#define NODAL_LANG_VALUE_H

#include <stdatomic.h>

#include "arith/inexact/inexact.h"

typedef enum {
    VALUE_NUMBER,
    VALUE_POLYNOMIAL,
    VALUE_PADIC,
    VALUE_INFINITY,
    VALUE_INEXACT, /* a polynomial with a p-adic coefficient */
    VALUE_LIST
} value_kind;

typedef struct value value;

typedef struct {
    value *base;
    slong power;
} value_factor;

/* See list.h. */
typedef struct {
    VECTOR(value *) items;
    fmpz first; /* a range has no items, but a run of integers from here on */
    slong run, depth;
    double bits;
} value_list;

/* A constant is a polynomial if it came from one: then f(2) evaluates it, where a(2) multiplies. */
struct value {
    atomic_long references; /* the threads of a sweep share values */
    value_kind kind;
    poly terms; /* of a number or a polynomial */
    qp padic;
    inexact_poly inexact;
    value_list list;
    /* If it was typed as a product: the factors, whose product is exactly the value. They decide
     * multiple roots, and factor moduli. */
    VECTOR(value_factor) factors;
};

#define HELD(name) __attribute__((cleanup(value_drop), unused)) value *name

/* As FAIL, where a value is to be returned. */
#define NO_VALUE(why, ...) (problem_describe(why, __VA_ARGS__), (value *)NULL)

/* Each of these returns a reference, which the caller must drop. */
value *value_new(value_kind kind);
value *value_keep(value *shared);
value *value_from_rat(const fmpq_t q);
value *value_from_int(const fmpz_t n);
value *value_from_slong(slong n);
/* These take over the contents of their argument. An `f` without errors gives an exact value. */
value *value_from_qp(qp *a);
value *value_from_poly(poly *f);
value *value_from_inexact(inexact_poly *f);
/* Drops the reference, if any, and sets it to NULL. */
void value_drop(value **reference);
/* Hands on the reference. */
value *value_take(value **reference);

bool value_is_exact(const value *v);
/* Whether v(a) evaluates it. */
bool value_is_polynomial(const value *v);
/* NULL unless something in it is p-adic. Not for lists. */
const fmpz *value_prime(const value *v);
/* A number or polynomial of any kind, which must have no other prime than p. */
bool value_to_inexact(inexact_poly *f, const value *v, const fmpz_t p, problem *why);
/* About the memory that it takes. */
double value_bits(const value *v);
/* NULL unless the value is an exact constant. */
const fmpq *value_rat(const value *v);
const fmpz *value_int(const value *v);
/* Records that base^power is a factor of `product`. */
void value_add_factor(value *product, value *base, slong power);
/* Appends the factors that have two or more terms. */
void value_typed_factors(factor_list *typed, const value *v);

#endif
