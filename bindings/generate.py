#!/usr/bin/env python3
"""Makes the low-level Python and Maple declarations from include/cylcad.h."""

import argparse
import re
import sys
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BEGIN, END = "# BEGIN made by bindings/generate.py\n", "# END made by bindings/generate.py\n"


@dataclass(frozen=True)
class Type:
    """A C type as `_native.py`, a Python annotation and define_external spell it."""

    native: str
    annotation: str
    maple: str


PLAIN = {
    "cylcad_status": Type("STATUS", "None", "integer[4]"),
    "int32_t": Type("INT32", "int", "integer[4]"),
    "int64_t": Type("INT64", "int", "integer[8]"),
    "double": Type("DOUBLE", "float", "float[8]"),
    "const char *": Type("TEXT", "str", "string"),
    "const int64_t *": Type("INT64S", "Sequence[int]", "ARRAY(datatype=integer[8])"),
    # Arrays that the library fills.
    "int8_t *": Type("BUFFER", "Buffer | None", "ARRAY(datatype=integer[1])"),
    "int32_t *": Type("BUFFER", "Buffer | None", "ARRAY(datatype=integer[4])"),
    "int64_t *": Type("BUFFER", "Buffer | None", "ARRAY(datatype=integer[8])"),
    "double *": Type("BUFFER", "Buffer | None", "ARRAY(datatype=float[8])"),
}


@dataclass(frozen=True)
class Function:
    name: str
    parameters: list[tuple[str, Type]]
    result: Type


class Header:
    def __init__(self, text: str) -> None:
        code = re.sub(r"//.*", "", text)
        self.constants = {name: int(value) for name, value in re.findall(r"#define CYLCAD_(\w+) +(-?\d+)", code)}
        self.handles: list[str] = re.findall(r"typedef struct cylcad_(\w+) ", code)
        statements = re.sub(r'(?m)^(#.*|extern "C" \{|\}.*)$', "", code).split(";")[:-1]
        statements = [" ".join(statement.split()) for statement in statements]
        self.functions = [self.function(line) for line in statements if not line.startswith("typedef")]

    def declaration(self, text: str) -> tuple[str, Type]:
        name = re.split(r"[ *]", text)[-1]
        spelling = text.removesuffix(name).strip()
        handle = re.fullmatch(r"(?:const )?cylcad_(\w+) \*", spelling)
        if handle and handle[1] in self.handles:
            return name, Type(f"{handle[1].title()}Handle", f"{handle[1].title()}Handle", "integer[8]")
        if spelling not in PLAIN:
            raise ValueError(f"`{text}` has a type that cannot cross into Python and Maple")
        return name, PLAIN[spelling]

    def function(self, prototype: str) -> Function:
        head, _, rest = prototype.removesuffix(")").partition("(")
        name, result = self.declaration(head)
        parameters = [] if rest == "void" else [self.declaration(part.strip()) for part in rest.split(",")]
        return Function(name, parameters, result)


def python(header: Header) -> str:
    lines = [
        '"""The C interface, checked for errors. Made by bindings/generate.py from include/cylcad.h."""',
        "",
        "# ruff: noqa: E501, F401",
        "# fmt: off",
        "from collections.abc import Callable, Sequence",
        "",
        "from ._native import BUFFER, DOUBLE, INT32, INT64, INT64S, STATUS, TEXT, Buffer, Handle, Library",
        "",
        *(f"{name} = {value}" for name, value in header.constants.items()),
        "",
        "library = Library(ABI_VERSION, FAILED)",
    ]
    for handle in header.handles:
        lines += ["", "", f"class {handle.title()}Handle(Handle):"]
        lines += [f'    free = library.destructor("cylcad_{handle}_free")']
    lines += ["", ""]
    for function in header.functions:
        if not function.name.endswith("_free") and not function.name.startswith("cylcad_error_"):
            types = [kind for _, kind in function.parameters]
            # Null options stand for the defaults.
            annotations = [kind.annotation.replace("OptionsHandle", "OptionsHandle | None") for kind in types]
            arguments = ", ".join([f'"{function.name}"', *(kind.native for kind in [function.result, *types])])
            signature = f"Callable[[{', '.join(annotations)}], {function.result.annotation}]"
            lines += [f"{function.name.removeprefix('cylcad_')}: {signature} = library.declare({arguments})"]
    return "\n".join(lines) + "\n"


def maple(header: Header, module: str) -> str:
    """The module, with the part between its two marks renewed."""
    lines = [f'Constant["{name}"] := {value};' for name, value in header.constants.items()]
    for function in header.functions:
        # The prefix keeps a parameter's name from being one of Maple's reserved words.
        described = [f"'c_{name}'::{kind.maple}" for name, kind in function.parameters]
        arguments = ", ".join([f"'{function.name}'", *described, f"'RETURN'::{function.result.maple}", "'LIB'=path"])
        lines += [f'Declaration["{function.name.removeprefix("cylcad_")}"] := path -> define_external({arguments});']
    before, rest = module.split(BEGIN)
    return before + BEGIN + "\n".join(lines) + "\n" + END + rest.split(END)[1]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is not current")
    parser.add_argument("--only", choices=["python", "maple"], help="leave the other binding alone")
    parser.add_argument("--root", type=Path, default=ROOT, help="the project's folder")
    arguments = parser.parse_args()
    header = Header((arguments.root / "include/cylcad.h").read_text("utf-8"))
    package, module = arguments.root / "bindings/python/cylcad/_abi.py", arguments.root / "bindings/maple/cylcad.mpl"
    wanted = {package: python(header), module: maple(header, module.read_text("utf-8"))}
    if arguments.only:
        del wanted[module if arguments.only == "python" else package]
    stale = [path for path, text in wanted.items() if not path.exists() or path.read_text("utf-8") != text]
    for path in stale:
        if arguments.check:
            print(f"{path} does not match the header; run bindings/generate.py", file=sys.stderr)
        else:
            path.write_text(wanted[path], "utf-8")
    return int(arguments.check and bool(stale))


if __name__ == "__main__":
    sys.exit(main())
