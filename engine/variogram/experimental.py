"""Experimental variograms of scattered samples."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, Notes, listed, warning
from ..samples.points import Samples
from ..samples.relations import require_relations, side_by_side
from ..samples.statistics import weighted_quantiles
from ..space.anisotropy import direction_angles
from ..space.blocks import at_least
from ..tables.table import Table
from . import pairs
from .binning import bins_of, empty_sums, sums_by_lag
from .crossvariograms import CROSS, names_of, of_domain, pairs_of_grades
from .curves import Curve, curves_by_domain, curves_to_table
from .directions import Direction, choose_lags
from .pairs import MEASURES, Bins, Strips, add_pairs, sort_into_strips


class NoPairsError(InputError):
    """No direction has a pair."""


@dataclass(frozen=True, eq=False)
class Variogram:
    """An experimental variogram: a curve for each domain and direction."""

    curves: tuple[Curve, ...]
    notes: Notes = ()

    def by_domain(self) -> dict[str, Variogram]:
        return {name: Variogram(tuple(own)) for name, own in curves_by_domain(self.curves).items()}

    def table(self) -> Table:
        """A row for each lag of each curve."""
        return curves_to_table(self.curves)


class Levels(NamedTuple):
    variance: float
    plateau: float


def _plateau(values: Array, weights: Array, measure: str, variance: float) -> float:
    """The measure between unrelated samples, over every pair of 400 quantiles."""
    if measure not in ("madogram", "pairwise relative"):
        return 0.0 if measure in ("covariance", "correlogram") else variance
    tails = weighted_quantiles(values, weights, ((np.arange(400) + 0.5) / 400).tolist())
    gaps, sums = np.abs(tails[:, None] - tails), tails[:, None] + tails
    if measure == "madogram":
        return float(gaps.mean() / 2)
    return float(2 * (np.divide(gaps, sums, out=np.zeros(gaps.shape), where=sums > 0) ** 2).mean())


def measured_values(
    values: Array, secondary: Array | None, weights: Array, measure: str, threshold: float | None
) -> tuple[Array, Array, Levels]:
    """The two values that each point brings to a pair, and their variance or covariance."""
    if measure not in MEASURES:
        raise InputError("Expected one of: {names}.", names=listed(MEASURES))
    if measure == "indicator":
        if threshold is None:
            raise InputError("An indicator variogram needs a threshold. Give one.")
        values = at_least(values, threshold).astype(float)
    if measure == "pairwise relative" and values.min() < 0:
        raise InputError(
            "A pairwise relative variogram needs values from 0 up. Use another measure."
        )
    if measure != "cross variogram":
        secondary = values
    elif secondary is None:
        raise InputError("A cross variogram needs a second field. Choose one.")
    first, second = (part - np.average(part, weights=weights) for part in (values, secondary))
    variance = float(np.average(first * second, weights=weights))
    levels = Levels(variance, _plateau(values, weights, measure, variance))
    if measure in ("covariance", "correlogram"):  # centred, so that products lose no digits
        return first, second, levels
    return values, secondary, levels


def _sum_part(shared: tuple[Strips, Bins], part: slice) -> Array:
    strips, bins = shared
    sums = empty_sums(bins)
    add_pairs(strips, part.start, part.stop, bins, np.empty((4, 512)), sums)
    return sums


def _sum_pairs(
    xyz: Array, columns: list[Array], directions: Sequence[Direction], measure: str, job: Job
) -> Array:
    strips = sort_into_strips(xyz, columns, max(direction.reach for direction in directions))
    bins = bins_of(directions, measure)
    size = int(np.clip(1e8 / (len(xyz) * len(directions)), 1, 1024))
    return sum(job.map(_sum_part, (strips, bins), chunks(len(xyz), size)), empty_sums(bins))


def curve_of(
    sums: Array, direction: Direction, measure: str, levels: Levels, dimensions: int
) -> Curve:
    """Turn one direction's sums into its curve."""
    sums = sums_by_lag(sums, direction)
    sums = sums[sums[:, pairs.WEIGHT] > 0]
    means = sums / sums[:, [pairs.WEIGHT]]
    gamma = means[:, pairs.TERM]
    if measure in ("covariance", "correlogram"):
        tail, head, tail2, head2 = means[:, pairs.TAIL :].T
        if direction.azimuth is None:  # with no direction, each end is both tail and head
            tail = head = (tail + head) / 2
            tail2 = head2 = (tail2 + head2) / 2
        gamma = gamma - tail * head
        if measure == "correlogram":
            product = (tail2 - tail**2) * (head2 - head**2)
            gamma = gamma / np.sqrt(np.where(product > 1e-12 * levels.variance**2, product, np.nan))
    known = ~np.isnan(gamma)
    spread = np.degrees(np.arcsin(np.sqrt(np.clip(means[:, pairs.SINE2], 0, 1))))
    counts = sums[known, pairs.COUNT].astype(np.int64)
    return Curve(
        str(direction),
        direction.azimuth,
        direction.dip,
        counts,
        means[known, pairs.DISTANCE],
        gamma[known],
        spread[known],
        *levels,
        dimensions,
        measure,
    )


