"""What all plots share."""

from __future__ import annotations

import math
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from .....engine.runtime.blas import single_threaded_blas
from .....engine.runtime.garbage import collection_paused
from ...translation import tr

DRAWING = threading.RLock()  # matplotlib is not safe in two threads at once


@contextmanager
def drawing_alone() -> Iterator[None]:
    # matplotlib inverts many tiny matrices, which threads make very slow on a busy machine.
    with DRAWING, single_threaded_blas(), collection_paused(), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        yield


def labelled(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def tidy(axes: Any, x: str = "", y: str = "", title: str = "") -> None:
    axes.set_xlabel(x)
    axes.set_ylabel(y)
    axes.set_title(title, fontsize=10)
    axes.grid(alpha=0.25)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=9)


def panels(figure: Any, count: int, across: int = 4, **options: Any) -> list[Any]:
    rows = math.ceil(count / across)
    every = figure.subplots(rows, math.ceil(count / rows), squeeze=False, **options).ravel()
    for spare in every[count:]:
        spare.remove()
    return list(every[:count])


def label_panels(figure: Any, x: str, y: str = "") -> None:
    """Label the lowest panel of each column, and the first of each row."""
    places = {
        (spec.rowspan.start, spec.colspan.start): axes
        for axes in figure.axes
        for spec in [axes.get_subplotspec()]
    }
    for (row, column), axes in places.items():
        axes.set_xlabel("" if (row + 1, column) in places else x)
        axes.set_ylabel("" if column else y)


def name_rows(axes: Any, names: Sequence[str]) -> None:
    """Name the heights 0, 1, 2 and so on."""
    axes.set_yticks(range(len(names)))
    axes.set_yticklabels(names)


def show_length_unit(figure: Any, unit: str) -> None:
    """Once, when all is drawn: on each axis that measures a length."""
    grids = tr("along the grid's x"), tr("along the grid's y")
    lengths = {tr("east"), tr("north"), tr("elevation"), tr("distance"), *grids}
    for axis in (own for axes in figure.axes for own in (axes.xaxis, axes.yaxis)):
        if axis.label.get_text() in lengths:
            axis.label.set_text(labelled(axis.label.get_text(), unit))


def escape_dollars(figure: Any) -> None:
    """Once, when all is drawn: dollars in a user's text would start a formula."""
    from matplotlib.axis import Axis
    from matplotlib.category import StrCategoryLocator
    from matplotlib.text import Text
    from matplotlib.ticker import FixedLocator

    for axis in figure.findobj(Axis):  # ticks take their names anew as they are drawn
        if isinstance(axis.get_major_locator(), (FixedLocator, StrCategoryLocator)):
            places = axis.get_majorticklocs()
            names = axis.get_major_formatter().format_ticks(places)
            if any("$" in name and "\\mathdefault" not in name for name in names):
                axis.set_major_locator(FixedLocator(places))
                axis.set_ticklabels([name.replace("$", r"\$") for name in names])
    for label in figure.findobj(Text):
        if "\\mathdefault" not in label.get_text():
            label.set_text(label.get_text().replace("$", r"\$"))


def panels_height(count: int, across: int = 4) -> float:
    return 3.8 if count <= 2 else 0.4 + 2.3 * math.ceil(count / across)
