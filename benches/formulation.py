"""Does choosing the order of the variables pay?

    python3 benches/formulation.py PROBLEMS [--check]

For each problem of PROBLEMS/bank this times choosing plus decomposing (`--order auto`) against the
order of the file and against the fixed order with the fewest cells. It also compares sotd and ndrr
with bank/orderings.tsv. With --check, a wrong measure or too many cells gives exit status 1.
"""

import argparse
import csv
import json
import statistics
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from running import DEFAULT_COMMAND, count_cells, measure

MOST_CELLS_OVER_BEST = 1.05
SHORT = 0.05


@dataclass
class Result:
    cells: int
    seconds: float


def candidates(command: Path, problem: Path, *flags: str) -> list[dict[str, Any]]:
    run = measure([str(command), "formulate", str(problem), "--order", "auto", "--format", "json", *flags])
    found: list[dict[str, Any]] = json.loads(run.output)["candidates"]
    return found


def best_order(command: Path, problem: Path, known: int) -> str:
    """The order with the fewest cells, given that some order has `known`. One that takes 5 s is passed over."""
    best = "auto"
    for candidate in candidates(command, problem, "--list"):
        order = candidate["options"]["order"]
        cells = count_cells(command, problem, ["--order", order, "--max-cells", str(known), "--threads", "1"], 5).cells
        if cells is not None and (cells < known or best == "auto"):
            best, known = order, cells
    return best


def side_by_side(command: Path, problem: Path, variants: list[list[str]], repeats: int) -> list[Result]:
    """The least time of each variant, with the runs taken in turn."""
    rounds = [[count_cells(command, problem, flags) for flags in variants] for _ in range(repeats)]
    results = []
    for runs in zip(*rounds, strict=True):
        if runs[0].cells is None:
            sys.exit(f"{problem}: {runs[0].error}")
        results.append(Result(runs[0].cells, min(run.seconds for run in runs)))
    return results


def wrong_measures(command: Path, bank: Path, rows: list[dict[str, str]]) -> list[str]:
    found = {
        (file, candidate["options"]["order"]): (candidate["sotd"], candidate["ndrr"])
        for file in {row["file"] for row in rows}
        for candidate in candidates(command, bank / file)
    }
    expected = {(row["file"], row["order"]): (int(row["sotd"]), int(row["ndrr"])) for row in rows}
    return [f"{key}: {found.get(key)}, not {value}" for key, value in expected.items() if found.get(key) != value]


def summarise(title: str, table: list[list[Result]]) -> float:
    """Prints the figures of a set, and returns the cells of `auto` over those of the best order."""
    auto, given, best = (sum(row[column].seconds for row in table) for column in range(3))
    cells = [statistics.geometric_mean(row[column].cells / row[2].cells for row in table) for column in range(2)]
    added = max((row[0].seconds - row[1].seconds for row in table if row[1].seconds < SHORT), default=0)
    print(f"\n{title}, {len(table)} problems")
    print(f"  cells over the best order's, geometric mean: auto {cells[0]:.3f}, given {cells[1]:.3f}")
    print(f"  total time of auto: {auto / given:.2f} of the given order's, {auto / best:.2f} of the best order's")
    print(f"  most added to a problem under {1000 * SHORT:.0f} ms: {1000 * added:.1f} ms")
    return cells[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("problems", type=Path)
    parser.add_argument("--command", type=Path, default=DEFAULT_COMMAND)
    parser.add_argument("--threads", default="1")
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument(
        "--check", action="store_true", help="take the problems of orderings.tsv alone, and fail on a miss"
    )
    arguments = parser.parse_args()
    command, bank = arguments.command, arguments.problems / "bank"
    with (bank / "orderings.tsv").open() as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    listed = sorted({row["file"] for row in rows})
    table = {}
    print(f"{'':40}{'cells: auto':>12}{'given':>9}{'best':>9}{'ms: auto':>11}{'given':>9}{'best':>9}")
    for name in listed if arguments.check else sorted(path.name for path in bank.glob("*.cad")):
        problem, common = bank / name, ["--threads", arguments.threads]
        [auto] = side_by_side(command, problem, [["--order", "auto", *common]], 1)
        variants = [["--order", "auto"], [], ["--order", best_order(command, problem, auto.cells)]]
        row = table[name] = side_by_side(command, problem, [flags + common for flags in variants], arguments.repeats)
        cells = "".join(f"{result.cells:9}" for result in row)
        times = "".join(f"{1000 * result.seconds:9.1f}" for result in row)
        print(f"{problem.stem:43}{cells}  {times}", flush=True)
    ratio = summarise("orderings.tsv", [table[name] for name in listed])
    if not arguments.check:
        summarise("the whole bank", list(table.values()))
    faults = wrong_measures(command, bank, rows)
    print(f"\nsotd and ndrr: {len(rows) - len(faults)} of {len(rows)} rows agree", *faults, sep="\n")
    sys.exit(int(arguments.check and (bool(faults) or ratio > MOST_CELLS_OVER_BEST)))


if __name__ == "__main__":
    main()
