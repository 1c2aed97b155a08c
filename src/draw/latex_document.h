/* A document as a LaTeX file. */
#ifndef NODAL_DRAW_LATEX_DOCUMENT_H
#define NODAL_DRAW_LATEX_DOCUMENT_H

#include "draw/document.h"

/* What becomes of an answer in a plain beamer frame. For words it is an estimate. */
typedef enum { SLIDE_FITS, SLIDE_SHRINKS, SLIDE_OVERLAYS, SLIDE_NEEDS_BREAKS } slide_use;

slide_use latex_document(text *out, const output_page *page);

#endif
