"""The estimators that need no variogram: inverse distance and nearest neighbour."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Notes
from ..samples.points import COINCIDENT, Samples
from ..samples.spacing import drill_spacing
from ..space.anisotropy import Axes
from ..space.finder import Finder, Neighbours
from ..space.neighbourhood import EVERYWHERE, Neighbourhood, Search
from ..text.numbers import round_number
from .targets import Targets


@dataclass(frozen=True)
class InverseDistance:
    """Distances are measured in the search's shape, which so carries the anisotropy.

    A block takes the mean of the estimates at its points.
    """

    power: float = 2.0

    def __post_init__(self) -> None:
        conform_fields(self)

    def check(self, samples: Samples, targets: Targets, domain: str) -> None:
        if not 0 <= self.power <= 20:
            raise InputError("The power must be from 0 to 20; 2 is usual.")

    def neighbourhood(self, given: Neighbourhood, samples: Samples, domain: str) -> Neighbourhood:
        """With no search, a sphere of five drill spacings."""
        if given.search is not None:
            return given
        spacing = drill_spacing(samples)
        return given.or_search(
            Search(Axes((round_number(5 * spacing),))) if spacing else EVERYWHERE
        )

    def prepare(
        self, samples: Samples, domain: str, finder: Finder, shared: Array | None, job: Job
    ) -> PreparedDistance:
        points = samples.xyz if finder.turns else finder.in_search_space(samples.xyz)
        return PreparedDistance(self.power, finder, points, samples.values)


@dataclass(frozen=True)
class NearestNeighbour(InverseDistance):
    """The value of the sample nearest to a target's centre."""

    def neighbourhood(self, given: Neighbourhood, samples: Samples, domain: str) -> Neighbourhood:
        one = replace(given, min_samples=1, max_samples=1, max_per_octant=0, max_per_hole=0)
        return super().neighbourhood(one, samples, domain)


def inverse_distance_weights(distances: Array, power: float) -> Array:
    """Weights that sum to 1 along the last axis. A sample at the target takes them all."""
    nearest = distances.min(axis=-1, keepdims=True)
    ratios = np.divide(
        nearest, distances, out=np.ones(distances.shape), where=distances > COINCIDENT
    )
    weights = np.where(
        nearest > COINCIDENT, ratios**power * (distances < math.inf), distances <= COINCIDENT
    )
    return weights / weights.sum(axis=-1, keepdims=True)


@dataclass(frozen=True, eq=False)
class PreparedDistance:
    power: float
    finder: Finder
    points: Array  # in the search's space, unless each target turns its own
    values: Array
    notes: Notes = ()
    axes: None = None

    def cost(self, samples: int, points: int) -> float:
        return 60 * samples * points

    def estimate(
        self, targets: Targets, neighbours: Neighbours, diagnostics: bool
    ) -> dict[str, Array]:
        found = neighbours.counts > 0
        rows, used = neighbours.rows[found], neighbours.used()[found]
        centres, sides = targets.centres()[found], targets.sides()[found]
        points, values = self.points[rows], self.values[rows]
        turns = self.finder.matrices(None if targets.angles is None else targets.angles[found])
        if self.finder.turns:
            points = self.finder.in_search_space(points.swapaxes(0, 1), turns).swapaxes(0, 1)
        fractions = targets.fractions.T
        total = np.zeros(len(rows))
        for fraction in fractions:
            at = self.finder.in_search_space(centres + (sides * fraction) @ targets.axes, turns)
            distances = np.where(used, np.linalg.norm(points - at[:, None], axis=2), np.inf)
            total += (inverse_distance_weights(distances, self.power) * values).sum(axis=1)
        estimate = np.full(len(targets), np.nan)
        estimate[found] = total / len(fractions)
        return {"estimate": estimate}
