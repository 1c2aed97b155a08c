#include <string.h>

#include "draw/latex.h"
#include "draw/markup.h"
#include "draw/typeset.h"
#include "draw/unicode.h"
#include "unit.h"

static void check(void (*write)(text *, const char *), const char *const cases[][2], slong count) {
    for (slong i = 0; i < count; i++) {
        LOCAL(text, out);
        write(&out, cases[i][0]);
        assert_string_equal(text_string(&out), cases[i][1]);
    }
}

TEST(typeset_formulas_are_mathematics_in_tex) {
    static const char *const CASES[][2] = {
        {"x^(10^100) - 10*x + 738", "$x^{10^{100}}-10x+738$"},
        {"2*3^4 + O(3^-2)", "$2{\\cdot}3^{4}+O(3^{-2})$"},
        {"1/2*x", "$\\frac{1}{2}x$"},
        {"t/2*x", "$t/2{\\cdot}x$"},
        {"2 roots in Q_3", "2 roots in $\\nodalfield{Q}_{3}$"},
        {"f_<1,2>", "$f_{1,2}$"},
        {"ord f'(z0) >= -1", "ord $f'(z_{0})\\ge -1$"},
        {"1.6e-12", "$1.6\\times 10^{-12}$"},
        {"Newton's p-adic a-priori k", "Newton's $p$-adic a-priori $k$"},
        {"a root of a + 1", "a root of $a+1$"},
        {"see 'lift', or full=1.", "see \\texttt{lift}, or \\texttt{full=1}."}};
    check(latex_words, CASES, COUNT_OF(CASES));
}

TEST(typeset_literal_text_stays_text_in_tex) {
    static const char *const CASES[][2] = {{"50% & #1", "50\\% \\& \\#1"},
                                           {"\\x^2", "\\texttt{\\char92}x\\texttt{\\char94}2"},
                                           {"a--b", "a-{}-b"},
                                           {"é α", "é $\\alpha$"}};
    check(latex_literal, CASES, COUNT_OF(CASES));
}

static void as_dot(text *out, const char *words) {
    markup_words(out, words, MARKUP_DOT);
}

TEST(typeset_dot_has_real_scripts) {
    static const char *const CASES[][2] = {
        {"f_<1,2>", "<i>f</i><sub>1,2</sub>"},
        {"x^(10^100) - 2*x", "<i>x</i><sup>10¹⁰⁰</sup> − 2<i>x</i>"},
        {"s < k & \\N", "<i>s</i> &lt; <i>k</i> &amp; \\\\<i>N</i>"}};
    check(as_dot, CASES, COUNT_OF(CASES));
}

TEST(typeset_unicode_keeps_spaces_colours_and_statements) {
    static const char *const CASES[][2] = {
        {"\033[1mf_<1,2>  k=3\033[0m  2*x^2", "\033[1mf₁,₂  k=3\033[0m  2·x²"},
        {"s >= k => x^d, z0", "s ≥ k ⇒ xᵈ, z₀"},
        {"x^(10^100) + x^(d/2)", "x^(10¹⁰⁰) + xᵈ⁄²"},
        {"((o o)_5/12 o)_0", "((o o)₅⁄₁₂ o)₀"},
        {"1.6e-12, 2^-0.185", "1.6e-12, 2^-0.185"},
        {"type 'roots 2*x^2'", "type 'roots 2*x^2'"}};
    check(unicode_words, CASES, COUNT_OF(CASES));
}

static void random_words(text *out) {
    static const char *const PARTS[] = {"x",   "12", "^", "_",  "(", ")", "<", ">", "{", "}",
                                        " ",   "-",  "+", "*",  "/", "'", ".", "e", "Q", "=",
                                        "ord", "é",  "$", "\\", "%", "&", ",", "a", "^("};
    for (slong count = 1 + random_below(24); count; count--)
        text_add(out, PARTS[random_below(COUNT_OF(PARTS))]);
}

static slong occurrences(const char *string, const char *part) {
    slong count = 0;
    for (; (string = strstr(string, part)); string++)
        count++;
    return count;
}

TEST(typeset_any_words_keep_their_digits_and_close_what_they_open) {
    for (int round = 0; round < 20 * ROUNDS; round++) {
        LOCAL(text, words);
        LOCAL(text, tex);
        LOCAL(text, html);
        LOCAL(text, terminal);
        random_words(&words);
        latex_words(&tex, words.bytes);
        markup_words(&html, words.bytes, MARKUP_HTML);
        unicode_words(&terminal, words.bytes);
        const char *t = text_string(&tex), *h = text_string(&html);
        slong twelves = occurrences(words.bytes, "12");
        assert_int_equal(occurrences(t, "{"), occurrences(t, "}"));
        assert_int_equal(occurrences(t, "$") % 2, 0);
        assert_int_equal(occurrences(t, "%"), occurrences(t, "\\%"));
        assert_int_equal(occurrences(h, "<"), 2 * occurrences(h, "</"));
        assert_int_equal(occurrences(h, "12"), twelves);
        assert_int_equal(occurrences(terminal.bytes, "12") + occurrences(terminal.bytes, "¹²") +
                             occurrences(terminal.bytes, "₁₂"),
                         twelves);
    }
}
