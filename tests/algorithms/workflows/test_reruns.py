"""Running again into the same place: the old run's files go, and a user's stay."""

import os
import shutil
from pathlib import Path

import numpy as np
import processing
import pytest
from ntfs import lock_open_files, needs_proc
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis_support import Log, column, csv, refused, run

from orestat.algorithms.support.base import Algorithm
from orestat.algorithms.support.inputs import parameters as p
from orestat.algorithms.workflows.childalgorithms import Steps
from orestat.engine import read_grid

OF_DOMAINS = {"domains.tif", "domains.qml", "grade_tonnage_domains.csv"}
RECORD = ".orestat-resourcestudy.json"


def drilling(east, grade, **more):
    """Nine upright holes, 50 apart, with two rock types."""
    stream, holes = np.random.default_rng(east), range(9)
    collars = "|".join(f"h{n},{east + 50 * (n % 3)},{50 * (n // 3)},100" for n in holes)
    assays = "|".join(
        f"h{n},{top},{top + 5},{grade * stream.uniform(0.5, 1.5):.3f},{'ox' if top < 30 else 'su'}"
        for n in holes
        for top in range(0, 60, 5)
    )
    return {
        "COLLARS": csv(f"hole,x,y,z|{collars}", f"collar{east}.csv"),
        "INTERVALS": csv(f"hole,from,to,cu_pct,rock|{assays}", f"assay{east}.csv"),
        "FIELD": "cu_pct",
        "BLOCK_SIZE": "25, 25, 20",
        "REALIZATIONS": 2,
        "FOLDER": os.path.abspath("study"),
        **more,
    }


def files(folder="study"):
    return {own.relative_to(folder).as_posix() for own in Path(folder).rglob("*") if own.is_file()}


class Sketch(Algorithm):
    """Fills a folder as a study does, by the same steps and names, but in an instant."""

    key = title = "resourcestudy"

    def parameters(self):
        return [p.flag("DOMAINS", "", ""), p.text("GRADE", "", ""), p.folder_output("")]

    def compute(self, run):
        steps = Steps(run, run.folder_output())
        layout = {"BLOCK_SIZE": "10", "ORIGIN": "0, 0, 0", "COUNT": "3, 2, 3"}
        samples = csv("x,y,z,cu_pct,rock|5,5,5,4,ox|25,15,25,4,su")
        steps.do("creategrid", "", 0, **layout, OUTPUT=(box := steps.path("steps/grid.tif")))
        Path(steps.path("steps/model.txt")).write_text(run.text("GRADE"))
        steps.do("creategrid", "", 0, **layout, OUTPUT=steps.path("estimate.tif"))
        steps.do("importpoints", "", 0, INPUT=samples, OUTPUT=steps.path("composites.gpkg"))
        if run.flag("DOMAINS"):
            flags = {"GRID": box, "METHOD": 2, "INPUT": samples, "FIELD": "rock"}
            steps.do("flagblocks", "", 0, **flags, OUTPUT=steps.path("domains.tif"))
            csv("zone,cutoff,tonnes|ox,0,1", steps.path("grade_tonnage_domains.csv"))
        Path(steps.path("report.html")).write_text("qgis_process run orestat:simulategrades")
        steps.finish()


def sketch(**parameters):
    log = Log()
    processing.run(Sketch().create(), {"FOLDER": "study", **parameters}, feedback=log)
    return "\n".join(log.warnings)


@pytest.fixture
def study():
    sketch(DOMAINS=True, GRADE="4")
    assert files() >= OF_DOMAINS


def test_a_study_run_again_leaves_nothing_of_the_old_in_its_folder_or_layers(study):
    project = QgsProject.instance()
    for name in ("estimate.tif", "domains.tif", "composites.gpkg", "grade_tonnage_domains.csv"):
        kind = QgsRasterLayer if name.endswith("tif") else QgsVectorLayer
        layer = project.addMapLayer(kind(os.path.abspath(f"study/{name}"), name))
        assert layer.dataProvider().bandStatistics(1) if name.endswith("tif") else layer.isValid()
    csv("my,own|1,2", "study/notes.csv")
    processing.runAndLoadResults("orestat:resourcestudy", drilling(5000, 1))
    shown = [(Path(own.source()).name, own) for own in project.mapLayers().values()]
    assert len(shown) == len(dict(shown)) and not OF_DOMAINS & set(dict(shown))
    assert all(own.extent().xMinimum() > 4000 for _, own in shown if own.isSpatial())
    assert dict(shown)["estimate.tif"].dataProvider().bandStatistics(1).maximumValue < 1.5
    assert max(column(dict(shown)["composites.gpkg"], "cu_pct")) < 1.5
    assert not [own for own in files() if "domains" in own or "kept" in own]
    assert "notes.csv" in files()


