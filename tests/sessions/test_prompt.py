"""The prompt, through a real pseudo-terminal."""
import fcntl
import os
import pty
import re
import select
import signal
import struct
import termios

from harness import NODAL, Case

ENDLESS = "roots x^10 - 10x + 738, p=3, prec=5*10^7\r"
ESCAPES = re.compile(r"\033\[[?\d;]*[a-zA-Z]|\r")


class Terminal:
    def __init__(self, home, *flags, columns=80, **environment):
        self.pid, self.master = pty.fork()
        if not self.pid:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
            os.chdir(home)
            options = {k: v for k, v in os.environ.items() if k.endswith("SAN_OPTIONS")}
            # Readline keeps its state until the process ends.
            options["ASAN_OPTIONS"] = "detect_leaks=0"
            os.execve(NODAL, [NODAL, *flags], {**options, "HOME": str(home), "TERM": "xterm", **environment})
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

    def wait(self):
        pid, self.pid = self.pid, None
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])

    def close(self):
        if self.pid:
            os.killpg(self.pid, signal.SIGKILL)
            self.wait()
        if self.master:
            self.master = os.close(self.master)


class Prompt(Case):
    def setUp(self):
        self.home = self.folder()

    def open(self, *flags, ready="Q_3> ", **options):
        terminal = Terminal(self.home, "-p", "3", *flags, **options)
        self.addCleanup(terminal.close)
        terminal.greeting = terminal.expect(ready)
        return terminal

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

    def test_step_waits_for_enter(self):
        (self.home / "s").write_text("# First.\n2*3\n# Second.\nlift x^2 - 7, root=1\n9*9\n")
        t = self.open("--step", "s", ready="Q_3> 2*3")
        self.assertRegex(t.greeting, r"^Enter runs .*\nFirst\.\n$")
        self.assertEqual(t.ask("", "root=1").split("\n")[1:3], ["6", "Second."])
        self.assertNotIn("z1 ", t.ask("", "[Enter]"))
        self.assertIn("z1 ", t.ask("", "[Enter]"))
        t.ask("q", "9*9")
        t.send("q\r")
        self.assertEqual(t.wait(), 0)

    def test_the_tour_can_be_left(self):
        t = self.open()
        t.ask("tour", "nodal> p = 3")
        t.ask("", "padic(100)")
        t.ask("q")
        self.assertTrue(t.ask("6*7").endswith("\n42"))
