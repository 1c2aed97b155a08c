/* Flags, then scripts or the prompt. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "shell/flags.h"
#include "shell/guard.h"
#include "shell/handout.h"
#include "shell/output.h"
#include "shell/prompt.h"
#include "shell/report.h"
#include "shell/signals.h"
#include "shell/terminal.h"

static bool is_file(const script_argument *script) {
    return script->is_path && strcmp(script->content, "-") != 0;
}

static int refuse_script(const char *path, int error) {
    complain("cannot read '%s': %s%s", path, strerror(error),
             error == ENOENT && strpbrk(path, " ^=") ? "; put -e before statements" : "");
    return STATUS_USAGE;
}

/* `left` tells whether the reader left a stepped script with q. */
static int run_script(shell *sh, const script_argument *script, bool *left) {
    LOCAL(source, from);
    LOCAL(reader, in);
    source_open(&from, sh, is_file(script) ? script->content : script->is_path ? "<stdin>" : "-e");
    from.narrates = sh->console.stepping || sh->console.html;
    from.echo = sh->echo || from.narrates;
    from.keep_going = sh->keep_going;
    int error = 0;
    if (script->is_path)
        error = source_attach(&from, &in, is_file(script) ? script->content : NULL);
    else
        reader_from_bytes(&in, script->content, strlen(script->content));
    if (error)
        return refuse_script(from.name, error);
    source_read(&from, &in);
    *left = from.stopped && !from.failed;
    if (script->is_path)
        close(in.descriptor);
    return in.error      ? refuse_script(from.name, in.error)
           : from.failed ? STATUS_FAILED
                         : STATUS_DONE;
}

static int run_scripts(shell *sh, const invocation *call) {
    EACH (const script_argument, script, call->scripts)
        if (is_file(script) && access(script->content, R_OK) != 0)
            return refuse_script(script->content, errno);
    if (sh->console.html && call->scripts.count)
        handout_begin(is_file(call->scripts.items) ? call->scripts.items->content : "nodal");
    else if (sh->console.stepping && !sh->console.json && is_terminal(STDOUT_FILENO))
        sh->console.host->note(&sh->console, "Enter runs each statement; q then Enter leaves.");
    int worst = STATUS_DONE;
    EACH (const script_argument, script, call->scripts) {
        bool left = false;
        int status = run_script(sh, script, &left);
        worst = FLINT_MAX(worst, status);
        if (status == STATUS_USAGE || (status && !sh->keep_going) || sh->console.quitting ||
            sh->interrupted || left)
            break;
    }
    if (sh->console.html)
        handout_end();
    return worst == STATUS_DONE && sh->console.incomplete ? STATUS_INCOMPLETE : worst;
}

static int run(shell *sh, invocation *call) {
    if (!call->scripts.count && is_terminal(STDIN_FILENO))
        call->interactive = true;
    if (call->interactive && sh->console.html) {
        complain("--html needs a script, as in: nodal --html lesson.nodal > lesson.html");
        return STATUS_USAGE;
    }
    if (!call->scripts.count && !call->interactive)
        *PUSH(call->scripts) = (script_argument){"-", true};
    if (call->interactive) {
        guard_begin(sh);
    } else {
        signals_watch();
        output_watch(!sh->quiet && is_capable_terminal(STDERR_FILENO));
    }
    int status = run_scripts(sh, call);
    if (!call->interactive || status == STATUS_USAGE || sh->console.quitting)
        return status;
    prompt_run(sh);
    return STATUS_DONE;
}

/* A file that is opened would take the place of a closed stream, and get what was meant for that.
 * The stand-in is open the wrong way, so that using it still fails. */
static void reserve_standard_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int count, char **arguments) {
    static shell sh;
    LOCAL(invocation, call);
    reserve_standard_streams();
    /* A write that fails is dealt with where it is made. */
    (void)signal(SIGPIPE, SIG_IGN);
    (void)signal(SIGXFSZ, SIG_IGN);
    shell_init(&sh);
    report_exhaustion_in(&sh);
    int status = !read_flags(&call, &sh, count, arguments) ? STATUS_USAGE
                 : call.answered                           ? STATUS_DONE
                                                           : run(&sh, &call);
    output_set_clock(false);
#ifdef __SANITIZE_ADDRESS__
    session_clear(&sh.console.session);
    flint_cleanup();
    return status;
#else
    /* Freeing memory and unloading libraries would take a tenth of a short run. */
    (void)fflush(stdout);
    _exit(status);
#endif
}
