#include "shell/keyboard.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "shell/key_mode.h"
#include "shell/output.h"
#include "shell/signals.h"

bool keyboard_is_ahead(void) {
    bool ahead =
        key_mode_enter() && poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
    key_mode_leave();
    return ahead;
}

/* Any key, if `keys` is NULL. */
static char read_one_of(const char *keys) {
    char key;
    while (read_patiently(STDIN_FILENO, &key, 1) == 1 && !key_is_special(key, VEOF))
        if ((key && (!keys || strchr(keys, key))) || key_is_special(key, VSUSP))
            return key;
    return 0;
}

/* The keyboard is held before the question shows, or a quick answer would be echoed. */
char keyboard_ask(const char *question, const char *keys) {
    while (key_mode_enter()) {
        output_set_clock(false);
        output_flush();
        key_mode_show(question);
        char key = read_one_of(keys);
        key_mode_leave();
        if (!key_is_special(key, VSUSP))
            return key;
        kill(0, SIGTSTP);
    }
    return 0;
}

char keyboard_first_key(void) {
    return keyboard_ask("", NULL);
}
