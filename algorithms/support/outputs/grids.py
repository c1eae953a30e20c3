"""Grids as outputs: written by the engine, then styled and named."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from ....engine.formats.grids.gridfile import read_grid, read_provenance, write_bands, write_view
from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import InputError
from ....engine.space.blocks import Band, Blocks, Variable
from ....engine.space.grid import Grid
from ..memoryanddisk import need_grid_file
from ..run import Run
from .loading import style_on_load
from .naming import KINDS, name_layer, subject_of
from .scales import Scale, scales_of
from .styles import grid_style, keep_style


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
