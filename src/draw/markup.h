/* Words for the three kinds of XML that are written. */
#ifndef NODAL_DRAW_MARKUP_H
#define NODAL_DRAW_MARKUP_H

#include "base/text.h"

typedef enum { MARKUP_HTML, MARKUP_DOT, MARKUP_SVG } markup_kind;

/* The size of labels in SVG: Helvetica at 9 points is as large as TeX's fonts at 10. */
enum { SVG_FONT_SIZE = 9 };

/* Printable UTF-8, as it stands. */
void markup_literal(text *out, const char *words, markup_kind dialect);
/* Words with their formulas set; see typeset.h. */
void markup_words(text *out, const char *words, markup_kind dialect);

#endif
