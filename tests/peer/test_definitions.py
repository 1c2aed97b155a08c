"""Against brute force, and against the definitions followed to the letter."""
import math
import random
from fractions import Fraction

from harness import Case, answers, clustered_polynomial, root_value, valuation, written


def sparse(rng, p, degree=14):
    return {a: rng.choice([-1, 1]) * rng.randint(1, 12) * p ** rng.choice([0, 0, 1, 2, 4])
            for a in rng.sample(range(degree), rng.randint(1, 4))}


def shifted(f, digit, p):
    """The coefficients of f(digit + p x)."""
    return [p**j * sum(c * math.comb(a, j) * digit ** (a - j) for a, c in enumerate(f) if a >= j)
            for j in range(len(f))]


def nodes_by_definition(f, p, k, depth=0, address=0, s=None):
    simple, below = [], []
    for digit in range(p):
        g = shifted(f, digit, p)
        removed = min(valuation(c, p) for c in g)
        if g[0] % p == 0 and g[1] % p**2:
            simple.append(str(digit))
        elif g[0] % p == 0 and 2 <= removed < k:
            below += nodes_by_definition([c // p**removed for c in g], p, k - removed, depth + 1,
                                         address + digit * p**depth, removed)
    reduction = [[str(a), str(c % p)] for a, c in enumerate(f) if c % p]
    return [(depth, address, k, s, reduction, simple)] + below


class Definitions(Case):
    def test_solutions_modulo_n(self):
        rng = random.Random(1)
        problems = []
        for n in list(range(1, 130)) * 3 + [256, 512, 729, 625, 1024, 2187, 720, 1728] * 30:
            f = sparse(rng, rng.choice([2, 3]), rng.choice([6, 14, 10**6]))
            problems.append(({a * rng.choice([1, 1, 10**30]): c for a, c in f.items()}, n))
        counts = answers([f"count {written(f)}, mod={n}" for f, n in problems])
        lists = answers([f"solve {written(f)}, mod={n}" for f, n in problems])
        for (f, n), counted, listed in self.each(problems, counts, lists):
            right = [z for z in range(n) if sum(c * pow(z, a, n) for a, c in f.items()) % n == 0]
            classes = [(int(c["residue"]), int(c["modulus"])) for c in listed["classes"]]
            self.assertEqual(sorted(z for r, m in classes for z in range(r, n, m)), right, (f, n))
            self.assertEqual((int(counted["count"]), int(listed["count"])), (len(right),) * 2)
            for r, m in classes:
                for p in (2, 3, 5, 7, 11):
                    if m % p == 0:
                        self.assertFalse(set(range(r % (m // p), n, m // p)) <= set(right), (f, n))

    def test_units_and_fractions_modulo_n(self):
        rng = random.Random(6)
        problems = [({a - rng.choice([0, 0, 5]): Fraction(c, rng.choice([1, 11])) for a, c in
                      sparse(rng, p, rng.choice([8, 200])).items()}, n)
                    for p, n in [(2, 96), (3, 243), (37, 37**2), (41, 82), (5, 1000), (7, 343)] * 60]
        counts = answers([f"count {written(f)}, mod={n}" for f, n in problems])
        lists = answers([f"solve {written(f)}, mod={n}" for f, n in problems])
        for (f, n), counted, listed in self.each(problems, counts, lists):
            right = [z for z in range(n) if (min(f) >= 0 or math.gcd(z, n) == 1) and
                     sum(int(11 * c) * pow(z, a, n) for a, c in f.items()) % n == 0]
            self.assertEqual(int(counted["count"]), len(right), (f, n))
            self.assertEqual(sorted(z for c in listed["classes"]
                                    for z in range(int(c["residue"]), n, int(c["modulus"]))), right)

    def test_default_k_is_the_least_that_shows_every_simple_root(self):
        rng = random.Random(7)
        problems = [f"{clustered_polynomial(rng, p)}, p={p}" for p in rng.choices([2, 3, 5], k=300)]
        trees = answers([f"tree {f}" for f in problems])
        smaller = answers([f"tree {f}, k={max(tree['k'] - 1, 1)}" for f, tree in zip(problems, trees)])
        lists = answers([f"roots {f}" for f in problems])
        for f, got, tree, other in self.each(problems, lists, trees, smaller):
            simple = sum(r["multiplicity"] == "1" and (r["valuation"] or 0) >= 0 for r in got["roots"])
            shown, fewer = (sum(len(n["simple_roots"]) for n in t["nodes"]) for t in (tree, other))
            self.assertEqual(shown, simple, f)
            self.assertTrue(tree["k"] == 1 or fewer < shown, f)

    def test_real_iterates_are_newtons(self):
        rng = random.Random(8)
        problems = [({**sparse(rng, 2, 5), rng.choice([5, -3]): 1}, Fraction(rng.randint(-50, 50) or 1, 7))
                    for _ in range(200)]
        lifts = answers([f"lift {written(f)}, p=inf, from={z}, steps=3" for f, z in problems])
        for (f, z), got in self.each(problems, lifts):
            for step, shown in enumerate(got["runs"][0]["iterates"]):
                slope = sum(a * c * z ** (a - 1) for a, c in f.items() if a) if step else 0
                z -= sum(c * z**a for a, c in f.items()) / slope if slope else 0
                self.assertLessEqual(abs(Fraction(shown["value"]) - z), abs(z) / 10**9, f)

    def test_trees(self):
        rng = random.Random(2)
        problems = []
        for p in rng.choices([2, 2, 3, 3, 5], k=600):
            f = sparse(rng, p)
            if rng.random() < 0.5:
                z, gap = rng.randint(0, 40), rng.choice([0, p ** rng.randint(1, 24)])
                f = {0: z * z - gap, 1: -2 * z, 2: 1, 9: p ** rng.randint(5, 30)}
            if any(c % p for c in f.values()):
                problems.append((f, p, rng.randint(1, 30)))
        trees = answers([f"tree {written(f)}, p={p}, k={k}" for f, p, k in problems])
        for (f, p, k), tree in self.each(problems, trees):
            got = [(n["depth"], int(n["address"]), n["k"], n["s"], n["reduction"], n["simple_roots"])
                   for n in tree["nodes"]]
            dense = [f.get(a, 0) for a in range(max(f) + 2)]
            self.assertEqual(sorted(got), sorted(nodes_by_definition(dense, p, k)), (f, p, k))

    def test_polygons(self):
        rng = random.Random(3)
        problems = [(sparse(rng, p, 40), p) for p in rng.choices([2, 3, 5], k=300)]
        hulls = answers([f"newt {written(f)}, p={p}" for f, p in problems])
        for (f, p), hull in self.each(problems, hulls):
            points = sorted((a, valuation(c, p)) for a, c in f.items())
            vertices = [[str(b), h] for b, h in points if all(
                (h - g) * (c - a) < (i - g) * (b - a)
                for a, g in points if a < b for c, i in points if c > b)]
            self.assertEqual(hull["vertices"], vertices, (f, p))

    def test_start_points_converge_quadratically(self):
        rng = random.Random(4)
        problems = [(sparse(rng, p, 9), p) for p in rng.choices([2, 3, 5], k=500)]
        lists = answers([f"roots {written(f)}, p={p}, prec=300" for f, p in problems])
        tried = 0
        for (f, p), got in self.each(problems, lists):
            for root in (r for r in got["roots"] if r["multiplicity"] == "1" and r["unit"] != "0"):
                z, target, tried = Fraction(root["start"]), root_value(root, p), tried + 1
                fixed = root["valuation"] + len(base_digits(z / Fraction(p) ** root["valuation"], p)) - 1
                for step in range(4):
                    self.assertGreaterEqual(valuation(z - target, p), fixed + 2**step, (f, p))
                    z -= (sum(c * z**a for a, c in f.items())
                          / sum(a * c * z ** (a - 1) for a, c in f.items()))
        self.assertGreater(tried, 200)

    def test_iterates_are_newtons(self):
        rng = random.Random(5)
        # A long start point makes the iterates inexact from the first step on.
        problems = [({**sparse(rng, p, 5), rng.choice([5, -3]): 1}, p,
                     rng.choice([1, 11**400]) + rng.randint(1, 50))
                    for p in rng.choices([2, 3, 7], k=200)]
        lifts = answers([f"lift {written(f)}, p={p}, from={z}, steps=2" for f, p, z in problems])
        for (f, p, z), got in self.each(problems, lifts):
            z = Fraction(z)
            for step, shown in enumerate(got["runs"][0]["iterates"]):
                slope = sum(a * c * z ** (a - 1) for a, c in f.items() if a) if step else 0
                z -= sum(c * z**a for a, c in f.items()) / slope if slope else 0
                self.assertGreaterEqual(valuation(root_value(shown, p) - z, p),
                                        valuation(z, p) + shown["digits"], (f, p))


def base_digits(n, p):
    return [n % p] + base_digits(n // p, p) if n else []
