"""QGIS's elevation controller, which chooses the bench from QGIS 3.38."""

from __future__ import annotations

from typing import Any

from qgis import gui
from qgis.core import Qgis, QgsDoubleRange
from qgis.PyQt.QtCore import QObject, pyqtSignal

from .maplink import Bench, is_alive


class ElevationLink(QObject):
    """While the controller is on, the top of its range picks the bench, as it picks the band."""

    chosen = pyqtSignal(float)  # an elevation just under that top

    def __init__(self, parent: QObject, canvas: Any) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._layer: Any = None
        self._before: tuple[Any, ...] = ()
        self._is_there = hasattr(getattr(Qgis, "RasterElevationMode", None), "FixedRangePerBand")
        self._is_moving_it = False
        if self._is_there:
            canvas.zRangeChanged.connect(self._hear)

    def _top(self) -> float | None:
        shown = self._canvas.zRange()
        return None if shown.isInfinite() else float(shown.upper()) - 1e-6

    def _hear(self) -> None:
        if not self._is_moving_it and (top := self._top()) is not None:
            self.chosen.emit(top)

    def show(self, layer: Any, bench: Bench) -> None:
        grid, (floor, top) = bench.blocks.grid, bench.limits
        if not self._is_there or grid.dimensions == 2:
            return
        self.release()
        levels, first = grid.shape[0], bench.member * grid.shape[0] + 1
        if is_alive(layer) and layer.bandCount() >= first + levels - 1:
            own = layer.elevationProperties()
            self._layer, self._before = (
                layer,
                (own.isEnabled(), own.mode(), own.fixedRangePerBand()),
            )
            faces = [grid.origin[2] + grid.size[2] * level for level in range(levels + 1)]
            ranges = [QgsDoubleRange(*ends, False, True) for ends in zip(faces, faces[1:])]
            _set(
                layer,
                True,
                Qgis.RasterElevationMode.FixedRangePerBand,
                dict(enumerate(ranges, first)),
            )
        if (now := self._top()) is not None and not floor <= now < top:
            self._move(QgsDoubleRange(floor, top))

    def _move(self, bench: Any) -> None:
        self._is_moving_it = True
        try:
            for controller in self._canvas.findChildren(gui.QgsElevationControllerWidget):
                controller.setRange(bench)
            self._canvas.setZRange(bench)
        finally:
            self._is_moving_it = False

    def release(self) -> None:
        if is_alive(self._layer):
            _set(self._layer, *self._before)
        self._layer = None


def _set(layer: Any, is_enabled: bool, mode: Any, ranges: dict[int, Any]) -> None:
    properties = layer.elevationProperties()
    properties.setMode(mode)
    properties.setFixedRangePerBand(ranges)
    properties.setEnabled(is_enabled)
