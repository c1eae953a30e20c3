"""The map at the dock's bench: the grid's band, and only that bench's samples.

Everything is put back by `release`.
"""

from __future__ import annotations

import re
import shutil
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRenderContext,
    QgsSingleBandPseudoColorRenderer,
    QgsSymbolLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ....algorithms.support.outputs.scales import Scale
from ....algorithms.support.reports.drawings.colourkeys import ColourKey
from ....engine.blockmodels.slicing import plan_slice
from ....engine.formats.grids.gridfile import write_grid
from ....engine.space.blocks import Blocks

_ENABLED = QgsSymbolLayer.Property.PropertyLayerEnabled
_OURS = re.compile(r"/\* Orestat's bench \*/ .*? /\* end \*/(?: AND \((.*)\n\))?", re.S)


class Bench(NamedTuple):
    """`blocks` are the one member that is shown, in the colours of `key`.

    `z_field` is empty if the samples' z is their geometry's.
    """

    blocks: Blocks
    level: int
    member: int
    z_field: str
    key: ColourKey | None

    @property
    def limits(self) -> tuple[float, float]:
        grid = self.blocks.grid
        floor = float(grid.corner[2] + self.level * grid.steps[2])
        return floor, floor + float(grid.steps[2])


def is_alive(layer: Any) -> bool:
    return layer is not None and not sip.isdeleted(layer)


def band_of(layer: Any) -> int:
    """The one band that a raster shows, or 0."""
    bands = [] if layer.renderer() is None else layer.renderer().usesBands()
    return int(bands[0]) if len(bands) == 1 else 0


def _band_setter(layer: Any) -> Any:
    """None for a renderer whose band can't be changed, such as one of red, green and blue."""
    setters = (
        getattr(layer.renderer(), own, None) for own in ("setInputBand", "setBand", "setGrayBand")
    )
    return next(filter(None, setters), None) if band_of(layer) else None


def _colour(renderer: Any, key: ColourKey) -> None:
    Scale(list(key.values), list(key.colours), list(key.names)).apply(renderer)


def _set_band(layer: Any, band: int) -> None:
    setter = _band_setter(layer)
    if setter is not None and band_of(layer) != band and 0 < band <= layer.bandCount():
        setter(band)
        layer.rendererChanged.emit()  # for the legend, and for each statistic's own scale
        layer.triggerRepaint()


def _filter_symbols(renderer: Any, test: str) -> None:
    """Draw only the features that pass a test; with none, as before. The user's own rule stays.

    The layer's own filter would change what algorithms read, and rules would change the legend.
    """
    for symbol in [] if renderer is None else renderer.symbols(QgsRenderContext()):
        for part in symbol.symbolLayers():
            rule = part.dataDefinedProperties().property(_ENABLED)
            theirs = rule.asExpression() if rule.isActive() else ""
            if found := _OURS.fullmatch(theirs):
                theirs = found[1] or ""
            if test:
                more = f" AND ({theirs}\n)" if theirs else ""
                theirs = f"/* Orestat's bench */ {test} /* end */{more}"
            if test or found:
                new = QgsProperty.fromExpression(theirs) if theirs else QgsProperty()
                part.setDataDefinedProperty(_ENABLED, new)


def _bench_test(bench: Bench) -> str:
    z = f"to_real({QgsExpression.quotedColumnRef(bench.z_field)})"
    z = z if bench.z_field else "z(start_point($geometry))"
    floor, top = bench.limits
    return f"coalesce(try({z} >= {floor!r} AND {z} < {top!r}), false)"


