"""The commands, on text as Maple prints it."""

import ctypes
import gc
import re
import time
from collections.abc import Iterator

import pytest

from without_maple import (
    COMMANDS,
    CONSTANTS,
    FOLDER,
    MapleError,
    call,
    cell_count,
    evaluate,
    operands,
    run,
    split,
    statements,
)

EXAMPLES = statements((FOLDER / "examples.mpl").read_text())
SELF_TEST = statements((FOLDER / "selftest.mpl").read_text().split("# The library's part")[1].split("# Maple's")[0])
SPHERE = "[x^2+y^2+z^2-3, x*y-1, z^2-x]"


@pytest.fixture(autouse=True)
def no_handle_is_left() -> Iterator[None]:
    gc.collect()
    before = call("handle_count")
    yield
    assert call("handle_count") == before


def test_the_scripts_were_read() -> None:
    assert len(EXAMPLES) > 25 and len(SELF_TEST) > 35


@pytest.mark.parametrize(("statement", "count"), EXAMPLES)
def test_examples(statement: str, count: str) -> None:
    value = evaluate(statement)
    assert value == count if count else value != statement


@pytest.mark.parametrize("statement", [statement for statement, _ in SELF_TEST])
def test_self_test(statement: str) -> None:
    kind, _, rest = statement.partition("(")
    given, expected = split(rest[:-1])
    if kind == "Refuses":
        with pytest.raises(MapleError, match=re.escape(expected.strip('"'))):
            evaluate(given)
    elif expected.startswith("{"):
        value = evaluate(given)
        assert value.startswith("{") and sorted(operands(value)) == sorted(operands(expected))
    else:
        assert evaluate(given) == expected


@pytest.mark.parametrize(
    "printed", ["x^2+y^2-1/4", "(1/2)*x^2+1/2*y^2-.125", "x^2+y^2-.25e0", "(x-1/2)*(x+1/2)+y^2", "-4*x^2-4*y^2+1"]
)
def test_printed_polynomials(printed: str) -> None:
    assert run("CADFull", f"[{printed}]", "[y, x]") == run("CADFull", "{4*x^2+4*y^2-1}", "[y, x]")


@pytest.mark.parametrize("name", ["x[1]", "x__1", "`a, b]`", "alpha"])
def test_names_pass_without_being_swapped(name: str) -> None:
    text = call("maple_evaluate", "CADFull", f"[[{name}], [{name}], output = rootof]", 0)
    assert text == f"[[[{name} < 0], [{name} = 0], [0 < {name}]], []]"


@pytest.mark.parametrize(
    "formula",
    ["And(0 < x,x <> 1,x^2 <= 4,x^2 = 2*x)", "`&and`(x^2 = 4,`&not`(x < 0))", "Not(Implies(0 < x,x <> 2))", "[x = 2]"],
)
def test_printed_formulae(formula: str) -> None:
    assert call("maple_evaluate", "CADSolve", f"[{formula}]", 0) == "[[x = 2], []]", call("error_message")


def test_the_first_variable_is_projected_first() -> None:
    cells = operands(run("CADFull", "[y^2-x]", "[y, x]")[0])
    assert (len(cells), cells[0]) == (9, "[[1, 1], [x = -1, y = 0]]")
    assert cell_count(run("CADFull", "[y^2-x]", "[x, y]")[0]) == 3


def test_stacks_over_the_cells_of_the_plane_make_the_whole() -> None:
    def described(cad: str) -> list[list[str]]:
        return [operands(cell)[:2] for cell in operands(cad)]

    plane = operands(run("CADFull", SPHERE, "[z, y, x]", "retcad = 2", "output = listwithrep")[0])
    assert any("y = RootOf" in cell and "x = RootOf" in cell for cell in plane)
    stacks = [run("CADGenerateStack", cell, SPHERE, "[z, y, x]")[0] for cell in plane]
    whole = described(run("CADFull", SPHERE, "[z, y, x]", "output = listwithrep")[0])
    assert [cell[0] for stack in stacks for cell in described(stack)] == [cell[0] for cell in whole]


