"""to= in each format, and --html."""
import json
import re
import shutil
import subprocess
import unittest
from html.parser import HTMLParser
from xml.etree import ElementTree

from harness import PATIENCE, ROOT, SANITIZED, Case, answer, run, screen

SVG = "{http://www.w3.org/2000/svg}"
F = "x^10 - 10x + 738"
TWELVE_EDGES = " + ".join(f"3^{(i - 6) ** 2}*x^{i}" for i in range(13))
DEEP = "*".join(f"(x - {2 ** i})" for i in range(14))
PICTURES = [f"newt {F}, p=3", "newt x^(10^100) + x/9 + 27, p=3", "newt 5, p=2", f"newt {TWELVE_EDGES}, p=3",
            "newt x^30 - 1000x^7 + 1/1000, p=inf", f"tree {F}, p=3", f"tree {DEEP}, p=2",
            "tree x^101 - x, p=101", "tree (x - 1)^2 - 3^8000, p=3", f"lift {F}, p=3, root=1, prec=20",
            "lift x^2 - 7, p=3, root=2, prec=70", "lift x^2 - 2, p=inf", "lift (x - 1)^2, p=7, from=8",
            "chasm p=3", "chasm p=inf", "sep x^20 - (x/8 - 1/2)^2, p=2", "sep x^80 - (64x - 2)^2, p=inf",
            f"factor {F}, p=3, why=1", f"clusters {F}, p=3"]
WORDS = ["roots x^(10^100) - 10x + 738, p=3", "roots x^2 - 2, p=inf, prec=200", "count x^2, mod=2^1000",
         "solve x^2 - 1, mod=24", f"factor {F}, p=3", "zeta x^3 - x^2, p=3", f"explain {F}, p=3",
         f"bounds {F}, p=3", "expand 1/7, p=3", "sep x^2 - 2, p=3"]
SWEEPS = ["count x^2 + 1, p=2..150", "roots x^2 - 2, p=[7, 17, inf]", "newt x^2 - 6, p=2..3"]
LONG = [f"explain {F}, p=3", "lift x^3 - x - 9, p=3"]
PLAIN_FRAMES = "\\setbeamertemplate{navigation symbols}{}"  # they take most of the time of a slide
TITLE = r"50% of $x_1^2$ & {a} #1 ~ \input{b} \N <b>c</b> é ☃"
HAS_BEAMER = shutil.which("pdflatex") and all(
    subprocess.run(["kpsewhich", name], capture_output=True).stdout for name in ("tikz.sty", "beamer.cls"))


class Exporting(Case):
    def export(self, statement, extension):
        path = self.folder() / f"out.{extension}"
        self.assertEqual(screen(f'{statement}, to="{path}"'), "")
        return path

    def labels(self, statement):
        picture = ElementTree.parse(self.export(statement, "svg"))
        return ["".join(label.itertext()) for label in picture.iter(SVG + "text")]


