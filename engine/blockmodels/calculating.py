"""The block calculator: an expression over grids, a level and a realization at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.budget import FEWER_BLOCKS
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..space import gridroles as roles
from ..space.blocks import STATISTICS, Band, Blocks, Variable
from ..space.grid import Grid
from ..space.gridcontents import code_warnings
from ..tables.gradeunits import require_one_unit
from ..tables.units import unit_in_name
from .formula import AXES, Formula, described
from .limits import finer_plan
from .tonnes import paired

USUAL_NAME = "calculated"


@dataclass(eq=False)
class Calculation:
    """An expression that is ready to be worked out on its `grids`."""

    grid: Grid
    variable: Variable
    grids: Sequence[Blocks]
    formula: Formula
    notes: Notes
    counts: Counter[str] = field(default_factory=Counter)

    def _read(self, source: int | str, member: int, level: int) -> Array:
        if isinstance(source, int):
            own = self.grids[source]
            return paired(own, member, level * (own.grid.dimensions == 3)).astype(float)
        cells = self.grid.shape[1] * self.grid.shape[2]
        centres = self.grid.centres(np.arange(level * cells, (level + 1) * cells))
        return centres[:, AXES.index(source)].reshape(self.grid.shape[1:])

    def _level(self, member: int, level: int) -> tuple[Array, dict[str, int]]:
        sources = {own: self._read(own, member, level) for own in self.formula.sources}
        found, undefined = self.formula.evaluate(sources)
        is_huge = np.abs(found) >= 1e20  # which a grid file reads as no value
        values = np.empty(self.grid.shape[1:], np.float32)
        values[:] = np.where(is_huge, np.nan, found)
        blank = np.isnan(values)
        undefined = blank & (undefined | is_huge)
        known = [~np.isnan(own) for source, own in sources.items() if isinstance(source, int)]
        in_part = reduce(np.logical_or, known, False) & ~reduce(np.logical_and, known, np.True_)
        return values, {
            "filled": int((~blank).sum()),
            "undefined": int(undefined.sum()),
            "lacking": int((blank & ~undefined & in_part).sum()),
        }

    def bands(self, job: Job = UNWATCHED) -> Iterator[Band]:
        members, levels = len(self.variable.members), self.grid.shape[0]
        held = self.formula.depth + len(self.formula.sources) + 8
        job.need_memory(8 * held * self.grid.blocks / levels, FEWER_BLOCKS, user="expression")
        self.counts.clear()
        for member, level in np.ndindex(members, levels):
            job.advance((member + level / levels) / members)
            values, counts = self._level(member, level)
            self.counts.update(counts)
            yield Band(member, level, values)
        job.advance(1)

    def blocks(self) -> Blocks:
        """The result, each level of which is worked out when it is read."""
        return Blocks(self.grid, self.variable, lambda *at: self._level(*at)[0], self.notes)

    @property
    def doubts(self) -> Notes:
        """Known once the bands have been drawn. The counts are over all realizations."""
        notes = [note("Blocks with a value: {count:,}.", count=self.counts["filled"])]
        if not self.counts["filled"]:
            notes = [warning("Every block of the result is NoData. Check the expression.")]
        if self.counts["undefined"]:
            notes.append(
                warning(
                    "Blocks left as NoData because the result is undefined, as on division by "
                    "zero: {count:,}.",
                    count=self.counts["undefined"],
                )
            )
        if self.counts["lacking"]:
            notes.append(
                warning(
                    "Blocks left as NoData where some of the grids have a value and others don't: "
                    "{count:,}. To fill a grid's gaps, use otherwise(A, 0).",
                    count=self.counts["lacking"],
                )
            )
        if len(self.variable.members) > 1:
            notes.append(note("These counts are summed over the realizations."))
        return tuple(notes) if self.counts else ()


def leading(grids: Sequence[Blocks]) -> tuple[Blocks, Notes]:
    """The grid whose realizations the others go with, each by its place in the file."""
    several = [own for own in grids if own.realization_count > 1]
    if len({own.members for own in several}) > 1:
        raise InputError(
            "The grids hold different numbers of realizations: {counts}. Give as many of each, or "
            "one estimate.",
            counts=listed(f"{roles.name_of(own)}: {own.members}" for own in several),
        )
    notes: Notes = ()
    if len({own.variable.members for own in several}) > 1:
        notes = (warning("The grids' realizations are numbered differently, and paired in order."),)
    return (several or [own for own in grids if own.are_realizations] or grids)[0], notes


def variable_like(grids: Sequence[Blocks], name: str, unit: str = "") -> Variable:
    """That of a result of these grids, with their realizations, support and domain."""
    like = leading(grids)[0].variable if grids else Variable()
    measured = [own.variable for own in grids if not own.variable.categories]
    domains = {own.domain for own in measured} - {""}
    return Variable(
        name,
        (name,) if like.kind == STATISTICS else like.members,
        like.kind,
        unit,
        "point" if any(own.support == "point" for own in measured) else "block",
        domain=domains.pop() if len(domains) == 1 else "",
    )


def calculate_blocks(
    grids: Sequence[Blocks], expression: str, name: str = USUAL_NAME, unit: str = ""
) -> Calculation:
    """Work out an expression in each block, pairing realization k of each grid.

    A grid goes by its variable's name, or by A, B, C in order. The text is parsed, and never run.

    Args:
        grids: on one grid. A 2-D one with the same plan serves every level.
        expression: such as 'if(rock == "oxide", 0.6, 0.9) * CU_pct + 0.55 * AU_gpt'.
        name: of the result.
        unit: of the result, such as '%' or 'g/t'.

    Returns:
        `Calculation`, which gives `blocks()`, or streams `bands()`.

    Example:
        >>> cu = Blocks.of(Grid((0, 0), (10, 10), (2, 1)), [0.25, 1.0], Variable("cu"))
        >>> calculate_blocks([cu], "if(x > 10, min(cu, 0.5), cu)").blocks().filled().tolist()
        [0.25, 0.5]
    """
    require_some("grids", grids)
    formula, name = Formula(expression, grids), name.strip() or USUAL_NAME
    grid = max(grids, key=lambda own: own.grid.dimensions).grid.masked(None)
    for own in grids:
        is_plan = own.grid.dimensions < grid.dimensions
        own.require_grid(finer_plan(grid, 1) if is_plan else grid, roles.name_of(own))
    used = [grids[source] for source in formula.sources if isinstance(source, int)]
    notes = [note("The grids are: {names}.", names=described(grids)), *formula.notes]
    notes += leading(used)[1] if used else ()
    for own in used:
        notes += roles.first_only(own, takes_realizations=True)
        if not own.variable.categories:
            notes += code_warnings(roles.name_of(own), own.filled())
    unit = unit_in_name(unit) or unit.strip() or unit_in_name(name) * (not formula.categories)
    require_one_unit([unit, unit_in_name(name)])
    variable = replace(variable_like(used, name, unit), categories=formula.categories)
    return Calculation(grid, variable, grids, formula, tuple(notes))
