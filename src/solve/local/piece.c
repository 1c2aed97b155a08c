/* Hensel's lemma on a binary tree of factors. Each split is lifted only when a piece below it is
 * asked for, so a cluster that needs many digits does not make the other factors pay for them. */
#include "solve/local/piece.h"

#include <stdlib.h>

#include "arith/integer.h"

typedef struct {
    piece *pieces;
    slong count;
    ring field;
} builder;

/* Either may be NULL, and one is monic. */
static piece *join(builder *made, piece *a, piece *b) {
    if (!a || !b)
        return a ? a : b;
    piece *both = made->pieces + made->count++;
    bool a_divides = a->is_monic && (!b->is_monic || a->degree <= b->degree);
    *both = (piece){.prime = a->prime,
                    .digits = 1,
                    .degree = a->degree + b->degree,
                    .is_monic = a->is_monic && b->is_monic,
                    .divisor = a_divides ? a : b,
                    .cofactor = a_divides ? b : a};
    ring_multiply(&both->value, &a->value, &b->value, &made->field);
    a->whole = b->whole = both;
    return both;
}

typedef struct {
    slong degree, index;
} ranked;

static int compare_degrees(const void *left, const void *right) {
    const ranked *a = left, *b = right;
    slong gap = a->degree != b->degree ? a->degree - b->degree : a->index - b->index;
    return (gap > 0) - (gap < 0);
}

/* Huffman's tree on the degrees of the simple factors, or of the others. */
static piece *join_all(builder *made, const residue_factors *factors, bool simple) {
    VECTOR(ranked) waiting = {0};
    for (slong i = 0; i < factors->count; i++)
        if ((factors->items[i].multiplicity == 1) == simple)
            *PUSH(waiting) = (ranked){made->pieces[i].degree, i};
    SORT(waiting, compare_degrees);
    piece *top = waiting.count ? made->pieces + waiting.items->index : NULL;
    piece *joined = made->pieces + made->count;
    for (slong left = waiting.count, next = 0; left > 1; left--) {
        piece *pair[2];
        for (int i = 0; i < 2; i++) {
            bool single = next < waiting.count && (joined == made->pieces + made->count ||
                                                   waiting.items[next].degree <= joined->degree);
            pair[i] = single ? made->pieces + waiting.items[next++].index : joined++;
        }
        top = join(made, pair[0], pair[1]);
    }
    free(waiting.items);
    return top;
}

/* What the monic pieces leave of f, unless that is 1. */
static piece *rest_of(builder *made, const fmpz_poly_t f, const piece *a, const piece *b) {
    slong degree = f->length - 1 - (a ? a->degree : 0) - (b ? b->degree : 0);
    if (!degree && fmpz_is_one(f->coeffs + f->length - 1))
        return NULL;
    piece *rest = made->pieces + made->count++;
    *rest = (piece){.prime = made->field.m.prime, .digits = 1, .degree = degree};
    ring_reduce(&rest->value, f, &made->field);
    const piece *const known[] = {a, b};
    LOCAL(monic, divisor);
    for (int i = 0; i < 2; i++) {
        if (known[i]) {
            monic_set(&divisor, &known[i]->value, &made->field);
            monic_divide(&rest->value, NULL, &rest->value, &divisor);
        }
    }
    return rest;
}

piece *pieces_new(const fmpz_poly_t f, const residue_factors *factors, const fmpz_t p) {
    builder made = {allocate(2 * factors->count + 1, sizeof(piece)), factors->count, {{0}, {0}}};
    ring_set(&made.field, p, 1);
    for (slong i = 0; i < factors->count; i++) {
        const residue_factor *factor = factors->items + i;
        piece *part = made.pieces + i;
        *part = (piece){.prime = p, .digits = 1, .is_monic = true};
        ring_power(&part->value, &factor->psi, factor->multiplicity, &made.field);
        part->degree = part->value.length - 1;
    }
    piece *repeated = join_all(&made, factors, false), *simple = join_all(&made, factors, true);
    piece *rest = rest_of(&made, f, repeated, simple);
    piece *top = join(&made, repeated, join(&made, simple, rest));
    if (top) {
        fmpz_poly_set(&top->value, f);
        top->digits = WORD_MAX;
    }
    ring_clear(&made.field);
    return made.pieces;
}

piece *piece_new_sparse(const poly *core, bool reversed, const fmpz_t p) {
    piece *part = allocate(1, sizeof *part);
    *part = (piece){.prime = p, .sparse = &part->own_terms};
    poly_set(&part->own_terms, core);
    if (reversed) {
        EACH (term, t, part->own_terms)
            fmpz_sub(&t->exponent, &LAST(*core)->exponent, &t->exponent);
        poly_normalise(&part->own_terms);
    }
    return part;
}

void pieces_free(piece *pieces, slong count) {
    for (slong i = 0; pieces && i <= 2 * count; i++) {
        fmpz_poly_clear(&pieces[i].value);
        fmpz_poly_clear(&pieces[i].inverse);
        poly_clear(&pieces[i].own_terms);
    }
    free(pieces);
}

