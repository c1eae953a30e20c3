"""Plots of the checks on realizations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....engine.checks.comparison import INTERVALS, Accuracy, Comparison
from ....engine.checks.reproduction import SHARES, Honouring, Profile, Reproduction
from ....engine.runtime.arrays import Array
from ....engine.samples.statistics import weighted_quantiles
from ..outputs.colours import BLUE, GREY, RED
from ..translation import tr
from .drawings.axes import panels, tidy
from .page import Figure, Report, figure_text


def draw_bundle(axes: Any, across: Array, rows: Array) -> None:
    axes.plot(across, rows[:50].T, color=BLUE, linewidth=0.5, alpha=0.25)
    mean = np.ma.masked_invalid(rows).mean(axis=0)
    axes.plot(across, mean, color=BLUE, linewidth=2, label=tr("realizations"))


def _draw_pairs(axes: Any, one: Array, other: Array) -> None:
    shown = slice(None, None, 1 + len(one) // 5000)
    axes.plot(one[shown], other[shown], ".", color=BLUE, markersize=3, alpha=0.5)
    ends = [min(one.min(), other.min()), max(one.max(), other.max())]
    axes.plot(ends, ends, color=GREY, linewidth=0.8)
    axes.set_aspect("equal")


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
        axes = figure.subplots()
        draw_bundle(axes, 100 * SHARES, result.quantiles)
        if samples is not None:
            axes.plot(
                100 * SHARES,
                weighted_quantiles(samples.values, samples.weights, SHARES.tolist()),
                "--",
                color="black",
                label=tr("samples"),
            )
        axes.legend(fontsize=9)
        tidy(axes, tr("cumulative (%)"), label)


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
            draw_bundle(axes, profile.places, profile.simulated)
            if np.isfinite(profile.sampled).any():
                axes.plot(
                    profile.sample_places,
                    profile.sampled,
                    "o",
                    color="black",
                    markersize=3,
                    label=tr("samples"),
                )
            if profile.expected is not None:
                axes.plot(profile.places, profile.expected, color=RED, label=tr("model"))
            axes.ticklabel_format(axis="x", useOffset=False, style="plain")
            axes.locator_params(axis="x", nbins=4)
            tidy(axes, across, title=tr("along the grid's {axis}").format(axis=profile.axis))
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
        axes = figure.subplots()
        _draw_pairs(axes, honouring.grades, honouring.simulated)
        tidy(axes, tr("sample, {name}").format(name=label), tr("its block"))


def add_comparison(report: Report, result: Comparison, label: str) -> None:
    curves, errors = result.curves(), result.relative_errors()
    titles = {
        "tonnage": tr("Tonnage (share of blocks)"),
        "grade": tr("Mean grade"),
        "metal": tr("Metal (share \u00d7 grade)"),
    }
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
        for (top, bottom), (name, title) in zip(
            figure.subplots(2, 3, sharex=True).T, titles.items()
        ):
            top.plot(result.cutoffs, curves[name][0], ".-", color=BLUE, label=tr("first set"))
            top.plot(result.cutoffs, curves[name][1], ".--", color=RED, label=tr("second set"))
            tidy(top, title=title)
            bottom.axhline(0, color=GREY, linewidth=0.8)
            bottom.plot(result.cutoffs, 100 * errors[name], ".-", color=RED)
            tidy(bottom, tr("cut-off, {name}").format(name=label), tr("relative error (%)"))
        figure.axes[0].legend(fontsize=9)
    with report.figure(tr("Each block's variance over the realizations.")) as figure:
        axes = figure.subplots()
        _draw_pairs(axes, first, second)
        tidy(axes, tr("first set"), tr("second set"))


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
        axes = figure.subplots()
        axes.plot([0, 100], [0, 100], color=GREY, linewidth=0.8)
        axes.plot(100 * INTERVALS, 100 * result.held, "o-", color=BLUE)
        axes.set(xlim=(0, 100), ylim=(0, 100), aspect="equal")
        tidy(axes, tr("interval (%)"), tr("true values held (%)"))
