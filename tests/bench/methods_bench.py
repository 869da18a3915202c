"""Every method at equal time, with its defaults and as it was published."""

import argparse
import statistics
from pathlib import Path

from running import ROOT, example, on_each_core, print_row, solve

PUBLISHED = ("ga", "ma", "ts", "sa", "ga-order", "ma-order", "ma-shove", "rcga", "de")
METHODS = ["auto", *PUBLISHED, "gga", *(f"{name} preset=paper" for name in PUBLISHED),
           "ts preset=paper relaxed-steps=0", "sa preset=paper relaxed-steps=0 reheat=1"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("schools", nargs="*", type=Path)
    parser.add_argument("--method", action="append", help="instead of all; may be repeated")
    parser.add_argument("--time", type=float, default=3)
    parser.add_argument("--seeds", type=int, default=3)
    arguments = parser.parse_args()
    schools = arguments.schools or [ROOT / "resources/samples/liceo.orario", example("simpler-Italian.fet")]
    methods = arguments.method or METHODS
    seeds = range(1, arguments.seeds + 1)
    results = on_each_core(lambda job: solve(job[1], arguments.time, method=job[0], seed=job[2]),
                           [(method, school, seed) for method in methods for school in schools for seed in seeds])
    print_row("method", *(f"{school.stem}: mean hard\tmean soft\tdeviation" for school in schools))
    for method in methods:
        cells = []
        for _ in schools:
            runs = [next(results) for _ in seeds]
            soft = [run.soft for run in runs]
            cells += [statistics.fmean(run.hard for run in runs), statistics.fmean(soft), statistics.stdev(soft)]
        print_row(method, *cells)


main()
