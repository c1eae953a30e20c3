"""The toolbox as a newcomer meets it: its order, its search and its dialogs."""

import re
import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProperty
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis_support import column, csv, run

from generate.registry import algorithms
from generate.tutorial import steps
from orestat.provider.catalogue import FIRST, STEPS
from support import ROOT

MOST_SHOWN = 10
# These two turn grades into money or a statement, so every unit, price and cost shows.
LONGER = {"resourcestudy": 14, "blockvalue": 11}
# QGIS can list the columns of a layer, and not those of a file.
READ_FROM_A_FILE = {"importpoints", "importgrid"}


def is_shown(parameter):
    return not parameter.flags() & parameter.Flag.FlagAdvanced


def toolbox(search=""):
    """Our groups, each with its algorithms' names, as QGIS's own tree sorts and filters them."""
    model = QgsProcessingToolboxProxyModel(None, QgsApplication.processingRegistry())
    model.setFilterString(search)

    def children(parent):
        return [model.index(row, 0, parent) for row in range(model.rowCount(parent))]

    def name(index):
        return model.toolboxModel().algorithmForIndex(model.mapToSource(index)).name()

    ours = [own for own in children(model.index(-1, -1)) if own.data() == "Orestat"]
    groups = children(ours[0]) if ours else []
    return {group.data(): [name(own) for own in children(group)] for group in groups}


def found(search):
    return {name for names in toolbox(search).values() for name in names}


@pytest.fixture(params=["en", "es"])
def language(request):
    if request.param == "es":
        request.getfixturevalue("spanish")
    return request.param


def test_the_groups_follow_the_work_and_the_first_leads_a_newcomer_in(language):
    groups = list(toolbox().values())
    assert sorted(groups[0]) == ["exampledata", "resourcestudy"]
    work = ("composite", "modeldomains", "variogram", "creategrid", "krige", "simulategrades")
    places = [
        next(place for place, names in enumerate(groups) if name in names)
        for name in (*work, "statement", "view3d")
    ]
    assert places == sorted(set(places))
    assert [int(title.split()[0]) for title in toolbox()] == list(range(1, len(groups) + 1))


def test_the_main_steps_are_few_and_hold_the_tutorials_in_its_order():
    main = [own.key for own in (*FIRST, *STEPS)]
    taught = [step.algorithm.name() for step in steps("en", "example")]
    assert [key for key in main if key in taught] == taught
    assert len(main) < len(algorithms()) / 3


def test_only_the_main_steps_have_an_icon_in_colour():
    def is_coloured(algorithm):
        image = algorithm.icon().pixmap(24).toImage()
        colours = [image.pixelColor(x, y) for x in range(24) for y in range(24)]
        assert any(own.alpha() for own in colours)
        return any(own.saturation() > 100 for own in colours)

    coloured = {own.name() for own in algorithms() if is_coloured(own)}
    assert coloured == {own.key for own in (*FIRST, *STEPS)}


IN_ANY_LANGUAGE = {
    "composite": "desurvey, survey, collar, borehole, compositing, taladro, ensayes, sondaje",
    "resourcestudy": "resource estimate, drillhole, survey, taladro, ensayes",
    "topcut": "capping, top cut, top-cut, outlier",
    "describe": "histogram, EDA",
    "decluster": "declustering",
    "importmesh": "wireframe, dxf",
    "modeldomains": "implicit modelling, implicit modeling, grade shell",
    "fitvariogram": "nugget, variogram modelling",
    "creategrid": "block model",
    "krige": "ordinary kriging, cokriging, search ellipsoid",
    "nearestneighbour": "nearest neighbor",
    "crossvalidate": "cross validation",
    "neighbourhoodanalysis": "KNA",
    "simulategrades": "SGS, conditional simulation",
    "swath": "swath plot",
    "classify": "classification, measured indicated",
    "gradetonnage": "grade tonnage, cutoff",
    "statement": "JORC, resource report",
    "pitshell": "pit optimisation, pit optimization",
    "reconcile": "reconciliation",
}
IN_SPANISH = {
    "composite": "compósitos, compositos, compositacion, sondeo, barreno, logueo",
    "topcut": "capeo, altos erraticos",
    "flagblocks": "codificar, marcar bloques, topografia",
    "krige": "krigeaje, estimacion de leyes",
    "swath": "deriva, graficos de franjas",
    "gradetonnage": "cubicacion, tonelaje ley",
    "pitshell": "rajo, tajo",
    "reconcile": "taladros de voladura, pozos de tronadura",
}


