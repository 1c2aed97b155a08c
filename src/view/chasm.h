/* How close roots get, with three terms and with four. `prime` is NULL over the reals. */
#ifndef NODAL_VIEW_CHASM_H
#define NODAL_VIEW_CHASM_H

#include "draw/page.h"
#include "solve/paper/chasm.h"

void view_chasm(output_page *page, const chasm_table *rows, const fmpz *prime, slong h);

#endif
