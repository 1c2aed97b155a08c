"""Awkward input, at every width and in every style."""
import re

from harness import Case, screen

EDGES = " + ".join(f"3^{a * (a - 30) + 225}*x^{a}" for a in range(31))
AWKWARD = ["x^10 - 10x + 738, p=3", "x^10 + 11x^2 - 12, p=2", "x^101 - x, p=101", "5x^3, p=5",
           "x^2 - 2, p=2^127 - 1", "x^(10^100) - 10x + 738, p=3", "(x - 1)^2 - 3^8000, p=3",
           "x^2 + 1, p=3", f"{EDGES}, p=3", "(x^2 - 7)^3*x^(7^77)/3^500, p=3", "x^(10^30) - 2, p=inf",
           "x^400 - (16x - 2)^2, p=inf", f"{EDGES}, p=inf", "x^-5 - 7^200*x, p=inf", "(x - 1/3)^2, p=inf"]
SCRIPT = "\n".join(
    [f"{word} {f}" for f in AWKWARD
     for word in ("newt", "tree", "roots", "lift", "count", "sep", "bounds", "explain")
     if not (word == "tree" and "inf" in f)]
    + ["chasm p=2", "chasm p=2^127 - 1", "chasm p=inf, degree=400", "solve x^2 - 1, mod=10^90",
       "count x^2, mod=6^999", "help", "help lift", "help language", "help functions",
       "a = 3^500; b = a + O(5^300); b; a*x^a; vars; set subject"])


class Screens(Case):
    def test_no_line_is_wider_than_the_screen(self):
        for width in (40, 60, 80, 160):
            for flags in ([], ["--unicode"], ["-e", "set format digits", "-"]):
                wide = [line for line in screen(SCRIPT, "--width", width, *flags).splitlines()
                        if len(line) > width]
                self.assertEqual(wide[:5], [], (width, flags))

    def test_plain_screens_are_ascii(self):
        self.assertTrue(screen(SCRIPT).isascii())

    def test_colour_only_adds_emphasis(self):
        plain, coloured = (screen(SCRIPT, f"--color={when}") for when in ("never", "always"))
        # Without the key to a polygon's colours.
        coloured = re.sub(r"(?m)^ +\033\[3\dm==\033\[0m [a-z].*\n", "", coloured)
        self.assertEqual(re.sub(r"\033\[\d+m", "", coloured), plain)

    def test_two_roots_never_print_alike(self):
        for f in ("(x - 1)^2 - 3^8000, p=3", "x^400 - (16x - 2)^2, p=inf"):
            for look in ("series", "digits", "integer"):
                shown = screen(f"roots {f}, format={look}", "--width", 0)
                rows = re.findall(r"(?m)^  \d  .*?\S  (\S.*)$", shown)
                self.assertEqual(len(set(rows)), int(shown.split()[0]), shown)
