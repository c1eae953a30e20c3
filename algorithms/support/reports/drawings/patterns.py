"""Realizations beside their training image."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.checks.reproduction import SHARES
from .....engine.checks.trainingimage import Curve, Likeness
from .....engine.runtime.arrays import Array
from ...outputs.colours import BLUE, RED
from ...translation import tr
from .axes import tidy
from .realizations import draw_bundle
from .sections import Colours, grade_colours


def fullest_slices(values: Array, is_solid: bool) -> list[Array]:
    """A plan, and in 3-D two sections: of those with the most values, the nearest the middle."""
    slices = []
    for normal in range(3 if is_solid else 1):
        counts = (~np.isnan(values)).sum(axis=tuple({0, 1, 2} - {normal}))
        off_middle = abs(np.arange(len(counts)) - len(counts) // 2) / len(counts)
        slices.append(values.take((counts - off_middle).argmax(), axis=normal))
    return slices


def draw_cells(
    axes: Any, cells: Array, extent: Sequence[int], colours: Colours, *labels: str
) -> Any:
    """A slice, on axes that count `extent` rows and columns. Returns it for a colour bar.

    `labels` are those of x and y, and the title.
    """
    picture = axes.imshow(cells, origin="lower", interpolation="nearest", **colours)
    axes.set(xlim=(-0.5, extent[1] - 0.5), ylim=(-0.5, extent[0] - 0.5))
    tidy(axes, *labels)
    axes.grid(False)
    return picture


def _draw_against_image(axes: Any, across: Array, simulated: Array, image: Array) -> None:
    draw_bundle(axes, across, simulated)
    axes.plot(across, image, color=RED, label=tr("training image"))


def draw_image_quantiles(axes: Any, result: Likeness, label: str) -> None:
    _draw_against_image(axes, 100 * SHARES, result.histograms[1:], result.histograms[0])
    axes.legend(fontsize=9)
    tidy(axes, tr("cumulative (%)"), label)


def draw_image_curve(axes: Any, curve: Curve, up: str) -> None:
    """A variogram or a connectivity function."""
    _draw_against_image(axes, curve.places, curve.simulated, curve.image)
    title = tr("along the grid's {axis}").format(axis=curve.axis)
    tidy(axes, tr("distance"), up, f"{curve.name}, {title}" if curve.name else title)
    axes.set_ylim(0, 1.05 * axes.get_ylim()[1])


def draw_pattern_frequencies(axes: Any, result: Likeness) -> None:
    from matplotlib.ticker import FormatStrFormatter, NullFormatter

    ranks, shares = np.arange(result.frequencies.shape[1]) + 1, 100 * result.frequencies
    axes.plot(ranks, shares[1:].T, ".", color=BLUE, alpha=0.2)
    axes.plot(ranks, shares[1:].mean(axis=0), "o", color=BLUE, label=tr("realizations"))
    axes.plot(ranks, shares[0], color=RED, label=tr("training image"))
    axes.set_yscale("log")
    axes.yaxis.set_major_formatter(FormatStrFormatter("%g"))
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.legend(fontsize=9)
    tidy(axes, tr("pattern, from the commonest"), tr("frequency (%)"))


def draw_score_map(axes: Any, scores: Array, is_signed: bool, title: str) -> Any:
    """A plan of one filter's scores. Signed ones have white at 0. Returns it for a colour bar."""
    low, high = np.nanquantile(scores, (0.01, 0.99))
    reach = max(-low, high) or 1.0
    colours = {"cmap": "RdBu_r", "vmin": -reach, "vmax": reach}
    if not is_signed:
        colours = grade_colours(low, high if high > low else low + 1)
    return draw_cells(axes, scores, scores.shape, colours, "", "", title)


def draw_prototypes(axes: Any, plans: Array, colours: Colours) -> Any:
    """Plans of (class, row, column), in rows from the top left. Returns them for a colour bar."""
    count, high, wide = np.add(plans.shape, (0, 1, 1))
    across = min(math.ceil((2 * count * high / wide) ** 0.5), count)
    down = math.ceil(count / across)
    tiles = np.full((down * across, high, wide), np.nan)
    tiles[:count, :-1, :-1] = plans
    sheet = tiles.reshape(down, across, high, wide)[::-1].transpose(0, 2, 1, 3)
    axes.set_axis_off()
    return axes.imshow(
        sheet.reshape(down * high, -1), origin="lower", interpolation="nearest", **colours
    )