class Formats(Exporting):
    def test_text_and_json(self):
        for statement in PICTURES + WORDS:
            self.assertEqual(self.export(statement, "txt").read_text(), screen(statement))
            self.assertEqual(json.loads(self.export(statement, "json").read_text()), answer(statement))

    def test_tex_has_balanced_braces_and_no_control_codes(self):
        for statement in PICTURES + WORDS + SWEEPS + LONG + [f'roots {F}, p=3, title="{TITLE}"']:
            tex = re.sub(r"\\[\\{}]", "", self.export(statement, "tex").read_text())
            self.assertNotRegex(tex, r"[\x00-\t\v-\x1f]")
            self.assertEqual(tex.count("{"), tex.count("}"), statement)

    def test_wrong_options(self):
        for statement, word in (('roots x, to="a.svg"', ".txt"), ('newt x, to="a.dot"', ".txt"),
                                ('tree x, to="a"', ".txt"), ("tree x, title=3", "quotes"),
                                ("tree x, size=0", "cm"), ("tree x, size=x", "cm")):
            self.assertIn(word, answer(statement, "-p", 3, cwd=self.folder())["error"]["message"])

    def test_pictures_fit_a_slide_without_shrinking(self):
        for statement in (s for s in PICTURES if "from=8" not in s):  # it has two long runs
            picture = ElementTree.parse(self.export(statement, "svg")).getroot()
            left, top, width, height = map(float, picture.get("viewBox").split())
            self.assertTrue(width <= 307 and height <= 226, (statement, width, height))
            for label in picture.iter(SVG + "text"):
                self.assertTrue(0 <= float(label.get("x")) - left <= width, statement)
                self.assertTrue(0 <= float(label.get("y")) - top <= height, statement)

    def test_size_is_the_width(self):
        for size in (3, 8, 7.5, 40):
            picture = ElementTree.parse(self.export(f"tree {F}, p=3, size={round(2 * size)}/2", "svg"))
            self.assertEqual(picture.getroot().get("width"), f"{size}cm")

    def test_twelve_edges_keep_their_slopes(self):
        labels = self.labels(f"newt {TWELVE_EDGES}, p=3")
        for slope in range(-11, 12, 2):
            self.assertEqual(labels.count(str(slope).replace("-", "−")), 1 + (slope > 0), slope)  # and a tick
        self.assertEqual([label for label in labels if "slope" in label], ["integer slope"])

    def test_a_title_stays_text(self):
        statement = f'tree {F}, p=3, size=16, title="{TITLE}"'
        self.assertIn(TITLE, self.labels(statement))
        self.assertTrue(screen(statement).startswith(TITLE + "\n"))
        drawn = subprocess.run(["dot", "-Tsvg", self.export(statement, "dot")],
                               capture_output=True, check=True)
        self.assertIn(TITLE, "".join(ElementTree.fromstring(drawn.stdout).itertext()))

    def test_a_sweep_is_typeset(self):
        counts, roots = (self.export(statement, "tex").read_text() for statement in SWEEPS[:2])
        self.assertNotIn("scriptsize", counts + roots)
        rows = re.findall(r"\\makebox\[.*?\]\[r\]\{\$?(\d+)\$?\}\\quad", counts)
        primes = [n for n in range(2, 151) if all(n % d for d in range(2, n))]
        self.assertEqual(rows[:2 * len(primes)], [str(n) for p in primes for n in (p, 2 * (p % 4 == 1))])
        self.assertEqual(roots.count("\\nodalheading{\\nodalline"), 3)

    def test_slides_of_iterates_hold_every_row_once(self):
        path = self.export("lift x^3 - 5x, p=inf, from=1, steps=40", "tex")
        parts = path.read_text().split("\\begin{tikzpicture}")[1:]
        rows = [re.findall(r"\{\$z_\{(\d+)\}\$\}", part) for part in parts]
        self.assertEqual(sum(rows, []), [str(n) for n in range(41)])
        self.assertTrue(all(2 <= len(part) <= 16 for part in rows), rows)

    def test_a_note_under_a_cell_stays_under_it(self):
        statement = "factor x^5 + x^3 - 3, p=3, prec=4"
        margins = re.findall(r"nodalline\{([\d.]+)em\}.*\n.*nodalline\{([\d.]+)em\}.*ramified",
                             self.export(statement, "tex").read_text()
                             .replace("}\\nobreak\\nodalline", "}\n\\nodalline"))
        self.assertEqual([above == note for above, note in margins], [True, True])
        page = screen(statement, "--html")
        self.assertEqual(len(re.findall(r"</sup><div>[a-z ]*ramified</div></td>", page)), 2)

    def test_an_error_with_a_power_of_ten_keeps_clear_of_the_count_beside_it(self):
        """In 10-point type such an error is about 47 points wide."""
        picture = ElementTree.parse(self.export("lift x^(10^30) - 2, p=inf, root=2", "svg"))
        ends = {"".join(label.itertext()): float(label.get("x")) for label in picture.iter(SVG + "text")}
        self.assertGreaterEqual(ends["error"] - ends["right"], 47 + 10)

    def test_a_picture_says_when_its_top_node_is_a_multiple_of_f(self):
        for f, is_scaled in ("x^2/3 - 1/x", True), ("2x + 2", True), ("x^3 - 3", False):
            self.assertEqual("is first made" in " ".join(self.labels(f"tree {f}, p=2")), is_scaled)

    def test_graphviz_reads_the_trees(self):
        for statement in (s for s in PICTURES if s.startswith(("tree", "factor"))):
            done = subprocess.run(["dot", "-Tplain", self.export(statement, "dot")],
                                  capture_output=True, text=True)
            self.assertEqual((done.returncode, done.stderr), (0, ""))
            self.assertEqual(done.stdout.count("\nedge "), done.stdout.count("\nnode ") - 1)


