import numpy as np
import pytest
from scipy import stats

from orestat.engine import (
    Grid,
    InputError,
    Job,
    Neighbourhood,
    Samples,
    UnstableError,
    krige,
    parse_model,
    simulate_grades,
)
from support import EVERY_SAMPLE, said

MODEL = parse_model("0.2 nugget + 0.8 spherical(40, 25, 20, azimuth=30)")
AXES = "(24, 14, 9, azimuth=30, dip=-20, roll=10)"


def scattered(count=60, name="value"):
    random = np.random.default_rng(0)
    return Samples(random.uniform(0, 60, (count, 3)), random.lognormal(0, 0.7, count), name)


def assert_mean_is(each, expected):
    """Each row is an independent realization's figure.

    4.5 standard errors allow for many figures.
    """
    error = each.std(axis=0, ddof=1) / np.sqrt(len(each))
    assert (np.abs(each.mean(axis=0) - expected) <= 4.5 * error + 1e-6).all()
    return error


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"1 {shape}{AXES}"
            for shape in ("spherical", "exponential", "gaussian", "cubic", "quadratic")
        ),
        "1 sine(4, 3, 2, azimuth=30)",
        "1 nugget",
        "0.15 nugget + 0.5 exponential(10) + 0.35 spherical(inf, inf, 12)",
    ],
)
def test_realizations_reproduce_the_variogram_along_each_axis_and_the_normal_law(text):
    model, grid, steps = (
        parse_model(text),
        Grid((1e6, 7e6, 100), (2, 2, 1), (24, 24, 24), azimuth=15),
        (1, 2, 5, 10),
    )
    fields = (
        simulate_grades(None, grid, model, discretization=[1], lines=200)
        .realizations(128)
        .astype(float)
    )
    for axis in range(3):
        along = np.moveaxis(fields, 3 - axis, 1)
        gammas = np.array(
            [((along[:, step:] - along[:, :-step]) ** 2).mean(axis=(1, 2, 3)) / 2 for step in steps]
        ).T
        expected = model.variogram(np.outer(steps, grid.axes[axis] * grid.size[axis]))
        assert (assert_mean_is(gammas, expected) < 0.03 * expected).all(), (
            "the test could miss a fault"
        )
    levels = np.array([-2, -1, 0, 1, 2])
    assert_mean_is((fields[..., None] < levels).mean(axis=(1, 2, 3)), stats.norm.cdf(levels))


@pytest.mark.parametrize("ordinary", [False, True])
def test_the_mean_and_variance_at_nodes_are_those_of_kriging(ordinary):
    samples, grid = scattered(), Grid((5, 5, 5), (14, 14, 14), (4, 3, 2), azimuth=20)
    near = Neighbourhood(MODEL.search(3), max_samples=16)
    kriged = krige(
        samples,
        grid,
        MODEL,
        near,
        discretization=[1],
        **({} if ordinary else {"method": "simple", "mean": 0}),
    )
    fields = simulate_grades(
        samples,
        grid,
        MODEL,
        near,
        discretization=[1],
        transform=False,
        ordinary=ordinary,
        lines=100,
    ).realizations(1500)
    assert_mean_is(fields, kriged.estimate)
    assert_mean_is((fields - kriged.estimate) ** 2, kriged.variance)


def test_averaged_blocks_have_block_krigings_mean_and_variance():
    samples, grid = scattered(), Grid((5, 5, 5), (14, 10, 8), (3, 2, 2), azimuth=20)
    kriged = krige(
        samples, grid, MODEL, EVERY_SAMPLE, method="simple", mean=0, discretization=(3, 2, 2)
    )
    fields = simulate_grades(
        samples, grid, MODEL, EVERY_SAMPLE, discretization=(3, 2, 2), transform=False, lines=100
    ).realizations(1500)
    assert_mean_is(fields, kriged.estimate)
    assert_mean_is(
        (fields - kriged.estimate) ** 2, kriged.variance + 0.2 / 12
    )  # 12 points keep a twelfth of the nugget


