"""A report's figures of the anamorphosis and of the change of support."""

from __future__ import annotations

from ....engine.resources.changeofsupport import SupportChange
from ....engine.tables.table import Table
from ..translation import tr
from .drawings.supports import (
    draw_anamorphosis,
    draw_block_variogram,
    draw_hermite_variance,
    draw_support_curves,
)
from .page import Figure, Report


def add_anamorphosis(report: Report, change: SupportChange, label: str) -> None:
    caption = tr(
        "Left: the samples' anamorphosis, its Hermite series, and the blocks'. The series swings "
        "in the tails, so the curves and the simulation use its exact sum. Right: how much of the "
        "variance the polynomials hold."
    )
    with report.figure(caption) as figure:
        left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
        draw_anamorphosis(left, change, label)
        draw_hermite_variance(right, change)


def add_global_curves(report: Report, change: SupportChange, label: str) -> None:
    table = change.curves
    with report.figure(tr("What is at or above each cut-off, in the whole deposit.")) as figure:
        draw_support_curves(figure.subplots(1, 3), change, label)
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
                for name in ("tonnage", "grade", "metal")
            ),
        ),
    )


def add_block_variogram(report: Report, table: Table, label: str) -> None:
    caption = tr(
        "Solid lines are blocks, and dashed ones points, along each azimuth and dip. Blocks have "
        "no nugget. Their Gaussian values have a sill of 1, and their grades the block variance."
    )
    with report.figure(caption) as figure:
        draw_block_variogram(figure.subplots(1, 2), table, label)
