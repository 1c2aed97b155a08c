#include "view/tree_folding.h"

#include <stdlib.h>

#include "draw/notation.h"

enum { LEAST_ROOM = 24 };

/* Each follows "s >= k, so". */
static const char *const FATES[] = {[FATE_UNKNOWN] = "k is too small to see further",
                                    [FATE_NO_ROOT] = "it ends; no root lies below",
                                    [FATE_MULTIPLE_ROOT] = "it ends, above a multiple root",
                                    [FATE_MULTIPLE_ROOTS] = "it ends, above several multiple roots",
                                    [FATE_UNDECIDED] = "it ends, above an undecided cluster"};

/* What is known of each entry of the unfolded tree. */
typedef struct {
    slong item;
    slong nodes, roots; /* in its subtree, hidden nodes too */
    slong shown, shown_children, children;
    slong folded, folded_simple;
} entry_facts;

typedef struct {
    tree_diagram *items;
    output_page *page;
    nodal_tree nodes;
    entry_facts *facts;
    const fmpz *prime;
    slong k;
    diagram_limits most;
} builder;

static void gather_facts(builder *b) {
    b->facts = allocate(b->nodes.count, sizeof *b->facts);
    for (slong i = b->nodes.count - 1; i >= 0; i--) {
        const node *n = &b->nodes.items[i];
        entry_facts *facts = &b->facts[i];
        facts->nodes += 1 + n->hidden;
        EACH (const branch, each, n->branches)
            facts->roots += each->kind == BRANCH_SIMPLE;
        if (n->parent >= 0) {
            b->facts[n->parent].nodes += facts->nodes;
            b->facts[n->parent].roots += facts->roots;
            b->facts[n->parent].children++;
        }
    }
}

static slong room_at(const builder *b, const diagram_item *item, slong taken) {
    slong indent = min_slong(item->level * b->most.indent, b->most.room / 3);
    return max_slong(b->most.room - indent - taken, LEAST_ROOM);
}

static void describe_node(builder *b, diagram_item *item, slong index) {
    const node *n = &b->nodes.items[index];
    text_format(&item->name, "f_<%ld,%s>  k=%ld", n->depth, brief_int(b->page, &n->address, 14),
                b->k - n->removed);
    slong taken = b->most.indent ? (slong)item->name.length + (index ? 2 : 14) : 0;
    text_add(&item->formula, brief_poly(b->page, &n->reduction, room_at(b, item, taken)));
    if (!n->branches.count)
        text_add(&item->detail, "no root mod p");
    b->facts[index].item = item - b->items->items;
}

/* Returns whether what is below the branch is to be shown. */
static bool describe_branch(builder *b, slong index, const branch *each) {
    const node *n = &b->nodes.items[index];
    diagram_item *item = diagram_add(b->items, b->facts[index].item);
    LOCAL_INT(address);
    text_format(&item->choice, "digit %s", brief_int(b->page, &each->digit, 16));
    switch (each->kind) {
    case BRANCH_SIMPLE:
        item->shade = TONE_GOOD;
        item->is_result = true;
        text_add(&item->verdict, "simple");
        branch_address(address, n, each, b->prime);
        slong taken = b->most.indent ? (slong)item->choice.length + 14 : 0;
        if (fmpz_is_zero(address) && !b->most.indent) /* a box has no room for the words below */
            text_add(&item->detail, "0 + ");
        text_add(&item->detail,
                 brief_unit(b->page, b->prime, address, 0, n->depth + 1, room_at(b, item, taken)));
        if (fmpz_is_zero(address) && b->most.indent)
            text_format(&item->detail, ", that is 0 mod %s",
                        n->depth ? prime_power_name(b->page, b->prime, n->depth + 1)
                                 : prime_name(b->page, b->prime));
        return false;
    case BRANCH_DEAD:
        item->shade = TONE_BAD;
        text_add(&item->verdict, "degenerate, s=1");
        text_add(&item->detail, "nothing lifts");
        return false;
    case BRANCH_CHILD:
        break;
    default:
        item->shade = TONE_ACCENT;
        text_add(&item->verdict, "degenerate, s >= k");
        text_add(&item->detail, FATES[each->fate]);
        return false;
    }
    const entry_facts *below = &b->facts[each->child];
    text_format(&item->verdict, "degenerate, s=%ld", b->nodes.items[each->child].s);
    if (item->level >= b->most.levels || b->items->count >= b->most.items) {
        item->shade = TONE_FAINT;
        text_format(&item->detail, "[%ld node%s folded, with %ld root%s]", below->nodes,
                    plural(below->nodes), below->roots, plural(below->roots));
        return false;
    }
    if (n->hidden) {
        item->shade = TONE_FAINT;
        text_truncate(&item->choice, 0);
        text_truncate(&item->verdict, 0);
        text_format(&item->verdict, "[%ld nodes folded, each s=%ld]", n->hidden, node_roots(n));
    }
    describe_node(b, item, each->child);
    return true;
}

/* A wide fan keeps its first branches, and prefers those that lead on. */
static bool is_shown(const builder *b, slong index, const branch *each) {
    entry_facts *facts = &b->facts[index];
    slong room = b->most.fan - 2, leading = min_slong(facts->children, room / 2);
    bool shown = b->nodes.items[index].branches.count <= b->most.fan ||
                 (each->kind == BRANCH_CHILD && facts->shown_children < leading) ||
                 facts->shown + max_slong(leading - facts->shown_children, 0) < room;
    facts->shown += shown;
    facts->shown_children += shown && each->kind == BRANCH_CHILD;
    facts->folded += !shown;
    if (!shown)
        facts->folded_simple +=
            each->kind == BRANCH_CHILD ? b->facts[each->child].roots : each->kind == BRANCH_SIMPLE;
    return shown;
}

/* Ends the fans that the walk has left on its way from entry `from` up to entry `to`. */
static void close_fans(builder *b, slong from, slong to) {
    for (slong index = from; index > to; index = b->nodes.items[index].parent) {
        const entry_facts *facts = &b->facts[index];
        if (!facts->folded)
            continue;
        diagram_item *item = diagram_add(b->items, facts->item);
        item->shade = TONE_FAINT;
        text_format(&item->verdict, "[%ld more digits folded, with %ld root%s]", facts->folded,
                    facts->folded_simple, plural(facts->folded_simple));
    }
}

void fold_tree(tree_diagram *items, output_page *page, const paper_tree *tree, const fmpz_t prime,
               diagram_limits most) {
    builder b = {items, page, {0}, NULL, prime, tree->k, most};
    nodal_tree_unfold(&b.nodes, &tree->nodes, prime, most.chain);
    gather_facts(&b);
    describe_node(&b, diagram_add(items, -1), 0);
    slong previous = 0;
    bool descend_here = true;
    for (tree_cursor at = TREE_START; tree_next(&at, &b.nodes, descend_here); previous = at.node) {
        const branch *each = &b.nodes.items[at.node].branches.items[at.branch];
        close_fans(&b, previous, at.node);
        descend_here = is_shown(&b, at.node, each) && describe_branch(&b, at.node, each);
    }
    close_fans(&b, previous, -1);

    free(b.facts);
    nodal_tree_clear(&b.nodes);
}
