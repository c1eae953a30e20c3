"""Plots of how values are distributed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ....engine.runtime.arrays import Array
from ....engine.samples.statistics import weighted_quantiles
from ..colours import BLUE, RED, category_colour
from ..translation import tr
from .axes import tidy

Weighted = tuple[Array, Any]  # values, and their weights or None


def draw_histogram(axes: Any, values: Array, weights: Array | None, label: str) -> None:
    """The last bar gathers the top 0.5%, which would otherwise squeeze the rest."""
    top = weighted_quantiles(values, weights, [0.995])[0]
    top = top if top > values.min() else values.max()
    shares = (
        np.full(len(values), 100 / len(values))
        if weights is None
        else 100 * weights / weights.sum()
    )
    axes.hist(
        np.minimum(values, top),
        bins=40,
        weights=shares,
        color=BLUE,
        edgecolor="white",
        linewidth=0.4,
    )
    mean = float(np.average(values, weights=weights))
    axes.axvline(mean, color=RED, label=tr("mean {mean:.4g}").format(mean=mean))
    axes.legend(fontsize=9)
    tidy(axes, label, tr("share (%)"))


def draw_probability(axes: Any, groups: Mapping[str, Weighted], label: str) -> None:
    """A lognormal population is a straight line. The axis is linear if values go below zero."""
    from scipy.special import ndtri

    is_log = all(values.min() >= 0 for values, _ in groups.values()) and any(
        v.max() > 0 for v, _ in groups.values()
    )
    for place, (name, (values, weights)) in enumerate(groups.items()):
        order = np.argsort(values)
        mass = np.ones(len(values)) if weights is None else weights[order]
        scores = ndtri(np.clip((np.cumsum(mass) - mass / 2) / mass.sum(), 1e-6, 1 - 1e-6))
        rows = np.arange(len(values))
        shown = ((rows % (1 + len(rows) // 3000) == 0) | (rows >= len(rows) - 300)) & (
            (values[order] > 0) | (not is_log)
        )
        axes.plot(
            values[order][shown],
            scores[shown],
            ".",
            markersize=3,
            color=category_colour(place),
            label=name,
        )
    if is_log:
        axes.set_xscale("log")
    ticks = np.array([0.1, 1, 10, 50, 90, 99, 99.9])
    axes.set_yticks(ndtri(ticks / 100))
    axes.set_yticklabels([f"{tick:g}" for tick in ticks])
    if 1 < len(groups) <= 15:
        axes.legend(fontsize=8, markerscale=3)
    tidy(axes, label, tr("cumulative (%)"))
