#include "commands/help/glossary.h"

#include <string.h>

#include "draw/table.h"

const glossary_term GLOSSARY[] = {
    {"valuation", "ord order ord_p v_p", "how many factors p a number has, written ord",
     "738 is 3^2 * 82, so for p = 3 its ord is 2. A p in the denominator counts as -1, and ord(0) "
     "is inf. The ord of a product is the sum of the ords. That of a sum is at least the smaller "
     "of the two, and equal to it if they differ. The absolute value |a| is p^-ord(a), so a high "
     "ord means a small number.",
     "ord(738, 3)"},
    {"unit", "", "a p-adic number with ord 0",
     "Its lowest digit stands at p^0 and is not 0. The units are the elements of Z_p whose inverse "
     "is in Z_p too. Every nonzero p-adic number is a power of p times a unit, in just one way.",
     "p = 3; ord(7); padic(1/7)"},
    {"Q_p", "Qp", "the field of p-adic numbers",
     "Its elements are the sums of powers of p, each times a digit from 0 to p - 1, with only "
     "finitely many negative powers. It fills the gaps between the rationals as the reals do, but "
     "with p^-ord(a - b) for the distance from a to b. Each prime gives a different field: 2 has a "
     "square root in Q_7, and none in Q_5.",
     "roots x^2 - 2, p=7; roots x^2 - 2, p=5"},
    {"Z_p", "Zp integer integral", "the p-adic integers: those with ord at least 0",
     "They have no negative power of p. Z_p holds every integer, and every fraction whose "
     "denominator p does not divide. Its elements can be taken modulo p^k, and a polynomial with "
     "integer coefficients has a root in Z_p exactly when it has one modulo every p^k.",
     "expand 1/2, p=3"},
    {"C_p", "Cp", "the field in which every polynomial has all its roots",
     "It is to Q_p what the complex numbers are to the reals: the completion of an algebraic "
     "closure. A polynomial of degree d has d roots there, counted with multiplicity. The ord of a "
     "nonzero element can be any rational, such as 1/2 for a square root of p.",
     "newt x^2 - 3, p=3"},
    {"Hensel", "lemma lifting", "the lemma that lifts a root modulo p to one in Z_p",
     "Let f have coefficients in Z_p. If f(z) is 0 modulo p and f'(z) is not, then exactly one "
     "root "
     "of f in Z_p is z modulo p. Newton's step z - f(z)/f'(z) finds it, and at least doubles the "
     "right digits each time. More generally, the steps converge to a root from any z in Z_p with "
     "ord f(z) > 2 ord f'(z).",
     "lift x^2 - 2, p=7, from=3"},
    {"start", "start-point starting", "a start point for Newton's method",
     "The start column of 'roots' gives a rational from which the steps z - f(z)/f'(z) are proved "
     "to converge to that root quadratically: the right digits about double each time. So it is a "
     "short description of the whole root. At a multiple root the steps are taken on another "
     "polynomial, which 'lift' names.",
     "roots x^2 - 17, p=2; lift x^2 - 17, p=2, root=2"},
    {"multiplicity", "mult multiple simple", "how many times a root is repeated",
     "A root r has multiplicity m if (x - r)^m is the highest power of x - r that divides f. It is "
     "simple if m is 1, which is to say that f'(r) is not 0. In a tree, 'simple' is said of a "
     "digit: it is a simple root modulo p, so it leads to exactly one root in Z_p.",
     "roots (x - 1)^2*(x - 2), p=5"},
    {"degenerate", "", "said of a repeated root modulo p",
     "A digit z is degenerate if both f(z) and f'(z) are 0 modulo p. It may lead to no root in "
     "Z_p, to one or to several, and so the tree looks at the next digit. The polynomials below "
     "are the same modulo 3; the first has no root, and the second has three.",
     "tree x^3 - 4, p=3; tree (x - 1)(x - 4)(x - 7), p=3"},
    {"f_<i,z>", "f_ T_ node nodal", "a node of the nodal tree",
     "It is f(z + p^i*x), divided "
     "by the highest power of p that divides all its coefficients, and it is shown modulo p. It "
     "looks for the roots whose lowest i digits make the number z, and its "
     "roots modulo p are the candidates for the next digit. The top node f_<0,0> is f, and "
     "T_<p,k>(f) is the whole tree, for f modulo p^k.",
     "tree x^2 - 17, p=2"},
    {"k", "", "in a tree, the number of digits that are left",
     "A node's coefficients are known modulo p^k. Going down to a child divides by p^s, which "
     "leaves k - s digits, so a branch ends where s >= k. Without the option k, 'tree' takes the "
     "least k that shows every simple root in Z_p.",
     "tree x^2 - 17, p=2, k=2; tree x^2 - 17, p=2, k=3"},
    {"s", "", "in a tree, the number of digits that a step down costs",
     "At a degenerate digit z of a node g, p^s is the highest power of p that divides all the "
     "coefficients of g(z + p*x). The child is the quotient. If s is 1, no root has that digit. "
     "Below, x^2 - 17 at 1 + 2x is 4x^2 + 4x - 16, so s is 2.",
     "tree x^2 - 17, p=2"},
    {"polygon", "Newton slope edge", "the Newton polygon, which gives the ords of the roots",
     "Plot each term c*x^n at the point (n, ord c), and pull a string tight from below. An edge "
     "with slope -v and horizontal length m stands for m roots in C_p with ord v, counted with "
     "multiplicity. If v is no integer, none of them is in Q_p.",
     "newt x^3 + 3x + 27, p=3"},
    {"ramified", "ramification unramified wild wildly tame tamely totally residue e f",
     "said of a field in which an ord can be a fraction",
     "A root of an irreducible polynomial of degree n over Q_p generates a field. The ords in it "
     "are the multiples of 1/e, and its digits come from a field with p^f elements. e is the "
     "ramification index, f the residue degree, and e*f = n. The field is unramified if e is 1, "
     "and else ramified: totally if f is 1, wildly if p divides e, and tamely if it does not.",
     "factor (x^2 + 1)(x^2 - 3)(x^3 - 3), p=3"},
    {"cluster", "", "two or more roots that a disc cuts out from the rest",
     "A disc is the set of all z in C_p with ord(z - a) >= r, for some a and r. Two discs are "
     "nested or apart, so clusters are too. The depth of a cluster is the least ord of a "
     "difference of two of its roots: the deeper, the closer they are. See also 'help undecided'.",
     "clusters (x - 1)(x - 10)(x - 2), p=3"},
    {"trinomial", "tetranomial monomial sparse", "a polynomial with three terms",
     "A binomial has two terms and a tetranomial four, whatever the degree. Rojas and Zhu proved "
     "that, for a fixed p, the digits that two roots of a trinomial share grow at most as a power "
     "of the logarithm of its degree and coefficients. For a tetranomial they can grow in step "
     "with the degree. That gap is the chasm.",
     "chasm p=3"},
    {0},
};

