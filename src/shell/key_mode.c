#include "shell/key_mode.h"

#include <signal.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/file.h"
#include "shell/terminal.h"

static struct termios usual;
static volatile sig_atomic_t held, asking;

/* Ctrl-Z comes as a key too, so that the terminal is put back before the shell has it again. */
bool key_mode_enter(void) {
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

void key_mode_show(const char *question) {
    asking = *question != '\0';
    write_all(STDOUT_FILENO, question, strlen(question));
}

void key_mode_leave(void) {
    if (held)
        tcsetattr(STDIN_FILENO, TCSANOW, &usual);
    if (asking)
        write_all(STDOUT_FILENO, ERASE_LINE, strlen(ERASE_LINE));
    held = asking = false;
}

bool key_is_special(char key, int role) {
    return usual.c_cc[role] != _POSIX_VDISABLE && (cc_t)key == usual.c_cc[role];
}
