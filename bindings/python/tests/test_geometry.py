import subprocess
import sys
from fractions import Fraction

import pandas
import pytest
import sympy

import cylcad

ANNULUS = "1 <= x^2+y^2 and x^2+y^2 <= 4 and (y-x < 0 or 4*(y-x) > 1)"


def test_optima():
    best = cylcad.maximize("u + v", "u^2 + v^2 <= 5")
    assert (best.answer, best.value**2, best.attained) == ("optimum", 10, True)
    assert best.witness["u"] + best.witness["v"] == best.value == best.bound
    never = cylcad.minimize("x^2 + (x*y - 1)^2")
    assert (never.value, never.attained, never.witness) == (0, False, None)
    assert cylcad.minimize("x*y", "x > y").answer == "unbounded" and cylcad.maximize("x", "x^2 < 0").answer == "unsat"
    assert cylcad.minimize("a/(b+c) + b/(a+c) + c/(a+b)", "a > 0 and b > 0 and c > 0").value == Fraction(3, 2)


def test_a_limit_leaves_the_best_point():
    objective = cylcad.Term("x^8+y^8+z^8+w^8 - 3*x^3*y*z^2 + 5*y^2*w^3*x - 7*z*w*y^3 + x - y*w")
    best = cylcad.minimize(objective, timeout=1)
    assert best.answer == "unknown" and "timeout" in best.reason
    assert objective.value_at(best.witness) == best.value <= 0


def test_an_optimum_with_parameters():
    function = cylcad.minimize("x^2 + a*x", "0 <= x <= 1", parameters="a").to_sympy()
    assert [function.subs("a", a) for a in (-4, -2, -1, 0, 3)] == [-3, -1, sympy.Rational(-1, 4), 0, 0]
    assert str(cylcad.maximize("x", "x^2 < a", parameters=["a"])) == "supremum sqrt(a) if a > 0"
    assert str(cylcad.minimize("a*x", parameters="a")).splitlines()[1] == "minimum 0 if a = 0"


def test_shape():
    shape = cylcad.Shape("x^3 - x^2 > y^2")
    assert (shape.dimension(), shape.is_bounded(), shape.is_open(), shape.is_closed()) == (2, False, True, False)
    assert not cylcad.solve(shape.closure() ^ "x^3 - x^2 >= y^2 and x >= 1")
    assert not cylcad.solve(shape.boundary() ^ "x^3 - x^2 = y^2 and x >= 1")
    assert not cylcad.solve(shape.interior() ^ "x^3 - x^2 > y^2")


def test_components_and_paths():
    parts = cylcad.components(ANNULUS)
    assert (len(parts), parts.dimension, [own.dimension for own in parts]) == (2, 2, [2, 2])
    assert [parts.locate(own.sample) for own in parts] == [0, 1] and parts.locate((0, 0)) is None
    assert not cylcad.solve(parts.formula(0) & parts.formula(1))
    assert parts.connect((1, -1), (-1, 1)) is None
    way = parts.connect({"y": -1.5, "x": -1}, (1.5, 1))
    assert way.path[0] == (-1, -1.5) and way.path[-1] == (1.5, 1)
    assert all(0.999 < x * x + y * y < 4.001 for x, y in way.path)
    assert not any(cylcad.solve(cell.formula & ~cylcad.Formula(ANNULUS)) for cell in way.cells)
    picture = parts.plot(start=(-1, -1.5), goal=(1.5, 1))
    assert "component 2" in picture and "<polyline" in picture


def test_the_closure_over_a_nullified_point():
    sheet = "(x*z = y and x > 0 and y > 0) or (x = 0 and y = 0 and z = {})"
    for height, count in [(1, 1), (-1, 2)]:
        assert len(cylcad.components(sheet.format(height))) == count
        assert len(cylcad.decompose("order x < y < z;" + sheet.format(height)).components()) == count


def test_adjacency():
    cad = cylcad.decompose("order x < y; x^2 + y^2 - 1")
    adjacency = cad.adjacency()
    assert [cell.index for cell in adjacency.neighbours(cad.find([3, 3]))] == [(2, 2), (3, 2), (3, 4), (4, 2)]
    assert len(adjacency.pairs()) == 28 and adjacency.pairs(1) == [(0, 1), (2, 1), (2, 3), (4, 3)]


def test_a_picture_is_not_saved_under_another_format(tmp_path):
    with pytest.raises(cylcad.InvalidError, match="SVG"):
        cylcad.plot("x^2 + y^2 < 1").save(tmp_path / "disc.png")
    assert not list(tmp_path.iterdir())


def test_many_cells_at_once(tmp_path):
    cad = cylcad.decompose("order `=x` < y; `=x`^2 + y^2 = 4 and `=x`*y < 1;")
    assert cad.indices().tolist() == [list(cell.index) for cell in cad]
    assert cad.dimensions(cells=range(3, 9)).tolist() == [cell.dimension for cell in cad[3:9]]
    assert cad.truths()[:, 0].tolist() == [cell.truth[0] for cell in cad]
    assert cad.signs().tolist() == [[2 if sign is None else sign for sign in cell.signs] for cell in cad]
    assert cad.approximate_samples().tolist() == [[float(own) for own in cell.sample] for cell in cad]
    with pytest.raises(cylcad.RangeError):
        cad.indices(cells=range(50, 60))
    cad.write(tmp_path / "cells.csv", "csv")
    table = pandas.read_csv(tmp_path / "cells.csv")
    assert len(table) == 53 and not any(name[0] in "=+-@" for name in table.columns)


def test_many_cells_without_numpy():
    program = "import sys; sys.modules['numpy'] = None; sys.path[:0] = sys.argv[1:]; import cylcad\n"
    program += (
        "cad = cylcad.decompose('x^2 - 4'); print(cad.approximate_samples().tolist()[1], cad.dimensions().tolist())"
    )
    done = subprocess.run([sys.executable, "-c", program, *sys.path], capture_output=True, text=True, check=True)
    assert done.stdout == "[-2.0] [1, 0, 1, 0, 1]\n"
