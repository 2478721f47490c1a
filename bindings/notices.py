#!/usr/bin/env python3
"""Prints the licence notices of everything that is linked into the library and the command."""

import html
import json
import os
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LGPL = "is under the GNU LGPL, version 3 or later: see COPYING.LESSER and COPYING."
# The C libraries, by the crate that holds their source: a name, the source's home, and a file that opens with a notice.
C_LIBRARIES = {
    "gmp-mpfr-sys": [
        ("GMP", "https://gmplib.org", "gmp-*/gmp-h.in"),
        ("MPFR", "https://www.mpfr.org", "mpfr-*/src/mpfr.h"),
    ],
    "flint3-sys": [("FLINT", "https://flintlib.org", "flint/src/flint.h.in")],
}


def output(tool: str, *arguments: str) -> str:
    command = [os.environ.get(tool.upper(), tool), *arguments]
    return subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def opening_notices(files: list[Path]) -> list[str]:
    """The distinct comments with a copyright that these source files open with."""
    comments = (re.match(r"(?s)/\*+(?:\[\S+\])?(.*?)\*+/", path.read_text("utf-8")) for path in sorted(files))
    return list(dict.fromkeys(found[1].strip() for found in comments if found and "Copyright" in found[1]))


def crate_notices(folder: Path) -> list[str]:
    """BatSat has no licence file: its notices are at the top of its sources."""
    files = [path for path in sorted(folder.iterdir()) if re.match("(?i)licen[cs]e|copy|notice", path.name)]
    texts = [path.read_text("utf-8").strip() for path in files if path.is_file()]
    return texts or opening_notices(list(folder.glob("src/**/*.rs")))


def notices() -> Iterator[tuple[str, str]]:
    """Each notice, after the name of what it is for."""
    tree = output("cargo", "tree", "--package", "cylcad-c", "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = set(re.findall(r"(?m)^(\S+) v(\S+)", tree))
    host = re.findall(r"host: (\S+)", output("cargo", "-vV"))[0]
    packages = json.loads(output("cargo", "metadata", "--format-version", "1", "--filter-platform", host))["packages"]
    for package in packages:
        name, folder = package["name"], Path(package["manifest_path"]).parent
        if (name, package["version"]) not in linked or package["source"] is None:
            continue
        for library, home, pattern in C_LIBRARIES.get(name, []):
            (notice,) = opening_notices(list(folder.glob(pattern)))
            source = f"Its source is at {home}, and in the crate {name} {package['version']}."
            yield library, f"{library} {LGPL}\n{source}\n\n{notice}"
        if not (texts := crate_notices(folder)):
            sys.exit(f"no licence notice was found in {folder}")
        yield from ((f"{name} {package['version']} ({package['license']})", text) for text in texts)
    standard = Path(output("rustc", "--print", "sysroot").strip(), "share/doc/rust/COPYRIGHT-library.html")
    text = "Copyright The Rust Project Contributors, under the Apache License 2.0 or the MIT licence."
    if standard.exists():
        page = html.unescape(re.sub(r"<[^>]+>", "", standard.read_text("utf-8")))
        text = re.sub(r"\n\s*\n", "\n\n", page).strip()
    yield "The Rust standard library", text


def main() -> None:
    owners = defaultdict(list)
    for name, text in notices():
        owners[text].append(name)
    rule = "=" * 79
    parts = ["\n".join([rule, *names, rule, "", text, ""]) for text, names in owners.items()]
    sys.stdout.buffer.write("\n".join(["cylcad includes the following software.\n", *parts]).encode())


if __name__ == "__main__":
    main()
