"""Running a program and measuring it."""

import os
import re
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

DEFAULT_COMMAND = Path(os.environ.get("CARGO_TARGET_DIR", Path(__file__).parents[1] / "target")) / "release/cylcad"


@dataclass
class Run:
    output: str
    error: str
    seconds: float
    peak_bytes: int
    cells: int | None = None


def measure(command: list[str], script: str = "", limit: float = 600) -> Run:
    """Runs a command on a script, and kills it after `limit` seconds."""
    with (
        tempfile.TemporaryFile("w+") as given,
        tempfile.TemporaryFile("w+") as out,
        tempfile.TemporaryFile("w+") as err,
    ):
        given.write(script)
        given.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=given, stdout=out, stderr=err)
        timer = threading.Timer(limit, process.kill)
        timer.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        timer.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        return Run(out.read(), err.read().strip(), seconds, usage.ru_maxrss * 1024)


def count_cells(command: Path, problem: Path, flags: list[str], limit: float = 120) -> Run:
    run = measure([str(command), "decompose", str(problem), "--timeout", str(limit), *flags], limit=limit + 30)
    found = re.search(r"^cells: (\d+)$", run.output, re.MULTILINE)
    run.cells = int(found[1]) if found else None
    return run
