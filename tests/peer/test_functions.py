"""Roots, powers, and functions of p-adic numbers and polynomials, held against gp and Python."""
import random
from fractions import Fraction
from math import comb

from harness import Case, answer, answers, gp, run, screen, written


def texts(statements):
    return [line.get("text") or line for line in answers(statements)]


class Functions(Case):
    def test_rational_results_are_exact(self):
        self.assertEqual(texts(["8^(1/3)", "(-8/27)^(-2/3)", "sqrtn(1/16, -4)", "0^(1/5)",
                                "(-1)^(1/(10^40 + 1))", "1^(1 + O(5^3))", "(-1)^(3 + O(2^4))"]),
                         ["2", "9/4", "2", "0", "-1", "1", "-1"])

    def test_an_exact_base_gives_prec_digits(self):
        cases = (3, 10, 3), (2, 33, 8), (7, 6, 3), (5, 250, 3), (101, 14, 504), (3, 4, 3), (7, 2, 3)
        counts = gp(f"#polrootspadic(x^{n} - {a}, {p}, 9)" for p, a, n in cases)
        for (p, a, n), count in self.each(cases, counts):
            got = answer(f"p = {p}; prec = 12; {a}^(1/{n})")
            if count == "0":
                self.assertIn("no such root", got["error"]["message"])
            else:
                facts = f"r = {got['text']}; [r^{n} == {a}, padicprec(r, {p}) - valuation(r, {p})]"
                self.assertEqual(gp([facts]), ["[1, 12]"])

    def test_the_base_limits_the_digits_of_a_power(self):
        """8 and 8 + 7^5 have cube roots that part at 7^5, however well the exponent is known."""
        self.assertEqual(texts(["(8 + O(7^5))^(1/3 + O(7^9))", "8^(1/3 + O(7^9))"]),
                         gp(["exp(log(8 + O(7^5))/3)", "exp(log(8 + O(7^10))/3)"]))

    def test_every_choice_of_digits_gives_those_of_the_answer(self):
        rng, statements = random.Random(14), []
        for _ in range(150):
            p, n, k = rng.choice([2, 3, 5]), rng.randint(3, 6), rng.randint(1, 12)
            f, g = (written({a: Fraction(rng.randint(1, 60), rng.choice([1, 1, p]))
                             for a in range(rng.randint(2, 4))} | {4: 1}) for _ in range(2))
            a, place = Fraction(rng.randint(1, 99), rng.choice([1, 1, p])), rng.randint(0, 4)
            for form in (f"disc({f} + E*x^{place})", f"resultant({f} + E*x^{place}, {g} + E)",
                         f"binomial({a} + E, {k})"):
                choices = f"O({p}^{n})", f"({rng.randint(-99, 99)}*{p}^{n})"
                statements.append(" - ".join(form.replace("E", each) for each in choices))
        for statement, difference in self.each(statements, texts(statements)):
            self.assertRegex(str(difference), r"^O\([-\d^]*\)$", statement)

    def test_sparse_resultants(self):
        rng = random.Random(3)

        def sparse():
            exponents = rng.sample(range(rng.choice([5, 40, 150])), rng.randint(1, 4))
            return written({a: Fraction(rng.choice([-3, -1, 1, 2]), rng.choice([1, 1, 5]))
                            for a in exponents})
        statements = [f"polresultant({sparse()}, {sparse()})" for _ in range(300)]
        self.assertEqual(texts(statements), gp(statements))
        self.assertEqual(texts(["resultant(x^(10^30) - 2, x^2 + x + 1)",
                                "resultant(x^(10^30) - 1, x^(10^20 + 1) - 1)"]), ["7", "0"])

    def test_cost_follows_the_answer(self):
        self.assertEqual(texts(["cyclotomic(2^100) - x^(2^99)", "binomial(-1, 10^30 + 1)",
                                "binomial(10^30, 10^30 - 2)"]), ["1", "-1", str(comb(10**30, 2))])

    def test_limits_come_before_the_work(self):
        for got in answers(["factorial(10^9)", "binomial(10^30, 10^20)", "binomial(1/2, 10^9)",
                            "binomial(x, 10^5)", "cyclotomic(10^9 + 7)", "nextprime(2^(10^6))",
                            "primes(10^9)", "resultant(x^(10^9) + x + 3, x^(10^9 - 1) + x^7 + 5)",
                            "expand 1/(10^20 + 39), base=2^100"]):
            self.assertIn("limit", got["error"]["message"])

    def test_a_fraction_that_may_be_chance_has_a_note(self):
        done = run("p = 3; rational(sqrt(7))")
        self.assertEqual(done.stdout, "94/163\n")
        self.assertIn("by chance", done.stderr)
        self.assertEqual(run("rational(22/7 + O(3^20)); rational(22/7/3^9 + O(3^11))").stderr, "")


class Expand(Case):
    def test_the_sum_on_the_screen_is_the_number(self):
        rng = random.Random(7)
        numbers = [Fraction(rng.choice([-1, 1]) * rng.randint(1, 5000), rng.randint(1, 90))
                   for _ in range(200)]
        shown = screen("\n".join(f"expand {q}, base={rng.randint(2, 17)}, full=1" for q in numbers))
        sums = [line.split("sum", 1)[1] for line in shown.replace("\\\n", "").splitlines()
                if line.startswith("  sum")]
        self.assertEqual(gp(sums), list(map(str, numbers)))

    def test_the_lowest_digit_stands_on_the_right(self):
        self.assertIn("...(285714)3\n", screen("expand 1/7, base=10"))
        self.assertIn("...(2101)1 * 3^-2\n", screen("p = 3; expand -7/45"))

    def test_json(self):
        self.assertEqual(answer("expand 2/3, p=5"), {"command": "expand", "base": "5", "valuation": 0,
                                                     "head": ["4"], "period": ["1", "3"]})
        got = answer("expand 1/10007, p=5")
        self.assertEqual([str(len(got["period"]))], gp(["znorder(Mod(5, 10007))"]))

    def test_a_number_does_not_replace_the_last_polynomial(self):
        self.assertEqual(answer("p = 7; f = x^2 - 2; expand 1/3; count")["count"], "2")