def test_a_studys_report_names_an_old_file_that_stays_beside_it(study):
    Path("study/grade_tonnage_domains.csv").write_text("mine")
    run("resourcestudy", **drilling(0, 1))
    report = Path("study/report.html").read_text("utf-8")
    assert "Not from this run: grade_tonnage_domains.csv" in report


def test_what_a_user_changed_in_a_studys_folder_is_kept_and_named(study):
    changed = ("grade_tonnage_domains.csv", "steps/model.txt", "estimate.qml")
    for name in changed:
        Path("study", name).write_text("mine")
    warnings = sketch(GRADE="1")
    for name in ("grade_tonnage_domains.csv", "steps/model.kept.txt", "estimate.qml"):
        assert Path("study", name).read_text() == "mine"
    assert "Not from this run: grade_tonnage_domains.csv" in warnings
    assert "kept as model.kept.txt" in warnings and "domains.tif" not in files()


@pytest.mark.parametrize("is_changed", [False, True])
def test_a_study_of_the_first_release_is_known_without_a_record(study, is_changed):
    os.remove(f"study/{RECORD}")
    shutil.copy2("study/estimate.tif", "study/proportion.tif")  # a user's, by a name of ours
    if is_changed:
        later = os.path.getmtime("study/report.html") + 5
        os.utime("study/grade_tonnage_domains.csv", (later, later))
    sketch(GRADE="1")
    assert files() & OF_DOMAINS == ({"grade_tonnage_domains.csv"} if is_changed else set())
    assert "proportion.tif" in files() and not [own for own in files() if "kept" in own]


@needs_proc
def test_on_windows_a_study_is_refused_at_once_if_an_old_file_is_open(study, monkeypatch):
    lock_open_files(monkeypatch)
    with open("study/domains.tif"):
        refused("domains.tif is open", "resourcestudy", **drilling(5000, 1, FIELD="unread"))
    flat = csv("hole,from,to,cu_pct|" + "|".join(f"h{n % 9},{n},{n + 9},1" for n in range(54)))
    refused("values are equal", "resourcestudy", **drilling(5000, 1, INTERVALS=flat))
    sketch(GRADE="1")
    assert not [
        own for own in files() if own in OF_DOMAINS or own.startswith(".") != (own == RECORD)
    ]


def import_columns(*names, output="out/m.tif"):
    rows = (f"{x},{y}" + f",{x + y + 0.5}" * len(names) for x in (5, 15) for y in (5, 15))
    return run(
        "importgrid", INPUT=csv("|".join([",".join(("x", "y", *names)), *rows])), OUTPUT=output
    )


@pytest.mark.parametrize("has_record", [True, False])
def test_an_import_takes_away_the_earlier_ones_grids_and_no_others(has_record):
    import_columns("cu", "au", "ag")
    import_columns("mo", output="out/m_mo.tif")
    if not has_record:
        os.remove("out/.orestat-m.tif.json")
    import_columns("zn", "ag")
    assert {own for own in files("out") if not own.startswith(".")} == {
        f"{stem}.{suffix}" for stem in ("m", "m_ag", "m_mo") for suffix in ("tif", "qml")
    }
    import_columns("zn")
    assert files("out") == {"m.tif", "m.qml", "m_mo.tif", "m_mo.qml"}


def test_a_table_written_over_an_export_takes_away_its_companion():
    run("exportgrid", INPUT=import_columns("cu")["OUTPUT"], OUTPUT="to/blocks.csv")
    assert files("to") == {"blocks.csv", "blocks.csv.orestat.json"}
    run("importtable", INPUT=csv("a,b|1,2"), OUTPUT="to/blocks.csv")
    assert files("to") == {"blocks.csv"}


def test_the_example_replaces_its_own_files_and_never_a_changed_one(example):
    shutil.copytree(example[0], "example")
    Path("example/estimation.model3").write_text("mine")
    run("exampledata", FOLDER="example", SEED=2)
    assert Path("example/assay.csv").read_bytes() != (example[0] / "assay.csv").read_bytes()
    assert Path("example/estimation.model3").read_text() == "mine"
    shutil.copy(import_columns("cu")["OUTPUT"], "example/topography.tif")
    refused("topography.tif exists", "exampledata", FOLDER="example", SEED=2)
    assert read_grid("example/topography.tif").variable.name == "cu"
