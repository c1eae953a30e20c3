"""Fitting a unit's anisotropy.

The likelihood of the unit's indicator proposes an ellipsoid. It readily finds one in a massive
body that has none, so hidden holes choose between it, sheets in its plane, and a sphere.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array
from ...runtime.tasks import pulse
from ...space.anisotropy import Axes, whole_angles
from .logged import Logged

SPHERE = Axes((1.0,))
_PIECE = 0.45  # of the drill spacing
_MOST_PIECES, _WINDOW = 560, 300
_WINDOWS_TO_PROPOSE, _WINDOWS_TO_JUDGE = 5, 20
_LEAST_HOLES = 3
_NORMALS, _PULL = 30, 2.0
_SHEETS = (2, 4, 8, 16)
# An anisotropy must beat the sphere by two standard errors, or by one if it gains much.
_LEAST_GAIN, _LARGE_GAIN = 0.02, 0.1
_MOST_RATIO = 20
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
_UPPER = np.triu_indices(3)


class Pieces(NamedTuple):
    """Stretches of hole that are wholly in the unit (1) or out of it (-1), and contacts (0)."""

    xyz: Array
    values: Array
    holes: Array
    weights: Array

    def rows(self, chosen: Array) -> Pieces:
        return Pieces(*(column[chosen] for column in self))


def _pieces(logged: Logged, is_inside: Array, spacing: float) -> Pieces:
    """In drill spacings from the samples' middle."""
    runs = logged.runs(is_inside)
    counts, starts = np.bincount(runs), np.unique(runs, return_index=True)[1]
    parts = np.maximum(np.round(np.bincount(runs, logged.lengths) / (_PIECE * spacing)), 1)
    within = (np.arange(len(runs)) - starts[runs]) * parts[runs] // counts[runs]
    numbers = (np.cumsum(parts) - parts)[runs] + within
    _, firsts, groups = np.unique(numbers, return_index=True, return_inverse=True)
    sizes, rows = np.bincount(groups), logged.contact_rows(is_inside)
    middles = np.column_stack([np.bincount(groups, axis) / sizes for axis in logged.xyz.T])
    weights = np.bincount(groups, logged.lengths) if logged.lengths.any() else sizes
    return Pieces(
        (np.vstack([middles, logged.tops(rows)]) - middles.mean(axis=0)) / spacing,
        np.append(np.where(is_inside[firsts], 1.0, -1.0), np.zeros(len(rows))),
        np.append(logged.holes[firsts], logged.holes[rows]),
        np.append(weights, np.zeros(len(rows))),
    )


def _windows(pieces: Pieces) -> list[Pieces]:
    """All the pieces if they are few. Else some parts of the deposit that hold both sides."""
    most = _MOST_PIECES if np.count_nonzero(pieces.values) <= _MOST_PIECES else _WINDOW
    waiting, windows = [pieces], []
    while waiting:
        own = waiting.pop()
        if min(len(set(own.holes[own.values == side].tolist())) for side in (1, -1)) < _LEAST_HOLES:
            continue
        if np.count_nonzero(own.values) <= most:
            windows.append(own)
            continue
        order = np.argsort(own.xyz[:, np.ptp(own.xyz, axis=0).argmax()], kind="stable")
        waiting += [own.rows(np.sort(half)) for half in np.array_split(order, 2)]
    return _spread(windows, _WINDOWS_TO_JUDGE)


def _spread(windows: list[Pieces], most: int) -> list[Pieces]:
    chosen = np.linspace(0, len(windows), min(len(windows), most), endpoint=False)
    return [windows[int(number)] for number in chosen]


def _logarithm(numbers: Array) -> Array:
    """The symmetric matrix of trace 0 whose exponential is a stretch, from five of its entries."""
    matrix = np.zeros((3, 3))
    matrix[_UPPER] = *numbers[:5], -numbers[0] - numbers[3]
    return matrix + np.triu(matrix, 1).T


def _exponential(logarithm: Array) -> Array:
    sizes, directions = np.linalg.eigh(logarithm)
    return (directions * np.exp(sizes)) @ directions.T


