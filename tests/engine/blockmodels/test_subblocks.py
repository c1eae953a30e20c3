import numpy as np
import pytest
from mesh_support import box, tilted_box
from scipy.spatial import Delaunay

from orestat import engine
from orestat.engine import Grid, InputError, subblock

GRID = Grid((0, 0, 0), (10, 10, 10), (3, 1, 1))


def rows(table, *names):
    return list(zip(*(table[name].tolist() for name in names)))


def test_only_a_cut_block_is_split_and_its_like_parts_are_merged():
    table = subblock(GRID, [box((0, 0, 0), (12.5, 10, 10), "ore")], outside="waste")
    assert rows(table, "x", "dx", "dy", "dz", "domain", "parent_i") == [
        (5, 10, 10, 10, "ore", 1),
        (11.25, 2.5, 10, 10, "ore", 2),
        (16.25, 7.5, 10, 10, "waste", 2),
        (25, 10, 10, 10, "waste", 3),
    ]


def test_ground_in_no_solid_is_left_out_and_so_is_air():
    top = engine.Blocks.of(Grid((0, 0), (30, 10), (1, 1)), np.array([5.0]))
    table = subblock(GRID, [box((0, 0, 0), (15, 10, 10))], (2, 1, 2), top=top, merge=False)
    assert rows(table, "x", "z", "volume") == [(x, 2.5, 250) for x in (2.5, 7.5, 12.5)]


def test_merged_subblocks_tile_a_rotated_grid_and_each_cell_has_the_first_solid_around_it():
    grid = Grid((500, 900, 0), (12, 8, 6), (3, 3, 2), azimuth=30)
    middle = grid.centres().mean(axis=0)
    solids = [
        tilted_box(middle, (30, 3, 30), (15, 0, 10), "dyke"),
        tilted_box(middle, (25, 20, 9), (5, 10, 40), "host"),
    ]
    table = subblock(grid, solids, (6, 4, 3), "waste")
    cells = Grid(grid.origin, (2, 2, 2), (18, 12, 6), 30).centres()
    inside = [Delaunay(own.vertices).find_simplex(cells) >= 0 for own in solids]
    sides = np.column_stack([table[name] for name in ("dx", "dy", "dz")])
    apart = np.abs(grid.to_local(cells)[:, None] - grid.to_local(table.coordinates))
    holding = (apart < sides / 2).all(axis=2)
    assert (holding.sum(axis=1) == 1).all() and len(table) < len(cells) / 3
    expected = np.select(inside, ["dyke", "host"], "waste")
    assert table["domain"][holding.argmax(axis=1)].tolist() == expected.tolist()
    assert table["volume"].sum() == pytest.approx(36 * 24 * 12)


def test_a_subblock_is_kriged_as_a_block_of_its_own_size_and_azimuth():
    grid, random = Grid((0, 0, 0), (20, 10, 10), (1, 1, 1), azimuth=90), np.random.default_rng(1)
    samples = engine.Samples(random.uniform(-20, 20, (9, 3)), random.random(9))
    table = subblock(grid, [box((0, -15, 0), (10, 15, 5))])
    model, same = "1 spherical(60, 20, 10)", Grid((0, 0, 0), (15, 10, 5), (1, 1, 1), azimuth=90)
    expected = engine.krige(samples, same, model, "all").variance.ravel()
    assert engine.estimate_targets(samples, table, model, "all").variance == pytest.approx(expected)


@pytest.mark.parametrize("split", [(0,), (2.5,), (2, 2), (101,), ()])
def test_a_split_that_is_not_one_or_three_counts_is_refused(split):
    with pytest.raises(InputError, match="The split is one whole number"):
        subblock(GRID, [box()], split)


def test_a_vein_that_no_centre_is_in_is_refused():
    with pytest.raises(InputError, match="more finely"):
        subblock(GRID, [box((0, 0, 0), (0.5, 10, 10))])
