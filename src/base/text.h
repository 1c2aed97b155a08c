/* A growable string. */
#ifndef NODAL_BASE_TEXT_H
#define NODAL_BASE_TEXT_H

#include <stdarg.h>

#include "base/flint.h"

typedef struct {
    char *bytes;
    size_t length, capacity;
} text;

void text_clear(text *string);
/* The contents, ended by a NUL; valid until the next change. */
const char *text_string(const text *string);
void text_truncate(text *string, size_t length);
void text_trim_end(text *string);
void text_append(text *string, const char *bytes, size_t length);
void text_add(text *string, const char *suffix);
void text_add_char(text *string, char suffix);
void text_repeat(text *string, const char *unit, slong times);
void text_add_slong(text *string, slong value);
void text_add_int(text *string, const fmpz_t value);
void text_add_rat(text *string, const fmpq_t value);
__attribute__((format(printf, 2, 3))) void text_format(text *string, const char *format, ...);
__attribute__((format(printf, 2, 0))) void text_vformat(text *string, const char *format,
                                                        va_list arguments);

/* "s" unless the count is one. */
const char *plural(slong count);
/* Whether the first `length` bytes agree, apart from ASCII case, whatever the locale. */
bool same_letters(const char *a, const char *b, size_t length);
/* ASCII case is ignored; `word` has `length` bytes and need not end in a NUL. */
bool same_word(const char *word, size_t length, const char *known);

/* The known word that a mistyped one is nearest to, among those offered. */
typedef struct {
    const char *word;
    size_t length;
    const char *best; /* NULL while nothing is near enough */
    size_t distance;
} suggestion;

void suggestion_offer(suggestion *search, const char *known);

#endif
