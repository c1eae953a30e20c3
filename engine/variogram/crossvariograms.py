"""The experimental variograms of several grades: each one's own, and each pair's cross one."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..runtime.messages import InputError, listed
from ..samples.points import Samples
from ..samples.relations import shared_places, side_by_side
from .coregionalization import require_few
from .curves import Curve

CROSS = "cross variogram"


def names_of(samples: Samples, covariables: Sequence[Samples]) -> list[str]:
    """Of the main grade and its covariables, which must be fit to go together."""
    names = [own.name for own in (samples, *covariables)]
    require_few(len(names))
    if len(set(names)) < len(names):
        raise InputError(
            "A grade is there twice: {names}. The covariables must differ from the main grade and "
            "from each other.",
            names=listed(names),
        )
    for own in covariables:
        has_domains = own.domains is not None
        if own.dimensions != samples.dimensions or has_domains != (samples.domains is not None):
            raise InputError(
                "{name} and {main} differ in their dimensions, or only one has domains. Take both "
                "from their table with the same columns.",
                name=own.name,
                main=samples.name,
            )
    return names


def of_domain(samples: Samples, domain: str) -> Samples | None:
    rows = samples.by_domain().get(domain)
    return None if rows is None else samples.subset(rows)


def pairs_of_grades(grades: Sequence[Samples | None]) -> Iterator[tuple[Samples, str]]:
    """The lower triangle, row by row: the samples that have both grades, with the later as their
    `secondary`, and its name. Pairs with no such sample are passed over.
    """
    present = [own for own in grades if own is not None]
    places, values = shared_places(present), side_by_side(present)
    for row, second in enumerate(present):
        for first, where in zip(present[:row], places):
            both = ~np.isnan(values[where, row])
            if both.any() and (first.weights is None or first.weights[both].any()):
                yield replace(first.subset(both), secondary=values[where[both], row]), second.name
        yield second, second.name


def fields_of(curves: Sequence[Curve]) -> list[str]:
    """The grades that some curves are of, in the order of a model's matrices."""
    named = [curve for curve in curves if curve.field]
    return list(dict.fromkeys(name for own in named for name in (own.field, own.second_field)))


def curves_by_pair(
    curves: Sequence[Curve], fields: Sequence[str]
) -> dict[tuple[int, int], list[Curve]]:
    """By their row and column in the lower triangle."""
    pairs: dict[tuple[int, int], list[Curve]] = {}
    for curve in curves:
        if curve.field not in fields or curve.second_field not in fields:
            raise InputError(
                "Some variograms don't say which fields they are of. Give the table that the "
                "variogram algorithm wrote with covariables."
            )
        column, row = sorted(map(fields.index, (curve.field, curve.second_field)))
        pairs.setdefault((row, column), []).append(curve)
    return pairs
