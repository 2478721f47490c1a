"""On a cluster of two worker processes on the loopback interface."""

import json
import os
import signal
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import pytest
from samples import CIRCLE, NOT_WELL_ORIENTED, PHI2

import cylcad
from cylcad import cluster

distributed = pytest.importorskip("distributed")

SPACE = "order x < y < z; x^2 + y^2 + z^2 - 4; x*y*z - 1; z^2 - x*y + x;"


@pytest.fixture(scope="module")
def client(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Any]:
    settings = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    scratch = str(tmp_path_factory.mktemp("dask"))
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, local_directory=scratch, **settings) as workers,
        distributed.Client(workers) as client,
    ):
        yield client


def texts(cells: Iterable[cylcad.Cell]) -> list[str]:
    return [cell.text("json") for cell in cells]


@pytest.mark.parametrize(
    ("problem", "options"),
    [
        (PHI2, {}),
        (PHI2, {"cells": "true"}),
        (PHI2, {"base_cells": (3, 9), "invariance": "sign"}),
        (SPACE, {"level": 2}),
        (SPACE, {"layers": 1}),
        ("x^2 = 2 and x > 1", {}),
        ("order x < y; y", {}),
    ],
)
def test_the_cells_equal_those_of_one_run(client: Any, tmp_path: Path, problem: Any, options: dict[str, Any]) -> None:
    whole, sliced = cylcad.decompose(problem, **options), cluster.decompose(problem, client, tmp_path, **options)
    assert (sliced.variables, sliced.cells_per_level) == (whole.variables, whole.cells_per_level)
    assert texts(sliced) == texts(whole)


def test_queries_and_exports(client: Any, tmp_path: Path) -> None:
    whole, sliced = cylcad.decompose(CIRCLE), cluster.decompose(CIRCLE, client, tmp_path, slices=3, export="json")
    exported = [cell for part in sliced.slices for cell in json.loads(Path(str(part.exported)).read_text())["cells"]]
    assert len(sliced.slices) == 3 and exported == json.loads(whole.text("json"))["cells"]
    assert sliced.find([12, 2]).sample == whole.find([12, 2]).sample
    assert sliced.locate([1, 5]).index == sliced.locate({"y": 5, "x": 1}).index == whole.locate([1, 5]).index
    with pytest.raises(cylcad.RangeError):
        sliced.find([14, 1])


def test_a_killed_worker_loses_no_cell(client: Any, tmp_path: Path) -> None:
    def die_before_the_next_receipt() -> int:
        cluster._write = lambda *_: os.kill(os.getpid(), signal.SIGKILL)
        return os.getpid()

    client.wait_for_workers(2, timeout=120)
    first = next(iter(client.nthreads()))
    victim = client.run(die_before_the_next_receipt, workers=[first])[first]
    sliced = cluster.decompose(SPACE, client, tmp_path, export="json")
    assert texts(sliced) == texts(cylcad.decompose(SPACE))
    client.wait_for_workers(2, timeout=120)
    assert victim not in client.run(os.getpid).values()


def test_a_rerun_skips_just_the_finished_slices(client: Any, tmp_path: Path) -> None:
    first = cluster.decompose(PHI2, client, tmp_path, slices=5)
    assert not any(part.reused for part in first.slices)
    written = first.slices[0].path.stat().st_mtime_ns
    first.slices[1].path.unlink()
    first.slices[2].path.write_bytes(first.slices[3].path.read_bytes())
    sorted(first.folder.glob("*.receipt.json"))[4].write_text("{")
    second = cluster.decompose(PHI2, client, tmp_path, slices=5, timeout=100)
    assert [part.reused for part in second.slices] == [True, False, False, True, False]
    assert second.slices[0].path.stat().st_mtime_ns == written
    assert texts(second) == texts(cylcad.decompose(PHI2))


def test_slices_of_another_problem_are_never_taken(client: Any, tmp_path: Path) -> None:
    first = cluster.decompose(CIRCLE, client, tmp_path, slices=2)
    for problem, options in [(CIRCLE.replace("< 1", "> 1"), {}), (CIRCLE, {"cells": "true"})]:
        other = cluster.decompose(problem, client, tmp_path, slices=2, **options)
        assert not any(part.reused for part in other.slices)
        assert texts(other) == texts(cylcad.decompose(problem, **options))
    for path in other.folder.glob("0*"):
        (first.folder / path.name).write_bytes(path.read_bytes())
    again = cluster.decompose(CIRCLE, client, tmp_path, slices=2)
    assert not any(part.reused for part in again.slices) and len(again) == 53


def test_starting_again_with_lazard(client: Any, tmp_path: Path) -> None:
    with pytest.raises(cylcad.NotWellOrientedError):
        cluster.decompose(NOT_WELL_ORIENTED, client, tmp_path, invariance="tti", on_fail="error")
    for rerun in (False, True):
        sliced = cluster.decompose(NOT_WELL_ORIENTED, client, tmp_path, invariance="tti")
        assert "not well oriented" in str(sliced.fallback) and all(part.reused == rerun for part in sliced.slices)
        assert texts(sliced) == texts(cylcad.decompose(NOT_WELL_ORIENTED, projection="lazard"))


def test_errors_keep_their_kind(client: Any, tmp_path: Path) -> None:
    with pytest.raises(cylcad.CellLimitError):
        cluster.decompose(PHI2, client, tmp_path, slices=1, max_cells=50)
    for options in ({"slices": 0}, {"export": "../pdf"}, {"base_cells": 99}, {"colour": "red"}):
        with pytest.raises(cylcad.InvalidError):
            cluster.decompose(PHI2, client, tmp_path, **options)
