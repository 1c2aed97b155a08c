"""Scripts keep their meaning: the answers of the last release, which record_release.py wrote down."""
import json
from fractions import Fraction

from harness import ROOT, Case, answers

# Any start point is as good as another, and so is any interval around a real root.
FREE = {"start", "start_digits", "lower", "upper"}


class Release(Case):
    def holds(self, now, then, script):
        """An answer may gain keys, and must keep those it had."""
        if isinstance(then, dict):
            for key in then:
                self.assertIn(key, now, script)
                if key not in FREE:
                    self.holds(now[key], then[key], script)
            if "lower" in then:
                self.assertLessEqual(max(Fraction(end["lower"]) for end in (now, then)),
                                     min(Fraction(end["upper"]) for end in (now, then)), script)
        elif isinstance(then, list):
            self.assertEqual(len(now), len(then), script)
            for pair in zip(now, then):
                self.holds(*pair, script)
        elif isinstance(then, float):
            self.assertAlmostEqual(now, then, delta=abs(then) * 1e-9, msg=script)
        else:
            self.assertEqual(now, then, script)

    def test_recorded_answers(self):
        cases = list(map(json.loads, (ROOT / "tests/sessions/released.jsonl").read_text().splitlines()))
        self.assertGreater(len(cases), 150)
        for case in cases:
            with self.subTest(case["run"]):
                self.holds(answers(case["run"]), case["got"], case["run"])
