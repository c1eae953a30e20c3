"""A report's figures of the checks on realizations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....engine.checks.comparison import INTERVALS, Accuracy, Comparison
from ....engine.checks.reproduction import Honouring, Profile, Reproduction
from ..translation import figure_text, tr
from .drawings.axes import panels
from .drawings.realizations import (
    draw_accuracy,
    draw_comparison,
    draw_honouring,
    draw_profile,
    draw_quantiles,
    draw_variances,
)
from .page import Figure, Report


def add_histograms(report: Report, result: Reproduction, label: str) -> None:
    samples = result.samples
    rows: list[list[Any]] = [
        [tr("Realizations, on average"), result.means.mean(), result.variances.mean()],
        [tr("Realizations, lowest"), result.means.min(), result.variances.min()],
        [tr("Realizations, highest"), result.means.max(), result.variances.max()],
    ]
    if samples is not None:
        rows.append([tr("Samples"), samples.mean, samples.variance])
    if not np.isnan(result.expected_variance):
        rows.append([tr("Model, at the grid's support"), np.nan, result.expected_variance])
    report.table(["", tr("Mean"), tr("Variance")], rows)
    with report.figure(
        tr("Points should follow the samples. Blocks share their mean, and spread less."), 3.2
    ) as figure:
        draw_quantiles(figure.subplots(), result, label)


def add_profiles(
    report: Report,
    profiles: Sequence[Profile],
    caption: str,
    across: str,
    up: str,
    from_zero: bool = False,
) -> None:
    if not profiles:
        return
    with report.figure(caption, 3.3) as figure:
        for axes, profile in zip(panels(figure, len(profiles), sharey=True), profiles):
            draw_profile(axes, profile, across)
        figure.axes[0].set_ylabel(up)
        figure.axes[0].legend(fontsize=8)
        if from_zero:
            figure.axes[0].set_ylim(bottom=0)


def add_honouring(report: Report, honouring: Honouring, label: str) -> None:
    if honouring.exact:
        report.paragraph(
            tr(
                "Samples on a simulated point: {count:,}. The largest difference there, in any "
                "realization, is {error:.3g}."
            ).format(count=honouring.exact, error=honouring.worst)
        )
    caption = tr(
        "Each sample against the mean of the realizations in its block; the correlation is "
        "{value:.2f}. They are equal only where a simulated point lies on the sample."
    )
    with report.figure(caption.format(value=honouring.correlation)) as figure:
        draw_honouring(figure.subplots(), honouring, label)


def add_comparison(report: Report, result: Comparison, label: str) -> None:
    text = tr(
        "The tonnages differ by at most {gap:.2f} points at these cut-offs. The "
        "Kolmogorov\u2013Smirnov distance is {distance:.4f}. The mean conditional variance is "
        "{first} in the first set and {second} in the second."
    )
    first, second = result.variances
    report.paragraph(
        text.format(
            gap=100 * np.ptp(result.tonnage, axis=0).max(),
            distance=result.distance,
            first=figure_text(first.mean()),
            second=figure_text(second.mean()),
        )
    )
    with report.figure(
        tr("The expected curves, and the second set's error against the first."), 5.2
    ) as figure:
        draw_comparison(figure.subplots(2, 3, sharex=True), result, label)
    with report.figure(tr("Each block's variance over the realizations.")) as figure:
        draw_variances(figure.subplots(), result)


def add_accuracy(report: Report, result: Accuracy) -> None:
    report.table(
        [tr("Interval"), *(f"{share:.0%}" for share in INTERVALS)],
        [[tr("True values held"), *(Figure(f"{share:.1%}") for share in result.held)]],
    )
    caption = tr(
        "Below the line the intervals are too narrow, and above it too wide. The realizations' "
        "mean errs by {bias:.4g} on average, and by {rmse:.4g} as a root mean square."
    )
    with report.figure(caption.format(bias=result.bias, rmse=result.rmse)) as figure:
        draw_accuracy(figure.subplots(), result)
