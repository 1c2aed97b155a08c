/* A letter that stands alone is a variable, and a longer run of letters is a word. The rest follows
 * from what stands on each side of a symbol. */
#include "draw/typeset.h"

#include <stdlib.h>
#include <string.h>

/* A script that is longer could not be broken across lines, so it stays as it was typed. */
enum { LONGEST_SCRIPT = 60, DEEPEST_SCRIPT = 4 };

static const symbol RELATIONS[] = {{"<=", "\\le ", "≤", 7.8}, {">=", "\\ge ", "≥", 7.8},
                                   {"!=", "\\ne ", "≠", 7.8}, {"=>", "\\Rightarrow ", "⇒", 10},
                                   {"->", "\\to ", "→", 10},  {"+-", "\\pm ", "±", 7.8},
                                   {"=", "=", "=", 7.8},      {"<", "<", "<", 7.8},
                                   {">", ">", ">", 7.8},      {"~", "\\approx ", "≈", 7.8}};
static const symbol FIELDS[] = {{"Q", "\\nodalfield{Q}", "ℚ", 7.8},
                                {"Z", "\\nodalfield{Z}", "ℤ", 7.2},
                                {"R", "\\nodalfield{R}", "ℝ", 7.4},
                                {"C", "\\nodalfield{C}", "ℂ", 7.4},
                                {"F", "\\nodalfield{F}", "F", 6.6}};
static const symbol PLUS = {"+", "+", "+", 7.8}, MINUS = {"-", "-", "−", 7.8},
                    TIMES = {"*", "{\\cdot}", "·", 3.4}, SPACED_TIMES = {"*", "\\cdot ", "·", 3},
                    CROSS = {"e", "\\times ", "×", 12}, SLASH = {"/", "/", "/", 5},
                    BAR = {"|", "|", "|", 3}, PRIME = {"'", "'", "\u200a′", 3},
                    DOTS = {"...", "\\ldots ", "…", 12},
                    CEILING_OPENS = {"ceil(", "\\lceil ", "⌈", 4.5},
                    CEILING_CLOSES = {")", "\\rceil ", "⌉", 4.5};

typedef struct {
    piece_list *pieces;
    const char *begin, *at, *end;
    int depth;
} scanner;

void piece_list_clear(piece_list *pieces) {
    free(pieces->items);
    *pieces = (piece_list){0};
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80);
}

static bool is_among(char c, const char *set) {
    return c && strchr(set, c);
}

/* NUL outside the text. */
static char peek(const scanner *s, slong offset) {
    return (char)(offset >= s->begin - s->at && offset < s->end - s->at ? s->at[offset] : 0);
}

static slong skip(const scanner *s, slong offset, bool (*belongs)(char)) {
    while (belongs(peek(s, offset)))
        offset++;
    return offset;
}

static void emit(scanner *s, piece_kind kind, const char *start, slong length, const symbol *sign) {
    *PUSH(*s->pieces) = (piece){kind, start, (int)length, sign};
}

static void take(scanner *s, piece_kind kind, slong length, const symbol *sign) {
    emit(s, kind, s->at, length, sign);
    s->at += length;
}

static void take_operator(scanner *s, const symbol *sign) {
    if (s->pieces->count && LAST(*s->pieces)->kind == PIECE_SPACE)
        s->pieces->count--;
    take(s, PIECE_OPERATOR, (slong)strlen(sign->ascii), sign);
    while (peek(s, 0) == ' ')
        s->at++;
}

static void scan(scanner *s);

/* Takes the next `length` bytes as a script. */
static void take_script(scanner *s, piece_kind kind, slong length) {
    emit(s, kind, s->at, 0, NULL);
    scan(&(scanner){s->pieces, s->at, s->at, s->at + length, s->depth + 1});
    s->at += length;
    emit(s, PIECE_END, s->at, 0, NULL);
}

/* Where the bracket at offset 1 closes, or 0. */
static slong find_closing(const scanner *s, char opening, char closing) {
    for (slong i = 2, open = 1; i < LONGEST_SCRIPT && peek(s, i); i++)
        if (!(open += (peek(s, i) == opening) - (peek(s, i) == closing)))
            return i;
    return 0;
}

