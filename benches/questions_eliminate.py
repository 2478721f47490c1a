"""Checks `cylcad eliminate` with Z3 on a folder with an expected.tsv, and times it beside QEPCAD B.

An answer must be equivalent to the known one. Where none is known, Z3 compares it with the input:
as a whole if it can, and else at seeded rational points. With --scripts, each QEPCAD script in that
folder must be answered likewise, or be refused for a named feature. The exit status is 1 after a
wrong or missing answer, with more than 1.25 times QEPCAD's atoms, or below --least.
"""

import random
import re
import shutil
import sys
from pathlib import Path

import z3  # type: ignore[import-untyped]

from questions_common import Run, Term, atoms, decide, equivalent, parser, read_infix, read_problem, run, table


def free_variables(term: Term) -> set[str]:
    if z3.is_const(term) and term.decl().kind() == z3.Z3_OP_UNINTERPRETED:
        return {str(term)}
    return {name for child in term.children() for name in free_variables(child)}


def compare_with_input(problem: Term, answer: Term, seconds: float) -> str:
    """What Z3 makes of an answer: proved, WRONG, or at how many points it agrees."""
    verdict = equivalent(problem, answer, seconds)
    if verdict is not None:
        return "proved" if verdict else "WRONG"
    names, generator = sorted(free_variables(problem)), random.Random(1)
    points: dict[bool, list[list[tuple[Term, Term]]]] = {False: [], True: []}
    for _ in range(3000):
        scale, low = generator.choice([1, 2, 4, 16]), generator.choice([-12, 0])
        point = [(z3.Real(name), z3.Q(generator.randint(low, 12), scale)) for name in names]
        points[z3.is_true(z3.simplify(z3.substitute(answer, *point)))].append(point)
    agreed = 0
    for value, some in points.items():
        for point in some[: 20 if names else 1]:
            found = decide(z3.substitute(problem, *point), 1)
            if found == ("unsat" if value else "sat"):
                return "WRONG"
            agreed += found != "unknown"
    return f"agrees at {agreed} points"


def qepcad(path: Path, timeout: float) -> str:
    """QEPCAD's time and atoms."""
    if path.suffix == ".cad" or not shutil.which("qepcad"):
        return "-\t-"
    done = run(["qepcad", "+N20000000", "-noecho"], timeout, path.read_text("utf-8"))
    match = re.search(r"An equivalent quantifier-free formula:(.*?)=====", done.out, re.DOTALL)
    return f"{done.seconds:.3f}\t{atoms(match[1])}" if match else "no answer\t-"


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("folder", type=Path)
    arguments.add_argument("--scripts", type=Path, help="a folder of QEPCAD scripts, named *.txt")
    arguments.add_argument("--timeout", type=float, default=60)
    arguments.add_argument("--qepcad-timeout", type=float, default=15, help="0 leaves QEPCAD out")
    arguments.add_argument("--z3-timeout", type=float, default=5)
    arguments.add_argument("--least", type=int, default=0, help="how many rows marked ? must be answered")
    options = arguments.parse_args()

    def eliminate(path: Path) -> Run:
        command = [options.cylcad, "eliminate", str(path), "--threads", "1", "--timeout", str(options.timeout)]
        return run(command, options.timeout + 5)

    failures = opened = our_atoms = their_atoms = 0
    print("problem\tcheck\tcylcad s\tatoms\tQEPCAD s\tatoms")
    for row in table(options.folder):
        path, known = options.folder / row["file"], row["answer"] != "?"
        ours = eliminate(path)
        if ours.status != 0:
            verdict = "no answer" if ours.status == 4 and not known else f"WRONG: {ours.err.strip()}"
        elif known:
            same = equivalent(read_infix(ours.out), read_infix(row["answer"]), 12 * options.z3_timeout)
            verdict = {True: "proved", False: "WRONG", None: "WRONG: Z3 cannot tell"}[same]
        else:
            verdict = compare_with_input(read_problem(path), read_infix(ours.out), options.z3_timeout)
            opened += 1
        if row["source"] == "QEPCAD":
            our_atoms, their_atoms = our_atoms + atoms(ours.out), their_atoms + atoms(row["answer"])
        failures += verdict.startswith("WRONG")
        theirs = qepcad(path, options.qepcad_timeout) if options.qepcad_timeout else "-\t-"
        print(f"{path.name}\t{verdict}\t{ours.seconds:.3f}\t{atoms(ours.out)}\t{theirs}", flush=True)
    for path in sorted(options.scripts.glob("*.txt")) if options.scripts else []:
        ours = eliminate(path)
        if ours.status == 0:
            verdict = compare_with_input(read_problem(path), read_infix(ours.out), options.z3_timeout)
        else:
            verdict = f"WRONG: {ours.err.strip()}"
        failures += verdict.startswith("WRONG")
        print(f"{path.name}\t{verdict}\t{ours.seconds:.3f}\t{atoms(ours.out)}", flush=True)
    print(f"{failures} wrong; {opened} open rows answered; {our_atoms} atoms where QEPCAD has {their_atoms}")
    return int(failures > 0 or opened < options.least or our_atoms > 1.25 * their_atoms)


if __name__ == "__main__":
    sys.exit(main())
