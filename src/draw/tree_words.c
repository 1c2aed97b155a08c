/* The words of a tree, and the tree as DOT, which leaves the layout to Graphviz. */
#include "draw/tree_words.h"

#include <string.h>

#include "draw/document.h"
#include "draw/markup.h"
#include "draw/shape.h"

/* Two lines are the rows of a table, since Graphviz leaves no room for scripts between lines. */
#define TABLE_BEGIN "<table border=\"0\" cellspacing=\"3\"><tr><td>"
#define TABLE_NEXT "</td></tr><tr><td>"
#define TABLE_END "</td></tr></table>"

item_words item_words_of(output_page *page, const diagram_item *item, const diagram_words *kind) {
    const char *verdict = text_string(&item->verdict), *comma = strchr(verdict, ',');
    const char *detail = text_string(&item->detail), *formula = text_string(&item->formula);
    const char *edge = phrase(page, "%s%s", text_string(&item->choice), comma ? comma : "");
    if (item->name.length)
        return (item_words){item->choice.length ? edge : verdict, item->name.bytes,
                            *detail ? phrase(page, "%s: %s", formula, kind->barren_brief) : formula,
                            TONE_STRONG};
    return (item_words){item->choice.length ? edge : "",
                        item->choice.length && *detail ? detail : verdict, "", item->shade};
}

static void add_label(text *out, const char *first, const char *second) {
    text_add(out, *second ? "label=<" TABLE_BEGIN : "label=<");
    markup_words(out, *first ? first : " ", MARKUP_DOT);
    text_add(out, *second ? TABLE_NEXT : "");
    markup_words(out, second, MARKUP_DOT);
    text_add(out, *second ? TABLE_END ">" : ">");
}

static void add_heading(text *out, const output_page *page, const bool *used,
                        const diagram_words *kind) {
    text_add(out, "  label=<" TABLE_BEGIN);
    if (page->document->has_title)
        markup_literal(out, text_string(&page->document->title), MARKUP_DOT);
    else
        markup_words(out, document_title(page->document, kind->title), MARKUP_DOT);
    text_add(out, " " TABLE_NEXT);
    for (int shade = TONE_PLAIN; shade <= TONE_FAINT; shade++) {
        if (!used[shade] || !kind->keys[shade])
            continue;
        text_format(out, "<font color=\"#%s\">&#8194;", tone_color((tone)shade));
        markup_words(out, kind->keys[shade], MARKUP_DOT);
        text_add(out, "&#8194;</font>");
    }
    text_add(out, " " TABLE_END ">;\n");
}

void diagram_dot(output_page *page, const tree_diagram *items, const diagram_words *kind) {
    text *out = &page->out;
    bool used[TONE_FAINT + 1] = {0};
    text_add(out, "digraph nodal_tree {\n  labelloc=t;\n  fontname=Helvetica;\n"
                  "  node [shape=box, style=rounded, fontname=Helvetica, margin=\"0.12,0.05\"];\n"
                  "  edge [fontname=Helvetica, fontsize=12];\n");
    if (page->document->width > 0) /* in inches; any height will do */
        text_format(out, "  size=\"%.2f,1000!\";\n", page->document->width / 72.27);
    for (slong i = 0; i < items->count; i++) {
        const diagram_item *item = &items->items[i];
        item_words words = item_words_of(page, item, kind);
        used[words.shade] = true;
        text_format(out, "  n%ld [color=\"#%s\", ", i, tone_color(words.shade));
        if (item->is_result)
            add_label(out, kind->result, words.first);
        else
            add_label(out, words.first, words.second);
        if (i) {
            text_format(out, "];\n  n%ld -> n%ld [", item->parent, i);
            add_label(out, words.edge, "");
        }
        text_add(out, "];\n");
    }
    add_heading(out, page, used, kind);
    text_add(out, "}\n");
}
