"""Drives the library as cylcad.mpl does, through nothing but the descriptors that stand in that file."""

import ctypes
import re
from pathlib import Path
from typing import Any

from lark import Lark

from cylcad import _abi

FOLDER = Path(__file__).resolve().parent.parent
MODULE = (FOLDER / "cylcad.mpl").read_text()
CONSTANTS = {name: int(value) for name, value in re.findall(r'Constant\["(\w+)"\] := (-?\d+);', MODULE)}
# How many arguments each command takes before its keywords.
COMMANDS = {name: int(n) for name, n in re.findall(r'Run\("(\w+)", (\d), ', MODULE)}
LIMITS = re.findall(r'"(\w+)"', re.findall(r'IsKeyword\(keyword, \{("timeout".*?)\}', MODULE)[0])
FAILING = [CONSTANTS[name] for name in re.findall(r'Constant\["(ERROR_\w+)"\][,}]', MODULE)]
CTYPES = {
    "integer[4]": ctypes.c_int32,
    "integer[8]": ctypes.c_int64,
    "float[8]": ctypes.c_double,
    "string": ctypes.c_char_p,
    "ARRAY(datatype=integer[8])": ctypes.POINTER(ctypes.c_int64),
    "ARRAY(datatype=float[8])": ctypes.POINTER(ctypes.c_double),
}
GRAMMAR = Lark((FOLDER / "tests/maple.lark").read_text(), parser="lalr")
LIBRARY = ctypes.CDLL(_abi.library.path)


class MapleError(Exception):
    pass


def split(text: str) -> list[str]:
    """The parts of a sequence."""
    parts, depth, quoted = [""], 0, False
    for character in text:
        quoted ^= character == '"'
        depth += 0 if quoted else (character in "([{") - (character in ")]}")
        assert depth >= 0, text
        if character == "," and depth == 0 and not quoted:
            parts.append("")
        else:
            parts[-1] += character
    assert depth == 0 and not quoted, text
    return [part.strip() for part in parts if part.strip()]


def operands(text: str) -> list[str]:
    return split(text.removeprefix("piecewise")[1:-1])


def declarations() -> dict[str, tuple[str, list[str], str]]:
    """For each verb the C function's name, and the descriptors of its parameters and its result."""
    found = {}
    for verb, text in re.findall(r'Declaration\["(\w+)"\] := path -> define_external\((.*)\);', MODULE):
        name, *parameters, result, library = split(text)
        assert result.startswith("'RETURN'::") and library == "'LIB'=path"
        found[verb] = name.strip("'"), [each.split("::")[1] for each in parameters], result.split("::")[1]
    return found


DECLARATIONS = declarations()


def call(verb: str, *arguments: Any) -> Any:
    name, parameters, result = DECLARATIONS[verb]
    assert len(arguments) == len(parameters)
    function = LIBRARY[name]
    function.argtypes, function.restype = [CTYPES[each] for each in parameters], CTYPES[result]
    value = function(*(each.encode() if isinstance(each, str) else each for each in arguments))
    return value.decode() if result == "string" else value


def run(command: str, *passed: str) -> tuple[str, list[str]]:
    """The module's Run and Evaluate: the value as text, and the warnings."""
    given, keywords = ", ".join(passed[: COMMANDS[command]]), passed[COMMANDS[command] :]
    names = sorted(set(re.findall(r"\b(?!true|false|real\b|index)[a-z]\w*\b(?:\[\d+\])?(?!\()", given)))
    for number, name in enumerate(names, 1):
        given = re.sub(rf"\b{re.escape(name)}(?![\w\[])", f"_cad{number}_", given)

    def restored(text: str) -> str:
        return re.sub(r"_cad(\d+)_", lambda match: names[int(match[1]) - 1], text)

    def require(succeeded: bool) -> None:
        if not succeeded:
            raise MapleError(restored(call("error_message")))

    settings, job, others = call("options_new"), 0, []
    try:
        for keyword in keywords:
            name, _, value = keyword.partition(" = ")
            if name in LIMITS:
                require(call("options_set", settings, name, value) == CONSTANTS["OK"])
            else:
                others.append(keyword)
        job = call("maple_evaluate_start", command, f"[{', '.join([given, *others])}]", settings)
        require(job != 0)
        while call("job_wait", job, 50) == 0:
            pass
        status = call("job_status", job)
        if "failure = giveFAIL" in keywords and status in FAILING:
            return "FAIL", []
        require(status == CONSTANTS["OK"])
        reply = call("job_text", job)
        GRAMMAR.parse(reply)
        value, warnings = operands(restored(reply))
        call("strings_release")
        return value, operands(warnings)
    finally:
        assert job == 0 or call("job_free", job) == CONSTANTS["OK"]
        assert call("options_free", settings) == CONSTANTS["OK"]


def cell_count(cad: str) -> int:
    if cad.startswith("piecewise("):
        return sum(cell_count(branch) if branch.startswith("piecewise(") else 1 for branch in operands(cad)[1::2])
    return len(operands(cad))


def evaluate(text: str) -> str:
    """The value of nested calls of the module's commands. Anything else stands for itself."""
    head, _, rest = text.partition("(")
    if head not in (*COMMANDS, "NumCellsInCAD", "nops"):
        return text
    arguments = [evaluate(argument) for argument in split(rest[:-1])]
    return run(head, *arguments)[0] if head in COMMANDS else str(cell_count(*arguments))


def statements(script: str) -> list[tuple[str, str]]:
    """The one-line calls of a script with their comments, and with assigned names replaced by their values."""
    values: dict[str, str] = {}
    found = []
    for code, comment in re.findall(r"(?m)^(\w.*?)[:;] *(?:# (.*))?$", script):
        name, assigned, text = code.rpartition(" := ")
        text = re.sub(r"(\*?)\b(\w+)\b(?=(\*?))", lambda match: match[1] + _value(match, values), text)
        if assigned:
            values[name] = text
        elif re.match(r"[A-Z]\w+\(", text):
            found.append((text, comment))
    return found


def _value(match: re.Match[str], values: dict[str, str]) -> str:
    in_product = match[2] in values and (match[1] or match[3])
    return f"({values[match[2]]})" if in_product else values.get(match[2], match[2])
