"""What changed between two block models, why, and where."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ..blockmodels.overlaps import grown_over, level_overlaps, plan_overlaps
from ..blockmodels.tonnes import USUAL_DENSITY
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..runtime.terms import term
from ..space.grid import Grid, describe_bounds
from ..tables.table import Table
from ..tables.units import GRADE_FRACTIONS, grade_fraction
from .classnames import UNCLASSIFIED
from .gradetonnage import ratio, thresholds_of
from .inventory import Inventory, ResourceModel
from .statement import metal_columns

# In the order in which they lead from one model to the other.
STEPS = (
    "earlier",
    "rock dropped",
    "class changed",
    "density changed",
    "grade changed",
    "rock added",
    "now",
)
CAUSES = STEPS[1:-1]
_EARLIER, _DROPPED, _CLASS, _DENSITY, _GRADE, _ADDED, _NOW = range(len(STEPS))


@dataclass(frozen=True, eq=False)
class ModelChanges:
    """`amounts` are of (class, step, amount): tonnes, and then tonnes times each grade.

    `plan` and `section` lie on `grid`, as (layer, row or level, column), summed down or along its
    y axis. The first layer is the change in the first grade's metal, in tonnes. The others are the
    metal that each cause moves, whichever way.
    """

    cutoff: float
    cutoff_on: tuple[str, str]
    classes: tuple[str, ...]
    units: Mapping[str, str]
    amounts: Array
    grid: Grid
    plan: Array
    section: Array
    notes: Notes

    def table(self) -> Table:
        """For each class, the earlier figures, what each cause adds, and their sum: `now`."""
        amounts = self.amounts.reshape(-1, self.amounts.shape[-1]).T
        columns = {
            "class": np.repeat(np.array(self.classes, object), len(STEPS)),
            "step": np.tile(np.array(STEPS, object), len(self.classes)),
            "tonnes": amounts[0],
        }
        for (name, unit), content in zip(self.units.items(), amounts[1:]):
            columns.update(metal_columns(name, unit, content))
        return Table("changes", columns)


class _Held(NamedTuple):
    """What blocks or their pieces hold, as means over the realizations.

    `above` is (amount, block), of the rock that reaches the cut-off. The rest is of all the rock.
    """

    volume: Array
    tonnes: Array
    above: Array
    classes: Array

    def pieces(self, cells: Array, shares: Array) -> _Held:
        volume, tonnes, above = (own[..., cells] * shares for own in self[:3])
        return _Held(volume, tonnes, above, self.classes[cells])


def _held(
    inventory: Inventory, cutoff: float, factors: Mapping[int, float], job: Job, level: int
) -> _Held:
    """`factors` turn the grades that are compared, by their places, into the later one's units."""
    rock = inventory.model.rock
    threshold = thresholds_of(np.array([cutoff]), inventory.zero_takes_all)[0]
    sums = np.zeros((3 + len(factors), *inventory.grid.shape[1:]))
    for member in range(inventory.members):
        job.check()
        counted = inventory.level(member, level)
        density = rock.factors(member, level).get("density", rock.density or USUAL_DENSITY)
        above = counted.tonnes * (counted.judged >= threshold)
        grades = [np.nan_to_num(counted.grades[place]) * own for place, own in factors.items()]
        volume = np.nan_to_num(ratio(counted.tonnes, np.full(above.shape, density)))
        sums += [volume, counted.tonnes, above, *(above * grade for grade in grades)]
    sums = sums.reshape(len(sums), -1) / inventory.members
    return _Held(sums[0], sums[1], sums[2:], counted.classes.ravel())


