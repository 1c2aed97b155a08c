/* unit-tests [WORD]... runs the tests that have one of the words in their name, which is of the
 * form solve/padic/roots:a_lifted_root_is_a_root; with no word, all of them. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "unit.h"

typedef struct {
    text name;
    void (*body)(void);
} unit_test;

static VECTOR(unit_test) registered;
static uint64_t random_state;

static uint64_t next_word(void) {
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return random_state >> 32;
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

void unit_register(const char *file, const char *name, void (*body)(void)) {
    const char *module = strstr(file, "tests/unit/") + strlen("tests/unit/");
    unit_test *test = PUSH(registered);
    text_format(&test->name, "%.*s:%s", (int)strcspn(module, "."), module, name);
    test->body = body;
}

static void run_seeded(void **state) {
    random_state = 1;
    ((const unit_test *)*state)->body();
}

static bool is_wanted(const unit_test *test, char **words) {
    bool wanted = !*words;
    for (; *words; words++)
        wanted = wanted || strstr(test->name.bytes, *words);
    return wanted;
}

int main(int count, char **arguments) {
    (void)count;
    VECTOR(struct CMUnitTest) chosen = {0};
    EACH (unit_test, test, registered)
        if (is_wanted(test, arguments + 1))
            *PUSH(chosen) = (struct CMUnitTest){
                .name = test->name.bytes, .test_func = run_seeded, .initial_state = test};
    int failures = _cmocka_run_group_tests("unit", chosen.items, (size_t)chosen.count, NULL, NULL);
    free(chosen.items);
    flint_cleanup();
    return failures || !chosen.count;
}