bool is_among(const char *word, size_t length, const char *names) {
    for (const char *name = names; *name; name += strspn(name, " ")) {
        size_t size = strcspn(name, " ");
        if (size == length && same_letters(name, word, length))
            return true;
        name += size;
    }
    return false;
}

static const glossary_term *find_exactly(const char *word, size_t length) {
    for (const glossary_term *term = GLOSSARY; term->name; term++)
        if (same_word(word, length, term->name) || is_among(word, length, term->other_names))
            return term;
    return NULL;
}

const glossary_term *find_term(const char *word, size_t length) {
    size_t stem = 0;
    while (stem < length && !strchr("<{(='0123456789", word[stem]))
        stem++;
    const glossary_term *term = find_exactly(word, stem);
    if (!term && stem && word[stem - 1] == '_') {
        LOCAL(text, general);
        text_append(&general, word, stem);
        text_add(&general, "p");
        term = find_exactly(general.bytes, general.length);
    }
    if (!term && stem > 3 && word[stem - 1] == 's')
        term = find_exactly(word, stem - 1);
    return term;
}

void show_glossary(output_page *page) {
    LOCAL(table, grid);
    grid.alignment = "ll";
    table_row(&grid, "term", "");
    for (const glossary_term *term = GLOSSARY; term->name; term++)
        table_row(&grid, term->name, term->summary);
    table_show(page, &grid);
    say(page, 0, "'help unit' explains one, and gives a statement to try.");
}
