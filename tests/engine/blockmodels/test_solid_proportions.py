from dataclasses import replace

import numpy as np
import pytest
from mesh_support import box, finer, obj_text, sheet, tilted_box
from scipy.optimize import linprog
from scipy.spatial import ConvexHull, HalfspaceIntersection

from orestat import engine
from orestat.engine import Blocks, Grid, InputError, Mesh, block_proportions, domains_from_solids
from support import said, shared

# The solver of scipy 1.5 warns as it converges. A wrong centre would make Qhull fail.
pytestmark = pytest.mark.filterwarnings("ignore::scipy.linalg.LinAlgWarning")

GRID = Grid((0, 0, 0), (10, 10, 10), (4, 2, 2))
TURNED = Grid((350_000, 6_300_000, 2500), (10, 8, 5), (4, 4, 3), azimuth=25)
MIDDLE = TURNED.centres().mean(axis=0)


def shares(*solids, grid=GRID, **more):
    return block_proportions(grid, solids=solids, **more).member()


def by_qhull(grid, *convex):
    """The part of each block that is in all of some convex solids."""
    planes = np.vstack([ConvexHull(grid.to_local(own.vertices)).equations for own in convex])
    found = []
    for low in grid.to_local(grid.centres()) - grid.steps / 2:
        walls = np.r_[planes, np.c_[-np.eye(3), low], np.c_[np.eye(3), -low - grid.steps]]
        ball = np.c_[walls[:, :3], np.ones(len(walls))]
        *centre, radius = linprog([0, 0, 0, -1], ball, -walls[:, 3], bounds=(None, None)).x
        found.append(0)
        if radius > 1e-6:
            piece = HalfspaceIntersection(walls, np.array(centre))
            found[-1] = ConvexHull(piece.intersections).volume
    return np.reshape(found, grid.shape) / grid.steps.prod()


def both(one, other):
    return Mesh(np.r_[one.vertices, other.vertices], np.r_[one.triangles, other.triangles + 8])


def test_each_block_holds_its_exact_part_of_a_tilted_box_that_sticks_out_of_a_rotated_grid():
    solid = tilted_box(MIDDLE, (45, 20, 12), (20, 35, 50))
    exact, result = by_qhull(TURNED, solid), block_proportions(TURNED, solids=[solid])
    np.testing.assert_allclose(result.member(), exact, atol=2e-6)
    outside = 45 * 20 * 12 - 400 * exact.sum()
    assert f"{outside:,.1f} ({outside / 10800:.2%}) lies outside the grid" in said(result.notes)


@pytest.mark.parametrize("dip", [0, 40, 85, 89.99, 90])
@pytest.mark.parametrize("strike", [-25, 0, 17, 65])
def test_a_thin_vein_has_its_volume_at_any_dip_and_along_the_grids_axes_too(dip, strike):
    vein = tilted_box(MIDDLE + 1.3, (20, 10, 0.05), (dip, 0, strike))
    assert 400 * shares(finer(vein), grid=TURNED).sum() == pytest.approx(10, rel=1e-4)


@pytest.mark.parametrize("strike", [20, 70])
def test_a_steep_vein_of_many_triangles_is_exact_in_each_block(strike):
    vein = tilted_box(MIDDLE, (30, 20, 0.1), (89.9, 0, strike))
    exact = by_qhull(TURNED, vein)
    np.testing.assert_allclose(shares(finer(vein, 4), grid=TURNED), exact, atol=2e-6)


def test_faces_on_the_blocks_own_faces_leave_whole_and_empty_blocks():
    expected = np.zeros(GRID.shape)
    expected[1, :, 1:3] = 1
    np.testing.assert_array_equal(shares(finer(box((10, 0, 10), (20, 20, 10)), 2)), expected)


def test_vertices_and_edges_on_the_lines_through_centres_count_once():
    tips = np.r_[np.diag([20, 20, 21.0]), -np.diag([20, 20, 21.0])] + 25
    solid, grid = Mesh(tips, ConvexHull(tips).simplices), Grid((0, 0, 0), [10] * 3, [5] * 3)
    reach = (np.abs(grid.centres() - 25) / [20, 20, 21]).sum(axis=1)
    found = engine.points_in_solids(grid.centres(), [solid])
    assert set(found.domains[reach < 1]) == {"1"} and set(found.domains[reach > 1]) == {""}
    assert "settled" not in said(found.notes)
    assert 1000 * shares(solid, grid=grid).sum() == pytest.approx(4 / 3 * 20 * 20 * 21)


