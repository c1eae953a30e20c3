"""The estimation variance of a block or a polygon under any weights, and against drill spacing."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array, require_points
from ..runtime.job import UNWATCHED, Job, chunks
from ..runtime.messages import InputError, LimitError, Notes, note
from ..samples.points import Samples, coincident_groups, in_dimensions, merge_coincident
from ..samples.statistics import table_of_rows
from ..space.finder import Finder
from ..space.grid import Grid, in_space
from ..space.neighbourhood import EVERYWHERE, Neighbourhood
from ..space.polygons import Prism
from ..space.support import POINT, block_fractions, discretization_of
from ..tables.table import Table
from ..variogram.model import Model
from .estimate import estimate_targets
from .inversedistance import inverse_distance_weights
from .kriging import Kriging
from .targets import Targets

WEIGHTINGS = ("equal", "polygons", "inverse distance", "kriging")
GIVEN = "given"
MAX_SAMPLES = 3000
_POINTS = 1500


def block_points(
    centre: Sequence[float], size: Sequence[float], counts: Sequence[float] = ()
) -> Array:
    """The points of one block: 30 x 30, or 10 x 10 x 10, unless `counts` says."""
    sides = np.array(Grid.typed(centre, size, (1,) * len(centre)).size)
    discretization = discretization_of(counts or [30 if len(centre) == 2 else 10], len(centre))
    if discretization == POINT:
        raise InputError("A block needs more than one point. Raise the discretization.")
    return np.array(centre) + block_fractions(discretization).T[:, : len(centre)] * sides


def prism_points(prism: Prism, dimensions: int) -> Array:
    """About 1,500 evenly spread points inside a polygon, or inside its prism."""
    vertices = np.vstack(prism.rings)
    low, extent = vertices.min(axis=0), np.ptp(vertices, axis=0)
    layers = 1 if dimensions == 2 else 6
    if dimensions == 3 and not math.isfinite(prism.top - prism.bottom):
        raise InputError(
            "The samples are 3-D, so each polygon needs a top and a bottom. Choose those fields."
        )
    spacing = math.sqrt(extent.prod() * layers / _POINTS)
    for _ in range(3 if spacing else 0):  # a thin polygon fills little of its box
        count = np.clip(np.round(extent / spacing), 1, 4000)
        plan = Grid(tuple(low), tuple(extent / count), tuple(count))
        window, inside = prism.cover(plan)
        cells = np.arange(plan.blocks).reshape(plan.shape[1:])[window][inside]
        if len(cells) * layers > _POINTS / 2:
            points = plan.centres(cells)[:, :2]
            if dimensions == 2:
                return points
            heights = prism.bottom + (prism.top - prism.bottom) * (np.arange(layers) + 0.5) / layers
            return np.column_stack([np.tile(points, (layers, 1)), np.repeat(heights, len(points))])
        spacing *= math.sqrt(max(len(cells), 20) * layers / _POINTS)
    raise InputError("The polygon {name} has next to no area. Leave it out.", name=prism.name)


def _gammas(model: Model, one: Array, other: Array) -> Array:
    """Between every pair, with the whole nugget in each, even where two points coincide."""
    rows = []
    for part in chunks(len(one), 200):
        lags = one[part, None] - other
        rows.append(model.variogram(lags) + model.nugget * ~lags.any(axis=-1))
    return np.vstack(rows)


def mean_gammas(model: Model, places: Array, points: Array) -> Array:
    """From each place to a support, given by its points."""
    parts = chunks(len(places), 200)
    return np.concatenate([_gammas(model, places[part], points).mean(axis=1) for part in parts])


def require_weights(samples: Samples, weights: Array | None) -> None:
    if weights is not None and (
        weights.shape != samples.values.shape or not np.isfinite(weights).all()
    ):
        raise InputError("The weights need one number for each sample.")


def shares_of(samples: Samples, weights: Array) -> tuple[Array, Notes]:
    """A user's weights, adding up to 1, for the samples once the coincident ones are merged."""
    total = float(weights.sum())
    if not total > 1e-9 * np.abs(weights).sum():
        raise InputError("The weights add up to {total:g}, and must add up to 1.", total=total)
    scaled = note("The weights add up to {total:.6g}, and were scaled to 1.", total=total)
    shares = np.bincount(coincident_groups(samples.coordinates), weights) / total
    return shares, (scaled,) * (abs(total - 1) > 1e-6)


