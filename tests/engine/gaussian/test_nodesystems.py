import numpy as np
import pytest

from orestat import engine
from orestat.engine.gaussian.nodesystems import factorize_all, load_points, new_systems, solve_all

COUNTS = [0, 1, 3, 4, 7, 18, 33, 38]


def covariances(points):
    lags = points[:, None] - points
    plain, stretched = (np.linalg.norm(lags / sizes, axis=2) for sizes in (60, (90, 90, 30)))
    spherical = np.where(plain < 1, 1 - 1.5 * plain + 0.5 * plain**3, 0)
    return 0.1 * np.eye(len(points)) + 0.5 * spherical + 0.4 * np.exp(-3 * stretched)


@pytest.mark.parametrize("fewest", [4, 100], ids=["ordinary", "simple"])
def test_each_lane_has_the_weights_and_the_variance_of_its_own_kriging(fewest):
    model = engine.parse_model("0.1 nugget + 0.5 spherical(60) + 0.4 exponential(90, 90, 30)")
    systems = new_systems(39)
    systems.points[:] = np.random.default_rng(0).uniform(0, 80, systems.points.shape)
    systems.counts[:] = COUNTS
    load_points(systems, model.structures(), 39)
    factorize_all(systems, 39, 1.0)
    solve_all(systems, 39, fewest)
    for lane, count in enumerate(COUNTS):
        both = covariances(systems.points[: count + 1, :, lane])
        left, right = both[1:, 1:], both[1:, 0]
        if count >= fewest:
            left, right = np.pad(left, (0, 1), constant_values=1), np.append(right, 1)
            left[-1, -1] = 0
        solved = np.linalg.solve(left, right)
        assert systems.weights[1 : count + 1, lane] == pytest.approx(solved[:count], abs=1e-11)
        assert systems.weights[0, lane] ** 2 == pytest.approx(1 - solved @ right, abs=1e-11)


def test_only_the_singular_lane_is_left_with_a_scale_of_zero():
    systems = new_systems(6)
    systems.points[:] = np.random.default_rng(0).uniform(0, 80, systems.points.shape)
    systems.points[2, :, 3], systems.counts[:] = systems.points[4, :, 3], 5
    load_points(systems, engine.parse_model("1 spherical(60)").structures(), 6)
    factorize_all(systems, 6, 1.0)
    assert np.flatnonzero((systems.scales[:6] == 0).any(axis=0)).tolist() == [3]
