#include "lang/syntax.h"

#include <stdlib.h>

#include "base/limits.h"
#include "base/text.h"

void statement_clear(statement *s) {
    free(s->nodes.items);
    text_clear(&s->notes);
    *s = (statement){0};
}

slong syntax_count(const statement *s, const syntax_node *parent) {
    slong count = 0;
    for (syntax_index i = parent->first; i; i = syntax_at(s, i)->next)
        count++;
    return count;
}

bool syntax_any(const statement *s, syntax_index index,
                bool (*test)(const statement *s, const syntax_node *node)) {
    for (syntax_index i = syntax_at(s, index)->first; i; i = syntax_at(s, i)->next)
        if (syntax_any(s, i, test))
            return true;
    return test(s, syntax_at(s, index));
}

bool span_is(const statement *s, span where, const char *word) {
    return same_word(s->source + where.start, (size_t)(where.end - where.start), word);
}

syntax_index syntax_leaf(statement *s, syntax_kind kind, span where) {
    if (!s->nodes.count)
        (void)PUSH(s->nodes);
    *PUSH(s->nodes) = (syntax_node){.where = where, .kind = (uint8_t)kind};
    return (syntax_index)s->nodes.count - 1;
}

syntax_index syntax_append(statement *s, syntax_index parent, syntax_index child) {
    syntax_node *above = &s->nodes.items[parent];
    const syntax_node *below = syntax_at(s, child);
    if (!parent || !child || below->depth >= LIMIT_SYNTAX_DEPTH)
        return 0;
    *(above->last ? &s->nodes.items[above->last].next : &above->first) = child;
    above->last = child;
    above->depth = (int16_t)FLINT_MAX(above->depth, below->depth + 1);
    above->where.end = FLINT_MAX(above->where.end, below->where.end);
    return parent;
}

syntax_index syntax_branch(statement *s, syntax_kind kind, span where, syntax_index first,
                           syntax_index second) {
    syntax_index parent = syntax_append(s, syntax_leaf(s, kind, where), first);
    return second ? syntax_append(s, parent, second) : parent;
}

syntax_index syntax_extend(statement *s, syntax_kind kind, syntax_index left, syntax_index operand,
                           bool inverse) {
    s->nodes.items[operand].inverse = inverse;
    if (syntax_at(s, left)->kind == kind && !syntax_at(s, left)->closed)
        return syntax_append(s, left, operand);
    return syntax_branch(s, kind, syntax_at(s, left)->where, left, operand);
}

syntax_index syntax_close(statement *s, syntax_index index, span where) {
    syntax_node *node = &s->nodes.items[index];
    node->closed = true;
    if (node->first) /* the span of a leaf is its text */
        node->where = where;
    return index;
}

bool syntax_ends_in_division(const statement *s, syntax_index index) {
    const syntax_node *node = syntax_at(s, index);
    return node->kind == SYNTAX_PRODUCT && !node->closed && syntax_at(s, node->last)->inverse;
}