static void scan_script(scanner *s) {
    static const char OPENING[] = "(<{", CLOSING[] = ")>}";
    piece_kind kind = peek(s, 0) == '^' ? PIECE_RAISE : PIECE_LOWER;
    bool bracketed = is_among(peek(s, 1), OPENING);
    slong first = 1 + (peek(s, 1) == '-'), end = skip(s, first, is_digit);
    if (bracketed)
        end = find_closing(s, peek(s, 1), CLOSING[strchr(OPENING, peek(s, 1)) - OPENING]);
    else if (end > first &&
             is_among(peek(s, end), peek(s, -1) == ')' && kind == PIECE_LOWER ? "./" : ".") &&
             is_digit(peek(s, end + 1)))
        end = skip(s, end + 1, is_digit); /* 2^0.5, and the depth of a cluster: (o o)_1/2 */
    else if (end == first && skip(s, first, is_letter) == first + 1)
        end++;
    if (end <= first + bracketed || end > LONGEST_SCRIPT || s->depth == DEEPEST_SCRIPT ||
        is_among(peek(s, -1), " ") || !peek(s, -1)) {
        take(s, PIECE_WORD, 1, NULL);
        return;
    }
    s->at += 1 + bracketed;
    take_script(s, kind, end - 1 - bracketed);
    s->at += bracketed;
}

static void scan_number(scanner *s) {
    slong end = skip(s, 0, is_digit);
    if (peek(s, end) == '.' && is_digit(peek(s, end + 1)))
        end = skip(s, end + 1, is_digit);
    take(s, PIECE_NUMBER, end, NULL);
    if (peek(s, 0) == '.' && peek(s, 1) == '.' && peek(s, 2) == '.')
        take(s, PIECE_SIGN, 3, &DOTS);
    slong first = 1 + is_among(peek(s, 1), "+-");
    if (peek(s, 0) != 'e' || !is_digit(peek(s, first)))
        return;
    take(s, PIECE_SIGN, 1, &CROSS);
    emit(s, PIECE_NUMBER, "10", 2, NULL);
    s->at += peek(s, 0) == '+';
    take_script(s, PIECE_RAISE, skip(s, peek(s, 0) == '-', is_digit));
}

static bool is_in_option(char c) {
    return c && !is_among(c, " ,;)");
}

/* The article and the pronoun are followed by a word, a number or a formula; a variable by a sign.
 */
static bool is_english(const scanner *s) {
    return is_among(peek(s, 0), "aAI") && !is_among(peek(s, -1), "*/^") &&
           !(peek(s, -1) == ' ' && is_among(peek(s, -2), "=+-<>")) &&
           ((peek(s, 1) == ' ' && !is_among(peek(s, 2), "=+-<>")) ||
            (peek(s, 1) == '-' && skip(s, 2, is_letter) > 3));
}

static const symbol *field_at(const scanner *s) {
    for (slong i = 0; i < COUNT_OF(FIELDS); i++)
        if (*FIELDS[i].ascii == peek(s, 0) &&
            (peek(s, 1) == '_' ||
             (peek(s, 0) != 'F' && peek(s, 1) != '(' && !is_digit(peek(s, 1)))))
            return &FIELDS[i];
    return NULL;
}

static void scan_letters(scanner *s) {
    slong length = skip(s, 0, is_letter);
    bool is_product = length == 2 && peek(s, 0) >= 'a' && peek(s, 1) >= 'A' && peek(s, 1) <= 'Z';
    if (peek(s, length) == '=' && (length > 1 || skip(s, 2, is_letter) > 3)) {
        slong end = skip(s, length, is_in_option);
        take(s, PIECE_CODE, end - (peek(s, end - 1) == '.'), NULL);
    } else if (is_product) {
        take(s, PIECE_VARIABLE, 2, NULL);
    } else if (length > 1 || is_english(s) || (peek(s, -1) == '\'' && is_letter(peek(s, -2)))) {
        take(s, PIECE_WORD, length, NULL);
    } else if (field_at(s)) {
        take(s, PIECE_FIELD, 1, field_at(s));
    } else {
        take(s, PIECE_VARIABLE, 1, NULL);
        if (is_digit(peek(s, 0)))
            take_script(s, PIECE_LOWER, skip(s, 0, is_digit));
    }
}

static piece_kind last_kind(const scanner *s) {
    return s->pieces->count ? LAST(*s->pieces)->kind : PIECE_SPACE;
}

static void scan_quote(scanner *s) {
    bool after_variable = last_kind(s) == PIECE_VARIABLE || last_kind(s) == PIECE_END ||
                          (last_kind(s) == PIECE_SIGN && peek(s, -1) == '\'');
    if (after_variable && !is_letter(peek(s, 1))) {
        take(s, PIECE_SIGN, 1, &PRIME);
        return;
    }
    bool opens = !peek(s, -1) || is_among(peek(s, -1), " (");
    for (slong end = 2; opens && peek(s, end); end++) {
        if (peek(s, end) == '\'' && (!peek(s, end + 1) || is_among(peek(s, end + 1), " ,.;:)"))) {
            emit(s, PIECE_CODE, s->at + 1, end - 1, NULL);
            s->at += end + 1;
            return;
        }
    }
    take(s, PIECE_WORD, 1, NULL);
}

