"""Records what a released nodal answers, for test_release.py: record_release.py PROGRAM > released.jsonl

A line holds a script that the release ran without an error, and its JSON answers."""
import json
import random
import subprocess
import sys

from statements import statement

KEPT_MEANINGS = [
    "[1 + 2]*3", "[7]", "{1 + 2}[3]", "a = 3; a[2]; a[2]^2; a^2[3]; (a)[2]", "f = x^2; f[3]; f(2)[3]; f'[2]",
    "sqrt[4 + O(7^3)]; sqrt(4 + O(7^3))[2]", "0x", "0X^2 + 1", "x83 = 2; 0x83 + 1", "b101 = 2; 0b101 + 1",
    "2.e3", "2.; .5; 2.x; 1e2", "...21_3 + ...1.2_3", "mod = 5; 2 mod; 2 mod (3); 7 (mod + 1); 2 mod - 1",
    "mod = 5; roots mod = x^2, p=11", "mod = 5; count x^2 - 2 mod, p=3", "mod = 8; count x^2 - 1, mod=mod",
    "for = 2; d = 3; in = 4; for d in; for d; for + 1", "in = 2; Q_7 = 3; roots x - 2 in Q_7, p=5",
    "over = 2; R = 3; roots x - over R, p=5",
    "sum = 3; sum(2); sum + 1; prod = x^2; prod(3); len = 2; len[3]",
    "t = 4; t^2; roots x^2 - t, p=5; y = x + 1; y(2); z = 2; z(3); T = 1; T + t",
    "factor = 3; factor x; factor(2); factor + 1", "factor(x) = x^2; factor(3); roots factor - 4, p=5",
    "zeta = 2; zeta^2; zeta x; 2 zeta", "zeta(x) = x + 1; zeta(2)",
    "clusters = 2; expand = 3; expand clusters", "lessons = 2; lessons + 1; lessons x",
    "Q = x^2 - 2; roots Q, p=7; Q(3); Z = 2; R = 3; Z R",
    "count = 3; 2 count(4); count + 1; count x^2 - 1, p=3", "roots = 2; 1 + roots(3)",
    "p = 7; count(x^2 - 3) + 1; roots(x^2 - 2)[1]; count(x - 1)(x - 2); lift(x^2 - 2)",
    "size = 4; roots size = x^2, p=5; base = 4; roots x^2 - 3 base = 4, p=5", "timer = 3; timer",
    "binomial = 3; binomial(2); ord = 3; p = 3; ord(9)",
    "p = 5; roots (x^2 - 1)/(x - 1); roots (x - 1)^2/(x - 1)", "p = 7; roots 2/x = x; roots x^-2 - 2",
    "x - x + O(7^2); (0x + 1)*(2 + O(7^2)); 0*O(7^2)", "? 1 + 1", "%1 = 2 + 2", "... 1 + 1",
    "a = (1 +\n2)\na", "count(x^2 - 1, 5); solve(x^2 - 1, 8)",
]


def scripts():
    rng = random.Random(1)
    yield from KEPT_MEANINGS
    for command, times in {"roots": 60, "count": 60, "solve": 30, "newt": 20, "tree": 20}.items():
        for _ in range(times):
            yield statement(rng, command)


def main(program):
    for script in scripts():
        try:
            done = subprocess.run([program, "--json"], input=script, text=True, capture_output=True,
                                  timeout=1)
        except subprocess.TimeoutExpired:
            continue
        assert done.returncode == 0 or script not in KEPT_MEANINGS, (script, done.stdout)
        if done.returncode == 0 and (len(done.stdout) < 900 or script in KEPT_MEANINGS):
            print(json.dumps({"run": script, "got": list(map(json.loads, done.stdout.splitlines()))},
                             separators=(",", ":")))


if __name__ == "__main__":
    main(*sys.argv[1:])
