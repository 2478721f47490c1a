"""The examples in the manual."""

import doctest
import re
from pathlib import Path

import pytest
from samples import ROOT
from test_long_work import python

import cylcad


def blocks(page: str, language: str) -> list[str]:
    found = re.findall(rf"(?s)```{language}\n(.*?)```", (ROOT / "docs" / page).read_text())
    assert found
    return found


def test_python_page(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    pytest.importorskip("sympy")
    monkeypatch.chdir(tmp_path)
    text = "\n".join([cylcad.__doc__, *blocks("python.md", "pycon")])
    examples = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples).failed == 0


def test_cluster_page(tmp_path: Path) -> None:
    pytest.importorskip("distributed")
    script = tmp_path / "example.py"
    script.write_text(blocks("cluster.md", "python")[0])
    done = python(
        f"import os, sys; os.chdir({str(tmp_path)!r}); os.execv(sys.executable, [sys.executable, 'example.py'])"
    )
    assert done.stdout == blocks("cluster.md", "text")[0], done.stderr
