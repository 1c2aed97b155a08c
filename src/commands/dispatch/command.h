/* What a command is. Each has a file of its own, and a line in commands/list.c, which feeds
 * dispatch, options, help and completion. */
#ifndef NODAL_COMMANDS_DISPATCH_COMMAND_H
#define NODAL_COMMANDS_DISPATCH_COMMAND_H

#include "commands/dispatch/console.h"
#include "lang/evaluate.h"

typedef struct {
    const char *name, *argument, *summary;
    bool is_setting; /* whether it stands for the setting of that name */
} option;

/* The options that several commands take. p comes first in a list, as the others may use it. */
extern const option OPTION_P, OPTION_PREC, OPTION_DEPTH, OPTION_FORMAT, OPTION_MOD, OPTION_STEP,
    OPTION_FULL, OPTION_OVER, OPTION_TO, OPTION_TITLE, OPTION_SIZE;

enum { MOST_OPTIONS = 16 };

#define OPTIONS(...) ((const option *const[]){__VA_ARGS__, NULL})
#define SOLVER_OPTIONS &OPTION_P, &OPTION_PREC, &OPTION_DEPTH, &OPTION_FORMAT
#define FILE_OPTIONS &OPTION_TO, &OPTION_TITLE, &OPTION_SIZE
#define EACH_OPTION(each, list) for (const option *const *each = (list); each && *each; each++)

#define BIT(index) (1U << (index))
enum { DRAWS = BIT(MEDIUM_SVG) | BIT(MEDIUM_TEX) };

typedef struct request request;

typedef struct {
    const char *name, *usage, *summary, *details, *example;
    bool (*run)(request *r);
    word_role role;
    bool takes_polynomial, takes_file;
    bool takes_number;            /* in place of the polynomial, so it judges a p-adic one itself */
    bool is_about_values;         /* of f and not only its roots, so a denominator matters */
    const option *const *options; /* made by OPTIONS, or NULL */
    const option *const *unnamed; /* those that the call form takes, in order */
    unsigned pictures;            /* a BIT for each medium in which its view draws a picture */
} command;

/* Ends with NULL. */
extern const command *const COMMANDS[];
extern const vocabulary COMMAND_WORDS;

/* In any case; NULL if there is none. */
const command *find_command(const char *word, size_t length);

static inline bool can_write(const command *writer, medium kind) {
    return kind == MEDIUM_TEXT || kind == MEDIUM_JSON || kind == MEDIUM_TEX ||
           (writer->pictures & BIT(kind));
}
/* ".svg, .json or .txt" */
void list_extensions(text *out, const command *writer);

#endif
