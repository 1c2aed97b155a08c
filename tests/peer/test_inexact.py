"""Polynomials with p-adic coefficients, against gp's answers for choices of the unknown digits."""
import json
import random
import unittest
from fractions import Fraction

from harness import answers, gp, valuation

PREC = 40  # more than any coefficient below determines
EXACT = 120


def family(rng):
    """p, an inexact polynomial, and members of it. Each error has a member that shows it alone."""
    p, f = rng.choice([2, 2, 3, 5]), [1]
    centre = rng.randint(1, 9)
    for _ in range(rng.randint(2, 4)):
        root, lead = centre + rng.randint(1, 5) * p ** rng.randint(0, 3), rng.choice([1, 1, 1, p])
        factor = [0] * rng.choice([0, 0, 0, 1, 2])
        f = [lead * a - root * b for a, b in zip([0] + factor + f, f + [0] + factor)]
    errors = {a: rng.randint(4, 14) for a in rng.sample(range(len(f)), rng.randint(1, 3))}

    def write(change):
        return " + ".join(f"({c}{change(a) if a in errors else ''})*x^{a}" for a, c in enumerate(f))

    members = [write(lambda a, b=b: f" + {p}^{errors[a]}" * (a == b)) for b in [None, *errors]]
    members += [write(lambda a: f" + {rng.randrange(999)}*{p}^{errors[a]}") for _ in range(2)]
    return p, write(lambda a: f" + O({p}^{errors[a]})"), members


def compare(command, of_member):
    """For each family: p, its text, the answer, and gp's list for each member f."""
    rng = random.Random(command)
    families = [family(rng) for _ in range(120)]
    got = answers([f"{command} {f}, prec={PREC}" for _, f, _ in families])
    lines = iter(gp(f"p = {p}; f = {f}; f /= gcd(f, f'); print({of_member})"
                    for p, _, members in families for f in members))
    return [(p, f, line, [json.loads(next(lines)) for _ in members])
            for (p, f, members), line in zip(families, got)]


def agree(a, b, p, digits):
    return Fraction(a) == Fraction(b) or valuation(Fraction(a) - Fraction(b), p) >= digits


def holds(place, z, p):
    if "highest_valuation" in place:
        low, high = place["valuation"], place["highest_valuation"]
        if Fraction(z) == 0:
            return high is None
        return (low is None or agree(z, 0, p, low)) and (high is None or not agree(z, 0, p, high + 1))
    v = place["valuation"]
    return agree(z, int(place["unit"]) * Fraction(p) ** v, p, v + place["digits"])


class Members(unittest.TestCase):
    def test_a_root_has_every_determined_digit_and_no_other(self):
        seen = 0
        for p, f, got, members in compare("roots", f"[Str(truncate(z)) | z <- polrootspadic(f, p, {EXACT})]"):
            for z in sum(members, []):
                self.assertEqual(sum(holds(place, z, p) for place in got["roots"] + got["undecided"]), 1, f)
            for root in got["roots"]:
                copies = [[z for z in roots if holds(root, z, p)] for roots in members]
                self.assertEqual({len(each) for each in copies}, {1}, f)
                more = root["valuation"] + root["digits"] + 1
                self.assertFalse(all(agree(z, copies[0][0], p, more) for z, in copies), f)
                seen += 1
        self.assertGreater(seen, 100)

    def test_factors_hold_for_every_member(self):
        seen = 0
        of_member = f"[[Str(truncate(c)) | c <- Vecrev(g)] | g <- factorpadic(f, p, {EXACT})[, 1]]"
        for p, f, got, members in compare("factor", of_member):
            for factors in members if "factors" in got else []:
                self.assertEqual(len(factors), len(got["factors"]), f)
                for ours in got["factors"]:
                    alike = [g for g in factors if len(g) == ours["degree"] + 1 and
                             all(agree(a, b, p, ours["digits"]) for a, b in zip(g, ours["coefficients"]))]
                    self.assertEqual(len(alike), 1, f)
                    seen += 1
        self.assertGreater(seen, 500)