def _sheet(normal: Array, ratio: float) -> Array:
    return (np.outer(normal, normal) - np.eye(3) / 3) * math.log(ratio)


def _distances(pieces: Pieces, stretch: Array) -> Array:
    from scipy.spatial.distance import cdist

    points = pieces.xyz @ stretch
    return cdist(points, points)


def _precision(factor: Array) -> Array:
    """The inverse of a factored covariance, where the mean is unknown."""
    from scipy.linalg import lapack

    inverse = lapack.dpotri(factor, lower=1)[0]
    inverse += np.tril(inverse, -1).T
    sums = inverse.sum(axis=1)
    inverse -= np.outer(sums, sums / sums.sum())
    return inverse


def _misfit(numbers: Array, windows: list[Pieces], with_slopes: bool = True) -> tuple[float, Array]:
    """Minus the restricted log-likelihood of an exponential covariance, and its gradient.

    `numbers` are five of the stretch, then the logarithms of the range and of the nugget.
    """
    from scipy.linalg import lapack

    def stretch_at(own: Array) -> Array:
        return _exponential(_logarithm(own)) / math.exp(own[5])

    def prior(own: Array) -> float:
        return float(_PULL * (_logarithm(own) ** 2).sum() / 2 + 0.1 * (own[5] - 1) ** 2)

    pulse()
    stretch, total, by_metric, by_nugget = stretch_at(numbers), 0.0, np.zeros((3, 3)), 0.0
    for pieces in windows:
        count, distances = len(pieces.xyz), _distances(pieces, stretch)
        # A sliver says less about its surroundings than a long interval does.
        nuggets = math.exp(numbers[6]) * np.sqrt(np.median(pieces.weights) / pieces.weights)
        covariances = np.exp(-distances)
        covariances.flat[:: count + 1] += nuggets
        factor = lapack.dpotrf(covariances.T, lower=1)[0]
        sides = np.column_stack([np.ones(count), pieces.values])
        ones, dual = lapack.dpotrs(factor, sides, lower=1)[0].T
        dual = dual - ones * dual.sum() / ones.sum()
        squares = (dual * pieces.values).sum()
        total += ((count - 1) * math.log(squares) + math.log(ones.sum())) / 2
        total += np.log(factor.diagonal()).sum()
        if with_slopes:
            slopes = _precision(factor).T - np.outer(dual, dual * ((count - 1) / squares))
            by_nugget += (slopes.diagonal() * nuggets).sum() / 2
            np.fill_diagonal(slopes, 0)
            slopes *= covariances / (distances + 1e-12)
            pulls = np.einsum("ij,dj->di", slopes, np.ascontiguousarray(pieces.xyz.T))
            by_metric += (pulls - slopes.sum(axis=1) * pieces.xyz.T) @ pieces.xyz / 2
    gradient = np.zeros(7)
    for k in range(6 * with_slopes):
        moved = numbers + 1e-6 * np.eye(7)[k]
        change = (by_metric * (stretch_at(moved) @ stretch_at(moved) - stretch @ stretch)).sum()
        gradient[k] = (change + prior(moved) - prior(numbers)) / 1e-6
    gradient[6] = by_nugget
    return total + prior(numbers), gradient


def _likeliest(windows: list[Pieces]) -> Array:
    """The logarithm of a stretch. A thin body has many optima, so sheets all round are tried."""
    from scipy.optimize import minimize

    windows = [own.rows(own.values != 0) for own in _spread(windows, _WINDOWS_TO_PROPOSE)]
    is_flat = not any(np.ptp(own.xyz[:, 2]) for own in windows)
    turns = np.arange(_NORMALS)
    heights = np.zeros(_NORMALS) if is_flat else (turns + 0.5) / _NORMALS
    angles = turns * (math.pi / _NORMALS if is_flat else _GOLDEN_ANGLE)
    radii = np.sqrt(1 - heights**2)
    normals = np.column_stack([radii * np.cos(angles), radii * np.sin(angles), heights])
    starts = [np.array([*_sheet(normal, 5)[_UPPER][:5], 1, -2]) for normal in normals]
    start = min(starts, key=lambda own: _misfit(own, windows, False)[0])
    fit = minimize(
        _misfit,
        start,
        (windows,),
        "L-BFGS-B",
        jac=True,
        bounds=[(-2.5, 2.5)] * 5 + [(-2, 4), (-5, 1)],
        options={"maxfun": 16, "ftol": 1e-4},
    )
    sizes, directions = np.linalg.eigh(_logarithm(fit.x))
    sizes = np.maximum(sizes, sizes[2] - math.log(_MOST_RATIO))
    return (directions * (sizes - sizes.mean())) @ directions.T


