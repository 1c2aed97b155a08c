/* Why something failed. Functions that can fail return false and fill in a problem. */
#ifndef NODAL_BASE_PROBLEM_H
#define NODAL_BASE_PROBLEM_H

#include <stdbool.h>
#include <stdint.h>

/* Bytes [start, end) of a statement's text. */
typedef struct {
    int32_t start, end;
} span;

typedef struct {
    char message[400];
    span where;
    bool located;
} problem;

__attribute__((format(printf, 2, 3))) void problem_describe(problem *why, const char *format, ...);
/* Points at `where`, unless a more precise place is already known. */
void problem_locate(problem *why, span where);

/* These are false, so that a function can `return FAIL(...)`. */
#define FAIL(why, ...) (problem_describe(why, __VA_ARGS__), false)
#define BLAME(why, where) (problem_locate(why, where), false)
#define FAIL_AT(why, where, ...) (problem_describe(why, __VA_ARGS__), BLAME(why, where))

#endif
