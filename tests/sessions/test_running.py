"""Flags, exit statuses, streams, and what happens when things run out."""
import fcntl
import json
import os
import resource
import select
import signal
import subprocess
import unittest

from harness import NODAL, PATIENCE, SANITIZED, THREAD_SANITIZED, Case, answer, answers, run, screen, value

ENDLESS = "roots x^10 - 10x + 738, p=3, prec=5*10^7"
# A square with too many unrelated exponents for any of the exact methods; the sum hides its factors.
UNDECIDED = f"roots (x - 5 + 3*({' + '.join(f'x^({b}^300)' for b in range(2, 16))}))^2 + 0"


def capped(kind, size):
    return lambda: resource.setrlimit(kind, (size, size))


class Running(Case):
    def test_scripts_run_in_order(self):
        folder = self.folder()
        (folder / "a.nodal").write_text("#!/usr/bin/env nodal\na = a + 1; a\n")
        self.assertEqual(screen("10a", "-e", "a = 1", folder / "a.nodal", "-", "-e", "-a"), "2\n20\n-2\n")

    def test_flags_take_expressions(self):
        self.assertEqual(screen("p; prec", "-p", "2^7-1", "--prec=3*4"), "127\n12\n")

    def test_wrong_usage(self):
        for flags in (["--jsno"], ["-z"], ["-p"], ["-p", "4"], ["-p", ""], ["--prec", "0"],
                      ["--color=pink"], ["--width", "3"], ["--threads", "0"], ["missing.nodal"],
                      ["-e", "1", "missing.nodal"], ["/"]):
            done = run("", *flags)
            self.assertEqual((done.returncode, done.stdout), (2, ""), flags)
            self.assertTrue(done.stderr.startswith("nodal: "), flags)

    def test_a_script_stops_at_its_first_error(self):
        done = run("1\n 1/0; 2\n3")
        self.assertEqual((done.returncode, done.stdout), (1, "1\n"))
        self.assertRegex(done.stderr, r"^<stdin>:2:\d+: error: ")
        done = run("1\n 1/0; 2\n3", "--keep-going")
        self.assertEqual((done.returncode, done.stdout), (1, "1\n2\n3\n"))

    def test_error_line_in_json(self):
        self.assertEqual(answers("1\np = 1")[1],
                         {"error": {"message": "1 is not prime", "line": 2, "column": 5}})
        self.assertEqual(answer("1 +\n 2 − w")["error"]["column"], 6)

    def test_one_json_line_for_each_statement(self):
        words = ["roots x", "count", "newt", "tree", "lift", "sep", "bounds", "explain", "chasm",
                 "solve x, mod=2", "help", "set", "vars", "save a", "load a", "tour", "quit"]
        got = answers(["p = 3", "f = x", "set format digits", *words, "1"], cwd=self.folder())
        self.assertEqual([line["command"] for line in got], [word.split()[0] for word in words])

    def test_undecided_is_status_3(self):
        done = run(UNDECIDED + ", p=3, depth=50", "--json")
        got = json.loads(done.stdout)
        self.assertEqual((done.returncode, got["complete"], got["roots"]), (3, False, []))
        self.assertEqual({disc["size"] for disc in got["undecided"]}, {"2"})
        self.assertEqual(run(UNDECIDED + ", p=3, depth=50; 1/0").returncode, 1)

    def test_depth_decides_more(self):
        f = "roots (x^(10^30) + x^(7^30) + 3x^(11^20) + x - 3)^2 - 3^600, p=3"
        self.assertFalse(answer(f + ", depth=50")["complete"])
        self.assertTrue(answer(f + ", depth=1000")["complete"])

    def test_a_failed_statement_changes_nothing(self):
        got = answers("p = 3; f = x - 1; 5; f = 1/0; p = 4; roots x - 2, p=5, prec=0; _; f; roots")
        self.assertEqual([got[-3]["text"], got[-2]["text"], got[-1]["p"]], ["5", "x - 1", "3"])

    def test_options_last_for_one_command(self):
        self.assertEqual(value("p = 3; roots x^p - x, p=7, prec=2; p + prec"), "13")

    def test_call_form(self):
        self.assertEqual(answer("roots(x^2 = 2, 7, 20)"), answer("roots x^2 - 2, prec=20, p=7"))
        self.assertEqual(answer("tree(x^2, 3, 9)")["k"], 9)
        self.assertEqual(answer("solve(x^2, 9)")["count"], "3")

    def test_colour_only_when_asked(self):
        self.assertNotIn("\033", screen("tree x^2 - 7, p=3"))
        self.assertIn("\033[", screen("tree x^2 - 7, p=3", "--color=always"))

    def test_output_does_not_depend_on_threads(self):
        script = ("roots x^10 - 10x + 738, p=3, prec=40000\n"
                  "roots x^(10^30) + 3x^(7^33) - 4, p=16777259\n"
                  "roots x^1009 - x + 1009x^5, p=1009, prec=30\n")
        for flags in ([], ["--json"]):
            self.assertEqual(len({screen(script, "--threads", n, *flags) for n in (1, 2, 7)}), 1)


