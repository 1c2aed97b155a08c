/* Words for LaTeX, and the lines that make a file of them. */
#ifndef NODAL_DRAW_LATEX_H
#define NODAL_DRAW_LATEX_H

#include "base/text.h"

/* Printable UTF-8, as it stands. A character that pdflatex lacks is written as [U+2603]. */
void latex_literal(text *out, const char *words);
/* Words with their formulas as mathematics; see typeset.h. */
void latex_words(text *out, const char *words);
/* Words in a fixed-width font, with their spaces. */
void latex_code(text *out, const char *words);

/* A file that can be \input, and that compiles by itself: to one page that fits it tightly, unless
 * it is `paged`. Paragraphs are then `width` points wide; with 0 there are none. */
void latex_open(text *out, bool needs_tikz, double width, bool paged);
void latex_close(text *out);

#endif
