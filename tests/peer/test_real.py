"""Real roots of dense polynomials against PARI/GP, and what the screens claim about real roots."""
import json
import random
import re
from fractions import Fraction

from harness import Case, answer, answers, gp, screen, written

FAMILIES = ["polchebyshev(90)", "polhermite(61)", "pollegendre(70)", "pollaguerre(50)",
            "prod(i=1, 60, x - i)", "prod(i=1, 40, x - i) + x^7", "prod(i=1, 20, x^6 - i)",
            "prod(i=-20, 20, x - 3^i)", "(x^40 - 2*(2^20*x - 1)^2)*polchebyshev(20)",
            "((3*x - 1)^5 - 1/10^200)*polhermite(22)", "my(g = x); for(i = 1, 6, g = g^2 + x); g",
            "x^3*polchebyshev(24)*(x^2 - 3)^2*(10*x - 1)^3", "(x - 10^90)*polchebyshev(25) + 1"]
ROOTS = ("R(f) = my(F = factor(numerator(f)), L = List()); for(i = 1, #F~, foreach(polrootsreal(F[i, 1]), r, "
         "listput(L, [round(r * 10^300), F[i, 2]]))); print(vecsort(Vec(L)));")
# Each of four steps must leave at most 2^(1 - 2^i) of the first error.
NEWTON = ("N(f, z, r) = my(e = abs(z - r)); z *= 1.; for(i = 1, 4, z -= subst(f, x, z) / subst(f', x, z); "
          "if(abs(z - r) > e * 2^(1 - 2^i) + 1e-290, return(0))); 1;")


def dense_polynomials():
    rng = random.Random(16)
    random_ones = [f"Pol({[rng.randint(-9, 9) << rng.randint(0, size) for _ in range(rng.randint(30, 150))]})"
                   for size in (0, 8, 90) * 6]
    return gp(f"f = ((() -> {f})()); print(f)" for f in FAMILIES + random_ones)


class Dense(Case):
    def test_roots_and_starts(self):
        problems = dense_polynomials()
        statements = [f"roots {f}, p=inf, prec=60" for f in problems]
        ours = answers(statements, "--threads", 1)
        self.assertEqual(ours, answers(statements, "--threads", 3))
        theirs = gp(["default(realprecision, 450);", ROOTS] + [f"R({f})" for f in problems])
        starts = []
        for f, got, line in self.each(problems, ours, theirs):
            for root, (scaled, multiplicity) in self.each(got["roots"], json.loads(line)):
                lower, upper = Fraction(root["lower"]) * 10**300, Fraction(root["upper"]) * 10**300
                self.assertTrue(lower - 1 <= scaled <= upper + 1, f)
                self.assertLessEqual((upper - lower) * 10**59, abs(scaled) * Fraction(101, 100), f)
                self.assertEqual(int(root["multiplicity"]), multiplicity, f)
                if multiplicity == 1:
                    starts.append(f"print(N({f}, {root['start']}, {scaled}/10^300))")
        self.assertEqual(set(gp(["default(realprecision, 1000);", NEWTON] + starts)), {"1"})

    def test_explain_counts_as_the_answer_does(self):
        rng = random.Random(10)
        for _ in range(25):
            roots = [rng.randint(-6, 6) for _ in range(rng.choice([3, 6, 24]))]
            words = " ".join(screen(f"explain {'*'.join(f'(x - ({r}))' for r in roots)}, p=inf").split())
            self.assertEqual("0 is a root" in words, 0 in roots)
            for sign, part in zip((1, -1), words.split("Negative roots")):
                side = [r for r in roots if r * sign > 0]
                self.assertEqual(int(re.search(r"have (\d+) change", part)[1]), len(side), words)
                if len(side) > 1:
                    found = re.findall(r"(?:has|finds) (\d+) (?:positive|distinct) root", part)[-1]
                    self.assertEqual(int(found), len(set(side)), words)

    def test_each_count_in_explain_holds_for_its_polynomial(self):
        rng, claims, questions = random.Random(11), [], []
        for _ in range(40):
            terms = {a: rng.choice([-1, 1]) * rng.randint(1, 9) for a in rng.sample(range(12), 4)}
            f = rng.choice([written(terms), f"(x - {rng.randint(1, 3)})^2*(x^3 + ({rng.randint(-9, 9)}))"])
            shown = screen(f"explain {f}, p=inf", "--width", 0)
            for g, changes in re.findall(r"coefficients of (.*) have (\d+) change", shown):
                claims.append(changes)
                questions.append(f"v = [c | c <- Vec({g}), c]; print(sum(i=2, #v, v[i]*v[i-1] < 0))")
            for g, count in re.findall(r"(?m)^ +- (.*) has (\d+) positive root", shown):
                claims.append(count)
                questions.append(f"print(polsturm({g}, [0, oo]))")
            for sign, side in zip("+-", shown.split("Negative roots")):
                if verdict := re.search(r"So there is (exactly one|none)", side):
                    claims.append("0" if verdict[1] == "none" else "1")
                    questions.append(f"print(polsturm(subst({f}, x, {sign}x), [1/1000, oo]))")
        self.assertGreater(len(claims), 150)
        self.assertEqual(claims, gp(questions))


