"""Roots in Q_p."""
import json
import random
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Dict, List, Optional, Tuple

from contest import Contest, Table, parse_int

Problem = Tuple[str, int, int]  # polynomial, prime, digits


@dataclass
class Workload:
    problems: List[Problem]
    target: float = 1  # gp's time over nodal's
    stand_in: Optional[str] = None  # where gp cannot do it: the workload that gp is timed on


def dense(degree: int, bits: int = 63) -> str:
    rng = random.Random(degree)
    return " + ".join(f"{1 + rng.getrandbits(bits)}*x^{a}" for a in range(degree + 1))


def consecutive_roots(count: int) -> str:
    return "*".join(f"(x - {root + 1})" for root in range(count))


def small_polynomials(count: int, terms: int, primes: List[int], digits: int) -> List[Problem]:
    rng = random.Random(count)
    problems = []
    for _ in range(count):
        top, *others = sorted(rng.sample(range(1, 51), terms - 1), reverse=True)
        middle = "".join(f" - {rng.randrange(1, 1000)}*x^{a}" for a in others)
        problems.append((f"x^{top}{middle} + {rng.randrange(1, 1000)}", rng.choice(primes), digits))
    return problems


def main_workloads() -> Dict[str, Workload]:
    return {
        "startup": Workload([("x - 1", 3, 10)]),
        "trinomial": Workload([("x^10000 - 10*x + 738", 3, 20)], 300),
        "binomial": Workload([("1 - x^3400", 17, 20)], 100),
        "tetranomial": Workload([("3^20*x^100 - (x - 3^9)^2", 3, 470)], 50),
        "clustered": Workload([(consecutive_roots(500), 3, 50)], 10),
        "many-roots": Workload([("x^5003 - x", 5003, 20)], 10),
        "dense": Workload([(f"(x - 5)*({dense(1000)})", 101, 100)], 2),
        "sqrt": Workload([("x^2 - 2", 7, 250000)], 1.5),
        "digits": Workload([("x^10 - 10*x + 738", 3, 250000)], 1.5),
        "big-prime": Workload([("x^1000 + 3*x^77 - 4", 2**127 - 1, 20)]),
        "batch": Workload(small_polynomials(50000, 3, [2, 3, 5, 7], 20), 1.5),
        "googol": Workload([("x^(10^100) - 10*x + 738", 3, 20)], stand_in="startup"),
        "chasm": Workload([("3^24*x^100000 - (x - 3^11)^2", 3, 20)], stand_in="trinomial"),
        "field-walk": Workload([("x^(10^30) + 3*x^(7^33) - 4", 2**31 - 1, 20)], stand_in="trinomial"),
    }


def neighbours() -> Dict[str, Workload]:
    """Other primes, degrees, term counts and precisions."""
    problems: Dict[str, List[Problem]] = {
        "sqrt-2-adic": [("x^2 - 17", 2, 250000)],
        "sqrt-big-prime": [("x^2 - 2", 2**127 - 1, 5000)],
        "cube-root": [("x^3 - 2", 5, 250000)],
        "linear": [("7*x - 1", 3, 250000)],
        "quintic": [("x^5 - x - 30", 7, 100000)],
        "unity-digits": [("x^100 - 1", 101, 5000)],
        "clustered-2-adic": [(consecutive_roots(200), 2, 50)],
        "split": [(consecutive_roots(500), 1009, 50)],
        "split-perturbed": [(consecutive_roots(500) + " + 1009", 1009, 50)],
        "split-digits": [(consecutive_roots(100) + " + 101", 101, 2000)],
        "many-roots-no-symmetry": [("x^2003 - x + 2003*x^2", 2003, 20)],
        "repeated": [("(x - 1)^100*(x^2 - 7)^50", 3, 50)],
        "dense-5000": [(f"(x - 5)*({dense(5000)})", 101, 100)],
        "dense-digits": [(f"(x - 5)*({dense(200)}) + 101", 101, 20000)],
        "dense-wide": [(f"(x - 5)*({dense(200, 10000)})", 7, 100)],
        "dense-word-prime": [(f"(x - 5)*({dense(1000)})", 2**61 - 1, 10)],
        "dense-big-prime": [(f"(x - 5)*({dense(500)})", 2**127 - 1, 10)],
        "word-prime": [("x^3000 + 3*x^77 - 4", 2**31 - 1, 20)],
        "huge-prime": [("x^100 + 3*x^7 - 4", 2**521 - 1, 5)],
        "4096-bit-prime": [("x^2 - 5", 2**4096 - 2549, 3)],
        "wide-cluster": [("(x - 1)^500 - 3^1000", 3, 20)],
        "wide-cluster-2000": [("(x - 1)^2000 - 3^4000", 3, 20)],
        "wide-deep-cluster": [("(x - 1/2)^500 - 3^10000", 3, 20)],
        "batch-long": small_polynomials(10000, 3, [2, 3, 5, 7], 200),
        "batch-terms": small_polynomials(10000, 10, [2, 3, 5, 7], 20),
        "batch-101": small_polynomials(10000, 3, [101, 1009], 20),
        "batch-word-prime": small_polynomials(2000, 3, [2**31 - 1, 2**61 - 1], 5),
        "batch-big-prime": small_polynomials(300, 3, [2**127 - 1], 5),
        "batch-quadratic": [(f"x^2 - {a}", 7, 20) for a in range(1, 50000)],
    }
    return {name: Workload(each) for name, each in problems.items()}


def residue(numerator: int, scale: int, p: int, digits: int) -> Fraction:
    """numerator / scale, for a power of p as the scale, up to a multiple of p^digits."""
    return Fraction(numerator % (p**digits * scale), scale)


def roots_agree(problem: Problem, ours: str, theirs: str) -> bool:
    """gp gives each root modulo p^digits; nodal gives that many digits from the first nonzero one."""
    _, p, digits = problem
    roots = [(root["valuation"] or 0, parse_int(root["unit"])) for root in json.loads(ours)["roots"]]
    digits += min([0] + [valuation for valuation, _ in roots])
    found = [residue(unit * p**max(v, 0), p**max(-v, 0), p, digits) for v, unit in roots]
    fractions = [part.strip().partition("/") for part in theirs.strip("[]~").split(",") if part]
    return sorted(found) == sorted(residue(parse_int(top), int(bottom or 1), p, digits)
                                   for top, _, bottom in fractions)


def contest(load: Workload) -> Contest:
    def agree(ours: List[str], theirs: List[str]) -> bool:
        return bool(load.stand_in) or (len(ours) == len(theirs) == len(load.problems)
                                       and all(map(roots_agree, load.problems, ours, theirs)))

    asked = main_workloads()[load.stand_in].problems if load.stand_in else load.problems
    return Contest("".join(f"roots {f}, p={p}, prec={n}\n" for f, p, n in load.problems),
                   "".join(f"print(apply(truncate, polrootspadic({f}, {p}, {n})))\n" for f, p, n in asked),
                   agree, load.target, stand_in=load.stand_in)


def table(with_neighbours: bool) -> Table:
    loads = neighbours() if with_neighbours else main_workloads()
    return {name: partial(contest, load) for name, load in loads.items()}
