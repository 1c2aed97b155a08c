/* Carries the changes to a session from one process to the process that forked it. The bytes are
 * never stored, so their layout is free to change. */
#ifndef NODAL_LANG_TRANSFER_H
#define NODAL_LANG_TRANSFER_H

#include "lang/session.h"

/* The settings, the subject, and the names that were set after the clock read `since`. */
void transfer_send(FILE *stream, const session *s, slong since);
/* Changes nothing unless all of it arrives. */
bool transfer_receive(session *s, FILE *stream);

#endif
