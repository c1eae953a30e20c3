from pathlib import Path

import numpy as np
import pytest
from mesh_support import BOX_FACES, box, faces_of, obj_text, sheet
from qgis.core import QgsVectorLayer
from qgis_support import bands, column, csv, grid, refused, run

from orestat import engine
from support import shared

UTM = (350_000.123, 6_300_000.456, 2500.789)


def obj(*meshes):
    Path("in.obj").write_text(obj_text(*meshes))
    return "in.obj"


@pytest.mark.parametrize("output", ["solids.gpkg", "TEMPORARY_OUTPUT"])
def test_meshes_go_in_with_their_measures_and_out_again_unchanged(output):
    meshes = [box(UTM), sheet(), sheet(3)]
    made = run("importmesh", INPUT=obj(*meshes), CRS="EPSG:32719", OUTPUT=output)
    assert (made["SOLIDS"], made["SURFACES"]) == (1, 2)
    assert column(made["OUTPUT"], "volume") == [pytest.approx(24), None, None]
    assert column(made["OUTPUT"], "triangles") == [12, 32, 18]
    for name in ("out.obj", "out.stl", "out.omf"):
        run("exportmesh", INPUT=made["OUTPUT"], OUTPUT=name)
        assert list(map(faces_of, engine.read_meshes(name))) == list(map(faces_of, meshes))


def test_a_solid_in_pieces_can_be_joined():
    whole = box()
    pieces = [engine.Mesh(whole.vertices, own, "piece") for own in np.split(whole.triangles, 2)]
    assert run("importmesh", INPUT=obj(*pieces), OUTPUT="a.gpkg")["SOLIDS"] == 0
    run("importmesh", INPUT="in.obj", JOIN=True, OUTPUT="a.gpkg")
    assert column("a.gpkg", "volume") == [pytest.approx(24)]


def test_a_dxf_that_qgis_opened_gives_the_faces_of_the_file():
    path = shared("data/meshes/24m-west-wall-presplits.dxf")
    run("exportmesh", INPUT=QgsVectorLayer(str(path), "wall"), OUTPUT="a.obj")
    assert faces_of(engine.read_meshes("a.obj")[0]) == faces_of(engine.read_meshes(path)[0])


def test_a_dxf_that_qgis_opened_keeps_the_mesh_that_qgis_does_not_show():
    engine.write_meshes("a.dxf", [box(name="faces")])
    points = "".join("10|{}|20|{}|30|{}|".format(*own) for own in box((9, 0, 0)).vertices.tolist())
    faces = "".join(f"90|{number}|" for face in BOX_FACES for number in (4, *face))
    entity = f"0|MESH|8|hidden|92|8|{points}93|30|{faces}0|ENDSEC|0|EOF".replace("|", "\n")
    Path("a.dxf").write_text(Path("a.dxf").read_text().replace("0\nENDSEC\n0\nEOF", entity))
    opened = QgsVectorLayer("a.dxf", "drawing")
    assert not run("exportmesh", INPUT=opened, OUTPUT="a.obj").warnings
    volumes = {own.name: engine.mesh_health(own).volume for own in engine.read_meshes("a.obj")}
    assert volumes == pytest.approx({"faces": 24, "hidden": 24})
    opened.setSubsetString("Layer = 'faces'")
    assert "hides some kinds" in run("exportmesh", INPUT=opened, OUTPUT="b.obj").warnings
    assert [own.name for own in engine.read_meshes("b.obj")] == ["faces"]


def test_bodies_that_overlap_on_one_dxf_layer_are_imported_apart():
    engine.write_meshes("a.dxf", [box(), box((1, 1, 1), (5, 5, 5))])
    assert "pass through each other" in run("importmesh", INPUT="a.dxf", OUTPUT="a.gpkg").warnings
    assert column("a.gpkg", "volume") == pytest.approx([24, 125])


def test_bad_files_and_destinations_are_refused_and_nothing_is_written():
    Path("empty.stl").touch()
    Path("a.00t").write_text("a")
    refused("is empty", "importmesh", INPUT="empty.stl", OUTPUT="a.gpkg")
    refused("Vulcan", "exportmesh", INPUT="a.00t", OUTPUT="a.obj")
    refused("Write a GeoPackage", "importmesh", INPUT=obj(box()), OUTPUT="a.csv")
    refused("End the name in one of", "exportmesh", INPUT="in.obj", OUTPUT="a.ply")
    refused("is also an input", "exportmesh", INPUT="in.obj", OUTPUT="in.obj")


def test_a_block_model_goes_out_to_omf_and_back_and_in_as_points():
    blocks = engine.Grid(UTM, (10, 20, 5), (4, 3, 2), azimuth=30)
    run("exportgrid", INPUT=grid("a.tif", blocks, np.arange(24) / 7, name="cu"), OUTPUT="a.omf")
    run("importgrid", INPUT="a.omf", OUTPUT="b.tif")
    assert engine.read_grid("b.tif").grid.matches(blocks)
    assert np.array_equal(bands("a.tif"), bands("b.tif"))
    run("importpoints", INPUT="a.omf", ELEMENT="a", OUTPUT="a.gpkg")
    assert sorted(column("a.gpkg", "cu")) == pytest.approx(np.arange(24) / 7)


def test_points_go_out_to_omf_and_back():
    table = csv("x,y,z,cu,rock|1000,2000,5,0.5,oxide|1010,2020,6,NS,fresh")
    run("exportpoints", INPUT=table, OUTPUT="a.omf")
    run("importpoints", INPUT="a.omf", OUTPUT="a.gpkg")
    assert (column("a.gpkg", "cu"), column("a.gpkg", "rock")) == ([0.5, None], ["oxide", "fresh"])
    assert engine.read_table("a.omf").coordinates.tolist() == [[1000, 2000, 5], [1010, 2020, 6]]
