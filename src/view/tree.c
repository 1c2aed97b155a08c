/* `tree`, as text and as JSON. */
#include <stdlib.h>
#include <string.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "draw/notation.h"
#include "view/tree_diagram.h"
#include "view/views.h"
#include "json/line.h"

enum { INDENT = 4 };

static void json_node(text *out, const node *n, slong k) {
    json_next(out);
    json_number(out, FIRST_KEY("depth"), n->depth);
    json_int(out, KEY("address"), &n->address);
    json_number(out, KEY("k"), k - n->removed);
    if (n->parent < 0) {
        text_add(out, KEY("s") "null" KEY("parent") "null");
    } else {
        json_number(out, KEY("s"), n->s);
        json_number(out, KEY("parent"), n->parent);
    }
    text_add(out, KEY("reduction") "[");
    EACH (const term, t, n->reduction) {
        json_next(out);
        json_int(out, "[", &t->exponent);
        json_int(out, ",", term_int(t));
        text_add(out, "]");
    }
    text_add(out, "]" KEY("simple_roots") "[");
    EACH (const branch, b, n->branches) {
        if (b->kind == BRANCH_SIMPLE) {
            json_next(out);
            json_int(out, "", &b->digit);
        }
    }
    text_add(out, "]}");
}

static void json_tree(text *out, const paper_tree *tree, const fmpz_t prime) {
    LOCAL(nodal_tree, nodes);
    nodal_tree_unfold(&nodes, &tree->nodes, prime, WORD_MAX);
    json_begin_in(out, "tree", prime);
    json_number(out, KEY("k"), tree->k);
    json_flag(out, KEY("complete"), tree->complete);
    text_add(out, KEY("nodes") "[");
    EACH (const node, n, nodes)
        json_node(out, n, tree->k);
    json_end(out, "]");
}

/* The rails to the left of the first `level` levels. Those that do not fit are counted instead. */
static void write_rails(text *out, const output_page *page, const bool *is_open, slong level) {
    slong most = picture_width(page) / 3 / INDENT, first = 1;
    if (level > most) {
        first = level - most + 3;
        text_format(out, "[%5ld] ", first - 1);
    }
    for (slong i = first; i <= level; i++)
        text_add(out, !is_open[i] ? "    " : page->look.unicode ? "│   " : "|   ");
}

static void show_item(output_page *page, const diagram_item *item, bool *is_open,
                      const fmpz_t prime) {
    static const char *const FORKS[2][2] = {{"|-- ", "`-- "}, {"├── ", "└── "}};
    LOCAL(text, rails);
    LOCAL(text, words);
    const char *detail = text_string(&item->detail);
    is_open[item->level] = !item->is_last;
    write_rails(&rails, page, is_open, item->level);
    const char *below = painted(page, TONE_FAINT, text_string(&rails));
    const char *hang = phrase(page, "%s  ", below);
    if (item->level) {
        text *lead = scratch(page);
        write_rails(lead, page, is_open, item->level - 1);
        if (item->level > picture_width(page) / 3 / INDENT) {
            text_truncate(lead, 0);
            text_append(lead, rails.bytes,
                        rails.length - (item->is_last || !page->look.unicode ? 4 : 6));
        }
        text_add(lead, FORKS[page->look.unicode][item->is_last]);
        text_format(&words, "%s%s", text_string(&item->digit), item->digit.length ? ": " : "");
        paint(&words, &page->look, item->shade, item->verdict.bytes);
        if (*detail && !item->name.length)
            text_format(&words, "%s%s",
                        item->is_root    ? "  =>  "
                        : *detail == '[' ? "  "
                                         : ", so ",
                        detail);
        wrap_words(page, painted(page, TONE_FAINT, lead->bytes), hang, words.bytes);
    }
    if (!item->name.length)
        return;
    text_truncate(&words, 0);
    paint(&words, &page->look, TONE_STRONG, item->name.bytes);
    text_format(&words, "  %s", item->reduction.bytes);
    if (!item->level)
        text_format(&words, "  (mod %s)", prime_name(page, prime));
    wrap_words(page, below, hang, words.bytes);
    if (*detail)
        wrap_words(
            page,
            phrase(page, "%s%s", below, painted(page, TONE_FAINT, FORKS[page->look.unicode][1])),
            hang, painted(page, TONE_BAD, phrase(page, "no root mod %s", prime_name(page, prime))));
}

static void show_diagram(output_page *page, const tree_diagram *items, const paper_tree *tree,
                         const fmpz_t prime) {
    say(page, 0, "T_<%s,%ld>(f): %ld node%s, depth %ld, %ld simple root%s in %s",
        prime_name(page, prime), tree->k, tree->size, plural(tree->size), tree->depth,
        tree->simple_roots, plural(tree->simple_roots), field_name(page, "Z", prime));
    if (tree->rescaled)
        say(page, 0, "f is first made an integer polynomial that is not 0 mod %s.",
            prime_name(page, prime));
    blank_line(page);
    bool *is_open = allocate(items->count, sizeof *is_open), folded = false;
    EACH (const diagram_item, item, *items) {
        show_item(page, item, is_open, prime);
        folded = folded || item->shade == TONE_FAINT;
    }
    free(is_open);
    if (folded) {
        blank_line(page);
        say(page, 0, "full=1 unfolds the tree.");
    }
    if (!tree->complete)
        say(page, 0,
            "A cluster is undecided, so a larger k may show more roots; 'help depth' says more.");
}

void view_tree(output_page *page, const poly *f, const paper_tree *tree, const fmpz_t prime,
               bool full) {
    double address_bits = 0;
    EACH (const node, n, tree->nodes)
        if (!fmpz_is_zero(&n->path))
            address_bits +=
                (double)n->hidden * (double)(n->depth + node_last_depth(n)) / 2 * int_log2(prime);
    if ((full || page->medium == MEDIUM_JSON) &&
        (tree->size > LIMIT_LISTED || address_bits > LIMIT_ANSWER_BITS)) {
        page->refusal =
            "this tree is past the limit for a list of all its nodes; give a smaller k, "
            "or view it folded, as text";
        return;
    }
    if (page->medium == MEDIUM_JSON) {
        json_tree(&page->out, tree, prime);
        return;
    }
    LOCAL(tree_diagram, items);
    bool is_text = page->medium == MEDIUM_TEXT;
    diagram_limits most = is_text ? (diagram_limits){4, 12, 24, 200, picture_width(page), INDENT}
                                  : (diagram_limits){2, 8, 7, 40, 34, 0};
    if (full)
        most.chain = most.fan = most.levels = most.items = WORD_MAX / 2;
    tree_diagram_make(&items, page, tree, prime, most);
    if (is_text) {
        show_diagram(page, &items, tree, prime);
        return;
    }
    LOCAL(text, title);
    text_format(&title, "Nodal tree T_<%s,%ld> of %s", prime_name(page, prime), tree->k,
                brief_poly(page, f, 50));
    tree_diagram_draw(page, &items, title.bytes);
}
