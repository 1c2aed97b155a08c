#include "draw/explanation.h"

#include <stdlib.h>

enum { DEEPEST_LEVEL = 6 };

void explanation_clear(explanation *steps) {
    EACH (explanation_line, line, steps->lines)
        text_clear(&line->words);
    free(steps->lines.items);
    *steps = (explanation){0};
}

void explanation_step(explanation *steps, const char *format, ...) {
    explanation_line *line = PUSH(steps->lines);
    line->is_title = true;
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&line->words, format, arguments);
    va_end(arguments);
}

void explanation_say(explanation *steps, slong level, const char *format, ...) {
    explanation_line *line = PUSH(steps->lines);
    line->level = level;
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&line->words, format, arguments);
    va_end(arguments);
}

void explanation_show(const explanation *steps) {
    output_page *page = steps->page;
    slong number = 0;
    say(page, 0, "%s", steps->heading);
    EACH (const explanation_line, line, steps->lines) {
        slong indent = 1 + 2 * min_slong(line->level, DEEPEST_LEVEL);
        if (line->is_title) {
            if (page->look.pauses && number)
                text_add_char(&page->out, PAUSE_MARK);
            blank_line(page);
            wrap_words(page, phrase(page, "%ld. ", ++number), "   ",
                       painted(page, TONE_STRONG, line->words.bytes));
        } else if (line->level) {
            wrap_words(page, phrase(page, "%s- ", spaces(page, indent)), spaces(page, indent + 2),
                       line->words.bytes);
        } else {
            say(page, 3, "%s", line->words.bytes);
        }
    }
    blank_line(page);
}
