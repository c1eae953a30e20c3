"""A workbook gives the same grades however QGIS hands it over."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis_support import refused, run
from workbook_support import write_workbook

ROWS = [
    ["hole", "x", "y", "cu"],
    [(7, "000"), 1, 2, (0.005, "0.00%")],
    [None],
    [(8, "000"), 3, 4, (0.0125, "0.00%")],
    [(9, "000"), 5, 6, (0.02, "0.00%")],
]


@pytest.fixture(params=["xlsx", "xls", "ods"])
def sheet(request):
    sheets = {"Notes": [["a", "b"], [1, 2]], "Assays": ROWS}
    path = write_workbook(Path(f"book.{request.param}").resolve(), sheets)
    layer = QgsVectorLayer(f"{path}|layerid=1", "assays", "ogr")
    assert layer.isValid()
    QgsProject.instance().addMapLayer(layer)
    yield layer
    QgsProject.instance().removeMapLayer(layer)


def grades(source):
    return run("describe", INPUT=source, FIELD="cu")["MEAN"]


def test_a_loaded_sheet_gives_the_grades_of_its_path(sheet):
    path = sheet.source().replace("layerid=1", "layername=Assays")
    assert grades(sheet) == grades(path) == pytest.approx((0.5 + 1.25 + 2) / 3)


def test_a_selection_or_a_filter_chooses_rows_and_changes_no_grade(sheet):
    x = sheet.fields()[1].name()
    sheet.selectByExpression(f"\"{x}\" = '3'")
    assert grades(QgsProcessingFeatureSourceDefinition(sheet.id(), True)) == 1.25
    assert sheet.setSubsetString(f"\"{x}\" IN ('3', '5')")
    assert grades(sheet) == (1.25 + 2) / 2


def test_a_virtual_field_joins_the_sheets_own(sheet):
    whole = QgsVectorLayer("None?field=tens:integer", "", "memory").fields()[0]
    sheet.addExpressionField("$id * 10", whole)
    assert grades(sheet) == 1.25
    assert run("describe", INPUT=sheet, FIELD="tens")["MEAN"] == pytest.approx((20 + 40 + 50) / 3)


@pytest.mark.parametrize("sheet", ["ods"], indirect=True)
def test_unsaved_edits_to_a_sheet_of_percentages_are_refused(sheet):
    assert sheet.startEditing() and sheet.deleteFeature(2)
    refused("unsaved edits", "describe", INPUT=sheet, FIELD="cu")
    sheet.rollBack()
