"""Hidden holes: how well an estimator predicts each hole from the others."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.seeds import random_stream
from ..samples.influence import declustered
from ..samples.points import Samples
from ..space.neighbourhood import Neighbourhood
from .cokriging import Cokriging
from .estimate import estimate_targets
from .estimator import Estimator
from .result import Estimate
from .targets import Targets

_MOST_HIDDEN, FEWEST_HOLES = 3000, 5


@dataclass(frozen=True, eq=False)
class HiddenHoles:
    """`rows` of the samples are predicted, each without its own group: its hole, or with too few
    holes, itself. `weights` keep closely drilled ground from deciding for the whole deposit.
    """

    samples: Samples
    groups: Array
    rows: Array
    weights: Array
    is_by_hole: bool

    @classmethod
    def of(cls, samples: Samples) -> HiddenHoles:
        """The samples must not coincide."""
        codes = samples.hole_codes
        is_by_hole = codes is not None and codes.max() + 1 >= FEWEST_HOLES
        groups = codes if codes is not None and is_by_hole else np.arange(len(samples))
        rows = random_stream(0, "hidden").permutation(len(samples))[:_MOST_HIDDEN]
        rows = rows[np.lexsort((rows, groups[rows]))]  # neighbours in a hole share a factor
        weights = np.asarray(declustered(samples)[0].weights)[rows] + 1e-9
        return cls(samples, groups, rows, weights / weights.sum(), bool(is_by_hole))

    def estimate(
        self,
        estimator: Estimator | Cokriging,
        neighbourhood: Neighbourhood = Neighbourhood(),
        values: Array | None = None,
        job: Job = UNWATCHED,
    ) -> Estimate:
        """From the samples' own values, or from `values` in their place. A blank is the mean."""
        known = replace(self.samples, domains=None)
        known = known if values is None else replace(known, values=values)
        targets = Targets(known.coordinates[self.rows], groups=self.groups[self.rows])
        found = estimate_targets(
            known, targets, estimator, neighbourhood, job=job, groups=self.groups
        )
        return replace(found, estimate=np.nan_to_num(found.estimate, nan=known.mean))

    def mean(self, values: Array) -> float:
        return float((self.weights * values).sum())

    def gain(self, ours: Array, theirs: Array) -> tuple[float, float]:
        """How much lower our losses are than theirs, and the standard error of that.

        Samples of one hole err together, so the holes are the independent trials.
        """
        gain = self.mean(theirs - ours)
        by_group = np.bincount(self.groups[self.rows], self.weights * (theirs - ours - gain))
        return gain, float(np.sqrt((by_group**2).sum()))
