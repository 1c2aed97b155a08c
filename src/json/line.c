#include "json/line.h"

#include <string.h>

#include "base/utf8.h"

enum { BALL_DIGITS = 15 };

/* From here on, a reader that keeps numbers as doubles may round an integer. */
static const slong FIRST_INEXACT_DOUBLE = (slong)1 << 53;

void json_string(text *out, const char *key, const char *string) {
    text_add(out, key);
    text_add_char(out, '"');
    for (size_t at = 0, length = strlen(string); at < length;) {
        size_t plain = at;
        while (string[plain] >= ' ' && string[plain] < 0x7F && string[plain] != '"' &&
               string[plain] != '\\')
            plain++;
        text_append(out, string + at, plain - at);
        if (plain == length)
            break;
        uint32_t code;
        size_t size = utf8_decode(&code, string + plain, length - plain);
        if (!size)
            text_format(out, "\\u%04x", UTF8_REPLACEMENT);
        else if (code == '"' || code == '\\' || code == '\n')
            text_format(out, "\\%c", code == '\n' ? 'n' : (char)code);
        else if (code > 0xFFFF)
            text_append(out, string + plain, size);
        else
            text_format(out, "\\u%04x", code);
        at = plain + (size ? size : 1);
    }
    text_add_char(out, '"');
}

void json_number(text *out, const char *key, slong value) {
    if (value >= FIRST_INEXACT_DOUBLE || value <= -FIRST_INEXACT_DOUBLE) {
        json_small_int(out, key, value);
        return;
    }
    text_add(out, key);
    text_add_slong(out, value);
}

void json_real(text *out, const char *key, double value) {
    text_format(out, "%s%.15g", key, value + 0.0);
}

void json_flag(text *out, const char *key, bool value) {
    text_add(out, key);
    text_add(out, value ? "true" : "false");
}

void json_rat(text *out, const char *key, const fmpq_t value) {
    text_add(out, key);
    text_add_char(out, '"');
    text_add_rat(out, value);
    text_add_char(out, '"');
}

void json_int(text *out, const char *key, const fmpz_t value) {
    const fmpq borrowed = {*value, 1};
    json_rat(out, key, &borrowed);
}

void json_small_int(text *out, const char *key, slong value) {
    LOCAL_INT(big);
    fmpz_set_si(big, value);
    json_int(out, key, big);
}

void json_decimal(text *out, const char *key, const decimal *number) {
    LOCAL(text, written);
    write_decimal(&written, number);
    json_string(out, key, written.bytes);
}

void json_ball(text *out, const char *key, const arb_t x) {
    LOCAL(text, written);
    write_ball(&written, x, BALL_DIGITS);
    json_string(out, key, written.bytes);
}

void json_poly(text *out, const char *key, const poly *f) {
    LOCAL(text, written);
    write_poly(&written, f, &(style){0}, false);
    json_string(out, key, written.bytes);
}

void json_begin(text *out, const char *command) {
    json_string(out, FIRST_KEY("command"), command);
}

void json_begin_in(text *out, const char *command, const fmpz *prime) {
    json_begin(out, command);
    if (prime)
        json_int(out, KEY("p"), prime);
    else
        text_add(out, KEY("p") "\"inf\"");
}

void json_next(text *out) {
    if (out->bytes[out->length - 1] != '[')
        text_add_char(out, ',');
}

void json_end(text *out, const char *closing) {
    text_add(out, closing);
    text_add(out, "}\n");
}
