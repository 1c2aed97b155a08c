/* Where an equation is solved. A command reads its options and asks the field, which calls its own
 * solver and views. A new field is one file here, and a line in need_field. */
#ifndef NODAL_COMMANDS_FIELD_FIELD_H
#define NODAL_COMMANDS_FIELD_FIELD_H

#include "commands/dispatch/request.h"
#include "solve/padic/tree.h"

typedef struct {
    slong degree; /* of the largest factor wanted; 0 for all */
    bool why, full;
} factor_options;

/* An operation that a field lacks is NULL. */
struct field {
    const char *refusal; /* for such an operation; it follows the command's name */
    bool in_paper;       /* whether the paper's bounds speak of it */
    bool (*roots)(request *r, bool full);
    bool (*count)(request *r);
    bool (*explain)(request *r);
    bool (*sep)(request *r);
    bool (*newt)(request *r, bool full);
    bool (*tree)(request *r, slong k, bool full);
    bool (*lift)(request *r);
    bool (*factor)(request *r, const factor_options *wanted);
    bool (*clusters)(request *r, bool full);
    bool (*zeta)(request *r);
};

extern const field PADIC_FIELD, REAL_FIELD, MODULAR_FIELD, RATIONAL_FIELD, EXTENSION_FIELD,
    CLOSURE_FIELD;

/* Sets r->field. Fails if none is chosen, or if the polynomial is 0 where that has no answer. */
bool need_field(request *r);
/* The same, but for a number, or while no field is chosen, it is Q. */
bool need_field_or_rationals(request *r);
/* Fails with the field's refusal. */
bool field_lacks(request *r);

/* Calls an operation of the request's field; the first argument is the request. */
#define ASK_FIELD(r, operation, ...)                                                               \
    ((r)->field->operation ? (r)->field->operation(__VA_ARGS__) : field_lacks(r))

/* The operations that stand in their command's file. */
bool factor_padic(request *r, const factor_options *wanted);
bool lift_padic(request *r);
bool lift_real(request *r);
bool zeta_padic(request *r);
bool clusters_padic(request *r, bool full);

/* The lifted roots as the value of `roots`. */
value *list_of_roots(const root_set *set);
/* Fails if the tree is too large to list node by node. */
bool check_tree_listable(const paper_tree *tree, const fmpz_t prime, problem *why);

#endif
