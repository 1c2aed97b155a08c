#include "lang/transfer.h"

#include <stdlib.h>
#include <string.h>

#include "lang/list.h"

/* The subject is sent as this, as the number of a name that holds it, or as 0 and its value. */
enum { NO_SUBJECT = -1 };

static void send_word(FILE *stream, slong word) {
    (void)fwrite(&word, sizeof word, 1, stream);
}

static void send_int(FILE *stream, const fmpz_t n) {
    send_word(stream, COEFF_IS_MPZ(*n) ? WORD_MAX : *n);
    if (COEFF_IS_MPZ(*n))
        fmpz_out_raw(stream, n);
}

static void send_poly(FILE *stream, const poly *f) {
    send_word(stream, f->count);
    EACH (const term, t, *f) {
        send_int(stream, &t->exponent);
        send_int(stream, fmpq_numref(&t->coefficient));
        send_int(stream, fmpq_denref(&t->coefficient));
    }
}

static void send_inexact(FILE *stream, const inexact_poly *f) {
    send_int(stream, &f->prime);
    send_poly(stream, &f->known);
    send_word(stream, f->errors.count);
    EACH (const error_term, e, f->errors) {
        send_int(stream, &e->exponent);
        send_word(stream, e->precision);
    }
}

static void send_value(FILE *stream, const value *v) {
    send_word(stream, v->kind);
    if (v->kind == VALUE_INEXACT)
        send_inexact(stream, &v->inexact);
    if (v->kind == VALUE_LIST) {
        send_int(stream, &v->list.first);
        send_word(stream, v->list.run);
        send_word(stream, v->list.items.count);
        EACH (value *, item, v->list.items)
            send_value(stream, *item);
    }
    send_poly(stream, &v->terms);
    send_int(stream, &v->padic.prime);
    send_int(stream, &v->padic.unit);
    send_int(stream, &v->padic.valuation);
    send_word(stream, v->padic.digits);
    send_word(stream, v->factors.count);
    EACH (const value_factor, factor, v->factors) {
        send_word(stream, factor->power);
        send_value(stream, factor->base);
    }
}

void transfer_send(FILE *stream, const session *s, slong since) {
    slong subject = s->subject ? 0 : NO_SUBJECT;
    EACH (const binding, b, s->names) {
        subject = !subject && b->held == s->subject ? b - s->names.items + 1 : subject;
        if (b->stamp <= since)
            continue;
        send_word(stream, (slong)strlen(b->name));
        (void)fputs(b->name, stream);
        send_value(stream, b->held);
        send_word(stream, b->letter);
    }
    send_word(stream, 0);
    send_word(stream, subject);
    if (s->subject && !subject)
        send_value(stream, s->subject);
    (void)fwrite(&s->settings, offsetof(settings, prime), 1, stream);
    send_int(stream, &s->settings.prime);
    send_int(stream, &s->tested_prime);
}

/* After the stream ends early, these read zeros. */
static slong receive_word(FILE *stream) {
    slong word;
    return fread(&word, sizeof word, 1, stream) ? word : 0;
}

static void receive_int(fmpz_t n, FILE *stream) {
    slong word = receive_word(stream);
    if (word != WORD_MAX)
        fmpz_set_si(n, word);
    else if (!fmpz_inp_raw(n, stream))
        fmpz_zero(n);
}

static void receive_poly(poly *f, FILE *stream) {
    for (slong left = receive_word(stream); left && !feof(stream); left--) {
        term *t = PUSH(*f);
        receive_int(&t->exponent, stream);
        receive_int(fmpq_numref(&t->coefficient), stream);
        receive_int(fmpq_denref(&t->coefficient), stream);
    }
}

static void receive_inexact(inexact_poly *f, FILE *stream) {
    receive_int(&f->prime, stream);
    receive_poly(&f->known, stream);
    for (slong left = receive_word(stream); left && !feof(stream); left--) {
        error_term *e = PUSH(f->errors);
        receive_int(&e->exponent, stream);
        e->precision = receive_word(stream);
    }
}

static value *receive_value(FILE *stream) {
    value *v = value_new((value_kind)receive_word(stream));
    if (v->kind == VALUE_INEXACT)
        receive_inexact(&v->inexact, stream);
    if (v->kind == VALUE_LIST) {
        receive_int(&v->list.first, stream);
        v->list.run = receive_word(stream);
        for (slong left = receive_word(stream); left && !feof(stream); left--)
            list_append(v, receive_value(stream));
    }
    receive_poly(&v->terms, stream);
    receive_int(&v->padic.prime, stream);
    receive_int(&v->padic.unit, stream);
    receive_int(&v->padic.valuation, stream);
    v->padic.digits = receive_word(stream);
    for (slong left = receive_word(stream); left && !feof(stream); left--) {
        value_factor *factor = PUSH(v->factors);
        factor->power = receive_word(stream);
        factor->base = receive_value(stream);
    }
    return v;
}

bool transfer_receive(session *s, FILE *stream) {
    LOCAL(session, changed);
    for (size_t length; (length = (size_t)receive_word(stream));) {
        char *name = allocate((slong)length + 1, 1);
        length = fread(name, 1, length, stream);
        HELD(v) = receive_value(stream);
        session_bind(&changed, name, length, v)->letter = (char)receive_word(stream);
        free(name);
    }
    slong subject = receive_word(stream);
    changed.subject = subject ? NULL : receive_value(stream);
    bool whole = fread(&changed.settings, offsetof(settings, prime), 1, stream);
    receive_int(&changed.settings.prime, stream);
    receive_int(&changed.tested_prime, stream);
    if (!whole || feof(stream) || ferror(stream))
        return false;
    EACH (const binding, b, changed.names)
        session_bind(s, b->name, strlen(b->name), b->held)->letter = b->letter;
    session_set_subject(s, subject > 0 ? s->names.items[subject - 1].held : changed.subject);
    settings_set(&s->settings, &changed.settings);
    fmpz_swap(&s->tested_prime, &changed.tested_prime);
    return true;
}
