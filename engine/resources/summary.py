"""What realizations say of each block."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..blockmodels.omissions import Omissions
from ..blockmodels.stacks import require_realizations, stacks_of
from ..blockmodels.tonnes import Rock
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, LimitError, Note, note, warning
from ..samples.statistics import realization_quantiles
from ..space.blocks import STATISTICS, Band, Blocks, Variable, at_least
from ..space.gridroles import GRADE, MEASURE, ZONES, check_role
from ..space.labelledarrays import dataset_of
from ..tables.units import grade_fraction
from .gradetonnage import grade_unit, point_support, require_grades

USUAL_QUANTILES = (0.05, 0.5, 0.95)
MAX_CATEGORIES = 255


@dataclass(frozen=True, eq=False)
class Summary:
    """`statistics` takes a stack of values and one of tonnes, and gives a row for each member.

    A block that is NoData in any realization is NoData here. `notes` is whole after `bands`.
    """

    source: Blocks
    variable: Variable
    statistics: Callable[[Array, Array], list[Array]]
    tonnes: Blocks | None = None
    notes: list[Note] = field(default_factory=list)

    def bands(self, job: Job = UNWATCHED) -> Iterator[Band]:
        levels, rows, columns = self.source.grid.shape
        partial = 0
        for level in range(levels):
            planes = np.full((len(self.variable.members), rows * columns), np.nan, np.float32)
            masses = None if self.tonnes is None else stacks_of(self.tonnes, level, UNWATCHED)
            for run, stack in stacks_of(self.source, level, job.step(level, levels)):
                blank = np.isnan(stack)
                whole = ~blank.any(axis=0)
                partial += int((~whole & ~blank.all(axis=0)).sum())
                tonnes = stack if masses is None else next(masses)[1]
                if whole.any():
                    planes[:, run][:, whole] = self.statistics(stack[:, whole], tonnes[:, whole])
            for member, plane in enumerate(planes):
                yield Band(member, level, plane.reshape(rows, columns))
        if partial:
            self.notes.append(
                warning(
                    "Blocks that are NoData in only some realizations, left as NoData: {count:,}.",
                    count=partial,
                )
            )

    def arrays(self, job: Job = UNWATCHED) -> dict[str, Array]:
        """All at once, by name."""
        values = np.empty((len(self.variable.members), *self.source.grid.shape), np.float32)
        for band in self.bands(job):
            values[band.member, band.level] = band.values
        return dict(zip(self.variable.members, values))

    def blocks(self, job: Job = UNWATCHED) -> Blocks:
        """All at once, as a member each."""
        values = np.stack(list(self.arrays(job).values()))
        return replace(Blocks.of(self.source.grid, values, self.variable), notes=tuple(self.notes))

    def to_xarray(self, job: Job = UNWATCHED) -> Any:
        """A Dataset of the statistics, which needs xarray."""
        arrays = self.arrays(job)
        grades = [name for name in arrays if name.startswith(("mean", "quantile", "width"))]
        return dataset_of(self.source.grid, self.variable, arrays, grades)


def _few(blocks: Blocks) -> list[Note]:
    if blocks.members >= 20:
        return []
    return [
        warning(
            "With only {count} realizations, quantiles and probabilities are rough. Use 50 or "
            "more.",
            count=blocks.members,
        )
    ]


def summarise_grades(
    blocks: Blocks,
    quantiles: Sequence[float] = USUAL_QUANTILES,
    interval: float = 0.9,
    cutoffs: Sequence[float] = (),
    rock: Rock = Rock(),
    unit: str = "",
) -> Summary:
    """Give each block's mean, variance, quantiles and interval over the realizations.

    The variance divides by n - 1, and the k-th of n sorted values is the quantile k / (n + 1).

    Above each cut-off come the probability, and the block's expected tonnes and tonnes of metal.

    Args:
        blocks: realizations of grades, or a simulation.
        quantiles: shares from 0 to 1.
        interval: the share that the central interval holds.
        cutoffs: in the grades' unit.
        rock: the density in t/m³, or a `Rock` with thickness, proportion and unit of length too.
        unit: of the grades, such as '%' or 'g/t', if they don't state it.

    Returns:
        A `Summary`, which gives `arrays()`, `blocks()` or `bands()`.
    """
    require_realizations(blocks)
    if not all(0 <= share <= 1 for share in quantiles) or not 0 < interval <= 1:
        raise InputError("Quantiles and the interval are shares from 0 to 1, such as 0.05 for 5%.")
    if not np.isfinite(cutoffs).all():
        raise InputError("The cut-offs must be finite numbers.")
    first, doubts = require_grades(blocks, GRADE if len(cutoffs) else MEASURE)
    notes = [*doubts, *_few(blocks)]
    shares, steps, tonnes = sorted(set(quantiles)), sorted(set(cutoffs)), None
    names = [
        "mean",
        "variance",
        *(f"quantile {share:.10g}" for share in shares),
        f"width of the {100 * interval:.10g}% interval",
    ]
    if steps:
        unit, assumed = grade_unit(blocks, first, unit)
        notes += [
            *assumed,
            *rock.check(blocks),
            note("Grades are in {unit}. Tonnes are metric, and metal is in tonnes.", unit=unit),
        ]
        omissions = Omissions(blocks, rock)
        for level in range(blocks.grid.shape[0]):
            omissions.weigh(blocks.read(0, level), 0, level)
        notes += omissions.notes()
        names += [
            f"{what} above {cutoff:.10g}"
            for cutoff in steps
            for what in ("probability", "tonnes", "metal")
        ]
        tonnes = replace(blocks, read=lambda member, level: rock.tonnes(blocks, member, level))
        notes += point_support(blocks)

    def statistics(stack: Array, mass: Array) -> list[Array]:
        *asked, low, high = realization_quantiles(
            stack, [*shares, (1 - interval) / 2, (1 + interval) / 2]
        )
        rows = [stack.mean(axis=0), stack.var(axis=0, ddof=1), *asked, high - low]
        for cutoff in steps:
            is_ore = at_least(stack, cutoff)
            ore = mass * is_ore
            rows += [
                is_ore.mean(axis=0),
                ore.mean(axis=0),
                (ore * stack).mean(axis=0) * grade_fraction(unit),
            ]
        return rows

    variable = replace(
        blocks.variable, members=tuple(names), kind=STATISTICS, unit=unit or blocks.variable.unit
    )
    return Summary(blocks, variable, statistics, tonnes, notes)


def _codes(blocks: Blocks, job: Job) -> list[int]:
    codes = set(map(float, blocks.variable.categories))
    for band in blocks.bands():
        job.advance(band.member / blocks.members)
        codes.update(np.unique(band.values[~np.isnan(band.values)]).tolist())
        if any(code % 1 for code in codes):
            raise InputError(
                "{name} has values that are not whole numbers, so they are not categories. "
                "Summarise them as grades.",
                name=blocks.variable.name,
            )
        if len(codes) > MAX_CATEGORIES:
            raise LimitError(
                "There are over {limit} categories. If the values are grades, summarise them as "
                "grades.",
                limit=MAX_CATEGORIES,
            )
    if not codes:
        raise InputError(
            "Every block of {name} is NoData. Choose another grid.", name=blocks.variable.name
        )
    return sorted(map(int, codes))


def summarise_categories(blocks: Blocks, job: Job = UNWATCHED) -> Summary:
    """Give each block's most probable category, entropy and probabilities.

    Of equally probable categories the lowest code is taken. The entropy is -sum of p ln p.

    Args:
        blocks: realizations of categories, or a simulation.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        A `Summary`, which gives `arrays()`, `blocks()` or `bands()`.
    """
    require_realizations(blocks)
    codes = _codes(blocks, job)
    labels = {code: blocks.category_name(code) for code in codes}

    def statistics(stack: Array, _: Array) -> list[Array]:
        shares = np.array([(stack == code).mean(axis=0) for code in codes])
        entropy = (shares * np.log(1 / np.where(shares > 0, shares, 1))).sum(axis=0)
        return [np.array(codes)[shares.argmax(axis=0)], entropy, *shares]

    names = ("most probable", "entropy", *(f"probability of {label}" for label in labels.values()))
    variable = replace(blocks.variable, members=names, kind=STATISTICS, categories=labels)
    return Summary(blocks, variable, statistics, None, [*check_role(blocks, ZONES), *_few(blocks)])
