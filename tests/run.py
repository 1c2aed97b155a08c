"""Runs the C and Python tests against a build: run.py FOLDER [NAME]..."""
import os
import subprocess
import sys
import unittest
from pathlib import Path

TESTS = Path(__file__).resolve().parent


def run_unit_tests(folder, words):
    done = subprocess.run([folder / "tests" / "unit-tests", *words], capture_output=True, text=True,
                          env={**os.environ, "CMOCKA_MESSAGE_OUTPUT": "TAP"})
    lines = done.stdout.splitlines()
    passed = sum(line.startswith("ok") for line in lines)
    failed = sum(line.startswith("not ok") for line in lines)
    if done.returncode:
        print(done.stdout, done.stderr)
    return passed, max(failed, bool(done.returncode))


def main(folder, *names):
    folder = Path(folder).resolve()
    os.environ["NODAL_BUILD"] = str(folder)
    os.environ["UBSAN_OPTIONS"] = "halt_on_error=1:print_stacktrace=1:exitcode=99"
    os.environ["ASAN_OPTIONS"] = "detect_leaks=1:exitcode=99"
    os.environ["TSAN_OPTIONS"] = "halt_on_error=1:exitcode=99"
    sys.path.insert(0, str(TESTS))
    files = {path.stem[len("test_"):]: f"{path.parent.name}.{path.stem}"
             for path in sorted(TESTS.glob("*/test_*.py"))}
    modules = [module for name, module in files.items() if not names or name in names]
    words = [name for name in names if name not in files]
    passed, failed = 0, 0
    if words or not names:
        passed, failed = run_unit_tests(folder, [] if "unit" in words else words)
    result = unittest.TextTestRunner(stream=sys.stdout).run(
        unittest.defaultTestLoader.loadTestsFromNames(modules))
    broken = {getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors}
    passed += result.testsRun - len(broken) - len(result.skipped)
    failed += len(broken)
    print(f"{passed} passed, {failed} failed")
    return 1 if failed or not passed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
