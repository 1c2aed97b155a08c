#include "commands/dispatch/setting.h"

#include <string.h>

#include "base/limits.h"

typedef enum {
    SET_P,
    SET_PREC,
    SET_FORMAT,
    SET_STYLE,
    SET_COLOR,
    SET_WIDTH,
    SET_DEPTH,
    SET_TIMER,
    SET_SUBJECT
} setting;

/* Words are in the order of the enumerations that they stand for. */
const setting_entry SETTINGS[] = {
    [SET_P] = {"p", "the field", "a prime, inf", {"none"}},
    [SET_PREC] = {"prec", "significant digits", "a whole number", {0}},
    [SET_FORMAT] = {"format", "p-adic notation", NULL, {"series", "digits", "integer"}},
    [SET_STYLE] = {"style", "characters for pictures", NULL, {"ascii", "unicode"}},
    [SET_COLOR] = {"color", "emphasis", NULL, {"auto", "always", "never"}},
    [SET_WIDTH] = {"width", "where lines break", "a number of columns", {"auto", "none"}},
    [SET_DEPTH] = {"depth",
                   "how far an undecided cluster is followed",
                   "a number of digits",
                   {"auto"}},
    [SET_TIMER] = {"timer", "each statement's time, on stderr", NULL, {"off", "on"}},
    [SET_SUBJECT] = {"subject", "what a command takes when given no f", "a polynomial", {"none"}},
    {0},
};

const setting_entry *find_setting(const char *name, size_t length) {
    if (same_word(name, length, "colour"))
        return &SETTINGS[SET_COLOR];
    for (const setting_entry *entry = SETTINGS; entry->name; entry++)
        if (same_word(name, length, entry->name))
            return entry;
    return NULL;
}

static void set_to_word(settings *target, session *s, setting which, int word) {
    switch (which) {
    case SET_P:
        target->field = FIELD_NONE;
        break;
    case SET_FORMAT:
        target->format = (number_format)word;
        break;
    case SET_STYLE:
        target->unicode = word;
        break;
    case SET_COLOR:
        target->color = (color_mode)word;
        break;
    case SET_TIMER:
        target->timer = word;
        break;
    case SET_WIDTH:
        target->width = word ? UNLIMITED_WIDTH : 0;
        break;
    case SET_DEPTH:
        target->depth = 0;
        break;
    default:
        session_set_subject(s, NULL);
    }
}

static bool set_to_value(settings *target, session *s, setting which, value *v, problem *why) {
    switch (which) {
    case SET_P:
        return settings_set_field(target, s, v, why);
    case SET_PREC:
        return value_to_bounded(&target->precision, v, "prec", 1, LIMIT_PRECISION, why);
    case SET_WIDTH:
        return value_to_bounded(&target->width, v, "width", NARROWEST, LIMIT_WIDTH, why);
    case SET_DEPTH:
        return value_to_bounded(&target->depth, v, "depth", 1, LIMIT_PRECISION, why);
    default:
        if (!value_is_exact(v) && v->kind != VALUE_INEXACT)
            return FAIL(why, "the subject must be a polynomial");
        session_set_subject(s, v);
        return true;
    }
}

bool change_setting(settings *target, const scope *in, const char *name, syntax_index given) {
    const setting_entry *entry = find_setting(name, strlen(name));
    setting which = (setting)(entry - SETTINGS);
    span place = syntax_at(in->statement, given)->where;
    LOCAL(text, word);
    if (entry->words[0] && place.end - place.start < (int32_t)sizeof "\"unicode\"" &&
        !pinned_value(in, given))
        string_contents(&word, in->statement, place);
    int count = 0;
    for (; entry->words[count]; count++) {
        if (same_word(text_string(&word), word.length, entry->words[count])) {
            set_to_word(target, in->session, which, count);
            return true;
        }
    }
    if (!entry->expression)
        return FAIL_AT(in->why, place, "%s must be %s%s%s or %s", entry->name, entry->words[0],
                       count > 2 ? ", " : "", count > 2 ? entry->words[1] : "",
                       entry->words[count - 1]);
    HELD(v) = evaluate(in, given);
    return v && (set_to_value(target, in->session, which, v, in->why) || BLAME(in->why, place));
}

const char *setting_word(const session *s, const setting_entry *entry) {
    const settings *now = &s->settings;
    switch ((setting)(entry - SETTINGS)) {
    case SET_P:
        return now->field == FIELD_NONE ? entry->words[0] : NULL;
    case SET_FORMAT:
        return entry->words[now->format];
    case SET_STYLE:
        return entry->words[now->unicode];
    case SET_COLOR:
        return entry->words[now->color];
    case SET_TIMER:
        return entry->words[now->timer];
    case SET_WIDTH:
        return now->width && now->width != UNLIMITED_WIDTH ? NULL : entry->words[now->width != 0];
    case SET_DEPTH:
        return now->depth ? NULL : entry->words[0];
    case SET_SUBJECT:
        return s->subject ? NULL : entry->words[0];
    default:
        return NULL;
    }
}

value *setting_value(const session *s, const setting_entry *entry) {
    const settings *now = &s->settings;
    setting which = (setting)(entry - SETTINGS);
    if (which == SET_P)
        return now->field == FIELD_REAL ? value_new(VALUE_INFINITY) : value_from_int(&now->prime);
    const fmpz number = which == SET_PREC    ? now->precision
                        : which == SET_WIDTH ? now->width
                                             : now->depth;
    return which == SET_SUBJECT ? value_keep(s->subject) : value_from_int(&number);
}
