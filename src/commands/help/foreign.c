#include "commands/help/foreign.h"

#include "draw/table.h"
#include "lang/foreign/table.h"

static void add_row(table *grid, const foreign_row *row) {
    LOCAL(text, theirs);
    LOCAL(text, ours);
    foreign_describe(&theirs, &ours, row);
    table_row(grid, text_string(&theirs), text_string(&ours));
}

void show_foreign_names(output_page *page) {
    say(page, 0,
        "Names that mean the same here work as they are, such as those in 'help functions'. For "
        "the others, the error gives the statement to type.");
    for (const foreign_row *row = FOREIGN; row->theirs;) {
        LOCAL(table, grid);
        grid.alignment = "ll";
        table_row(&grid, row->theirs, "nodal");
        for (row++; row->theirs && row->kind != FOREIGN_HEADING; row++)
            add_row(&grid, row);
        blank_line(page);
        table_show(page, &grid);
    }
}

void show_foreign_name(output_page *page, const char *name, size_t length) {
    LOCAL(table, grid);
    grid.alignment = "ll";
    table_row(&grid, "elsewhere", "nodal");
    EACH_FOREIGN (row)
        if (foreign_is_about(row, name, length))
            add_row(&grid, row);
    if (grid.cells.count > 2)
        table_show(page, &grid);
}
