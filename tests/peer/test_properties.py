"""Identities at the level of the language, and roots that were planted."""
import math
import random
from fractions import Fraction

from harness import Case, answer, answers, clustered_polynomial, root_value, screen, valuation, written

PREC = 200


def problems(seed, lowest=0):
    rng = random.Random(seed)
    return [(clustered_polynomial(rng, p, lowest), clustered_polynomial(rng, p, lowest), p)
            for p in rng.choices([2, 3, 5], k=400)]


def roots_of(statements, primes):
    """For each statement, its roots as (rational near the root, multiplicity)."""
    lists = answers([f"{s}, p={p}, prec={PREC}" for s, p in zip(statements, primes)])
    return [[(root_value(r, p), int(r["multiplicity"])) for r in got["roots"]]
            for got, p in zip(lists, primes)]


class Identities(Case):
    def assert_same_roots(self, got, wanted, p):
        for z, _ in got + wanted:
            near = [sum(m for w, m in roots if valuation(z - w, p) > PREC * 3 // 4)
                    for roots in (got, wanted)]
            self.assertEqual(near[0], near[1], (z, p))

    def test_roots_of_a_product_are_the_union(self):
        fs, gs, primes = zip(*problems(1))
        for first, second, both, p in self.each(
                roots_of([f"roots {f}" for f in fs], primes),
                roots_of([f"roots {g}" for g in gs], primes),
                roots_of([f"roots ({f})*({g}) + 0" for f, g in zip(fs, gs)], primes), primes):
            self.assert_same_roots(both, first + second, p)

    def test_roots_move_with_the_variable(self):
        fs, _, primes = zip(*problems(2))
        for plain, moved, scaled, p in self.each(*(
                roots_of([f"f = {f}; roots f({x.replace('p', str(p))})" for f, p in zip(fs, primes)],
                         primes) for x in ("x", "x + 17/4", "p*x")), primes):
            self.assert_same_roots(moved, [(z - Fraction(17, 4), m) for z, m in plain], p)
            self.assert_same_roots(scaled, [(z / p, m) for z, m in plain], p)

    def test_more_digits_extend_the_same_roots_in_the_same_order(self):
        fs, _, primes = zip(*problems(3, lowest=-30))
        short, long = (answers([f"roots {f}, p={p}, prec={n}" for f, p in zip(fs, primes)])
                       for n in (2, 300))
        for few, many, p in self.each(short, long, primes):
            for a, b in self.each(few["roots"], many["roots"]):
                self.assertEqual((a["valuation"], int(a["unit"]), a["start"]),
                                 (b["valuation"], int(b["unit"]) % p ** a["digits"], b["start"]))
            order = [(math.inf if r["valuation"] is None else r["valuation"],
                      [int(r["unit"]) // p**i % p for i in range(r["digits"])]) for r in few["roots"]]
            self.assertTrue(all(a < b for a, b in zip(order, order[1:])))

    def test_sep_is_the_least_distance(self):
        fs, _, primes = zip(*problems(4, lowest=-30))
        for roots, got, p in self.each(roots_of([f"roots {f}" for f in fs], primes),
                                       answers([f"sep {f}, p={p}" for f, p in zip(fs, primes)]), primes):
            orders = [valuation(a - b, p) for i, (a, _) in enumerate(roots) for b, _ in roots[:i]]
            self.assertEqual(got["closest"] and got["closest"]["ord"], max(orders, default=None))

    def test_lift_reaches_every_root(self):
        fs, _, primes = zip(*problems(5, lowest=-30))
        for listed, lifted, p in self.each(*(
                answers([f"{word} {f}, p={p}, prec=40" for f, p in zip(fs, primes)])
                for word in ("roots", "lift")), primes):
            for root, run in self.each(listed["roots"], lifted["runs"]):
                last = run["iterates"][-1]
                self.assertTrue(run["converges"])
                self.assertEqual(last["correct"], last["digits"])
                self.assertEqual(int(last["unit"]) % p**40, int(root["unit"]) % p**40)

    def test_no_expression_invents_a_digit(self):
        rng = random.Random(10)

        def expression(p, depth):
            """Text, and its value for one choice of the unknown digits."""
            if not depth:
                q = Fraction(rng.randint(-99, 99), rng.randint(1, 20)) * Fraction(p) ** rng.randint(-2, 2)
                n, known = rng.randint(-1, 15), rng.random() < 0.2
                return ((f"({q})", q) if known else
                        (f"({q} + O({p}^{n}))", q + rng.randint(0, 99) * Fraction(p) ** n))
            (a, u), (b, v), n = expression(p, depth - 1), expression(p, depth - 1), rng.randint(-9, 9)
            f = {rng.randint(-9, 9): rng.randint(1, 3) * p ** rng.randint(0, 3) for _ in range(3)}
            name = f"f{len(definitions)}"
            definitions.append(f"{name}(x) = {written(f)}")
            choices = [(f"({a} + {b})", u + v), (f"({a} - {b})", u - v), (f"({a}*{b})", u * v)]
            if u:
                choices += [(f"({b}/{a})", v / u), (f"({a}^({n}))", u**n),
                            (f"{name}({a})", sum(c * u**e for e, c in f.items()))] * 2
            return rng.choice(choices)

        definitions = []
        cases = [(*expression(p, rng.randint(1, 2)), p) for p in rng.choices([2, 2, 3, 5], k=3000)]
        got = answers(definitions + [f"{text} - ({exact}) + O({p}^999)" for text, exact, p in cases])
        self.assertGreater(sum("text" in line for line in got), 2500)
        for (text, _, _), line in self.each(cases, got):
            self.assertRegex(line.get("text") or line["error"]["message"], r"^O\(|may be zero", text)

    def test_what_is_printed_reads_back(self):
        rng = random.Random(6)
        values = [f"{rng.randint(-999, 999)}/{rng.randint(1, 99)} + O({p}^{rng.randint(-4, 40)})"
                  for p in rng.choices([2, 3, 11, 101, 2**61 - 1], k=150)]
        values += ["x^(10^100) - x^-3/7", "-2^700/3", "x^(2^127 - 1)*3^300 - 1", "0", "inf"]
        plain = [got["text"] for got in answers(values)]
        for look in ("set format series", "set format digits", "set format integer",
                     "set style unicode", "set style unicode; set format digits"):
            printed = screen("\n".join([look] + values), "--width", 40)
            self.assertEqual([got.get("text", got) for got in answers(printed)], plain, look)

    def test_no_true_value_breaks_a_bound(self):
        rng = random.Random(7)
        statements = []
        for p in rng.choices([2, 2, 3, 3, 5, 7, "inf"], k=1500):
            q = 2 if p == "inf" else p
            step = rng.choice([1, 2, q, q * q, q - 1])
            f = " + ".join(f"{rng.choice([-1, 1]) * rng.randint(1, 20) * q ** rng.randint(0, 3)}"
                           f"*x^{a * step}" for a in rng.sample(range(9), rng.randint(2, 4)))
            statements.append(f"bounds {f}, p={p}")
        for statement, got in self.each(statements, answers(statements)):
            for row in got["bounds"]:
                if row["binding"] and row["bound"] and row["value"]:
                    self.assertLessEqual(float(row["value"]), float(row["bound"]) + 1e-12,
                                         (statement, row["name"]))


class Planted(Case):
    def test_multiple_roots_at_huge_degree(self):
        rng = random.Random(8)
        for p in rng.choices([2, 3, 5, 7, 101], k=60):
            z, m, r = rng.randint(2, 30), rng.randint(2, 5), rng.choice([1, 1, p**40])
            # The cofactor is Eisenstein at p, so it has no root there.
            cofactor = f"x^(10^30 + {rng.randint(1, 99)}) + {p}*x^(7^20) + {p}"
            z = z if r == 1 else 1
            got = answer(f"roots (x^{r} - {z})^{m} * ({cofactor}) + 0, p={p}, prec=20")
            wanted = [z, p**20 - 1] if p == 2 and r > 1 else [z]
            self.assertTrue(got["complete"])
            self.assertEqual([(root_value(root, p), root["multiplicity"]) for root in got["roots"]],
                             [(w, str(m)) for w in wanted], (p, z, m, r))

    def test_double_roots_of_trinomials(self):
        for p in (2, 3, 5, "inf"):
            got = answer(f"d = 10^100 + 1; roots x^d - d*x + d - 1, p={p}")
            self.assertEqual([r["start"] for r in got["roots"] if r["multiplicity"] == "2"], ["1"])

    def test_a_cluster_is_not_rounded(self):
        got = answer("roots (x - 1)^2 - 3^5000, p=3")
        self.assertEqual([(int(r["unit"]), r["multiplicity"]) for r in got["roots"]],
                         [(1 + 3**2500, "1"), (1 + 2 * 3**2500, "1")])

    def test_separation_of_the_tetranomials(self):
        for p, h, d in [(2, 3, 4), (2, 10, 10000), (3, 3, 20), (3, 12, 2000), (7, 5, 100), (101, 4, 50)]:
            got = answer(f"sep x^{d} - (x/{p}^{h} - 1/{p})^2, p={p}")
            self.assertEqual(got["closest"]["ord"], (h - 1) * d // 2 + h + (p == 2))

    def test_chasm_follows_that_formula(self):
        for p in (2, 5):
            for row in answer(f"chasm p={p}, h=5, degree=200")["rows"]:
                self.assertEqual(row["tetranomial"]["ord"], 2 * int(row["degree"]) + 5 + (p == 2))
                self.assertLessEqual(row["trinomial"]["ord"], 10)

    def test_binomials_over_large_primes(self):
        for p in (2**127 - 1, 2**521 - 1, 2**3217 - 1):
            d = 6 * 10**40 + 6
            got = answer(f"roots x^{d} - {pow(5, d, p * p)}, p={p}, prec=2")
            self.assertEqual(len({r["unit"] for r in got["roots"]}), math.gcd(d, p - 1))
            self.assertEqual({pow(int(r["unit"]), d, p * p) for r in got["roots"]}, {pow(5, d, p * p)})

    def test_counts_that_no_list_could_hold(self):
        self.assertEqual(answer("count x^p - x, p=2^127 - 1")["count"], str(2**127 - 1))
        self.assertEqual(answer("count x^2, mod=2^1000")["count"], str(2**500))

    def test_iterates_with_negative_exponents(self):
        run = answer("lift x^-2 - 65537^30, p=65537, from=6, steps=40")["runs"][0]
        self.assertEqual(len(run["iterates"]), 41)

    def test_real_roots_of_products_at_huge_degree(self):
        # The cofactor is positive, as its exponents are even.
        rng = random.Random(9)
        for _ in range(40):
            planted = {Fraction(rng.choice([-1, 1]) * rng.randint(1, 40), rng.choice([1, 8, 25])):
                       rng.randint(1, 3) for _ in range(3)}
            f = "*".join(f"(x - ({z}))^{m}" for z, m in planted.items())
            got = answer(f"roots {f}*(x^(10^{rng.randint(5, 99)}) + 3x^(6^20) + 7) + 0, p=inf")
            for root, z in self.each(got["roots"], sorted(planted)):
                self.assertTrue(Fraction(root["lower"]) <= z <= Fraction(root["upper"]), f)
                self.assertEqual(int(root["multiplicity"]), planted[z], f)

    def test_real_root_at_huge_degree(self):
        # 2^(1/d) = 1 + log(2)/d + O(1/d^2)
        root = answer("roots x^(10^30) - 2, p=inf, prec=50")["roots"][1]
        self.assertEqual(root["lower"], "1." + "0" * 30 + "6931471805599453094")


class CorrectionsToThePaper(Case):
    def test_one_edge_with_the_middle_point_above(self):
        self.assertEqual(answer("count x^4 + 3x^2 - 1, p=3")["count"], "2")

    def test_k_must_exceed_the_sum_of_s(self):
        self.assertEqual(len(answer("tree 1 - x^340, p=17, k=2")["nodes"]), 1)
        self.assertEqual(answer("tree 1 - x^340, p=17")["k"], 3)

    def test_exponent_not_invertible_modulo_p_minus_1(self):
        self.assertEqual([r["start"] for r in answer("roots x^4 - 2, p=7")["roots"]], ["2", "5"])

    def test_odd_degree_at_2(self):
        self.assertEqual(answer("count x^3 - 3, p=2")["count"], "1")

    def test_sign_of_the_valuation(self):
        self.assertEqual(answer("roots x - 3, p=3")["roots"][0]["valuation"], 1)

    def test_newton_at_a_double_root(self):
        on_f, on_other = answer("lift (x - 1)^2, p=7, from=8")["runs"]
        self.assertEqual({z["correct"] for z in on_f["iterates"]}, {1})
        self.assertEqual((on_f["converges"], on_other["converges"]), (False, True))
        self.assertEqual(on_other["auxiliary"], "x - 1")

    def test_binomial_spacing_when_p_divides_d(self):
        row = answer("bounds x^6 - 1, p=2")["bounds"][1]
        self.assertAlmostEqual(float(row["bound"]), math.log(2))
        self.assertAlmostEqual(float(row["value"]), math.log(2))

    def test_binomial_bounds_are_in_the_difference_of_the_exponents(self):
        """For x^5 - x that is 4, which 5 does not divide; the degree is 5."""
        count, spacing = answer("bounds x^5 - x, p=5")["bounds"][:2]
        self.assertEqual((int(count["bound"]), float(spacing["bound"])), (math.gcd(4, 5 - 1) + 1, 0))
        self.assertRegex(count["meaning"], r"gcd\(n, p - 1\).*n is the difference of the two exponents")
        self.assertIn("whenever p divides n", spacing["meaning"])

    def test_annuli_need_twice_log_3(self):
        edges = answer("newt 5x^2 + 9x + 5, p=inf")["edges"]
        self.assertEqual([edge["annulus"] for edge in edges], [None, None])
