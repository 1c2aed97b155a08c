/* Identities that a factorisation over Q_p must satisfy. */
#include "unit.h"

#include "arith/integer.h"
#include "solve/local/factors.h"

static void random_dense(fmpz_poly_t a, slong length, slong bits) {
    LOCAL_INT(c);
    fmpz_poly_zero(a);
    for (slong i = 0; i < length; i++) {
        random_int(c, bits);
        fmpz_poly_set_coeff_fmpz(a, i, c);
    }
}

/* A monic near-power of a near-power of ... a small polynomial. */
static void random_tower(fmpz_poly_t f, const fmpz_t p, slong most_degree) {
    LOCAL_DENSE(lower);
    slong degree = 1 + random_below(3), height = 0;
    random_dense(f, degree, 4);
    fmpz_poly_set_coeff_ui(f, degree, 1);
    for (slong power; (degree *= power = 2 + random_below(2)) <= most_degree;) {
        height = height * power + 1 + random_below(6);
        random_dense(lower, f->length - 1, 3);
        dense_shift(lower, lower, p, height);
        fmpz_poly_pow(f, f, (ulong)power);
        fmpz_poly_add(f, f, lower);
    }
}

static void small_prime(fmpz_t p) {
    static const slong PRIMES[] = {2, 2, 3, 3, 5, 67};
    fmpz_set_si(p, PRIMES[random_below(COUNT_OF(PRIMES))]);
}

static void factorise(local_factors *set, const fmpz_poly_t f, const fmpz_t p, slong digits) {
    LOCAL(poly, terms);
    problem why;
    poly_from_dense(&terms, f);
    const equation asked = {.f = &terms, .prime = p, .threads = 1};
    assert_true(local_find(set, &asked, 0, random_below(2), &why));
    assert_true(local_lift(set, digits, &why));
}

/* f is primitive, and its leading coefficient is a power of p. */
static void check_product(const fmpz_poly_t f, const fmpz_t p, slong digits) {
    LOCAL(local_factors, set);
    LOCAL(ring, r);
    LOCAL_DENSE(product);
    LOCAL_DENSE(power);
    factorise(&set, f, p, digits);
    ring_set(&r, p, digits);
    fmpz_poly_one(product);
    EACH (const local_factor, factor, set.factors) {
        assert_int_equal(factor->e * factor->f, factor->coefficients.length - 1);
        ring_power(power, &factor->coefficients, fmpz_get_si(&factor->multiplicity), &r);
        ring_multiply(product, product, power, &r);
    }
    fmpz_poly_sub(product, product, f);
    assert_int_equal(dense_content_ord(product, p, digits), digits);
    assert_true(fmpz_is_zero(&set.rest));
}

TEST(the_factors_multiply_to_f) {
    LOCAL_INT(p);
    LOCAL_DENSE(f);
    LOCAL_DENSE(other);
    for (int round = 0; round < ROUNDS / 2; round++) {
        small_prime(p);
        random_tower(f, p, 24);
        random_tower(other, p, 8);
        if (random_below(2)) {
            fmpz_poly_shift_left(other, other, 1);
            fmpz_poly_add_fmpz(other, other, p);
            fmpz_poly_reverse(other, other, other->length);
        }
        fmpz_poly_pow(other, other, 1 + (ulong)random_below(2));
        fmpz_poly_mul(f, f, other);
        check_product(f, p, 1 + random_below(80));
    }
}

TEST(a_small_cluster_is_lifted_beside_a_long_cofactor) {
    LOCAL_INT(p);
    LOCAL_DENSE(f);
    LOCAL_DENSE(other);
    for (int round = 0; round < 12; round++) {
        small_prime(p);
        random_tower(f, p, 4);
        random_dense(other, 70, 20);
        fmpz_poly_set_coeff_ui(other, 70, 1);
        fmpz_poly_mul(f, f, other);
        check_product(f, p, 1 + random_below(200));
    }
}

TEST(many_roots_modulo_p_keep_their_multiplicities) {
    const fmpz p = 101;
    LOCAL_DENSE(f);
    LOCAL_DENSE(other);
    fmpz_poly_set_str(other, "4  98 1 1 1");
    fmpz_poly_set_coeff_si(f, 100, 1);
    fmpz_poly_set_coeff_si(f, 0, -1);
    fmpz_poly_mul(f, f, other);
    check_product(f, &p, 9);
}

static void check_same_field(const local_factor *factor, const fmpz_t p) {
    LOCAL(local_factors, again);
    LOCAL_DENSE(changed);
    random_dense(changed, factor->degree, 10);
    dense_shift(changed, changed, p, factor->least_digits);
    fmpz_poly_add(changed, changed, &factor->coefficients);
    factorise(&again, changed, p, 1);
    assert_int_equal(again.factors.count, 1);
    assert_int_equal(again.factors.items->e, factor->e);
    assert_int_equal(again.factors.items->f, factor->f);
    assert_int_equal(again.factors.items->disc, factor->disc);
}

TEST(the_unknown_digits_of_a_factor_change_nothing) {
    LOCAL_INT(p);
    LOCAL_DENSE(f);
    for (int round = 0; round < ROUNDS / 2; round++) {
        LOCAL(local_factors, set);
        small_prime(p);
        random_tower(f, p, 24);
        factorise(&set, f, p, 1);
        EACH (const local_factor, factor, set.factors)
            check_same_field(factor, p);
    }
}

static void residue_at_root(fq_t residue, om_leaf *leaf, const fmpz_poly_t a, slong value) {
    LOCAL_DENSE(remainder);
    fmpz_poly_rem(remainder, a, leaf_lift(leaf, value + 1));
    chain_residue(residue, leaf->at.chain, remainder, value);
}

/* The resultant of g and a is the norm of a(t), whose ord is f times the value. */
static void check_values(const local_factor *factor, const fmpz_t p) {
    enum { MOST = 400 };
    om_leaf *leaf = factor->leaf;
    LOCAL_DENSE(a);
    LOCAL_DENSE(b);
    LOCAL_DENSE(left);
    LOCAL_DENSE(right);
    LOCAL_INT(norm);
    random_dense(a, factor->degree + 3, 5);
    fmpz_poly_derivative(b, leaf_lift(leaf, MOST));
    slong a_value = leaf_value(leaf, a, MOST), b_value = leaf_value(leaf, b, MOST);
    if (a_value == MOST || b_value == MOST)
        return;
    fmpz_poly_resultant(norm, leaf_lift(leaf, a_value * factor->f + 1), a);
    assert_int_equal(int_valuation(norm, p), a_value * factor->f);
    residue_at_root(left, leaf, a, a_value);
    residue_at_root(right, leaf, b, b_value);
    fq_mul(left, left, right, chain_field(leaf->at.chain)->context);
    fmpz_poly_mul(a, a, b);
    residue_at_root(right, leaf, a, a_value + b_value);
    assert_true(left->length && fmpz_poly_equal(left, right));
}

TEST(values_are_ords_of_norms_and_residues_multiply) {
    LOCAL_INT(p);
    LOCAL_DENSE(f);
    for (int round = 0; round < ROUNDS / 3; round++) {
        LOCAL(local_factors, set);
        small_prime(p);
        random_tower(f, p, 18);
        factorise(&set, f, p, 1);
        EACH (const local_factor, factor, set.factors)
            check_values(factor, p);
    }
}
