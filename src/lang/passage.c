#include "lang/passage.h"

#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "parser.h"

void passage_clear(passage *p) {
    scanner_free(p);
    text_clear(&p->source);
    free(p->tokens.items);
    *p = (passage){0};
}

void passage_reset(passage *p) {
    text_truncate(&p->source, 0);
    p->tokens.count = p->statement_start = p->open_brackets = 0;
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
           kind == TOKEN_EQUALS || kind == TOKEN_SAME || kind == TOKEN_BECOMES;
}

static bool begins_statement(const passage *p, slong first) {
    if (!first || first + 1 >= p->tokens.count || p->tokens.items[first].kind != TOKEN_NAME ||
        wants_operand(p->tokens.items[first - 1].kind))
        return false;
    int next = p->tokens.items[first + 1].kind;
    bool variable = same_word(
        p->source.bytes + p->tokens.items[first].where.start,
        (size_t)(p->tokens.items[first].where.end - p->tokens.items[first].where.start), "x");
    return next == TOKEN_EQUALS || next == TOKEN_BECOMES
               ? !variable
               : role_of(p, first) != WORD_PLAIN && !wants_operand(next) && next != TOKEN_CLOSE;
}

static void count_brackets(passage *p, slong first) {
    for (slong i = first; i < p->tokens.count; i++) {
        int kind = p->tokens.items[i].kind;
        p->open_brackets += (kind == TOKEN_OPEN) - (kind == TOKEN_CLOSE);
        if (kind == TOKEN_SEMICOLON) {
            p->statement_start = i + 1;
            p->open_brackets = 0;
        }
    }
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
    return true;
}

bool passage_continues(const passage *p) {
    if (p->too_long || p->dangling)
        return !p->too_long;
    return p->tokens.count && (p->open_brackets > 0 || wants_operand(LAST(p->tokens)->kind)) &&
           role_of(p, p->statement_start) != WORD_TAKES_TEXT;
}

void passage_finish(passage *p) {
    if (p->scanned < p->source.length)
        scanner_run(p);
}
