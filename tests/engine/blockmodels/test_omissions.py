"""Rock that drops out of a total is reported with its amount. A block here is 1,000 m3."""

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Blocks, Grid, Rock, Variable, grade_tonnage
from support import said

NAN = np.nan


def blocks(name, *values):
    return Blocks.of(Grid((0, 0, 0), (10, 10, 10), (2, 1, 2)), values, Variable(name, (name,)))


def doubts(notes):
    return said(note for note in notes if note.is_warning)


FULL, HALF = blocks("cu_pct", 1, 2, 3, 4), blocks("cu_pct", 1, 2, NAN, NAN)
PARTS = blocks("proportion", 1, NAN, 0.25, 0)
CASES = [
    (HALF, Rock(2, proportion=PARTS), "no grade, left out: 1. They hold 500 t"),
    (HALF, Rock(2, proportion=PARTS), "no proportion, left out: 1. Whole, they would hold 2,000 t"),
    (
        FULL,
        Rock(blocks("sg", 2, 3, NAN, 0)),
        "left out: 2. At the others' mean, 2.5, they would hold 5,000 t",
    ),
]


@pytest.mark.parametrize(("grades", "rock", "words"), CASES)
def test_every_total_reports_the_tonnes_that_it_leaves_out(grades, rock, words):
    twice = Blocks.of(grades.grid, [grades.member()] * 2)
    for result in (
        grade_tonnage(grades, [0], rock),
        grade_tonnage(twice, [0], rock),
        engine.reconcile(grades, grades, [0], rock).table,
        engine.summarise_grades(twice, cutoffs=[0], rock=rock),
    ):
        assert words in doubts(result.notes)


def test_blocks_with_no_zone_or_no_by_product_are_weighed():
    result = grade_tonnage(
        FULL,
        [0],
        Rock(3),
        zones=blocks("zone", 1, 1, 1, NAN),
        byproducts=[blocks("mo", 1, NAN, NAN, 1)],
    )
    assert "no zone: 1. Their 3,000 t" in doubts(result.notes)
    assert "no mo, left out of its average: 2. They hold 6,000 t" in doubts(result.notes)


def test_air_is_no_loss():
    rock = Rock(blocks("sg", 2, 2, 0, NAN), proportion=blocks("proportion", 1, 1, 1, 0))
    assert doubts(grade_tonnage(blocks("cu_pct", 1, 2, 0, 1), [0], rock).notes) == ""


def test_reconciling_weighs_the_blocks_that_only_one_side_has():
    text = said(engine.reconcile(HALF, blocks("cu_pct", 1, NAN, 3, 4), [0], Rock(2)).table.notes)
    assert "no truth, left out, hold 2,000 t" in text
    assert "in the model, left out: 2. They hold 4,000 t" in text


def test_reblocking_gives_the_volume_that_it_leaves_out():
    text = doubts(engine.reblock(HALF, [20, 10, 20], proportion=PARTS).blocks.notes)
    assert "Whole, their volume is 1,000." in text
    assert "volume is 250, or 20.0% of all" in text
