"""Each sentence of `explain` over Q_p, against the answer and against exact arithmetic.

A line that no rule below knows fails the test, so a new sentence needs a rule.
"""
import random
import re
from collections import Counter
from fractions import Fraction
from math import comb, gcd

from harness import Case, answers, clustered_polynomial, gp, root_value, screen, valuation

RULES = []
PRECISION = 20


def rule(pattern):
    def add(check):
        RULES.append((re.compile(pattern), check))
        return check
    return add


def number(words):
    return eval(re.sub(r"(\d+)", r"Fraction(\1)", words).replace("^", "**"))


def read_poly(words):
    """{exponent: coefficient}, or None if it is folded."""
    if "[" in words or "(" in words:
        return None
    terms = {}
    for term in re.sub("[yt]", "x", words).replace(" - ", " + -").split(" + "):
        size, x, power = term.partition("x")
        size = size.rstrip("*")
        terms[int(power[1:] or 1) if x else 0] = number(size + "1" if size in ("", "-") else size)
    return terms


def evaluate(f, z):
    return sum(c * z**a for a, c in f.items())


def derivative(f):
    return {a - 1: a * c for a, c in f.items() if a}


def shifted(f, centre, scale):
    return {j: sum(c * (comb(a, j) * centre**(a - j)) for a, c in f.items() if a >= j) * scale**j
            for j in (range(max(f) + 1) if centre else f)}


def content(f, p):
    return min(valuation(c, p) for c in f.values())


def residue(q, modulus):
    return q.numerator * pow(q.denominator, -1, modulus) % modulus


def reduced(f, p):
    unit = Fraction(p) ** content(f, p)
    return {a: r for a, c in f.items() if (r := residue(c / unit, p))}