/* One step of Newton's method at most doubles the digits of the inverse. */
static void lift_inverse(piece *whole, const fmpz_poly_t cofactor, monic *divisor) {
    const fmpz *p = whole->prime;
    slong digits = divisor->over->m.digits;
    LOCAL_DENSE(reduced);
    LOCAL_DENSE(error);
    if (whole->inverse_digits < digits)
        monic_divide(NULL, reduced, cofactor, divisor);
    if (!whole->inverse_digits) {
        invert_mod_prime(&whole->inverse, reduced, &divisor->g, p);
        whole->inverse_digits = 1;
    }
    while (whole->inverse_digits < digits) {
        monic_multiply(error, reduced, &whole->inverse, divisor);
        fmpz_poly_sub_si(error, error, 1);
        monic_multiply(error, error, &whole->inverse, divisor);
        fmpz_poly_sub(&whole->inverse, &whole->inverse, error);
        whole->inverse_digits = min_slong(2 * whole->inverse_digits, digits);
    }
}

/* With f - g h = p^k r, the next k digits of g and h solve h dg + g dh = r. */
static void lift_split(piece *whole, const fmpz_poly_t f, slong digits) {
    fmpz_poly_struct *g = &whole->divisor->value, *h = &whole->cofactor->value;
    const fmpz *p = whole->prime;
    if (whole->divisor->digits >= digits)
        return;
    LOCAL(ring, full);
    LOCAL_DENSE(error);
    ring_set(&full, p, digits);
    ring_reduce(error, f, &full);
    lift_split(whole, error, (digits + 1) / 2);

    slong known = whole->divisor->digits;
    LOCAL(ring, fresh);
    LOCAL(monic, divisor);
    LOCAL_DENSE(product);
    LOCAL_DENSE(cofactor);
    LOCAL_DENSE(dg);
    LOCAL_DENSE(dh);
    LOCAL_INT(power);
    ring_set(&fresh, p, digits - known);
    int_power(power, p, known);
    ring_multiply_lazily(product, g, h, &full);
    fmpz_poly_sub(error, error, product);
    fmpz_poly_scalar_divexact_fmpz(error, error, power);
    monic_set(&divisor, g, &fresh);
    ring_reduce(cofactor, h, &fresh);
    lift_inverse(whole, cofactor, &divisor);
    monic_divide(dh, dg, error, &divisor);
    monic_multiply(dg, dg, &whole->inverse, &divisor);
    ring_multiply_lazily(product, dg, cofactor, &fresh);
    monic_divide(product, NULL, product, &divisor);
    fmpz_poly_sub(dh, dh, product);
    fmpz_poly_scalar_addmul_fmpz(g, dg, power);
    fmpz_poly_scalar_addmul_fmpz(h, dh, power);
    whole->divisor->digits = whole->cofactor->digits = digits;
}

/* The same for g alone: the remainder of f modulo g^2 holds both r and h modulo g. */
static void lift_divisor(piece *whole, const fmpz_poly_t f, slong digits) {
    fmpz_poly_struct *g = &whole->divisor->value;
    if (whole->divisor->digits >= digits)
        return;
    lift_divisor(whole, f, (digits + 1) / 2);
    slong known = whole->divisor->digits;
    LOCAL(ring, r);
    LOCAL(monic, divisor);
    LOCAL_DENSE(error);
    LOCAL_DENSE(cofactor);
    ring_set(&r, whole->prime, digits);
    monic_set(&divisor, g, &r);
    monic_reduce_long(error, f, &divisor);
    if (error->length) {
        ring_set(&r, whole->prime, digits - known);
        ring_multiply(cofactor, g, g, &r);
        monic_set(&divisor, cofactor, &r);
        monic_reduce_long(cofactor, f, &divisor);
        monic_set(&divisor, g, &r);
        monic_divide(cofactor, NULL, cofactor, &divisor);
        lift_inverse(whole, cofactor, &divisor);
        dense_shift(error, error, whole->prime, -known);
        monic_multiply(error, error, &whole->inverse, &divisor);
        dense_shift(error, error, whole->prime, known);
        fmpz_poly_add(g, g, error);
        dense_balance(g, whole->prime, digits);
    }
    whole->divisor->digits = digits;
}

const fmpz_poly_struct *piece_lift(piece *part, slong digits) {
    enum { LOPSIDED = 16 };
    piece *whole = part->whole;
    if (part->digits >= digits)
        return &part->value;
    const fmpz_poly_struct *f = piece_lift(whole, digits);
    if (whole->divisor->degree * LOPSIDED > whole->degree) {
        lift_split(whole, f, digits);
        return &part->value;
    }
    lift_divisor(whole, f, digits);
    if (part == whole->cofactor) {
        LOCAL(ring, r);
        LOCAL(monic, divisor);
        ring_set(&r, part->prime, digits);
        monic_set(&divisor, &whole->divisor->value, &r);
        monic_divide(&part->value, NULL, f, &divisor);
        part->digits = digits;
    }
    return &part->value;
}

void piece_expand(dense_list *coefficients, piece *part, const fmpz_poly_t key, slong class_degree,
                  slong count, slong digits) {
    LOCAL(radix, base);
    LOCAL_DENSE(remainder);
    radix_set(&base, key, part->prime, digits);
    if (part->sparse)
        sparse_remainder(remainder, part->sparse, key, class_degree, count, &base.over);
    radix_expand(coefficients, part->sparse ? remainder : piece_lift(part, digits), count, &base);
}
