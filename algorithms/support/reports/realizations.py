"""A report's figures of the checks on realizations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....engine.checks.comparison import INTERVALS, Accuracy, Comparison
from ....engine.checks.reproduction import Honouring, Profile, Reproduction
from ....engine.samples.quantilepairs import SHARES
from ....engine.samples.statistics import weighted_quantiles
from ..translation import figure_text, tr
from .drawings.axes import panels
from .drawings.distributions import draw_qq
from .drawings.realizations import (
    draw_accuracy,
    draw_comparison,
    draw_honouring,
    draw_paired_values,
    draw_profile,
    draw_quantiles,
    draw_set_quantiles,
    draw_variances,
    draw_widths,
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
    caption = tr("Points should follow the samples. Blocks share their mean, and spread less.")
    if samples is not None:
        caption += " " + tr("On the right is their Q-Q plot, from the 1st to the 99th percentile.")
    with report.figure(caption, 3.4) as figure:
        views = panels(figure, 1 if samples is None else 2)
        draw_quantiles(views[0], result, label)
        if samples is not None:
            sampled = weighted_quantiles(samples.values, samples.weights, SHARES.tolist())
            draw_qq(views[1], sampled, result.quantiles, tr("samples"), tr("realizations"))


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
    caption = tr("Q-Q plots, from the 1st to the 99th percentile. Like sets follow the line.")
    with report.figure(caption) as figure:
        draw_set_quantiles(figure.subplots(1, 2), result)
    _add_paired(report, result)
    with report.figure(tr("Each block's uncertainty over the realizations.")) as figure:
        left, *rest = figure.subplots(1, 3)
        draw_variances(left, result)
        draw_widths(rest, result)


def _add_paired(report: Report, result: Comparison) -> None:
    paired = result.paired
    errors = paired.relative_error, paired.rms_relative_error, paired.scaled_error
    report.table(
        [
            tr("Paired realizations"),
            tr("Mean relative error (%)"),
            tr("Its root mean square (%)"),
            tr("Mean difference over the mean grade (%)"),
        ],
        [[paired.realizations, *(100 * error for error in errors)]],
    )
    caption = tr(
        "Left: a block in a realization of the first set, against the same in the second. Such "
        "pairs compare two methods only if both drew the same field, as turning bands do with one "
        "seed and model. Errors are taken without their sign, and lean blocks inflate relative "
        "ones."
    )
    if paired.zeros:
        caption += " " + tr(
            "Zeros of the first set, which have no relative error: {count:,}."
        ).format(count=paired.zeros)
    with report.figure(caption) as figure:
        draw_paired_values(figure.subplots(1, 2), result)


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
