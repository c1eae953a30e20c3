"""A report's figures that check an estimate: cross-validation and swaths."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....engine.estimation.crossvalidation import CrossValidation
from ....engine.tables.table import Table
from ..translation import tr
from .drawings.validation import draw_cross_validation, draw_swath
from .page import Report
from .summaries import add_table


def add_cross_validation(report: Report, validation: CrossValidation) -> None:
    titles = {
        "domain": tr("Domain"),
        "count": tr("Samples"),
        "mean_error": tr("Mean error"),
        "rmse": tr("RMSE"),
        "correlation": tr("Correlation"),
        "slope": tr("Slope"),
        "mean_standardized_error": tr("Mean std. error"),
        "mean_squared_standardized_error": tr("Mean squared std. error"),
    }
    add_table(report, validation.table(), titles)
    caption = tr(
        "An error is the estimate less the sample. A good model has a mean error near 0, and a "
        "slope and a mean squared standardized error near 1."
    )
    with report.figure(caption, 3.4) as figure:
        draw_cross_validation(figure.subplots(1, 3), validation)


def add_swaths(
    report: Report,
    table: Table,
    label: str,
    is_rotated: bool = False,
    names: Mapping[str, str] | None = None,
) -> None:
    """`names` are those to show for the table's sources."""
    along = list(dict.fromkeys(table["axis"]))
    caption = tr("Mean grades in slabs along each axis.")
    if not np.isnan(table["p05"]).all():
        caption += " " + tr("A band holds 90% of the realizations.")
    with report.figure(caption, 2.5 * len(along)) as figure:
        for axes, axis in zip(figure.subplots(len(along)), along):
            draw_swath(axes, table, axis, label, is_rotated, names)
        figure.axes[0].legend(fontsize=8, ncol=4)
