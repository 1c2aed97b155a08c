/* The operators, as they are typed. Each gets the values of its operands from `value_of`. */
#ifndef NODAL_LANG_OPERATORS_H
#define NODAL_LANG_OPERATORS_H

#include "lang/evaluate.h"

value *evaluate_sum(const scope *in, const syntax_node *node, evaluator *value_of);
value *evaluate_product(const scope *in, const syntax_node *node, evaluator *value_of);
value *evaluate_power(const scope *in, const syntax_node *node, evaluator *value_of);
/* In modulo.c. */
value *evaluate_remainder(const scope *in, const syntax_node *node, evaluator *value_of);

#endif
