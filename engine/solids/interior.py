"""What is inside a solid: between its first and second crossings upward, its third and fourth…"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..space.grid import bounds_of
from ..space.spans import Spans, joined, runs
from .bodies import overlap_warning, separate_bodies
from .crossings import PlanIndex, facing
from .health import mesh_health, without_duplicates
from .mesh import Mesh

_FACE_BYTES = 300
_FEWER_FACES = note("Use fewer solids at once, or simplify them.")
_TURNS = 0.3 + np.arange(8) * np.pi / 4  # off the axes, along which gaps tend to run
_AROUND = np.column_stack([np.cos(_TURNS), np.sin(_TURNS)])


def _paired(lines: Array, starts: Array, counts: Array, heights: Array) -> Spans:
    owners, pair = runs(np.zeros_like(counts), counts // 2)
    lower = starts[owners] + 2 * pair
    return Spans(lines[owners], heights[lower], heights[lower + 1])


class Interior:
    """`settled` counts the lines so far that met a gap, and took after their neighbours."""

    def __init__(self, mesh: Mesh, name: str, doubts: Notes = ()) -> None:
        self.name, self.settled, self._doubts = name, 0, doubts
        health = mesh_health(mesh)
        if not health.is_closed:
            raise InputError(
                "{name} is an open surface, and not a solid: it has no inside. Open edges: "
                "{edges:,}. Close it where it was made, leave it out, or use it as a top or a "
                "bottom surface.",
                name=name,
                edges=health.open_edges,
            )
        self.volume, self.mesh = health.volume, without_duplicates(mesh)
        self.index = PlanIndex([self.mesh])

    @cached_property
    def facing(self) -> Array:
        return facing(self.mesh, self.index)

    def spans(self, places: Array) -> Spans:
        """Where the vertical lines through some x and y are inside."""
        counts, heights = self.index.crossings(places)
        starts, is_odd = np.cumsum(counts) - counts, counts % 2 == 1
        even = np.flatnonzero(~is_odd & (counts > 0))
        parts = [_paired(even, starts[even], counts[even], heights)]
        odd, distance = np.flatnonzero(is_odd), self.index.side / 1000
        self.settled += len(odd)
        while len(odd):  # it ends, as a line beyond the mesh crosses nothing
            near = (places[odd, None, :2] + distance * _AROUND).reshape(-1, 2)
            counts, heights = self.index.crossings(near)
            # Of the nearest sound lines, the one with the median number of crossings.
            ring = np.where(counts % 2, np.inf, counts).reshape(len(odd), -1)
            sound = np.isfinite(ring).sum(axis=1)
            done = np.flatnonzero(sound)
            chosen = np.argsort(ring[done], kind="stable")[np.arange(len(done)), sound[done] // 2]
            chosen += len(_AROUND) * done
            starts = np.cumsum(counts) - counts
            parts.append(_paired(odd[done], starts[chosen], counts[chosen], heights))
            odd, distance = odd[sound == 0], 2 * distance
        return joined(parts)

    def holds(self, points: Array) -> Array:
        low, high = self.index.bounds
        near = np.flatnonzero(((points >= low) & (points <= high)).all(axis=1))
        inside = np.zeros(len(points), bool)
        inside[near] = self.spans(points[near, :2]).hold(points[near, 2])
        return inside

    def notes(self) -> Notes:
        if not self.settled:
            return self._doubts
        return (
            *self._doubts,
            warning(
                "The solid {name} is not watertight. Vertical lines that met a gap or a stray "
                "face, and were settled from their neighbours: {count:,}.",
                name=self.name,
                count=self.settled,
            ),
        )


def solid_names(solids: Sequence[Mesh]) -> list[str]:
    """A solid with no name goes by its number."""
    return [mesh.name or str(number) for number, mesh in enumerate(solids, 1)]


def interiors_of(
    solids: Sequence[Mesh], job: Job = UNWATCHED, one_each: bool = False
) -> list[Interior]:
    """A solid whose bodies overlap has several of its name, unless there must be `one_each`."""
    if not solids:
        raise InputError("There is no solid. Give at least one.")
    job.need_memory(_FACE_BYTES * sum(len(mesh.triangles) for mesh in solids), _FEWER_FACES)
    with job.listening(False):
        return [
            Interior(body, name, (overlap_warning(name),) if place == 1 else ())
            for mesh, name in zip(solids, solid_names(solids))
            for place, body in enumerate([mesh] if one_each else separate_bodies(mesh))
        ]


def bounds_around(interiors: Sequence[Interior]) -> Array:
    return bounds_of(np.vstack([interior.index.bounds for interior in interiors]))


def in_order(solids: Sequence[Mesh], names: Sequence[str]) -> list[Mesh]:
    """The solids that have these names, in the names' order."""
    own = solid_names(solids)
    for name in names:
        if name not in own:
            raise InputError(
                "No solid is named '{name}'. The solids are: {names}.",
                name=name,
                names=listed(dict.fromkeys(own)),
            )
    return [
        mesh if mesh.name else replace(mesh, name=name)
        for name in dict.fromkeys(names)
        for mesh, theirs in zip(solids, own)
        if theirs == name
    ]
