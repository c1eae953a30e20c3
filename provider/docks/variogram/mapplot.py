"""A variogram map under the model's axes, which a drag turns."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ....algorithms.support.outputs.colours import GREY
from ....algorithms.support.reports.drawings.variograms import draw_variogram_map
from ....algorithms.support.translation import figure_text, tr
from ....engine.space.anisotropy import direction_vectors
from ....engine.variogram.maps import VariogramMap
from .draft import Draft
from .plot import Change, Plot, term_colour
from .session import Session

_RING = np.arange(0, 361, 3)


class MapPlot(Plot):
    """`which` is the angle that it shows: 0 the azimuth, 1 the dip and 2 the roll."""

    margins = (36, 42, 36, 44)

    def __init__(self, session: Session, which: int) -> None:
        super().__init__(session)
        self._which = which
        self._maps: list[VariogramMap | None] = []
        self._arm: list[Any] = []
        self._ellipses: list[Any] = []
        self._ring = np.empty((0, 3))
        self._radius = 0.0

    def follow(self) -> None:
        maps, draft = self.session.maps, self.session.draft
        own = maps[self._which] if self._which < len(maps) else None
        is_new, self._maps = maps is not self._maps, maps
        if own is None or draft is None:
            if is_new:
                self.let_go()
                self.say(tr("No map: there are no pairs, or the values are equal.") if maps else "")
            return
        if is_new or len(draft.structures) != len(self._ellipses):
            self._draw(own, len(draft.structures))
        self._move(draft)

    def _draw(self, own: VariogramMap, structures: int) -> None:
        from matplotlib.patheffects import withStroke

        titles = tr("Plan: azimuth"), tr("Lengthwise: dip"), tr("Crosswise: roll")
        self._radius = own.directions[0].reach
        self._ring = direction_vectors(*np.array([own.direction(at % 180) for at in _RING]).T)
        with self.afresh() as figure:
            axes = self.new_axes(figure, titles[self._which], projection="polar")
            cells = draw_variogram_map(axes, own)
            axes.lines[0].set(linestyle="--", linewidth=0.8)
            axes.set_title("")
            axes.tick_params(axis="x", pad=1)
            axes.set_rticks([])
            radius = tr("radius {length}").format(length=figure_text(self._radius, 3))
            figure.text(0.03, 0.02, radius, size=8, color=GREY)
            if self._which == 0:
                key = figure.add_axes((0.66, 0.03, 0.3, 0.025))
                figure.colorbar(
                    cells, key, ticks=[], orientation="horizontal"
                ).outline.set_linewidth(0)
                for x, side, text in ((0, "left", tr("low")), (1, "right", tr("high"))):
                    key.text(x, 1.2, text, ha=side, va="bottom", size=7, transform=key.transAxes)
            halo = {"path_effects": [withStroke(linewidth=3.4, foreground="white")]}
            self._ellipses = [
                axes.plot([], [], color=term_colour(place + 1), linewidth=1.4, **halo)[0]
                for place in range(structures)
            ]
            self._arm = axes.plot([], [], color="black", linewidth=1.6, **halo)
            self._arm += axes.plot([], [], "s", color="black", mec="white", ms=9, clip_on=False)
            axes.set_ylim(0, self._radius)
            self.moving(*self._ellipses, *self._arm)

    def _move(self, draft: Draft) -> None:
        for ellipse, own in zip(self._ellipses, draft.structures):
            shortness = np.linalg.norm(self._ring @ own.axes.matrix().T, axis=1)
            ellipse.set_data(np.radians(_RING), 1 / np.maximum(shortness, 0.2 / self._radius))
        ends = np.radians(draft.pointer(self._which) + np.array([0, 0, 180, 180]))
        self._arm[0].set_data(ends, self._radius * np.array([1, 0, 0, 1]))
        self._arm[1].set_data(ends[1:3], [0.86 * self._radius] * 2)
        self.show_moves()

    def grab_at(self, x: float, y: float) -> Callable[[float, float], Change] | None:
        box = self.axes.bbox
        middle_x, middle_y = (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
        if math.hypot(x - middle_x, y - middle_y) > box.width / 2 + 5 * self.pixel:
            return None

        def reaching(to_x: float, to_y: float) -> Change:
            from_top = math.degrees(math.atan2(to_x - middle_x, to_y - middle_y))
            degrees = from_top - 90 if self._which else from_top
            return lambda draft: draft.with_pointer(self._which, degrees)

        return reaching

    def tip_at(self, x: float, y: float) -> str:
        return tr(
            "Drag to turn the model's axis to where the blue reaches farthest. The dashed line is "
            "the data's own direction, and the ellipses are the ranges."
        )
