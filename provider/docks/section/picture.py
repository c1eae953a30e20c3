"""The dock's picture: zooming, panning, and a quick step to the next section."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ....algorithms.support.reports.drawings.axes import escape_dollars
from ....algorithms.support.reports.drawings.planes import (
    DOT_POINTS,
    draw_section,
    fitting_scale,
    lay_out,
    look_at,
)
from ....algorithms.support.reports.drawings.scene import Scene
from ....algorithms.support.reports.drawings.sectionweights import draw_weights_on_section
from ....engine.blockmodels.sections import Section
from ....engine.runtime.arrays import Array
from ..canvas import Canvas

_KEY = Qt.Key
# How far each key moves the section, and the realization.
_MOVES = {
    _KEY.Key_Up: (1, 0),
    _KEY.Key_Down: (-1, 0),
    _KEY.Key_PageUp: (5, 0),
    _KEY.Key_PageDown: (-5, 0),
    _KEY.Key_Right: (0, 1),
    _KEY.Key_Left: (0, -1),
}
_CLICK_PIXELS, _ZOOM = 4, 1.25


class Picture(Canvas):
    """The axes and the keys are drawn once and kept as pixels. A step paints only over them."""

    moved = pyqtSignal(int, int)
    hovered = pyqtSignal(object)  # a place in the picture, or None
    clicked = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.scene: Scene | None = None
        self.section: Section | None = None
        self.axes: Any = None
        self._weights: tuple[Array, Array, Array] | None = None
        self._frame: object = None  # what the axes and the keys were laid out for
        self._limits = np.zeros((2, 2))
        self._view: tuple[Array, float] | None = None  # the user's own centre and scale
        self._behind: Any = None
        self._grip: tuple[Array, Array, float] | None = None
        self._has_panned = self._is_fitted = False
        for event, heard in {
            "button_press_event": self._press,
            "button_release_event": self._release,
            "motion_notify_event": self._move,
            "scroll_event": self._zoom,
        }.items():
            self.mpl_connect(event, heard)

    def show_section(self, scene: Scene | None, section: Section | None) -> None:
        self.scene, self.section, self._weights, self._is_fitted = scene, section, None, False
        if scene is not None and section is not None:
            limits = scene.limits(section.plane)
            if not np.allclose(limits[:, 0], self._limits[:, 0], rtol=0, atol=1e-3):
                self._view = None
            if not np.allclose(limits, self._limits, rtol=0, atol=1e-3):
                self._limits, self._behind = limits, None
        self.draw_idle()

    def show_weights(self, centre: Array, samples: Array, weights: Array) -> None:
        self._weights = centre, samples, weights
        self.draw_idle()

    def look_at_all(self) -> None:
        self._look(None)

    def fit(self) -> None:
        """To what this section holds; or if it was just fitted, to the whole series."""
        bounds = None if self.section is None or self.axes is None else self.section.bounds
        if bounds is None or self._is_fitted:
            self.look_at_all()
        else:
            self._look((bounds.mean(axis=0), fitting_scale(self.axes, bounds)))
            self._is_fitted = True

    def sample_near(self, place: Array) -> int | None:
        """The sample under a place, as its position in the section's rows."""
        if self.section is None or not len(self.section.rows):
            return None
        to_points = 72 / self._current_view()[1]
        apart = np.hypot(*(self.section.places[:, :2] - place).T) * to_points
        # Of those that coincide, the last is drawn on top.
        nearest = int(np.flatnonzero(apart <= apart.min() + 0.1)[-1])
        return nearest if apart[nearest] <= DOT_POINTS else None

    def _current_view(self) -> tuple[Array, float]:
        return self._view or (self._limits.mean(axis=0), fitting_scale(self.axes, self._limits))

    def _look(self, view: tuple[Array, float] | None) -> None:
        self._view, self._behind, self._is_fitted = view, None, False
        self.draw_idle()

    def render_figure(self) -> None:
        scene, section, figure = self.scene, self.section, self.figure
        if scene is None or section is None:
            figure.clear()
            self.axes = self._frame = None
            super().render_figure()
            return
        names = [mesh.name for mesh in scene.solids], scene.ground is None, section.grid.dimensions
        frame = scene.keys, names, section.plane.azimuth, figure.bbox.bounds
        if frame != self._frame:
            figure.clear()
            self.axes = lay_out(figure, scene, section.plane)
            escape_dollars(figure)
            self._frame, self._behind = frame, None
        if self._behind is None:
            look_at(self.axes, *self._current_view())
            super().render_figure()
            self._behind = self.copy_from_bbox(figure.bbox)
        self.restore_region(self._behind)
        artists = draw_section(self.axes, scene, section)
        if self._weights is not None:
            artists += draw_weights_on_section(self.axes, section.plane, *self._weights)
        for artist in [*artists, *self.axes.spines.values()]:
            escape_dollars(artist)
            self.axes.draw_artist(artist)
        for artist in artists:
            artist.remove()
        self.update()

    def _place(self, event: Any) -> Array | None:
        if self.axes is None or self.section is None or event.inaxes is not self.axes:
            return None
        return np.array([event.xdata, event.ydata])

    def _press(self, event: Any) -> None:
        if self._place(event) is not None:
            self._grip = np.array([event.x, event.y]), *self._current_view()
            self._has_panned = False

    def _move(self, event: Any) -> None:
        if self._grip is None:
            self.hovered.emit(self._place(event))
            return
        start, centre, scale = self._grip
        shift = np.array([event.x, event.y]) - start
        if self._has_panned or np.abs(shift).max() > _CLICK_PIXELS:
            self._has_panned = True
            self._look((centre - shift * scale / self.figure.dpi, scale))

    def _release(self, event: Any) -> None:
        was_gripped, self._grip = self._grip is not None, None
        place = self._place(event)
        if was_gripped and not self._has_panned and event.button == 1 and place is not None:
            self.clicked.emit(place)

    def _zoom(self, event: Any) -> None:
        if (place := self._place(event)) is not None:
            (centre, scale), whole = self._current_view(), fitting_scale(self.axes, self._limits)
            new = float(np.clip(scale * _ZOOM**-event.step, whole / 1000, 10 * whole))
            self._look((place + (centre - place) * new / scale, new))

    def leaveEvent(self, event: Any) -> None:
        self.hovered.emit(None)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in _MOVES:
            self.moved.emit(*_MOVES[event.key()])
        elif event.key() == _KEY.Key_Home:
            self.fit()
        else:
            event.ignore()
