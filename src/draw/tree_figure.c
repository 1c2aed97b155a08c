/* A tree as a figure. It grows to the right, since its labels are wide and its fans may be:
 * each leaf has a row, and each node sits level with the middle of its children. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "draw/figure.h"
#include "draw/tree_diagram.h"

enum { ROW_HEIGHT = 38, PADDING = 5, ELBOW = 12 };

/* The words on the edge that leads to an item, and the two lines in its box. */
typedef struct {
    const char *above, *below, *first, *second;
} item_words;

static item_words words_of(output_page *page, const diagram_item *item, const diagram_words *kind) {
    const char *verdict = text_string(&item->verdict), *s = strchr(verdict, ',');
    item_words words = {text_string(&item->choice), s && item->choice.length ? s + 2 : "", "", ""};
    if (item->name.length) {
        words.first = item->name.bytes;
        words.second = item->detail.length
                           ? phrase(page, "%s: %s", item->formula.bytes, kind->barren_brief)
                           : item->formula.bytes;
    } else if (item->choice.length) {
        words.first = item->is_result ? kind->result : item->detail.bytes;
        words.second = item->is_result ? item->detail.bytes : "";
    }
    if (!item->choice.length && item->parent >= 0) {
        const char *rest = s ? s + 2 : "",
                   *head = phrase(page, "%.*s", (int)(rest - verdict - 1), verdict);
        *(item->name.length ? &words.above : &words.first) = head;
        *(item->name.length ? &words.below : &words.second) = rest;
    }
    return words;
}

static tone box_tone(const diagram_item *item) {
    return item->name.length ? TONE_STRONG : item->shade;
}

typedef struct {
    double left, right, top_child, bottom_child, y;
    bool has_children;
} item_place;

typedef struct {
    double edge, box, left;
} level_place;

static void place_items(item_place *places, output_page *page, const tree_diagram *items,
                        const diagram_words *kind) {
    level_place *levels = allocate(items->count + 1, sizeof *levels);
    double next_row = 0;
    EACH (const diagram_item, item, *items) {
        item_words words = words_of(page, item, kind);
        item_place *place = &places[item - items->items];
        level_place *level = &levels[item->level];
        place->right = fmax(label_width(words.first), label_width(words.second)) + 2 * PADDING;
        place->has_children = item != LAST(*items) && item[1].level > item->level;
        level->edge = fmax(level->edge, fmax(label_width(words.above), label_width(words.below)));
        level->box = fmax(level->box, place->has_children ? place->right : 0);
        if (!place->has_children)
            place->y = next_row += ROW_HEIGHT;
    }
    for (slong i = 1; i < items->count; i++)
        levels[i].left = levels[i - 1].left + levels[i - 1].box + levels[i].edge + 2 * ELBOW;
    for (slong i = items->count - 1; i >= 0; i--) {
        const diagram_item *item = &items->items[i];
        item_place *place = &places[i];
        place->left = levels[item->level].left;
        place->right += place->left;
        if (place->has_children)
            place->y = (place->top_child + place->bottom_child) / 2;
        if (item->parent >= 0) {
            places[item->parent].top_child = place->y;
            places[item->parent].bottom_child = fmax(places[item->parent].bottom_child, place->y);
        }
    }
    free(levels);
}

static void draw_item(output_page *page, figure *picture, const diagram_item *item,
                      const item_place *place, const item_place *parent,
                      const diagram_words *kind) {
    item_words words = words_of(page, item, kind);
    double y = place->y, half = *words.second ? LINE_HEIGHT + 2 : LINE_HEIGHT - 4;
    if (parent) {
        double fork = parent->right + ELBOW;
        figure_add(picture, SHAPE_LINE, TONE_PLAIN, fork, y, place->left, y);
        if (*words.above)
            figure_label(picture, place->left - PADDING, y - 8, ANCHOR_END, TONE_PLAIN,
                         words.above);
        if (*words.below)
            figure_label(picture, place->left - PADDING, y + 8, ANCHOR_END, TONE_FAINT,
                         words.below);
    }
    if (place->has_children) {
        double fork = place->right + ELBOW;
        figure_add(picture, SHAPE_LINE, TONE_PLAIN, place->right, y, fork, y);
        figure_add(picture, SHAPE_LINE, TONE_PLAIN, fork, place->top_child, fork,
                   place->bottom_child);
    }
    double middle = (place->left + place->right) / 2,
           offset = *words.second ? LINE_HEIGHT / 2.0 : 0;
    figure_add(picture, SHAPE_BOX, box_tone(item), place->left, y - half, place->right, y + half);
    figure_label(picture, middle, y - offset, ANCHOR_MIDDLE, box_tone(item), words.first);
    if (*words.second)
        figure_label(picture, middle, y + offset, ANCHOR_MIDDLE, TONE_PLAIN, words.second);
}

static void draw_figure(output_page *page, const tree_diagram *items, const diagram_words *kind) {
    enum { MOST_ITEMS = 1000 };
    if (items->count > MOST_ITEMS) {
        page->refusal =
            "this tree is past the limit of 1000 boxes for a picture; .dot has no limit";
        return;
    }
    LOCAL(figure, picture);
    item_place *places = allocate(items->count, sizeof *places);
    bool used[TONE_FAINT + 1] = {0};
    double bottom = 0, x = 0;
    place_items(places, page, items, kind);
    figure_label(&picture, 0, 2, ANCHOR_START, TONE_PLAIN, kind->title);
    for (slong i = 0; i < items->count; i++) {
        const diagram_item *item = &items->items[i];
        draw_item(page, &picture, item, &places[i], i ? &places[item->parent] : NULL, kind);
        used[box_tone(item)] = true;
        bottom = fmax(bottom, places[i].y);
    }
    for (int shade = TONE_STRONG; shade <= TONE_FAINT; shade++)
        if (used[shade])
            figure_key(&picture, &x, bottom + 36, SHAPE_BOX, (tone)shade, kind->keys[shade]);
    free(places);
    figure_show(page, &picture, kind->title);
}

static void dot_label(text *out, const char *first, const char *second) {
    const char *lines[] = {first, second};
    text_add(out, "label=\"");
    for (int i = 0; i < 2; i++) {
        text_add(out, i && *second ? "\\n" : "");
        for (const char *c = lines[i]; *c; c++)
            text_format(out, "%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c);
    }
    text_add(out, "\"");
}

static void draw_dot(output_page *page, const tree_diagram *items, const diagram_words *kind) {
    text *out = &page->out;
    text_add(out, "digraph nodal_tree {\n  labelloc=t;\n  ");
    dot_label(out, kind->title, kind->caption);
    text_add(out, ";\n  fontname=Helvetica;\n"
                  "  node [shape=box, style=rounded, fontname=Helvetica];\n"
                  "  edge [fontname=Helvetica, fontsize=11];\n");
    for (slong i = 0; i < items->count; i++) {
        const diagram_item *item = &items->items[i];
        item_words words = words_of(page, item, kind);
        text_format(out, "  n%ld [color=\"#%s\", ", i, tone_color(box_tone(item)));
        dot_label(out, words.first, words.second);
        if (i) {
            text_format(out, "];\n  n%ld -> n%ld [", item->parent, i);
            dot_label(out, words.above, words.below);
        }
        text_add(out, "];\n");
    }
    text_add(out, "}\n");
}

void diagram_draw(output_page *page, const tree_diagram *items, const diagram_words *kind) {
    (page->medium == MEDIUM_DOT ? draw_dot : draw_figure)(page, items, kind);
}
