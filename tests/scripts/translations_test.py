"""Runs scripts/translations on a project of one source file."""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = 'QString a = QObject::tr("Open %1"), b = QObject::tr("%n gap(s)", nullptr, 2);'
CATALOGUE = """<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="it"><context><name>QObject</name>
<message><source>Open %1</source><translation>Apri %1</translation></message>
<message numerus="yes"><source>%n gap(s)</source><translation>
<numerusform>una buca</numerusform><numerusform>%n buche</numerusform></translation></message>
</context></TS>"""


def check(source=SOURCE, catalogue=CATALOGUE):
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        for name in ["app", "cli", "core", "ui", "scripts", "translations"]:
            (root / name).mkdir()
        script = shutil.copy(Path(__file__).parents[2] / "scripts/translations", root / "scripts")
        (root / "ui/a.cpp").write_text(source)
        (root / "translations/orario_it.ts").write_text(catalogue)
        run = subprocess.run([sys.executable, script, "--check"], capture_output=True, text=True)
        return run.returncode, run.stdout + run.stderr


class Check(unittest.TestCase):
    def assert_refused(self, fault, **project):
        status, output = check(**project)
        self.assertEqual(status, 1, output)
        self.assertIn(fault, output)

    def test_passes_when_complete(self):
        self.assertEqual(check(), (0, "The translations are complete.\n"))

    def test_files_text_where_the_program_looks_it_up(self):
        source = ('namespace orario { struct Text {}; namespace {\nconstexpr std::size_t most = 1;\n'
                  'void f() { Text::tr("Close"); }\n} }')
        self.assert_refused("orario::Text: 'Close': missing", source=source)

    def test_refuses_a_new_or_removed_text(self):
        self.assert_refused("'Save %1': missing", source=SOURCE.replace("Open", "Save"))
        self.assert_refused("'Open %1': no longer in the source", source=SOURCE.replace("Open", "Save"))

    def test_refuses_a_faulty_translation(self):
        for right, wrong, fault in [
            ("<translation>Apri", '<translation type="unfinished">Apri', "unfinished"),
            ("Apri %1", "", "'Open %1': un"),
            ("Apri %1", "Apri %2", "differs from its source in %1 %2"),
            ("%n buche", "buche", "differs from its source in %n"),
            ("<numerusform>%n buche</numerusform>", "", "'%n gap(s)': un"),
            ("<source>Open", '<location filename="a.cpp" line="1"/><source>Open', "line numbers"),
        ]:
            with self.subTest(wrong):
                self.assert_refused(fault, catalogue=CATALOGUE.replace(right, wrong))
