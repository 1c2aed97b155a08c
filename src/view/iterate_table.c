/* Everything in a table has a column, counted in characters. A picture puts each character at its
 * column by itself, so that digits stay under their labels whatever the font. */
#include "view/iterate_table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "draw/figure.h"
#include "draw/notation.h"

/* In points. A picture sets spaced digits closer than a terminal can. */
enum { ROW_HEIGHT = 12, GAP_HEIGHT = 3, BREAK_HEIGHT = 8, SPACED_WIDTH = 4 };

void iterate_table_clear(iterate_table *lines) {
    EACH (table_line, line, *lines) {
        text_clear(&line->body);
        free(line->ruler.items);
    }
    free(lines->items);
    *lines = (iterate_table){0};
}

void iterate_table_move(iterate_table *lines, iterate_table *more) {
    EACH (const table_line, line, *more)
        *PUSH(*lines) = *line;
    more->count = 0;
}

table_line *iterate_table_add(iterate_table *lines, line_kind kind) {
    table_line *line = PUSH(*lines);
    line->kind = kind;
    return line;
}

void iterate_table_say(iterate_table *lines, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&iterate_table_add(lines, LINE_WORDS)->body, format, arguments);
    va_end(arguments);
}

const char *iterate_name(output_page *page, slong number) {
    const fmpz subscript = number;
    return page->look.unicode || page->medium != MEDIUM_TEXT ? field_name(page, "z", &subscript)
                                                             : phrase(page, "z%ld", number);
}

void mark_right(table_line *line, size_t from) {
    if (line->right_from == line->right_to)
        line->right_from = from;
    line->right_to = line->body.length;
}

/* The columns at which the digits begin and end, and at which each side column ends. */
typedef struct {
    slong digits, digits_end, side_ends[SIDE_COLUMNS];
    slong pitch; /* the points that a picture gives to a column of the digits */
} table_columns;

/* In a picture, 3.1e-33 is set with a power of ten, which takes more room. */
static slong side_width(const output_page *page, const char *words) {
    slong width = width_of_string(words);
    return page->medium == MEDIUM_TEXT
               ? width
               : max_slong(width, (slong)ceil(label_width(words) / CHARACTER_WIDTH));
}

static table_columns measure(const output_page *page, const iterate_table *lines,
                             const table_line *heading) {
    slong digits = 0, sides[SIDE_COLUMNS] = {0}, last = 0;
    for (const table_line *line = heading; line <= LAST(*lines) && line->kind >= LINE_HEADING;
         line++) {
        last = line->number;
        digits = max_slong(digits, width_of_string(text_string(&line->body)));
        EACH (const ruler_mark, mark, line->ruler)
            digits = max_slong(digits, mark->column + width_of_string(mark->label));
        for (int i = 0; i < SIDE_COLUMNS; i++)
            if (heading->sides[i] && line->sides[i])
                sides[i] = max_slong(sides[i], side_width(page, line->sides[i]) + (i ? 2 : 1));
    }
    table_columns at = {.digits = snprintf(NULL, 0, "z%ld ", last),
                        .pitch = heading->is_spaced ? SPACED_WIDTH : CHARACTER_WIDTH};
    at.digits_end = at.digits + digits;
    for (int i = 0; i < SIDE_COLUMNS; i++)
        at.side_ends[i] = (i ? at.side_ends[i - 1] : at.digits_end) + sides[i];
    return at;
}

slong iterate_table_width(const output_page *page) {
    return page->medium == MEDIUM_TEXT ? picture_width(page)
                                       : (slong)figure_room(page).width / CHARACTER_WIDTH;
}

slong iterate_table_room(const output_page *page, const iterate_table *lines) {
    table_columns at = measure(page, lines, lines->items);
    slong room =
        iterate_table_width(page) - at.side_ends[SIDE_COLUMNS - 1] + at.digits_end - at.digits;
    return page->medium == MEDIUM_TEXT ? room : room * CHARACTER_WIDTH / at.pitch;
}

static bool has_side(const table_line *line, const table_columns *at, int i) {
    return line->sides[i] && at->side_ends[i] > (i ? at->side_ends[i - 1] : at->digits_end);
}

static void write_at(text *out, slong column, const char *words) {
    text_repeat(out, " ", column - width_of_string(text_string(out)));
    text_add(out, words);
}

static void show_line(output_page *page, const table_line *line, const table_columns *at) {
    LOCAL(text, plain);
    LOCAL(text, right);
    LOCAL(text, shown);
    if (line->kind == LINE_ITERATE)
        text_add(&plain, iterate_name(page, line->number));
    write_at(&plain, at->digits, text_string(&line->body));
    size_t body = plain.length - line->body.length;
    EACH (const ruler_mark, mark, line->ruler)
        write_at(&plain, at->digits + mark->column, mark->label);
    for (int i = 0; i < SIDE_COLUMNS; i++)
        if (has_side(line, at, i))
            write_at(&plain, at->side_ends[i] - width_of_string(line->sides[i]), line->sides[i]);
    text_append(&shown, plain.bytes, body + line->right_from);
    text_append(&right, plain.bytes + shown.length, line->right_to - line->right_from);
    paint(&shown, &page->look, TONE_GOOD, text_string(&right));
    text_add(&shown, plain.bytes + body + line->right_to);
    text_trim_end(&shown);
    wrap_words(page, "", "    ",
               line->kind == LINE_HEADING ? painted(page, TONE_FAINT, shown.bytes) : shown.bytes);
}

