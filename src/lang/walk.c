#include "lang/walk.h"

#include <flint/ulong_extras.h>

#include "base/limits.h"
#include "lang/functions.h"
#include "lang/list.h"

/* The sieve needs every prime up to the square root. */
enum { MOST_SIEVED_BITS = 40, LEAST_SIEVED = 1000 };

static bool walk_sieved(slong first, slong last, item_visitor *visit, void *context) {
    n_primes_t sieve;
    n_primes_init(sieve);
    n_primes_jump_after(sieve, (ulong)max_slong(first - 1, 1));
    bool going = true;
    for (slong p; going && (p = (slong)n_primes_next(sieve)) <= last;) {
        HELD(item) = value_from_slong(p);
        going = visit(context, item);
    }
    n_primes_clear(sieve);
    return going;
}

static bool walk_primes(const value *range, item_visitor *visit, void *context) {
    LOCAL_INT(last);
    LOCAL_INT(n);
    fmpz_add_si(last, &range->list.first, range->list.run - 1);
    fmpz_set(n, &range->list.first);
    if (range->list.run >= LEAST_SIEVED && fmpz_bits(last) <= MOST_SIEVED_BITS)
        return walk_sieved(fmpz_get_si(n), fmpz_get_si(last), visit, context);
    for (; fmpz_cmp(n, last) <= 0; fmpz_add_ui(n, n, 1)) {
        /* One that is too large is handed on, to be refused. */
        if (fmpz_cmp_ui(n, 2) < 0 || (fmpz_bits(n) <= LIMIT_PRIME_BITS && !fmpz_is_probabprime(n)))
            continue;
        HELD(item) = value_from_int(n);
        if (!visit(context, item))
            return false;
    }
    return true;
}

bool walk_list(const value *list, bool primes, item_visitor *visit, void *context) {
    if (primes && list->list.run)
        return walk_primes(list, visit, context);
    for (slong i = 0; i < list_length(list); i++) {
        HELD(item) = list_item(list, i);
        if (!visit(context, item))
            return false;
    }
    return true;
}

typedef struct {
    const scope *in;
    local_name local;
    bool is_p, is_prec;
    settings *target;
    round_runner *run;
    void *context;
} rounds;

static bool run_round(void *context, value *item) {
    rounds *r = context;
    if (r->is_p && !settings_set_field(r->target, r->in->session, item, r->in->why))
        return false;
    if (r->is_prec &&
        !value_to_bounded(&r->target->precision, item, "prec", 1, LIMIT_PRECISION, r->in->why))
        return false;
    r->local.held = r->is_p || r->is_prec ? NULL : item;
    return r->run(r->context);
}

bool walk_rounds(const scope *in, span name, const value *list, settings *target, round_runner *run,
                 void *context) {
    const local_name *outer = in->session->locals;
    const char *word = in->statement->source + name.start;
    size_t length = (size_t)(name.end - name.start);
    rounds r = {.in = in,
                .local = {word, length, NULL,
                          (outer ? outer->rounds : 1) * (double)list_length(list),
                          outer ? outer->depth + 1 : 1, outer},
                .is_p = length == 1 && *word == 'p',
                .is_prec = same_word(word, length, "prec"),
                .target = target,
                .run = run,
                .context = context};
    if (is_reserved(word, length) && !is_variable(word, length) && !r.is_p && !r.is_prec)
        return FAIL_AT(in->why, name,
                       "'%.*s' has a meaning of its own; choose another name, such as n",
                       SPAN_TEXT(in->statement, name));
    if (r.local.rounds > LIMIT_ROUNDS)
        return FAIL(in->why, "this would pass the limit of %ld rounds", LIMIT_ROUNDS);
    if (r.local.depth > LIMIT_LOOP_DEPTH)
        return FAIL(in->why, "loops and sums are nested past the limit of %d", LIMIT_LOOP_DEPTH);
    in->session->locals = &r.local;
    bool done = walk_list(list, r.is_p, run_round, &r);
    in->session->locals = outer;
    return done;
}
