#include "commands/help/topics.h"

#include "commands/help/foreign.h"
#include "commands/help/glossary.h"
#include "commands/help/listings.h"

const help_topic TOPICS[] = {
    {"commands", .show = show_commands},
    {"glossary", .show = show_glossary},
    {"language",
     .lines =
         "A statement ends at a newline or a semicolon, and # starts a comment. A line goes on "
         "after "
         "an operator, a comma or a backslash, or inside open brackets.\n"
         "p = 3\tthe field: a prime, or inf for the reals\n"
         "prec = 30\tsignificant digits; 10 at first\n"
         "f = x^10 - 10x + 738\tany other name holds a number or a polynomial; the variable is x\n"
         "f(4); f'; f(x^2)\ta value, the derivative, a composition; _ is the last value\n"
         "x^(10^100) + x^-2/3\texponents are integers of any size and sign, and coefficients are "
         "rationals\n"
         "roots x^2 = 2, p=7\tan equation is left minus right; options last for one command\n"
         "roots(f, 3, 20)\tthe call form: p, then prec\n"
         "tree\twith no polynomial, the last one used\n"
         "What is pasted from gp, Sage, Python, LaTeX or a word processor is read as it looks: "
         "x**2, "
         "x^{10}, \\frac{1}{2}, superscripts, 0.25, 1e6.\n"},
    {"notation",
     .lines =
         "A p-adic number is a sum of powers of p, each times a digit from 0 to p - 1, that may go "
         "on "
         "for ever towards the higher powers. Higher powers are smaller. O(3^4) stands for the "
         "unknown "
         "rest: some multiple of 3^4.\n"
         "The valuation ord(a) is the lowest exponent in the sum, and |a| = p^-ord(a). prec counts "
         "digits from there.\n"
         "'set format' picks how they print. Each of these is 1/7 to four 3-adic digits, and each "
         "can "
         "be typed back:\n"
         "1 + 3 + 2*3^3 + O(3^4)\tseries, as in gp\n"
         "...2011_3\tdigits, with the lowest power on the right\n"
         "58 + O(3^4)\tinteger\n"
         "Arithmetic keeps only the digits that its input determines. 'help functions' lists what "
         "else "
         "applies to them.\n"},
    {"functions", .show = show_functions},
    {"gp", .show = show_foreign_names},
    {"precision", .lines =
                      "prec = 30 asks for 30 significant digits.\n"
                      "A coefficient may be a p-adic number, known only to some digits. An answer "
                      "then holds for every polynomial that has those digits.\n"
                      "roots x^2 - 9 + O(3^6), p=3\tthe constant term is known modulo 3^6\n"
                      "(1 + O(5^4))*x^2 + 1\tany coefficient can have its own O\n"
                      "p = 7; roots x^3 - sqrt(2) + 2\ta p-adic value, to prec digits\n"
                      "A root gets all the digits that the coefficients determine, up to prec, and "
                      "the screen says why if they are fewer. What they leave open is reported as "
                      "undecided, or the error names the coefficient that needs more digits.\n"},
    {"undecided",
     .lines =
         "No number of digits shows that a cluster of roots is one multiple root. nodal follows a "
         "cluster until it splits, or until exact algebra proves a repeated factor. That always "
         "succeeds for two or three terms, and for moderate degree.\n"
         "What is left is reported as an undecided disc, with the number of roots of C_p in it, "
         "and a "
         "script ends with status 3. Two things can help:\n"
         "set depth 10^6\tfollow each cluster for this many digits\n"
         "(x^(10^20) - x - 3)^2\ttype a product as a product; its factors are kept\n"},
    {0},
};
