#include "lang/session.h"

#include <stdlib.h>
#include <string.h>

#include "arith/integer.h"
#include "arith/prime.h"
#include "base/limits.h"

void settings_set(settings *copy, const settings *original) {
    fmpz own_prime = copy->prime;
    *copy = *original;
    copy->prime = own_prime;
    fmpz_set(&copy->prime, &original->prime);
}

void settings_clear(settings *s) {
    fmpz_zero(&s->prime);
}

const fmpz *settings_prime(const settings *s) {
    return s->field == FIELD_PADIC ? &s->prime : NULL;
}

void session_clear(session *s) {
    EACH (binding, b, s->names) {
        free(b->name);
        value_drop(&b->held);
    }
    free(s->names.items);
    free(s->slots);
    value_drop(&s->subject);
    settings_clear(&s->settings);
    fmpz_clear(&s->tested_prime);
    *s = (session){0};
}

void session_copy(session *copy, const session *original) {
    settings_set(&copy->settings, &original->settings);
    EACH (const binding, b, original->names) {
        session_bind(copy, b->name, strlen(b->name), b->held);
        LAST(copy->names)->stamp = b->stamp;
    }
    copy->clock = original->clock;
    copy->subject = value_keep(original->subject);
}

static slong *find_slot(const session *s, const char *name, size_t length) {
    uint64_t hash = 14695981039346656037U; /* FNV-1a */
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)name[i]) * 1099511628211U;
    for (;; hash++) {
        slong *slot = &s->slots[hash & (uint64_t)(s->slot_count - 1)];
        const char *held = *slot ? s->names.items[*slot - 1].name : NULL;
        if (!held || (strncmp(held, name, length) == 0 && !held[length]))
            return slot;
    }
}

value *session_lookup(const session *s, const char *name, size_t length) {
    slong index = s->slot_count ? *find_slot(s, name, length) : 0;
    return index ? s->names.items[index - 1].held : NULL;
}

void session_bind(session *s, const char *name, size_t length, value *v) {
    if (2 * s->names.count >= s->slot_count) {
        free(s->slots);
        s->slot_count = s->slot_count ? 2 * s->slot_count : 16;
        s->slots = allocate(s->slot_count, sizeof *s->slots);
        EACH (const binding, b, s->names)
            *find_slot(s, b->name, strlen(b->name)) = b - s->names.items + 1;
    }
    slong *slot = find_slot(s, name, length);
    if (!*slot) {
        binding *added = PUSH(s->names);
        added->name = copy_string(name, length);
        *slot = s->names.count;
    }
    binding *b = &s->names.items[*slot - 1];
    HELD(old) = b->held;
    b->held = value_keep(v);
    b->stamp = ++s->clock;
}

void session_set_subject(session *s, value *v) {
    HELD(old) = s->subject;
    s->subject = value_keep(v);
}

bool session_check_prime(session *s, const fmpz_t n, problem *why) {
    if (!fmpz_is_zero(n) && (fmpz_equal(n, &s->tested_prime) || fmpz_equal(n, &s->settings.prime)))
        return true;
    if (!check_prime(n, why))
        return false;
    fmpz_set(&s->tested_prime, n);
    return true;
}

bool settings_set_field(settings *target, session *s, const value *v, problem *why) {
    const fmpz *n = value_int(v);
    if (v->kind == VALUE_INFINITY) {
        target->field = FIELD_REAL;
        return true;
    }
    if (!n)
        return FAIL(why, "p must be a prime, or inf for the reals");
    if (!session_check_prime(s, n, why))
        return false;
    target->field = FIELD_PADIC;
    fmpz_set(&target->prime, n);
    return true;
}

bool value_to_bounded(slong *out, const value *v, const char *what, slong least, slong most,
                      problem *why) {
    const fmpz *n = value_int(v);
    if (!n || fmpz_cmp_si(n, least) < 0)
        return FAIL(why, "%s must be a whole number, at least %ld", what, least);
    if (fmpz_cmp_si(n, most) > 0)
        return FAIL(why, "%s is past the limit of %ld", what, most);
    *out = fmpz_get_si(n);
    return true;
}

bool settings_check_field(const settings *s, problem *why) {
    return s->field != FIELD_NONE ||
           FAIL(why, "no field is set; first type p = 3 (any prime, or inf for the reals)");
}

bool settings_check_digits(const settings *s, problem *why) {
    if (!settings_check_field(s, why))
        return false;
    if (s->field == FIELD_PADIC)
        return check_digits(&s->prime, (double)s->precision, why);
    return s->precision <= LIMIT_REAL_PRECISION ||
           FAIL(why, "prec is past the limit of %ld digits for the reals", LIMIT_REAL_PRECISION);
}
