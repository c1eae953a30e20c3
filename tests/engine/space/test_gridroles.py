"""Each grid is checked against what it is used for."""

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Blocks, Grid, InputError, Rock, Variable, grade_tonnage
from orestat.engine.samples.gridscores import back_transform_grid, grid_normal_scores
from orestat.engine.space import gridroles as roles
from support import said

GRID = Grid((0, 0, 0), (10, 10, 10), (5, 5, 4))
LIKE_DENSITIES = np.linspace(2, 3, 100)
SCORES = np.random.default_rng(0).normal(size=100)


def blocks(name, values=LIKE_DENSITIES, member="estimate", grid=GRID, **variable):
    values = np.resize(np.array(values, np.float32), grid.blocks)
    return Blocks.of(grid, values, Variable(name, (member,), **variable))


def doubts(notes):
    return said(note for note in notes if note.is_warning)


COPPER = blocks("cu_pct", np.linspace(0.1, 0.9, 100), unit="%")
VARIANCE = blocks("kriging variance", member="variance")
ROCKS = blocks("rock", [1, 2, 3], categories={1: "a", 2: "b", 3: "c"})


@pytest.mark.parametrize(
    ("role", "grid", "message"),
    [
        (roles.DENSITY, blocks("CU", unit="%"), "grades, not densities"),
        (roles.DENSITY, blocks("Au g/t"), "grades, not densities"),
        (roles.DENSITY, ROCKS, "categories, not densities"),
        (roles.DENSITY, VARIANCE, "variances, not densities"),
        (roles.DENSITY, blocks("density", [2700]), "can't be 2700"),
        (roles.DENSITY, blocks("density", [2.7, -99]), "can't be -99"),
        (roles.PROPORTION, COPPER, "grades, not proportions"),
        (roles.PROPORTION, blocks("ore_pct", [0, 40, 100]), "not a percent"),
        (roles.THICKNESS, COPPER, "grades, not thicknesses"),
        (roles.GRADE, VARIANCE, "variances, not grades"),
        (roles.GRADE, ROCKS, "categories, not grades"),
        (roles.ZONES, COPPER, "grades, not zones"),
        (roles.ZONES, blocks("v"), "not whole numbers"),
        (roles.ELEVATION, COPPER, "grades, not elevations"),
        (roles.VARIANCE, COPPER, "grades, not variances"),
        (roles.WEIGHTS, ROCKS, "categories, not weights"),
    ],
)
def test_what_is_certainly_something_else_is_refused(role, grid, message):
    with pytest.raises(InputError, match=message):
        roles.check_role(grid, role)


@pytest.mark.parametrize(
    ("role", "grid", "message"),
    [
        *(
            (roles.DENSITY, blocks(name), "hold grades")
            for name in ("Cu", "TCu", "ley", "SiO2", "K")
        ),
        (roles.DENSITY, blocks("zk41"), "not named like one"),
        (roles.DENSITY, blocks("density", [12.5]), "outside 0.9 to 7"),
        (roles.GRADE, blocks("score", SCORES), "hold normal scores"),
        (roles.GRADE, blocks("v", SCORES), "blocks are negative"),
        (roles.GRADE, blocks("cu_pct_var"), "hold variances"),
        (roles.GRADE, blocks("CU_KV"), "hold variances"),
        (roles.GRADE, blocks("cu", member="variance (slice)"), "hold variances"),
        (roles.GRADE, blocks("SG"), "hold densities"),
        (roles.GRADE, blocks("lith", [1, 2]), "hold categories"),
        (roles.GRADE, blocks("cu", [-1, 1]), "50 blocks (50.0%) are exactly -1"),
        (roles.GRADE, blocks("cu", [-99, -1, *LIKE_DENSITIES[2:]]), "exactly -99"),
        (roles.GRADE, blocks("cu", [-0.99, 1]), "exactly -0.99"),
        (roles.GRADE, blocks("cu", [9999, *LIKE_DENSITIES[1:]]), "exactly 9999"),
        (roles.ELEVATION, blocks("dem", [-32768, -20, 300]), "exactly -32768"),
        (roles.ZONES, blocks("v", [1.5, 2]), "such as 1.5"),
        (roles.PROPORTION, blocks("cu", [0.5]), "hold grades"),
    ],
)
def test_what_only_a_name_or_the_values_put_in_doubt_gets_a_warning(role, grid, message):
    assert message in doubts(roles.check_role(grid, role))


