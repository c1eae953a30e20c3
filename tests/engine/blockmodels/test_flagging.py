import numpy as np
import pytest

from orestat.engine import (
    Blocks,
    Grid,
    InputError,
    Prism,
    Samples,
    block_proportions,
    domains_from_polygons,
    domains_from_samples,
    parse_search,
)
from support import said

GRID = Grid((0, 0, 0), (10, 10, 10), (4, 2, 3))


def surface(height, origin=(-10, -10)):
    plan = Grid(origin, (2, 2), (40, 30))
    return Blocks.of(plan, height(*plan.centres()[:, :2].T))


def box(west, south, east, north, *more):
    return Prism(
        (np.array([[west, south], [east, south], [east, north], [west, north]], float),), *more
    )


def test_a_sloping_surface_leaves_the_volume_below_it():
    shares = block_proportions(GRID, surface(lambda x, y: 5 + x / 2)).member()
    assert shares[:, 0].tolist() == [[0.75, 1, 1, 1], [0, 0.25, 0.75, 1], [0, 0, 0, 0.25]]


def test_a_rotated_grid_between_two_surfaces_holds_the_layers_volume():
    grid = Grid((10, 20, 0), (10, 10, 10), (3, 2, 3), azimuth=25)
    shares = block_proportions(
        grid, surface(lambda x, y: 14 + y / 5), surface(lambda x, y: 2 + y / 5)
    ).member()
    np.testing.assert_allclose(shares.sum(axis=0), 1.2, rtol=1e-6)


def test_blocks_that_a_surface_does_not_cover_are_nodata_and_counted():
    result = block_proportions(GRID, surface(lambda x, y: 0 * x + 15, origin=(20, 0)))
    assert np.isnan(result.member()[..., :2]).all() and "12 blocks" in said(result.notes)
    with pytest.raises(InputError, match="has no value over the grid"):
        block_proportions(GRID, surface(lambda x, y: x, origin=(900, 0)))


def test_polygons_count_their_overlap_once_and_their_holes_not_at_all():
    ring = Prism((*box(0, 0, 20, 20).rings, *box(5, 5, 15, 15).rings), "", 0, 10)
    shares = block_proportions(
        GRID, prisms=[ring, box(30, 0, 35, 10, "", 2, 6), box(30, 0, 99, 10, "", 4, 15)]
    ).member()
    np.testing.assert_allclose(
        shares[:, 0], [[0.75, 0.75, 0, 0.7], [0, 0, 0, 0.5], [0] * 4], atol=1e-6
    )


def test_a_triangle_on_a_rotated_plan_has_its_area():
    triangle = Prism((np.array([[12.0, 3], [31, 9], [18, 27]]),))
    shares = block_proportions(
        Grid((-10, 0), (10, 10), (6, 6), azimuth=20), prisms=[triangle]
    ).member()
    assert 100 * shares.sum() == pytest.approx(210, rel=0.01)


def test_blocks_take_the_first_polygon_that_holds_their_centre():
    result = domains_from_polygons(GRID, [box(0, 0, 20, 20, "7", 0, 20), box(10, 0, 30, 20, "-2")])
    np.testing.assert_array_equal(
        result.member()[:, 0], [[7, 7, -2, np.nan]] * 2 + [[np.nan, -2, -2, np.nan]]
    )
    assert "take the first: 4" in said(result.notes)


def test_blocks_take_the_nearest_sample_in_the_searchs_shape():
    samples, grid = (
        Samples([[25, 5, 5], [5, 5, 15]], [0, 0], domains=["Side", "Above"]),
        Grid((0, 0, 0), (10, 10, 10), (1, 1, 1)),
    )
    for search, name in (("all", "Above"), ("ellipsoid(100, 100, 20)", "Side")):
        result = domains_from_samples(grid, samples, parse_search(search))
        assert result.category_name(result.member().item()) == name
