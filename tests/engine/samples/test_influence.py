"""The one rule that declusters samples with no weights."""

from dataclasses import replace

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Blocks, Grid, Samples, Variable
from orestat.engine.samples.influence import influence_weights
from support import walker_samples

GRID = Grid((0, 0), (50, 50), (24, 24))


def square(count, side, start=0.0):
    return np.indices((count, count)).reshape(2, -1).T * side + start


def drilled(collars, depths):
    return np.array([[x, y, -depth] for x, y in collars for depth in depths])


POINTS = np.vstack([square(6, 200, 100), square(15, 20, 361)])
IS_ORE = ((POINTS > 320) & (POINTS < 680)).all(axis=1)  # 9% of the grid, and 87% of the samples


def nearest_share():
    """The share of the grid whose nearest sample is ore, by brute force."""
    places = square(120, 10, 5.0)
    return IS_ORE[np.linalg.norm(places[:, None] - POINTS, axis=2).argmin(axis=1)].mean()


def test_every_simulator_aims_for_the_same_share_which_is_near_the_areas():
    rocks = Samples(POINTS, 1.0 * IS_ORE, domains=np.where(IS_ORE, "1", "0"))
    grades, model = replace(rocks, domains=None), engine.parse_model("1 spherical(300)")
    codes = np.random.default_rng(0).integers(0, 2, GRID.shape)
    image = Blocks.of(GRID, codes, Variable(categories={0: "0", 1: "1"}))
    shares = [
        engine.indicator_categories(rocks, GRID, model).logs.shares[1],
        engine.simulate_domains(rocks, GRID, models=model).logs.shares[1],
        engine.indicator_grades(grades, GRID, [0.5], model).samples.mean,
        engine.simulate_grades(grades, GRID, model).samples.mean,
        engine.local_mean(grades, GRID, [9000], taper=False).member().mean(),
        *(
            engine.simulate_patterns(image, GRID, own, rocks, target="samples").setting.target[1]
            for own in (engine.Snesim(), engine.Filtersim(), engine.DirectSampling())
        ),
    ]
    assert shares == pytest.approx([nearest_share()] * len(shares), abs=0.003)
    assert np.ptp(shares) < 1e-6
    # The samples only show that the contact lies between the cluster's edge and the next holes.
    assert 280**2 < shares[0] * 1200**2 < 400**2


def test_a_declustered_window_with_enough_samples_borrows_from_no_wider_one():
    means = engine.local_mean(Samples(POINTS, 1.0 * IS_ORE), GRID, [50], taper=False)
    assert means.at(np.array([[475.0, 425.0]])) == pytest.approx(1)


def test_weights_that_are_given_are_kept():
    rocks = Samples(POINTS, 1.0 * IS_ORE, weights=np.ones(261), domains=np.where(IS_ORE, "1", "0"))
    simulation = engine.indicator_categories(rocks, GRID, engine.parse_model("1 spherical(300)"))
    assert simulation.logs.shares[1] == pytest.approx(IS_ORE.mean())


def test_drillholes_weigh_as_their_collars_do_with_no_names_of_holes():
    weights = influence_weights(drilled(POINTS, range(0, 50, 10)))[0].reshape(-1, 5)
    assert np.average(IS_ORE, weights=weights.sum(axis=1)) == pytest.approx(
        nearest_share(), abs=0.005
    )
    assert weights.mean(axis=0) == pytest.approx(1, abs=0.05), "a hole's ends weigh no more"


@pytest.mark.parametrize(
    "points",
    [
        square(7, 30),
        square(9, 1) * [100, 20],
        square(5, 1)[:5] * 10,
        drilled(square(4, 50), range(0, 100, 5)),
        drilled([(0, 0)], range(30)),
        np.zeros((3, 2)),
    ],
    ids=["square", "sections", "a line", "holes", "one hole", "one place"],
)
def test_evenly_spread_samples_weigh_alike(points):
    assert influence_weights(points)[0] == pytest.approx(1)


def test_a_stray_hole_weighs_no_more_than_the_ground_within_one_spacing():
    weights, reach = influence_weights(np.vstack([POINTS, [[50_000, 0], [0, -9000]]]))
    assert reach == 200
    assert weights[-2:].max() / weights.sum() < np.pi * 200**2 / 1200**2


def test_a_thin_logged_interval_weighs_by_its_length():
    lengths = np.tile([19.0, 1.0], 10)
    points = drilled(square(4, 100), np.cumsum(lengths) - lengths / 2)
    weights = influence_weights(points, np.tile(lengths, 16))[0]
    assert weights[1::2].sum() / weights.sum() == pytest.approx(0.05, abs=0.01)


def test_weights_depend_on_neither_the_origin_nor_the_order_of_rows():
    random = np.random.default_rng(1)
    points, order = random.uniform(0, 500, (150, 3)).round(2), random.permutation(150)
    moved = influence_weights(points[order] + [400_000, 7_200_000, 3000])[0]
    assert moved == pytest.approx(influence_weights(points)[0][order])


def test_walker_lake_gets_the_textbooks_polygonal_mean():
    # Isaaks and Srivastava (1989), chapter 10: 276.8, against a true 278.
    samples = walker_samples()
    weights = influence_weights(samples.coordinates)[0]
    assert np.average(samples.values, weights=weights) == pytest.approx(276.8, abs=3)
