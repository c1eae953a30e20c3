"""What all plots share."""

from __future__ import annotations

import math
from typing import Any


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


def panels_height(count: int, across: int = 4) -> float:
    return 3.8 if count <= 2 else 0.4 + 2.3 * math.ceil(count / across)
