/* What statements act on: a session, and the program around it. */
#ifndef NODAL_COMMANDS_DISPATCH_CONSOLE_H
#define NODAL_COMMANDS_DISPATCH_CONSOLE_H

#include "lang/session.h"

typedef struct console console;

/* What commands need from the program that runs them. */
typedef struct {
    /* How results should look, given these settings. */
    style (*look)(const settings *wanted);
    void (*show)(console *c, const text *result);
    /* An answer that is already HTML, for a handout. */
    void (*show_html)(console *c, const text *markup);
    bool (*shows_on_terminal)(void);
    /* A line for stderr. -q silences a note, but not a line that the user asked for. */
    void (*note)(console *c, const char *message);
    void (*tell)(console *c, const char *message);
    /* A note for a statement typed at the prompt alone, given once in a session for each `topic`.
     * It follows the answer, and may have several lines. */
    void (*hint)(console *c, const char *topic, const char *message);
    bool (*write_file)(const char *path, const text *contents, problem *why);
    /* These leave why->message empty if they have reported the failure themselves. */
    bool (*run_file)(console *c, const char *path, problem *why);
    bool (*run_lesson)(console *c, const char *name, const char *script, problem *why);
} console_host;

struct console {
    session session;
    const console_host *host;
    int threads;
    bool json, html, stepping;
    bool incomplete; /* some answer was */
    bool quitting;
    bool unread; /* the reader has left this statement's answer, so a sweep need not go on */
};

#endif
