"""Grids as inputs and outputs. They go by path through the engine, and never through a layer."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from ....engine.formats.grids.gridfile import read_grid, read_provenance, write_bands, write_view
from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import InputError
from ....engine.space.blocks import Band, Blocks, Variable
from ....engine.space.grid import Grid
from ..memoryanddisk import need_grid, need_grid_file
from ..outputs.loading import style_on_load
from ..outputs.naming import KINDS, name_layer, subject_of
from ..outputs.scales import Scale, scales_of
from ..outputs.styles import grid_style, keep_style
from ..paths import file_of, loaded_layer, system_given
from ..run import Run
from .systems import crs_of, differ, name_of, projected, wkt_of


def _open(run: Run, key: str, value: Any, beside: Grid | None) -> Blocks:
    layer, path = loaded_layer(value, run.context), file_of(value, run.context)
    address = path or (
        layer.source() if layer is not None and layer.providerType() == "gdal" else None
    )
    if address is None:
        raise InputError(
            "{what}: '{value}' is not a raster file. Check its name, or save the layer as a "
            "GeoTIFF.",
            what=run.label(key),
            value=run.describe(value),
        )
    blocks = read_grid(address)
    run.log(blocks.notes)
    need_grid(run, blocks.grid, str(address), beside is None)
    own = system_given(layer) or crs_of(blocks.grid.crs)
    crs = projected(run, own, run.label(key), blocks.grid.bounds())
    if beside is not None and differ(crs, crs_of(beside.crs)):
        raise InputError(
            "{what} is in {own}, and the other grid in {wanted}. Reproject it to that.",
            what=run.label(key),
            own=name_of(crs),
            wanted=name_of(crs_of(beside.crs)),
        )
    title = blocks.title if layer is None else layer.name()  # temporary files are all OUTPUT.tif
    return replace(blocks, grid=replace(blocks.grid, crs=wkt_of(crs)), notes=(), title=title)


def read_blocks(run: Run, key: str, beside: Grid | None = None) -> Blocks:
    """`beside` is a grid whose coordinate system this one must share."""
    run.require(key)
    return _open(run, key, run.value(key), beside)


def optional_blocks(run: Run, key: str, beside: Grid | None = None) -> Blocks | None:
    return None if run.value(key) is None else read_blocks(run, key, beside)


def grids_given(run: Run, key: str) -> list[Any]:
    values = run.values(key)
    if len(values) == 1 and isinstance(values[0], str) and not file_of(values[0], run.context):
        return [part.strip() for part in values[0].split(";")]
    return values


def several_blocks(run: Run, key: str, beside: Grid | None = None) -> list[Blocks]:
    return [_open(run, key, value, beside) for value in grids_given(run, key)]


def _filled(blocks: Blocks, member: int) -> tuple[list[int], Array]:
    """How many blocks of each level have a value, and a sample of those values."""
    counts, values = [], []
    for level in range(blocks.grid.shape[0]):
        cells = blocks.read(member, level)
        cells = cells[~np.isnan(cells)]
        counts.append(len(cells))
        values.append(cells[:: 1 + blocks.grid.blocks // 500_000].copy())
    return counts, np.concatenate(values)


def _appearance(run: Run, path: Path) -> tuple[Grid, int, Variable, list[Scale]]:
    """The grid, the middle level of its filled blocks, its variable and its scales."""
    blocks = read_grid(path)
    counts, first = _filled(blocks, 0)

    def values_of(member: int) -> Array:
        run.job.check()
        return _filled(blocks, member)[1] if member else first

    middle = int(np.searchsorted(np.cumsum(counts), sum(counts) / 2))
    return blocks.grid, middle, blocks.variable, scales_of(blocks.variable, values_of)


def present_grid(run: Run, staged: Path, address: str) -> None:
    """Style a written grid. A rotated one loads as a view of one band."""
    grid, level, variable, scales = _appearance(run, staged)
    style = grid_style(level + 1, scales)
    keep_style(run, Path(address), style)
    if grid.azimuth % 360 and grid.shape[0] * len(variable.members) > 1:
        view = Path(address).with_suffix(".view.vrt")
        name = f"{variable.members[0]}, z {grid.level_heights()[level]:.10g}"
        write_view(run.staging.path(view), staged.name, grid, level + 1, name)
        style = grid_style(1, scales[:1])
        keep_style(run, view, style)
        layers = run.context.layersToLoadOnCompletion()
        if address in layers:
            layers[str(view)] = layers.pop(address)
            run.context.setLayersToLoadOnCompletion(layers)
        address = str(view)
    style_on_load(run, address, style)


class GridOutput:
    """A destination, checked when made so that a bad one is refused before the work."""

    def __init__(self, run: Run, key: str = "OUTPUT", required: bool = False) -> None:
        if required:
            run.require(key)
        self._run, self._key = run, key
        self.staged: Path | None = None
        if run.wants(key):
            address = run.results[key] = run.algorithm.parameterAsOutputLayer(
                run.parameters, key, run.context
            )
            if Path(address).suffix.lower() not in (".tif", ".tiff"):
                raise InputError(
                    "{what} is a GeoTIFF, so its name must end in .tif. To get another format, "
                    "export it afterwards.",
                    what=run.label(key),
                )
            self.staged = run.reserve(address)

    def expect(self, grid: Grid, members: int = 1, is_categorical: bool = False) -> None:
        """Refuse now, and not after the work, a file that can't be written."""
        if self.staged is not None:
            need_grid_file(self._run, self._run.results[self._key], grid, members, is_categorical)

    def write_bands(
        self, grid: Grid, variable: Variable, bands: Iterable[Band], **chosen: object
    ) -> None:
        """`chosen` is what the run decided for itself, such as a model, to be kept in the file."""
        if self.staged is not None:
            self.expect(grid, len(variable.members), bool(variable.categories))
            subject = variable.name
            if subject in KINDS:
                subject = chosen["subject"] = subject_of(self._run)
            write_bands(
                self.staged, grid, variable, self._watched(bands), self._run.provenance(**chosen)
            )
            name_layer(self._run, self._key, subject)
            present_grid(self._run, self.staged, self._run.results[self._key])

    def write(self, blocks: Blocks, **chosen: object) -> None:
        self._run.log(blocks.notes)
        self.write_bands(blocks.grid, blocks.variable, blocks.bands(), **chosen)

    def write_beside(self, blocks: Blocks, suffix: str) -> str:
        """Write another grid, named after this output, and return its path."""
        run, address = self._run, Path(self._run.results[self._key])
        final = address.with_name(f"{address.stem}_{suffix}.tif")
        if (
            final.is_file()
            and read_provenance(final).get("algorithm") != run.provenance()["algorithm"]
        ):
            raise InputError(
                "{path} exists, and would be replaced. Give the output another name.",
                path=str(final),
            )
        staged = run.reserve(final)
        need_grid_file(run, final, blocks.grid, blocks.members, bool(blocks.variable.categories))
        write_bands(
            staged, blocks.grid, blocks.variable, self._watched(blocks.bands()), run.provenance()
        )
        present_grid(run, staged, str(final))
        return str(final)

    def _watched(self, bands: Iterable[Band]) -> Iterable[Band]:
        for band in bands:
            self._run.job.check()
            yield band