def _hidden(pieces: Pieces, stretch: Array) -> Array:
    """Each piece's value as interpolated from the other holes (Dubrule, 1983)."""
    from scipy.linalg import lapack

    pulse()
    distances = _distances(pieces, stretch)
    matrix = 2 * distances.max() - distances
    matrix.flat[:: len(matrix) + 1] += 1e-6
    precision = _precision(lapack.dpotrf(matrix.T, lower=1, overwrite_a=1)[0])
    errors = (precision * pieces.values).sum(axis=1)
    order = np.argsort(pieces.holes, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(pieces.holes[order])) + 1):
        errors[rows] = np.linalg.solve(precision[np.ix_(rows, rows)], errors[rows])
    return pieces.values - errors


def _overlap(windows: list[Pieces], stretch: Array) -> tuple[float, Array]:
    """Dice's overlap of the rarer side with its prediction, and each hole's influence on it.

    Unlike the share that is right, it doesn't reward leaving a thin unit out.
    """
    _, values, holes, weights = (np.concatenate(column) for column in zip(*windows))
    side = -1 if (weights * values).sum() > 0 else 1
    predicted = side * np.concatenate([_hidden(own, stretch) for own in windows])
    found, is_true = np.clip(0.5 + 2 * predicted, 0, 1), values == side
    holes = np.unique(holes, return_inverse=True)[1]
    both = np.bincount(holes, 2 * weights * found * is_true)
    either = np.bincount(holes, weights * (found + is_true))
    overlap = both.sum() / either.sum()
    return overlap, (both - overlap * either) / either.sum()


def _axes_of(logarithm: Array) -> Axes:
    sizes, directions = np.linalg.eigh(logarithm)
    lengths = tuple(float(f"{length:.2g}") for length in np.exp(sizes[2] - sizes))
    return Axes(lengths, *whole_angles(directions[:, 0], directions[:, 1]))


def fit_shape(logged: Logged, unit: int, spacing: float) -> Axes:
    """The ellipsoid along which the unit continues, with a minor axis of 1."""
    windows = _windows(_pieces(logged, logged.units == unit, spacing))
    if not windows:
        return SPHERE
    likeliest = _likeliest(windows)
    normal = np.linalg.eigh(likeliest)[1][:, 2]
    candidates = [likeliest, *(_sheet(normal, ratio) for ratio in _SHEETS)]
    if logged.is_in_slivers(logged.units == unit, spacing):
        candidates = candidates[1:3]  # flatter sheets would draw each sliver out into a layer
    plain, influences = _overlap(windows, np.eye(3))
    gains, errors = np.transpose(
        [
            (overlap - plain, np.linalg.norm(own - influences))
            for overlap, own in (_overlap(windows, _exponential(each)) for each in candidates)
        ]
    )
    is_clear = gains > np.maximum(_LEAST_GAIN, np.where(gains > _LARGE_GAIN, 1, 2) * errors)
    if not is_clear.any():
        return SPHERE
    best = np.argmax(np.where(is_clear, gains, 0))
    if logged.is_narrow(logged.units == unit, spacing):
        # Of the sheets that hidden holes can't tell apart, the flattest best joins the intercepts.
        best = np.flatnonzero(gains >= gains[best] - errors[best])[-1]
    return _axes_of(candidates[best])