def test_a_point_on_a_sample_takes_its_value_and_one_beside_it_does_not():
    grid = Grid((350000.1, 6300000.1, 0), (0.7, 0.7, 0.7), (9, 9, 3), azimuth=33)
    points = grid.centres(np.array([5, 100, 200, 150])) + np.outer([0, 0, 0, 1], [0.01, 0, 0])
    samples = Samples(points, [0.3, 1.7, 9.1, 2.0])
    fields = (
        simulate_grades(samples, grid, MODEL, discretization=[1]).realizations(20).reshape(20, -1)
    )
    assert (fields[:, [5, 100, 200]] == np.float32([0.3, 1.7, 9.1])).all()
    assert fields[:, 150].std() > 0.1


def test_far_from_the_samples_grades_follow_their_weighted_histogram():
    values = np.arange(1.0, 101)
    weights = np.where(values <= 50, 3.0, 1.0)
    samples = Samples(np.column_stack([values, values % 7]), values, weights=weights)
    simulation = simulate_grades(
        samples,
        Grid((0, 0), (10, 10), (40, 40)),
        parse_model("1 spherical(30)"),
        discretization=[1],
        conditional=False,
    )
    fields = simulation.realizations(40)
    assert_mean_is(
        (fields[..., None] < [25.5, 50.5, 75.5]).mean(axis=(1, 2, 3)), [0.375, 0.7525, 0.875]
    )
    assert (fields.min(), fields.max()) == (1, 100)


def test_blocks_average_grades_and_not_scores():
    values = np.exp(stats.norm.ppf((np.arange(4000) + 0.5) / 4000))
    samples = Samples(np.random.default_rng(0).random((4000, 2)), values, weights=np.ones(4000))
    blocks = simulate_grades(
        samples,
        Grid((0, 0), (1, 1), (30, 30)),
        parse_model("1 nugget"),
        discretization=(5, 5),
        conditional=False,
    ).realizations(30)
    assert_mean_is(blocks.mean(axis=(1, 2, 3)), values.mean())
    assert_mean_is(blocks.var(axis=(1, 2, 3), ddof=1), values.var() / 25)


def test_a_realization_depends_only_on_its_number_and_not_on_threads():
    simulation = simulate_grades(
        scattered(),
        Grid((0, 0, 0), (0.5, 20, 20), (120, 3, 2)),
        MODEL,
        discretization=[2],
        lines=100,
    )
    whole = simulation.realizations(40, job=Job(threads=2))
    np.testing.assert_array_equal(simulation.realizations(10, 28, Job(threads=1)), whole[27:37])
    np.testing.assert_array_equal(simulation.realization(33), whole[32])
    assert len({field.tobytes() for field in whole}) == 40


def test_variables_with_one_seed_are_independent():
    grid = Grid((0, 0), (1, 1), (100, 100))
    copper, gold = (
        simulate_grades(
            None, grid, parse_model("1 spherical(2)"), discretization=[1], name=name
        ).realization(1)
        for name in ("Cu", "Au")
    )
    assert abs(np.corrcoef(copper.ravel(), gold.ravel())[0, 1]) < 0.06


def test_masked_blocks_and_levels_stay_nodata():
    mask = np.random.default_rng(0).random((3, 4, 5)) < 0.5
    mask[1] = False
    fields = simulate_grades(
        scattered(), Grid((0, 0, 0), (9, 9, 9), (5, 4, 3), mask=mask), MODEL
    ).realizations(2)
    assert (np.isnan(fields) == ~mask).all()


def test_tails_reach_past_the_data_only_as_far_as_asked():
    samples = scattered(10)
    fields = simulate_grades(
        samples, Grid((0, 0, 0), (3, 3, 3), (20, 20, 20)), MODEL, discretization=[1], tails=(0, 9)
    ).realizations(5)
    assert 0 <= fields.min() < samples.values.min() and samples.values.max() < fields.max() <= 9


def test_doubtful_models_are_refused_or_warned_of():
    grid = Grid((0, 0, 0), (9, 9, 9), (3, 3, 3))
    with pytest.raises(InputError, match="no sill"):
        simulate_grades(scattered(), grid, parse_model("1 linear(10)"))
    assert "may be the grades' model" in said(
        simulate_grades(scattered(), grid, parse_model("7 spherical(10)")).notes
    )
    close = Samples([[9, 9, 9], [9.02, 9, 9], [20, 3, 3]], [1, 5, 2])
    with pytest.raises(UnstableError, match="Add a nugget"):
        simulate_grades(close, grid, parse_model("1 gaussian(50)")).realization(1)
