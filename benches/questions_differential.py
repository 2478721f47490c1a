"""Compares `cylcad solve` and `cylcad eliminate` with Z3 on seeded random formulae.

The polynomials are small and share factors and coefficients, so that degenerate cells are common.
The exit status is 1 after any disagreement or error.
"""

import random
import sys
from collections import Counter

import z3  # type: ignore[import-untyped]
from z3.z3num import isolate_roots  # type: ignore[import-untyped]

from questions_common import Reader, Term, decide, equivalent, parser, read_infix, run


class Generator:
    """Writes random SMT-LIB terms."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.names = ["x", "y", "z", "w"][: self.random.choice([2, 3, 3, 3, 4])]
        self.earlier: list[str] = []
        self.relations = self.random.choice([["<", "<=", "=", "distinct", ">", ">="], ["=", "=", "<", ">"]])

    def number(self) -> str:
        value = self.random.choice([1, 1, 1, 2, 3])
        return f"(- {value})" if self.random.random() < 0.5 else str(value)

    def polynomial(self) -> str:
        pick = self.random.choice
        if self.earlier and self.random.random() < 0.25:
            return f"(+ (* {pick(self.earlier)} {pick(self.names)}) {pick([*self.earlier, *self.names, '0'])})"
        degrees = [pick([0, 1, 1, 2, 2, 2, 3]) for _ in range(pick([2, 2, 3, 3]))]
        terms = [f"(* 1 {self.number()} {' '.join(self.random.choices(self.names, k=k))})" for k in degrees]
        self.earlier.append(f"(+ {' '.join(terms)})")
        return self.earlier[-1]

    def formula(self, size: int, quantifiers: float) -> str:
        if self.random.random() < quantifiers:
            word, name = self.random.choice(["exists", "forall"]), self.random.choice(self.names)
            return f"({word} (({name} Real)) {self.formula(size, quantifiers * 0.7)})"
        if size == 1:
            return f"({self.random.choice(self.relations)} {self.polynomial()} 0)"
        connective = self.random.choice(["and"] * (4 if quantifiers else 16) + ["or", "or", "=>", "="])
        left = self.random.randint(1, size - 1)
        parts = (self.formula(count, quantifiers * 0.3) for count in (left, size - left))
        return f"({connective} {' '.join(parts)})"

    def clauses(self, booleans: list[str]) -> str:
        """Clauses over Boolean variables, atoms and a few quantifiers, about as often satisfiable as not."""
        atoms = [self.formula(1, 0.1) for _ in range(self.random.randint(6, 16))]
        count = round(len(booleans + atoms) * self.random.uniform(3.4, 4.2))
        clauses = [self.random.sample(booleans + atoms, 3) for _ in range(count)]
        signed = [[self.random.choice([leaf, f"(not {leaf})"]) for leaf in clause] for clause in clauses]
        return "(and " + " ".join(f"(or {' '.join(clause)})" for clause in signed) + ")"


class RootReader(Reader):
    """Reads a formula with indexed roots, as it is at one point."""

    def __init__(self, text: str, point: dict[str, Term]) -> None:
        super().__init__(text)
        self.point = point

    def primary(self) -> Term:
        if not self.accept("root"):
            return self.point[self.tokens.pop()] if self.tokens[-1] in self.point else super().primary()
        self.expect("(")
        name, point = self.tokens[-self.tokens[::-1].index(",") - 2], self.point
        self.point = {**point, name: z3.RealVar(0)}
        polynomial, self.point = z3.simplify(self.sum(), som=True), point
        index = int([self.tokens.pop() for _ in range(5)][3])
        roots = [] if z3.is_rational_value(polynomial) else isolate_roots(polynomial)
        # A root is missing only outside the cell below, where its value does not matter.
        return z3.AlgebraicNumRef(roots[index - 1].ast) if index <= len(roots) else z3.RealVal(0)


def forms_agree(cylindrical: str, plain: str, generator: Generator) -> bool:
    """Whether two answers have the same truth at some small points, many of which are on sections."""
    for _ in range(12):
        point = {name: z3.Q(generator.random.randint(-3, 3), generator.random.choice([1, 2])) for name in "xyzw"}
        if not z3.is_true(z3.simplify(RootReader(cylindrical, point).formula() == RootReader(plain, point).formula())):
            return False
    return True


def compare(cylcad: str, seed: int, timeout: float) -> str:
    """The outcome of one case: it starts with DISAGREE if something is wrong."""
    generator, kind = Generator(seed), ["plain", "sentence", "eliminate", "clauses"][seed % 4]
    declarations = "".join(f"(declare-const {name} Real)" for name in generator.names)
    if kind == "clauses":
        booleans = [f"p{number}" for number in range(generator.random.randint(15, 50))]
        declarations += "".join(f"(declare-const {name} Bool)" for name in booleans)
        term = generator.clauses(booleans)
    elif kind == "plain":
        term = generator.formula(generator.random.randint(4, 8), 0)
    else:
        term = generator.formula(generator.random.randint(2, 4), 0.95)
    if kind == "sentence":
        term = f"(forall (({generator.names[0]} Real)) {term})"
    script = f"{declarations}(assert {term})"
    command = [cylcad, "eliminate" if kind == "eliminate" else "solve", "-", "--timeout", str(timeout)]
    ours = run(command, timeout + 5, script)
    if ours.status == 4:
        print(f"seed {seed}: cylcad reached its limit: {script}", flush=True)
        return f"{kind}: cylcad reached its limit"
    formula = z3.And(z3.parse_smt2_string(script))
    if ours.status != 0:
        agrees: bool | None = False
    elif kind == "eliminate":
        agrees = equivalent(formula, read_infix(ours.out), timeout)
        other = run([*command, "--cylindrical"], timeout + 5, script)
        if other.status != 4 and (other.status != 0 or not forms_agree(other.out, ours.out, generator)):
            agrees, ours.err = False, f"but the cylindrical form is {other.out} {other.err}"
    else:
        theirs = decide(formula, timeout)
        agrees = None if theirs == "unknown" else theirs == ours.out.split()[0]
        kind += f" {ours.out.split()[0]}"
    if agrees is False:
        print(f"seed {seed}: {script}\n  cylcad: {ours.out.strip()} {ours.err.strip()}", flush=True)
        return "DISAGREE"
    return f"{kind}: {'agree' if agrees else 'Z3 cannot tell'}"


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("--seed", type=int, default=0, help="the first seed")
    arguments.add_argument("--count", type=int, default=600)
    arguments.add_argument("--timeout", type=float, default=1)
    options = arguments.parse_args()
    seeds = range(options.seed, options.seed + options.count)
    outcomes = Counter(compare(options.cylcad, seed, options.timeout) for seed in seeds)
    for outcome, count in sorted(outcomes.items()):
        print(f"{count}\t{outcome}")
    return int("DISAGREE" in outcomes or not any(outcome.endswith(": agree") for outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main())
