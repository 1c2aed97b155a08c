/* Lifts isolated roots to many digits: one of each orbit under the roots of unity, on all cores. */
#include "solve/padic/roots.h"

#include <stdlib.h>

#include "arith/integer.h"
#include "arith/modulus.h"
#include "base/limits.h"
#include "base/parallel.h"
#include "base/progress.h"
#include "solve/padic/hensel.h"

/* Terms times roots times bits, below which starting a thread costs more than it saves. */
static const double WORK_FOR_THREADS = 200000;

typedef struct {
    padic_root *root;
    fmpz key; /* equal within an orbit */
} member;

/* Orbits are runs of `orbit` members, by ascending first digit. */
typedef struct {
    root_set *set;
    member *members;
    slong orbit;
    fmpz unity; /* of order `orbit`, to as many digits as any root */
} lifting;

static int compare_members(const void *left, const void *right) {
    const member *a = left, *b = right;
    if (a->root->valuation != b->root->valuation)
        return a->root->valuation < b->root->valuation ? -1 : 1;
    int order = fmpz_cmp(&a->key, &b->key);
    return order ? order : (a->root > b->root) - (a->root < b->root);
}

/* The size of the orbits, after sorting the members into them. Multiplying by a root of unity is an
 * isometry, so all of an orbit has the same level. */
static slong find_orbits(member *members, const root_set *set) {
    const fmpz *p = set->prime;
    LOCAL_INT(size);
    LOCAL_INT(unity_order);
    LOCAL(modulus, m);
    poly_stride(size, &set->core);
    roots_of_unity_in_qp(unity_order, p);
    fmpz_gcd(size, size, unity_order);
    if (fmpz_is_one(size) || set->undecided.count)
        return 1;
    for (slong i = 0; i < set->roots.count; i++) {
        const padic_root *root = members[i].root;
        /* Squaring moves each 2-adic digit up one place. */
        modulus_set(&m, p, root->level + fmpz_equal_ui(p, 2));
        modulus_power(&members[i].key, &root->start, size, &m);
        fmpz_add(&members[i].key, &members[i].key, &m.value);
    }
    qsort(members, (size_t)set->roots.count, sizeof *members, compare_members);
    return fmpz_get_si(size);
}

static padic_root *member_with_digit(const member *orbit, slong size, const fmpz_t unit,
                                     const fmpz_t p) {
    LOCAL_INT(wanted);
    LOCAL_INT(digit);
    fmpz_mod(wanted, unit, p);
    slong low = 0;
    for (slong high = size - 1; low < high;) {
        slong middle = (low + high) / 2;
        fmpz_mod(digit, &orbit[middle].root->start, p);
        if (fmpz_cmp(digit, wanted) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return orbit[low].root;
}

static void lift_orbit(void *context, slong index) {
    const lifting *job = context;
    const member *orbit = job->members + index * job->orbit;
    padic_root *root = orbit->root;
    fmpz_set(&root->unit, &root->start);
    hensel_lift(&root->unit, &job->set->sources.items[root->source], root->level, root->slope,
                root->digits);
    LOCAL(modulus, m);
    if (job->orbit > 1)
        modulus_set(&m, job->set->prime, root->digits);
    if (job->orbit == 2) {
        fmpz_sub(&orbit[1].root->unit, &m.value, &root->unit);
    } else if (job->orbit > 2) {
        LOCAL_INT(unity);
        LOCAL_INT(unit);
        fmpz_mod(unity, &job->unity, &m.value);
        fmpz_set(unit, &root->unit);
        for (slong i = 1; i < job->orbit; i++) {
            modulus_multiply(unit, unit, unity, &m);
            fmpz_set(&member_with_digit(orbit, job->orbit, unit, m.prime)->unit, unit);
        }
    }
    progress_advance(1);
}

bool roots_lift(root_set *set, slong digits, slong only, int threads, problem *why) {
    slong count = only ? only <= set->roots.count : set->roots.count, most_digits = 0;
    set->digits = digits;
    if (!count)
        return true;
    padic_root *first = set->roots.items + (only ? only - 1 : 0);
    double bits = 0;
    for (padic_root *root = first; root < first + count; root++) {
        root->digits = max_slong(digits, root->apart);
        most_digits = max_slong(most_digits, root->digits);
        bits += (double)root->digits * (double)fmpz_bits(set->prime);
    }
    if (bits > LIMIT_ANSWER_BITS)
        return FAIL(why, "%ld roots to this precision are past the limit of %ld MB for an answer",
                    count, LIMIT_ANSWER_BITS >> 23);

    lifting job = {.set = set, .members = allocate(count, sizeof(member)), .orbit = 1};
    for (slong i = 0; i < count; i++)
        job.members[i].root = first + i;
    if (count > 1 && bits > (double)count * FLINT_BITS)
        job.orbit = find_orbits(job.members, set);
    if (job.orbit > 2)
        hensel_root_of_unity(&job.unity, job.orbit, set->prime, most_digits);
    for (slong i = 0; i < count; i += job.orbit) {
        const padic_root *root = job.members[i].root;
        if (root->digits > root->level)
            scaled_prepare(&set->sources.items[root->source], root->slope + root->digits);
    }
    progress_begin("lifting the roots", count / job.orbit);
    parallel_for(count / job.orbit, bits * (double)set->core.count > WORK_FOR_THREADS ? threads : 1,
                 lift_orbit, &job);
    for (slong i = 0; i < count; i++)
        fmpz_clear(&job.members[i].key);
    free(job.members);
    fmpz_clear(&job.unity);
    return true;
}
