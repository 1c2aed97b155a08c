"""The scripts that call nodal from other languages."""
import os
import re
import subprocess
import sys

from harness import BUILD, PATIENCE, ROOT, Case


def output_of(*command):
    path = f"{BUILD.resolve()}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(command, env={**os.environ, "PATH": path}, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, timeout=PATIENCE, check=True)
    assert not done.stderr, done.stderr
    return done.stdout.splitlines()


class Callers(Case):
    def test_python(self):
        lines = output_of(sys.executable, ROOT / "examples/call-from-python.py")
        roots = {int(re.fullmatch(r"(\d+)\^2 = 2 mod 7\^20", line)[1]) for line in lines}
        self.assertEqual([r * r % 7**20 for r in roots], [2, 2])

    def test_gp(self):
        lines = output_of("gp", "-q", "-f", ROOT / "examples/call-from-gp.gp")
        searched = [r for r in range(7**5) if (pow(r, 10**30, 7**5) + 5 * r + 1) % 7**5 == 0]
        self.assertEqual(len(searched), 2)
        self.assertCountEqual(lines, [f"f({r}) = O(7^5)" for r in searched])
