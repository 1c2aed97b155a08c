/* The top of the tree at moderate degree. Repeated factors are divided out exactly, and Hensel's
 * lemma parts the classes mod p. The roots that are not integral are the class of 0 in the reverse.
 */
#include "solve/local/descent.h"

#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

#include "base/progress.h"

enum { TEST_PRIME = 1048573 };

/* True is a proof, and is nearly always the answer for a square-free f. */
static bool is_plainly_squarefree(const fmpz_poly_t f) {
    nmod_poly_t reduced;
    nmod_poly_init(reduced, TEST_PRIME);
    fmpz_poly_get_nmod_poly(reduced, f);
    bool plain = reduced->length == f->length && nmod_poly_is_squarefree(reduced);
    nmod_poly_clear(reduced);
    return plain;
}

/* The factors from `first` on came from one piece. If one is a good part of it, it is cheaper to
 * divide by the others than to lift it. */
static void join_siblings(local_factors *set, slong first, const piece *source) {
    const local_factor *largest = NULL;
    slong degree = 0;
    for (slong i = first; i < set->factors.count; i++) {
        const local_factor *factor = set->factors.items + i;
        factor->leaf->sibling = set->factors.items[i + 1 < set->factors.count ? i + 1 : first].leaf;
        degree += factor->degree;
        if (!largest || factor->degree > largest->degree)
            largest = factor;
    }
    if (largest && degree == source->degree && 3 * largest->degree >= degree)
        largest->leaf->is_rest = true;
}

static bool search_classes(om_search *search, const fmpz_poly_t f, residue_factors *classes,
                           bool inverted) {
    local_factors *set = search->set;
    LOCAL_DENSE(x);
    fmpz_poly_set_coeff_ui(x, 1, 1);
    om_node top = {
        .at = {.chain = search->empty, .key = *x}, .power = 1, .is_inverted = inverted, .step = -1};
    const om_edge flat = {.e = 1};
    /* They ascend by degree. */
    residue_factors small = *classes;
    while (small.count && LAST(small)->psi.length - 1 > set->most_degree)
        small.count--;
    piece *pieces = pieces_new(f, &small, set->prime);
    *PUSH(set->trees) = (piece_tree){pieces, small.count};
    for (slong i = 0; i < classes->count; i++) {
        slong first = set->factors.count;
        top.at.source = i < small.count ? pieces + i : NULL;
        if (!descent_branch(search, &top, flat, classes->items + i))
            continue;
        if (!descent_run(search))
            return false;
        join_siblings(set, first, pieces + i);
    }
    return true;
}

/* Each factor divides just one of the parts. */
static void assign_multiplicities(local_factors *set, const factor_list *parts) {
    LOCAL_DENSE(dense);
    LOCAL_DENSE(reverse);
    EACH (const poly_factor, part, *parts) {
        if (part->multiplicity == 1)
            continue;
        dense_from_terms(dense, &part->base, 0, part->base.count);
        fmpz_poly_reverse(reverse, dense, dense->length);
        EACH (local_factor, factor, set->factors) {
            if (!fmpz_is_one(&factor->multiplicity))
                continue;
            piece source = {set->prime, factor->is_inverted ? *reverse : *dense,
                            .digits = WORD_MAX};
            leaf_key(factor->leaf);
            discoid at = factor->leaf->at;
            at.source = &source;
            if (parts->count == 1 || discoid_count(&at, 1))
                fmpz_set_si(&factor->multiplicity, part->multiplicity);
        }
    }
}

static slong degree_mod_prime(const fmpz_poly_t f, const fmpz_t p) {
    slong degree = f->length - 1;
    while (fmpz_divisible(f->coeffs + degree, p))
        degree--;
    return degree;
}

bool search_dense(om_search *search, const poly *core) {
    const fmpz *p = search->set->prime;
    LOCAL_DENSE(f);
    LOCAL(factor_list, parts);
    LOCAL(residue_factors, classes);
    dense_from_terms(f, core, 0, core->count);
    if (core->count > 2 && !is_plainly_squarefree(f)) {
        progress_begin("looking for multiple factors", 0);
        dense_squarefree_factors(&parts, f);
        dense_product_of_bases(f, &parts);
        search->set->is_radical = f->length - 1 < poly_span(core);
    }
    slong degree = f->length - 1;
    double all_digits = (double)degree * (double)search->set->planned_digits;
    if (degree <= search->set->most_degree &&
        !check_factor_digits(p, degree, all_digits, search->why))
        return false;
    progress_begin("factoring modulo p", 0);
    factor_mod_prime(&classes, f, p);
    progress_begin("parting the factors", degree);
    if (!search_classes(search, f, &classes, false))
        return false;
    slong outside = degree - degree_mod_prime(f, p);
    if (outside) {
        residue_factors_clear(&classes);
        PUSH(classes)->multiplicity = outside;
        fmpz_poly_set_coeff_ui(&classes.items->psi, 1, 1);
        fmpz_poly_reverse(f, f, f->length);
        if (!search_classes(search, f, &classes, true))
            return false;
    }
    assign_multiplicities(search->set, &parts);
    return true;
}
