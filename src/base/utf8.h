/* UTF-8, whatever the locale. */
#ifndef NODAL_BASE_UTF8_H
#define NODAL_BASE_UTF8_H

#include "base/text.h"

enum { UTF8_REPLACEMENT = 0xFFFD };

/* Reads one character from `length` > 0 bytes. Returns its size, or 0 if it is malformed. */
size_t utf8_decode(uint32_t *code, const char *bytes, size_t length);
bool utf8_is_valid(const char *bytes, size_t length);
void utf8_encode(text *out, uint32_t code);
/* Columns on a terminal. Colour sequences and invisible characters take none. */
slong utf8_width(const char *bytes, size_t length);
/* The bytes of the longest prefix that takes at most `columns`. */
size_t utf8_prefix(const char *bytes, size_t length, slong columns);
/* Appends untrusted bytes with everything that a terminal would act on spelled out. */
void utf8_add_printable(text *out, const char *bytes, size_t length);

#endif
