/* Figures as SVG. */
#include <string.h>

#include "draw/figure.h"

static void add_escaped(text *out, const char *start, size_t length, bool dots) {
    for (const char *c = start; c < start + length; c++) {
        if (strchr("<>&\"'", *c))
            text_format(out, "&#%d;", *c);
        else if (*c == '*' && dots)
            text_add(out, "&#183;");
        else
            text_add_char(out, *c);
    }
}

static void write_label(text *out, const shape *item) {
    static const char *const ANCHORS[] = {"start", "middle", "end"};
    text_format(out, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"#%s\">",
                item->x + (item->x2 - item->x) * item->align / 2, (item->y + item->y2) / 2 + 3.5,
                ANCHORS[item->align], tone_color(item->shade));
    const char *words = item->words.bytes;
    double offset = 0;
    for (label_run run; label_next(&run, &words);) {
        double wanted = run.raised > 0 ? -3.5 : run.raised ? 2.5 : 0;
        text_format(out, "<tspan dy=\"%g\"%s>", wanted - offset,
                    run.raised ? " font-size=\"7\"" : "");
        add_escaped(out, run.start, (size_t)run.length, true);
        text_add(out, "</tspan>");
        offset = wanted;
    }
    text_add(out, "</text>\n");
}

static void write_shape(text *out, const shape *item) {
    const char *color = tone_color(item->shade);
    switch (item->kind) {
    case SHAPE_LINE:
        text_format(out,
                    "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"#%s\" "
                    "stroke-width=\"%s\"/>\n",
                    item->x, item->y, item->x2, item->y2, color,
                    item->shade == TONE_FAINT || item->shade == TONE_PLAIN ? "0.6" : "1.6");
        break;
    case SHAPE_DOT:
    case SHAPE_RING:
        text_format(out,
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" stroke=\"#%s\" fill=\"#%s\"/>\n",
                    (item->x + item->x2) / 2, (item->y + item->y2) / 2, (item->x2 - item->x) / 2,
                    color, item->kind == SHAPE_DOT ? color : "FFFFFF");
        break;
    case SHAPE_BOX:
        text_format(out,
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" rx=\"3\" "
                    "stroke=\"#%s\" fill=\"#FFFFFF\"/>\n",
                    item->x, item->y, item->x2 - item->x, item->y2 - item->y, color);
        break;
    case SHAPE_LABEL:
        write_label(out, item);
        break;
    case SHAPE_CODE:
        text_format(out,
                    "<text x=\"%.1f\" y=\"%.1f\" font-family=\"DejaVu Sans Mono, monospace\" "
                    "fill=\"#%s\">",
                    item->x, (item->y + item->y2) / 2 + 3.5, color);
        add_escaped(out, item->words.bytes, item->words.length, false);
        text_add(out, "</text>\n");
        break;
    }
}

void svg_write(text *out, const figure *picture, const shape *frame, const char *title) {
    double width = frame->x2 - frame->x, height = frame->y2 - frame->y;
    text_format(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0fpt\" height=\"%.0fpt\" "
                "viewBox=\"%.1f %.1f %.1f %.1f\" font-family=\"Helvetica, Arial, sans-serif\" "
                "font-size=\"10\" xml:space=\"preserve\">\n<title>",
                width, height, frame->x, frame->y, width, height);
    add_escaped(out, title, strlen(title), false);
    text_format(out,
                "</title>\n<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" "
                "fill=\"#FFFFFF\"/>\n",
                frame->x, frame->y, width, height);
    EACH (const shape, item, *picture)
        write_shape(out, item);
    text_add(out, "</svg>\n");
}