class Reader:
    """Follows one explanation. gp gives f, its radical, its polygon and its roots."""

    def __init__(self, case, p, got, facts):
        self.same, self.holds, self.p, self.got = case.assertEqual, case.assertTrue, p, got
        f, core, radical, slopes, radical_slopes, roots, fields = facts.split(";")
        self.f, self.core, self.radical = (
            {int(a): Fraction(c) for a, c in re.findall(r"(-?\d+):(\S+)", g)} for g in (f, core, radical))
        self.is_square_free = max(self.core) == max(self.radical)
        self.slopes = Counter(map(Fraction, slopes.split()))
        self.radical_slopes = Counter(map(Fraction, radical_slopes.split()))
        self.roots = [(Fraction(z), int(m)) for z, m in re.findall(r"(\S+):(\d+)", roots)]
        self.outside, self.knows_fields = Counter(), bool(fields)
        for e, f, m in (map(int, field.split(":")) for field in fields.split()):
            self.outside[e, f] += e * f * m
        del self.outside[1, 1]
        self.is_radical, self.path = False, []

    def shows(self, words, f):
        self.holds(read_poly(words) in (None, f), (words, f))

    def roots_in(self, centre, depth):
        scale = Fraction(self.p) ** self.v
        return [(z, m) for z, m in self.roots if valuation(z / scale - centre, self.p) >= depth]

    def nodal(self, centre, depth):
        return shifted(self.g, centre, self.p**depth)

    def enter(self, centre, depth, shown, claim):
        reduction = reduced(self.nodal(centre, depth), self.p)
        self.shows(shown, reduction)
        digits = [a for a in range(not depth, self.p) if evaluate(reduction, a) % self.p == 0]
        if "repeated" in claim:
            self.same(min(reduced(shifted(reduction, digits[0], 1), self.p)), max(reduction))
        else:
            self.same(list(map(int, re.findall(r"\d+", claim))), digits)
        self.path += [(centre, depth, reduction, a) for a in reversed(digits)]

    def branch(self, digit=None, kind=None):
        """The next branch that is due, as its centre, depth and number of roots of C_p."""
        centre, depth, reduction, due = self.path.pop()
        if digit:
            self.same(int(digit), due)
            self.same(kind == "simple", evaluate(derivative(reduction), due) % self.p != 0)
        return centre + due * self.p**depth, depth + 1, max(reduction)

    @rule(r"Every term has a factor x, so 0 is a root, of multiplicity (\d+)\.")
    def zero(self, m):
        self.same(int(m), min(self.f))

    @rule(r"Change the sign, to get (.*)\.")
    def sign(self, shown):
        self.shows(shown, {a: -c for a, c in self.f.items()})

    @rule(r"Taking out (.*) keeps the (other )?roots, and leaves (.*)\.")
    def simplify(self, what, other, shown):
        self.same((bool(other), "power of x" in what), (min(self.f) > 0, min(self.f) != 0))
        if "repeated" in what:
            self.holds(not self.is_square_free)
            self.core, self.slopes, self.is_radical = self.radical, self.radical_slopes, True
        self.shows(shown, self.core)

    @rule(r"The next steps are about that polynomial, which has each root once\. .*")
    def once(self):
        self.holds(self.is_radical)

    @rule(r"A single term is never 0 at a nonzero x\.|There is no nonzero root\.")
    def monomial(self):
        self.same(len(self.f), 1)

    @rule(r"An edge .* in C_(\d+) and with multiplicity\. In Q_\1 a valuation is an integer\.")
    def polygon(self, p):
        self.same(int(p), self.p)

    @rule(r"Length (\d+), v = (\S+): (look here|not an integer, so no root)\.")
    def edge(self, length, v, advice):
        self.same((self.slopes[Fraction(v)], "/" in v), (int(length), advice != "look here"))

    @rule(r"The ratio .* has gcd\(d, .*\) = (\d+) of those\. So there are that many nonzero roots, or none\.")
    def unity(self, count):
        self.same(int(count), gcd(max(self.core), max(self.p - 1, 2)))
        self.holds(len(self.core) == 2 and len(self.roots) in (0, int(count)))

    @rule(r"After rescaling, .* As ord d = (\d+), it is enough to know u modulo (\S+), where u = (\d+)\.")
    def rescale(self, order, modulus, unit):
        d, self.modulus, self.unit = max(self.core), int(number(modulus)), int(unit)
        u = -self.core[0] / self.core[d]
        self.same((int(order), valuation(u, self.p) % d), (valuation(d, self.p), 0))
        self.same(residue(u / Fraction(self.p) ** valuation(u, self.p), self.modulus), self.unit)
        self.same(any(pow(y, d, self.modulus) == self.unit for y in range(self.modulus)), bool(self.roots))

    @rule(r"For odd d every 2-adic unit is a d-th power, so there is such a root\.")
    def odd_power(self):
        self.same((self.p, max(self.core) % 2, len(self.roots)), (2, 1, 1))

    @rule(r"The d-th powers are the units that are 1 modulo (\S+)\. "
          r"u is( not)? one of them, so there (\w+) .*")
    def even_power(self, modulus, no, verb):
        self.same(number(modulus), 4 << valuation(max(self.core), 2))
        self.same({self.unit == 1, not no, verb == "are"}, {bool(self.roots)})

    @rule(r"The units there form a cyclic group, .* = (\d+)\. Here u\^e = (\d+), so there (\w+) .*")
    def cyclic(self, e, result, verb):
        order = self.modulus // self.p * (self.p - 1)
        self.same(int(e), order // gcd(order, max(self.core)))
        self.same(int(result), pow(self.unit, int(e), self.modulus))
        self.same({result == "1", verb == "are"}, {bool(self.roots)})

    @rule(r"Put y = x\^(\d+)\.")
    def stride(self, r):
        self.same(int(r), gcd(*self.core))

    @rule(r"For a trinomial, f = 0 and f' = 0 together say that "
          r"[xy]\^?(\d*) = (.*) and [xy]\^?(\d*) = (.*)\.")
    def conditions(self, low_power, low, high_power, high):
        (_, c0), (a, c1), (b, c2) = sorted(self.core.items())
        self.same((int(low_power or 1), int(high_power or 1)), (a // gcd(a, b), (b - a) // gcd(a, b)))
        if "[" not in low + high:
            low, high = number(low), number(high)
            self.same((c0 + c1 * low + c2 * low * high, a * c1 + b * c2 * high), (0, 0))

    @rule(r"Both hold for x\^?(\d*) = (\S+)\. "
          r"So the roots of that equation are double, and all others are simple\.")
    def double(self, r, y):
        r = int(r or 1)
        g = {a // r: c for a, c in self.core.items()}
        self.same((evaluate(g, number(y)), evaluate(derivative(g), number(y))), (0, 0))
        self.same(max(self.f) - min(self.f) - max(self.radical), r)

    @rule(r"The exponents are coprime, .* Every nonzero root is simple\.")
    def no_double(self):
        self.holds(self.is_square_free)

    @rule(r"(?:Here x is a unit; call it y|"
          r"Put x = (\S+)\*y with y a unit, and take out the common power of \d+)\. "
          r"Modulo \d+ only this edge's terms remain: (.*), which (.*)\.")
    def top(self, scale, shown, claim):
        self.same(self.path, [])
        scale = number(scale or "1")
        self.v, g = valuation(scale, self.p), shifted(self.core, 0, scale)
        self.same(self.title, f"Roots of valuation {self.v}")
        common = Fraction(self.p) ** content(g, self.p)
        self.g = {a: c / common for a, c in g.items()}
        self.enter(0, 0, shown, claim)

    @rule(r"Digit (\d+) is simple, so it lifts to exactly one root\. Start at x = (.*)\.")
    def simple(self, digit, start):
        centre, depth, _ = self.branch(digit, "simple")
        self.same(len(self.roots_in(centre, depth)), 1)
        self.holds("[" in start or number(start) == centre * Fraction(self.p) ** self.v)

    @rule(r"Digit (\d+) is degenerate with s = 1: .* so nothing lifts\.")
    def dead(self, digit):
        above = content(self.nodal(*self.path[-1][:2]), self.p)
        centre, depth, _ = self.branch(digit)
        self.same((content(self.nodal(centre, depth), self.p) - above, self.roots_in(centre, depth)), (1, []))

    @rule(r"(?:Digit (\d+) is degenerate|The (\d+) roots of C_\d+ here share (\d+) more digits?)\. "
          r"Put y = (.*) \+ (\S+)\*t and divide by (\S+)\. Modulo \d+ that is (.*), which (.*)\.")
    def child(self, digit, count, shared, address, scale, divisor, shown, claim):
        centre, depth, roots = self.branch(digit)
        for _ in range(int(shared or 1) - 1):
            reduction = reduced(self.nodal(centre, depth), self.p)
            centre += self.p**depth * next(a for a in range(self.p) if evaluate(reduction, a) % self.p == 0)
            depth += 1
        nodal = self.nodal(centre, depth)
        if count:
            self.same({roots, max(reduced(nodal, self.p))}, {int(count)})
        self.holds("[" in address or number(address) == centre)
        self.same((number(scale), number(divisor)), (self.p**depth, self.p**content(nodal, self.p)))
        self.enter(centre, depth, shown, claim)

    @rule(r"The (\d+) roots of C_\d+ here do not part\. "
          r".* one root of multiplicity \1, which is a root of (.*)\.")
    def multiple(self, count, witness):
        centre, depth, roots = self.branch()
        (root, m), = self.roots_in(centre, depth)
        self.same({m, roots}, {int(count)})
        if w := read_poly(witness):
            self.holds(valuation(evaluate(w, root), self.p) > PRECISION)

    @rule(r"From each start point Newton's method converges quadratically, .*")
    def quadratic(self):
        self.same({m for _, m in self.roots}, {1})
        for root in self.got["roots"][:len(self.roots)]:
            z, end = Fraction(root["start"]), root_value(root, self.p)
            exact = max((a for a, _ in self.roots), key=lambda a: valuation(a - end, self.p))
            errors = []
            for _ in range(3):
                errors.append(min(valuation(z - exact, self.p), 3 * PRECISION))
                z -= evaluate(self.f, z) / evaluate(derivative(self.f), z)
                z = residue(z / end, self.p ** (5 * PRECISION)) * end
            self.holds(errors[2] == 3 * PRECISION or errors[2] >= errors[0] + 3, errors)

    @rule(r"Newton's method gives the other digits\. At a multiple root .*")
    def not_quadratic(self):
        self.holds(max(m for _, m in self.roots) > 1)

    @rule(r"No edge has an integer slope, so there is no nonzero root\.")
    def no_edge(self):
        self.same((self.roots, [v for v in self.slopes if v.denominator == 1]), ([], []))

    @rule(r"Every branch ends without a simple root mod p, so there is no nonzero root\.")
    def no_branch(self):
        self.same((self.roots, self.path), ([], []))

    @rule(r"Counted with multiplicity, (\d+) roots of C_(\d+) lie outside Q_\2, in its finite extensions\.")
    def other_roots(self, count, p):
        self.unplaced = max(self.f) - min(self.f) - sum(m for _, m in self.roots)
        self.same((int(count), int(p)), (self.unplaced, self.p))

    @rule(r"(\d+) of them each generate a field of degree (\d+) that is (.*): e = (\d+), f = (\d+)\.")
    def field(self, count, degree, kind, e, f):
        e, f = int(e), int(f)
        self.same((int(degree), int(count) % (e * f)), (e * f, 0))
        self.unplaced -= int(count)
        if self.knows_fields:
            self.same(int(count), self.outside.pop((e, f)))
        manner = "wildly" if e % self.p == 0 else "tamely"
        self.same(kind, "unramified" if e == 1 else f"{'totally and ' * (f == 1)}{manner} ramified")

    @rule(r"\[(\d+) more kinds of field\]")
    def more_fields(self, count):
        self.same(int(count), len(self.outside))
        self.unplaced -= sum(self.outside.values())

    @rule(r"'factor' gives their polynomials, and 'clusters' draws all the roots\.")
    def no_field_is_left(self):
        self.same(self.unplaced, 0)


FACTS = f"""
terms(f, low = 0) = strjoin([Str(i + low, ":", polcoef(f, i)) | i <- [0..poldegree(f)], polcoef(f, i)], " ");
primitive(f) = f/content(f)*sign(pollead(f));
slopes(f, p) = if (poldegree(f), strjoin([Str(v) | v <- newtonpoly(f, p)], " "), "");
\\\\ Ramification and residue degrees, where gp is quick to find them.
fields(F, p) = if (#[g | g <- F[, 1], poldegree(g) > 20], return("")); \
    strjoin([Str(P.e, ":", P.f, ":", F[i, 2]) | i <- [1..#F~]; \
    P <- idealprimedec(nfinit([poltomonic(F[i, 1]), [p]], 4), p)], " ");
facts(f, p) = my(low = valuation(f, x), g = Pol(f/x^low), F = factor(g), \
    r = primitive(Pol(vecprod(F[, 1]~))), roots = List()); \
    for (i = 1, #F~, foreach(polrootspadic(F[i, 1], p, {8 * PRECISION} + valuation(polcoef(r, 0), p)), z, \
        listput(roots, Str(truncate(z), ":", F[i, 2])))); \
    print(strjoin([terms(g, low), terms(primitive(g)), terms(r), slopes(g, p), slopes(r, p), \
        strjoin(Vec(roots), " "), fields(F, p)], ";"));
"""
CHOSEN = [("(x^2 + x - 2)^32", 5), ("x^2*(x - 1)^64", 3), ("x^10 - 10*x + 738", 3), ("3*x^2", 5),
          ("x^6 - 3*x^2 + 2", 7), ("x*(x^2 - 2)", 7), ("x^4 - 17", 2), ("x^2 - 5", 2), ("x^3 - 5", 2),
          ("1 - x^3", 3), ("*".join(f"(x^{e} - 11)" for e in range(2, 12)), 11)]


class Explain(Case):
    def test_every_sentence_holds(self):
        rng = random.Random(1)
        problems = CHOSEN + [(clustered_polynomial(rng, p, -3), p) for p in rng.choices([2, 3, 5, 7], k=80)]
        got = answers([f"explain {f}, p={p}, prec={PRECISION}" for f, p in problems])
        facts = gp([FACTS] + [f"facts({f}, {p})" for f, p in problems])
        used = set()
        for (f, p), answer, known in self.each(problems, got, facts):
            reader = Reader(self, p, answer, known)
            for step in answer["steps"]:
                reader.title = step["title"]
                for line in step["lines"]:
                    with self.subTest(f"explain {f}, p={p}", line=line):
                        (match, check), = [(m, check) for words, check in RULES
                                           if (m := words.fullmatch(line))]
                        check(reader, *match.groups())
                        used.add(check)
            self.assertEqual(reader.path, [], f)
        self.assertEqual(used, {check for _, check in RULES})

    def test_in_the_integers_no_step_is_about_another_root(self):
        for f, roots in {"3x - 1": 0, "9x^2 - 7": 0, "(3x - 1)(x^2 - 7)": 2, "3x - 1 + O(3^9)": 0}.items():
            shown = screen(f"explain {f} in Z_3")
            self.assertRegex(shown, r"^Solve .* in Z_3\.")
            self.assertIn("v = -1: negative, so no root in Z_3", shown)
            self.assertNotRegex(shown, "such roots|No edge")
            self.assertEqual(shown.count("Start at"), roots)

    def test_unicode_reaches_the_formulas(self):
        for f, p in CHOSEN:
            self.assertNotRegex(screen(f"explain {f}, p={p}", "--unicode"), r"[*^_]")
