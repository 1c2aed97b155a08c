#include "lang/foreign/pattern.h"

#include <stdlib.h>
#include <string.h>

static bool is_among(char c, const char *set) {
    return c && strchr(set, c);
}

static bool in_name(char c) {
    return c == '_' || (c >= '0' && c <= '9') || ((c | ' ') >= 'a' && (c | ' ') <= 'z');
}

static const char *skip_blanks(const char *at) {
    return at + strspn(at, " \t\r\n");
}

size_t name_length(const char *at) {
    size_t length = *at == '\\';
    while (in_name(at[length]) && !(*at == '\\' && at[length] <= '9'))
        length++;
    return length;
}

const char *skip_group(const char *at) {
    slong depth = 0;
    bool quoted = false;
    do {
        quoted ^= *at == '"';
        depth += quoted ? 0 : is_among(*at, "([{") - is_among(*at, ")]}");
    } while (*++at && (quoted || depth > 0));
    return at;
}

static const char *primary_end(const char *at) {
    at += name_length(at);
    while (is_among(*at, "(["))
        at = skip_group(at);
    return at;
}

/* Whether the text goes on as the pattern does: with its word, or its sign and the word after. */
static bool goes_on(const char *at, const char *wanted) {
    if (!name_length(wanted)) {
        if (*at != *wanted)
            return false;
        at = skip_blanks(at + 1);
        wanted = skip_blanks(wanted + 1);
    }
    return !strncmp(at, wanted, name_length(wanted));
}

/* A hole ends where its argument does, or at what the pattern wants next. */
static const char *hole_end(const char *at, bool several, const char *wanted) {
    const char *start = at;
    while (*at && !is_among(*at, ")]}") && (several || *at != ',') &&
           (at == start || !goes_on(at, wanted)))
        at = skip_group(at);
    while (at > start && is_among(at[-1], " \t\r\n"))
        at--;
    return at;
}

static bool match_from(match *found, const char *pattern, const char *at) {
    for (pattern = skip_blanks(pattern); *pattern; pattern = skip_blanks(pattern)) {
        if (*pattern == '{') {
            match longer = *found;
            if (match_from(&longer, pattern + 1, at)) {
                *found = longer;
                return true;
            }
            pattern = strchr(pattern, '}');
        }
        if (*pattern == '}') {
            pattern++;
            continue;
        }
        at = skip_blanks(at);
        if (*pattern == '$') {
            const char *end = at == found->whole.start + (*found->whole.start == '#')
                                  ? primary_end(at)
                                  : hole_end(at, pattern[1] == '_', skip_blanks(pattern + 2));
            size_t place = strlen(found->letters);
            if (end == at)
                return false;
            found->letters[place] = pattern[1];
            found->holes[place] = (excerpt){at, (size_t)(end - at)};
            pattern += 2;
            at = end;
            continue;
        }
        size_t word = name_length(pattern), length = word ? word : 1;
        if (strncmp(at, pattern, length) != 0 ||
            (word && pattern[word] != '$' && name_length(at) != word))
            return false;
        pattern += length;
        at += length;
    }
    found->whole.length = (size_t)(at - found->whole.start);
    return true;
}

bool pattern_match(match *found, const char *pattern, const char *at) {
    if (*pattern != '$' && *pattern != *at)
        return false;
    *found = (match){.whole = {at, 0}};
    return match_from(found, pattern, at);
}

excerpt match_hole(const match *found, char letter) {
    const char *place = strchr(found->letters, letter);
    return place ? found->holes[place - found->letters] : (excerpt){"", 0};
}

static bool has_any(excerpt operand, const char *operators) {
    for (const char *at = operand.start; at < operand.start + operand.length; at = skip_group(at))
        if (is_among(*at, operators))
            return true;
    return false;
}

void add_operand(text *out, excerpt operand, const char *following) {
    const char *written = text_string(out);
    size_t end = out->length;
    while (end && written[end - 1] == ' ')
        end--;
    bool after_mod = end > 3 && !strncmp(written + end - 4, " mod", 4);
    char before = (char)(end ? written[end - 1] : 0), after = *skip_blanks(following);
    bool tight = is_among(before, "^*/%)0123456789") || is_among(after, "^*/%!'([");
    bool brackets = tight ? primary_end(operand.start) < operand.start + operand.length
                          : (before == '-' || after_mod) && has_any(operand, "+-");
    text_format(out, brackets ? "(%.*s)" : "%.*s", (int)operand.length, operand.start);
}

/* Its value if it is a short run of digits, or else 0. */
static slong small_number(excerpt operand) {
    bool is_small = operand.length <= 9 && strspn(operand.start, "0123456789") == operand.length;
    return is_small && operand.length ? strtol(operand.start, NULL, 10) : 0;
}

void pattern_fill(text *out, const char *template, const match *found) {
    static const char LESS_ONE[] = " - 1";
    for (const char *at = template; *at; at++) {
        excerpt hole = *at == '$' ? match_hole(found, *++at) : (excerpt){0};
        if (!hole.start) {
            text_add_char(out, *at);
        } else if (small_number(hole) && !strncmp(at + 1, LESS_ONE, strlen(LESS_ONE))) {
            text_add_slong(out, small_number(hole) - 1);
            at += strlen(LESS_ONE);
        } else if (has_any(hole, ";")) {
            text_format(out, "{ %.*s }", (int)hole.length, hole.start);
        } else {
            add_operand(out, hole, at + 1);
        }
    }
}

void pattern_show(text *out, const char *pattern) {
    for (const char *at = pattern; *at; at++) {
        if (*at == '{') {
            at = strchr(at, '}');
        } else if (*at != '$') {
            text_add_char(out, *at);
        } else if (is_among(at[1], "_Mm")) {
            at++;
            text_add(out, *at == '_' ? "..." : *at == 'M' ? "function" : "name");
        } else if (is_among(at[1], "pn")) {
            text_add(out, *++at == 'p' ? "P" : "N");
        }
    }
}
