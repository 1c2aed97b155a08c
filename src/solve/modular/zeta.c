/* Each stratum is a geometric sum with the ratio t^m / p. The polynomials p - t^m are irreducible,
 * and the endless sums with one m are all positive at its real root. So none of them cancels, and
 * the fractions are in lowest terms without a gcd. */
#include "solve/modular/zeta.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "solve/modular/zeta_strata.h"

enum { SHORT_SUM = 3, MOST_FIRST = 12, MOST_CONSTANT_BITS = 200 };

static void zeta_fraction_clear(zeta_fraction *q) {
    poly_clear(&q->numerator);
    poly_clear(&q->denominator);
    int_list_clear(&q->steps);
}

static void root_class_clear(root_class *c) {
    fmpz_clear(&c->roots);
    fmpz_clear(&c->multiplicity);
    fmpz_clear(&c->ord);
}

void zeta_function_clear(zeta_function *z) {
    zeta_fraction_clear(&z->zeta.lowest);
    zeta_fraction_clear(&z->zeta.summed);
    zeta_fraction_clear(&z->poincare.lowest);
    zeta_fraction_clear(&z->poincare.summed);
    EACH (zeta_pole, pole, z->poles) {
        fmpz_clear(&pole->roots);
        fmpz_clear(&pole->multiplicity);
    }
    free(z->poles.items);
    EACH (root_class, c, z->classes)
        root_class_clear(c);
    free(z->classes.items);
    fmpz_clear(&z->from);
    fmpz_clear(&z->constant);
    int_list_clear(&z->first);
    fmpz_clear(&z->proved_below);
    *z = (zeta_function){0};
}

static int compare_classes(const void *left, const void *right) {
    const root_class *a = left, *b = right;
    int order = fmpz_cmp(&a->multiplicity, &b->multiplicity);
    return order ? order : fmpz_cmp(&a->ord, &b->ord);
}

static void find_classes(zeta_function *z, const stratification *cut) {
    LOCAL_INT(units);
    fmpz_sub_ui(units, z->prime, 1);
    EACH (const stratum, s, cut->strata) {
        if (s->length != ENDLESS)
            continue;
        root_class *c = PUSH(z->classes);
        fmpz_divexact(&c->roots, &s->count, units);
        fmpz_set(&c->multiplicity, &s->step);
        fmpz_set(&c->ord, &s->ord);
        fmpz_submul_ui(&c->ord, &s->step, (ulong)s->depth - 1);
    }
    SORT(z->classes, compare_classes);
    slong kept = 0;
    EACH (root_class, c, z->classes) {
        if (!kept || !fmpz_equal(&LAST(z->poles)->multiplicity, &c->multiplicity))
            fmpz_set(&PUSH(z->poles)->multiplicity, &c->multiplicity);
        fmpz_add(&LAST(z->poles)->roots, &LAST(z->poles)->roots, &c->roots);
        if (!kept || compare_classes(&z->classes.items[kept - 1], c)) {
            z->classes.items[kept++] = *c;
        } else {
            fmpz *roots = &z->classes.items[kept - 1].roots;
            fmpz_add(roots, roots, &c->roots);
            root_class_clear(c);
        }
    }
    z->classes.count = kept;
}

static void add_up_simple_roots(zeta_function *z) {
    LOCAL_INT(power);
    EACH (const root_class, c, z->classes) {
        if (!fmpz_is_one(&c->multiplicity))
            return;
        if (fmpz_cmp_si(&c->ord, (slong)(MOST_CONSTANT_BITS / int_log2(z->prime))) > 0) {
            fmpz_zero(&z->constant);
            return;
        }
        int_power(power, z->prime, fmpz_get_si(&c->ord));
        fmpz_addmul(&z->constant, power, &c->roots);
    }
}

static bool has_step(const int_list *steps, const fmpz_t m) {
    EACH (const fmpz, step, *steps)
        if (fmpz_equal(step, m))
            return true;
    return false;
}

static bool is_short(double terms, double bits_of_each, slong most_terms) {
    return terms <= SHORT_SUM ||
           (terms <= (double)most_terms && terms * bits_of_each <= LIMIT_ZETA_BITS);
}

/* The denominators of the endless sums, and of those too long to write out. */
static void choose_steps(zeta_fraction *q, const zeta_function *z, const stratification *cut,
                         slong most_terms) {
    EACH (const zeta_pole, pole, z->poles)
        int_list_push(&q->steps, &pole->multiplicity);
    EACH (const stratum, s, cut->strata)
        if (!is_short((double)s->length, (double)(s->depth + s->length) * int_log2(z->prime),
                      most_terms))
            int_list_push(&q->steps, &s->step);
    int_list_sort_unique(&q->steps);
    q->reduced = q->steps.count == z->poles.count;
}

