#include "view/clusters.h"

#include <string.h>

#include "draw/canvas.h"
#include "draw/figure.h"
#include "draw/notation.h"
#include "view/cluster_layout.h"

enum { MOST_ROWS = 17, MOST_LEVELS = 12, MOST_NOTATION_LINES = 3, MOST_DEGREES = 12, DOT_ROOM = 7 };

static void write_cluster(text *out, const cluster_picture *picture, const root_cluster *cluster,
                          const root_cluster *parent, const char *dot) {
    LOCAL_RAT(depth);
    text_add(out, "(");
    EACH (const cluster_part, part, cluster->parts) {
        for (slong i = 0; i < part->copies; i++) {
            text_add(out, i || part > cluster->parts.items ? " " : "");
            if (part->cluster < 0)
                text_add(out, dot);
            else
                write_cluster(out, picture, &picture->clusters.items[part->cluster], cluster, dot);
        }
    }
    text_add(out, ")_");
    cluster_relative_depth(depth, cluster, parent);
    text_add_rat(out, depth);
}

void write_cluster_notation(text *out, const cluster_picture *picture) {
    if (picture->clusters.count)
        write_cluster(out, picture, LAST(picture->clusters), NULL, "*");
    else
        text_add(out, picture->size ? "*" : "");
}

static const char *heading(output_page *page, const cluster_picture *picture) {
    const char *field = field_name(page, "C", picture->set.prime);
    return picture->size ? phrase(page, "%ld distinct root%s in %s", picture->size,
                                  plural(picture->size), field)
                         : phrase(page, "no roots in %s", field);
}

/* Folds more and more, until it returns false. */
static bool fold_further(cluster_layout *layout) {
    if (layout->folding != FOLD_ALIKE) {
        layout->folding++;
        return true;
    }
    layout->most_levels = min_slong(layout->most_levels, MOST_LEVELS) - 1;
    return layout->most_levels > 0;
}

static double measure_cells(mark_kind kind, const char *words) {
    return (double)(width_of_string(words) + (kind != MARK_WORDS));
}

static void draw_frame(canvas *cells, const cluster_mark *box, bool unicode) {
    static const char *const ASCII[] = {"-", "|", "+", "+", "+", "+"};
    static const char *const LINES[] = {"─", "│", "╭", "╮", "╰", "╯"};
    const char *const *pieces = unicode ? LINES : ASCII;
    slong left = (slong)box->x, right = left + (slong)box->size.width - 1;
    slong top = (slong)box->y, bottom = top + (slong)box->size.height - 1;
    for (slong row = top; row <= bottom; row++) {
        bool is_edge = row == top || row == bottom;
        for (slong column = left + 1; is_edge && column < right; column++)
            canvas_write(cells, column, row, pieces[0], TONE_FAINT);
        canvas_write(cells, left, row, pieces[!is_edge ? 1 : row == top ? 2 : 4], TONE_FAINT);
        canvas_write(cells, right, row, pieces[!is_edge ? 1 : row == top ? 3 : 5], TONE_FAINT);
    }
    slong column = right - 1 - width_of_string(box->words);
    canvas_write(cells, column - 1, bottom, " ", TONE_PLAIN);
    canvas_write(cells, column, bottom, box->words, TONE_ACCENT);
    canvas_write(cells, right - 1, bottom, " ", TONE_PLAIN);
}

static const char *degrees_of_factors(output_page *page, const local_factors *set) {
    LOCAL(text, list);
    if (set->factors.count > MOST_DEGREES)
        return "";
    EACH (const local_factor, factor, set->factors)
        text_format(&list, "%s%ld", list.length ? ", " : "", factor->degree);
    return phrase(page, " (degree%s %s)", plural(set->factors.count), text_string(&list));
}

static void show_in_cells(output_page *page, const cluster_picture *picture, bool full) {
    const char *dot = page->look.unicode ? "●" : "*";
    const cluster_metrics metrics = {.measure = measure_cells,
                                     .times = page->look.unicode ? "×" : "x",
                                     .line = 1,
                                     .gap = 2,
                                     .pad = {2, 1},
                                     .least_box = 28};
    LOCAL(cluster_layout, layout);
    layout = (cluster_layout){page, picture, &metrics, .most_levels = WORD_MAX};
    extent size;
    do
        size = cluster_layout_fill(&layout, (double)picture_width(page));
    while (!full && size.height > MOST_ROWS && fold_further(&layout));
    LOCAL(canvas, cells);
    canvas_open(&cells, (slong)size.width, (slong)size.height);
    EACH (const cluster_mark, mark, layout.marks) {
        if (mark->kind == MARK_BOX)
            draw_frame(&cells, mark, page->look.unicode);
        else if (mark->kind == MARK_ROOT)
            canvas_write(&cells, (slong)mark->x, (slong)mark->y,
                         phrase(page, "%s%s", dot, mark->words), TONE_STRONG);
        else
            canvas_write(&cells, (slong)mark->x, (slong)mark->y, mark->words, TONE_PLAIN);
    }
    canvas_show(page, &cells);
    say(page, 0,
        "%s A box has its depth, the least ord of a difference in it, less that of the box around "
        "it.%s%s",
        layout.folding == FOLD_ALIKE
            ? phrase(page, "Each %s is a root; full=1 marks it with its factor.", dot)
            : phrase(page, "%s1 is a root of factor 1, and so on%s.", dot,
                     degrees_of_factors(page, &picture->set)),
        layout.has_counts ? phrase(page, " %sN stands for N copies.", metrics.times) : "",
        layout.is_cut ? " Boxes in brackets are not opened." : "");
}

