"""Composites that a contact has cut so short that they shouldn't count as whole samples."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Note, Notes, note, warning
from .cuts import are_short, merge_short

KEPT, MERGED, DROPPED, MERGED_OR_DROPPED = "kept", "merged", "dropped", "merged or dropped"
SLIVER_CHOICES = (KEPT, MERGED, DROPPED, MERGED_OR_DROPPED)


class Slivers:
    """Deals with those shorter than `least`, hole by hole, and keeps the account."""

    def __init__(self, least: float, choice: str) -> None:
        self.least = least
        self.merges = choice in (MERGED, MERGED_OR_DROPPED)
        self.drops = choice in (DROPPED, MERGED_OR_DROPPED)
        self.joined, self._joints = 0, np.empty(0)
        self.lengths: list[float] = []

    def merged(self, edges: Array, runs: Array) -> Array:
        if not self.merges:
            return edges
        fewer = merge_short(edges, runs, self.least)
        self._joints = np.setdiff1d(edges, fewer)
        return fewer

    def spared(self, edges: Array, kept: Array) -> Array:
        """Of the composites that are `kept` so far, those that stay."""
        if not self.least:
            return kept
        self.joined += int(kept[np.searchsorted(edges, self._joints) - 1].sum())
        short = kept & are_short(edges, self.least)
        self.lengths += np.diff(edges)[short].tolist()
        return kept & ~short if self.drops else kept

    def notes(self) -> Notes:
        notes: list[Note] = []
        if self.joined:
            notes.append(
                note(
                    "Slivers shorter than {least:g}, merged with a neighbour: {count:,}.",
                    least=self.least,
                    count=self.joined,
                )
            )
        if self.lengths and self.drops:
            notes.append(
                note(
                    "Slivers shorter than {least:g}, dropped: {count:,}, with a length of "
                    "{length:,.2f} in all.",
                    least=self.least,
                    count=len(self.lengths),
                    length=sum(self.lengths),
                )
            )
        elif self.lengths:
            cure = note("Merge them or drop them.")
            if self.merges:
                cure = note("They have no neighbour in their domain, so they can only be dropped.")
            notes.append(
                warning(
                    "Slivers shorter than {least:g}, which would be kriged as whole samples: "
                    "{count:,}, down to {shortest:.2g}. {cure}",
                    least=self.least,
                    count=len(self.lengths),
                    shortest=min(self.lengths),
                    cure=cure,
                )
            )
        return tuple(notes)
