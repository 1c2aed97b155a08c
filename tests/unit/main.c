#include "unit.h"

static uint64_t next_word(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1442695040888963407U;
    return state >> 32;
}

slong random_below(slong bound) {
    return (slong)(next_word() % (uint64_t)bound);
}

void random_int(fmpz_t n, slong bits) {
    fmpz_zero(n);
    for (slong left = 1 + random_below(bits); left > 0; left--) {
        fmpz_mul_2exp(n, n, 1);
        fmpz_add_si(n, n, random_below(2));
    }
    fmpz_mul_si(n, n, 2 * random_below(2) - 1);
}

void random_nonzero_rat(fmpq_t q) {
    fmpq_set_si(q, (1 + random_below(100000)) * (2 * random_below(2) - 1),
                (ulong)(1 + random_below(100)));
}

void random_prime(fmpz_t p) {
    static const char *const PRIMES[] = {"2",   "3",          "5",
                                         "101", "2147483647", "618970019642690137449562111"};
    fmpz_set_str(p, PRIMES[random_below(COUNT_OF(PRIMES))], 10);
}

void random_poly(poly *f, slong most_terms, slong exponent_bits) {
    LOCAL_INT(coefficient);
    LOCAL_INT(exponent);
    poly_clear(f);
    for (slong left = 1 + random_below(most_terms); left > 0 || !f->count; left--) {
        random_int(coefficient, 80);
        random_int(exponent, exponent_bits);
        fmpz_abs(exponent, exponent);
        poly_push_int(f, coefficient, exponent);
        poly_normalise(f);
    }
}

int main(void) {
    int failures = test_text();
    failures += test_poly();
    failures += test_qp();
    failures += test_fast_paths();
    flint_cleanup();
    return failures != 0;
}
