/* Advice for a statement that is written in the language of gp, Sage or SymPy. */
#ifndef NODAL_LANG_FOREIGN_H
#define NODAL_LANG_FOREIGN_H

#include "lang/passage.h"
#include "lang/session.h"

/* The statement at `whole` has failed. If it uses a word or form of the table in foreign/table.h,
 * replaces the message with one that says what to type. */
void foreign_advise(problem *why, const passage *p, span whole, const session *names);

#endif