/* Adds sign * count * p^places * t^(ord + j step). */
static void push_term(poly *sum, const stratum *s, slong j, int sign, const fmpz_t p,
                      slong places) {
    LOCAL_INT(coefficient);
    LOCAL_INT(exponent);
    int_power(coefficient, p, places);
    fmpz_mul(coefficient, coefficient, &s->count);
    fmpz_mul_si(coefficient, coefficient, sign);
    fmpz_set(exponent, &s->ord);
    fmpz_addmul_ui(exponent, &s->step, (ulong)j);
    poly_push_int(sum, coefficient, exponent);
}

static bool is_summed(const zeta_fraction *q, const stratum *s) {
    return s->length != 1 && has_step(&q->steps, &s->step);
}

/* p^scale times the strata that are written out, or those over p - t^m if m is given. */
static void gather(poly *sum, const zeta_fraction *q, const stratification *cut, const fmpz_t p,
                   const fmpz *m) {
    EACH (const stratum, s, cut->strata) {
        slong places = q->scale - s->depth;
        if (!m && !is_summed(q, s)) {
            for (slong j = 0; j < s->length; j++)
                push_term(sum, s, j, 1, p, places - j);
        } else if (m && is_summed(q, s) && fmpz_equal(&s->step, m)) {
            push_term(sum, s, 0, 1, p, places + 1);
            if (s->length != ENDLESS)
                push_term(sum, s, s->length, -1, p, places + 1 - s->length);
        }
    }
    poly_normalise(sum);
}

static bool add_product(poly *sum, const poly *f, const poly *g, problem *why) {
    LOCAL(poly, product);
    if (!poly_multiply(&product, f, g, why))
        return false;
    EACH (const term, t, product)
        poly_push(sum, &t->coefficient, &t->exponent);
    poly_normalise(sum);
    return true;
}

static void divide_coefficients(poly *f, const fmpz_t divisor) {
    EACH (term, t, *f)
        fmpz_divexact(fmpq_numref(&t->coefficient), term_int(t), divisor);
}

/* Cancels what it can of p^scale. */
static void cancel_scale(zeta_fraction *q, const fmpz_t p) {
    LOCAL_INT(common);
    int_power(common, p, q->scale);
    for (slong i = q->numerator.count - 1; i >= 0 && !fmpz_is_one(common); i--)
        fmpz_gcd(common, common, term_int(&q->numerator.items[i]));
    q->scale -= int_valuation(common, p);
    divide_coefficients(&q->numerator, common);
    divide_coefficients(&q->denominator, common);
}

static bool choose_scale(zeta_fraction *q, const stratification *cut, const fmpz_t p,
                         problem *why) {
    double terms = 0;
    EACH (const stratum, s, cut->strata) {
        q->scale = max_slong(q->scale, s->depth + max_slong(s->length, 1) - 1);
        terms += is_summed(q, s) ? 1 + (s->length != ENDLESS) : (double)s->length;
    }
    return check_digits(p, (double)q->scale, why) &&
           check_poly_size(0, terms * (double)q->scale * int_log2(p), why);
}

static bool sum_strata(zeta_fraction *q, const zeta_function *z, const stratification *cut,
                       slong most_terms, problem *why) {
    const fmpz *p = z->prime;
    const fmpz zero = 0, minus_one = -1;
    choose_steps(q, z, cut, most_terms);
    if (!choose_scale(q, cut, p, why))
        return false;
    gather(&q->numerator, q, cut, p, NULL);
    poly_push_small(&q->denominator, 1, 0);
    EACH (const fmpz, m, q->steps) {
        LOCAL(poly, above);
        LOCAL(poly, below);
        gather(&above, q, cut, p, m);
        poly_push_int(&below, p, &zero);
        poly_push_int(&below, &minus_one, m);
        if (!poly_multiply(&q->numerator, &q->numerator, &below, why) ||
            !add_product(&q->numerator, &above, &q->denominator, why) ||
            !poly_multiply(&q->denominator, &q->denominator, &below, why))
            return false;
    }
    LOCAL_INT(power);
    int_power(power, p, q->scale);
    EACH (term, t, q->denominator)
        fmpq_mul_fmpz(&t->coefficient, &t->coefficient, power);
    return true;
}

/* f / (1 - t) has the partial sums of f as its coefficients. False if they are too many. */
static bool divide_by_one_minus_t(poly *f, slong most_terms) {
    LOCAL(poly, quotient);
    LOCAL_INT(sum);
    LOCAL_INT(gap);
    for (slong i = 0; i + 1 < f->count; i++) {
        fmpz_add(sum, sum, term_int(&f->items[i]));
        fmpz_sub(gap, &f->items[i + 1].exponent, &f->items[i].exponent);
        if (fmpz_is_zero(sum))
            continue;
        if (!fmpz_fits_si(gap) || !is_short(fmpz_get_d(gap), (double)fmpz_bits(sum), most_terms) ||
            quotient.count > SHORT_SUM * f->count + 4 * most_terms)
            return false;
        for (fmpz_set(gap, &f->items[i].exponent); fmpz_cmp(gap, &f->items[i + 1].exponent) < 0;
             fmpz_add_ui(gap, gap, 1))
            poly_push_int(&quotient, sum, gap);
    }
    poly_move(f, &quotient);
    return true;
}

