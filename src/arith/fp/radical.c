/* n-th roots in F_p. The group splits into a part whose order has only primes of n, where a
 * discrete logarithm is cheap, and a part where n is invertible. p - 1 is never factored. */
#include "arith/fp/radical.h"

#include <flint/ulong_extras.h>

static void multiply(fmpz_t product, const fmpz_t a, const fmpz_t b, const fmpz_t p) {
    fmpz_mul(product, a, b);
    fmpz_mod(product, product, p);
}

/* A generator of the subgroup of the given order, whose primes are those of `primes`. */
static void find_generator(fmpz_t generator, const fmpz_t order, const n_factor_t *primes,
                           const fmpz_t p) {
    LOCAL_INT(cofactor);
    LOCAL_INT(power);
    fmpz_sub_ui(cofactor, p, 1);
    fmpz_divexact(cofactor, cofactor, order);
    bool generates = false;
    for (ulong trial = 2; !generates; trial++) {
        fmpz_set_ui(generator, trial);
        fmpz_mod(generator, generator, p);
        fmpz_powm(generator, generator, cofactor, p);
        generates = !fmpz_is_zero(generator);
        for (int i = 0; generates && i < primes->num; i++) {
            fmpz_divexact_ui(power, order, primes->p[i]);
            fmpz_powm(power, generator, power, p);
            generates = !fmpz_is_one(power);
        }
    }
}

void fp_root_of_unity(fmpz_t root, ulong n, const fmpz_t p) {
    if (n == 2) {
        fmpz_sub_ui(root, p, 1);
        return;
    }
    LOCAL_INT(order);
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, n, 1);
    fmpz_set_ui(order, n);
    find_generator(root, order, &primes, p);
}

static void product_of(fmpz_t product, const fmpz *factors, slong count) {
    fmpz_one(product);
    for (slong i = 0; i < count; i++)
        fmpz_mul(product, product, factors + i);
}

/* Pohlig-Hellman by halves. The order of `base` is the product of the `count` >= 1 primes. */
static void discrete_log(fmpz_t log, const fmpz_t value, const fmpz_t base, const fmpz *primes,
                         slong count, const fmpz_t p) {
    LOCAL_INT(part);
    LOCAL_INT(part_base);
    fmpz_zero(log);
    if (count == 1 || fmpz_is_one(value)) {
        for (fmpz_one(part); !fmpz_equal(part, value); fmpz_add_ui(log, log, 1))
            multiply(part, part, base, p);
        return;
    }
    slong half = count / 2;
    LOCAL_INT(low_order);
    LOCAL_INT(high_order);
    LOCAL_INT(high_log);
    product_of(low_order, primes, half);
    product_of(high_order, primes + half, count - half);
    fmpz_powm(part, value, high_order, p);
    fmpz_powm(part_base, base, high_order, p);
    discrete_log(log, part, part_base, primes, half, p);
    fmpz_invmod(part, base, p);
    fmpz_powm(part, part, log, p);
    multiply(part, part, value, p);
    fmpz_powm(part_base, base, low_order, p);
    discrete_log(high_log, part, part_base, primes + half, count - half, p);
    fmpz_addmul(log, high_log, low_order);
}

/* V_n = a^n + a^-n, from V_1 = `trace`. Each trailing zero of n > 0 costs one product, and each
 * other bit two. */
static void lucas_value(fmpz_t v, const fmpz_t trace, const fmpz_t n, const fmpz_t p) {
    LOCAL_INT(next);
    slong zeros = (slong)fmpz_val2(n);
    fmpz_set_ui(v, 2);
    fmpz_set(next, trace);
    for (slong bit = (slong)fmpz_bits(n) - 1; bit >= 0; bit--) {
        bool set = fmpz_tstbit(n, (ulong)bit);
        fmpz *doubled = set ? next : v, *mixed = set ? v : next;
        if (bit >= zeros) {
            multiply(mixed, v, next, p);
            fmpz_sub(mixed, mixed, trace);
        }
        multiply(doubled, doubled, doubled, p);
        fmpz_sub_ui(doubled, doubled, 2);
    }
}

/* Mueller's method, for p = 1 mod 4. Let b + 1/b = t sqrt(square), with t such that b is not in
 * F_p. Then b^((p + 1)/2) is 1 or -1, so b^((p - 1)/2) has the trace of b, up to sign. */
