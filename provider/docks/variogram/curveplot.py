"""One direction's variogram, with a handle for the nugget and one for each structure."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ....algorithms.support.outputs.colours import GREY, RED
from ....algorithms.support.reports.drawings.axes import tidy
from ....algorithms.support.reports.drawings.variograms import (
    draw_pair_counts,
    draw_variogram,
    model_lines,
    variogram_limits,
)
from ....algorithms.support.translation import figure_text, tr
from .draft import Draft
from .plot import Change, Plot, term_colour
from .session import Session
from .work import Panel

_GRAB, _SLACK = 10, 5  # points of the screen


def axis_names() -> tuple[str, str, str]:
    return tr("Major"), tr("Semi-major"), tr("Minor")


class CurvePlot(Plot):
    """Panel 0 is down the holes or in all directions, and the rest are the model's axes."""

    def __init__(self, session: Session, place: int) -> None:
        super().__init__(session)
        self._place, self._axis = place, place - 1
        self._panel: Panel | None = None
        self._lines: list[Any] = []
        self._handles: list[Any] = []
        self._guides: list[Any] = []
        self._top = 0.0
        self.mpl_connect("scroll_event", self._scrolled)

    def follow(self) -> None:
        panels, draft = self.session.panels, self.session.draft
        panel = panels[self._place] if self._place < len(panels) else None
        if panel is None or draft is None:
            if self._panel is not None:
                self._panel = None
                self.let_go()
                self.say()
            return
        sheet = self.session.sheet
        is_dragged = sheet is not None and sheet.history.trial is not None
        top = self._top if is_dragged and panel is self._panel else self._top_for(panel, draft)
        if panel is not self._panel or top != self._top or len(draft.levels) != len(self._handles):
            self._panel, self._top = panel, top
            self._draw(panel, draft)
        self._move(panel, draft)

    def _scrolled(self, event: Any) -> None:
        """A few wild lags can flatten the rest. The sill always stays in sight."""
        panel, draft = self._panel, self.session.draft
        if panel is not None and draft is not None and self._drag is None:
            lowest, highest = 1.1 * draft.levels[-1], 1.5 * self._usual_top(panel, draft)
            self._top = min(max(self._top * 0.8**event.step, lowest), highest)
            self.axes.set_ylim(0, self._top)
            self.draw_idle()

    def _usual_top(self, panel: Panel, draft: Draft) -> float:
        data = variogram_limits([panel.curve], draft.model)[1] if panel.curve else 0.0
        return max(data, 1.25 * draft.levels[-1])

    def _top_for(self, panel: Panel, draft: Draft) -> float:
        """The scale stays while the sill fits in it, with room to be dragged up."""
        top = self._usual_top(panel, draft)
        fits = panel is self._panel and 1.08 * draft.levels[-1] <= self._top <= 1.5 * top
        return self._top if fits else top

    def _draw(self, panel: Panel, draft: Draft) -> None:
        direction, curve = panel
        with self.afresh() as figure:
            axes = self.new_axes(figure, self._title(panel))
            if curve is None:
                self._lines = axes.plot([], [], ":", color=RED, linewidth=1)
                text = tr("No pairs. Try a longer lag\nor a wider tolerance.")
                axes.text(0.5, 0.2, text, ha="center", size=9, color=GREY, transform=axes.transAxes)
            else:
                self._lines = draw_variogram(axes, curve, draft.model)
                draw_pair_counts(axes, curve, direction.lag or 1)
            tidy(axes)
            axes.set(xlim=(0, direction.reach), ylim=(0, self._top))
            axes.locator_params("y", nbins=5)
            axes.locator_params("x", steps=(1, 2, 5, 10))
            axes.ticklabel_format(axis="y", scilimits=(-3, 6))
            axes.tick_params(labelsize=8)
            self._handles, self._guides = [], []
            for term in range(len(draft.levels)):
                style = {"color": term_colour(term), "mec": "white", "ms": 9, "clip_on": False}
                self._handles += axes.plot([], [], "s", **style)
                self._guides += axes.plot([], [], "--", color=term_colour(term), linewidth=0.6)
            self.moving(*self._guides, *self._lines, *self._handles)

    def _title(self, panel: Panel) -> str:
        direction = panel.direction
        if direction.azimuth is None:
            return tr("Downhole") if direction.downhole else tr("All directions")
        dip = f" / {direction.dip:g}\u00b0" if direction.dip else ""
        way = tr("vertical") if abs(direction.dip) == 90 else f"{direction.azimuth:g}\u00b0{dip}"
        return f"{axis_names()[self._axis]}: {way}"

    def handles(self) -> list[tuple[float, float]]:
        """Where each term's handle is. A range beyond the plot waits at its edge.

        While the axes are being turned, the curves aren't along them, so only the nugget has one.
        """
        draft = self.session.draft
        if draft is None or self._panel is None:
            return []
        places = [(0.0, draft.nugget)]
        if self._axis >= 0 and draft.angles == self.session.measured_along:
            for place, level in enumerate(draft.levels[1:]):
                length = draft.range_along(place, self._axis)
                places.append((min(length, self._panel.direction.reach), level))
        return places

    def _move(self, panel: Panel, draft: Draft) -> None:
        direction, reach = panel.direction, panel.direction.reach
        if panel.curve is not None:
            for line, points in zip(self._lines, model_lines(panel.curve, draft.model, reach)):
                line.set_data(*points)
        elif direction.azimuth is not None:
            distance = np.linspace(1e-4, 1, 120) * reach
            gamma = draft.model.variogram_along(distance, direction.azimuth, direction.dip)
            self._lines[0].set_data(distance, gamma)
        for artist in (*self._handles, *self._guides):
            artist.set_data([], [])
        for handle, guide, (x, y) in zip(self._handles, self._guides, self.handles()):
            guide.set_data([0, x, x], [y, y, y if x == reach else 0])
            handle.set_data([x], [y])
            handle.set_marker(">" if x == reach else "s")
            handle.set_markersize(11 if x == reach else 9)
        self.show_moves()

    def _nearest(self, points: Any, x: float, y: float) -> int | None:
        """Of two at one place, the later, which is drawn on top."""
        if len(points) == 0:
            return None
        gaps = np.linalg.norm(self.axes.transData.transform(points) - (x, y), axis=1)
        nearest = len(gaps) - 1 - int(gaps[::-1].argmin())
        return nearest if gaps[nearest] <= _GRAB * self.pixel else None

    def grab_at(self, x: float, y: float) -> Callable[[float, float], Change] | None:
        """A hand that strays a little sideways changes no range, and likewise no sill."""
        places = self.handles()
        term = self._nearest(places, x, y)
        if term is None:
            return None
        to_data, reach = self.axes.transData.inverted().frozen(), self.axes.get_xlim()[1]
        offset = places[term] - to_data.transform((x, y))
        is_loose = np.zeros(2, bool)

        def reaching(to_x: float, to_y: float) -> Change:
            is_loose[:] |= np.abs([to_x - x, to_y - y]) > _SLACK * self.pixel
            length, level = (to_data.transform((to_x, to_y)) + offset).tolist()

            def change(draft: Draft) -> Draft:
                if is_loose[0] and term:
                    # From the edge, a range beyond the plot grows from what it is.
                    beyond = max(draft.range_along(term - 1, self._axis) / reach, 1)
                    wanted = length * beyond if length > reach else max(length, reach / 100)
                    draft = draft.with_range(term - 1, self._axis, wanted)
                return draft.with_level(term, level) if is_loose[1] else draft

            return change

        return reaching

    def tip_at(self, x: float, y: float) -> str:
        term = self._nearest(self.handles(), x, y)
        if term is not None:
            return (
                tr("Drag sideways for the range, and up or down for the sill.")
                if term
                else tr("Drag up or down for the nugget.")
            )
        curve = self._panel.curve if self._panel else None
        if curve is None:
            return ""
        gamma = curve.as_variogram()
        lag = self._nearest(np.column_stack([curve.distance, gamma]), x, y)
        if lag is None:
            return ""
        return tr("{gamma} at a distance of {distance}, from {pairs:,} pairs").format(
            gamma=figure_text(gamma[lag]),
            distance=figure_text(curve.distance[lag]),
            pairs=int(curve.pairs[lag]),
        )
