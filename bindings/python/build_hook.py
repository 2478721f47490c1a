"""Builds the shared library with cargo and puts it in the wheel."""

import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


def build_library(root: str) -> Path:
    """Cargo runs in the project's root, whose .cargo/config.toml FLINT needs, and says where the library went."""
    cargo_home = Path(os.environ.get("CARGO_HOME") or Path.home() / ".cargo")
    cargo = os.environ.get("CARGO") or shutil.which("cargo") or shutil.which("cargo", path=cargo_home / "bin")
    if cargo is None:
        raise RuntimeError("building cylcad needs cargo, which comes with Rust")
    command = [cargo, "build", "--release", "--package", "cylcad-c", "--message-format", "json-render-diagnostics"]
    done = subprocess.run(command, cwd=root, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        missing = [tool for tool in ("cc", "make", "m4", "autoconf", "automake") if not shutil.which(tool)]
        hint = f"; GMP and FLINT need libtool and these, which are missing: {', '.join(missing)}" if missing else ""
        raise RuntimeError(f"cargo could not build cylcad{hint}")
    messages = (json.loads(line) for line in done.stdout.splitlines() if line.startswith("{"))
    for path in (Path(name) for message in messages for name in message.get("filenames", [])):
        if path.name in ("libcylcad.so", "libcylcad.dylib"):
            return path
    raise RuntimeError("cargo built no shared library; cylcad runs on Linux and macOS")


def platform_tag() -> str:
    """Python on macOS may be built for two processors, but the library is built for this one."""
    name = sysconfig.get_platform()
    if sys.platform == "darwin":
        name = f"macosx-11.0-{platform.machine()}"
    return name.replace("-", "_").replace(".", "_")


class CargoHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        library = build_library(self.root)
        # An editable install finds the library in the target folder.
        if version != "editable":
            build_data["force_include"][str(library)] = f"cylcad/{library.name}"
            build_data.update(pure_python=False, tag=f"py3-none-{platform_tag()}")
