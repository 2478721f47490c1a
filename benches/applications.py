"""Runs `cylcad eliminate` on each folder of PROBLEMS/applications, with a limit on processor time, on one thread.

Z3 proves each answer equal to the known one, or else they are compared at points. The exit status is 1 after a
wrong answer, or if fewer than --least problems are answered.
"""

import sys
from collections import Counter
from pathlib import Path

from questions_common import Run, atoms, parser, read_infix, read_problem, run, table
from questions_eliminate import compare_with_input, free_variables


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("folder", type=Path)
    arguments.add_argument("--timeout", type=int, default=5, help="processor seconds")
    arguments.add_argument("--base", help="another build, whose answers and atoms are counted beside")
    arguments.add_argument("--every", type=int, default=1, help="take only every so many problems")
    arguments.add_argument("--least", type=int, default=0)
    arguments.add_argument("--two-threads", action="store_true", help="also time those over a second on two threads")
    options = arguments.parse_args()

    def eliminate(command: str, path: Path, threads: int = 1) -> Run:
        limited = ["prlimit", f"--cpu={threads * options.timeout}", "--core=0", command]
        return run([*limited, "eliminate", str(path), "--threads", str(threads)], 20 * options.timeout)

    counts: Counter[str] = Counter()
    listed = [(folder, row) for folder in sorted(options.folder.iterdir()) for row in table(folder)]
    for folder, row in listed[:: options.every]:
        path = folder / row["file"]
        ours, base = eliminate(options.cylcad, path), options.base and eliminate(options.base, path)
        counts.update({"problems": 1, "answered": ours.status == 0, "base answered": bool(base and base.status == 0)})
        if ours.status != 0:
            # The system kills the process at the limit.
            counts["WRONG"] += ours.status not in (-9, None)
            print(f"{path.name}: no answer {ours.err}", flush=True)
            continue
        verdict = (
            "not known"
            if row["answer"] == "?"
            else compare_with_input(read_infix(row["answer"]), read_infix(ours.out), 5)
        )
        if verdict == "WRONG" and not free_variables(read_infix(row["answer"])) <= free_variables(read_problem(path)):
            verdict = "the known answer has a variable that is not free in the problem"
            print(f"{path.name}: {verdict}")
        counts[verdict] += 1
        if verdict == "WRONG":
            print(f"WRONG {path.name}: {ours.out}")
        if base and base.status == 0:
            counts.update({"atoms": atoms(ours.out), "base atoms": atoms(base.out)})
        if options.two_threads and ours.seconds > 1:
            one, two = eliminate(options.cylcad, path), eliminate(options.cylcad, path, 2)
            counts["WRONG"] += two.out != ours.out
            print(f"{path.name}: two threads gain {one.wall_seconds / two.wall_seconds:.2f}", flush=True)
    print(", ".join(f"{name}: {count}" for name, count in counts.items()))
    return int(counts["WRONG"] > 0 or counts["answered"] < options.least)


if __name__ == "__main__":
    sys.exit(main())
