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
        session_bind(copy, b->name, strlen(b->name), b->held)->letter = b->letter;
        LAST(copy->names)->stamp = b->stamp;
    }
    copy->clock = original->clock;
    copy->locals = original->locals;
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

static const binding *find_binding(const session *s, const char *name, size_t length) {
    slong index =
        s->slot_count ? *find_slot(s, length == 1 && *name == '%' ? "_" : name, length) : 0;
    return index ? &s->names.items[index - 1] : NULL;
}

value *session_local(const session *s, const char *name, size_t length) {
    for (const local_name *local = s->locals; local; local = local->outer)
        if (local->held && local->length == length && memcmp(local->name, name, length) == 0)
            return local->held;
    return NULL;
}

value *session_lookup(const session *s, const char *name, size_t length) {
    value *local = session_local(s, name, length);
    const binding *b = local ? NULL : find_binding(s, name, length);
    return b ? b->held : local;
}

char session_letter(const session *s, const char *name, size_t length) {
    const binding *b = find_binding(s, name, length);
    return (char)(b && b->letter ? b->letter : 'x');
}

binding *session_bind(session *s, const char *name, size_t length, value *v) {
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
    return b;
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

/* Adds to the refusal what someone who gave this p may have meant. */
static bool advise_on_composite(const fmpz_t n, problem *why) {
    if (fmpz_cmp_ui(n, 4) < 0 || fmpz_bits(n) > 128)
        return false;
    LOCAL(text, advice);
    LOCAL(text, whole);
    LOCAL_INT(base);
    LOCAL_INT(root);
    problem ignored;
    text_add_int(&whole, n);
    text_format(&advice, "%s; for congruences give mod=%s", why->message, whole.bytes);
    slong power = 1;
    fmpz_set(base, n);
    for (int more; (more = fmpz_is_perfect_power(root, base)); power *= more)
        fmpz_swap(base, root);
    if (power == 1 || !check_prime(base, &ignored))
        return FAIL(why, "%s, and for the digits of a fraction type expand 1/3, base=%s",
                    advice.bytes, whole.bytes);
    text_add(&advice, "; for an extension of Q_p give p=");
    text_add_int(&advice, base);
    return FAIL(why, "%s and over=T, with T irreducible of degree %ld", advice.bytes, power);
}

bool settings_set_field(settings *target, session *s, const value *v, problem *why) {
    const fmpz *n = value_int(v);
    if (v->kind == VALUE_INFINITY) {
        target->field = FIELD_REAL;
        return true;
    }
    if (v->kind == VALUE_LIST)
        return FAIL(why, "p is one prime; to try several, give them to a command, as in: count x^2 "
                         "+ 1, p=2..100");
    if (!n)
        return FAIL(why, "p must be a prime, or inf for the reals%s",
                    v->kind == VALUE_POLYNOMIAL
                        ? "; for an extension add over=, as in p=3, over=t^2 + 1"
                        : "");
    if (!session_check_prime(s, n, why))
        return advise_on_composite(n, why);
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
