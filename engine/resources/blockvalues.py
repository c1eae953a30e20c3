"""What each block is worth: its return for a tonne, its equivalent grade, and its value."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..blockmodels.calculating import leading, variable_like
from ..blockmodels.minedtonnes import Ground, Weighed, ground_below
from ..blockmodels.tonnes import Rock, check_beside, paired
from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..space import gridroles as roles
from ..space.blocks import Blocks
from ..space.gridcontents import PER_BLOCK, PER_TONNE
from .gradetonnage import grade_units
from .prices import REST, Prices, described_prices, read_prices

NSR, VALUE = "NSR", "block value"
_RICHEST_RETURN = 3000  # a tonne, in dollars: about 45 g/t of gold


@dataclass(frozen=True, eq=False)
class BlockValues:
    """Each is worked out as it is read. The last four are None if no costs were given.

    `nsr` is for a tonne, and `equivalent` in the first grade's unit. `revenue` and `processing`
    are what a block would earn and cost at the plant, whether or not it goes there.
    `prices` records the terms, for a file's provenance.
    """

    nsr: Blocks
    equivalent: Blocks
    value: Blocks | None
    revenue: Blocks | None
    processing: Blocks | None
    mining: Blocks | None
    prices: Mapping[str, Any]
    notes: Notes


class _Level:
    """The grades and domains of one level of one realization."""

    def __init__(
        self, grades: Sequence[Blocks], domains: Blocks | None, prices: Prices, *at: int
    ) -> None:
        self._domains, self._prices, self.at = domains, prices, at
        self.grades = {name: paired(own, *at) for name, own in zip(prices.units, grades)}
        self.highest = np.fmax.reduce(list(self.grades.values()))
        self.has_grade = ~np.isnan(self.highest)
        self.codes = None if domains is None else paired(domains, *at)

    def by_domain(self, amount: Callable[[str], float], needed: Array) -> Array:
        """0 where it is not needed."""
        found = np.zeros(needed.shape)
        if self._domains is None or self.codes is None:
            return needed * amount(REST)
        codes, places = np.unique(np.nan_to_num(self.codes[needed], nan=1e30), return_inverse=True)
        names = [
            REST if code > 1e29 else self._domains.category_name(float(code)) for code in codes
        ]
        found[needed] = np.array([amount(name) for name in names])[places]
        return found

    def earned(self, grade: str, needed: Array) -> Array:
        return self.by_domain(partial(self._prices.earned, grade), needed)

    @cached_property
    def nsr(self) -> Array:
        total = np.where(self.has_grade, 0.0, np.nan)
        for name, own in self.grades.items():
            total += np.nan_to_num(own) * self.earned(name, ~np.isnan(own))
        return total

    def equivalent(self) -> Array:
        main = self.earned(next(iter(self.grades)), self.has_grade)
        return np.divide(self.nsr, main, out=np.full(main.shape, np.nan), where=main > 0)

    def amounts(self, weighed: Weighed) -> dict[str, Array]:
        known = np.where(np.isnan(weighed.mined), np.nan, 1.0)
        processing, mining = (
            known * tonnes * self.by_domain(partial(self._prices.cost, kind), tonnes > 0)
            for kind, tonnes in (("processing", weighed.graded), ("mining", weighed.mined))
        )
        revenue = known * weighed.graded * np.nan_to_num(self.nsr)
        return {
            VALUE: np.maximum(revenue - processing, 0) - mining,
            "revenue": revenue,
            "processing cost": processing,
            "mining cost": mining,
        }


class _Account:
    """Counts and totals over all realizations, and what they show."""

    def __init__(self, members: int) -> None:
        self._members = members
        self._counts: Counter[str] = Counter()
        self._sums = np.zeros(3)
        self._largest = 0.0

    def add(self, level: _Level, ground: Ground | None) -> None:
        marks = {
            f"no {name}": level.has_grade & np.isnan(own) for name, own in level.grades.items()
        }
        marks["graded"], marks["rich"] = level.has_grade, level.nsr > _RICHEST_RETURN
        marks["unsold"] = level.has_grade & np.isnan(level.equivalent())
        if level.codes is not None:
            marks["undomained"] = level.has_grade & np.isnan(level.codes)
        if ground is not None:
            weighed = ground.weigh(level.highest, *level.at)
            amounts = level.amounts(weighed)
            marks.update(weighed.doubtful, unvalued=np.isnan(weighed.mined))
            marks["plant"] = amounts["revenue"] > amounts["processing cost"]
            value = np.nan_to_num(amounts[VALUE])
            self._sums += (
                weighed.graded[marks["plant"]].sum(),
                (value > 0).sum(),
                value[value > 0].sum(),
            )
            self._largest = max(self._largest, float(np.abs(value).max()))
        self._counts.update({key: int(own.sum()) for key, own in marks.items()})

    def notes(self, names: Sequence[str], ground: Ground | None) -> Notes:
        counts = Counter({key: math.ceil(own / self._members) for key, own in self._counts.items()})
        doubts: dict[str, Note] = {
            f"no {name}": warning(
                "Blocks with no {name}, which are valued on their other grades: {count:,}.",
                name=name,
                count=counts[f"no {name}"],
            )
            for name in names
        }
        doubts["unsold"] = warning(
            "Blocks with no equivalent grade, as {name} earns nothing in their domain: {count:,}.",
            name=names[0],
            count=counts["unsold"],
        )
        doubts["undomained"] = warning(
            "Blocks with a grade but no domain, which take the lines that name none: {count:,}.",
            count=counts["undomained"],
        )
        notes = [doubt for key, doubt in doubts.items() if counts[key]]
        if counts["rich"] > counts["graded"] / 2:
            notes.append(
                warning(
                    "Most blocks return over {limit:,} a tonne. If that is in dollars, check the "
                    "units of the prices and the grades.",
                    limit=_RICHEST_RETURN,
                )
            )
        if ground is not None:
            notes += ground.doubts(counts) + self._totals(counts)
        if self._members > 1:
            notes.append(note("Counts and totals are means over the realizations."))
        return tuple(notes)

    def _totals(self, counts: Counter[str]) -> Notes:
        tonnes, paying, total = self._sums / self._members
        notes = [
            note(
                "Blocks that are better sent to the plant: {count:,}, with {tonnes:,.0f} t. Those "
                "that also pay for their mining: {paying:,.0f}, worth {total:,.0f}.",
                count=counts["plant"],
                tonnes=tonnes,
                paying=paying,
                total=total,
            ),
            note(
                "A grid keeps seven digits, so each value is stored to within {error:.2g}.",
                error=float(np.spacing(np.float32(self._largest))) / 2,
            ),
        ]
        if not counts["plant"]:
            notes[0] = warning(
                "No block pays for its processing. Check the units of the prices and the grades."
            )
        if counts["unvalued"]:
            notes.append(
                note(
                    "Blocks with no grade that could be air or waste, left as NoData: {count:,}. "
                    "A topography over them tells which.",
                    count=counts["unvalued"],
                )
            )
        return tuple(notes)


def block_values(
    grades: Sequence[Blocks],
    prices: str,
    recoveries: str = "",
    selling_costs: str = "",
    mining_cost: str = "",
    processing_cost: str = "",
    rock: Rock = Rock(),
    *,
    domains: Blocks | None = None,
    topography: Blocks | None = None,
    unit: str = "",
    job: Job = UNWATCHED,
) -> BlockValues:
    """Give each block its net smelter return, its equivalent grade and its value.

    The return of a tonne is the sum over the grades of metal × recovery × (price - selling cost).
    The value is the better of plant and dump: max(revenue - processing, 0) - mining.

    Args:
        grades: estimates or realizations. The equivalent is of the first.
        prices: such as 'CU_pct: 4.2/lb; AU_gpt: 2000/oz'. One grade needs no name.
        recoveries: such as 'CU_pct: 0.88; CU_pct: Oxide: 60%; AU_gpt: 0.7'.
        selling_costs: in a price's form, or as a percentage of the price.
        mining_cost: for a tonne of rock, such as 2.5, or '2.5; Gravel: 1.5'.
        processing_cost: the same. With no costs there are no values.
        rock: the density in t/m³, or a `Rock`, whose proportion is the part that has the grade.
        domains: a grid of the domains that those texts name.
        topography: a 2-D grid of elevations. Rock below it with no grade is waste.
        unit: of the first grade, such as '%' or 'g/t', if it doesn't state it.
        job: hears the progress, and can cancel.

    Returns:
        `BlockValues`, in the prices' currency.

    Example:
        >>> cu = Blocks.of(Grid((0, 0, 0), (10, 10, 10), (2, 1, 1)), [0.1, 1], Variable("cu_pct"))
        >>> block_values([cu], "5000/t", "0.8", "", 2, 10, 2.5).value.filled().tolist()
        [-5000.0, 70000.0]
    """
    require_some("grades", grades)
    lead, notes = leading(grades)
    units, doubts = grade_units(grades, lead, unit)
    notes += doubts + check_beside(domains, lead, note("The grid of domains"), roles.ZONES)
    texts = {"prices": prices, "recoveries": recoveries, "selling": selling_costs}
    texts.update(mining=mining_cost, processing=processing_cost)
    terms = read_prices(units, [] if domains is None else domains.category_names(), texts)
    if bool(terms.costs["mining"]) != bool(terms.costs["processing"]):
        raise InputError("Give both the mining cost and the processing cost.")
    record, ground = terms.record(), None
    notes += (*terms.doubts(), *described_prices(record))
    if terms.costs["mining"]:
        notes += rock.check(lead)
        ground = ground_below(topography, lead.grid, rock, job.part(0, 0.1))
    level_at = partial(_Level, grades, domains, terms)
    members, levels = lead.realization_count, lead.grid.shape[0]
    account = _Account(members)
    for member, level in np.ndindex(members, levels):
        job.advance(0.1 + 0.9 * (member + level / levels) / members)
        account.add(level_at(member, level), ground)

    def made(name: str, unit: str, work: Callable[[_Level], Array]) -> Blocks:
        return Blocks(
            lead.grid.masked(None),
            variable_like(grades, name, unit),
            lambda *at: work(level_at(*at)).astype(np.float32),
        )

    def amount(name: str) -> Blocks | None:
        if (known := ground) is None:
            return None
        return made(
            name, PER_BLOCK, lambda own: own.amounts(known.weigh(own.highest, *own.at))[name]
        )

    main = next(iter(units))
    return BlockValues(
        made(NSR, PER_TONNE, lambda own: own.nsr),
        made(f"{main}_eq", units[main], _Level.equivalent),
        amount(VALUE),
        amount("revenue"),
        amount("processing cost"),
        amount("mining cost"),
        record,
        notes + account.notes(list(units), ground),
    )
