#include "shell/keyboard.h"

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/file.h"
#include "shell/output.h"
#include "shell/signals.h"
#include "shell/terminal.h"

static struct termios usual;
static volatile sig_atomic_t held, asking;

/* Ctrl-Z comes as a key too, so that the terminal is put back before the shell has it again. */
static bool hold(void) {
    if (tcgetattr(STDIN_FILENO, &usual) != 0)
        return false;
    struct termios single = usual;
    single.c_lflag &= ~(tcflag_t)(ICANON | ECHO);
    single.c_cc[VMIN] = 1;
    single.c_cc[VTIME] = 0;
    single.c_cc[VSUSP] = _POSIX_VDISABLE;
    held = true;
    tcsetattr(STDIN_FILENO, TCSANOW, &single);
    return true;
}

void keyboard_release(void) {
    if (held)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    if (asking)
        write_all(STDOUT_FILENO, ERASE_LINE, strlen(ERASE_LINE));
    held = asking = false;
}

bool keyboard_is_ahead(void) {
    bool ahead = hold() && poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, 0) > 0;
    keyboard_release();
    return ahead;
}

static bool is_special(char key, int role) {
    return usual.c_cc[role] != _POSIX_VDISABLE && (cc_t)key == usual.c_cc[role];
}

/* Any key, if `keys` is NULL. */
static char read_one_of(const char *keys) {
    char key;
    while (read_patiently(STDIN_FILENO, &key, 1) == 1 && !is_special(key, VEOF))
        if ((key && (!keys || strchr(keys, key))) || is_special(key, VSUSP))
            return key;
    return 0;
}

/* The keyboard is held before the question shows, or a quick answer would be echoed. */
char keyboard_ask(const char *question, const char *keys) {
    while (hold()) {
        output_set_clock(false);
        output_flush();
        asking = *question != '\0';
        write_all(STDOUT_FILENO, question, strlen(question));
        char key = read_one_of(keys);
        keyboard_release();
        if (!is_special(key, VSUSP))
            return key;
        kill(0, SIGTSTP);
    }
    return 0;
}

char keyboard_first_key(void) {
    return keyboard_ask("", NULL);
}
