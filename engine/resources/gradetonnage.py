"""Grade-tonnage curves. Each realization gets its own, and only then are they summarised."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..blockmodels.omissions import Omissions
from ..blockmodels.tonnes import Rock, check_beside, in_stacks, paired
from ..runtime.arrays import Array, zero_filled
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, LimitError, Notes, listed, note, warning
from ..samples.statistics import narrow_band, realization_quantiles
from ..space import gridroles as roles
from ..space.blocks import Blocks, forgiving
from ..tables.table import Table, unused_name
from ..tables.units import GRADE_FRACTIONS, choose_grade_unit, grade_fraction, unit_in_name
from ..text.numbers import round_number, significant

WHOLE = "all"
QUANTILES = {"p05": 0.05, "p50": 0.5, "p95": 0.95}
MAX_CUTOFFS, MAX_ZONES = 1000, 2000


def ratio(top: Array, bottom: Array) -> Array:
    return np.divide(top, bottom, out=np.full(np.shape(top), np.nan), where=bottom > 0)


@dataclass(frozen=True, eq=False)
class GradeTonnage:
    """Arrays are of (zone, realization, cut-off), and the last zone is the whole.

    `content` is tonnes times grade. Each by-product has its tonnes and its content.
    """

    zones: tuple[str, ...]
    cutoffs: Array
    tonnes: Array
    content: Array
    byproducts: Mapping[str, tuple[Array, Array]]
    name: str
    unit: str
    are_realizations: bool
    notes: Notes

    def measures(self) -> dict[str, tuple[Array, Array]]:
        """Each measure's expected value, and its value in each realization.

        The expected grade is the expected metal over the expected tonnes, so the three agree.
        """
        fraction = grade_fraction(self.unit)
        amounts: dict[str, Array] = {
            "tonnes": self.tonnes,
            "metal": self.content * fraction,
            "benefit": np.subtract(self.content, self.cutoffs * self.tonnes) * fraction,
        }
        found = {name: (each.mean(axis=1), each) for name, each in amounts.items()}
        for name, (tonnes, content) in {
            "grade": (self.tonnes, self.content),
            **self.byproducts,
        }.items():
            found[name] = ratio(content.sum(axis=1), tonnes.sum(axis=1)), ratio(content, tonnes)
        return {
            name: found[name] for name in ("tonnes", "grade", "metal", "benefit", *self.byproducts)
        }

    def table(self) -> Table:
        """`metal` and `benefit` are in tonnes of metal."""
        columns = {
            "zone": np.repeat(np.array(self.zones, object), len(self.cutoffs)),
            "cutoff": np.tile(self.cutoffs, len(self.zones)),
        }
        for name, (expected, each) in self.measures().items():
            columns[name] = expected.ravel()
            if self.are_realizations:
                rows = each.transpose(0, 2, 1).reshape(-1, each.shape[1])
                bands = realization_quantiles(rows.T, list(QUANTILES.values()))
                columns.update({f"{name}_{suffix}": row for suffix, row in zip(QUANTILES, bands)})
        return Table("grade-tonnage", columns)


def usual_cutoffs(grades: Array) -> list[float]:
    """Round steps from 0 to about the 99th percentile."""
    high = float(np.quantile(grades, 0.99))
    step = round_number(high / 16, (1, 2, 5)) if high > 0 else 1.0
    return [significant(step * count, 6) for count in range(max(int(high / step), 0) + 1)]


def grade_unit(blocks: Blocks, grades: Array, unit: str = "") -> tuple[str, Notes]:
    """The given unit, or else the grid's, or else that in its name, or else a guess."""
    stated = (
        blocks.variable.unit
        if blocks.variable.unit in GRADE_FRACTIONS
        else unit_in_name(blocks.variable.name)
    )
    return choose_grade_unit(blocks.variable.name, stated, unit, grades)


def require_grades(blocks: Blocks, role: roles.GridRole = roles.GRADE) -> tuple[Array, Notes]:
    """The first member's values, after a check that they are grades."""
    values = blocks.filled()
    notes = roles.check_role(blocks, role, values)
    if len(values) == 0:
        raise InputError(
            "Every block of {name} is NoData. Choose a grid of grades.", name=blocks.variable.name
        )
    unmerged = warning(
        "The grid holds the grades of {domain} as if every block were of it. Merge the grades by "
        "domain first.",
        domain=blocks.variable.domain,
    )
    notes += roles.first_only(blocks, takes_realizations=True)
    return values, notes + (unmerged,) * bool(blocks.variable.domain and role is roles.GRADE)


