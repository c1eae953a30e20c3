"""The correlations and the scatter matrix of `describe`."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import InputError, LimitError
from ...engine.samples.correlations import correlation_rows
from ...engine.samples.extraction import placed_anywhere, places_from_table
from ...engine.samples.points import Samples
from ...engine.samples.statistics import domains_and_all, table_of_rows
from ...engine.tables.table import Table
from ...engine.tables.values import read_values
from ..support.inputs import parameters as p
from ..support.inputs.samples import SampleInput, value_rules
from ..support.reports.drawings.relations import draw_scatter_matrix
from ..support.reports.joint import MOST_IN_MATRIX, matrix_height, say_what_is_drawn
from ..support.reports.page import Figure, Report
from ..support.run import Run
from ..support.translation import tr, tr_term

_MOST_FIELDS = 60


def more_fields_parameter() -> p.Parameter:
    return p.field(
        "MORE_FIELDS",
        "More fields",
        "For a scatter matrix, and each pair's correlations over the rows that have both.",
        several=True,
    )


@dataclass(frozen=True, eq=False)
class Fields:
    """`values` has a column for each name and a row for each of `rows`, with NaN for none."""

    names: list[str]
    values: Array
    rows: Samples

    def correlations(self) -> Table:
        weights = self.rows.weights
        found = [
            {"domain": domain, **row}
            for domain, own in domains_and_all(self.rows).items()
            for row in correlation_rows(
                self.names, self.values[own], None if weights is None else weights[own]
            )
        ]
        return table_of_rows("correlations", found)


def read_fields(run: Run, given: SampleInput) -> Fields:
    """Rows that lack the first field still count for the pairs that they have."""
    table, rules = given.source.table, value_rules(run)
    chosen = [run.text("FIELD"), run.text("SECOND_FIELD"), *run.fields("MORE_FIELDS")]
    names = list(dict.fromkeys(table.column(name) for name in chosen if name))
    if len(names) < 2:
        raise InputError("Correlations need two fields or more. Choose more fields.")
    if len(names) > _MOST_FIELDS:
        raise LimitError(
            "At most {limit} fields can be correlated. Choose fewer.", limit=_MOST_FIELDS
        )
    columns = replace(given.columns, x=None, y=None, z=None)
    rows, values = places_from_table(placed_anywhere(table, columns.domain), columns, rules), []
    for name in names:
        own, notes = read_values(table, name, rules)
        run.log(notes)
        values.append(own[rows.rows])
    return Fields(names, np.column_stack(values), rows)


def add_correlations(report: Report, fields: Fields, table: Table) -> None:
    report.heading(tr("Correlations"))
    report.paragraph(
        tr(
            "Each pair is taken over the rows that have both. The rank correlation is not ruled by "
            "a few rich samples, as the linear one can be."
        )
    )
    keys = "domain", "field", "other_field", "pairs", "correlation", "rank_correlation"
    report.table(
        [tr("Domain"), "", tr("Pairs"), tr("Linear correlation"), tr("Rank correlation")],
        (
            [
                tr_term(domain),
                f"{one}, {other}",
                count,
                *(Figure(f"{own:.3f}" if own == own else "") for own in found),
            ]
            for domain, one, other, count, *found in zip(*(table[key] for key in keys))
        ),
    )
    say_what_is_drawn(report, len(fields.names))
    size = min(len(fields.names), MOST_IN_MATRIX)
    caption = tr("Each field against each other, without its top 0.5%, and its histogram.")
    with report.figure(caption, matrix_height(size)) as figure:
        draw_scatter_matrix(
            figure.subplots(size, size),
            fields.names[:size],
            fields.values[:, :size],
            fields.rows.weights,
        )