static double measure_points(mark_kind kind, const char *words) {
    return label_width(words) + (kind == MARK_ROOT ? DOT_ROOM : kind == MARK_BOX ? 3 : 0);
}

static void draw_marks(figure *drawing, const cluster_layout *layout) {
    figure_clear(drawing);
    EACH (const cluster_mark, mark, layout->marks) {
        double right = mark->x + mark->size.width, bottom = mark->y + mark->size.height;
        double middle = mark->y + mark->size.height / 2;
        if (mark->kind == MARK_BOX) {
            figure_add(drawing, SHAPE_BOX, TONE_PLAIN, mark->x, mark->y, right, bottom);
            figure_label(drawing, right + 2, bottom - 5, ANCHOR_START, TONE_ACCENT, mark->words);
            continue;
        }
        if (mark->kind == MARK_ROOT)
            figure_mark(drawing, SHAPE_DOT, TONE_STRONG, mark->x + 3, middle);
        if (*mark->words)
            figure_label(drawing, mark->x + (mark->kind == MARK_ROOT ? DOT_ROOM : 0), middle,
                         ANCHOR_START, mark->kind == MARK_ROOT ? TONE_STRONG : TONE_PLAIN,
                         mark->words);
    }
    figure_legend(drawing, SHAPE_DOT, TONE_STRONG,
                  layout->folding == FOLD_ALIKE ? "a root"
                                                : "a root, and the number of its factor");
    figure_legend(drawing, SHAPE_BOX, TONE_PLAIN, "a cluster, and its relative depth");
}

static void show_figure(output_page *page, const poly *f, const cluster_picture *picture,
                        bool full) {
    static const cluster_metrics METRICS = {.measure = measure_points,
                                            .times = "×",
                                            .line = LINE_HEIGHT,
                                            .gap = 6,
                                            .row_gap = 4,
                                            .pad = {6, 5},
                                            .least_box = 90,
                                            .label_is_beside = true};
    const char *title = phrase(page, "The roots of %s in %s", brief_poly(page, f, 40),
                               field_name(page, "C", picture->set.prime));
    LOCAL(cluster_layout, layout);
    LOCAL(figure, drawing);
    layout = (cluster_layout){page, picture, &METRICS, .most_levels = WORD_MAX};
    if (!picture->clusters.count)
        figure_label(&drawing, 0, 0, ANCHOR_START, TONE_PLAIN, heading(page, picture));
    for (bool again = picture->clusters.count; again;) {
        extent room = figure_room(page), size = cluster_layout_fill(&layout, room.width - 8);
        if (!full && size.height > room.height && fold_further(&layout))
            continue;
        draw_marks(&drawing, &layout);
        again = !full && !figure_fits(page, &drawing, title) && fold_further(&layout);
    }
    figure_show(page, &drawing, title);
}

void view_clusters(output_page *page, const poly *f, const cluster_picture *picture, bool full) {
    if (page->medium != MEDIUM_TEXT && !page->handout) {
        show_figure(page, f, picture, full);
        return;
    }
    say(page, 0, "%s%s", heading(page, picture), picture->clusters.count ? "" : ", so no cluster");
    if (!picture->clusters.count)
        return;
    LOCAL(text, notation);
    /* Where text is typeset, a * would become a sign of multiplication. */
    write_cluster(&notation, picture, LAST(picture->clusters), NULL,
                  page->look.unicode || page->handout ? "●" : "*");
    if (full || width_of_string(notation.bytes) <= MOST_NOTATION_LINES * picture_width(page))
        wrap_words(page, "", "  ", notation.bytes);
    else
        say(page, 0, "[The standard notation is long; full=1 writes it out.]");
    if (page->handout)
        show_figure(page, f, picture, full);
    else
        show_in_cells(page, picture, full);
}
