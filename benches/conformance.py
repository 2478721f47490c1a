#!/usr/bin/env python3
"""Checks cell counts against the expected.tsv files of a folder of problems.

usage: conformance.py PROBLEMS [CYLCAD]

Each row is decomposed by the report's rules, and then with the defaults, which must succeed.
"""

import csv
import sys
from pathlib import Path

from running import DEFAULT_COMMAND, count_cells

FOLDERS = ["report", "traps", "tti", "bank"]


def agrees(expected: str, found: int) -> bool:
    if expected.startswith("<="):
        return found <= int(expected[2:])
    return expected == "?" or found == int(expected)


def main() -> int:
    problems = Path(sys.argv[1])
    command = Path(sys.argv[2]) if len(sys.argv) > 2 else DEFAULT_COMMAND
    passed = failed = 0
    for folder in FOLDERS:
        with (problems / folder / "expected.tsv").open() as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        for row in rows:
            file = problems / folder / row["file"]
            rules = ["--invariance", row["invariance"], "--projection", "mccallum", "--designate", "first"]
            # Where a count is known, a fallback would hide a wrong FAIL.
            strict = [] if row["cells"] == "?" else ["--on-fail", "error"]
            found, default = count_cells(command, file, rules + strict), count_cells(command, file, [])
            good = found.cells is not None and agrees(row["cells"], found.cells) and default.cells is not None
            passed, failed = passed + good, failed + (not good)
            print(
                f"{'ok  ' if good else 'FAIL'} {folder}/{row['file']} {row['invariance']}: expected {row['cells']},",
                f"found {found.cells} in {found.seconds:.3f} s; by default {default.cells} in {default.seconds:.3f} s",
                found.error or default.error,
            )
    print(f"conformance: {passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
