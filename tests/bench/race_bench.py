"""Automatic against FET on FET's example schools, one thread each."""

import argparse
import re
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from running import ANY_FEASIBLE, Result, on_each_core, other_schools, print_row, solve, tuning_schools

LIMIT = 60
POLISH = 20
# FET prints its total rounded.
ROUNDING = 0.01


@dataclass(frozen=True)
class FetResult:
    seconds: float
    # None if it found no timetable.
    soft: float | None


@dataclass(frozen=True)
class Heat:
    school: Path
    fet: FetResult
    ours: Result
    polished: Result | None
    accepted: bool

    @property
    def matched(self) -> bool:
        return self.ours.feasible and (self.fet.soft is None or self.ours.soft <= self.fet.soft + ROUNDING)


def run_fet(school: Path, seed: int) -> FetResult:
    with tempfile.TemporaryDirectory() as folder:
        command = ["fet-cl", f"--inputfile={school.resolve()}", f"--outputdir={folder}", f"--timelimitseconds={LIMIT}"]
        command += [f"--randomseeds{generator}{part}={seed + part}" for generator in (1, 2) for part in range(3)]
        tables = ("statistics", "xml", "dayshorizontal", "daysvertical", "timehorizontal", "timevertical")
        command += [f"--writetimetables{table}=false" for table in tables]
        begun = time.perf_counter()
        try:
            said = subprocess.run(command, capture_output=True, cwd=folder, timeout=LIMIT + 1).stdout
        except subprocess.TimeoutExpired:
            said = b""
        took = time.perf_counter() - begun
        if b"successful" not in said:
            return FetResult(took, None)
        conflicts = next(Path(folder).rglob("*soft_conflicts.txt")).read_text()
        return FetResult(took, float(re.findall(r"Total soft conflicts: *(\S+)", conflicts)[0].replace(",", "")))


def race(school: Path, seed: int, folder: Path) -> Heat:
    fet = run_fet(school, seed)
    stem = re.sub(r"\W", "_", "/".join(school.parts[-3:]))
    first, second = folder / f"{stem}.fet", folder / f"{stem}-polished.fet"
    ours = solve(school, LIMIT, seed=seed, target=ANY_FEASIBLE if fet.soft is None else fet.soft + ROUNDING, output=first)
    polished = solve(school, POLISH, seed=seed, output=second) if fet.soft else None
    # Our files pin every lesson, so FET succeeds on one only if it accepts that very timetable.
    claims = [path for path, result in ((first, ours), (second, polished)) if result and result.feasible]
    return Heat(school, fet, ours, polished, all(run_fet(path, seed).soft is not None for path in claims))


def summarize(heats: list[Heat]) -> None:
    solved = [heat for heat in heats if heat.fet.soft is not None]
    unsolved = [heat for heat in heats if heat.fet.soft is None]
    slow = [heat.fet.seconds / heat.ours.seconds for heat in solved if heat.fet.seconds > 1]
    ratios = [heat.polished.soft / heat.fet.soft if heat.polished.feasible else float("inf")
              for heat in solved if heat.polished and heat.fet.soft]
    print_row("missed, of those that FET solves", sum(not heat.matched for heat in solved), len(solved))
    print_row("rejected by FET", sum(not heat.accepted for heat in heats))
    print_row("solved, of those that FET does not", sum(heat.matched for heat in unsolved), len(unsolved))
    if slow:
        print_row("speed-up where FET takes over 1 s: geometric mean, schools", statistics.geometric_mean(slow), len(slow))
    print_row("slowest on the others", max((heat.ours.seconds for heat in solved if heat.fet.seconds <= 1), default="-"))
    if ratios:
        print_row(f"share of FET's soft cost after {POLISH} s: median, worst, schools", statistics.median(ratios), max(ratios), len(ratios))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--others", type=int, metavar="N", help="every Nth school outside the tuning set, instead of that set")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="where to leave our timetables")
    arguments = parser.parse_args()
    schools = other_schools()[:: arguments.others] if arguments.others else tuning_schools()
    print_row("school", "FET s", "FET soft", "s", "hard", "soft", f"soft after {POLISH} s")
    heats = []
    with tempfile.TemporaryDirectory() as scratch:
        for heat in on_each_core(lambda school: race(school, arguments.seed, arguments.keep or Path(scratch)), schools):
            heats.append(heat)
            print_row(heat.school.name, heat.fet.seconds, heat.fet.soft, heat.ours.seconds, heat.ours.hard, heat.ours.soft,
                      heat.polished and heat.polished.soft)
    summarize(heats)


main()
