"""A rule's brackets, and the thresholds that give each part its proportion."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import note
from .logs import places_of
from .rule import Rule


class Bracket(NamedTuple):
    """One Gaussian field. `part_of` gives each class's part, or -1 if it is outside.

    `leads_to` gives each part's class, or else -1 less the number of its bracket.
    """

    rule: Rule
    part_of: Array
    leads_to: Array

    def below(self, shares: Array) -> Array:
        """The share of the bracket under each threshold, from the classes' in the last axis."""
        parts = [
            shares[..., self.part_of == part].sum(axis=-1, dtype=float)
            for part in range(len(self.leads_to))
        ]
        sums = np.cumsum(np.stack(parts, axis=-1), axis=-1)
        whole = sums[..., -1:]
        return np.where(whole > 0, sums[..., :-1] / np.where(whole > 0, whole, 1), 0.5)

    def thresholds(self, shares: Array) -> Array:
        from scipy.special import ndtri

        return np.asarray(ndtri(self.below(shares)))

    def bounds(self, classes: Array, shares: Array) -> tuple[Array, Array]:
        """Of the field at samples of this bracket's classes, each with its own `shares`."""
        edges = np.pad(self.thresholds(shares), ((0, 0), (1, 1)), constant_values=(-np.inf, np.inf))
        rows, parts = np.arange(len(classes)), self.part_of[classes]
        return edges[rows, parts], edges[rows, parts + 1]


def brackets_of(rule: Rule, names: Sequence[str]) -> list[Bracket]:
    """In the order that they open, so each comes after the one that holds it."""
    classes = dict(zip(rule.categories, places_of(rule.categories, names, note("Rule"))))
    brackets: list[Bracket] = []

    def add(own: Rule) -> int:
        number = len(brackets)
        bracket = Bracket(own, np.full(len(names), -1), np.zeros(len(own.parts), np.int8))
        brackets.append(bracket)
        for place, part in enumerate(own.parts):
            within = [part] if isinstance(part, str) else part.categories
            bracket.part_of[[classes[name] for name in within]] = place
            bracket.leads_to[place] = classes[part] if isinstance(part, str) else -1 - add(part)
        return number

    add(rule)
    return brackets
