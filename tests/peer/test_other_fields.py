"""Roots in extensions and in Q, factors over Q, and distances in C_p, against gp."""
import random
import re
from fractions import Fraction

from harness import Case, answer, answers, clustered_polynomial, gp, screen

FIELDS = [(2, "t^2 + t + 1"), (2, "t^2 + 1"), (2, "t^4 + 1"), (2, "t^3 - 2"), (2, "4*t^2 - 5"),
          (3, "t^2 - 18"), (3, "t^3 - 3"), (3, "t^6 + t^3 + 1"), (3, "3*t^2 + 1"), (3, "t - 7"),
          (5, "t^4 + 5"), (5, "t^2 - 50")]

# A root of g in K is a factor of degree [K : Q_p] of the square-free norm of g(x + k t).
COUNT = """inside(g, T, p) = my(N, k = 0); until(issquarefree(N), k++; \
N = polresultant(T, subst(g, x, x + k*t), t)); \
#[h | h <- factorpadic(N, p, 600)[, 1], poldegree(h) == poldegree(T)];
radical(f) = f / gcd(f, f');""".splitlines()


def in_extensions(seed, rounds):
    rng = random.Random(seed)
    for _ in range(rounds):
        p, minimal = rng.choice(FIELDS)
        element = " + ".join(f"({rng.randint(-9, 9)}/{rng.choice([1, 1, 1, p])})*t^{a}" for a in range(3))
        yield p, minimal, (f"polresultant({minimal}, x - ({element}), t)*(x^{rng.randint(2, 4)} - "
                           f"({rng.randint(-20, 20)})) + {rng.choice([0, p, p**6, p**20])}")


class Extensions(Case):
    def test_roots_are_as_many_as_gp_counts_and_have_their_digits(self):
        cases = list(in_extensions(1, 60))
        written = gp(f"print({f})" for _, _, f in cases)
        counts = gp(COUNT + [f"print(inside(radical({f}), {t}, {p}))" for p, t, f in cases])
        asked = [f"roots {f}, p={p}, over={t}" for (p, t, _), f in zip(cases, written)]
        short, long = (answers(asked, "--prec", n) for n in (3, 150))
        checks = []
        for (p, t, f), count, few, many in self.each(cases, counts, short, long):
            self.assertEqual((few["count"], many["count"]), (count, count), (f, p, t))
            for a, b in self.each(few["roots"], many["roots"]):
                for left, right in self.each(a["coefficients"], b["coefficients"]):
                    self.assertTrue(((Fraction(left) - Fraction(right)) / p**a["digits"]).denominator % p)
                z = f"Mod(Polrev([{', '.join(b['coefficients'])}], t), {t})"
                checks.append(f"print(valuation(lift(subst({f}, x, {z})), {p}) > 100)")
        self.assertGreater(len(checks), 50)
        self.assertEqual(set(gp(checks)), {"1"})

    def test_the_screen_pastes_into_gp(self):
        roots = re.findall(r"^ +\d+ +\S+  (.*O\(.*)$", screen("roots x^4 + 1, p=3, over=t^2 + 1"), re.M)
        self.assertEqual(gp(f"print(Mod({z}, t^2 + 1)^4 == -1)" for z in roots), ["1"] * 4)

    def test_a_small_root_has_significant_digits(self):
        for f, minimal, wanted in [("x*(x - 5*3^20)", "t^2 + 1", [str(5 * 3**20), "0"]),
                                   ("x*(x^2 + 1)", "3^40*t^2 + 1", ["0", str(3**20)])]:
            root = answer(f"roots {f}, p=3, prec=2, over={minimal}")["roots"][0]
            self.assertEqual((root["coefficients"], root["digits"]), (wanted, 22))

    def test_a_count_that_leaves_out_roots_of_negative_ord_says_so(self):
        """The roots are 1, t/3 and -t/3."""
        for where, said in ("Q_3", "3 roots in Q_3(t)"), ("Z_3", "1 root in the integers of Q_3(t)"):
            self.assertIn(said, screen(f"count (9x^2 + 1)*(x - 1) in {where}, over=t^2 + 1"))

    def test_roots_of_unity_at_a_huge_degree(self):
        self.assertEqual(answer("count x^(10^100) - 1, p=3, over=t^2 + 1")["count"], "8")
        self.assertEqual(answer("count x^(10^100) + 101*x - 1, p=101, over=t^6 - 101")["count"], "100")
        self.assertEqual(answer("count x^(2^300) - 1, p=2, over=t^8 + 1")["count"], "16")

    def test_a_field_that_cannot_be_had_is_refused(self):
        for statement, word in [("roots x^2 + 1, p=5, over=t^2 + 1", "reducible"),
                                ("roots x^2 + 1, p=3, over=(t^2 + 1)^2", "reducible"),
                                ("roots x^2 + 1, p=inf, over=t^2 + 1", "p=3"),
                                ("t = 5; roots x, p=3, over=t^2 + 1", "t has a value"),
                                ("count x^(5^8 - 1) - 1, p=5, over=t^8 + 2", "smaller extension"),
                                ("roots x, p=3, over=T", "over must be"), ("roots x, p=3, over=R", "p=inf"),
                                ("roots x, p=3, over=5", "degree"), ("clusters x^2 + 1, p=inf", "p=3"),
                                ("clusters x^(10^9) + x + 1, p=3", "degree=")]:
            self.assertIn(word, answer(statement)["error"]["message"])


