"""How values are distributed, and what declustering and top cuts do to them."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from .....engine.samples.declustering import Declustering
from .....engine.samples.points import Samples
from .....engine.samples.statistics import statistics_of, weighted_quantiles
from .....engine.samples.topcuts import cap_curves
from .....engine.tables.table import Table
from ...outputs.colours import BLUE, GREY, RED, category_colour
from ...translation import figure_text, tr, tr_term
from .axes import labelled, tidy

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


def draw_boxes(axes: Any, groups: Mapping[str, Weighted], label: str) -> None:
    """Weighted quartiles, with whiskers at 5% and 95% and a triangle at the mean."""
    boxes = []
    for name, group in groups.items():
        own = statistics_of(*group)
        keys = {
            "whislo": "p05",
            "q1": "p25",
            "med": "median",
            "q3": "p75",
            "whishi": "p95",
            "mean": "mean",
        }
        boxes.append(
            {
                "label": f"{name} ({figure_text(own['count'])})",
                **{key: own[source] for key, source in keys.items()},
            }
        )
    axes.bxp(
        boxes,
        showfliers=False,
        showmeans=True,
        patch_artist=True,
        boxprops={"facecolor": "#c6dbef"},
        medianprops={"color": BLUE},
    )
    axes.tick_params(axis="x", rotation=30 * (len(boxes) > 6))
    tidy(axes, y=label)


def draw_scatter(
    axes: Any, x: Array, y: Array, x_label: str, y_label: str, diagonal: bool = False
) -> None:
    step = 1 + len(x) // 20_000
    axes.plot(x[::step], y[::step], ".", markersize=3, alpha=0.5, color=BLUE)
    if diagonal:
        ends = [min(np.nanmin(x), np.nanmin(y)), max(np.nanmax(x), np.nanmax(y))]
        axes.plot(ends, ends, color=RED, linewidth=0.8)
    tidy(axes, x_label, y_label)


def draw_qq(axes: Any, across: Array, up: Array, x_label: str, y_label: str) -> None:
    """Quantiles against the same quantiles of another set. `up` may have a row a realization."""
    rows = np.atleast_2d(up)
    if len(rows) > 1:
        axes.plot(across, rows[:50].T, color=BLUE, linewidth=0.5, alpha=0.25)
    axes.plot(across, rows.mean(axis=0), "o", color=BLUE, markersize=3)
    ends = [min(across.min(), rows.min()), max(across.max(), rows.max())]
    axes.plot(ends, ends, color=RED, linewidth=0.8)
    axes.set_aspect("equal")
    tidy(axes, x_label, y_label)


def domain_groups(samples: Samples) -> dict[str, Weighted]:
    weights = np.ones(len(samples)) if samples.weights is None else samples.weights
    return {
        (tr_term(name) if name == "(none)" else name or samples.name): (
            samples.values[rows],
            weights[rows] if weights[rows].any() else None,
        )
        for name, rows in samples.by_domain().items()
    }


def draw_cell_sizes(axes: Any, samples: Samples, result: Declustering) -> None:
    """The declustered mean at each size tried, the size used, and the plain mean."""
    axes.plot(result.sizes, result.means, ".-", color=BLUE)
    axes.plot(result.cell[0], result.mean, "o", color=RED)
    axes.axhline(samples.values.mean(), color=GREY, linewidth=0.8)
    tidy(axes, tr("cell size"), labelled(samples.name, samples.unit))


def draw_top_cut(views: Sequence[Any], group: Weighted, cap: float, label: str) -> None:
    """On three axes: the probability plot, and the metal removed and the CV at each cap."""
    caps, removed, spread = cap_curves(*group)
    draw_probability(views[0], {"": group}, label)
    for axes, curve, title in zip(
        views[1:], (removed, spread), (tr("metal removed (%)"), tr("CV after capping"))
    ):
        axes.plot(caps, curve, color=BLUE)
        tidy(axes, tr("cap"), title)
    for axes in views if not math.isnan(cap) else ():
        axes.axvline(cap, color=RED, linewidth=1)


def draw_contact(axes: Any, table: Table, first: str, second: str) -> None:
    """Mean grades on each side of the contact of two domains."""
    own = (table["first"] == first) & (table["second"] == second)
    for name, colour in ((first, BLUE), (second, RED)):
        side = own & (table["domain"] == name)
        axes.plot(table["distance"][side], table["mean"][side], color=colour, linewidth=1)
        axes.scatter(
            table["distance"][side],
            table["mean"][side],
            5 + 35 * table["count"][side] / table["count"][own].max(),
            colour,
        )
    axes.set_ylim(bottom=min(0, table["mean"][own].min()))
    axes.axvline(0, color=GREY, linewidth=0.8)
    tidy(axes, title=f"{first}  |  {second}")
