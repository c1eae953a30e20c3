"""Fitting a linear model of coregionalization to direct and cross variograms."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, warning
from .coregionalization import Coregionalization, require_few, rounded, unit_variograms, with_nugget
from .crossvariograms import curves_by_pair, fields_of
from .curves import Curve
from .fitting import fit_model
from .misfit import lag_weights
from .model import Model, Term

_MOST_SWEEPS, _SETTLED = 5000, 1e-8


@dataclass(frozen=True, eq=False)
class CrossFit:
    """`fields` are the grades, in the order of the model's matrices.

    `misfit` is the weighted root mean square difference, as a share of the variograms' levels.
    """

    model: Coregionalization
    fields: tuple[str, ...]
    misfit: float
    curves: tuple[Curve, ...]
    notes: Notes = ()


class _Points(NamedTuple):
    """One pair's variograms in all directions. The weights sum to 1."""

    lags: Array
    gamma: Array
    weights: Array


def _points(curves: Sequence[Curve], fields: Sequence[str]) -> dict[tuple[int, int], _Points]:
    points = {}
    for pair, own in curves_by_pair(curves, fields).items():
        weights = lag_weights(own)
        lags = np.concatenate([curve.lag_vectors() for curve in own])
        gamma = np.concatenate([curve.gamma for curve in own])
        points[pair] = _Points(lags, gamma, weights / weights.sum())
    return points


def _levels(points: Mapping[tuple[int, int], _Points], count: int) -> Array:
    """Of each grade's own variogram, or 0 if it has none."""
    direct = (points.get((grade, grade)) for grade in range(count))
    return np.array([0.0 if own is None else np.abs(own.gamma) @ own.weights for own in direct])


def goulard_voltz(products: Array, moments: Array, job: Job = UNWATCHED) -> Array:
    """The semi-definite sills of least weighted squares.

    For each pair of grades, `products` (terms, terms, ...) and `moments` (terms, ...) are its
    normal equations. Each term in turn is fitted to what the others leave, and loses its negative
    eigenvalues. Where pairs have different lags, as grades missing at different samples do, the
    step is shortened to that of the firmest pair, so that the squares still never grow.
    """
    sills = np.zeros(moments.shape)
    steps = [1 / max(products[term, term].max(), 1e-300) for term in range(len(sills))]
    for sweep in range(_MOST_SWEEPS):
        job.advance(sweep / _MOST_SWEEPS)
        before = sills.copy()
        for term, step in enumerate(steps):
            left = moments[term] - (products[term] * sills).sum(axis=0)
            roots, vectors = np.linalg.eigh(sills[term] + step * left)
            sills[term] = (vectors * np.maximum(roots, 0)) @ vectors.T
        if np.abs(sills - before).max() <= _SETTLED * np.abs(sills).max():
            break
    return sills


def _fitted_sills(
    points: Mapping[tuple[int, int], _Points], terms: Sequence[Term], levels: Array, job: Job
) -> Coregionalization:
    """Each grade counts in units of its own level, so that none outweighs the others."""
    count, scales = len(levels), np.sqrt(np.outer(levels, levels))
    products = np.zeros((len(terms), len(terms), count, count))
    moments = np.zeros((len(terms), count, count))
    for (row, column), own in points.items():
        design = unit_variograms(terms, own.lags).mean(axis=1)
        weighted = design.T * own.weights
        for place in ((..., row, column), (..., column, row)):
            products[place] = weighted @ design
            moments[place] = weighted @ own.gamma / scales[row, column]
    sills = goulard_voltz(products, moments, job)
    shares = np.einsum("tii->ti", sills) / np.einsum("tii->i", sills)
    counts = shares > 1e-4  # as for one grade, a sill too small to matter is left out
    kept = np.flatnonzero(counts.any(axis=1))
    sills = sills * scales * counts[:, :, None] * counts[:, None, :]
    return Coregionalization(
        tuple(terms[term] for term in kept), np.array([rounded(sills[term]) for term in kept])
    )


