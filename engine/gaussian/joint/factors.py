"""From a domain's grades to independent normal factors, and back."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import chunks
from ...runtime.messages import InputError, Notes
from ...runtime.seeds import random_stream
from ...runtime.tasks import pulse
from ...samples.normalscores import ScoreTable, normal_scores
from ...variogram.fitting import FEWEST_TO_FIT
from ..conditioning import Lookup, fill_grades, lookup_of
from ..scores import Tails, scores_of
from . import pursuit
from .assays import Assays
from .autocorrelation import autocorrelation_axes
from .ratios import Ratios

_LEAST_VARIANCE = 1e-4
_LEVELS = np.r_[-20, np.arange(-3.5, 3.6, 0.25), 20]
_DRAWN = 2**18


def covariance_of(points: Array, weights: Array) -> Array:
    """Of `points` as (score, sample), with weights that add up to 1."""
    centred = points - np.einsum("pn,n->p", points, weights)[:, None]
    return np.asarray(np.einsum("an,bn->ab", centred * weights, centred))


def power_of(covariance: Array, power: float) -> Array:
    """The power -1/2 makes scores uncorrelated, and turns them least."""
    variances, axes = np.linalg.eigh(covariance)
    scaled = axes * np.maximum(variances, _LEAST_VARIANCE) ** power
    return np.asarray(np.einsum("ai,bi->ab", scaled, axes))


def _times(matrix: Array, points: Array) -> Array:
    """Not BLAS, whose rounding may depend on its threads."""
    return np.asarray(np.einsum("ab,bn->an", matrix.astype(points.dtype), points, order="C"))


@dataclass(frozen=True, eq=False)
class Rotation:
    """Scores are multiplied by `before`, take the `steps`, lose their `mean`, and meet `after`."""

    before: Array
    steps: pursuit.Steps
    mean: Array
    after: Array

    @classmethod
    def of(cls, scores: Array, assays: Assays, usual: Array) -> Rotation:
        """Few samples show no curve, and their correlations lean on the `usual` ones."""
        weights, count = assays.weights, len(scores)
        none = pursuit.Steps(np.empty((0, count)), np.empty((0, len(pursuit.KNOTS))))
        covariance = covariance_of(scores, weights)
        if len(weights) < FEWEST_TO_FIT:
            trust, spread = len(weights) / FEWEST_TO_FIT, np.sqrt(covariance.diagonal())
            blended = trust * covariance / np.outer(spread, spread) + (1 - trust) * usual
            return cls(power_of(blended, -0.5), none, np.zeros(count), np.eye(count))
        before = power_of(covariance, -0.5)
        points = _times(before, scores)
        steps = pursuit.pursue(points, weights) if count > 1 else none
        points = pursuit.forward(steps, points)
        again = power_of(covariance_of(points, weights), -0.5)
        axes = autocorrelation_axes(_times(again, points), assays.places.coordinates, weights)
        return cls(before, steps, np.einsum("pn,n->p", points, weights), _times(axes, again))

    def forward(self, scores: Array) -> Array:
        points = pursuit.forward(self.steps, _times(self.before, scores))
        return _times(self.after, points - self.mean[:, None])

    def back(self, factors: Array) -> Array:
        points = _times(np.linalg.inv(self.after), factors.astype(np.float32, copy=False))
        points += self.mean[:, None].astype(np.float32)
        pursuit.back(self.steps, points)
        return _times(np.linalg.inv(self.before), points)

    def margins(self) -> Array:
        """For each score, the quantiles that normal factors give it at the normal ones, `_LEVELS`.

        They are nearly those levels. But on skewed grades, "nearly" can be a tenth of the metal.
        """
        from scipy.special import ndtr

        count = len(self.before)
        if not len(self.steps.directions):
            return np.tile(_LEVELS, (count, 1))
        drawn = random_stream(0, "margins").standard_normal((count, _DRAWN), np.float32)
        scores = []
        for part in chunks(_DRAWN, 2**14):
            pulse()
            scores.append(self.back(drawn[:, part]))
        inner = np.quantile(np.hstack(scores).astype(float), ndtr(_LEVELS[1:-1]), axis=1)
        slopes = (inner[4] - inner[0]), (inner[-1] - inner[-5])
        far = _LEVELS[-1] - _LEVELS[-2]
        return np.vstack([inner[0] - far * slopes[0], inner, inner[-1] + far * slopes[1]]).T


def _with_tails(
    assays: Assays, grade: int, shares: Array, tails: Tails, is_share: bool, is_open: bool
) -> tuple[Array, ScoreTable, Notes]:
    samples = assays.places.with_values(shares, assays.names[grade], assays.units[grade])
    samples = replace(samples, weights=assays.weights)
    if not is_share:
        own = scores_of(samples, True, tails)
        own = own.with_open_tail() if is_open and tails[1] is None else own
        return own.values, own.table or normal_scores(samples)[1], own.notes
    if tails[0]:
        raise InputError(
            "{name} is simulated as a share of the total or of another grade, so its lowest "
            "possible value can only be 0. Give 0, or leave it empty.",
            name=samples.name,
        )
    scores, table = normal_scores(samples)
    table = table.with_tails(tails[0])
    return scores, table.with_open_tail(1) if is_open or tails[1] else table, ()


@dataclass(frozen=True, eq=False)
class Factors:
    """The transform was learnt on `shares` and their `scores`, both as (grade, sample).

    Only the grades that are `varying` have factors. `ceilings` are the highest values given.
    """

    ratios: Ratios
    shares: Array
    scores: Array
    tables: list[ScoreTable]
    lookups: list[Lookup]
    ceilings: Array
    varying: Array
    rotation: Rotation

    @classmethod
    def of(
        cls,
        assays: Assays,
        grades: Array,
        ratios: Ratios,
        tails: Sequence[Tails],
        is_open: bool,
        usual: Array,
    ) -> tuple[Factors, Notes]:
        """`grades` are the assays with none missing. If `is_open` they may pass the richest."""
        shares, scores, tables = ratios.forward(grades).T, [], []
        notes: Notes = ()
        for grade, own in enumerate(shares):
            pulse()
            found, table, said = _with_tails(
                assays, grade, own, tails[grade], ratios.is_share(grade), is_open
            )
            scores.append(found)
            tables.append(table)
            notes += said
        varying = np.flatnonzero(np.ptp(shares, axis=1) > 0)
        if not len(varying):
            varying = np.arange(1)  # a factor is still drawn, and its table is level
        rotation = Rotation.of(np.array(scores)[varying], assays, usual[np.ix_(varying, varying)])
        for grade, margin in zip(varying, rotation.margins()):
            scores[grade] = np.interp(scores[grade], _LEVELS, margin)
            moved = np.interp(tables[grade].scores, _LEVELS, margin)
            tables[grade] = ScoreTable(moved, tables[grade].values)
        ceilings = np.array([math.inf if high is None else high for _, high in tails])
        lookups = [lookup_of(table) for table in tables]
        return cls(
            ratios, shares, np.array(scores), tables, lookups, ceilings, varying, rotation
        ), notes

    def __len__(self) -> int:
        return len(self.varying)

    def forward(self, grades: Array) -> Array:
        """The factors of the samples, as (factor, sample), whose drawn grades may be others."""
        scores = self.scores.copy()
        for grade, shares in enumerate(self.ratios.forward(grades).T):
            changed, table = shares != self.shares[grade], self.tables[grade]
            # A value that many samples share takes the middle of their scores.
            rising = np.interp(shares[changed], table.values, table.scores)
            falling = np.interp(-shares[changed], -table.values[::-1], table.scores[::-1])
            scores[grade, changed] = (rising + falling) / 2
        return self.rotation.forward(scores[self.varying])

    def back(self, factors: Array) -> Array:
        """The grades of points, from (factor, point) to (grade, point)."""
        grades = np.empty((len(self.tables), factors.shape[1]))
        grades[:] = self.shares[:, :1]
        for grade, scores in zip(self.varying, self.rotation.back(factors)):
            grades[grade] = scores
            fill_grades(self.lookups[grade], grades[grade])
        self.ratios.back(grades)
        if np.isfinite(self.ceilings).any():
            np.minimum(grades, self.ceilings[:, None], out=grades)
            for part in self.ratios.order:
                if self.ratios.total is None and self.ratios.is_share(part):
                    np.minimum(grades[part], grades[self.ratios.wholes[part]], out=grades[part])
        return grades