class _Ledger:
    """Sums by class and step, and by cell of a level."""

    def __init__(self, amounts: int, cells: int, stated: list[int]) -> None:
        self.sums = np.zeros((UNCLASSIFIED + 1, len(STEPS), amounts))
        self.moved = np.zeros((1 + len(CAUSES), cells))
        self._stated = stated

    def enter(
        self,
        step: int,
        classes: Array,
        amounts: Array,
        cells: Array | None = None,
        gross: float = 1,
    ) -> None:
        for place, own in enumerate(amounts):
            self.sums[:, step, place] += np.bincount(classes, own, len(self.sums))
        if cells is not None:
            metal = amounts[1] * np.isin(classes, self._stated)
            self.moved[0] += np.bincount(cells, metal, self.moved.shape[1])
            self.moved[step] += gross * np.bincount(cells, np.abs(metal), self.moved.shape[1])

    def compare(self, old: _Held, new: _Held, cells: Array) -> None:
        """Of pieces that are the same ground in both."""
        shared = np.minimum(old.volume, new.volume)
        of_old, of_new = (np.nan_to_num(ratio(shared, own.volume)) for own in (old, new))
        kept = old.above * of_old
        weighed = kept * np.nan_to_num(ratio(new.tonnes * of_new, old.tonnes * of_old))
        reclassed = kept * (old.classes != new.classes)
        self.enter(_DROPPED, old.classes, kept - old.above, cells)
        self.enter(_CLASS, old.classes, -reclassed, cells, 0.5)
        self.enter(_CLASS, new.classes, reclassed, cells, 0.5)
        self.enter(_DENSITY, new.classes, weighed - kept, cells)
        self.enter(_GRADE, new.classes, new.above * of_new - weighed, cells)
        self.enter(_ADDED, new.classes, new.above * (1 - of_new), cells)


def _alike(
    earlier: ResourceModel, later: ResourceModel
) -> tuple[ResourceModel, ResourceModel, Notes]:
    """The two, with classes only if both have them."""
    notes: Notes = ()
    if any(own.classes is not None and own.classes.members > 1 for own in (earlier, later)):
        raise InputError("Two models are compared by one grid of classes each, not by several.")
    if (earlier.classes is None) != (later.classes is None):
        earlier, later = (replace(own, classes=None) for own in (earlier, later))
        notes += (warning("Only one model has classes, so all their rock is compared as one."),)
    if (earlier.pit is None) != (later.pit is None):
        notes += (warning("Only one model has a pit, so the rock outside it counts as a change."),)
    if (earlier.cutoff_on is None) != (later.cutoff_on is None):
        raise InputError("Only one model has a grid for the cut-off. Give both one, or neither.")
    return earlier, later, notes


def _of_earlier(notes: Notes) -> Notes:
    return tuple(
        warning("The earlier model: {message}", message=own) for own in notes if own.is_warning
    )


def _require_comparable(old: Inventory, new: Inventory) -> Notes:
    units = old.judged_as[1], new.judged_as[1]
    if all(units) and len({GRADE_FRACTIONS.get(unit, unit) for unit in units}) > 1:
        raise InputError(
            "The cut-off would be in {old} for the earlier model, and in {new} for this one. Give "
            "the same grade first in both, in one unit.",
            old=term(units[0]),
            new=term(units[1]),
        )
    if abs(old.model.rock.metres / new.model.rock.metres - 1) > 1e-4:
        raise InputError("The two models have different units of length. Convert one.")
    ours, theirs = new.grid.bounds(), old.grid.bounds()
    if ours.shape != theirs.shape or ((ours[0] >= theirs[1]) | (theirs[0] >= ours[1])).any():
        raise InputError(
            "The earlier model ({theirs}) shares no ground with this one ({ours}). Check that it "
            "is of this deposit, and in the same coordinates.",
            theirs=describe_bounds(theirs),
            ours=describe_bounds(ours),
        )
    notes = list(_of_earlier(old.notes))
    first, second = (next(iter(own.units)).removesuffix("_capped") for own in (old, new))
    if first.casefold() != second.casefold():
        notes.append(
            warning("The earlier {old} is compared with {new}. Check that.", old=first, new=second)
        )
    if old.lead.are_realizations != new.lead.are_realizations:
        notes.append(
            warning(
                "Realizations are compared with an estimate, which is smoother. That alone changes "
                "the figures above a cut-off."
            )
        )
    if not old.grid.matches(new.grid):
        notes.append(
            note(
                "The grids differ, so blocks are compared by the parts that they share. The "
                "earlier one is {grid}.",
                grid=str(old.grid),
            )
        )
    return tuple(notes)


