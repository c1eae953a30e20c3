"""A report's figures of realizations beside their training image."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....engine.checks.trainingimage import Curve, Likeness, in_places
from ....engine.patterns.images.image import Image, times
from ....engine.space.blocks import Blocks, Variable
from ..outputs.colours import stretch
from ..translation import figure_text, tr
from .drawings.axes import labelled, panels, panels_height
from .drawings.distributions import draw_qq
from .drawings.patterns import (
    draw_cells,
    draw_image_curve,
    draw_image_quantiles,
    draw_pattern_frequencies,
    fullest_slices,
)
from .drawings.sections import category_colours, draw_category_key, grade_colours
from .page import Figure, Report

_MOST_CATEGORIES = 6


def category_label(category: str, variable: Variable) -> str:
    """A bare code says little."""
    return f"{variable.name} {category}" if category.lstrip("-").isdigit() else category


def add_pictures(report: Report, image: Image, blocks: Blocks) -> None:
    variable, is_solid = blocks.variable, blocks.grid.shape[0] > 1
    views = {tr("training image"): fullest_slices(image.values, is_solid)}
    for member, name in enumerate(variable.members[:2]):
        views[name] = fullest_slices(in_places(blocks.member(member), blocks, image), is_solid)
    if image.categories:
        colours = category_colours(len(image.categories))
    else:
        colours = grade_colours(
            *stretch(np.concatenate([own[0].ravel() for own in views.values()]))
        )
    # All panels of a row have one scale, so that bodies can be compared by eye.
    extents = np.max([[part.shape for part in own] for own in views.values()], axis=0)
    heights = np.clip(extents[:, 0] / extents[:, 1], 0.15, 1.3) * 8.4 / len(views)
    caption = tr("The image and the first realizations. The axes count cells.")
    if is_solid:
        caption += " " + tr("The rows are a plan and two sections, near the middle.")
    with report.figure(caption, heights.sum() + 0.6 * len(heights) + 0.3) as figure:
        every = figure.subplots(
            len(heights),
            len(views),
            sharey="row",
            squeeze=False,
            gridspec_kw={"height_ratios": heights},
        )
        for column, (title, slices) in zip(every.T, views.items()):
            for axes, plan, extent, names in zip(column, slices, extents, ("xy", "xz", "yz")):
                up = names[1] if axes in every[:, 0] else ""
                picture = draw_cells(
                    axes, plan, extent, colours, names[0], up, title if names == "xy" else ""
                )
        if image.categories:
            labels = [category_label(name, variable) for name in image.categories.values()]
            draw_category_key(every[0, -1], labels)
        else:
            label = labelled(variable.name, variable.unit)
            figure.colorbar(picture, ax=every.ravel().tolist(), label=label, shrink=0.7, pad=0.02)


def _add_histogram(report: Report, result: Likeness, variable: Variable) -> None:
    image, simulated = result.histograms[0], result.histograms[1:]
    header = ["", tr("Training image"), tr("Realizations, on average"), tr("Lowest"), tr("Highest")]
    if result.categories:
        names = (category_label(name, variable) for name in result.categories)
        figures = zip(names, image, simulated.mean(0), simulated.min(0), simulated.max(0))
        rows = ([name, *(Figure(f"{own:.1%}") for own in shares)] for name, *shares in figures)
        report.table(header, rows)
        return
    moments = zip((tr("Mean"), tr("Variance")), result.moments.T)
    report.table(
        header,
        ([name, own[0], own[1:].mean(), own[1:].min(), own[1:].max()] for name, own in moments),
    )
    caption = tr("The quantiles of the realizations and of the image.")
    caption += " " + tr("On the right is their Q-Q plot, from the 1st to the 99th percentile.")
    with report.figure(caption, 3.4) as figure:
        left, right = figure.subplots(1, 2)
        draw_image_quantiles(left, result, labelled(variable.name, variable.unit))
        draw_qq(right, image, simulated, tr("training image"), tr("realizations"))


def _add_curves(report: Report, curves: Sequence[Curve], caption: str, up: str) -> None:
    if not curves:
        return
    across = 3 if any(curve.axis == "z" for curve in curves) else 4
    with report.figure(caption, max(panels_height(len(curves), across), 3.2)) as figure:
        for axes, curve in zip(panels(figure, len(curves), across), curves):
            draw_image_curve(axes, curve, up)
        figure.axes[0].legend(fontsize=8)


def _add_frequencies(report: Report, result: Likeness) -> None:
    caption = tr(
        "The image's commonest patterns of {window} cells. Over "
        "all patterns the Jensen\u2013Shannon divergence is {divergence}, on a scale from 0 for "
        "the same frequencies to 1 for no pattern in common."
    ).format(window=times(result.window), divergence=figure_text(result.divergences.mean(), 2))
    if not result.categories:
        caption += " " + tr("Grades are cut in three classes, at the image's terciles.")
    if result.frequencies.shape[1] == 0:
        return
    with report.figure(caption, 3.2) as figure:
        draw_pattern_frequencies(figure.subplots(), result)


def add_likeness(report: Report, result: Likeness, variable: Variable) -> None:
    order = np.argsort(-result.histograms[0])[:_MOST_CATEGORIES]
    shown = {name for place, name in enumerate(result.categories) if place in order} | {""}
    variograms, connectivity = (
        [
            own._replace(name=category_label(own.name, variable))
            for own in curves
            if own.name in shown
        ]
        for curves in (result.variograms, result.connectivity)
    )
    if len(result.categories) == 2:  # their indicators have one variogram
        variograms = variograms[len(variograms) // 2 :]
    report.heading(tr("Histogram, against the training image"))
    _add_histogram(report, result, variable)
    report.heading(tr("Variograms, against the training image"))
    caption = tr("Thin lines are up to 20 realizations, and the thick one is their mean.")
    if result.categories:
        caption += " " + tr("These are variograms of indicators, for six categories at most.")
    _add_curves(report, variograms, caption, tr("variogram"))
    report.heading(tr("Pattern frequencies"))
    _add_frequencies(report, result)
    report.heading(tr("Connectivity"))
    caption = tr("How often two cells of a category, this far apart, are in one body.")
    if not result.categories:
        caption = tr(
            "How often two cells of at least {cutoff}, this far apart, are in one body."
        ).format(cutoff=figure_text(result.cutoff))
    _add_curves(report, connectivity, caption, tr("share connected"))
