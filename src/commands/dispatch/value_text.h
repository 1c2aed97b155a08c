/* Values as text. */
#ifndef NODAL_COMMANDS_DISPATCH_VALUE_TEXT_H
#define NODAL_COMMANDS_DISPATCH_VALUE_TEXT_H

#include "lang/session.h"

/* As it can be typed back. */
void write_value(text *out, const value *v, const style *look, bool compact_exponents);
/* Whole and in ASCII, for JSON. */
void write_plain_value(text *out, const value *v, const settings *wanted);
/* Folded to about `most` columns. */
const char *brief_value(output_page *page, const value *v, slong most);
/* first..last, for a range that is not empty. */
void write_range(text *out, const value *range);

#endif
