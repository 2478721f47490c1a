import copy
import pickle
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

import pytest

import cylcad
from cylcad import Formula, Polynomial, Problem, _abi, errors

pytestmark = pytest.mark.usefixtures("no_handle_is_left")


def test_arithmetic() -> None:
    x, y = cylcad.variables("x, y")
    assert (x + y) * (x - y) / 2 == Polynomial("x^2/2 - y^2/2")
    assert 1 - 2 * -x + Fraction(1, 3) * y**2 == Polynomial("1 + 2*x + y^2/3")
    assert 0.1 * x == x * Decimal("0.1") == x / 10
    assert x - x == 0 and not x - x and x != y
    assert len({x + y, y + x, x - x + 3, 3}) == 2


def test_terms() -> None:
    terms = {(2, 0): Fraction(-3, 4), (0, 1): 10**5000}
    polynomial = Polynomial.from_terms(["a b", "x[1]"], terms)
    assert polynomial.variables == ("a b", "x[1]") and polynomial.terms() == terms
    assert Polynomial(str(polynomial)) == polynomial


def test_formulae() -> None:
    x, y = cylcad.variables("x y")
    formula = cylcad.exists(y, (x < y) & ~y.eq(2) | (x >= 1))
    assert formula == Formula("exists(y, x < y and not y = 2 or x >= 1)")
    assert (formula.kind, formula.bound, formula.operands[0].kind) == ("exists", ("y",), "or")
    assert cylcad.all_of([x > 0, "y > 0"]) == (x > 0) & "y > 0"
    assert cylcad.all_of([]) and not cylcad.any_of([])
    assert (x**2 <= y).polynomial == x**2 - y


def test_copies() -> None:
    for value in (Polynomial("x^2 - 1/3"), Formula("x > 0 or y = 1"), Problem(["x", "y < 1"], order="y, x"), Problem()):
        assert str(pickle.loads(pickle.dumps(value))) == str(copy.deepcopy(value)) == str(value)


@pytest.mark.parametrize(
    ("action", "error", "words"),
    [
        (lambda x: Polynomial("x +\n* 2"), cylcad.ParseError, "2:1"),
        (lambda x: Polynomial("x\0+1"), cylcad.InvalidError, "U.0000"),
        (lambda x: Polynomial(float("nan")), ValueError, "not a rational"),
        (lambda x: Polynomial(1j), TypeError, "complex"),
        (lambda x: Polynomial(x / x), cylcad.InvalidError, "not a polynomial"),
        (lambda x: x ** (2**64 + 2), cylcad.RangeError, "64 bits"),
        (lambda x: x**x, cylcad.InvalidError, "exponent"),
        (lambda x: 0 < x < 1, TypeError, "no truth value"),
        (lambda x: cylcad.solve([x == 1]), TypeError, "p.eq"),
        (lambda x: (x == 1) & (x > 0), TypeError, "p.eq"),
        (lambda x: Polynomial.from_terms("x y", {(1,): 1}), ValueError, "2 exponents"),
        (lambda x: cylcad.decompose("examples/phi2.cad"), ValueError, "pathlib.Path"),
        (lambda x: Problem.read("no such file"), OSError, "no such file"),
        (lambda x: cylcad.decompose(x, colour="red"), cylcad.InvalidError, "no option `colour`"),
        (lambda x: cylcad.decompose(x, order=["y", "z"]), cylcad.InvalidError, "`x`"),
    ],
)
def test_bad_input(action: Callable[[Polynomial], object], error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=words):
        action(Polynomial("x"))


def test_each_status_has_its_exception() -> None:
    statuses = {name: value for name, value in vars(_abi).items() if name.startswith("ERROR_")}
    kinds = {name: type(errors.from_status(status, "")) for name, status in statuses.items()}
    assert len(set(kinds.values()) - {cylcad.Error}) == len(statuses)
    assert kinds["ERROR_TIMEOUT"] is cylcad.TimeLimitError and kinds["ERROR_BAD_FILE"] is cylcad.BadFileError
    assert errors.from_status(99, "later").status == 99
