/* A document as a LaTeX file. */
#ifndef NODAL_DRAW_LATEX_DOCUMENT_H
#define NODAL_DRAW_LATEX_DOCUMENT_H

#include "draw/document.h"

/* Returns about how many slides its paragraphs and rows would fill at their full size. */
double latex_document(text *out, const output_page *page);

#endif