def along_holes(samples: Samples, reach: float) -> tuple[Array, Array]:
    """The holes laid end to end on the x axis, out of each other's reach, and
    each step's vector.
    """
    holes = samples.hole_codes
    if holes is None:
        raise InputError("A downhole variogram needs each sample's hole. Choose the hole field.")
    xyz, depths = samples.xyz, samples.depths
    if depths is None:  # measure from each hole's highest sample
        by_height = np.lexsort((xyz[:, 1], xyz[:, 0], -xyz[:, 2], holes))
        tops = xyz[by_height[np.unique(holes[by_height], return_index=True)[1]]]
        depths = np.linalg.norm(xyz - tops[holes], axis=1)
    line = np.zeros_like(xyz)
    line[:, 0] = depths + holes * np.ceil(np.ptp(depths) + 2 * reach + 1)
    order = np.argsort(line[:, 0])
    return line, np.diff(xyz[order], axis=0)[np.diff(holes[order]) == 0]


def _with_hole_direction(curve: Curve, steps: Array) -> Curve:
    lengths = np.linalg.norm(steps, axis=1)
    units = steps[lengths > 0] / lengths[lengths > 0, None]
    if len(units) == 0:
        return curve
    shares, axes = np.linalg.eigh(units.T @ units / len(units))
    azimuth, dip = direction_angles(axes[:, 2] * (-1 if axes[2, 2] > 0 else 1))
    spread = math.degrees(math.acos(math.sqrt(min(shares[2], 1))))
    return replace(
        curve,
        azimuth=round(azimuth, 1),
        dip=round(dip, 1),
        spread=np.full(len(curve.gamma), spread),
    )


def _domain_curves(
    samples: Samples,
    directions: Sequence[Direction],
    measure: str,
    threshold: float | None,
    job: Job,
) -> list[Curve]:
    weights = np.ones(len(samples)) if samples.weights is None else samples.weights
    first, second, levels = measured_values(
        samples.values, samples.secondary, weights, measure, threshold
    )
    curves = {}
    for downhole in (True, False):
        chosen = [direction for direction in directions if direction.downhole == downhole]
        if not chosen:
            continue
        xyz, steps = (
            along_holes(samples, max(d.reach for d in chosen)) if downhole else (samples.xyz, None)
        )
        part = job.part(0, 0.05) if downhole else job.part(0.05, 1)
        for direction, sums in zip(
            chosen, _sum_pairs(xyz, [first, second, weights], chosen, measure, part)
        ):
            curve = curve_of(sums, direction, measure, levels, samples.dimensions)
            curves[direction] = curve if steps is None else _with_hole_direction(curve, steps)
    return [curves[direction] for direction in directions]