def _mean_curves(curves: Sequence[Curve], fields: Sequence[str], levels: Array) -> list[Curve]:
    """The mean of the grades' own variograms, in which every grade's structures show."""
    by_direction: dict[str, list[Curve]] = {}
    for curve in curves:
        if curve.field == curve.second_field:
            level = levels[fields.index(curve.field)]
            scaled = replace(curve, gamma=curve.gamma / level, variance=curve.variance / level)
            by_direction.setdefault(curve.direction, []).append(scaled)
    means = []
    for own in by_direction.values():
        fullest = max(own, key=lambda curve: curve.pairs.sum())
        gamma = [np.interp(fullest.distance, curve.distance, curve.gamma) for curve in own]
        means.append(replace(fullest, gamma=np.mean(gamma, axis=0)))
    return means


def _require_every_pair(points: Mapping[tuple[int, int], _Points], fields: Sequence[str]) -> None:
    if len(fields) < 2:
        raise InputError("There are no cross variograms. Measure the variogram with covariables.")
    require_few(len(fields))
    for name, level in zip(fields, _levels(points, len(fields))):
        if level == 0:
            raise InputError(
                "{name} has no pairs, or the same value in all of them. Leave it out, or join "
                "this domain to another.",
                name=name,
            )
    for row, column in zip(*np.tril_indices(len(fields), -1)):
        if (row, column) not in points:
            raise InputError(
                "{name} and {other} have no cross variogram, as too few samples have both. Leave "
                "one out, or join this domain to another.",
                name=fields[column],
                other=fields[row],
            )


def require_grades(model: Coregionalization, fields: Sequence[str]) -> None:
    if model.grades != len(fields):
        raise InputError(
            "The model's matrices have {rows} rows, and the grades are {count}: {names}. Give a "
            "row for each, in that order.",
            rows=model.grades,
            count=len(fields),
            names=listed(fields),
        )


def compare_coregionalization(
    curves: Sequence[Curve], model: Coregionalization, fields: Sequence[str]
) -> CrossFit:
    """How well a given model fits, for adjusting it by eye."""
    require_grades(model, fields)
    for grade in range(model.grades if curves else 0):
        model.direct(grade).require_dimensions(curves[0].dimensions)
    points = _points(curves, fields)
    levels, squares = _levels(points, len(fields)), []
    for (row, column), own in points.items():
        gaps = model.variogram(own.lags, row, column).mean(axis=1) - own.gamma
        if (scale := levels[row] * levels[column]) > 0:
            squares.append(gaps**2 @ own.weights / scale)
    misfit = float(np.sqrt(np.mean(squares))) if squares else float("nan")
    return CrossFit(model, tuple(fields), misfit, tuple(curves) if squares else ())


def fit_coregionalization(
    curves: Sequence[Curve],
    shapes: Sequence[str] = (),
    structures: Model | None = None,
    zonal: bool = True,
    turned: bool = True,
    fields: Sequence[str] = (),
    job: Job = UNWATCHED,
) -> CrossFit:
    """Fit one model to several grades: a nugget and structures, each with a matrix of sills.

    The ranges and angles are fitted to the mean of the grades' standardized variograms.

    Args:
        curves: an experimental variogram with covariables, of one domain; or its table.
        shapes: their names, such as 'spherical + exponential'; with none, as in `fit_model`.
        structures: a model whose shapes, ranges and angles are kept, in place of `shapes`.
        zonal: whether a range may be far longer than the lags.
        turned: whether the model may be anisotropic in plan.
        fields: the grades in the order of the matrices; with none, that of the curves.
        job: hears the progress, and can cancel.

    Returns:
        A `CrossFit`, whose model is positive semi-definite as it is printed.

    Source: Goulard and Voltz (1992).
    """
    require_some("curves", curves)
    fields = list(fields) or fields_of(curves)
    points = _points(curves, fields) if fields else {}
    _require_every_pair(points, fields)
    levels, notes = _levels(points, len(fields)), []
    if structures is None:
        means = _mean_curves(curves, fields, levels)
        shared = fit_model(means, shapes, job=job.part(0, 0.8), zonal=zonal, turned=turned)
        structures, notes = shared.model, [own for own in shared.notes if own.is_warning]
    structures.require_dimensions(curves[0].dimensions)
    model = _fitted_sills(points, with_nugget(structures), levels, job.part(0.8, 1))
    fit = compare_coregionalization(curves, model, fields)
    if fit.misfit > 0.25:
        notes.append(
            warning(
                "The shared structures fit poorly (misfit {misfit:.0%}). Look at the plots; top "
                "cuts, another structure or fewer covariables may help.",
                misfit=fit.misfit,
            )
        )
    return replace(fit, notes=tuple(notes))
