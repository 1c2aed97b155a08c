/* The statement is translated one row at a time, outermost first, until nothing foreign is left.
 * Where that cannot be done with the user's own words, the row is quoted as it stands. */
#include "lang/foreign.h"

#include <ctype.h>
#include <string.h>

#include "lang/foreign/pattern.h"
#include "lang/foreign/table.h"
#include "lang/functions.h"

enum { MOST_READ = 4096, MOST_STEPS = 32, MOST_ADVISED = 220 };

typedef struct {
    const session *names;
    const vocabulary *words;
    text statement, modulus;
    const char *remark;
    bool has_lengths; /* # is gp's sign for a length, and begins no comment */
    bool partial;     /* a part of the statement has been left behind */
} translation;

static void translation_clear(translation *t) {
    text_clear(&t->statement);
    text_clear(&t->modulus);
}

static bool is_method(const foreign_row *row) {
    return row->theirs[0] == '$' && row->theirs[2] == '.';
}

/* A pattern that is a bare word could be the variable of a loop; see advise_by_name. */
static bool fits(match *found, const translation *t, const foreign_row *row, const char *at) {
    size_t length = name_length(row->theirs);
    if (row->kind <= FOREIGN_WORKS || !row->theirs[length] ||
        !pattern_match(found, row->theirs, at))
        return false;
    excerpt called = match_hole(found, 'M'), method = match_hole(found, 'm');
    if (is_method(row) && method.length)
        return name_length(method.start) == method.length && *method.start > '9' &&
               (*at > '9' || *at == '(' || method.length > 2);
    if (called.length)
        return find_function(called.start, called.length);
    return !length || !session_lookup(t->names, at, name_length(at));
}

static const foreign_row *find_foreign(match *found, const translation *t) {
    for (const char *at = text_string(&t->statement); *at;) {
        size_t length = name_length(at);
        if (length || *at == '(' || (*at == '#' && t->has_lengths))
            EACH_FOREIGN (row)
                if (fits(found, t, row, at))
                    return row;
        at = *at == '#'   ? at + strcspn(at, "\n")
             : *at == '"' ? skip_group(at)
                          : at + (length ? length : 1);
    }
    return NULL;
}

/* Past "name = ", if the statement begins so. */
static const char *expression_start(const char *code) {
    match found;
    if (!pattern_match(&found, "$a =", code) || code[found.whole.length] == '=')
        return code;
    return code + found.whole.length + strspn(code + found.whole.length, " ");
}

static void replace(text *code, excerpt part, excerpt replacement) {
    LOCAL(text, changed);
    text_append(&changed, code->bytes, (size_t)(part.start - code->bytes));
    add_operand(&changed, replacement, part.start + part.length);
    text_add(&changed, part.start + part.length);
    SWAP(text, *code, changed);
}

/* Whether the text up to `at` ends where a statement of a loop begins. */
static bool is_in_loop(const char *code, const char *at) {
    return at - code > 2 && at[-1] == ' ' && strchr(":{;", at[-2]);
}

/* "for n in 1..3 print(n)" needs its colon as well. */
static void supply_colon(text *code) {
    match found;
    if (!pattern_match(&found, "for $i in", code->bytes) || strpbrk(code->bytes, ":{"))
        return;
    const char *head_end = code->bytes + found.whole.length;
    for (const char *at = head_end; *at; at = skip_group(at)) {
        if (at > head_end && *at == ' ' && isalpha((unsigned char)at[1]) &&
            (isalnum((unsigned char)at[-1]) || strchr(")]", at[-1]))) {
            LOCAL(text, changed);
            text_format(&changed, "%.*s:%s", (int)(at - code->bytes), code->bytes, at);
            SWAP(text, *code, changed);
            return;
        }
    }
}

