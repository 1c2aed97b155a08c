/* The closest pair of roots in Q_p, and the parts that the reals share. */
#ifndef NODAL_VIEW_SEP_H
#define NODAL_VIEW_SEP_H

#include "draw/page.h"
#include "solve/padic/spacing.h"

/* How many digits are shown past the place where two roots part. */
enum { DIGITS_PAST_PARTING = 6 };

void view_sep(output_page *page, const root_set *set, const padic_pair *pair);
/* The digits that roots `first` and `first` + 1 share, and those that follow in each. */
void show_fork(output_page *page, const char *stem, const char *const tails[2], slong first);
void say_too_few(output_page *page, slong count, bool complete, const char *where);

#endif
