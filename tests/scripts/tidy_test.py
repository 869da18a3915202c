"""scripts/tidy passes over a unit only if nothing that could bring a finding has changed."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SCRIPT = Path(__file__).parents[2] / "scripts" / "tidy"
CONFIG = "Checks: -*,modernize-use-nullptr\nWarningsAsErrors: '*'\nHeaderFilterRegex: '.*'\n"
HEADER = "int* excused = 0; // NOLINT\n#ifdef OLD\nint* old = 0;\n#endif\ntypedef int Number;\n"
UNCHANGED = (0, "clang-tidy: 1 unchanged, 0 passed, 0 failed")
PASSED = (0, "clang-tidy: 0 unchanged, 1 passed, 0 failed")
FAILED = (1, "clang-tidy: 0 unchanged, 0 passed, 1 failed")


@unittest.skipUnless(shutil.which("clang-tidy-19"), "clang-tidy is not installed")
class Tidy(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def tidy(self, *patterns, clone="one", config=CONFIG, header=HEADER, flags=""):
        root = self.folder / clone
        unit = root / "Unity" / "unity_0.cxx"
        unit.parent.mkdir(parents=True, exist_ok=True)
        command = {"directory": str(root), "file": str(unit), "command": f"c++ -I{root} {flags} -o unit.o -c {unit}"}
        unit.write_text(f'#include "{root}/lesson.cpp"\n', encoding="utf-8")
        files = {"lesson.cpp": '#include "lesson.h"\n', "lesson.h": header, ".clang-tidy": config}
        for name, text in {**files, "compile_commands.json": json.dumps([command])}.items():
            (root / name).write_text(text, encoding="utf-8")
        result = subprocess.run(
            [sys.executable, SCRIPT, root, root / ".clang-tidy", *patterns],
            env={**os.environ, "XDG_CACHE_HOME": str(self.folder)},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )
        return result.returncode, result.stdout.splitlines()[-1]

    def test_a_pass_is_remembered_even_in_another_clone(self):
        self.assertEqual([self.tidy(), self.tidy(), self.tidy(clone="two")], [PASSED, UNCHANGED, UNCHANGED])

    def test_a_path_need_not_be_ascii(self):
        self.assertEqual([self.tidy(clone="università"), self.tidy(clone="università")], [PASSED, UNCHANGED])

    def test_no_change_hides_a_finding_and_no_finding_is_remembered(self):
        self.assertEqual(self.tidy(), PASSED)
        for change in [
            {"header": HEADER.replace("NOLINT", "a comment")},
            {"header": '#include "missing.h"\n'},
            {"flags": "-DOLD"},
            {"config": CONFIG.replace("nullptr", "using")},
        ]:
            self.assertEqual([self.tidy(**change), self.tidy(**change)], [FAILED, FAILED], change)

    def test_patterns_choose_the_units(self):
        self.assertEqual(self.tidy("teacher", r"lesson\.cpp"), PASSED)
        self.assertEqual(self.tidy("teacher"), (1, "No unit matches."))
