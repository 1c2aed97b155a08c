/* The lines of `lessons`. */
#ifndef NODAL_JSON_LESSONS_H
#define NODAL_JSON_LESSONS_H

#include "base/text.h"

void json_begin_lessons(text *out);
void json_listed_lesson(text *out, const char *name, const char *title);
void json_end_lessons(text *out);
void json_lesson(text *out, const char *name, const char *script);

#endif
