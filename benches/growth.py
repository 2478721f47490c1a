#!/usr/bin/env python3
"""How time and memory grow with degree, variables and the length of the input; and small calls.

usage: growth.py [SMALL_CALL]

SMALL_CALL is the program built from small_call.c, to be timed beside one QEPCAD process.
"""

import itertools
import random
import sys
import tempfile
from pathlib import Path

from decompose import qepcad_script, run_qepcad
from running import DEFAULT_COMMAND, count_cells, measure


def dense(variables: int, degree: int, draw: random.Random) -> str:
    powers = [row for row in itertools.product(range(degree + 1), repeat=variables) if sum(row) <= degree]
    terms = ("*".join([f"({draw.randint(-99, 99)})", *(f"x{v}^{e}" for v, e in enumerate(row))]) for row in powers)
    return "+".join(terms)


def decompositions(file: Path) -> None:
    print("| variables | degree | cells | seconds | peak MB |\n|--:|--:|--:|--:|--:|")
    for variables, degree in [(2, 5), (2, 10), (2, 20), (3, 2), (3, 3), (3, 4), (4, 2), (5, 2)]:
        draw = random.Random(1)
        order = " < ".join(f"x{v}" for v in range(variables))
        file.write_text(f"order {order}; {dense(variables, degree, draw)}; {dense(variables, degree, draw)}")
        run = count_cells(DEFAULT_COMMAND, file, ["--threads", "1"], 30)
        cells = run.cells or "not finished"
        print(f"| {variables} | {degree} | {cells} | {run.seconds:.3f} | {run.peak_bytes / 2**20:.0f} |", flush=True)


def reading(file: Path) -> None:
    print("\n| terms | MB | seconds to read |\n|--:|--:|--:|")
    for count in [10_000, 100_000, 1_000_000]:
        draw = random.Random(1)
        terms = (f"{draw.randrange(10**9)}*x^{draw.randrange(99)}*y^{draw.randrange(99)}*z" for _ in range(count))
        # The error at the very end stops the command once it has read everything.
        file.write_text("+".join(terms) + ";?")
        run = count_cells(DEFAULT_COMMAND, file, [])
        assert "`?`" in run.error, run.error
        print(f"| {count} | {file.stat().st_size / 2**20:.1f} | {run.seconds:.3f} |", flush=True)


def small_calls(program: str) -> None:
    ours = float(measure([program]).output.split()[0]) / 1e6
    script = qepcad_script(["x", "y"], ["x^2+y^2-4", "x*y-1"])
    print(f"\nThe 53-cell example through the C interface: {ours * 1e6:.0f} microseconds.")
    for command in [["qepcad"], ["qepcad", "+N50000000"]]:
        theirs = min(run_qepcad(script, 60, command).seconds for _ in range(5))
        print(f"One process of `{' '.join(command)}`: {theirs * 1e3:.0f} ms, {theirs / ours:.0f} times as long.")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        decompositions(Path(folder) / "problem.cad")
        reading(Path(folder) / "problem.cad")
    for program in sys.argv[1:]:
        small_calls(program)


if __name__ == "__main__":
    main()
