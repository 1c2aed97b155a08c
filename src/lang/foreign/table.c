#include "lang/foreign/table.h"

#include <string.h>

#include "lang/foreign/pattern.h"

static const char IN_QP[] = "without over=Q, the count is in the current field";
static const char NEAR[] = "it lists every root, not only those near the start";
static const char ONLY_ROOTS[] = "modulo p it finds roots, but no other factors";
static const char ONLY_REAL[] = "it finds real roots, but no complex ones";
static const char WHOLE_LINE[] = "it lists all the real roots, not only those in an interval";
static const char OWN_FILES[] = "it reads its own statements, not those of gp";
static const char NO_BRANCHES[] = "there are no conditions; a script can call nodal --json";
static const char PRIMES_ABOVE[] = "'factor f, p=P' gives e and f for each prime above P";
static const char EXTENSIONS[] = "'roots f, over=t^2 + 1' finds roots in an extension of Q_p";
static const char ONLY_ALGEBRAIC[] = "numbers are rational or p-adic";
static const char NO_RINGS[] = "x needs no declaration, and p = 3 picks the field";
static const char NO_RESIDUES[] = "write 'mod n' after a calculation, or after 'solve f'";
static const char NO_SERIES[] = "there are no power series; f % x^n cuts a polynomial short";
static const char LOOPS[] = "'for a in L: ...' runs a statement for each item of a list";
static const char WHOLE_LISTS[] = "a list is written as a whole, as in [L[1], L[2], 3]";
static const char ONE_CONGRUENCE[] = "'solve' takes one congruence, with any modulus";
static const char PLAIN_REMAINDER[] =
    "a remainder is a plain value, so each calculation needs its mod";
static const char ONLY_PRIMES[] =
    "p takes only primes, as in 'for p in 2..50: ...'; for all integers, choose another name";
static const char NO_IMPORTS[] = "nothing needs to be imported";

