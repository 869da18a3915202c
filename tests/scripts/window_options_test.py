"""The window's program answers its options where there is no display. ORARIO_WINDOW is that program."""

import os
import subprocess
import tempfile
import unittest

PROGRAM = os.environ["ORARIO_WINDOW"]


def run(*options):
    with tempfile.TemporaryDirectory() as home:
        headless = {"HOME": home, "LANG": "C.UTF-8", "QT_QPA_PLATFORM": "xcb", "QT_QPA_PLATFORMTHEME": "gtk3"}
        done = subprocess.run([PROGRAM, *options], env=headless, capture_output=True, text=True, check=False)
    return done.returncode, done.stdout, done.stderr


class Options(unittest.TestCase):
    def test_each_question_is_answered(self):
        for options, answer in [
            (["--version"], r"^Orario \d+\.\d+\.\d+$"),
            (["-v"], r"^Orario \d"),
            (["--help"], "Makes school timetables"),
            (["-style", "fusion", "school.orario", "-h"], "Makes school timetables"),
            (["--help-all"], "--platformtheme"),
        ]:
            with self.subTest(options):
                status, out, errors = run(*options)
                self.assertEqual((status, errors), (0, ""))
                self.assertRegex(out, answer)

    def test_a_bad_option_is_named(self):
        self.assertEqual(run("--colour"), (1, "", "Orario: Unknown option 'colour'.\n"))
