"""A report's figures of what Filtersim learnt from its image."""

from __future__ import annotations

import math

import numpy as np

from ....engine.patterns.filtersim.classes import PatternClasses
from ....engine.space.blocks import Variable
from ..outputs.colours import stretch
from ..translation import tr
from .drawings.axes import labelled, panels
from .drawings.patterns import draw_prototypes, draw_score_map
from .drawings.sections import category_colours, draw_category_key, grade_colours
from .page import Report
from .patterns import category_label

_MOST_PROTOTYPES = 200


def _add_score_maps(report: Report, result: PatternClasses, variable: Variable) -> None:
    image, channel = result.image, 0
    caption = tr(
        "Each pattern's score under each filter, drawn at the pattern's centre. Patterns with "
        "like scores share a class. The axes count cells."
    )
    if image.categories:
        channel = int(np.argsort(-np.bincount(image.filled.astype(int)), kind="stable")[1])
        name = category_label(list(image.categories.values())[channel], variable)
        caption += " " + tr("These are the scores of {category}.").format(category=name)
    if len(image.values) > 1:
        caption += " " + tr("The maps are plans, near the middle.")
    titles = {
        "mean": tr("mean along {axis}"),
        "gradient": tr("gradient along {axis}"),
        "curvature": tr("curvature along {axis}"),
    }
    order = sorted(range(len(result.filters)), key=lambda place: result.filters[place][1])
    _, rows, columns = image.values.shape
    height = math.ceil(len(order) / 3) * (0.6 + 2.3 * min(max(rows / columns, 0.3), 1.3))
    with report.figure(caption, height) as figure:
        for axes, place in zip(panels(figure, len(order), 3), order):
            kind, axis = result.filters[place]
            scores, title = result.scores[place, channel, 0], titles[kind].format(axis=axis)
            picture = draw_score_map(axes, scores, kind != "mean", title)
            figure.colorbar(picture, ax=axes, shrink=0.8).ax.tick_params(labelsize=8)


def _add_prototypes(report: Report, result: PatternClasses, variable: Variable) -> None:
    image, shown = result.image, result.prototypes[:_MOST_PROTOTYPES]
    plans = shown[:, :, shown.shape[2] // 2]
    caption = tr(
        "The mean pattern of {shown:,} of the {count:,} classes, in rows from the commonest. They "
        "hold {share:.0%} of the patterns."
    ).format(
        shown=len(shown),
        count=len(result.counts),
        share=result.counts[: len(shown)].sum() / result.counts.sum(),
    )
    if image.categories:
        caption += " " + tr("Each cell has its commonest category.")
        plans, colours = plans.argmax(axis=1), category_colours(len(image.categories))
    else:
        plans = plans[:, 0]
        colours = grade_colours(*stretch(plans.ravel()))
    if shown.shape[2] > 1:
        caption += " " + tr("The maps are plans, near the middle.")
    with report.figure(caption, 4.1) as figure:
        axes = figure.subplots()
        picture = draw_prototypes(axes, plans, colours)
        if image.categories:
            names = image.categories.values()
            draw_category_key(axes, [category_label(name, variable) for name in names])
        else:
            figure.colorbar(picture, ax=axes, label=labelled(variable.name, variable.unit))


def add_pattern_classes(
    report: Report, result: PatternClasses, variable: Variable, by_filters: bool
) -> None:
    if by_filters:
        report.heading(tr("Score maps"))
        _add_score_maps(report, result, variable)
    report.heading(tr("Prototypes"))
    _add_prototypes(report, result, variable)
