"""Seconds to open, check, save and export 1, 10 and 50 disjoint copies of a solved school."""

import csv
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path

from copies import write_copies
from running import ANY_FEASIBLE, example, print_row, run_cli, solve

COUNTS = (1, 10, 50)
REPEATS = 3
TERM = ("--term", "2026-09-14..2027-06-04", "--time-zone", "Europe/Rome", "--for", "teachers,classes")


def write_loads(school: Path, path: Path) -> None:
    data = json.loads(school.read_text())
    names = {kind: {item["id"]: item["name"] for item in data[kind]} for kind in ("classes", "subjects", "teachers")}
    with path.open("w", newline="", encoding="utf-8") as file:
        sheet = csv.writer(file)
        sheet.writerow(("Class", "Subject", "Teacher", "Hours"))
        for course in data["courses"]:
            classes, teachers = ("+".join(names[kind][id] for id in course.get(kind, [])) for kind in ("classes", "teachers"))
            hours = "+".join(str(lesson.get("length", 1)) for lesson in course["lessons"])
            sheet.writerow((classes, names["subjects"][course["subject"]], teachers, hours))


def add_clock_times(school: Path) -> None:
    data = json.loads(school.read_text())
    for hour, period in enumerate(data["week"]["periods"], 8):
        period.update(start=f"{hour}:00", end=f"{hour}:55")
    for day, weekday in zip(data["week"]["days"], ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday")):
        day["weekday"] = weekday
    school.write_text(json.dumps(data))


def jobs(folder: Path) -> Iterator[tuple[str, tuple[object, ...]]]:
    school = folder / "school.orario"
    yield "open and check", ("check", school, "--json")
    for extension in ("orario", "fet", "csv", "xlsx", "html", "ics", "pdf"):
        yield f"and write .{extension}", ("convert", school, folder / f"out.{extension}", *(TERM if extension == "ics" else ()))
    yield "open .fet and check", ("check", folder / "out.fet", "--json")
    yield "import loads and save", ("convert", folder / "loads.csv", folder / "out.orario")


def best_seconds(arguments: tuple[object, ...]) -> float:
    runs = [run_cli(*arguments) for _ in range(REPEATS)]
    if runs[0].status != 0:
        raise RuntimeError(f"{arguments}: {runs[0].errors}")
    return min(run.seconds for run in runs)


def main() -> None:
    seconds: dict[str, list[float]] = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        solved = folder / "solved.orario"
        solve(example("Liceo-2010.fet"), 60, target=ANY_FEASIBLE, output=solved)
        add_clock_times(solved)
        for count in COUNTS:
            write_copies(solved, count, folder / "school.orario")
            write_loads(folder / "school.orario", folder / "loads.csv")
            for job, arguments in jobs(folder):
                seconds.setdefault(job, []).append(best_seconds(arguments))
    print_row("copies", *COUNTS)
    for job, times in seconds.items():
        print_row(job, *times)


main()
