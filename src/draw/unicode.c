#include "draw/unicode.h"

#include <string.h>

#include "draw/typeset.h"

static const char PLAIN[] = "0123456789-+,()deijkmnpsv/";
static const char *const RAISED[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸",
                                     "⁹", "⁻", "⁺", "",  "⁽", "⁾", "ᵈ", "ᵉ", "ⁱ",
                                     "ʲ", "ᵏ", "ᵐ", "ⁿ", "ᵖ", "ˢ", "ᵛ", "⁄"};
static const char *const LOWERED[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈",
                                      "₉", "₋", "₊", ",", "₍", "₎", "",  "ₑ", "ᵢ",
                                      "ⱼ", "ₖ", "ₘ", "ₙ", "ₚ", "ₛ", "ᵥ", "⁄"};

bool unicode_script(text *out, const char *start, size_t length, bool raised) {
    size_t before = out->length;
    for (const char *c = start; c < start + length; c++) {
        const char *known = strchr(PLAIN, *c);
        const char *form = known ? (raised ? RAISED : LOWERED)[known - PLAIN] : "";
        if (!*form && *c != ' ') {
            text_truncate(out, before);
            return false;
        }
        text_add(out, form);
    }
    return true;
}

/* Copies the source up to `from`, and leaves out what lies between that and `to`. */
static void replace(text *out, const char **copied, const char *from, const char *to,
                    const char *replacement) {
    for (; *copied < from; ++*copied) {
        if (**copied == '*')
            text_add(out, "·");
        else
            text_add_char(out, **copied);
    }
    text_add(out, replacement);
    *copied = to;
}

static void convert_script(text *out, const char **copied, const piece *opening) {
    const piece *end = opening + 1;
    while (end->kind < PIECE_RAISE)
        end++;
    const char *start = opening->start, *mark = start - 1;
    bool bracketed = strchr("(<{", *mark);
    mark -= bracketed;
    LOCAL(text, script);
    /* The 12 of 1.6e-12 has no mark, and neither has the 0 of z0. */
    bool is_marked = *mark == '^' || *mark == '_';
    if (end->kind == PIECE_END && (is_marked || opening->kind == PIECE_LOWER) &&
        unicode_script(&script, start, (size_t)(end->start - start), opening->kind == PIECE_RAISE))
        replace(out, copied, is_marked ? mark : start, end->start + bracketed,
                text_string(&script));
}

/* Such as <=, and the brackets of ceil(k/2). */
static bool has_own_character(const piece *sign) {
    return (sign->kind == PIECE_OPERATOR && sign->length == 2) ||
           (sign->kind == PIECE_SIGN && strpbrk(sign->symbol->ascii, "()"));
}

static void convert(text *out, const char *words) {
    LOCAL(piece_list, pieces);
    typeset(&pieces, words, false);
    const char *copied = words;
    EACH (const piece, each, pieces) {
        if (each->kind == PIECE_RAISE || each->kind == PIECE_LOWER) {
            convert_script(out, &copied, each);
        } else if (each->start >= copied && has_own_character(each)) {
            replace(out, &copied, each->start, each->start + each->length, each->symbol->unicode);
        } else if (each->kind == PIECE_CODE) {
            replace(out, &copied, each->start, each->start + each->length, "");
            text_append(out, each->start, (size_t)each->length);
        }
    }
    replace(out, &copied, words + strlen(words), NULL, "");
}

void unicode_words(text *out, const char *words) {
    while (*words) {
        LOCAL(text, run);
        text_append(&run, words, strcspn(words, "\033"));
        convert(out, text_string(&run));
        words += run.length;
        size_t color = strcspn(words, "m");
        color += words[color] != '\0';
        text_append(out, words, color);
        words += color;
    }
}
