"""The prompt, through a real pseudo-terminal."""
import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import termios
import time

from harness import NODAL, Case, screen

ENDLESS = "roots x^10 - 10x + 738, p=3, prec=5*10^7\r"
ESCAPES = re.compile(r"\033\[[?\d;]*[a-zA-Z]|\r")
MORE = "-- Enter or space goes on, q leaves the rest --"
LONG = "roots x^61 - x, p=61, prec=2"


class Terminal:
    def __init__(self, home, *flags, rows=1000, columns=80, shell=None, **environment):
        self.pid, self.master = pty.fork()
        if not self.pid:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))
            os.chdir(home)
            options = {k: v for k, v in os.environ.items() if k.endswith("SAN_OPTIONS")}
            # Readline keeps its state until the process ends.
            options["ASAN_OPTIONS"] = "detect_leaks=0"
            words = ["/bin/bash", "-c", shell, NODAL] if shell else [NODAL, *flags]
            os.execve(words[0], words, {**options, "HOME": str(home), "TERM": "xterm", **environment})
        self.raw, self.seen = b"", 0

    def send(self, keys):
        os.write(self.master, keys.encode())

    def expect(self, wanted):
        """What came before the next `wanted`."""
        while True:
            shown = ESCAPES.sub("", self.raw.decode(errors="replace"))
            at = shown.find(wanted, self.seen)
            if at >= 0:
                before, self.seen = shown[self.seen:at], at + len(wanted)
                return before
            assert select.select([self.master], [], [], 120)[0], (wanted, shown[self.seen:])
            self.raw += os.read(self.master, 65536)

    def ask(self, keys, prompt="\nQ_3> "):
        self.send(keys + "\r")
        return self.expect(prompt)

    def rest(self):
        """All that comes before the program ends."""
        try:
            self.expect("\0")
        except OSError:
            pass
        return ESCAPES.sub("", self.raw.decode(errors="replace"))[self.seen:]

    def wait(self):
        pid, self.pid = self.pid, None
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])

    def close(self):
        if self.pid:
            os.killpg(self.pid, signal.SIGKILL)
            self.wait()
        if self.master:
            self.master = os.close(self.master)


class TerminalCase(Case):
    def setUp(self):
        self.home = self.folder()

    def open(self, *flags, ready="Q_3> ", **options):
        terminal = Terminal(self.home, "-p", "3", *flags, **options)
        self.addCleanup(terminal.close)
        terminal.greeting = terminal.expect(ready)
        return terminal