static bool holds_polynomial(const translation *t, excerpt part) {
    for (const char *at = part.start; at < part.start + part.length;) {
        size_t length = name_length(at);
        const value *v = length ? session_lookup(t->names, at, length) : NULL;
        if (v ? value_is_polynomial(v) && at[length] != '(' : is_variable(at, length))
            return true;
        at += length ? length : 1;
    }
    return false;
}

static bool apply_row(translation *t, const foreign_row *row, const match *found) {
    LOCAL(text, ours);
    t->remark = row->remark ? row->remark : t->remark;
    if (row->kind == FOREIGN_ABSENT || *match_hole(found, 'a').start == '"')
        return false;
    /* x^2 = a asks for a square root only if a is a number. */
    if (strstr(row->ours, " x^") && holds_polynomial(t, match_hole(found, 'a')))
        return false;
    if (row->kind == FOREIGN_RESIDUE) {
        pattern_fill(&ours, " mod $n", found);
        if (t->modulus.length && strcmp(t->modulus.bytes, ours.bytes) != 0)
            return false;
        SWAP(text, t->modulus, ours);
        replace(&t->statement, found->whole, match_hole(found, 'a'));
        return true;
    }
    pattern_fill(&ours, row->ours, found);
    const char *start = found->whole.start;
    const char *rest = start + found->whole.length + strspn(start + found->whole.length, " ");
    bool is_loop_body = is_in_loop(t->statement.bytes, start) && strchr(";}", *rest) &&
                        (!strchr(ours.bytes, ';') || strchr(ours.bytes, '{'));
    if (row->kind == FOREIGN_EXPRESSION && strchr(ours.bytes, '"'))
        return false;
    if (row->kind == FOREIGN_EXPRESSION || is_loop_body) {
        replace(&t->statement, found->whole, (excerpt){ours.bytes, ours.length});
        return true;
    }
    t->partial = t->partial || found->whole.length < t->statement.length;
    SWAP(text, t->statement, ours);
    return true;
}

/* Residues can be reduced at the end only if all that is done to them is arithmetic. */
static bool append_modulus(translation *t) {
    match found;
    const char *start = expression_start(t->statement.bytes);
    if (pattern_match(&found, "lift($a)", start) && !start[found.whole.length])
        replace(&t->statement, found.whole, match_hole(&found, 'a'));
    for (const char *at = expression_start(t->statement.bytes); *at;) {
        size_t length = name_length(at);
        bool is_word = length && !session_lookup(t->names, at, length) &&
                       (find_function(at, length) || t->words->role(at, length));
        if (is_word || strchr(",:=[", *at))
            return false;
        at += length ? length : 1;
    }
    text_add(&t->statement, t->modulus.bytes);
    return true;
}

static bool is_own(const translation *t, const char *name, size_t length) {
    return find_function(name, length) || t->words->role(name, length) ||
           same_word(name, length, "for") || (length == 3 && !strncmp(name, "mod", length));
}

/* Advice that would only lead to the next error is not given. */
static bool calls_unknown(const translation *t) {
    for (const char *at = t->statement.bytes; *at;) {
        size_t length = name_length(at);
        if (length > 1 && *at > '9' && at[length] == '(' && !is_own(t, at, length) &&
            !session_lookup(t->names, at, length))
            return true;
        at = *at == '"' ? skip_group(at) : at + (length ? length : 1);
    }
    return false;
}

static void open_message(text *message, const translation *t, const foreign_row *row,
                         const match *found) {
    size_t length;
    const char *name = foreign_name(&length, row);
    if (length && *name != '#' && name[length] == '$' && found->whole.start) {
        name = found->whole.start;
        length = FLINT_MIN(name_length(name), 40);
    } else if (!length) {
        excerpt method = match_hole(found, strchr(row->theirs, 'M') ? 'M' : 'm');
        name = method.start;
        length = FLINT_MIN(method.length, 40);
    }
    text_format(message, "nodal has no %s'%.*s'",
                is_method(row)            ? "method "
                : is_own(t, name, length) ? "such form of "
                                          : "",
                (int)length, name);
}