def test_the_shapes_of_a_stack() -> None:
    cell = "[[3], [0 < x], [x = 1/3]]"
    assert run("CADGenerateStack", cell, "[y-x]", "[y, x]", "output = rootof")[0] == (
        "[[0 < x, y < x], [0 < x, y = x], [0 < x, x < y]]"
    )
    assert (
        operands(run("CADGenerateStack", cell, "[y-x]", "[y, x]", "output = list")[0])[1]
        == "[[3, 2], [x = 1/3, y = 1/3]]"
    )
    assert "y = x, [x = 1/3, y = 1/3]" in run("CADGenerateStack", cell, "[y-x]", "[y, x]", "output = piecewise")[0]
    assert run("CADGenerateStack", "[[], []]", "[x]", "[x]") == run("CADFull", "[x]", "[x]")


def test_failure_warns_by_default() -> None:
    given = ("[[y*(z-1), [z-x, z+x-4]]]", "[z, y, x]")
    value, warnings = run("TTICAD", *given)
    assert cell_count(value) > 0 and "not well oriented" in warnings[0] and "Lazard" in warnings[0]
    assert run("TTICAD", *given, "failure = giveFAIL")[0] == "FAIL"


def test_lifting_from_a_set_that_is_not_closed_warns() -> None:
    value, warnings = run("CADLifting", "[x^2+y^2-1]", "[y, x]")
    assert cell_count(value) == 5 and "sample points only" in warnings[0]


def test_constants_do_not_switch_a_clause_off() -> None:
    assert run("ECCAD", "[x^2+y^2-4, [-1, x*y-1, 0]]", "[y, x]") == run("ECCAD", "[x^2+y^2-4, [x*y-1]]", "[y, x]")
    assert cell_count(run("TTICAD", "[[0, [x^2-2]]]", "[x]")[0]) == 5


def test_formulations_can_be_given_back() -> None:
    given = "[[x^2+y^2-1, x*y-1/4], [y-x]]"
    for command, decompose in [("ECCAD", "ECCAD"), ("TTICADQFF", "TTICAD")]:
        listed = operands(run(f"{command}Formulations", given)[0])
        counts = {each: cell_count(run(decompose, each, "[y, x]")[0]) for each in listed}
        assert len(set(counts.values())) > 1
        best = operands(run(f"{command}Heuristic", given, "[y, x]", "SeeAll")[0])
        first = run(f"{command}Heuristic", given, "[y, x]")[0]
        assert first in listed
        assert best == operands(first) or (len(best) > 1 and set(best) < set(listed) and best[0] == first)


def test_orders_keep_their_blocks() -> None:
    assert sorted(operands(run("VariableOrderings", "[[z, y], [x]]")[0])) == ["[y, z, x]", "[z, y, x]"]
    for given, algorithm in [("[z-x^3*y^2, [z^2-y]]", "ECCAD"), ("[[z-x^3*y^2, [z^2-y]]]", "TTICAD")]:
        named = run("VariableOrderingHeuristic", "[[y], [z, x]]", given, f"algorithm = {algorithm}")
        assert named[0].startswith("[y, ") and named == run("VariableOrderingHeuristic", "[[y], [z, x]]", given)


def test_layers_grow_one_at_a_time() -> None:
    cad = "[]"
    for layers in range(1, 5):
        cad = run("LCADRecursive", SPHERE, "[z, y, x]", "[]", cad, "resetproj = false")[0]
        assert cad == run("LCAD", SPHERE, str(layers), "[z, y, x]")[0]
    assert cad == run("CADFull", SPHERE, "[z, y, x]")[0]


def test_a_display_is_the_piecewise_output() -> None:
    cells, nested = (run("LCAD", SPHERE, "2", "[z, y, x]", f"output = {o}")[0] for o in ("listwithrep", "piecewise"))
    assert run("LCADDisplay", cells)[0] == nested


