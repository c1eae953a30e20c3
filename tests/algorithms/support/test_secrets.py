"""A file stands in for a database: OGR ignores the option that holds the password."""

from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
)
from qgis_support import column, csv, grid, run

from orestat.algorithms.samples.decluster import Decluster
from orestat.algorithms.support.history import discreet_command
from orestat.engine import Grid, read_grid, read_provenance

SECRET = "password='zq1 zq\\'2'"


@pytest.fixture
def address():
    run("importpoints", INPUT=csv("x,y,cu|5,5,1|25,15,3|15,5,2"), OUTPUT="p.gpkg")
    return f"p.gpkg|layername=p|option:{SECRET}"


def test_a_password_is_in_no_grid_report_or_log(address):
    blocks = grid("g.tif", Grid((0, 0), (10, 10), (3, 2)))
    results = run("inversedistance", INPUT=address, FIELD="cu", GRID=blocks, OUTPUT="o.tif")
    results.log += run("describe", INPUT=address, FIELD="cu", REPORT="r.html").log
    assert read_provenance("o.tif")["parameters"]["INPUT"].endswith("password=***")
    assert "zq1" not in results.log
    assert not [path for path in Path().iterdir() if b"zq1" in path.read_bytes()]


def test_a_password_is_not_in_what_qgis_logs_and_keeps_as_history(address):
    algorithm = QgsApplication.processingRegistry().algorithmById("orestat:krige")
    for given in (address, QgsProcessingFeatureSourceDefinition(address, featureLimit=2)):
        parameters = {"INPUT": given, "SCHEDULER": "tcp://geo:zq1@127.0.0.1:1"}
        command = algorithm.asPythonCommand(parameters, QgsProcessingContext())
        assert "zq" not in command and "tcp://geo:***@" in command
        compile(command, "history", "eval")
    quoted = r"qgis_process run a --INPUT='dbname=a password='\''zq1 zq2'\'' port=1'"
    assert discreet_command(quoted) == "qgis_process run a '--INPUT=dbname=a password=*** port=1'"


def test_a_token_in_a_rasters_address_is_not_taken_into_its_name():
    address = "/vsimem/top.tif?token=zq1.zq2"
    gdal.GetDriverByName("GTiff").Create(address, 2, 2).SetGeoTransform((0, 1, 0, 2, 0, -1))
    blocks = read_grid(address)
    gdal.Unlink(address)
    assert (blocks.variable.name, blocks.title) == ("top", "top")


def test_a_password_is_in_no_error(address, monkeypatch):
    def fail(self, run):
        raise RuntimeError(f"could not connect with {SECRET}")

    monkeypatch.setattr(Decluster, "compute", fail)
    for given in (f"missing.gpkg|option:{SECRET}", address):
        with pytest.raises(QgsProcessingException, match=r"password=\*\*\*") as raised:
            run("decluster", INPUT=given, FIELD="cu", OUTPUT="out.csv")
        assert "zq" not in str(raised.value)


def test_a_table_written_with_a_password_is_a_result_without_it(address):
    output = f"spatialite://dbname='db.sqlite' {SECRET} table=\"t\" (geom)"
    gdal.VectorTranslate(
        "db.sqlite", "p.gpkg", format="SQLite", datasetCreationOptions=["SPATIALITE=YES"]
    )
    results = run("decluster", INPUT="p.gpkg", FIELD="cu", CELL_SIZE="20", OUTPUT=output)
    assert "zq" not in results.log and column(results["OUTPUT"], "cu") == [1, 3, 2]
