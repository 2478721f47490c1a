import copy
import multiprocessing
import pickle

import pytest

import cylcad

CAD = "order x < y; x^2 + y^2 = 4 and x*y < 1;"


def examples():
    """One object of each public class."""
    cad, parts = cylcad.decompose(CAD), cylcad.components("x^2 + y^2 > 1")
    form, ranking = cylcad.solved_form("x^2 < 2"), cylcad.formulate(CAD)
    function, at = cylcad.minimize("x", "x > a", parameters="a"), cylcad.Assignment()
    way = parts.connect((2, 0), (-2, 0))
    return [
        *(cylcad.Algebraic("sqrt(2)"), cylcad.Polynomial("x + 1"), cylcad.Term("1/x"), cylcad.Formula("abs(x) < 1")),
        *(cylcad.Problem(CAD), cad, cad.projection, cad[7], cad[7].bounds[0], cad[7].bounds[0].upper, cad.plot()),
        *(cylcad.Script(CAD), cylcad.Question(CAD), cylcad.solve("x^2 = 2"), cylcad.solve("x^2 = 2").witness),
        *(ranking, ranking[0], ranking[0].clauses[0], cylcad.Progress("lifting", 0.5, 3)),
        *(form, form.alternatives[0][0], form.alternatives[0][0].lower),
        *(cylcad.minimize("x", "x^2 <= 2"), function, function.pieces[0]),
        *(cylcad.Shape(CAD), parts, parts[0], way, way.cells[0], cad.adjacency()),
        *(cylcad.Context(), cylcad.Core([0], []), at, cylcad.Constraint("x > 0"), at.explain(["x^2 < 0"], "x")),
        *(cylcad.FeasibleSet(), at.feasible("x^2 < 2", "x").intervals[0]),
    ]


def describe(data):
    # Objects of its own, which a stray handle's number would point to.
    others = examples()
    return str(pickle.loads(data)), len(others)


def test_every_class_pickles_by_value_or_refuses():
    own = examples()
    classes = {value for value in map(cylcad.__dict__.get, cylcad.__all__) if isinstance(value, type)}
    assert {kind for kind in classes if not issubclass(kind, Exception)} - set(map(type, own)) == {
        cylcad.Limits,
        cylcad.Options,
    }
    refused = set()
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        for value in own:
            try:
                data = pickle.dumps(value)
            except TypeError as error:
                assert "pickled" in str(error)
                refused.add(type(value).__name__)
            else:
                assert pool.apply(describe, [data])[0] == str(value)
    assert not refused & {"Algebraic", "Cell", "Decomposition", "Formula", "Optimum", "Solution", "SolvedForm", "Term"}


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_every_class_is_copied_by_value_or_refuses(duplicate):
    for value in examples():
        if isinstance(value, cylcad.Context | cylcad.Assignment):
            with pytest.raises(TypeError, match="copied"):
                duplicate(value)
        else:
            assert str(duplicate(value)) == str(value)


def test_solutions_come_back_from_a_pool():
    with multiprocessing.Pool(1) as pool:
        remote = pool.map(cylcad.solve, ["x^2 = -1", "x^2 = 2 and x > 0"])
    local = [cylcad.solve(f"x^2 = {k}") for k in (1, 4, 9)]
    assert [own.answer for own in remote] == ["unsat", "sat"] and all(local)
    assert remote[1].witness["x"] ** 2 == 2 and remote[1].decimal(3) == {"x": "1.41"}


def test_one_cell_travels_without_its_decomposition():
    cad = cylcad.decompose("order x < y < z; x^2+y^2+z^2-4; x*y*z-1; x+y^2-z^3; x*z-y+2")
    cell = cad[len(cad) // 2]
    data = pickle.dumps(cell)
    assert len(cad) > 5000 and len(data) < len(pickle.dumps(cad)) / 10
    assert pickle.loads(data).text("json") == cell.text("json")
