"""Runs nodal and gp in turn as whole processes, checks that their roots agree, and prints a table."""
import argparse
import json
import statistics
import subprocess
import sys
import tempfile
import time
from fractions import Fraction
from pathlib import Path
from typing import Dict, List, Tuple

from workloads import Problem, Workload, growth, main_workloads, neighbours

GP = ["gp", "-q", "-f", "-D", "parisize=1G", "-D", "parisizemax=8G"]
LEAST_RUNS, MOST_RUNS, ENOUGH_SECONDS = 3, 300, 3.0


class Job:
    def __init__(self, command: List[str], script: str, path: Path) -> None:
        self.command, self.path, self.output = command, path, path.with_suffix(path.suffix + ".out")
        self.times: List[float] = []
        path.write_text(script)

    def run(self, *wrapper: str) -> float:
        with self.path.open() as script, self.output.open("w") as output:
            start = time.perf_counter()
            subprocess.run([*wrapper, *self.command], stdin=script, stdout=output, check=True)
            return time.perf_counter() - start

    def megabytes(self) -> float:
        """A child of this process would inherit its peak, so a small program measures it."""
        report = self.path.with_suffix(".memory")
        self.run("time", "-f", "%M", "-o", str(report))
        return int(report.read_text()) / 1024

    def seconds(self) -> float:
        return statistics.median(self.times)


def time_in_turn(*jobs: Job) -> None:
    while len(jobs[0].times) < LEAST_RUNS or (
            len(jobs[0].times) < MOST_RUNS and sum(sum(job.times) for job in jobs) < ENOUGH_SECONDS):
        for job in jobs:
            job.times.append(job.run())


def parse_int(digits: str) -> int:
    """int() takes quadratic time."""
    if len(digits) < 2000:
        return int(digits)
    half = len(digits) // 2
    return parse_int(digits[:-half]) * int(10**half) + parse_int(digits[-half:])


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


def shown_time(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def compare(nodal: str, name: str, workloads: Dict[str, Workload], folder: Path) -> Tuple[str, bool]:
    load = workloads[name]
    ours = Job([nodal, "--json"], "".join(f"roots {f}, p={p}, prec={n}\n" for f, p, n in load.problems),
               folder / "in.nodal")
    theirs = Job(GP, "".join(f"print(apply(truncate, polrootspadic({f}, {p}, {n})))\n"
                             for f, p, n in workloads[load.stand_in or name].problems), folder / "in.gp")
    time_in_turn(ours, theirs)
    answers = [job.output.read_text().splitlines() for job in (ours, theirs)]
    agree = bool(load.stand_in) or (len(answers[0]) == len(answers[1]) == len(load.problems)
                                    and all(map(roots_agree, load.problems, *answers)))
    ratio = theirs.seconds() / ours.seconds()
    verdict = "ROOTS DIFFER" if not agree else "met" if ratio >= load.target else "missed"
    return (f"| {name} | {shown_time(theirs.seconds())}{f' ({load.stand_in})' if load.stand_in else ''} "
            f"| {shown_time(ours.seconds())} | {ratio:.{0 if ratio >= 20 else 2}f} "
            f"| {load.target:g}, {verdict} | {ours.megabytes():.0f} |", agree)


def show_growth(nodal: str, names: List[str], folder: Path) -> None:
    print("| what grows | size | time | at 10 times the size | factor | MB, then MB |\n" + "| --- " * 6 + "|")
    for name, (size, script) in growth().items():
        if names and name not in names:
            continue
        small, large = (Job([nodal, "--json"], script(n), folder / f"{n}.nodal") for n in (size, 10 * size))
        time_in_turn(small, large)
        print(f"| {name} | {size:,} | {shown_time(small.seconds())} | {shown_time(large.seconds())} "
              f"| {large.seconds() / small.seconds():.1f} "
              f"| {small.megabytes():.0f}, {large.megabytes():.0f} |", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("nodal")
    parser.add_argument("--neighbours", action="store_true", help="variations of the workloads")
    parser.add_argument("--growth", action="store_true", help="nodal alone, at ten times the size")
    parser.add_argument("names", nargs="*", help="only these rows")
    options = parser.parse_intermixed_args()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    workloads = neighbours() if options.neighbours else main_workloads()
    known = list(growth()) if options.growth else list(workloads)
    if set(options.names) - set(known):
        parser.error("the rows are: " + ", ".join(known))
    all_agree = True
    with tempfile.TemporaryDirectory() as folder:
        if options.growth:
            show_growth(options.nodal, options.names, Path(folder))
            return 0
        print("| workload | gp | nodal | ratio | target | nodal's MB |\n" + "| --- " * 6 + "|")
        for name in options.names or workloads:
            row, agree = compare(options.nodal, name, workloads, Path(folder))
            print(row, flush=True)
            all_agree = all_agree and agree
    return 0 if all_agree else 1


if __name__ == "__main__":
    sys.exit(main())
