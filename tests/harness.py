"""Runs nodal and gp, and holds the little mathematics that several tests need."""
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ["NODAL_BUILD"])
NODAL = str(BUILD / "nodal")
SANITIZED = re.search(rb"__[at]san_init", (BUILD / "nodal").read_bytes()) is not None
THREAD_SANITIZED = b"__tsan_init" in (BUILD / "nodal").read_bytes()
PATIENCE = 600  # seconds after which a run counts as hung; no test measures speed

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)


def run(script, *flags, **options):
    """The finished process, with its output as strings."""
    data = script.encode() if isinstance(script, str) else script
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    done = subprocess.run([NODAL, *map(str, flags)], input=data, timeout=PATIENCE, **options)
    done.stdout, done.stderr = (done.stdout or b"").decode(), (done.stderr or b"").decode()
    assert done.returncode in (0, 1, 2, 3), (done.returncode, done.stderr[-3000:])
    return done


def screen(script, *flags, **options):
    done = run(script, *flags, **options)
    assert done.returncode in (0, 3), done.stderr
    return done.stdout


def answers(statements, *flags, **options):
    """Each line of --json, errors too."""
    script = statements if isinstance(statements, (str, bytes)) else "\n".join(statements)
    done = run(script, "--json", "--keep-going", *flags, **options)
    return [json.loads(line) for line in done.stdout.splitlines()]


def answer(script, *flags, **options):
    return answers(script, *flags, **options)[-1]


def value(script, *flags):
    got = answer(script, *flags)
    assert "text" in got, (script, got)
    return got["text"]


def gp(statements):
    """The lines that gp prints."""
    done = subprocess.run(["gp", "-q", "-f", "-D", "parisize=256M", "-D", "recover=0"], text=True,
                          input="\n".join(statements) + "\n", capture_output=True, timeout=PATIENCE)
    assert not done.stderr, done.stderr
    return done.stdout.splitlines()


def valuation(q, p):
    q, count = Fraction(q), 0
    if not q:
        return float("inf")
    for part, sign in (q.numerator, 1), (q.denominator, -1):
        while part % p == 0:
            part, count = part // p, count + sign
    return count


def written(terms):
    """A {exponent: coefficient} polynomial, for nodal or gp."""
    return " + ".join(f"({c})*x^({a})" for a, c in terms.items())


def root_value(root, p):
    if root["valuation"] is None:
        return Fraction(0)
    return int(root["unit"]) * Fraction(p) ** root["valuation"]


def clustered_polynomial(rng, p, lowest=0):
    """Text of a polynomial that is likely to have close, repeated or non-integral roots."""
    def small():
        return rng.choice([-1, 1]) * rng.randint(1, 30) * p ** rng.choice([0, 0, 0, 1, 2, 5])

    kind = rng.randrange(5)
    if kind == 0:
        exponents = rng.sample(range(rng.choice([0, lowest]), 40), rng.randint(2, 5))
        return written({a: small() for a in exponents})
    if kind == 1:
        d = rng.choice([1, 2, 3, p - 1]) * p ** rng.randint(0, 2 if p < 7 else 0)
        return f"x^{d} - ({small()})^{rng.choice([1, d])} + {p}^{rng.randint(1, 9)}*x"
    if kind == 2:
        d, h = rng.randint(3, 12), rng.randint(2, 4)
        return f"x^{d} - (x/{p}^{h} - ({small()})/{p})^{rng.randint(2, 3)}"
    centre = small()
    factors = [f"({rng.choice([1, 1, 1, p])}*x^{rng.choice([1, 1, 1, 2, 3])} - ({centre}) + "
               f"({small()})*{p}^{rng.randint(0, 12)})^{rng.choice([1, 1, 1, 2, 3])}"
               for _ in range(rng.randint(1, 5))]
    # The sum hides the typed factors.
    return "*".join(factors) + (f" + {p}^{rng.randint(5, 60)}*x" if kind == 3 else " + 0")


class Case(unittest.TestCase):
    maxDiff = 4000

    def folder(self):
        made = tempfile.TemporaryDirectory()
        self.addCleanup(made.cleanup)
        return Path(made.name)

    def each(self, *columns):
        """zip, where all must have the same length."""
        self.assertEqual(len({len(column) for column in columns}), 1)
        return zip(*columns)
