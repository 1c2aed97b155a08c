/* Substitution. Halving the terms keeps the factors of each product balanced, which Horner's rule
 * does not. */
#include "arith/poly/poly.h"

#include <math.h>

#include "arith/integer.h"

/* The sum of c * g^(a - a_first) over the terms [first, end). */
static bool substitute(poly *sum, const term *first, const term *end, const poly *g, problem *why) {
    if (end - first == 1) {
        LOCAL_INT(zero);
        poly_push(sum, &first->coefficient, zero);
        return true;
    }
    const term *middle = first + (end - first) / 2;
    LOCAL(poly, high);
    LOCAL(poly, power);
    LOCAL_INT(gap);
    fmpz_sub(gap, &middle->exponent, &first->exponent);
    if (!poly_power(&power, g, gap, why) || !substitute(sum, first, middle, g, why) ||
        !substitute(&high, middle, end, g, why) || !poly_multiply(&high, &high, &power, why))
        return false;
    EACH (const term, t, high)
        poly_push(sum, &t->coefficient, &t->exponent);
    poly_normalise(sum);
    return true;
}

/* Refuses at once what the halving would only refuse after long work. */
static bool check_reach(const poly *f, const poly *g, problem *why) {
    double degree = (double)poly_span(f), height = 0;
    if (g->count == 1)
        return check_number_bits(degree * rat_log2_height(&g->items[0].coefficient), why);
    EACH (const term, t, *g)
        height = fmax(height, rat_log2_height(&t->coefficient));
    return check_poly_size(degree, degree * degree * (height + 1), why);
}

bool poly_compose(poly *composition, const poly *f, const poly *g, problem *why) {
    LOCAL(poly, result);
    LOCAL(poly, power);
    if (f->count && (!poly_power(&power, g, &f->items[0].exponent, why) ||
                     (g->count && !check_reach(f, g, why)) ||
                     !substitute(&result, f->items, f->items + f->count, g, why) ||
                     !poly_multiply(&result, &result, &power, why)))
        return false;
    poly_move(composition, &result);
    return true;
}

bool poly_evaluate(fmpq_t value, const poly *f, const fmpq_t point, problem *why) {
    LOCAL(poly, constant);
    LOCAL_INT(zero);
    poly_push(&constant, point, zero);
    if (!poly_compose(&constant, f, &constant, why))
        return false;
    poly_constant_term(value, &constant);
    return true;
}
