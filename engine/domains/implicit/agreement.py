"""Measuring modelled blocks and solids against the samples that they were made from."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.job import Job
from ...runtime.messages import Notes, listed, note, warning
from ...solids.health import mesh_health
from ...solids.interior import interiors_of
from ...solids.lattice import OUTSIDE
from ...solids.mesh import Mesh
from ...solids.points import first_holding
from ...space.grid import Grid
from .result import Agreement

_CENTRES_TRIED = 50_000
_FEW_HONOURED, _VOLUMES_APART = 0.9, 0.1


def _units_in_solids(
    solids: Sequence[Mesh], names: Sequence[str], points: Array, job: Job
) -> tuple[Array, Array]:
    """The unit of the solid around each point or OUTSIDE, and whether two are around it."""
    if not solids:
        return np.full(len(points), OUTSIDE), np.zeros(len(points), bool)
    interiors = interiors_of(solids, job.part(0, 0.8), one_each=True)
    first, is_disputed = first_holding(interiors, points, job)
    return np.array([*(names.index(solid.name) for solid in solids), OUTSIDE])[first], is_disputed


def measure(
    grid: Grid,
    labels: Array,
    solids: Sequence[Mesh],
    enclosed: int,
    names: Sequence[str],
    samples: tuple[Array, Array, Array],
    job: Job,
) -> tuple[Agreement, Notes]:
    """`labels` are the blocks' units, and the first `enclosed` units were to have solids.

    `samples` are their places, their units, and whether each is within the limits.
    """
    (xyz, units, is_within), count, labels = samples, len(names), labels.ravel()

    def counted(is_chosen: Array) -> Array:
        return np.bincount(units[is_chosen & is_within], minlength=count)

    tried = np.random.default_rng(0).choice(grid.blocks, min(grid.blocks, _CENTRES_TRIED), False)
    found, is_disputed = _units_in_solids(solids, names, np.vstack([xyz, grid.centres(tried)]), job)
    has_solid = np.where(np.arange(count) < enclosed, 1.0, np.nan)
    volumes = {solid.name: mesh_health(solid).volume for solid in solids}
    blocks = np.array([np.count_nonzero(labels == unit) for unit in range(count)])
    agreement = Agreement(
        np.bincount(units, minlength=count),
        counted(is_within),
        has_solid * counted(found[: len(xyz)] == units),
        counted(labels[grid.locate(xyz)] == units),
        has_solid * [volumes.get(name, 0.0) for name in names],
        blocks * math.prod(grid.size),
    )
    notes = _doubts(agreement, names)
    if solids:
        wanted = np.where(labels[tried] < enclosed, labels[tried], OUTSIDE)
        differing = int((found[len(xyz) :] != wanted).sum())
        notes += (
            note(
                "Of {count:,} block centres tried, in two solids: {both:,}; not in the solid of "
                "their own domain: {differing:,}.",
                count=len(tried),
                both=int(is_disputed[len(xyz) :].sum()),
                differing=differing,
            ),
        )
    return agreement, notes


def _doubts(agreement: Agreement, names: Sequence[str]) -> Notes:
    notes, a = [], agreement
    for unit, name in enumerate(names):
        if a.solid_volume[unit] > 0:
            notes.append(
                note(
                    "{name}: its solid holds {honoured:,} of its {count:,} samples, and has a "
                    "volume of {volume:,.0f}.",
                    name=name,
                    honoured=int(a.in_own_solid[unit]),
                    count=int(a.within_limits[unit]),
                    volume=a.solid_volume[unit],
                )
            )
    every = np.array(names, object)
    if beyond := int((a.samples - a.within_limits).sum()):
        notes.append(
            note(
                "Samples off the grid, in its NoData or above the topography, which shape the "
                "domains but are in none: {count:,}.",
                count=beyond,
            )
        )
    if (
        is_thin := np.nan_to_num(a.in_own_solid, nan=np.inf) < _FEW_HONOURED * a.within_limits
    ).any():
        notes.append(
            warning(
                "The solids of {names} miss over a tenth of their samples, in intervals that are "
                "thin or were ignored. A finer resolution traces thinner ones.",
                names=listed(every[is_thin]),
            )
        )
    apart = np.nan_to_num(np.abs(a.solid_volume - a.block_volume) - _VOLUMES_APART * a.solid_volume)
    if (is_lost := a.block_volume == 0).any():
        notes.append(
            warning(
                "No block's centre is in {names}, so no block has that domain.",
                names=listed(every[is_lost]),
            )
        )
    if (is_apart := (apart > 0) & ~is_lost).any():
        notes.append(
            warning(
                "The blocks of {names} differ from their solids by over a tenth in volume. Use "
                "smaller blocks, or take proportions from the solids with 'Flag blocks'.",
                names=listed(every[is_apart]),
            )
        )
    return tuple(notes)
