/* Pieces of a JSON line. Each `key` is written as given, with its comma: ",\"count\":". */
#ifndef NODAL_JSON_LINE_H
#define NODAL_JSON_LINE_H

#include "draw/notation.h"

/* Valid JSON for any bytes, with no control character left raw. */
void json_string(text *out, const char *key, const char *string);
void json_number(text *out, const char *key, slong value);
/* A finite number. */
void json_real(text *out, const char *key, double value);
void json_flag(text *out, const char *key, bool value);
/* As decimal strings, since they can be large. */
void json_int(text *out, const char *key, const fmpz_t value);
void json_small_int(text *out, const char *key, slong value);
void json_rat(text *out, const char *key, const fmpq_t value);
/* As strings. */
void json_decimal(text *out, const char *key, const decimal *number);
void json_ball(text *out, const char *key, const arb_t x);
void json_poly(text *out, const char *key, const poly *f);
/* Opens the line's object. */
void json_begin(text *out, const char *command);
/* The same, with the field: a prime, or NULL for "inf". */
void json_begin_in(text *out, const char *command, const fmpz *prime);
/* A comma, unless this is the first item of its list. */
void json_next(text *out);
/* Writes `closing`, and ends the object and the line. */
void json_end(text *out, const char *closing);

#define KEY(name) ",\"" name "\":"
#define FIRST_KEY(name) "{\"" name "\":"

#endif
