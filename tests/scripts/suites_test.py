"""The build finds suites by the names of their files. One that is named otherwise would never run, so it fails here."""

import re
import unittest
from pathlib import Path

TESTS = Path(__file__).parents[1]


def sources(folder, *suffixes):
    paths = sorted(path for path in (TESTS / folder).rglob("*") if path.suffix in suffixes)
    return [(path, path.read_text(encoding="utf-8")) for path in paths]


def classes_with_test_slots(text):
    return [part.split()[0] for part in re.split(r"\b(?:class|struct) ", text)[1:] if "private Q_SLOTS" in part]


class Suites(unittest.TestCase):
    def test_each_suite_of_the_window_is_in_the_files_of_its_name(self):
        found = [(path, name) for path, text in sources("ui", ".h", ".cpp") for name in classes_with_test_slots(text)]
        self.assertTrue(found)
        for path, name in found:
            self.assertEqual(name, path.stem.title().replace("_", ""), path)
            self.assertTrue(path.name.endswith("_test.h") and path.with_suffix(".cpp").exists(), path)

    def test_google_tests_are_in_the_folders_that_are_built(self):
        for path, text in sources(".", ".cpp"):
            if re.search(r"^(TEST|RC_GTEST)\w*\(", text, re.MULTILINE):
                self.assertIn(path.relative_to(TESTS).parts[0], ["core", "cli"], path)

    def test_each_suite_in_python_is_named_as_one(self):
        for path, text in sources(".", ".py"):
            if "unittest.TestCase" in text:
                self.assertTrue(path.parent == TESTS / "scripts" and path.name.endswith("_test.py"), path)
