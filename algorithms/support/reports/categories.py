"""Realizations of categories against their samples: proportions, contacts and sections."""

from __future__ import annotations

import numpy as np

from ....engine.domains.logs import Logs, classes_of
from ....engine.domains.reproduction import Tally
from ....engine.runtime.arrays import Array
from ....engine.space.blocks import Blocks
from ....engine.space.grid import Grid
from ..translation import tr
from .drawings.axes import panels
from .drawings.categories import (
    commonest_contacts,
    draw_contact_shares,
    draw_proportions,
    draw_vertical_proportions,
)
from .page import Figure, Report
from .sections import add_category_sections


def _add_proportions(report: Report, logs: Logs, intended: Array, tally: Tally) -> None:
    drilled = np.bincount(classes_of(logs.samples), logs.samples.lengths)
    shares = tally.by_member / tally.by_member.sum(axis=1, keepdims=True)
    columns = {
        tr("As sampled"): drilled / drilled.sum(),
        tr("Declustered"): logs.shares,
        tr("Intended"): intended.sum(axis=0) / intended.sum(),
        tr("Mean of the realizations"): shares.mean(axis=0),
        tr("Lowest"): shares.min(axis=0),
        tr("Highest"): shares.max(axis=0),
    }
    report.heading(tr("Proportions"))
    report.table(
        [tr("Category"), tr("Code"), *columns],
        (
            [name, Figure(f"{code:.0f}"), *(Figure(f"{own[k]:.1%}") for own in columns.values())]
            for k, (name, code) in enumerate(zip(logs.names, logs.codes))
        ),
    )
    caption = tr("Bars are the declustered samples, and dots the realizations.")
    with report.figure(caption, 1 + 0.35 * len(logs.names)) as figure:
        draw_proportions(figure.subplots(), logs, shares)


def _add_levels(report: Report, logs: Logs, intended: Array, tally: Tally, grid: Grid) -> None:
    with report.figure(tr("Vertical proportion curves."), 4) as figure:
        draw_vertical_proportions(panels(figure, 3, sharey=True), logs, intended, tally, grid)


def _add_contacts(report: Report, logs: Logs, tally: Tally) -> None:
    contacts = commonest_contacts(logs, tally)
    report.heading(tr("Contacts"))
    caption = tr(
        "Each kind's share of all contacts. The samples' are between those that the blocks keep, "
        "down the holes or between neighbours. The realizations' are between blocks."
    )
    with report.figure(caption, 1.2 + 0.32 * len(contacts)) as figure:
        draw_contact_shares(figure.subplots(), contacts, logs.names)


def add_categories(
    report: Report, logs: Logs, intended: Array, tally: Tally, blocks: Blocks
) -> None:
    """`intended` is the blocks that each class should take, as (level, class)."""
    report.heading(tr("The first realization"))
    values = blocks.member()
    classes = np.where(np.isnan(values), np.nan, np.searchsorted(logs.codes, values))
    add_category_sections(report, blocks.grid, classes, logs.kept, logs.names)
    _add_proportions(report, logs, intended, tally)
    if blocks.grid.shape[0] > 1:
        _add_levels(report, logs, intended, tally, blocks.grid)
    _add_contacts(report, logs, tally)
