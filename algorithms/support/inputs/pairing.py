"""Whether the realizations of grades that a run combines were drawn together."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import combinations
from typing import NamedTuple

from ....engine.formats.grids.gridfile import read_provenance
from ....engine.runtime.messages import Notes, warning
from ....engine.space.blocks import Blocks
from ..paths import file_of
from ..run import Run
from .grids import grids_given

_SIMULATORS = ("orestat:simulategrades", "orestat:simulatejointly")


class Draw(NamedTuple):
    """One simulation behind a grid. With no `domain` it is of all the rock."""

    domain: str
    jointly: list[str] | None
    seed: int | None
    model: str | None


def draws_given(run: Run, key: str, grids: Sequence[Blocks]) -> list[list[Draw]]:
    """Those of each of `grids`, which were read from `key`.

    Only a simulator's own files tell how they were drawn, and their merges by domain.
    """
    found = []
    for value, own in zip(grids_given(run, key), grids):
        path = file_of(value, run.context)
        made = read_provenance(path) if path else {}
        if made.get("algorithm") in _SIMULATORS:
            found.append([Draw(own.variable.domain, *map(made.get, Draw._fields[1:]))])
        else:
            found.append([Draw(*draw) for draw in made.get("draws", ())])
    return found


def _are_apart(one: Draw, other: Draw) -> bool:
    share_rock = one.domain == other.domain or not (one.domain and other.domain)
    return share_rock and not (one.jointly and one[1:] == other[1:])


def simulated_apart(
    run: Run, key: str, grids: Sequence[Blocks], used: Collection[object] | None = None
) -> Notes:
    """`grids` were read from `key`, and `used` has the places of those that count, if not all."""
    drawn = [
        (own.variable, draw)
        for place, (own, draws) in enumerate(zip(grids, draws_given(run, key, grids)))
        for draw in draws
        if used is None or place in used
    ]
    for (one, draw), (other, theirs) in combinations(drawn, 2):
        if one.name != other.name and _are_apart(draw, theirs):
            return (
                warning(
                    "{one} and {other} were not simulated together, so their realizations don't "
                    "rise and fall together. If the grades do, the result's band is too narrow. "
                    "Take both from one run of 'Simulate several grades jointly'.",
                    one=one.name,
                    other=other.name,
                ),
            )
    return ()
