"""One method on many schools or competition problems, one run each."""

import argparse
import statistics
from pathlib import Path

from running import ANY_FEASIBLE, Result, on_each_core, print_row, solve, tuning_schools


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="the tuning set by default")
    parser.add_argument("--method", default="auto", help='such as "ts preset=paper"')
    parser.add_argument("--time", type=float, default=60)
    parser.add_argument("--polish", action="store_true", help="go on after the first feasible timetable")
    parser.add_argument("--sln", type=Path, metavar="FOLDER", help="where to leave the solutions of .tim files")
    arguments = parser.parse_args()
    files = arguments.files or tuning_schools()

    def run(file: Path) -> Result:
        return solve(file, arguments.time, method=arguments.method, target=0 if arguments.polish else ANY_FEASIBLE,
                     output=arguments.sln and arguments.sln / f"{file.stem}.sln")

    print_row("file", "s", "hard", "unplaced", "soft")
    results = []
    for file, result in zip(files, on_each_core(run, files)):
        results.append(result)
        print_row(file.name, result.seconds, result.hard, result.unplaced, f"{result.soft:g}")
    seconds = [result.seconds for result in results if result.feasible]
    print_row("feasible, of", len(seconds), len(results))
    print_row("slowest of those", max(seconds, default="-"))
    print_row("mean unplaced", statistics.fmean(result.unplaced for result in results))


main()
