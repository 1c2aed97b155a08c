/* One call of a command: its arguments, and the pages that its answer goes on. */
#ifndef NODAL_COMMANDS_DISPATCH_REQUEST_H
#define NODAL_COMMANDS_DISPATCH_REQUEST_H

#include "arith/inexact/inexact.h"
#include "commands/dispatch/command.h"
#include "solve/equation.h"

typedef struct field field;

struct request {
    console *console;
    const command *command;
    const statement *statement;
    problem *why;
    settings settings; /* the session's, with the options on top */
    scope in;
    syntax_index given[MOST_OPTIONS]; /* the syntax of each option's value, or 0 */
    syntax_index polynomial;          /* likewise */
    value *subject;
    span subject_place;
    factor_list typed;
    equation asked;
    const inexact_poly *inexact; /* the subject, if a coefficient is a p-adic number; else NULL */
    const field *field;          /* set by need_field */
    /* A command computes once, and then fills in each of these two that is not NULL. */
    text *json;
    output_page *page;
    /* In an expression both are NULL, and a command that has a value sets `answer` instead: a
     * count, a list of roots, or a list of pairs [factor, multiplicity]. */
    bool wants_answer;
    value *answer;
    bool incomplete;
    text path;
    text json_line;
    output_page own_page;
};

void request_clear(request *r);
/* Tells which option each argument is, and evaluates nothing. `arguments` may be NULL; the first
 * `unnamed` of them may go without a name. */
bool request_open(request *r, const scope *in, const command *called, const syntax_node *arguments,
                  slong unnamed);
/* The same arguments in another scope. */
void request_open_like(request *r, const scope *in, const request *original);
/* Runs the command, and shows its answer unless that is wanted as a value. The session's subject is
 * left to the caller. */
bool request_run(request *r);
/* A page for the console's own output. */
void open_page(output_page *page, const console *c, const settings *wanted);
/* A page for words that go into JSON: plain, in the notation asked for. */
void open_plain_page(output_page *page, const settings *wanted);

/* Fills in r->given and r->polynomial. */
bool sort_arguments(request *r, const syntax_node *arguments, slong unnamed);
/* The syntax of an option's value, or 0 if it is not given. */
syntax_index option_syntax(const request *r, const option *which);
span option_place(const request *r, const option *which);
/* These leave *out alone if the option is not given. */
bool option_bounded(slong *out, request *r, const option *which, slong least, slong most);
bool option_flag(bool *out, request *r, const option *which);
/* The one argument of a command that takes text; empty if there is none. */
void text_argument(text *out, span *place, const request *r);
/* Reads a file name, and expands a leading "~/". */
bool read_path(text *path, const request *r, span place);
/* The same for the one argument of a command that takes a file. */
bool file_argument(text *path, span *place, const request *r);

#endif
