from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from mesh_support import BOX_FACES, box, faces_of, finer, obj_text, sheet
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis_support import column, layer, run

from orestat import engine
from orestat.algorithms.geology import GROUP
from orestat.algorithms.support.base import Algorithm
from orestat.algorithms.support.inputs.layers.meshes import meshes_of
from orestat.algorithms.support.inputs.meshes import mesh_source, read_meshes
from orestat.algorithms.support.outputs import meshes as mesh_outputs
from orestat.algorithms.support.outputs.meshes import MeshOutput, mesh_sink
from orestat.engine.formats.meshes import geopackage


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


def three_solids():
    """Of 24, 12 and 8 cubic metres. The first and the last have 3,072 triangles."""
    solids = box(name="a"), box((10, 0, 0), (1, 3, 4), "b"), box((20, 0, 0), (2, 2, 2), "c")
    meshes = [replace(finer(own, times), name=own.name) for own, times in zip(solids, (4, 0, 4))]
    Path("three.obj").write_text(obj_text(*meshes))
    run("importmesh", INPUT="three.obj", OUTPUT="three.gpkg")
    return meshes


def volumes_in(given):
    return {mesh.name: round(engine.mesh_health(mesh).volume, 9) for mesh in meshes_of(given)[0]}


@pytest.mark.parametrize("has_large_pages", [False, True])
def test_gdal_reads_every_face_of_a_fine_mesh_and_its_index_works(has_large_pages, monkeypatch):
    if has_large_pages:
        monkeypatch.setattr(geopackage, "_MANY", 0)
    meshes = three_solids()
    file = ogr.Open("three.gpkg", 1)
    rows = file.GetLayer(0)
    for mesh, row in zip(meshes, rows):
        corners = [face.GetGeometryRef(0).GetPoints()[:3] for face in row.GetGeometryRef()]
        assert np.array_equal(corners, mesh.vertices[mesh.triangles])
    assert rows.GetExtent() == (0, 22, 0, 3)
    added = ogr.Feature(rows.GetLayerDefn())
    added.SetGeometry(ogr.CreateGeometryFromWkt("MULTIPOLYGON Z(((19 0 0,23 0 0,19 3 0,19 0 0)))"))
    rows.CreateFeature(added)
    rows.SetSpatialFilterRect(20.1, 0.1, 21, 1)
    assert [row["name"] for row in rows] == ["c", None]


def test_a_geopackage_is_read_with_no_geometry_made_by_qgis(monkeypatch):
    three_solids()
    monkeypatch.delattr(QgsGeometry, "asWkb")
    assert volumes_in("three.gpkg") == {"a": 24, "b": 12, "c": 8}


def test_a_geopackage_is_read_as_its_layer_shows_it():
    three_solids()
    shown = QgsProject.instance().addMapLayer(QgsVectorLayer("three.gpkg", "three"))
    try:
        shown.selectByIds([3])
        assert volumes_in(QgsProcessingFeatureSourceDefinition(shown.id(), True)) == {"c": 8}
        shown.setSubsetString("name != 'a'")
        assert volumes_in(shown) == {"b": 12, "c": 8}
        shown.setSubsetString("")
        shown.startEditing()
        shown.changeGeometry(1, shown.getFeature(2).geometry())
        assert volumes_in(shown) == {"a": 12, "b": 12, "c": 8}
        shown.rollBack()
    finally:
        QgsProject.instance().removeMapLayer(shown)


def test_each_layer_of_a_geopackage_gives_its_own_meshes_and_empty_rows_are_counted():
    three_solids()
    file = ogr.Open("three.gpkg", 1)
    second = file.CopyLayer(file.GetLayer(0), "it's 2")
    row = second.GetFeature(1)
    row.SetGeometry(None)
    second.SetFeature(row)
    file = second = None
    assert volumes_in("three.gpkg") == {"a": 24, "b": 12, "c": 8}
    assert volumes_in("three.gpkg|layername=it's 2") == {"b": 12, "c": 8}
    assert "skipped: 1" in str(meshes_of("three.gpkg|layername=it's 2")[0].notes[0])


@pytest.mark.parametrize(("most", "is_file"), [(11, True), (12, False)])
def test_a_temporary_layer_of_many_triangles_is_a_file_and_still_loads(most, is_file, monkeypatch):
    monkeypatch.setattr(mesh_outputs, "_MOST_IN_MEMORY", most)
    Path("box.obj").write_text(obj_text(box()))
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    context, given = QgsProcessingContext(), {"INPUT": "box.obj", "OUTPUT": output}
    made = Copy().create().run(given, context, QgsProcessingFeedback())[0]["OUTPUT"]
    assert Path(made).is_file() == is_file
    assert list(context.layersToLoadOnCompletion()) == [made]
    assert faces_of(meshes_of(made, context=context)[0][0]) == faces_of(box())
