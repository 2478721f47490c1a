"""Runs cvc5, whose Python package has no command, on an SMT-LIB script from standard input."""

import sys
from importlib import import_module


def main() -> None:
    cvc5 = import_module("cvc5")
    solver = cvc5.Solver()
    reader = cvc5.InputParser(solver)
    reader.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, sys.stdin.read(), "stdin")
    while not (command := reader.nextCommand()).isNull():
        print(command.invoke(solver, reader.getSymbolManager()), end="", flush=True)


if __name__ == "__main__":
    main()