static void scan_plus_or_minus(scanner *s) {
    char before = peek(s, -1), after = peek(s, 1);
    const symbol *sign = peek(s, 0) == '+' ? &PLUS : &MINUS;
    bool follows_operand = is_letter(before) || is_digit(before) || is_among(before, ")]'");
    bool joins_words = skip(s, 1, is_letter) > 2 || (last_kind(s) == PIECE_WORD && before != ']');
    if (sign == &MINUS && follows_operand && joins_words)
        take(s, PIECE_WORD, 1, NULL);
    else if ((before == ' ' && after == ' ') || (follows_operand && after && after != ' '))
        take_operator(s, sign);
    else
        take(s, PIECE_SIGN, 1, sign);
}

/* The dot is left out before a variable or a bracket, but 1/2*x is not 1/2x. */
static void scan_times(scanner *s) {
    slong back = -1;
    for (slong open = 0; peek(s, back) && back > -LONGEST_SCRIPT; back--) {
        open += (peek(s, back) == ')') - (peek(s, back) == '(');
        if (open < 0 || (!open && is_among(peek(s, back), " /")))
            break;
    }
    bool is_implied = (skip(s, 1, is_letter) == 2 || peek(s, 1) == '(') && back < -1 &&
                      peek(s, back) != '/' && last_kind(s) != PIECE_WORD;
    if (is_implied)
        s->at++;
    else if (peek(s, -1) == ' ' && peek(s, 1) == ' ')
        take_operator(s, &SPACED_TIMES);
    else
        take(s, PIECE_SIGN, 1, &TIMES);
}

static bool is_space(char c) {
    return c == ' ';
}

static bool starts_with(const scanner *s, const symbol *sign) {
    size_t length = strlen(sign->ascii);
    return (size_t)(s->end - s->at) >= length && memcmp(s->at, sign->ascii, length) == 0;
}

/* False unless a short ceil(...) stands here. */
static bool scan_ceiling(scanner *s) {
    const slong word = (slong)strlen("ceil");
    if (!starts_with(s, &CEILING_OPENS))
        return false;
    slong end = find_closing(&(scanner){NULL, s->at, s->at + word - 1, s->end, 0}, '(', ')');
    if (!end)
        return false;
    take(s, PIECE_SIGN, word + 1, &CEILING_OPENS);
    scan(&(scanner){s->pieces, s->at, s->at, s->at + end - 2, s->depth});
    s->at += end - 2;
    take(s, PIECE_SIGN, 1, &CEILING_CLOSES);
    return true;
}

static void scan_symbol(scanner *s) {
    char c = peek(s, 0);
    for (slong i = 0; i < COUNT_OF(RELATIONS); i++) {
        if (starts_with(s, &RELATIONS[i])) {
            take_operator(s, &RELATIONS[i]);
            return;
        }
    }
    if (starts_with(s, &DOTS))
        take(s, PIECE_SIGN, 3, &DOTS);
    else if (c == '+' || c == '-')
        scan_plus_or_minus(s);
    else if (c == '*')
        scan_times(s);
    else if (c == '/' || c == '|')
        take(s, PIECE_SIGN, 1, c == '/' ? &SLASH : &BAR);
    else if (c == '^' || c == '_')
        scan_script(s);
    else if (c == '\'')
        scan_quote(s);
    else
        take(s, is_among(c, s->depth ? "(),[]" : "()") ? PIECE_BRACKET : PIECE_WORD, 1, NULL);
}

static void scan(scanner *s) {
    while (s->at < s->end) {
        if (peek(s, 0) == ' ')
            take(s, PIECE_SPACE, skip(s, 0, is_space), NULL);
        else if (is_digit(peek(s, 0)))
            scan_number(s);
        else if (!is_letter(peek(s, 0)))
            scan_symbol(s);
        else if (!scan_ceiling(s))
            scan_letters(s);
    }
}

void typeset(piece_list *pieces, const char *words, bool literal) {
    scanner s = {pieces, words, words, words + strlen(words), 0};
    if (!literal)
        scan(&s);
    while (s.at < s.end) {
        slong blanks = skip(&s, 0, is_space);
        take(&s, blanks ? PIECE_SPACE : PIECE_WORD, blanks ? blanks : (slong)strcspn(s.at, " "),
             NULL);
    }
}
