"""Layers and grids as users have them."""

import numpy as np
import pytest
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis_support import bands, column, csv, grid, layer, refused, run

from orestat.engine import Grid, read_grid

BLOCK = Grid((0, 0), (10, 10), (1, 1))


def mean_of(samples, field="cu", blocks=BLOCK, **more):
    """The kriging of one block under a pure nugget, which is the mean of the samples used."""
    results = run(
        "krige",
        INPUT=samples,
        FIELD=field,
        GRID=grid("grid.tif", blocks),
        MODEL="1 nugget",
        OUTPUT="out.tif",
        **more,
    )
    return bands("out.tif").item(), results


def test_samples_in_degrees_are_refused_however_they_come():
    points = layer(
        "Point", "cu:double a:double b:double", [("Point(-70 -33)", 1, -70, -33)], "EPSG:4326"
    )
    common = {
        "FIELD": "cu",
        "GRID": grid("grid.tif", BLOCK),
        "MODEL": "1 nugget",
        "OUTPUT": "out.tif",
    }
    for given in (
        {"INPUT": points},
        {"INPUT": points, "X_FIELD": "a", "Y_FIELD": "b"},
        {"INPUT": csv("lon,lat,cu|-70,-33,1")},
    ):
        refused(r"in degrees.*Reproject", "krige", **given, **common)


def test_a_local_grid_with_no_system_works_through_a_geopackage():
    run("importpoints", INPUT=csv("x,y,cu|1,1,2|3,3,4"), OUTPUT="points.gpkg")
    mean, results = mean_of("points.gpkg")
    assert (mean, results.warnings, read_grid("out.tif").grid.crs) == (3, "", "")


def test_samples_in_another_system_are_reprojected_with_a_note():
    systems = [
        osr.SpatialReference(QgsCoordinateReferenceSystem(f"EPSG:{code}").toWkt())
        for code in (32719, 32718)
    ]
    x, y, _ = osr.CoordinateTransformation(*systems).TransformPoint(250005, 6300005)
    points = layer(
        "Point", "cu:double", [(f"Point({x} {y})", 2), (f"Point({x + 50} {y})", 9)], "EPSG:32718"
    )
    mean, results = mean_of(
        points,
        blocks=Grid((250000, 6300000), (10, 10), (1, 1), crs=systems[0].ExportToWkt()),
        SEARCH="sphere(1)",
    )
    assert mean == 2
    assert "reprojected from EPSG:32718 to EPSG:32719" in results.log


def test_rows_with_no_value_or_no_geometry_are_skipped_and_counted():
    rows = [
        ("Point(1 1)", "2"),
        ("Point(2 2)", None),
        ("Point(3 3)", ""),
        ("Point(4 4)", "NS"),
        ("Point(5 5)", "-999"),
        ("", "50"),
        ("Point EMPTY", "50"),
        ("Point(6 6)", "4"),
    ]
    mean, results = mean_of(layer("Point", "cu:string", rows))
    assert mean == 3
    assert "lack of coordinates: 2" in results.warnings and "lack of cu: 4" in results.warnings


def test_multipoints_a_selection_and_a_filter_are_honoured():
    points = layer(
        "MultiPoint",
        "cu:double",
        [("MultiPoint(1 1, 2 2)", 1), ("MultiPoint(3 3)", 4), ("MultiPoint(4 4)", 10)],
    )
    QgsProject.instance().addMapLayer(points)
    assert mean_of(points)[0] == 4
    points.selectByExpression("cu > 2")
    assert mean_of(QgsProcessingFeatureSourceDefinition(points.id(), True))[0] == 7
    points.setSubsetString("cu < 5")
    assert mean_of(points)[0] == 2


def test_a_filter_on_a_csv_layer_is_honoured():
    table = QgsVectorLayer(csv("x,y,cu,rock|1,1,2,a|2,2,9,b"))
    table.setSubsetString("rock = 'b'")
    assert mean_of(table)[0] == 9


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Este;Norte;cu|1,5;1;2,5|3;3;3,5", "cp1252"),
        ("Campaña 1|x\ty\tcu|m\tm\t%|1\t1\t2.5|3\t3\t3.5", "utf-16"),
        ("title|3|x|y|cu|1 1 2.5|3 3 3.5", "ascii"),
    ],
)
def test_any_algorithm_reads_an_untidy_text_file(text, encoding):
    assert mean_of(csv(text, "samples.txt", encoding))[0] == 3


