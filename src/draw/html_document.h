/* A document as a part of a handout. */
#ifndef NODAL_DRAW_HTML_DOCUMENT_H
#define NODAL_DRAW_HTML_DOCUMENT_H

#include "draw/document.h"

void html_document(text *out, const output_page *page);
/* The rules for the classes that it uses. */
extern const char HTML_DOCUMENT_STYLE[];

#endif
