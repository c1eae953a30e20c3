import numpy as np
import pytest
from mesh_support import box, finer, sheet, tilted_box

from orestat import engine
from orestat.engine.solids.faces import triangles_of
from orestat.engine.solids.health import without_duplicates
from orestat.engine.solids.welding import joined, mesh_of_corners
from support import said, shared


def wound_at_random(mesh, seed):
    is_turned = np.random.default_rng(seed).random((len(mesh.triangles), 1)) < 0.5
    return engine.Mesh(mesh.vertices, np.where(is_turned, mesh.triangles[:, ::-1], mesh.triangles))


@pytest.mark.parametrize(
    ("others", "volume"),
    [
        ([], 24),
        ([box((5, 0, 0))], 48),
        ([box((0, 0, 9))], 48),
        ([box((0.5, 1, 1), (1, 1, 2))], 22),
        ([box((2, 0, 0), (7, 3, 4))], 108),
        ([box((0, 0, 4), (2, 3, 1))], 30),
        ([box((2, 3, 0))], 48),
        ([box()], 24),
    ],
    ids=["one", "beside", "above", "cavity", "wall", "floor", "edge", "twice"],
)
def test_a_volume_is_that_of_the_boxes_however_they_are_wound_and_wherever_they_lie(others, volume):
    mesh = joined([box(), *others], "boxes")
    turn = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    for seed, vertices in enumerate([mesh.vertices, mesh.vertices @ turn + (35e4, 63e5, 2500)] * 3):
        health = engine.mesh_health(wound_at_random(engine.Mesh(vertices, mesh.triangles), seed))
        assert health.is_closed and health.volume == pytest.approx(volume, rel=1e-8)


@pytest.mark.parametrize("seed", range(3))
def test_a_gap_in_a_flat_face_takes_nothing_from_the_volume(seed):
    solid = finer(tilted_box((35e4, 63e5, 2500), (20, 30, 40), (10, 20, 30)), 5)
    gaps = np.random.default_rng(seed).choice(len(solid.triangles), 5, replace=False)
    holed = engine.Mesh(solid.vertices, np.delete(solid.triangles, gaps, axis=0))
    assert engine.mesh_health(wound_at_random(holed, seed)).volume == pytest.approx(24_000, 1e-8)


def test_loose_triangles_are_joined_at_their_corners():
    mesh = mesh_of_corners(box().vertices[box().triangles])
    assert len(mesh.vertices) == 8 and engine.mesh_health(mesh).area == pytest.approx(52)


def test_a_surface_is_open_even_if_written_on_both_sides_and_so_is_a_box_with_no_lid():
    both = joined([sheet(), engine.Mesh(sheet().vertices, sheet().triangles[:, ::-1])], "")
    for mesh in (sheet(), both):
        health = engine.mesh_health(mesh)
        assert (health.is_closed, health.open_edges, health.area) == (False, 16, pytest.approx(20))
        assert np.isnan(health.volume)
    assert not engine.mesh_health(engine.Mesh(box().vertices, box().triangles[:10])).is_closed


def test_a_solid_written_twice_is_crossed_once():
    assert len(without_duplicates(joined([box(), box()], "")).triangles) == 12


def test_a_face_that_is_not_convex_keeps_its_area_from_any_first_corner():
    comb = [(0, 0), (5, 0), (5, 3), (4, 3), (4, 1), (3, 1), (3, 3), (2, 3), (2, 1), (0, 1)]
    vertices = np.array([(x, 7, z) for x, z in comb], float)
    for first in range(10):
        for ring in (np.roll(np.arange(10), first), np.roll(np.arange(10), first)[::-1]):
            mesh = engine.Mesh(vertices, triangles_of(vertices, ring, np.array([10])))
            assert engine.mesh_health(mesh).area == pytest.approx(9)


def test_babbitts_solid_counts_as_closed_in_spite_of_its_faults():
    (solid,) = engine.read_meshes(shared("data/meshes/babbitt_Mpz.stl"))
    health = engine.mesh_health(solid)
    assert health.is_closed and health.volume == pytest.approx(6.2625e10, rel=2e-5)
    assert (health.triangles, health.duplicates, health.open_edges) == (63_749, 3, 3)
    assert "duplicate faces: 3" in said(health.notes)
