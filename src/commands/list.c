/* Every command, in the groups and the order of `help`. */
#include "commands/list.h"

/* clang-format off */
#define EACH_COMMAND(group, entry) \
    group("Solving") \
    entry(ROOTS) \
    entry(COUNT) \
    entry(SOLVE) \
    entry(FACTOR) \
    entry(ZETA) \
    entry(EXPAND) \
    group("Seeing why") \
    entry(NEWT) \
    entry(TREE) \
    entry(LIFT) \
    entry(EXPLAIN) \
    entry(SEP) \
    entry(CLUSTERS) \
    entry(BOUNDS) \
    entry(CHASM) \
    group("Learning") \
    entry(TOUR) \
    entry(LESSONS) \
    entry(HELP) \
    group("The session") \
    entry(SET) \
    entry(VARS) \
    entry(SAVE) \
    entry(LOAD) \
    entry(QUIT)
/* clang-format on */

#define NOTHING(title)
#define DECLARE(name) extern const command COMMAND_##name;
#define ADDRESS(name) &COMMAND_##name,
#define HEADING_LINE(title) {.heading = (title)},
#define COMMAND_LINE(name) {.listed = &COMMAND_##name},

EACH_COMMAND(NOTHING, DECLARE)

const command *const COMMANDS[] = {EACH_COMMAND(NOTHING, ADDRESS) NULL};
const outline_line COMMAND_OUTLINE[] = {EACH_COMMAND(HEADING_LINE, COMMAND_LINE){0}};

const command *find_command(const char *word, size_t length) {
    if (length < 3)
        return NULL;
    if (same_word(word, length, "exit"))
        return &COMMAND_QUIT;
    for (const command *const *known = COMMANDS; *known; known++)
        if (same_word(word, length, (*known)->name))
            return *known;
    return NULL;
}

static word_role role_of(const char *word, size_t length) {
    const command *known = find_command(word, length);
    return known ? known->role : WORD_PLAIN;
}

static bool is_option(const char *word, size_t length) {
    for (const command *const *known = COMMANDS; *known; known++)
        EACH_OPTION (each, (*known)->options)
            if (same_word(word, length, (*each)->name))
                return true;
    return false;
}

static void suggest_commands(suggestion *search) {
    for (const command *const *known = COMMANDS; *known; known++)
        suggestion_offer(search, (*known)->name);
}

const vocabulary COMMAND_WORDS = {role_of, is_option, suggest_commands};
