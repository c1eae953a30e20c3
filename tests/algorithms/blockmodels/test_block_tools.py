import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid, read_grid

BLOCKS = Grid((0, 0, 100), (10, 10, 5), (3, 2, 2))
VALUES = np.arange(24.0).reshape(2, 2, 2, 3)


def test_a_grid_covers_its_samples_out_to_a_distance():
    run("creategrid", INPUT=csv("x,y|5,5|45,5"), BLOCK_SIZE="10", MAX_DISTANCE=10, OUTPUT="g.tif")
    assert (read_grid("g.tif").grid.origin, np.nansum(bands("g.tif")[0], axis=0).tolist()) == (
        (-10, -10),
        [1, 3, 1, 0, 1, 3, 1],
    )
    run("creategrid", INPUT=csv("x,y|0,0|0.3,0.1"), BLOCK_SIZE="0.1", OUTPUT="g.tif")
    assert read_grid("g.tif").grid.count == (3, 1)
    refused(
        "1,000,000,000,000 blocks",
        "creategrid",
        INPUT=csv("x,y,z|0,0,0|100,100,100"),
        BLOCK_SIZE="0.01",
        OUTPUT="h.tif",
    )


def test_blocks_are_flagged_by_a_surface_polygons_and_samples():
    blocks, topography = grid("g.tif", BLOCKS), grid("t.tif", Grid((0, 0), (30, 20), (1, 1)), [107])
    lease = layer(
        "Polygon",
        "name:string floor:double",
        [("Polygon((0 0, 16 0, 16 20, 0 20, 0 0))", "West", 101)],
    )
    run(
        "flagblocks",
        GRID=blocks,
        TOP=topography,
        POLYGONS=lease,
        BOTTOM_FIELD="floor",
        OUTPUT="p.tif",
    )
    np.testing.assert_allclose(bands("p.tif")[:, 0], [[0.8, 0.48, 0], [0.4, 0.24, 0]], rtol=1e-6)
    run("flagblocks", GRID=blocks, METHOD=1, POLYGONS=lease, POLYGON_FIELD="name", OUTPUT="d.tif")
    opened = QgsRasterLayer("d.tif")
    assert [name for name, _ in opened.renderer().legendSymbologyItems()] == ["West"]
    run(
        "flagblocks",
        GRID=blocks,
        METHOD=2,
        INPUT=csv("x,y,z,ug|0,5,100,20|28,5,100,10"),
        FIELD="ug",
        OUTPUT="d.tif",
    )
    assert bands("d.tif")[0, 0].tolist() == [20, 10, 10]


def test_reblocking_goes_realization_by_realization():
    run(
        "reblock",
        INPUT=grid("g.tif", BLOCKS, VALUES),
        FACTORS="3, 2, 1",
        OUTPUT="out.tif",
        OUTPUT_PROPORTION="p.tif",
    )
    assert (bands("out.tif").ravel().tolist(), bands("p.tif").ravel().tolist()) == (
        [2.5, 8.5, 14.5, 20.5],
        [1, 1],
    )


def test_a_level_or_a_bent_section_of_any_member_is_one_styled_band():
    blocks = grid("g.tif", BLOCKS, VALUES)
    run("slicegrid", INPUT=blocks, MEMBER=2, ELEVATION=105, OUTPUT="level.tif")
    np.testing.assert_array_equal(bands("level.tif"), VALUES[1, 1:])
    run(
        "slicegrid",
        INPUT=blocks,
        LINE=layer("LineString", "n:integer", [("LineString(-10 5, 15 5, 15 20)", 1)]),
        OUTPUT="section.tif",
    )
    found = read_grid("section.tif").at(np.array([[5.0, 102], [15, 102], [25, 107], [35, 107]]))
    np.testing.assert_array_equal(found, [np.nan, 0, 7, 10])
    opened = QgsRasterLayer("section.tif")
    assert opened.renderer().type() == "singlebandpseudocolor"
    refused("run from 100 to 110", "slicegrid", INPUT=blocks, ELEVATION=50, OUTPUT="x.tif")


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "gslib", "sgems"])
def test_several_variables_go_out_and_come_back_unchanged(suffix):
    turned = Grid(
        BLOCKS.origin,
        BLOCKS.size,
        BLOCKS.count,
        60,
        QgsCoordinateReferenceSystem("EPSG:32719").toWkt(),
    )
    values = np.where(VALUES % 12 < 3, np.nan, VALUES / 7)
    files = [
        grid("cu.tif", turned, values),
        grid("rock.tif", turned, VALUES[0] % 2, name="rock", categories={0: "Ox", 1: "Fresh"}),
    ]
    run("exportgrid", INPUT=files[0], GRIDS=files[1:], OUTPUT=f"model.{suffix}")
    returned = run("importgrid", INPUT=f"model.{suffix}", OUTPUT="back.tif")["GRIDS"]
    assert returned == ["back.tif", "back_rock.tif"]
    for before, after in zip(files, returned):
        np.testing.assert_array_equal(bands(after), bands(before))
        assert (read_grid(after).variable, str(read_grid(after).grid)) == (
            read_grid(before).variable,
            str(turned),
        )
        assert QgsRasterLayer(after).crs().authid() == "EPSG:32719"
    if suffix == "gpkg":
        assert column("model.gpkg", "rock")[:2] == ["Ox", "Fresh"]


@pytest.mark.parametrize(
    ("name", "kind", "are_categories"), [("rock", 0, True), ("cu", 1, True), ("rock", 2, False)]
)
def test_whole_numbers_import_as_the_chosen_kind(name, kind, are_categories):
    table = csv(f"x,y,{name}|5,5,1|15,5,2|5,15,2|15,15,1")
    run("importgrid", INPUT=table, KIND=kind, OUTPUT="m.tif")
    assert bool(read_grid("m.tif").variable.categories) == are_categories


def test_sub_blocks_import_with_their_proportion_beside_them():
    run(
        "importgrid",
        INPUT=csv("XC;YC;ZC;XINC;YINC;ZINC;CU|5;5;5;10;10;10;1,5|12,5;5;5;5;10;10;2"),
        OUTPUT="m.tif",
    )
    assert (bands("m.tif").ravel().tolist(), bands("m_proportion.tif").ravel().tolist()) == (
        [1.5, 2],
        [1, 0.5],
    )


def test_a_missing_code_is_no_domain_and_overlapping_parts_do_not_cancel():
    blocks = grid("g.tif", BLOCKS)
    run(
        "flagblocks",
        GRID=blocks,
        METHOD=2,
        INPUT=csv("x,y,z,ug|0,5,100,20|15,5,100,-99"),
        FIELD="ug",
        OUTPUT="d.tif",
    )
    assert (bands("d.tif") == 20).all()
    parts = "MultiPolygon(((0 0, 20 0, 20 20, 0 20, 0 0)), ((10 0, 30 0, 30 20, 10 20, 10 0)))"
    run(
        "flagblocks",
        GRID=blocks,
        POLYGONS=layer("MultiPolygon", "n:integer", [(parts, 1)]),
        OUTPUT="p.tif",
    )
    assert (bands("p.tif") == 1).all()
    refused(
        "proportion is from 0 to 1",
        "reblock",
        INPUT=blocks,
        PROPORTION=grid("p.tif", BLOCKS, [50] * 12),
        OUTPUT="r.tif",
    )
