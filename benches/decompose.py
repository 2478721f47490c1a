#!/usr/bin/env python3
"""Full sign-invariant CAD by cylcad on one thread, beside QEPCAD B, on a folder of .cad files.

usage: decompose.py FOLDER [--limit SECONDS] [--projection NAME] [--cylcad COMMAND]

QEPCAD's start-up is subtracted from its times. cylcad's are those of the whole process.
Needs Debian's packages qepcad and singular-ui.
"""

import argparse
import json
import re
import statistics
import subprocess
from pathlib import Path

from running import DEFAULT_COMMAND, Run, count_cells, measure

QEPCAD = ["qepcad", "+N50000000"]
# Shorter times of QEPCAD's are mostly the noise of its start-up.
COUNTED_SECONDS = 0.5


def qepcad_script(variables: list[str], polynomials: list[str]) -> str:
    formula = " /\\ ".join(f"{polynomial.replace('*', ' ')} > 0" for polynomial in polynomials)
    commands = "full-cad\ngo\ngo\ngo\nd-number-leaf-cells\nquit\n"
    return f"[]\n({','.join(variables)})\n{len(variables)}\n[{formula}].\n{commands}"


def run_qepcad(script: str, limit: float, command: list[str] = QEPCAD) -> Run:
    run = measure(command, script, limit)
    found = re.search(r"Before Solution >\s*\D*(\d+)", run.output)
    run.cells = int(found[1]) if found else None
    return run


def script_for(command: Path, problem: Path) -> str:
    flags = ["--invariance", "sign", "--level", "1", "--base-cells", "1", "--format", "json"]
    head = json.loads(subprocess.check_output([command, "decompose", problem, *flags]))
    flags = ["--invariance", "sign", "--steps", "0", "--format", "json"]
    variables = json.loads(subprocess.check_output([command, "project", problem, *flags]))["variables"]
    return qepcad_script(variables, head["polynomials"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--limit", type=float, default=120)
    parser.add_argument("--projection", default="auto")
    parser.add_argument("--cylcad", type=Path, default=DEFAULT_COMMAND)
    given = parser.parse_args()
    start_up = min(run_qepcad(qepcad_script(["x"], ["x"]), given.limit).seconds for _ in range(5))
    print(f"QEPCAD's start-up: {start_up:.3f} s\n")
    print("| problem | QEPCAD cells | QEPCAD s | cylcad cells | cylcad s | ratio |\n|---|--:|--:|--:|--:|--:|")
    ratios = []
    for problem in sorted(given.folder.glob("*.cad")):
        flags = ["--invariance", "sign", "--threads", "1", "--projection", given.projection]
        runs = [count_cells(given.cylcad, problem, flags, given.limit)]
        runs += [count_cells(given.cylcad, problem, flags) for _ in range(4 if runs[0].seconds < 1 else 0)]
        ours = min(runs, key=lambda run: run.seconds)
        if ours.cells is None:
            print(f"| {problem.stem} | not run | | not finished | | |", flush=True)
            continue
        theirs = run_qepcad(script_for(given.cylcad, problem), given.limit)
        seconds = max(theirs.seconds - start_up, 0)
        ratio = ""
        if theirs.cells is not None and seconds >= COUNTED_SECONDS:
            ratios.append(seconds / ours.seconds)
            ratio = f"{ratios[-1]:.0f}"
        cells = theirs.cells or "not finished"
        print(f"| {problem.stem} | {cells} | {seconds:.2f} | {ours.cells} | {ours.seconds:.4f} | {ratio} |", flush=True)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"\nOn the {len(ratios)} problems with a ratio: geometric mean {mean:.0f}, least {min(ratios):.0f}.")


if __name__ == "__main__":
    main()
