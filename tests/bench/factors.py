"""Factors over Q_p. A to E are the families of Guardia, Nart and Pauli (J. Symb. Comput. 47, 2012)."""
import json
import random
import re
from functools import partial
from typing import List, Optional, Tuple

from contest import Contest, Table, ask_gp, parse_int
from padic_roots import Problem

TERM = r"([+-]?)(?=[\dx])(\d*)\*?(x?)\^?(\d*)"
WILD = ("x^730 - 10*x + 738", 3, 20)


def family_e(p: int, level: int) -> str:
    """Irreducible, of degree 2, 4, 12, 36, 72, 144, 432 or 864."""
    e1 = f"(x^2 + {p})"
    e2 = f"({e1}^2 + {p - 1}*{p}^3*x)"
    e3 = f"({e2}^3 + {p}^11)"
    e4 = f"({e3}^3 + {p}^29*x*{e2})"
    e5 = f"({e4}^2 + {p - 1}*{p}^42*x*{e1}*{e3}^2)"
    e6 = f"({e5}^2 + {p}^88*x*{e3}*{e4})"
    e7 = f"({e6}^3 + {p}^295*{e2}*{e4}*{e5})"
    e8 = f"({e7}^2 + {p - 1}*{p}^632*x*{e1}*{e2}^2*{e3}^2*{e6})"
    return [e1, e2, e3, e4, e5, e6, e7, e8][level - 1]


def monic(rng: random.Random, degree: int, size: int) -> str:
    return " + ".join([f"x^{degree}", *(f"{rng.randint(1, size)}*x^{a}" for a in range(degree))])


def batch(count: int, degrees: Tuple[int, int], primes: List[int]) -> List[Problem]:
    rng = random.Random(count)
    return [(monic(rng, rng.randint(*degrees), 64), rng.choice(primes), 20) for _ in range(count)]


def read_gp_factor(written: str, modulus: int) -> List[int]:
    terms = {}
    for sign, digits, x, power in re.findall(TERM, written.replace(" ", "")):
        terms[int(power or 1) if x else 0] = parse_int(digits or "1") * (-1 if sign == "-" else 1) % modulus
    return [terms.get(a, 0) for a in range(max(terms) + 1)]


def factors_agree(problem: Problem, ours: str, theirs: str) -> bool:
    """gp prints a matrix of factors and multiplicities; every input here is monic."""
    modulus = problem[1] ** problem[2]
    found = [[parse_int(c) % modulus for c in factor["coefficients"]]
             for factor in json.loads(ours)["factors"] for _ in range(int(factor["multiplicity"]))]
    rows = [row.split(",") for row in theirs.removeprefix("Mat(").strip("[])").split(";")]
    return sorted(found) == sorted(read_gp_factor(g, modulus) for g, times in rows for _ in range(int(times)))


def expanded(problems: List[Problem]) -> List[Problem]:
    return [(f, p, n) for f, (_, p, n) in zip(ask_gp([f for f, _, _ in problems]), problems)]


def gp_call(problem: Problem) -> str:
    return "liftall(factorpadic({}, {}, {}))".format(*problem)


def gp_script(problems: List[Problem]) -> str:
    return "".join(f"print({gp_call(each)})\n" for each in problems)


def all_agree(problems: List[Problem], ours: List[str], theirs: List[str]) -> bool:
    """The last digits of gp's factors are wrong where they are close, so there it is asked for more."""
    doubted = [(each, a) for each, a, b in zip(problems, ours, theirs) if not factors_agree(each, a, b)]
    longer = ask_gp([gp_call((f, p, 3 * n)) for (f, p, n), _ in doubted])
    return len(ours) == len(theirs) == len(problems) and len(longer) == len(doubted) and all(
        factors_agree(each, a, b) for (each, a), b in zip(doubted, longer))


def contest(problems: List[Problem], target: float = 1,
            stand_in: Optional[Tuple[str, Problem]] = None) -> Contest:
    problems = expanded(problems)

    def agree(ours: List[str], theirs: List[str]) -> bool:
        if stand_in:
            return len(json.loads(ours[0])["factors"]) == 1
        return all_agree(problems, ours, theirs)

    return Contest("".join(f"factor {f}, p={p}, prec={n}\n" for f, p, n in problems),
                   gp_script(expanded([stand_in[1]]) if stand_in else problems), agree, target,
                   stand_in=stand_in[0] if stand_in else None)


def small_factors() -> Contest:
    return Contest("factor x^(10^100) - 10*x + 738, p=3, degree=6\n", gp_script([WILD]),
                   lambda ours, _: bool(json.loads(ours[0])["complete"]), 50, stand_in="factor-wild")


def table(with_neighbours: bool) -> Table:
    rng = random.Random(1)
    if with_neighbours:
        rows = {
            "factor-A-2-adic": [("(x + 7)^32 + 2^501", 2, 600)],
            "factor-B-13": [("(x^2 - 2*x + 4)^3 + 13^1001", 13, 1100)],
            "factor-E4-3": [(family_e(3, 4), 3, 100)],
            "factor-wild-2": [("x^257 - 5*x + 12", 2, 30)],
            "factor-unity": [("x^360 - 1", 3, 50)],
            "factor-plain-2": [(monic(rng, 300, 2**63), 2, 200)],
            "factor-word-prime": [(monic(rng, 100, 2**63), 2**61 - 1, 20)],
            "factor-big-prime": [(monic(rng, 50, 2**63), 2**127 - 1, 10)],
            "factor-batch-101": batch(3000, (5, 20), [101, 1009]),
        }
        return {name: partial(contest, problems) for name, problems in rows.items()}
    e5 = (family_e(5, 5), 5, 200)
    return {
        "factor-A": partial(contest, [("(x + 400)^100 + 7^1001", 7, 1100)], 50),
        "factor-B": partial(contest, [("(x^2 - 2*x + 4)^3 + 7^3001", 7, 3100)], 50),
        "factor-C": partial(contest, [("((x^6 + 20*x^3 + 75*x^2 + 100)^2 + 5^6)^3 + 5^200", 5, 300)], 50),
        "factor-D": partial(contest, [("polcyclo(101)^5 + 3^11", 3, 100)], 50),
        "factor-E5": partial(contest, [e5], 50),
        "factor-Am": partial(contest, [("prod(j=0, 9, (x + 2*j)^29 + 2*101^30) + 2*101^8700", 101, 100)], 20),
        "factor-wild": partial(contest, [WILD], 20),
        "factor-E8": partial(contest, [(family_e(5, 8), 5, 1000)], 1, ("factor-E5", e5)),
        "factor-plain": partial(contest, [(monic(rng, 400, 2**63), 101, 200)]),
        "factor-digits": partial(contest, [("x^12 - 10*x + 738", 5, 30000)]),
        "factor-batch": partial(contest, batch(10000, (2, 12), [2, 2, 3, 5])),
        "small-factors": small_factors,
    }