def test_a_geologists_words_find_the_algorithm_among_few(language):
    for wanted in (IN_ANY_LANGUAGE, IN_SPANISH)[: 1 + (language == "es")]:
        for name, searches in wanted.items():
            for search in searches.split(", "):
                names = found(search)
                assert name in names and len(names) < len(algorithms()) / 3, search


def test_a_dialog_shows_few_inputs_and_all_that_it_needs():
    for algorithm in algorithms():
        inputs = [own for own in algorithm.parameterDefinitions() if not own.isDestination()]
        assert sum(map(is_shown, inputs)) <= LONGER.get(algorithm.name(), MOST_SHOWN), algorithm
        for own in inputs:
            may_be_left = own.flags() & own.Flag.FlagOptional or own.defaultValue() is not None
            assert is_shown(own) or may_be_left, (algorithm, own.name())


def test_what_scales_the_tonnes_is_never_folded_away():
    every = [own for algorithm in algorithms() for own in algorithm.parameterDefinitions()]
    scales = [own for own in every if own.name() in ("DENSITY", "LENGTH_UNIT")]
    assert scales and all(map(is_shown, scales))


def test_a_column_is_picked_from_its_table_which_comes_first():
    for algorithm in algorithms():
        tables = {}
        for own in algorithm.parameterDefinitions():
            place = algorithm.name(), own.name()
            if own.type() == "source":
                tables[own.name()] = is_shown(own)
            elif own.type() == "field":
                assert own.parentLayerParameterName() in tables, place
                assert tables[own.parentLayerParameterName()] or not is_shown(own), place
            elif re.search("FIELD|COLUMN(?!S)", own.name()):
                assert algorithm.name() in READ_FROM_A_FILE and not tables, place


def logged_hole(name):
    """One hole, whose assays hold its rock types under that name. QGIS can't read their header."""
    return {
        "COLLARS": csv("hole,x,y,z|A,0,0,100", "collar.csv"),
        "INTERVALS": csv(f'Drilled in May|hole,from,to,cu,"{name}"|A,0,2,1,ox|A,2,4,3,sul'),
        "FIELDS": "cu",
        "LENGTH": 2,
        "OUTPUT": "out.csv",
    }


ONCE_TEXT = [
    ("Unit", "Unit"),
    ("Unit", "UNIT"),
    ("Unit", " unit "),
    ("Unit", ["Unit"]),
    ("Unit", QgsProperty.fromExpression("'Un' || 'it'")),
    ("unit; 2019", "unit; 2019"),
]


@pytest.mark.parametrize(("name", "value"), ONCE_TEXT)
@pytest.mark.parametrize("table_is_named", [False, True])
def test_the_lithology_field_takes_what_it_took_as_text(name, value, table_is_named):
    given = logged_hole(name)
    if table_is_named:
        given["CATEGORIES"] = given["INTERVALS"]
    run("composite", **given, CATEGORY_FIELD=value)
    assert column("out.csv", name) == ["ox", "sul"]
    study = QgsApplication.processingRegistry().algorithmById("orestat:resourcestudy")
    assert study.parameterDefinition("CATEGORY_FIELD").checkValueIsAcceptable(value)


def by_command(key, **parameters):
    words = [f"{name}={value}" for name, value in parameters.items()]
    command = [ROOT / "scripts/qgis_process.sh", "run", f"orestat:{key}", "--", *words]
    return subprocess.run(command, capture_output=True, text=True)


def test_the_command_line_takes_the_lithology_field_as_it_did():
    given = {**logged_hole("unit; 2019"), "OUTPUT": Path("out.csv").absolute()}
    done = by_command("composite", **given, CATEGORY_FIELD="UNIT; 2019")
    assert done.returncode == 0, done.stderr
    assert column("out.csv", "unit; 2019") == ["ox", "sul"]


def test_the_command_line_hands_a_studys_lithology_field_to_our_own_reader():
    given = {own: logged_hole("unit")[own] for own in ("COLLARS", "INTERVALS")}
    done = by_command("resourcestudy", **given, FIELD="cu", CATEGORY_FIELD="a; b", FOLDER="study")
    assert re.search("has no column.*a; b", done.stderr), done.stderr


def test_points_are_exported_by_columns_named_in_any_case():
    table = csv("Drilled in May|a,b,c,cu|1,2,3,4|5,6,7,8")
    run("exportpoints", INPUT=table, X_FIELD="C", Y_FIELD="A", Z_FIELD="b", OUTPUT="out.omf")
    points = run("importpoints", INPUT="out.omf", OUTPUT="memory:")["OUTPUT"]
    places = [own.geometry().asWkt().split("(")[1] for own in points.getFeatures()]
    assert places == ["3 1 2)", "7 5 6)"]
