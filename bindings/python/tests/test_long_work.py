import os
import subprocess
import sys
from pathlib import Path

import pytest
from samples import ENDLESS, PHI2

import cylcad

INTERRUPTED = f"""
import os, signal, threading, time, cylcad
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
try:
    cylcad.decompose({ENDLESS!r}, threads=1)
except KeyboardInterrupt:
    # The traceback still holds the job, and yet the work must stop.
    while True:
        before = time.process_time()
        time.sleep(0.2)
        if time.process_time() - before < 0.005:
            break
    print(len(cylcad.decompose("x")))
"""


def python(program: str, **variables: str) -> subprocess.CompletedProcess[str]:
    environment = {**os.environ, "PYTHONPATH": str(Path(cylcad.__file__).parent.parent), **variables}
    command = [sys.executable, "-c", program]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=120, check=False)


def test_ctrl_c_stops_the_work_and_spares_the_process() -> None:
    done = python(INTERRUPTED)
    assert (done.stdout, done.stderr, done.returncode) == ("3\n", "", 0)


def test_a_forked_child_can_work() -> None:
    done = python(
        "import cylcad, multiprocessing\n"
        "def count(text): return len(cylcad.decompose(text))\n"
        "count('x^2 + y^2 - 1')\n"
        "with multiprocessing.get_context('fork').Pool(2) as pool: print(pool.map_async(count, ['x', 'x*y']).get(60))"
    )
    assert done.stdout == "[3, 9]\n", done.stderr


def test_limits() -> None:
    with pytest.raises(TimeoutError):
        cylcad.decompose(ENDLESS, timeout=0.05, threads=1)
    with pytest.raises(cylcad.CellLimitError):
        cylcad.decompose(PHI2, max_cells=10)


def test_a_progress_function_can_stop_the_work() -> None:
    seen = []

    def watch(progress: cylcad.Progress) -> None:
        seen.append(progress)
        if progress.phase == "projection":
            raise StopIteration

    with pytest.raises(StopIteration):
        cylcad.decompose(ENDLESS, progress=watch, threads=1, timeout=60)
    assert 0 <= seen[-1].done <= 1


@pytest.mark.parametrize("hide", ["", "sys.modules['tqdm'] = sys.modules['sympy'] = None"])
def test_the_bar_with_and_without_tqdm(hide: str) -> None:
    done = python(f"import sys, cylcad\n{hide}\ncylcad.decompose({ENDLESS!r}, progress=True, timeout=1.5, threads=1)")
    assert "%" in done.stderr and " cells" in done.stderr and "TimeLimitError" in done.stderr and not done.stdout


def test_importing_needs_nothing_else() -> None:
    assert python("import sys, cylcad.cluster; print({'sympy', 'tqdm', 'dask'} & set(sys.modules))").stdout == "set()\n"


def test_a_missing_library_is_explained(tmp_path: Path) -> None:
    assert "set CYLCAD_LIBRARY" in python("import cylcad", CYLCAD_LIBRARY=str(tmp_path / "none.so")).stderr
