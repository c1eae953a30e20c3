"""A canvas of one plot, on which the model moves without the rest being drawn again."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt

from ....algorithms.support.outputs.colours import GREY
from ..canvas import Canvas
from .draft import Draft
from .session import Session

Change = Callable[[Draft], Draft]
_COLOURS = ("#333333", "#e08214", "#1b7837", "#762a83", "#0097a7", "#c51b7d", "#8c510a")


def term_colour(term: int) -> str:
    """Term 0 is the nugget."""
    return _COLOURS[term and 1 + (term - 1) % (len(_COLOURS) - 1)]


class Plot(Canvas):
    """A subclass says what a press grabs, and what change a move of the mouse then makes."""

    margins = (48, 24, 14, 26)  # left, bottom, right and top, in points of the screen

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.axes: Any = None
        self.title: Any = None
        self._moving: list[Any] = []
        self._still: Any = None
        self._drag: Callable[[float, float], Change] | None = None
        self.setMinimumSize(155, 130)
        self.mpl_connect("draw_event", self._drawn)
        self.mpl_connect("resize_event", self._fit_margins)
        self.mpl_connect("button_press_event", self._pressed)
        self.mpl_connect("motion_notify_event", self._moved)
        self.mpl_connect("button_release_event", self._released)
        session.changed.connect(self.follow)

    @property
    def pixel(self) -> float:
        """The figure's dots in a point of the screen."""
        return float(self.figure.dpi / 96)

    def follow(self) -> None:
        raise NotImplementedError

    def grab_at(self, x: float, y: float) -> Callable[[float, float], Change] | None:
        """What a drag from there does as it reaches each place, in the figure's dots."""
        return None

    def tip_at(self, x: float, y: float) -> str:
        return ""

    def new_axes(self, figure: Any, title: str, **options: Any) -> Any:
        """The title is centred on the canvas, as narrow axes leave it too little room."""
        from matplotlib.transforms import ScaledTranslation

        below = figure.transFigure + ScaledTranslation(0, -0.06, figure.dpi_scale_trans)
        self.title = figure.text(0.5, 1, title, ha="center", va="top", size=9, transform=below)
        self._moving, self._still = [], None
        self.axes = figure.add_subplot(**options)
        self._fit_margins()
        return self.axes

    def say(self, text: str = "") -> None:
        """In place of a plot."""
        self.axes, self._moving, self._still = None, [], None
        with self.afresh() as figure:
            figure.text(0.5, 0.5, text, ha="center", va="center", size=9, color=GREY, wrap=True)

    def moving(self, *artists: Any) -> list[Any]:
        for artist in artists:
            artist.set_animated(True)
        self._moving += artists
        return list(artists)

    def show_moves(self) -> None:
        if self._still is not None and self.is_drawn:
            self.restore_region(self._still)
            self._draw_moving()
            self.update()

    def _draw_moving(self) -> None:
        for artist in self._moving:
            self.axes.draw_artist(artist)

    def _drawn(self, _: Any) -> None:
        self._still = self.copy_from_bbox(self.figure.bbox)
        self._draw_moving()

    def _fit_margins(self, _: Any = None) -> None:
        left, bottom, right, top = self.margins
        width, height = (max(own / self.pixel, 120) for own in self.figure.bbox.size)
        if self.axes is not None:
            inside = (width - left - right) / width, (height - bottom - top) / height
            self.axes.set_position((left / width, bottom / height, *inside))

    def _pressed(self, event: Any) -> None:
        if event.button == 1 and self.axes is not None:
            self._drag = self.grab_at(event.x, event.y)

    def _moved(self, event: Any) -> None:
        if self.axes is None:
            return
        if self._drag is not None:
            self.session.edit(self._drag(event.x, event.y), is_trial=True)
        else:
            can_grab = self.grab_at(event.x, event.y) is not None
            shapes = Qt.CursorShape
            self.setCursor(shapes.SizeAllCursor if can_grab else shapes.ArrowCursor)
            self.setToolTip(self.tip_at(event.x, event.y))

    def _released(self, event: Any) -> None:
        if event.button == 1 and self._drag is not None:
            self._drag = None
            self.session.keep_trial()

    def let_go(self) -> None:
        """What is being dragged is gone."""
        self._drag = None

    def keyPressEvent(self, event: Any) -> None:
        """Escape takes a drag back. Between drags, keys are the editor's."""
        if self._drag is None:
            event.ignore()
        elif event.key() == Qt.Key.Key_Escape:
            self._drag = None
            self.session.drop_trial()
