"""The record of what outside scripts may rely on. Lines are only ever added to it here."""

from __future__ import annotations

import re
from typing import Any

from . import ROOT
from .registry import algorithms
from .signatures import is_kept, signature_lines
from orestat import engine

RECORD = ROOT / "tests/interface.txt"


def _mandatory(algorithm: Any) -> set[str]:
    """A saved model that lacks one of these is invalid, so there may never be more of them."""
    every = algorithm.parameterDefinitions()
    return {own.name() for own in every if not own.flags() & own.Flag.FlagOptional}


def broken() -> list[str]:
    """The recorded lines that the present interface doesn't keep."""
    present = current()
    # Text may become a field that still takes every value, which test_toolbox.py tries.
    present |= {re.sub(" field$", " string", line) for line in present}
    return sorted(line for line in recorded() - present if not is_kept(line, present))


def current() -> set[str]:
    lines = {f"engine.{name}" for name in engine.__all__} | signature_lines(engine)
    for algorithm in algorithms():
        name = algorithm.id()
        lines.add(name)
        lines.add(" ".join([name, "needs", *sorted(_mandatory(algorithm))]))
        lines |= {f"{name} -> {own.name()} {own.type()}" for own in algorithm.outputDefinitions()}
        for own in algorithm.parameterDefinitions():
            lines.add(f"{name} {own.name()} {own.type()}")
            options = own.options() if own.type() == "enum" else ()
            lines |= {f"{name} {own.name()}={i} {option}" for i, option in enumerate(options)}
    return lines


def recorded() -> set[str]:
    return set(RECORD.read_text(encoding="utf-8").splitlines())


def write() -> None:
    RECORD.write_text("\n".join([*sorted(recorded() | current()), ""]), encoding="utf-8")
