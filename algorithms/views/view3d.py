from __future__ import annotations

from pathlib import Path

from ...engine.formats.staging import cannot_write
from ...engine.runtime.tasks import patiently
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.meshes import mesh_source
from ..support.inputs.sampleparameters import column_parameters, hole_parameter, source_parameter
from ..support.inputs.scenes import (
    colour_parameter,
    member_parameter,
    read_scene,
    read_solids_scene,
    traces_parameter,
)
from ..support.memoryanddisk import need_file
from ..support.reports.view3d.page import page_of, plotly_script
from ..support.run import Run
from ..support.translation import tr, tr_term
from . import GROUP

_PAGE_BYTES = 25e6


class View3d(Algorithm):
    key = "view3d"
    title = "View in 3-D"
    toolbox = GROUP
    keywords = (
        "3d, web page, html, orbit, blocks, drillholes, wireframes, topography, view, taladros"
    )
    summary = (
        "Writes one web page that shows the blocks above a cut-off, the holes coloured by grade, "
        "solids and the topography. Turn it, slide the cut-off, switch parts off, and point at a "
        "block or a sample for its value. Use it to see a deposit whole, or to show it to someone "
        "who has no QGIS.\n"
        "The page needs no network, and holds the data that it shows. A large model is drawn in "
        "larger blocks, and the page says so."
    )
    block_bytes, cell_bytes = 24, 200

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid("GRID", "Block model", "Grades or categories.", optional=True),
            source_parameter(optional=True),
            colour_parameter(),
            mesh_source("SOLIDS", "Solids", "A layer of them, or a mesh file.", optional=True),
            p.grid("TOPOGRAPHY", "Topography", "A raster of elevations.", optional=True),
            p.text(
                "CUTOFFS",
                "Cut-offs",
                "The slider starts at the lowest, and stops at each. Empty starts it with about a "
                "quarter of the blocks shown.",
            ),
            *p.advanced(member_parameter(), traces_parameter()),
            *hole_parameter(),
            *column_parameters(),
            p.file_output("OUTPUT", "3-D view", "One web page.", "HTML files (*.html)"),
        ]

    def compute(self, run: Run) -> None:
        run.require("OUTPUT")
        path = Path(str(run.file_output("OUTPUT")))
        patiently(plotly_script)
        need_file(run, run.results["OUTPUT"], _PAGE_BYTES)
        given = [key for key in ("GRID", "INPUT", "FIELD", "SOLIDS") if run.value(key) is not None]
        cutoffs = run.numbers("CUTOFFS")
        scene = read_solids_scene(run) if given == ["SOLIDS"] else read_scene(run)
        run.log(scene.notes)
        run.job.advance(0.5)
        member = scene.blocks.variable.members[0]
        is_named = member.startswith("realization") or run.integer("MEMBER") != 1
        title = (scene.blocks.title or tr("Solids")) + f", {tr_term(member)}" * is_named
        page, notes = patiently(page_of, scene, title, cutoffs)
        run.log(notes)
        try:
            path.write_text(page, encoding="utf-8")
        except OSError as error:
            raise cannot_write(run.results["OUTPUT"], error) from None
