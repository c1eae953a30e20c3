import numpy as np
import pytest
from mesh_support import box, finer, sheet, tilted_box

from orestat import engine
from orestat.engine.solids.bodies import separate_bodies
from orestat.engine.solids.welding import joined
from support import said

CUBE, UTM = box(size=(10, 10, 10)), (35e4, 63e5, 2500)
CAVITY = box((1, 1, 1), (2, 2, 2))


def volume_in_blocks(mesh):
    blocks = engine.block_proportions(engine.Grid.covering(mesh.vertices, (1, 1, 1)), solids=[mesh])
    return float(blocks.member().sum(dtype=float)), said(blocks.notes)


@pytest.mark.parametrize("origin", [(0, 0, 0), UTM])
@pytest.mark.parametrize(
    ("others", "volume"),
    [
        ([box((5, 5, 5), (10, 10, 10))], 1875),
        ([box((6, 0, 0), (10, 10, 10))], 1600),
        ([box(size=(20, 4, 4))], 1160),
        ([box((4, -5, 2), (1, 20, 3))], 1030),
        ([finer(box((5, 5, 5), (10, 10, 10)), 2), CAVITY], 1867),
        ([box((5, 5, 5), (10, 10, 10)), box((7, 7, -2), (1, 1, 20))], 1880),
    ],
    ids=["corner", "flush", "one vertex", "vein", "cavity", "three"],
)
def test_ground_that_two_bodies_of_a_solid_share_is_inside_once(others, volume, origin):
    mesh = joined([CUBE, *others], "ore")
    found, notes = volume_in_blocks(engine.Mesh(mesh.vertices + origin, mesh.triangles, "ore"))
    assert found == pytest.approx(volume) and notes.count("pass through each other") == 1


def test_the_junction_of_two_veins_is_ore():
    veins = [tilted_box((0, 0, 0), (300, 1, 200), (10, 0, turn)) for turn in (20, 80)]
    found = engine.points_in_solids(np.array([(0, 0, 0), (0, 0, 500.0)]), [joined(veins, "vein")])
    assert found.domains.tolist() == ["vein", ""] and "pass through" in said(found.notes)


@pytest.mark.parametrize(
    "others",
    [
        [CAVITY],
        [box((0, 1, 1), (2, 2, 2))],
        [box((1, 1, 1), (8, 8, 8)), box((3, 3, 3), (2, 2, 2))],
        [box((10, 2, 2), (3, 3, 3))],
        [box((2, 2, 10), (3, 3, 3))],
        [engine.Mesh(sheet(2).vertices / 10 + (9.9, 5, 5), sheet(2).triangles)],
    ],
    ids=["cavity", "cavity at a wall", "island", "beside", "on top", "stray faces"],
)
def test_cavities_and_bodies_that_only_touch_stay_together(others):
    mesh = joined([CUBE, *others], "ore")
    turn = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    for own in (mesh, engine.Mesh(mesh.vertices @ turn + UTM, mesh.triangles)):
        assert engine.mesh_health(own).is_closed and separate_bodies(own) == [own]