def _shared_grades(
    old: Inventory, new: Inventory
) -> tuple[dict[str, str], dict[int, float], dict[int, float]]:
    """The first of each, and others of one name: their units, and each model's `factors`."""
    theirs = [name.removesuffix("_capped").casefold() for name in old.units]
    units, before, after = {}, {}, {}
    for place, (name, unit) in enumerate(new.units.items()):
        plain = name.removesuffix("_capped").casefold()
        if not place or plain in theirs[1:]:
            match = theirs.index(plain, 1) if place else 0
            units[name], after[place], theirs[match] = unit, 1.0, ""
            before[match] = grade_fraction(list(old.units.values())[match]) / grade_fraction(unit)
    return units, before, after


def compare_models(
    earlier: ResourceModel, later: ResourceModel, cutoff: float = 0.0, job: Job = UNWATCHED
) -> ModelChanges:
    """Tell what changed in tonnes and metal at a cut-off, by class, and why.

    From the earlier model, the rock that is no longer counted is dropped. What remains takes its
    new class, then its new density, then its new grade. The rock that is new is added last.

    Args:
        earlier: a `ResourceModel`, or only its grades.
        later: the same, on any grid in the same coordinates.
        cutoff: for both, in the unit of what it is on.
        job: hears the progress, and can cancel.

    Returns:
        `ModelChanges`, with its `table()`.
    """
    earlier, later, notes = _alike(earlier, later)
    old, new = Inventory(earlier, job), Inventory(later, job)
    notes += _require_comparable(old, new)
    units, before, after = _shared_grades(old, new)
    if lone := [name for name in new.units if name not in units]:
        notes += (
            note("Not compared, as the earlier model lacks them: {names}.", names=listed(lone)),
        )
    theirs = new.grid if old.grid.matches(new.grid) else old.grid
    grid, (west, south, lowest) = grown_over(new.grid, theirs)
    levels, rows, columns = grid.shape
    cells = rows * columns + theirs.shape[1] * theirs.shape[2]
    job.need_memory(cells * 600 * (2 + len(units)), FEWER_BLOCKS, user="changes")
    plan, upward = plan_overlaps(grid, theirs, job), level_overlaps(grid, theirs)
    covered = np.bincount(plan.ours, plan.of_ours, rows * columns)
    old_at = lru_cache(1)(partial(_held, old, cutoff, before, job))
    ledger = _Ledger(
        1 + len(units), rows * columns, [own for added in new.rows.values() for own in added]
    )
    # Where each of the later model's cells lies in the grown grid.
    ours = np.arange(rows * columns).reshape(rows, columns)
    ours = ours[south : south + new.grid.shape[1], west : west + new.grid.shape[2]].ravel()
    seen, section = np.zeros(ledger.moved.shape), np.zeros((len(ledger.moved), levels, columns))
    for level in range(levels):
        job.advance(level / levels)
        now = _Held(
            np.zeros(rows * columns),
            np.zeros(rows * columns),
            np.zeros((1 + len(units), rows * columns)),
            np.zeros(rows * columns, int),
        )
        if 0 <= level - lowest < new.grid.shape[0]:
            for whole, part in zip(now, _held(new, cutoff, after, job, int(level - lowest))):
                whole[..., ours] = part
        here = np.flatnonzero(upward.ours == level)
        for pair in here:
            then = old_at(int(upward.theirs[pair])).pieces(
                plan.theirs, plan.of_theirs * upward.of_theirs[pair]
            )
            ledger.enter(_EARLIER, then.classes, then.above)
            ledger.compare(
                then, now.pieces(plan.ours, plan.of_ours * upward.of_ours[pair]), plan.ours
            )
        beyond = 1 - covered * upward.of_ours[here].sum()
        ledger.enter(_ADDED, now.classes, now.above * beyond, np.arange(rows * columns))
        ledger.enter(_NOW, now.classes, now.above)
        section[:, level] = ledger.moved.reshape(-1, rows, columns).sum(axis=1)
        seen += ledger.moved
        ledger.moved[:] = 0
    amounts = np.array([ledger.sums[added].sum(axis=0) for added in new.rows.values()])
    amounts[np.abs(amounts) < 1e-9 * np.abs(amounts).max(axis=(0, 1))] = 0  # what rounding leaves
    fraction = grade_fraction(next(iter(units.values())))
    return ModelChanges(
        cutoff,
        new.judged_as,
        tuple(new.rows),
        units,
        amounts,
        grid,
        seen.reshape(-1, rows, columns) * fraction,
        section * fraction,
        notes + _of_earlier(old.omissions.notes()),
    )
