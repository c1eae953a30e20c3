"""The weights behind one kriged block or point."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..samples.points import COINCIDENT, Samples, in_dimensions
from ..space.anisotropy import Axes, rotations
from ..space.blocks import Blocks
from ..space.grid import Grid, describe_bounds
from ..space.neighbourhood import EVERYWHERE, Neighbourhood, Search
from ..space.support import POINT, discretization_of
from ..tables.table import Table
from ..variogram.model import Model, Models, model_of
from .blockmodel import targets_of_grid
from .domains import in_domain
from .domainsamples import samples_by_domain
from .domainsettings import ALL_ALIKE, DomainSettings
from .estimationvariance import mean_gammas
from .kriging import ORDINARY, SIMPLE, Kriging, PreparedKriging
from .localorientation import angles_at, main_axes, oriented
from .onedomain import describe_stages, set_up
from .targets import Targets


@dataclass(frozen=True, eq=False)
class KrigingWeights:
    """`samples` are those used, from the heaviest, and `rows` their places among those given.

    Their values are capped, and coincident ones share their weight equally.
    `lagrange` is the mu of the system in variograms,
    sum(w g(xi, xj)) + mu = g(xi, V), with any trend measured from the target. Simple kriging has
    none, and gives `mean_weight` to the mean. `search` is that of the pass `search_pass`, around
    `centre`. The block has `sides`, on axes turned by `azimuth`; a point's are zero.
    """

    samples: Samples
    rows: Array
    weights: Array
    estimate: float
    variance: float
    lagrange: float
    mean_weight: float
    slope: float
    efficiency: float
    centre: Array
    sides: Array
    azimuth: float
    domain: str
    model: Model
    search: Search
    search_pass: int
    notes: Notes

    @property
    def distances(self) -> Array:
        return np.linalg.norm(self.samples.coordinates - self.centre, axis=1)

    def table(self) -> Table:
        """A row for each sample used."""
        own = self.samples
        columns = {
            "hole": own.holes,
            "domain": own.domains,
            "value": own.values,
            "distance": self.distances,
            "weight": self.weights,
        }
        return Table(
            "kriging weights",
            {name: column for name, column in columns.items() if column is not None},
            coordinates=own.coordinates,
            units={"value": own.unit} if own.unit else {},
        )


def _place(point: Array) -> str:
    return ", ".join(f"{part:.10g}" for part in point)


def _block_at(point: Array, grid: Grid, targets: Targets) -> int:
    """The place among the targets of the block that holds a point."""
    block = grid.locate(point[None])[0]
    if block < 0:
        raise InputError(
            "The point ({point}) is outside the grid ({grid}). Choose one inside.",
            point=_place(point),
            grid=describe_bounds(grid.bounds()),
        )
    places = np.flatnonzero(targets.places == block)
    if len(places) == 0:
        raise InputError(
            "The block at ({point}) is NoData in the grid, so it is not estimated. Choose another.",
            point=_place(point),
        )
    return int(places[0])


def _alone(point: Array, block_size: Sequence[float], discretization: Sequence[float]) -> Targets:
    """A point, or a block centred on it."""
    if len(block_size) == 0:
        if discretization_of(discretization or [1], len(point)) != POINT:
            raise InputError("Blocks need sizes. Give them, or a discretization of 1.")
        return Targets(point[None])
    sides = np.array([Grid.typed(point.tolist(), block_size, (1,) * len(point)).size])
    return Targets(point[None], None, discretization_of(discretization, len(point)), sides)


def _oriented(target: Targets, orientation: Blocks | None) -> tuple[Targets, Notes]:
    """A block with no orientation is kriged all the same."""
    if orientation is not None and np.isnan(angles_at(target, orientation)).any():
        return target, (warning("The target has no orientation, and keeps the model's angles."),)
    return oriented(target, orientation)


def _lagrange(model: Model, target: Targets, xyz: Array, weights: Array, variance: float) -> float:
    """From Alfaro's variance = sum(w g(x, V)) - g(V, V) + mu."""
    points = (target.sides() * target.fractions.T) @ target.axes
    lags = xyz - target.centres()
    if target.angles is not None and (main := main_axes(model)) is not None:
        back = rotations(target.angles)[0].T @ main.directions  # to turn the lags is as good
        points, lags = points @ back, lags @ back
    if len(points) == 1:
        is_apart = np.linalg.norm(lags, axis=1) > COINCIDENT
        return variance - float(weights @ (model.variogram(lags) * is_apart))
    within = mean_gammas(model, points, points).mean()
    return float(variance + within - weights @ mean_gammas(model, lags, points))


