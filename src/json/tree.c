#include "json/tree.h"

#include "json/line.h"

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

void json_tree(text *out, const paper_tree *tree, const fmpz_t prime) {
    LOCAL(nodal_tree, nodes);
    nodal_tree_unfold(&nodes, &tree->nodes, prime, WORD_MAX);
    json_begin_in(out, "tree", prime);
    json_number(out, KEY("k"), tree->k);
    json_flag(out, KEY("complete"), tree->complete);
    json_flag(out, KEY("shows_all"), tree->shows_all);
    if (tree->outside_complete)
        json_small_int(out, KEY("outside"), tree->outside.roots.count);
    else
        text_add(out, KEY("outside") "null");
    text_add(out, KEY("nodes") "[");
    EACH (const node, n, nodes)
        json_node(out, n, tree->k);
    json_end(out, "]");
}
