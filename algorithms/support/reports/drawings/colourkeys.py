"""What the colours of a section mean."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .....engine.runtime.arrays import Array
from .....engine.space.blocks import forgiving
from ...outputs.colours import GREY

_BELOW = "#f2f2f2"
_MOST_NAMES, _LONGEST_NAME = 24, 26


def shortened(name: str, most: int = _LONGEST_NAME) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"


@dataclass(frozen=True)
class ColourKey:
    """A colour at each of `values`: a ramp's evenly spaced stops, or with `names` the codes of
    categories. If it `is_stepped`, they are the lower limits of classes.
    """

    title: str
    values: Sequence[float]
    colours: Sequence[str]
    names: Sequence[str] = ()
    is_stepped: bool = False

    def stepped(self, cutoffs: Sequence[float]) -> ColourKey:
        """A ramp, as classes between rising cut-offs."""
        from matplotlib.colors import to_hex

        between = [f"{low:g} \u2013 {high:g}" for low, high in zip(cutoffs, cutoffs[1:])]
        return replace(
            self,
            values=[-np.inf, *map(forgiving, cutoffs)],
            colours=[_BELOW, *map(to_hex, self.ramp()(np.linspace(0, 1, len(cutoffs))))],
            names=[f"< {cutoffs[0]:g}", *between, f"≥ {cutoffs[-1]:g}"],
            is_stepped=True,
        )

    def ramp(self) -> Any:
        from matplotlib.colors import LinearSegmentedColormap

        return LinearSegmentedColormap.from_list("grades", list(self.colours))

    def paint(self, values: Array) -> Array:
        """Red, green, blue and opacity, in bytes, as a last axis. NaN is clear."""
        from matplotlib.colors import to_rgba_array

        known = np.nan_to_num(np.asarray(values, float))
        if self.names:
            palette = to_rgba_array([*self.colours, GREY])
            places = np.searchsorted(self.values, known, "right") - 1
            if not self.is_stepped:
                places[np.take(self.values, places) != known] = -1
        else:
            palette, low, high = self.ramp()(np.arange(256)), self.values[0], self.values[-1]
            places = np.clip(256 * (known - low) / (high - low), 0, 255).astype(int)
        painted = np.round(255 * palette).astype(np.uint8)[places]
        painted[np.isnan(values), 3] = 0
        return np.asarray(painted)

    @property
    def inches(self) -> float:
        """About how wide it is drawn."""
        longest = max(len(shortened(name)) for name in [self.title, *self.names[:_MOST_NAMES]])
        return 0.5 + 0.068 * longest if self.names else 0.9


def draw_key(axes: Any, key: ColourKey) -> None:
    """At the top left of axes of its own."""
    from matplotlib.patches import Patch

    if not key.names:
        low, high = key.values[0], key.values[-1]
        stops = np.linspace(low, high, 256)[:, None]
        axes.imshow(key.paint(stops), origin="lower", extent=(0, 1, low, high), aspect="auto")
        axes.set_xticks([])
        axes.yaxis.tick_right()
        axes.yaxis.set_label_position("right")
        axes.tick_params(labelsize=8)
        axes.set_ylabel(shortened(key.title, 44), fontsize=9)
        return
    entries = list(zip(key.colours, key.names))[:: -1 if key.is_stepped else 1]
    if len(entries) > _MOST_NAMES:
        entries[_MOST_NAMES - 1 :] = [("none", "…")]
    axes.set_axis_off()
    axes.legend(
        [Patch(facecolor=colour, edgecolor="#555555", linewidth=0.4) for colour, _ in entries],
        [" " + shortened(name) for _, name in entries],  # matplotlib drops one that starts with _
        title=shortened(key.title),
        title_fontsize=9,
        fontsize=8,
        loc="upper left",
        frameon=False,
        borderaxespad=0,
        borderpad=0,
        handlelength=1.4,
        handletextpad=0.3,
    )
