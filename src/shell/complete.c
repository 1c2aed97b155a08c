#include "shell/complete.h"

#include <stdlib.h>
#include <string.h>

#include "commands/dispatch/command.h"
#include "commands/dispatch/setting.h"
#include "commands/help/glossary.h"
#include "commands/help/topics.h"
#include "commands/lessons/library.h"
#include "lang/foreign/table.h"
#include "lang/functions.h"

#include <readline/readline.h>

enum { LETTERS_FOR_FOREIGN = 3 };

/* Readline's callbacks take no context. */
static const session *completed;
static VECTOR(char *) offers;
static const char *typed;

static void offer(const char *word, const char *suffix) {
    if (!same_letters(word, typed, strlen(typed)))
        return;
    text whole = {0};
    text_format(&whole, "%s%s", word, suffix);
    *PUSH(offers) = whole.bytes;
}

static char *next_offer(const char *word, int state) {
    (void)word;
    (void)state;
    return offers.count ? offers.items[--offers.count] : NULL;
}

static void offer_commands(const char *suffix) {
    for (const command *const *known = COMMANDS; *known; known++)
        offer((*known)->name, suffix);
}

static void offer_functions(const char *suffix) {
    EACH_FUNCTION (known)
        offer(known->name, suffix);
    /* Names from other systems would only crowd the list, until a few letters ask for one. */
    EACH_FOREIGN (row) {
        LOCAL(text, name);
        size_t length;
        const char *start = foreign_name(&length, row);
        text_append(&name, start, length);
        const function *known = row->kind == FOREIGN_WORKS ? find_function(start, length) : NULL;
        if (known && !same_word(start, length, known->name) && !find_command(start, length) &&
            strlen(typed) >= LETTERS_FOR_FOREIGN)
            offer(name.bytes, suffix);
    }
}

static void offer_operands(void) {
    offer_functions("(");
    offer("prec", "");
    offer("inf", "");
    EACH (const binding, b, completed->names)
        offer(b->name, "");
}

static void offer_options(const command *called) {
    EACH_OPTION (each, called->options)
        offer((*each)->name, *each == &OPTION_TO ? "=\"" : "=");
}

/* `rest` follows "set", or is the name of an option. */
static void offer_settings(const char *rest, const char *cursor) {
    const setting_entry *entry = find_setting(rest, strcspn(rest, " ="));
    for (const setting_entry *each = SETTINGS; rest == cursor && each->name; each++)
        offer(each->name, " ");
    for (int i = 0; rest < cursor && entry && entry->words[i]; i++)
        offer(entry->words[i], "");
}

static const char *skip_blanks(const char *at, const char *cursor) {
    while (at < cursor && strchr(" \t\r\n", *at))
        at++;
    return at;
}

/* Where the word at the cursor stands. */
typedef struct {
    const char *statement, *argument; /* the latter is NULL before the first comma */
    bool quoted;
} context;

static context find_context(const char *cursor) {
    context at = {rl_line_buffer, NULL, false};
    int depth = 0;
    for (const char *c = rl_line_buffer; c < cursor; c++) {
        at.quoted ^= *c == '"';
        depth += (*c == '(') - (*c == ')');
        if (!at.quoted && (*c == ';' || *c == '\n'))
            at = (context){c + 1, NULL, false};
        else if (!at.quoted && *c == ',' && depth <= 0)
            at.argument = skip_blanks(c + 1, cursor);
    }
    at.statement = skip_blanks(at.statement, cursor);
    return at;
}

static const command *command_in(context at, const char *cursor) {
    size_t length = strcspn(at.statement, " ,(\"");
    return at.statement + length < cursor ? find_command(at.statement, length) : NULL;
}

static bool takes_file(const command *called) {
    return called && called->takes_file;
}

/* Operators end a name, but not a file name. */
static char *word_breaks(void) {
    static char in_code[] = " \t\n\"+-*/^=,;(){}[]'", in_file[] = " \t\n\";";
    const char *cursor = rl_line_buffer + rl_point;
    return takes_file(command_in(find_context(cursor), cursor)) ? in_file : in_code;
}

static char **complete(const char *word, int start, int end) {
    (void)end;
    const char *cursor = rl_line_buffer + start;
    context at = find_context(cursor);
    const command *called = command_in(at, cursor);
    if (at.quoted || takes_file(called))
        return NULL; /* Readline goes on to file names */
    typed = word;
    rl_attempted_completion_over = 1;
    rl_completion_suppress_append = 1;
    if (called && strcmp(called->name, "lessons") == 0) {
        for (const lesson *known = LESSONS; known->name; known++)
            offer(known->name, "");
    } else if (called && strcmp(called->name, "tour") == 0) {
        return NULL; /* a part is a number */
    } else if (called && called->role == WORD_TAKES_TEXT) {
        offer_commands("");
        offer_functions("");
        for (const help_topic *topic = TOPICS; topic->name; topic++)
            offer(topic->name, "");
        for (const glossary_term *entry = GLOSSARY; entry->name; entry++)
            offer(entry->name, "");
    } else if (called && called->role == WORD_SETS) {
        offer_settings(skip_blanks(at.statement + strlen(called->name), cursor), cursor);
    } else if (called && (at.argument ? at.argument == cursor : !called->takes_polynomial)) {
        offer_options(called);
    } else if (at.argument && strncmp(at.argument, "format=", strlen("format=")) == 0) {
        offer_settings(at.argument, cursor);
    } else {
        if (at.statement == cursor)
            offer_commands(" ");
        offer_operands();
    }
    return rl_completion_matches(word, next_offer);
}

void completion_install(const session *names) {
    completed = names;
    rl_attempted_completion_function = complete;
    rl_completion_word_break_hook = word_breaks;
    rl_completer_quote_characters = "\"";
}
