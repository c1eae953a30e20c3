from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...engine.blockmodels.planes import Plane, block_width, section_planes
from ...engine.blockmodels.sections import Section
from ...engine.formats.staging import cannot_write
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import InputError, LimitError, note
from ...engine.space.grid import Grid, bounds_of
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.layers.crs import crs_of, metres_per_unit
from ..support.inputs.meshes import mesh_source
from ..support.inputs.outlines import read_lines
from ..support.inputs.sampleparameters import column_parameters, hole_parameter, source_parameter
from ..support.inputs.scenes import colour_parameter, member_parameter, read_scene, traces_parameter
from ..support.memoryanddisk import need_file
from ..support.reports.drawings.scene import Scene
from ..support.reports.page import require_matplotlib
from ..support.reports.sectionpages import write_pages
from ..support.run import Run
from ..support.translation import tr, tr_term
from . import GROUP

DIRECTIONS = ("sections along the grid's x", "sections along the grid's y", "benches")
MOST_PAGES, _USUAL_PAGES = 500, 20
_PAGE_BYTES = 100_000


class DrawSections(Algorithm):
    key = "drawsections"
    title = "Draw sections"
    toolbox = GROUP
    keywords = "cross-section, bench, plan, level, PDF, print, plot, drillholes, view, taladros"
    summary = (
        "Prints benches or vertical sections as a PDF, a page each, at true scale: the blocks, the "
        "nearby samples and holes, solids' outlines and the topography. Blocks and samples share "
        "one colour scale on every page. Use it to check a model against its holes, and for a "
        "report.\n"
        "The Sections dock, in the Orestat menu, shows the same pictures one at a time."
    )
    block_bytes, cell_bytes = 12, 80

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("GRID", "Block model", "Empty draws the samples alone.", optional=True),
            source_parameter(optional=True),
            colour_parameter(),
            mesh_source("SOLIDS", "Solids", "Solids or surfaces, to be outlined.", optional=True),
            p.grid("TOPOGRAPHY", "Topography", "A raster of elevations.", optional=True),
            p.text(
                "CUTOFFS",
                "Cut-offs",
                "Blocks below the lowest are hidden. With several, the colours are classes between "
                "them.",
            ),
            p.choice("DIRECTION", "Direction", "A 2-D grid has only its plan.", DIRECTIONS),
            *p.advanced(
                p.number(
                    "AZIMUTH",
                    "Or an azimuth",
                    "Along which the sections run, in degrees clockwise from north.",
                    least=0,
                    most=360,
                )
            ),
            p.source(
                "LINE",
                "Or section lines",
                "A page for each straight part. With a spacing, one line and its parallels.",
                p.LINES,
                optional=True,
            ),
            p.number(
                "SPACING",
                "Spacing",
                "Between sections, which lie at its multiples. Empty gives about 20 pages, through "
                "the centres of blocks.",
                least=0,
            ),
            *p.advanced(
                p.number(
                    "SLAB",
                    "Slab width",
                    "Samples and holes within half of it are drawn. Empty takes the bench, or "
                    "three blocks.",
                    least=0,
                ),
                p.text("ENDS", "Or a line's ends", "As x, y, x, y, in place of a layer of lines."),
                member_parameter(),
                traces_parameter(),
            ),
            *hole_parameter(),
            *column_parameters(),
            p.file_output("OUTPUT", "Sections", "A4 pages.", "PDF files (*.pdf)"),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("PAGES", tr("Pages"))]

    def compute(self, run: Run) -> None:
        run.require("OUTPUT")
        path = Path(str(run.file_output("OUTPUT")))
        require_matplotlib()
        cutoffs, scene = run.numbers("CUTOFFS"), read_scene(run)
        scene = scene.with_cutoffs(cutoffs)
        run.log(scene.notes)
        grid, cut = scene.blocks.grid, partial(scene.cut, slab=run.number("SLAB"))
        planes, views = _pages(run, scene)
        need_file(run, run.results["OUTPUT"], _PAGE_BYTES * len(planes))

        def sections() -> Iterator[Section]:
            for done, plane in enumerate(planes):
                run.job.advance(0.1 + 0.9 * done / len(planes))
                yield cut(plane)

        names = [scene.blocks.title, tr_term(scene.blocks.variable.members[0])]
        subject = ", ".join(dict.fromkeys(names[: 1 + (scene.block_key is not None)]))
        try:
            write_pages(path, scene, sections(), views, metres_per_unit(crs_of(grid.crs)), subject)
        except OSError as error:
            raise cannot_write(run.results["OUTPUT"], error) from None
        run.results["PAGES"] = len(planes)
        run.log([note("Pages: {count:,}.", count=len(planes))])


