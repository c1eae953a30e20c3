import numpy as np
import pytest

from orestat.engine import Grid, InputError, LimitError


def test_an_extent_of_three_tenths_holds_three_cells_of_one():
    for start in (0, 0.1, 0.7, 100.3):
        points = np.array([[start, 0], [start + 0.3, 0.1]])
        grid = Grid.covering(points, (0.1, 0.1))
        assert grid.count == (3, 1)
        assert (grid.locate(points) >= 0).all()


def test_a_million_million_blocks_are_refused_with_the_count_and_the_limit():
    with pytest.raises(LimitError, match=r"1,000,000,000,000 blocks.*500,000,000"):
        Grid.covering(np.array([[0.0, 0, 0], [1000, 1000, 1000]]), (0.1, 0.1, 0.1))


def test_the_origin_is_a_corner_and_the_y_axis_has_the_azimuth():
    grid = Grid((100, 200, 50), (10, 20, 4), (2, 2, 2), azimuth=90)
    np.testing.assert_allclose(
        grid.centres()[[0, 1, 2, 4]],
        [[110, 195, 52], [110, 185, 52], [130, 195, 52], [110, 195, 56]],
    )


def test_each_centre_of_a_rotated_grid_is_located_in_its_own_block():
    grid = Grid((7e5, 7e6, -30), (3, 5, 2), (4, 5, 6), azimuth=37)
    np.testing.assert_array_equal(grid.locate(grid.centres()), np.arange(120))
    assert grid.locate(np.array([[7e5, 7e6, -31]])) == [-1]


@pytest.mark.parametrize(
    "parts",
    [
        ((0, 0), (1, 0), (2, 2)),
        ((0, 0), (1, 1), (2, 2.5)),
        ((0, 0, 0), (1, 1), (2, 2)),
        ((0, np.nan), (1, 1), (1, 1)),
    ],
)
def test_an_impossible_grid_is_refused(parts):
    with pytest.raises(InputError):
        Grid(*parts)
