"""What the benchmarks share: running orario-cli, and finding FET's example schools."""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[2]
CLI = Path(os.environ.get("ORARIO_CLI", ROOT / "build/release/bin/orario-cli"))
EXAMPLES = Path("/usr/share/doc/fet-data/examples")
ANY_FEASIBLE = 1e9

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")


@dataclass(frozen=True)
class Process:
    status: int
    output: str
    errors: str
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Result:
    hard: int
    soft: float
    unplaced: int
    # Of the whole process.
    seconds: float
    megabytes: float

    @property
    def feasible(self) -> bool:
        return self.hard == 0


def run_cli(*arguments: object, cap_megabytes: int | None = None) -> Process:
    cap = ["prlimit", f"--as={cap_megabytes * 2**20}"] if cap_megabytes else []
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        begun = time.perf_counter()
        process = subprocess.Popen([*cap, CLI, *map(str, arguments)], stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        took = time.perf_counter() - begun
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        return Process(process.returncode, out.read().decode(), err.read().decode(), took, usage.ru_maxrss / 1024)


def solve(school: Path, seconds: float, *, method: str = "auto", seed: int = 1, threads: int = 1,
          target: float = 0, output: Path | None = None) -> Result:
    """`method` is a solver's name, followed by any KEY=VALUE settings."""
    solver, *settings = method.split()
    options = {"solver": solver, "time": seconds, "seed": seed, "threads": threads, "target": target}
    arguments = ["solve", school, "--json", *(f"--{key}={value}" for key, value in options.items())]
    arguments += [f"--set={setting}" for setting in settings] + ([f"--output={output}"] if output else [])
    run = run_cli(*arguments)
    if run.status not in (0, 1):
        raise RuntimeError(f"{arguments}: {run.errors}")
    report = json.loads(run.output)
    return Result(report["hard"], report["soft"], report["unplaced"], run.seconds, run.megabytes)


def on_each_core(work: Callable[[Job], Outcome], jobs: Iterable[Job]) -> Iterator[Outcome]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        yield from pool.map(work, jobs)


def example(name: str) -> Path:
    """The one example school whose path ends like this."""
    (found,) = (path for path in EXAMPLES.rglob("*.fet") if str(path).endswith("/" + name))
    return found


def tuning_schools() -> list[Path]:
    return [EXAMPLES / line for line in (ROOT / "tests/bench/tuning-schools.txt").read_text().splitlines()]


def other_schools() -> list[Path]:
    return sorted(set(EXAMPLES.glob("FET-?-official/**/*.fet")) - set(tuning_schools()))


def print_row(*cells: object) -> None:
    print(*(f"{cell:.4g}" if isinstance(cell, float) else cell for cell in cells), sep="\t", flush=True)
