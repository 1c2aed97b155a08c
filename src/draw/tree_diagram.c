#include "draw/tree_diagram.h"

#include <stdlib.h>

void tree_diagram_clear(tree_diagram *items) {
    EACH (diagram_item, item, *items) {
        text_clear(&item->choice);
        text_clear(&item->verdict);
        text_clear(&item->detail);
        text_clear(&item->name);
        text_clear(&item->formula);
    }
    free(items->items);
    *items = (tree_diagram){0};
}

diagram_item *diagram_add(tree_diagram *items, slong parent) {
    diagram_item *item = PUSH(*items);
    item->parent = parent;
    item->level = parent < 0 ? 0 : items->items[parent].level + 1;
    return item;
}

/* The rails to the left of the first `level` levels. Those that do not fit are counted instead. */
static void write_rails(text *out, const output_page *page, const bool *is_open, slong level) {
    slong most = picture_width(page) / 3 / DIAGRAM_INDENT, first = 1;
    if (level > most) {
        first = level - most + 3;
        text_format(out, "[%5ld] ", first - 1);
    }
    for (slong i = first; i <= level; i++)
        text_add(out, !is_open[i] ? "    " : page->look.unicode ? "│   " : "|   ");
}

static void show_item(output_page *page, const diagram_item *item, const bool *is_open,
                      const diagram_words *kind) {
    static const char *const FORKS[2][2] = {{"|-- ", "`-- "}, {"├── ", "└── "}};
    LOCAL(text, rails);
    LOCAL(text, words);
    const char *detail = text_string(&item->detail);
    const char *arrow = page->document ? " => " : page->look.unicode ? "  ⇒  " : "  =>  ";
    bool is_last = !is_open[item->level];
    write_rails(&rails, page, is_open, item->level);
    const char *below = painted(page, TONE_FAINT, text_string(&rails));
    const char *hang = phrase(page, "%s  ", below);
    if (page->document)
        below = hang = spaces(page, 2 * item->level + 2);
    if (item->level) {
        LOCAL(text, lead);
        write_rails(&lead, page, is_open, item->level - 1);
        if (item->level > picture_width(page) / 3 / DIAGRAM_INDENT) {
            text_truncate(&lead, 0);
            text_append(&lead, rails.bytes,
                        rails.length - (is_last || !page->look.unicode ? 4 : 6));
        }
        text_add(&lead, FORKS[page->look.unicode][is_last]);
        text_format(&words, "%s%s", text_string(&item->choice), item->choice.length ? ": " : "");
        paint(&words, &page->look, item->shade, item->verdict.bytes);
        if (*detail && !item->name.length)
            text_format(&words, "%s%s",
                        item->is_result  ? arrow
                        : *detail == '[' ? "  "
                                         : ", so ",
                        detail);
        wrap_words(page,
                   page->document ? phrase(page, "%s- ", spaces(page, 2 * item->level))
                                  : painted(page, TONE_FAINT, text_string(&lead)),
                   hang, words.bytes);
    }
    if (!item->name.length)
        return;
    text_truncate(&words, 0);
    paint(&words, &page->look, TONE_STRONG, item->name.bytes);
    text_format(&words, "%s%s", page->document ? ":  " : "  ", item->formula.bytes);
    if (!item->level)
        text_add(&words, kind->top_note);
    wrap_words(page, below, hang, words.bytes);
    if (*detail && page->document)
        wrap_words(page, below, hang, kind->barren);
    else if (*detail)
        wrap_words(
            page,
            phrase(page, "%s%s", below, painted(page, TONE_FAINT, FORKS[page->look.unicode][1])),
            hang, painted(page, TONE_BAD, kind->barren));
}

void diagram_write(output_page *page, const tree_diagram *items, const diagram_words *words) {
    slong *last_child = allocate(items->count, sizeof *last_child);
    bool *is_open = allocate(items->count, sizeof *is_open);
    for (slong i = 1; i < items->count; i++)
        last_child[items->items[i].parent] = i;
    for (slong i = 0; i < items->count; i++) {
        const diagram_item *item = &items->items[i];
        is_open[item->level] = i && last_child[item->parent] != i;
        show_item(page, item, is_open, words);
    }
    free(last_child);
    free(is_open);
}
