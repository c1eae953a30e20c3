"""Whether the realizations of grades that a run combines were drawn together."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from itertools import combinations

from ....engine.formats.grids.gridfile import read_provenance
from ....engine.runtime.messages import Notes, warning
from ....engine.space.blocks import Blocks
from ..paths import file_of
from ..run import Run
from .grids import grids_given

_SIMULATORS = ("orestat:simulategrades", "orestat:simulatejointly")


def simulated_apart(
    run: Run, key: str, grids: Sequence[Blocks], used: Collection[object] | None = None
) -> Notes:
    """`grids` were read from `key`, and `used` has the places of those that count, if not all.

    Only a simulator's own files tell how they were drawn.
    """
    draws = []
    for place, (value, own) in enumerate(zip(grids_given(run, key), grids)):
        path = file_of(value, run.context) if used is None or place in used else None
        made = read_provenance(path) if path else {}
        if made.get("algorithm") in _SIMULATORS:
            draws.append((own.variable, [made.get(part) for part in ("jointly", "seed", "model")]))
    for (one, draw), (other, theirs) in combinations(draws, 2):
        share_rock = one.domain == other.domain or not (one.domain and other.domain)
        if share_rock and one.name != other.name and not (draw[0] and draw == theirs):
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
