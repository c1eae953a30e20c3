"""The rock that drops out of a total because some grid has no value there."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import Note, Notes, note, warning
from ..space.blocks import Blocks
from .tonnes import Levels, Rock, lacking, paired


class Omissions:
    """Weighs each level in turn, and adds up what is left out, as a mean over `members`.

    Where a density or a thickness is lacking, the grid's mean gives the size of the loss.
    """

    def __init__(
        self, grades: Blocks, rock: Rock, members: int = 1, zones: Blocks | None = None
    ) -> None:
        self._grades, self._rock, self._members, self._zones = grades, rock, members, zones
        self._amounts: dict[str, Array] = defaultdict(lambda: np.zeros(2))
        self._usual = rock.usual_factors()

    def add(self, cause: str, chosen: Array, tonnes: Array) -> None:
        if count := np.count_nonzero(chosen):
            self._amounts[cause] += np.array([count, tonnes[chosen].sum()]) / self._members

    def amount(self, cause: str) -> tuple[int, float]:
        """The blocks and their tonnes."""
        count, tonnes = self._amounts[cause]
        return int(np.ceil(count - 1e-6)), float(tonnes)

    def weigh(
        self,
        grade: Array,
        member: int,
        level: Levels,
        within: Array | float = 1.0,
        classed: Array | None = None,
    ) -> tuple[Array, Array]:
        """A level's tonnes, with NaN where they are unknown; and with a guess there instead.

        Only the part `within` a pit is guessed at and missed. `classed` blocks need a grade.
        """
        factors = self._rock.factors(member, level)
        tonnes = np.broadcast_to(self._rock.tonnes_of(self._grades.grid, factors), grade.shape)
        if not factors and self._zones is None and classed is None:
            return tonnes, tonnes
        graded = ~np.isnan(grade)
        lacks = {key: lacking(key, own, grade) for key, own in factors.items()}
        guessed = within * self._rock.tonnes_of(
            self._grades.grid,
            {key: np.where(lacks[key], self._usual[key], own) for key, own in factors.items()},
        )
        guessed = np.broadcast_to(guessed, grade.shape)
        left = graded & (guessed > 0)
        for key in reversed(lacks):  # a block counts under one cause, the proportion first
            self.add(key, left & lacks[key], guessed)
            left &= ~lacks[key]
        marks = [~np.isnan(own) for own in factors.values()]
        marks += [] if classed is None else [classed]
        if self._zones is not None:
            marks.append(~np.isnan(paired(self._zones, member, level)))
            self.add("zone", left & ~marks[-1], guessed)
        inside = ~lacks["proportion"] if "proportion" in lacks else np.any(marks, axis=0)
        self.add("grade", inside & ~graded & (guessed > 0), guessed)
        return tonnes, guessed

    def _without_grade(self, count: int, tonnes: float) -> Note:
        if "proportion" not in self._rock.grids() or self._rock.is_all_ground:
            return note(
                "The totals are of the blocks with a grade. The other grids also cover "
                "{count:,} blocks with none, which hold {tonnes:,.0f} t of rock.",
                count=count,
                tonnes=tonnes,
            )
        return warning(
            "Blocks inside the proportion but with no grade, left out: {count:,}. They hold "
            "{tonnes:,.0f} t. If they will be mined, estimate them or give them a grade of 0.",
            count=count,
            tonnes=tonnes,
        )

    def notes(self) -> Notes:
        notes = []
        for key, what in (("density", note("density")), ("thickness", note("thickness"))):
            count, tonnes = self.amount(key)
            if count:
                notes.append(
                    warning(
                        "Blocks with a grade but no {what}, left out: {count:,}. At the others' "
                        "mean, {usual:.3g}, they would hold {tonnes:,.0f} t.",
                        what=what,
                        count=count,
                        usual=self._usual[key],
                        tonnes=tonnes,
                    )
                )
        count, tonnes = self.amount("proportion")
        if count:
            notes.append(
                warning(
                    "Blocks with a grade but no proportion, left out: {count:,}. Whole, they "
                    "would hold {tonnes:,.0f} t.",
                    count=count,
                    tonnes=tonnes,
                )
            )
        count, tonnes = self.amount("zone")
        if count:
            notes.append(
                warning(
                    "Blocks with a grade but no zone: {count:,}. Their {tonnes:,.0f} t count in "
                    "the whole, and in the row 'no zone'.",
                    count=count,
                    tonnes=tonnes,
                )
            )
        if self.amount("grade")[0]:
            notes.append(self._without_grade(*self.amount("grade")))
        return tuple(notes)
