"""Seeded comparisons with PARI/GP."""
import json
import random
from fractions import Fraction

from harness import Case, answers, clustered_polynomial, gp, written

DIGITS = 30
PADIC_ROOTS = (
    "R(f, p) = my(F = factor(numerator(f)), L = List()); for(i = 1, #F~, my(g = F[i, 1]); "
    "if(g == x, listput(L, [10^6, 0, F[i, 2]]), "
    "foreach(polrootspadic(g, p, 700), r, my(v = valuation(r, p)); "
    f"listput(L, [v, truncate(r / p^v) % p^{DIGITS}, F[i, 2]])))); print(Vec(L));")
REAL_ROOTS = (
    "R(f) = my(F = factor(numerator(f)), L = List()); for(i = 1, #F~, "
    "foreach(polrootsreal(F[i, 1]), r, listput(L, [round(r * 10^150), F[i, 2]]))); "
    "print(vecsort(Vec(L)));")


class Roots(Case):
    def compare_padic(self, problems):
        ours = answers([f"roots {f}, p={p}, prec={DIGITS}" for f, p in problems])
        counts = answers([f"count {f}, p={p}" for f, p in problems])
        theirs = gp([PADIC_ROOTS] + [f"R({f}, {p})" for f, p in problems])
        for (f, p), got, counted, line in self.each(problems, ours, counts, theirs):
            found = [[10**6 if r["valuation"] is None else r["valuation"],
                      int(r["unit"]) % p**DIGITS, int(r["multiplicity"])] for r in got["roots"]]
            self.assertEqual(sorted(found), sorted(json.loads(line)), (f, p))
            self.assertTrue(got["complete"])
            self.assertEqual(int(counted["count"]), len(found), (f, p))

    def test_clusters_at_small_primes(self):
        rng = random.Random(1)
        primes = rng.choices([2, 2, 2, 3, 3, 5, 7, 11, 101], k=3000)
        self.compare_padic([(clustered_polynomial(rng, p), p) for p in primes])

    def test_large_primes(self):
        rng = random.Random(2)
        primes = rng.choices([65537, 2**31 - 1, 2**61 - 1, 2**64 - 59, 2**64 + 13, 2**89 - 1], k=90)
        self.compare_padic([(f"(x^{rng.randint(1, 12)} - {rng.randint(1, 3)}) * ("
                             + written({a: rng.randint(1, 99) for a in rng.sample(range(30), 3)})
                             + ") + 0", p) for p in primes])

    def test_dense_polynomials(self):
        rng = random.Random(3)
        self.compare_padic([("*".join(f"(x + {rng.randint(-60, 60)})" for _ in range(n)) + extra, p)
                            for n in (20, 70) for p in (2, 3, 7) for extra in (" + 0", f" + {p}^99")])

    def test_typed_powers(self):
        rng = random.Random(13)
        self.compare_padic([("*".join(f"({rng.randint(1, 3)}*x^{rng.randint(1, 2)} + {rng.randint(-9, 9)})"
                                      f"^{rng.choice([1, 2, 40, 41])}" for _ in range(4)), p)
                            for p in rng.choices([2, 3, 7], k=80)])

    def test_negative_exponents(self):
        rng = random.Random(9)
        self.compare_padic([(clustered_polynomial(rng, p, -30), p) for p in rng.choices([2, 3, 37], k=400)])

    def test_huge_exponents(self):
        """On units, x^((p - 1) p^200) is 1 to 200 digits, so simple unit roots barely move."""
        rng = random.Random(10)
        ours, theirs = [], []
        for p in rng.choices([2, 3, 5, 41, 1009], k=600):
            f = {a * rng.choice([1, p if p < 9 else 1]):
                 rng.randint(-9, 9) * p ** rng.choice([0, 0, 1, 3]) or 1
                 for a in rng.sample(range(12), rng.randint(2, 5))}
            far = {a + rng.randint(0, 9) * (p - 1) * p**200: c for a, c in f.items()}
            ours.append(f"roots {written(far)}, p={p}, prec={DIGITS}")
            theirs.append(f"R({written(f)}, {p})")
        for statement, got, line in self.each(ours, answers(ours), gp([PADIC_ROOTS] + theirs)):
            units = [root for root in json.loads(line) if root[0] == 0]
            if all(multiplicity == 1 for _, _, multiplicity in units):
                found = [[0, int(r["unit"]) % int(got["p"])**DIGITS, 1]
                         for r in got["roots"] if r["valuation"] == 0]
                self.assertEqual(sorted(found), sorted(units), statement)

    def test_real_roots_at_huge_degree(self):
        """With x = exp(t/N), the positive roots of f(x^N) are at t = log(root of f)."""
        rng = random.Random(11)
        fs = [{a: rng.randint(-30, 30) or 1 for a in rng.sample(range(-6, 9), rng.randint(2, 6))}
              for _ in range(150)]
        # Moving each exponent by a few changes nothing but the 25th digit of t.
        ours = answers(["roots " + written({a * 10**30 + rng.randint(0, 5): c for a, c in f.items()})
                        + ", p=inf, prec=50" for f in fs])
        theirs = gp([f"f = numerator({written(f)}); print(if(issquarefree(f), [round(10^12*log(r)) | "
                     "r <- polrootsreal(f), r > 0], -1))" for f in fs])
        for f, got, line in self.each(fs, ours, theirs):
            offsets = [(Fraction(r["lower"]) - 1) * 10**42 for r in got["roots"] if Fraction(r["lower"]) > 0]
            if line != "-1":
                for offset, wanted in self.each(offsets, json.loads(line)):
                    self.assertLess(abs(offset - wanted), 2, f)

    def test_real_roots(self):
        rng = random.Random(4)
        problems = [clustered_polynomial(rng, rng.choice([2, 3]), -20) for _ in range(600)]
        ours = answers([f"roots {f}, p=inf, prec=25" for f in problems])
        theirs = gp(["default(realprecision, 400);", REAL_ROOTS] + [f"R({f})" for f in problems])
        slack = Fraction(1, 10**150)
        for f, got, line in self.each(problems, ours, theirs):
            last = None
            self.assertTrue(got["complete"], f)
            self.assertEqual(len(got["roots"]), len(json.loads(line)), f)
            for root, (scaled, multiplicity) in zip(got["roots"], json.loads(line)):
                lower, upper = Fraction(root["lower"]), Fraction(root["upper"])
                self.assertTrue(lower - slack <= scaled * slack <= upper + slack, f)
                self.assertLessEqual(upper - lower, abs(upper) / 10**23, f)
                self.assertTrue(last is None or last < lower, f)
                self.assertEqual(int(root["multiplicity"]), multiplicity, f)
                last = upper


