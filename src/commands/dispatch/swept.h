/* Which options of a request are given lists. */
#ifndef NODAL_COMMANDS_DISPATCH_SWEPT_H
#define NODAL_COMMANDS_DISPATCH_SWEPT_H

#include "commands/dispatch/request.h"

enum { MOST_SWEPT = 4 };

/* p is the first and outermost, as the others may use it; they follow as they were typed. */
typedef struct {
    const option *options[MOST_SWEPT];
    int count;
} swept_options;

bool find_swept(swept_options *swept, const request *r);
bool is_swept(const swept_options *swept, const option *which);

#endif
