from pathlib import Path

import numpy as np
import pytest
from mesh_support import box, obj_text, sheet
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid, read_grid

BLOCKS = Grid((1000, 2000, 0), (10, 10, 10), (3, 1, 1))
HOST, DYKE = (
    box((1000, 2000, 0), (22.5, 10, 10), "host"),
    box((1012.5, 2000, 0), (5, 10, 10), "dyke"),
)


def file_of(*meshes, name="solids.obj"):
    Path(name).write_text(obj_text(*meshes))
    return name


def given(**more):
    return {"GRID": grid("grid.tif", BLOCKS), "SOLIDS": file_of(HOST, DYKE), **more}


def layer_of(*meshes):
    def shape(mesh):
        rings = mesh.vertices[mesh.triangles[:, [0, 1, 2, 0]]].tolist()
        faces = (",".join(" ".join(map(str, corner)) for corner in ring) for ring in rings)
        return f"MultiPolygonZ((({')),(('.join(faces)})))"

    return layer("MultiPolygonZ", "rock:string", [(shape(own), own.name) for own in meshes])


def test_blocks_get_their_proportion_and_the_log_accounts_for_each_solid():
    result = run("flagblocks", **given(OUTPUT="p.tif"))
    assert bands("p.tif").ravel().tolist() == [1, 1, 0.25]
    assert "host: its volume is 2,250.0, and its blocks hold 2,250.0" in result.log
    assert "dyke: 500.0 (100.00%) overlaps" in result.warnings
    result = run("flagblocks", **given(OUTPUT="p.tif", SOLID_NAMES="dyke"))
    assert bands("p.tif").ravel().tolist() == [0, 0.5, 0] and "not used: host" in result.log


@pytest.mark.parametrize(("order", "middle"), [("", "host"), ("dyke, host", "dyke")])
def test_the_stated_order_decides_a_blocks_domain_and_samples_take_it_from_the_grid(order, middle):
    named = {"SOLIDS": layer_of(HOST, DYKE), "SOLID_FIELD": "rock", "SOLID_NAMES": order}
    run("flagblocks", **given(METHOD=3, OUTSIDE="waste", OUTPUT="d.tif", **named))
    blocks = read_grid("d.tif")
    assert [blocks.category_name(code) for code in blocks.filled()] == ["host", middle, "waste"]
    samples = csv("x,y,z,cu|1011,2005,5,1|1021,2005,5,2")
    run("flagsamples", INPUT=samples, GRID="d.tif", OUTPUT="s.gpkg")
    assert column("s.gpkg", "domain") == [middle, "waste"]


def test_triangulated_surfaces_bound_the_proportion():
    top, bottom = (file_of(box((990, 1990, z), (99, 99, 0)), name=f"{z}.obj") for z in (8, 1))
    run("flagblocks", **given(TOP_MESH=top, BOTTOM_MESH=bottom, OUTPUT="p.tif"))
    np.testing.assert_allclose(bands("p.tif").ravel(), [0.7, 0.7, 0.175], atol=1e-3)


def test_flagblocks_refuses_what_it_would_ignore_or_misread():
    refused("would not be used", "flagblocks", **given(METHOD=2, OUTPUT="d.tif"))
    refused("not domains", "flagblocks", **given(METHOD=3, TOP_MESH="solids.obj", OUTPUT="d.tif"))
    refused("are: host, dyke", "flagblocks", **given(SOLID_NAMES="vein", OUTPUT="d.tif"))
    surface = file_of(sheet(), name="sheet.obj")
    refused("open surface", "flagblocks", **given(SOLIDS=surface, OUTPUT="d.tif"))


def test_flagged_samples_keep_every_row_and_an_earlier_domain():
    samples = csv("x,y,z,domain|1015,2005,5,a|1005,2005,,b|1005,2005,5,c|1005,2005,50,d")
    run("flagsamples", INPUT=samples, SOLIDS=file_of(DYKE, HOST), OUTPUT="s.gpkg")
    assert column("s.gpkg", "domain") == ["dyke", None, "host", None]
    assert column("s.gpkg", "domain_old") == list("abcd")
    refused("one of the two", "flagsamples", **given(INPUT=samples, OUTPUT="s.gpkg"))


@pytest.mark.parametrize("kind", ["csv", "gpkg"])
def test_composites_within_solids_krige_the_subblocks_of_their_own_domain(kind):
    holes = {
        "COLLARS": csv("hole,x,y,z|A,1005,2005,12.1|B,1015,2005,10", "collars.csv"),
        "INTERVALS": csv("hole,from,to,cu|A,0,2.1,9|A,2.1,12.1,1|B,0,10,3", "assays.csv"),
    }
    solids = {"SOLIDS": file_of(DYKE, HOST)}
    how = {"FIELDS": "cu", "LENGTH": 2, "OUTPUT": "c.gpkg", **holes, **solids}
    assert "Slivers shorter than 0.5" in run("composite", **how).warnings
    assert "Slivers" not in run("composite", **how, SLIVERS=1).warnings
    assert column("c.gpkg", "domain") == [None] + ["host"] * 5 + ["dyke"] * 5
    run("subblock", GRID=grid("grid.tif", BLOCKS), **solids, SPLIT="4,2,2", OUTPUT=f"b.{kind}")
    kriging = {"FIELD": "cu", "DOMAIN_FIELD": "domain", "MODEL": "1 spherical(50)"}
    result = run("krigepoints", INPUT="c.gpkg", TARGETS=f"b.{kind}", **kriging, OUTPUT="k.gpkg")
    assert "sizes in dx, dy, dz" in result.log
    assert column("k.gpkg", "volume") == [1000, 250, 500, 250, 250]
    assert column("k.gpkg", "estimate") == pytest.approx([1, 1, 3, 1, 1])


def test_rock_with_no_grade_is_a_warning_in_solids_and_a_remark_below_a_triangulated_top():
    grades = grid("cu.tif", BLOCKS, [np.nan, 1, 1], name="cu_pct")
    top = file_of(box((990, 1990, 8), (99, 99, 0)), name="top.obj")
    tonnes = {"INPUT": grades, "PROPORTION": "p.tif", "DENSITY": 2, "OUTPUT": "t.csv"}
    run("flagblocks", **given(TOP_MESH=top, OUTPUT="p.tif"))
    assert "1,600 t" in run("gradetonnage", **tonnes).warnings
    run("flagblocks", GRID="grid.tif", TOP_MESH=top, OUTPUT="p.tif")
    below = run("gradetonnage", **tonnes)
    assert "1,600 t" in below.log and "1,600 t" not in below.warnings
