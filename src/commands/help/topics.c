#include "commands/help/topics.h"

#include "commands/help/foreign.h"
#include "commands/help/glossary.h"
#include "commands/help/listings.h"

const help_topic TOPICS[] = {
    {"commands", "command", .show = show_commands},
    {"glossary", "term terms", .show = show_glossary},
    {"language", "p prec syntax options _",
     .lines =
         "A statement ends at a newline or a semicolon, and # starts a comment. A line goes on "
         "after "
         "an operator, a comma or a backslash, or inside open brackets.\n"
         "p = 3\tthe field: a prime, or inf for the reals\n"
         "prec = 30\tsignificant digits; 10 at first\n"
         "f = x^10 - 10x + 738\tany other name holds a number, a polynomial or a list\n"
         "f(4); f'; f(x^2)\ta value, the derivative, a composition; _ is the last value\n"
         "g(u) = u^2 - 7; t^2 + 1\tthe variable is x, or any name given so; t, y or z will do "
         "while it is not set\n"
         "5!; 0x83; 8^(1/3)\ta factorial, base 16, a fractional power\n"
         "x^(10^100) + x^-2/3\texponents are integers of any size and sign; coefficients are "
         "rational or p-adic\n"
         "roots x^2 = 2, p=7\tan equation is left minus right; options last for one command\n"
         "roots 1/(x - 1) = 2\ta command clears denominators\n"
         "roots(f, 3, 20)\tthe call form: p, then prec\n"
         "ord(250), p=5\toptions may follow any expression\n"
         "tree\twith no polynomial, the last one used\n"
         "What is pasted from gp, Sage, Python, LaTeX or a word processor is read as it looks: "
         "x**2, "
         "x^{10}, \\frac{1}{2}, superscripts, 0.25, 1e6.\n"},
    {"lists", "list range ranges sweep sweeps for loop loops ..",
     .lines =
         "A list is a value, and is counted from 1. [7] is only a bracket; a list of one is [7,].\n"
         "L = [2, 3, 5]; L[2]; len(L)\ta list, an item, the length\n"
         "1..10\ta range, with both ends\n"
         "r = roots(f); n = count(f)\tin an expression, a call form is a value\n"
         "sum(x^n/n!, n=0..9)\ta sum; prod is a product\n"
         "An option that is given a list or a range sweeps it: the command runs for each value, on "
         "all cores. A range of p takes only its primes.\n"
         "count f, p=2..100\tone table, with a tally below\n"
         "roots f, prec=[2, 4]\tone answer after another\n"
         "A loop runs one statement for each value, or several in braces.\n"
         "for d in 1..6: count x^d - 1\tsix counts\n"
         "for d in [2, 4]: {g = x^d - 7; roots g}\ttwo statements for each\n"},
    {"mod", "% modulo modulus congruence",
     .lines = "mod or % takes a remainder. A power inside is taken modulo m as it is computed, so "
              "its exponent may be huge.\n"
              "100 mod 7; 100 % 7\tboth are 2\n"
              "1/3 mod 49\t33, the inverse of 3\n"
              "2^(10^100) mod 1000\tthe last three digits\n"
              "(x + 1)^3 mod 3\teach coefficient is reduced\n"
              "After a command, mod gives the modulus of a congruence.\n"
              "solve x^2 = 2 mod 49\tall solutions; (mod 49) and mod=49 work too\n"
              "count x^2 = 1 mod 840\thow many there are\n"
              "% alone is the last value, as _ is.\n"},
    {"fields", "field over in extension",
     .lines = "The setting p picks the field, and an option picks it for one command. roots and "
              "count take all of these, and factor takes Q_p and Q.\n"
              "roots f, p=7\tQ_7; also written: roots f in Q_7\n"
              "roots f, p=inf\tthe reals; also: roots f in R\n"
              "roots f, over=Q\tthe rationals; also: roots f in Q\n"
              "roots f, p=3, over=t^2 + 1\tQ_3(t), where t is a root of this polynomial, which "
              "must be irreducible over Q_3\n"
              "All the roots lie in C_p. Two commands show how close they are there.\n"
              "clusters f\tall the roots, in nested discs\n"
              "sep f, over=Cp\tthe closest pair\n"},
    {"notation", "p-adic padics format digits",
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
    {"functions", "function", .show = show_functions},
    {"gp", "pari sage sympy", .show = show_foreign_names},
    {"precision", "inexact coefficient coefficients",
     .lines = "prec = 30 asks for 30 significant digits.\n"
              "A coefficient may be a p-adic number, known only to some digits. An answer "
              "then holds for every polynomial that has those digits.\n"
              "roots x^2 - 9 + O(3^6), p=3\tthe constant term is known modulo 3^6\n"
              "(1 + O(5^4))*x^2 + 1\tany coefficient can have its own O\n"
              "p = 7; roots x^3 - sqrt(2) + 2\ta p-adic value, to prec digits\n"
              "A root gets all the digits that the coefficients determine, up to prec, and "
              "the screen says why if they are fewer. What they leave open is reported as "
              "undecided, or the error names the coefficient that needs more digits.\n"},
    {"export", "exports to file files tex latex svg slides json html handout title size",
     .lines = "to= writes a command's answer to a file, and the extension picks the format. Each "
              "command's help lists those that it has.\n"
              "roots f, to=\"roots.tex\"\tcompiles by itself, or as \\input in a paper or a beamer "
              "frame; also .txt and .json\n"
              "newt f, to=\"newt.svg\"\ta picture; in .tex it is TikZ\n"
              "tree f, to=\"tree.dot\"\tfor Graphviz\n"
              "newt f, to=\"newt.tex\", size=8\t8 cm wide; title=\"TEXT\" gives a title\n"
              "From the shell, 'nodal --html FILE' makes a script into a web page, and 'nodal "
              "--json' writes each answer as a line of JSON.\n"},
    {"undecided", "depth",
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