/* P = 1 + t (Z(1) - Z) / (1 - t), where Z(1) is the measure of Z_p or of its units. */
static bool derive_series(zeta_fraction *series, const zeta_fraction *zeta, const zeta_function *z,
                          slong most_terms, problem *why) {
    LOCAL(poly, factor);
    LOCAL(poly, minus_t);
    const fmpz one = 1;
    poly_push_small(&factor, 1, 0);
    if (z->units_only)
        poly_push(&factor, &(fmpq){-1, *z->prime}, &one);
    poly_push_small(&minus_t, -1, 1);
    if (!add_product(&series->numerator, &factor, &zeta->denominator, why) ||
        !add_product(&series->numerator, &minus_t, &zeta->numerator, why))
        return false;
    series->scale = zeta->scale;
    EACH (const fmpz, m, zeta->steps)
        int_list_push(&series->steps, m);
    poly_set(&series->denominator, &zeta->denominator);
    series->over_one_minus_t = !divide_by_one_minus_t(&series->numerator, most_terms);
    series->reduced = zeta->reduced && !series->over_one_minus_t;
    return !series->over_one_minus_t ||
           add_product(&series->denominator, &minus_t, &zeta->denominator, why);
}

static bool find_fractions(zeta_fraction *zeta, zeta_fraction *series, const zeta_function *z,
                           const stratification *cut, slong most_terms, problem *why) {
    if (!sum_strata(zeta, z, cut, most_terms, why) ||
        (!z->denominator_ord && !derive_series(series, zeta, z, most_terms, why)))
        return false;
    cancel_scale(zeta, z->prime);
    cancel_scale(series, z->prime);
    return true;
}

/* N_k is p^k times the measure on which ord f is at least k. */
static void count_first(zeta_function *z, const stratification *cut, slong last) {
    LOCAL_INT(solutions);
    LOCAL_INT(power);
    fmpz_one(solutions);
    int_list_push(&z->first, solutions);
    for (slong k = 1; k <= last; k++) {
        fmpz_mul(solutions, solutions, z->prime);
        fmpz_sub_ui(solutions, solutions, k == 1 && z->units_only);
        EACH (const stratum, s, cut->strata) {
            if (fmpz_cmp_si(&s->ord, k) >= 0)
                continue;
            slong rise = k - 1 - fmpz_get_si(&s->ord);
            slong step = fmpz_cmp_si(&s->step, k) < 0 ? max_slong(fmpz_get_si(&s->step), 1) : k;
            if (rise % step || (s->length != ENDLESS && rise / step >= s->length))
                continue;
            int_power(power, z->prime, k - s->depth - rise / step);
            fmpz_submul(solutions, power, &s->count);
        }
        int_list_push(&z->first, solutions);
    }
}

/* The formula's own series is a proper fraction, so P differs from it by its polynomial part. */
static void find_threshold(zeta_function *z) {
    const zeta_fraction *series = &z->poincare.summed;
    fmpz_sub(&z->from, &LAST(series->numerator)->exponent, &LAST(series->denominator)->exponent);
    fmpz_add_ui(&z->from, &z->from, 1);
    if (fmpz_sgn(&z->from) < 0)
        fmpz_zero(&z->from);
}

bool zeta_compute(zeta_function *z, const equation *asked, problem *why) {
    LOCAL(stratification, cut);
    z->prime = asked->prime;
    if (!stratify(&cut, asked, why))
        return false;
    z->units_only = cut.units_only;
    z->undecided = cut.undecided;
    fmpz_set(&z->proved_below, &cut.proved_below);
    EACH (const term, t, *asked->f)
        z->denominator_ord =
            max_slong(z->denominator_ord, int_valuation(fmpq_denref(&t->coefficient), z->prime));
    find_classes(z, &cut);
    if (!find_fractions(&z->zeta.summed, &z->poincare.summed, z, &cut, 0, why) ||
        !find_fractions(&z->zeta.lowest, &z->poincare.lowest, z, &cut, LIMIT_ZETA_TERMS, why))
        return false;
    if (z->denominator_ord)
        return true;
    add_up_simple_roots(z);
    find_threshold(z);
    bool cut_short = z->undecided && fmpz_cmp_si(&z->proved_below, MOST_FIRST) < 0;
    count_first(z, &cut, cut_short ? fmpz_get_si(&z->proved_below) : MOST_FIRST);
    return true;
}
