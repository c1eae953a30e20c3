"""The checks on realizations."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.checks.comparison import INTERVALS, WIDTH_INTERVALS, Accuracy, Comparison
from .....engine.checks.reproduction import SHARES, Honouring, Profile, Reproduction
from .....engine.runtime.arrays import Array
from .....engine.samples.statistics import correlation, weighted_quantiles
from ...outputs.colours import BLUE, GREY, RED
from ...translation import tr
from .axes import tidy
from .distributions import draw_qq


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


def draw_quantiles(axes: Any, result: Reproduction, label: str) -> None:
    samples = result.samples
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


def draw_profile(axes: Any, profile: Profile, across: str) -> None:
    """A variogram or a swath of the realizations, with the samples' and the model's."""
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


def draw_honouring(axes: Any, honouring: Honouring, label: str) -> None:
    _draw_pairs(axes, honouring.grades, honouring.simulated)
    tidy(axes, tr("sample, {name}").format(name=label), tr("its block"))


def draw_comparison(views: Any, result: Comparison, label: str) -> None:
    """On an array of 2 by 3 axes: two sets' expected curves, and their differences below."""
    curves, errors = result.curves(), result.relative_errors()
    titles = {
        "tonnage": tr("Tonnage (share of blocks)"),
        "grade": tr("Mean grade"),
        "metal": tr("Metal (share \u00d7 grade)"),
    }
    for (top, bottom), (name, title) in zip(views.T, titles.items()):
        top.plot(result.cutoffs, curves[name][0], ".-", color=BLUE, label=tr("first set"))
        top.plot(result.cutoffs, curves[name][1], ".--", color=RED, label=tr("second set"))
        tidy(top, title=title)
        bottom.axhline(0, color=GREY, linewidth=0.8)
        bottom.plot(result.cutoffs, 100 * errors[name], ".-", color=RED)
        tidy(bottom, tr("cut-off, {name}").format(name=label), tr("relative error (%)"))
    views[0, 0].legend(fontsize=9)


def _draw_sets(axes: Any, pair: Array, title: str, alike: float) -> None:
    _draw_pairs(axes, *pair)
    title += "\n" + tr("correlation {value:.2f}").format(value=alike) if alike == alike else ""
    tidy(axes, tr("first set"), tr("second set"), title)


def draw_variances(axes: Any, result: Comparison) -> None:
    _draw_sets(axes, result.variances, tr("Variance"), correlation(*result.variances))


def draw_widths(views: Sequence[Any], result: Comparison) -> None:
    """On two axes: the widths of each block's 90% and 95% intervals, in one set and the other."""
    pairs = zip(WIDTH_INTERVALS, result.widths.swapaxes(0, 1), result.width_correlations())
    for axes, (share, pair, alike) in zip(views, pairs):
        _draw_sets(axes, pair, tr("Width of the {share:.0%} interval").format(share=share), alike)


def draw_paired_values(views: Sequence[Any], result: Comparison) -> None:
    """On two axes: blocks in realizations of the same number, and the blocks' expected grades."""
    _draw_sets(views[0], result.paired.shown, tr("Paired values"), result.paired.correlation)
    _draw_sets(views[1], result.means, tr("Expected grades"), correlation(*result.means))


def draw_set_quantiles(views: Sequence[Any], result: Comparison) -> None:
    """On two axes: Q-Q plots of all values, and of the blocks' expected grades."""
    pairs = result.quantiles, np.quantile(result.means, SHARES, axis=1).T
    for axes, pair, title in zip(views, pairs, (tr("All values"), tr("Expected grades"))):
        draw_qq(axes, pair[0], pair[1], tr("first set"), tr("second set"))
        axes.set_title(title, fontsize=10)


def draw_accuracy(axes: Any, result: Accuracy) -> None:
    axes.plot([0, 100], [0, 100], color=GREY, linewidth=0.8)
    axes.plot(100 * INTERVALS, 100 * result.held, "o-", color=BLUE)
    axes.set(xlim=(0, 100), ylim=(0, 100), aspect="equal")
    tidy(axes, tr("interval (%)"), tr("true values held (%)"))
