#!/usr/bin/env python3
"""Time, memory and the gain from a second thread on large problems, with spot checks of the cells.

usage: hard.py FOLDER [--limit SECONDS] [--repeats N] [--points N] [--cylcad COMMAND]

Short times are the least of N runs. A spot check locates a random rational point, and holds the
signs of its cell against the polynomials' values in Python's exact arithmetic. Small denominators
put many points on sections.
"""

import argparse
import json
import random
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

from running import DEFAULT_COMMAND, count_cells


def value(polynomial: str, point: dict[str, Fraction]) -> Fraction:
    """The value of an expanded polynomial, as cylcad prints it."""
    total = Fraction(0)
    for sign, term in re.findall(r"([+-]?)([^+-]+)", polynomial):
        product = Fraction(-1 if sign == "-" else 1)
        for factor in term.split("*"):
            base, _, exponent = factor.partition("^")
            product *= (point[base] if base in point else Fraction(base)) ** int(exponent or 1)
        total += product
    return total


def spot_check(command: Path, problem: Path, count: int) -> tuple[int, int]:
    """How many points have a wrong sign, and how many lie in cells that are not full-dimensional."""
    flags: list[str | Path] = [problem, "--invariance", "sign", "--format", "json"]
    variables = json.loads(subprocess.check_output([command, "project", *flags, "--steps", "0"]))["variables"]
    head = json.loads(subprocess.check_output([command, "decompose", *flags, "--level", "1", "--base-cells", "1"]))
    draw = random.Random(problem.name)
    scales = [draw.choice([1, 2, 4, 97]) for _ in range(count)]
    points = [{name: Fraction(draw.randint(-4 * scale, 4 * scale), scale) for name in variables} for scale in scales]
    asked = [f"--point={','.join(map(str, point.values()))}" for point in points]
    cells = [json.loads(line) for line in subprocess.check_output([command, "locate", *flags, *asked]).splitlines()]
    wrong = 0
    for point, cell in zip(points, cells, strict=True):
        values = [value(polynomial, point) for polynomial in head["polynomials"]]
        wrong += cell["signs"] != [(number > 0) - (number < 0) for number in values]
    return wrong, sum(cell["dimension"] < len(variables) for cell in cells)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--limit", type=float, default=600)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--points", type=int, default=200)
    parser.add_argument("--cylcad", type=Path, default=DEFAULT_COMMAND)
    given = parser.parse_args()
    print("| problem | cells | 1 thread, s | 2 threads, s | gain | peak MB | bytes a cell | wrong points |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    failed = False
    for problem in sorted(given.folder.glob("*.cad")):
        flags = ["--invariance", "sign", "--max-memory", "8GB", "--threads"]
        two = count_cells(given.cylcad, problem, [*flags, "2"], given.limit)
        if two.cells is None:
            print(f"| {problem.stem} | not finished: {two.error.removeprefix('cylcad: ')} | | | | | | |", flush=True)
            continue
        threads = "12" * given.repeats if two.seconds < 10 else "1"
        runs = [count_cells(given.cylcad, problem, [*flags, count], 2 * given.limit) for count in threads]
        one, two = (min(side, key=lambda run: run.seconds) for side in (runs[::2], [two, *runs[1::2]]))
        wrong, on_sections = spot_check(given.cylcad, problem, given.points)
        failed |= wrong > 0 or one.output != two.output
        peak = max(one.peak_bytes, two.peak_bytes)
        print(
            f"| {problem.stem} | {two.cells} | {one.seconds:.2f} | {two.seconds:.2f}",
            f"| {one.seconds / two.seconds:.2f} | {peak / 2**20:.0f} | {peak / two.cells:.0f}",
            f"| {wrong} of {given.points}, {on_sections} on sections |",
            flush=True,
        )
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
