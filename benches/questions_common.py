"""What the scripts about `solve` and `eliminate` share: running programs, and reading for Z3.

The readers here are separate from cylcad's, so that a fault in those cannot hide.
"""

import argparse
import csv
import re
import resource
import subprocess
import sysconfig
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from pathlib import Path
from typing import Any

import z3  # type: ignore[import-untyped]

from running import DEFAULT_COMMAND

Term = Any
RELATIONS: dict[str, Callable[[Term, Term], Term]] = {
    "=": lambda a, b: a == b,
    "<>": lambda a, b: a != b,
    "/=": lambda a, b: a != b,
    "<": lambda a, b: a < b,
    "<=": lambda a, b: a <= b,
    ">": lambda a, b: a > b,
    ">=": lambda a, b: a >= b,
}
TOKEN = re.compile(r"<==>|==>|/\\|\\/|<=|>=|<>|/=|[A-Za-z_]\w*|\d+|\S")


@dataclass
class Run:
    """The output of a program, and the processor time that it took."""

    out: str
    err: str
    status: int | None
    seconds: float
    wall_seconds: float


def run(command: list[str], timeout: float, text: str = "") -> Run:
    """Runs a program with `text` as its input; the status is None after `timeout` seconds."""

    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    before, start = used(), time.perf_counter()
    try:
        done = subprocess.run(command, input=text, capture_output=True, text=True, timeout=timeout, check=False)
    except subprocess.TimeoutExpired:
        return Run("", "", None, used() - before, timeout)
    return Run(done.stdout, done.stderr, done.returncode, used() - before, time.perf_counter() - start)


def parser(description: str | None) -> argparse.ArgumentParser:
    """The arguments that every script has."""
    arguments = argparse.ArgumentParser(description=description)
    arguments.add_argument("--cylcad", default=str(DEFAULT_COMMAND), help="the command to try")
    return arguments


def table(folder: Path) -> list[dict[str, str]]:
    """The rows of a folder's expected.tsv."""
    csv.field_size_limit(1 << 30)
    with (folder / "expected.tsv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def atoms(formula: str) -> int:
    """The number of relations in a formula in infix or QEPCAD syntax."""
    return sum(token in RELATIONS for token in TOKEN.findall(formula))


class Reader:
    """Reads infix formulae, and those of QEPCAD, as Z3 terms."""

    def __init__(self, text: str) -> None:
        self.tokens = [*TOKEN.findall(re.sub(r"#.*", "", text)), ""][::-1]

    def accept(self, *spellings: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in spellings else None

    def expect(self, *spellings: str) -> None:
        if self.accept(*spellings) is None:
            raise ValueError(f"expected {spellings}, found {self.tokens[-1]!r}")

    def joined(self, spellings: tuple[str, ...], part: Callable[[], Term], join: Callable[..., Term]) -> Term:
        parts = [part()]
        while self.accept(*spellings):
            parts.append(part())
        return parts[0] if len(parts) == 1 else join(*parts)

    def formula(self) -> Term:
        def disjunction() -> Term:
            return self.joined(("or", "\\/"), lambda: self.joined(("and", "/\\"), self.relation, z3.And), z3.Or)

        left = disjunction()
        if self.accept("implies", "==>"):
            return z3.Implies(left, disjunction())
        return left == disjunction() if self.accept("iff", "<==>") else left

    def relation(self) -> Term:
        if self.accept("not", "~"):
            return z3.Not(self.relation())
        left = self.sum()
        symbol = self.accept(*RELATIONS)
        return RELATIONS[symbol](left, self.sum()) if symbol else left

    def sum(self) -> Term:
        total = -self.product() if self.accept("-") else self.product()
        while sign := self.accept("+", "-"):
            total = total + self.product() if sign == "+" else total - self.product()
        return total

    def product(self) -> Term:
        product = self.power()
        while True:
            if self.accept("/"):
                product = product / self.power()
            elif self.accept("*") or re.fullmatch(r"\(|(?!(and|or|implies|iff)$)\w+", self.tokens[-1]):
                product = product * self.power()
            else:
                return product

    def power(self) -> Term:
        base = self.primary()
        return reduce(lambda a, b: a * b, [base] * int(self.tokens.pop())) if self.accept("^") else base

    def primary(self) -> Term:
        token = self.tokens.pop()
        if token in ("(", "["):
            inner = self.formula()
            self.expect(")", "]")
            return inner
        if token in ("exists", "forall"):
            self.expect("(")
            listed = self.accept("[")
            names = [z3.Real(self.tokens.pop())]
            while listed and self.accept(","):
                names.append(z3.Real(self.tokens.pop()))
            self.accept("]")
            self.expect(",")
            body = self.formula()
            self.expect(")")
            return (z3.Exists if token == "exists" else z3.ForAll)(names, body)
        if token.lower() in ("true", "false"):
            return z3.BoolVal(token.lower() == "true")
        return z3.RealVal(token) if token.isdigit() else z3.Real(token)


def read_infix(text: str) -> Term:
    """One formula."""
    reader = Reader(text)
    formula = reader.formula()
    reader.expect("", ";", ".")
    return formula


def read_problem(path: Path) -> Term:
    """The formula of a .cad file with one item, or of a QEPCAD script."""
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".cad":
        return read_infix(text)
    match = re.search(r"\]\s*\([^)]*\)\s*\d+\s*((?:\([EAFG]\s*\w+\)\s*)*)(\[.*?\])\s*\.", text, re.DOTALL)
    if not match:
        raise ValueError(f"{path} is no QEPCAD script")
    formula = read_infix(match[2])
    for letter, name in reversed(re.findall(r"\(([EAFG])\s*(\w+)\)", match[1])):
        x, low, high = z3.Real(name), z3.FreshReal(), z3.FreshReal()
        if letter in "EA":
            formula = (z3.Exists if letter == "E" else z3.ForAll)([x], formula)
        else:
            # F: it holds on an interval. G: it fails on none.
            inside = z3.Implies(z3.And(low < x, x < high), formula if letter == "F" else z3.Not(formula))
            interval = z3.Exists([low, high], z3.And(low < high, z3.ForAll([x], inside)))
            formula = interval if letter == "F" else z3.Not(interval)
    return formula


def decide(formula: Term, seconds: float) -> str:
    """Z3's sat, unsat or unknown. It runs as a process, because it does not always heed its timeout."""
    solver = z3.Solver()
    solver.add(formula)
    script = solver.sexpr()
    for check in ("(check-sat)", "(check-sat-using (then simplify qe-light nlqsat))"):
        answer = run([z3_command(), "-in"], seconds, script + check).out.strip()
        if answer in ("sat", "unsat"):
            return answer
    return "unknown"


def z3_command() -> str:
    """The program of the z3-solver package itself, so that no wrapper is timed with it."""
    beside = Path(sysconfig.get_path("scripts")) / "z3"
    return str(beside) if beside.exists() else "z3"


def equivalent(first: Term, second: Term, seconds: float) -> bool | None:
    """Whether Z3 finds two formulae equivalent; None if it cannot tell."""
    answers = {decide(z3.And(a, z3.Not(b)), seconds) for a, b in ((first, second), (second, first))}
    return False if "sat" in answers else None if "unknown" in answers else True
