#include "draw/latex.h"

#include <string.h>

#include "base/utf8.h"
#include "draw/typeset.h"

/* A long number may break after each DIGITS_UNBROKEN digits. */
enum { DIGITS_UNBROKEN = 10, SOURCE_WIDTH = 100 };

static const char *const GREEK[] = {
    "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
    "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
    "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};

static const struct {
    uint32_t code;
    const char *tex;
} SIGNS[] = {{0xB1, "\\pm"},
             {0xB2, "^2"},
             {0xB3, "^3"},
             {0xB7, "\\cdot"},
             {0xB9, "^1"},
             {0xD7, "\\times"},
             {0x393, "\\Gamma"},
             {0x394, "\\Delta"},
             {0x3A3, "\\Sigma"},
             {0x3A6, "\\Phi"},
             {0x3A9, "\\Omega"},
             {0x2070, "^0"},
             {0x207B, "^-"},
             {0x209A, "_p"},
             {0x2102, "\\nodalfield{C}"},
             {0x211A, "\\nodalfield{Q}"},
             {0x211D, "\\nodalfield{R}"},
             {0x2124, "\\nodalfield{Z}"},
             {0x2192, "\\to"},
             {0x21D2, "\\Rightarrow"},
             {0x2208, "\\in"},
             {0x2212, "-"},
             {0x221A, "\\surd"},
             {0x221E, "\\infty"},
             {0x2260, "\\ne"},
             {0x2261, "\\equiv"},
             {0x2264, "\\le"},
             {0x2265, "\\ge"}};

/* Whether LaTeX's default fonts can set it from UTF-8: most accented letters, dashes and quotes. */
static bool is_native(uint32_t code, const char *bytes, size_t size) {
    static const char LACKING[] = "ÐÞðþ÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";
    return (code >= 0xC0 && code < 0x17F && !memmem(LACKING, sizeof LACKING, bytes, size)) ||
           code == 0x2013 || code == 0x2014 || code == 0x2018 || code == 0x2019 || code == 0x201C ||
           code == 0x201D || code == 0x2026;
}

static void add_foreign(text *out, uint32_t code, const char *bytes, size_t size) {
    for (slong i = 0; i < COUNT_OF(SIGNS); i++) {
        if (SIGNS[i].code == code) {
            text_format(out, "${%s}$", SIGNS[i].tex);
            return;
        }
    }
    if (code >= 0x3B1 && code <= 0x3C9 && GREEK[code - 0x3B1])
        text_format(out, "$\\%s$", GREEK[code - 0x3B1]);
    else if ((code >= 0x2074 && code <= 0x2079) || (code >= 0x2080 && code <= 0x2089))
        text_format(out, "$%c%u$", code < 0x2080 ? '^' : '_', code % 16);
    else if (is_native(code, bytes, size))
        text_append(out, bytes, size);
    else /* XeTeX and LuaTeX take any character. */
        text_format(out, "\\ifdefined\\Umathchar\\char%u{}\\else[U+%04X]\\fi{}", code, code);
}

static void add_escaped(text *out, const char *start, size_t length, bool is_code) {
    for (size_t at = 0, size; at < length; at += size) {
        uint32_t code;
        char c = start[at];
        size = FLINT_MAX(utf8_decode(&code, start + at, length - at), 1);
        if (c & 0x80)
            add_foreign(out, code, start + at, size);
        else if (is_code && strchr("#$%&{}\\^_~", c))
            text_format(out, "\\char%d{}", c);
        else if (is_code && c == ' ')
            text_add(out, "\\ ");
        else if (!is_code && strchr("<>|", c))
            text_format(out, "$%c$", c);
        else if (strchr("#%&", c))
            text_format(out, "\\%c", c);
        else if (strchr("${}\\^_~\"`", c))
            text_format(out, "\\texttt{\\char%d}", c);
        else if (strchr("-'", c) && at + 1 < length && start[at + 1] == c) /* no ligature */
            text_format(out, "%c{}", c);
        else
            text_add_char(out, c);
    }
}

void latex_literal(text *out, const char *words) {
    add_escaped(out, words, strlen(words), false);
}

static void add_code(text *out, const char *start, size_t length) {
    text_add(out, "\\texttt{");
    add_escaped(out, start, length, true);
    text_add(out, "}");
}

void latex_code(text *out, const char *words) {
    add_code(out, words, strlen(words));
}

static void add_number(text *out, const piece *number) {
    for (int at = 0; at < number->length; at += DIGITS_UNBROKEN)
        text_format(out, "%s%.*s", at ? "\\allowbreak\n" : "",
                    FLINT_MIN(DIGITS_UNBROKEN, number->length - at), number->start + at);
}

static void add_word(text *out, const piece *each) {
    if (each->kind == PIECE_SPACE)
        text_add(out, each->length > 1 ? "\\quad{}" : " ");
    else if (each->kind == PIECE_CODE)
        add_code(out, each->start, (size_t)each->length);
    else if (each->kind == PIECE_NUMBER)
        add_number(out, each);
    else
        add_escaped(out, each->start, (size_t)each->length, false);
    if (*each->start == ':' && each->start[1] != ' ') /* between the digits of a large base */
        text_add(out, "\\allowbreak{}");
}

/* Whether these pieces begin as 2/3*x does. */
static bool is_fraction(const piece *at, const piece *end) {
    return end - at > 4 && at[0].kind == PIECE_NUMBER && *at[1].start == '/' &&
           at[2].kind == PIECE_NUMBER && *at[3].start == '*' && at[4].kind == PIECE_VARIABLE &&
           at[0].length <= DIGITS_UNBROKEN && at[2].length <= DIGITS_UNBROKEN;
}

static void add_formula(text *out, const piece *first, const piece *end) {
    size_t line_start = out->length;
    text_add(out, first->kind == PIECE_OPERATOR ? "${}" : "$");
    for (const piece *each = first; each < end; each++) {
        /* TeX refuses a second script, and to it a prime is one. */
        bool is_script = each->kind == PIECE_RAISE || each->kind == PIECE_LOWER ||
                         (each->kind == PIECE_SIGN && *each->start == '\'');
        text_add(out, is_script && each > first && each[-1].kind == PIECE_END ? "{}" : "");
        if (is_fraction(each, end) && (each == first || *each[-1].start != '/')) {
            text_format(out, "\\frac{%.*s}{%.*s}", each->length, each->start, each[2].length,
                        each[2].start);
            each += 3;
        } else if (each->kind >= PIECE_RAISE) {
            text_add(out, each->kind == PIECE_END ? "}" : each->kind == PIECE_RAISE ? "^{" : "_{");
        } else if (each->symbol) {
            text_add(out, each->symbol->tex);
        } else if (each->kind == PIECE_SPACE) {
            text_add(out, "\\,");
        } else if (each->kind < PIECE_NUMBER) {
            text_add(out, "\\mbox{\\scriptsize ");
            add_word(out, each);
            text_add(out, "}");
        } else {
            add_word(out, each);
        }
        if (each->kind == PIECE_OPERATOR && out->length > line_start + SOURCE_WIDTH) {
            text_add(out, "\n");
            line_start = out->length;
        }
    }
    text_add(out, end[-1].kind == PIECE_OPERATOR ? "{}$" : "$");
}

/* A formula runs to the next word outside its scripts. Numbers and brackets alone are no formula.
 */
void latex_words(text *out, const char *words) {
    LOCAL(piece_list, pieces);
    typeset(&pieces, words, false);
    for (slong first = 0, end; first < pieces.count; first = end) {
        bool is_formula = false;
        end = first;
        for (int depth = 0; end < pieces.count && (depth || pieces.items[end].kind >= PIECE_NUMBER);
             end++) {
            piece_kind kind = pieces.items[end].kind;
            is_formula = is_formula || kind >= PIECE_VARIABLE;
            depth += kind == PIECE_END ? -1 : kind >= PIECE_RAISE;
        }
        end += end == first;
        if (is_formula)
            add_formula(out, pieces.items + first, pieces.items + end);
        for (slong i = first; !is_formula && i < end; i++)
            add_word(out, pieces.items + i);
    }
}

void latex_open(text *out, bool needs_tikz, double width, bool paged) {
    text_format(out, "%% Compile this file with pdflatex, or \\input it into a document%s.\n",
                needs_tikz ? " that loads tikz" : "");
    text_format(out,
                "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\n"
                "  \\def\\nodalbegin{}\\def\\nodalend{}%%\n"
                "\\else\n"
                "  \\documentclass{article}\n"
                "  \\usepackage{amssymb%s}\n",
                needs_tikz ? ",tikz" : "");
    if (paged) {
        text_add(out, "  \\def\\nodalbegin{\\begin{document}}\\def\\nodalend{\\end{document}}\n");
    } else {
        text_add(out, "  \\def\\nodalbegin{\\begin{document}\\setbox0\\hbox\\bgroup");
        if (width > 0)
            text_format(out, "\\kern4pt\\vbox\\bgroup\\hsize=%.1fpt\\kern4pt", width - 8);
        else
            text_add(out, "\\linewidth=\\maxdimen");
        text_format(out,
                    "}\n  \\def\\nodalend{%s\\egroup\\hoffset=-1in\\voffset=-1in\n"
                    "    \\pdfpagewidth=\\wd0\\pdfpageheight=\\dimexpr\\ht0+\\dp0\\relax\n"
                    "    \\shipout\\box0\\end{document}}\n",
                    width > 0 ? "\\par\\kern4pt\\egroup\\kern4pt" : "");
    }
    text_add(out, "\\fi\n"
                  "\\nodalbegin\\begingroup\n"
                  "\\ifdefined\\mathbb\\def\\nodalfield{\\mathbb}\\else\\def\\nodalfield{\\mathbf}"
                  "\\fi\n");
}

void latex_close(text *out) {
    text_add(out, "\\endgroup\\nodalend\n");
}
