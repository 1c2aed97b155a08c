"""Input as people type and paste it."""
import json
import os
import random

from harness import Case, answer, answers, run, value


class Input(Case):
    def test_spellings(self):
        for wanted, spellings in {
            "x^10 - 10*x + 738": [
                "x**10 - 10*x + 738", "$x^{10} - 10 \\cdot x + 738$", "x¹⁰ − 10·x + 738",
                "X^10 – 10×X + 738", "x^10\u00a0-\u200b 10x + 7\u200b38", "x^10 - 1e1x + 738.0",
                "Q_3> x^10 - 10x + 738", "? x^10 - 10*x + 738", "sage: x^10 - 10*x + 738",
                "> x^10 - 10x + 738", "f := x^10 - 10x + 738; f", "f(x) = x^10 - 10x + 738; f",
                "\033[35mQ_3> \033[0m\033[1mx^10 - 10x + 738\033[0m",
                "x^10 -\n10x + \\\n738", "(x^10\n- 10x # why\n+ 738)"],
            "1/4*x^2": ["\\frac{x^2}{4}", "0.25x^2", "(1/2)^2 x x", "x²/4", "25e-2 x^2",
                        "0.\033[0m25x^2", "0\033[31m.\033[1m2\033[0m5x^2"],
            "-512": ["-2^3^2", "-2**9", "(-2)^9"],
            "x^2 - 3*x + 2": ["(x-1)(x-2)", "x(x - 3) + 2", "2(1 - x) + x(x - 1)"],
        }.items():
            for spelling in spellings:
                self.assertEqual(value(spelling), wanted, spelling)

    def test_a_long_sum_is_read_like_a_short_one(self):
        rng = random.Random(3)
        shapes = ["{}*x^{}", "{}x^{}", "{} x^{}", "{}x^{}/2", "{}x^{}*x", "{}x^{}^1", "1/{}*x^{}", "0*{}x^{}"]
        terms = [(rng.choice("+-"), rng.choice(shapes).format(rng.randint(1, 10**20), rng.randint(0, 999)))
                 for _ in range(3000)]
        self.assertEqual(value("x " + " ".join(f"{sign} {term}" for sign, term in terms)),
                         value("x " + " ".join(f"{sign} ({term})" for sign, term in terms)))

    def test_commands_in_any_case(self):
        self.assertEqual(answer("ROOTS X^2 == 2, P=7, Prec=3"), answer("roots x^2 - 2, p=7, prec=3"))

    def test_equations_that_look_like_options(self):
        self.assertEqual(answers("P = x^2 - 7; count P = 0; count x^2 - 3p = 0", "-p", 3),
                         answers("count x^2 - 7; count x^2 - 9", "-p", 3))

    def test_ambiguity_is_explained(self):
        for script, advice in {"1/2x": "1/(2x)", "roots x^2 - 0,5": "0.5", "1 000": "1000",
                               "roots w^2 - 2": "w = x", "y^2 - x": "one variable",
                               "rots x": "'roots'", "roots x, precc=3": "'prec'", "sqtr(2)": "'sqrt'",
                               "roots x, 7": "p=3", "x^2 = 2": "'roots'", "set fromat": "'format'",
                               "help rots": "'roots'", "solve x": "mod=",
                               "roots x^2 - 2 p=7": "comma", "roots x prec=3": "comma",
                               "roots x, to=a.txt": "quotes", "count x, p=2,3": "[2, 3, 5]"}.items():
            self.assertIn(advice, answer(script, "-p", 3)["error"]["message"], script)

    def test_encodings_and_line_ends(self):
        lines = ["# café", "a = 2·3 – 1", "", "a×x²"]
        path = self.folder() / "script.nodal"
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"):
            for end in ("\n", "\r\n", "\r"):
                for last in ("", end):
                    path.write_bytes((end.join(lines) + last).encode(encoding))
                    self.assertEqual(value(path.read_bytes()), "5*x^2", (encoding, end))
                    self.assertEqual(value("", path), "5*x^2", (encoding, end))

    def test_line_numbers_across_reads(self):
        script = "# 𝑥\r\n" * 30011 + "1/0"
        for encoding in ("utf-8", "utf-16"):
            self.assertEqual(answer(script.encode(encoding))["error"]["line"], 30012)

    def test_the_locale_changes_nothing(self):
        script = "roots x² − 2.5, p=inf; newt"
        self.assertEqual(len({run(script, env={**os.environ, "LC_ALL": name}).stdout
                              for name in ("C", "C.UTF-8", "de_DE.UTF-8", "tr_TR.ISO-8859-9")}), 1)

    def test_an_open_bracket_does_not_swallow_the_script(self):
        got = answers("f = (x - 1\ncount x, p=3")
        self.assertEqual((got[0]["error"]["line"], got[1]["count"]), (1, "1"))

    def test_any_bytes(self):
        rng = random.Random(1)
        noise = b"1\n" + b"\n".join(
            rng.choice([b"", b"help ", b"load ", b'roots x, to="', b"# ", b"set "])
            + bytes(rng.choices(range(256), k=8)) for _ in range(2000))
        folder = self.folder()
        for line in run(noise, "--json", "--keep-going", cwd=folder).stdout.split("\n")[:-1]:
            json.loads(line)
        done = run(noise, "--step", "--keep-going", cwd=folder)
        self.assertNotRegex(done.stdout + done.stderr, "[\x00-\x08\x0b-\x1f\x7f-\x9f]")
