#include "shell/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { LONGEST_PROMPT_PRIME = 999999999 };

/* Remembered, since a script may ask a million times. */
bool is_terminal(int descriptor) {
    static enum { UNASKED, NO, YES } known[STDERR_FILENO + 1];
    if (known[descriptor] == UNASKED)
        known[descriptor] = isatty(descriptor) ? YES : NO;
    return known[descriptor] == YES;
}

bool is_capable_terminal(int descriptor) {
    const char *kind = is_terminal(descriptor) ? getenv("TERM") : "dumb";
    return !kind || strcmp(kind, "dumb") != 0;
}

static bool wants_color(int descriptor, color_mode mode) {
    if (mode != COLOR_AUTO || !is_capable_terminal(descriptor))
        return mode == COLOR_ALWAYS;
    const char *refusal = getenv("NO_COLOR");
    return !refusal || !*refusal;
}

screen_size terminal_size(int descriptor) {
    struct winsize size;
    bool known = is_terminal(descriptor) && ioctl(descriptor, TIOCGWINSZ, &size) == 0;
    return known ? (screen_size){size.ws_row, size.ws_col} : (screen_size){0};
}

style terminal_style(int descriptor, const settings *wanted) {
    style look = {.width = wanted->width ? wanted->width : DEFAULT_WIDTH,
                  .unicode = wanted->unicode,
                  .color = wants_color(descriptor, wanted->color),
                  .pauses = is_terminal(descriptor),
                  .format = wanted->format};
    slong columns = wanted->width ? 0 : terminal_size(descriptor).columns;
    if (columns)
        look.width = max_slong(columns, NARROWEST);
    return look;
}

void write_prompt(text *out, const settings *now) {
    if (now->field != FIELD_PADIC)
        text_add(out, now->field == FIELD_REAL ? "R> " : "nodal> ");
    else if (fmpz_cmp_ui(&now->prime, LONGEST_PROMPT_PRIME) > 0)
        text_add(out, "Q_p> ");
    else
        text_format(out, "Q_%ld> ", fmpz_get_si(&now->prime));
}
