/* Formulas at a terminal that has Unicode: f_<1,2> becomes f₁,₂, and x^d => 2*y becomes xᵈ ⇒ 2·y.
 */
#ifndef NODAL_DRAW_UNICODE_H
#define NODAL_DRAW_UNICODE_H

#include "base/text.h"

/* Appends nothing and is false if some character has no raised, or lowered, form. */
bool unicode_script(text *out, const char *start, size_t length, bool raised);
/* Spaces and colours are kept, and so is a statement in quotes, which is there to be typed. */
void unicode_words(text *out, const char *words);

#endif
