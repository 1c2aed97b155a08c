"""Seeded valid statements for every command, in every form of output. Under the sanitizers this is the
search for crashes and leaks; NODAL_SEEDS=A..B runs other seeds."""
import json
import os
import random
import re
from xml.etree import ElementTree

from harness import Case, run, screen
from sessions.statements import COMMANDS, varied_statement

FIRST_SEED, LAST_SEED = map(int, os.environ.get("NODAL_SEEDS", "1..12").split(".."))
PICTURES = {"newt": ["svg"], "tree": ["svg", "dot"], "lift": ["svg"], "sep": ["svg"], "clusters": ["svg"],
            "chasm": ["svg"]}
# A valid statement may meet a limit, lack digits, or have a denominator that its command cannot take.
REFUSAL = re.compile("limit|needs more digits|no coefficient has a known digit|no inverse|negative exponents")


def safe_integer(digits):
    assert abs(int(digits)) <= 2 ** 53, f"a reader of JSON would round {digits}"
    return int(digits)


def no_constant(name):
    raise AssertionError(f"{name} is not JSON")


def parsed(lines):
    return [json.loads(line, parse_int=safe_integer, parse_constant=no_constant)
            for line in lines.splitlines()]


def failed_lines(done):
    errors = re.findall(r"^\S*?:(\d+):\d+: error: (.*)", done.stderr, re.M)
    return {int(line): words for line, words in errors}


class EveryCommand(Case):
    def test_no_command_is_left_out(self):
        mathematics = screen("help").partition("Learning")[0]
        self.assertEqual(tuple(re.findall(r"^  (\w+)", mathematics, re.M)), COMMANDS)

    def test_seeded_statements(self):
        for seed in range(FIRST_SEED, LAST_SEED + 1):
            rng = random.Random(seed)
            statements = [varied_statement(rng, command) for command in COMMANDS * 2]
            with self.subTest(seed=seed):
                answered = self.check_json(statements)
                self.check_screens(answered, rng)
                self.check_files(answered, rng)

    def check_json(self, statements):
        """Returns the statements that were not refused."""
        lines = parsed(run("\n".join(statements), "--json", "--keep-going").stdout)
        refused = {statements[line["error"]["line"] - 1]: line["error"]["message"]
                   for line in lines if "error" in line}
        for statement, message in refused.items():
            self.assertRegex(message, REFUSAL, statement)
        self.assertGreaterEqual(len(lines), len(statements))
        self.assertLess(len(refused), len(statements) / 2)
        return [statement for statement in statements if statement not in refused]

    def check_screens(self, statements, rng):
        for flags in [], ["--unicode"], ["--html"]:
            width = rng.choice([0, 40, 60, 80, 132])
            done = run("\n".join(statements), "--width", width, *flags)
            self.assertIn(done.returncode, (0, 3), done.stderr)
            self.assertTrue(flags or done.stdout.isascii())
            self.assertNotRegex(done.stdout, r"\bnan\b|\(null\)|[\0-\x09\x0b-\x1f]")

    def check_files(self, statements, rng):
        folder, exports = self.folder(), []
        for statement in statements:
            command = statement.split()[0]
            if command in COMMANDS and ".." not in statement:
                for extension in [rng.choice(["txt", "json", "tex", "tex"]), *PICTURES.get(command, [])]:
                    exports.append((statement, folder / f"{len(exports)}.{extension}"))
        done = run("\n".join(f'{statement}, to="{path}"' for statement, path in exports), "--keep-going")
        refused = failed_lines(done)
        for line, (statement, path) in enumerate(exports, 1):
            self.assertEqual(path.exists(), line not in refused, statement)
            if line in refused:
                self.assertRegex(refused[line], "picture", statement)
            elif path.suffix == ".svg":
                self.assertTrue(ElementTree.parse(path).getroot().get("viewBox"), statement)
            elif path.suffix == ".json":
                self.assertEqual(len(parsed(path.read_text())), 1, statement)
            elif path.suffix != ".txt":
                bare = re.sub(r"\\.", "", path.read_text())
                self.assertEqual(bare.count("{"), bare.count("}"), statement)
