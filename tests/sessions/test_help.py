"""The pages of help, and the glossary."""
import re

from harness import Case, answer, answers, run, screen

ROWS = 22  # of 24, between two prompts


def first_column(page):
    return re.findall(r"(?m)^  (\S+)", screen(page))


class Help(Case):
    def test_the_overview_fits_a_projector_and_names_every_command(self):
        shown = screen("help")
        self.assertLessEqual(shown.count("\n"), ROWS)
        self.assertLessEqual(max(map(len, shown.splitlines())), 80)
        commands = first_column("help commands")
        self.assertLessEqual({"roots", "factor", "zeta", "expand", "lessons", "quit"}, set(commands))
        for name in commands:
            self.assertRegex(shown, rf"  {name}\b")
        self.assertRegex(shown, r"(?m)^Solving\n  roots f +every root")

    def test_every_topic_that_the_overview_names_has_a_page(self):
        topics = re.findall(r"\w+", screen("help").split("topics:")[1])
        self.assertIn("glossary", topics)
        pages = {got["text"] for got in answers(f"help {topic}" for topic in topics)}
        self.assertEqual(len(pages), len(topics))

    def test_every_command_has_an_example_that_runs(self):
        folder = self.folder()
        for name in first_column("help commands"):  # in this order, save comes before load
            screen(answer(f"help {name}")["text"].split("Example:\n")[1], cwd=folder)

    def test_every_term_fits_a_screen_and_its_statement_runs(self):
        terms = first_column("help glossary")[1:]
        self.assertLessEqual(screen("help glossary").count("\n"), ROWS)
        for term, got in self.each(terms, answers(f"help {term}" for term in terms)):
            self.assertIn(term + ": ", got["text"])
            self.assertLessEqual(got["text"].count("\n"), ROWS)
            done = run(got["text"].split("Example:\n")[1])
            self.assertEqual((done.returncode, done.stderr), (0, ""), term)
            self.assertTrue(done.stdout)

    def test_terms_are_found_as_they_stand_on_screens(self):
        meant = {"valuation": "valuation", "ord": "valuation", "ord_3": "valuation", "units": "unit",
                 "Q_p": "Q_p", "q_7": "Q_p", "Z_3": "Z_p", "Cp": "C_p", "Hensel's lemma": "Hensel",
                 "degenerate": "degenerate", "wildly": "ramified", "cluster": "cluster", "k": "k",
                 "start point": "start", "f_<i,z>": "f_<i,z>", "f_<2,1>": "f_<i,z>", "s=4": "s",
                 "T_<3,7>(f)": "f_<i,z>", "tetranomial": "trinomial"}
        for word, got in self.each(meant, answers(f"help {word}" for word in meant)):
            self.assertRegex(got["text"], rf"(?m)^{meant[word]}: ", word)
        self.assertIn("ord(a", answer("help ord")["text"])
        self.assertIn("'degenerate'", answer("help degenrate")["error"]["message"])

    def test_the_statements_of_the_language_pages_run(self):
        for topic in ("language", "lists", "mod", "fields", "precision", "export"):
            rows = re.findall(r"(?m)^  (\S.*?)  ", screen(f"help {topic}"))
            self.assertGreater(len(rows), 2)
            self.assertLessEqual(screen(f"help {topic}").count("\n"), ROWS)
            screen("\n".join(["p = 3; f = x^2 - 7", *rows]), cwd=self.folder())

    def test_other_names_of_topics(self):
        for word, topic in {"for": "lists", "sweep": "lists", "%": "mod", "over": "fields", "p": "language",
                            "Sage": "gp", "format": "notation", "depth": "undecided"}.items():
            self.assertEqual(answer(f"help {word}")["text"], answer(f"help {topic}")["text"])
