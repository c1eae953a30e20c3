"""A wrong type or shape gets one of the engine's errors, from every public function."""

import dataclasses
import inspect
from importlib.util import find_spec

import numpy as np
import pytest
from mesh_support import box, obj_text
from public_support import FUNCTIONS, MODEL, deposit, working_calls

from orestat import engine

NEED_GDAL = {"read_grid", "read_provenance", "write_bands", "write_grid"}
# Their only arguments that can be misshapen are those of the functions that they call.
SLOW = {"example_deposit", "fit_for_kriging", "fit_to_samples", "decluster_by_polygons"}


def misshapen(annotation):
    """Values of about the right type, which may or may not make sense."""
    if "Mapping" in annotation:
        return [{}, {"oxide": [1, 2]}, {"oxide": 1, "": 2}, {"oxide": np.ones((2, 5))}]
    if "Array" in annotation:
        return [[], [1.0] * 7, np.ones((2, 5)), np.ones((2, 2, 2)), ["a", "b"]]
    if any(word in annotation for word in ("Sequence", "Iterable", "Tails", "Wanted", "Target")):
        return [[], np.arange(1.0, 6), np.ones((2, 2)), ["nonsense"]]
    return ["nonsense"] if "str" in annotation else []


def test_every_public_function_has_a_working_call():
    assert sorted(working_calls()) == sorted(FUNCTIONS)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_an_argument_of_the_wrong_type_is_refused_by_its_name(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    function = getattr(engine, name)
    given = inspect.signature(function).bind(*working_calls()[name]).arguments
    for argument in inspect.signature(function).parameters:
        for wrong in (object(), [object()], engine.Samples):
            if argument == "bands" and isinstance(wrong, list):
                continue  # they stream, so each is checked as it comes
            with pytest.raises(engine.InputError, match=f"{name}: the argument '{argument}'"):
                function(**{**given, argument: wrong})


@pytest.mark.parametrize("name", sorted(set(FUNCTIONS) - SLOW))
def test_an_argument_of_the_wrong_shape_raises_no_foreign_error(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if name in NEED_GDAL:
        if not find_spec("osgeo"):
            pytest.skip("needs GDAL")
        engine.write_grid("blocks.tif", deposit().blocks)
    engine.export_grids("blocks.csv", deposit().blocks)
    with open("solid.obj", "w") as file:
        file.write(obj_text(box()))
    function = getattr(engine, name)
    signature, foreign = inspect.signature(function), []
    given = signature.bind(*working_calls()[name]).arguments
    function(**given)
    for argument, parameter in signature.parameters.items():
        for wrong in misshapen(parameter.annotation):
            try:
                function(**{**given, argument: wrong})
            except engine.OrestatError:
                continue
            except Exception as error:
                foreign.append(f"{argument}={wrong!r}: {error!r}")
    assert foreign == []


@pytest.mark.parametrize(
    "make",
    [
        lambda: deposit().samples,
        lambda: deposit().grid,
        lambda: engine.Kriging(MODEL),
        lambda: engine.parse_model(MODEL),
        lambda: engine.parse_search("sphere(9)"),
        lambda: engine.Term(1, "nugget"),
        lambda: engine.Axes(10),
        lambda: engine.Targets([[0, 0]]),
        lambda: engine.Prism(()),
        engine.Compositing,
        engine.Direction,
        engine.DirectSampling,
        engine.Filtersim,
        engine.HoleColumns,
        engine.InverseDistance,
        engine.Layout,
        engine.Neighbourhood,
        engine.Rock,
        engine.SampleColumns,
        engine.Snesim,
        engine.ValueRules,
    ],
)
def test_a_setting_of_the_wrong_type_is_refused_as_it_is_made(make):
    settings = make()
    for field in dataclasses.fields(settings):
        with pytest.raises(engine.InputError):
            dataclasses.replace(settings, **{field.name: object()})


def test_a_number_is_not_rounded_to_fit_a_count():
    with pytest.raises(engine.InputError, match="'max_samples' must be int, and not 2"):
        engine.Neighbourhood(max_samples=2.5)
    with pytest.raises(engine.InputError, match="not None"):
        engine.Neighbourhood(max_samples=None)
