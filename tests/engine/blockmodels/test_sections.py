"""Benches and vertical sections, against plain geometry."""

import math

import numpy as np
import pytest

from orestat.engine import (
    Blocks,
    Grid,
    InputError,
    Mesh,
    Plane,
    Samples,
    cut_section,
    section_planes,
)
from orestat.engine.blockmodels.surroundings import ground_over, traces_through

GRID = Grid((1000, 2000, 50), (10, 20, 5), (6, 4, 3))


def numbered(grid):
    return Blocks.of(grid, np.arange(grid.blocks, dtype=float))


@pytest.mark.parametrize("turn", [0, 25, 90, 200])
@pytest.mark.parametrize("azimuth", [None, 0, 25, 45, 90, 115, 180, 301.5])
def test_each_place_of_a_section_shows_the_block_that_is_there(turn, azimuth):
    grid, random = (
        Grid((350_000, 6_300_000, 50), (10, 20, 5), (6, 4, 3), turn),
        np.random.default_rng(1),
    )
    sine, cosine, met = math.sin(math.radians(turn)), math.cos(math.radians(turn)), 0
    for plane in section_planes(grid, azimuth):
        section = cut_section(numbered(grid), plane)
        for x, y in random.uniform(*section.bounds, (30, 2)):
            east, north, up = plane.point_at(x, y) - grid.origin
            local = east * cosine - north * sine, east * sine + north * cosine, up
            cell = np.floor(np.divide(local, grid.size))
            is_inside = ((cell >= 0) & (cell < grid.count)).all()
            block, value = section.block_at(x, y)
            assert block == (cell @ (1, 6, 24) if is_inside else -1)
            assert value == block if is_inside else math.isnan(value)
            met += is_inside
    assert met >= 10


def test_a_diagonal_through_corners_cuts_each_block_once():
    grid = Grid((0, 0, 0), (10, 10, 5), (3, 3, 1))
    section = cut_section(numbered(grid), Plane.under([(-10, -10), (40, 40)]))
    assert section.values.tolist() == [[0, 4, 8]]
    assert section.edges == pytest.approx(math.sqrt(2) * np.array([10, 20, 30, 40]))


def test_sections_pass_through_centres_or_lie_at_multiples_of_the_spacing():
    assert [own.point[1] for own in section_planes(GRID, 90)] == [2010, 2030, 2050, 2070]
    assert [own.point[0] for own in section_planes(GRID, 0, 25)] == [1000, 1025, 1050]
    assert [own.point[2] for own in section_planes(GRID, None, 10)] == [52.5, 62.5]
    lines = [own.line.tolist() for own in section_planes(GRID, line=[(990, 2033), (1020, 2033)])]
    assert lines == [[[990, y], [1020, y]] for y in (2013, 2033, 2053, 2073)]


def test_a_section_on_a_face_shows_the_blocks_beyond_it():
    section = cut_section(numbered(GRID), Plane((1000, 2020, 0), 90, 60))
    assert section.values[0].tolist() == [6, 7, 8, 9, 10, 11]
    assert section.edges.tolist() == list(range(1000, 1061, 10))


def test_every_sample_is_on_one_bench_and_a_floor_belongs_to_its_own():
    samples = Samples([(1005, 2005, z) for z in (50, 54.9, 55, 60, 64)], np.zeros(5))
    rows = [sorted(cut_section(numbered(GRID), own, samples).rows) for own in section_planes(GRID)]
    assert rows == [[0, 1], [2], [3, 4]]


def test_samples_within_the_slab_are_projected_with_the_nearest_last():
    plane = Plane.under([(1000, 2000), (1030, 2040)])  # along (0.6, 0.8)
    places = [(1006 - 0.8 * off, 2008 + 0.6 * off, 57) for off in (1, -4, 6)]
    section = cut_section(numbered(GRID), plane, Samples([*places, (1060, 2080, 57)], [0] * 4), 10)
    assert section.rows.tolist() == [1, 0]
    assert section.places == pytest.approx(np.array([(10, 57, -4), (10, 57, 1)]))


def test_a_trace_is_cut_at_the_slab_and_at_the_ends_and_never_joined_to_another():
    traces = {
        "across": np.array([(1010, 2000, 100), (1050, 2040, 60.0)]),
        "far": np.array([(1010, 1900, 100), (1010, 1900, 0.0)]),
        "along": np.array([(1050, 2020, 80), (1070, 2020, 60.0)]),
    }
    section = cut_section(numbered(GRID), Plane((1000, 2020, 0), 90, 60), None, 10, traces)
    assert section.traces.tolist() == [[[1025, 85], [1035, 75]], [[1050, 80], [1060, 70]]]
    tops = {name: top.tolist() for name, top in section.holes.items()}
    assert tops == {"across": [1025, 85], "along": [1050, 80]}


@pytest.mark.parametrize("depths", [None, [20, 0, 5, 10]])
def test_traces_join_each_holes_samples_in_order(depths):
    places = [(2, 0, 80), (0, 0, 100), (9, 9, 9), (1, 0, 90)]
    traces = traces_through(Samples(places, [0] * 4, holes=list("AABA"), depths=depths))
    assert list(traces) == ["A"] and traces["A"][1].tolist() == [1, 0, 90]


def test_a_sloping_ground_and_a_solid_are_outlined_where_they_are():
    raster = Grid((900, 1900), (5, 5), (60, 60))
    (ground,) = ground_over(Blocks.of(raster, 55 + 0.1 * (raster.centres()[:, 0] - 1000)), GRID)
    corners = [(1010, 2010, 50), (1050, 2010, 50), (1010, 2050, 50), (1010, 2010, 90)]
    solid = Mesh(corners, [(0, 1, 2), (0, 1, 3), (0, 2, 3), (1, 2, 3)])
    section, bench = (
        cut_section(numbered(GRID), plane, solids=[solid], topography=ground)
        for plane in (Plane((1000, 2030, 0), 90, 60), Plane((0, 0, 57.5)))
    )
    x, z = section.ground.reshape(-1, 2).T
    assert z == pytest.approx(55 + 0.1 * (x - 1000)) and (x.min(), x.max()) == (1000, 1060)
    assert bench.ground[..., 0] == pytest.approx(1025)
    ends = set(map(tuple, section.outlines[0].reshape(-1, 2).tolist()))
    assert ends == {(1010, 50), (1030, 50), (1010, 70)}


def test_a_2d_grid_has_one_plan_with_every_sample():
    grid = Grid((0, 0), (10, 10), (2, 2))
    (plane,) = section_planes(grid)
    section = cut_section(numbered(grid), plane, Samples([(1, 1, 900), (2, 2, -5)], [1, 2]))
    assert len(section.rows) == 2 and section.block_at(15, 12) == (3, 3)
    with pytest.raises(InputError, match="needs a 3-D grid"):
        section_planes(grid, 90)


@pytest.mark.parametrize(
    ("message", "given"),
    [
        ("doesn't cross", {"line": [(0, 2010), (50, 2010)]}),
        ("two different points", {"line": [(1010, 2010)] * 2}),
        ("above zero", {"azimuth": 0, "spacing": 0}),
        ("the limit is", {"azimuth": 0, "spacing": 1e-9}),
    ],
)
def test_planes_that_cannot_be_are_refused(message, given):
    with pytest.raises(InputError, match=message):
        section_planes(GRID, **given)
