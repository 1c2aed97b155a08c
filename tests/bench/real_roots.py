"""Real roots of dense polynomials. nodal and gp give 38 digits; MPSolve only isolates."""
import json
import random
from fractions import Fraction
from functools import partial
from typing import List

from contest import Contest, Table, ask_gp


def random_dense(degree: int) -> str:
    rng = random.Random(degree)
    return " + ".join(f"({rng.randint(-10**6, 10**6)})*x^{a}" for a in range(degree + 1))


def mandelbrot(level: int) -> str:
    return "1" if level == 0 else f"(x*{mandelbrot(level - 1)}^2 + 1)"


def decimal(written: str) -> Fraction:
    return Fraction(written.replace(" ", ""))


def roots_agree(peer: str, ours: List[str], theirs: List[str]) -> bool:
    """gp's roots agree to 36 digits; each of MPSolve's is nearest to ours of the same rank."""
    found = [Fraction(root["lower"]) for root in json.loads(ours[0])["roots"]]
    if peer == "gp":
        given = [decimal(part) for part in theirs[0].strip("[]~").split(",") if part]
        return len(given) == len(found) and all(abs(a - b) <= abs(a) / 10**36 for a, b in zip(found, given))
    given = sorted(decimal(real) for real, imaginary in map(str.split, theirs) if not decimal(imaginary))
    return len(given) == len(found) and all(
        abs(found[i] - b) <= abs(b) / 10**15 + min(abs(a - b) for a in found[max(i - 1, 0):i + 2])
        for i, b in enumerate(given))


def contest(source: str, peer: str, target: float = 1) -> Contest:
    f, listed = ask_gp([f"f = {source}; f /= content(f)", 'strjoin(Vecrev(f), " ")'])
    rows = listed.split()
    theirs = f"print(polrootsreal({f}))\n" if peer == "gp" else (
        f"Degree={len(rows) - 1};\nMonomial;\nReal;\nInteger;\n\n" + "\n".join(rows) + "\n")
    return Contest(f"roots {f}, p=inf, prec=38\n", theirs, partial(roots_agree, peer), target, peer)


def table(with_neighbours: bool) -> Table:
    if with_neighbours:
        return {
            "real-hermite": partial(contest, "polhermite(400)", "gp"),
            "real-legendre": partial(contest, "pollegendre(400)", "gp"),
            "real-mandelbrot": partial(contest, mandelbrot(9), "gp"),
            "real-wilkinson-100": partial(contest, "prod(i=1, 100, x - i)", "gp"),
            "real-fractions": partial(contest, "prod(i=1, 200, (2*i + 1)*x - i^2)", "gp"),
            "real-chebyshev-1000": partial(contest, "polchebyshev(1000)", "gp"),
            "real-random-3000": partial(contest, random_dense(3000), "MPSolve"),
            "real-cluster-100": partial(contest, "(x^100 - 2*(1001*x - 1)^2)*pollegendre(20)", "MPSolve"),
        }
    return {
        "real-wilkinson": partial(contest, "prod(i=1, 500, x - i)", "gp"),
        "real-chebyshev": partial(contest, "polchebyshev(500)", "gp", 2),
        "real-powers": partial(contest, "prod(i=1, 100, x^10 - i)", "gp"),
        "real-perturbed": partial(contest, "prod(i=1, 300, x - i) + x^7", "MPSolve", 3),
        "real-laguerre": partial(contest, "pollaguerre(300)", "MPSolve", 3),
        "real-random": partial(contest, random_dense(1500), "MPSolve", 2),
        "real-scales": partial(contest, f"(x - 10^300)*({random_dense(100)}) + 1", "MPSolve"),
        "real-cluster": partial(contest, "(x^60 - 2*(101*x - 1)^2)*polchebyshev(30)", "MPSolve"),
    }
