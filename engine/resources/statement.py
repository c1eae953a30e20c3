"""The statement: tonnes, grades and metal at a cut-off, by class and by domain."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..blockmodels.tonnes import in_stacks, paired
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, LimitError, Notes
from ..samples.statistics import realization_quantiles
from ..space.gridcontents import PER_BLOCK
from ..tables.table import Table, unused_name
from ..tables.units import grade_fraction, traded_in
from ..text.numbers import round_number, significant
from .assumptions import LeftOut, assumptions_of
from .gradetonnage import QUANTILES, WHOLE, Tally, ratio, usual_cutoffs
from .inventory import Inventory, ResourceModel

MAX_CUTOFFS = 50
BASE, SENSITIVITY = "base", "sensitivity"
_LABELS = ("case", "cutoff", "cutoff_on", "cutoff_unit", "domain", "class", "realization", "tonnes")


def metal_columns(name: str, unit: str, content: Array) -> dict[str, Array]:
    """From tonnes times grade: the metal in tonnes, and in troy ounces or pounds."""
    metal, (trade, per_tonne) = content * grade_fraction(unit), traded_in(name, unit)
    return {f"{name}_metal_t": metal, f"{name}_metal_{trade}": metal * per_tonne}


@dataclass(frozen=True, eq=False)
class Statement:
    """Arrays are of (cut-off, domain, class, realization), and the last domain is the whole.

    `contents` are tonnes times each grade, and times any equivalent or return, which has no metal.
    `left_out` gives tonnes by cause. `assumptions` are what a reader must know, those included.
    """

    cutoff: float
    cutoffs: Array
    cutoff_on: tuple[str, str]
    domains: tuple[str, ...]
    classes: tuple[str, ...]
    tonnes: Array
    contents: Mapping[str, Array]
    units: Mapping[str, str]
    metals: tuple[str, ...]
    realizations: tuple[str, ...]
    left_out: Mapping[str, float]
    assumptions: Notes
    notes: Notes

    def _figures(self, tonnes: Array, contents: Mapping[str, Array]) -> dict[str, Array]:
        figures = {"tonnes": tonnes, **{name: ratio(own, tonnes) for name, own in contents.items()}}
        for name in self.metals:
            figures.update(metal_columns(name, self.units[name], contents[name]))
        return figures

    def _table(
        self, name: str, labels: dict[str, Sequence[object]], figures: Mapping[str, Array]
    ) -> Table:
        """A row for each combination of the labels, of which the first are the cut-offs."""
        places = np.indices([len(own) for own in labels.values()]).reshape(len(labels), -1)
        columns = {
            key: np.array(own, float if key == "cutoff" else object)[place]
            for (key, own), place in zip(labels.items(), places)
        }
        case = np.where(columns["cutoff"] == self.cutoff, BASE, SENSITIVITY).astype(object)
        texts = {f"{name}_unit": unit for name, unit in self.units.items()}
        texts.update(cutoff_on=self.cutoff_on[0], cutoff_unit=self.cutoff_on[1])
        return Table(
            name,
            {
                "case": case,
                **columns,
                **{key: own.ravel() for key, own in figures.items()},
                **{key: np.full(len(case), text, object) for key, text in texts.items()},
            },
        )

    def table(self) -> Table:
        """Unrounded. With realizations, a grade is the mean metal over the mean tonnes."""
        means = {name: own.mean(axis=-1) for name, own in self.contents.items()}
        figures = self._figures(self.tonnes.mean(axis=-1), means)
        if self.realizations:
            for name, each in self._figures(self.tonnes, self.contents).items():
                bands = realization_quantiles(
                    each.reshape(-1, each.shape[-1]).T, list(QUANTILES.values())
                )
                figures.update({f"{name}_{end}": band for end, band in zip(QUANTILES, bands)})
        labels = {"cutoff": self.cutoffs.tolist(), "domain": self.domains, "class": self.classes}
        return self._table("statement", labels, figures)

    def by_realization(self) -> Table:
        """Each realization's figures at the statement's own cut-off."""
        base = self.cutoffs == self.cutoff
        labels: dict[str, Sequence[object]] = {"cutoff": [self.cutoff], "domain": self.domains}
        labels.update({"class": self.classes, "realization": self.realizations or ("estimate",)})
        contents = {name: own[base] for name, own in self.contents.items()}
        return self._table("realizations", labels, self._figures(self.tonnes[base], contents))


def _cutoffs(cutoff: float, given: Sequence[float], inventory: Inventory) -> Array:
    """With none given, a few round steps on either side."""
    if len(given):
        around = list(given)
    elif 0 < cutoff < math.inf:
        step = round_number(cutoff / 4, (1, 2, 5))
        around = [significant((round(cutoff / step) + own) * step, 6) for own in range(-2, 4)]
    else:
        values = inventory.judged.filled()
        around = usual_cutoffs(values)[:13:2] if len(values) else []
    steps = np.unique(np.array([cutoff, *around], float))
    if len(steps) > MAX_CUTOFFS or not np.isfinite(steps).all():
        raise LimitError("Give at most {limit:,} cut-offs, all finite.", limit=MAX_CUTOFFS)
    if steps[0] < 0 and inventory.zero_takes_all:
        raise InputError("A cut-off on a grade can't be negative. 0 takes every block.")
    return steps


def _arranged(tally: Tally, inventory: Inventory) -> tuple[tuple[str, ...], Array]:
    """The domains, and the sums as (amount, cut-off, domain, class, realization)."""
    (keys, sums), domains = tally.above(), inventory.model.domains
    codes = sorted({code for code, _ in keys})
    found = np.zeros((len(codes), len(inventory.rows), *sums.shape[1:]))
    for (code, own), amounts in zip(keys, sums):
        for row, added in enumerate(inventory.rows.values()):
            found[codes.index(code), row] += amounts * (own in added)
    names = []
    if domains is not None:
        names = ["no domain" if code == np.inf else domains.category_name(code) for code in codes]
    found = np.concatenate([found[: len(names)], found.sum(axis=0, keepdims=True)])
    return (*names, unused_name(WHOLE, names)), found.transpose(2, 4, 0, 1, 3)


def resource_statement(
    model: ResourceModel, cutoff: float = 0.0, cutoffs: Sequence[float] = (), job: Job = UNWATCHED
) -> Statement:
    """State the tonnes, grades and metal at or above a cut-off, by class and by domain.

    Measured and indicated are also added up, and inferred stands apart. Each realization is
    counted alone. A grade that a counted block lacks is 0 there.

    Args:
        model: a `ResourceModel`, or only its grades.
        cutoff: in the unit of what it is on. It includes its own value.
        cutoffs: others, to show the sensitivity; none takes a few round ones.
        job: hears the progress, and can cancel.

    Returns:
        `Statement`, whose `table()` is in metric tonnes, with a band for realizations.

    Example:
        >>> grid = Grid((0, 0, 0), (10, 10, 10), (2, 1, 1))
        >>> cu = Blocks.of(grid, [0.25, 0.5], Variable("cu_pct"))
        >>> table = resource_statement(ResourceModel([cu], Rock(2.5)), 0.3, [0]).table()
        >>> table["tonnes"].tolist(), table["cu_pct_metal_t"].tolist()
        ([5000.0, 2500.0], [18.75, 12.5])
    """
    inventory = Inventory(model, job)
    steps, members = _cutoffs(cutoff, cutoffs, inventory), inventory.members
    tally = Tally(members, steps, len(model.grades), inventory.zero_takes_all)
    left = LeftOut(inventory, float(tally.thresholds[steps == cutoff][0]))
    for member, level in in_stacks(inventory.grid, members, job):
        counted = inventory.level(member, level)
        codes = np.zeros(counted.tonnes.shape)
        if model.domains is not None:
            codes = paired(model.domains, member, level)
        left.add(counted, codes, member, level)
        for own in {own for added in inventory.rows.values() for own in added}:
            here = (counted.classes == own) & (counted.tonnes > 0)
            zones = np.where(np.isnan(codes[here]), np.inf, codes[here])
            grades = [values[here] for values in (counted.judged, *counted.grades)]
            tally.add(member, own, zones, counted.tonnes[here], grades)
    if not tally.sums:
        raise InputError(
            "No block has a grade, tonnes, a class and a place in the pit together. Check those "
            "grids."
        )
    domains, sums = _arranged(tally, inventory)
    units: dict[str, str] = {}
    for name, unit in inventory.units.items():
        units[unused_name(name, [*_LABELS, *units])] = unit
    metals, contents = tuple(units), dict(zip(units, sums[3::2]))
    name, unit = inventory.judged_as
    if name not in inventory.units and unit != PER_BLOCK:
        name = unused_name(name, [*_LABELS, *units])
        units[name], contents[name] = unit, sums[1]
    stated = float(sums[0][steps == cutoff, -1].sum())
    return Statement(
        cutoff,
        steps,
        inventory.judged_as,
        domains,
        tuple(inventory.rows),
        sums[0],
        contents,
        units,
        metals,
        inventory.lead.variable.members if inventory.lead.are_realizations else (),
        left.tonnes(),
        assumptions_of(inventory, cutoff) + left.notes(),
        inventory.notes + left.doubts(stated > 0),
    )
