from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...engine.formats.grids.companion import SUFFIX
from ...engine.formats.grids.exporting import block_table, export_grids, exported_bytes
from ...engine.space.blocks import Blocks
from ...engine.tables.table import Table
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import grids_given, read_blocks, several_blocks
from ..support.inputs.layers.crs import crs_of
from ..support.memoryanddisk import need_file, need_table
from ..support.outputs.naming import KINDS, column_naming, grid_subject, names_columns
from ..support.outputs.sinks import TableOutput
from ..support.run import Run
from . import GROUP

_KINDS = (
    "CSV block table (*.csv);;GeoPackage (*.gpkg);;GSLIB (*.gslib *.dat *.out);;SGeMS "
    "(*.sgems);;VTK image (*.vti);;Legacy VTK (*.vtk);;OMF 1 (*.omf)"
)


class ExportGrid(Algorithm):
    key = "exportgrid"
    title = "Export block model"
    toolbox = GROUP
    keywords = "csv, centroids, gslib, sgems, vtk, paraview, omf, geopackage, mine planning"
    summary = (
        "Writes one or several variables of a block model as a table of centroids (CSV or "
        "GeoPackage), as GSLIB or SGeMS, as VTK for ParaView, or as OMF 1. The format "
        "follows the extension. Use it to take a model to mine planning.\n"
        "Except with VTK, a small .orestat.json file beside it keeps what the format can't hold, "
        "so that importing it again changes nothing."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("INPUT", "Grid", "Each of its members becomes a column."),
            p.grids("GRIDS", "More variables", "On the same grid."),
            p.flag(
                "KEEP_EMPTY",
                "Write empty blocks too",
                "In a table of centroids. The other formats always hold every block.",
            ),
            *column_naming(),
            p.file_output(
                "OUTPUT",
                "File",
                "End it in .csv, .gpkg, .gslib, .sgems, .vti, .vtk or .omf.",
                _KINDS,
            ),
        ]

    def compute(self, run: Run) -> None:
        first = read_blocks(run, "INPUT")
        models, labels = _labelled(run, [first, *several_blocks(run, "GRIDS", first.grid)])
        members, blocks = sum(own.members for own in models), first.grid.blocks
        suffix = Path(run.text("OUTPUT")).suffix.lower()
        rows = blocks if run.flag("KEEP_EMPTY") else int(first.filled_grid().active.sum())
        # A table's level is made as text all at once, and a GeoPackage's columns are held whole.
        held = rows / 6 if suffix == ".gpkg" else blocks / first.grid.shape[0]
        need_table(run, held * (6 + members) if suffix in (".csv", ".gpkg") else held * 4, "OUTPUT")
        if suffix == ".omf":  # each member is held whole, to be written in another order
            need_table(run, blocks / 4, "OUTPUT")
        if suffix == ".gpkg":
            _write_geopackage(run, models, labels)
        elif (path := run.file_output("OUTPUT")) is not None:
            need_file(run, run.results["OUTPUT"], exported_bytes(suffix, blocks, rows, members))
            run.log(export_grids(path, models, run.flag("KEEP_EMPTY"), run.job, labels))


def _labelled(run: Run, models: list[Blocks]) -> tuple[list[Blocks], list[str]]:
    """The models to write, and what to call each.

    A program that predates the choice still finds every column under its plain name. Where that
    name doesn't tell one metal's from another's, named copies follow.
    """
    paths = [run.value("INPUT"), *grids_given(run, "GRIDS")]
    plain = [own.variable.name for own in models]
    labels = [
        f"{subject} {name}" if name in KINDS and (subject := grid_subject(run, path)) else name
        for path, name in zip(paths, plain)
    ]
    if (wanted := names_columns(run)) is not None:
        return models, labels if wanted else plain
    unclear = [
        place
        for place, name in enumerate(plain)
        if len({label for label, other in zip(labels, plain) if other == name}) > 1
        and labels[place] != name
    ]
    return models + [models[own] for own in unclear], plain + [labels[own] for own in unclear]


def _write_geopackage(run: Run, models: Sequence[Blocks], labels: Sequence[str]) -> None:
    output, grid = TableOutput(run), models[0].grid
    companion, names, levels = block_table(
        models, run.flag("KEEP_EMPTY"), run.job.part(0, 0.2), labels
    )
    columns = [np.concatenate(parts) for parts in zip(*levels)]
    table = Table(
        "blocks", dict(zip(names, columns)), coordinates=np.column_stack(columns[: grid.dimensions])
    )
    run.writing = run.job.part(0.2, 1)
    output.write(table, crs_of(grid.crs))
    run.reserve(Path(run.results["OUTPUT"] + SUFFIX)).write_text(companion.text(), encoding="utf-8")