class Streams(Case):
    def start(self, *flags, **options):
        child = subprocess.Popen([NODAL, *flags], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                 stderr=subprocess.PIPE, **options)
        for undo in (child.wait, child.kill, child.stdin.close, child.stdout.close, child.stderr.close):
            self.addCleanup(undo)
        return child

    def test_another_program_can_drive_it(self):
        child = self.start("--json")
        for n, end in enumerate(["\n", "\r", "\r\n"]):
            child.stdin.write(f"{n} + 1{end}".encode())
            child.stdin.flush()
            self.assertEqual(json.loads(child.stdout.readline())["text"], str(n + 1))

    def test_interrupted_script(self):
        child = self.start("-e", "1", "-e", ENDLESS)
        self.assertEqual(child.stdout.readline(), b"1\n")
        child.send_signal(signal.SIGINT)
        self.assertEqual(child.wait(PATIENCE), 130)

    def test_other_signals_end_it_as_they_would(self):
        for number in (signal.SIGTERM, signal.SIGHUP):
            child = self.start("-e", "1", "-e", ENDLESS)
            child.stdout.readline()
            child.send_signal(number)
            self.assertEqual(child.wait(PATIENCE), -number)

    def test_a_signal_ends_it_though_the_reader_has_stalled(self):
        child = self.start("-e", "3^(10^6)")
        child.stdout.read(1)
        child.terminate()
        self.assertEqual(child.wait(PATIENCE), -signal.SIGTERM)

    def test_an_ignored_signal_stays_ignored(self):
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            for flags in ([], ["-i"]):
                child = self.start(*flags, env={**os.environ, "HOME": str(self.folder())},
                                   preexec_fn=lambda: signal.signal(number, signal.SIG_IGN))
                child.stdin.write(b"10^200000\n")
                child.stdin.flush()
                first = os.read(child.stdout.fileno(), 1)
                child.send_signal(number)
                rest, _ = child.communicate(timeout=PATIENCE)
                self.assertEqual((child.returncode, (first + rest).count(b"0")), (0, 200000))

    @unittest.skipIf(THREAD_SANITIZED, "ThreadSanitizer holds back the signals of a forked child")
    def test_the_worker_does_not_outlive_the_prompt(self):
        script = self.folder() / "script"
        script.write_text("1\n" + ENDLESS)
        for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGKILL):
            child = self.start("-i", "-e", f'load "{script}"')
            self.assertEqual(child.stdout.readline(), b"1\n")
            child.send_signal(number)
            self.assertEqual(child.wait(PATIENCE), -number)
            # The pipe ends when its last writer does. Only a kill leaves no time to wait for that.
            self.assertTrue(select.select([child.stdout], [], [], 20 * (number == signal.SIGKILL))[0])
            self.assertEqual(child.stdout.read(), b"")

    def test_slow_pipes_that_do_not_block(self):
        for script, stream in (("10^100000", "stdout"), ("1/0\n" * 3000, "stderr")):
            (source, feed), (drain, sink) = os.pipe(), os.pipe()
            os.set_blocking(source, False)
            os.set_blocking(sink, False)
            fcntl.fcntl(sink, fcntl.F_SETPIPE_SZ, 4096)
            child = subprocess.Popen([NODAL, "--keep-going"], stdin=source, **{stream: sink})
            self.addCleanup(child.kill)
            os.close(source)
            self.assertRaises(subprocess.TimeoutExpired, child.wait, 0.2)
            os.write(feed, script.encode())
            os.close(feed)
            self.assertRaises(subprocess.TimeoutExpired, child.wait, 0.5)
            os.close(sink)
            with open(drain) as got:
                wanted = run(script, "--keep-going")
                self.assertEqual((got.read(), child.wait()), (getattr(wanted, stream), wanted.returncode))

    def test_closed_pipe(self):
        child = self.start("-e", "3^(10^6)")
        child.stdout.close()
        self.assertEqual((child.wait(PATIENCE), child.stderr.read()), (1, b""))

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_full_disk(self):
        with open("/dev/full", "w") as full:
            done = run("1", stdout=full)
        self.assertEqual((done.returncode, "disk is full" in done.stderr), (1, True))


