"""Verdicts, rows and marked digits of `lift`, against iterates that gp recomputes.

LIFT_ROUNDS sets the number of random problems for each field.
"""
import os
import random
import re
from collections import Counter
from decimal import Context, Decimal
from fractions import Fraction

from harness import Case, answer, answers, gp, root_value, screen, valuation

ROUNDS = int(os.environ.get("LIFT_ROUNDS", 150))
STEPS, SHOWN, CLOSE = 160, 40, 20
# The step is taken on the factors, where nothing cancels. An orbit ends where it is not defined, or has
# come to a root. gp's p-adic numbers carry their precision; a row is [valuation, unit] or a real number.
ORBIT = f"""
default(realprecision, 400);
short(z) = type(z) != "t_PADIC" && type(z) != "t_REAL" && sizebyte(z) < 500;
rough(z, p) = if (p, z*(1 + O(p^1200)), z*1.);
row(z, p) = if (!z, "0", if (p, Str(valuation(z, p), ":", lift(z/p^valuation(z, p) + O(p^{SHOWN}))), \
    strprintf("%.{SHOWN}e", z*1.)));
orbit(F, z, p) = my(rows = List(), v, s); \
    for (i = 0, {STEPS}, listput(rows, row(z, p)); \
        v = [subst(g[1], x, z) | g <- F]; \
        if (!vecprod(v), break); \
        s = sum(j = 1, #F, F[j][2]*subst(F[j][1]', x, z)/v[j]); \
        if (!s, listput(rows, "flat"); break); \
        z -= 1/s; if (!short(z), z = rough(z, p)); \
        if (type(z) == "t_PADIC" && (!z || padicprec(z, p) - valuation(z, p) < {SHOWN}), break); \
        if (type(z) == "t_REAL" && abs(z) < 1e-150, break)); \
    print(strjoin(Vec(rows), ","));
""".replace("    ", "")


def problem(rng, p):
    """Powers of small factors, and a start that is often near a root."""
    roots = [Fraction(rng.randint(-6, 6), rng.choice([1, 1, 2, 3])) for _ in range(3)]
    bases = ["x", "x^2 - 2", "x^2 + 1", "x^2 - 7", "x^3 - 2*x + 2", "x^5 + x + 1"]
    bases += [f"x - ({a})" for a in roots] * 2
    factors = [(g, rng.choice([1, 1, 2, 2, 3, 4])) for g in rng.sample(bases, rng.randint(1, 3))]
    if rng.random() < 0.1:
        factors = [(g, m) for g, m in factors if g not in ("x", "x - (0)")] + [("x", -rng.randint(1, 2))]
    near = rng.choice(roots) + rng.randint(-3, 3) * (p ** rng.randint(1, 3) if p else Fraction(1, 10))
    return factors, rng.choice([near, Fraction(rng.randint(-30, 30), rng.choice([1, 1, 5]))]) or 1


def read_row(row, p):
    if ":" not in row:
        return Fraction(Decimal(row.replace(" ", "")))
    order, unit = map(int, row.split(":"))
    return unit * Fraction(p) ** order


def is_close(z, root, p, digits):
    if p:
        return valuation(z - root, p) >= digits + (valuation(root, p) if root else 0)
    return abs(z - root) <= (abs(root) or 1) / Fraction(10) ** digits


