"""Builds the shared library and the command with cargo, and puts them in the wheel with their licence notices.

`CYLCAD_GLIBC=2.17` links for that glibc, and `CYLCAD_SYSTEM_LIBS=1` links an installed FLINT, GMP and MPFR.
"""

import json
import os
import platform
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

GLIBC = os.environ.get("CYLCAD_GLIBC")
SYSTEM_LIBS = os.environ.get("CYLCAD_SYSTEM_LIBS", "0") not in ("", "0")

# Where a shared library is asked for, Zig does not fall back on a static one as other linkers do.
LINKER = """#!/bin/sh
for argument do
  shift
  case $argument in
    -lflint | -lmpfr | -lgmp) set -- "$@" -Wl,-Bstatic "$argument" -Wl,-Bdynamic ;;
    *) set -- "$@" "$argument" ;;
  esac
done
exec ZIG -Wl,-z,defs "$@"
"""


def rust_tool(name: str) -> str:
    cargo_home = Path(os.environ.get("CARGO_HOME") or Path.home() / ".cargo")
    found = os.environ.get(name.upper()) or shutil.which(name) or shutil.which(name, path=cargo_home / "bin")
    if found is None:
        raise RuntimeError(f"building cylcad needs {name}, which comes with Rust")
    return found


def build(root: str, target: list[str], flags: list[str], names: tuple[str, ...]) -> Path:
    """Cargo runs in the project's root, whose .cargo/config.toml FLINT needs, and says where the file went."""
    features = ["--no-default-features", "--features", "system-libs"] if SYSTEM_LIBS else []
    command = [rust_tool("cargo"), "rustc", "--release", "--message-format", "json-render-diagnostics"]
    command += [*target, *features, "--", *flags]
    done = subprocess.run(command, cwd=root, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        missing = [tool for tool in ("cc", "make", "m4", "autoconf", "automake") if not shutil.which(tool)]
        hint = f"; GMP and FLINT need libtool and these, which are missing: {', '.join(missing)}" if missing else ""
        raise RuntimeError(f"cargo could not build cylcad{hint}")
    messages = (json.loads(line) for line in done.stdout.splitlines() if line.startswith("{"))
    for path in (Path(name) for message in messages for name in message.get("filenames", [])):
        if path.name in names:
            return path
    raise RuntimeError(f"cargo built no {names[0]}; cylcad runs on Linux and macOS")


def linker_flags(scratch: Path) -> list[str]:
    """Zig has the symbols of every glibc. With `-z defs`, one that the chosen glibc lacks is an error."""
    if not GLIBC:
        return []
    zig = [sys.executable, "-m", "ziglang", "cc", "-target", f"{platform.machine()}-linux-gnu.{GLIBC}"]
    linker = scratch / "zig-cc"
    linker.write_text(LINKER.replace("ZIG", shlex.join(zig)))
    linker.chmod(0o755)
    return [f"-Clinker={linker}", "-Cstrip=symbols"]


def platform_tag(files: list[Path]) -> str:
    """On Linux, the oldest glibc that has every symbol that the files need."""
    if sys.platform == "darwin":
        # Python may be built for two processors, but the library is built for this one.
        return f"macosx_11_0_{platform.machine()}"
    minors = [int(minor) for path in files for minor in re.findall(rb"\0GLIBC_2\.(\d+)", path.read_bytes())]
    if minors and not SYSTEM_LIBS:
        return f"manylinux_2_{max(17, *minors)}_{platform.machine()}"
    return sysconfig.get_platform().replace("-", "_").replace(".", "_")


class CargoHook(BuildHookInterface):
    def dependencies(self) -> list[str]:
        return ["ziglang~=0.17.1"] if GLIBC else []

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = tempfile.TemporaryDirectory()
        scratch = Path(self._scratch.name)
        print("Building cylcad. The first build also compiles GMP, MPFR and FLINT, for some minutes.", file=sys.stderr)
        flags = linker_flags(scratch)
        library = build(self.root, ["--package", "cylcad-c"], flags, ("libcylcad.so", "libcylcad.dylib"))
        command = build(self.root, ["--package", "cylcad", "--bin", "cylcad"], flags, ("cylcad",))
        # An editable install finds both in the target folder.
        if version == "editable":
            return
        notices = scratch / "NOTICES"
        tools = {name.upper(): rust_tool(name) for name in ("cargo", "rustc")}
        with notices.open("wb") as file:
            script = [sys.executable, "bindings/notices.py"]
            subprocess.run(script, cwd=self.root, env={**os.environ, **tools}, stdout=file, check=True)
        build_data["force_include"][str(notices)] = f"cylcad-{self.metadata.version}.dist-info/licenses/NOTICES"
        build_data["force_include"][str(library)] = f"cylcad/{library.name}"
        build_data["shared_scripts"][str(command)] = "cylcad"
        build_data.update(pure_python=False, tag=f"py3-none-{platform_tag([library, command])}")

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
