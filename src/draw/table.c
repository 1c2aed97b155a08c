#include "draw/table.h"

#include <stdlib.h>
#include <string.h>

#include "draw/document.h"

enum { LEAST_WORDS = 22, INDENT = 2, GUTTER = 2 };

void table_clear(table *grid) {
    EACH (text, cell, grid->cells)
        text_clear(cell);
    free(grid->cells.items);
    *grid = (table){0};
}

void table_row(table *grid, ...) {
    va_list cells;
    va_start(cells, grid);
    for (const char *column = grid->alignment; *column; column++)
        text_add(PUSH(grid->cells), va_arg(cells, const char *));
    va_end(cells);
}

static void add_rows(output_page *page, const table *grid, const slong *widths) {
    slong columns = (slong)strlen(grid->alignment);
    for (slong first = 0; first < grid->cells.count; first += columns) {
        block *row = document_add(page->document, &page->out, BLOCK_ROW);
        row->shade = first ? TONE_PLAIN : TONE_FAINT;
        for (slong i = 0, at = INDENT; i < columns; at += widths[i++] + GUTTER) {
            const char *words = grid->cells.items[first + i].bytes;
            slong padding = grid->alignment[i] == 'r' ? widths[i] - width_of_string(words) : 0;
            if (*words)
                block_add_cell(row, at + padding, words);
        }
    }
}

static void write_rows(output_page *page, const table *grid, const slong *widths) {
    slong columns = (slong)strlen(grid->alignment), last = columns - 1, used = INDENT;
    for (slong column = 0; column < last; column++)
        used += widths[column] + GUTTER;
    bool below = page->look.width - used < min_slong(widths[last], LEAST_WORDS);
    bool aligned = used - GUTTER <= page->look.width;
    for (slong first = 0; first < grid->cells.count; first += columns) {
        const text *row = grid->cells.items + first;
        tone shade = first ? TONE_PLAIN : TONE_FAINT;
        LOCAL(text, line);
        LOCAL(text, words);
        for (slong column = 0; column < last; column++) {
            slong width = grid->alignment[column] == 'r' ? -widths[column] : widths[column];
            add_padded(&line, row[column].bytes, aligned ? width : 0);
            text_repeat(&line, " ", GUTTER);
        }
        bool right = grid->alignment[last] == 'r' && !below;
        add_padded(&words, row[last].bytes, right ? -widths[last] : 0);
        if (below || !row[last].length) {
            text_trim_end(&line);
            if (line.length)
                wrap_words(page, "  ", "    ", painted(page, shade, text_string(&line)));
            if (row[last].length)
                say(page, 3L * INDENT, "%s", painted(page, shade, text_string(&words)));
        } else {
            wrap_words(page, phrase(page, "  %s", painted(page, shade, text_string(&line))),
                       spaces(page, used), painted(page, shade, text_string(&words)));
        }
    }
}

void table_show(output_page *page, const table *grid) {
    LOCAL(table, shown);
    slong columns = (slong)strlen(grid->alignment), widths[MOST_COLUMNS] = {0};
    shown.alignment = grid->alignment;
    for (slong i = 0; i < grid->cells.count; i++) {
        const char *words = as_shown(page, grid->cells.items[i].bytes);
        text_add(PUSH(shown.cells), words);
        widths[i % columns] = max_slong(widths[i % columns], width_of_string(words));
    }
    (page->document ? add_rows : write_rows)(page, &shown, widths);
}
