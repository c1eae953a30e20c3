"""Tables of statistics."""

from __future__ import annotations

from collections.abc import Mapping

from ....engine.samples.statistics import statistics_of
from ....engine.tables.table import Table
from ..translation import tr, tr_term
from .drawings.distributions import Weighted
from .page import Report


def add_statistics(report: Report, groups: Mapping[str, Weighted]) -> None:
    titles = {
        "count": tr("Count"),
        "mean": tr("Mean"),
        "std": tr("Std. dev."),
        "cv": tr("CV"),
        "minimum": tr("Minimum"),
        "p25": "25%",
        "median": tr("Median"),
        "p75": "75%",
        "maximum": tr("Maximum"),
    }
    found = {name: statistics_of(*group) for name, group in groups.items() if len(group[0])}
    report.table(
        ["", *titles.values()],
        ([name, *(row[key] for key in titles)] for name, row in found.items()),
    )


def add_table(report: Report, table: Table, titles: Mapping[str, str]) -> None:
    """The columns that `titles` names, where the table has them and they are not all blank."""
    present = [
        name for name in titles if name in table.columns and (table[name] == table[name]).any()
    ]
    columns = (table[name].tolist() for name in present)
    report.table(
        [titles[name] for name in present],
        (
            [tr_term(cell) if isinstance(cell, str) else cell for cell in row]
            for row in zip(*columns)
        ),
    )


def add_domain_heading(report: Report, name: str, is_all: bool) -> None:
    """A report that is not by domain has no name, and gets none."""
    if name:
        report.heading(tr("All together") if is_all else tr("Domain: {name}").format(name=name))
