"""Estimates on a grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import note
from ..samples.points import Samples, for_grid
from ..space.blocks import Blocks
from ..space.grid import Grid, require_nearby
from ..space.gridroles import DRIFT, ZONES, check_role, first_only
from ..space.neighbourhood import Neighbourhood
from ..space.support import POINT, discretization_of
from ..variogram.model import Models
from .estimate import Estimator, estimate_targets, mind_negatives
from .kriging import ORDINARY, Kriging
from .result import Estimate
from .targets import Targets


def estimate_grid(
    samples: Samples,
    grid: Grid,
    estimator: Estimator,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    discretization: Sequence[float] | None = None,
    domains: Blocks | None = None,
    drift: Blocks | None = None,
    diagnostics: bool = False,
    job: Job = UNWATCHED,
) -> Estimate:
    """Arrays of the grid's shape. A discretization of 1 estimates the point at each centre."""
    samples, notes = for_grid(samples, grid)
    for what, blocks, role in (
        (note("The grid of domains"), domains, ZONES),
        (note("The drift"), drift, DRIFT),
    ):
        if blocks is not None:
            blocks.require_grid(grid, what)
            notes += check_role(blocks, role) + first_only(blocks)
    points = discretization_of(discretization, grid.dimensions)
    if points == POINT:
        notes += (note("The support is a point, at each block's centre."),)
    else:
        counts = " \u00d7 ".join(map(str, points[: grid.dimensions]))
        notes += (note("The support is the block, as {counts} points.", counts=counts),)
    targets = Targets.on_grid(grid, points, domains, drift)
    result = estimate_targets(samples, targets, estimator, neighbourhood, diagnostics, job)
    require_nearby(samples.coordinates, grid, np.isnan(result.estimate).all().item())

    def on_grid(values: Array) -> Array:
        if len(values) == grid.blocks:
            return values.reshape(grid.shape)
        whole = np.full(grid.blocks, np.nan, values.dtype)
        whole[targets.places] = values
        return whole.reshape(grid.shape)

    estimate = on_grid(result.estimate)
    return replace(
        result,
        grid=grid.masked(~np.isnan(estimate)),
        estimate=estimate,
        variance=None if result.variance is None else on_grid(result.variance),
        diagnostics={name: on_grid(values) for name, values in result.diagnostics.items()},
        notes=notes + result.notes,
    )


def krige(
    samples: Samples,
    grid: Grid,
    model: Models,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    method: str = ORDINARY,
    mean: float | None = None,
    negatives_to_zero: bool = False,
    discretization: Sequence[float] | None = None,
    domains: Blocks | None = None,
    drift: Blocks | None = None,
    diagnostics: bool = False,
    job: Job = UNWATCHED,
) -> Estimate:
    """Krige a grid's blocks."""
    result = estimate_grid(
        samples,
        grid,
        Kriging(model, method, mean),
        neighbourhood,
        discretization=discretization,
        domains=domains,
        drift=drift,
        diagnostics=diagnostics,
        job=job,
    )
    return mind_negatives(result, samples, negatives_to_zero)
