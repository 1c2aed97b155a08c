"""What users of gp, Sage and SymPy type. Each piece of advice is run, and gp says whether its
answer is the one that was asked for."""
import re

from harness import ROOT, Case, answer, answers, gp

# For both programs. f has roots in Q, R, Q_7 and F_7, and one that is not 7-integral.
SETUP = "f = (7*x - 1)*(x^2 - 2)*(x^2 + 1); g = x^3 - 1; a = 10 + O(7^6)"
PEER = """
search(h, n) = select(r -> subst(h, x, r) % n == 0, [0..n - 1]);
degrees(m) = vecsort(apply(poldegree, m[, 1]~));
near(u, v) = if(type(v) == "t_REAL", abs(u - v) < 1e-8, \\
  u == v && (type(v) != "t_PADIC" || padicprec(u, v.p) == padicprec(v, v.p)));
same(u, v) = if(type(v) != "t_VEC" && type(v) != "t_COL", near(u, v), \
  #u == #v && prod(i = 1, #u, #select(w -> near(u[i], w), v) == #select(w -> w == u[i], u)));
"""

# What is typed, and the question in gp's words; None where those are the same.
WORKING = [(typed, None) for typed in """
    valuation(22/49, 7); valuation(49*f, 7); valuation(x^2*f, x); poldegree(f); poldisc(f)
    polcyclo(105); polcyclo(12, 2); polresultant(f, g); polresultant(x^60 - 2/3, 5*x^7 - x)
    polcoeff(f, 2); polcoef(f, 9); pollead(f); lift(a/49); liftall(a); truncate(a/7)
    ispseudoprime(91); isprime(97); nextprime(97); nextprime(-5); primes(6); primes([8, 23])
    polrootspadic(g, 7, 5); newtonpoly(f, 7); padicprec(a/7, 7); lcm(-4, 6); numerator(-6/4)
    denominator(-6/4); Pol([1, 0, -2]); Polrev([1, 0, -2]); deriv(f, x); subst(f, x, 1/2)
    binomial(-7, 3); binomial(1/2, 5); binomial(x + 1, 3); binomial(3, 5); binomial(10^30, 2)
    length([4, 5]); vecsum([4, 5]); vecprod([4, 5]); vecmax([4, 9/2, -7]); vecmin([3..8])
    floor(-7/2); max(1/2, 1/3); min(valuation(0, 5), 3); truncate(polrootspadic(g, 7, 4))
    kronecker(-6, -35); kronecker(5, 8); kronecker(1, 0)
    """.replace("\n", ";").split(";") if typed.strip()] + [
    ("polrootsmod(g, 7)", "lift(polrootsmod(g, 7))"),
    ("len(factorpadic(f, 7, 5))", "#factorpadic(f, 7, 5)~"),
    ("factorial(25)", "25!"),
    ("discriminant(g)", "poldisc(g)"),
    ("derivative(f)", "f'"),
    ("diff(f, x)", "f'"),
    ("cyclotomic_polynomial(9)", "polcyclo(9)"),
    ("cyclotomic_poly(9, x)", "polcyclo(9)"),
    ("kronecker_symbol(3, 8)", "kronecker(3, 8)"),
    ("legendre_symbol(3, 7)", "kronecker(3, 7)"),
    ("jacobi_symbol(2, 15)", "kronecker(2, 15)"),
    ("is_prime(91)", "0"),
    ("multiplicity(2, 24)", "3"),
    ("abs(75/8, 5)", "1/25"),
    ("ln(a)", "log(a)"),
]