def test_a_z_of_zero_gives_way_to_an_elevation_column():
    points = layer(
        "PointZ", "cu:double elevation:double", [("PointZ(5 5 0)", 2, 505), ("PointZ(6 6 0)", 9, 0)]
    )
    mean, results = mean_of(
        points, blocks=Grid((0, 0, 500), (10, 10, 10), (1, 1, 1)), SEARCH="sphere(9)"
    )
    assert mean == 2
    assert "z = elevation" in results.log


def test_a_grade_named_like_a_coordinate_is_still_the_grade():
    assert mean_of(csv("x,y,z|1,1,2|3,3,4"), "z")[0] == 3
    run(
        "composite",
        COLLARS=csv("hole,x,y,z|A,5,5,0", "c.csv"),
        INTERVALS=csv("hole,from,to,Y|A,0,1,33"),
        FIELDS="Y",
        OUTPUT="composites.csv",
    )
    assert mean_of("composites.csv", "Y", SEARCH="sphere(1)")[0] == 33


@pytest.mark.parametrize("name", ["Cu %/t", "Ley Cobre", "<b>x</b>", "$a^$"])
def test_odd_names_work_and_stay_text_in_the_report(name):
    from html import escape
    from pathlib import Path

    assert mean_of(csv(f"este,norte,{name}|1,1,2|3,3,4"), name, REPORT="report.html")[0] == 3
    page = Path("report.html").read_text(encoding="utf-8")
    assert f"Kriging of {escape(name)}" in page and "<b>x" not in page


def test_one_high_sample_lands_in_the_north_east_of_the_last_band():
    from osgeo import gdal

    run("creategrid", BLOCK_SIZE="10", ORIGIN="100, 200, 50", COUNT="4, 3, 2", OUTPUT="grid.tif")
    samples = csv("x,y,z,cu|135,225,65,9|105,205,55,1|135,205,65,1|105,225,65,1|135,225,55,1")
    run(
        "krige",
        INPUT=samples,
        FIELD="cu",
        GRID="grid.tif",
        MODEL="1 spherical(15)",
        DISCRETIZATION="1",
        OUTPUT="out.tif",
    )
    file = gdal.Open("out.tif")
    band, row, across = np.unravel_index(file.ReadAsArray().argmax(), (2, 3, 4))
    assert (band, gdal.ApplyGeoTransform(file.GetGeoTransform(), across + 0.5, row + 0.5)) == (
        1,
        [135, 225],
    )


def test_decimal_commas_are_read_in_typed_numbers():
    grades = grid("cu.tif", Grid((0, 0, 0), (10, 10, 10), (2, 1, 1)), [0.4, 0.6], name="cu_pct")
    table = run("gradetonnage", INPUT=grades, CUTOFFS="0,3; 0,5", DENSITY="2,5", OUTPUT="memory:")[
        "OUTPUT"
    ]
    assert (column(table, "cutoff"), column(table, "tonnes")) == ([0.3, 0.5], [5000, 2500])
    refused(
        "'heavy' is not a number", "gradetonnage", INPUT=grades, DENSITY="heavy", OUTPUT="out.csv"
    )
    assert (
        "separate numbers 2; 5"
        in run(
            "creategrid", BLOCK_SIZE="2,5", ORIGIN="100,5 200,5", COUNT="1, 1", OUTPUT="g.tif"
        ).warnings
    )
    assert read_grid("g.tif").grid.origin == (100.5, 200.5)


def test_a_missing_file_or_column_is_named():
    common = {"GRID": grid("grid.tif", BLOCK), "OUTPUT": "out.tif"}
    refused("no file or fitting layer 'gone.csv'", "krige", INPUT="gone.csv", FIELD="cu", **common)
    refused(
        "no column 'au'. Choose one of: x, y, cu",
        "krige",
        INPUT=csv("x,y,cu|1,1,2"),
        FIELD="au",
        **common,
    )
    refused(
        "no file model.txt", "krige", INPUT="table.csv", FIELD="cu", MODEL="model.txt", **common
    )
    refused("character 3", "krige", INPUT="table.csv", FIELD="cu", MODEL="1 sperical(9)", **common)
