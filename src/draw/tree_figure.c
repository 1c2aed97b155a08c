/* A tree as a figure. If there is room it spreads out from the top, a level to a row. Otherwise it
 * runs down the page as an outline, an item to a row, which takes little width at any size. */
#include <math.h>
#include <stdlib.h>

#include "draw/figure.h"
#include "draw/tree_words.h"

enum { PADDING = 3, BOX_HEIGHT = 15, MOST_ITEMS = 1000 };
enum { TALL_BOX = 27, FORK = 4, EDGE_HEIGHT = 19, SIBLING_GAP = 5 };
enum { ROW_GAP = 2, STEP = 12, RAIL = 5, LEAST_WORDS = 90 };

typedef struct {
    item_words words;
    double width;       /* of its box */
    double left, right; /* how far its subtree reaches from its middle */
    double next;        /* where its next child's subtree begins; at last, where they all end */
    double first, last; /* the middles of its outer children, counted like `next` */
    double x, y;
} item_place;

static double box_width(const item_words *words) {
    return fmax(label_width(words->first), label_width(words->second)) + 2 * PADDING;
}

/* From the leaves up, each item lines up its children from the right, and stands over them. */
static void measure_subtrees(item_place *places, const tree_diagram *items) {
    for (slong i = items->count - 1; i >= 0; i--) {
        item_place *place = &places[i];
        double middle = (place->first + place->last) / 2;
        place->width = box_width(&place->words);
        place->left = fmax(place->width / 2, middle - place->next - SIBLING_GAP);
        place->right =
            fmax(fmax(place->width / 2, -middle), PADDING + label_width(place->words.edge));
        if (!i)
            break;
        item_place *parent = &places[items->items[i].parent];
        place->x = parent->first = parent->next - place->right;
        parent->last = parent->next == 0 ? place->x : parent->last;
        parent->next = place->x - place->left - SIBLING_GAP;
    }
}

static void draw_spread(figure *picture, item_place *places, const tree_diagram *items) {
    measure_subtrees(places, items);
    for (slong i = 0; i < items->count; i++) {
        item_place *place = &places[i];
        const item_words *words = &place->words;
        if (i) {
            const item_place *parent = &places[items->items[i].parent];
            double bottom = parent->y + (*parent->words.second ? TALL_BOX : BOX_HEIGHT);
            place->x += parent->x - (parent->first + parent->last) / 2;
            place->y = parent->y + TALL_BOX + EDGE_HEIGHT;
            double fork = parent->y + TALL_BOX + FORK;
            figure_add(picture, SHAPE_LINE, TONE_PLAIN, parent->x, bottom, parent->x, fork);
            figure_add(picture, SHAPE_LINE, TONE_PLAIN, parent->x, fork, place->x, fork);
            figure_add(picture, SHAPE_LINE, TONE_PLAIN, place->x, fork, place->x, place->y);
            if (*words->edge)
                figure_label(picture, place->x + PADDING, place->y - 7.5, ANCHOR_START, TONE_PLAIN,
                             words->edge);
        }
        figure_add(picture, SHAPE_BOX, words->shade, place->x - place->width / 2, place->y,
                   place->x + place->width / 2,
                   place->y + (*words->second ? TALL_BOX : BOX_HEIGHT));
        figure_label(picture, place->x, place->y + (*words->second ? 7 : 8), ANCHOR_MIDDLE,
                     words->shade, words->first);
        if (*words->second)
            figure_label(picture, place->x, place->y + 21, ANCHOR_MIDDLE, TONE_PLAIN,
                         words->second);
    }
}

/* A box whose top left corner is at (x, top), with its words on one line if they fit in `room`.
 * Returns its bottom. */