static void root_by_lucas(fmpz_t root, const fmpz_t square, const fmpz_t p) {
    LOCAL_INT(t);
    LOCAL_INT(trace);
    LOCAL_INT(quarter);
    do {
        fmpz_add_ui(t, t, 1);
        fmpz_mul(trace, t, t);
        fmpz_mul(trace, trace, square);
        fmpz_sub_ui(trace, trace, 4);
        fmpz_mod(trace, trace, p);
    } while (fmpz_jacobi(trace, p) != -1);
    fmpz_add_ui(trace, trace, 2);
    fmpz_fdiv_q_2exp(quarter, p, 2);
    lucas_value(root, trace, quarter, p);
    fmpz_invmod(t, t, p);
    multiply(root, root, t, p);
}

void fp_square_root(fmpz_t root, const fmpz_t square, const fmpz_t p) {
    LOCAL_INT(power);
    if (fmpz_is_zero(square)) {
        fmpz_zero(root);
    } else if (fmpz_abs_fits_ui(p)) {
        fmpz_set_ui(root, n_sqrtmod(fmpz_get_ui(square), fmpz_get_ui(p)));
    } else if (fmpz_tstbit(p, 1)) {
        fmpz_cdiv_q_2exp(power, p, 2);
        fmpz_powm(root, square, power, p);
    } else {
        root_by_lucas(root, square, p);
    }
}

/* n > 1. */
static void roots_by_logarithm(int_list *values, ulong n, const fmpz_t p) {
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, n, 1);
    LOCAL(int_list, smooth_primes);
    LOCAL_INT(smooth);
    LOCAL_INT(rough);
    fmpz_sub_ui(rough, p, 1);
    for (int i = 0; i < primes.num; i++) {
        for (; fmpz_fdiv_ui(rough, primes.p[i]) == 0; fmpz_divexact_ui(rough, rough, primes.p[i]))
            fmpz_set_ui(PUSH(smooth_primes), primes.p[i]);
    }
    product_of(smooth, smooth_primes.items, smooth_primes.count);

    LOCAL_INT(generator);
    LOCAL_INT(undo);
    LOCAL_INT(root);
    LOCAL_INT(error);
    LOCAL_INT(log);
    fmpz_set_ui(undo, n);
    if (!fmpz_is_one(rough))
        fmpz_invmod(undo, undo, rough);
    EACH (fmpz, value, *values) {
        /* value^undo is a root up to an n-th power in the smooth part. */
        fmpz_powm(root, value, undo, p);
        fmpz_powm_ui(error, root, n, p);
        if (!fmpz_equal(error, value)) {
            if (fmpz_is_zero(generator))
                find_generator(generator, smooth, &primes, p);
            fmpz_invmod(error, error, p);
            multiply(error, error, value, p);
            discrete_log(log, error, generator, smooth_primes.items, smooth_primes.count, p);
            fmpz_divexact_ui(log, log, n);
            fmpz_powm(error, generator, log, p);
            multiply(root, root, error, p);
        }
        fmpz_swap(value, root);
    }
}

/* With 2^e in p - 1, a logarithm costs about 2 e log e products, and each square root 2 log p. */
static bool prefers_square_roots(ulong n, const fmpz_t p) {
    LOCAL_INT(units);
    fmpz_sub_ui(units, p, 1);
    ulong e = fmpz_val2(units), halvings = (ulong)__builtin_ctzl(n);
    return n == 2 || e * FLINT_BIT_COUNT(e) > halvings * fmpz_bits(p);
}

void fp_take_one_root(int_list *values, ulong n, const fmpz_t p) {
    /* -1 is an (n/2)-th power, so either square root will do. */
    for (; n % 2 == 0 && prefers_square_roots(n, p); n /= 2)
        EACH (fmpz, value, *values)
            fp_square_root(value, value, p);
    if (n > 1)
        roots_by_logarithm(values, n, p);
}

void fp_take_roots(int_list *values, ulong n, const fmpz_t p) {
    if (n == 1)
        return;
    LOCAL(int_list, roots);
    LOCAL_INT(unity);
    fp_root_of_unity(unity, n, p);
    fp_take_one_root(values, n, p);
    EACH (fmpz, root, *values) {
        for (ulong i = 0; i < n; i++) {
            int_list_push(&roots, root);
            multiply(root, root, unity, p);
        }
    }
    SWAP(int_list, *values, roots);
}