def test_elimination() -> None:
    answer = run("CADEliminate", "exists(x,x^2+b*x+c = 0)")[0]
    assert "exists" not in answer
    assert (
        run("CADEliminate", f"forall([b, c],And(Implies({answer},4*c <= b^2),Implies(4*c <= b^2,{answer})))")[0]
        == "true"
    )
    assert "RootOf" in run("CADEliminate", "exists(y,x^2+y^2 < 2)", "output = rootof")[0]


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("ECCAD([x, y], [y, x])", "expected [f, [g1"),
        ("CADFull([x], {x})", "a list of variables"),
        ("CADFull([x], [x+1])", "expected a variable"),
        ("CADFull([x], [x, x])", "`x`"),
        ("CADFull([x = 0], [x])", "expected a polynomial"),
        ("CADFull([2^(1/2)*x], [x])", "rational coefficients"),
        ("CADFull([x], [x], 3)", "keyword = value"),
        ("CADFull([x], [x], colour = red)", "no option `colour`"),
        ("CADFull([x], [x], timeout = soon)", "timeout"),
        ("CADFull([x], [x], retcad = 2)", "only 1 variable"),
        ("ECCAD([x, []], [x], finalCAD = OI)", "finalCAD=OI"),
        ("TTICADProjOp([{x}], [{x}], 2, [y, x])", "t = 2"),
        ("CADGenerateStack([[1]], [y], [y, x])", "[index, sample]"),
        ("CADGenerateStack([[1], [x = 0]], [y], [x])", "more variables"),
        ("CADGenerateStack([[1], [x = 0]], [y], [x, y])", "y = value"),
        ("CADGenerateStack([[2], [x = RootOf(_Z^2-2,-2 .. 2)]], [y], [y, x])", "exactly one root"),
        ("CADGenerateStack([[2], [x = RootOf(_Z^2-2,index = 1)]], [y], [y, x])", "lo .. hi"),
        ("CADLocate(x < y, [y, x], [1, 2])", "x = 1/2"),
        ("CADFull([x^2+y^2-1], [y, x], max_cells = 3)", "cells"),
    ],
)
def test_bad_input(statement: str, words: str) -> None:
    with pytest.raises(MapleError, match=re.escape(words)):
        evaluate(statement)


@pytest.mark.parametrize("command", COMMANDS)
def test_no_shape_is_a_fault_of_the_library(command: str) -> None:
    assert call("maple_evaluate", command, "[]", 0) == ""
    assert call("error_message").count(",") + 1 == COMMANDS[command]
    for argument in ["[]", "[[]]", "[[], []]", "0", "x", "[x]", "[0, [0]]", "[[1, []]]", "]", "[" * 999 + "]" * 999]:
        for last in (argument, "[x]"):
            call("maple_evaluate", command, f"[{', '.join([argument] * (COMMANDS[command] - 1) + [last])}]", 0)
            assert call("error_status") != CONSTANTS["ERROR_INTERNAL"], (argument, last, call("error_message"))


@pytest.mark.parametrize("freed", [True, False])
def test_an_abandoned_job_stops(freed: bool) -> None:
    slow = "[x^7+y^6*z+z^5*w+w^4*x-1, x*y*z*w^3+z^6-y^5+x^4-2, w^5*y+z^4*x^3-y^4+3]"
    job = call("maple_evaluate_start", "CADFull", f"[{slow}, [w, z, y, x]]", 0)
    assert call("job_wait", job, 20) == 0
    assert not freed or call("job_free", job) == CONSTANTS["OK"]

    def is_idle() -> bool:
        before = time.process_time()
        time.sleep(0.2)
        return time.process_time() - before < 0.005

    assert any(is_idle() for _ in range(300))
    if not freed:
        assert call("job_status", job) == CONSTANTS["ERROR_CANCELLED"] and "nobody" in call("error_message")
        assert call("job_free", job) == CONSTANTS["OK"]
    assert evaluate("sotd([x*y])") == "2"


def test_arrays_and_doubles_cross() -> None:
    array = ctypes.c_int64 * 2
    poly, problem = call("poly_from_arrays", "x", 2, array(2, 0), array(1, -2)), call("problem_new")
    call("problem_add_poly", problem, poly)
    cad = call("problem_decompose", problem, 0)
    cell = call("decomposition_find", cad, array(4, 0), 1)
    number = call("cell_sample", cell, 0)
    assert call("number_approx", number) == pytest.approx(2**0.5)
    for kind, handle in {
        "poly": poly,
        "problem": problem,
        "decomposition": cad,
        "cell": cell,
        "number": number,
    }.items():
        assert call(f"{kind}_free", handle) == CONSTANTS["OK"]
