"""A local mean of the grades, as the local mean of their normal scores."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, note, warning
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.gridroles import MEASURE, check_role, first_only, name_of
from ..text.numbers import significant
from .anamorphosis import smoothed_table
from .scores import Scores

_FARTHEST_MEAN = 3.5  # in scores: no sample tells what lies past it


def check_local_mean(local_mean: Blocks, grid: Grid) -> Notes:
    local_mean.require_grid(grid, note("The local mean"))
    if local_mean.variable.categories:
        raise InputError(
            "{name} holds categories, not local mean grades. Choose another grid.",
            name=name_of(local_mean),
        )
    return check_role(local_mean, MEASURE) + first_only(local_mean)


@dataclass(frozen=True, eq=False)
class Trend:
    """The local mean grade in each of one domain's blocks, and at each of its samples."""

    scores: Scores
    blocks: Array
    samples: Array
    notes: Notes

    @classmethod
    def of(cls, local_mean: Blocks, grid: Grid, scores: Scores) -> Trend:
        """A sample, or a block with no value, takes that of the domain's nearest block."""
        from scipy.spatial import cKDTree

        values, active = local_mean.member().astype(float).ravel(), grid.active.ravel()
        known = np.flatnonzero(active & ~np.isnan(values))
        blank, samples = np.flatnonzero(active & np.isnan(values)), scores.samples
        if len(known) == 0:
            raise InputError("The local mean has no value in the blocks to fill. Check its grid.")
        tree = cKDTree(grid.centres(known)[:, : grid.dimensions], balanced_tree=False)
        places = np.vstack([samples.xyz, grid.centres(blank)])[:, : grid.dimensions]
        at_samples, values[blank] = np.split(values[known[tree.query(places)[1]]], [len(samples)])
        notes = [note("The realizations vary about the local mean, and take it as known.")]
        if len(blank):
            notes.append(
                warning(
                    "{count:,} blocks have no local mean, and take that of the nearest block.",
                    count=len(blank),
                )
            )
        theirs = float(np.average(at_samples, weights=samples.weights))
        own = float(np.average(samples.values, weights=samples.weights))
        if abs(theirs - own) > 0.5 * samples.values.std() > 0:
            notes.append(
                warning(
                    "At the samples the local mean averages {theirs:.4g}, and their grades "
                    "{own:.4g}. Check that it is of this variable, in the same unit.",
                    theirs=theirs,
                    own=own,
                )
            )
        blocks = np.where(active, values, own).reshape(grid.shape)
        return cls(scores, blocks, at_samples, tuple(notes))

    def in_scores(self, grades: Array, sill: float) -> Array:
        """The means of normal laws of variance `sill` whose grades average `grades`.

        The score of the mean grade itself would be too high, where grades are skewed.
        """
        if self.scores.table is None:
            return grades
        table = smoothed_table(self.scores.table, sill**0.5)
        kept = np.abs(table.scores) <= _FARTHEST_MEAN
        return np.asarray(np.interp(grades, table.values[kept], table.scores[kept]))

    def residuals(self, sill: float) -> Scores:
        values = self.scores.values - self.in_scores(self.samples, sill)
        return replace(self.scores, values=values, is_residual=True)

    def own_residuals(self) -> Scores:
        """With the sill that is their own variance, which a few rounds find."""
        sill = 0.5
        for _ in range(5):
            sill = max(significant(self.residuals(sill).variance), 0.01)
        return self.residuals(sill)
