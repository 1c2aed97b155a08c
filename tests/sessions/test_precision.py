"""The commands on polynomials with p-adic coefficients, and the screen of `zeta` typed back."""
import re
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

from harness import answer, answers, run, screen, value


def exported(statement, extension):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"answer.{extension}"
        screen(f'{statement}, to="{path}"')
        return path.read_text()


class Precision(unittest.TestCase):
    def test_a_root_says_why_it_has_few_digits(self):
        got = answer("roots (1 + O(3^4))*x^2 - 10x + 9")
        self.assertEqual([(r["valuation"], r["unit"], r["digits"]) for r in got["roots"]],
                         [(0, "1", 4), (2, "1", 6)])
        self.assertEqual(got["limited"], [{"root": 1, "exponent": "2"}, {"root": 2, "exponent": "2"}])
        self.assertIn("only 4 digits: the next depends on the constant term",
                      screen("roots x^2 - 9 + O(3^6)"))

    def test_the_ends_may_have_no_digit(self):
        got = answer("roots O(3^5)*x^3 + x^2 + x + O(3^7)")
        self.assertEqual([(r["valuation"], r["digits"]) for r in got["roots"]], [(0, 5), (7, 0)])
        self.assertEqual(got["undecided"], [{"valuation": None, "highest_valuation": -5, "unit": "0",
                                             "digits": 0, "size": "1", "exponent": "3"}])

    def test_a_root_is_proved_where_only_the_next_digit_is_unknown(self):
        got = answer("roots (x - 1)^3 - 3(x - 1) + O(3^2)")
        self.assertTrue(got["complete"])
        self.assertEqual([(r["unit"], r["digits"]) for r in got["roots"]], [("1", 1)])

    def test_an_undecided_disc_makes_an_answer_incomplete(self):
        for command in "roots", "count", "explain", "sep", "lift", "tree":
            done = run(f"{command} (x - 1)^2*(x - 2) + O(3^7)")
            self.assertEqual(done.returncode, 3, command)
            self.assertIn("the constant term", " ".join(done.stdout.split()), command)

    def test_a_refusal_names_the_coefficient(self):
        statements = ["newt f", "zeta f", "factor f", "clusters f", "sep f, over=Cp", "tree f, k=9",
                      "solve f, mod=3^9", "count f, mod=3^9"]
        got = answers(["f = x^2 + O(3^1)*x + 3^4"] + statements)[-len(statements):]
        for statement, line in zip(statements, got):
            self.assertIn("more digits in the coefficient of x,", line["error"]["message"], statement)

    def test_other_fields_are_refused(self):
        for option in "p=5", "p=inf", "over=Q", "over=t^2 + 1", "mod=6":
            self.assertIn("p-adic", answer(f"count x^2 - 7 + O(3^4), {option}")["error"]["message"])

    def test_an_irreducible_polynomial_keeps_its_digits(self):
        factor, = answer("factor x^2 - 243 + O(3^6)")["factors"]
        self.assertEqual((factor["digits"], factor["coefficients"]), (6, ["486", "0", "1"]))

    def test_the_tree_claims_no_root_outside_that_the_digits_leave_open(self):
        self.assertIsNone(answer("tree (3x - 1)^2 + O(3^4)")["outside"])
        self.assertEqual(answer("tree (3x - 1)*(x - 1) + O(3^4)")["outside"], "1")

    def test_functions_take_such_a_polynomial(self):
        f = "f = x^2 - 9 + O(3^6); "
        for typed, right in {"root(f, 1)": "3 + O(3^5)", "prec = 2; root(f, 2)": "2*3 + 2*3^2 + O(3^3)",
                             "root(f*x, 3)": "0", "root(x + O(3^4), 1)": "O(3^4)",
                             "newtonpoly(f, 3)": "[1, 1]", "f % 27": "x^2 + 18",
                             "expand f*x": "x^3 + (2*3^2 + 2*3^3 + 2*3^4 + 2*3^5 + O(3^6))*x",
                             "deriv((1 + O(3^2))*x)": "1 + O(3^2)"}.items():
            self.assertEqual(value(f + typed), right, typed)
        for typed, words in {"root(f + 9, 1)": "undecided", "newtonpoly(f + 9, 3)": "more digits",
                             "newtonpoly(f, 5)": "another prime", "f % 3^7": "too few digits",
                             "f % 6": "power of its prime", "f % x": "exact"}.items():
            self.assertIn(words, answer(f + typed)["error"]["message"], typed)

    def test_a_picture_names_f_and_tells_what_is_undecided(self):
        for command in "tree", "lift":
            source = exported(f"{command} (x - 1)^2*(x - 2) + O(3^7)", "tex")
            self.assertIn("(-2+O(3^{7}))", source, command)
            self.assertIn("Undecided", source, command)


class Zeta(unittest.TestCase):
    def test_tex_names_f_and_sets_the_ceiling(self):
        source = exported("zeta x^2, p=5", "tex")
        self.assertIn("$f=x^{2}$ and $p=5$", source)
        self.assertIn(r"5^{k-\lceil k/2\rceil }", source)

    def test_the_screen_shows_the_fractions_of_the_json(self):
        def at_five(terms):
            return sum(Fraction(c) * Fraction(5) ** int(a) for a, c in terms)

        for f in "x^10 - 10x + 738, p=3", "x^2*(x^2 - 17), p=2", "x^2 - 3^101, p=3", "x - 1/x, p=7":
            shown = re.findall(r"(.*)\n  [ZP]\(t\) = -+\n(.*)", screen(f"width = 160\nzeta {f}"))
            got = answer(f"zeta {f}")
            self.assertEqual(len(shown), 2, f)
            for (top, bottom), key in zip(shown, ("zeta", "poincare")):
                self.assertEqual(Fraction(value(f"t = 5; ({top})/({bottom})")),
                                 at_five(got[key]["numerator"]) / at_five(got[key]["denominator"]))
