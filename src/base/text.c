#include "base/text.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"

void text_clear(text *string) {
    free(string->bytes);
    *string = (text){0};
}

const char *text_string(const text *string) {
    return string->bytes ? string->bytes : "";
}

void text_truncate(text *string, size_t length) {
    string->length = length;
    if (string->bytes)
        string->bytes[length] = '\0';
}

void text_trim_end(text *string) {
    while (string->length && string->bytes[string->length - 1] == ' ')
        text_truncate(string, string->length - 1);
}

/* Room for `extra` more bytes and a NUL; returns where they go. */
static char *reserve(text *string, size_t extra) {
    size_t needed = string->length + extra + 1;
    if (!string->bytes || needed > string->capacity) {
        string->capacity = needed + string->length / 2 + 240;
        string->bytes = reallocate(string->bytes, string->capacity);
    }
    return string->bytes + string->length;
}

void text_append(text *string, const char *bytes, size_t length) {
    char *end = reserve(string, length);
    memcpy(end, bytes, length);
    end[length] = '\0';
    string->length += length;
}

void text_add(text *string, const char *suffix) {
    text_append(string, suffix, strlen(suffix));
}

void text_add_char(text *string, char suffix) {
    text_append(string, &suffix, 1);
}

void text_repeat(text *string, const char *unit, slong times) {
    for (slong i = 0; i < times; i++)
        text_add(string, unit);
}

void text_add_slong(text *string, slong value) {
    char digits[24];
    size_t first = sizeof digits;
    ulong rest = value < 0 ? -(ulong)value : (ulong)value;
    do {
        digits[--first] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest);
    if (value < 0)
        digits[--first] = '-';
    text_append(string, digits + first, sizeof digits - first);
}

void text_add_int(text *string, const fmpz_t value) {
    if (fmpz_fits_si(value)) {
        text_add_slong(string, fmpz_get_si(value));
        return;
    }
    char *end = reserve(string, fmpz_sizeinbase(value, 10) + 2);
    fmpz_get_str(end, 10, value);
    string->length += strlen(end);
}

void text_add_rat(text *string, const fmpq_t value) {
    text_add_int(string, fmpq_numref(value));
    if (!fmpz_is_one(fmpq_denref(value))) {
        text_add_char(string, '/');
        text_add_int(string, fmpq_denref(value));
    }
}

void text_vformat(text *string, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t length = (size_t)vsnprintf(NULL, 0, format, again);
    va_end(again);
    (void)vsnprintf(reserve(string, length), length + 1, format, arguments);
    string->length += length;
}

void text_format(text *string, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(string, format, arguments);
    va_end(arguments);
}

const char *plural(slong count) {
    return count == 1 ? "" : "s";
}

static int lower_case(char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

bool same_letters(const char *a, const char *b, size_t length) {
    for (size_t i = 0; i < length; i++)
        if (lower_case(a[i]) != lower_case(b[i]))
            return false;
    return true;
}

bool same_word(const char *word, size_t length, const char *known) {
    return (*word | ' ') == (*known | ' ') && strlen(known) == length &&
           same_letters(word, known, length);
}

enum { LONGEST_SUGGESTED = 32 };

/* Edits between two short words; swapping neighbours counts as one, and case as none. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t cost[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            bool differ = lower_case(a[i - 1]) != lower_case(b[j - 1]);
            size_t best = cost[i - 1][j - 1] + differ;
            best = FLINT_MIN(best, cost[i - 1][j] + 1);
            best = FLINT_MIN(best, cost[i][j - 1] + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = FLINT_MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

void suggestion_offer(suggestion *search, const char *known) {
    size_t length = strlen(known);
    if (length > LONGEST_SUGGESTED || search->length > LONGEST_SUGGESTED)
        return;
    size_t distance = edit_distance(search->word, search->length, known, length);
    size_t allowed = search->length > 4 ? 2 : search->length > 1;
    if (distance > allowed && length > 2 && search->length > 2 &&
        same_letters(search->word, known, FLINT_MIN(length, search->length)))
        distance = allowed; /* one word begins the other: "newton", "precision" */
    if (distance <= allowed && (!search->best || distance < search->distance)) {
        search->best = known;
        search->distance = distance;
    }
}
