from fractions import Fraction
from pathlib import Path

import pytest
from pysmt import shortcuts as smt
from pysmt.logics import QF_NRA
from pysmt.typing import REAL

import cylcad
from cylcad import _abi

HARD = "x^8+y^8+z^8+w^8+v^8 - 3*x^3*y*z^2*v + 5*y^2*w^3*x - 7*z*w*y^3*v^2 + x - y*w + 100000 < 0"


def test_a_context():
    context = cylcad.Context()
    assert [context.add(own) for own in ("x^2 + y^2 < 1", "z > 0")] == [0, 1]
    context.push()
    context.add("x > 0")
    assert not context.check("z < 5", "x*y > 1")
    assert context.core(minimal=True) == ([0], [1])
    assert context.check(HARD.replace("x", "a").replace("y", "b"), timeout=0.2).answer == "unknown"
    context.pop()
    assert (len(context), context.depth) == (2, 0) and context.check("2*x^2 = 1", "x < 0")
    assert context.value("x^2 + 1") == Fraction(3, 2) and context.value("sqrt(x)") is None and context.truth("z > 0")
    with pytest.raises(cylcad.InvalidError, match="no core"):
        context.core()


def test_the_parts_of_a_search():
    at = cylcad.Assignment()
    at.push("x", cylcad.Algebraic("sqrt(2)"))
    assert (at.sign("x^2 - 2"), at.truth("x > 1"), at.roots("y^2 - x^4", "y")) == (0, True, [-2, 2])
    inside, above = at.feasible("x^2 + y^2 <= 3", "y"), at.feasible("y > x", "y")
    assert inside.intervals == [(-1, 1, True, True)] and 1 in inside and not inside & above
    assert (~inside & above).pick() == 2
    needed, cell = at.explain(["y < 9", "x^2 + y^2 <= 3", "y > x"], "y")
    assert needed == [1, 2] and all(map(at.truth, cell)) and not at.truth(~cell[0])
    assert not cylcad.solve([*map(str, cell), "x^2 + y^2 <= 3", "y > x"])
    at.pop()
    assert len(at) == 0


def test_default_limits_reach_calls_without_options():
    cylcad.set_default_limits(timeout=0.2)
    try:
        assert cylcad.solve(HARD).answer == "unknown"
        with pytest.raises(cylcad.TimeLimitError):
            cylcad.Algebraic("+".join(f"{prime}^(1/7)" for prime in (2, 3, 5, 7, 11)))
    finally:
        cylcad.set_default_limits()


def test_pysmt_drives_the_dialogue():
    command = str(Path(_abi.library.path).with_name("cylcad"))
    smt.get_env().factory.add_generic_solver("cylcad", [command, "smt"], [QF_NRA])
    x, y = smt.Symbol("x", REAL), smt.Symbol("y", REAL)
    with smt.Solver(name="cylcad", logic=QF_NRA) as solver:
        solver.add_assertion(smt.LT(x * x + y * y, smt.Real(1)))
        solver.push()
        solver.add_assertion(smt.GT(x * y, smt.Real(1)))
        assert not solver.solve()
        solver.pop()
        solver.add_assertion(smt.LT(x * y, smt.Real((-1, 3))))
        assert solver.solve()
        a, b = (Fraction(str(solver.get_model()[own].constant_value())) for own in (x, y))
        assert a * a + b * b < 1 and a * b < Fraction(-1, 3)
