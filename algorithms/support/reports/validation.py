"""Plots that check an estimate: cross-validation and swaths."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....engine.estimation.crossvalidation import CrossValidation
from ....engine.tables.table import Table
from ..outputs.colours import BLUE, GREY, RED, category_colour
from ..translation import tr
from .distributions import draw_scatter
from .drawings.axes import labelled, tidy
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
    samples, estimate, scaled = (
        validation.samples,
        validation.result.estimate,
        validation.standardized_errors,
    )
    errors = validation.errors if scaled is None or np.isnan(scaled).all() else scaled
    caption = tr(
        "An error is the estimate less the sample. A good model has a mean error near 0, and a "
        "slope and a mean squared standardized error near 1."
    )
    with report.figure(caption, 3.4) as figure:
        first, second, third = figure.subplots(1, 3)
        draw_scatter(
            first,
            estimate,
            samples.values,
            tr("estimate"),
            labelled(samples.name, samples.unit),
            diagonal=True,
        )
        draw_scatter(second, estimate, validation.errors, tr("estimate"), tr("error"))
        second.axhline(0, color=RED, linewidth=0.8)
        third.hist(errors[~np.isnan(errors)], 40, color=BLUE)
        tidy(third, tr("standardized error") if errors is scaled else tr("error"), tr("samples"))


def add_swaths(
    report: Report,
    table: Table,
    label: str,
    is_rotated: bool = False,
    names: Mapping[str, str] | None = None,
) -> None:
    """`names` are those to show for the table's sources."""
    shown = {"samples": tr("samples"), **(names or {})}
    axis_names = (
        {"x": tr("along the grid's x"), "y": tr("along the grid's y")}
        if is_rotated
        else {"x": tr("east"), "y": tr("north")}
    )
    along, sources = list(dict.fromkeys(table["axis"])), list(dict.fromkeys(table["source"]))
    caption = tr("Mean grades in slabs along each axis.")
    if not np.isnan(table["p05"]).all():
        caption += " " + tr("A band holds 90% of the realizations.")
    with report.figure(caption, 2.5 * len(along)) as figure:
        for axes, axis in zip(figure.subplots(len(along)), along):
            for place, source in enumerate(sources):
                own = (table["axis"] == axis) & (table["source"] == source)
                position, is_samples = table["position"][own], source == "samples"
                colour = "black" if is_samples else category_colour(place)
                axes.plot(
                    position,
                    table["mean"][own],
                    ".-" if is_samples else "-",
                    color=colour,
                    linewidth=1.3,
                    label=shown.get(source, source),
                )
                if not np.isnan(table["p05"][own]).all():
                    axes.fill_between(
                        position,
                        table["p05"][own],
                        table["p95"][own],
                        color=colour,
                        alpha=0.2,
                        linewidth=0,
                    )
                if is_samples and len(position) > 1:
                    counts = axes.twinx()
                    counts.bar(
                        position,
                        table["count"][own],
                        0.8 * np.diff(position).min(),
                        color=GREY,
                        alpha=0.15,
                    )
                    counts.set_ylim(0, 3 * table["count"][own].max())
                    counts.set_ylabel(tr("samples (bars)"), fontsize=9, color=GREY)
                    counts.tick_params(labelsize=8, colors=GREY)
            axes.ticklabel_format(useOffset=False, style="plain")
            tidy(axes, axis_names.get(axis, tr("elevation")), label)
        figure.axes[0].legend(fontsize=8, ncol=4)
