/* The commands. One table feeds dispatch, options, help and completion. */
#ifndef NODAL_COMMANDS_COMMAND_H
#define NODAL_COMMANDS_COMMAND_H

#include "commands/console.h"
#include "lang/evaluate.h"
#include "solve/equation.h"

/* In the order of evaluation: p comes first, as the others may use it. */
typedef enum {
    OPTION_P,
    OPTION_PREC,
    OPTION_DEPTH,
    OPTION_FORMAT,
    OPTION_K,
    OPTION_ROOT,
    OPTION_FROM,
    OPTION_STEPS,
    OPTION_STEP,
    OPTION_MOD,
    OPTION_H,
    OPTION_DEGREE,
    OPTION_FULL,
    OPTION_TO,
    OPTION_COUNT
} option;

typedef struct {
    const char *name, *argument, *summary;
} option_entry;

#define BIT(index) (1U << (index))

typedef struct request request;

typedef struct {
    const char *name, *usage, *summary, *details, *example;
    bool (*run)(request *r);
    word_role role;
    bool takes_polynomial;
    unsigned options;  /* a BIT for each */
    unsigned pictures; /* a BIT for each medium, beyond text and JSON, that to= can write */
    /* The options that the call form takes in order, ended by OPTION_COUNT; NULL for none. */
    const option *unnamed;
} command;

extern const option_entry OPTIONS[OPTION_COUNT];
/* Ends with an entry that has no name. */
extern const command COMMANDS[];
extern const vocabulary COMMAND_WORDS;

/* In any case; NULL if there is none. */
const command *find_command(const char *word, size_t length);

static inline bool can_write(const command *writer, medium kind) {
    return kind == MEDIUM_TEXT || kind == MEDIUM_JSON || (writer->pictures & BIT(kind));
}

/* ".svg, .json or .txt" */
void list_extensions(text *out, const command *writer);

/* One call of a command. */
struct request {
    console *console;
    const command *command;
    const statement *statement;
    problem *why;
    settings settings; /* the session's, with the options on top */
    scope in;
    syntax_index given[OPTION_COUNT]; /* the syntax of each option's value, or 0 */
    value *subject;
    span subject_place;
    factor_list typed;
    equation asked;
    text path;
    output_page pages[2]; /* the file's, if there is one, comes last */
    int page_count;
    bool incomplete;
};

#define EACH_PAGE(page, r)                                                                         \
    for (output_page *page = (r)->pages; page < (r)->pages + (r)->page_count; page++)

/* Runs a statement of the kind STATEMENT_COMMAND. */
bool run_command(console *c, const statement *s, problem *why);
/* A page for the console's own output. */
void open_page(output_page *page, const console *c, const settings *wanted);

/* These leave *out alone if the option is not given. */
bool option_bounded(slong *out, request *r, option which, slong least, slong most);
bool option_flag(bool *out, request *r, option which);
span option_place(const request *r, option which);
/* Fails unless a field is set and the polynomial is not zero. */
bool need_equation(request *r);
/* The one argument of a command that takes text; empty if there is none. */
void text_argument(text *out, span *place, const request *r);
/* Reads a file name, and expands a leading "~/". */
bool read_path(text *path, const request *r, span place);

bool command_newt(request *r);
bool command_tree(request *r);
bool command_roots(request *r);
bool command_explain(request *r);
bool command_lift(request *r);
bool command_count(request *r);
bool command_solve(request *r);
bool command_sep(request *r);
bool command_bounds(request *r);
bool command_chasm(request *r);
bool command_help(request *r);
bool command_set(request *r);
bool command_vars(request *r);
bool command_load(request *r);
bool command_save(request *r);
bool command_tour(request *r);
bool command_quit(request *r);

#endif
