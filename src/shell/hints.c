#include "shell/hints.h"

#include <string.h>

#include "base/utf8.h"

void waiting_hints_clear(waiting_hints *waiting) {
    text_clear(&waiting->topics);
    text_clear(&waiting->messages);
}

static bool has_line(const char *lines, const char *wanted) {
    size_t length = strlen(wanted);
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1)
        if ((size_t)(end - lines) == length && memcmp(lines, wanted, length) == 0)
            return true;
    return false;
}

void hints_offer(waiting_hints *waiting, const hint_record *given, const char *topic,
                 const char *message) {
    size_t needed = strlen(given->topics) + waiting->topics.length + strlen(topic) + 1;
    if (needed >= sizeof given->topics || has_line(given->topics, topic) ||
        has_line(text_string(&waiting->topics), topic))
        return;
    text_format(&waiting->topics, "%s\n", topic);
    text_format(&waiting->messages, "%s\n", message);
}

void hints_give(output_page *page, const waiting_hints *waiting, hint_record *given) {
    const char *rest = text_string(&waiting->messages);
    for (const char *end; (end = strchr(rest, '\n')); rest = end + 1) {
        LOCAL(text, line);
        utf8_add_printable(&line, rest, (size_t)(end - rest));
        wrap_words(page, "", "", text_string(&line));
    }
    memcpy(given->topics + strlen(given->topics), text_string(&waiting->topics),
           waiting->topics.length + 1);
}
