"""Plots of the anamorphosis and of the change of support."""

from __future__ import annotations

import numpy as np

from ....engine.resources.changeofsupport import SupportChange
from ..outputs.colours import BLUE, GREY, RED
from ..translation import tr
from .drawings.axes import tidy
from .page import Figure, Report


def add_anamorphosis(report: Report, change: SupportChange, label: str) -> None:
    anamorphosis, scores = change.anamorphosis, np.linspace(-3.5, 3.5, 400)
    caption = tr(
        "Left: the samples' anamorphosis, its Hermite series, and the blocks'. The series swings "
        "in the tails, so the curves and the simulation use its exact sum. Right: how much of the "
        "variance the polynomials hold."
    )
    with report.figure(caption) as figure:
        left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
        grades = anamorphosis.table.back(scores)
        left.plot(scores, grades, color=GREY, linewidth=4, alpha=0.5, label=tr("points"))
        left.plot(
            scores, anamorphosis.series(scores), color=BLUE, linewidth=1, label=tr("Hermite series")
        )
        left.plot(scores, change.blocks.back(scores), color=RED, label=tr("blocks"))
        margin = 0.08 * np.ptp(grades) or 1
        left.set_ylim(grades[0] - margin, grades[-1] + margin)
        left.legend(fontsize=9)
        tidy(left, tr("normal score"), label)
        held = 100 * np.cumsum(anamorphosis.coefficients[1:] ** 2) / anamorphosis.variance
        right.plot(np.arange(1, len(held) + 1), held, color=BLUE)
        tidy(right, tr("polynomials"), tr("variance held (%)"))


def add_global_curves(report: Report, change: SupportChange, label: str) -> None:
    table = change.curves
    views = (
        ("tonnage", 100, tr("Tonnage (% of the whole)")),
        ("grade", 1, tr("Mean grade")),
        ("metal", 1, tr("Metal (tonnage share \u00d7 grade)")),
    )
    with report.figure(tr("What is at or above each cut-off, in the whole deposit.")) as figure:
        for axes, (name, factor, title) in zip(figure.subplots(1, 3), views):
            for support, shown, colour in (
                ("point", tr("points"), BLUE),
                ("block", tr("blocks"), RED),
            ):
                axes.plot(
                    table["cutoff"],
                    factor * table[f"{support}_{name}"],
                    ".-",
                    color=colour,
                    label=shown,
                )
            tidy(axes, tr("cut-off, {name}").format(name=label), title=title)
        figure.axes[0].legend(fontsize=9)
    report.table(
        [
            tr("Cut-off"),
            tr("Points: tonnage (%)"),
            tr("Grade"),
            tr("Metal"),
            tr("Blocks: tonnage (%)"),
            tr("Grade"),
            tr("Metal"),
        ],
        zip(
            (Figure(f"{cutoff:g}") for cutoff in table["cutoff"]),
            *(
                [
                    Figure(f"{100 * value:.2f}") if name == "tonnage" else value
                    for value in table[f"{support}_{name}"]
                ]
                for support in ("point", "block")
                for name, _, _ in views
            ),
        ),
    )
