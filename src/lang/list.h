/* Lists. A range is a list whose items are made when they are asked for, so it takes no room. */
#ifndef NODAL_LANG_LIST_H
#define NODAL_LANG_LIST_H

#include "lang/value.h"

#define LIMIT_LIST_DEPTH 100
#define LIMIT_RANGE 1000000000L

/* Appends to a list that is being made, which takes over the reference. */
void list_append(value *list, value *item);
/* Fails if the list is past a limit. */
bool list_check(const value *list, problem *why);
/* first..last, which is empty if last < first. NULL after filling in `why`. */
value *list_range(const value *first, const value *last, problem *why);

slong list_length(const value *list);
/* A reference to the item at this place, counted from 0. */
value *list_item(const value *list, slong place);
/* L[i], counted from 1; a list of places gives a list. NULL after filling in `why`. */
value *list_select(const value *list, const value *index, problem *why);

#endif
