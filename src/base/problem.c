#include "base/problem.h"

#include <stdarg.h>
#include <stdio.h>

void problem_describe(problem *why, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(why->message, sizeof why->message, format, arguments);
    va_end(arguments);
    why->located = false;
}

void problem_locate(problem *why, span where) {
    if (!why->located)
        why->where = where;
    why->located = true;
}
