"""The mean grade, as samples and block models give it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from ...outputs.colours import BLUE, GREY, RED
from ...translation import figure_text
from .axes import tidy


def draw_means(axes: Any, means: Mapping[str, float], realizations: Array, label: str) -> None:
    """The last two of `means` are the estimate's and the realizations', which each get a dot."""
    names = [f"{name}: {figure_text(mean)}" for name, mean in means.items()]
    axes.barh(names, list(means.values()), 0.6, color=[GREY] * (len(means) - 2) + [RED, BLUE])
    places = len(means) - 1 + np.linspace(-0.2, 0.2, len(realizations))
    axes.plot(realizations, places, ".", color="black", markersize=3)
    axes.invert_yaxis()
    tidy(axes, label)
