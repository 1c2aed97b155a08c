#include "draw/markup.h"

#include <string.h>

#include "draw/typeset.h"
#include "draw/unicode.h"

enum { MOST_DEPTH = 8 };

static void add_escaped(text *out, const char *start, size_t length, markup_kind dialect) {
    for (const char *c = start; c < start + length; c++) {
        const char *entity = *c == '<'   ? "&lt;"
                             : *c == '>' ? "&gt;"
                             : *c == '&' ? "&amp;"
                             : *c == '"' ? "&quot;"
                                         : NULL;
        if (entity)
            text_add(out, entity);
        else if (*c == '\\' && dialect == MARKUP_DOT) /* or \N would be the name of the node */
            text_add(out, "\\\\");
        else
            text_add_char(out, *c);
    }
}

void markup_literal(text *out, const char *words, markup_kind dialect) {
    add_escaped(out, words, strlen(words), dialect);
}

static void add_piece(text *out, const piece *each, int depth, markup_kind dialect) {
    const char *gap = each->kind == PIECE_OPERATOR && !depth ? " " : "";
    text_add(out, *gap && dialect == MARKUP_HTML ? "&#160;" : gap);
    if (each->symbol)
        markup_literal(out, each->symbol->unicode, dialect);
    else if (each->kind == PIECE_SPACE)
        text_add(out, each->length > 1 ? "&#8195;" : " ");
    else
        add_escaped(out, each->start, (size_t)each->length, dialect);
    text_add(out, gap);
}

/* Graphviz has one level of scripts, so the next is written with Unicode's. Returns its end. */
static const piece *add_inner_script(text *out, const piece *opening) {
    const piece *end = opening;
    for (int open = 1; open; open += end->kind == PIECE_END ? -1 : end->kind >= PIECE_RAISE)
        end++;
    size_t length = (size_t)(end->start - opening->start);
    if (!unicode_script(out, opening->start, length, opening->kind == PIECE_RAISE)) {
        text_add(out, opening->kind == PIECE_RAISE ? "^(" : "_(");
        add_escaped(out, opening->start, length, MARKUP_DOT);
        text_add(out, ")");
    }
    return end;
}

static void add_tagged(text *out, const piece_list *pieces, markup_kind dialect) {
    const char *open[MOST_DEPTH] = {0};
    int depth = 0;
    EACH (const piece, each, *pieces) {
        const char *tag = each->kind == PIECE_VARIABLE                         ? "i"
                          : each->kind == PIECE_CODE && dialect == MARKUP_HTML ? "code"
                                                                               : NULL;
        if (each->kind == PIECE_END && depth) {
            text_format(out, "</%s>", open[--depth]);
        } else if (each->kind >= PIECE_RAISE && depth && dialect == MARKUP_DOT) {
            each = add_inner_script(out, each);
        } else if (each->kind >= PIECE_RAISE) {
            text_format(out, "<%s>", open[depth++] = each->kind == PIECE_RAISE ? "sup" : "sub");
        } else if (tag) {
            text_format(out, "<%s>", tag);
            add_piece(out, each, depth, dialect);
            text_format(out, "</%s>", tag);
        } else {
            add_piece(out, each, depth, dialect);
        }
    }
}

static bool is_upright(const piece *each) {
    return each->kind != PIECE_VARIABLE && each->kind != PIECE_CODE && each->kind < PIECE_RAISE;
}

/* Not every viewer knows baseline-shift, so each span says how far it moves from the last. */
static void add_spans(text *out, const piece_list *pieces) {
    double heights[MOST_DEPTH] = {0}, pen = 0;
    int depth = 0;
    EACH (const piece, each, *pieces) {
        if (each->kind == PIECE_END) {
            depth -= depth > 0;
            continue;
        }
        if (each->kind >= PIECE_RAISE) {
            double shift = (each->kind == PIECE_RAISE ? -3.6 : 2) * script_scale(depth);
            heights[depth + 1] = heights[depth] + shift;
            depth++;
            continue;
        }
        text_add(out, "<tspan");
        if (heights[depth] != pen)
            text_format(out, " dy=\"%.2f\"", heights[depth] - pen);
        pen = heights[depth];
        if (depth)
            text_format(out, " font-size=\"%.1f\"", SVG_FONT_SIZE * script_scale(depth));
        text_add(out, each->kind == PIECE_VARIABLE ? " font-style=\"italic\">"
                      : each->kind == PIECE_CODE   ? " font-family=\"monospace\">"
                                                   : ">");
        add_piece(out, each, depth, MARKUP_SVG);
        while (is_upright(each) && each != LAST(*pieces) && is_upright(each + 1))
            add_piece(out, ++each, depth, MARKUP_SVG);
        text_add(out, "</tspan>");
    }
}

void markup_words(text *out, const char *words, markup_kind dialect) {
    LOCAL(piece_list, pieces);
    typeset(&pieces, words, false);
    if (dialect == MARKUP_SVG)
        add_spans(out, &pieces);
    else
        add_tagged(out, &pieces, dialect);
}
