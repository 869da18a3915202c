"""Makes a large school from disjoint copies of a small one."""

import json
import subprocess
from pathlib import Path
from typing import Any

from running import CLI

LISTS = ("subjects", "tags", "features", "buildings", "rooms", "teachers", "classes", "courses", "rules")
REFERENCES = {*LISTS, "id", "lesson", "lessons", "subject", "tag", "secondTag", "teacher", "class", "room", "building",
              "parts", "suite", "suiteRooms", "roomFeatures"}
ID_STEP = 1_000_000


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