def error_row(
    support: str, method: str, samples: int, estimate: float, variance: float
) -> dict[str, object]:
    deviation = math.sqrt(max(variance, 0))
    return {
        "support": support,
        "method": method,
        "samples": samples,
        "estimate": estimate,
        "variance": variance,
        "std": deviation,
        "low": estimate - 2 * deviation,
        "high": estimate + 2 * deviation,
    }


def _compare(
    samples: Samples,
    points: Array,
    model: Model,
    power: float,
    job: Job,
    given: Array | None = None,
) -> dict[str, tuple[float, float]]:
    """Each weighting's estimate and variance: 2 sum(w g(x, V)) - g(V, V) - sum(w w g(x, x))."""
    if len(samples) > MAX_SAMPLES:
        raise LimitError(
            "{count:,} samples would weigh on one block, and the limit is {limit:,}. Use a "
            "smaller block or longer composites.",
            count=len(samples),
            limit=MAX_SAMPLES,
        )
    centre, places = points.mean(axis=0), samples.coordinates
    nearest = Finder(places, Neighbourhood(EVERYWHERE, max_samples=1)).find(points).rows[:, 0]
    weights = {
        "equal": np.full(len(samples), 1 / len(samples)),
        "polygons": np.bincount(nearest, minlength=len(samples)) / len(points),
        "inverse distance": inverse_distance_weights(
            np.linalg.norm(places - centre, axis=1), power
        ),
    }
    if given is not None:
        weights[GIVEN] = given
    to_block, within = (
        _gammas(model, places, points).mean(axis=1),
        _gammas(model, points, points).mean(),
    )
    between = _gammas(model, places, places) - model.nugget * np.eye(len(places))
    found = {
        name: (
            float(own @ samples.values),
            float(2 * own @ to_block - within - own @ between @ own),
        )
        for name, own in weights.items()
    }
    outline = np.ascontiguousarray(in_space(points - centre).T)
    target = Targets(centre[None], sizes=np.ones((1, len(centre))), outline=outline)
    kriged = estimate_targets(
        samples, target, Kriging(model), Neighbourhood(EVERYWHERE, max_samples=0), job=job
    )
    return {**found, "kriging": (kriged.estimate.item(), np.asarray(kriged.variance).item())}


def _around(samples: Samples, points: Array) -> Array:
    """The samples inside a support, and those outside that are nearest to some part of it."""
    from scipy.spatial import cKDTree

    nearest = (
        Finder(samples.coordinates, Neighbourhood(EVERYWHERE, max_samples=1))
        .find(points)
        .rows[:, 0]
    )
    steps = np.array([np.diff(np.unique(axis)).min(initial=np.ptp(axis) or 1) for axis in points.T])
    gaps = cKDTree(points / steps).query(samples.coordinates / steps, p=np.inf)[0]
    return np.union1d(nearest, np.flatnonzero(gaps <= 0.5 + 1e-9))


