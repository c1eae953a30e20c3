import numpy as np
import pytest

from orestat import engine
from orestat.engine import InputError, Neighbourhood, Samples, kriging_weights
from support import spherical

MODEL = "0.2 nugget + 1 spherical(60, 30, 15, azimuth=40, dip=-20)"
GRID = engine.Grid((0, 0, 0), (10, 8, 5), (5, 5, 3), azimuth=10)


def in_order(result, count):
    weights = np.zeros(count)
    weights[result.rows] = result.weights
    return weights


def scattered(count=60):
    random = np.random.default_rng(3)
    points = random.uniform(0, (50, 40, 15), (count, 3))
    points[1] = points[0]
    return Samples(
        points,
        random.lognormal(size=count),
        holes=np.arange(count) // 5,
        domains=np.where(points[:, 0] < 25, "west", "east"),
        drift=points[:, 1] ** 2,
    )


def test_alfaros_first_example_has_his_weights_and_error():
    """Figure V.6. His errors of chapter IV fix its layout: a 20 m block's centre and corner."""
    samples = Samples([(0, 0), (10, 10)], [35, 41])
    result = kriging_weights(
        samples, (0, 0), "0.417 linear(1)", block_size=[20], discretization=[30]
    )
    assert result.weights.round(2).tolist() == [0.77, 0.23]
    assert result.estimate == pytest.approx(36.38, abs=0.03)  # he rounds the weights first
    assert 2 * result.variance**0.5 == pytest.approx(2.37, abs=0.01)


def test_alfaros_anisotropic_example_has_his_weights_and_error():
    """Figure V.7, on his 10 m pattern. His weights add up to 1.03, so the first is left free."""
    samples = Samples([(0, 0), (10, 0), (-10, 0), (0, 10), (0, -10)], np.ones(5))
    model = "1 linear(666.67, 185.19, azimuth=90)"
    result = kriging_weights(samples, (0, 0), model, block_size=[10])
    assert in_order(result, 5)[1:].round(2).tolist() == [0.2, 0.2, 0.08, 0.08]
    assert round(2 * result.variance**0.5, 2) == 0.12


def test_symmetric_samples_weigh_the_same_until_the_model_is_anisotropic():
    """Alfaro's figures V.10 and V.7."""
    points = np.indices((3, 3)).reshape(2, -1).T * 10.0 - 10
    samples = Samples(points, np.arange(9.0))
    even, uneven = (
        in_order(kriging_weights(samples, (0, 0), model, block_size=[10]), 9)
        for model in ("1 spherical(50)", "1 spherical(90, 30, azimuth=90)")
    )
    assert np.ptp(even[[1, 3, 5, 7]]) < 1e-12 and np.ptp(even[[0, 2, 6, 8]]) < 1e-12
    assert even[4] > even[1] > even[0]
    assert uneven[1] == pytest.approx(uneven[7]) and uneven[1] > 2 * uneven[3]


def test_a_sample_screens_the_one_behind_it_and_a_cluster_shares_one_weight():
    """Alfaro's figure V.4."""
    points = [(0, 0), (0, 10), (0, -10), (-15, 0), (15, 0), (19, 0), (16, 2), (16, -2)]
    result = kriging_weights(Samples(points, np.ones(8)), (0, 0), "1 linear(1)", block_size=[20])
    weights = in_order(result, 8)
    assert weights[0] > weights[1] > weights[3:].max()
    alone = Samples([*points[:4], points[5]], np.ones(5))
    unscreened = in_order(kriging_weights(alone, (0, 0), "1 linear(1)", block_size=[20]), 5)[4]
    assert abs(weights[5]) < unscreened / 2
    assert weights[4:].sum() == pytest.approx(weights[3], abs=0.005)