def test_the_winding_of_faces_does_not_matter_and_an_inner_shell_is_a_cavity():
    hollow = finer(both(box((1, 1, 1), (8, 8, 8)), box((3, 3, 3), (2, 2, 2))))
    flip = np.random.default_rng(0).random((len(hollow.triangles), 1)) < 0.5
    mixed = replace(hollow, triangles=np.where(flip, hollow.triangles[:, ::-1], hollow.triangles))
    assert shares(mixed)[0, 0, 0] == pytest.approx(0.504)


def test_a_face_written_twice_counts_once_unless_two_bodies_share_it():
    plain = box((1, 1, 1), (8, 8, 8))
    twice = replace(plain, triangles=np.r_[plain.triangles, plain.triangles[-3:]])
    assert shares(twice)[0, 0, 0] == pytest.approx(0.512)
    assert shares(both(plain, box((1, 1, 9), (8, 8, 5))))[:, 0, 0] == pytest.approx([0.576, 0.256])


def test_lines_through_a_gap_are_settled_from_their_neighbours_and_counted():
    solid = finer(box((0, 0, 4), (40, 20, 12)), 4)
    middles = solid.vertices[solid.triangles].mean(axis=1)
    gap = np.linalg.norm(middles - (15, 5, 16), axis=1).argmin()
    holed = replace(solid, triangles=np.delete(solid.triangles, gap, axis=0))
    result = block_proportions(GRID, solids=[holed])
    np.testing.assert_allclose(result.member(), 0.6, rtol=1e-6)
    assert "settled from their neighbours" in said(result.notes)
    half = block_proportions(replace(GRID, count=(2, 2, 2)), solids=[holed])
    (outside,) = [own.values for own in half.notes if "outside the grid" in own.template]
    assert outside["volume"] == pytest.approx(4800, rel=1e-3)
    found = engine.points_in_solids(middles[gap] - [[0, 0, 1], [0, 0, 13], [0, 0, -1]], [holed])
    assert found.domains.tolist() == ["box", "", ""] and "neighbours: 1." in said(found.notes)


def test_a_solid_that_crosses_itself_is_warned_of():
    plain = box((11, 6, 6), (8, 8, 8))
    crossed = Mesh(
        np.vstack([plain.vertices[:7], (14, 9, 1)]), plain.triangles
    )  # through the floor
    assert "crosses itself" in said(block_proportions(GRID, solids=[crossed]).notes)


def test_solids_that_touch_fill_their_blocks_with_no_overlap():
    normal = np.array([np.cos(0.5), np.sin(0.5), 0])
    halves = [
        tilted_box(MIDDLE + side * 50 * normal, [100] * 3, (0, 0, np.degrees(0.5)), str(side))
        for side in (1, -1)
    ]
    result = block_proportions(TURNED, solids=halves)
    assert (result.member() == 1).all() and "overlaps solids" not in said(result.notes)


def test_an_overlap_counts_once_for_the_first_solid_and_is_reported():
    a = tilted_box(MIDDLE, (20, 14, 6), (10, 15, 50), "a")
    b = tilted_box(MIDDLE + 1, (14, 20, 5), (-15, 5, 10), "b")
    shared_part, result = by_qhull(TURNED, a, b), block_proportions(TURNED, solids=[a, b])
    # 1,597 lines tell a block's share to a few lines.
    union = shares(a, grid=TURNED) + shares(b, grid=TURNED) - shared_part
    np.testing.assert_allclose(result.member(), union, atol=0.005)
    (overlap,) = [own.values for own in result.notes if "overlaps solids" in own.template]
    assert overlap["name"] == "b"
    assert overlap["volume"] == pytest.approx(400 * shared_part.sum(), rel=0.005)


def test_a_thin_vein_within_its_host_is_taken_from_it_exactly():
    vein, host = box((12, 0, 0), (0.01, 20, 20), "vein"), box((0, 0, 0), (40, 20, 20), "host")
    result = block_proportions(GRID, solids=[vein, host])
    assert (result.member() == 1).all() and "host: 4.0 (0.0" in said(result.notes)


def slope(low, rise, name="slope"):
    corners = [(x, y, low + rise * x) for x in (-1, 41) for y in (-1, 21)]
    return Mesh(corners, [(0, 1, 2), (1, 2, 3)], name)


