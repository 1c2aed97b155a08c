#include "draw/tikz.h"

#include "base/utf8.h"
#include "draw/latex.h"

/* Each character has a cell, so that columns stand where the view put them in any font. */
static void write_cells(text *out, const text *words) {
    for (size_t at = 0, size; at < words->length; at += size) {
        LOCAL(text, glyph);
        size = FLINT_MAX(utf8_prefix(words->bytes + at, words->length - at, 1), 1);
        text_append(&glyph, words->bytes + at, size);
        text_add(out, at && at % 1000 == 0 ? "%\n\\nodalcell{" : "\\nodalcell{");
        if (*glyph.bytes >= '0' && *glyph.bytes <= '9')
            text_add(out, glyph.bytes);
        else if (*glyph.bytes != ' ')
            latex_code(out, glyph.bytes);
        text_add(out, "}");
    }
}

static void write_words(text *out, const shape *item) {
    static const char *const ANCHORS[] = {"base west", "base", "base east"};
    text_format(out, "\\node[nodal%d, anchor=%s] at (%.1f,%.1f) {", item->shade,
                ANCHORS[item->align], anchor_x(item), baseline(item));
    if (item->kind == SHAPE_CODE)
        write_cells(out, &item->words);
    else
        (item->kind == SHAPE_LABEL ? latex_words : latex_literal)(out, text_string(&item->words));
    text_add(out, "};\n");
}

static void write_shape(text *out, const shape *item) {
    int shade = item->shade;
    switch (item->kind) {
    case SHAPE_LINE:
        text_format(out, "\\draw[nodal%d, line width=%spt] (%.1f,%.1f) -- (%.1f,%.1f);\n", shade,
                    is_thin(item) ? "0.6" : "1.5", item->x, item->y, item->x2, item->y2);
        break;
    case SHAPE_DOT:
    case SHAPE_RING:
        text_format(out, "\\filldraw[nodal%d%s] (%.1f,%.1f) circle (%.1fpt);\n", shade,
                    item->kind == SHAPE_RING ? ", fill=white" : "", (item->x + item->x2) / 2,
                    (item->y + item->y2) / 2, (item->x2 - item->x) / 2);
        break;
    case SHAPE_BOX:
    case SHAPE_TINT:
        text_format(out, "%s[nodal%d%s] (%.1f,%.1f) rectangle (%.1f,%.1f);\n",
                    item->kind == SHAPE_BOX ? "\\filldraw" : "\\fill", shade,
                    item->kind == SHAPE_BOX ? ", fill=white, rounded corners=2pt" : "!14", item->x,
                    item->y, item->x2, item->y2);
        break;
    default:
        write_words(out, item);
    }
}

void tikz_write(text *out, const figure *picture, const shape *frame, double width) {
    text_format(out,
                "\\setbox0\\hbox{\\def\\nodalcell#1{\\hbox to%dpt{\\hss\\ttfamily#1\\hss}}%%\n"
                "\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, line width=0.7pt, "
                "font=\\fontsize{10}{12}\\selectfont]\n",
                CHARACTER_WIDTH);
    for (int shade = TONE_PLAIN; shade <= TONE_FAINT; shade++)
        text_format(out, "\\definecolor{nodal%d}{HTML}{%s}\n", shade, tone_color((tone)shade));
    text_format(out, "\\useasboundingbox (%.1f,%.1f) rectangle (%.1f,%.1f);\n", frame->x, frame->y,
                frame->x2, frame->y2);
    EACH (const shape, item, *picture)
        write_shape(out, item);
    text_add(out, "\\end{tikzpicture}}%\n");
    if (width > 0)
        text_format(out, "\\setbox0\\hbox{\\resizebox{%.2fpt}{!}{\\box0}}%%\n", width);
    else
        text_add(out, "\\ifdim\\wd0>\\linewidth\\setbox0\\hbox{\\resizebox{\\linewidth}{!}{\\box0}}"
                      "\\fi\n"
                      "\\ifdefined\\insertframenumber\\ifdim\\ht0>.84\\textheight\n"
                      "  \\setbox0\\hbox{\\resizebox{!}{.84\\textheight}{\\box0}}\\fi\\fi\n");
    text_add(out, "\\noindent\\box0\\relax\n");
}
