/* Figures as TikZ, and the LaTeX around them. */
#include <string.h>

#include "draw/figure.h"

void latex_begin(text *out, bool needs_tikz) {
    text_format(out, "%% Compile this file with pdflatex, or \\input it into a document%s.\n",
                needs_tikz ? " that loads tikz" : "");
    text_add(out, "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\n"
                  "  \\def\\nodalbegin{}\\def\\nodalend{}\n"
                  "\\else\n"
                  "  \\documentclass{article}\n");
    text_add(out, needs_tikz ? "  \\usepackage{tikz}\n" : "");
    text_add(out, "  \\def\\nodalbegin{\\begin{document}\\setbox0\\hbox\\bgroup}\n"
                  "  \\def\\nodalend{\\egroup\\hoffset=-1in\\voffset=-1in\n"
                  "    \\pdfpagewidth=\\wd0\\pdfpageheight=\\dimexpr\\ht0+\\dp0\\relax\n"
                  "    \\shipout\\box0\\end{document}}\n"
                  "\\fi\n"
                  "\\nodalbegin\n");
}

void latex_end(text *out) {
    text_add(out, "\\nodalend\n");
}

static void add_escaped(text *out, const char *start, int length) {
    for (const char *c = start; c < start + length; c++) {
        if (strchr("<>|", *c))
            text_format(out, "$%c$", *c);
        else if (*c == '*' || (*c == '-' && (c == start || c[-1] < 'A' || c[1] < 'A')))
            text_add(out, *c == '*' ? "${\\cdot}$" : "$-$");
        else if (strchr("#$%&{}", *c))
            text_format(out, "\\%c", *c);
        else if (strchr("\\^_~", *c))
            text_format(out, "\\texttt{\\char%d}", *c);
        else if (*c == '\'' || *c == '[')
            text_add(out, *c == '[' ? "{[}" : "$'$");
        else
            text_add_char(out, *c);
    }
}

void latex_label(text *out, const char *words) {
    for (label_run run; label_next(&run, &words);) {
        text_add(out, run.raised > 0 ? "\\textsuperscript{" : run.raised ? "\\textsubscript{" : "");
        add_escaped(out, run.start, run.length);
        text_add(out, run.raised ? "}" : "");
    }
}

void latex_code(text *out, const char *words) {
    text_add(out, "\\texttt{");
    for (const char *c = words; *c; c++) {
        if (strchr("#$%&{}\\^_~", *c))
            text_format(out, "\\char%d{}", *c);
        else
            text_add_char(out, (char)(*c == ' ' ? '~' : *c));
    }
    text_add(out, "}");
}

static void write_shape(text *out, const shape *item) {
    static const char *const ANCHORS[] = {"base west", "base", "base east"};
    double x = (item->x + item->x2) / 2, y = (item->y + item->y2) / 2;
    int shade = item->shade;
    switch (item->kind) {
    case SHAPE_LINE:
        text_format(out, "\\draw[nodal%d, line width=%spt] (%.1f,%.1f) -- (%.1f,%.1f);\n", shade,
                    shade == TONE_FAINT || shade == TONE_PLAIN ? "0.5" : "1.4", item->x, item->y,
                    item->x2, item->y2);
        break;
    case SHAPE_DOT:
    case SHAPE_RING:
        text_format(out, "\\filldraw[nodal%d%s] (%.1f,%.1f) circle (%.1fpt);\n", shade,
                    item->kind == SHAPE_RING ? ", fill=white" : "", x, y, x - item->x);
        break;
    case SHAPE_BOX:
        text_format(out,
                    "\\filldraw[nodal%d, fill=white, rounded corners=3pt] (%.1f,%.1f) "
                    "rectangle (%.1f,%.1f);\n",
                    shade, item->x, item->y, item->x2, item->y2);
        break;
    case SHAPE_LABEL:
    case SHAPE_CODE:
        text_format(out, "\\node[nodal%d, anchor=%s] at (%.1f,%.1f) {", shade, ANCHORS[item->align],
                    item->x + (item->x2 - item->x) * item->align / 2, y + 3);
        (item->kind == SHAPE_LABEL ? latex_label : latex_code)(out, item->words.bytes);
        text_add(out, "};\n");
        break;
    }
}

void tikz_write(text *out, const figure *picture, const shape *frame) {
    latex_begin(out, true);
    text_add(out, "\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0pt, "
                  "font=\\fontsize{10}{12}\\selectfont]\n");
    for (int shade = TONE_PLAIN; shade <= TONE_FAINT; shade++)
        text_format(out, "\\definecolor{nodal%d}{HTML}{%s}\n", shade, tone_color((tone)shade));
    text_format(out, "\\useasboundingbox (%.1f,%.1f) rectangle (%.1f,%.1f);\n", frame->x, frame->y,
                frame->x2, frame->y2);
    EACH (const shape, item, *picture)
        write_shape(out, item);
    text_add(out, "\\end{tikzpicture}%\n");
    latex_end(out);
}
