"""Against gstat 2.1, on samples of our own. `tests/gstat/make.R` wrote them and its answers."""

from typing import NamedTuple

import numpy as np
import pytest

from orestat import engine
from support import EVERY_SAMPLE, ROOT, columns_of

SHORT = "0.05 nugget + 0.1 exponential(30)"


class Case(NamedTuple):
    axes: str
    grid: engine.Grid
    model: engine.Model
    points: tuple
    directions: list

    @property
    def samples(self):
        table = columns_of(ROOT / "tests/gstat/samples.csv")
        return engine.Samples(np.column_stack([table[axis] for axis in self.axes]), table["grade"])

    def answers(self, name):
        return columns_of(ROOT / f"tests/gstat/{name}_{len(self.axes)}d.csv")


PLAN = Case(
    "xy",
    engine.Grid((5, 5), (25, 20), (4, 3)),
    engine.parse_model(f"{SHORT} + 0.2 spherical(70, 28, azimuth=115)"),
    (4, 2),
    [engine.Direction(azimuth, lag=12, lags=4, tolerance=30) for azimuth in (25, 115)],
)
SOLID = Case(
    "xyz",
    engine.Grid((5, 5, 5), (25, 20, 10), (3, 2, 2)),
    engine.parse_model(f"{SHORT} + 0.2 spherical(80, 40, 20, azimuth=40, dip=-25, roll=15)"),
    (4, 2, 2),
    [engine.Direction(lag=12, lags=4)],
)
NEAR = engine.Neighbourhood(engine.parse_search("sphere(24)"), max_samples=10)
SIMPLE, TREND = {"method": "simple", "mean": 1.1}, {"method": "linear trend"}
pytestmark = pytest.mark.parametrize("case", [PLAN, SOLID], ids=["2-D", "3-D"])


def assert_same(ours, gstats):
    assert np.isfinite(gstats).all()
    np.testing.assert_allclose(np.ravel(ours), gstats, rtol=1e-6)


def test_variograms_are_gstats(case):
    curves = engine.experimental_variogram(case.samples, case.directions).curves
    for name in ("pairs", "distance", "gamma"):
        ours = np.concatenate([getattr(curve, name) for curve in curves])
        assert_same(ours, case.answers("variogram")[name])


@pytest.mark.parametrize(
    ("column", "options"),
    [
        ("ordinary", {}),
        ("simple", SIMPLE),
        ("trend", TREND),
        ("block", {}),
        ("simple_block", SIMPLE),
        ("trend_block", TREND),
        ("moving", {}),
    ],
)
def test_kriging_is_gstats(case, column, options):
    search = NEAR if column == "moving" else EVERY_SAMPLE
    points = case.points if column.endswith("block") else [1]
    result = engine.krige(
        case.samples, case.grid, case.model, search, discretization=points, **options
    )
    assert_same(result.estimate, case.answers("kriging")[column])
    assert_same(result.variance, case.answers("kriging")[f"{column}_variance"])


def test_inverse_distance_is_gstats(case):
    result = engine.estimate_grid(
        case.samples, case.grid, engine.InverseDistance(3), EVERY_SAMPLE, discretization=[1]
    )
    assert_same(result.estimate, case.answers("kriging")["inverse_distance"])


def test_cross_validation_is_gstats(case):
    result = engine.cross_validate(case.samples, engine.Kriging(case.model), EVERY_SAMPLE).result
    assert_same(result.estimate, case.answers("crossvalidation")["estimate"])
    assert_same(result.variance, case.answers("crossvalidation")["variance"])
