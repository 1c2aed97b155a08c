/* A page of output being composed: its medium, its look, and text that fits its width. */
#ifndef NODAL_VIEW_SCREEN_H
#define NODAL_VIEW_SCREEN_H

#include "base/text.h"

typedef enum { MEDIUM_TEXT, MEDIUM_JSON, MEDIUM_SVG, MEDIUM_TEX, MEDIUM_DOT } medium;
typedef enum { FORMAT_SERIES, FORMAT_DIGITS, FORMAT_INTEGER } number_format;

/* Colours that read on light and on dark backgrounds. */
typedef enum { TONE_PLAIN, TONE_STRONG, TONE_GOOD, TONE_BAD, TONE_ACCENT, TONE_FAINT } tone;

enum { NARROWEST = 40, DEFAULT_WIDTH = 80, UNLIMITED_WIDTH = 1 << 30, SCRATCH_STRINGS = 24 };

/* Where a stepped display waits for Enter. */
#define PAUSE_MARK '\f'

typedef struct {
    slong width;
    bool unicode, color, pauses;
    number_format format;
} style;

typedef struct {
    text out;
    medium medium;
    style look;
    int threads;
    const char *refusal; /* set by a view that cannot draw this result */
    text scratch[SCRATCH_STRINGS];
    int next_scratch;
} screen;

void screen_clear(screen *page);
/* An empty string that lasts until SCRATCH_STRINGS more have been taken. Every view function that
 * returns a string takes one. */
text *scratch(screen *page);
__attribute__((format(printf, 2, 3))) const char *phrase(screen *page, const char *format, ...);
const char *painted(screen *page, tone shade, const char *string);
void paint(text *out, const style *look, tone shade, const char *string);
slong width_of_string(const char *string);
/* The columns that a picture may take. */
slong picture_width(const screen *page);

/* These append whole lines. `lead` begins the first line, and `hang` each later one. */
void wrap_words(screen *page, const char *lead, const char *hang, const char *words);
/* Breaks lines with a backslash, so that nodal and gp both read the value back. */
void wrap_value(screen *page, const char *lead, const char *hang, const char *value);
/* A paragraph, indented. */
__attribute__((format(printf, 3, 4))) void say(screen *page, slong indent, const char *format, ...);
const char *spaces(screen *page, slong count);
void blank_line(screen *page);
/* Pads with spaces to `width` columns, on the left if it is negative. */
void add_padded(text *out, const char *string, slong width);

#endif