@pytest.mark.parametrize("size", [(), (10, 8, 5)])
@pytest.mark.parametrize("method", ["ordinary", "linear trend"])
def test_the_weights_and_the_multiplier_are_those_of_a_plain_solve(size, method):
    points, at = scattered().coordinates[1:21], np.array([22.0, 19, 7])
    result = kriging_weights(
        Samples(points, np.arange(20.0)), at, MODEL, "all", block_size=size, method=method
    )
    gamma = spherical((60, 30, 15), 40, -20)
    block = at + ((np.indices((4, 4, 4)).reshape(3, -1).T - 1.5) / 4 * size if size else [[0]])
    functions = np.column_stack([np.ones(20), points - at])[:, : 1 if method == "ordinary" else 4]
    count = functions.shape[1]
    matrix = gamma(points[:, None] - points) + 0.2 * (1 - np.eye(20))
    solution = np.linalg.solve(
        np.block([[matrix, functions], [functions.T, np.zeros((count, count))]]),
        np.append(gamma(points[:, None] - block).mean(axis=1) + 0.2, np.eye(count)[0]),
    )
    np.testing.assert_allclose(in_order(result, 20), solution[:20], atol=1e-9)
    assert result.lagrange == pytest.approx(solution[20], abs=1e-9)


def test_a_point_on_a_sample_takes_that_sample_alone():
    result = kriging_weights(
        Samples([(0, 0), (9, 1), (3, 7)], [4, 1, 2]), (9, 1), "1 nugget + 1 spherical(20)"
    )
    assert in_order(result, 3) == pytest.approx([0, 1, 0], abs=1e-12)
    assert (result.estimate, result.variance, result.lagrange) == pytest.approx((1, 0, 0))


@pytest.mark.parametrize("method", ["ordinary", "simple", "linear trend", "external drift"])
def test_each_blocks_weights_give_what_krige_gives(method):
    samples, centres = scattered(), GRID.centres()
    names = engine.Variable("rock", categories={1: "west", 2: "east"})
    settings = {
        "method": method,
        "mean": 1.5 if method == "simple" else None,
        "domains": engine.Blocks.of(GRID, 1.0 + (centres[:, 0] >= 25), names),
        "drift": engine.Blocks.of(GRID, centres[:, 1] ** 2),
    }
    near = Neighbourhood("ellipsoid(20, 15, 8)", 7, 12, max_per_hole=3, passes=(1, 4))
    kriged = engine.krige(samples, GRID, MODEL, near, diagnostics=True, **settings)
    passes = set()
    for block in range(0, GRID.blocks, 4):
        own = kriging_weights(samples, centres[block] + 1, MODEL, near, grid=GRID, **settings)
        from_weights = own.weights @ samples.values[own.rows] + 1.5 * own.mean_weight
        assert [own.estimate, from_weights] == pytest.approx([kriged.estimate.flat[block]] * 2)
        assert own.variance == pytest.approx(kriged.variance.flat[block])
        assert own.search_pass == kriged.diagnostics["pass"].flat[block]
        assert len(set(own.rows) - {1}) == kriged.diagnostics["samples"].flat[block]
        assert set(own.samples.domains) == {own.domain}
        passes.add(own.search_pass)
    assert passes == {1, 2}


def test_coincident_samples_share_their_weight():
    result = kriging_weights(Samples([(0, 0), (0, 0), (10, 0)], [1, 3, 6]), (5, 0), "1 sph(20)")
    assert in_order(result, 3) == pytest.approx([0.25, 0.25, 0.5])


@pytest.mark.parametrize(
    ("point", "settings", "message"),
    [
        ((5,), {}, "x, y or x, y, z"),
        ((500, 0, 0), {"grid": GRID}, "outside the grid"),
        ((9, 9), {"grid": GRID}, "needs x, y and z"),
        ((9, 9, 2), {"grid": GRID.masked(np.arange(75) > 50)}, "NoData"),
        ((9, 9, 2), {"domain": "wets"}, "no samples: wets"),
        ((9, 9, 2), {"domain": "west", "neighbourhood": "sphere(0.1)"}, "Too few samples"),
    ],
)
def test_a_target_that_has_no_estimate_is_refused_with_the_cause(point, settings, message):
    with pytest.raises(InputError, match=message):
        kriging_weights(scattered(), point, MODEL, **settings)
