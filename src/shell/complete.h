/* What Tab offers: commands, options, settings, topics, names and files. */
#ifndef NODAL_SHELL_COMPLETE_H
#define NODAL_SHELL_COMPLETE_H

#include "lang/session.h"

void completion_install(const session *names);

#endif