def test_the_part_between_triangulated_surfaces_is_that_of_the_layer():
    result = block_proportions(GRID, top_mesh=[slope(5, 0.5)], bottom_mesh=[slope(2, 0)])
    expected = [[0.55, 0.8, 0.8, 0.8], [0, 0.25, 0.75, 1]]
    np.testing.assert_allclose(result.member()[:, 0], expected, atol=1e-6)


def test_a_surface_that_ends_or_overhangs_is_warned_of():
    result = block_proportions(GRID, top_mesh=[box((0, 0, 2), (15, 20, 3))])
    np.testing.assert_allclose(result.member()[0, 0], [0.5, 0.5, np.nan, np.nan])
    for words in ("one above another", "it covers: 2.", "don't cover them: 8 blocks"):
        assert words in said(result.notes)


def test_surfaces_and_polygons_cut_a_solid_within_a_block_and_not_by_multiplying_shares():
    low, high = box((0, 0, 0), (10, 10, 4)), box((10, 0, 6), (10, 10, 4))
    raster = Blocks.of(Grid((0, 0), (40, 20), (1, 1)), np.array([5.0]))
    for top in ({"top": raster}, {"top_mesh": [slope(5, 0)]}):
        assert shares(low, high, **top)[0, 0] == pytest.approx([0.4, 0, 0, 0])
    prism = engine.Prism(([(-1, -1), (11, 11), (-1, 11)],), "", 2, 9)
    result = block_proportions(GRID, prisms=[prism], solids=[low])
    assert result.member()[0, 0, 0] == pytest.approx(0.1, abs=0.001)
    assert "is cut off by the surfaces or polygons" in said(result.notes)


def test_nodata_blocks_stay_so_and_their_part_of_the_solid_is_reported():
    grid = GRID.masked(np.arange(16) != 0)
    result = block_proportions(grid, solids=[box((5, 0, 0), (10, 10, 10))])
    np.testing.assert_array_equal(result.member()[0, 0], [np.nan, 0.5, 0, 0])
    assert "500.0 (50.00%) lies in NoData blocks" in said(result.notes)


@pytest.mark.parametrize(
    ("rule", "expected"),
    [("centre", "a b b rest"), ("majority", "a a rest rest"), ("any part", "a a b b")],
)
def test_each_rule_gives_a_block_its_solid(rule, expected):
    parts = [("a", 0, 14), ("b", 13, 4), ("a", 18, 2), ("b", 24, 2), ("b", 31, 1)]
    solids = [box((west, 0, 0), (width, 20, 20), name) for name, west, width in parts]
    result = domains_from_solids(GRID, solids, rule, "rest")
    assert [result.category_name(code) for code in result.member()[0, 0]] == expected.split()
    (overlap,) = [own.values for own in result.notes if "overlaps solids" in own.template]
    assert overlap["volume"] == pytest.approx(400, abs=4 * 2 * 1000 / 1597)  # two walls, 4 blocks
    assert "Solid b: counted whole" in said(result.notes)


@pytest.mark.parametrize(
    ("message", "grid", "solid"),
    [
        ("sheet is an open surface", GRID, sheet()),
        ("don't reach the grid", GRID, box((0, 0, 500))),
        ("Use a 3-D grid", Grid((0, 0), (1, 1), (2, 2)), box()),
        ("too thin", GRID, box()),
    ],
)
def test_what_can_give_no_domains_is_refused(message, grid, solid):
    with pytest.raises(InputError, match=message):
        domains_from_solids(grid, [solid])


def test_a_mesh_files_path_stands_for_its_solids(tmp_path):
    (path := tmp_path / "box.obj").write_text(obj_text(box()))
    assert block_proportions(GRID, solids=path).member().sum() == pytest.approx(0.024)


def test_a_cancelled_job_stops():
    with pytest.raises(engine.CancelledError):
        block_proportions(GRID, solids=[box()], job=engine.Job(is_cancelled=lambda: True))


@pytest.mark.parametrize("azimuth", [0, 33])
def test_babbitts_solid_is_flagged_as_it_is_to_a_thousandth_of_its_volume(azimuth):
    solids = engine.read_meshes(shared("data/meshes/babbitt_Mpz.stl"))
    grid = Grid.covering(solids[0].vertices, (200, 200, 60), azimuth=azimuth)
    volume = block_proportions(grid, solids=solids).member().sum(dtype=float) * grid.steps.prod()
    assert volume == pytest.approx(6.2625e10, rel=1e-3)