def with_pairs(curves: Sequence[Curve], notes: Notes) -> Variogram:
    """Leave out, and name, the directions in which no pair was found."""
    empty = [
        " ".join(filter(None, (curve.domain, curve.fields, curve.direction)))
        for curve in curves
        if len(curve.gamma) == 0
    ]
    if len(empty) == len(curves):
        raise NoPairsError(
            "No pair of samples falls in any lag. Use longer lags or a wider tolerance."
        )
    if empty:
        notes += (warning("Directions with no pairs, left out: {names}.", names=listed(empty)),)
    return Variogram(tuple(curve for curve in curves if len(curve.gamma)), notes)


def require_directions(directions: Sequence[Direction], dimensions: int) -> None:
    if dimensions == 2 and any(direction.dip for direction in directions):
        raise InputError(
            "The data are 2-D, so a direction can't dip. Give the z field, or leave out the dip."
        )


def curves_of_grades(
    grades: Sequence[Samples], directions: Sequence[Direction], job: Job
) -> Variogram:
    """On the lags and in the domains of the first grade."""
    directions, notes = choose_lags(grades[0], directions)
    domains, curves = list(grades[0].by_domain()), []
    for done, domain in enumerate(domains):
        each = list(pairs_of_grades([of_domain(own, domain) for own in grades]))
        for number, (both, second) in enumerate(each):
            step = job.step(done, len(domains)).step(number, len(each))
            measure = "variogram" if second == both.name else CROSS
            curves += [
                replace(curve, domain=domain, field=both.name, second_field=second)
                for curve in _domain_curves(both, directions, measure, None, step)
            ]
    if unused := {name for own in grades for name in own.by_domain()} - set(domains):
        notes += (
            warning(
                "Domains with no sample of {name}, left out: {names}.",
                name=grades[0].name,
                names=listed(sorted(unused)),
            ),
        )
    # A table tells the order of the grades by where each first appears, whatever a domain lacks.
    names = [own.name for own in grades]
    curves.sort(key=lambda curve: (names.index(curve.second_field), names.index(curve.field)))
    return with_pairs(curves, notes)


def experimental_variogram(
    samples: Samples,
    directions: Sequence[Direction] = (Direction(),),
    measure: str = "variogram",
    threshold: float | None = None,
    job: Job = UNWATCHED,
    covariables: Sequence[Samples] = (),
) -> Variogram:
    """Measure how much values differ with distance.

    A curve for each domain and direction. A pair weighs the product of its samples' weights.

    Args:
        samples: the values and their places.
        directions: one or several, or a text such as '30; 120; horizontal; downhole'.
        measure: 'variogram', or another such as 'pairwise relative', 'covariance' or 'madogram'.
        threshold: for the measure 'indicator', in the values' unit.
        job: hears the progress, sets the threads, and can cancel.
        covariables: the samples of other grades. Each adds its own variogram, and its cross
            variograms from the samples that have both grades.

    Returns:
        A `Variogram`, for `fit_model`, or with covariables for `fit_coregionalization`.

    Source: Alfaro (2007).

    Example:
        >>> samples = Samples([(0, 0), (10, 0), (20, 0)], [1, 3, 1])
        >>> curve = experimental_variogram(samples, Direction(lag=10, lags=2)).curves[0]
        >>> curve.distance.tolist(), curve.gamma.round(6).tolist()
        ([10.0, 20.0], [2.0, 0.0])
    """
    require_directions(directions, samples.dimensions)
    if len(covariables):
        if measure not in ("variogram", CROSS):
            raise InputError(
                "With covariables, the measure must be the variogram or the cross variogram. "
                "Choose one of those."
            )
        grades = [samples, *covariables]
        require_relations(names_of(samples, covariables), side_by_side(grades))
        return curves_of_grades(grades, directions, job)
    directions, notes = choose_lags(samples, directions)
    domains = samples.by_domain()
    curves = []
    for done, (domain, rows) in enumerate(domains.items()):
        found = _domain_curves(
            samples.subset(rows), directions, measure, threshold, job.step(done, len(domains))
        )
        curves += [replace(curve, domain=domain) for curve in found]
    return with_pairs(curves, notes)