class _StandIn(QObject):
    """A rotated grid loads as a view of one band. Another bench is drawn in its place by a layer
    that only the map knows, so the project is left as it is.
    """

    def __init__(self, parent: QObject, canvas: Any) -> None:
        super().__init__(parent)
        self._canvas, self._folder, self._count = canvas, "", 0
        self._view: Any = None
        self._layer: Any = None
        canvas.layersChanged.connect(self._take_its_place)

    def show(self, view: Any, bench: Bench) -> None:
        self._folder, self._count = self._folder or tempfile.mkdtemp("orestat"), self._count + 1
        path = Path(self._folder) / f"bench{self._count}.tif"
        write_grid(path, plan_slice(bench.blocks, bench.level))
        options = QgsRasterLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsRasterLayer(str(path), view.name(), "gdal", options)
        layer.setCrs(view.crs())
        layer.setRenderer(view.renderer().clone())
        if bench.member and bench.key and hasattr(layer.renderer(), "setShader"):
            _colour(layer.renderer(), bench.key)  # the view has only the first member's scale
        self._swap(view, layer)

    def _swap(self, view: Any, layer: Any) -> None:
        old, before = self._layer, self._view
        self._view, self._layer = view, layer
        instead = before if layer is None or before is not view else layer
        shown = [instead if own is old else own for own in self._canvas.layers()]
        self._canvas.setLayers([own for own in shown if is_alive(own)])
        self._take_its_place()
        if old is not None:
            path = Path(old.source())
            self._canvas.stopRendering()
            sip.delete(old)
            path.unlink(missing_ok=True)
            self._canvas.refresh()

    def _take_its_place(self) -> None:
        layers = self._canvas.layers()
        if any(own is self._view for own in layers):
            self._canvas.setLayers([self._layer if own is self._view else own for own in layers])

    def release(self) -> None:
        if self._layer is not None:
            self._swap(None, None)
            shutil.rmtree(self._folder, ignore_errors=True)
            self._folder = ""


class MapLink(QObject):
    def __init__(self, parent: QObject, canvas: Any) -> None:
        super().__init__(parent)
        self._grid: Any = None
        self._points: Any = None
        self._bands = (0, 0)  # the layer's own, and the last that we chose
        self._renderers: tuple[Any, Any] = (None, None)  # the layer's own, and one lent to it
        self._stand_in = _StandIn(self, canvas)
        QgsProject.instance().writeMapLayer.connect(self._save_unfiltered)

    def show(self, grid: Any, points: Any, bench: Bench) -> None:
        if grid is not self._grid or points is not self._points:
            self.release()
        self._grid, self._points, levels = grid, points, bench.blocks.grid.shape[0]
        if is_alive(grid) and grid.renderer() is not None:
            if grid.source().endswith(".view.vrt"):
                self._stand_in.show(grid, bench)
            else:
                self._lend_style(grid, bench)
                own = self._bands[0] if band_of(grid) == self._bands[1] else band_of(grid)
                self._bands = own, bench.member * levels + bench.level + 1
                _set_band(grid, self._bands[1])
        if is_alive(points) and bench.blocks.grid.dimensions == 3:
            _filter_symbols(points.renderer(), _bench_test(bench))
            points.triggerRepaint()

    def _lend_style(self, grid: Any, bench: Bench) -> None:
        if _band_setter(grid) is None and grid.bandCount() > 1 and bench.key is not None:
            ours = QgsSingleBandPseudoColorRenderer(grid.dataProvider(), 1)
            _colour(ours, bench.key)
            self._renderers = grid.renderer().clone(), ours
            grid.setRenderer(ours)
            grid.triggerRepaint()

    def release(self) -> None:
        self._stand_in.release()
        (theirs, ours), self._renderers = self._renderers, (None, None)
        if ours is not None and is_alive(self._grid) and self._grid.renderer() is ours:
            self._grid.setRenderer(theirs)
            self._grid.triggerRepaint()
        elif is_alive(self._grid) and band_of(self._grid) == self._bands[1]:
            _set_band(self._grid, self._bands[0])
        if is_alive(self._points):
            _filter_symbols(self._points.renderer(), "")
            self._points.triggerRepaint()
        self._grid, self._points, self._bands = None, None, (0, 0)

    def _save_unfiltered(self, layer: Any, element: Any, document: Any) -> None:
        """Or the project would open with most of its samples hidden, and no dock to say why."""
        if layer is self._points and layer.renderer() is not None:
            renderer, context = layer.renderer().clone(), QgsReadWriteContext()
            _filter_symbols(renderer, "")
            context.setPathResolver(QgsProject.instance().pathResolver())
            saved = element.firstChildElement("renderer-v2")
            element.replaceChild(renderer.save(document, context), saved)
