"""`python -m cylcad` is the command `cylcad`."""

import os
import sys
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from . import _abi


def _places() -> Iterator[Path]:
    """Beside the library in a checkout, where `pip install --target` puts it, and where the installer recorded it."""
    yield Path(_abi.library.path).with_name("cylcad")
    packages = Path(__file__).parent.parent
    yield packages / "bin/cylcad"
    for distribution in metadata.distributions(name="cylcad", path=[str(packages)]):
        yield from (Path(file.locate()) for file in distribution.files or () if file.name == "cylcad")


def main() -> None:
    command = next((path for path in _places() if path.is_file()), None)
    if command is None:
        sys.exit("cylcad: the command was not installed with this package; install the wheel, or build with cargo")
    os.execv(command, ["cylcad", *sys.argv[1:]])


if __name__ == "__main__":
    main()
