import numpy as np
import pytest

from orestat import engine

GRID = engine.Grid((0, 0), (10, 10), (8, 6))
MODEL = engine.parse_model("0.1 nugget + 0.9 spherical(40)")


@pytest.mark.parametrize(
    ("method", "named"),
    [
        (engine.TurningBands(lines=50), {"lines": 50}),
        (
            engine.SequentialGaussian(nodes=8, multigrids=2, shared_path=True),
            {"method": "sequential", "nodes": 8, "multigrids": 2, "shared_path": True},
        ),
        (engine.LU(), {"method": "LU"}),
    ],
)
def test_a_method_object_draws_what_its_name_and_options_do(method, named):
    by_object, by_name, usual = (
        engine.simulate_grades(None, GRID, MODEL, **options).realizations(2)
        for options in ({"method": method}, named, {})
    )
    assert np.array_equal(by_object, by_name)
    assert not np.array_equal(by_object, usual)


def test_a_method_is_checked_when_it_is_made():
    with pytest.raises(engine.LimitError, match="lines"):
        engine.TurningBands(lines=3)
    with pytest.raises(engine.InputError, match="'nodes' must be a whole number"):
        engine.SequentialGaussian(nodes="many")


def test_options_beside_a_method_object_are_refused():
    with pytest.raises(engine.InputError, match="its own options"):
        engine.simulate_grades(None, GRID, MODEL, method=engine.TurningBands(), lines=50)


def test_a_model_may_be_given_as_text():
    assert engine.simulate_grades(None, GRID, str(MODEL)).model == MODEL
