"""A folder with a grid for each variable, named after it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import ExitStack

from qgis.core import QgsProcessingContext, QgsProcessingUtils

from ....engine.formats.grids.gridfile import band_writer
from ....engine.runtime.messages import note
from ....engine.space.blocks import Band, Variable
from ....engine.space.grid import Grid
from ....engine.tables.table import file_word, unused_name
from ..memoryanddisk import need_grid_file
from ..run import Run
from ..translation import tr
from .earlier import EarlierRun
from .grids import present_grid
from .naming import named

_LONGEST_STEM = 50


def _safe(name: str) -> str:
    """A word that is a file's whole name must also be none of Windows's devices."""
    stem = file_word(name)[:_LONGEST_STEM]
    return re.sub(r"(?i)^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", r"\1_", stem)


def file_stems(names: Sequence[str]) -> list[str]:
    """Distinct even where case is ignored. A name that is safe has the first claim to itself."""
    stems: dict[str, str] = {}
    for name in sorted(names, key=lambda name: _safe(name) != name):
        stems[name] = unused_name(_safe(name), stems.values())
    return [stems[name] for name in names]


class GridFolder:
    """FOLDER, checked when made so that a bad one is refused before the work."""

    def __init__(self, run: Run, names: Sequence[str], grid: Grid, members: int) -> None:
        self._run, folder = run, run.folder_output()
        self._earlier = EarlierRun(run, folder, run.algorithm.name(), dict)
        self.paths = [folder / f"{stem}.tif" for stem in file_stems(names)]
        self.staged = [run.reserve(path) for path in self.paths]
        for path in self.paths:
            need_grid_file(run, path, grid, members)

    def write(
        self,
        grid: Grid,
        variables: Sequence[Variable],
        bands: Iterable[Sequence[Band]],
        **chosen: object,
    ) -> None:
        """Each item of `bands` has one for each variable. `chosen` is kept in every file."""
        run = self._run
        with ExitStack() as files:
            writers = [
                files.enter_context(band_writer(path, grid, variable, run.provenance(**chosen)))
                for path, variable in zip(self.staged, variables)
            ]
            for each in bands:
                run.job.check()
                for write, band in zip(writers, each):
                    write(band)
        for staged, path, variable in zip(self.staged, self.paths, variables):
            self._load(str(path), named(tr("Realizations"), variable.name))
            present_grid(run, staged, str(path))
            run.log([note("{name} is in {path}.", name=variable.name, path=str(path))])
        run.results["GRIDS"] = list(map(str, self.paths))
        self._earlier.give_way(self.paths)

    def _load(self, path: str, name: str) -> None:
        context = self._run.context
        if context.project() is not None:
            details = QgsProcessingContext.LayerDetails(
                name, context.project(), name, QgsProcessingUtils.LayerHint.Raster
            )
            details.forceName = True
            context.addLayerToLoadOnCompletion(path, details)