static void show_text(output_page *page, const iterate_table *lines) {
    table_columns at = {0};
    EACH (const table_line, line, *lines) {
        if (line->kind < LINE_HEADING) {
            say(page, 0, "%s", text_string(&line->body));
            continue;
        }
        if (line->kind == LINE_HEADING)
            at = measure(page, lines, line);
        else if (page->look.pauses && line[-1].kind == LINE_ITERATE)
            text_add_char(&page->out, PAUSE_MARK);
        show_line(page, line, &at);
    }
}

static double x_of(const table_columns *at, slong column) {
    slong digits = min_slong(column, at->digits_end) - at->digits;
    return (double)((column - digits) * CHARACTER_WIDTH + digits * at->pitch);
}

static void draw_words(figure *picture, double *y, const output_page *page, const char *words) {
    *y += ROW_HEIGHT;
    figure_paragraph(picture, 0, y, figure_room(page).width, TONE_PLAIN, words);
    *y -= ROW_HEIGHT;
}

static void draw_line(figure *picture, double y, output_page *page, const table_line *line,
                      const table_columns *at) {
    if (line->kind == LINE_ITERATE)
        figure_label(picture, 0, y, ANCHOR_START, TONE_PLAIN, iterate_name(page, line->number));
    else
        figure_add(picture, SHAPE_LINE, TONE_FAINT, 0, y + ROW_HEIGHT / 2.0,
                   x_of(at, at->side_ends[SIDE_COLUMNS - 1]), y + ROW_HEIGHT / 2.0);
    for (size_t i = 0; i < line->body.length; i++) {
        const char glyph[] = {line->body.bytes[i], 0};
        bool right = i >= line->right_from && i < line->right_to;
        if (*glyph != ' ')
            figure_code(picture, x_of(at, at->digits + (slong)i), y, right ? TONE_GOOD : TONE_PLAIN,
                        glyph);
    }
    EACH (const ruler_mark, mark, line->ruler)
        figure_label(picture, x_of(at, at->digits + mark->column), y, ANCHOR_START, TONE_PLAIN,
                     mark->label);
    for (int i = 0; i < SIDE_COLUMNS; i++)
        if (has_side(line, at, i))
            figure_label(picture, x_of(at, at->side_ends[i]), y, ANCHOR_END, TONE_PLAIN,
                         line->sides[i]);
}

/* The lines [first, end). A table that began before them gets its heading again. */
static void draw_table(figure *picture, output_page *page, const iterate_table *lines, slong first,
                       slong end) {
    table_columns at = {0};
    double y = 0;
    for (slong i = first; i < end; i++) {
        const table_line *line = lines->items + i, *heading = line;
        while (i == first && heading->kind == LINE_ITERATE)
            heading--;
        if (heading->kind == LINE_HEADING)
            at = measure(page, lines, heading);
        if (heading != line)
            draw_line(picture, y += ROW_HEIGHT, page, heading, &at);
        if (line->kind == LINE_WORDS)
            draw_words(picture, &y, page, line->body.bytes);
        else if (line->kind < LINE_HEADING)
            y += line->kind == LINE_BREAK ? BREAK_HEIGHT : GAP_HEIGHT;
        else
            draw_line(picture, y += ROW_HEIGHT, page, line, &at);
    }
}

static bool part_fits(output_page *page, const iterate_table *lines, slong first, slong end,
                      const char *title) {
    LOCAL(figure, picture);
    draw_table(&picture, page, lines, first, end);
    return figure_fits(page, &picture, title);
}

bool iterate_table_fits(output_page *page, const iterate_table *lines, const char *title) {
    return page->medium == MEDIUM_TEXT ||
           (lines->count <= LIMIT_PICTURE_ROWS && part_fits(page, lines, 0, lines->count, title));
}

/* A slide ends between two runs if it can, and else with two iterates or more on each side. Where
 * nothing fits, it holds one run, which TeX shrinks. */
static slong end_of_slide(output_page *page, const iterate_table *lines, slong first,
                          const char *title) {
    const table_line *line = lines->items;
    slong whole_runs = 0, within_run = 0, end = first + 1;
    for (; end <= lines->count; end++) {
        bool ends_run = end == lines->count || line[end].kind == LINE_BREAK;
        bool divides_table = end >= first + 2 && end + 1 < lines->count;
        for (slong i = end - 2; i <= end + 1; i++)
            divides_table = divides_table && line[i].kind == LINE_ITERATE;
        if (!ends_run && !divides_table)
            continue;
        if (!part_fits(page, lines, first, end, title))
            break;
        *(ends_run ? &whole_runs : &within_run) = end;
    }
    while (end < lines->count && line[end].kind != LINE_BREAK)
        end++;
    return whole_runs ? whole_runs : within_run ? within_run : end;
}

static void show_picture(output_page *page, const iterate_table *lines, const char *title) {
    for (slong first = 0, end; first < lines->count; first = end) {
        LOCAL(figure, picture);
        end = page->medium == MEDIUM_TEX ? end_of_slide(page, lines, first, title) : lines->count;
        draw_table(&picture, page, lines, first, end);
        figure_show(page, &picture, title);
    }
}

void iterate_table_show(output_page *page, const iterate_table *lines, const char *title) {
    if (page->medium == MEDIUM_TEXT)
        show_text(page, lines);
    else if (lines->count > LIMIT_PICTURE_ROWS)
        page->refusal = phrase(
            page,
            "these iterates are past the limit of %ld rows for a page; pick one root with root=",
            LIMIT_PICTURE_ROWS);
    else
        show_picture(page, lines, title);
}