ADVISED = [
    ("sqrt(Mod(2, 49))", "search(x^2 - 2, 49)"),
    ("sqrtn(Mod(1, 13), 1 + 2)", "search(x^3 - 1, 13)"),
    ("issquare(Mod(3, 7))", None),
    ("ispower(Mod(2, 5), 3)", None),
    ("issquare(3 + O(7^4))", None),
    ("issquare(2)", None),
    ("ispower(8, 3)", None),
    ("Mod(17, 5)", "2"),
    ("Mod(2 + 1, 7)^100 + 5*Mod(4, 7)", "lift(Mod(3, 7)^100 + 20)"),
    ("1/Mod(3, 50 - 1)", "33"),
    ("lift(Mod(3, 7^5)^(10^30))", None),
    ("Mod(x, x^2 + 1)^7", "-x"),
    ("padicappr(x^3 - 2, 3 + O(5^8))", None),
    ("padicappr(x^5 - 3, 5)", "padicappr(x^5 - 3, 5 + O(7^10))"),
    ("polhensellift(x^2 - 2, [x - 3, x + 3], 7, 5)", "[1, 1]"),
    ("factormod(g, 7)", "search(g, 7)"),
    ("factor((x^3 - 2*x)*Mod(1, 7))", "[0, 3, 4]"),
    ("subst(f, 'x, 2)", None),
    ("factorint(360)", "factorint(360)[, 1]"),
    ("polisirreducible(f)", "degrees(factor(f))"),
    ("nfroots(, f)", None),
    ("polroots(x^2 - 2)", "real(polroots(x^2 - 2))"),
    ("polrootsreal(f)", None),
    ("polrootsreal(f, [-9, 9])", None),
    ("polsturm(f)", None),
    ("polsturm(f, [-9, 9])", "polrootsreal(f)"),
    ("solve(x = 0, 2, x^3 - 2)", "[solve(x = 0, 2, x^3 - 2)]"),
    ("bestappr(2/3 + O(7^20))", None),
    ("polrecip(x^3 + 2*x)", None),
    ("2/sqr(1 + 2)", None),
    ("prime(10) - 1", None),
    ("primepi(100)", None),
    ("digits(100, 7)", None),
    ("forprime(q = 4, 12, print(sqr(q)))", "[25, 49, 121]"),
    ("forprime(p = 2, 7, print(valuation(360, p)))", "[3, 2, 1, 0]"),
    ("for(k = 1, 3, print(polsturm(x^k - 2)))", "[1, 2, 1]"),
    ("for(i = 1, 1 + 2, print(i^2))", "[1, 4, 9]"),
    ("foreach([2, 3], i, print(i + 1))", "[3, 4]"),
    ("vector(3, i, i^3)", None),
    ("print(1 + 2)", "3"),
    ("print(1 + 2, g(2))", "[3, 7]"),
    ("forprime(p = 5, 13, print(#polrootspadic(g, p, 3)))\nprec = 10", "[1, 3, 1, 3]"),
    ("for(k = 1, 3, u = x^k - 2; print(polsturm(u)))\nprec = 10", "[1, 2, 1]"),
    ("2*(#primes(4) + 1)\nprec = 10", "10"),
    ("for n in 1..3 print(n^2)", "[1, 4, 9]"),
    ("for n in range(2, 4) polsturm(x^n - 2)", "[2, 1]"),
    ("range(3)", "[0, 1, 2]"),
    ("range(2, 2 + 3)", "[2, 3, 4]"),
    ("sum([n^2 for n in range(4)])", "14"),
    ("prime_range(11)", "[2, 3, 5, 7]"),
    ("Zmod(49)(3)^-1", "33"),
    ("Integers(10)(7)^2", "9"),
    ("default(realprecision, 30)", "[7, 30]"),
    ("\\p 30", "[7, 30]"),
    ("\\p30", "[7, 30]"),
    ("\\r FILE", "42"),
    ('read("FILE")', "42"),
    ("Qp(5, prec=4)(1/3)", "1/3 + O(5^4)"),
    ("Qp(5)(1/3)^2", "1/9 + O(5^10)"),
    ("K = Qp(3, 20)", "[3, 20]"),
    ("Qp(3)", "[3, 10]"),
    ("R = Zp(5, prec = 8, type = 'capped-rel')", "[5, 8]"),
    ("Zp(5)", "[5, 10]"),
    ("R.<x> = PolynomialRing(Qp(5, 6))", "[5, 6]"),
    ("R = PolynomialRing(Qp(5), 'x')", "[5, 10]"),
    ("R.<x> = Qp(11)[]", "[11, 10]"),
    ("g.roots()", "polrootspadic(g, 7, 10)"),
    ("g.roots(ring=Qp(13, 4), multiplicities=False)", "polrootspadic(g, 13, 4)"),
    ("(x^2 + 1).roots(Qp(5))", "polrootspadic(x^2 + 1, 5, 10)"),
    ("f.roots(Zp(7))", "polrootspadic(x^2 - 2, 7, 10)"),
    ("f.roots(GF(17))", "search(f, 17)"),
    ("g.roots(Zmod(63))", "search(g, 63)"),
    ("f.roots(QQ)", "[1/7]"),
    ("f.roots(RR)", "polrootsreal(f)"),
    ("g.change_ring(Qp(5)).roots()", "polrootspadic(g, 5, 10)"),
    ("f.change_ring(Qp(5)).factor()", "degrees(factorpadic(f, 5, 10))"),
    ("f.real_roots()", "polrootsreal(f)"),
    ("f.factor()", "degrees(factorpadic(f, 7, 10))"),
    ("(x^2 + 1).is_irreducible()", "[2]"),
    ("f.factor_padic(17, 4)", "degrees(factorpadic(f, 17, 4))"),
    ("f.factor_padic(3)", "degrees(factorpadic(f, 3, 10))"),
    ("f.newton_polygon()", "Set(-newtonpoly(f, 7))"),
    ("f.newton_slopes(7)", "newtonpoly(f, 7)"),
    ("(x^2 - 2).hensel_lift(3)", "padicappr(x^2 - 2, 3 + O(7^10))"),
    ("f.subs(x=2)", "subst(f, x, 2)"),
    ("f.subs(x, 3) + 1", "subst(f, x, 3) + 1"),
    ("g.derivative()(2)", "12"),
    ("f.leading_coefficient()", "7"),
    ("a.nth_root(5)", "sqrtn(a, 5)"),
    ("(a/3).rational_reconstruction()", "10/3"),
    ("a.precision_absolute()", "6"),
    ("a.is_square()", "issquare(a)"),
    ("f.derivative().degree()", "4"),
    ("250.valuation(5)", "3"),
    ("solve_mod([x^2 == 2], 49)", "search(x^2 - 2, 49)"),
    ("solve_mod(x^2 == -7, 2^5)", "search(x^2 + 7, 32)"),
    ("power_mod(-2, 10 + 1, 35)", "(-2)^11 % 35"),
    ("inverse_mod(2 + 1, 49)", "33"),
    ("mod(10 + 7, 5)", "2"),
    ("2*next_prime(7)", "22"),
    ("prime_range(3, 13)", "[3, 5, 7, 11]"),
    ("sqrt_mod(1, 8, all_roots=True)", "[1, 3, 5, 7]"),
    ("sqrtmod(-1, 25)", "[7, 18]"),
    ("nthroot_mod(8, 3, 19)", "search(x^3 - 8, 19)"),
    ("is_quad_residue(3, 7)", "0"),
    ("polynomial_congruence(x**2 + x, 12)", "search(x^2 + x, 12)"),
    ("mod_inverse(3, 49)", "33"),
    ("pow(3, -1, 49)", "33"),
    ("solve(Eq(x**2, 2), x)", "polrootsreal(x^2 - 2)"),
    ("solveset(x**3 - 2, x, S.Reals)", "polrootsreal(x^3 - 2)"),
    ("nroots(x**2 - 3)", "polrootsreal(x^2 - 3)"),
    ("real_roots(f)", "polrootsreal(f)"),
    ("count_roots(f)", "polsturm(f)"),
    ("factor(g, modulus=13)", "search(g, 13)"),
    ("factor_list(f)", "degrees(factor(f))"),
    ("h = expand((x + 1)**2)", "(x + 1)^2"),
    ("2*Poly(x + 1, x)", "2*x + 2"),
    ("Rational(1, 2 + 1)^2", "1/9"),
    ("cbrt(8) + 1", "3"),
    ("ord_5(250) - v_2(1/4)", "5"),
    ("hensel x^2 - 2, from=4", "padicappr(x^2 - 2, 4 + O(7^10))"),
    ("primerange(3, 13)", "[3, 5, 7, 11]"),
]


