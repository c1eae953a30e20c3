"""Runs as a user who set QGIS to Spanish sees them."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis_support import column, csv, grid, refused, run

from orestat import engine

pytestmark = pytest.mark.usefixtures("spanish")
ENGLISH = r"(?i)\b(the|of|and|is|are|with|from|to|by|in|blocks?|samples?|grades?|mean)\b(?!\.\w)"


def prose(page):
    """A report's text and its pictures' descriptions, less its commands, models and keys."""
    page = re.sub(r'(?s)<(style|pre|code)>.*?</\1>|src="[^"]*"', "", page)
    return re.sub(r"<(?!img)[^>]*>", "\n", page)


def test_a_study_gives_a_spanish_log_and_report(example):
    results = run(
        "resourcestudy",
        **example[1],
        FIELD="CU_pct",
        BLOCK_SIZE="80, 80, 40",
        REALIZATIONS=3,
        FOLDER="estudio",
    )
    report = prose(Path("estudio/report.html").read_text("utf-8"))
    for words in ("Estudio de recursos de CU_pct", "Ley de corte", "compósitos", "sondajes"):
        assert words in report
    assert "SUPUESTO: las longitudes están en metros" in results.warnings
    log = re.split(r"Result\w+: \{", results.log)[0]  # that line is QGIS's own
    lines = f"{log}\n{report}".splitlines()
    assert [line for line in lines if re.search(ENGLISH, line)] == []
    assert "indicated" in column("estudio/grade_tonnage_classes.csv", "zone"), "files stay English"


def test_an_error_and_the_message_inside_it_are_spanish():
    given = {
        "INPUT": csv("x,y,cu|1,1,2|19,9,4"),
        "FIELD": "cu",
        "GRID": grid("grid.tif", engine.Grid((0, 0), (10, 10), (2, 1))),
        "OUTPUT": "out.tif",
    }
    refused("Se esperaba un número. Vea el carácter", "krige", **given, MODEL="1 pepita + ?")


def test_thousands_take_a_space_because_a_comma_would_read_as_decimal():
    results = run("creategrid", BLOCK_SIZE="1, 1", ORIGIN="0, 0", COUNT="50, 25", OUTPUT="g.tif")
    assert "con 1\u00a0250 bloques" in results.log


def test_the_toolbox_finds_an_algorithm_by_its_words_in_both_languages():
    tags = QgsApplication.processingRegistry().algorithmById("orestat:fitvariogram").tags()
    assert {"efecto pepita", "meseta", "alcance", "nugget"} <= set(tags)
