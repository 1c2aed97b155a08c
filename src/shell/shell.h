/* The program around the commands: it gathers lines into statements, runs them, and reports.
 * Calls go one way: host, aside and prompt, source, guard and narrate, pager. */
#ifndef NODAL_SHELL_SHELL_H
#define NODAL_SHELL_SHELL_H

#include <sys/types.h>

#include "commands/dispatch/console.h"
#include "lang/parse.h"
#include "shell/hints.h"
#include "shell/reader.h"

typedef struct source source;
typedef struct shell shell;

typedef enum { REPLY_NO_KEYBOARD, REPLY_GO_ON, REPLY_LEAVE } reply;

/* What the screen has shown. Workers share it, since that holds however they end. */
typedef struct {
    slong unread_rows; /* see pager.h */
    hint_record hints;
} lasting_state;

struct shell {
    console console; /* first, so that the host's functions can find the shell */
    bool echo, keep_going, quiet;
    bool guarded; /* each statement runs in a process of its own; see guard.h */
    bool interrupted;
    bool aside_interrupted; /* Ctrl-C was meant for an aside, and not for its lesson */
    bool answer_left;       /* the reader wants no more of this statement's answer */
    source *running;        /* the innermost */
    lasting_state *lasting;
    waiting_hints hints;
    /* That of aside.h. A statement may pause, and one may be typed in the pause. */
    reply (*await_reply)(shell *sh, const char *question);
};

/* A script, or the prompt. */
struct source {
    shell *shell;
    source *outer;
    const char *name; /* NULL at the prompt */
    dev_t device;     /* with the inode, which file this is; both 0 if it is none */
    ino_t inode;
    bool echo, narrates, keep_going;
    bool failed, stopped;
    slong lines, first_line; /* read so far; and where the passage began */
    passage passage;
    statement statement;
    span current; /* the statement being run */
    text comment; /* a paragraph that is yet to be narrated */
};

void shell_init(shell *sh);
/* Gives the hints of a statement that is done, or drops those of one that failed. */
void shell_end_statement(shell *sh, bool done);
/* Makes `from` the running source, until source_clear. */
void source_open(source *from, shell *sh, const char *name);
void source_clear(source *from);
/* Runs the statements that this line completes. */
void source_add_line(source *from, const char *line, size_t length);
/* Runs what is left, though it is unfinished. */
void source_finish(source *from);
bool source_continues(const source *from);
/* Runs all that `in` holds, or up to the statement that stops it. */
void source_read(source *from, reader *in);
/* Opens a file, or stdin for NULL, for `in`, and notes which file it is. Returns 0 or an errno. */
int source_attach(source *from, reader *in, const char *path);

#endif
