"""The tutorial, followed from its own tables. `make screenshots` follows it in the real window."""

import configparser
import re
from pathlib import Path

import processing
import pytest
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis_support import Log, column, run

from generate.tutorial import LOADED, PAGES, Layer, steps, study_step
from orestat.algorithms.support.translation import tr
from orestat.engine import parse_model
from support import columns_of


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


def test_a_step_that_sets_an_advanced_parameter_says_where_it_is():
    for step in (*steps("en", "example"), study_step("en", "study")):
        set_here = map(step.algorithm.parameterDefinition, step.values)
        is_folded = any(own.flags() & own.Flag.FlagAdvanced for own in set_here)
        assert is_folded == ("*Advanced Parameters*" in step.text), step.algorithm.name()


def edit_of(step):
    edit = configparser.ConfigParser(interpolation=None)
    edit.read_string(step.text.split("```ini")[1].split("```")[0])
    return edit


@pytest.mark.slow
def test_one_dialog_one_edit_and_one_more_run_give_the_statement_that_it_prints():
    run("exampledata", FOLDER="example")
    step = study_step("en", "study")
    given = {
        key: next(Path("example").glob(f"{own.name}.[ct]*")) if isinstance(own, Layer) else own
        for key, own in step.values.items()
    }
    run("resourcestudy", **given)
    plan, edit = Path("study/plan.ini").read_text("utf-8"), edit_of(step)
    for name in edit.sections():
        for key, value in edit[name].items():
            plan, found = re.subn(
                rf"(?s)(\[{name}\]\n.*?\n{key} =)\n", rf"\1 {value}\n", plan, count=1
            )
            assert found, key
    Path("study/plan.ini").write_text(plan, encoding="utf-8")
    run("resourcestudy", **given, PLAN="study/plan.ini")
    table = columns_of("study/statement.csv")
    rows = zip(table["case"], table["domain"], table["class"])
    row = list(rows).index(("base", "all", "measured + indicated"))
    found = [table["tonnes"][row] / 1e6, table["CU_pct"][row], table["AU_gpt"][row]]
    assert found == pytest.approx(figures(step.text), rel=0.015)


def test_the_spanish_tutorial_sets_the_same_values_by_the_spanish_labels(request):
    def meaning(key, value, translate):
        if isinstance(value, Layer):
            label, *variable = value.name.split(", ")
            return translate(label), variable
        return parse_model(value) if key == "MODEL" else value

    def settings(step, translate=str):
        return {key: meaning(key, own, translate) for key, own in step.values.items()}

    english = [*steps("en", "example"), study_step("en", "study")]
    names = [step.algorithm.name() for step in english]
    request.getfixturevalue("spanish")
    spanish = [*steps("es", "example"), study_step("es", "study")]
    assert [step.algorithm.name() for step in spanish] == names and len(names) == 13
    assert [settings(step) for step in spanish] == [settings(step, tr) for step in english]
    for theirs, ours in zip(spanish[-2:], english[-2:]):
        assert figures(theirs.text) == figures(ours.text) != []
    assert edit_of(spanish[-1]) == edit_of(english[-1])
    assert "images/en" not in PAGES["es"].read_text("utf-8")