class Prompt(TerminalCase):
    def test_greeting_prompts_and_leaving(self):
        t = self.open()
        self.assertIn("tour", t.greeting)
        t.ask("p = inf", "R> ")
        t.ask("1 +", "...> ")
        self.assertIn("\n3\n", t.ask("2", "R> "))
        t.send("\x04")
        self.assertEqual(t.wait(), 0)
        t = self.open("-q")
        t.send("quit\r")
        self.assertEqual((t.greeting, t.wait()), ("", 0))

    def test_a_hint_is_given_once(self):
        t = self.open()
        self.assertIn("empty line", t.ask("1 +", "...> "))
        t.ask("2")
        self.assertEqual(t.ask("1 +", "...> "), "1 +\n")

    def test_an_unfinished_statement_does_not_hold_the_user(self):
        t = self.open()
        self.assertIn("len(v)", t.ask("forprime(p=2, 50, print(#v))"))
        t.ask("1 +", "...> ")
        t.send("quit\r")
        self.assertEqual(t.wait(), 0)

    def test_an_error_does_not_end_the_session(self):
        t = self.open()
        self.assertIn("did you mean 'roots'?", t.ask("a = 5; rots x; a = 6"))
        self.assertTrue(t.ask("a").endswith("\n5"))

    def test_every_kind_of_value_is_kept(self):
        t = self.open()
        t.ask("f = (x^(10^30) - 2/3)^2; a = 1/7 + O(3^90); set format integer; prec = 3; 2^99")
        self.assertIn(str(2**99), t.ask("_"))
        self.assertIn("7 + O(3^90)", t.ask("49a"))
        self.assertIn("no roots", t.ask("roots"))
        self.assertIn("4/9", t.ask("f(0)"))

    def test_interrupt_keeps_every_name(self):
        t = self.open()
        t.ask("a = 41")
        t.send(ENDLESS)
        t.expect(": 1 s")  # the line of progress
        t.send("\x03")
        t.expect("interrupted\nQ_3> ")
        self.assertTrue(t.ask("a + 1").endswith("\n42"))

    def test_interrupt_clears_the_line(self):
        t = self.open()
        t.ask("(1 +", "...> ")
        t.send("nonsense")
        t.expect("nonsense")
        t.send("\x03")
        t.expect("Q_3> ")
        self.assertEqual(t.ask("7"), "7\n7")

    def test_history_survives_a_kill_and_a_second_calculator(self):
        first, second = self.open(), self.open()
        first.ask("1 + 1")
        second.ask("2 + 2")
        first.ask("3 + 3")
        first.close()
        second.close()
        self.assertEqual((self.home / ".local/state/nodal/history").read_text(), "1 + 1\n2 + 2\n3 + 3\n")
        self.assertTrue(self.open().ask("\x10\x10").endswith("\n4"))
        self.open(XDG_STATE_HOME=str(self.home / "state")).ask("5")
        self.assertEqual((self.home / "state/nodal/history").read_text(), "5\n")

    def test_completion(self):
        (self.home / "my-lesson.nodal").write_text("zebra = 12")
        t = self.open()
        t.ask("loa\tmy-l\t")
        self.assertTrue(t.ask("2*zeb\t").endswith("\n24"))
        self.assertIn("O(3^2)", t.ask("roots x - 1, pre\t2"))
        t.ask("set for\tdig\t")
        self.assertIn("...01_3", t.ask("teich\t1 + O(3^2))"))
        self.assertIn("powers of p", t.ask("help nota\t"))

    def test_inputrc(self):
        (self.home / ".inputrc").write_text('$if nodal\n"\\C-o": "6*7"\n$endif\n')
        self.assertTrue(self.open().ask("\x0f").endswith("\n42"))

    def test_a_pasted_block_runs_as_its_lines(self):
        t = self.open()
        shown = t.ask("\033[200~a = 2 # two\r1/0\rb = a +\r\t3\ra − b\r\033[201~")
        self.assertIn("error", shown)
        self.assertTrue(shown.endswith("\n-3"))

    def test_width_and_colour_follow_the_terminal(self):
        t = self.open(columns=50)
        self.assertLessEqual(max(map(len, t.ask("explain x^2 - 7").splitlines())), 50)
        self.assertIn(b"\033[1m", t.raw)
        t = self.open(NO_COLOR="1")
        t.ask("explain x^2 - 7")
        self.assertNotIn(b"\033[1m", t.raw)

    def test_prompt_after_scripts(self):
        self.assertTrue(self.open("-i", "-e", "a = 9").ask("a").endswith("\n9"))

    def test_no_timer_is_left_running_at_the_prompt(self):
        (self.home / "s").write_text("a = 9\n")
        piped = self.open(shell='exec "$0" -i <(echo "p = 3; a = 9")')
        stepped = self.open("--step", "-i", "s", ready="a = 9")
        stepped.ask("")
        time.sleep(0.6)
        for t in piped, stepped:
            self.assertTrue(t.ask("a").endswith("\n9"))

    def test_interrupting_a_lesson_leads_to_the_prompt(self):
        (self.home / "s").write_text("a = 9\na = 10\n")
        t = self.open("--step", "-i", "s", ready="a = 9")
        t.ask("", "a = 10")
        t.send("\x03")
        t.expect("interrupted\n")
        t.expect("Q_3> ")
        self.assertTrue(t.ask("a").endswith("\n9"))

    def test_interrupt_stops_a_loop_of_the_shell(self):
        t = self.open(shell=f'for i in 1 2; do "$0" -e 6*7 -e "{ENDLESS.strip()}"; done', ready="42")
        t.send("\x03")
        self.assertNotIn("42", t.rest())
        self.assertEqual(t.wait(), -signal.SIGINT)

    def test_the_locale_changes_nothing(self):
        # Turkish pairs i with a dotted capital, and writes a decimal comma.
        subprocess.run(["localedef", "-i", "tr_TR", "-f", "UTF-8", self.home / "tr_TR.UTF-8"], check=True)
        t = self.open(LOCPATH=str(self.home), LC_ALL="tr_TR.UTF-8")
        self.assertIn("z1", t.ask("LI\tx^2 - 7"))
        t.ask('NEWT x^3 - 2x + 9, p=INF, to="a.svg"')
        screen('newt x^3 - 2x + 9, p=inf, to="b.svg"', cwd=self.home)
        self.assertEqual((self.home / "a.svg").read_text(), (self.home / "b.svg").read_text())
        self.assertTrue(t.ask("5−\x7f+ 1").endswith("\n6"))
        t.send("QUIT\r")
        self.assertNotIn("error", t.rest())

    def test_step_waits_for_enter(self):
        (self.home / "s").write_text("# First.\n2*3\n# Second.\nlift x^2 - 7, root=1\n9*9\n")
        t = self.open("--step", "s", ready="Q_3> 2*3")
        self.assertRegex(t.greeting, r"^Enter runs .*\nFirst\.\n$")
        self.assertEqual(t.ask("", "root=1").split("\n")[1:3], ["6", "Second."])
        self.assertNotIn("z1 ", t.ask("", "[Enter]"))
        self.assertIn("z1 ", t.ask("", "[Enter]"))
        t.send("q\r")
        self.assertEqual(t.wait(), 0)

    def test_the_tour_can_be_left(self):
        t = self.open()
        t.ask("tour", "nodal> p = 3")
        t.ask("", "padic(100)")
        t.ask("q")
        self.assertTrue(t.ask("6*7").endswith("\n42"))


