#include "solve/paper/chasm.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "base/limits.h"
#include "solve/padic/spacing.h"
#include "solve/real/spacing.h"

enum { MOST_ROWS = 8 };

void chasm_table_clear(chasm_table *table) {
    EACH (chasm_row, row, *table) {
        poly_clear(&row->tetranomial.f);
        poly_clear(&row->trinomial.f);
    }
    free(table->items);
    *table = (chasm_table){0};
}

/* (a x^n - b) (c x^n - d) */
static void product_of_binomials(poly *f, slong n, const fmpz_t a, const fmpz_t b, const fmpz_t c,
                                 const fmpz_t d) {
    LOCAL_INT(coefficient);
    LOCAL_INT(exponent);
    fmpz_mul(coefficient, b, d);
    poly_push_int(f, coefficient, exponent);
    fmpz_mul(coefficient, a, d);
    fmpz_addmul(coefficient, b, c);
    fmpz_neg(coefficient, coefficient);
    fmpz_set_si(exponent, n);
    poly_push_int(f, coefficient, exponent);
    fmpz_mul(coefficient, a, c);
    fmpz_set_si(exponent, 2 * n);
    poly_push_int(f, coefficient, exponent);
}

/* Both have integer coefficients of size at most p^(2h), or 4^h over R. The trinomial is a
 * quadratic in x^(d/2) whose two roots are about as close as that size allows. */
static void make_polynomials(chasm_row *row, const fmpz *p, slong h) {
    const fmpz one = 1, two = 2;
    LOCAL_INT(size);
    LOCAL_INT(a);
    LOCAL_INT(b);
    LOCAL_INT(degree);
    int_power(a, p ? p : &two, h - 1);
    if (p) {
        /* p^(2h) x^d - (x - p^(h-1))^2 and (x^(d/2) - 1) (x^(d/2) - 1 + p^(2h)) */
        product_of_binomials(&row->tetranomial.f, 1, &one, a, &one, a);
        int_power(size, p, 2 * h);
        fmpz_sub(b, &one, size);
        product_of_binomials(&row->trinomial.f, row->degree / 2, &one, &one, &one, b);
    } else {
        /* x^d - (2^h x - 2)^2 and (N x^(d/2) - (N-1)) ((N-1) x^(d/2) - (N-2)), N = 2^(h-1) */
        fmpz_mul_2exp(b, a, 1);
        product_of_binomials(&row->tetranomial.f, 1, b, &two, b, &two);
        fmpz_sub_ui(b, a, 1);
        fmpz_sub_ui(size, a, 2);
        product_of_binomials(&row->trinomial.f, row->degree / 2, a, b, b, size);
        fmpz_one(size);
    }
    fmpz_set_si(degree, row->degree);
    poly_negate(&row->tetranomial.f);
    poly_push_int(&row->tetranomial.f, size, degree);
}

static bool measure(chasm_entry *entry, equation asked, problem *why) {
    LOCAL(real_pair, pair);
    LOCAL(root_set, padic);
    LOCAL(real_set, real);
    asked.f = &entry->f;
    asked.typed = NULL;
    asked.depth = 0;
    if (!(asked.prime ? roots_isolate(&padic, &asked, why)
                      : real_roots_isolate(&real, &asked, why)))
        return false;
    if (padic.undecided.count || real.undecided)
        return FAIL(why, "a cluster is undecided at this degree; take a smaller one");
    padic_pair nearest = closest_padic(&padic);
    closest_real(&pair, &real);
    entry->has_pair = nearest.first || pair.first;
    entry->closeness = asked.prime ? (double)nearest.ord : -pair.log2;
    return true;
}

bool chasm_compute(chasm_table *table, const equation *asked, slong h, slong degree, problem *why) {
    double digit_bits = asked->prime ? int_log2(asked->prime) : 1;
    if ((double)h * (double)degree / 2 * digit_bits > LIMIT_CHASM_BITS)
        return FAIL(why, "these roots would share more than the limit of %ld bits for 'chasm'",
                    LIMIT_CHASM_BITS);
    for (slong i = 1; i <= MOST_ROWS; i++) {
        slong next = degree * i / MOST_ROWS / 2 * 2;
        if (next < 4 || (table->count && LAST(*table)->degree == next))
            continue;
        chasm_row *row = PUSH(*table);
        row->degree = next;
        make_polynomials(row, asked->prime, h);
        if (!measure(&row->tetranomial, *asked, why) || !measure(&row->trinomial, *asked, why))
            return false;
    }
    return true;
}