def grade_units(
    grades: Sequence[Blocks], lead: Blocks, unit: str = ""
) -> tuple[dict[str, str], Notes]:
    """Check grades that are read with `lead`, and give each one's unit by its name.

    The given unit is the first one's. Grids of one name go by their titles.
    """
    names = [own.variable.name for own in grades]
    units: dict[str, str] = {}
    notes: Notes = ()
    for own, name in zip(grades, names):
        name = name if names.count(name) == 1 else own.title
        if not name or name in units:
            raise InputError("'{name}' is given twice.", name=own.variable.name)
        own.require_grid(lead.grid, roles.name_of(own))
        values, doubts = require_grades(own)
        units[name], assumed = grade_unit(own, values, "" if units else unit)
        notes += doubts + assumed
        if own.members < lead.members and lead.are_realizations:
            notes += (
                warning(
                    "{name} is one estimate for all realizations, so it adds no uncertainty.",
                    name=name,
                ),
            )
    said = listed(f"{name} ({own})" for name, own in units.items())
    return units, (*notes, note("The grades are: {names}.", names=said))


def thresholds_of(cutoffs: Array, zero_takes_all: bool = True) -> Array:
    """The least value that reaches each. A first cut-off of 0 takes negative grades too."""
    thresholds = np.array([forgiving(cutoff) for cutoff in cutoffs])
    if cutoffs[0] == 0 and zero_takes_all:
        thresholds[0] = -np.inf
    return thresholds


class Tally:
    """Sums by zone, bench or class, realization, and the highest cut-off that a block reaches."""

    def __init__(
        self, members: int, cutoffs: Array, byproducts: int, zero_takes_all: bool = True
    ) -> None:
        self.thresholds = thresholds_of(cutoffs, zero_takes_all)
        shape = (2 + 2 * byproducts, members, len(cutoffs) + 1)
        self.sums: dict[tuple[float, int], Array] = defaultdict(lambda: np.zeros(shape))

    def add(
        self, member: int, bench: int, zones: Array, tonnes: Array, grades: Sequence[Array]
    ) -> None:
        steps = len(self.thresholds) + 1
        codes = np.unique(zones)
        places = np.searchsorted(codes, zones)
        bins = places * steps + np.searchsorted(self.thresholds, grades[0], "right")
        amounts = [
            part
            for grade in grades
            for part in (tonnes * ~np.isnan(grade), tonnes * zero_filled(grade))
        ]
        totals = np.array([np.bincount(bins, amount, len(codes) * steps) for amount in amounts])
        if len(codes) > MAX_ZONES or len(self.sums) > 20 * MAX_ZONES:
            raise LimitError(
                "The zones have over {limit:,} values. Choose a grid of codes or classes.",
                limit=MAX_ZONES,
            )
        for place, code in enumerate(codes):
            self.sums[float(code), bench][:, member] += totals[
                :, place * steps : (place + 1) * steps
            ]

    def above(self) -> tuple[list[tuple[float, int]], Array]:
        keys = sorted(self.sums, key=lambda key: (key[0], -key[1]))
        return keys, np.cumsum(np.array([self.sums[key] for key in keys])[..., ::-1], axis=-1)[
            ..., -2::-1
        ]


def _zone_name(grades: Blocks, zones: Blocks | None, code: float, bench: int) -> str:
    parts = [] if zones is None else ["no zone" if code == np.inf else zones.category_name(code)]
    if bench >= 0:
        parts.append(f"bench {grades.grid.corner[2] + bench * grades.grid.steps[2]:.10g}")
    return ", ".join(parts)


