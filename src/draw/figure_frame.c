/* A figure on its page: the title, the legend, and the room that they leave. */
#include <math.h>

#include "draw/document.h"
#include "draw/figure.h"
#include "draw/svg.h"
#include "draw/tikz.h"

enum { MARGIN = 3, LARGEST_SIDE = 14000 /* TeX's dimensions end at 16383 */ };

/* Past 17 cm, the width of a printed page, a figure is for a poster, and is enlarged. */
enum { WIDEST_ROOM = 484, NARROWEST_ROOM = 170, KEY_WIDTH = 15, KEY_GAP = 10 };

static shape bounds_of(const figure *picture) {
    shape all = {.x = INFINITY, .y = INFINITY, .x2 = -INFINITY, .y2 = -INFINITY};
    EACH (const shape, item, *picture) {
        if (item->is_key)
            continue;
        all.x = fmin(all.x, fmin(item->x, item->x2));
        all.y = fmin(all.y, fmin(item->y, item->y2));
        all.x2 = fmax(all.x2, fmax(item->x, item->x2));
        all.y2 = fmax(all.y2, fmax(item->y, item->y2));
    }
    return all.x <= all.x2 ? all : (shape){0};
}

extent figure_room(const output_page *page) {
    double asked = page->document->width;
    double width = asked > 0 ? fmin(fmax(asked, NARROWEST_ROOM), WIDEST_ROOM) : SLIDE_WIDTH;
    double height = SLIDE_HEIGHT * fmax(width / SLIDE_WIDTH, 1);
    return (extent){width - 2 * MARGIN, (page->handout ? LARGEST_SIDE : height) - 2 * MARGIN};
}

static void add_moved(figure *whole, const figure *part, double dx, double dy, bool keys) {
    EACH (const shape, item, *part) {
        if (item->is_key != keys)
            continue;
        figure_add(whole, item->kind, item->shade, item->x + dx, item->y + dy, item->x2 + dx,
                   item->y2 + dy);
        LAST(*whole)->align = item->align;
        LAST(*whole)->is_key = keys;
        if (item->words.length)
            text_add(&LAST(*whole)->words, item->words.bytes);
    }
}

static bool is_drawn(const figure *body, const shape *key) {
    EACH (const shape, item, *body)
        if (!item->is_key && item->kind == key->kind && item->shade == key->shade)
            return true;
    return false;
}

static void draw_legend(figure *legend, const figure *body, double width) {
    double x = 0, y = 0;
    EACH (const shape, key, *body) {
        if (!key->is_key || !is_drawn(body, key))
            continue;
        if (x > 0 && x + KEY_WIDTH + label_width(key->words.bytes) > width) {
            x = 0;
            y += LINE_HEIGHT - 1;
        }
        if (key->kind == SHAPE_LINE)
            figure_add(legend, key->kind, key->shade, x, y, x + KEY_WIDTH - 4, y);
        else if (key->kind < SHAPE_LABEL)
            figure_mark(legend, key->kind, key->shade, x + KEY_WIDTH / 2.0 - 2, y);
        double next = y;
        figure_paragraph(legend, x + KEY_WIDTH, &next, width - KEY_WIDTH,
                         key->kind < SHAPE_LABEL ? TONE_PLAIN : key->shade, key->words.bytes);
        y = next - (LINE_HEIGHT - 1);
        x += KEY_WIDTH + label_width(key->words.bytes) + KEY_GAP;
    }
}

/* The paragraphs before the figure, or those after it. A handout has them as text. */
static void draw_words(figure *words, const output_page *page, bool after, double width) {
    double y = 0;
    bool is_past = false;
    EACH (const block, each, page->document->blocks) {
        is_past = is_past || each->kind == BLOCK_FIGURE;
        if (each->kind == BLOCK_PARAGRAPH && is_past == after && !page->handout)
            figure_paragraph(words, 0, &y, width, TONE_PLAIN, each->words.bytes);
    }
}

