"""The tour and the lessons: their words, their exercises, and how they play at a terminal."""
import re
from fractions import Fraction

from harness import ROOT, Case, answer, answers, run, screen
from sessions.test_prompt import ENDLESS, TerminalCase

SCRIPTS = {str(path.relative_to(ROOT / "examples").with_suffix("")): path.read_text("utf-8")
           for path in (ROOT / "examples").glob("**/*.nodal")}
PROMPT = r"(?:nodal|Q_\w+|R)> "
ROWS = 23  # of 24; the last is where the lesson waits


def play(name):
    """Pairs of words, and the statements and answers after them."""
    echoed = screen(SCRIPTS[name], "--echo")
    rest, found = screen(f"lessons {name}"), []
    for statement in re.split(rf"(?m)^(?={PROMPT})", echoed)[1:]:
        words, seen, rest = rest.partition(statement)
        assert seen, statement
        if words.strip():
            found.append([words, ""])
        found[-1][1] += statement
    return found


class Lessons(Case):
    def test_every_example_is_listed_and_plays_from_any_folder(self):
        listed = answer("lessons")["lessons"]
        self.assertCountEqual([entry["name"] for entry in listed], SCRIPTS)
        self.assertLess(screen("lessons").count("\n"), ROWS)
        folder = self.folder()
        for name, script in SCRIPTS.items():
            self.assertEqual(answer(f"lessons {name}")["script"], script)
            done = run(f"p = 5; f = 2; lessons {name}; p*f", cwd=folder)
            self.assertEqual((done.returncode, done.stdout[-4:]), (0, "\n10\n"), name)
            exercises = re.findall(r"(?m)^(\d)\. ", done.stdout.partition("\nEXERCISES\n")[2])
            self.assertIn("".join(exercises), ("12", "123"), name)

    def test_names_of_lessons(self):
        for word, name in {"HENSEL": "hensel", "hensel.nodal": "hensel", "when": "when-hensel-fails",
                           "polygon": "polygon", "polygons": "paper/polygons"}.items():
            self.assertEqual(answer(f"lessons {word}")["name"], name)
        self.assertIn("'hensel'", answer("lessons hensle")["error"]["message"])
        self.assertIn("'lessons' lists", answer("lessons zzz")["error"]["message"])
        self.assertEqual(screen("lessons = 4; lessons + 1"), "5\n")

    def test_words_fit_on_a_screen_with_their_answers(self):
        for name in SCRIPTS:
            for words, shown in play(name):
                is_paged = re.search(r"> (chasm|bounds|explain)|> lift \(|> newt.*inf", shown)
                if name == "tour" or not is_paged:
                    self.assertLessEqual((words.lstrip("\n") + shown).count("\n"), ROWS, (name, words))

    def test_the_tour_has_words_for_each_term_before_a_screen_shows_it(self):
        tour = play("tour")
        for term in ("Q_3", r"O\(", r"(?<!\w)_(?!\w)", "ord", "abs", "start", "valuation", "mod", "prec",
                     "iterates", "C_3", "Z_3", "T_<", "f_<", "node", "depth", r"\bk\b", r"\bs\b",
                     "simple", "degenerate", "irreducible", r"\be\b", "disc", "ramified", "wildly",
                     "cluster"):
            first = next(i for i, (_, shown) in enumerate(tour) if re.search(term, shown))
            self.assertRegex("".join(words for words, _ in tour[:first + 1]), term)

    def test_the_tour_starts_at_any_part(self):
        whole = screen("tour")
        headings = re.findall(r"(?m)^\d\. [A-Z][-A-Z\d' ]+$", whole)
        self.assertEqual(len(headings), 8)
        self.assertEqual((screen("tour 1"), screen("tour()")), (whole, whole))
        for part, heading in enumerate(headings[1:], 2):
            shown = screen(f"tour {part}")
            self.assertEqual(shown[shown.index(heading):], whole[whole.index(heading):])
            self.assertNotIn(headings[part - 2], shown)
        for wrong in ("0", "9", "-1", "5x", "hensel", "9" * 30):
            self.assertIn("parts 1 to 8", answer(f"tour {wrong}")["error"]["message"])


