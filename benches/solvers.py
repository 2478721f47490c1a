"""Builds the two example solvers, and holds them against a folder of SMT-LIB files with an expected.tsv.

With --replay it times the DPLL(T) example's checks on one context and each afresh, for the problems that need ten
checks or more. The exit status is 1 after a wrong answer, or if an example answers less than four in five.
"""

import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from questions_common import parser, run, table

ROOT = Path(__file__).parents[1]


def build(source: str, library: Path, folder: str) -> str:
    program = str(Path(folder, Path(source).stem))
    Path(folder, "libcylcad.so").unlink(missing_ok=True)
    Path(folder, "libcylcad.so").symlink_to(library.resolve())
    flags = [f"-I{ROOT / 'include'}", f"-L{folder}", f"-Wl,-rpath,{folder}", "-lcylcad", "-lcadical"]
    subprocess.run(["c++", "-std=c++17", "-O1", str(ROOT / source), *flags, "-o", program], check=True)
    return program


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("folder", type=Path)
    arguments.add_argument("--timeout", type=float, default=2)
    arguments.add_argument("--every", type=int, default=1, help="take only every so many problems")
    arguments.add_argument("--replay", action="store_true")
    options, failed = arguments.parse_args(), False
    rows, library = table(options.folder)[:: options.every], Path(options.cylcad).with_name("libcylcad.so")
    with tempfile.TemporaryDirectory() as folder:
        if options.replay:
            program = build("benches/replay.cpp", library, folder)
            runs = [run([program, str(options.folder / row["file"])], 20) for row in rows]
            figures = [[float(word) for word in done.out.split()] for done in runs if done.status == 0]
            long = [(kept, fresh) for checks, kept, fresh in figures if checks >= 10]
            mean = statistics.geometric_mean(fresh / kept for kept, fresh in long)
            total = sum(fresh for _, fresh in long) / sum(kept for kept, _ in long)
            print(
                f"{len(long)} problems: a context is {mean:.1f} times as fast by geometric mean, {total:.1f} in total"
            )
            return int(any(done.status == 1 for done in runs))
        for example in ("dpllt", "search"):
            program, answered = build(f"examples/cpp/{example}.cpp", library, folder), 0
            for row in rows:
                done = run([program, str(options.folder / row["file"])], options.timeout)
                answered += done.status == 0
                if done.status not in (0, 2, None) or (done.status == 0 and done.out.split()[0] != row["answer"]):
                    failed = True
                    print(f"WRONG {example} {row['file']}: {done.out} {done.err}")
                elif done.status != 0:
                    print(f"{example} {row['file']}: no answer {done.err.strip()}")
            print(f"{example}: {answered} of {len(rows)} answered")
            failed |= answered < 0.8 * len(rows)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
