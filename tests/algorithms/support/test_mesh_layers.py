from pathlib import Path

import numpy as np
import pytest
from mesh_support import BOX_FACES, box, faces_of, obj_text, sheet
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProcessingFeedback
from qgis_support import column, layer

from orestat import engine
from orestat.algorithms.geology import GROUP
from orestat.algorithms.support.base import Algorithm
from orestat.algorithms.support.inputs.layers.meshes import meshes_of
from orestat.algorithms.support.inputs.meshes import mesh_source, read_meshes
from orestat.algorithms.support.outputs.meshes import MeshOutput, mesh_sink


class Copy(Algorithm):
    key = title = summary = keywords = "copy"
    toolbox = GROUP

    def parameters(self):
        return [mesh_source("INPUT", "In", ""), mesh_sink("OUTPUT", "Out", "")]

    def compute(self, run):
        MeshOutput(run).write(read_meshes(run, "INPUT"))


def test_meshes_come_back_from_their_layer_as_they_were():
    Path("two.obj").write_text(obj_text(box(), sheet()))
    given = {"INPUT": "two.obj", "OUTPUT": str(Path("two.gpkg").absolute())}
    assert Copy().create().run(given, QgsProcessingContext(), QgsProcessingFeedback())[1]
    assert list(column("two.gpkg", "closed")) == [1, 0]
    assert list(column("two.gpkg", "area")) == pytest.approx([52, 20])
    meshes, crs = meshes_of("two.gpkg")
    assert [mesh.name for mesh in meshes] == ["box", "sheet"] and not crs.isValid()
    assert list(map(faces_of, meshes)) == [faces_of(box()), faces_of(sheet())]


def quadrilaterals(mesh):
    rings = (mesh.vertices[[*face, face[0]]].tolist() for face in BOX_FACES)
    return ["PolygonZ((" + ", ".join("{} {} {}".format(*v) for v in ring) + "))" for ring in rings]


def test_rows_of_one_face_each_make_a_mesh_for_each_name_and_other_rows_are_counted():
    rows = [(face, "ore") for face in quadrilaterals(box())]
    rows += [(face, "waste") for face in quadrilaterals(box((2, 0, 0), (1, 3, 4)))]
    meshes, _ = meshes_of(layer("PolygonZ", "Layer:string", [*rows, ("", "ore")]))
    volumes = {mesh.name: engine.mesh_health(mesh).volume for mesh in meshes}
    assert volumes == pytest.approx({"ore": 24, "waste": 12})
    assert "skipped: 1" in str(meshes.notes[0])


def test_meshes_are_reprojected_and_those_in_degrees_or_without_z_are_refused():
    rows = [(face,) for face in quadrilaterals(box((5e5, 0, 0)))]
    south = QgsCoordinateReferenceSystem("EPSG:32719")
    (moved,), crs = meshes_of(layer("PolygonZ", "", rows, "EPSG:32619"), south)
    assert crs == south and np.allclose(moved.vertices.min(axis=0), (5e5, 1e7, 0), 0, 1e-6)
    with pytest.raises(engine.InputError, match="in degrees"):
        meshes_of(layer("PolygonZ", "", [(face,) for face in quadrilaterals(box())], "EPSG:4326"))
    with pytest.raises(engine.InputError, match="no polygons with z"):
        meshes_of(layer("Polygon", "", [("Polygon((0 0, 1 0, 1 1, 0 0))",)]))