@unittest.skipIf(SANITIZED, "every build writes the same TeX")
@unittest.skipUnless(HAS_BEAMER, "needs pdflatex with TikZ and beamer")
class Tex(Exporting):
    def pages(self, path):
        done = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", path.name],
                              cwd=path.parent, capture_output=True, timeout=PATIENCE)
        log = done.stdout.decode(errors="replace")
        self.assertEqual(done.returncode, 0, log[-1000:])
        self.assertEqual(re.findall(r"Overfull.*", log), [])
        return int(re.search(r"\((\d+) page", log)[1])

    def compile(self, kind, parts, options=""):
        """The pages that each part takes. TeX is slow to start, so parts share a run."""
        path = self.folder() / "whole.tex"
        body = "".join("%s\n\\clearpage\\typeout{next page \\arabic{page}}\n" % part for part in parts)
        path.write_text("\\documentclass[%s]{%s}\\usepackage{tikz}%s\\begin{document}\n%s\\end{document}"
                        % (options, kind, PLAIN_FRAMES * (kind == "beamer"), body))
        self.pages(path)
        self.compiled = path.with_suffix(".pdf")
        log = path.with_suffix(".log").read_text(errors="replace")
        starts = [1] + [int(page) for page in re.findall(r"^next page (\d+)", log, re.M)]
        self.assertEqual(len(starts), len(parts) + 1)
        return [end - start for start, end in zip(starts, starts[1:])]

    def frame(self, statement, options="", before=""):
        path = self.export(statement, "tex")
        return "\\begin{frame}%s{Title}%s\\input{%s}\\end{frame}" % (options, before, path)

    def test_a_talk(self):
        titled = [f'{command} {F}, p=3, title="{TITLE}"' for command in ("roots", "newt")]
        frames = {statement: self.frame(statement) for statement in PICTURES + WORDS + SWEEPS + titled}
        frames |= {f"paused {s}": self.frame(s, before="\\pause") for s in LONG}
        frames |= {f"breaking {s}": self.frame(s, "[allowframebreaks]") for s in (LONG[0], SWEEPS[0])}
        slides = dict(zip(frames, self.compile("beamer", frames.values())))
        for statement in WORDS[0], f"newt {F}, p=3", f"tree {F}, p=3", f"lift {F}, p=3, root=1, prec=20":
            self.assertEqual(slides[statement], 1, statement)
        for statement in LONG[0], SWEEPS[0]:
            self.assertGreater(slides[f"breaking {statement}"], 1, statement)
        in_handout = self.compile("beamer", [self.frame(statement) for statement in LONG], "handout")
        for statement, count in self.each(LONG, in_handout):
            self.assertIn(count, (2, 3, 4))
            self.assertEqual(slides[f"paused {statement}"], count + 1)

    @unittest.skipUnless(shutil.which("pdftotext"), "needs pdftotext")
    def test_a_table_repeats_its_heading(self):
        statement = "count x^2 + 1, p=2..200"
        self.compile("beamer", [self.frame(statement), self.frame(statement, "[allowframebreaks]")])
        shown = subprocess.check_output(["pdftotext", "-layout", self.compiled, "-"], text=True)
        slides = [slide for slide in shown.split("\f") if re.search(r"(?m)^ *\d+ +[02]$", slide)]
        self.assertEqual([len(re.findall(r"p +roots", slide)) for slide in slides], [1] * 6)

    def test_files_compile_alone_and_in_a_paper(self):
        files = [self.export(statement, "tex") for statement in (LONG[1], PICTURES[0], WORDS[0])]
        self.assertEqual([self.pages(path) for path in files], [1, 1, 1])
        both = "".join("\\input{%s}\n\n" % path for path in files[1:])
        self.assertEqual(self.compile("article", [both]), [1])
        self.assertGreater(self.pages(self.export("roots x^2 - 7, p=3, prec=2000", "tex")), 1)


