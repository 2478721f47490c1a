import math
import random
from fractions import Fraction

import pytest
import sympy

import cylcad
from cylcad import Algebraic, Polynomial, Term

x, y = cylcad.variables("x y")
ROOT = Algebraic("x^2 - 2", root=2)


def test_equality_and_hash_go_by_value():
    cad = cylcad.decompose("order x < y; x^2 + y^2 = 4 and x*y < 1;")
    same = [cad.find([8, 4]).minimal()[1], cad.find([10, 4]).minimal()[0], cad.find([8, 4]).sample[1]]
    same.append(Algebraic("(sqrt(6) + sqrt(2))/2"))
    assert len(set(same)) == 1 and all(number == same[0] for number in same)
    assert Algebraic("3/4") == Fraction(3, 4) and hash(Algebraic("3/4")) == hash(Fraction(3, 4))
    assert math.sqrt(2) != ROOT


def test_arithmetic_is_exact():
    assert ROOT * ROOT == 2 and isinstance(ROOT * ROOT, Fraction)
    assert (1 + ROOT) * (ROOT - 1) == 1 and 1 / ROOT == ROOT / 2 and ROOT ** Fraction(2, 3) == Algebraic("2^(1/3)")
    assert (math.floor(-ROOT), math.ceil(ROOT), round(ROOT, 2), ROOT.sign) == (-2, 2, Fraction(141, 100), 1)
    assert Algebraic("x^2 - 2", (1, 2)) == ROOT < Fraction(3, 2)
    assert cylcad.rational_between(ROOT, Algebraic("sqrt(3)")) == Fraction(3, 2)
    lower, upper = ROOT.bounds(100)
    assert lower**2 < 2 < upper**2 and upper - lower <= Fraction(1, 2**100)
    assert (ROOT + Algebraic("sqrt(3)")).minimal_polynomial() == x**4 - 10 * x**2 + 1
    assert (ROOT + 10**40 - ROOT) == 10**40
    with pytest.raises(cylcad.InvalidError):
        ROOT / 0


def test_each_sample_lies_in_its_cell():
    cad = cylcad.decompose("order x < y; x^2 + y^2 - 3; x*y - 1;")
    assert all(cad.locate(cell.sample) == cell for cell in cad)


def test_terms_from_constructors():
    def solved(formula):
        return str(cylcad.solved_form(formula))

    assert solved(1 / x <= 0) == "x < 0" and solved(~(1 / x > 0)) == "x <= 0"
    assert solved((x**2 - 1) / (x - 1) >= 2) == "x > 1"
    assert solved(abs(x - 2) <= 1) == "1 <= x <= 3"
    assert solved(cylcad.sqrt(x) < 2) == "0 <= x < 4" == solved(x ** Fraction(1, 2) < 2)
    assert solved(cylcad.surd(x, 3) < -2) == "x < -8"
    assert solved(cylcad.max_of(x, -x, 1) < cylcad.min_of(2, 3 * cylcad.signum(x))) == "0 < x < 2"
    assert solved(cylcad.piecewise((x > 0, x), otherwise=5) > 1) == "x <= 0 or x > 1"
    assert solved(cylcad.root_of(y**2 - x, y, 2) > ROOT) == "x > 2"
    assert isinstance(x / 2 + 1, Polynomial) and type(x / y) is Term
    assert (x / y).value_at({x: 2, "y": ROOT}) == ROOT and (x / y).value_at({x: 1, y: 0}) is None


def test_polynomial_operations():
    f = (x - y) ** 2 * (x + 1) * 3
    assert f.factors() == (3, [(x + 1, 1), (y - x, 2)])
    assert f.gcd(f.derivative(y)) in ((x - y) * (x + 1), (y - x) * (x + 1))
    assert (x**2 - y).resultant(x - 3, x) == 9 - y and (x**2 - y).discriminant(x) == 4 * y
    assert f.substitute(y, x) == 0 and f.degree(y) == 2 and f.coefficients(y)[2] == 3 * x + 3
    assert (x**3 - 2 * x).real_roots() == [-ROOT, 0, ROOT]


