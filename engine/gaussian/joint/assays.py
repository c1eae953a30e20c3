"""Several grades at the same places, of which a place may lack some."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, LimitError, Notes, listed
from ...runtime.tasks import pulse
from ...samples.correlations import pair_correlations
from ...samples.influence import declustered
from ...samples.points import Samples, coincident_groups, said_of_merging
from ...samples.relations import is_constant
from ...samples.statistics import group_means

MAX_GRADES = 20
FEWEST_TOGETHER = 10
_COPY = 0.9999  # of ranks: any rising function of a grade has the same normal scores


def require_grades(names: Sequence[str]) -> None:
    if len(names) < 2:
        raise InputError("A joint simulation needs two grades or more. Choose more fields.")
    if len(names) > MAX_GRADES:
        raise LimitError(
            "At most {limit} grades can be simulated together. Choose fewer.", limit=MAX_GRADES
        )
    twice = sorted({name for name in names if names.count(name) > 1})
    if twice:
        raise InputError(
            "These grades are given twice: {names}. Give each once, under its own name.",
            names=listed(twice),
        )


def stacked(grades: Sequence[Samples]) -> Samples:
    """All the grades' samples one after another. Their `rows` tell which grade each is of."""
    require_grades([own.name for own in grades])
    if len({(own.dimensions, own.domains is None, own.weights is None) for own in grades}) > 1:
        raise InputError(
            "The grades' samples must be alike: all 2-D or all 3-D, and all with domains or "
            "weights if one has them. Read them with the same columns."
        )
    columns = {
        key: np.concatenate([getattr(own, key) for own in grades])
        for key in ("coordinates", "values", "weights", "holes", "depths", "lengths", "domains")
        if all(getattr(own, key) is not None for own in grades)
    }
    which = np.repeat(np.arange(len(grades)), [len(own) for own in grades])
    return Samples(**columns, rows=which)


@dataclass(frozen=True, eq=False)
class Assays:
    """`grades` has a row for each of the declustered `places`, and NaN where one is missing."""

    places: Samples
    grades: Array
    names: tuple[str, ...]
    units: tuple[str, ...]

    @classmethod
    def of(cls, samples: Samples, grades: Sequence[Samples]) -> tuple[Assays, Notes]:
        """From `stacked` samples, taken as one domain. The order of their rows doesn't matter."""
        groups = coincident_groups(samples.coordinates)
        places = replace(samples, domains=None).subset(np.unique(groups, return_index=True)[1])
        cells, shape = groups * len(grades) + np.asarray(samples.rows), (len(places), len(grades))
        values = group_means(cells, samples.values, None, shape[0] * shape[1]).reshape(shape)
        if samples.weights is not None:
            each = np.bincount(cells, samples.weights, values.size).reshape(shape)
            places = replace(places, weights=each.max(axis=1))
        places, notes = declustered(places)
        repeats = np.bincount(cells, minlength=values.size).reshape(shape).max(axis=1)
        names, units = zip(*((own.name, own.unit) for own in grades))
        return cls(places, values, names, units), notes + said_of_merging(repeats)

    @property
    def is_known(self) -> Array:
        return ~np.isnan(self.grades)

    @property
    def weights(self) -> Array:
        """They add up to 1, and none is 0."""
        given = np.ones(len(self.places)) if self.places.weights is None else self.places.weights
        floored = np.maximum(given, 1e-3 * given.mean())
        return np.asarray(floored / floored.sum())

    def samples(self, grade: int) -> Samples:
        """Where that grade was assayed."""
        known = self.is_known[:, grade]
        own = replace(self.places, weights=self.weights).subset(known)
        return own.with_values(self.grades[known, grade], self.names[grade], self.units[grade])

    def require_distinct(self) -> None:
        """Each grade must vary, and tell something that no other does."""
        for name, values in zip(self.names, self.grades.T):
            if is_constant(values):
                raise InputError(
                    "{name} is {value:g} in every sample, so there is nothing to simulate. Leave "
                    "it out of the fields.",
                    name=name,
                    value=np.nanmin(values),
                )
        for one, other in combinations(range(len(self.names)), 2):
            pulse()
            count, _, rank = pair_correlations(self.grades[:, one], self.grades[:, other])
            if count >= FEWEST_TOGETHER and abs(rank) > _COPY:
                raise InputError(
                    "{other} is a copy of {one}, or is calculated from it: their rank correlation "
                    "is {rank:.4f}. Leave one out, and calculate it from the other's realizations.",
                    one=self.names[one],
                    other=self.names[other],
                    rank=rank,
                )

    def require_together(self) -> None:
        """Missing grades are drawn from the samples that have them all."""
        known = self.is_known
        together = int(known.all(axis=1).sum())
        if together >= min(FEWEST_TOGETHER, len(known)):
            return
        # The grade to blame is the one without which most samples would be complete.
        without = [np.delete(known, own, 1).all(axis=1).sum() for own in range(len(self.names))]
        worst = np.lexsort((known.sum(axis=0), np.negative(without)))[0]
        raise InputError(
            "{name} was assayed together with all the other grades in {count} samples, and their "
            "relation needs {fewest} or more. Leave it out, and simulate it alone.",
            name=self.names[worst],
            count=together,
            fewest=FEWEST_TOGETHER,
        )
