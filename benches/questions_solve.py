"""Runs `cylcad solve` and Z3 side by side on a folder of SMT-LIB files with an expected.tsv.

The `:status` lines are taken out first, and Z3 checks each rational witness. The exit status is 1
after a wrong answer, or if fewer than --least problems are answered.
"""

import json
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

from questions_common import parser, run, table, z3_command


def witness_fails(script: str, witness: list[dict[str, object]], timeout: float) -> bool:
    """Whether Z3 refutes the script with the witness, each irrational value kept to its interval."""

    def number(text: object) -> str:
        return re.sub(r"^-(.*)", r"(- \1)", re.sub(r"(\d+)/(\d+)", r"(/ \1 \2)", str(text)))

    facts = []
    for value in witness:
        name, interval = f"|{value['variable']}|", value.get("interval")
        if not re.search(rf"declare-\w+\s+\|?{re.escape(str(value['variable']))}[|\s]", script):
            continue
        if isinstance(interval, list):
            facts.append(f"(assert (< {number(interval[0])} {name} {number(interval[1])}))")
        else:
            given = str(value["boolean"]).lower() if "boolean" in value else number(value["rational"])
            facts.append(f"(assert (= {name} {given}))")
    checked = script.replace("(check-sat)", "".join(facts) + "(check-sat)")
    return run([z3_command(), "-in"], timeout, checked).out.startswith("unsat")


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("folder", type=Path)
    arguments.add_argument("--timeout", type=float, default=10)
    arguments.add_argument("--least", type=int, default=0, help="how many problems must be answered")
    options = arguments.parse_args()
    times: dict[str, list[tuple[float | None, float | None]]] = defaultdict(list)
    wrong = 0
    for row in table(options.folder):
        script = re.sub(r"\(set-info\s+:status\s+\w+\)", "", (options.folder / row["file"]).read_text("utf-8"))
        command = [options.cylcad, "solve", "-", "--format", "json", "--threads", "1"]
        ours = run([*command, "--timeout", str(options.timeout)], options.timeout + 5, script)
        theirs = run([z3_command(), "-in"], options.timeout, script)
        solution: dict[str, Any] = json.loads(ours.out) if ours.status == 0 else {"answer": "unknown"}
        answered = solution["answer"] != "unknown"
        if ours.status not in (0, 2, 4) or (answered and solution["answer"] != row["answer"]):
            wrong += 1
            print(f"WRONG {row['file']}: {ours.out.strip()} {ours.err.strip()}")
        elif solution["answer"] == "sat" and witness_fails(script, solution["witness"], options.timeout):
            wrong += 1
            print(f"WRONG WITNESS {row['file']}: {ours.out.strip()}")
        elif not answered or ours.seconds > 0.2:
            print(f"{row['file']}: {solution['answer']} in {ours.seconds:.2f} s {ours.err.strip()}")
        decided = theirs.out.startswith(("sat", "unsat"))
        pair = (ours.seconds if answered else None, theirs.seconds if decided else None)
        times[Path(row["file"]).parent.name].append(pair)
    print("family\tproblems\tcylcad answers\tZ3 answers\tcylcad slowest s\tcylcad s\tZ3 s (where both answer)")
    for family, pairs in times.items():
        own = [a for a, _ in pairs if a is not None]
        both = [(a, b) for a, b in pairs if a is not None and b is not None]
        counts = f"{len(pairs)}\t{len(own)}\t{sum(b is not None for _, b in pairs)}"
        totals = f"{sum(a for a, _ in both):.2f}\t{sum(b for _, b in both):.2f}"
        print(f"{family}\t{counts}\t{max(own, default=0):.3f}\t{totals}")
    count = sum(a is not None for pairs in times.values() for a, _ in pairs)
    print(f"{count} of {sum(map(len, times.values()))} answered, {wrong} wrong")
    return int(wrong > 0 or count < options.least)


if __name__ == "__main__":
    sys.exit(main())