@unittest.skipIf(SANITIZED, "sanitizers need more address space than these caps")
class Limits(Case):
    def test_sizes_that_must_work(self):
        terms = " + ".join(f"x^{3 * a}" for a in range(10**6))
        for script, key, wanted in [
                (f"count x^{'9' * 10000} - 1, p=7", "count", "3"),
                (f"ord({'3' * 10**7}*2^9)", "text", "9"),
                (f"f = {terms}; f(1)", "text", "1000000"),
                ("ord(root(x^2 - 17, 1)^2 - 17 + 2^9999999)", "text", "9999999"),
                ("count x^6 - 1, p=2^4096 - 2549", "count", "2"),
                ("(" * 1000 + "7" + ")" * 1000, "text", "7"),
                ("roots x^(p - 1) - 1, p=1000003, prec=1", "count", "1000002"),
                ("solve x^(10^6 + 2) - 1, mod=10^6 + 3", "count", "1000002")]:
            got = answer(script, "-p", 2, "--prec", 10**7, preexec_fn=capped(resource.RLIMIT_AS, 4 << 30))
            self.assertEqual(got.get(key, got), wanted, script[:60])

    def test_refusals_name_the_limit_before_asking_for_memory(self):
        for script in ["9^9^9^9", "(x + 1)^(10^9)", "(" * 10**6 + "1" + ")" * 10**6, "-" * 10**6 + "1",
                       "tree x^2, p=3, k=10^30", "prec = 10^12", "x^(2^(10^7))", "1e999999999999",
                       "f = x^(10^100); f(2)", "f = x^(10^100); f(x + 1)", "p = 2^9689 - 1",
                       "roots x^p - x, p=2^127 - 1", "solve x^2 - x, mod=2^(10^8)*3^(10^8)",
                       "roots x^(3^70) + x^(5^40) + 1, p=2^127 - 1", "1 + O(3^(10^12))",
                       "lift x^2 - 7, p=3, steps=10^9", "chasm p=3, degree=10^9"]:
            got = answer(script, preexec_fn=capped(resource.RLIMIT_AS, 300 << 20))
            self.assertIn("limit", got.get("error", {}).get("message", got), script[:60])

    def test_out_of_memory(self):
        script = "1\n" + "\n".join(f"a{i} = 2^(10^8) + {i}" for i in range(100))
        done = run(script, "--json", preexec_fn=capped(resource.RLIMIT_AS, 300 << 20))
        self.assertEqual(done.returncode, 1)
        self.assertEqual([json.loads(line).get("error", {}).get("message")
                          for line in done.stdout.splitlines()], [None, "out of memory"])

    def test_out_of_memory_at_the_prompt_loses_nothing(self):
        done = run("a = 41\nb = (x + 1)^40000\na + 1\n", "-i", env={"HOME": str(self.folder())},
                   preexec_fn=capped(resource.RLIMIT_AS, 150 << 20))
        self.assertIn("error: out of memory", done.stderr)
        self.assertEqual((done.returncode, done.stdout), (0, "42\n"))

    def test_a_long_script_runs_in_constant_memory(self):
        done = run("a = 0\n" + "a = a + 1 # one more\n" * 10**6 + "a",
                   preexec_fn=capped(resource.RLIMIT_DATA, 16 << 20))
        self.assertEqual(done.stdout, "1000000\n")
