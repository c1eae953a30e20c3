"""Realizations of categories against their samples: proportions, contacts and sections."""

from __future__ import annotations

import numpy as np

from ....engine.domains.contacts import contacts_of
from ....engine.domains.logs import Logs, classes_of
from ....engine.domains.reproduction import Tally
from ....engine.runtime.arrays import Array
from ....engine.space.blocks import Blocks
from ....engine.space.grid import Grid
from ..outputs.colours import BLUE, GREY, category_colour
from ..translation import tr
from .drawings.axes import name_rows, panels, tidy
from .page import Figure, Report
from .sections import add_category_sections

_MOST_CONTACTS = 20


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
    places = np.arange(len(logs.names))
    with report.figure(caption, 1 + 0.35 * len(places)) as figure:
        axes = figure.subplots()
        axes.barh(places, 100 * logs.shares, color=[category_colour(k) for k in places], alpha=0.7)
        rows = places + np.linspace(-0.3, 0.3, len(shares) + 2)[1:-1, None]
        axes.scatter(100 * shares, rows, 6, "#222222")
        name_rows(axes, logs.names)
        axes.invert_yaxis()
        tidy(axes, "%")


def _add_levels(report: Report, logs: Logs, intended: Array, tally: Tally, grid: Grid) -> None:
    levels, count = grid.shape[0], len(logs.names)
    level = np.floor(grid.to_local(logs.samples.coordinates)[:, 2] / grid.steps[2]).astype(int)
    inside = (level >= 0) & (level < levels)
    within = (level * count + classes_of(logs.samples))[inside]
    sampled = np.bincount(within, np.asarray(logs.samples.weights)[inside], levels * count)
    shown = {
        tr("Declustered samples"): sampled.reshape(levels, count),
        tr("Intended"): intended,
        tr("Realizations"): tally.by_level,
    }
    with report.figure(tr("Vertical proportion curves."), 4) as figure:
        every = panels(figure, 3, sharey=True)
        for axes, (title, sums) in zip(every, shown.items()):
            shares = 100 * sums / np.maximum(sums.sum(axis=1, keepdims=True), 1e-300)
            for k, name in enumerate(logs.names):
                axes.barh(
                    grid.level_heights(),
                    shares[:, k],
                    grid.steps[2],
                    left=shares[:, :k].sum(axis=1),
                    color=category_colour(k),
                    label=name,
                )
            axes.set_xlim(0, 100)
            tidy(axes, "%", tr("elevation") if axes is every[0] else "", title)
        every[-1].legend(fontsize=8, loc="upper left", bbox_to_anchor=(1, 1), ncol=1 + count // 20)


def _add_contacts(report: Report, logs: Logs, tally: Tally) -> None:
    one, other = np.triu_indices(len(logs.names), 1)
    seen, drawn = (
        100 * own[one, other] / max(own[one, other].sum(), 1)
        for own in (contacts_of(logs.kept, len(logs.names)), tally.contacts)
    )
    order = np.argsort(-np.maximum(seen, drawn), kind="stable")[:_MOST_CONTACTS]
    report.heading(tr("Contacts"))
    caption = tr(
        "Each kind's share of all contacts. The samples' are between those that the blocks keep, "
        "down the holes or between neighbours. The realizations' are between blocks."
    )
    with report.figure(caption, 1.2 + 0.32 * len(order)) as figure:
        axes, places = figure.subplots(), np.arange(len(order))
        axes.barh(places - 0.2, seen[order], 0.4, color=GREY, label=tr("Samples"))
        axes.barh(places + 0.2, drawn[order], 0.4, color=BLUE, label=tr("Realizations"))
        name_rows(axes, [f"{logs.names[one[k]]} | {logs.names[other[k]]}" for k in order])
        axes.invert_yaxis()
        axes.legend(fontsize=9)
        tidy(axes, "%")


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