class Distances(Case):
    def test_a_picture_has_the_ords_of_all_differences(self):
        rng = random.Random(2)
        cases = [(p, clustered_polynomial(rng, p)) for p in rng.choices([2, 3, 5], k=90)]
        degrees = gp(COUNT + [f"print(poldegree(radical({f})))" for _, f in cases])
        cases = [case for case, degree in zip(cases, degrees) if 2 <= int(degree) <= 12]
        wanted = gp(COUNT + [f"g = radical({f}); R = polresultant(subst(g, x, y), subst(g, x, x + y), y); "
                             f"print(vecsort(newtonpoly(R / x^poldegree(g), {p})))" for p, f in cases])
        pictures = answers([f"clusters {f}, p={p}" for p, f in cases])
        closest = answers([f"sep {f}, p={p}, over=Cp" for p, f in cases])
        for want, picture, pair in self.each(wanted, pictures, closest):
            ords = []
            for index, cluster in enumerate(picture["clusters"]):
                inner = sum(c["size"]**2 for c in picture["clusters"] if c["parent"] == index)
                ords += [Fraction(cluster["depth"])] * (cluster["size"]**2 - inner - len(cluster["roots"]))
            self.assertEqual(sorted(ords), [Fraction(each) for each in want.strip("[]").split(",")])
            self.assertEqual(Fraction(pair["closest"]["ord"]), max(ords))

    def test_the_notation_keeps_its_dots_in_unicode(self):
        self.assertIn("(● (● ●)₂)₀", screen("set style unicode; clusters x*(x - 1)*(x - 9), p=3"))


class Rationals(Case):
    def test_factors_and_roots_are_those_of_gp(self):
        rng = random.Random(3)
        cases = [clustered_polynomial(rng, rng.choice([2, 3, 5])) for _ in range(60)]
        wanted = gp(f'F = factor({f}); print(strjoin([Str(F[i, 1], ":", F[i, 2]) | i <- [1..#F~]], ";"))'
                    for f in cases)
        roots = gp(f"print(vecsort(nfroots(, {f})))" for f in cases)
        for f, want, rational in self.each(cases, wanted, roots):
            whole, found = answers([f"factor {f}", f"roots {f}, over=Q"])
            shown = screen(f"roots {f}, p=7")
            self.assertEqual(sorted(f"{g['text']}:{g['multiplicity']}" for g in whole["factors"]),
                             sorted(want.split(";")))
            listed = re.findall(r"[-\d/]+", rational)
            self.assertEqual([root["value"] for root in found["roots"]], listed)
            small = [q for q in map(Fraction, listed) if q and max(abs(q.numerator), q.denominator) <= 2**20]
            self.assertEqual(sorted(map(Fraction, re.findall(r"oot\s\d+\sis\s([-\d/]+)", shown))), small)

    def test_a_large_root_at_a_large_degree(self):
        found = answer("roots (x - 3^5000/7)*(x^(10^40) - x + 5)*(x + 1)^2 + 0, over=Q")["roots"]
        self.assertEqual([(Fraction(z["value"]), z["multiplicity"]) for z in found],
                         [(-1, "2"), (Fraction(3**5000, 7), "1")])

    def test_small_factors_where_long_coefficients_leave_no_wide_gap(self):
        for degree in 6000, 270000:
            found = answer(f"factor (x^2 + 7)*(x^{degree} + 10^4000*x + 2) + 0, degree=4")["factors"]
            self.assertEqual([(g["text"], g["multiplicity"]) for g in found], [("x^2 + 7", "1")])

    def test_small_factors_where_the_gaps_are_long_but_not_wide(self):
        """The last factor is irreducible by Eisenstein's criterion."""
        planted = {"x^2 + 1": 1, "5*x^2 - 6*x + 5": 3, f"{10**40 + 1}*x + {3**80}": 3, "x^4 - 10*x^2 + 1": 1}
        f = "*".join(f"({g})^{times}" for g, times in planted.items())
        for n in 30000, 100000:
            found = answer(f"factor {f}*(x^{n} + 2*x^{n // 2} + 2*x^{n // 3} + 2) + x - x, degree=10")
            self.assertEqual({g["text"]: int(g["multiplicity"]) for g in found["factors"]}, planted)

    def test_a_repeated_factor_where_no_gap_is_wide(self):
        found = answer("factor ((x^2 + 7)*(x^140000 + 10^4000*x + 2))^2 + 0, degree=4")["factors"]
        self.assertEqual([(g["text"], g["multiplicity"]) for g in found], [("x^2 + 7", "2")])

    def test_over_z_is_no_extension(self):
        self.assertEqual([z["value"] for z in answer("roots 2x^2 - x - 1, p=3, over=Z")["roots"]], ["1"])

    def test_a_number_is_a_product_of_primes(self):
        self.assertEqual(screen("p = 3; factor -360/49"), "-2^3 * 3^2 * 5 * 7^-2\n")

    def test_a_product_without_factors_shows_its_constant(self):
        for f, product in {"x - x + 1": "1", "x/x": "1", "1/x^2": "1 / x^2", "-3/x": "-3 / x"}.items():
            self.assertEqual(screen(f"factor {f}"), f"no irreducible factors over Q\nf = {product}\n")

    def test_a_refused_proof_names_what_stands_in_its_way(self):
        for statement, words in [("12, p=3", "this is a number"), ("x^2 - 1, p=3, over=Q", "in place of Q"),
                                 ("x^2 - 1", "give a prime, as")]:
            self.assertIn(words, answer(f"factor {statement}, why=1")["error"]["message"])
        self.assertNotIn("over=Q", screen("factor x - x + 12, p=3"))
