"""Times this build beside another, in turns on one thread: on folders of problems, and at handing cells over.

A folder's problems must give the same numbers of cells in both builds, or the exit status is 1. --cells names one
large problem, whose cells are then read in bulk, one by one, and as JSON. --resultants compares with python-flint.
"""

import os
import random
import statistics
import sys
import timeit
from functools import partial
from importlib import import_module
from itertools import product
from pathlib import Path

from questions_common import Run, parser, run

# Reads exact samples and bounds through the C functions that both builds have, and prints the seconds.
READER = """
import ctypes, sys, time
c = ctypes.CDLL(sys.argv[1])
def call(name, *given):
    function = getattr(c, "cylcad_" + name)
    function.restype = ctypes.c_int64
    return function(*(own if isinstance(own, bytes) else ctypes.c_int64(own) for own in given))
cad = call("problem_decompose", call("problem_read", sys.argv[2].encode(), 0), 0)
level = call("decomposition_variable_count", cad)
first, spent = call("decomposition_cell_count", cad, level) // 3, 0.0
for number in range(first, first + 20000):
    cell = call("decomposition_cell", cad, level, number)
    for function in (c.cylcad_cell_sample, c.cylcad_cell_bound_poly):
        for variable in range(level):
            given = ctypes.c_int64(cell), ctypes.c_int64(variable), 0
            start = time.perf_counter()
            function(*given)
            spent += time.perf_counter() - start
print(spent)
"""


def decompose(command: str, path: Path, timeout: float, *flags: str) -> Run:
    return run([command, "decompose", str(path), "--threads", "1", "--timeout", str(timeout), *flags], timeout + 9)


def folder(ours: str, base: str, where: Path, timeout: float) -> bool:
    ratios, same = [], True
    for path in sorted(where.glob("*.cad")):
        runs = [[decompose(command, path, timeout) for command in (ours, base)]]
        repeats = 8 if runs[0][1].seconds < 0.5 else 2 if runs[0][1].seconds < 4 else 0
        runs += [[decompose(own, path, timeout) for own in (ours, base)] for _ in range(repeats)]
        if all(done.status == 0 for done in runs[0]):
            new, old = (min(pair[which].seconds for pair in runs) for which in (0, 1))
            same &= runs[0][0].out.splitlines()[-2:] == runs[0][1].out.splitlines()[-2:]
            ratios.append(old / new)
            if old > 0.2:
                two = min(decompose(ours, path, timeout, "--threads", "2").wall_seconds for _ in runs)
                print(
                    f"{path.stem}\t{old:.2f} s\t{new:.2f} s\t{old / new:.1f}\ttwo threads {new / two:.2f}", flush=True
                )
    print(
        f"{where.name}: {statistics.geometric_mean(ratios):.2f} on {len(ratios)} problems, at least {min(ratios):.2f}"
    )
    return same


def cells(ours: str, base: str, path: Path) -> None:
    cylcad = import_module("cylcad")
    cylcad.set_default_limits(threads=1)
    whole, cad = timeit.timeit(lambda: cylcad.decompose(path), number=1), cylcad.decompose(path)
    columns = [cad.indices, cad.dimensions, cad.truths, cad.signs, cad.approximate_samples]
    print(f"all columns over the decomposition: {sum(timeit.timeit(own, number=1) for own in columns) / whole:.1f}")
    libraries = [str(Path(command).with_name("libcylcad.so")) for command in (ours, base)]
    new, old = (float(run([sys.executable, "-c", READER, library, str(path)], 600).out) for library in libraries)
    print(f"exact samples and bounds in order: {old / new:.1f} times as fast")
    new, old = (decompose(own, path, 300, "--format", "json", "-o", os.devnull).seconds for own in (ours, base))
    print(f"JSON: {old:.1f} s and {new:.1f} s, {old / new:.1f} times as fast")


def resultants() -> None:
    cylcad, flint, generator = import_module("cylcad"), import_module("flint"), random.Random(16)
    for count, degree, bits in [
        (1, 200, 30),
        (2, 6, 8),
        (2, 20, 8),
        (2, 10, 500),
        (3, 3, 8),
        (3, 6, 8),
        (4, 2, 8),
        (4, 4, 8),
    ]:
        names = tuple("xyzw"[:count])
        monomials = [powers for powers in product(range(degree + 1), repeat=count) if sum(powers) <= degree]
        pair = [{powers: generator.randint(-(2**bits), 2**bits) for powers in monomials} for _ in range(2)]
        f, g = (cylcad.Polynomial.from_terms(names, terms) for terms in pair)
        a, b = (flint.fmpz_mpoly_ctx.get(names, "lex").from_dict(terms) for terms in pair)
        works = partial(f.resultant, g, names[-1], threads=1), partial(a.resultant, b, names[-1])
        new, old = (min(timeit.repeat(work, number=1, repeat=3)) for work in works)
        print(f"{count} variables, degree {degree}, {bits} bits: {1000 * new:.2f} ms, {old / new:.1f} times as fast")


def main() -> int:
    arguments = parser(__doc__)
    arguments.add_argument("base", help="the other build's command, with its library beside it")
    arguments.add_argument("folders", type=Path, nargs="*")
    arguments.add_argument("--timeout", type=float, default=60)
    arguments.add_argument("--cells", type=Path)
    arguments.add_argument("--resultants", action="store_true")
    options = arguments.parse_args()
    same = [folder(options.cylcad, options.base, where, options.timeout) for where in options.folders]
    if options.cells:
        cells(options.cylcad, options.base, options.cells)
    if options.resultants:
        resultants()
    return int(not all(same))


if __name__ == "__main__":
    sys.exit(main())