def _read_lines(run: Run, grid: Grid) -> list[Array]:
    """Each straight part of the lines, as its two ends."""
    if run.value("ENDS") is not None:
        if len(ends := run.numbers("ENDS", lone_comma_parts=True)) != 4:
            raise InputError("{what} needs four numbers: x, y, x, y.", what=run.label("ENDS"))
        return [np.reshape(ends, (2, 2))]
    lines = [] if run.value("LINE") is None else read_lines(run, "LINE", crs_of(grid.crs))
    parts = [np.array(ends) for line in lines for ends in zip(line, line[1:])]
    return [ends for ends in parts if (ends[0] != ends[1]).any()]


def _read_planes(run: Run, grid: Grid) -> tuple[Sequence[Plane], bool]:
    """With benches from the top; and whether they are a series of parallels."""
    if sum(run.value(key) is not None for key in ("AZIMUTH", "LINE", "ENDS")) > 1:
        raise InputError("Give an azimuth, section lines or a line's ends: only one of them.")
    spacing, azimuth = run.number("SPACING"), run.number("AZIMUTH")
    lines, turn = _read_lines(run, grid), run.choice("DIRECTION", (90, 0, None))
    if azimuth is None and turn is not None and grid.dimensions == 3:
        azimuth = grid.azimuth + turn
    if lines and spacing is None:
        return [Plane.under(line) for line in lines], False
    if len(lines) > 1:
        raise InputError("A spacing needs one straight line. Select one, or leave it empty.")
    planes = section_planes(grid, azimuth, spacing, lines[0] if lines else None)
    return planes[:: -1 if planes[0].is_bench else 1], True


def _pages(run: Run, scene: Scene) -> tuple[list[Plane], list[Array]]:
    """The planes that show something, and their limits. Parallels share theirs, and overlay."""
    grid, slab = scene.blocks.grid, run.number("SLAB")
    planes, is_series = _read_planes(run, grid)
    is_thinned = is_series and run.value("SPACING") is None
    if len(planes) > MOST_PAGES and not is_thinned:
        raise LimitError(
            "There would be {count:,} sections, and the limit is {limit:,}. Widen the spacing.",
            count=len(planes),
            limit=MOST_PAGES,
        )
    bare, found = replace(scene, solids=(), ground=None), {}
    for done, plane in enumerate(planes):
        run.job.advance(0.1 * done / len(planes))
        if (bounds := bare.cut(plane, slab).bounds) is not None:
            found[plane] = bounds
    if not found:
        raise InputError(
            "No section meets a block with a value, or a sample. Check the lines and the spacing."
        )
    if empty := len(set(planes)) - len(found):
        run.log([note("Sections with no block and no sample, left out: {count:,}.", count=empty)])
    shown = list(found)
    if not is_series:
        return shown, [scene.limits(plane) for plane in shown]
    if is_thinned and (every := -(-len(shown) // _USUAL_PAGES)) > 1:
        middle = planes.index(shown[len(shown) // 2])
        shown = [plane for plane in planes[middle % every :: every] if plane in found]
        apart = every * block_width(grid, shown[0].azimuth)
        run.log([note("The spacing is {spacing:g}.", spacing=apart)])
    limits = bounds_of(np.vstack([found[plane] for plane in shown]))
    if scene.ground is not None and not shown[0].is_bench:
        limits[1, 1] = max(limits[1, 1], scene.heights[1])
    return shown, [limits] * len(shown)