static void quote_row(text *message, const foreign_row *row) {
    if (row->remark)
        text_format(message, "; %s", row->remark);
    if (!row->ours)
        return;
    text_add(message, "; ");
    pattern_show(message, row->theirs);
    text_add(message, " is written ");
    pattern_show(message, row->ours);
}

/* The arguments fit no row, or there are none. */
static void advise_by_name(problem *why, const translation *t, const char *source) {
    const char *name = source + why->where.start;
    size_t length = why->located ? name_length(name) : 0;
    bool unknown = *name == '\\' || !strncmp(why->message, "unknown", strlen("unknown"));
    if (!length || !unknown || is_own(t, name, length))
        return;
    const foreign_row *plainest = NULL;
    EACH_FOREIGN (row)
        if (row->kind > FOREIGN_WORKS && name_length(row->theirs) == length &&
            !strncmp(row->theirs, name, length) &&
            (!plainest || strlen(row->theirs) < strlen(plainest->theirs)))
            plainest = row;
    if (!plainest)
        return;
    LOCAL(text, message);
    open_message(&message, t, plainest, &(match){0});
    quote_row(&message, plainest);
    span where = why->where;
    problem_describe(why, "%s", message.bytes);
    problem_locate(why, where);
}

static bool is_balanced(const char *at, const char *end) {
    slong depth = 0;
    for (; at < end; at++)
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
    return !depth;
}

/* gp has semicolons and #v inside brackets. Here either ends the statement, so the rest of what was
 * meant is taken from the line. */
static void read_statement(translation *t, const char *start, size_t length) {
    if (length > MOST_READ)
        return;
    text_append(&t->statement, start, length + strnlen(start + length, MOST_READ - length));
    char *code = t->statement.bytes;
    code[length + strcspn(code + length, "\n")] = '\0';
    const char *cut = code + length + strspn(code + length, " "), *end = code;
    bool at_length =
        *cut == '#' && isalpha((unsigned char)cut[1]) && strchr("([,=+-*/^.", code[length - 1]);
    while (*end && (end < cut + at_length || !strchr(";#\\", *end)))
        end = skip_group(end);
    while (end > code && end[-1] == ' ')
        end--;
    t->has_lengths = (at_length || *cut == ';') && end > cut && is_balanced(code, end);
    text_truncate(&t->statement, t->has_lengths ? (size_t)(end - code) : length);
}

void foreign_advise(problem *why, const passage *p, span whole, const session *names) {
    LOCAL(translation, t);
    LOCAL(text, message);
    const char *start = p->source.bytes + whole.start;
    t.names = names;
    t.words = p->words;
    if (!*why->message || p->words->role(start, name_length(start)) == WORD_TAKES_TEXT)
        return;
    read_statement(&t, start, (size_t)(whole.end - whole.start));
    match found;
    const foreign_row *first = find_foreign(&found, &t);
    if (!first) {
        advise_by_name(why, &t, p->source.bytes);
        return;
    }
    open_message(&message, &t, first, &found);
    int32_t place = whole.start + (int32_t)(found.whole.start - t.statement.bytes);
    span foreign = {place, place + (int32_t)found.whole.length};
    supply_colon(&t.statement);
    const foreign_row *row = find_foreign(&found, &t);
    for (int step = 0;
         row && step < MOST_STEPS && t.statement.length <= MOST_READ && apply_row(&t, row, &found);
         step++)
        row = find_foreign(&found, &t);
    if (row || (t.modulus.length && !append_modulus(&t)) || t.statement.length > MOST_ADVISED ||
        strchr(t.statement.bytes, '\n') || calls_unknown(&t)) {
        quote_row(&message, first);
    } else {
        if (t.remark)
            text_format(&message, "; %s", t.remark);
        text_format(&message, "; %stype: %s", t.partial ? "for this part, " : "",
                    t.statement.bytes);
    }
    problem_describe(why, "%s", message.bytes);
    problem_locate(why, foreign);
}
