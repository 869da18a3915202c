"""Automatic with one thread and with two, at equal wall time."""

import statistics

from running import ANY_FEASIBLE, ROOT, example, on_each_core, print_row, solve

SEEDS = range(1, 7)


def main() -> None:
    cases = [(ROOT / "resources/samples/liceo.orario", 2, 0), (example("shc-prelim-08.fet"), 2, 0),
             (example("Lom_high_school_2007-2008.fet"), 2, 0), (example("JMSS.fet"), 20, ANY_FEASIBLE),
             (example("German-100_and_0.fet"), 20, ANY_FEASIBLE)]
    print_row("school", "measure", "one thread", "two threads", "seeds on which two are ahead, and level")
    for school, seconds, target in cases:
        alone = list(on_each_core(lambda seed: solve(school, seconds, seed=seed, target=target), SEEDS))
        paired = [solve(school, seconds, seed=seed, target=target, threads=2) for seed in SEEDS]
        one, two = ([run.seconds if target else run.soft for run in runs] for runs in (alone, paired))
        print_row(school.name, "mean s to feasible" if target else f"mean soft after {seconds} s", statistics.fmean(one),
                  statistics.fmean(two), sum(b < a for a, b in zip(one, two)), sum(b == a for a, b in zip(one, two)))


main()
