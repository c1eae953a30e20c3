"""Sections as a PDF, a page each, all at one scale."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ....engine.blockmodels.sections import Section
from ....engine.runtime.arrays import Array
from ....engine.runtime.version import VERSION
from ..translation import tr
from .drawings.axes import drawing_alone, escape_dollars
from .drawings.planes import draw_locator, draw_section, fitting_scale, lay_out, look_at
from .drawings.scene import Scene

_A4, _INCH = (11.69, 8.27), 0.0254
_MARGIN, _LOCATOR = 0.4, 1.4
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)


def round_scale(least: float) -> float:
    """The first of the usual denominators, such as 2,500, that is no smaller."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(step * decade for step in _SCALES if step * decade >= least)


def _page(scene: Scene, section: Section, view: Array, metres: float | None, footer: str) -> Any:
    from matplotlib.figure import Figure

    sides = np.ptp(view, axis=0)
    figure = Figure(_A4[:: -1 if sides[1] > 1.1 * sides[0] else 1])
    inches, has_locator = figure.get_size_inches(), section.grid.dimensions == 3
    margins = (_MARGIN, _MARGIN + 0.2, _MARGIN, _MARGIN)
    axes = lay_out(figure, scene, section.plane, margins, _LOCATOR * has_locator)
    scale, credit = fitting_scale(axes, view), f"Orestat {VERSION}"
    if metres is not None:
        ratio = round_scale(scale * metres / _INCH)
        scale = ratio * _INCH / metres
        credit = tr("Scale 1:{ratio:,.10g} on A4").format(ratio=ratio) + " · " + credit
    place = axes.get_position()
    height = min(place.height, (sides[1] / scale + 1.2) / inches[1])  # less blank over a flat one
    axes.set_position([place.x0, place.y1 - height, place.width, height])
    look_at(axes, view.mean(axis=0), scale)
    draw_section(axes, scene, section)
    if has_locator:
        corner = (place.x1 + 0.25 / inches[0], place.y0)
        draw_locator(figure.add_axes([*corner, *((_LOCATOR - 0.2) / inches)]), scene, section)
    x, y = _MARGIN / inches
    figure.text(x, y, footer, fontsize=8, color="#555555")
    figure.text(1 - x, y, credit, fontsize=8, color="#555555", ha="right")
    escape_dollars(figure)
    return figure


def write_pages(
    path: Path,
    scene: Scene,
    sections: Iterable[Section],
    views: Sequence[Array],
    metres: float | None,
    subject: str,
) -> None:
    """`views` are each page's limits, and `metres` those in a unit of length, if that is known."""
    from matplotlib.backends.backend_pdf import PdfPages

    half = np.max([np.ptp(view, axis=0) for view in views], axis=0) * [[-0.5], [0.5]]
    with open(path, "wb") as file:
        pages = PdfPages(file, metadata={"Title": subject, "CreationDate": None})
        for number, (section, view) in enumerate(zip(sections, views), 1):
            limits = view.mean(axis=0) + half
            with drawing_alone():
                page = _page(scene, section, limits, metres, f"{number} · {subject}")
                pages.savefig(page, dpi=200)
        with drawing_alone():
            pages.close()
