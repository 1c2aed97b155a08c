"""One row of the benchmark: the same question for nodal and for a peer."""
import subprocess
from dataclasses import dataclass
from typing import Callable, Dict, List, Optional

PEERS = {
    "gp": ["gp", "-q", "-f", "-D", "parisize=1G", "-D", "parisizemax=8G"],
    "MPSolve": ["mpsolve", "-as", "-Gi", "-Dr", "-Ob"],
}


@dataclass
class Contest:
    ours: str
    theirs: str
    agree: Callable[[List[str], List[str]], bool]  # of the lines that each prints
    target: float = 1  # the peer's time over nodal's
    peer: str = "gp"
    stand_in: Optional[str] = None  # where the peer cannot do it: the row that it is timed on


# A row is made when it is asked for, as some inputs take long to write out.
Table = Dict[str, Callable[[], Contest]]


def ask_gp(expressions: List[str]) -> List[str]:
    script = "".join(f"print({each})\n" for each in expressions)
    done = subprocess.run(PEERS["gp"], input=script, text=True, capture_output=True, check=True)
    return done.stdout.splitlines()


def parse_int(digits: str) -> int:
    """int() takes quadratic time."""
    if len(digits) < 2000:
        return int(digits)
    half = len(digits) // 2
    return parse_int(digits[:-half]) * int(10**half) + parse_int(digits[-half:])
