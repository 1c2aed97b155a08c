#include "commands/help/topics.h"

#include <string.h>

#include "commands/dispatch/request.h"
#include "commands/dispatch/setting.h"
#include "commands/help/foreign.h"
#include "commands/help/glossary.h"
#include "commands/help/listings.h"
#include "draw/table.h"
#include "lang/functions.h"
#include "json/session.h"

/* A projector shows 24 rows. The prompts take two of them, and the words around the commands four.
 */
enum { ROWS_FOR_COMMANDS = 24 - 2 - 4 };

static void show_overview(output_page *page) {
    LOCAL(text, names);
    say(page, 0, "Type p = 3 to pick a field, then a command such as roots x^2 - 7, prec=30.");
    show_commands_within(page, ROWS_FOR_COMMANDS);
    for (const help_topic *topic = TOPICS; topic->name; topic++)
        text_format(&names, "%s%s", topic == TOPICS ? "" : ", ", topic->name);
    blank_line(page);
    say(page, 0, "'help roots' explains a command. Other topics: %s.", names.bytes);
}

static void show_heading(output_page *page, const char *usage, const char *summary) {
    say(page, 0, "%s: %s.", painted(page, TONE_STRONG, usage), summary);
}

static void show_example(output_page *page, const char *example) {
    blank_line(page);
    say(page, 0, "Example:");
    wrap_value(page, "  ", "    ", example);
}

static void show_command(output_page *page, const command *known) {
    LOCAL(table, grid);
    grid.alignment = "ll";
    show_heading(page, known->usage, known->summary);
    blank_line(page);
    say(page, 0, "%s", known->details);
    table_row(&grid, "option", "");
    EACH_OPTION (each, known->options) {
        LOCAL(text, summary);
        text_add(&summary, (*each)->summary);
        if (*each == &OPTION_TO) {
            text_add(&summary, " ");
            list_extensions(&summary, known);
        }
        table_row(&grid, phrase(page, "%s=%s", (*each)->name, (*each)->argument),
                  text_string(&summary));
    }
    if (known->options) {
        blank_line(page);
        table_show(page, &grid);
    }
    show_example(page, known->example);
}

/* A term may be the name of a function too. */
static void show_term(output_page *page, const glossary_term *entry, const function *known) {
    if (known)
        show_heading(page, known->usage, known->summary);
    show_heading(page, entry->name, entry->summary);
    blank_line(page);
    say(page, 0, "%s", entry->meaning);
    show_example(page, entry->example);
}

static void show_topic(output_page *page, const help_topic *topic) {
    if (topic->show) {
        topic->show(page);
        return;
    }
    for (const char *line = topic->lines; *line;) {
        LOCAL(table, grid);
        grid.alignment = "ll";
        if (line != topic->lines)
            blank_line(page);
        table_row(&grid, "", "");
        for (size_t cell; line[cell = strcspn(line, "\t\n")] == '\t'; line = strchr(line, '\n') + 1)
            table_row(&grid, phrase(page, "%.*s", (int)cell, line),
                      phrase(page, "%.*s", (int)strcspn(line + cell + 1, "\n"), line + cell + 1));
        if (grid.cells.count > 2) {
            table_show(page, &grid);
        } else {
            say(page, 0, "%.*s", (int)strcspn(line, "\n"), line);
            line = strchr(line, '\n') + 1;
        }
    }
}

static const help_topic *find_topic(const char *word, size_t length) {
    for (const help_topic *topic = TOPICS; topic->name; topic++)
        if (same_word(word, length, topic->name) || is_among(word, length, topic->other_names))
            return topic;
    return NULL;
}

static bool show_help(output_page *page, const char *word, size_t length) {
    const command *named = find_command(word, length);
    const help_topic *topic = find_topic(word, length);
    const function *known = find_function(word, length);
    const glossary_term *entry = find_term(word, length);
    if (!length) {
        show_overview(page);
    } else if (topic) {
        show_topic(page, topic);
    } else if (named || find_setting(word, length)) {
        show_command(page, named ? named : find_command("set", strlen("set")));
    } else if (entry) {
        show_term(page, entry, known);
    } else if (known) {
        show_heading(page, known->usage, known->summary);
        show_example(page, known->example);
    } else {
        show_foreign_name(page, word, length);
    }
    return page->out.length;
}

static bool run_help(request *r) {
    LOCAL(text, word);
    span place;
    LOCAL(output_page, plain);
    open_plain_page(&plain, &r->settings);
    output_page *page = r->page ? r->page : &plain;
    text_argument(&word, &place, r);
    text_truncate(&word, strcspn(word.bytes, " "));
    if (!show_help(page, word.bytes, word.length)) {
        suggestion search = {.word = word.bytes, .length = word.length};
        COMMAND_WORDS.suggest(&search);
        for (const help_topic *topic = TOPICS; topic->name; topic++)
            suggestion_offer(&search, topic->name);
        for (const glossary_term *entry = GLOSSARY; entry->name; entry++)
            suggestion_offer(&search, entry->name);
        suggest_functions(&search);
        if (search.best)
            return FAIL_AT(r->why, place, "no help for '%.60s'; did you mean '%s'?", word.bytes,
                           search.best);
        return FAIL_AT(
            r->why, place,
            "no help for '%.60s'; 'help' lists the topics, and 'help glossary' the terms",
            word.bytes);
    }
    if (r->json)
        json_help(r->json, page->out.bytes);
    return true;
}

const command COMMAND_HELP = {
    .name = "help",
    .usage = "help [TOPIC]",
    .summary = "this list, or one command, function, term or topic",
    .details = "The topics are the commands, the functions, the terms that 'help glossary' lists, "
               "and the pages that 'help' names.",
    .example = "help notation",
    .run = run_help,
    .role = WORD_TAKES_TEXT,
};
