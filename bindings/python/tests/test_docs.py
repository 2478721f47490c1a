"""The examples in the manual."""

import doctest
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from samples import ROOT
from test_long_work import python

import cylcad
from cylcad import _abi


def blocks(page: str, language: str) -> list[str]:
    found = re.findall(rf"(?s)```{language}\n(.*?)```", (ROOT / "docs" / page).read_text())
    assert found
    return found


PAGES = ["python.md", "guide.md", "solvers.md"]


@pytest.mark.parametrize("page", PAGES)
def test_python_examples(page: str, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    text = "\n".join([cylcad.__doc__, *blocks(page, "pycon")])
    examples = doctest.DocTestParser().get_doctest(text, {}, page, None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples).failed == 0


@pytest.mark.parametrize("checker", [["mypy", "--ignore-missing-imports"], ["basedpyright", "--level", "error"]])
def test_the_examples_pass_a_type_checker_that_sees_a_wrong_option(checker: list[str], tmp_path: Path) -> None:
    (tmp_path / "cylcad").symlink_to(ROOT / "bindings/python/cylcad")
    (tmp_path / "pyrightconfig.json").write_text('{"typeCheckingMode": "standard"}')
    for page in PAGES:
        examples = doctest.DocTestParser().get_examples("\n".join(blocks(page, "pycon")))
        (tmp_path / page).with_suffix(".py").write_text("".join(own.source for own in examples if not own.exc_msg))
    (tmp_path / "wrong.py").write_text("import cylcad\ncylcad.solve('x > 0', timeot=3)\n")
    files = [path.name for path in tmp_path.glob("*.py")]
    done = subprocess.run([sys.executable, "-m", *checker, *files], cwd=tmp_path, capture_output=True, text=True)
    errors = [line for line in done.stdout.splitlines() if "error:" in line]
    assert len(errors) == 1 and "timeot" in errors[0], done.stdout


@pytest.mark.parametrize("page", ["../README.md", "guide.md", "solving.md", "geometry.md", "solvers.md"])
def test_commands_print_what_the_page_says(page: str, tmp_path: Path) -> None:
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    path = f"{Path(_abi.library.path).parent}:{os.environ['PATH']}"
    for command, output in re.findall(r"(?m)^\$ (.*\n(?:> .*\n)*)((?:[^$].*\n)*)", "".join(blocks(page, "console"))):
        script = command.replace("\n> ", "\n")
        done = subprocess.run(["bash", "-c", script], cwd=tmp_path, env={"PATH": path}, capture_output=True, text=True)
        assert (done.stdout, done.stderr) == (output, "")


def test_cluster_page(tmp_path: Path) -> None:
    pytest.importorskip("distributed")
    script = tmp_path / "example.py"
    script.write_text(blocks("cluster.md", "python")[0])
    done = python(
        f"import os, sys; os.chdir({str(tmp_path)!r}); os.execv(sys.executable, [sys.executable, 'example.py'])"
    )
    assert done.stdout == blocks("cluster.md", "text")[0], done.stderr