/* Stacks the parts, each centred, with the corner at the origin. */
static extent compose(figure *whole, const output_page *page, const figure *body,
                      const char *title) {
    enum { GAP = 5, PARTS = 5 };
    LOCAL(figure, heading);
    LOCAL(figure, before);
    LOCAL(figure, legend);
    LOCAL(figure, after);
    shape inside = bounds_of(body);
    double y = 0, width = fmax(figure_room(page).width, inside.x2 - inside.x);
    figure_lines(&heading, page->document->has_title ? SHAPE_TEXT : SHAPE_LABEL, 0, &y, width,
                 TONE_PLAIN, document_title(page->document, title));
    draw_words(&before, page, false, width);
    draw_legend(&legend, body, width);
    draw_words(&after, page, true, width);
    const figure *parts[PARTS] = {&heading, &before, body, &legend, &after};
    extent size = {page->document->width > 0 ? width : 1, -GAP};
    for (int i = 0; i < PARTS; i++)
        size.width = fmax(size.width, bounds_of(parts[i]).x2 - bounds_of(parts[i]).x);
    for (int i = 0; i < PARTS; i++) {
        shape part = bounds_of(parts[i]);
        add_moved(whole, parts[i], (size.width - part.x - part.x2) / 2, size.height + GAP - part.y,
                  false);
        size.height += parts[i]->count ? GAP + part.y2 - part.y : 0;
    }
    return size;
}

bool figure_fits(const output_page *page, const figure *picture, const char *title) {
    LOCAL(figure, whole);
    extent size = compose(&whole, page, picture, title), room = figure_room(page);
    return size.width <= room.width + 0.5 && size.height <= room.height + 0.5;
}

void figure_show(output_page *page, const figure *picture, const char *title) {
    LOCAL(figure, whole);
    extent size = compose(&whole, page, picture, title);
    if (fmax(size.width, size.height * fmax(page->document->width / size.width, 1)) > LARGEST_SIDE)
        page->refusal = "this picture is past the limit of 14000 points on a side";
    block *shown = document_add(page->document, &page->out, BLOCK_FIGURE);
    text_add(&shown->words, title);
    add_moved(&shown->picture, picture, 0, 0, false);
    add_moved(&shown->picture, picture, 0, 0, true);
}

void figure_write(text *out, const output_page *page, const block *shown) {
    LOCAL(figure, whole);
    const char *title = shown ? text_string(&shown->words) : "";
    extent size = compose(&whole, page, shown ? &shown->picture : &(figure){0}, title);
    shape frame = {
        .x = -MARGIN, .y = -MARGIN, .x2 = size.width + MARGIN, .y2 = size.height + MARGIN};
    if (page->medium == MEDIUM_TEX)
        tikz_write(out, &whole, &frame, page->document->width);
    else
        svg_write(out, &whole, &frame, page->document->width,
                  document_title(page->document, title));
}

/* What the labels around a plot take hardly depends on its size, so a few trials settle it. */
void figure_fill(output_page *page, const char *title, plot_drawer *draw, const void *context) {
    enum { TRIALS = 4, SHORTEST_AXIS = 60 };
    LOCAL(figure, picture);
    extent room = figure_room(page);
    room.height =
        fmin(room.height, fmax(room.width * SLIDE_HEIGHT / SLIDE_WIDTH, SLIDE_HEIGHT - 30));
    extent axes = {room.width - 40, room.height - 80};
    for (int trial = 1;; trial++) {
        LOCAL(figure, whole);
        figure_clear(&picture);
        draw(&picture, axes, context);
        shape body = bounds_of(&picture);
        extent spare = {room.width - (body.x2 - body.x),
                        room.height - compose(&whole, page, &picture, title).height};
        if (trial == TRIALS || (trial > 1 && spare.width >= 0 && spare.height >= 0))
            break;
        axes.width = fmax(axes.width + spare.width - trial, SHORTEST_AXIS);
        axes.height = fmin(fmax(axes.height + spare.height - trial, SHORTEST_AXIS), room.height);
    }
    figure_show(page, &picture, title);
}