def table():
    """The kind and pattern of each row."""
    source = (ROOT / "src/lang/foreign/table.c").read_text()
    return [(kind, theirs.replace("\\\\", "\\"))
            for kind, theirs in re.findall(r'\{FOREIGN_(\w+),\s+"(.*?)",', source)]


def fits(pattern, typed):
    pattern = re.sub(r"\\\$.", ".+", re.escape(pattern.replace(" ", "")))
    return re.search(pattern.replace(r"\{", "(").replace(r"\}", ")?"), typed.replace(" ", ""))


def listed(items):
    return f"[{', '.join(map(str, items))}]"


def written_root(root, p):
    if "unit" in root:
        return f"({root['unit']} + O({p}^{root['digits']}))*{p}^({root['valuation']})"
    return root.get("lower") or root["value"]


def for_gp(lines):
    """The heart of an answer, in gp's notation."""
    lines = [line for line in lines if line["command"] != "load"]
    got = lines[0]
    if len(lines) > 1:
        return listed(for_gp([line]) for line in lines)
    if got["command"] == "solve":
        return listed(r for each in got["classes"]
                      for r in range(int(each["residue"]), int(got["modulus"]), int(each["modulus"])))
    if got["command"] == "factor":
        return listed(each.get("degree") or each["text"] for each in got["factors"])
    if got["command"] == "newt":
        return listed(edge["slope"] for edge in got["edges"])
    if got["command"] == "lift":
        return listed([written_root(got["runs"][0]["iterates"][-1], got["p"])])
    if "roots" in got:
        return listed(written_root(root, got.get("p")) for root in got["roots"])
    return listed(got["head"]) if "head" in got else got.get("count") or got["text"]


