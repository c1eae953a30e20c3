import numpy as np
import pytest

from orestat.engine import Blocks, Grid, drilled_blocks, read_assays, read_drillholes
from support import said, table

GRID = Grid((-50, -5, -50), (10, 10, 10), (20, 1, 20))  # one section, from x = -45 and z = -45


def kept(collars, assays, reach=30, **options):
    """Whether each (x, z) centre is kept, and the result."""
    holes = read_drillholes(table("hole,x,y,z,azimuth,dip|" + collars), down=-1)
    result = drilled_blocks(
        holes,
        read_assays(holes, table("hole,from,to,cu|" + assays), ["cu"]),
        GRID,
        reach,
        **options,
    )
    return (lambda x, z: result.grid.mask[(z + 45) // 10, 0, (x + 45) // 10]), result


def test_air_far_ground_and_ground_below_the_holes_are_left_out():
    is_kept, result = kept(
        "A,5,0,100,0,-90|B,45,0,80,0,-90", "A,0,10,1|A,10,100,1|B,0,10,1|B,10,80,1"
    )
    assert is_kept(5, 95) and is_kept(45, 75) and is_kept(-15, 45) and is_kept(5, -5)
    assert not (is_kept(5, 105) or is_kept(45, 85) or is_kept(-35, 45) or is_kept(5, -15))
    assert result.unassayed == 0


def test_blocks_nearer_to_long_unassayed_core_are_left_out_unless_it_is_zero():
    collars, assays = "A,5,0,100,0,-90", "A,0,40,|A,40,60,1|A,60,68,|A,68,100,1"
    is_kept, result = kept(collars, assays)
    assert [bool(is_kept(5, z)) for z in (75, 65, 55, 35)] == [False, False, True, True]
    assert result.unassayed == 5 + 5 + 3  # centres within 30 of the top of the assays, by level
    assert kept(collars, assays, unassayed_is_zero=True)[0](5, 95)


def test_holes_from_underground_keep_the_blocks_above_their_collars():
    is_kept, result = kept(
        "Up,5,0,20,0,90|Down,5,0,20,0,-90", "Up,0,10,1|Up,10,80,1|Down,0,10,1|Down,10,50,1"
    )
    assert is_kept(5, 95) and is_kept(25, 55) and is_kept(5, -25)
    assert "underground: 2" in said(result.notes)


def test_an_underground_collar_makes_no_pit_in_the_surface():
    collars = "A,5,0,100,0,-90|B,65,0,100,0,-90|Deep,35,0,10,0,-90"
    is_kept, _ = kept(
        collars, "A,0,10,1|A,10,100,1|B,0,10,1|B,10,100,1|Deep,0,10,1|Deep,10,40,1", reach=35
    )
    assert np.all([is_kept(35, z) for z in range(-25, 100, 10)])
    assert not is_kept(35, 105)


def test_the_blocks_left_out_are_counted_by_cause():
    """Three centres a level are in reach of the hole, and one beyond each of its ends."""
    _, result = kept("A,5,0,100,0,-90", "A,0,10,1|A,10,100,1", reach=10.5)
    assert (result.in_air, result.unassayed) == (1, 0)
    assert result.in_air + result.below_drilling + result.grid.mask.sum() == 3 * 10 + 2


@pytest.mark.parametrize("size", [(10, 10, 4), (30, 30, 30), (200, 200, 10), (500, 300, 400)])
def test_the_supported_volume_is_the_cylinder_around_a_hole_whatever_the_blocks(size):
    holes = read_drillholes(table("hole,x,y,z|A,3,7,400"))
    rows = "|".join(f"A,{top},{top + 2},1" for top in range(0, 400, 2))
    assays = read_assays(holes, table("hole,from,to,cu|" + rows), ["cu"])
    grid = Grid.covering(np.array([[-60, -60, -60], [60, 60, 460]]), size)
    result = drilled_blocks(holes, assays, grid, 40, partial=True)
    volume = result.proportion.filled().sum() * np.prod(size)
    assert volume == pytest.approx(np.pi * 40**2 * 400, rel=0.08)
    whole = drilled_blocks(holes, assays, grid.masked(None), 40, cut_at_collars=False)
    assert ("rock that no core supports" in said(whole.notes)) == (max(size) > 40)


def test_a_tall_block_counts_the_rock_that_is_both_supported_and_below_ground():
    """Core from z 0 to 100 in a block from -200 to 200, with the ground at 100."""
    holes = read_drillholes(table("hole,x,y,z|A,0,0,100"))
    rows = "|".join(f"A,{top},{top + 1},1" for top in range(100))
    assays = read_assays(holes, table("hole,from,to,cu|" + rows), ["cu"])
    grid = Grid((-5, -5, -200), (10, 10, 400), (1, 1, 1))
    options = {"partial": True, "below_ground": Blocks.of(grid, np.array([0.75]))}
    result = drilled_blocks(holes, assays, grid, 30, cut_at_collars=False, **options)
    assert result.proportion.filled()[0] * 400 == pytest.approx(100, abs=4)
