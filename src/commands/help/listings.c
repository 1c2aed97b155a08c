#include "commands/help/listings.h"

#include "commands/list.h"
#include "draw/table.h"
#include "lang/functions.h"

enum { INDENT = 2, GUTTER = 2 };

/* The width of the first column, for the summaries of the first `detailed` groups. */
static slong widest_label(slong detailed) {
    slong widest = 0, group = 0;
    for (const outline_line *line = COMMAND_OUTLINE; line->heading || line->listed; line++) {
        group += line->heading != NULL;
        if (line->heading ? group > detailed : group <= detailed)
            widest = max_slong(widest, line->heading ? width_of_string(line->heading) - INDENT
                                                     : width_of_string(line->listed->usage));
    }
    return INDENT + widest + GUTTER;
}

static void show_row(output_page *page, const char *label, slong width, const char *words) {
    LOCAL(text, lead);
    add_padded(&lead, label, width);
    wrap_words(page, lead.bytes, spaces(page, width), words);
}

/* Returns the number of groups. */
static slong show_groups(output_page *page, slong detailed) {
    slong width = widest_label(detailed), group = 0;
    for (const outline_line *line = COMMAND_OUTLINE; line->heading; group++) {
        const char *heading = painted(page, TONE_STRONG, line->heading);
        LOCAL(text, usages);
        if (group < detailed)
            say(page, 0, "%s", heading);
        for (line++; line->listed; line++) {
            if (group < detailed)
                show_row(page, phrase(page, "  %s", line->listed->usage), width,
                         line->listed->summary);
            text_format(&usages, "%s%s", usages.length ? "   " : "", line->listed->usage);
        }
        if (group >= detailed)
            show_row(page, heading, width, text_string(&usages));
    }
    return group;
}

void show_commands_within(output_page *page, slong rows) {
    slong detailed = WORD_MAX;
    for (; detailed; detailed--) {
        LOCAL(output_page, trial);
        trial.look.width = DEFAULT_WIDTH;
        detailed = min_slong(detailed, show_groups(&trial, detailed));
        slong used = 0;
        for (const char *c = trial.out.bytes; *c; c++)
            used += *c == '\n';
        if (used <= rows)
            break;
    }
    show_groups(page, detailed);
}

void show_commands(output_page *page) {
    show_groups(page, WORD_MAX);
}

void show_functions(output_page *page) {
    LOCAL(table, grid);
    grid.alignment = "ll";
    table_row(&grid, "function", "");
    EACH_FUNCTION (known)
        table_row(&grid, known->usage, known->summary);
    table_show(page, &grid);
}
