/* The layout of tables of iterates and the paragraphs between them, as text or as a picture. */
#ifndef NODAL_VIEW_ITERATE_TABLE_H
#define NODAL_VIEW_ITERATE_TABLE_H

#include "base/memory.h"
#include "draw/page.h"

#define LIMIT_PICTURE_ROWS 900L

/* How much is shown. A picture takes the first of these that fits its room. */
typedef enum { DETAIL_FULL, DETAIL_FEW_WORDS, DETAIL_ONE_PANEL } detail;

/* A break is the gap between two runs. */
typedef enum { LINE_WORDS, LINE_BREAK, LINE_GAP, LINE_HEADING, LINE_ITERATE } line_kind;

/* The columns after the digits. One without a heading is left out. */
enum { COLUMN_RIGHT, COLUMN_VALUATION, COLUMN_RESIDUAL, SIDE_COLUMNS };

/* A label of a heading, which begins above this column of the digits. */
typedef struct {
    slong column;
    const char *label;
} ruler_mark;

/* A table is a heading and the iterates that follow it. Strings are those of the page. */
typedef struct {
    line_kind kind;
    slong number;                /* of the iterate */
    text body;                   /* words, or digits with a | where the right ones end */
    size_t right_from, right_to; /* the part of the digits that is right */
    VECTOR(ruler_mark) ruler;    /* from left to right */
    bool is_spaced;              /* of a heading: whether no two digits below it are neighbours */
    const char *sides[SIDE_COLUMNS];
} table_line;

typedef VECTOR(table_line) iterate_table;

void iterate_table_clear(iterate_table *lines);
/* Appends the lines of `more`, and leaves it empty. */
void iterate_table_move(iterate_table *lines, iterate_table *more);
table_line *iterate_table_add(iterate_table *lines, line_kind kind);
__attribute__((format(printf, 2, 3))) void iterate_table_say(iterate_table *lines,
                                                             const char *format, ...);
/* "z3", with a subscript where the page has them. */
const char *iterate_name(output_page *page, slong number);
/* Marks the digits from byte `from` on as right; so they are together with those marked before. */
void mark_right(table_line *line, size_t from);
/* The columns that a whole table may take. */
slong iterate_table_width(const output_page *page);
/* The columns that are left for the digits of the table, which is all of `lines`. */
slong iterate_table_room(const output_page *page, const iterate_table *lines);
bool iterate_table_fits(output_page *page, const iterate_table *lines, const char *title);
/* Only a picture shows the title. In TeX, what one slide cannot hold is divided among several. */
void iterate_table_show(output_page *page, const iterate_table *lines, const char *title);

#endif
