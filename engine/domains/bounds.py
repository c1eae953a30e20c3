"""Bounds on Gaussian values, as a table gives them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Notes, listed, note
from ..samples.points import Samples
from ..tables.cells import BLANK, NUMBER, read_cell
from ..tables.table import Table
from ..tables.values import ValueRules, read_values
from ..text.scanner import fold
from ..variogram.model import Model
from .fieldfit import can_fit, measure_indicators
from .samplers.bounded import require_ordered

_MOST_THRESHOLDS = 20
_NO_BOUND = ("", "na", "nan", "null", "none", "inf", "infinity", "infinito", "\u221e")


@dataclass(frozen=True, eq=False)
class Bounds:
    """Infinite where there is none."""

    lower: Array
    upper: Array
    notes: Notes

    def fitted(self, samples: Samples, job: Job) -> Model:
        """The model of the field, if each sample is in one of the classes of a few thresholds."""
        edges = np.unique([-np.inf, *self.lower, *self.upper, np.inf])
        parts = np.searchsorted(edges, self.lower)
        is_classed = np.searchsorted(edges, self.upper) == parts + 1
        is_free = np.isinf(self.lower) & np.isinf(self.upper)
        if not (
            len(edges) - 2 <= _MOST_THRESHOLDS
            and (is_classed | is_free).all()
            and can_fit(parts[is_classed])
        ):
            raise InputError(
                "No model was given, and one can be fitted only to 30 samples or more whose bounds "
                "are classes between the same few thresholds. Type a model."
            )
        classed = replace(samples, values=parts).subset(is_classed)
        return measure_indicators(classed, None, job.part(0, 0.3)).fitted(job.part(0.3, 1))


def _column(table: Table, field: str, rows: Array, rules: ValueRules) -> tuple[Array, Notes]:
    """NaN for no bound. Other text is refused, since it would silently free a sample."""
    if not field:
        return np.full(len(rows), np.nan), ()
    name, column = table.column(field), table[field]
    if column.dtype == object:
        is_blank = [fold(cell).lstrip("+-\u2212") in _NO_BOUND for cell in column]
        column = np.where(is_blank, "", column)
        odd = {text for text in set(column[rows]) if read_cell(text).kind not in (NUMBER, BLANK)}
        if wrong := [row for row in rows if column[row] in odd]:
            raise InputError(
                "{column} holds text that is no bound, such as '{text}' (rows {rows}). Give a "
                "number, or a blank for no bound.",
                column=name,
                text=column[wrong[0]],
                rows=listed(table.row_numbers[wrong[:6]], 5),
            )
    values, notes = read_values(
        replace(table, columns={**table.columns, name: column}), name, rules
    )
    return values[rows], notes


def read_bounds(table: Table, fields: Sequence[str], rows: Array, rules: ValueRules) -> Bounds:
    """From the lower and the upper field, of which either may be ''."""
    (lower, below), (upper, above) = (_column(table, field, rows, rules) for field in fields)
    lower, upper = (
        np.where(np.isnan(lower), -np.inf, lower),
        np.where(np.isnan(upper), np.inf, upper),
    )
    require_ordered(lower, upper, table.row_numbers[rows])
    said = note(
        "Samples: {count:,}. With a lower bound: {lower:,}. With an upper bound: {upper:,}. With "
        "equal bounds, and so exact: {exact:,}.",
        count=len(rows),
        lower=int(np.isfinite(lower).sum()),
        upper=int(np.isfinite(upper).sum()),
        exact=int((lower == upper).sum()),
    )
    return Bounds(lower, upper, (*below, *above, said))
