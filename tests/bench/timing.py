"""Whole processes, timed in turn."""
import statistics
import subprocess
import time
from pathlib import Path
from typing import List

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
