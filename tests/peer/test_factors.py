"""Factors over Q_p, against PARI/GP, and the small ones against the whole factorisation."""
import json
import random

from harness import Case, answer, answers, clustered_polynomial, gp, written

DIGITS = 12
# Rows of [coefficients, multiplicity]; gp makes the leading coefficient a power of p, as we do.
FACTORS = (
    "F(f, p) = my(Q = factor(numerator(f)), L = List()); for(i = 1, #Q~, "
    "foreach(factorpadic(Q[i, 1], p, 400)[, 1], g, "
    f"listput(L, [Vecrev(liftall(g)) % p^{DIGITS}, Q[i, 2]]))); print(Vec(L));")
# [e, f, disc] for each prime above p.
FIELDS = (
    "K(g, p) = my(nf = nfinit([M(g), [p]], 4), d = valuation(nfdisc([nf.pol, [p]]), p)); "
    "print([[P.e, P.f, d] | P <- idealprimedec(nf, p)]);")
MONIC = "M(g) = pollead(g)^(poldegree(g) - 1) * subst(g, x, x / pollead(g));"
# The ord past which a value of g has a root nearer than the other roots of g: ord g'(t) + max ord(t - t').
KRASNER = (
    "B(g, p) = my(n = poldegree(g), D = polresultant(subst(g, x, y), subst(g, x, x + y), y) / x^n); "
    "print(floor(valuation(poldisc(g), p) / n + vecmax(newtonpoly(D, p))));")


def tower(rng, p, most_degree):
    """Near-powers of near-powers, whose roots part at several levels."""
    keys, degree, height = [rng.choice(["x", "(x + 1)", "(x - 7)", "(x^2 + x + 2)", "(x^2 + x + 1)"])], 2, 0
    while degree * 2 <= most_degree:
        power = rng.choice([n for n in (2, 2, 3, 4, p) if degree * n <= most_degree])
        degree, height = degree * power, height * power + rng.randint(1, 5)
        lower = "*".join(rng.sample(keys, rng.randrange(len(keys))) + [str(rng.choice([1, -1, 2, 3, 5]))])
        middle = f"{p}^{rng.randint(height // 2, height + 2)}*{keys[-1]}" if rng.random() < .4 else "0"
        keys.append(f"({keys[-1]}^{power} + {middle} + {p}^{height}*{lower})")
    return keys[-1]


