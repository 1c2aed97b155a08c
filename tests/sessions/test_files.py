"""save, load, and the files that they and to= write."""
import os
import resource
import signal
import subprocess
import unittest

from harness import NODAL, PATIENCE, ROOT, Case, answer, answers, run, screen

SESSION = """
p = 2^127 - 1; prec = 33; set format digits; set style unicode; set color never
set width 72; set depth 500
f = x^(10^100) - x^-2/7; n = 2^300*(2^127 - 1)^2; c(x) = 5; nothing = 0; far = inf
a = 1/63 + O(3^8); tiny = (3 + O(3^5))^(10^30); unknown = O(5^-2); roots = 4
square = (x^(10^30) + 3x^(7^30) + 9x^(11^20) + x - 5)^2
1/3
set subject x^2 - 7
"""
PROBE = "set; vars; c(2); count x^2, mod=n; roots square, p=3, depth=20"
HEADER = "# nodal save format 1\n"


class Saving(Case):
    def test_everything_is_restored(self):
        folder = self.folder()
        before = answers(SESSION + "save my-work.nodal\n" + PROBE, cwd=folder)[2:]
        self.assertEqual(answers("load \"my-work.nodal\"\n" + PROBE, cwd=folder)[1:], before)
        self.assertEqual((before[2]["text"], before[4]["complete"]), ("5", True))
        screen("load my-work.nodal; save again.nodal", cwd=folder)
        self.assertEqual((folder / "again.nodal").read_text(), (folder / "my-work.nodal").read_text())

    def test_format_1_opens(self):
        self.assertEqual(answers(f"load \"{ROOT}/tests/sessions/format-1.nodal\"\n" + PROBE)[1:],
                         answers(SESSION + PROBE)[1:])

    def test_a_later_format_is_refused(self):
        folder = self.folder()
        (folder / "new").write_text("# nodal save format 99\na = 1\n")
        self.assertIn("format 99", answer("load new", cwd=folder)["error"]["message"])

    def test_a_failed_load_changes_nothing(self):
        folder = self.folder()
        (folder / "bad").write_text("a = 2; p = 5\n1/0\n")
        error, after = answers("a = 1; p = 3; load bad; a*p", cwd=folder)
        self.assertEqual((error["error"]["file"], error["error"]["line"], after["text"]), ("bad", 2, "3"))

    def test_cycles(self):
        folder = self.folder()
        (folder / "a").write_text("load b")
        (folder / "b").write_text("load ./a")
        self.assertIn("cycle", answer("", folder / "a")["error"]["message"])

    def test_a_failed_write_leaves_the_old_file(self):
        folder = self.folder()
        (folder / "old.txt").write_text("old")
        for script in ("a = 3^9000 + 2^9000; save old.txt", 'roots x^2 - 7, p=3, prec=999, to="old.txt"',
                       'roots 0, p=3, to="old.txt"'):
            done = run(script, cwd=folder,
                       preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
            self.assertEqual(done.returncode, 1)
            self.assertEqual([(path.name, path.read_text()) for path in folder.iterdir()],
                             [("old.txt", "old")])


class Targets(Case):
    """What a file name may stand for."""

    def setUp(self):
        self.here = self.folder()

    def shell(self, line):
        return subprocess.run(["sh", "-c", line, NODAL], cwd=self.here, capture_output=True, text=True)

    def names(self):
        return sorted(path.name for path in self.here.iterdir())

    def test_a_stream_is_written_to_in_its_turn(self):
        saved = screen('save "/dev/stdout"')
        self.assertTrue(saved.startswith(HEADER))
        (self.here / "link").symlink_to("/dev/stdout")
        for name in ("/dev/stdout", "/dev/stderr", "/dev/fd/5", "/proc/self/fd/1", "link", "log"):
            (self.here / "log").write_text("old\n")
            self.shell(f"""$0 -q -e 'prec; save "{name}"; 2' >>log 2>&1 5>&1""")
            lines = (self.here / "log").read_text().splitlines(keepends=True)
            self.assertEqual((lines[:3], lines[-1]), (["old\n", "10\n", HEADER], "2\n"), name)

    def test_a_stream_that_was_not_given_for_writing_is_refused(self):
        for name in ["/dev/stdin"] + [f"/dev/fd/{n}" for n in range(3, 7)]:
            for flags in ("", "-i"):
                (self.here / "script").write_text(f'save "{name}"')
                done = self.shell(f"HOME=. $0 {flags} script <script")
                self.assertIn("cannot write", done.stderr)
                self.assertEqual((self.here / "script").read_text(), f'save "{name}"')

    def test_closed_streams_lend_their_place_to_no_file(self):
        screen("a = 3; save wanted", cwd=self.here)
        for closing in (">&-", "2>&-", "<&- >&- 2>&-"):
            for flags in ("", "-i"):
                done = self.shell(f"HOME=. $0 {flags} -e 'a = 3; save got' {closing}")
                self.assertEqual(done.returncode, 0)
                self.assertEqual((self.here / "got").read_text(), (self.here / "wanted").read_text())
        self.assertIn("cannot write the output", self.shell("$0 -e '1; save got' >&-").stderr)

    def test_links_stay_links(self):
        (self.here / "sub").mkdir()
        (self.here / "first").symlink_to("sub/second")
        (self.here / "sub/second").symlink_to("missing")
        (self.here / "loop").symlink_to("loop")
        screen("save first", cwd=self.here)
        self.assertTrue((self.here / "sub/missing").read_text().startswith(HEADER))
        self.assertEqual(run("save loop", cwd=self.here).returncode, 1)
        self.assertTrue(all((self.here / name).is_symlink() for name in ("first", "sub/second", "loop")))

    def test_every_name_of_a_file_gets_the_contents_or_none_does(self):
        one, two = self.here / "one", self.here / "two"
        one.touch()
        os.link(one, two)
        for old in ("old", "old" * 1000):
            one.write_text(old)
            run("a = 3^9000 + 2^9000; save one", cwd=self.here,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)))
            self.assertEqual(two.read_text(), old)
            screen("save one", cwd=self.here)
            self.assertEqual((two.read_text(), self.names()), (screen('save "/dev/stdout"'), ["one", "two"]))

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_the_owner_and_the_mode_are_kept(self):
        path = self.here / "theirs"
        path.touch(0o640)
        os.chown(path, 1234, 4321)
        screen("save theirs", cwd=self.here)
        status = path.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o777), (1234, 4321, 0o640))
        self.assertTrue(path.read_text().startswith(HEADER))

    def test_a_signal_leaves_no_temporary_file(self):
        for number in (signal.SIGHUP, signal.SIGINT, signal.SIGTERM, signal.SIGUSR1, signal.SIGVTALRM):
            child = subprocess.Popen([NODAL, "-q", "-e", "save a;" * 10000], cwd=self.here)
            self.addCleanup(child.kill)
            while child.poll() is None and not any(name.startswith(".") for name in self.names()):
                pass
            child.send_signal(number)
            self.assertIn(child.wait(PATIENCE), (-number, 130))
            self.assertIn(self.names(), ([], ["a"]))
