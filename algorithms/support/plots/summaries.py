"""Tables of statistics."""

from __future__ import annotations

from collections.abc import Mapping

from ....engine.samples.statistics import statistics_of
from ..report import Report
from ..translation import tr
from .distributions import Weighted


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
