import pytest

import cylcad

sympy = pytest.importorskip("sympy")
x, y = sympy.symbols("x y", real=True)


def test_polynomials_come_back_with_their_symbols() -> None:
    odd = sympy.Symbol("I") * sympy.Symbol("a `b\\") + sympy.IndexedBase("v")[1] + sympy.Symbol("and")
    for expression in ((x - y / 3) ** 3, odd, sympy.S(0), sympy.Integer(10) ** 5000 * x):
        assert sympy.expand(cylcad.Polynomial(expression).to_sympy() - expression) == 0
    assert cylcad.Polynomial(sympy.Poly(x**2 - 0.1, x)) == cylcad.Polynomial("x^2 - 1/10")


def test_connectives_keep_their_meaning() -> None:
    p, q, r = x > 0, sympy.Eq(y, 1), sympy.Ne(x, y)
    for formula in (p ^ q ^ r, sympy.Equivalent(p, q, r), sympy.ITE(p, q, r), (p >> q) & ~(q & r) | (x <= -1)):
        cad, back = cylcad.decompose(formula, order=[x, y]), cylcad.Formula(formula).to_sympy()
        for point in ({x: a, y: b} for a in range(-1, 3) for b in range(-1, 3)):
            assert cad.locate(point).truth[0] == bool(formula.subs(point)) == bool(back.subs(point))


def test_samples_are_exact() -> None:
    polynomials = [x**3 - 3 * x + 1, y**2 - 2]
    for cell in cylcad.decompose(polynomials, order=[x, y]):
        point = cell.to_sympy()
        assert [float(point[x]), float(point[y])] == pytest.approx([float(value) for value in cell.sample])
    assert cylcad.solve([sympy.Eq(x**2, 2), x < 0]).to_sympy() == {x: -sympy.sqrt(2)}


def test_elimination() -> None:
    answer = cylcad.eliminate(cylcad.exists(y, x**2 + y**2 < 1)).to_sympy()
    assert answer.free_symbols == {x} and answer.as_set() == sympy.Interval.open(-1, 1)


@pytest.mark.parametrize(
    "expression",
    [sympy.sin(x), sympy.pi * x, sympy.sqrt(2) * x, 1 / x, sympy.I * x, x < sympy.oo * y, x + sympy.Symbol("x")],
)
def test_what_is_no_polynomial_is_refused(expression: object) -> None:
    with pytest.raises(cylcad.InvalidError, match="not a polynomial|both called"):
        cylcad.decompose([expression])