class Lift(Case):
    def check_row(self, shown, z, root, p):
        digits, correct = shown["digits"], shown["correct"]
        value = root_value(shown, p) if p else Fraction(shown["value"])
        self.assertTrue(is_close(value, z, p, digits - (not p)) and bool(value) == bool(z))
        if not root:
            self.assertEqual(correct, digits if root == 0 == z else 0)
        elif p:
            self.assertEqual(correct, max(0, min(digits, valuation(z - root, p) - valuation(root, p))))
        elif correct:
            sign, figures, exponent = Decimal(shown["value"]).as_tuple()
            unit = Fraction(10) ** (exponent + len(figures) - correct)
            marked = int("".join(map(str, figures[:correct]))) * unit
            rounded = Fraction(Context(prec=digits).divide(root.numerator, root.denominator))
            self.assertTrue(marked <= (-rounded if sign else rounded) <= marked + unit * (correct < digits))

    def check_run(self, run, rows, roots, p):
        is_flat = rows[-1] == "flat"
        orbit = [read_row(row, p) for row in rows[:len(rows) - is_flat]]
        root = roots[run["root"] - 1] if run["root"] else None
        for shown, z in zip(run["iterates"], orbit):
            self.check_row(shown, z, root, p)
        outcome = run["outcome"]
        if run["converges"]:
            self.assertIn(outcome, ("converges", "multiple-root"))
            self.assertTrue(is_close(orbit[-1], root, p, CLOSE if outcome == "converges" else 4))
        elif outcome == "zero-derivative":
            self.assertEqual((is_flat, len(orbit)), (True, len(run["iterates"])))
        elif outcome == "pole":
            self.assertEqual(orbit[-1], 0)
        elif outcome == "no-roots":
            self.assertEqual(roots, [])
        elif outcome != "unresolved":
            self.assertFalse(any(all(is_close(z, a, p, CLOSE) for z in orbit[-3:]) for a in roots))
        if outcome == "multiple-root":
            self.assertFalse(is_close(orbit[-1], root, p, 1000) and len(orbit) < 4)
            if not run["converges"]:
                self.assertEqual(len({valuation(z - root, p) for z in orbit[-9:]}), 1)
        if "period" in run and not p:
            self.assertLess(abs(orbit[-1] - orbit[-1 - run["period"]]), 0.1)

    def check_field(self, rng, primes):
        problems = [(p, *problem(rng, p)) for p in rng.choices(primes, k=ROUNDS)]
        asked = ["*".join(f"({g})^({m})" for g, m in factors) + f" + 0, p={p or 'inf'}"
                 for p, factors, _ in problems]
        lifts = answers([f"lift {f}, from={z}" for f, (_, _, z) in zip(asked, problems)])
        listed = answers([f"roots {f}, prec={SHOWN}" for f in asked])
        runs = [(f, p, factors, z, run,
                 [root_value(a, p) if p else Fraction(a["lower"]) for a in of["roots"]])
                for f, (p, factors, z), got, of in self.each(asked, problems, lifts, listed)
                for run in got["runs"]]
        orbits = gp([ORBIT] + [
            "orbit([%s], %s, %d)" % (", ".join(
                f"[{g}, {m}]" for g, m in ([(run["auxiliary"], 1)] if "auxiliary" in run else factors)), z, p)
            for _, p, factors, z, run, _ in runs])
        for (f, p, _, z, run, roots), rows in self.each(runs, orbits):
            with self.subTest(f"lift {f}, from={z}"):
                self.check_run(run, rows.split(","), roots, p)
        outcomes = Counter(run["outcome"] for *_, run, _ in runs)
        self.assertLess(outcomes["unresolved"], ROUNDS / 6, outcomes)
        self.assertGreater(min(outcomes["converges"], outcomes["multiple-root"]), ROUNDS / 10, outcomes)

    def test_padic_runs(self):
        self.check_field(random.Random(1), [2, 3, 5, 7])

    def test_real_runs(self):
        self.check_field(random.Random(2), [0])

    def test_known_verdicts(self):
        for asked, verdicts in {
            "x*(x - 1)^2, p=inf, from=2/5": [("multiple-root", True, 2), ("converges", True, 2)],
            "x*(x^5 + x + 1)^2, p=5, from=-1": [("multiple-root", False, 1)],
            "x^2*(2x + 3)^2, p=2, from=-1": [("converges", True, 1)],
            "x^3*(x - 1), p=3, from=9": [("converges", True, 1)],
            "x^(10^400)*(x - 2), p=3, from=0": [("converges", True, 2)],
            "(3x - 1)^2 - 2, p=inf, from=1/3": [("zero-derivative", False, None)],
            "x^3 - 2x + 2, p=inf, from=0": [("wanders", False, None)],
            "x^3 - 2x + 2, p=inf, from=1/100": [("wanders", False, None)],
            "(x - 1)^4, p=3, from=4": [("multiple-root", True, 1), ("converges", True, 1)],
            "x^3*(x - 1), p=2, from=2/3": [("converges", True, 2)],
            "(x - 1)^3*(x - 2), p=2, from=5/3": [("converges", True, 1)],
            "1/x - 1, p=3, from=2": [("pole", False, None)],
        }.items():
            runs = answer(f"lift {asked}")["runs"]
            self.assertEqual([(r["outcome"], r["converges"], r["root"]) for r in runs], verdicts, asked)

    def test_an_exact_zero_has_its_row(self):
        rows = answer("lift x, p=inf, from=1/3")["runs"][0]["iterates"]
        self.assertEqual([(z["value"], z["correct"]) for z in rows], [("0.3333333333", 0), ("0", 10)])

    def test_long_valuations_are_strings(self):
        run = answer("lift x^-5 - 3, p=3, from=1/3, steps=60")["runs"][0]
        orders = [z["valuation"] for z in run["iterates"]]
        self.assertEqual({(type(v), abs(int(v)) < 2**53) for v in orders}, {(int, True), (str, False)})

    def test_digits_stand_under_their_powers(self):
        for asked in ("x^2 - 63, root=1", "x^2 - 7/9, root=2", "x^3 - 4, from=1"):
            for look in ("series", "digits"):
                statement = f"lift {asked}, p=3, prec=45, format={look}"
                rows, checked = answer(statement)["runs"][0]["iterates"], 0
                for line in screen(statement).splitlines():
                    if line.startswith(" "):
                        marks = list(re.finditer(r"3\^\(?(v?)\+?(-?\d*)", line))
                    elif number := re.match(r"z(\d+) ", line):
                        z = rows[int(number[1])]
                        for mark in marks:
                            place = int(mark[2] or 0) - (0 if mark[1] else z["valuation"])
                            self.assertEqual(line[mark.start()], str(int(z["unit"]) // 3**place % 3))
                            checked += 1
                self.assertGreaterEqual(checked, 7 * len(rows))

    def test_unicode_reaches_the_formulas(self):
        for asked in ("x^3 - 4, from=1", "x^2 - 7, format=integer", "(x^2 - 7)^2, from=1"):
            self.assertNotRegex(screen(f"lift {asked}, p=3", "--unicode"), r"[*^_]|z\d")

    def test_pictures_name_the_problem(self):
        folder = self.folder()
        screen('lift x^2 - 7, p=3, root=1, prec=2000, to="l.svg"', cwd=folder)
        self.assertIn("f = x^2 - 7 over Q_3", (folder / "l.svg").read_text())

    def test_roots_sought_in_z_p_are_not_called_all_of_q_p(self):
        """1/3 is a root in Q_3, and comes before 1."""
        self.assertIn("no root in Z_3", screen("lift 3x - 1 in Z_3"))
        self.assertIn("no root in Z_3", screen("lift 3x - 1 + O(3^9) in Z_3"))
        self.assertIn("all of Q_3", screen("lift (3x - 1)*(x - 1) + O(3^9) in Z_3, from=4"))
        self.assertIn("1 root in Z_p", answer("lift (3x - 1)*(x - 1) in Z_3, root=2")["error"]["message"])
        shown = screen("lift (3x - 1)*(x - 1) in Z_3, from=4")
        self.assertIn("converge to root 2.\nRoots are numbered in all of Q_3", shown)
        self.assertNotIn("numbered", screen("lift (3x - 1)*(x - 1) in Q_3, from=4"))

    def test_a_run_without_a_step_names_one_iterate(self):
        """z1 is about 2^(10^30)."""
        self.assertIn("Unresolved: z0 proves", screen("lift x^(10^30) - 2, p=inf, from=1/2"))

    def test_rows_whose_other_columns_leave_no_room(self):
        """The valuations have hundreds of digits, and fill a narrow picture."""
        statement = "lift x^(-10^20) - 1/3, p=2, from=1/10^30, steps=30, format=integer"
        folder = self.folder()
        screen(f'{statement}, size=6, to="l.svg"', cwd=folder)
        self.assertIn("</svg>", (folder / "l.svg").read_text())
