import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import pytest
from samples import CIRCLE, NOT_WELL_ORIENTED, PHI2

import cylcad
from cylcad import Algebraic, Decomposition, Polynomial, Root

pytestmark = pytest.mark.usefixtures("no_handle_is_left")


@pytest.mark.parametrize(("invariance", "count"), [("sign", 317), ("ec", 145), ("tti", 105), (None, 105)])
def test_the_reports_counts(invariance: str | None, count: int) -> None:
    assert len(cylcad.decompose(PHI2, invariance=invariance)) == count


def test_cells_agree_with_the_json() -> None:
    cad = cylcad.decompose(CIRCLE)
    rows = json.loads(cad.text("json"))["cells"]
    assert (cad.variables, cad.cells_per_level, cad.fallback) == (("x", "y"), (13, 53), None)
    for cell, row in zip(cad, rows, strict=True):
        assert [list(cell.index), cell.dimension] == [row["index"], row["dimension"]]
        assert [list(cell.signs), list(cell.truth)] == [row["signs"], row["truth"]]
        assert [float(value) for value in cell.sample] == pytest.approx([each["approx"] for each in row["sample"]])
        assert cell.parent is not None and cell in cell.parent.children and cad.find(cell.index) == cell
    assert cad[-1] == cad[50:][2] and cad.cells(1)[0].parent is None
    with pytest.raises(IndexError):
        cad[53]


def test_exact_samples() -> None:
    cad = cylcad.decompose(["x^2 - 2", "y^2 - x"], order=["x", "y"])
    cell = cad.find([6, 4])
    y = cell.minimal()[1]
    assert isinstance(y, Algebraic) and y.polynomial == Polynomial("y^4 - 2")
    assert y.interval[0] ** 4 < 2 < y.interval[1] ** 4
    assert cell.decimal(12) == ("1.41421356237", "1.18920711500")
    assert (cell.sign_of("y^4 - 2"), cell.sign_of("y - x")) == (0, -1)
    assert cell.bounds[0] == (Root(Polynomial("x^2 - 2"), 2),) * 2 and cad[0].bounds[0].lower is None
    assert cad.find([4, 2]).sample == (Fraction(0), Fraction(0))
    assert len(cell.stack(["z^2 - y"], "z")) == 5


def test_locate() -> None:
    cad = cylcad.decompose(CIRCLE)
    cell = cad.locate([Fraction(-6, 5), 1.6])
    assert cell.truth == (True,) and cell.dimension == 1
    assert cell == cad.locate({"y": "8/5", Polynomial("x"): -1.2}) == cad.locate("x = -6/5, y = 8/5")
    assert cad.locate([-1.2]) == cell.parent


def test_projection() -> None:
    projection = cylcad.project("order x < y; x^2 + y^2 - 1;")
    assert set(projection.factors(1)) == {Polynomial("x - 1"), Polynomial("x + 1")}
    assert (projection.sotd(), projection.ndrr()) == (6, 2) and "discriminant" in projection.origins(1, 0)[0]
    assert len(projection.lift()) == 13
    assert len(projection.lift(base_cells=(2, 3))) == len(projection.lift(base_cells=range(2, 4))) == 8


def test_files_and_pickles(tmp_path: Path) -> None:
    cad, path = cylcad.decompose(PHI2), tmp_path / "é.json"
    cad.save(path)
    assert Decomposition.load(path).text("json") == pickle.loads(pickle.dumps(cad)).text("json") == cad.text("json")
    assert pickle.loads(pickle.dumps(cad[7])).index == cad[7].index
    path.write_bytes(path.read_bytes()[:-40])
    with pytest.raises(cylcad.BadFileError):
        Decomposition.load(path)
    cad.write(path, "list")
    assert path.read_text() == cad.text("list")


def test_fallback() -> None:
    assert "not well oriented" in str(cylcad.decompose(NOT_WELL_ORIENTED, invariance="tti").fallback)
    with pytest.raises(cylcad.NotWellOrientedError, match="vanishes identically"):
        cylcad.decompose(NOT_WELL_ORIENTED, invariance="tti", on_fail="error")


def test_formulations() -> None:
    problem = "x^2 + y^2 = 1 and y = x^3 and x*y > 0"
    ranking = cylcad.formulate(problem, invariance="ec", heuristic="sotd")
    assert ranking.complete and len(ranking) == len(cylcad.formulations(problem, invariance="ec")) == 4
    for formulation in ranking:
        projection = cylcad.project(problem, projection="mccallum", **formulation.options)
        assert (projection.variables, projection.sotd()) == (formulation.variables, formulation.sotd)
        assert len(formulation.clauses[0].constraint) == 1 and len(formulation.clauses[0].others) == 2
    orders = cylcad.formulations(blocks=[["x"], ["y", "z"]])
    assert {each.variables for each in orders} == {("x", "y", "z"), ("x", "z", "y")}
    assert (cylcad.sotd(["x*y - 1", "x^2"]), cylcad.ndrr(["x^2 - 2", "x^4 - 4"])) == (4, 2)


def test_plots(tmp_path: Path) -> None:
    picture = cylcad.plot(CIRCLE, [(-3, 3), (Fraction(-5, 2), 2.5)])
    picture.save(tmp_path / "circle.svg")
    assert ElementTree.parse(tmp_path / "circle.svg").getroot().tag.endswith("svg")
    assert picture != cylcad.plot(CIRCLE)
    assert picture._repr_svg_() == picture and cylcad.decompose(CIRCLE)._repr_svg_() == cylcad.plot(CIRCLE)
    assert cylcad.decompose([f"y - {k}*x - {k**2}" for k in range(30)])._repr_svg_() is None


def test_threads_keep_their_own_errors() -> None:
    def work(number: int) -> str:
        try:
            return str(len(cylcad.decompose(f"x^2 - {number}" if number % 2 else f"f{number}(x)")))
        except cylcad.ParseError as error:
            return str(error)

    with ThreadPoolExecutor(4) as pool:
        for number, text in enumerate(pool.map(work, range(200))):
            assert text == "5" if number % 2 else f"f{number}" in text
