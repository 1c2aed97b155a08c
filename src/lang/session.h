/* All that a user has built up: settings and names. */
#ifndef NODAL_LANG_SESSION_H
#define NODAL_LANG_SESSION_H

#include "draw/page.h"
#include "lang/value.h"

typedef enum { FIELD_NONE, FIELD_PADIC, FIELD_REAL } field_kind;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } color_mode;

enum { DEFAULT_PRECISION = 10 };

typedef struct {
    field_kind field;
    slong precision;
    slong depth; /* 0 for the default */
    number_format format;
    bool unicode;
    color_mode color;
    slong width; /* 0 for that of the terminal */
    bool timer;
    fmpz prime;
} settings;

void settings_set(settings *copy, const settings *original);
void settings_clear(settings *s);
/* The prime, or NULL. */
const fmpz *settings_prime(const settings *s);

typedef struct {
    char *name;
    value *held;
    slong stamp; /* the session's clock when it was set */
    char letter; /* what the variable was called there, or 0 */
} binding;

/* The name of a running loop or sum. It hides any other of that spelling. */
typedef struct local_name {
    const char *name;
    size_t length;
    value *held;
    double rounds; /* of this and the outer ones together */
    int depth;
    const struct local_name *outer;
} local_name;

typedef struct {
    settings settings;
    VECTOR(binding) names; /* in the order of their first use; `_` is one of them */
    slong *slots;          /* a hash table of indices into names, each plus one */
    slong slot_count, clock;
    value *subject; /* the polynomial that a command takes when it is given none */
    fmpz tested_prime;
    const local_name *locals; /* the innermost */
} session;

void session_clear(session *s);
void session_copy(session *copy, const session *original);
/* NULL if the name is not set. The reference stays with the session. % is _. */
value *session_lookup(const session *s, const char *name, size_t length);
/* The value of a running name, or NULL. */
value *session_local(const session *s, const char *name, size_t length);
/* What the variable was called when the name was set. */
char session_letter(const session *s, const char *name, size_t length);
/* The result is valid until the next name is set. */
binding *session_bind(session *s, const char *name, size_t length, value *v);
void session_set_subject(session *s, value *v);
/* As check_prime, but remembers the last prime tested. */
bool session_check_prime(session *s, const fmpz_t n, problem *why);

/* Checks the value, and sets it. */
bool settings_set_field(settings *target, session *s, const value *v, problem *why);
/* `what` names the integer in the message. */
bool value_to_bounded(slong *out, const value *v, const char *what, slong least, slong most,
                      problem *why);
/* Fails with advice unless a field is set. */
bool settings_check_field(const settings *s, problem *why);
/* Also fails if `precision` is past the limit for that field. */
bool settings_check_digits(const settings *s, problem *why);

#endif