class Values(Case):
    def compare(self, expressions, for_gp=None):
        ours = answers(expressions)
        theirs = gp([f"print({e})" for e in for_gp or expressions])
        for expression, got, line in self.each(expressions, ours, theirs):
            self.assertEqual(got.get("text", got), line, expression)

    @staticmethod
    def number(rng, p):
        unit = rng.randint(1, 10**6) * p + 1
        return (f"({rng.choice([-1, 1]) * unit}/{rng.choice([1, 11, 13])}*{p}^{rng.randint(-3, 3)}"
                f" + O({p}^{rng.randint(6, 14)}))")

    def test_arithmetic(self):
        rng = random.Random(5)
        self.compare([f"{self.number(rng, p)} {operator} {other}"
                      for p in rng.choices([2, 3, 5, 101], k=200) for operator in "+-*/"
                      for other in (self.number(rng, p), f"({rng.randint(1, 99)}/{rng.randint(1, 9)})")])

    def test_functions(self):
        rng = random.Random(6)
        expressions = []
        for p in rng.choices([2, 3, 5, 101], k=150):
            tail = f" + O({p}^{rng.randint(5, 30)}))"
            expressions += [f"log({self.number(rng, p)})", f"exp({rng.randint(1, 999)}*{p}^2" + tail]
            if p > 2:
                expressions.append(f"teichmuller({rng.randint(1, p - 1)} + {p}" + tail)
        self.compare(expressions)

    def test_square_roots(self):
        rng = random.Random(7)
        squares = [f"({rng.randint(1, 999) * p + 1}^2*{p}^{2 * rng.randint(-2, 2)} + O({p}^20))"
                   for p in rng.choices([2, 3, 5, 101], k=100)]
        ours = answers([f"sqrt{a}" for a in squares])
        theirs = gp([f"print(sqrt{a}, \";\", -sqrt{a})" for a in squares])
        for got, line in self.each(ours, theirs):
            self.assertIn(got["text"], line.split(";"))

    def test_discriminants_of_trinomials(self):
        shapes = [f"{a}*x^{n} + ({b})*x^{k} + ({c})" for n in range(1, 14) for k in range(n)
                  for a, b, c in [(1, -1, -1), (2, 3, 0), (5, 0, 7), ("2/3", -5, "1/4")] if k or c]
        self.compare([f"disc({f})" for f in shapes], [f"poldisc({f})" for f in shapes])

    def test_gcd(self):
        rng = random.Random(12)
        pairs = []
        for _ in range(200):
            common, f, g = (written({a * rng.choice([1, 1, 60]): rng.choice([-1, 1, 1, 2, 3])
                                     for a in rng.sample(range(13), rng.randint(1, 3))}) for _ in "cfg")
            pairs.append(f"({common})*({f}), ({common})*({g})")
        self.compare([f"gcd({pair})" for pair in pairs],
                     [f"my(d = gcd({pair})); d * sign(pollead(d))" for pair in pairs])

    def test_polynomials(self):
        rng = random.Random(8)
        ours, theirs = [], []
        for _ in range(150):
            f, g = (written({a: Fraction(rng.randint(1, 9), rng.choice([1, -1, 2]))
                             for a in rng.sample(range(9), rng.randint(2, 4))}) for _ in "fg")
            ours += [f"({f})*({g})", f"({f})^3 - ({g})", f"({f})'", f"f = {f}; f({g})", f"disc({f})"]
            theirs += ours[-5:-2] + [f"subst({f}, x, {g})", f"poldisc({f})"]
        self.compare(ours, theirs)