def test_sympy_terms_and_constants():
    t = sympy.Symbol("t", real=True)
    assert cylcad.solution_set(sympy.Abs(t - 1) > 4, t) == sympy.Union(
        sympy.Interval.open(-sympy.oo, -3), sympy.Interval.open(5, sympy.oo)
    )
    known = cylcad.solve([sympy.Eq(t**2, 3), t > 0]).to_sympy()[t]
    assert 3 < cylcad.solve([t > known, 4 * t < 7]).witness[t] ** 2 < Fraction(49, 16)
    ends = cylcad.solution_set(t**5 - t - 1 >= 0, t)
    assert ends == sympy.Interval(sympy.CRootOf(sympy.Symbol("x") ** 5 - sympy.Symbol("x") - 1, 0), sympy.oo)
    assert cylcad.solution_set(sympy.Eq(t**2, 4), t) == sympy.FiniteSet(-2, 2)
    assert cylcad.solution_set(t**2 < 0, t) == sympy.EmptySet and cylcad.solution_set(t**2 + 1 > 0, t) == sympy.Reals
    with pytest.raises(cylcad.InvalidError, match="sin"):
        cylcad.solve(sympy.sin(t) > 0)


def test_sympy_assumptions_are_constraints():
    r, u = sympy.Symbol("r", positive=True), sympy.Symbol("u")
    assert str(cylcad.solved_form(r + 1 < 20)) == "0 < r < 19"
    assert not cylcad.solve(sympy.Eq(r**3 - r + 1, 0))
    assert not cylcad.solve(~sympy.Q.positive(u * u + u), assuming=sympy.Q.positive(u))
    assert str(cylcad.solved_form(cylcad.exists(r, sympy.Eq(u, r + 1)))) == "u > 1"
    assert str(cylcad.solved_form(cylcad.forall(r, u < r))) == "u <= 0"
    assert cylcad.minimize(r + 1 / r).value == 2
    with pytest.warns(cylcad.AssumptionWarning, match="integer"):
        cylcad.solve(sympy.Eq(sympy.Symbol("n", integer=True) ** 2, 3))


def test_a_solved_form_is_short_and_can_be_walked():
    n, p, q = sympy.symbols("n p q")
    inequality = n * (n + 2 * q - 1) / 2 + p > 500
    form = cylcad.solved_form(inequality, order=[p, q, n])
    assert len(str(form)) < 260 and "root(" not in str(form)
    assert not cylcad.solve(form.formula ^ inequality) and not cylcad.solve(
        cylcad.Formula(form.to_sympy()) ^ inequality
    )
    linear = cylcad.solved_form("order p < q < t; 3*p*t + q > 0")
    assert [[own.variable for own in chain] for chain in linear.alternatives] == [["p", "t"], ["p", "q"], ["p", "t"]]
    assert linear.alternatives[2][1].lower.term.value_at({"p": 1, "q": 6}) == -2
    assert linear.text("maple").startswith("Or(And(p < 0, t < -q/(3*p))")
    assert cylcad.solution_set(n > p, n) == sympy.Interval.open(p, sympy.oo)


def test_all_solutions():
    points = cylcad.solutions("u^2 + v^2 = 4 and u*v = 1")
    assert len(points) == 4 and all(point["u"] * point["v"] == 1 for point in points)
    assert cylcad.solutions("u^2 + v^2 = 4") is None and cylcad.solutions("u^2 < 0") == []


def test_alternatives_are_joined_across_cases_that_differ_elsewhere():
    # Over x <= 0 the set has one interval of y, and over x > 0 two; the first goes on unchanged.
    text = "order x < y; 0 < y < 1 or (x > 0 and 2 < y < 3)"
    form = cylcad.solved_form(text)
    assert [[own.variable for own in chain] for chain in form.alternatives] == [["y"], ["x", "y"]]
    assert str(form) == "0 < y < 1 or (x > 0 and 2 < y < 3)"


@pytest.mark.parametrize("seed", range(40))
def test_alternatives_are_disjoint_and_make_up_the_set(seed):
    generator = random.Random(seed)
    sides = ["x", "y", "z", "x*y", "x^2+y^2", "y*z", "z^2", "x+z", "0", "1", "-x"]

    def atom():
        left, right = generator.sample(sides, 2)
        return f"{left} {generator.choice(['<', '<=', '>', '>=', '='])} {right}"

    text = f"({atom()} and {atom()}) or ({atom()} and {atom()})"
    form, formula = cylcad.solved_form(f"order x < y < z; {text}"), cylcad.Formula(text)
    assert not cylcad.solve(form.formula ^ formula), text

    def written(own):
        ends = [(own.lower, own.includes_lower, ">"), (own.upper, own.includes_upper, "<")]
        return [f"{own.variable} {symbol}{'=' * closed} {end}" for end, closed, symbol in ends if end is not None]

    chains = [
        cylcad.Formula(" and ".join(part for own in chain for part in written(own)) or "true")
        for chain in form.alternatives
    ]
    union = cylcad.Formula("false")
    for chain in chains:
        assert not cylcad.solve(union & chain), text
        union |= chain
    assert not cylcad.solve(union ^ formula), text
