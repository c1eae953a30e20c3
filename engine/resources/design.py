"""The first choices of a study, from the drilling alone."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..samples.compositing import Compositing, composite
from ..samples.drillholes import Drillholes
from ..samples.extraction import samples_from_table
from ..samples.logs import Log
from ..samples.spacing import drill_spacing
from ..space.anisotropy import Axes
from ..space.grid import Grid
from ..space.neighbourhood import EVERYWHERE, Search
from ..text.numbers import round_number, significant
from ..variogram.model import Model

# Past this, an automatic block size grows, so that a first look stays a matter of minutes.
_MOST_BLOCKS = 1_500_000


@dataclass(frozen=True)
class StudyDesign:
    """`reach` is how far from assayed core blocks are kept, and `cell` the declustering cell."""

    spacing: float
    grid: Grid
    composite_length: float
    reach: float
    cell: tuple[float, float, float]

    @property
    def block_size(self) -> tuple[float, ...]:
        return self.grid.size


def usual_block_size(points: Array) -> tuple[float, ...]:
    """Cubes of a third of the points' spacing in plan, or larger if there would be too many."""
    extent = np.ptp(points, axis=0)
    places = len(
        np.unique(np.floor(50 * (points - points.min(axis=0))[:, :2] / (extent.max() or 1)), axis=0)
    )
    spacing = math.sqrt(math.prod(extent[:2]) / places) or extent.max() / places or 3.0
    least = (math.prod(extent[extent > 0]) / _MOST_BLOCKS) ** (1 / max((extent > 0).sum(), 1))
    return (round_number(max(spacing / 3, least)),) * points.shape[1]


def design_study(
    holes: Drillholes, assays: Log, block_size: Sequence[float] = (), has_topography: bool = False
) -> StudyDesign:
    """Blocks of a third of the drill spacing and a third as high, with composites of that height.

    Blocks and composites stay short enough for the usual hole's assays to span five of them.
    """
    intercepts = [np.diff(log.edges) @ ~np.isnan(log.values[:, 0]) for log in assays.holes.values()]
    intercept = float(np.median([length for length in intercepts if length > 0]))
    probe = Compositing(max(assays.usual_length, intercept / 30), min_coverage=0)
    samples = samples_from_table(composite(holes, assays, probe), assays.fields[0])
    spacing = drill_spacing(samples)
    if spacing == 0:
        raise InputError(
            "A study needs assays of {field} in two holes or more, at different places. Check the "
            "tables.",
            field=assays.fields[0],
        )
    reach = round_number(spacing)
    if len(block_size) not in (0, 1, 3) or min(block_size, default=1) <= 0:
        raise InputError("The block size is one length or three, x, y and z, all above zero.")
    if block_size:
        x, y, z = (*block_size, *block_size, *block_size)[:3]
    else:
        extent, side = np.ptp(samples.coordinates, axis=0) + 2 * reach, spacing / 3
        while True:
            x = y = round_number(side)
            z = round_number(min(x, max(min(x / 3, intercept / 5), assays.usual_length)))
            if math.prod(extent / (x, y, z)) <= _MOST_BLOCKS:
                break
            side *= 1.1
    length = min(z, intercept / 5)
    length = assays.usual_length * max(1, math.floor(length / assays.usual_length + 1e-6))
    cell = round_number(2 * spacing)
    reach = max(reach, x, y)
    low, high = samples.coordinates.min(axis=0), samples.coordinates.max(axis=0)
    top = high[2] + reach
    if not has_topography:  # above the collars there is only air
        top = min(top, max(high[2] + z, holes.collars[:, 2].max()))
    corners = np.array([low - (reach, reach, z), (high[0] + reach, high[1] + reach, top)])
    grid = Grid.covering(corners, (x, y, z))
    return StudyDesign(
        spacing, grid, round(length, 6), reach, (cell, cell, min(cell, round_number(4 * length)))
    )


def covering_search(models: Iterable[Model], design: StudyDesign) -> Search:
    """The shape of the most continuous model's search, widened to reach samples
    from every block.
    """
    searches = [model.search(3) for model in models if model.structured] or [EVERYWHERE]
    search = max(searches, key=lambda own: math.prod(own.axes.three_lengths))
    if search.is_unlimited:
        return Search(Axes((3 * design.reach,)))
    lengths = np.array(search.axes.lengths) * max(1, 3 * design.reach / min(search.axes.lengths))
    # Cut to the grid's size, but in proportion, as the shape decides which samples are nearest.
    lengths *= min(
        1,
        max(
            np.linalg.norm(np.ptp(design.grid.bounds(), axis=0)) / lengths.max(),
            3 * design.reach / lengths.min(),
        ),
    )
    return Search(replace(search.axes, lengths=tuple(significant(length, 2) for length in lengths)))
