"""A rule's brackets, and the thresholds that give each part its proportion."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Notes, note, warning
from ..text.scanner import fold
from .logs import places_of
from .rule import Rule


class Bracket(NamedTuple):
    """A cut of one Gaussian field. `part_of` gives each class's part, or -1 if it is outside.

    `leads_to` gives each part's class, or else -1 less the number of its bracket. `field` is the
    field's number, from 0, and `inner_fields` those of the parts that are brackets, else -1.
    """

    rule: Rule
    part_of: Array
    leads_to: Array
    field: int
    inner_fields: Array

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
    fields: dict[str | int, int] = {}

    def add(own: Rule) -> int:
        number, count = len(brackets), len(own.parts)
        field = fields.setdefault(fold(own.field) or number, len(fields))
        bracket = Bracket(
            own, np.full(len(names), -1), np.zeros(count, np.int8), field, np.full(count, -1)
        )
        brackets.append(bracket)
        for place, part in enumerate(own.parts):
            within = [part] if isinstance(part, str) else part.categories
            bracket.part_of[[classes[name] for name in within]] = place
            if isinstance(part, str):
                bracket.leads_to[place] = classes[part]
            else:
                inner = add(part)
                bracket.leads_to[place] = -1 - inner
                bracket.inner_fields[place] = brackets[inner].field
        return number

    add(rule)
    return brackets


def by_field(brackets: Sequence[Bracket]) -> list[list[Bracket]]:
    """The brackets that cut each field. No class is in two of a field's."""
    count = 1 + max(own.field for own in brackets)
    return [[own for own in brackets if own.field == field] for field in range(count)]


def unshared_names(brackets: Sequence[Bracket]) -> Notes:
    """A misspelt name makes a field of its own, and so other contacts than were meant."""
    return tuple(
        warning(
            "Only one bracket of the rule is named '{name}', so it shares its field with no other. "
            "Check the spelling.",
            name=cuts[0].rule.field,
        )
        for cuts in by_field(brackets)
        if len(cuts) == 1 and cuts[0].rule.field
    )


def field_title(cuts: Sequence[Bracket]) -> str:
    return "; ".join(str(own.rule) for own in cuts)


def field_bounds(
    cuts: Sequence[Bracket], classes: Array, shares: Array
) -> tuple[Array, Array, Array]:
    """Which samples bound a field, and their lower and upper bounds."""
    edges = np.full((2, len(classes)), np.nan)
    for bracket in cuts:
        own = bracket.part_of[classes] >= 0
        edges[:, own] = bracket.bounds(classes[own], shares[own])
    inside = ~np.isnan(edges[0])
    return inside, edges[0, inside], edges[1, inside]
