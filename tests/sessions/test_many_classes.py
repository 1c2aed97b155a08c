"""The output of `solve` when the classes are many, or the modulus is long."""
import json
import re

from harness import Case, answer, answers, screen

N = (2 ** 64 - 2 ** 32 + 1) ** 5


class ManyClasses(Case):
    def test_a_line_of_several_megabytes_is_whole(self):
        statement, path = f"solve x^16384 - 1, mod={N}", self.folder() / "classes.json"
        got = answer(statement)
        residues = [int(each["residue"]) for each in got["classes"]]
        self.assertEqual(len(set(residues)), 16384)
        self.assertEqual({each["modulus"] for each in got["classes"]}, {str(N)})
        self.assertEqual({pow(residue, 16384, N) for residue in residues}, {1})
        self.assertEqual(answer(f'{statement}, to="{path}"'), got)
        self.assertEqual(json.loads(path.read_text()), got)
        self.assertEqual(answers(f"solve x^16384 - 1, mod=[{N}, {N}]"), [got, got])

    def test_a_long_modulus_is_written_once(self):
        shown = screen(f"solve x^2 - 1, mod={N}", "--width", 0)
        self.assertEqual(shown.splitlines()[1:], [f"With N = {N}:", "  x = 1 mod N", f"  x = {N - 1} mod N"])

    def test_other_steps_are_written_out(self):
        shown = screen(f"solve x^2*(x^2 - 1), mod={N}", "--width", 0)
        self.assertEqual(re.findall(r"x = .* mod (.*)", shown), [str((2 ** 64 - 2 ** 32 + 1) ** 3), "N", "N"])