def estimation_variances(
    samples: Samples,
    supports: Mapping[str, Array],
    model: Model,
    neighbourhood: Neighbourhood | None = None,
    power: float = 2.0,
    job: Job = UNWATCHED,
    weights: Array | None = None,
) -> Table:
    """Give the error of estimating a block or a polygon, under four weightings.

    A row for each support, given by its points, and each weighting. `low` and `high` are 2 sigma
    away.

    With no `neighbourhood`, a support uses the samples in it and those nearest to any part of it.

    Args:
        samples: the values and their places.
        supports: by name, the coordinates of points that fill each.
        model: a model, a fit or a model's text.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        power: of the inverse distance.
        job: hears the progress, sets the threads, and can cancel.
        weights: your own for one support, one for each sample, scaled to add up to 1. They add
            the weighting 'given', and every weighting then uses all the samples.

    Returns:
        A `Table`, with variances in the samples' unit squared.

    Source: Alfaro (2007).
    """
    require_some("supports", supports)
    for points in supports.values():
        require_points(points)
        require_some("supports", points)
    samples, notes = in_dimensions(samples, next(iter(supports.values())).shape[1])
    require_weights(samples, weights)
    if weights is not None:
        if len(supports) > 1 or neighbourhood is not None:
            raise InputError(
                "Given weights choose the samples of one support. Give one block or polygon, and "
                "no search."
            )
        weights, scaling = shares_of(samples, weights)
        notes += scaling
    samples, merging = merge_coincident(replace(samples, domains=None))
    model.require_dimensions(samples.dimensions)
    notes += Kriging.sill_notes(model, samples)
    finder = (
        None
        if neighbourhood is None
        else Finder(samples.coordinates, neighbourhood, samples.values, samples.hole_codes)
    )
    rows = []
    for done, (name, points) in enumerate(supports.items()):
        if weights is not None:
            used = np.arange(len(samples))
        elif finder is None:
            used = _around(samples, points)
        else:
            found = finder.find(points.mean(axis=0)[None])
            used = found.rows[0, : found.counts[0]]
        if len(used) == 0:
            raise InputError("No sample is in the search around {name}. Widen it.", name=name)
        errors = _compare(
            samples.subset(used), points, model, power, job.step(done, len(supports)), weights
        )
        rows += [error_row(name, method, len(used), *own) for method, own in errors.items()]
    return replace(table_of_rows("estimation variance", rows), notes=notes + merging)


def spacing_study(
    model: Model,
    size: Sequence[float],
    spacings: Sequence[float],
    composite_length: float | None = None,
    mean: float | None = None,
    job: Job = UNWATCHED,
    power: float = 2.0,
    counts: Sequence[float] = (),
) -> Table:
    """The errors of a block under square patterns of vertical holes, with the block between four.

    It uses the holes that pierce the block and the ring around it, over the block's height.
    `relative_error` is 2 sigma as a percent of `mean`.

    Args:
        model: a model, a fit or a model's text.
        size: the block's sides, in the unit of the model's ranges.
        spacings: between holes, in the same unit.
        composite_length: in the same unit; None takes the block's height.
        mean: the mean grade.
        job: hears the progress, sets the threads, and can cancel.
        power: of the inverse distance.
        counts: the points along each side of the block.

    Returns:
        A `Table` with a row for each spacing and weighting.

    Source: Alfaro (2007).
    """
    if (
        not spacings
        or min(spacings) <= 0
        or (composite_length is not None and composite_length <= 0)
    ):
        raise InputError("Spacings and the composite length must be above zero.")
    points = block_points([0.0] * max(len(size), 2), size, counts)
    model.require_dimensions(points.shape[1])
    sides = np.array(size) * np.ones(points.shape[1])
    rows = []
    for done, spacing in enumerate(spacings):
        halves = np.floor(sides[:2] / 2 / spacing + 0.5 - 1e-9) + 1
        levels = max(round(sides[2] / (composite_length or sides[2])), 1) if len(sides) == 3 else 1
        if 4 * halves.prod() * levels > MAX_SAMPLES:
            raise LimitError(
                "At a spacing of {spacing:g}, over {limit:,} samples would weigh on the block. "
                "Leave it out.",
                spacing=spacing,
                limit=MAX_SAMPLES,
            )
        axes = [(np.arange(-half, half) + 0.5) * spacing for half in halves]
        axes += [((np.arange(levels) + 0.5) / levels - 0.5) * side for side in sides[2:]]
        places = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, len(sides))
        pattern = Samples(places, np.zeros(len(places)))
        for method, (_, variance) in _compare(
            pattern, points, model, power, job.step(done, len(spacings))
        ).items():
            deviation = math.sqrt(max(variance, 0))
            rows.append(
                {
                    "spacing": float(spacing),
                    "method": method,
                    "samples": len(places),
                    "variance": variance,
                    "std": deviation,
                    "relative_error": 200 * deviation / (mean or math.nan),
                }
            )
    message = note("The block is centred between four holes of each pattern.")
    return replace(table_of_rows("drill spacing", rows), notes=(message,))
