#include "shell/editor.h"

#include <langinfo.h>
#include <locale.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "shell/complete.h"
#include "shell/history.h"
#include "shell/output.h"
#include "shell/signals.h"
#include "shell/terminal.h"

#include <readline/readline.h>

static volatile sig_atomic_t resumed;
static sigjmp_buf out_of_readline;

static void on_resume(int number) {
    (void)number;
    resumed = true;
}

/* Readline catches a signal, puts the terminal back, and sends the signal again for our handler.
 * Then it calls this, outside any handler, where it is safe to jump. */
static int act_on_signals(void) {
    if (resumed) {
        resumed = false;
        rl_forced_update_display();
    }
    if (signals_interrupted())
        siglongjmp(out_of_readline, 1);
    return 0;
}

static int read_key(FILE *stream) {
    rl_check_signals();
    act_on_signals();
    return rl_getc(stream);
}

/* NULL at the end of input, or after Ctrl-C. */
static char *read_line(const char *prompt) {
    resumed = false;
    signals_forget_interrupt();
    if (!sigsetjmp(out_of_readline, 1))
        return readline(prompt);
    rl_free_line_state();
    rl_cleanup_after_signal();
    RL_UNSETSTATE(RL_STATE_ISEARCH | RL_STATE_NSEARCH | RL_STATE_VIMOTION | RL_STATE_NUMERICARG |
                  RL_STATE_MULTIKEY | RL_STATE_READCMD | RL_STATE_MOREINPUT | RL_STATE_COMPLETING);
    return NULL;
}

/* Input is UTF-8 in any locale, and Readline must know that to move over a character. No language's
 * rules are wanted with it. Readline sets the locale again, from the environment. */
static void choose_locale(void) {
    const char *name = setlocale(LC_CTYPE, "C.UTF-8");
    if (!name && (name = setlocale(LC_CTYPE, "")) && strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        name = NULL;
    setenv("LC_ALL", name ? name : "C", 1);
}

static void set_up_readline(const session *names) {
    static bool done;
    if (done)
        return;
    done = true;
    choose_locale();
    rl_readline_name = "nodal";
    rl_outstream = is_terminal(STDOUT_FILENO) ? stdout : stderr;
    rl_getc_function = read_key;
    rl_signal_event_hook = act_on_signals;
    rl_change_environment = 0;
    completion_install(names);
    history_recall();
    sigaction(SIGCONT, &(struct sigaction){.sa_handler = on_resume, .sa_flags = SA_RESTART}, NULL);
}

char *editor_read(const session *names, const char *prompt, char first_key) {
    set_up_readline(names);
    output_flush();
    if (first_key)
        rl_stuff_char((unsigned char)first_key);
    return read_line(prompt);
}

void editor_abandon(void) {
    if (signals_interrupted() || !is_capable_terminal(fileno(rl_outstream)))
        output_message("\n", 1);
}