def kriging_weights(
    samples: Samples,
    point: Sequence[float],
    model: Models,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    grid: Grid | None = None,
    block_size: Sequence[float] = (),
    method: str = ORDINARY,
    mean: float | None = None,
    discretization: Sequence[float] | None = None,
    domains: Blocks | None = None,
    domain: str = "",
    drift: Blocks | None = None,
    drift_value: float | None = None,
    job: Job = UNWATCHED,
    by_domain: DomainSettings = ALL_ALIKE,
    orientation: Blocks | None = None,
) -> KrigingWeights:
    """Give the samples and the weights that `krige` uses for one block or point.

    Args:
        samples: all that `krige` is given.
        point: x, y or x, y, z.
        model: a model, a fit or a model's text; or one for each domain, by name.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        grid: the target is its block that holds the point. None takes the grid of `domains` or
            `drift`, if one is given.
        block_size: the sides of a block centred on the point, in place of the grid's block. With
            neither, the target is the point.
        method: 'ordinary', 'simple', 'linear trend' or 'external drift'.
        mean: for simple kriging, in the samples' unit; None takes the declustered mean.
        discretization: the points along each side of a block; 1 takes the centre alone.
        domains: a grid of domains: a block uses only the samples of its own.
        domain: the target's domain, in place of the grid's.
        drift: the external drift at the blocks. That at the samples is their `drift`.
        drift_value: the external drift at the target, in place of the grid's.
        job: hears the progress, and can cancel.
        by_domain: each domain's search, limits, cap and soft boundaries.
        orientation: a grid of local angles, to which the search and the model are turned.

    Returns:
        `KrigingWeights`: the `samples` used and their `weights`, the `estimate`, its `variance`
        and the `lagrange` multiplier.

    Source: Alfaro (2007), chapter V.

    Example:
        >>> samples = Samples([(0, 0), (10, 0)], [1, 3])
        >>> kriging_weights(samples, (2, 0), "1 linear(1)").weights.round(6).tolist()
        [0.8, 0.2]
    """
    at = np.array(point, float)
    if len(at) not in (2, 3) or not np.isfinite(at).all():
        raise InputError("The point must be x, y or x, y, z.")
    grid = grid or next((own.grid for own in (domains, drift) if own is not None), None)
    notes: Notes = ()
    if grid is None:
        targets, place = _alone(at, block_size, discretization or ()), 0
    elif len(at) < grid.dimensions:
        raise InputError("The grid is 3-D, so the point needs x, y and z.")
    else:
        at = at[: grid.dimensions]
        targets, notes = targets_of_grid(grid, discretization, domains, drift)
        place = _block_at(at, grid, targets)
    if domain:
        if samples.domains is None:
            raise InputError("The target has a domain but the samples have none. Give theirs too.")
        targets, place = targets.subset(slice(place, place + 1)), 0
        targets = replace(targets, domains=np.zeros(1, np.int64), domain_names=(domain,))
    target = targets.subset(slice(place, place + 1))
    if grid is not None and len(block_size):
        sides = _alone(at, block_size, discretization or ()).sizes
        target = replace(target, places=at[None], grid=None, sizes=sides)
    if drift_value is not None:
        target = replace(target, drift=np.array([drift_value], float))
    if target.drift is not None and np.isnan(target.drift).any():
        raise InputError("The drift has no value at any target. Give one that covers them.")
    samples, flattened = in_dimensions(samples, targets.dimensions)
    by_domain = by_domain.matched(samples)
    each, _ = samples_by_domain(samples, targets, by_domain)
    target, turning = _oriented(target, orientation)
    own = each[0 if samples.domains is None else int(np.asarray(target.domains)[0])]
    kriging = Kriging(model, method, mean)
    kriging.check(own.distinct, target, own.name)
    shared, _, said = set_up(
        own, None, target, kriging, by_domain.stages(neighbourhood, own.name), True, job
    )
    found = shared.finder.find(target.centres(), None, target.angles)
    if not found.counts[0]:
        raise InputError(
            "Too few samples are in the search around ({point}), so it has no estimate. {search}",
            point=_place(at),
            search=describe_stages(shared.stages, len(own.distinct))[-1],
        )
    results, weights = cast(PreparedKriging, shared.prepared).solve(target, found, True)
    figures = {name: float(values[0]) for name, values in results.items()}
    if np.isnan(figures["estimate"]):
        raise InputError(
            "The samples around ({point}) lie on one line or plane, or have one value of the "
            "drift, and can't fix the trend. Use more samples.",
            point=_place(at),
        )
    used, merged = found.rows[0, : found.counts[0]], own.merged_rows()
    weights, model = weights[: len(used)], model_of(model, own.name)
    lagrange = _lagrange(model, target, own.distinct.xyz[used], weights, figures["variance"])
    shares = np.zeros(len(own.distinct))
    shares[used] = weights / np.bincount(merged)[used]
    rows = np.flatnonzero(np.isin(merged, used))
    rows = rows[np.argsort(-shares[merged[rows]], kind="stable")]
    number, search = int(found.passes[0]), shared.stages[0].search or EVERYWHERE
    search = search.scaled([size for stage in shared.stages for size in stage.passes][number - 1])
    if target.angles is not None:
        search = replace(search, axes=Axes(search.axes.lengths, *target.angles[0].tolist()))
    summary = note(
        "Estimate {estimate:.6g}, variance {variance:.6g}, from {count:,} samples in pass "
        "{number}. The negative weights add up to {negative:.3g}.",
        estimate=figures["estimate"],
        variance=figures["variance"],
        count=len(rows),
        number=number,
        negative=figures["negative_weights"],
    )
    return KrigingWeights(
        samples=replace(own.given, weights=None).subset(rows),
        rows=own.rows[rows],
        weights=shares[merged[rows]],
        estimate=figures["estimate"],
        variance=figures["variance"],
        lagrange=0.0 if method == SIMPLE else lagrange,
        mean_weight=1 - float(weights.sum()) if method == SIMPLE else 0.0,
        slope=figures["slope"],
        efficiency=figures["efficiency"],
        centre=target.centres()[0, : target.dimensions],
        sides=target.sides()[0, : target.dimensions] * (target.discretization != POINT),
        azimuth=target.azimuth,
        domain=own.name,
        model=model,
        search=search,
        search_pass=number,
        notes=(*notes, *flattened, *turning, *in_domain(own.name, (*own.notes, *said, summary))),
    )
