from fractions import Fraction
from pathlib import Path

import pytest
from samples import ENDLESS

import cylcad

pytestmark = pytest.mark.usefixtures("no_handle_is_left")

SCRIPT = """(declare-const x Real) (declare-const p Bool)
(assert (and p (= (* 2 x) 1))) (check-sat)
"""


def test_solve() -> None:
    x, y = cylcad.variables("x y")
    solution = cylcad.solve([(x**2).eq(2), x > 0, (3 * y).eq(1)])
    assert solution and solution.witness["y"] == Fraction(1, 3) and solution.decimal(5)["x"] == "1.4142"
    assert not cylcad.solve(x**2 < 0) and not cylcad.solve(x > 1, assuming=x < 0)
    assert cylcad.solve(cylcad.forall(x, cylcad.exists(y, y > x))).answer == "sat"


def test_unknown_is_neither_true_nor_false() -> None:
    equations = [polynomial.eq() for polynomial in cylcad.Problem(ENDLESS).items]
    solution = cylcad.solve(equations, timeout=1e-6)
    assert solution.answer == "unknown" and solution.reason and not solution.witness
    with pytest.raises(cylcad.LimitError):
        bool(solution)


def test_eliminate() -> None:
    answer = cylcad.eliminate("exists(x, x^2 + b*x + c = 0)")
    assert not cylcad.solve(answer ^ "b^2 >= 4*c")
    assert cylcad.eliminate("exists(x, a*x = 1)", assuming="a > 0").kind == "true"
    assert "RootOf" in cylcad.Question("exists(y, x^2 + y^2 < 2)").cylindrical("maple")
    assert "(* b b)" in answer.text("smtlib")


def test_scripts(tmp_path: Path) -> None:
    (tmp_path / "a.smt2").write_text(SCRIPT)
    for source in (SCRIPT, tmp_path / "a.smt2"):
        witness = cylcad.solve(source).witness
        assert witness == {"x": Fraction(1, 2), "p": True} and witness["p"] is True
    two = SCRIPT + "(assert (< x 0)) (check-sat)"
    assert [question.solve().answer for question in cylcad.Script(two).questions] == ["sat", "unsat"]
    with pytest.raises(cylcad.InvalidError, match="2 questions"):
        cylcad.solve(two)


def test_the_quantifiers_of_a_file_are_kept(tmp_path: Path) -> None:
    (tmp_path / "a.smt2").write_text("(assert (forall ((x Real)) (> x 0))) (check-sat)")
    assert not cylcad.solve(tmp_path / "a.smt2")
