"""A report's figures of a model against the truth."""

from __future__ import annotations

import numpy as np

from ....engine.checks.agreement import Agreement
from ....engine.checks.reconciliation import Reconciliation
from ..translation import tr
from .drawings.agreement import draw_against_truth, draw_squared_errors
from .drawings.axes import panels
from .drawings.distributions import draw_scatter
from .drawings.tonnages import draw_misplaced_tonnes, draw_reconciliation
from .page import Figure, Report
from .summaries import add_table


def _add_tonnes(report: Report, result: Reconciliation, is_simulated: bool) -> None:
    caption = tr("What is at or above each cut-off.")
    if is_simulated:
        caption += " " + tr("Each realization is reconciled on its own, and lines are their means.")
    with report.figure(caption) as figure:
        draw_reconciliation(figure.subplots(1, 3), result)
    with report.figure(
        tr("Each block's true grade against the model's, and the tonnes sent the wrong way.")
    ) as figure:
        left, right = figure.subplots(1, 2)
        across = tr("mean of the realizations") if is_simulated else tr("model")
        draw_scatter(left, result.model, result.truth, across, tr("truth"), diagonal=True)
        draw_misplaced_tonnes(right, result)
    titles = {
        "cutoff": tr("Cut-off"),
        "model_tonnes": tr("Model (t)"),
        "model_grade": tr("Model grade"),
        "true_tonnes": tr("Truth (t)"),
        "true_grade": tr("True grade"),
        "metal_ratio": tr("Metal, truth over model"),
        "delivered_grade": tr("Delivered grade"),
        "ore_to_waste_tonnes": tr("Ore to waste (t)"),
        "waste_to_plant_tonnes": tr("Waste to plant (t)"),
    }
    add_table(report, result.table, titles)


def _add_hit_rates(report: Report, result: Reconciliation, is_simulated: bool) -> None:
    report.heading(tr("Ore and waste called right"))
    report.paragraph(
        tr(
            "The blocks likeliest to be ore are called ore, until their share is nearest to the "
            "true one. The hit rate is the share of all blocks that is then called right. Calls "
            "made at random would reach the rate by chance."
        )
    )
    table = result.table
    least = tr("Least probability called ore") if is_simulated else tr("Least grade called ore")
    report.table(
        [tr("Cut-off"), tr("Blocks of ore"), tr("Hit rate"), tr("By chance"), least],
        (
            [cutoff, *(Figure(f"{own:.1%}") for own in (ore, rate, 1 - 2 * ore * (1 - ore))), last]
            for cutoff, ore, rate, last in zip(
                table["cutoff"], table["ore_share"], table["hit_rate"], table["hit_threshold"]
            )
        ),
    )


def _add_errors(report: Report, agreement: Agreement, is_simulated: bool) -> None:
    table = agreement.table()
    titles = {
        "mean_bias_pct": tr("Bias of the mean (%)"),
        "variance_bias_pct": tr("Bias of the variance (%)"),
        "mse": tr("Mean squared error of the blocks"),
        "swath_mse_x": tr("Mean squared error of swaths along x"),
        "swath_mse_y": tr("Mean squared error of swaths along y"),
        "swath_mse_z": tr("Mean squared error of swaths along z"),
    }
    found = {title: table[key] for key, title in titles.items() if key in table.columns}
    report.heading(tr("Errors"))
    if not is_simulated:
        report.table(["", tr("Model")], ([title, own[0]] for title, own in found.items()))
        return
    report.table(
        ["", tr("Realizations, on average"), tr("Lowest"), tr("Highest"), tr("Std. dev.")],
        ([title, own.mean(), own.min(), own.max(), own.std()] for title, own in found.items()),
    )
    caption = tr(
        "Each realization's error. Sound realizations have about twice the error of their mean, "
        "so compare them with other realizations, and not with an estimate."
    )
    with report.figure(caption, 2.6) as figure:
        draw_squared_errors(figure.subplots(), agreement)


def _add_profiles(report: Report, agreement: Agreement, unit: str) -> None:
    swaths = tr("Mean grades of the compared blocks, in swaths one block wide.")
    variograms = tr("Variograms of the compared blocks.")
    for profiles, caption, across, up in (
        (agreement.swaths, swaths, tr("position"), unit),
        (agreement.variograms, variograms, tr("distance"), tr("variogram")),
    ):
        shown = [own for own in profiles if np.isfinite(own.sampled).any()]
        if shown:
            with report.figure(caption, 3.2) as figure:
                for axes, profile in zip(panels(figure, len(shown)), shown):
                    draw_against_truth(axes, profile, across, up)
                    axes.set_ylim(bottom=min(axes.get_ylim()[0], 0))
                figure.axes[0].legend(fontsize=8)


def add_reconciliation(report: Report, result: Reconciliation) -> None:
    agreement = result.agreement
    is_simulated = agreement is not None and len(agreement.names) > 1
    _add_tonnes(report, result, is_simulated)
    if agreement is not None:
        _add_hit_rates(report, result, is_simulated)
        _add_errors(report, agreement, is_simulated)
        _add_profiles(report, agreement, result.unit)