class Claims(Case):
    def test_a_square_beside_a_huge_power_has_no_root(self):
        for f in ("x^(10^9) + (2x - 1)^2", "x^(10^30) + (3x^2 - 2)^4", "x^(10^9)*(x - 3)^2 + 1"):
            got = answer(f"count {f}, p=inf")
            self.assertEqual((int(got["count"]), got["complete"]), (0, True), f)

    def test_roots_without_a_start_point_are_counted(self):
        """Past degree 100 these have the same number of roots at every even degree."""
        shapes = [f"x^N*({high}) + ({low})" for high in ("1", "-1", "x - 3", "3x - 1", "4x^2 - 3")
                  for low in ("-(2x - 1)^2", "(3x^2 - 2)^2", "(5x + 1)^2*(7x - 2)")]
        shapes += ["x^N + (2x - 1)^3", "x^N + (3x^2 - 2)^5"]
        ours = answers([f"count {f.replace('N', '(10^9)')}, p=inf, depth=100" for f in shapes])
        theirs = gp(f"print(polsturm({re.sub(r'([0-9])x', lambda m: m[1] + '*x', f).replace('N', '100')}))"
                    for f in shapes)
        for f, got, count in self.each(shapes, ours, theirs):
            self.assertEqual((got["count"], got["complete"]), (count, True), f)
        for f, held in ("x^(10^9) - (2x - 1)^2", "2 roots"), ("x^(10^9) + (2x - 1)^3", "1 root"):
            self.assertIn(f"exactly {held} at ~0.5", screen(f"roots {f}, p=inf"))
            self.assertFalse(answer(f"roots {f}, p=inf")["complete"])

    def test_no_end_of_a_cluster_parts_its_two_roots(self):
        """Besides 0 and a root near -1, there are two within 2^-(10^9) of 4."""
        f = "(7x - 8)^2*x^(10^9 + 1) - (8x^2 + 9)^3*x^6 - (2x - 8)^2*x^(2*10^9 + 9)"
        got = answer(f"roots {f}, p=inf, depth=20")
        self.assertEqual((got["count"], [cluster["size"] for cluster in got["undecided"]]), ("2", ["2"]))

    def test_decimal_roots_at_a_huge_degree(self):
        root = answer("roots (x^(10^9) - 3)*(x - 2), p=inf")["roots"][-1]
        self.assertEqual((Fraction(root["lower"]), Fraction(root["upper"])), (2, 2))
        root = answer("roots x^(10^9) + 5x - 1, p=inf")["roots"][-1]
        self.assertEqual(Fraction(root["upper"]), Fraction(1, 5))

    def test_an_undecided_cluster_shows_only_right_digits(self):
        statement = "roots (3x^2 - 2)^2*(x^(10^7) + x + 5) - 1/10^200, p=inf, depth=5, prec=40"
        clusters = re.findall(r"at most 2 roots at ~?-?0\.(\d+)", screen(statement))
        self.assertEqual(len(clusters), 2)
        for digits in clusters:
            n, square = int(digits), Fraction(2, 3) * 100**len(digits)
            self.assertTrue((n - 1)**2 < square < (n + 1)**2, digits)

    def assert_folds(self, short, long):
        """Both are rows of words; a fold in the first stands for that many digits of the second."""
        self.assertNotIn("[", long)
        short = re.sub(r" \[(\d+) digits\] ", r"#\1#", short)
        pattern = re.sub(r"#(\d+)#", r"\\d{\1}", re.sub(r"([.+])", r"\\\1", " ".join(short.split())))
        self.assertRegex(" ".join(long.split()), f"^{pattern}$")

    def test_folded_numbers_read_as_the_whole_ones(self):
        rng, folds = random.Random(12), 0
        for _ in range(20):
            size = rng.randint(-60, 60)
            question = (f"(x - {rng.choice([-1, 1]) * rng.randint(2, 99)}*10^({size}))^2 - "
                        f"2*10^({2 * size - rng.randint(40, 300)}), p=inf, prec={rng.randint(3, 30)}")
            folded, whole = (screen(f"roots {question}, full={full}", "--width", 0).splitlines()[-2:]
                             for full in (0, 1))
            fork = screen(f"sep {question}", "--width", 0)
            stem = re.search(r"(?m)^  (.*) -\+", fork)[1]
            for short, long, tail in self.each(folded, whole, re.findall(r"[.`]- (.*?) +root", fork)):
                self.assert_folds(short, long)
                self.assert_folds(stem + tail, long.split()[-1])
                folds += short.count("[")
        self.assertGreater(folds, 40)

    def test_an_exact_root_has_a_digit_where_it_parts_from_its_neighbour(self):
        for roots, stem, tails in ((("1", "1.999"), "1.", ["0", "999"]),
                                   (("0", "0.025"), "0.0", ["0", "25"]),
                                   (("-1.5001", "-1.5"), "-1.500", ["1", "0"]),
                                   (("1.5e-20", "1.501e-20"), "1.50", ["0e-20", "1e-20"]),
                                   (("1e-20", "1.01e-20"), "1.0", ["0e-20", "1e-20"]),
                                   (("1", "12"), "", ["1", "12"])):
            fork = screen("sep (x - (%s))*(x - (%s)), p=inf" % roots)
            self.assertEqual((re.search(r"(?m)^  (.*) -\+", fork)[1], re.findall(r"[.`]- (.*?) +root", fork)),
                             (stem, tails))

    def test_a_rounded_distance_is_not_called_exact(self):
        self.assertIn("about 1.000000000 apart", screen("sep (x - 1)*(x - 2 + 1/10^30), p=inf"))

    def test_fractions_are_named(self):
        self.assertIn("Root 1 is 1/3, root 2 is 1/2,", screen("roots 6x^3 - 11x^2 + 6x - 1, p=inf"))
        self.assertIn("Root 2 is 2/7,", screen("roots (x^(10^9) - 3)*(7x - 2), p=inf"))
        self.assertNotIn("1/3", screen("roots x^1000 + 3x - 1, p=inf"))

    def test_starts_are_about_as_long_as_the_roots_need(self):
        chebyshev, = gp(["print(polchebyshev(500))"])
        for f, most in (chebyshev, 8), (f"({chebyshev})*(x - 3)^2", 8), ("x^3000 - (3x - 1)^4", 420):
            for root in answer(f"roots {f}, p=inf")["roots"]:
                self.assertLessEqual(len(str(abs(Fraction(root["start"]).numerator))), most)

    def test_equal_distances_are_proved_equal(self):
        for f, pair in (("(x^2 - 2)*((x - 1)^2 - 2)*((x - 9)^2 - 3)", [1, 2]),
                        ("(x - 1)^40 - 3(x - 1)^2 + 1", [1, 2]),
                        ("(x - 1)*(x - 2)*(x - 3 + 1/10^30)", [2, 3])):
            got = answer(f"sep {f}, p=inf")
            self.assertEqual((got["closest"]["roots"], got["complete"]), (pair, True))

    def test_an_unproved_tie_names_both_pairs_and_is_complete(self):
        """The roots are a < b and a + 10 < b + 10, and no reflection keeps the complex ones."""
        statement = "sep (x^12 - x - 1)*((x - 10)^12 - x + 9), p=inf"
        got = answer(statement)
        self.assertEqual((got["closest"]["roots"], got["closest"]["rival"], got["complete"]),
                         ([1, 2], [3, 4], True))
        self.assertIn("or roots 3 and 4", " ".join(screen(statement).split()))
