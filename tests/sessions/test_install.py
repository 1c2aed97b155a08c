"""What `meson install` leaves."""
import subprocess

from harness import BUILD, Case, screen


class Install(Case):
    def test_installed_files_work(self):
        folder = self.folder()
        subprocess.run(["meson", "install", "-C", BUILD, "--quiet", "--no-rebuild", "--destdir", folder],
                       check=True)
        program, manual, lesson, completion = (next(folder.glob("**/" + name)) for name in (
            "bin/nodal", "man1/nodal.1", "nodal/examples/hensel.nodal", "completions/nodal"))
        self.assertIn(".TH NODAL 1", manual.read_text())
        self.assertIn("THE CHASM", subprocess.check_output([program, lesson, "-e", "tour"], text=True,
                                                           cwd=folder))
        played = subprocess.check_output([program, "-e", "lessons hensel"], text=True, cwd=self.folder())
        self.assertIn("Q_7> lift f, from=3", played)

        def complete(*words):
            script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _nodal; echo "${COMPREPLY[*]}"'
            return subprocess.check_output(["bash", "-c", script, completion, "nodal", *words],
                                           text=True, cwd=lesson.parent).split()

        self.assertEqual(complete("hen"), ["hensel.nodal"])
        self.assertEqual(complete("--color", "=", "n"), ["never"])
        flags = {word.strip(",").split("=")[0] for word in screen("", "--help").split() if word[:2] == "--"}
        self.assertEqual(set(complete("--")), flags)
