"""The tutorial, followed from its own tables. `make screenshots` follows it in the real window."""

import re

import processing
import pytest
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis_support import Log, column

from generate.tutorial import LOADED, PAGES, Layer, steps
from orestat.algorithms.support.translation import tr
from orestat.engine import parse_model


def follow(step, log):
    given = {
        key: QgsProject.instance().mapLayersByName(own.name)[0] if isinstance(own, Layer) else own
        for key, own in step.values.items()
    }
    if step.algorithm.parameterDefinition("OUTPUT"):
        given["OUTPUT"] = "TEMPORARY_OUTPUT"
    processing.runAndLoadResults(step.algorithm.id(), given, log)


def figures(text):
    return [float(own) for own in re.findall(r"(?<=\| )[\d.]+(?= \|)", text)]


def test_the_tutorial_ends_in_the_statement_that_it_prints():
    log, (first, *rest) = Log(), steps("en", "example")
    follow(first, log)
    for name in LOADED:
        kind = QgsRasterLayer if name.endswith(".tif") else QgsVectorLayer
        QgsProject.instance().addMapLayer(kind(f"example/{name}", name.partition(".")[0]))
    for step in rest:
        follow(step, log)
    assert [line for line in log.warnings if not line.startswith("Compiling")] == []
    said = "\n".join(log.lines)
    assert re.search("`(Composites: .*?)`", rest[0].text)[1] in said
    means = re.search(r"declustered mean is ([\d.]+), against ([\d.]+)", said).groups()
    assert "mean of {:.2f}%, against {:.2f}%".format(*map(float, means)) in rest[1].text

    (table,) = QgsProject.instance().mapLayersByName("Grade-tonnage table, CU_pct")
    row = list(zip(column(table, "zone"), column(table, "cutoff"))).index(("all", 0.3))
    found = [
        column(table, name + part)[row] / unit
        for name, unit in (("tonnes", 1e6), ("grade", 1), ("metal", 1e3))
        for part in ("", "_p05", "_p95")
    ]
    assert found == pytest.approx(figures(rest[-1].text), rel=0.015)


def test_the_spanish_tutorial_sets_the_same_values_by_the_spanish_labels(request):
    def meaning(key, value, translate):
        if isinstance(value, Layer):
            label, *variable = value.name.split(", ")
            return translate(label), variable
        return parse_model(value) if key == "MODEL" else value

    def settings(step, translate=str):
        return {key: meaning(key, own, translate) for key, own in step.values.items()}

    english = steps("en", "example")
    names = [step.algorithm.name() for step in english]
    request.getfixturevalue("spanish")
    spanish = steps("es", "example")
    assert [step.algorithm.name() for step in spanish] == names and len(names) == 12
    assert [settings(step) for step in spanish] == [settings(step, tr) for step in english]
    assert figures(spanish[-1].text) == figures(english[-1].text) != []
    assert "images/en" not in PAGES["es"].read_text("utf-8")
