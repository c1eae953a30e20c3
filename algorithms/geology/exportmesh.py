from __future__ import annotations

from ...engine.formats.meshes.writer import BYTES_EACH, require_mesh_format, write_meshes
from ...engine.runtime.messages import note
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.meshes import mesh_source, read_meshes
from ..support.memoryanddisk import need_file
from ..support.run import Run
from . import GROUP

_KINDS = "DXF (*.dxf);;OBJ (*.obj);;STL (*.stl);;OMF 1 (*.omf)"


class ExportMesh(Algorithm):
    key = "exportmesh"
    title = "Export solids and surfaces"
    toolbox = GROUP
    keywords = "wireframe, mesh, triangulation, dxf, stl, obj, omf, convert, mine planning"
    summary = (
        "Writes solids and surfaces as DXF, OBJ, STL or OMF 1. The format follows the extension. "
        "Use it to take domains or a pit to another program.\n"
        "Each keeps its name, as a DXF layer or as an object. None of these formats holds the "
        "coordinate system."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            mesh_source("INPUT", "Solids and surfaces", "A layer of them, or a mesh file."),
            p.field("NAME_FIELD", "Name field", "Empty takes name, domain or layer."),
            p.file_output("OUTPUT", "File", "End it in .dxf, .obj, .stl or .omf.", _KINDS),
        ]

    def compute(self, run: Run) -> None:
        if (path := run.file_output("OUTPUT")) is None:
            return
        require_mesh_format(path)
        meshes = read_meshes(run, "INPUT", name_key="NAME_FIELD")
        count = sum(len(mesh.triangles) for mesh in meshes)
        need_file(run, run.results["OUTPUT"], count * BYTES_EACH[path.suffix.lower()])
        run.log(write_meshes(path, meshes, run.job))
        run.log(
            [note("Meshes: {meshes:,}. Triangles: {count:,}.", meshes=len(meshes), count=count)]
        )
