"""Bounds that tie grades together, kept by simulating each bounded grade as a share of its room.

Under a total, the room of a grade is what the leaner ones leave. The logit of its share is then its
log-ratio to the richer grades and the filler together. Both have the same normal scores, but the
share also takes a grade of zero, and samples that leave no filler.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Notes, note, warning
from ...tables.units import GRADE_FRACTIONS
from .assays import Assays

_MOST_EXCESS = 0.03  # of the total: what the errors of a whole-rock analysis explain
_ROUNDING = 1e-6
# One grade is taken as a part of another if chance would have put it higher in so many samples.
_FEWEST_BREACHES = 10
_NO_WHOLE = -1


def _wholes(assays: Assays, order: list[int]) -> list[int]:
    """For each grade the leanest other that it never passes, as soluble copper its total."""
    wholes, is_known = [_NO_WHOLE] * len(order), assays.is_known
    for place, part in enumerate(order):
        for whole in order[:place]:
            both = is_known[:, part] & is_known[:, whole]
            own, theirs = assays.grades[both, part], assays.grades[both, whole]
            if assays.units[part] != assays.units[whole] or (own > theirs).any():
                continue
            by_chance = np.searchsorted(np.sort(theirs), own).sum() / max(len(own), 1)
            is_positive = np.nanmin(assays.grades[:, [part, whole]]) >= 0
            if is_positive and by_chance >= _FEWEST_BREACHES and (own > 0.8 * theirs).any():
                wholes[part] = whole
    return wholes


@dataclass(frozen=True, eq=False)
class Ratios:
    """Grades are taken in `order`. `scales` bring each to the unit of the `total`.

    With no total, a grade is a share of its own one of `wholes`, or else stays as it is.
    """

    order: list[int]
    total: float | None
    scales: Array
    wholes: list[int]

    @classmethod
    def of(cls, assays: Assays, total: float | None) -> tuple[Ratios, Notes]:
        units, count = assays.units, len(assays.names)
        first = GRADE_FRACTIONS.get(units[0])
        scales = np.array(
            [GRADE_FRACTIONS.get(own, first) / first if first else 1.0 for own in units]
        )
        means = np.nanmean(assays.grades, axis=0)
        if total is None:
            order = np.argsort(-means, kind="stable").tolist()
            wholes = _wholes(assays, order)
            return cls(order, None, scales, wholes), tuple(
                note(
                    "{part} never passes {whole} in the samples, so it is simulated as a share of "
                    "it.",
                    part=name,
                    whole=assays.names[whole],
                )
                for name, whole in zip(assays.names, wholes)
                if whole != _NO_WHOLE
            )
        if not 0 < total < math.inf:
            raise InputError("The total must be above zero, such as 100 for grades in percent.")
        if not first and len(set(units) - {""}) > 1:
            raise InputError(
                "The total is in the unit of the first grade, and {name} states none. Put first a "
                "grade that does.",
                name=assays.names[0],
            )
        order = np.argsort(means * scales, kind="stable").tolist()
        return cls(order, float(total), scales, [_NO_WHOLE] * count), ()

    def is_share(self, grade: int) -> bool:
        return self.total is not None or self.wholes[grade] != _NO_WHOLE

    def within_total(self, assays: Assays) -> tuple[Assays, Notes]:
        """Samples a little over the total are scaled down to it, and others refused."""
        if self.total is None:
            return assays, ()
        for name, values in zip(assays.names, assays.grades.T):
            if (values < 0).any():
                raise InputError(
                    "Parts of a total can't be negative, and {name} is in {count:,} samples. If "
                    "those are laboratory codes, add them to the codes for missing values.",
                    name=name,
                    count=int((values < 0).sum()),
                )
        sums = np.nansum(assays.grades * self.scales, axis=1) / self.total
        over = int((sums > 1 + _ROUNDING).sum())
        if sums.max() > 1 + _MOST_EXCESS:
            raise InputError(
                "In {count:,} samples the grades add up to more than the total, {total:g}, and "
                "reach {highest:.6g}. Check the total's unit, and that no grade is part of "
                "another.",
                count=over,
                total=self.total,
                highest=sums.max() * self.total,
            )
        said = warning(
            "In {count:,} samples the grades add up to a little more than the total, up to "
            "{highest:.6g}. They are scaled down to it.",
            count=over,
            highest=sums.max() * self.total,
        )
        scaled = assays.grades / np.maximum(sums, 1)[:, None]
        return replace(assays, grades=scaled), (said,) * bool(over)

    def fitted(self, grades: Array, is_known: Array) -> Array:
        """With the drawn grades moved within the bounds that the known ones leave."""
        if self.total is not None:
            parts = grades * self.scales
            known, drawn = ((parts * own).sum(axis=1) for own in (is_known, ~is_known))
            # No fuller than the fullest sample, and no emptier than the emptiest.
            whole = known[is_known.all(axis=1)]
            wanted = np.clip(known + drawn, whole.min(), whole.max()) - known
            factors = np.divide(wanted.clip(0), drawn, out=np.ones(len(drawn)), where=drawn > 0)
            return np.where(is_known, grades, grades * factors[:, None])
        grades = grades.copy()
        pairs = [(part, self.wholes[part]) for part in self.order if self.is_share(part)]
        floors = np.where(is_known, grades, 0)
        for part, whole in reversed(pairs):
            floors[:, whole] = np.maximum(floors[:, whole], floors[:, part])
            raised = np.maximum(grades[:, whole], floors[:, whole])
            grades[:, whole] = np.where(is_known[:, whole], grades[:, whole], raised)
        for part, whole in pairs:
            lowered = np.minimum(grades[:, part], grades[:, whole])
            grades[:, part] = np.where(is_known[:, part], grades[:, part], lowered)
        return grades

    def forward(self, grades: Array) -> Array:
        """Of rows of grades. Where there is no room, the share is the usual one."""
        shares, left = grades.copy(), np.full(len(grades), self.total or 0.0)
        for grade in filter(self.is_share, self.order):
            own = grades[:, grade] * self.scales[grade] if self.total else grades[:, grade]
            room = left if self.total else grades[:, self.wholes[grade]]
            has_room = room > 1e-12 * (self.total or 0)
            found = np.clip(own[has_room] / room[has_room], 0, 1)
            found[found > 1 - 1e-9] = 1
            shares[:, grade] = np.median(found) if len(found) else 0
            shares[has_room, grade] = found
            left = left - own
        return shares

    def back(self, shares: Array) -> None:
        """Turn shares into grades in place. Here the first axis is that of the grades."""
        left = np.full(shares.shape[1:], self.total or 0.0)
        for grade in filter(self.is_share, self.order):
            if self.total is None:
                shares[grade] *= shares[self.wholes[grade]]
            else:
                own = np.clip(shares[grade], 0, 1) * left
                shares[grade] = own / self.scales[grade]
                left -= own

    def stored(self, grades: Array) -> Array:
        """As Float32, whose rounding must not carry a sum past the total."""
        if self.total is not None:
            sums = np.einsum("i,i...", self.scales, grades) / (self.total * (1 - _ROUNDING))
            grades = grades / np.maximum(sums, 1)
        return grades.astype(np.float32)