class Exercises(Case):
    """Each is solved with nodal, and the expected answer is worked out on paper."""

    def check(self, key, statement, cases):
        got = answers(statement.format(case) for case in cases)
        self.assertEqual([str(key(line) if callable(key) else line[key]) for line in got],
                         [str(wanted) for wanted in cases.values()], statement)

    def test_counts(self):
        self.check("count", "count x^2 + 1, p={}", {3: 0, 5: 2})
        self.check("count", "count x^3 - 2, p={}", {5: 1, 7: 0, 31: 3})
        self.check("count", "count x^3 - {}, p=3", {a: int(a % 9 == 1) for a in range(1, 26, 3)})
        self.check("count", "count x^2 - {}, p=3", {9: 2, 18: 0, 27: 0})
        self.check("count", "count x^2 = {}, p=2", {-1: 0, -7: 2, 12: 0, 68: 2})
        self.check("count", "count x^2 = 17, mod={}", {2: 1, 4: 2, 8: 4, 16: 4})
        self.check("count", "count x^4 = {}, p=2", {9: 0, 17: 2, 25: 0, 33: 2})
        self.check("count", "count x^12 - 1, p={}", {5: 4, 7: 6, 13: 12})
        self.check("count", "count x^3, mod=3^{}", {k: 3 ** (2 * k // 3) for k in range(1, 7)})
        self.check("count", "count x^(10^100) - 1, p={}", {11: 10, 13: 4, 101: 100})
        self.check("count", "count {}", {
            "x^10 - 10x + 738, p=2": 0, "(x - 1)^2*(x - 4), p=3": 2, "x^8 - 1, p=2": 2,
            "x^3 + 3x + 27, p=3": 1, "x^2 = 1, mod=840": 32, "x^(10^100) - 10x + 738, p=inf": 0,
            "x^5 - 5x + 1, p=inf": 3, "x^5 - (x/27 - 1/3)^2, p=3": 3, "x^30 - 10x^3 + 738, p=3": 2})

    def test_values(self):
        self.check("period", "expand {}, p=3", {"-1/2": ["1"]})
        self.check("text", "(1 + O(5^4))^{}", {2: "1 + O(5^4)", 5: "1 + O(5^5)"})
        self.check("text", "p = 5; ord(2^(5^{}) - teichmuller(2))", {1: 2, 2: 3, 3: 4})
        self.check("text", "p = 3; prec = 30; rational({})",
                   {"...1313131313132_5": "1/3", "root(x^(10^100) - 10x + 738, 2)": "369/5"})

    def test_solutions(self):
        self.check(lambda line: [int(each["residue"]) for each in line["classes"]], "solve {}",
                   {"x^2 + 1, mod=25": [7, 18], "x^2 = x, mod=10^6": [0, 1, 109376, 890625]})
        self.check(lambda line: [root["value"] for root in line["roots"]], "roots {}, over=Q",
                   {"x^10 + 11x^2 - 12": ["-1", "1"]})
        low, one = answer("roots x^1000 - 2x + 1, p=inf, prec=400")["roots"]
        self.assertTrue(Fraction(1, 2) < Fraction(low["lower"]) < Fraction(1, 2) + Fraction(1, 2**1000))

    def test_iterates(self):
        iterates = answer("lift x^2 - 2, p=7, from=3, prec=100")["runs"][0]["iterates"]
        self.assertEqual(len(iterates) - 1, 7)
        self.assertIn("repeat every 2 steps", screen("lift x^3 - 5x, p=inf, from=1"))

    def test_polygons_and_trees(self):
        self.check(lambda line: [edge["slope"] for edge in line["edges"]], "newt {}", {
            "x^3 + 3x + 27, p=3": ["-2", "-1/2"], "(x - 1)(x^2 - 5), p=5": ["-1/2", "0"],
            "1 + x + x^2/2 + x^3/6 + x^4/24, p=2": ["-3/4"], "x^7 - (x/27 - 1/3)^2, p=3": ["-2", "6/5"]})
        self.check(lambda line: line["nodes"][-1]["depth"], "tree x^2, p=17, k={}", {11: 5})
        self.check("k", "tree 1 - x^{}, p=17", {1156: 4})

    def test_factors(self):
        self.check(lambda line: [(g["degree"], g["e"], g["f"]) for g in line["factors"]], "factor {}", {
            "x^4 + 1, p=17": [(1, 1, 1)] * 4, "x^4 + 1, p=3": [(2, 1, 2)] * 2, "x^4 + 1, p=2": [(4, 4, 1)],
            "x^4 + 9, p=3": [(4, 2, 2)]})
        # Q(sqrt a) has the discriminant a if a is 1 mod 4, and else 4a.
        self.check(lambda line: line["factors"][0]["disc"], "factor x^2 - ({}), p=2",
                   {5: 0, -1: 2, -5: 2, 2: 3, -2: 3, 10: 3, -10: 3})

    def test_close_roots(self):
        self.check(lambda line: line["closest"]["ord"], "sep x^{0[0]} - (x/p^{0[1]} - 1/p)^2, p={0[2]}",
                   {(30, 4, 3): 49, (96, 3, 3): 99, (98, 3, 3): 101, (40, 3, 3): 43, (20, 3, 5): 23,
                    (20, 3, 2): 24})
        self.check(lambda line: line["closest"]["ord"], "sep {}, p=3", {"x^2 - 2x + 1 - 3^20": 10})

    def test_the_count_of_the_counting_lesson_grows_and_settles(self):
        counts = {k: sum((x**10 - 10 * x + 738) % 3**k == 0 for x in range(3**k)) for k in range(1, 10)}
        self.assertEqual(list(counts.values()), [2, 4, 10, 28, 55, 109, 190, 190, 190])
        self.check("count", "count x^10 - 10x + 738, mod=3^{}", counts)


class AtTheKeys(TerminalCase):
    def start(self, script, ready, *flags, **options):
        (self.home / "s").write_text(script)
        return self.open("--step", *flags, "s", ready=ready, **options)

    def test_a_statement_typed_during_the_tour_is_run(self):
        t = self.open()
        t.ask("tour 2", "nodal> p = 3")
        t.ask("", "roots x^2 - 7")
        self.assertIn("\n42\n", t.ask("6*7", "roots x^2 - 7"))
        self.assertIn("division by zero", t.ask("1/0", "roots x^2 - 7"))
        t.ask("q = 2 +", "...> ")
        t.ask("3", "roots x^2 - 7")
        self.assertIn("\n25\n", t.ask("q^2", "roots x^2 - 7"))
        self.assertIn("2 roots in Q_3", t.ask("", "roots x^2 - 2"))
        t.ask("quit")
        self.assertTrue(t.ask("2*4").endswith("\n8"))

    def test_the_lesson_keeps_its_names_and_the_reader_keeps_others(self):
        for flags, kind in ([], "xterm"), (["-i"], "xterm"), ([], "dumb"):
            t = self.start("a = 2\nord(9a)\n0\n7 - 7\n", "a = 2", *flags, TERM=kind)
            t.ask("", "ord(9a)")
            self.assertIn("\n1\n", t.ask("p = 5; a = 15; b = 6; ord(a)", "ord(9a)"))
            self.assertIn("2\n", t.ask("", "Q_3> 0"))
            t.ask("b = b + 1", "Q_3> 0")
            t.ask("", "7 - 7")
            self.assertIn("\n14\n", t.ask("a*b", "7 - 7"))
            t.ask("1/0", "7 - 7")
            t.send("\r" + "quit\r" * len(flags))
            t.rest()
            self.assertEqual(t.wait(), 0)

    def test_an_interrupt_ends_only_what_the_reader_typed(self):
        at_prompt = self.open()
        at_prompt.ask("tour 2; 6*7", "nodal> p = 3")
        stepped = self.start("p = 3\n", "> p = 3")
        for t in at_prompt, stepped:
            t.send(ENDLESS)
            t.expect(": 1 s")  # the line of progress
            for typed, shown in ("", ""), ("nonsense", "nonsense"), ("(1 +\r2", "...> 2"):
                t.send(typed)
                t.expect(shown)
                t.send("\x03")
                t.expect("> p = 3")
        at_prompt.ask("", "roots x^2 - 7")
        self.assertTrue(at_prompt.ask("q").endswith("\n42"))
        stepped.send("\r")
        stepped.rest()
        self.assertEqual(stepped.wait(), 0)

    def test_an_interrupt_at_a_pause_ends_the_lesson(self):
        t = self.open()
        t.ask("tour 2", "nodal> p = 3")
        t.ask("1", "nodal> p = 3")
        t.send("\x03")
        t.expect("interrupted\nQ_3> ")

    def test_a_statement_typed_between_iterates_is_run(self):
        t = self.start("lift x^2 - 7, root=1\n", "root=1")
        t.ask("", "[Enter]")
        self.assertIn("no roots in Q_5", t.ask("roots x^2 - 2, p=5", "[Enter]"))
        self.assertIn("z1 ", t.ask("", "[Enter]"))

    def test_q_within_an_answer_leaves_the_lesson(self):
        (self.home / "inner").write_text("lift x^2 - 7, root=1\n11*11\n")
        for statement in "lift x^2 - 7, root=1", "roots x^31 - x, p=31, prec=2", "load inner":
            t = self.start(statement + "\n6*7\n", statement, "-i", rows=24)
            t.ask("", "[Enter]")
            shown = t.ask("q") + t.ask("2*4")
            self.assertTrue(shown.endswith("\n8"), shown)
            self.assertNotRegex(shown, r"6\*7|121|z3 |  30 ")

    def test_q_leaves_the_later_scripts_too(self):
        (self.home / "first").write_text("11*11\n")
        t = self.start("6*7\n", "11*11", "-i", "first")
        self.assertNotIn("6*7", t.ask("q") + t.ask("2*4"))

    def test_a_statement_typed_within_a_long_answer_is_run(self):
        t = self.start("roots x^31 - x, p=31, prec=2\n", "prec=2", rows=24)
        self.assertNotIn("  30 ", t.ask("", "[Enter]"))
        self.assertIn("\n1 + O(3^10)\n", t.ask("sqrt(1 + O(3^10))", "[Enter]"))
        t.ask("", "  30 ")

    def test_tab_completes_lessons_and_terms(self):
        t = self.open()
        self.assertIn("repeated root", t.ask("help degen\t"))
        self.assertIn("lessons two-is-different", t.ask("lessons two\t", "nodal> p = 2"))

    def test_new_words_wait_before_they_push_off_those_of_the_answer(self):
        script = "#  old\n" * 10 + "roots x^7 - x, p=7, prec=2\n" + "#  new\n" * 4 + "1\n"
        needed = 10 + 1 + screen(script.splitlines()[10]).count("\n") + 4 + 1
        self.assertNotIn("[Enter]", self.start(script, "prec=2", rows=needed).ask("", "Q_3> 1"))
        t = self.start(script, "prec=2", rows=needed - 1)
        self.assertNotIn("new", t.ask("", "[Enter]"))
        self.assertIn("\n42\n", t.ask("6*7", "[Enter]"))
        self.assertEqual(t.ask("", "Q_3> 1").count("new"), 4)