class Paging(TerminalCase):
    def open(self, *flags, rows=24, **options):
        return super().open("--color=never", *flags, rows=rows, **options)

    def is_cooked(self, t):
        wanted = termios.ECHO | termios.ICANON
        return termios.tcgetattr(t.master)[3] & wanted == wanted

    def test_pages_fit_and_make_up_the_answer(self):
        t = self.open()
        pages = [t.ask(LONG, MORE).removeprefix(LONG + "\n")]
        t.send("x ")
        pages += [t.expect(MORE), t.ask("", "Q_3> ")]
        self.assertEqual("".join(pages), screen(LONG))
        self.assertLess(max(page.count("\n") for page in pages), 24)
        self.assertEqual(t.raw.count(MORE.encode() + b"\r\033[K"), 2)

    def test_an_answer_that_just_fits_is_not_paged(self):
        rows = screen(LONG).count("\n")
        self.assertNotIn(MORE, self.open(rows=rows + 1).ask(LONG))
        self.open(rows=rows).ask(LONG, MORE)

    def test_wrapped_lines_count(self):
        t = self.open("--width", "0")
        self.assertEqual(t.ask("10^3000 - 1", MORE).count("9"), 22 * 80)

    def test_leaving_keeps_the_result(self):
        t = self.open()
        t.ask("10^3000", MORE)
        t.send("q")
        self.assertEqual(t.expect("Q_3> "), "")
        self.assertTrue(t.ask("_/10^2999").endswith("\n10"))

    def test_leaving_ends_a_sweep_or_a_loop_that_sets_nothing(self):
        t = self.open()
        for typed in ("count x^2 + 1, p=2..10^9", "for n in 1..10^8: count x^n = 1, p=5",
                      "a = 0; for n in 1..100 { n; a = a + n }"):
            t.ask(typed, MORE)
            t.send("q")
            t.expect("Q_3> ")
        self.assertTrue(t.ask("a").endswith("\n5050"))

    def test_interrupt_puts_the_terminal_back(self):
        t = self.open()
        t.ask(LONG, MORE)
        t.send("\x03")
        t.expect("interrupted\nQ_3> ")
        self.assertEqual(t.ask("7"), "7\n7")
        t.ask(LONG, MORE)
        self.assertFalse(self.is_cooked(t))
        os.kill(t.pid, signal.SIGTERM)
        self.assertEqual((t.wait(), self.is_cooked(t)), (-signal.SIGTERM, True))

    def test_what_is_typed_ahead_is_not_taken_for_keys(self):
        self.assertNotIn(MORE, self.open().ask(LONG + "\r6*7", "\n42\n"))

    def test_a_lesson_waits_before_its_words_push_an_answer_off(self):
        (self.home / "s").write_text("roots x^17 - x, p=17, prec=2\n" + "#  word\n" * 9 + "1\n")
        for flags in ([], ["-i"]):
            t = self.open("--step", "s", *flags, ready="prec=2")
            self.assertNotIn("word", t.ask("", "[Enter]"))
            t.ask("", "Q_3> 1")

    def test_where_nothing_is_paged(self):
        (self.home / "s").write_text(LONG)
        for line in ('"$0" s', f'"$0" -e "{LONG}"', '"$0" -i <s', '"$0" -i s -e quit'):
            t = self.open(shell=line + "; echo end", ready="end\n")
            self.assertGreater(t.greeting.count("\n"), 61)
        for t in self.open("--json"), self.open(TERM="dumb"), self.open(shell='"$0" -p 3 | cat'):
            t.send("10^3000 + 77\r")
            self.assertNotIn(MORE, t.expect("077"))


class Values(TerminalCase):
    def test_new_values_come_back_from_the_worker(self):
        t = self.open()
        t.ask("p = 3; f = t^2 + O(3^2); L = [f, [1/2,], 2..4]")
        self.assertIn("\n[x^2 + O(3^2), [1/2,], [2, 3, 4]]", t.ask("L"))
        self.assertIn("\nx^2 + x + O(3^2)", t.ask("f + t"))

    def test_a_huge_value_is_folded(self):
        t = self.open()
        folded = t.ask("p = 3; 10^20000 + 7")
        self.assertLess(folded.count("\n"), 9)
        self.assertIn("_, full=1", folded)
        self.assertEqual(t.ask("_, full=1").count("0"), 19999)
