"""Checks and times components and optima against the tables in PROBLEMS/geometry, on one thread.

With --bank it also gives the time of adjacency over that of the decomposition, on the problems in three variables
of PROBLEMS/bank. That needs the Python package on the path. The exit status is 1 after a wrong or late answer.
"""

import csv
import json
import math
import statistics
import sys
import timeit
from functools import partial
from pathlib import Path
from typing import Any

from questions_common import parser, run


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def is_right(row: dict[str, str], found: dict[str, Any]) -> bool:
    if "components" in row:
        return [found["count"], found["dimension"]] == [int(row["components"]), int(row["dimension"])]
    if row["value"] == "unsat" or "infinity" in row["value"]:
        return bool(found["answer"] == ("unsat" if row["value"] == "unsat" else "unbounded"))
    close = found["answer"] == "optimum" and math.isclose(found["value"]["approx"], float(row["value"]), abs_tol=1e-8)
    return close and found["attained"] == (row["attained"] == "yes")


def adjacency_ratios(bank: Path) -> list[float]:
    import cylcad

    ratios = []
    for path in sorted(bank.glob("*.cad")):
        decompose = partial(cylcad.decompose, cylcad.Problem(path), threads=1)
        if len((cells := decompose()).variables) == 3:
            own, whole = (
                min(timeit.repeat(work, number=1)) for work in (partial(cells.adjacency, threads=1), decompose)
            )
            ratios.append(own / whole)
    return ratios


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("problems", type=Path)
    arguments.add_argument("--timeout", type=float, default=5)
    arguments.add_argument("--bank", action="store_true")
    options, failures = arguments.parse_args(), 0
    for table in ("components", "optima"):
        times = []
        for row in rows(options.problems / "geometry" / f"{table}.tsv"):
            verb = [row["verb"], "--objective", row["objective"]] if "verb" in row else ["components"]
            flags = ["-", "--format", "json", "--threads", "1", "--timeout", str(options.timeout)]
            done = run([options.cylcad, *verb, *flags], options.timeout + 5, row["formula"])
            if done.status != 0 or not is_right(row, json.loads(done.out)):
                failures += 1
                print(f"WRONG {row['name']}: {done.out[:200]} {done.err}")
            times.append((done.seconds, row["name"]))
        print(f"{table}: {len(times)} rows, the slowest is {max(times)[1]} with {max(times)[0]:.2f} s")
    if options.bank:
        ratios = adjacency_ratios(options.problems / "bank")
        mean = statistics.geometric_mean(ratios)
        print(f"adjacency over decomposition: {mean:.2f} on {len(ratios)} problems, at most {max(ratios):.1f}")
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
