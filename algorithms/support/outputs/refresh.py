"""Keeping open layers true to their files. One whose file is replaced goes on showing the old."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsSingleBandGrayRenderer,
    QgsVectorLayer,
)

from ....engine.runtime.messages import InputError
from ..paths import Place, file_of, loaded_layer, places_read
from ..threads import is_here, on_thread_of
from .bandwatch import take_scales

# Replaced files whose layers the main thread has yet to open again.
_awaited: set[str] = set()


def _key(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _projects(context: QgsProcessingContext) -> list[Any]:
    both = dict.fromkeys([context.project(), QgsProject.instance()])
    return [project for project in both if project is not None and project.count()]


def _is_edited(layer: Any) -> bool:
    return isinstance(layer, QgsVectorLayer) and bool(layer.isModified())


def _reopen(layer: Any, source: str) -> None:
    """It stays the same layer, so layouts and joins keep it. So does a system that the user set."""
    provider = layer.dataProvider()
    chosen, own = layer.crs(), None if provider is None else provider.crs()
    layer.setDataSource(
        source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions()
    )
    if layer.isValid():
        found = layer.dataProvider().crs()
        layer.setCrs(chosen if own is not None and found.toWkt() == own.toWkt() else found)
        if isinstance(layer, QgsVectorLayer):
            layer.reload()  # QGIS pools its connections to a file, by the file's name


def _reread(layer: Any) -> None:
    selected = layer.selectedFeatureIds()  # either way of reading again clears it
    if layer.providerType() == "ogr":
        layer.reload()
    elif layer.providerType() == "delimitedtext":  # its reload keeps the old columns
        _reopen(layer, layer.source())
    if selected and not layer.selectedFeatureCount():
        layer.selectByIds(selected)


def prepare_layers(values: Sequence[Any], context: QgsProcessingContext) -> list[Place]:
    """Have the inputs' layers read their files again, which any program may have replaced.

    Returns the places of the layers with unsaved edits.
    """
    projects, edited = _projects(context), []
    layers = [own for value in values if (own := loaded_layer(value, context)) is not None]
    files = {layer: path for layer in layers if (path := file_of(layer, context)) is not None}

    def prepare() -> None:
        for layer in filter(is_here, files):
            if isinstance(layer, QgsVectorLayer) and not layer.isEditable():
                _reread(layer)
        for project in filter(is_here, projects):
            for layer in filter(_is_edited, project.mapLayers().values()):
                edited.extend(places_read(layer, context))

    prepare()
    elsewhere = [owner for owner in (*projects, *files) if not is_here(owner)]
    if elsewhere and not on_thread_of(elsewhere[0], prepare):
        for path in files.values():
            if _key(path) in _awaited:
                raise InputError(
                    "The layer of {path} still shows the file that was replaced. Remove the layer, "
                    "and run this again.",
                    path=str(path),
                )
    return edited


@contextmanager
def _without_old_statistics(paths: Iterable[Path]) -> Iterator[None]:
    """A raster writes its statistics as it closes, beside whatever now has its name."""
    notes = [Path(f"{path}.aux.xml") for path in paths]
    before = {path: path.read_bytes() if path.is_file() else None for path in notes}
    yield
    for path, text in before.items():
        with suppress(OSError):
            path.unlink() if text is None else path.write_bytes(text)


def _restyle(layer: Any) -> None:
    """With the style beside the file, or else its own, unless that would now draw nothing."""
    style = Path(layer.source().partition("|")[0]).with_suffix(".qml")
    is_raster = isinstance(layer, QgsRasterLayer)
    take_scales(layer, style)
    if style.is_file() and (b"<pipe" in style.read_bytes()) == is_raster:
        layer.loadNamedStyle(str(style), QgsMapLayer.StyleCategory.Symbology)
    if (renderer := layer.renderer()) is None:
        return
    if not is_raster:
        used = renderer.usedAttributes(QgsRenderContext())
        if any(layer.fields().lookupField(name) < 0 for name in used):
            layer.setRenderer(renderer.defaultRenderer(layer.geometryType()))
    elif not all(0 < band <= layer.bandCount() for band in renderer.usesBands() or [0]):
        layer.setRenderer(QgsSingleBandGrayRenderer(layer.dataProvider(), 1))
        layer.setDefaultContrastEnhancement()


def _successor(path: Path) -> Path | None:
    """A grid that is no longer rotated has no view, and is shown itself."""
    if path.is_file():
        return path
    stem = path.name.removesuffix(".view.vrt")
    grids = (path.with_name(stem + suffix) for suffix in (".tif", ".tiff"))
    return next(filter(Path.is_file, grids), None) if stem != path.name else None


def _stale_layers(store: Any, changed: Sequence[Place]) -> dict[Any, Path]:
    """Each layer that reads a changed place, and the layer's own file."""
    tables = {_key(own.store): own.table for own in changed if isinstance(own.store, Path)}
    context, stale = QgsProcessingContext(), {}
    for layer in store.mapLayers().values():
        places = [
            own for own in places_read(layer, context, or_gone=True) if isinstance(own.store, Path)
        ]
        for place in places:
            table = tables.get(_key(Path(str(place.store))))
            if table is not None and (
                not table or place.table.casefold() in ("", table.casefold())
            ):
                stale[layer] = Path(str(places[0].store))
    return {layer: path for layer, path in stale.items() if not _is_edited(layer)}


def _renew(store: Any, changed: Sequence[Place]) -> None:
    stale = _stale_layers(store, changed)
    sources = {layer: layer.source() for layer in stale}
    with _without_old_statistics(own.store for own in changed if isinstance(own.store, Path)):
        for layer in stale:
            if isinstance(layer, QgsRasterLayer):
                layer.reload()
    for layer, path in stale.items():
        successor = _successor(path)
        if successor is None:
            store.removeMapLayer(layer.id())
            continue
        if isinstance(layer, QgsVectorLayer):
            layer.rollBack()
            layer.removeSelection()  # its numbers are those of the old rows
        _reopen(layer, sources[layer] if successor == path else str(successor))
        if layer.isValid():
            _restyle(layer)
        layer.triggerRepaint()


def _load_no_twins(project: Any, context: QgsProcessingContext, changed: Sequence[Place]) -> None:
    """QGIS loads an output as the layer that it already is, but only if both are spelt alike."""
    shown = {
        _key(path): layer
        for layer, path in _stale_layers(project, changed).items()
        if layer.providerType() == "gdal"
        or (layer.providerType() == "ogr" and not layer.subsetString())
    }
    for address in context.layersToLoadOnCompletion():
        grid = address.replace(".view.vrt", ".tif")
        layer = shown.get(_key(Path(address)), shown.get(_key(Path(grid))))
        if layer is not None and loaded_layer(address, context) is None:
            _reopen(layer, address)


def renew_layers(changed: Sequence[Place], context: QgsProcessingContext) -> None:
    """After a run: layers of replaced files show the new ones, and those of removed files go."""
    keys = {_key(own.store) for own in changed if isinstance(own.store, Path)}
    if not keys:
        return
    if is_here(store := context.temporaryLayerStore()):
        _renew(store, changed)
    for project in _projects(context):

        def renew(project: Any = project) -> None:
            _renew(project, changed)
            _awaited.difference_update(keys)

        _awaited.update(keys)
        on_thread_of(project, renew, even_late=True)
        if project is context.project() and is_here(project):
            _load_no_twins(project, context, changed)