class Page(HTMLParser):
    """Its tags, which must nest, and its text."""

    def __init__(self, markup):
        super().__init__()
        self.tags, self.open, self.words = [], [], ""
        self.feed(markup)
        assert not self.open, self.open

    def handle_starttag(self, tag, attributes):
        assert not {"src", "href"} & dict(attributes).keys(), attributes
        self.tags.append(tag)
        self.open += [tag] * (tag != "meta")

    def handle_endtag(self, tag):
        assert self.open.pop() == tag, tag

    def handle_data(self, data):
        self.words += data.replace("\xa0", " ")


class Handouts(Case):
    def test_every_picture_is_inline(self):
        page = Page(screen("\n".join(PICTURES + WORDS), "--html"))
        self.assertEqual(page.tags.count("svg"), len(PICTURES))
        for statement in PICTURES + WORDS:
            self.assertIn(statement, page.words)
        self.assertIn("8 solutions mod 24", page.words)

    def test_a_lesson_stays_text(self):
        words = "</pre></title></style><script>x^2 &amp; y</script>"
        path = self.folder() / "<b>&lt;.nodal"
        path.write_text(f'# {words}\n#\n#   {words}\np = 3 # {words}\nnewt x - 1, title="{words}"\n'
                        f'roots x - 1, title="{words}"\n')
        page = Page(screen("", "--html", path))
        self.assertFalse({"script", "b"} & set(page.tags))
        self.assertEqual(page.words.count(words), 8)  # the picture has its title twice
        self.assertIn("<b>&lt;", page.words)

    def test_an_error_is_shown_and_the_page_is_closed(self):
        done = run("1/0\n77", "--html")
        self.assertEqual(done.returncode, 1)
        self.assertIn("division by zero", done.stderr)
        self.assertTrue(Page(done.stdout).words.strip().endswith("division by zero"))

    def test_a_long_list(self):
        self.assertIn(str(list(range(1, 201))), Page(screen("[1..200]", "--html")).words)

    def test_a_sweep_is_one_block(self):
        self.assertEqual(Page(screen("count x^2 - 2, p=2..99", "--html")).tags.count("pre"), 2)

    def test_wrong_usage(self):
        for flag in ("--json", "-i", "no-such-file"):
            done = run("1", "--html", flag)
            self.assertEqual((done.returncode, done.stdout), (2, ""))

    def test_the_tour(self):
        page = Page(screen("", "--html", ROOT / "examples/tour.nodal"))
        self.assertTrue({"h2", "p", "svg", "table"} <= set(page.tags))


class Polygons(Case):
    def test_irreducible_only_where_proved(self):
        for f, proved in (("x^3 + 9x + 3", True), ("x^(10^100) - 27", True), ("9x^5 + 1", True),
                          ("x^4 - 9", False), ("x^2 + 1", False), ("x^3 - 3x", False), ("x - 3/x", False)):
            self.assertEqual("irreducible" in screen(f"newt {f}, p=3"), proved, f)
            self.assertEqual(answer(f"newt {f}, p=3")["irreducible"], proved or None, f)

    def test_tiny_slopes(self):
        shown = screen("newt x^(10^400) - 3x^(10^399) + 2, p=inf")
        self.assertIn("-4.055e-400", shown)  # log(2/3) / 10^399
        self.assertIn("1.221e-400", shown)  # log(3) / (9 * 10^399)

    def test_colours_have_a_key(self):
        shown = screen("newt x^2 - 3, p=3", "--color=always")
        self.assertIn("\033[35m==\033[0m fractional slope", shown)
        self.assertNotIn("integer slope", shown)

    def test_unicode_reaches_names_arrows_and_formulas(self):
        shown = screen(f"tree {F}; tree {F}, k=2; chasm; bounds {F}; zeta x^2", "-p", 3, "--unicode")
        for wanted in ("T₃,₇", "f₁,₁", "⇒", "s ≥ k", "3⁸·xᵈ", "p ≥ 5", "xᵈ⁄²", "Nₖ = 3^(k - ⌈k/2⌉)"):
            self.assertIn(wanted, shown)
