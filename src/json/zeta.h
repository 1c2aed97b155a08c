/* The zeta function as JSON. */
#ifndef NODAL_JSON_ZETA_H
#define NODAL_JSON_ZETA_H

#include "base/text.h"
#include "solve/modular/zeta.h"

void json_zeta(text *out, const zeta_function *z);

#endif