class Foreign(Case):
    def run_each(self, statements):
        """The JSON lines of each statement, run from the same settings."""
        script = "".join(f"p = 7; prec = 10; {SETUP}\n{each}\n987654321\n" for each in statements)
        groups = [[]]
        for line in answers(script):
            if line.get("text") == "987654321":
                groups.append([])
            else:
                groups[-1].append(line)
        return groups[:-1]

    def hold_against_gp(self, cases, statements):
        checks = []
        for (typed, asked), statement, lines in self.each(cases, statements,
                                                          self.run_each(statements)):
            with self.subTest(typed=typed, run=statement):
                self.assertTrue(lines and all("error" not in line for line in lines), lines)
                checks.append((typed, for_gp(lines), asked or typed))
        verdicts = gp([SETUP + ";", PEER] + [f"same({got}, {asked})" for _, got, asked in checks])
        self.assertEqual([check for check, verdict in self.each(checks, verdicts)
                          if verdict != "1"], [])

    def test_names_that_mean_the_same_work(self):
        self.hold_against_gp(WORKING, [typed for typed, _ in WORKING])

    def test_advice_answers_the_question(self):
        file = self.folder() / "answer.nodal"
        file.write_text("6*7\n")
        statements = []
        for (typed, _), lines in self.each(ADVISED, self.run_each(
                typed.replace("FILE", str(file)) for typed, _ in ADVISED)):
            self.assertIn("type: ", lines[0].get("error", {}).get("message", ""), (typed, lines))
            advice = lines[0]["error"]["message"].split("type: ", 1)[1]
            shown = {"p": "; [p, prec]", "prec": "; [p, prec]", "h": "; h"}
            statements.append(advice + shown.get(advice.split(" = ")[0], ""))
        self.hold_against_gp(ADVISED, statements)

    def test_every_row_is_tried(self):
        rows = table()
        self.assertGreater(len(rows), 100)
        self.assertEqual([pattern for kind, pattern in rows if kind not in ("HEADING", "ABSENT")
                          and not any(fits(pattern, typed) for typed, _ in
                                      (WORKING if kind == "WORKS" else ADVISED))], [])

    def test_what_is_absent_is_said_to_be(self):
        typed = [re.sub(r"\$.", "g", re.sub("[{}]", "", pattern))
                 for kind, pattern in table() if kind == "ABSENT"]
        for each, lines in self.each(typed, self.run_each(typed)):
            self.assertRegex(lines[0]["error"]["message"], "^nodal has no (?!.*type: )", each)

    def test_a_row_is_quoted_where_no_statement_can_be_made(self):
        for typed in ("padicappr", "padicappr(f)", "Mod(1, 3) + Mod(1, 5)", "gcd(Mod(1, 7)*f, g)",
                      "lift(Mod(3, 7)^5) + 10", 'print("a")', "print(foo(1))",
                      "issquare(x^2 + 2*x + 1)", "g.is_square()", "sqrt(Mod(x, x^2 + 1))",
                      f"polsturm({' + '.join(['x'] * 3000)})"):
            message = answer(f"{SETUP}; {typed}")["error"]["message"]
            self.assertRegex(message, "^nodal has no .* is written ")

    def test_the_error_points_at_what_is_foreign(self):
        for typed in "1 + 2*sqr(3)", "1 + 2*sqr", "1 + 2*#v":
            self.assertEqual(answer(typed)["error"]["column"], 7, typed)

    def test_no_guess_goes_to_the_start_of_a_long_name(self):
        for name in "padicapprox", "polhermite", "sqrtmodular":
            self.assertNotIn("did you mean", answer(f"1 + {name}(2)")["error"]["message"])

    def test_a_name_that_is_set_wins(self):
        for name in "binomial", "valuation", "Pol", "Qp", "polroots", "truncate", "expand":
            got = answers(f"{name} = 5; {name}(2); {name}(1/0); {name} = x^2; {name}(3)")
            self.assertEqual([line.get("text") or line["error"]["message"] for line in got],
                             ["10", "division by zero", "9"], name)
