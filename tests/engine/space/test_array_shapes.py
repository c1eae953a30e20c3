import numpy as np
import pytest

from orestat.engine import Blocks, Grid, InputError, Variable, write_bands

GRID = Grid((0, 0, 0), (1, 1, 1), (4, 3, 2))
PLAN = Grid((0, 0), (1, 1), (4, 3))


@pytest.mark.parametrize(
    "shape", [(24,), (24, 1), (2, 3, 4), (2, 12), (120,), (5, 24), (10, 3, 4), (5, 2, 3, 4)]
)
def test_flat_arrays_and_bands_fill_the_grid_with_x_fastest(shape):
    blocks = Blocks.of(GRID, np.arange(np.prod(shape)).reshape(shape))
    assert blocks.members == np.prod(shape) // 24
    assert blocks.at(np.array([[3.5, 0.5, 0.5], [0.5, 1.5, 1.5]])).tolist() == [3, 16]


@pytest.mark.parametrize(
    ("grid", "shape"),
    [
        *((GRID, own) for own in [(4, 3, 2), (5, 4, 3, 2), (4, 3, 2, 5), (3, 4, 2), (2, 4, 3)]),
        *((GRID, own) for own in [(24, 5), (24, 4), (23,), (0,), ()]),
        *((PLAN, own) for own in [(4, 3), (4, 3, 1), (5, 4, 3)]),
        (Grid((0, 0), (1, 1), (3, 3)), (3, 3, 1)),
    ],
)
def test_values_or_a_mask_in_another_order_are_refused_with_the_shape_wanted(grid, shape):
    for enter in (lambda values: Blocks.of(grid, values), grid.masked):
        with pytest.raises(InputError) as error:
            enter(np.ones(shape))
        assert f"shape {shape}, and this grid needs {grid.shape}" in str(error.value)


def test_a_level_that_is_read_with_x_first_is_refused():
    blocks = Blocks(PLAN, Variable(), lambda *_: np.ones((4, 3)))
    for use in (blocks.member, lambda: list(blocks.bands())):
        with pytest.raises(InputError, match=r"shape \(4, 3\)"):
            use()


def test_a_band_with_x_first_is_not_written(tmp_path):
    pytest.importorskip("osgeo")
    with pytest.raises(InputError, match=r"shape \(4, 3\)"):
        write_bands(tmp_path / "a.tif", PLAN, Variable(), [(0, 0, np.ones((4, 3)))])
    assert not list(tmp_path.iterdir())
