"""The arguments of the engine's public functions and types, as lines of the record.

`engine.krige(0) samples` is an argument's place, `engine.krige(*) mean` one given only by name, and
`engine.krige needs grid model samples` lists those with no default.
"""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from typing import Any


def _lines(name: str, function: Any) -> Iterator[str]:
    every = [own for own in inspect.signature(function).parameters.values() if own.name != "self"]
    named = [own for own in every if own.kind not in (own.VAR_POSITIONAL, own.VAR_KEYWORD)]
    yield " ".join([name, "needs", *sorted(own.name for own in named if own.default is own.empty)])
    for place, own in enumerate(named):
        yield f"{name}({'*' if own.kind is own.KEYWORD_ONLY else place}) {own.name}"


def signature_lines(engine: Any) -> set[str]:
    lines: set[str] = set()
    for name in engine.__all__:
        own = getattr(engine, name)
        if not callable(own) or (inspect.isclass(own) and issubclass(own, Exception)):
            continue
        lines.update(_lines(f"engine.{name}", own))
    return lines


def is_kept(line: str, present: set[str]) -> bool:
    """Whether a line that is gone as it stands holds all the same: a need may be dropped, and an
    argument that was given only by name may gain a place.
    """
    name, *words = line.split()
    if words[:1] == ["needs"]:
        now = [own.split()[2:] for own in present if own.split()[:2] == [name, "needs"]]
        return any(set(own) <= set(words[1:]) for own in now)
    return name.endswith("(*)") and any(
        own.startswith(name[:-2]) and own.split()[1:] == words for own in present
    )
