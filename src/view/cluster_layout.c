/* A cluster is a box, and its parts fill it in rows, as words fill a paragraph. */
#include "view/cluster_layout.h"

#include <math.h>
#include <stdlib.h>

#include "draw/notation.h"

void cluster_layout_clear(cluster_layout *layout) {
    free(layout->marks.items);
    layout->marks.items = NULL;
    layout->marks.count = layout->marks.capacity = 0;
}

void cluster_relative_depth(fmpq_t depth, const root_cluster *cluster, const root_cluster *parent) {
    fmpq_set(depth, &cluster->depth);
    if (parent)
        fmpq_sub(depth, depth, &parent->depth);
}

static extent add_words(cluster_layout *layout, mark_kind kind, double x, const char *words) {
    extent size = {layout->metrics->measure(kind, words), layout->metrics->line};
    *PUSH(layout->marks) = (cluster_mark){kind, x, 0, size, words};
    return size;
}

static void move_marks(cluster_layout *layout, slong first, slong end, double dx, double dy) {
    for (cluster_mark *mark = layout->marks.items + first; first < end; first++, mark++) {
        mark->x += dx;
        mark->y += dy;
    }
}

static extent add_box(cluster_layout *layout, const root_cluster *cluster,
                      const root_cluster *parent, double room, slong level);

/* One part at the origin, followed by its count unless that is 1. */
static extent add_part(cluster_layout *layout, const cluster_part *part, slong copies,
                       const root_cluster *parent, double room, slong level) {
    output_page *page = layout->page;
    const cluster_metrics *metrics = layout->metrics;
    const char *count = copies > 1 ? phrase(page, "%s%ld", metrics->times, copies) : NULL;
    double count_width = count ? metrics->measure(MARK_WORDS, count) + metrics->gap / 2 : 0;
    extent size;
    if (part->cluster < 0) {
        size = add_words(layout, MARK_ROOT, 0,
                         layout->folding == FOLD_ALIKE ? "" : phrase(page, "%ld", part->factor));
    } else if (level >= layout->most_levels || room - count_width < metrics->least_box) {
        layout->is_cut = true;
        size = add_words(layout, MARK_WORDS, 0,
                         phrase(page, "[%ld roots]", cluster_size(layout->picture, part->cluster)));
    } else {
        size = add_box(layout, &layout->picture->clusters.items[part->cluster], parent,
                       room - count_width, level + 1);
    }
    if (count) {
        add_words(layout, MARK_WORDS, size.width + floor(metrics->gap / 2), count);
        LAST(layout->marks)->y = floor((size.height - metrics->line) / 2);
        size.width += floor(count_width);
        layout->has_counts = true;
    }
    return size;
}

typedef struct {
    slong first;
    double height;
} row_item;

typedef struct {
    VECTOR(row_item) items;
    double width, height, top, widest;
} row_of_parts;

/* Centres the items of the row, which end at mark `end`, and starts another. */
static void finish_row(cluster_layout *layout, row_of_parts *row, slong end) {
    for (slong i = 0; i < row->items.count; i++)
        move_marks(layout, row->items.items[i].first,
                   i + 1 < row->items.count ? row->items.items[i + 1].first : end, 0,
                   row->top + floor((row->height - row->items.items[i].height) / 2));
    row->top += row->height + layout->metrics->row_gap;
    row->widest = fmax(row->widest, row->width - layout->metrics->gap);
    row->items.count = 0;
    row->width = row->height = 0;
}

static extent add_box(cluster_layout *layout, const root_cluster *cluster,
                      const root_cluster *parent, double room, slong level) {
    const cluster_metrics *metrics = layout->metrics;
    LOCAL_RAT(depth);
    cluster_relative_depth(depth, cluster, parent);
    const char *label = brief_rat(layout->page, depth, 20);
    double label_room = metrics->measure(MARK_BOX, label);
    double beside = metrics->label_is_beside ? label_room : 0;
    slong box = layout->marks.count;
    row_of_parts row = {0};
    room -= 2 * metrics->pad.width + beside;
    (void)PUSH(layout->marks);
    for (const cluster_part *part = cluster->parts.items, *end = part + cluster->parts.count, *next;
         part < end; part = next) {
        slong copies = part->copies;
        for (next = part + 1;
             layout->folding == FOLD_ALIKE && next < end &&
             !cluster_compare_shapes(layout->picture, part->cluster, next->cluster);
             next++)
            copies += next->copies;
        bool folds = layout->folding != FOLD_NOTHING && (part->cluster >= 0 || copies > 3);
        for (slong i = 0; i < (folds ? 1 : copies); i++) {
            slong first = layout->marks.count;
            extent size = add_part(layout, part, folds ? copies : 1, cluster, room, level);
            if (row.items.count && row.width + size.width > room)
                finish_row(layout, &row, first);
            move_marks(layout, first, layout->marks.count, row.width, 0);
            *PUSH(row.items) = (row_item){first, size.height};
            row.width += size.width + metrics->gap;
            row.height = fmax(row.height, size.height);
        }
    }
    finish_row(layout, &row, layout->marks.count);
    free(row.items.items);
    move_marks(layout, box + 1, layout->marks.count, metrics->pad.width, metrics->pad.height);
    extent size = {fmax(row.widest, label_room - beside) + 2 * metrics->pad.width,
                   row.top - metrics->row_gap + 2 * metrics->pad.height};
    layout->marks.items[box] = (cluster_mark){MARK_BOX, 0, 0, size, label};
    return (extent){size.width + beside, size.height};
}

extent cluster_layout_fill(cluster_layout *layout, double room) {
    layout->marks.count = 0;
    layout->is_cut = layout->has_counts = false;
    return add_box(layout, LAST(layout->picture->clusters), NULL, room, 1);
}
