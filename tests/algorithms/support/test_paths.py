"""An output may not destroy an input, however either is spelt."""

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsVectorLayer
from qgis_support import column, csv, grid, refused, run

from orestat.algorithms.support.paths import destroys, place_written, places_read
from orestat.engine import Grid

DECLUSTER = {"FIELD": "cu", "CELL_SIZE": "20"}


def points(name):
    return run("importpoints", INPUT=csv("x,y,cu|5,5,1|25,5,3|15,45,2"), OUTPUT=name)["OUTPUT"]


@pytest.mark.parametrize("source", ["p.gpkg", "p.gpkg|layername=p"])
@pytest.mark.parametrize("output", ["ogr:dbname='p.gpkg' table=\"P\" (geom)", "ogr:p.gpkg"])
def test_a_layer_of_a_geopackage_is_not_saved_over_itself(source, output):
    points("p.gpkg")
    refused("also an input", "decluster", INPUT=source, OUTPUT=output, **DECLUSTER)


def test_the_inputs_geopackage_can_gain_another_layer():
    output = "ogr:dbname='p.gpkg' table=\"more\" (geom)"
    run("decluster", INPUT=points("p.gpkg"), OUTPUT=output, **DECLUSTER)
    assert column("p.gpkg|layername=more", "cu") == column("p.gpkg|layername=p", "cu") == [1, 3, 2]


def test_a_shapefile_is_not_written_over_its_own_table():
    points("p.shp")
    refused("also an input", "decluster", INPUT="p.dbf", OUTPUT="p.shp", **DECLUSTER)


def test_a_spatialite_layers_file_is_not_written_over():
    options = {"format": "SQLite", "datasetCreationOptions": ["SPATIALITE=YES"]}
    gdal.VectorTranslate("p.sqlite", points("p.gpkg"), **options)
    layer = QgsVectorLayer("dbname='p.sqlite' table=\"p\" (geom)", "p", "spatialite")
    refused("also an input", "decluster", INPUT=layer, OUTPUT="p.sqlite", **DECLUSTER)


def test_the_source_of_a_virtual_raster_is_not_written_over():
    gdal.Translate("v.vrt", grid("a.tif", Grid((0, 0, 0), (5, 5, 5), (4, 4, 2))), format="VRT")
    refused("also an input", "reblock", INPUT="v.vrt", FACTORS="2, 2, 2", OUTPUT="a.tif")


def test_each_of_several_files_in_one_text_is_an_input():
    names = [csv("x|1", name) for name in ("a.csv", "b.csv")]
    read = places_read("; ".join(names), QgsProcessingContext())
    assert [place.store.name for place in read] == names


@pytest.mark.parametrize(
    ("table", "is_same"), [('"public"."holes"', True), ('"new"."holes"', False)]
)
def test_a_servers_table_is_known_by_its_database_schema_and_name(table, is_same):
    """Only the texts are compared: nothing connects."""
    (read,) = places_read("dbname='mine' key='id' table=\"holes\" (geom)", QgsProcessingContext())
    assert destroys(place_written(f"postgres://dbname='mine' table={table}"), read) == is_same
