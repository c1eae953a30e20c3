"""Tables whose names don't tell their format."""

from pathlib import Path

import pytest
from qgis_support import bands, column, csv, refused, run

MODEL = "id x y cu_pct|0 5 5 1|1 15 5 2|2 5 15 3|3 15 15 4"


@pytest.mark.parametrize("name", ["model.blocks", "model.asc", "model.001", "model"])
def test_text_is_read_whatever_its_extension(name):
    run("importgrid", INPUT=csv(MODEL, name), OUTPUT="m.tif")
    assert bands("m.tif").ravel().tolist() == [1, 2, 3, 4]
    run("importpoints", INPUT=name, OUTPUT="points.gpkg")
    assert column("points.gpkg", "cu_pct") == [1, 2, 3, 4]


def test_a_text_format_that_qgis_knows_stays_a_layer():
    point = '{"type": "Point", "coordinates": [1, 2]}'
    csv(f'{{"type": "Feature", "properties": {{"cu": 7}}, "geometry": {point}}}', "a.json")
    run("importtable", INPUT="a.json", OUTPUT="a.gpkg")
    assert column("a.gpkg", "cu") == [7]


@pytest.mark.parametrize(
    ("name", "message"),
    [("grid", "only its text form"), ("grid.sgems", "only its text form"), ("m.dm", "Datamine")],
)
@pytest.mark.parametrize(("algorithm", "output"), [("importgrid", "tif"), ("importtable", "csv")])
def test_another_programs_binary_file_is_refused_with_the_cure(name, message, algorithm, output):
    mark = b"MODEL   " if name == "m.dm" else bytes.fromhex("B211175D")
    Path(name).write_bytes(mark + b"\0\0\0\6Cgrid\0\0\0\0\5grid\0\0\0\0d")
    refused(message, algorithm, INPUT=name, OUTPUT=f"out.{output}")
