"""Whole scripts: the transcripts here, the screens in the docs, and the examples."""
import re
import subprocess

from harness import ROOT, Case, answers, run, screen

PROMPT = re.compile(r"(?:nodal|Q_\w+|R)> (.*)|\.\.\.> (.*)")
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


class Transcripts(Case):
    def replay(self, transcript):
        typed = [m[1] or m[2] for m in map(PROMPT.fullmatch, transcript.splitlines()) if m]
        field = re.match(r"Q_(\d+)", transcript)
        done = run("\n".join(typed), "--echo", "--keep-going", *(["-p", field[1]] if field else []),
                   stderr=subprocess.STDOUT, cwd=self.folder())
        self.assertEqual(re.sub(r"(?m)^<stdin>:\d+:\d+: ", "", done.stdout), transcript)

    def replay_screens(self, blocks):
        screens = [block for block in blocks if PROMPT.match(block)]
        self.assertTrue(screens)
        for transcript in screens:
            self.replay(transcript)

    def test_transcripts(self):
        paths = sorted((ROOT / "tests" / "sessions").glob("*.txt"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.name):
                self.replay(path.read_text(encoding="utf-8"))

    def test_screens_in_the_docs(self):
        docs = "".join(path.read_text("utf-8") for path in DOCS)
        self.replay_screens(re.findall(r"(?ms)^```\w*\n(.*?)^```", docs))

    def test_screens_in_the_manual(self):
        manual = (ROOT / "man" / "nodal.1").read_text()
        for escape, plain in {r"\-": "-", r"\(aq": "'", r"\(ga": "`", r"\(ha": "^", r"\(ti": "~",
                              r"\&": "", r"\e": "\\"}.items():
            manual = manual.replace(escape, plain)
        self.replay_screens(re.findall(r"(?ms)^\.EX\n(.*?)^\.EE", manual))

    def test_manual_is_well_formed_and_complete(self):
        done = subprocess.run(["groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=300n",
                               ROOT / "man" / "nodal.1"], capture_output=True, text=True)
        self.assertEqual(done.stderr, "")
        words = re.findall(r"(?m)^  ([a-zO]+)\b", screen("help; help functions; set"))
        for word in words + re.findall(r"--[a-z-]+", screen("", "--help")):
            self.assertIn(word, done.stdout)

    def test_examples_run(self):
        paths = sorted((ROOT / "examples").glob("**/*.nodal"))
        self.assertGreater(len(paths), 8)
        for path in paths:
            for flags in (["--step"], ["--json"]):
                done = run("", *flags, path)
                self.assertEqual((done.returncode, done.stderr), (0, ""), path.name)

    def test_statements_for_the_paper_run(self):
        rows = [line for line in (ROOT / "docs" / "paper.md").read_text().splitlines()
                if line.startswith("| ")]
        statements = [s for row in rows for s in re.findall(r"`([^`]*)`", row.split(" | ")[-1])]
        self.assertGreater(len(statements), 30)
        screen("\n".join(statements))

    def test_examples_in_help_run(self):
        names = re.findall(r"(?m)^  ([a-zO]+)[ (]", screen("help; help functions"))
        pages = {got["text"] for got in answers([f"help {name}" for name in names])}
        examples = sorted((page.split("Example:\n")[1] for page in pages), reverse=True)
        self.assertGreater(len(examples), 25)
        folder = self.folder()
        for example in examples:  # in this order, save comes before load
            screen(example, cwd=folder)

    def test_tour_leaves_the_session_alone(self):
        shown = screen("p = 5; f = 2; tour; p*f")
        self.assertIn("THE CHASM", shown)
        self.assertTrue(shown.endswith("\n10\n"))

    def test_picture_in_the_readme(self):
        folder = self.folder()
        statement = re.search(r'`(tree [^`]*to="tree.svg")`', DOCS[0].read_text("utf-8"))[1]
        screen(statement, "-p", 3, cwd=folder)
        self.assertEqual((folder / "tree.svg").read_text(), (ROOT / "docs" / "tree.svg").read_text())
