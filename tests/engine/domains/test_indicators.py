import numpy as np
import pytest

from orestat import engine
from orestat.engine.domains.sequentialindicator import Walking, correct_order
from support import said, spherical

MODEL = engine.parse_model("1 spherical(40)")
SHARED = Walking(shared_path=True)


def corrected(estimates, is_ordered):
    cumulative = np.zeros(len(estimates))
    correct_order(is_ordered, np.array(estimates), cumulative)
    return cumulative


def test_order_relations_are_corrected():
    # Upward: 0, 0.5, 0.5, 1. Downward: 0, 0.3, 0.3, 1.
    assert corrected([-0.1, 0.5, 0.3, 1.2], True) == pytest.approx([0, 0.4, 0.4, 1])
    assert corrected([0.9, -0.2, 0.3], False) == pytest.approx([0.75, 0.75, 1])


def simple_kriging(points, target, size, indicator, mean):
    gamma = spherical([size] * 3)
    weights = np.linalg.solve(1 - gamma(points[:, None] - points), 1 - gamma(points - target))
    return mean + weights @ (indicator - mean)


def test_a_category_is_drawn_from_the_kriging_of_its_own_model():
    """With any other assignment of these models, a share is off by three times the tolerance."""
    points, sizes, shares = np.array([[15, 5], [5, 15], [-5, 5.0]]), (80, 18, 8), (0.7, 0.2, 0.1)
    samples = engine.Samples(points, np.zeros(3), domains=list("abc"))
    models = {name: engine.parse_model(f"1 spherical({size})") for name, size in zip("abc", sizes)}
    grid = engine.Grid((0, 0), (10, 10), (1, 1))
    drawn = engine.indicator_categories(samples, grid, models, shares, walking=SHARED).realizations(
        4000
    )
    kriged = [simple_kriging(points, 5, sizes[k], np.eye(3)[k], shares[k]) for k in range(3)]
    found = [(drawn == code).mean() for code in (1, 2, 3)]
    assert found == pytest.approx(np.divide(kriged, sum(kriged)), abs=0.025)


def test_a_grade_is_drawn_from_the_kriged_distribution():
    points, values = np.array([[15, 5], [5, 25], [-15, 5], [0, -20.0]]), np.array([3, 1, 0.5, 0.2])
    samples = engine.Samples(points, values, weights=np.array([1, 2, 3, 4]))
    models = [engine.parse_model(f"1 spherical({size})") for size in (60, 15)]
    grid = engine.Grid((0, 0), (10, 10), (1, 1))
    drawn = engine.indicator_grades(samples, grid, [0.5, 2], models, walking=SHARED).realizations(
        4000
    )
    kriged = [
        simple_kriging(points, 5, 60, values < 0.5, 0.4),
        simple_kriging(points, 5, 15, values < 2, 0.9),
    ]
    assert [(drawn < 0.5).mean(), (drawn < 2).mean()] == pytest.approx(kriged, abs=0.025)
    assert drawn.min() >= np.float32(0.2) and drawn.max() <= 3


def test_two_categories_reproduce_their_proportion_and_variogram_and_honour_the_samples():
    """Along a line, an exponential model is a Markov chain's."""
    grid = engine.Grid((0, 0), (5, 5), (4000, 1))
    samples = engine.Samples(np.array([[11, 2], [290, 1.0]]), np.zeros(2), domains=["1", "0"])
    model = engine.parse_model("1 exponential(40)")
    simulation = engine.indicator_categories(samples, grid, model, {"0": 0.7, "1": 0.3})
    drawn = simulation.realizations(16)[:, 0, 0]
    assert (drawn[:, 2] == 1).all() and (drawn[:, 58] == 0).all()
    assert drawn.mean() == pytest.approx(0.3, abs=0.015)
    for lag in (1, 3, 8):
        gamma = np.mean((drawn[:, lag:] - drawn[:, :-lag]) ** 2) / 2
        assert gamma == pytest.approx(0.21 * (1 - np.exp(-15 * lag / 40)), rel=0.04)


def test_grades_reproduce_the_histogram_and_blocks_average_their_points():
    random = np.random.default_rng(1)
    values = random.lognormal(0, 0.6, 400)
    points = np.vstack([[5, 5], random.uniform(500, 900, (399, 2))])
    samples, grid = (
        engine.Samples(points, values, weights=np.ones(400)),
        engine.Grid((0, 0), (10, 10), (40, 40)),
    )
    nugget = engine.parse_model("1 nugget")
    simulation = engine.indicator_grades(samples, grid, (), nugget, walking=SHARED)
    drawn, shares = simulation.realizations(10), [0.05, 0.25, 0.5, 0.9, 0.97]
    assert "The declustered shares under them are 10" in said(simulation.notes)
    assert np.quantile(drawn, shares) == pytest.approx(np.quantile(values, shares), rel=0.04)
    assert (drawn[:, 0, 0, 0] == np.float32(values[0])).all()
    blocks = engine.indicator_grades(
        samples, grid, (), nugget, discretization=[2, 2], walking=SHARED
    )
    assert blocks.realizations(5).var() == pytest.approx(values.var() / 4, rel=0.1)
    assert (simulation.variable.support, blocks.variable.support) == ("point", "block")


@pytest.mark.parametrize("walking", [Walking(), SHARED])
def test_a_realization_depends_on_its_number_and_not_on_the_threads(walking):
    samples = engine.Samples(np.array([[1, 2], [30, 41], [70, 9.0]]), np.array([1, 2, 3]))
    grid = engine.Grid((0, 0), (10, 10), (9, 8))
    simulation = engine.indicator_grades(samples, grid, [1.5, 2.5], MODEL, walking=walking)
    every = simulation.realizations(5, job=engine.Job(2))
    assert (every[2] == simulation.realizations(1, 3, engine.Job(3))).all()
    assert (every[0] != every[1]).any()


def test_a_threshold_that_leaves_a_class_empty_is_refused():
    samples = engine.Samples(np.array([[1, 2], [30, 41.0]]), np.array([1, 2]))
    with pytest.raises(engine.InputError, match="threshold 5 leaves a class with no samples"):
        engine.indicator_grades(samples, engine.Grid((0, 0), (10, 10), (4, 4)), [1.5, 5], MODEL)


def test_each_threshold_gets_its_own_model_however_they_are_written():
    samples = engine.Samples(np.array([[15, 5], [5, 25], [-15, 5.0]]), np.array([0.2, 1, 3]))
    grid, short = engine.Grid((0, 0), (10, 10), (2, 2)), engine.parse_model("1 spherical(9)")
    for models in ([short, MODEL], {"2.0": short, "": MODEL}, {"0,50": MODEL, "2": short}):
        simulation = engine.indicator_grades(samples, grid, [2, 0.5], models)
        assert list(simulation.models.items()) == [("0.5", MODEL), ("2", short)]
    with pytest.raises(engine.InputError, match="'2' is given twice"):
        engine.indicator_grades(samples, grid, [2], {"2": short, "2.0": MODEL})
