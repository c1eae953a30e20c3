import numpy as np
import pytest
from mesh_support import box, finer, sheet, tilted_box
from scipy.spatial import Delaunay

from orestat import engine
from orestat.engine import InputError, mesh_plan, mesh_section, points_in_blocks, points_in_solids
from support import said


def length(segments):
    return np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1).sum()


def test_points_are_inside_a_tilted_box_where_qhull_finds_them():
    solid = tilted_box((0, 0, 0), (9, 6, 3), (20, 30, 40))
    points = np.random.default_rng(0).uniform(-5, 5, (3000, 3))
    inside = points_in_solids(points, [finer(solid, 3)]).domains == "box"
    assert inside.tolist() == (Delaunay(solid.vertices).find_simplex(points) >= 0).tolist()


def test_points_on_shared_faces_edges_and_corners_are_in_exactly_one_solid():
    corners = np.indices((2, 2, 2)).reshape(3, -1).T
    cubes = [finer(box(4 * corner, (4, 4, 4), str(corner))) for corner in corners]
    points = np.indices((8, 8, 8)).reshape(3, -1).T
    found = points_in_solids(points, cubes)
    assert found.domains.tolist() == [str(point // 4) for point in points]
    assert not any(own.is_warning for own in found.notes)


def test_a_line_through_many_layers_finds_each():
    layers = [box((0, 0, 2 * level), (1, 1, 1)) for level in range(6)]
    triangles = np.vstack([own.triangles + 8 * number for number, own in enumerate(layers)])
    stack = engine.Mesh(np.vstack([own.vertices for own in layers]), triangles, "a")
    points = [(0.3, 0.6, z + 0.5) for z in range(11)]
    assert points_in_solids(points, [stack], "b").domains.tolist() == list("abababababa")


def test_a_point_in_two_solids_takes_the_first_with_a_warning():
    found = points_in_solids([(1, 1, 1), (1, 1, 5)], [box(name="z"), box(size=(9, 9, 9), name="a")])
    assert found.domains.tolist() == ["z", "a"]
    assert "Points in two solids: 1. The first counts: z, a." in said(found.notes)


@pytest.mark.parametrize(
    ("message", "points"),
    [("have no z", [(1, 1)]), ("No point", [(50, 1, 1)]), ("NaN", [(1, 1, np.nan)])],
)
def test_points_that_can_have_no_domain_are_refused(message, points):
    with pytest.raises(InputError, match=message):
        points_in_solids(points, [box()])


def test_points_take_their_blocks_domain_and_a_grid_of_grades_is_refused():
    grid, points = engine.Grid((0, 0), (10, 10), (3, 1)), [(x, 5, 99) for x in (5, 15, 25, 35)]
    rocks = engine.Blocks.of(grid, np.array([7, np.nan, 2]), engine.Variable(categories={7: "ore"}))
    assert points_in_blocks(points, rocks, "-").domains.tolist() == ["ore", "-", "2", "-"]
    with pytest.raises(InputError, match="not one grid of domains"):
        points_in_blocks(points, engine.Blocks.of(grid, np.array([0.5, 1, 2])))


@pytest.mark.parametrize(("elevation", "expected"), [(0, 10), (1.3, 10), (2, 10), (4, 0), (5, 0)])
def test_a_plan_outlines_a_box_once_even_through_its_vertices(elevation, expected):
    segments = mesh_plan(finer(box()), elevation)
    assert length(segments) == pytest.approx(expected)
    np.testing.assert_allclose(segments[..., 2], elevation)


def test_a_diagonal_section_through_a_boxs_edges_is_its_rectangle():
    segments = mesh_section(box(size=(3, 4, 2)), [(-3, -4), (6, 8)])
    assert length(segments) == pytest.approx(14)
    assert (segments.min(axis=(0, 1)), segments.max(axis=(0, 1))) == (
        pytest.approx([5, 0]),
        pytest.approx([10, 2]),
    )


def test_a_section_follows_a_bent_line_and_ends_with_it():
    segments = mesh_section(sheet(), [(0.5, 0.5), (2.5, 0.5), (2.5, 0.5), (2.5, 3.2)])
    along, z = segments.reshape(-1, 2).T
    np.testing.assert_allclose(z, 0.75 * np.minimum(0.5 + along, 2.5))
    assert length(segments) == pytest.approx(2.5 + 2.7)
