import numpy as np

from orestat.engine import Grid
from orestat.engine.blockmodels.limits import filled_from_nearest

NAN = np.nan


def test_a_gap_in_a_surface_takes_the_elevation_that_is_nearest_in_metres_and_not_in_cells():
    heights = np.array([[NAN, NAN, 7], [3, NAN, NAN]])
    assert filled_from_nearest(heights, Grid((0, 0), (5, 30), (3, 2)))[0, 0] == 7
    assert filled_from_nearest(heights, Grid((0, 0), (30, 5), (3, 2)))[0, 0] == 3
