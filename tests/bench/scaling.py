"""Time and memory for ten disjoint copies of a school, and memory for the largest one."""

import json
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from running import ANY_FEASIBLE, CLI, example, on_each_core, print_row, solve

LISTS = ("subjects", "tags", "features", "buildings", "rooms", "teachers", "classes", "courses", "rules")
REFERENCES = {*LISTS, "id", "lesson", "lessons", "subject", "tag", "secondTag", "teacher", "class", "room", "building",
              "parts", "suite", "suiteRooms", "roomFeatures"}
ID_STEP = 1_000_000
SEEDS = range(1, 7)


def renumbered(value: Any, copy: int, key: str = "") -> Any:
    if isinstance(value, dict):
        return {field: renumbered(inner, copy, field) for field, inner in value.items()}
    if isinstance(value, list):
        return [renumbered(inner, copy, key) for inner in value]
    if key == "name":
        return f"{value} {copy}"
    return value + copy * ID_STEP if key in REFERENCES and isinstance(value, int) else value


def covers_every_copy(rule: dict[str, Any]) -> bool:
    ((kind, scope),) = rule["covers"].items()
    return "tag" not in rule and (scope == "all" or (kind == "filter" and not REFERENCES & set(scope)))


def write_copies(school: Path, count: int, path: Path) -> None:
    subprocess.run([CLI, "convert", school, path], check=True, capture_output=True)
    data = json.loads(path.read_text())
    shared = [rule for rule in data["rules"] if covers_every_copy(rule)]
    data["rules"] = [rule for rule in data["rules"] if not covers_every_copy(rule)]
    for key in set(LISTS) & set(data):
        data[key] = [item for copy in range(count) for item in renumbered(data[key], copy)]
    data["rules"] += shared
    for timetable in data.get("timetables", []):
        timetable["placements"] = [item for copy in range(count) for item in renumbered(timetable.get("placements", []), copy)]
    path.write_text(json.dumps(data))


def main() -> None:
    print_row("school", "copies", "feasible runs", "mean s", "most MB")
    with tempfile.TemporaryDirectory() as folder:
        for name in ("Liceo-2010.fet", "MED_2019-20-1.fet", "German-100_and_0.fet"):
            for count in (1, 10):
                path = Path(folder, "copies.orario")
                write_copies(example(name), count, path)
                runs = list(on_each_core(lambda seed: solve(path, 60, seed=seed, target=ANY_FEASIBLE), SEEDS))
                print_row(name, count, sum(run.feasible for run in runs), statistics.fmean(run.seconds for run in runs),
                          max(run.megabytes for run in runs))
    largest = solve(example("Diff1TverouillageTPass3.fet"), 20, threads=2)
    print_row("the largest example, 20 s on two threads: hard, MB", largest.hard, largest.megabytes)


main()
