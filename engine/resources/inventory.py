"""A block model as a statement counts it: each block's tonnes, grades, class and domain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..blockmodels.calculating import leading
from ..blockmodels.omissions import Omissions
from ..blockmodels.overlaps import shares_on
from ..blockmodels.tonnes import Levels, Rock, check_beside, paired
from ..runtime.arguments import conform_fields, require_some
from ..runtime.arrays import Array, zero_filled
from ..runtime.job import Job
from ..runtime.messages import InputError, Notes, note, warning
from ..space import gridroles as roles
from ..space.blocks import Blocks
from ..tables.units import GRADE_FRACTIONS, unit_in_name
from .classnames import STATED, UNCLASSIFIED, WITHOUT_CLASSES, class_places, classes_of
from .gradetonnage import grade_units, support_doubts


@dataclass(frozen=True, eq=False)
class ResourceModel:
    """The grids behind a statement. Each may be an estimate or hold realizations.

    `pit` is the part of each block that is inside, from 0 to 1, on any grid. `cutoff_on` is an
    equivalent grade or a value; with none, the cut-off is on the first grade. `unit` is that of
    the first grade, if it doesn't state one.
    """

    grades: Sequence[Blocks]
    rock: Rock = field(default_factory=Rock)
    classes: Blocks | None = None
    domains: Blocks | None = None
    pit: Blocks | None = None
    cutoff_on: Blocks | None = None
    unit: str = ""

    def __post_init__(self) -> None:
        conform_fields(self)
        require_some("grades", self.grades)


class Counted(NamedTuple):
    """A level of one realization. `tonnes` are those in the pit, and 0 where none count."""

    tonnes: Array
    outside: Array
    inside: Array
    judged: Array
    grades: list[Array]
    classes: Array


class Inventory:
    """A model, checked. `omissions` adds up what the levels that are read leave out."""

    def __init__(self, model: ResourceModel, job: Job) -> None:
        self.model, self.judged = model, model.cutoff_on or model.grades[0]
        self.lead, notes = leading([*model.grades, self.judged])
        self.grid = self.lead.grid
        self.members = self.lead.realization_count
        self.units, doubts = grade_units(model.grades, self.lead, model.unit)
        notes += doubts + model.rock.check(self.lead) + support_doubts(self.lead)
        self.pit = self._pit(job)
        for blocks, what, role in (
            (model.classes, note("The grid of classes"), roles.ZONES),
            (model.domains, note("The grid of domains"), roles.ZONES),
            (model.cutoff_on, note("The cut-off's grid"), roles.CUTOFF),
            (self.pit, note("The pit"), roles.PIT),
        ):
            notes += check_beside(blocks, self.lead, what, role)
        self._places: dict[float, int] = {}
        if model.classes is not None:
            self._places, doubts = class_places(model.classes)
            notes += doubts
        self.rows = WITHOUT_CLASSES if model.classes is None else STATED
        self.notes = notes + self._judged_doubts()
        self.omissions = Omissions(self.lead, model.rock, self.members)

    def _pit(self, job: Job) -> Blocks | None:
        pit = self.model.pit
        if pit is not None and pit.variable.name == "revenue factor":
            raise InputError(
                "{name} holds nested pits. Choose one with the block calculator, as in "
                "otherwise(A <= 0.8, 0).",
                name=roles.name_of(pit),
            )
        if pit is None or pit.grid.matches(self.grid):
            return pit
        if pit.grid.dimensions < self.grid.dimensions:
            raise InputError(
                "The pit is a 2-D raster, and the grades are 3-D. If it holds elevations, flag "
                "the blocks between it and the topography, and give those."
            )
        roles.check_role(pit, roles.PIT)
        return shares_on(self.grid, pit, job)

    def _judged_doubts(self) -> Notes:
        if self.judged.members >= self.members:
            return ()
        return (
            warning(
                "The cut-off is on one estimate of {name}, so every realization takes the same "
                "blocks.",
                name=self.judged.variable.name,
            ),
        )

    @property
    def judged_as(self) -> tuple[str, str]:
        """The name and the unit of what the cut-off is on."""
        own = self.judged.variable
        for blocks, named in zip(self.model.grades, self.units.items()):
            if (blocks.variable, blocks.title) == (own, self.judged.title):
                return named
        return own.name, own.unit or unit_in_name(own.name)

    @property
    def zero_takes_all(self) -> bool:
        """It does for grades, which kriging may leave negative. A negative value is a loss."""
        name, unit = self.judged_as
        return name in self.units or unit in GRADE_FRACTIONS

    def level(self, member: int, level: Levels) -> Counted:
        model, judged = self.model, paired(self.judged, member, level).astype(float)
        grades = [paired(own, member, level).astype(float) for own in model.grades]
        highest = np.where(np.isnan(judged), np.nan, np.fmax.reduce(grades))
        inside, classes = np.ones(judged.shape), np.full(judged.shape, UNCLASSIFIED)
        if self.pit is not None:
            inside = zero_filled(paired(self.pit, member, level)).astype(float)
        if model.classes is not None:
            classes = classes_of(paired(model.classes, member, level), self._places)
        whole = self.omissions.weigh(highest, member, level, inside, classes != UNCLASSIFIED)[0]
        unjudged = np.isnan(judged) & ~np.isnan(grades).all(axis=0) & (inside > 0)
        whole = zero_filled(whole)
        self.omissions.add("unjudged", unjudged, whole * inside)
        whole = np.where(np.isnan(highest), 0, whole)
        tonnes = whole * inside
        if self.pit is not None:
            self.omissions.add("blank in the pit", (inside > 0) & np.isnan(highest), tonnes)
        return Counted(tonnes, whole - tonnes, inside, judged, grades, classes)
