"""The part of a report that compares a model with an earlier one."""

from __future__ import annotations

import numpy as np

from ....engine.resources.changes import CAUSES, ModelChanges
from ..translation import tr, tr_term
from .drawings.changes import draw_change_map, draw_change_steps
from .page import Report
from .statements import metal_column, tonnes_column


def _add_table(report: Report, changes: ModelChanges) -> None:
    table = changes.table()
    is_cause = np.isin(table["step"], CAUSES)
    columns = [tonnes_column(table, ~is_cause)]
    columns += [metal_column(table, ~is_cause, *grade) for grade in changes.units.items()]
    has_amount = changes.amounts.any(axis=-1)
    shown = np.where(is_cause, has_amount.ravel(), has_amount.any(axis=1).repeat(len(CAUSES) + 2))
    report.table(
        [tr("Class"), tr("Step"), *(own.title for own in columns)],
        (
            [tr_term(table["class"][row]), tr_term(table["step"][row])]
            + [own.text(table[own.key][row], "+" if is_cause[row] else "") for own in columns]
            for row in np.flatnonzero(shown)
        ),
    )


def add_changes(report: Report, changes: ModelChanges) -> None:
    """The steps from the earlier model to this one by class, and maps of the first metal's."""
    report.heading(tr("Changes since the earlier model"))
    if not changes.amounts[:, 1:-1].any():
        report.paragraph(tr("The tonnes and the metal of each class are the same."))
        return
    report.paragraph(
        tr(
            "Both are at the statement's cut-off. Rock is dropped or added where a model or its "
            "pit ends. Rock that crosses the cut-off is under 'grade changed'."
        )
    )
    _add_table(report, changes)
    places = range(len(changes.classes))[-2:]
    with report.figure(tr("From the earlier model's metal to this one's."), 2.8) as figure:
        for axes, place in zip(figure.subplots(1, len(places), squeeze=False)[0], places):
            draw_change_steps(axes, changes, place)
    caption = tr(
        "Where the stated metal of {name} was gained, in blue, and lost, in red. Each cell sums "
        "the blocks behind it."
    ).format(name=next(iter(changes.units)))
    normals = (2, 1)[: changes.grid.dimensions - 1]
    with report.figure(caption, 4.2) as figure:
        for axes, normal in zip(figure.subplots(1, len(normals), squeeze=False)[0], normals):
            draw_change_map(axes, changes, normal)
