"""How near `--order auto` comes to the best order, and whether it pays with four to six variables.

The first figure is for a table of problems in three variables. Its odd rows were used for tuning, and its even
rows were not. The second is for seeded random problems, beside Brown's order.
"""

import csv
import itertools
import random
import re
import statistics
from pathlib import Path

from questions_common import parser, run


def decompose(command: str, problem: str, order: str, timeout: float) -> tuple[int | None, float]:
    """The number of cells, unless the time ran out, and the processor seconds."""
    flags = ["--order", order, "--threads", "1", "--timeout", str(timeout)]
    done = run([command, "decompose", "-", *flags], timeout + 5, problem)
    found = re.search(r"(?m)^cells: (\d+)$", done.out)
    return int(found[1]) if found else None, done.seconds


def sparse_problem(generator: random.Random) -> str:
    names = "abcdef"[: generator.randint(4, 6)]

    def term() -> str:
        return f"({generator.randint(-9, 9) or 1})*" + "*".join(generator.choices(names, k=generator.randint(1, 3)))

    return ";".join("+".join([term(), term(), term(), str(generator.randint(0, 5))]) for _ in range(3))


def main() -> None:
    arguments = parser(__doc__)
    arguments.add_argument("table", type=Path)
    arguments.add_argument("--base", help="another build, to measure beside")
    arguments.add_argument("--random", type=int, default=30, help="how many random problems")
    options = arguments.parse_args()
    commands = [options.cylcad, *filter(None, [options.base])]
    with options.table.open(encoding="utf-8") as file:
        problems = [row["polynomials"] for row in csv.DictReader(file, delimiter="\t")]
    rows = []
    for problem in problems:
        orders = ["<".join(order) for order in itertools.permutations(sorted(set(re.findall(r"x\d+", problem))))]
        counts = [decompose(options.cylcad, problem, order, 2)[0] for order in orders]
        best = min(count for count in counts if count)
        found = [decompose(command, problem, "auto", 60) for command in commands]
        rows.append([((count or 0) / best, seconds) for count, seconds in found])
    for place, command in enumerate(commands):
        for name, half in (("tuning half", rows[::2]), ("other half", rows[1::2])):
            ratios, seconds = [row[place][0] for row in half], sum(row[place][1] for row in half)
            print(
                f"{command}\t{name}\t{statistics.geometric_mean(ratios):.3f}\tworst {max(ratios):.2f}\t{seconds:.2f} s"
            )
    generator = random.Random(16)
    larger = [sparse_problem(generator) for _ in range(options.random)]
    for order in ("auto", "brown"):
        runs = [decompose(options.cylcad, problem, order, 3) for problem in larger]
        late = sum(count is None for count, _ in runs)
        print(f"{order}\t{sum(seconds for _, seconds in runs):.2f} s in all, {late} stopped at 3 s")


if __name__ == "__main__":
    main()
