#include "lang/passage.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "parser.h"

bool outranks_names(const char *word, size_t length) {
    static const char *const OLDEST[] = {
        "roots",  "count", "solve", "newt", "tree",  "lift",   "explain", "sep",
        "bounds", "chasm", "tour",  "help", "set",   "vars",   "save",    "load",
        "quit",   "exit",  "p",     "prec", "depth", "format", "mod",     "step",
        "full",   "to",    "k",     "root", "from",  "steps",  "h",       "degree"};
    for (slong i = 0; i < COUNT_OF(OLDEST); i++)
        if (same_word(word, length, OLDEST[i]))
            return true;
    return false;
}

void passage_clear(passage *p) {
    scanner_free(p);
    text_clear(&p->source);
    free(p->tokens.items);
    *p = (passage){0};
}

void passage_reset(passage *p) {
    text_truncate(&p->source, 0);
    p->tokens.count = p->statement_start = p->open_brackets = p->open_blocks = 0;
    p->scanned = 0;
    p->dangling = p->too_long = false;
}

static word_role role_of(const passage *p, slong index) {
    if (index >= p->tokens.count || p->tokens.items[index].kind != TOKEN_NAME)
        return WORD_PLAIN;
    span word = p->tokens.items[index].where;
    return p->words->role(p->source.bytes + word.start, (size_t)(word.end - word.start));
}

static bool wants_operand(int kind) {
    return kind == TOKEN_PLUS || kind == TOKEN_MINUS || kind == TOKEN_TIMES ||
           kind == TOKEN_DIVIDE || kind == TOKEN_POWER || kind == TOKEN_COMMA ||
           kind == TOKEN_EQUALS || kind == TOKEN_SAME || kind == TOKEN_BECOMES ||
           kind == TOKEN_COLON;
}

static bool is_word(const passage *p, slong index, const char *word) {
    if (index >= p->tokens.count || p->tokens.items[index].kind != TOKEN_NAME)
        return false;
    span where = p->tokens.items[index].where;
    return same_word(p->source.bytes + where.start, (size_t)(where.end - where.start), word);
}

static bool begins_statement(const passage *p, slong first) {
    if (first && first + 1 == p->tokens.count && !p->open_blocks && p->at_prompt)
        return is_word(p, first, "quit") || is_word(p, first, "exit");
    if (!first || p->open_blocks || first + 1 >= p->tokens.count ||
        p->tokens.items[first].kind != TOKEN_NAME || wants_operand(p->tokens.items[first - 1].kind))
        return false;
    int next = p->tokens.items[first + 1].kind;
    span word = p->tokens.items[first].where;
    if (next == TOKEN_EQUALS || next == TOKEN_BECOMES)
        return !is_word(p, first, "x");
    return role_of(p, first) != WORD_PLAIN && !wants_operand(next) && next != TOKEN_CLOSE &&
           outranks_names(p->source.bytes + word.start, (size_t)(word.end - word.start));
}

/* The brace after "for n in 1..3", with or without a colon. */
static bool opens_block(const passage *p, slong index) {
    const token *t = &p->tokens.items[index];
    return t->kind == TOKEN_OPEN && p->source.bytes[t->where.start] == '{' &&
           p->open_brackets == p->open_blocks && index > p->statement_start + 3 &&
           is_word(p, p->statement_start, "for") && t[-1].kind != TOKEN_DOTS &&
           (t[-1].kind == TOKEN_COLON ||
            (is_word(p, p->statement_start + 2, "in") && !wants_operand(t[-1].kind)));
}

static void count_brackets(passage *p, slong first) {
    for (slong i = first; i < p->tokens.count; i++) {
        int *kind = &p->tokens.items[i].kind;
        if (opens_block(p, i)) {
            p->open_blocks++;
            p->statement_start = i + 1;
        }
        p->open_brackets += (*kind == TOKEN_OPEN) - (*kind == TOKEN_CLOSE);
        p->open_blocks -= p->open_blocks && p->open_brackets < p->open_blocks;
        if (*kind == TOKEN_SEMICOLON) {
            *kind = p->open_blocks ? TOKEN_SEPARATOR : TOKEN_SEMICOLON;
            p->statement_start = i + 1;
            p->open_brackets = p->open_blocks;
        }
    }
}

/* In a block, as outside, the end of a line ends a statement that is whole. */
static void end_line_in_block(passage *p) {
    if (!p->open_blocks || p->open_brackets > p->open_blocks || p->dangling ||
        wants_operand(LAST(p->tokens)->kind))
        return;
    int32_t end = LAST(p->tokens)->where.end;
    *PUSH(p->tokens) = (token){TOKEN_SEPARATOR, {end, end}};
    p->statement_start = p->tokens.count;
}

/* A backslash may split a number, so the scanner has to see both lines at once. */
static bool splits_token(const char *line, size_t length) {
    while (length && (line[length - 1] == ' ' || line[length - 1] == '\t'))
        length--;
    return length && line[length - 1] == '\\' && !memchr(line, '#', length) &&
           !memmem(line, length, "\\\\", 2);
}

bool passage_add_line(passage *p, const char *line, size_t length) {
    size_t old_length = p->source.length;
    slong first = p->tokens.count;
    bool joined = p->dangling;
    p->too_long = p->too_long || old_length + length > LIMIT_STATEMENT_BYTES;
    if (p->too_long)
        return true;
    text_add(&p->source, old_length ? "\n" : "");
    text_append(&p->source, line, length);
    p->dangling = splits_token(line, length);
    if (p->dangling)
        return true;
    scanner_run(p);
    if (!joined && begins_statement(p, first)) {
        text_truncate(&p->source, p->scanned = old_length);
        p->tokens.count = first;
        return false;
    }
    count_brackets(p, first);
    end_line_in_block(p);
    return true;
}

bool precedes_length_sign(const passage *p, const token *t) {
    const char *after = p->source.bytes + t->where.end;
    after += strspn(after, " ");
    return *after == '#' && isalpha((unsigned char)after[1]) &&
           (wants_operand(t->kind) || t->kind == TOKEN_DOTS ||
            (t->kind == TOKEN_OPEN && p->source.bytes[t->where.start] != '{'));
}

bool passage_continues(const passage *p) {
    if (p->too_long || p->dangling)
        return !p->too_long;
    if (p->at_prompt && p->tokens.count && !p->open_blocks &&
        precedes_length_sign(p, LAST(p->tokens)))
        return false;
    return p->tokens.count && (p->open_brackets > 0 || wants_operand(LAST(p->tokens)->kind)) &&
           (p->open_blocks || role_of(p, p->statement_start) != WORD_TAKES_TEXT) &&
           (LAST(p->tokens)->kind != TOKEN_COLON || is_word(p, p->statement_start, "for"));
}

void passage_finish(passage *p) {
    if (p->scanned < p->source.length)
        scanner_run(p);
}
