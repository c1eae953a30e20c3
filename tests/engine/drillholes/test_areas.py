import numpy as np
import pytest

from orestat.engine import InputError, choose_holes, design_study, read_assays, read_drillholes
from orestat.engine.study.firstchoices import empty_stretch
from support import said, table


def pattern(name, x, y, across, along, step=40, row_step=None, z=300, depth=50):
    return [
        (f"{name}{i}_{j}", x + i * step, y + j * (row_step or step), z, depth)
        for i in range(across)
        for j in range(along)
    ]


def drilling(collars):
    """Vertical holes, assayed every 10 down to their depth."""
    rows = "|".join(",".join(map(str, collar[:4])) for collar in collars)
    holes = read_drillholes(table("hole,x,y,z|" + rows, "collar.csv"))
    assays = "|".join(f"{c[0]},{top},{top + 10},1" for c in collars for top in range(0, c[4], 10))
    return holes, read_assays(holes, table("hole,from,to,cu|" + assays), ["cu"])


MAIN = pattern("M", 400_000, 6_000_000, 4, 4)


def left_out(collars, **options):
    chosen = choose_holes(*drilling(collars), **options)
    return {own[0] for own, kept in zip(collars, chosen.kept) if not kept}, said(chosen.notes)


@pytest.mark.parametrize(
    ("collar", "words"),
    [
        (("S", 403_120, 6_004_120, 300, 50), "Hole S (collar.csv, row 18) lies 5,000 from"),
        (("S", 6_000_040, 400_080, 300, 50), "x and y look swapped"),
        (("S", 0, 0, 300, 50), "Hole S"),
        (("S", 400_060, 6_000_060, 3000, 50), "Hole S"),
    ],
)
def test_a_stray_collar_is_named_and_changes_nothing_in_the_design(collar, words):
    names, notes = left_out([*MAIN, collar])
    assert names == {"S"} and words in notes
    alone, design = design_study(*drilling(MAIN)), design_study(*drilling([*MAIN, collar]))
    assert design.reach == 40 and design.grid.matches(alone.grid)
    assert left_out([*MAIN, collar], main_area=False)[0] == set()
    assert words in left_out([*MAIN, collar], main_area=False)[1]


def test_a_mistyped_collar_is_found_among_three_holes_and_stops_a_study_of_two():
    typo = ("S", 4_000_000, 6_000_000, 300, 50)
    assert left_out([*MAIN[:2], typo])[0] == {"S"}
    with pytest.raises(InputError, match="two holes or more"):
        design_study(*drilling([MAIN[0], typo]))


def test_an_elevation_unlike_its_neighbours_is_named():
    names, notes = left_out([*MAIN, ("S", 400_060, 6_000_060, 150, 50)])
    assert not names and "S (150)" in notes


def test_the_area_with_most_core_is_taken_and_the_others_extent_selects_it():
    deep = pattern("D", 403_000, 6_000_000, 3, 3, depth=100)  # 900 of core against 800
    names, notes = left_out(MAIN + deep)
    assert names == {own[0] for own in MAIN} and "16 holes" in notes and "47%" in notes
    extent = [float(end) for end in notes.split("set EXTENT to ")[1].split(".")[0].split(",")]
    assert left_out(MAIN + deep, extent=extent)[0] == {own[0] for own in deep}
    assert left_out(MAIN + deep, extent=(0, 1e7, 0, 1e7))[0] == set()


def test_scout_holes_do_not_set_the_spacing_even_when_they_are_most_of_the_holes():
    scouts = pattern("S", 402_000, 6_002_000, 5, 5, step=2500)
    assert design_study(*drilling(MAIN + scouts)).reach == 40


@pytest.mark.parametrize(
    "collars",
    [
        pattern("F", 0, 0, 6, 4, step=20, row_step=400),
        pattern("G", 0, 0, 8, 8, step=5, depth=10) + pattern("W", -310, -310, 7, 7, 100, depth=60),
        [*MAIN, ("Step", 400_320, 6_000_000, 300, 50)],
        MAIN + pattern("Twin", 400_001, 6_000_000, 4, 4),
    ],
    ids=["fences", "grade control", "a step-out", "twins"],
)
def test_ordinary_patterns_are_one_area_with_no_warning(collars):
    assert left_out(collars) == (set(), "")


def test_the_grid_stays_inside_an_extent_and_one_with_no_hole_is_refused():
    grid = design_study(*drilling(MAIN), extent=(400_000, 400_060, 5_000_000, 6_000_050)).grid
    centres = grid.centres()
    assert 400_000 <= centres[:, 0].min() < 400_015 and 400_045 < centres[:, 0].max() <= 400_060
    assert 6_000_035 < centres[:, 1].max() <= 6_000_050
    with pytest.raises(InputError, match="No assayed hole is in the extent"):
        choose_holes(*drilling(MAIN), extent=(0, 10, 0, 10))


def test_a_spacing_from_a_few_far_holes_is_doubted():
    assert "mostly extrapolated" in said(
        design_study(*drilling(pattern("A", 0, 0, 2, 2, step=900))).notes
    )


def test_a_box_that_one_far_point_makes_is_warned_of():
    points = np.random.default_rng(0).uniform(0, 100, (30, 2))
    assert not empty_stretch(points)
    assert "29 lie before that and 1 beyond" in said(
        empty_stretch(np.vstack([points[1:], [50, 5000]]))
    )


def test_one_deep_hole_sets_neither_the_spacing_nor_the_area():
    deep = ("Deep", 400_160, 6_000_000, 300, 1500)  # twice the core of all the others
    assert design_study(*drilling([*MAIN, deep])).reach == 40
    assert left_out([*MAIN, ("Far", 402_000, *deep[2:])])[0] == {"Far"}


def test_a_mistyped_last_depth_is_named():
    holes = read_drillholes(table("hole,x,y,z|A,0,0,0|B,9,0,0"))
    rows = "hole,from,to,cu|A,0,2,1|A,2,4,1|B,0,2,1|B,2,4,1|B,4,{},1"
    assert "B (4\u201360)" in said(read_assays(holes, table(rows.format(60)), ["cu"]).notes)
    assert "last assay" not in said(read_assays(holes, table(rows.format(16)), ["cu"]).notes)


def test_a_close_pattern_among_many_scouts_is_told_with_the_extent_that_selects_it():
    both = drilling(MAIN + pattern("S", 398_930, 5_998_930, 7, 7, step=450))
    both_notes = said(design_study(*both).notes)
    assert "16 holes are about 40 apart" in both_notes
    extent = [float(end) for end in both_notes.split("set EXTENT to ")[1].split(".")[0].split(",")]
    assert design_study(*both, extent=extent).reach == 40
    assert not design_study(*drilling(MAIN)).notes


def test_the_rock_between_far_fences_is_said_to_be_left_out():
    far, near = (pattern("F", 0, 0, 6, 4, step=20, row_step=step) for step in (200, 40))
    assert "fall into 4 groups" in said(design_study(*drilling(far)).notes)
    assert not design_study(*drilling(near)).notes


def test_blast_holes_are_warned_of_and_a_given_spacing_takes_in_the_wider_pattern():
    blast, wide = pattern("B", 0, 0, 20, 20, 5, depth=10), pattern("W", -350, -350, 5, 5, 200)
    names, notes = left_out(blast + wide)
    assert len(names) == 24 and "give their spacing as SPACING" in notes
    assert left_out(blast + wide, spacing=200)[0] == set()
    assert design_study(*drilling(blast + wide), spacing=200).reach == 200