def grade_tonnage(
    grades: Blocks,
    cutoffs: Sequence[float] = (),
    rock: Rock = Rock(),
    *,
    unit: str = "",
    zones: Blocks | None = None,
    by_bench: bool = False,
    byproducts: Sequence[Blocks] = (),
    job: Job = UNWATCHED,
) -> GradeTonnage:
    """Give the tonnes, the mean grade and the metal above each cut-off.

    A cut-off includes its own value. Benches are named by their floor.

    Args:
        grades: blocks, an estimate, or a simulation, of which 50 realizations are made.
        cutoffs: in the grades' unit; none takes usual ones.
        rock: the density in t/m³, or a `Rock` with thickness, proportion and unit of length too.
        unit: of the grades, such as '%' or 'g/t', if they don't state it.
        zones: a grid of categories, each reported apart.
        by_bench: whether to report each level apart.
        byproducts: other grades, averaged over the same blocks.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `GradeTonnage`, whose `table()` is in metric tonnes, with a band for realizations.

    Source: Alfaro (2007).

    Example:
        >>> blocks = Blocks.of(Grid((0, 0, 0), (10, 10, 10), (2, 1, 1)), [0.2, 0.6])
        >>> grade_tonnage(blocks, [0, 0.3], Rock(density=2.5), unit="%").table()["tonnes"].tolist()
        [5000.0, 2500.0]
    """
    first, notes = require_grades(grades)
    unit, assumed = grade_unit(grades, first, unit)
    notes += assumed + rock.check(grades)
    notes += check_beside(zones, grades, note("The grid of zones"), roles.ZONES)
    for other in byproducts:
        notes += check_beside(other, grades, note("A by-product"), roles.AVERAGED)
    if by_bench and grades.grid.dimensions == 2:
        raise InputError("A 2-D grid has no benches. Untick 'by bench'.")
    steps = np.unique(np.array(cutoffs if len(cutoffs) else usual_cutoffs(first), float))
    if len(steps) > MAX_CUTOFFS or not np.isfinite(steps).all():
        raise LimitError("Give at most {limit:,} cut-offs, all finite.", limit=MAX_CUTOFFS)
    members = grades.realization_count
    tally = Tally(members, steps, len(byproducts))
    omissions = Omissions(grades, rock, members, zones)
    for member, level in in_stacks(grades.grid, members, job, singly=by_bench):
        grade = paired(grades, member, level)
        tonnes = omissions.weigh(grade, member, level)[0]
        counted = ~np.isnan(grade) & ~np.isnan(tonnes)
        metals = [
            grade[counted].astype(float),
            *(paired(other, member, level)[counted] for other in byproducts),
        ]
        for place, metal in enumerate(metals[1:]):
            omissions.add(f"by-product {place}", np.isnan(metal), tonnes[counted])
        codes = np.zeros(counted.sum()) if zones is None else paired(zones, member, level)[counted]
        tally.add(
            member,
            level[0] if by_bench else -1,
            np.where(np.isnan(codes), np.inf, codes),
            tonnes[counted],
            metals,
        )
    if not tally.sums:
        raise InputError(
            "No block has a grade, a density and a proportion together. Check those grids."
        )
    keys, sums = tally.above()
    names = (
        [_zone_name(grades, zones, *key) for key in keys] if zones is not None or by_bench else []
    )
    sums = np.concatenate([sums[: len(names)], sums.sum(axis=0, keepdims=True)])
    others: dict[str, tuple[Array, Array]] = {}
    for place, other in enumerate(byproducts, 1):
        name = unused_name(
            other.variable.name, ["zone", "cutoff", "tonnes", "grade", "metal", "benefit", *others]
        )
        others[name] = sums[:, 2 * place], sums[:, 2 * place + 1]
    notes += _account(grades, unit, omissions, list(others))
    labels = (*names, unused_name(WHOLE, names))
    return GradeTonnage(
        labels,
        steps,
        sums[:, 0],
        sums[:, 1],
        others,
        grades.variable.name,
        unit,
        grades.are_realizations,
        notes,
    )


def _account(grades: Blocks, unit: str, omissions: Omissions, byproducts: list[str]) -> Notes:
    notes = [note("Grades are in {unit}. Tonnes are metric, and metal is in tonnes.", unit=unit)]
    notes += omissions.notes()
    for place, name in enumerate(byproducts):
        count, tonnes = omissions.amount(f"by-product {place}")
        if count:
            notes.append(
                warning(
                    "Blocks with no {name}, left out of its average: {count:,}. They hold "
                    "{tonnes:,.0f} t.",
                    name=name,
                    count=count,
                    tonnes=tonnes,
                )
            )
    return (*notes, *support_doubts(grades))


def point_support(grades: Blocks) -> Notes:
    said = warning(
        "The grid holds point grades, which promise more selectivity than mining blocks "
        "gives. For a resource, use block support."
    )
    return (said,) if grades.variable.support == "point" else ()


def support_doubts(grades: Blocks) -> Notes:
    return point_support(grades) + (narrow_band(grades.members) if grades.are_realizations else ())
