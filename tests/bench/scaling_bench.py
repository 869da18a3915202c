"""Time and memory for ten disjoint copies of a school, and memory for the largest one."""

import statistics
import tempfile
from pathlib import Path

from copies import write_copies
from running import ANY_FEASIBLE, example, on_each_core, print_row, solve

SEEDS = range(1, 7)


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
