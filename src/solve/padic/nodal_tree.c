#include "solve/padic/nodal_tree.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "arith/poly/dense.h"

void nodal_tree_clear(nodal_tree *tree) {
    EACH (node, n, *tree) {
        EACH (branch, b, n->branches)
            fmpz_clear(&b->digit);
        free(n->branches.items);
        fmpz_clear(&n->address);
        fmpz_clear(&n->unlisted);
        fmpz_clear(&n->path);
        poly_clear(&n->reduction);
    }
    free(tree->items);
    *tree = (nodal_tree){0};
}

slong node_roots(const node *n) {
    return fmpz_get_si(&LAST(n->reduction)->exponent);
}

slong node_last_depth(const node *n) {
    return n->depth + n->hidden;
}

slong node_last_removed(const node *n) {
    return n->removed + (n->hidden ? n->hidden * node_roots(n) : 0);
}

void branch_address(fmpz_t address, const node *n, const branch *b, const fmpz_t p) {
    if (n->hidden) {
        fmpz_set(address, &n->path);
        return;
    }
    fmpz_zero(address);
    if (!fmpz_is_zero(&b->digit))
        int_power(address, p, n->depth);
    fmpz_mul(address, address, &b->digit);
    fmpz_add(address, address, &n->address);
}

bool tree_next(tree_cursor *at, const nodal_tree *tree, bool descend) {
    const node *n = &tree->items[at->node];
    if (descend && at->branch >= 0 && n->branches.items[at->branch].kind == BRANCH_CHILD)
        *at = (tree_cursor){n->branches.items[at->branch].child, -1};
    for (n = &tree->items[at->node]; ++at->branch >= n->branches.count;
         n = &tree->items[at->node]) {
        if (n->parent < 0)
            return false;
        *at = (tree_cursor){n->parent, n->parent_branch};
    }
    return true;
}

/* leading * (x - digit)^m mod p */
static void pure_power(poly *out, const fmpz_t leading, const fmpz_t digit, slong m,
                       const fmpz_t p) {
    LOCAL_DENSE(power);
    LOCAL_DENSE(linear);
    fmpz_poly_set_fmpz(linear, digit);
    fmpz_poly_neg(linear, linear);
    fmpz_poly_set_coeff_ui(linear, 1, 1);
    fmpz_poly_one(power);
    for (int bit = (int)FLINT_BIT_COUNT((ulong)m) - 1; bit >= 0; bit--) {
        fmpz_poly_sqr(power, power);
        if (m >> bit & 1)
            fmpz_poly_mul(power, power, linear);
        if (!bit)
            fmpz_poly_scalar_mul_fmpz(power, power, leading);
        fmpz_poly_scalar_mod_fmpz(power, power, p);
    }
    poly_from_dense(out, power);
}

static node *append_child(nodal_tree *tree, slong parent, slong parent_branch) {
    node *child = PUSH(*tree);
    child->parent = parent;
    child->parent_branch = parent_branch;
    if (parent >= 0)
        tree->items[parent].branches.items[parent_branch].child = tree->count - 1;
    return child;
}

/* Makes the hidden node at `depth` an entry, below the last entry of `tree`. */
static void reveal(nodal_tree *tree, slong depth, const fmpz_t address, const fmpz_t digit,
                   const fmpz_t p) {
    node *child = append_child(tree, tree->count - 1, 0), *above = child - 1;
    *PUSH(child->branches) = (branch){.kind = above->branches.items->kind};
    above->branches.items->kind = BRANCH_CHILD;
    fmpz_set(&child->branches.items->digit, digit);
    child->depth = depth;
    child->s = node_roots(above);
    child->removed = node_last_removed(above) + child->s;
    fmpz_set(&child->address, address);
    if (fmpz_is_zero(digit))
        poly_push(&child->reduction, &LAST(above->reduction)->coefficient,
                  &LAST(above->reduction)->exponent);
    else
        pure_power(&child->reduction, term_int(LAST(above->reduction)), digit, child->s, p);
}

static void unfold_chain(nodal_tree *tree, const node *chain, const fmpz_t p, slong most_hidden) {
    slong revealed = chain->hidden > most_hidden ? 1 : chain->hidden;
    slong first = node_last_depth(chain) - revealed; /* the last depth of the entry that stays */
    LOCAL(int_list, digits);
    LOCAL_INT(address);
    LOCAL_INT(power);
    int_digits(&digits, &chain->path, p, first, revealed + 1);
    int_power(power, p, first + 1);
    fmpz_mod(address, &chain->path, power);
    LAST(*tree)->hidden = chain->hidden - revealed;
    fmpz_set(&LAST(*tree)->path, address);
    fmpz_set(&LAST(*tree)->branches.items->digit, digits.items);
    for (slong i = 1; i <= revealed; i++) {
        reveal(tree, first + i, address, digits.items + i, p);
        fmpz_addmul(address, power, digits.items + i);
        fmpz_mul(power, power, p);
    }
}

void nodal_tree_unfold(nodal_tree *unfolded, const nodal_tree *tree, const fmpz_t p,
                       slong most_hidden) {
    slong *last_entry = allocate(tree->count, sizeof *last_entry);
    EACH (const node, n, *tree) {
        node *copy =
            append_child(unfolded, n->parent < 0 ? -1 : last_entry[n->parent], n->parent_branch);
        copy->depth = n->depth;
        copy->s = n->s;
        copy->removed = n->removed;
        fmpz_set(&copy->address, &n->address);
        poly_set(&copy->reduction, &n->reduction);
        EACH (const branch, b, n->branches) {
            *PUSH(copy->branches) = (branch){.kind = b->kind, .fate = b->fate};
            fmpz_set(&LAST(copy->branches)->digit, &b->digit);
        }
        if (n->hidden)
            unfold_chain(unfolded, n, p, most_hidden);
        last_entry[n - tree->items] = unfolded->count - 1;
    }
    free(last_entry);
}