const foreign_row FOREIGN[] = {
    {FOREIGN_HEADING, "gp", NULL, NULL},
    {FOREIGN_WORKS, "valuation($a, $p)", "ord($a, $p)", NULL},
    {FOREIGN_WORKS, "poldegree($f)", "degree($f)", NULL},
    {FOREIGN_WORKS, "poldisc($f)", "disc($f)", NULL},
    {FOREIGN_WORKS, "polcyclo($n)", "cyclotomic($n)", NULL},
    {FOREIGN_WORKS, "polresultant($f, $g)", "resultant($f, $g)", NULL},
    {FOREIGN_WORKS, "polcoeff($f, $n)", "polcoef($f, $n)", NULL},
    {FOREIGN_WORKS, "lift($a)", "truncate($a)", NULL},
    {FOREIGN_WORKS, "liftall($a)", "truncate($a)", NULL},
    {FOREIGN_WORKS, "ispseudoprime($n)", "isprime($n)", NULL},
    {FOREIGN_WORKS, "length($v)", "len($v)", NULL},
    {FOREIGN_WORKS, "vecsum($v)", "sum($v)", NULL},
    {FOREIGN_WORKS, "vecprod($v)", "prod($v)", NULL},
    {FOREIGN_WORKS, "vecmax($v)", "max($v)", NULL},
    {FOREIGN_WORKS, "vecmin($v)", "min($v)", NULL},
    {FOREIGN_WORKS, "polrootspadic($f, $p, $n)", "roots $f, p=$p, prec=$n", NULL},
    {FOREIGN_WORKS, "polrootsmod($f, $p)", "solve $f mod $p", NULL},
    {FOREIGN_WORKS, "factorpadic($f, $p, $n)", "factor $f, p=$p, prec=$n", NULL},
    {FOREIGN_WORKS, "newtonpoly($f, $p)", "newt $f, p=$p", NULL},
    {FOREIGN_STATEMENT, "sqrt(Mod($a, $n))", "solve x^2 = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "sqrtn(Mod($a, $n), $k)", "solve x^$k = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "issquare(Mod($a, $n))", "count x^2 = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "ispower(Mod($a, $n), $k)", "count x^$k = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "issquare($a + O($p^$n))", "count x^2 = $a + O($p^$n), p=$p", NULL},
    {FOREIGN_STATEMENT, "issquare($a)", "count x^2 = $a, over=Q", IN_QP},
    {FOREIGN_STATEMENT, "ispower($a, $k)", "count x^$k = $a, over=Q", IN_QP},
    {FOREIGN_RESIDUE, "Mod($a, $n)", "$a mod $n", PLAIN_REMAINDER},
    {FOREIGN_STATEMENT, "padicappr($f, $a + O($p^$n))", "roots $f, p=$p, prec=$n", NEAR},
    {FOREIGN_STATEMENT, "padicappr($f, $a)", "roots $f", NEAR},
    {FOREIGN_STATEMENT, "polhensellift($f, $v, $p, $n)", "factor $f, p=$p, prec=$n",
     "it finds the factors itself"},
    {FOREIGN_STATEMENT, "factormod($f, $p)", "solve $f mod $p", ONLY_ROOTS},
    {FOREIGN_STATEMENT, "factor($f*Mod(1, $p))", "solve $f mod $p", ONLY_ROOTS},
    {FOREIGN_STATEMENT, "factorint($n)", "factor $n", NULL},
    {FOREIGN_STATEMENT, "polisirreducible($f)", "factor $f, over=Q", NULL},
    {FOREIGN_STATEMENT, "nfroots(, $f)", "roots $f, over=Q", NULL},
    {FOREIGN_STATEMENT, "polroots($f)", "roots $f, p=inf", ONLY_REAL},
    {FOREIGN_STATEMENT, "polrootsreal($f)", "roots $f, p=inf", NULL},
    {FOREIGN_STATEMENT, "polrootsreal($f, $v)", "roots $f, p=inf", WHOLE_LINE},
    {FOREIGN_STATEMENT, "polsturm($f)", "count $f, p=inf", NULL},
    {FOREIGN_STATEMENT, "polsturm($f, $_)", "roots $f, p=inf", WHOLE_LINE},
    {FOREIGN_STATEMENT, "solve(x = $a, $b, $f)", "roots $f, p=inf", WHOLE_LINE},
    {FOREIGN_EXPRESSION, "bestappr($a)", "rational($a)", NULL},
    {FOREIGN_EXPRESSION, "polrecip($f)", "x^degree($f)*subst($f, x, 1/x)", NULL},
    {FOREIGN_EXPRESSION, "subst($f, 'x, $a)", "subst($f, x, $a)", NULL},
    {FOREIGN_EXPRESSION, "sqr($a)", "$a^2", NULL},
    {FOREIGN_EXPRESSION, "prime($n)", "primes($n)[$n]", NULL},
    {FOREIGN_EXPRESSION, "primepi($n)", "len(primes([0, $n]))", NULL},
    {FOREIGN_STATEMENT, "digits($n, $b)", "expand $n, base=$b", NULL},
    {FOREIGN_STATEMENT, "forprime($q = $a, $b, $e)", "for $q in primes([$a, $b]): $e", NULL},
    {FOREIGN_ABSENT, "for(p = $_)", NULL, ONLY_PRIMES},
    {FOREIGN_STATEMENT, "for($i = $a, $b, $e)", "for $i in $a..$b: $e", NULL},
    {FOREIGN_STATEMENT, "foreach($v, $i, $e)", "for $i in $v: $e", NULL},
    {FOREIGN_ABSENT, "vector($n, p, $e)", NULL, ONLY_PRIMES},
    {FOREIGN_STATEMENT, "vector($n, $i, $e)", "for $i in 1..$n: $e", NULL},
    {FOREIGN_EXPRESSION, "print($a)", "$a", NULL},
    {FOREIGN_EXPRESSION, "print($a, $_)", "[$a, $_]", NULL},
    {FOREIGN_EXPRESSION, "#$v", "len($v)", "# begins a comment"},
    {FOREIGN_STATEMENT, "default(realprecision, $n)", "prec = $n", NULL},
    {FOREIGN_STATEMENT, "\\p $n", "prec = $n", NULL},
    {FOREIGN_STATEMENT, "\\r $f", "load $f", OWN_FILES},
    {FOREIGN_STATEMENT, "read($f)", "load $f", OWN_FILES},
    {FOREIGN_ABSENT, "\\w $f", NULL,
     "'save' writes the session to a file, and to=\"FILE\" writes one answer"},
    {FOREIGN_ABSENT, "write($_)", NULL,
     "'save' writes the session to a file, and to=\"FILE\" writes one answer"},
    {FOREIGN_ABSENT, "O(x^$n)", NULL, NO_SERIES},
    {FOREIGN_ABSENT, "Ser($f)", NULL, NO_SERIES},
    {FOREIGN_ABSENT, "apply($f, $v)", NULL, LOOPS},
    {FOREIGN_ABSENT, "forstep($_)", NULL, LOOPS},
    {FOREIGN_ABSENT, "select($f, $v)", NULL, NO_BRANCHES},
    {FOREIGN_ABSENT, "concat($_)", NULL, WHOLE_LISTS},
    {FOREIGN_ABSENT, "listput($_)", NULL, WHOLE_LISTS},
    {FOREIGN_ABSENT, "gettime({$_})", NULL, "'set timer on' shows the time of each statement"},
    {FOREIGN_ABSENT, "kill($f)", NULL, "a name stays until it is set anew"},
    {FOREIGN_ABSENT, "round($a)", NULL, "floor(a + 1/2) is the nearest integer"},
    {FOREIGN_ABSENT, "allocatemem({$_})", NULL, "memory grows as it is needed"},
    {FOREIGN_ABSENT, "Vec($f)", NULL, "polcoef(f, n) is one coefficient"},
    {FOREIGN_ABSENT, "content($f)", NULL,
     "ord(f) is the power of p that divides every coefficient"},
    {FOREIGN_ABSENT, "divrem($f, $g)", NULL, "f % g is the remainder"},
    {FOREIGN_ABSENT, "centerlift($a)", NULL,
     "truncate(a) adds up the digits, and rational(a) finds a small fraction"},
    {FOREIGN_ABSENT, "algdep($a, $n)", NULL, "rational(a) finds a fraction with the digits of a"},
    {FOREIGN_ABSENT, "suminf($_)", NULL,
     "sums are finite; add the terms that matter, and O(p^n) for the rest"},
    {FOREIGN_ABSENT, "if($_)", NULL, NO_BRANCHES},
    {FOREIGN_ABSENT, "while($_)", NULL, NO_BRANCHES},
    {FOREIGN_ABSENT, "nfinit($f)", NULL, PRIMES_ABOVE},
    {FOREIGN_ABSENT, "idealprimedec($_)", NULL, PRIMES_ABOVE},
    {FOREIGN_ABSENT, "ffgen($_)", NULL, EXTENSIONS},
    {FOREIGN_ABSENT, "chinese($_)", NULL, ONE_CONGRUENCE},
    {FOREIGN_ABSENT, "gamma($a)", NULL, NULL},
    {FOREIGN_ABSENT, "polchebyshev($n)", NULL, NULL},
    {FOREIGN_ABSENT, "pollegendre($n)", NULL, NULL},
    {FOREIGN_ABSENT, "precprime($n)", NULL, NULL},
    {FOREIGN_ABSENT, "divisors($n)", NULL, NULL},
    {FOREIGN_ABSENT, "sqrtint($n)", NULL, NULL},
    {FOREIGN_ABSENT, "znorder($a)", NULL, NULL},
    {FOREIGN_ABSENT, "znprimroot($n)", NULL, NULL},
    {FOREIGN_ABSENT, "znlog($_)", NULL, NULL},
    {FOREIGN_ABSENT, "eulerphi($n)", NULL, NULL},
    {FOREIGN_ABSENT, "hilbert($_)", NULL, NULL},
    {FOREIGN_ABSENT, "gcdext($a, $b)", NULL, NULL},
    {FOREIGN_ABSENT, "intformal($f)", NULL, NULL},
    {FOREIGN_ABSENT, "padicfields($_)", NULL, NULL},
    {FOREIGN_ABSENT, "Pi", NULL, ONLY_ALGEBRAIC},
    {FOREIGN_ABSENT, "I", NULL, ONLY_ALGEBRAIC},
    {FOREIGN_HEADING, "Sage", NULL, NULL},
    {FOREIGN_WORKS, "discriminant($f)", "disc($f)", NULL},
    {FOREIGN_WORKS, "derivative($f)", "deriv($f)", NULL},
    {FOREIGN_WORKS, "cyclotomic_polynomial($n)", "cyclotomic($n)", NULL},
    {FOREIGN_WORKS, "kronecker_symbol($a, $n)", "kronecker($a, $n)", NULL},
    {FOREIGN_WORKS, "legendre_symbol($a, $p)", "kronecker($a, $p)", NULL},
    {FOREIGN_WORKS, "jacobi_symbol($a, $n)", "kronecker($a, $n)", NULL},
    {FOREIGN_WORKS, "is_prime($n)", "isprime($n)", NULL},
    {FOREIGN_EXPRESSION, "Qp($p, {prec=}$n)($a)", "padic($a, $p, $n)", NULL},
    {FOREIGN_EXPRESSION, "Qp($p)($a)", "padic($a, $p)", NULL},
    {FOREIGN_STATEMENT, "Qp($p, {prec=}$n{, $_})", "p = $p; prec = $n", NULL},
    {FOREIGN_STATEMENT, "Qp($p)", "p = $p", NULL},
    {FOREIGN_STATEMENT, "Zp($p, {prec=}$n{, $_})", "p = $p; prec = $n", NULL},
    {FOREIGN_STATEMENT, "Zp($p)", "p = $p", NULL},
    {FOREIGN_STATEMENT, "PolynomialRing(Qp($p, {prec=}$n){, $_})", "p = $p; prec = $n", NO_RINGS},
    {FOREIGN_STATEMENT, "PolynomialRing(Qp($p){, $_})", "p = $p", NO_RINGS},
    {FOREIGN_ABSENT, "PolynomialRing($_)", NULL, NO_RINGS},
    {FOREIGN_ABSENT, "QQ[$_]", NULL, NO_RINGS},
    {FOREIGN_ABSENT, "ZZ[$_]", NULL, NO_RINGS},
    {FOREIGN_ABSENT, "var($_)", NULL, NO_RINGS},
    {FOREIGN_ABSENT, "Qq($_)", NULL, EXTENSIONS},
    {FOREIGN_ABSENT, "GF($p)", NULL, NO_RESIDUES},
    {FOREIGN_RESIDUE, "Zmod($n)($a)", "$a mod $n", PLAIN_REMAINDER},
    {FOREIGN_RESIDUE, "Integers($n)($a)", "$a mod $n", PLAIN_REMAINDER},
    {FOREIGN_ABSENT, "crt($_)", NULL, ONE_CONGRUENCE},
    {FOREIGN_ABSENT, "Zmod($n)", NULL, NO_RESIDUES},
    {FOREIGN_ABSENT, "Integers($n)", NULL, NO_RESIDUES},
    {FOREIGN_STATEMENT, "$f.roots()", "roots $f", NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}Qp($p, {prec=}$n){, $_})", "roots $f, p=$p, prec=$n",
     NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}Qp($p){, $_})", "roots $f, p=$p", NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}Zp($p){, $_})", "roots $f in Z_$p", NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}GF($p){, $_})", "solve $f mod $p", NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}Zmod($n){, $_})", "solve $f mod $n", NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}QQ{, $_})", "roots $f, over=Q", NULL},
    {FOREIGN_STATEMENT, "$f.roots({ring=}RR{, $_})", "roots $f, p=inf", NULL},
    {FOREIGN_STATEMENT, "$f.change_ring(Qp($p)).roots()", "roots $f, p=$p", NULL},
    {FOREIGN_STATEMENT, "$f.change_ring(Qp($p)).factor()", "factor $f, p=$p", NULL},
    {FOREIGN_STATEMENT, "$f.real_roots()", "roots $f, p=inf", NULL},
    {FOREIGN_STATEMENT, "$f.factor()", "factor $f", NULL},
    {FOREIGN_STATEMENT, "$f.is_irreducible()", "factor $f", NULL},
    {FOREIGN_STATEMENT, "$f.factor_padic($p, {prec=}$n)", "factor $f, p=$p, prec=$n", NULL},
    {FOREIGN_STATEMENT, "$f.factor_padic($p)", "factor $f, p=$p", NULL},
    {FOREIGN_STATEMENT, "$f.newton_polygon()", "newt $f", NULL},
    {FOREIGN_EXPRESSION, "$f.newton_slopes($p)", "newtonpoly($f, $p)", NULL},
    {FOREIGN_STATEMENT, "$f.hensel_lift($a)", "lift $f, from=$a", NULL},
    {FOREIGN_EXPRESSION, "$f.subs(x = $a)", "subst($f, x, $a)", NULL},
    {FOREIGN_EXPRESSION, "$f.subs(x, $a)", "subst($f, x, $a)", NULL},
    {FOREIGN_EXPRESSION, "$f.derivative()($a)", "subst(deriv($f), x, $a)", NULL},
    {FOREIGN_EXPRESSION, "$f.leading_coefficient()", "pollead($f)", NULL},
    {FOREIGN_EXPRESSION, "$a.nth_root($n)", "sqrtn($a, $n)", NULL},
    {FOREIGN_EXPRESSION, "$a.rational_reconstruction()", "rational($a)", NULL},
    {FOREIGN_EXPRESSION, "$a.precision_absolute()", "padicprec($a)", NULL},
    {FOREIGN_STATEMENT, "$a.is_square()", "count x^2 = $a", NULL},
    {FOREIGN_EXPRESSION, "$a.$M()", "$M($a)", NULL},
    {FOREIGN_EXPRESSION, "$a.$M($_)", "$M($a, $_)", NULL},
    {FOREIGN_ABSENT, "$a.$m({$_})", NULL,
     "values have no methods; 'help functions' lists the functions"},
    {FOREIGN_STATEMENT, "solve_mod([$e], $n)", "solve $e mod $n", NULL},
    {FOREIGN_STATEMENT, "solve_mod($e, $n)", "solve $e mod $n", NULL},
    {FOREIGN_STATEMENT, "power_mod($a, $k, $n)", "$a^$k mod $n", NULL},
    {FOREIGN_STATEMENT, "inverse_mod($a, $n)", "1/$a mod $n", NULL},
    {FOREIGN_STATEMENT, "mod($a, $n)", "$a mod $n", NULL},
    {FOREIGN_EXPRESSION, "next_prime($n)", "nextprime($n + 1)", NULL},
    {FOREIGN_EXPRESSION, "prime_range($a, $b)", "primes([$a, $b - 1])", NULL},
    {FOREIGN_EXPRESSION, "prime_range($b)", "primes([0, $b - 1])", NULL},
    {FOREIGN_EXPRESSION, "range($a, $b)", "$a..$b - 1", NULL},
    {FOREIGN_EXPRESSION, "range($n)", "0..$n - 1", NULL},
    {FOREIGN_ABSENT, "range($a, $b, $k)", NULL, "a range a..b goes in steps of 1"},
    {FOREIGN_EXPRESSION, "sum([$e for $i in $v])", "sum($e, $i=$v)", NULL},
    {FOREIGN_HEADING, "SymPy", NULL, NULL},
    {FOREIGN_WORKS, "diff($f, x)", "deriv($f)", NULL},
    {FOREIGN_WORKS, "cyclotomic_poly($n, x)", "cyclotomic($n)", NULL},
    {FOREIGN_WORKS, "multiplicity($p, $a)", "ord($a, $p)", NULL},
    {FOREIGN_WORKS, "ln($a)", "log($a)", NULL},
    {FOREIGN_STATEMENT, "sqrt_mod($a, $n{, $_})", "solve x^2 = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "sqrtmod($a, $n)", "solve x^2 = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "nthroot_mod($a, $k, $n{, $_})", "solve x^$k = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "is_quad_residue($a, $n)", "count x^2 = $a mod $n", NULL},
    {FOREIGN_STATEMENT, "polynomial_congruence($f, $n)", "solve $f mod $n", NULL},
    {FOREIGN_STATEMENT, "mod_inverse($a, $n)", "1/$a mod $n", NULL},
    {FOREIGN_STATEMENT, "pow($a, $k, $n)", "$a^$k mod $n", NULL},
    {FOREIGN_STATEMENT, "solve($f, x)", "roots $f, p=inf", ONLY_REAL},
    {FOREIGN_STATEMENT, "solveset($f{, $_})", "roots $f, p=inf", ONLY_REAL},
    {FOREIGN_STATEMENT, "nroots($f)", "roots $f, p=inf", ONLY_REAL},
    {FOREIGN_STATEMENT, "real_roots($f)", "roots $f, p=inf", NULL},
    {FOREIGN_STATEMENT, "count_roots($f)", "count $f, p=inf", NULL},
    {FOREIGN_STATEMENT, "factor($f, modulus=$p)", "solve $f mod $p", ONLY_ROOTS},
    {FOREIGN_STATEMENT, "factor_list($f)", "factor $f, over=Q", NULL},
    {FOREIGN_STATEMENT, "$g = expand($f)", "$g = $f", "polynomials are always multiplied out"},
    {FOREIGN_EXPRESSION, "Eq($f, $g)", "$f = $g", NULL},
    {FOREIGN_EXPRESSION, "Poly($f{, x})", "$f", NULL},
    {FOREIGN_EXPRESSION, "cbrt($a)", "sqrtn($a, 3)", NULL},
    {FOREIGN_EXPRESSION, "Rational($a, $b)", "$a/$b", NULL},
    {FOREIGN_EXPRESSION, "primerange($a, $b)", "primes([$a, $b - 1])", NULL},
    {FOREIGN_ABSENT, "symbols($_)", NULL, NO_RINGS},
    {FOREIGN_ABSENT, "Symbol($_)", NULL, NO_RINGS},
    {FOREIGN_ABSENT, "import $_", NULL, NO_IMPORTS},
    {FOREIGN_ABSENT, "from $m import $_", NULL, NO_IMPORTS},
    {FOREIGN_HEADING, "books", NULL, NULL},
    {FOREIGN_EXPRESSION, "ord_$p($a)", "ord($a, $p)", NULL},
    {FOREIGN_EXPRESSION, "v_$p($a)", "ord($a, $p)", NULL},
    {FOREIGN_STATEMENT, "hensel $_", "lift $_", NULL},
    {FOREIGN_ABSENT, "\\sum_$_", NULL, "a sum is written as in sum(x^n, n=0..9)"},
    {FOREIGN_ABSENT, "\\prod_$_", NULL, "a product is written as in prod(x - n, n=1..4)"},
    {FOREIGN_ABSENT, "\\binom $_", NULL, "that is binomial(n, k)"},
    {FOREIGN_ABSENT, "\\sqrt $_", NULL, "roots of a number are sqrt(a) and sqrtn(a, n)"},
    {FOREIGN_ABSENT, "inverse($_)", NULL, "1/a mod n is the inverse of a modulo n"},
    {FOREIGN_ABSENT, "legendre($_)", NULL, "kronecker(a, p) is the Legendre symbol"},
    {0},
};

const char *foreign_name(size_t *length, const foreign_row *row) {
    const char *name = row->theirs;
    if (*name == '$')
        name += strlen("$f") + strspn(name + strlen("$f"), ". =");
    *length = *name == '#' ? 1 : name_length(name);
    return name;
}

bool foreign_is_about(const foreign_row *row, const char *name, size_t length) {
    size_t own_length;
    const char *own = foreign_name(&own_length, row);
    return row->kind != FOREIGN_HEADING && length && own_length == length &&
           same_letters(own, name, length);
}

void foreign_describe(text *theirs, text *ours, const foreign_row *row) {
    pattern_show(theirs, row->theirs);
    if (row->ours) {
        text_add(ours, row->kind == FOREIGN_WORKS ? "works; also " : "");
        pattern_show(ours, row->ours);
    } else if (row->kind == FOREIGN_ABSENT) {
        text_add(ours, "none");
    }
    if (row->remark)
        text_format(ours, row->ours ? " (%s)" : ": %s", row->remark);
}
