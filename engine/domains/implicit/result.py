"""Modelled domains, and how well their blocks and solids agree with the logs and each other."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...runtime.arrays import Array, require_points
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, Notes
from ...samples.points import Samples
from ...solids.lattice import OUTSIDE, Regions, evaluated
from ...solids.mesh import Mesh
from ...space.anisotropy import Axes
from ...space.blocks import Blocks
from ...space.grid import Grid, in_space
from ...tables.table import Table
from .settings import format_anisotropies


class Agreement(NamedTuple):
    """For each unit: its samples, those within the limits, and of those, how many are in its own
    solid and in a block of its own; and the volumes of its solid and of its blocks.
    """

    samples: Array
    within_limits: Array
    in_own_solid: Array
    in_own_block: Array
    solid_volume: Array
    block_volume: Array


def units_at(regions: Regions, grid: Grid, points: Array, job: Job) -> Array:
    """The unit at each point, or OUTSIDE."""
    points = in_space(points[:, : grid.dimensions])
    is_within = (evaluated(regions.margins, points, job) > 0) & (grid.locate(points) >= 0)
    units = np.full(len(points), OUTSIDE)
    units[is_within] = evaluated(lambda own: regions.depths(own).argmax(1), points[is_within], job)
    return units


@dataclass(frozen=True, eq=False)
class DomainModel:
    """`blocks` are of categories. The values of `samples` are places in `names`.

    `distance` is how far the domains reach from the samples, and `resolution` the longest side of
    the cells in which their solids were traced.
    """

    blocks: Blocks
    solids: tuple[Mesh, ...]
    names: tuple[str, ...]
    samples: Samples
    anisotropies: Mapping[str, Axes]
    distance: float
    resolution: float
    agreement: Agreement
    regions: Regions = field(repr=False)
    notes: Notes = ()

    @property
    def anisotropy_text(self) -> str:
        return format_anisotropies(self.anisotropies)

    def at(self, points: Array) -> Array:
        """The unit's name at each row of x, y and z; an empty text beyond the limits."""
        points, grid = np.asarray(points, float), self.blocks.grid
        require_points(points)
        if points.shape[1] < grid.dimensions or not np.isfinite(points).all():
            raise InputError("Each point needs a finite coordinate on each of the grid's axes.")
        return np.array([*self.names, ""], object)[units_at(self.regions, grid, points, UNWATCHED)]

    def table(self) -> Table:
        """A row for each unit. What needs a solid is NaN for a unit that is given none."""
        return Table("units", {"unit": np.array(self.names, object), **self.agreement._asdict()})
