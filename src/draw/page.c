#include "draw/page.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "draw/document.h"
#include "draw/unicode.h"

enum { WIDEST_PICTURE = 160, WIDEST_PARAGRAPH = 100, LEAST_ROOM = 8 };

void output_page_clear(output_page *page) {
    text_clear(&page->out);
    string_pool_clear(&page->strings);
    if (page->document)
        document_clear(page->document);
    free(page->document);
    page->document = NULL;
}

const char *kept(output_page *page, const text *string) {
    return string_pool_keep(&page->strings, text_string(string), string->length);
}

const char *phrase(output_page *page, const char *format, ...) {
    LOCAL(text, string);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&string, format, arguments);
    va_end(arguments);
    return kept(page, &string);
}

void paint(text *out, const style *look, tone shade, const char *string) {
    bool colored = look->color && shade != TONE_PLAIN && *string;
    if (colored)
        text_add(out, paint_code(shade));
    text_add(out, string);
    if (colored)
        text_add(out, PAINT_RESET);
}

const char *painted(output_page *page, tone shade, const char *string) {
    LOCAL(text, out);
    paint(&out, &page->look, shade, string);
    return kept(page, &out);
}

slong width_of_string(const char *string) {
    return utf8_width(string, strlen(string));
}

const char *as_shown(output_page *page, const char *words) {
    if (!page->look.unicode || !page->is_answer)
        return words;
    LOCAL(text, shown);
    unicode_words(&shown, words);
    return kept(page, &shown);
}

slong picture_width(const output_page *page) {
    return page->look.width == UNLIMITED_WIDTH ? DEFAULT_WIDTH
                                               : min_slong(page->look.width, WIDEST_PICTURE);
}

const char *spaces(output_page *page, slong count) {
    return phrase(page, "%*s", (int)count, "");
}

void blank_line(output_page *page) {
    if (page->document)
        document_add(page->document, &page->out, BLOCK_GAP);
    else
        text_add_char(&page->out, '\n');
}

void add_padded(text *out, const char *string, slong width) {
    slong padding = FLINT_ABS(width) - width_of_string(string);
    text_repeat(out, " ", width < 0 ? padding : 0);
    text_add(out, string);
    text_repeat(out, " ", width < 0 ? 0 : padding);
}

static void wrap_within(output_page *page, const char *lead, const char *hang, const char *words,
                        slong width) {
    if (page->document) {
        document_line(page->document, &page->out, lead, words);
        return;
    }
    /* A line with wide gaps is aligned with others, so its width must not change. */
    words = strstr(words, "   ") ? words : as_shown(page, words);
    size_t length = strlen(words);
    do {
        size_t fits =
            utf8_prefix(words, length, max_slong(width - width_of_string(lead), LEAST_ROOM));
        size_t end = fits;
        while (end && end < length && words[end] != ' ')
            end--;
        end = end ? end : fits;
        size_t trimmed = end;
        while (trimmed && words[trimmed - 1] == ' ')
            trimmed--;
        text_add(&page->out, lead);
        text_append(&page->out, words, trimmed);
        blank_line(page);
        end += strspn(words + end, " ");
        words += end;
        length -= end;
        lead = hang;
    } while (length);
}

void wrap_words(output_page *page, const char *lead, const char *hang, const char *words) {
    wrap_within(page, lead, hang, words, page->look.width);
}

void say(output_page *page, slong indent, const char *format, ...) {
    LOCAL(text, words);
    LOCAL(text, margin);
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&words, format, arguments);
    va_end(arguments);
    text_repeat(&margin, " ", indent);
    slong width = page->look.width;
    wrap_within(page, text_string(&margin), text_string(&margin), words.bytes,
                width == UNLIMITED_WIDTH ? width : min_slong(width, WIDEST_PARAGRAPH));
}

/* Between terms if possible; else inside a number, where the scanner joins the halves. */
static size_t find_break(const char *value, size_t fits) {
    for (size_t end = memchr(value, ' ', fits) ? fits : 0; end > 3; end--)
        if (value[end - 1] == ' ' && value[end - 3] == ' ' && strchr("+-*", value[end - 2]))
            return end;
    for (size_t end = memchr(value, ':', fits) ? fits : 0; end > 1; end--)
        if (value[end - 1] == ':')
            return end;
    for (size_t end = fits; end > 1; end--)
        if (isdigit((unsigned char)value[end]) &&
            (isdigit((unsigned char)value[end - 1]) || strchr("*/^(", value[end - 1])))
            return end;
    return fits;
}

void wrap_value(output_page *page, const char *lead, const char *hang, const char *value) {
    if (page->document) {
        document_line(page->document, &page->out, lead, value);
        return;
    }
    size_t length = strlen(value);
    for (;; lead = hang) {
        slong room = max_slong(page->look.width - width_of_string(lead), LEAST_ROOM);
        text_add(&page->out, lead);
        if (utf8_prefix(value, length, room) == length)
            break;
        size_t end = find_break(value, utf8_prefix(value, length, room - 1));
        text_append(&page->out, value, end);
        text_add(&page->out, "\\\n");
        value += end;
        length -= end;
    }
    text_append(&page->out, value, length);
    blank_line(page);
}

void display_fraction(output_page *page, const char *label, const char *top, const char *bottom) {
    if (page->document) {
        block *fraction = document_add(page->document, &page->out, BLOCK_FRACTION);
        text_add(&fraction->label, label);
        block_add_cell(fraction, 0, top);
        block_add_cell(fraction, 0, bottom);
        return;
    }
    slong margin = width_of_string(label) + 3;
    slong above = width_of_string(top), below = width_of_string(bottom);
    slong rule = max_slong(above, below);
    if (margin + rule > picture_width(page)) {
        wrap_value(page, phrase(page, "  %s ", label), spaces(page, margin),
                   phrase(page, "(%s)/(%s)", top, bottom));
        return;
    }
    text_format(&page->out, "%s%s\n  %s ", spaces(page, margin + (rule - above) / 2), top, label);
    text_repeat(&page->out, page->look.unicode ? "─" : "-", rule);
    text_format(&page->out, "\n%s%s\n", spaces(page, margin + (rule - below) / 2), bottom);
}
