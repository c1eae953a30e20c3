"""All that the dock does to the map, and its undoing."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ....algorithms.support.inputs.layers.crs import Crs, crs_of
from ....engine.blockmodels.sections import Section
from ....engine.runtime.arrays import Array
from .elevation import ElevationLink
from .mapline import LineTool, SectionMark, moved, remove_item
from .maplink import Bench, MapLink

# The map is slower than the picture, so it waits for a pause in the steps.
_PAUSE_MILLISECONDS = 80


class OnMap(QObject):
    """`line_drawn` gives two ends in the grid's system, or None if the user gave up."""

    line_drawn = pyqtSignal(object)

    def __init__(self, parent: QObject, canvas: Any) -> None:
        super().__init__(parent)
        self._canvas, self._crs, self._wkt = canvas, Crs(), ""
        self.elevation, self._link = ElevationLink(self, canvas), MapLink(self, canvas)
        self.mark, self._tool = SectionMark(canvas), LineTool(canvas)
        self._tool.ended.connect(self._end_line)
        self._tool.deactivated.connect(self._give_up)
        self._earlier_tool: Any = None
        self._wanted: tuple[Any, Any, Bench] | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._show_bench)

    @property
    def is_busy(self) -> bool:
        return self._timer.isActive()

    def show_section(self, section: Section | None) -> None:
        if section is not None and section.grid.crs != self._wkt:
            self._wkt, self._crs = section.grid.crs, crs_of(section.grid.crs)
        self.mark.show_section(section, self._crs)

    def show_bench(self, grid: Any, points: Any, bench: Bench) -> None:
        self._wanted = grid, points, bench
        self._timer.start(_PAUSE_MILLISECONDS)

    def _show_bench(self) -> None:
        if self._wanted is not None:
            (grid, points, bench), self._wanted = self._wanted, None
            self._link.show(grid, points, bench)
            self.elevation.show(grid, bench)

    def release_bench(self) -> None:
        self._timer.stop()
        self._wanted = None
        self.elevation.release()
        self._link.release()

    def draw_line(self, is_wanted: bool) -> None:
        is_drawing = self._canvas.mapTool() is self._tool
        if is_wanted and not is_drawing:
            self._earlier_tool = self._canvas.mapTool()
            self._canvas.setMapTool(self._tool)
            self._canvas.setFocus()
        elif is_drawing and not is_wanted:
            earlier, self._earlier_tool = self._earlier_tool, None
            self._canvas.unsetMapTool(self._tool)
            if earlier is not None and not sip.isdeleted(earlier):
                self._canvas.setMapTool(earlier)

    def _give_up(self) -> None:
        self.line_drawn.emit(None)

    def _end_line(self, ends: Array | None) -> None:
        self.draw_line(False)
        system = self._canvas.mapSettings().destinationCrs()
        if points := [] if ends is None else moved(ends, system, self._crs):
            self.line_drawn.emit([(own.x(), own.y()) for own in points])

    def remove(self) -> None:
        self.draw_line(False)
        self.release_bench()
        remove_item(self.mark)
        sip.delete(self._tool)
