"""Lists, loops, sums, sweeps, remainders, and equations as books write them."""
import math
import random
import re
from fractions import Fraction

from harness import ROOT, Case, answer, answers, gp, run, screen, value, written

PRIMES = [n for n in range(2, 3000) if all(n % d for d in range(2, math.isqrt(n) + 1))]
NEW_VALUES = ("p = 7; L = [1, [2/3, x^2 - 2], [7,], [], inf, 3 + O(7^2)]; primes = 2..20\n"
              "c(x) = 3 + O(7^2); f = (1 + O(7^4))x^2 + O(7^3)x + 5 + O(7^2)\n")
PROBE = "L; L[2][2](3); count x^2 + 1, p=primes; f; f(1); c; c(2); set subject"


class Language(Case):
    def expect(self, table):
        for script, text in table.items():
            self.assertEqual(value(script), text, script)

    def refuse(self, table):
        for script, advice in table.items():
            self.assertIn(advice, answer(script).get("error", {}).get("message", "no error"), script)

    def test_numbers(self):
        self.expect({"20!": str(math.factorial(20)), "2^3!": "64", "-3!": "-6", "3!x": "6*x", "0x83": "131",
                     "0XfF + 0b101": "260", "6*7; % + 1": "43", "17; % % 5": "2", "x^2; %(3)": "9",
                     "12\033[31m34": "1234", "...1\033[1;32m2_3": "2 + 3 + O(3^2)",
                     "ord(250), p=5": "3", "a = sqrt(2) in Q_7, prec=2; a": "3 + 7 + O(7^2)"})
        self.refuse({"(10^9)!": "limit", "3!!": "(n!)!", "0b102": "b102", "%": "no last value",
                     "ord(4), p=2; p": "not set", "p = 3, prec = 5": ";", "p = 10": "base=10",
                     "p = 3^4": "p=3"})

    def test_habits_from_elsewhere(self):
        self.expect({"1 + /* 2 * 3 */ 4": "5"})
        self.refuse({"100\\7": "floor(", "100//7": "floor(", "x -> x^2": "f(u) =", "|9|": "abs(",
                     "[n^2 | n <- L]": "for n in", "2 == 2": "subtract", "1 /* open": "comment",
                     "[n^2 for n in 1..5]": "a loop begins", "count x, p<20": "p=2..100",
                     "a = 1; a += 1": "a = a + 1", "f = x; f(x=3)": "f(3)", "[1, 2]~": "transpose",
                     "sum(n=1, #v, n)\n5": "len(L)", "f(n) = n!": "n is the variable",
                     "\\sum_{n=0}^5 n": "sum(", "\\sqrt{2}": "sqrt(",
                     "solve x = 2 mod 3, x = 3 mod 5": "one equation"})
        self.refuse({"expand sqrt(2), p=7": "needs a fraction", "...444 + 1": "their base",
                     "O(9)": "O(3^2)", "roots x^2 + 1 in Q_3(t)": "over=",
                     "factor 12, over=banana": "over must"})
        self.assertEqual(answer("expand 2/3 in base 5"), answer("expand 2/3, base=5"))

    def test_a_sweep_of_a_name_is_sent_to_a_loop(self):
        for typed, counts in {"count x^2 - a, a=1..4, p=7": "2202", "count(x^a - 1, a=[2, 3], p=7)": "23",
                              "count x^2 = 1 mod 2^n for n in 1..4": "1244"}.items():
            advice = answer(typed)["error"]["message"].split("type: ")[1]
            self.assertEqual("".join(got["count"] for got in answers(advice)), counts)

    def test_nul_bytes_take_no_quadratic_time(self):
        nuls = "\0" * 3000000
        self.assertEqual(value(f"1 # {nuls}\n2 + 2"), "4")
        self.assertIn("file name", answer(f'1;\nroots x, p=3, to="{nuls}"')["error"]["message"])

    def test_a_long_sum_reads_as_its_parts_do(self):
        rng = random.Random(4)
        forms = ["7*x^{}", "{}x^3", "2*x^2^{}", "3*x^{}*5", "{}*x^2!", "2^-1*x^{}", "1.5*x^{}", "0*x^{}",
                 "x^{}", "4*x^{}/3", "(2 - 3*x^{} - x)", "2*X^{}"]
        parts = [rng.choice("+-") + " " + rng.choice(forms).format(rng.randint(0, 9)) for _ in range(2000)]
        for before in "", "for x in [2,]: ":
            one_by_one = "a = 0\n" + "".join(f"{before}a = a {part}\n" for part in parts) + "a"
            self.assertEqual(value(before + "0 " + " ".join(parts)), value(one_by_one))

    def test_lists(self):
        self.expect({"[1, 2/3, x^2]": "[1, 2/3, x^2]", "[7,]": "[7,]", "[]": "[]", "2..4": "[2, 3, 4]",
                     "len(4..2)": "0", "len(1..10^9)": "1000000000", "(5..10^9)[10^8]": "100000004",
                     "L = [4, 5, 6]; L[2]^2 + len(L)": "28", "L = [4, 5, 6]; L[2..3]": "[5, 6]",
                     "[[1,2],[3,4]][2][1]": "3", "[x^2, x][1](3)": "9", "[1,\n2]": "[1, 2]"})
        self.refuse({"[1, 2][3]": "from 1 to 2", "[1, 2][0]": "from 1 to 2", "[][1]": "empty",
                     "[1, 2] + 1": "L[1]", "1..10^10": "limit", "1/2..3": "whole numbers",
                     "(1, 2)": "[2, 3, 5]", "[2, 3][1](4)": "write *",
                     "L = []; for n in 1..200: L = [L, 1]": "nested",
                     "L = []; for n in 1..90: L = [L, L]": "limit"})
        long = "[1..300, [7,], 10^200, [[1/3 + O(7^40),],], x^2 - 1]"
        shown = screen(long)
        self.assertEqual(value(shown), value(long))
        self.assertLessEqual(max(map(len, shown.splitlines())), 80)
        self.assertEqual(re.findall(r"\d+", shown)[:300], [str(n) for n in range(1, 301)])
        self.assertIn("a[2] is a product", run("a = 3; a[2]").stderr)

    def test_a_bracket_after_a_call_is_noted_as_a_factor(self):
        for script, noted in {"deriv(x^3)(2)": True, "cyclotomic(5)(1 + O(7))": True, "deriv(x^3)*(2)": False,
                              "cyclotomic(3)(x - 1)": False, "binomial(4, 2)(3)": False}.items():
            self.assertEqual("is a factor" in run(script).stderr, noted, script)

    def test_sums_and_products(self):
        self.expect({"sum(1/n, n=1..700)": str(sum(Fraction(1, n) for n in range(1, 701))),
                     "prod(n, n=1..1500) - 1500!": "0", "sum(n=1, 3, x^n)": "x^3 + x^2 + x",
                     "sum(k^2, k, 1, 3)": "14", "sum(n for n in 1..512)": "131328",
                     "sum(p, p=1..2999)": str(sum(PRIMES)), "sum(n(n + 1)^2, n=1..2)": "22",
                     "n = x; sum(n(n + 1), n=1..2); % + n": "x + 8", "sum(sum(i*j, j=1..i), i=1..3)": "25",
                     "sum(f(2), f=[x, x^2])": "6", "sum(x^2, x=1..3)": "14", "sum(t, t=1..3)*x": "6*x",
                     "sum([]) + prod([])": "1", "prod([2, 3, x])": "6*x",
                     "sum(2^n + O(2^4), n=0..70)": "1 + 2 + 2^2 + 2^3 + O(2^4)"})
        self.refuse({"sum(x^n, n=1..10^7)": "limit", "prod(x - n, n=1..10^5)": "limit"})
        # Each fails at its first term, unless it is refused before that.
        self.refuse({"prod(p + 0/(p - 2), p=1..10^8)": "limit",
                     "prod(n + 0/(n - 1), n=1..7*10^6)": "limit",
                     "prod(2n + 1 + 0/(n + 10^7), n=-10^7..10^7)": "limit",
                     "prod(p + 0/(p - 2), p=1..9*10^7)": "by zero",
                     "prod(n + 0/(n - 1), n=1..6*10^6)": "by zero",
                     "prod(n/(n - 1), n=1..10^8)": "by zero"})
        self.refuse({"sum(2^n, n=0..inf)": "infinite", "sum(n=0, oo, 2^n)": "infinite",
                     "sum(n, n=1..10^9)": "limit", "prod(n, n=1..10^8)": "limit",
                     "sum(2^n, n=1..10^7)": "limit", "sum(n, n=3)": "range",
                     "sum(sum(1, j=1..10^5), i=1..10^5)": "limit", "sum(n, n=1..2); n": "unknown"})

    def test_p_is_refused_where_gp_would_take_all_integers(self):
        self.refuse({script: "only primes" for script in (
            "sum(p=1, 10, p)", "prod(p, p, 1, 4)", "for(p=1, 5, print(p))", "vector(5, p, p^2)")})
        self.expect({"sum(q=1, 10, q)": "55", "sum(p, p=1..10)": "17"})

    def test_loops(self):
        self.expect({"a = 0; for n in 1..4: a = 10a + n\na": "1234",
                     "n = 9; for n in 1..2: a = n; n + a": "11",
                     "a = 0; for n in 1..3: { f = x^n; a = a + f(2) }; a": "14",
                     "a = 0; for n in 1..3 {\n b = n +\n 1\n for m in [1, 2] { a = a + b m }\n}\na": "27",
                     "a = 0; for n in [5,]:\n  a = n\na": "5",
                     "p = 3; a = 0; for p in 4..12: a = a + p; a + p": "26",
                     "a = 1; for n in -2..2: a = a/n\na": "1"})
        self.assertEqual([got["count"] for got in answers("for d in [2, 3, 6]: count x^d - 1, p=7")],
                         ["2", "3", "6"])
        self.assertEqual(len(answers("for n in 1..9: { n; quit }; 5")), 2)
        self.refuse({"for n 1..3": "for d in", "for n in 1..3: n = 2": "loop", "for n in 3: n": "range",
                     "for n in 1..10^9: 1": "limit", "for n in 1..2 { n": "never closed",
                     "for n in 1..1: " * 100 + "n": "nested"})

    def test_remainders_of_numbers(self):
        rng = random.Random(1)
        cases = {}
        for _ in range(200):
            a, b, e, m = rng.randint(-99, 99), rng.randint(1, 99), rng.getrandbits(120), rng.randint(1, 10**6)
            cases[f"({a})^{e} - {b}*{b}^{e} mod {m}"] = (pow(a, e, m) - pow(b, e + 1, m)) % m
            cases[f"f = x^{e} + {b}x; f({a}) % {m}"] = (pow(a, e, m) + a * b) % m
            cases[f"({b + 1}^{e} - 1)/{b} % {m}"] = (pow(b + 1, e, m * b) - 1) // b % m
            cases[f"{a} + {b} % {m % 9 + 1}*3"] = a + b % (m % 9 + 1) * 3
            if math.gcd(b, m) == 1:
                cases[f"{a}/{b} + {b}^-{e} (mod {m})"] = (a * pow(b, -1, m) + pow(b, -e, m)) % m
        for (script, right), got in self.each(cases.items(), answers(list(cases))):
            self.assertEqual(got.get("text"), str(right), script)
        self.expect({"(1/3 + 2/3) % 3": "1", "(x + 1)^7 mod 7": "x^7 + 1", "7 % -5": "2", "0^0 % 5": "1",
                     "(2 + 3*7 + O(7^3))^2 % 49": "39", "x^(10^30 + 3) % (x^(10^20) - 1)": "x^3"})
        self.expect({"2/3 % 1": "0", "2^-3 % 1": "0"})
        self.refuse({"1/0 % 1": "by zero", "0^-1 % 1": "by zero"})
        self.expect({"(" * 61 + "1" + " + 1/3 + 2/3) % 3" * 61: str((1 + 61) % 3)})
        self.refuse({"(" * 60 + "w" + " + 1) % 3" * 60: "'w'"})
        self.refuse({"1/7 mod 49": "no inverse", "1 % 0": "zero", "1 % (1/2)": "whole number",
                     "7 % 2x": "ambiguous", "(1 + O(7)) % 49": "too few digits",
                     "x^(10^30) % (x^2 - x - 1)": "limit", "(x + 1)^(10^30) % 7": "limit"})

    def test_remainders_of_values_of_a_polynomial_with_fractions(self):
        self.expect({f"f = x^3/2 + x/3; f({a}) % {m}": str((a**3 // 2 + a // 3) % m)
                     for a in (-6, 6, 18, 30) for m in (2, 4, 7, 9, 12)})
        self.expect({"f = x/2; f(6x) % 4": "3*x", "f = 7/x; f(7) % 7": "1"})
        self.refuse({"f = x/4; f(2) % 2": "no inverse"})

    def test_remainders_of_polynomials(self):
        rng = random.Random(2)

        def some(top, terms):
            exponents = rng.sample(range(top), terms)
            return written({a: Fraction(rng.randint(1, 9), rng.randint(1, 3)) for a in exponents})

        pairs = [(f"({some(1200 if i < 2 else 12, 4)})^{i % 3 + 1}", some(7, rng.randint(2, 4)))
                 for i in range(40)]
        ours = answers([f"{f} % ({g})" for f, g in pairs] + [f"h = {f}; h % ({g})" for f, g in pairs])
        checks = [f"print(lift(Mod({f}, {g})) == {got['text']})"
                  for (f, g), got in self.each(pairs * 2, ours)]
        self.assertEqual(gp(checks), ["1"] * len(checks))

    def test_congruences_in_words(self):
        forms = ["solve x^2 = 2 mod 49", "solve x^2 ≡ 2 (mod 7^2)", r"solve x^2 \equiv 2 \pmod{49}",
                 r"solve $x^2 \equiv 2 \bmod 49$", "roots x^2 - 2, mod=49", "solve(x^2 - 2 mod 49)",
                 "solve(x^2 = 2) mod 49", "solve x^2 - 2, mod 49", "roots x^2 - 2 in Z/49Z",
                 "f = x^2 - 2; solve f (mod 49)", "f = x^2 - 2; solve modulo 49"]
        for script, got in self.each(forms, answers(forms)):
            self.assertEqual([c["residue"] for c in got["classes"]], ["10", "39"], script)

    def test_nothing_joins_a_modulus_in_brackets(self):
        self.refuse({script: "stands last" for script in (
            "7 (mod 3) + 1", r"7 \pmod{3} * 2", "solve x^2 = 2 (mod 7) + 1", "9 (mod 5)^2", "9 (mod 5) x")})
        self.expect({"(7 (mod 3)) + 1": "2", "19 (mod 7) (mod 3)": "2", "7 mod (3) + 1": "3",
                     "sum(n^2 (mod 5) for n in 1..4)": "10", "padic(9 (mod 5)) in Q_3": "1 + 3 + O(3^10)"})

    def test_fields_in_words(self):
        f = "(3x - 1)(x - 5)(x^2 - 7)(x^2 + 1)"
        counts = {"in Q_3": 4, "over Q_3": 4, "in Z_3": 3, "in ℚ₃": 4, r"in \mathbb{Z}_{3}": 3, "in Qp(3)": 4,
                  "in Q_p": 2 + 2, "in Q_11": 2, "in R": 4, "over RR": 4, "in Q": 2, "in Z": 1, "in Z/3": 2}
        lines = answers([f"count {f} {w}" for w in counts], "-p", 5)
        for (words, count), got in self.each(counts.items(), lines):
            self.assertEqual(got.get("count"), str(count), words)
        self.refuse({"count x in C": "Q_7", "count x in Q_4": "not prime", "count x in Q_3, p=5": "twice"})

    def test_a_name_that_spells_an_option_begins_an_equation(self):
        for right in "x^2", "f(x)", "f(x + 1) - 2x - 1", "gcd(f, x^3)":
            got = answer(f"p = 7; mod = 4; f = x^2; roots mod = {right}")
            self.assertEqual([int(root["unit"]) for root in got["roots"]], [2, 7**10 - 2], right)
        self.assertEqual(answer("p = 7; mod = 4; roots mod = 60")["count"], "0")
        self.assertEqual(answer("mod = 4; f = x^2; count mod = f(3)")["modulus"], "9")

    def test_the_variable(self):
        self.expect({"t(t - 1)": "x^2 - x", "f = Y^2 + 1; f(3)": "10",
                     "u = 5; f(u) = u^2 + u; f(3) + u": "17", "f = t^2; f + t": "x^2 + x",
                     "f = x^2; f(y + 1)": "x^2 + 2*x + 1", "f(w) = 3; f(2)": "3"})
        self.refuse({"t^2 - y": "'y'", "y - x": "'y'", "x - y": "'y'", "f = x^2; f - z": "'z'",
                     "f(u) = u + x": "is u", "roots ytm^2 - 2, p=7": "ytm = x"})

    def test_denominators(self):
        rng = random.Random(3)
        for _ in range(40):
            top, bottom = ([rng.randint(-3, 3) for _ in range(rng.randint(1, 4))] for _ in range(2))
            bottom.append(7)
            quotient = "/".join("(" + "".join(f"(x - ({a}))" for a in part) + ")" for part in (top, bottom))
            got = answer(f"roots {quotient} + 1/(x - 2) = 1/(x - 2) in Q")
            self.assertEqual({int(r["value"]): int(r["multiplicity"]) for r in got["roots"]},
                             {a: top.count(a) for a in set(top) - {2, *bottom}}, quotient)
        self.assertEqual(answer("roots (x + 1)^-2 = 4 in Q")["count"], "2")
        self.refuse({"solve 1/(x - 1) = 2 mod 9": "unit", "roots 1/(x - 1) = 1/(x - 1), p=3": "wherever",
                     "roots 1/(x - x), p=3": "zero", "roots 1/(x - 1) + w, p=3": "'w'"})

    def test_a_denominator_is_not_dropped_where_it_matters(self):
        self.refuse({f"p = 3; {name} (x + 1)/(x - 1)": "not exact" for name in ("factor", "zeta", "expand")})
        self.assertEqual(answer("factor (x + 3)/(x - 1) = 2, p=3"), answer("factor 5 - x, p=3"))

    def test_a_root_that_an_exact_division_keeps_is_noted(self):
        for equation, noted in {"(x^2 - x)/(x - 1) = 1": True, "(x^3 - 1)/(x - 1)": False,
                                "(x^2 - 2)^2/(x^2 - 2)": True, "x^(1 + 1)/2": False,
                                "(x^2 - x)/x = -1": True, "(x^2 - x)/x": False,
                                "(x - 1)^2/(x^2 - x)": True}.items():
            self.assertEqual("is kept" in run(f"count {equation}, p=7").stderr, noted, equation)

    def test_call_forms_are_values(self):
        self.expect({"p = 7; r = roots(x^2 - 2); r[1] + r[2]": "O(7^10)", "p = 7; 1 + count(x^3 - 1)": "4",
                     "roots(x^2 - 2, 7, 2)[1]": "3 + 7 + O(7^2)", "polrootsmod(x^2 + 1, 5)": "[2, 3]",
                     "L = roots(6x^2 - 5x + 1 in Q); L": "[1/3, 1/2]", "len(factorpadic(x^4 - 1, 7, 3))": "3",
                     "n = count(x^2 + 1, p=2..13); n": "[0, 0, 2, 0, 0, 2]",
                     "L = ord(720), p=2..7; L": "[4, 2, 1, 0]",
                     "newtonpoly(x^4 + 3x^2 + 27x, 3)": "[inf, 2, 1/2, 1/2]", "lift(1/3 + O(5^4))": "417",
                     "lift([1 + O(5), 2])": "[1, 2]"})
        self.refuse({"r = roots(x^2 - 2, inf)": "real root", "n = count((x - 1)^2 + O(5^8))": "undecided",
                     "newtonpoly(x^(10^20) - 3, 3)": "limit"})

    def test_two_calls_are_an_expression(self):
        self.expect({"p = 7; count(x^2 - 2) + count(x^3 - 1)": "5", "count(x^2 + 1)*count(x^4 - 1), p=5": "8",
                     "p = 7; roots(x^2 - 2)[1] + roots(x^2 - 2)[2]": "O(7^10)"})
        self.assertEqual(answer("p = 7; count (x - 1)(x - count(x^2 - 2))")["count"], "2")

    def test_a_sweep_writes_the_lines_of_its_statements(self):
        for swept, single in {
            "count x^5 - x - 1, p=-5..2999": [f"count x^5 - x - 1, p={p}" for p in PRIMES],
            "roots x^2 - p - 1, p=[3, 10..20, inf][1..2]":
                [f"roots x^2 - {p + 1}, p={p}" for p in (3, 11, 13, 17, 19)],
            "count x^2 - 2 for p in 6..12": ["count x^2 - 2, p=7", "count x^2 - 2, p=11"],
            "count x^2 - 2, p=[7, inf]": ["count x^2 - 2, p=7", "count x^2 - 2, p=inf"],
            "count x, p=10^20..10^20 + 130": [f"count x, p=10^20 + {d}" for d in (39, 129)],
            "solve x^2 = 1 mod 1..40": [f"solve x^2 - 1, mod={n}" for n in range(1, 41)],
            "tree x^2 - 1, k=1..p, p=2..3":
                [f"tree x^2 - 1, k={k + 1}, p={p}" for p in (2, 3) for k in range(p)],
            "sqrt(2), p=7, prec=1..3": [f"sqrt(2), p=7, prec={n}" for n in (1, 2, 3)],
        }.items():
            for threads in 1, 3:
                self.assertEqual(answers(swept, "--threads", threads), answers(single), swept)

    def test_a_sweep_of_count_is_a_table(self):
        shown = screen("count x^2 + 1, p=2..2999")
        right = [(str(p), "2" if p % 4 == 1 else "0") for p in PRIMES]
        self.assertEqual(re.findall(r"(?m)^ +(\d+) +(\d+)$", shown), right)
        split = sum(p % 4 == 1 for p in PRIMES)
        self.assertEqual(re.findall(r"(\d+) +[\d.]+% +(.*)", shown),
                         [(str(len(PRIMES) - split), "with no root"), (str(split), "with 2 roots")])
        self.assertIn("Tally of 4 primes", screen("count x^2 + 1 mod p^2, p=2..7"))
        many = screen("count x^2 mod 1..3000")
        self.assertEqual(sum(map(int, re.findall(r"(\d+) +[\d.]+%", many))), 3000)

    def test_a_sweep_writes_one_file(self):
        folder = self.folder()
        for swept in "count x^2 + 1, p=2..50", "roots x^2 - 2, p=7, prec=1..3":
            run(f'{swept}, to="a.txt"; {swept}, to="a.json"', "--color=always", cwd=folder)
            self.assertEqual((folder / "a.txt").read_text(), screen(swept))
            self.assertEqual((folder / "a.json").read_text(), screen(swept, "--json"))

    def test_a_sweep_stops_at_its_first_failure(self):
        *before, error = answers("count x^2 - 1, p=[3, 5, 9, 7, 15]")
        self.assertEqual([got["p"] for got in before], ["3", "5"])
        self.assertIn("at p = 9", error["error"]["message"])
        self.refuse({"count x, p=2..10^30": "limit", "roots x, p=2..10^6, prec=1..10^6": "limit",
                     'tree x, p=2..9, to="a.svg"': ".txt", "count x, p=2, 3": "[2, 3, 5]",
                     "count x, p=2:9": "1..10", "p = 2..9": "count"})
        self.assertEqual(run("count (x - 1)^2 + O(5^8), p=5, prec=1..2").returncode, 3)

    def test_polynomials_with_padic_coefficients(self):
        f = "a = 3 + O(7^2); f = x^2 - a*x + 1; "
        self.expect({f + "f(1)": "6 + 6*7 + O(7^2)", f + "f(0)": "1", f + "f(a)": "1 + O(7^2)",
                     f + "f''": "2", f + "g = (a*x)'; g(5)": "3 + O(7^2)", f + "f - f": "O(7^2)*x",
                     f + "f(2x)/x": "4*x + (1 + 6*7 + O(7^2)) + x^-1"})
        for form in "series", "digits", "integer":
            shown = screen(f + f"f^3, format={form}")
            self.assertEqual(value(shown), value(f + "f^3"))
        self.refuse({f + "f + O(5)": "different primes", f + "roots f, p=5": "p=7"})

    def test_new_values_are_saved(self):
        folder = self.folder()
        run(NEW_VALUES + "save new", cwd=folder)
        self.assertTrue((folder / "new").read_text().startswith("# nodal save format 2\n"))
        for path in folder / "new", ROOT / "tests/sessions/format-2.nodal":
            self.assertEqual(answers(f'load "{path}"\n' + PROBE)[1:], answers(NEW_VALUES + PROBE))

    def test_signs_from_gp(self):
        self.assertEqual(answers("?roots\nroots?\n?"), answers("help roots\nhelp roots\nhelp"))
        self.assertEqual(answers("\\q\n1"), [{"command": "quit"}])
        self.expect({"exit = 2; 3*(\nexit\n)": "6", "3*(#two\n2)": "6"})

    def test_timer(self):
        done = run("1; set timer on; 2; for n in 1..3: n; set timer off; 3", "-q")
        self.assertRegex(done.stderr, r"\A(time: \d+\.\d{3} m?s\n){2}\Z")
