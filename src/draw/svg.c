#include "draw/svg.h"

#include "draw/markup.h"

static void write_words(text *out, const shape *item) {
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    text_format(out, "<text x=\"%.1f\" y=\"%.1f\"%s fill=\"#%s\"", anchor_x(item), baseline(item),
                ANCHORS[item->align], tone_color(item->shade));
    if (item->kind == SHAPE_CODE)
        text_format(out,
                    " font-family=\"DejaVu Sans Mono, Menlo, Courier New, monospace\" "
                    "font-size=\"10\" textLength=\"%.1f\"",
                    item->x2 - item->x);
    text_add(out, " xml:space=\"preserve\">");
    (item->kind == SHAPE_LABEL ? markup_words : markup_literal)(out, text_string(&item->words),
                                                                MARKUP_SVG);
    text_add(out, "</text>\n");
}

static void write_shape(text *out, const shape *item) {
    const char *color = tone_color(item->shade);
    switch (item->kind) {
    case SHAPE_LINE:
        text_format(out,
                    "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"#%s\" "
                    "stroke-width=\"%s\"/>\n",
                    item->x, item->y, item->x2, item->y2, color, is_thin(item) ? "0.6" : "1.5");
        break;
    case SHAPE_DOT:
    case SHAPE_RING:
        text_format(out,
                    "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" stroke=\"#%s\" fill=\"#%s\"/>\n",
                    (item->x + item->x2) / 2, (item->y + item->y2) / 2, (item->x2 - item->x) / 2,
                    color, item->kind == SHAPE_DOT ? color : "FFFFFF");
        break;
    case SHAPE_BOX:
    case SHAPE_TINT:
        text_format(out,
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" %s=\"#%s\"/>\n",
                    item->x, item->y, item->x2 - item->x, item->y2 - item->y,
                    item->kind == SHAPE_BOX ? "rx=\"2\" fill=\"#FFFFFF\" stroke"
                                            : "fill-opacity=\"0.14\" fill",
                    color);
        break;
    default:
        write_words(out, item);
    }
}

void svg_write(text *out, const figure *picture, const shape *frame, double width,
               const char *title) {
    const double ENLARGED = 1.4, CM_PER_POINT = 2.54 / 72.27;
    extent size = {frame->x2 - frame->x, frame->y2 - frame->y};
    double scale = (width > 0 ? width / size.width : ENLARGED) * CM_PER_POINT;
    text_format(out,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.4gcm\" height=\"%.4gcm\" "
                "viewBox=\"%.1f %.1f %.1f %.1f\" role=\"img\" font-family=\"Helvetica, Arial, "
                "Liberation Sans, DejaVu Sans Condensed, sans-serif\" font-size=\"%d\" "
                "stroke-width=\"0.7\">\n<title>",
                size.width * scale, size.height * scale, frame->x, frame->y, size.width,
                size.height, SVG_FONT_SIZE);
    markup_literal(out, title, MARKUP_SVG);
    text_format(out,
                "</title>\n<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" "
                "fill=\"#FFFFFF\"/>\n",
                frame->x, frame->y, size.width, size.height);
    EACH (const shape, item, *picture)
        write_shape(out, item);
    text_add(out, "</svg>\n");
}
