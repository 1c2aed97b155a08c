/* The zeta function, the Poincare series, and what they say of the solutions modulo p^k. */
#ifndef NODAL_VIEW_ZETA_H
#define NODAL_VIEW_ZETA_H

#include "draw/page.h"
#include "solve/modular/zeta.h"

void view_zeta(output_page *page, const zeta_function *z);

#endif
