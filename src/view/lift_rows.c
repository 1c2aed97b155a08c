/* What the rows of both fields have in common. */
#include "view/lift_rows.h"

#include "draw/notation.h"

enum { ORDER_WIDTH = 14 };

table_line *add_iterate(iterate_table *lines, output_page *page, const newton_run *run,
                        const iterate *it) {
    table_line *line = iterate_table_add(lines, LINE_ITERATE);
    line->number = it - run->iterates.items;
    line->sides[COLUMN_RIGHT] =
        phrase(page, "%ld%s", it->correct, it->correct == it->digits ? "+" : "");
    return line;
}

const char *order_label(output_page *page, const order_of_value *order) {
    if (order->kind == ORDER_INFINITE)
        return page->look.unicode ? "∞" : "inf";
    return phrase(page, "%s%s", brief_int(page, &order->value, ORDER_WIDTH),
                  order->kind == ORDER_AT_LEAST ? "+" : "");
}
