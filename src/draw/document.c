#include "draw/document.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "draw/typeset.h"

void document_clear(document *answer) {
    EACH (block, each, answer->blocks) {
        EACH (row_cell, entry, each->cells)
            text_clear(&entry->words);
        free(each->cells.items);
        figure_clear(&each->picture);
        text_clear(&each->label);
        text_clear(&each->words);
    }
    free(answer->blocks.items);
    text_clear(&answer->title);
    text_clear(&answer->caption);
    *answer = (document){0};
}

static void add_unpainted(text *out, const char *words) {
    while (*words) {
        size_t plain = strcspn(words, "\033");
        text_append(out, words, plain);
        words += plain + strcspn(words + plain, "m");
        words += *words != '\0';
    }
}

/* The tone that all of the words have. */
static tone tone_of(const char *words) {
    const char *reset = strstr(words, PAINT_RESET);
    for (int shade = TONE_STRONG; reset && shade <= TONE_FAINT; shade++) {
        const char *code = paint_code((tone)shade);
        if (strncmp(words, code, strlen(code)) == 0 && strcmp(reset, PAINT_RESET) == 0)
            return (tone)shade;
    }
    return TONE_PLAIN;
}

void document_take_code(document *answer, text *written) {
    if (!written->length)
        return;
    block *code = PUSH(answer->blocks);
    code->kind = BLOCK_CODE;
    add_unpainted(&code->words, written->bytes);
    text_truncate(written, 0);
}

block *document_add(document *answer, text *written, block_kind kind) {
    document_take_code(answer, written);
    block *added = PUSH(answer->blocks);
    added->kind = kind;
    return added;
}

const char *document_title(const document *answer, const char *of_view) {
    return answer->has_title        ? text_string(&answer->title)
           : answer->caption.length ? text_string(&answer->caption)
                                    : of_view;
}

const block *document_picture(const document *answer) {
    EACH (const block, each, answer->blocks)
        if (each->kind == BLOCK_FIGURE)
            return each;
    return NULL;
}

void block_add_cell(block *row, slong first, const char *words) {
    row_cell *added = PUSH(row->cells);
    add_unpainted(&added->words, words);
    added->first = first;
    added->end = first + utf8_width(text_string(&added->words), added->words.length);
}

/* Spaces after a sign or a comma only pad what follows. */
static const char *find_gutter(const char *words) {
    const char *gutter = strstr(words, "  ");
    while (gutter && strchr(",;=", gutter[-1]))
        gutter = strstr(gutter + strspn(gutter, " "), "  ");
    return gutter;
}

void document_line(document *answer, text *written, const char *lead, const char *words) {
    LOCAL(text, line);
    add_unpainted(&line, lead);
    size_t lead_length = line.length;
    add_unpainted(&line, words);
    text_trim_end(&line);
    const char *start = text_string(&line), *rest = start + strspn(start, " ");
    block *added = document_add(answer, written,
                                !*rest              ? BLOCK_GAP
                                : find_gutter(rest) ? BLOCK_ROW
                                                    : BLOCK_PARAGRAPH);
    added->shade = tone_of(words);
    added->indent = rest - start;
    if (added->kind == BLOCK_PARAGRAPH) {
        if (rest < start + lead_length && lead_length < line.length)
            text_append(&added->label, rest, lead_length - (size_t)added->indent);
        text_add(&added->words, rest + added->label.length);
        text_trim_end(&added->label);
    }
    while (added->kind == BLOCK_ROW && *rest) {
        LOCAL(text, entry);
        const char *gutter = find_gutter(rest);
        text_append(&entry, rest, gutter ? (size_t)(gutter - rest) : strlen(rest));
        block_add_cell(added, utf8_width(start, (size_t)(rest - start)), entry.bytes);
        rest += entry.length + strspn(rest + entry.length, " ");
    }
}

void document_lines(document *answer, const char *lines) {
    LOCAL(text, nothing);
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1) {
        LOCAL(text, line);
        text_append(&line, lines, (size_t)(end - lines));
        document_line(answer, &nothing, "", text_string(&line));
    }
}

void document_take(document *answer, document *part) {
    EACH (const block, each, part->blocks)
        *PUSH(answer->blocks) = *each;
    part->blocks.count = 0;
}

size_t document_bytes(const document *answer, slong first) {
    size_t bytes = 0;
    for (slong i = first; i < answer->blocks.count; i++) {
        const block *each = &answer->blocks.items[i];
        bytes += sizeof *each + each->label.length + each->words.length;
        EACH (const row_cell, entry, each->cells)
            bytes += sizeof *entry + entry->words.length;
    }
    return bytes;
}

void column_layout_clear(column_layout *layout) {
    free(layout->columns.items);
    *layout = (column_layout){0};
}

static int compare_columns(const void *a, const void *b) {
    slong left = ((const text_column *)a)->first, right = ((const text_column *)b)->first;
    return (left > right) - (left < right);
}

void row_words(text *out, const block *row, const text_column *place) {
    EACH (const row_cell, entry, row->cells)
        if (entry->first >= place->first && entry->first < place->end)
            text_format(out, "%s%s", out->length ? "  " : "", text_string(&entry->words));
}

const block *row_sequel(const document *answer, const block *row) {
    const block *next = row + 1;
    return row != LAST(answer->blocks) && row->cells.count > 1 && next->kind == BLOCK_PARAGRAPH &&
                   !next->label.length && next->indent == LAST(row->cells)->first
               ? next
               : NULL;
}

/* Cells that would stand above one another at a terminal make a column. */
void column_layout_make(column_layout *layout, const document *answer, const block *first_row) {
    layout->end = first_row;
    for (const block *row = first_row; row <= LAST(answer->blocks); row++) {
        if (row->kind != BLOCK_ROW && (row->kind != BLOCK_PARAGRAPH || !row->indent))
            break;
        if (row->kind == BLOCK_ROW)
            layout->end = row + (row_sequel(answer, row) ? 2 : 1);
        EACH (const row_cell, entry, row->cells)
            *PUSH(layout->columns) = (text_column){.first = entry->first, .end = entry->end};
    }
    SORT(layout->columns, compare_columns);
    slong count = 0;
    EACH (const text_column, next, layout->columns) {
        text_column *merged = layout->columns.items + max_slong(count - 1, 0);
        if (!count || next->first >= merged->end) {
            layout->columns.items[count++] = *next;
            continue;
        }
        merged->is_ragged_left = merged->is_ragged_left || next->first != merged->first;
        merged->is_ragged_right = merged->is_ragged_right || next->end != merged->end;
        merged->end = max_slong(merged->end, next->end);
    }
    layout->columns.count = count;
    for (const block *row = first_row; row < layout->end; row++) {
        EACH (text_column, place, layout->columns) {
            LOCAL(text, words);
            row_words(&words, row, place);
            place->width = fmax(place->width, typeset_width(text_string(&words), false));
        }
    }
}
