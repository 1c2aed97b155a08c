/* What the descent makes of each residual factor: a node, a leaf, and a step of the proof. */
#include "solve/local/descent.h"

#include "arith/integer.h"

static proof_step *add_step(local_factors *set, const om_node *parent, slong h, slong e) {
    proof_step *step = PUSH(set->proof);
    *step = (proof_step){.parent = parent->step,
                         .is_inverted = parent->is_inverted,
                         .ord = {0, 1},
                         .field_degree = parent->at.chain->residue_degree};
    fmpq_set_si(&step->ord, h, (ulong)(e * parent->at.chain->ramification));
    return step;
}

void descent_skip(om_search *search, const om_node *parent, om_edge side,
                  const residue_factor *factor) {
    if (!search->set->keeps_proof)
        return;
    proof_step *step = add_step(search->set, parent, side.h, side.e);
    step->kind = STEP_TOO_LARGE;
    if (factor) {
        fmpz_poly_set(&step->psi, &factor->psi);
        step->multiplicity = factor->multiplicity;
    }
}

/* A key that only improves on the last takes its place. */
static void record(local_factors *set, om_node *child, const om_node *parent, om_edge side,
                   const residue_factor *factor) {
    if (parent->step >= 0 && !parent->shares_step && !parent->is_open && child->count > 1 &&
        child->count == parent->count) {
        set->proof.items[parent->step].refinements++;
        return;
    }
    proof_step *step = add_step(set, parent, side.h, side.e);
    step->kind = factor->multiplicity == 1 ? STEP_SIMPLE : STEP_REPEATED;
    step->multiplicity = factor->multiplicity;
    fmpz_poly_set(&step->psi, &factor->psi);
    child->step = set->proof.count - 1;
}

om_node *descent_branch(om_search *search, const om_node *parent, om_edge side,
                        const residue_factor *factor) {
    local_factors *set = search->set;
    om_chain *chain = parent->at.chain;
    slong f = packed_degree(&factor->psi, chain->residue_degree);
    if (!is_wanted(set, side.e * chain->ramification, f * chain->residue_degree)) {
        descent_skip(search, parent, side, factor);
        return NULL;
    }
    om_node *child = PUSH(search->waiting);
    discoid *at = &child->at;
    *child = *parent;
    child->count = factor->multiplicity;
    child->is_open = !factor->multiplicity;
    child->shares_step = false;
    child->gain = 0;
    at->key = (fmpz_poly_struct){0};
    at->floor = side.e * f * side.h;
    at->height = side.e * side.value + side.index * side.h;
    if (side.e * f > 1) {
        at->chain = PUSH(set->chains)->top =
            chain_extend(chain, &parent->at.key, side.h, side.e, &factor->psi);
        child->start = at->floor;
    }
    if (side.e * f == 1 || child->count != 1)
        chain_next_key(&at->key, chain, &parent->at.key, side.h, side.e, &factor->psi);
    if (parent->is_open || child->count != parent->count)
        child->parted = at->floor;
    if (fmpz_poly_is_gen(&parent->at.key)) {
        child->ord_top = side.h;
        child->ord_bottom = side.e;
        child->start = at->floor;
        at->class_degree = side.h ? 1 : f;
    }
    /* The class of 0 has the polygon of f itself, which is at the top already. */
    if (set->keeps_proof && !fmpz_poly_is_gen(&at->key))
        record(set, child, parent, side, factor);
    return child;
}

local_factor *descent_add_leaf(om_search *search, om_node *node) {
    local_factors *set = search->set;
    const om_chain *chain = node->at.chain;
    if (set->keeps_proof && node->step >= 0 && set->proof.items[node->step].kind != STEP_SIMPLE) {
        add_step(set, node, node->at.floor, 1)->is_bound = true;
        LAST(set->proof)->power = node->power > 1 ? node->power : 0;
        node->step = set->proof.count - 1;
    }
    om_leaf *leaf = allocate(1, sizeof *leaf);
    *leaf = (om_leaf){.at = node->at, .closeness = node->at.floor + 1, .sibling = leaf};
    node->at.key = (fmpz_poly_struct){0};
    local_factor *factor = PUSH(set->factors);
    *factor = (local_factor){
        .degree = chain->degree,
        .e = chain->ramification,
        .f = chain->residue_degree,
        .multiplicity = node->power,
        .valuation = {node->is_inverted ? -node->ord_top : node->ord_top, node->ord_bottom},
        .is_inverted = node->is_inverted,
        .leaf = leaf,
        .step = node->step};
    return factor;
}

piece *descent_source(local_factors *set, const poly *core, bool inverted) {
    piece *source = piece_new_sparse(core, inverted, set->prime);
    *PUSH(set->trees) = (piece_tree){source, 0};
    return source;
}

bool check_factor_digits(const fmpz_t p, slong coefficients, double all_digits, problem *why) {
    return all_digits * int_log2(p) <= LIMIT_LOCAL_BITS ||
           FAIL(why,
                "the factors would pass the limit of %ld bits; give a smaller degree=, or a prec "
                "below %.0f",
                LIMIT_LOCAL_BITS, LIMIT_LOCAL_BITS / ((double)coefficients * int_log2(p)));
}
