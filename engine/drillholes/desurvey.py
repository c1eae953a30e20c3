"""The path of a hole, by minimum curvature."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array


def turn_angles(directions: Array) -> Array:
    """The angle in radians between each station's direction and the next."""
    chords = np.linalg.norm(np.diff(directions, axis=0), axis=1)
    return 2 * np.arcsin(np.minimum(chords / 2, 1))


def _along_arcs(start: Array, end: Array, turn: Array, length: Array, part: Array) -> Array:
    """The displacement after `part` of a circular arc from one direction to another.

    With sinc, the usual ratio factor stays exact as the turn goes to zero.
    """
    half_turns = np.where(turn < 3.1, turn, 0) / np.pi  # a reversal has no plane to turn in
    scale = length * part / 2 * np.sinc(part * half_turns / 2) / np.sinc(half_turns)
    of_start = scale * (2 - part) * np.sinc((2 - part) * half_turns / 2)
    of_end = scale * part * np.sinc(part * half_turns / 2)
    return of_start[:, None] * start + of_end[:, None] * end


class Trace:
    """Circular arcs between stations. Above the first and below the last, the hole is straight."""

    def __init__(self, collar: Array, depths: Array, directions: Array) -> None:
        if depths[0] > 0:
            depths, directions = np.append(0.0, depths), np.vstack([directions[0], directions])
        self.collar = collar
        self.depths = depths
        # A last straight stretch of unit length serves every depth past the last station.
        self.directions = np.vstack([directions, directions[-1]])
        self._lengths = np.append(np.diff(depths), 1.0)
        self._turns = turn_angles(self.directions)
        whole = np.ones(len(depths))
        steps = _along_arcs(directions, self.directions[1:], self._turns, self._lengths, whole)
        self._stations = collar + np.cumsum(steps, axis=0) - steps

    def at(self, depths: Array) -> Array:
        """The x, y and z at each depth along the hole."""
        arc = np.maximum(np.searchsorted(self.depths, depths, "right") - 1, 0)
        beyond = depths - self.depths[arc]
        lengths = np.where(arc == len(self.depths) - 1, beyond, self._lengths[arc])
        part = np.divide(beyond, lengths, out=np.ones(len(arc)), where=lengths != 0)
        start, end = self.directions[arc], self.directions[arc + 1]
        return self._stations[arc] + _along_arcs(start, end, self._turns[arc], lengths, part)

    def line(self, end: float) -> Array:
        """Vertices down to `end`, with one for every degree of turn."""
        depths = [np.array([0.0, end])]
        for top, length, turn in zip(self.depths, self._lengths, self._turns):
            depths.append(
                top + length * np.linspace(0, 1, int(np.degrees(turn)) + 1, endpoint=False)
            )
        along = np.unique(np.concatenate(depths))
        return self.at(along[along <= end])
