"""How near to the truth a model lies, block by block and swath by swath (Avalos, 2014)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..samples.statistics import table_of_rows
from ..space.blocks import REALIZATIONS, Blocks, Variable, at_least, realization_names
from ..space.grid import Grid
from ..tables.table import Table
from .reproduction import Profile, check_reproduction


@dataclass(frozen=True, eq=False)
class Agreement:
    """Each array has a row for each realization, or one for an estimate.

    `squared_errors` are the blocks' mean squared errors, whose mean is equation 5.8. `moments` are
    the mean and the variance. In a profile, `sampled` is the truth's. Swaths are one block wide.
    """

    names: tuple[str, ...]
    squared_errors: Array
    moments: Array
    true_moments: Array
    swaths: tuple[Profile, ...]
    variograms: tuple[Profile, ...]

    def swath_errors(self, cutoff: float = -np.inf) -> dict[str, Array]:
        """By axis, the mean squared error of the swaths whose true mean reaches a cut-off.

        These are equations 5.2 and 5.4, and their means are 5.3 and 5.5.
        """
        errors = {}
        for swath in self.swaths:
            chosen = at_least(swath.sampled, cutoff)
            squares = (swath.simulated - swath.sampled)[:, chosen] ** 2
            errors[swath.axis] = squares.sum(axis=1) / (chosen.sum() or np.nan)
        return errors

    def table(self) -> Table:
        """A row for each realization. A bias is its excess over the truth, in percent (5.7)."""
        scales = np.where(self.true_moments == 0, np.nan, abs(self.true_moments))
        biases = 100 * (self.moments - self.true_moments) / scales
        columns = {
            "mean": self.moments[:, 0],
            "variance": self.moments[:, 1],
            "mean_bias_pct": biases[:, 0],
            "variance_bias_pct": biases[:, 1],
            "mse": self.squared_errors,
            **{f"swath_mse_{axis}": own for axis, own in self.swath_errors().items()},
        }
        return table_of_rows(
            "errors",
            [
                {"member": name, **{key: float(own[row]) for key, own in columns.items()}}
                for row, name in enumerate(self.names)
            ],
        )


def hit_rate(chances: Array, is_ore: Array) -> tuple[float, float]:
    """The share of blocks called right, and the least chance that is called ore.

    That threshold is the one that calls the share of ore nearest to the true share (section
    5.1.5). It is NaN if that is none.
    """
    levels, places = np.unique(chances, return_inverse=True)
    called, found = (
        np.append(0, np.cumsum(np.bincount(places, weights)[::-1])) for weights in (None, is_ore)
    )
    ore = found[-1]
    best = int(abs(called - ore).argmin())
    wrong = called[best] + ore - 2 * found[best]
    return float(1 - wrong / len(chances)), float(levels[-best]) if best else np.nan


def _beside_truth(model: Blocks, members: int, truth: Array) -> Blocks:
    """The truth and then the model's members, in the box that holds the compared blocks.

    So lags suit the mined ground, and not the whole model. A rotated grid's axes start from 0.
    """
    grid, is_compared = model.grid, ~np.isnan(truth)
    spans = (np.flatnonzero(is_compared.any(axis=others)) for others in ((1, 2), (0, 2), (0, 1)))
    z, y, x = (slice(int(own[0]), int(own[-1]) + 1) for own in spans)
    sides = (x, y, z)[: grid.dimensions]
    corner = [
        (0 if grid.azimuth and axis < 2 else grid.corner[axis]) + side.start * grid.size[axis]
        for axis, side in enumerate(sides)
    ]
    box = Grid(tuple(corner), grid.size, tuple(side.stop - side.start for side in sides))

    def read(member: int, level: int) -> Array:
        level += z.start
        plan = grid.arranged_level(model.read(member - 1, level)) if member else truth[level]
        return np.where(is_compared[level], plan, np.nan)[y, x]

    return Blocks(box, Variable("grade", realization_names(1, members + 1), REALIZATIONS), read)


def agreement_of(model: Blocks, truth: Array, squared_errors: Array, job: Job) -> Agreement:
    """`truth` has the grid's shape, and NaN in the blocks that are not compared."""
    members = len(squared_errors)
    with job.listening(to_progress=False):
        found = check_reproduction(_beside_truth(model, members, truth), job=job)
    moments = np.column_stack([found.means, found.variances])
    swaths, variograms = (
        tuple(
            Profile(own.axis, own.places, own.simulated[1:], own.places, own.simulated[0])
            for own in profiles
        )
        for profiles in (found.swaths, found.variograms)
    )
    names = model.variable.members[:members]
    return Agreement(names, squared_errors, moments[1:], moments[0], swaths, variograms)
