#include "draw/html_document.h"

#include <string.h>

#include "draw/figure.h"
#include "draw/markup.h"

const char HTML_DOCUMENT_STYLE[] =
    ".answer p{margin:.2em 0}\n"
    ".answer p.step{font-weight:bold;break-after:avoid}\n"
    ".answer .gap{height:.5em}\n"
    ".answer .rows{overflow-x:auto}\n"
    "table{border-collapse:collapse;margin:.2em 0}\n"
    "th,td{padding:.1em .7em .1em 0;text-align:left;vertical-align:baseline}\n"
    "th{font-weight:normal;color:#555;border-bottom:1px solid #999}\n"
    "tr{break-inside:avoid}\n"
    ".right{text-align:right}\n"
    ".short{white-space:nowrap}\n"
    ".long{min-width:9em}\n"
    "sup,sub{font-size:.72em;line-height:0}\n"
    ".fraction{display:inline-block;vertical-align:middle;text-align:center;max-width:100%}\n"
    ".fraction span{display:block;padding:.15em .2em}\n"
    ".fraction span+span{border-top:1px solid}\n"
    "figure{margin:.5em 0;break-inside:avoid}\n"
    "figure svg{display:block;max-width:100%;height:auto}\n"
    "@media screen and (max-width:36em){\n"
    "  .wide{display:grid;grid-template-columns:repeat(var(--short),auto) 1fr}\n"
    "  .wide thead,.wide tbody,.wide tr{display:contents}.wide th{border:0}\n"
    "  .wide tr>:last-child{grid-column:1/-1;padding:0 0 .4em 1em}\n"
    "  .wide th:last-child{border-bottom:1px solid #999}}\n";

/* In points. A short column is never broken. On a phone, a long one goes below a wide lead. */
enum { SHORT_COLUMN = 90, WIDE_LEAD = 110, GUTTER = 8, DEEPEST_INDENT = 14 };

static void write_code(text *out, const char *lines) {
    text_add(out, "<pre>");
    markup_literal(out, lines, MARKUP_HTML);
    text_add(out, "</pre>\n");
}

static void write_paragraph(text *out, const block *paragraph) {
    const char *label = text_string(&paragraph->label);
    double hang = *label ? 1 : 0;
    double indent = 0.35 * (double)min_slong(paragraph->indent, DEEPEST_INDENT);
    text_add(out, paragraph->shade == TONE_STRONG ? "<p class=\"step\"" : "<p");
    if (indent + hang > 0)
        text_format(out, " style=\"margin-left:%gem;text-indent:-%gem\"", indent + hang, hang);
    text_add(out, ">");
    markup_words(out, strcmp(label, "-") == 0 ? "•" : label, MARKUP_HTML);
    text_add(out, *label ? "&#8194;" : "");
    markup_words(out, text_string(&paragraph->words), MARKUP_HTML);
    text_add(out, "</p>\n");
}

static void write_row(text *out, const block *row, const block *sequel,
                      const column_layout *layout) {
    const char *tag = row->shade == TONE_FAINT ? "th" : "td";
    EACH (const text_column, place, layout->columns) {
        LOCAL(text, words);
        row_words(&words, row, place);
        text_format(out, "<%s class=\"%s%s\">", tag, aligns_right(place) ? "right " : "",
                    place->width < SHORT_COLUMN ? "short" : "long");
        markup_words(out, text_string(&words), MARKUP_HTML);
        if (sequel && place == LAST(layout->columns)) {
            text_add(out, "<div>");
            markup_words(out, text_string(&sequel->words), MARKUP_HTML);
            text_add(out, "</div>");
        }
        text_format(out, "</%s>", tag);
    }
}

/* Returns its last row. */
static const block *write_table(text *out, const document *answer, const block *first) {
    LOCAL(column_layout, layout);
    column_layout_make(&layout, answer, first);
    double lead = 0;
    EACH (const text_column, place, layout.columns)
        lead += place == LAST(layout.columns) ? 0 : place->width + GUTTER;
    text_add(out, "<div class=\"rows\"><table");
    if (lead > WIDE_LEAD && LAST(layout.columns)->width >= SHORT_COLUMN)
        text_format(out, " class=\"wide\" style=\"--short:%ld\"", layout.columns.count - 1);
    text_add(out, ">\n");
    for (const block *row = first; row < layout.end; row++) {
        bool is_head = row == first && row->shade == TONE_FAINT; /* repeated on each printed page */
        text_add(out, is_head ? "<thead><tr>" : "<tr>");
        if (row->kind == BLOCK_ROW) {
            const block *sequel = row_sequel(answer, row);
            write_row(out, row, sequel, &layout);
            row = sequel ? sequel : row;
        } else {
            text_format(out, "<td colspan=\"%ld\">", layout.columns.count);
            write_paragraph(out, row);
            text_add(out, "</td>");
        }
        text_add(out, is_head ? "</tr></thead>\n" : "</tr>\n");
    }
    text_add(out, "</table></div>\n");
    return layout.end - 1;
}

static void write_fraction(text *out, const block *fraction) {
    text_add(out, "<p>");
    markup_words(out, text_string(&fraction->label), MARKUP_HTML);
    text_add(out, " <span class=\"fraction\">");
    EACH (const row_cell, part, fraction->cells) {
        text_add(out, "<span>");
        markup_words(out, text_string(&part->words), MARKUP_HTML);
        text_add(out, "</span>");
    }
    text_add(out, "</span></p>\n");
}

static void write_figure(text *out, const output_page *page, const block *shown) {
    text_add(out, "<figure>");
    figure_write(out, page, shown);
    text_add(out, "</figure>\n");
}

void html_document(text *out, const output_page *page) {
    const document *answer = page->document;
    if (answer->title.length && !document_picture(answer)) {
        text_add(out, "<p class=\"step\">");
        markup_literal(out, answer->title.bytes, MARKUP_HTML);
        text_add(out, "</p>\n");
    }
    EACH (const block, each, answer->blocks) {
        if (each->kind == BLOCK_ROW)
            each = write_table(out, answer, each);
        else if (each->kind == BLOCK_PARAGRAPH)
            write_paragraph(out, each);
        else if (each->kind == BLOCK_FRACTION)
            write_fraction(out, each);
        else if (each->kind == BLOCK_CODE)
            write_code(out, text_string(&each->words));
        else if (each->kind == BLOCK_FIGURE)
            write_figure(out, page, each);
        else
            text_add(out, "<div class=\"gap\"></div>\n");
    }
}
