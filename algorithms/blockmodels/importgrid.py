from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputMultipleLayers

from ...engine.formats.grids.importing import import_grids
from ...engine.formats.grids.placement import Layout
from ...engine.formats.tables.reader import cells_in, is_own_table
from ...engine.formats.tables.spreadsheets import WORKBOOK_SUFFIXES
from ...engine.runtime.messages import note
from ...engine.runtime.tasks import patiently
from ...engine.space.blocks import Blocks, mask_blocks
from ...engine.tables.table import file_word, unused_name
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.crs import chosen_crs
from ..support.inputs.layers.crs import crs_of, metres_per_unit, wkt_of
from ..support.inputs.sampleparameters import missing_parameter, named_coordinate_parameters
from ..support.inputs.samples import chosen_columns, value_rules
from ..support.inputs.sources import read_located
from ..support.memoryanddisk import reading_table
from ..support.outputs.earlier import earlier_import
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class ImportGrid(Algorithm):
    key = "importgrid"
    title = "Import block model"
    toolbox = GROUP
    keywords = (
        "csv, centroids, gslib, sgems, training image, sub-blocks, regularize, geopackage, omf"
    )
    summary = (
        "Reads a table of block centroids (CSV, Excel or GeoPackage), or a GSLIB, SGeMS or OMF 1 "
        "grid, "
        "and finds its geometry. Sub-blocks, with columns dx, dy and dz, are regularized to whole "
        "blocks, with the proportion that they fill. Use it for a model or a training image from "
        "another program.\n"
        "A grid file holds one variable: the first goes to the output, and each other one beside "
        "it, named after it."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file("INPUT", "File", "The format follows the extension and the content."),
            p.text(
                "FIELDS",
                "Columns",
                "Names, with semicolons between. Empty takes all. Those like cu_r1, cu_r2 are "
                "realizations of one variable.",
            ),
            *p.advanced(
                p.text(
                    "BLOCK_SIZE",
                    "Block size",
                    "Empty finds it, or takes the largest of sub-blocks. Give it where the "
                    "coordinates are block numbers.",
                ),
                p.text("ORIGIN", "Origin", "The lower corner of the first block. Empty finds it."),
            ),
            p.text(
                "COUNT",
                "Block counts",
                "For a file with no coordinates that doesn't state them. x runs fastest, then y, "
                "then z.",
            ),
            p.crs(),
            *p.advanced(
                p.number(
                    "AZIMUTH",
                    "Azimuth of the y axis",
                    "Empty finds it, between -45 and 45.",
                    least=-360,
                    most=360,
                ),
                p.choice(
                    "KIND",
                    "Whole numbers are",
                    "Text is always categories.",
                    ("categories if named like facies, rock or domain", "categories", "grades"),
                ),
                p.text(
                    "SIZE_FIELDS",
                    "Size columns",
                    "Such as xinc; yinc; zinc. Empty takes usual names.",
                ),
            ),
            *named_coordinate_parameters(),
            *missing_parameter(),
            *p.omf_element(),
            p.grid_output("OUTPUT", "Block model", "The first variable."),
            p.grid_output(
                "OUTPUT_PROPORTION",
                "Proportion filled",
                "Of sub-blocks. Empty writes it beside the output.",
                optional=True,
            ),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputMultipleLayers("GRIDS", tr("Every variable"))]

    def compute(self, run: Run) -> None:
        output, filled, crs = GridOutput(run), GridOutput(run, "OUTPUT_PROPORTION"), chosen_crs(run)
        earlier = earlier_import(run, Path(run.results["OUTPUT"]))
        path = run.text("INPUT")
        is_text = (
            "|" not in path
            and not path.lower().endswith(WORKBOOK_SUFFIXES)
            and is_own_table(Path(path))
        )
        source = None if is_text else read_located(run, "INPUT")
        origin, count = (run.numbers(key, lone_comma_parts=True) for key in ("ORIGIN", "COUNT"))
        wkt = wkt_of(crs) or (wkt_of(source.crs) if source else "")
        layout = Layout(
            run.numbers("BLOCK_SIZE"),
            origin,
            count,
            run.number("AZIMUTH"),
            chosen_columns(run),
            run.fields("SIZE_FIELDS"),
            metres_per_unit(crs_of(wkt)) or 1.0,
        )
        categorical = run.choice("KIND", (None, True, False))
        with reading_table(run, "INPUT", 0 if source else cells_in(Path(path))):
            model = patiently(
                import_grids,
                path,
                run.fields("FIELDS"),
                layout,
                value_rules(run),
                categorical,
                source.table if source else None,
                run.text("ELEMENT"),
            )
        run.log(model.notes)

        def placed(blocks: Blocks) -> Blocks:
            return replace(blocks, grid=replace(blocks.grid, crs=wkt or blocks.grid.crs))

        first, *others = map(placed, model.variables)
        output.write(first)
        if model.proportion is not None and run.wants("OUTPUT_PROPORTION"):
            filled.write(placed(model.proportion))
        elif model.proportion is not None:
            others.append(placed(model.proportion))
        elif run.wants("OUTPUT_PROPORTION"):
            filled.write(mask_blocks(first.grid))
        if model.density is not None:
            others.append(placed(model.density))
        paths = {"": run.results["OUTPUT"]}
        for blocks in others:
            suffix = unused_name(file_word(blocks.variable.name), paths)
            paths[suffix] = output.write_beside(blocks, suffix)
        run.results["GRIDS"] = list(paths.values())
        earlier.give_way(run.results["GRIDS"][1:])
        run.log(
            note("{name} is in {path}.", name=blocks.variable.name, path=own)
            for blocks, own in zip((first, *others), paths.values())
        )
