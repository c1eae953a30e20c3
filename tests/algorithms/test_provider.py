import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
)
from qgis_support import bands, csv

import orestat
from generate.listing import listing as from_the_source
from orestat.provider.catalogue import ALGORITHMS
from orestat.provider.standins import StandIn, listing
from support import ROOT


def registered(key):
    return QgsApplication.processingRegistry().algorithmById(f"orestat:{key}")


def test_the_catalogue_lists_every_algorithm_in_the_source():
    files = [
        path
        for path in (ROOT / "algorithms").rglob("*.py")
        if '\n    key = "' in path.read_text(encoding="utf-8")
    ]
    assert sorted(path.stem for path in files) == sorted(algorithm.key for algorithm in ALGORITHMS)


@pytest.mark.parametrize("key", [algorithm.key for algorithm in ALGORITHMS])
def test_each_algorithm_has_help_on_every_parameter(key):
    algorithm = registered(key)
    assert len(algorithm.summary) > 80 and algorithm.tags()
    assert len(algorithm.parameterDefinitions()) == len(algorithm.parameters()), (
        "a key is used twice"
    )
    for parameter in algorithm.parameterDefinitions():
        assert parameter.help(), parameter.name()
        if parameter.defaultValue() not in (None, ""):
            assert "Empty" not in parameter.help(), "an empty value takes the default"
        assert QgsApplication.processingRegistry().parameterType(parameter.type()), (
            "not a stock type"
        )


def test_the_help_panel_explains_the_usual_parameters_and_only_names_the_rest():
    text = registered("krige").shortHelpString()
    assert "<b>Search</b><br>Half-axes, as in sphere(300)" in text
    usual, rest = text.split("<b>Under Advanced Parameters</b>")
    assert "Search passes" in rest and "Search passes" not in usual
    assert "Factors on the search" not in text


def test_the_plugin_unloads_and_loads_again(plugin):
    plugin.unload()
    assert registered("krige") is None
    second = orestat.classFactory(None)
    second.initProcessing()
    second.initGui()
    assert registered("krige") is not None
    second.unload()
    plugin.initGui()


@pytest.fixture
def stand_ins(plugin):
    """The provider as the window has it."""
    plugin.unload()
    windowed = orestat.classFactory(object())
    windowed.initProcessing()
    yield
    windowed.unload()
    plugin.initGui()


def test_the_listing_is_that_of_the_source():
    assert listing() == from_the_source(), "run `make generated`"


def test_a_stand_in_tells_what_its_algorithm_does_and_its_copies_are_the_algorithm(stand_ins):
    def told(own):
        keys = [one.name() for one in (*own.parameterDefinitions(), *own.outputDefinitions())]
        return own.id(), own.displayName(), own.group(), own.tags(), own.shortHelpString(), keys

    for kind in ALGORITHMS:
        listed = registered(kind.key)
        copy = listed.create()
        assert type(listed) is StandIn and type(copy) is kind
        assert told(listed) == told(copy) and listed.flags() == copy.flags()


def test_a_script_runs_a_stand_in_and_has_its_values_checked(stand_ins):
    import processing

    given = {"INPUT": csv("x,y,cu|1,1,2|19,9,4"), "BLOCK_SIZE": "10, 10", "OUTPUT": "out.tif"}
    processing.run(registered("creategrid"), given)
    assert bands("out.tif").size == 2
    with pytest.raises(QgsProcessingException, match=r"\(INPUT\) is needed"):
        processing.run(registered("describe"), {})


@pytest.mark.parametrize("is_windowed", [False, True])
def test_algorithms_chain_in_a_saved_model(is_windowed, request):
    if is_windowed:
        request.getfixturevalue("stand_ins")
    import processing

    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("chain")
    samples = source.fromStaticValue(csv("x,y,cu|1,1,2|19,9,4"))
    steps = {
        "creategrid": {"INPUT": samples, "BLOCK_SIZE": source.fromStaticValue("10, 10")},
        "krige": {
            "INPUT": samples,
            "FIELD": source.fromStaticValue("cu"),
            "MODEL": source.fromStaticValue("1 nugget"),
            "GRID": source.fromChildOutput("creategrid", "OUTPUT"),
        },
    }
    for key, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"orestat:{key}")
        child.setChildId(key)
        for name, value in inputs.items():
            child.addParameterSources(name, [value])
        if key == "krige":
            from qgis.core import QgsProcessingModelOutput

            output = QgsProcessingModelOutput("estimate")
            output.setChildId(key)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"estimate": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    assert model.toFile("chain.model3")
    opened = QgsProcessingModelAlgorithm()
    assert opened.fromFile("chain.model3")
    processing.run(opened, {opened.destinationParameterDefinitions()[0].name(): "out.tif"})
    assert bands("out.tif").ravel().tolist() == [3, 3]
