import numpy as np
import pytest

from orestat import engine
from orestat.engine.variogram.directions import fan
from orestat.engine.variogram.misfit import Misfit
from orestat.engine.variogram.trials import GEOMETRIES, Geometry, Search, Trial


@pytest.mark.parametrize("nugget, sill", [(None, None), (0.1, None), (None, 1.1)])
@pytest.mark.parametrize("shapes", [("spherical", "exponential"), ("power",)])
@pytest.mark.parametrize(
    "dimensions, geometry",
    [(size, own) for size in (2, 3) for own in GEOMETRIES[size]]
    + [(3, Geometry((0, 1, 2), 0, (20, -30, 10)))],
)
def test_a_fits_slopes_equal_central_differences(dimensions, geometry, shapes, nugget, sill):
    random = np.random.default_rng(3)
    points = random.uniform(0, 100, (300, dimensions))
    values = np.sin(points[:, 0] / 9) + points[:, 1] / 40 + random.normal(0, 0.4, len(points))
    curves = engine.experimental_variogram(engine.Samples(points, values), fan(dimensions, False))
    trial = Trial(Misfit(curves.curves), shapes, geometry, nugget, sill, np.empty(0), np.zeros(3))
    logs = np.log([[25, 40, 18], [300, 90, 60]])[: len(shapes), : max(geometry.ranges) + 1]
    at = np.array(
        [*logs.ravel(), *(0.6, -0.4, 0.3)[: geometry.angles], *[0.7] * (len(shapes) == 1)]
    )
    search = Search(trial, len(at))
    steps = 1e-5 * np.eye(len(at))
    plain = [(search.residuals(at + step) - search.residuals(at - step)) / 2e-5 for step in steps]
    assert np.abs(plain).max() > 1e-4
    assert pytest.approx(np.array(plain), abs=2e-6) == search.slopes(at).T
