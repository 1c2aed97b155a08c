"""Functions, congruences and sweeps."""
import json
from functools import partial
from typing import List

from contest import Contest, Table, ask_gp


def function(name: str, p: str, argument: str, digits: int) -> Contest:
    call = f"{name}({argument} + O(p^{digits}))"

    def agree(ours: List[str], theirs: List[str]) -> bool:
        written = json.loads(ours[0])["text"].partition(" + O(")[0]
        return ask_gp([written]) == theirs

    return Contest(f"p = {p}; set format integer; {call}\n", f"p = {p}; print(truncate({call}))\n", agree)


def many_classes() -> Contest:
    def agree(ours: List[str], theirs: List[str]) -> bool:
        residues = [each["residue"] for each in json.loads(ours[0])["classes"]]
        return residues == theirs[0].strip("[]").split(", ")

    return Contest("solve x^65536 - 3^65536, mod=(2^64 - 2^32 + 1)^5\n",
                   "q = 2^64 - 2^32 + 1; z = teichmuller(lift(Mod(7, q)^((q - 1)/65536)) + O(q^5));\n"
                   "print(vecsort(lift(powers(Mod(truncate(z), q^5), 65535, 3))))\n", agree)


def sweep(f: str, last: str, target: float = 1) -> Contest:
    return Contest(f"count {f}, p=2..{last}\n", f"forprime(p=2, {last}, print(#polrootspadic({f}, p, 1)))\n",
                   lambda ours, theirs: [json.loads(line)["count"] for line in ours] == theirs, target)


def table(with_neighbours: bool) -> Table:
    if with_neighbours:
        return {
            "log-3": partial(function, "log", "3", "4", 100000),
            "log-word-prime": partial(function, "log", "2^61 - 1", "1 + p", 3000),
            "exp": partial(function, "exp", "2^521 - 1", "p", 300),
            "sweep-quadratic": partial(sweep, "x^2 + 1", "10^6"),
            "sweep-degree-40": partial(sweep, "x^40 - 3*x + 5", "10^5"),
        }
    return {
        "log": partial(function, "log", "2^521 - 1", "1 + p", 1000),
        "many-classes": many_classes,
        "sweep": partial(sweep, "x^5 - x - 1", "10^6", 2),
    }
