/* Every block is a paragraph, and so is each row of a table, so that an answer can run over pages
 * and frames. For a frame that cannot break, see latex_slides.h. */
#include "draw/latex_document.h"

#include <math.h>
#include <string.h>

#include "draw/figure.h"
#include "draw/latex.h"
#include "draw/latex_slides.h"
#include "draw/typeset.h"

/* Lengths are points of 10-point type, and are written in em. Beamer's type has 11 points. */
enum { GUTTER = 10, SPACE = 4, LEAST_LAST_COLUMN = 120, SLIDE_LINES = 16 };

/* TeX sets an answer anew for each overlay, and a page of its own has a largest height. */
enum { MOST_BOXED_LINES = 200, MOST_BOXED_FIGURES = 20 };

/* TeX holds all of an answer in its memory to divide it among frames. */
enum { MOST_DIVIDED_LINES = 2000 };

typedef struct {
    text *out;
    double width, lines;
    double headed_lines; /* the most that stand below one heading */
} writer;

static void count_lines(writer *w, double hang, const char *words) {
    w->lines += 1 + floor(typeset_width(words, false) / fmax(w->width - hang, LEAST_LAST_COLUMN));
}

static void write_paragraph(writer *w, const block *paragraph) {
    const char *label = text_string(&paragraph->label), *words = text_string(&paragraph->words);
    bool is_bullet = strcmp(label, "-") == 0;
    double indent = fmin((double)paragraph->indent * SPACE, w->width / 3);
    double hang = indent + (*label ? typeset_width(label, false) + SPACE : 0);
    bool hangs = hang < w->width / 2;
    text_format(w->out, "\\nodalline{%.1fem}{", (hangs ? hang : indent) / 10);
    text_add(w->out, hangs ? "" : "}{");
    if (is_bullet)
        text_add(w->out, "$\\bullet$");
    else
        latex_words(w->out, label);
    text_format(w->out, "%s%s%s", *label ? "\\ " : "", hangs ? "}{" : "",
                paragraph->shade == TONE_STRONG ? "\\bfseries\\boldmath " : "");
    latex_words(w->out, words);
    text_add(w->out, paragraph->shade == TONE_STRONG ? "}\\nobreak\n" : "}\n");
    count_lines(w, hang, words);
}

/* Puts the cells that keep their columns in `lead`, and the others in `rest`. Returns the width of
 * the former. */
static double split_row(text *lead, text *rest, const writer *w, const block *row,
                        const column_layout *layout) {
    double hang = SPACE;
    bool aligned = true;
    EACH (const text_column, place, layout->columns) {
        LOCAL(text, words);
        row_words(&words, row, place);
        aligned = aligned && hang + place->width <= w->width &&
                  (place != LAST(layout->columns) || aligns_right(place));
        if (!aligned) {
            text_format(rest, "%s%s", rest->length && words.length ? "  " : "",
                        text_string(&words));
            continue;
        }
        text_format(lead, "\\makebox[%.1fem][%c]{", place->width / 10,
                    aligns_right(place) ? 'r' : 'l');
        latex_words(lead, text_string(&words));
        text_add(lead, "}\\quad");
        hang += place->width + GUTTER;
    }
    return hang;
}

/* The rest wraps beside the columns, or below them if they leave it little room. */
static void write_row(writer *w, const block *row, const block *sequel,
                      const column_layout *layout) {
    LOCAL(text, lead);
    LOCAL(text, rest);
    double hang = split_row(&lead, &rest, w, row, layout), whole = SPACE - GUTTER;
    EACH (const text_column, place, layout->columns)
        whole += place->width + GUTTER;
    text_add(w->out, row->shade == TONE_FAINT ? "\\nodalheading{" : "");
    text_format(w->out, "\\nodalline{%.1fem}{%s}{", hang / 10, text_string(&lead));
    double longest = fmax(typeset_width(text_string(&rest), false),
                          sequel ? typeset_width(sequel->words.bytes, false) : 0);
    if (rest.length && w->width - hang < fmin(longest, LEAST_LAST_COLUMN)) {
        hang = 2 * GUTTER;
        text_format(w->out, "}\\nobreak\\nodalline{%.1fem}{}{", hang / 10);
        w->lines++;
    }
    latex_words(w->out, text_string(&rest));
    text_add(w->out, "}\n");
    if (row->shade == TONE_FAINT)
        text_format(w->out, "\\nobreak\\kern2pt\\hrule width %.1f%s\\kern3pt\\nobreak}\n",
                    whole < w->width ? whole / 10 : 1, whole < w->width ? "em" : "\\hsize");
    count_lines(w, hang, text_string(&rest));
    if (!sequel)
        return;
    text_format(w->out, "\\nobreak\\nodalline{%.1fem}{}{", hang / 10);
    latex_words(w->out, text_string(&sequel->words));
    text_add(w->out, "}\n");
    count_lines(w, hang, text_string(&sequel->words));
}

static void write_fraction(writer *w, const block *fraction) {
    const char *label = text_string(&fraction->label), *parts[2];
    double widest = 0;
    for (int i = 0; i < 2; i++) {
        parts[i] = text_string(&fraction->cells.items[i].words);
        widest = fmax(widest, typeset_width(parts[i], false));
    }
    double room = w->width - GUTTER - typeset_width(label, false);
    text_add(w->out, "\\smallskip\\nodalline{.8em}{}{");
    latex_words(w->out, label);
    text_add(w->out, " $\\displaystyle\\frac");
    for (int i = 0; i < 2; i++) {
        if (widest <= room)
            text_add(w->out, "{\\mbox{");
        else
            text_format(w->out, "{\\parbox{%.1fem}{\\centering\\strut ",
                        fmax(room, LEAST_LAST_COLUMN) / 10);
        latex_words(w->out, parts[i]);
        text_add(w->out, widest <= room ? "}}" : "\\strut}}");
        count_lines(w, w->width - room, parts[i]);
    }
    text_add(w->out, "$}\\smallskip\n");
}