@pytest.mark.parametrize(
    ("role", "grid"),
    [
        *(
            (roles.DENSITY, blocks(name, [0, 2.7, 4.9]))
            for name in ("value", "BD", "sg", "Densidad", "rock_density", "BulkDensity", "RD")
        ),
        (roles.GRADE, blocks("cu", [-0.02, *LIKE_DENSITIES[1:]])),
        (roles.GRADE, blocks("cu_zone1")),
        (roles.GRADE, blocks("V", np.arange(100))),
        (roles.ELEVATION, blocks("as_built", np.arange(-99, 1))),
        (roles.ELEVATION, blocks("topo", [-1, 0, 700, 999])),
        (roles.PROPORTION, blocks("cu_pct proportion", [0.5])),
        (roles.PROPORTION, blocks("P(cu > 1)", [0.5], unit="probability")),
        (roles.ZONES, blocks("cu_domain", [-1, 10, 99])),
        (roles.MEASURE, blocks("score", SCORES)),
        (roles.VARIANCE, blocks("cu_kv")),
    ],
)
def test_a_sound_grid_passes_without_a_word(role, grid):
    assert roles.check_role(grid, role) == ()


def test_the_grades_as_their_own_density_get_a_warning_though_they_have_no_name():
    grades = Blocks.of(GRID, LIKE_DENSITIES)
    assert "grades itself" in doubts(grade_tonnage(grades, [0], Rock(grades), unit="%").notes)


CODED = blocks("cu", [-99, 1, 2])
TWO = Blocks.of(GRID, np.resize([-99.0, 1, 2], 200))
SAMPLES = engine.Samples(GRID.centres()[::7], np.arange(15.0))
MODEL = engine.parse_model("1 spherical(50)")
USES = {
    "grade-tonnage": lambda: grade_tonnage(CODED, [0]),
    "by-product": lambda: grade_tonnage(COPPER, [0], byproducts=[CODED]),
    "model": lambda: engine.reconcile(CODED, COPPER).table,
    "truth": lambda: engine.reconcile(COPPER, CODED).table,
    "reblock": lambda: engine.reblock(CODED, [20]).blocks,
    "swath": lambda: engine.swaths({"a": CODED}),
    "summary": lambda: engine.summarise_grades(TWO),
    "variance": lambda: engine.classify_by_variance(blocks("kv", [-99, 1], "kv"), [1, 2]),
    "classes": lambda: engine.classify_by_simulation(TWO),
    "merging": lambda: engine.merge_by_domain(ROCKS, [CODED], ["a"], {"b": 0, "c": 0}),
    "variogram": lambda: engine.grid_variogram(CODED),
    "scores": lambda: grid_normal_scores(CODED)[0],
    "drift": lambda: engine.krige(SAMPLES, GRID, MODEL, drift=CODED),
    "surface": lambda: engine.block_proportions(
        GRID, blocks("dem", [-999, 30], grid=Grid((0, 0), (10, 10), (5, 5)))
    ),
}


@pytest.mark.parametrize("use", USES)
def test_a_code_among_the_values_is_named_wherever_a_grid_is_used(use):
    assert "looks like a code" in doubts(USES[use]().notes)


def test_grades_are_not_taken_for_scores_on_the_way_back():
    scores, table = grid_normal_scores(COPPER)
    assert "used as normal scores" in doubts(back_transform_grid(COPPER, table, "cu").notes)
    assert "Check" not in doubts(back_transform_grid(scores, table, "cu").notes)
