"""Estimates on a grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import Notes, note
from ..samples.points import Samples, for_grid
from ..space.blocks import Blocks
from ..space.grid import Grid, require_nearby
from ..space.gridroles import DRIFT, ZONES, check_role, first_only
from ..space.neighbourhood import Neighbourhood
from ..space.support import POINT, discretization_of
from ..variogram.model import Models
from .cokriging import Cokriging
from .domainsettings import ALL_ALIKE, DomainSettings
from .estimate import estimate_targets, mind_negatives
from .estimator import Estimator
from .kriging import ORDINARY, Kriging
from .result import Estimate
from .targets import Targets


def targets_of_grid(
    grid: Grid, discretization: Sequence[float] | None, domains: Blocks | None, drift: Blocks | None
) -> tuple[Targets, Notes]:
    notes: Notes = ()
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
    return Targets.on_grid(grid, points, domains, drift), notes


def estimate_grid(
    samples: Samples,
    grid: Grid,
    estimator: Estimator | Cokriging,
    neighbourhood: Neighbourhood = Neighbourhood(),
    *,
    discretization: Sequence[float] | None = None,
    domains: Blocks | None = None,
    drift: Blocks | None = None,
    diagnostics: bool = False,
    job: Job = UNWATCHED,
    by_domain: DomainSettings = ALL_ALIKE,
    orientation: Blocks | None = None,
) -> Estimate:
    """Estimate a grid's blocks with any estimator.

    Args:
        samples: the values and their places.
        grid: its active blocks are filled.
        estimator: `Kriging`, `Cokriging`, `InverseDistance` or `NearestNeighbour`. A model means
            ordinary kriging.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        discretization: the points along each side of a block; 1 takes the centre alone.
        domains: a grid of domains: a block uses only the samples of its own.
        drift: the external drift at the blocks.
        diagnostics: whether to add each estimate's samples, holes, distance and kriging measures.
        job: hears the progress, sets the threads, and can cancel.
        by_domain: each domain's search, limits, cap and soft boundaries.
        orientation: a grid of local angles, to which the search and the model are turned.

    Returns:
        An `Estimate` with the samples' name and unit, in arrays of the grid's shape.

    Source: Alfaro (2007).
    """
    samples, notes = for_grid(samples, grid)
    targets, said = targets_of_grid(grid, discretization, domains, drift)
    result = estimate_targets(
        samples, targets, estimator, neighbourhood, diagnostics, job, None, by_domain, orientation
    )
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
        notes=notes + said + result.notes,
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
    by_domain: DomainSettings = ALL_ALIKE,
    orientation: Blocks | None = None,
) -> Estimate:
    """Estimate a grid's blocks with the weights that give the least error under a model.

    Args:
        samples: the values and their places.
        grid: its active blocks are filled.
        model: a model, a fit or a model's text; or one for each domain, by name.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        method: 'ordinary', 'simple', 'linear trend' or 'external drift'.
        mean: for simple kriging, in the samples' unit; None takes the declustered mean.
        negatives_to_zero: whether to raise negative estimates to zero.
        discretization: the points along each side of a block; 1 takes the centre alone.
        domains: a grid of domains: a block uses only the samples of its own.
        drift: the external drift at the blocks. That at the samples is their `drift`.
        diagnostics: whether to add each estimate's samples, holes, distance and kriging measures.
        job: hears the progress, sets the threads, and can cancel.
        by_domain: each domain's search, limits, cap and soft boundaries.
        orientation: a grid of local angles, to which the search and the model are turned.

    Returns:
        An `Estimate` with the samples' name and unit, and the kriging variance.

    Source: Matheron; see Alfaro (2007). Samples are found as in Reyes and Pazos (2012).

    Example:
        >>> samples = Samples([(0, 5), (10, 5)], [1, 3], "cu", "%")
        >>> estimate = krige(samples, Grid((0, 0), (10, 10), (1, 1)), "1 spherical(50)")
        >>> round(estimate.estimate.item(), 6), estimate.unit  # midway, so equal weights
        (2.0, '%')
    """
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
        by_domain=by_domain,
        orientation=orientation,
    )
    return mind_negatives(result, samples, negatives_to_zero)
