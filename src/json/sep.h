/* `sep` as JSON. */
#ifndef NODAL_JSON_SEP_H
#define NODAL_JSON_SEP_H

#include "base/text.h"
#include "solve/padic/spacing.h"
#include "solve/real/spacing.h"

void json_padic_pair(text *out, const fmpz_t prime, bool complete, const padic_pair *pair);
void json_real_sep(text *out, const real_set *set, const real_pair *pair);

#endif
