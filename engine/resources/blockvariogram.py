"""The variogram of blocks in the discrete Gaussian model (Zúñiga, 2009, section 2.3.2)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..gaussian.anamorphosis import Anamorphosis
from ..gaussian.blocksupport import BlockLags
from ..runtime.arrays import Array
from ..runtime.tasks import pulse
from ..space.anisotropy import direction_angles, rotation
from ..space.grid import Grid
from ..tables.table import Table
from ..variogram.model import Model

_FEWEST_LAGS, _MOST_LAGS = 4, 24


def _directions(model: Model, block: Grid) -> Array:
    """The main structure's axes, or in 2-D its azimuth and the one across it."""
    axes = max(model.structured, key=lambda part: part[0].sill)[1] if model.structured else None
    if axes is None or len(set(axes.lengths)) == 1:
        return block.axes[: block.dimensions]
    return axes.directions if block.dimensions == 3 else rotation(axes.azimuth)[:2]


def _distances(model: Model, block: Grid, direction: Array) -> Array:
    """From where two blocks cease to overlap, to past the longest range that way."""
    side = 1 / (np.abs(block.axes @ direction)[: block.dimensions] / block.size).max()
    rates = [float(np.linalg.norm(axes.matrix() @ direction)) for _, axes in model.structured]
    reach = 1.25 * max((1 / rate for rate in rates if rate > 1e-9), default=0) / side
    stride = max(math.ceil(reach / _MOST_LAGS), 1)
    count = max(math.ceil(reach / stride), _FEWEST_LAGS)
    return np.asarray(side * np.union1d([1], stride * np.arange(1, count + 1)))


@dataclass(frozen=True, eq=False)
class _Grades:
    """Between the covariance of grades and the correlation of their Gaussian values."""

    anamorphosis: Anamorphosis
    coefficient: float

    def covariance(self, correlation: Array) -> Array:
        return self.anamorphosis.covariance(self.coefficient**2 * correlation)

    def correlation(self, covariance: Array) -> Array:
        tried = np.linspace(-1, 1, 4001)
        found = self.covariance(tried)
        rising = slice(int(found.argmin()), None)  # skewed grades can't be as opposed as scores
        return np.asarray(np.interp(covariance, found[rising], tried[rising]))


def block_variogram(
    model: Model,
    block: Grid,
    lags: BlockLags,
    anamorphosis: Anamorphosis,
    coefficient: float,
    from_grades: bool,
    is_grade_model: bool,
) -> Table:
    """`gamma` is that of the blocks' Gaussian values, with a sill of 1, which can be fitted.

    `from_grades`, it follows from the covariance of grades averaged over two blocks. Otherwise it
    is the scores' own average, over r^2. Beside it are that of points, and both in grades.
    """
    points, blocks = _Grades(anamorphosis, 1.0), _Grades(anamorphosis, coefficient)
    parts = []
    for direction in _directions(model, block):
        distances, averaged = _distances(model, block, direction), []
        for distance in distances:
            pulse()
            own = lags.correlations(model, distance * block.axes @ direction)
            own = points.covariance(own) if from_grades and not is_grade_model else own
            averaged.append((lags.shares * own).sum())
        of_points = 1 - model.variogram(np.outer(distances, direction)) / model.sill
        of_blocks = np.array(averaged)
        if is_grade_model:
            of_points = points.correlation(anamorphosis.variance * of_points)
            of_blocks = anamorphosis.variance * of_blocks
        of_blocks = blocks.correlation(of_blocks) if from_grades else of_blocks / coefficient**2
        azimuth, dip = np.round(direction_angles(-direction if direction[2] > 0 else direction), 6)
        azimuth = 0 if dip == -90 else azimuth % (360 if dip else 180)
        constants = {"azimuth": azimuth, "dip": dip + 0.0, "dimensions": block.dimensions}
        parts.append(
            {
                **{name: np.full(len(distances), value) for name, value in constants.items()},
                "distance": distances,
                "gamma": 1 - of_blocks,
                "point_gamma": 1 - of_points,
                "grade_gamma": blocks.covariance(np.ones(1)) - blocks.covariance(of_blocks),
                "point_grade_gamma": anamorphosis.variance - points.covariance(of_points),
            }
        )
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    return Table("variogram of blocks", columns)
