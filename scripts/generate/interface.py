"""The record of what outside scripts may rely on. Lines are only ever added to it here."""

from __future__ import annotations

from . import ROOT
from .registry import algorithms
from orestat import engine

RECORD = ROOT / "tests/interface.txt"


def current() -> set[str]:
    lines = {f"engine.{name}" for name in engine.__all__}
    for algorithm in algorithms():
        name = algorithm.id()
        lines.add(name)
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