static void write_code(writer *w, const char *lines) {
    text_add(w->out, "{\\scriptsize\n");
    for (; *lines; lines += *lines == '\n') {
        LOCAL(text, line);
        text_append(&line, lines, strcspn(lines, "\n"));
        text_add(w->out, "\\nodalline{0em}{}{\\strut");
        latex_code(w->out, text_string(&line));
        text_add(w->out, "}\n");
        lines += line.length;
        w->lines += 0.7;
    }
    text_add(w->out, "}\n");
}

/* Returns its last row. */
static const block *write_table(writer *w, const document *answer, const block *first) {
    LOCAL(column_layout, layout);
    column_layout_make(&layout, answer, first);
    double lines_before = w->lines;
    for (const block *row = first; row < layout.end; row++) {
        const block *sequel = row_sequel(answer, row);
        if (row->kind == BLOCK_ROW)
            write_row(w, row, sequel, &layout);
        else
            write_paragraph(w, row);
        row = sequel ? sequel : row;
    }
    text_add(w->out, "\\nodalended\n");
    if (first->shade == TONE_FAINT)
        w->headed_lines = fmax(w->headed_lines, w->lines - lines_before);
    return layout.end - 1;
}

static void write_blocks(writer *w, const document *answer) {
    EACH (const block, each, answer->blocks) {
        if (each->kind == BLOCK_ROW) {
            each = write_table(w, answer, each);
        } else if (each->kind == BLOCK_PARAGRAPH) {
            write_paragraph(w, each);
        } else if (each->kind == BLOCK_FRACTION) {
            write_fraction(w, each);
        } else if (each->kind == BLOCK_CODE) {
            write_code(w, text_string(&each->words));
        } else if (each->kind == BLOCK_GAP) {
            text_add(w->out, "\\penalty-200\\medskip\n");
            w->lines += 0.45;
        }
    }
}

static const char SETTINGS[] =
    "\\par\\def\\nodalline#1#2#3{{\\leftskip=#1\\rightskip=0pt plus1fil\\parfillskip=0pt\n"
    "  \\parskip=1pt\\medmuskip=4mu\\hyphenpenalty=10000\\noindent\\llap{#2}#3\\par}}%\n"
    "\\def\\nodalheading#1{#1}\\def\\nodalended{}%\n";

static void write_text(text *out, const document *answer, const writer *w, bool is_long) {
    bool divides_frames = w->headed_lines > SLIDE_LINES && w->lines <= MOST_DIVIDED_LINES;
    text_add(out, SETTINGS);
    if (answer->width > 0)
        text_format(out, "\\ifdim\\hsize>%.1fpt\\hsize=%.1fpt\\fi\\linewidth=\\hsize\n",
                    answer->width, answer->width);
    if (is_long && !divides_frames) {
        text_add(out, w->out->bytes);
        return;
    }
    latex_slides_prepare(out);
    latex_slides_flow(out, w->out->bytes, !is_long, divides_frames);
}

static slide_use write_figures(text *out, const output_page *page, const block *first) {
    const document *answer = page->document;
    slong count = 0, index = 0;
    EACH (const block, each, answer->blocks)
        count += each->kind == BLOCK_FIGURE;
    if (count == 1) {
        latex_open(out, true, 0, false);
        figure_write(out, page, first);
        latex_close(out);
        return answer->width > 0 || figure_fits(page, &first->picture, first->words.bytes)
                   ? SLIDE_FITS
                   : SLIDE_SHRINKS;
    }
    latex_open(out, true, fmax(answer->width, SLIDE_WIDTH) + GUTTER, count > MOST_BOXED_FIGURES);
    latex_slides_prepare(out);
    EACH (const block, each, answer->blocks) {
        if (each->kind != BLOCK_FIGURE)
            continue;
        LOCAL(text, part);
        figure_write(&part, page, each);
        latex_slides_part(out, part.bytes, index++, count);
    }
    latex_close(out);
    return SLIDE_OVERLAYS;
}

slide_use latex_document(text *out, const output_page *page) {
    const document *answer = page->document;
    LOCAL(text, body);
    double width = answer->width > 0 ? answer->width : SLIDE_WIDTH;
    writer w = {&body, (width - 2) / 1.095, 0, 0};
    const block *picture = document_picture(answer);
    if (picture)
        return write_figures(out, page, picture);
    if (answer->title.length) {
        text_add(&body, "\\nodalline{0em}{}{\\bfseries ");
        latex_literal(&body, answer->title.bytes);
        text_add(&body, "}\\smallskip\n");
        w.lines++;
    }
    write_blocks(&w, answer);
    text_add(&body, "\\par\n");
    bool is_long = w.lines > MOST_BOXED_LINES;
    if (is_long)
        text_add(out, "% To run over several slides: \\begin{frame}[allowframebreaks]\n");
    latex_open(out, false, width, is_long);
    write_text(out, answer, &w, is_long);
    latex_close(out);
    return is_long ? SLIDE_NEEDS_BREAKS : w.lines > SLIDE_LINES ? SLIDE_OVERLAYS : SLIDE_FITS;
}
