from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...engine.formats.meshes.reader import read_meshes, triangles_in
from ...engine.runtime.tasks import patiently
from ...engine.solids.bodies import overlap_warning, separate_bodies
from ...engine.solids.health import mesh_health
from ...engine.solids.welding import joined
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.crs import chosen_crs
from ..support.memoryanddisk import need_triangles
from ..support.outputs.meshes import MeshOutput, mesh_sink
from ..support.run import Run
from ..support.translation import tr
from . import GROUP


class ImportMesh(Algorithm):
    key = "importmesh"
    title = "Import solids and surfaces"
    toolbox = GROUP
    keywords = "wireframe, mesh, triangulation, dxf, stl, obj, ply, gocad, surpac, dtm, omf, volume"
    summary = (
        "Reads wireframes from a DXF, OBJ, STL, PLY, GOCAD, Surpac or OMF 1 file into a layer, "
        "with a row for each solid or surface. Use it to bring domains, a pit or the topography "
        "from another program, and to check them.\n"
        "The log gives each one's volume and faults: open edges, duplicate faces, and edges of "
        "more than two faces."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.file(
                "INPUT",
                "File",
                "Its extension tells its format. A Surpac .dtm needs its .str beside it.",
            ),
            p.crs(),
            p.flag(
                "JOIN",
                "Join all into one mesh",
                "For a solid whose walls, top and bottom are separate objects or layers.",
            ),
            mesh_sink(
                "OUTPUT",
                "Solids and surfaces",
                "With the fields name, closed, triangles, area and volume.",
            ),
        ]

    def outputs(self) -> list[Any]:
        return [
            QgsProcessingOutputNumber("SOLIDS", tr("Solids")),
            QgsProcessingOutputNumber("SURFACES", tr("Open surfaces")),
        ]

    def compute(self, run: Run) -> None:
        output, crs, path = MeshOutput(run), chosen_crs(run), Path(run.text("INPUT"))
        need_triangles(run, triangles_in(path), "INPUT")
        with run.job.part(0, 0.5).listening():
            read = read_meshes(path)
        run.log(read.notes)
        whole = [patiently(joined, read, path.stem)] if run.flag("JOIN") else read
        meshes = []
        for place, mesh in enumerate(whole):
            run.job.part(0.5, 0.8).advance(place / len(whole))
            meshes += (bodies := separate_bodies(mesh))
            run.log([overlap_warning(mesh.name)] if len(bodies) > 1 else [])
            run.log([said for body in bodies for said in mesh_health(body).notes])
        closed = sum(mesh_health(mesh).is_closed for mesh in meshes)
        run.results.update(SOLIDS=closed, SURFACES=len(meshes) - closed)
        run.writing = run.job.part(0.8, 1)
        output.write(meshes, crs)
