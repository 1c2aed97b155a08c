"""Times nodal and a peer in turn, checks that they agree, and prints a table for each job."""
import argparse
import sys
import tempfile
from pathlib import Path
from typing import List

import factors
import others
import padic_roots
import real_roots
from contest import PEERS, Contest
from growth import growth
from timing import Job, time_in_turn

JOBS = {"roots": padic_roots.table, "factors": factors.table, "reals": real_roots.table,
        "others": others.table}


def shown_time(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def compare(nodal: str, name: str, contest: Contest, folder: Path) -> bool:
    """Prints the row, and returns whether the answers agree."""
    ours = Job([nodal, "--json"], contest.ours, folder / "in.nodal")
    theirs = Job(PEERS[contest.peer], contest.theirs, folder / "in.peer")
    time_in_turn(ours, theirs)
    agree = contest.agree(ours.output.read_text().splitlines(), theirs.output.read_text().splitlines())
    ratio = theirs.seconds() / ours.seconds()
    verdict = "ANSWERS DIFFER" if not agree else "met" if ratio >= contest.target else "missed"
    peer = contest.peer + (f" on {contest.stand_in}" if contest.stand_in else "")
    print(f"| {name} | {peer} | {shown_time(theirs.seconds())} | {shown_time(ours.seconds())} "
          f"| {ratio:.{0 if ratio >= 20 else 2}f} | {contest.target:g}, {verdict} | {ours.megabytes():.0f} |",
          flush=True)
    return agree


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
    parser.add_argument("names", nargs="*", help="only these rows, or jobs: " + ", ".join(JOBS))
    options = parser.parse_intermixed_args()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    tables = {job: make(options.neighbours) for job, make in JOBS.items()}
    every_row = [name for rows in tables.values() for name in rows]
    known = list(growth()) if options.growth else [*tables, *every_row]
    if set(options.names) - set(known):
        parser.error("the names are: " + ", ".join(known))
    agreed = []
    with tempfile.TemporaryDirectory() as folder:
        if options.growth:
            show_growth(options.nodal, options.names, Path(folder))
            return 0
        for job, rows in tables.items():
            names = [name for name in rows if not options.names or {job, name} & set(options.names)]
            if names:
                print(f"\n| {job} | peer | its time | nodal | ratio | target | MB |\n" + "| --- " * 7 + "|")
            agreed += [compare(options.nodal, name, rows[name](), Path(folder)) for name in names]
    return 0 if all(agreed) else 1


if __name__ == "__main__":
    sys.exit(main())