def mixed_problems(seed, count, most_degree):
    rng = random.Random(seed)
    for p in rng.choices([2, 2, 2, 3, 3, 5], k=count):
        kind = rng.randrange(6)
        if kind == 0:
            yield clustered_polynomial(rng, p), p
        elif kind == 1:
            g = tower(rng, p, most_degree // 2)
            yield f"{g}*({g} + {p}^{rng.randint(1, 30)}*x)^{rng.randint(1, 2)}", p
        elif kind == 2:
            yield tower(rng, p, most_degree).replace("x", f"({p}*x)"), p
        else:
            yield tower(rng, p, most_degree), p


def rows(got, digits=DIGITS):
    modulus = int(got["p"]) ** digits
    return [[[int(c) % modulus for c in g["coefficients"]], int(g["multiplicity"])] for g in got["factors"]]


def with_other_digits(rng, factor, p):
    *low, lead = map(int, factor["coefficients"])
    return [c + rng.randrange(p**3) * p ** factor["digits"] for c in low] + [lead]


class AgainstGp(Case):
    def compare(self, problems):
        ours = answers([f"factor {f}, p={p}, prec={DIGITS}" for f, p in problems])
        theirs = gp([FACTORS] + [f"F({f}, {p})" for f, p in problems])
        for problem, got, line in self.each(problems, ours, theirs):
            self.assertEqual(sorted(rows(got)), sorted(json.loads(line)), problem)

    def test_coefficients_of_towers(self):
        self.compare(list(mixed_problems(1, 150, 18)))

    def test_large_primes(self):
        rng = random.Random(2)
        self.compare([(f"((x^2 - {rng.randint(2, 9)})^2 - {p}^2*(x + {rng.randint(1, 9)}))^2 + {p}^{k}*x", p)
                      for p in (101, 2**31 - 1, 2**31 + 11, 2**32 + 15, 2**62 - 57, 2**62 + 135, 2**63 + 29,
                                2**64 - 59, 2**64 + 13) for k in (5, 6, 8)])

    def test_any_unknown_digits_give_the_stated_field(self):
        rng = random.Random(3)
        problems = list(mixed_problems(3, 70, 12))
        ours = answers([f"factor {f}, p={p}, prec=1" for f, p in problems])
        found = [(g, p) for (_, p), got in self.each(problems, ours) for g in got["factors"]
                 if g["degree"] > 1]
        theirs = gp([MONIC, FIELDS] + [f"K(Polrev({with_other_digits(rng, g, p)}), {p})" for g, p in found])
        for (g, p), line in self.each(found, theirs):
            self.assertEqual([[g["e"], g["f"], g["disc"]]], json.loads(line), (g, p))

    def test_digits_satisfy_krasners_lemma(self):
        problems = list(mixed_problems(4, 120, 9))
        ours = answers([f"factor {f}, p={p}, prec=1" for f, p in problems])
        found = [(g, p) for (_, p), got in self.each(problems, ours) for g in got["factors"]
                 if 1 < g["degree"] < 10 and g["coefficients"][-1] == "1"]
        theirs = gp([KRASNER] + [f"B(Polrev({list(map(int, g['coefficients']))}), {p})" for g, p in found])
        for (g, p), line in self.each(found, theirs):
            self.assertGreater(g["digits"], int(line), (g, p))


class Order(Case):
    def test_it_is_the_same_at_any_precision_and_follows_the_roots(self):
        problems = list(mixed_problems(5, 300, 16))
        rough, fine, roots = (answers([f"{word} {f}, p={p}, prec={prec}" for f, p in problems])
                              for word, prec in (("factor", 1), ("factor", 900), ("roots", 900)))
        for (f, p), few, many, listed in self.each(problems, rough, fine, roots):
            self.assertEqual(len({str(g["coefficients"]) for g in few["factors"]}), len(few["factors"]))
            for g, h in self.each(few["factors"], many["factors"]):
                self.assertEqual([int(c) for c in g["coefficients"][:-1]],
                                 [int(c) % p ** g["digits"] for c in h["coefficients"][:-1]], (f, p))
            linear = [g for g in many["factors"] if g["degree"] == 1]
            for g, root in self.each(linear, listed["roots"]):
                self.assertEqual(str(g["valuation"]), str(root["valuation"]), (f, p))
                shifted = int(root["unit"]) * p ** max(root["valuation"] or 0, 0)
                self.assertEqual((int(g["coefficients"][0]) + shifted) % p**900, 0, (f, p))


class SmallFactors(Case):
    def test_against_the_whole_factorisation(self):
        rng = random.Random(6)
        problems = []
        for p in rng.choices([2, 2, 3, 3, 5, 7], k=250):
            step = rng.choice([1, 1, p, p * p, p**3 if p < 5 else p])
            terms = {a * step: rng.choice([1, -1, 1, -1, 2, 3, 5]) * p ** rng.choice([0, 0, 0, 1, 2, 7, 30])
                     for a in [0, rng.randint(49 // step + 1, 130 // step + 1), rng.randint(0, 49 // step)]}
            f = written(terms) + rng.choice(["", "", f" + {p}^{rng.randint(1, 12)}*x"])
            extra = rng.choice(["", "", "", f"*({tower(rng, p, 4)})", f"*(x^2 + {p})^2", "*(x + 1)^3"])
            problems.append((f"({f}){extra} + 0, p={p}, prec={DIGITS}", rng.randint(1, 8)))
        whole = answers([f"factor {f}" for f, _ in problems])
        small = answers([f"factor {f}, degree={most}" for f, most in problems])
        for (f, most), everything, got in self.each(problems, whole, small):
            everything["factors"] = [g for g in everything["factors"] if g["degree"] <= most]
            self.assertTrue(got["complete"], f)
            self.assertEqual(rows(got), rows(everything), (f, most))

    def test_planted_factors_at_huge_degree(self):
        """The other part has only roots whose ord has a huge denominator."""
        rng = random.Random(7)
        problems = [(f"{tower(rng, p, 6)}^{rng.randint(1, 3)}", p) for p in rng.choices([2, 3, 5], k=60)]
        alone = answers([f"factor {g}, p={p}, prec={DIGITS}" for g, p in problems])
        planted = answers([f"factor {g}*(x^({rng.getrandbits(200)}) + {p}*x^(10^30) - {p}) + 0, "
                           f"p={p}, degree=6, prec={DIGITS}" for g, p in problems])
        for problem, want, got in self.each(problems, alone, planted):
            self.assertTrue(got["complete"], problem)
            self.assertEqual(rows(got), rows(want), problem)

    def test_roots_of_unity_at_huge_degree(self):
        """x^n - 1 has the small factors of x^m - 1, where m is the part of n that a small field can hold."""
        for p, n, m, most in ((2, "15*2^200", 15 * 8, 4), (3, "8*3^90", 72, 6), (10007, "24*5^99", 24, 3),
                              (2**61 - 1, "16*17^50", 16, 3)):
            want, got = answers([f"factor x^({k}) - 1, p={p}, degree={most}, prec={DIGITS}" for k in (m, n)])
            self.assertEqual(rows(got), rows(want), p)

    def test_multiple_roots_of_unity_that_no_pattern_shows(self):
        """If n divides a and b, then b x^a - a x^b + a - b has a double root at each n-th root of 1."""
        for p, n, most in (2, 5, 4), (101, 50, 1), (3, 9, 6):
            a, b, c = n * 7**40, n * 11**35, n * 13**33
            f = f"{b}*x^{a} - {a}*x^{b} + {a - b} + x*({b}*x^{c} - {c}*x^{b} + {c - b})"
            want, got = answers([f"factor {g}, p={p}, degree={most}, prec={DIGITS}"
                                 for g in (f"(x^{n} - 1)^2", f)])
            self.assertTrue(got["complete"])
            self.assertEqual([row for row in rows(got) if row[1] > 1], rows(want))

    def test_roots_that_stay_together_are_undecided(self):
        f = "(x^2 + 1)^2*(x^(10^30) + 3) + 3^400"
        got = answer(f"factor {f}, p=3, degree=2, depth=50")
        self.assertEqual((got["complete"], [c["size"] for c in got["undecided"]]), (False, ["4"]))
        got = answer(f"factor {f}, p=3, degree=2")
        self.assertEqual((got["complete"], [g["degree"] for g in got["factors"]]), (True, [2, 2]))

    def test_refusals_say_what_to_type(self):
        for statement, advice in (("x^(10^100) - 10x + 738, p=3", "degree="),
                                  ("x^(10^100) - x^(7^50) + 738, p=10007, degree=3", "try degree=2"),
                                  ("x^19000 + x + 1, p=101, prec=10^6", "a prec below 8488"),
                                  ("x + 1/x, p=3", "multiply")):
            self.assertIn(advice, answer(f"factor {statement}")["error"]["message"])
