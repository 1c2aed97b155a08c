"""Over Q_p: folded numbers against the unfolded ones, and the closest pair against all pairs."""
import random
import re
from fractions import Fraction
from itertools import combinations

from harness import Case, answer, root_value, screen, valuation

FORMATS = ("series", "digits", "integer")


def planted(rng):
    """A prime, distinct rational roots of which some are very close, and their polynomial."""
    p, roots = rng.choice([2, 3, 7, 13]), set()
    while len(roots) < 2:
        for _ in range(rng.randint(1, 2)):
            centre = Fraction(rng.randint(1, 10 ** rng.choice([2, 40])), rng.choice([1, 11]))
            centre *= Fraction(p) ** rng.randint(-4, 4)
            for _ in range(rng.randint(1, 3)):
                roots.add(centre + rng.randint(1, 99) * p ** rng.randint(0, 150))
        roots |= {Fraction(0)} if rng.random() < 0.3 else set()
    return p, roots, "*".join(f"(x - {a})" for a in sorted(roots))


def digits(z, p, first, count):
    """Those of p^first and upwards; z has no digit below p^-10."""
    z *= Fraction(p) ** 10
    modulus = p ** (first + count + 10)
    whole = z.numerator * pow(z.denominator, -1, modulus) % modulus
    return [whole // p ** (first + i + 10) % p for i in range(count)]


def unfold(words):
    """Digits, with None for each that is folded."""
    found = []
    for count, digit in re.findall(r"\[(\d+)[a-z ]*\]|(\d+)", words):
        found += [None] * int(count) if count else [int(digit)]
    return found


class Folds(Case):
    def agree(self, shown, true):
        self.assertEqual([t if s is None else s for s, t in self.each(shown, true)], true)

    def check_sum(self, shown, z, p, first, count):
        """The terms must be z without some runs of digits, which have the lengths that are given."""
        *terms, error = shown.split(" + ")
        self.assertEqual(error, f"O({p}^{first + count})")
        true, parts, folds = digits(z, p, first, count), [0], []
        for term in terms:
            if term.startswith("["):
                folds.append(len(unfold(term)))
                parts.append(0)
            else:
                parts[-1] += eval(re.sub(r"(\d+)", r"Fraction(\1)", term).replace("^", "**"))

        def fits(at, parts, folds):
            total = 0
            for end in range(at, count + 1):
                if total == parts[0] and (fits(end + folds[0], parts[1:], folds[1:]) if folds
                                          else end == count):
                    return True
                if end == count or total > parts[0]:
                    return False
                total += true[end] * Fraction(p) ** (first + end)
            return False
        self.assertTrue(fits(0, parts, folds), shown)

    def check_positional(self, shown, z, p, first, count):
        body, _, shift = shown.partition(f"_{p}")
        lowest = first if shift else min(first, 0)
        places = unfold(body if p > 10 else re.sub(r"(\[.*?\])|(\d)", r"\1\2 ", body))
        self.agree(places[::-1], digits(z, p, lowest, first + count - lowest))
        if shift:
            self.assertEqual(shift, f" * {p}^{first}")
        elif first < 0:
            fraction = body.rpartition(".")[2]
            self.assertEqual(len(unfold(fraction if p > 10 else " ".join(fraction))), -first)

    def check_start(self, shown, start):
        if "[" not in shown:
            self.assertEqual(eval(re.sub(r"(\d+)", r"Fraction(\1)", shown).replace("^", "**")), start)
            return
        for part, whole in zip(shown.split("/"), map(str, (start.numerator, start.denominator))):
            if folded := re.fullmatch(r"(?:(\d+)\.\.\.(\d+))?\[(\d+) digits\]", part):
                self.assertTrue(whole.startswith(folded[1] or "") and whole.endswith(folded[2] or ""))
                self.assertEqual(len(whole), int(folded[3]))

    def listed(self, f, p, roots):
        """The planted roots in the order of the answer, each with its entry."""
        entries = answer(f"roots {f}, p={p}")["roots"]
        found = [max(roots, key=lambda a: valuation(a - root_value(entry, p), p)) for entry in entries]
        self.assertEqual(sorted(found), sorted(roots))
        return list(zip(found, entries))

    def test_roots(self):
        rng, folds = random.Random(1), 0
        for look in FORMATS * 8:
            p, roots, f = planted(rng)
            shown = screen(f"roots {f}, p={p}, format={look}", "--width", 0)
            rows = re.findall(r"(?m)^  \d +(\S.*?)  (\S.*)", shown)
            folds += shown.count("[")
            for (start, root), (z, entry) in self.each(rows, self.listed(f, p, roots)):
                self.check_start(start, Fraction(entry["start"]))
                if z:
                    check = self.check_positional if look == "digits" else self.check_sum
                    check(root, z, p, valuation(z, p), entry["digits"])
        self.assertGreater(folds, 30)

    def test_sep(self):
        rng, folds = random.Random(2), 0
        for _ in range(25):
            p, roots, f = planted(rng)
            roots = [z for z, _ in self.listed(f, p, roots)]
            closest = answer(f"sep {f}, p={p}")["closest"]
            pair, order = [roots[i - 1] for i in closest["roots"]], closest["ord"]
            self.assertEqual(order, max(valuation(a - b, p) for a, b in combinations(roots, 2)))
            self.assertEqual(order, valuation(pair[0] - pair[1], p))
            shown = screen(f"sep {f}, p={p}")
            folds += shown.count("[")
            stem = unfold(re.search(r"(.*)-\+", shown)[1])
            first = int(re.search(rf"run from {p}\^?(\S*)", shown)[1] or 1)
            self.assertEqual(first + len(stem), order)
            for z, tail in self.each(pair, re.findall(r"[.`]- (.*) \.\.\.", shown)):
                self.agree(stem + unfold(tail), digits(z, p, first, len(stem + unfold(tail))))
            for i, j, apart in re.findall(r"(?m)^  (\d), (\d) +(\S+)", shown):
                self.assertEqual(int(apart), valuation(roots[int(i) - 1] - roots[int(j) - 1], p))
        self.assertGreater(folds, 8)

    def test_sep_in_z_p_does_not_speak_of_q_p(self):
        """1/3 and 28/3 are the closest roots in Q_3, and are not in Z_3."""
        for rest, words in (("1", "none in Z_3"), ("x - 1", "one root in Z_3"),
                            ("(x - 1)*(x - 2)", "Of the 2 roots in Z_3")):
            self.assertIn(words, screen(f"sep (3x - 1)*(3x - 28)*({rest}) in Z_3"))

    def test_sep_beside_an_undecided_cluster_counts_only_proved_roots(self):
        """Near each square root of 7 the two terms are squares, so f has roots there."""
        f = "(x^(10^9) + x + 5)^2*(x^2 - 7)^2*(x^(10^9) + 3) - 3^500*x^(10^20)"
        self.assertIn("Fewer than two roots are proved", screen(f"sep {f}, p=3, depth=3"))
        self.assertRegex(screen(f"sep ({f})*x*(x - 3), p=3, depth=3"), "Of the . proved roots")

    def test_lift(self):
        rng = random.Random(3)
        for look in FORMATS * 4:
            p, count = rng.choice([3, 7, 13]), rng.randint(150, 400)
            square, z = 1 + p * rng.randint(1, 99), Fraction(1)
            shown = screen(f"lift x^2 - {square}, p={p}, from=1, prec={count}, format={look}")
            rows = re.findall(r"(?m)^z\d+ +(.*?) +\d+\+? +\S+$", shown)
            self.assertGreater(len(rows), 5)
            for row in rows:
                self.assertIn("[", row)
                if look == "integer":
                    self.check_sum(row, z, p, 0, count)
                else:
                    self.agree(unfold(row)[::-1 if look == "digits" else 1], digits(z, p, 0, count))
                z = (z + square / z) / 2
