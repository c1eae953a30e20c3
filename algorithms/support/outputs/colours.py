"""The colours of layers and plots."""

from __future__ import annotations

import colorsys
import math

import numpy as np

from ....engine.runtime.arrays import Array

# Cold to hot, as grades are usually shown: ColorBrewer's Spectral, reversed.
RAMP = ("#3288bd", "#66c2a5", "#abdda4", "#fee08b", "#fdae61", "#f46d43", "#b8203f")
ERROR_RAMP = ("#f7f4fb", "#bcb4dc", "#7b62b0", "#3b0f70")
BLUE, RED, GREY = "#2b6ca3", "#c43c39", "#666666"


def category_colour(place: int) -> str:
    """Hues a golden angle apart, so that neighbours differ however many there are."""
    red, green, blue = colorsys.hls_to_rgb(
        (0.58 + 0.382 * place) % 1, (0.5, 0.62, 0.4)[place % 3], 0.6
    )
    return f"#{int(255 * red):02x}{int(255 * green):02x}{int(255 * blue):02x}"


def stretch(values: Array) -> tuple[float, float]:
    """The ends of a ramp, which a few extreme values don't wash out."""
    values = values[~np.isnan(values)]
    if len(values) == 0:
        return 0.0, 1.0
    for low, high in (np.quantile(values, (0.01, 0.99)), (values.min(), values.max())):
        if high > low:
            digits = 2 - math.floor(math.log10(high - low))  # a legend shows them in full
            return round(float(low), digits), round(float(high), digits)
    only = float(values[0])
    return (only - 1, only) if only > 0 else (only, only + 1)  # a barren grid is cold