static double draw_box(figure *picture, const item_words *words, double x, double top,
                       double room) {
    slong box = picture->count;
    double y = top + 8, inside = room - 2 * PADDING, right = x;
    double after = label_width(words->first) + 3 * PADDING;
    figure_add(picture, SHAPE_BOX, words->shade, x, top, x, top);
    figure_paragraph(picture, x + PADDING, &y, inside, words->shade, words->first);
    if (*words->second && after + label_width(words->second) <= inside)
        figure_label(picture, x + PADDING + after, top + 8, ANCHOR_START, TONE_PLAIN,
                     words->second);
    else
        figure_paragraph(picture, x + PADDING, &y, inside, TONE_PLAIN, words->second);
    for (slong i = box + 1; i < picture->count; i++)
        right = fmax(right, picture->items[i].x2);
    picture->items[box].x2 = right + PADDING;
    return picture->items[box].y2 = fmax(y - LINE_HEIGHT + BOX_HEIGHT / 2.0, top + BOX_HEIGHT);
}

/* Here a place is the top of the rail that its children hang from. */
static void draw_outline(figure *picture, item_place *places, const tree_diagram *items,
                         double room) {
    slong deepest = 1;
    EACH (const diagram_item, item, *items)
        deepest = max_slong(deepest, item->level);
    double step = fmax(fmin(STEP, room / 3 / (double)deepest), RAIL + 2), top = 0;
    for (slong i = 0; i < items->count; i++) {
        const diagram_item *item = &items->items[i];
        const item_words *words = &places[i].words;
        double left = step * (double)item->level, x = left, y = top + 8;
        double width = fmax(room - left, 1.5 * LEAST_WORDS);
        if (i) {
            item_place *parent = &places[item->parent];
            figure_add(picture, SHAPE_LINE, TONE_PLAIN, parent->x, parent->y, parent->x, y);
            figure_add(picture, SHAPE_LINE, TONE_PLAIN, parent->x, y, left - (*words->edge != 0),
                       y);
            parent->y = y;
        }
        if (*words->edge) {
            figure_paragraph(picture, left + 1, &y, width - 1, TONE_PLAIN, words->edge);
            x += label_width(words->edge) + 2 * PADDING;
        }
        if (x > left && left + width - x < fmin(box_width(words), 1.5 * LEAST_WORDS)) {
            x = left;
            top = y - RAIL;
        }
        top = draw_box(picture, words, x, top, left + width - x);
        places[i].x = left + RAIL;
        places[i].y = x > left ? y - LINE_HEIGHT / 2.0 : top;
        top += ROW_GAP;
    }
}

static bool draw_tree(figure *picture, output_page *page, const tree_diagram *items,
                      const diagram_words *kind) {
    item_place *places = allocate(items->count, sizeof *places);
    for (slong i = 0; i < items->count; i++)
        places[i].words = item_words_of(page, &items->items[i], kind);
    bool fits = false;
    for (int attempt = 0; attempt < 2 && !fits; attempt++) {
        figure_clear(picture);
        if (attempt)
            draw_outline(picture, places, items, figure_room(page).width);
        else
            draw_spread(picture, places, items);
        for (int shade = TONE_PLAIN; shade <= TONE_FAINT; shade++)
            if (kind->keys[shade])
                figure_legend(picture, SHAPE_BOX, (tone)shade, kind->keys[shade]);
        fits = figure_fits(page, picture, kind->title);
    }
    free(places);
    return fits;
}

bool diagram_fits(output_page *page, const tree_diagram *items, const diagram_words *kind) {
    LOCAL(figure, picture);
    return page->medium == MEDIUM_TEXT || page->medium == MEDIUM_DOT ||
           (items->count <= MOST_ITEMS && draw_tree(&picture, page, items, kind));
}

void diagram_draw(output_page *page, const tree_diagram *items, const diagram_words *kind) {
    LOCAL(figure, picture);
    if (page->medium == MEDIUM_DOT) {
        diagram_dot(page, items, kind);
    } else if (items->count > MOST_ITEMS) {
        page->refusal =
            "this tree is past the limit of 1000 boxes for a picture; .dot has no limit";
    } else {
        draw_tree(&picture, page, items, kind);
        figure_show(page, &picture, kind->title);
    }
}
