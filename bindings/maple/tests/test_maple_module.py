"""The text of cylcad.mpl, held against the header and against Maple's grammar."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lark import UnexpectedInput

from without_maple import COMMANDS, CONSTANTS, DECLARATIONS, FOLDER, GRAMMAR, LIBRARY, MODULE, split

ROOT = FOLDER.parent.parent
HEADER = (ROOT / "include/cylcad.h").read_text()
RESERVED = """and assuming break by catch description do done elif else end error export fi finally for from global if
implies in intersect local minus mod module next not od option options or proc quit read return save stop subset then
to try union until use uses while xor"""


def code_of(text: str) -> str:
    return re.sub(r'"[^"\n]*"|`[^`\n]*`|#.*', "", text)


def descriptor(declaration: str) -> str:
    kinds = [
        (r"const char \*", "string"),
        (r"(const )?int64_t \*", "ARRAY(datatype=integer[8])"),
        (r"int32_t \*", "ARRAY(datatype=integer[4])"),
        (r"int8_t \*", "ARRAY(datatype=integer[1])"),
        (r"double \*", "ARRAY(datatype=float[8])"),
        (r"(const )?cylcad_\w+ \*|int64_t ", "integer[8]"),
        (r"int32_t |cylcad_status ", "integer[4]"),
        (r"double ", "float[8]"),
    ]
    return next(kind for pattern, kind in kinds if re.match(pattern, declaration))


def test_descriptors_match_the_header() -> None:
    prototypes = re.findall(r"(?m)^(\w.*?)(cylcad_(\w+))\((.*)\);$", HEADER)
    assert len(prototypes) > 150
    assert {
        verb: (name, [descriptor(each) for each in split(parameters) if each != "void"], descriptor(result))
        for result, name, verb, parameters in prototypes
    } == DECLARATIONS
    assert all(hasattr(LIBRARY, name) for name, _, _ in DECLARATIONS.values())
    assert {name: int(value) for name, value in re.findall(r"#define CYLCAD_(\w+) (-?\d+)", HEADER)} == CONSTANTS
    assert "WRAPPER" not in MODULE


def test_each_call_fits_its_declaration() -> None:
    starts = [match.end() for match in re.finditer(r'\bCall\((?=")', MODULE)]
    assert len(starts) > 10
    for start in starts:
        end = next(k for k in range(start, len(MODULE)) if MODULE.count(")", start, k) > MODULE.count("(", start, k))
        verb, *arguments = split(MODULE[start : end - 1])
        assert len(arguments) == len(DECLARATIONS[verb.strip('"')][1]), verb
    assert set(re.findall(r'Constant\["(\w+)"\]', MODULE)) == set(CONSTANTS)


def test_every_command_is_exported_and_self_tested() -> None:
    exported = set(split(re.findall(r"(?s)\nexport (.*?);", MODULE)[0]))
    private = set(split(re.findall(r"(?s)\nlocal (.*?);", MODULE)[0]))
    assert exported == {*COMMANDS, "NumCellsInCAD", "NumCellsInPiecewiseCAD", "UseLibrary", "LibraryVersion"}
    assert set(re.findall(r"(?m)^(\w+) := (?:proc|table)", MODULE)) - private == exported
    assert all(f"{command}(" in (FOLDER / "selftest.mpl").read_text() for command in COMMANDS)
    assert all(f"`{command}" in (ROOT / "docs/maple.md").read_text() for command in exported)


def test_procedures_declare_what_they_assign() -> None:
    private = split(re.findall(r"(?s)\nlocal (.*?);", MODULE)[0])
    procedures = re.findall(r"(?s):= proc\((.*?)\)(.*?)end proc", code_of(MODULE))
    assert len(procedures) > len(COMMANDS)
    for parameters, body in procedures:
        own = split("".join(re.findall(r"local (.*?);", body)))
        assert {*re.findall(r"(\w+)(?:\[\w+\])? :=", body), *re.findall(r"for (\w+)", body)} <= {*own, *private}
        assert not {*own, *private, *(each.split("::")[0] for each in split(parameters))} & set(RESERVED.split())


@pytest.mark.parametrize("name", ["cylcad.mpl", "examples.mpl", "selftest.mpl"])
def test_the_files_parse(name: str) -> None:
    GRAMMAR.parse((FOLDER / name).read_text())


@pytest.mark.parametrize("text", ["0 < x < 1", "x^-1", "2*-x", "if a then b end do", "[a, (b]"])
def test_the_grammar_refuses_what_maple_does(text: str) -> None:
    with pytest.raises(UnexpectedInput):
        GRAMMAR.parse(text)


def test_the_generator_checks_and_renews(tmp_path: Path) -> None:
    def generate(*flags: str) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, ROOT / "bindings/generate.py", "--root", tmp_path, *flags]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    for name in ("include/cylcad.h", "bindings/maple/cylcad.mpl", "bindings/python/cylcad/_abi.py"):
        (tmp_path / name).parent.mkdir(parents=True)
        shutil.copy(ROOT / name, tmp_path / name)
    assert generate("--check").returncode == 0
    (tmp_path / "include/cylcad.h").write_text(HEADER.replace("int64_t milliseconds", "int32_t milliseconds"))
    stale = generate("--check")
    assert stale.returncode == 1 and "_abi.py" in stale.stderr and "cylcad.mpl" in stale.stderr
    assert generate().returncode == generate("--check").returncode == 0
    (tmp_path / "include/cylcad.h").write_text(HEADER.replace("int64_t milliseconds", "size_t milliseconds"))
    assert "cannot cross" in generate().stderr
