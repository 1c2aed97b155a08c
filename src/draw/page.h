/* A page of output being composed: its medium, its look, and text that fits its width. */
#ifndef NODAL_DRAW_PAGE_H
#define NODAL_DRAW_PAGE_H

#include "base/string_pool.h"
#include "base/text.h"

typedef enum { MEDIUM_TEXT, MEDIUM_JSON, MEDIUM_SVG, MEDIUM_TEX, MEDIUM_DOT } medium;
typedef enum { FORMAT_SERIES, FORMAT_DIGITS, FORMAT_INTEGER } number_format;

/* Colours that read on light and on dark backgrounds. */
typedef enum { TONE_PLAIN, TONE_STRONG, TONE_GOOD, TONE_BAD, TONE_ACCENT, TONE_FAINT } tone;

#define PAINT_RESET "\033[0m"

static inline const char *paint_code(tone shade) {
    static const char *const CODES[] = {"",         "\033[1m",  "\033[32m",
                                        "\033[31m", "\033[35m", "\033[2m"};
    return CODES[shade];
}

enum { NARROWEST = 40, DEFAULT_WIDTH = 80, UNLIMITED_WIDTH = 1 << 30 };

/* Where a stepped display waits for Enter. */
#define PAUSE_MARK '\f'

typedef struct {
    slong width;
    bool unicode, color, pauses;
    number_format format;
} style;

typedef struct document document;

typedef struct {
    text out;
    medium medium;
    style look;
    int threads;
    const char *refusal; /* set by a view that cannot draw this result */
    string_pool strings;
    document *document; /* owned; if it is there, it gets the lines in place of `out` */
    bool handout;       /* it takes words and figures together */
    bool is_answer;     /* its formulas are there to be read, so they may be given in Unicode */
} output_page;

void output_page_clear(output_page *page);
/* A copy that lasts as long as the page. So does every string that a function of a page returns. */
const char *kept(output_page *page, const text *string);
__attribute__((format(printf, 2, 3))) const char *phrase(output_page *page, const char *format,
                                                         ...);
const char *painted(output_page *page, tone shade, const char *string);
void paint(text *out, const style *look, tone shade, const char *string);
slong width_of_string(const char *string);
/* ASCII formulas as the page will show them, for a view that has to measure them. */
const char *as_shown(output_page *page, const char *words);
/* The columns that a picture may take. */
slong picture_width(const output_page *page);

/* These append whole lines. `lead` begins the first line, and `hang` each later one. */
void wrap_words(output_page *page, const char *lead, const char *hang, const char *words);
/* Breaks lines with a backslash, so that nodal and gp both read the value back. */
void wrap_value(output_page *page, const char *lead, const char *hang, const char *value);
/* A paragraph, indented. */
__attribute__((format(printf, 3, 4))) void say(output_page *page, slong indent, const char *format,
                                               ...);
/* `label`, such as "Z(t) =", and then one formula over another. */
void display_fraction(output_page *page, const char *label, const char *top, const char *bottom);
const char *spaces(output_page *page, slong count);
void blank_line(output_page *page);
/* Pads with spaces to `width` columns, on the left if it is negative. */
void add_padded(text *out, const char *string, slong width);

#endif
