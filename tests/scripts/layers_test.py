"""The folders' includes run one way. The window is a single library, so its link would not show a loop."""

import graphlib
import re
import unittest
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parents[2]


def folder_of(path):
    return "/".join(Path(path).parent.parts[:2])


def uses():
    used = defaultdict(set)
    for top in ["app", "cli", "core", "ui"]:
        for source in [*(ROOT / top).rglob("*.cpp"), *(ROOT / top).rglob("*.h")]:
            folder = folder_of(source.relative_to(ROOT))
            included = re.findall(r'#include "(.+/.+)"', source.read_text(encoding="utf-8"))
            used[folder] |= {folder_of(header) for header in included} - {folder}
    return used


class Layers(unittest.TestCase):
    def test_no_folder_leads_back_to_itself(self):
        order = list(graphlib.TopologicalSorter(uses()).static_order())
        self.assertLess(order.index("core/model"), order.index("ui/document"))

    def test_the_search_sees_only_the_engine(self):
        self.assertEqual(uses()["core/engine"], set())
        self.assertEqual(uses()["core/solvers"], {"core/engine"})
