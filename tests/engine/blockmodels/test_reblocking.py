import numpy as np
import pytest

from orestat.engine import Blocks, Grid, InputError, Rock, Variable, grade_tonnage, reblock
from support import ALFARO, said


@pytest.mark.parametrize(
    ("size", "cells", "grade"),
    [
        ((1, 1), 14, 0.614),
        ((2, 1), 12, 0.608),
        ((1, 2), 8, 0.600),
        ((2, 2), 8, 0.575),
        ((3, 3), 0, np.nan),
    ],
)
def test_alfaros_support_effect(size, cells, grade):
    larger = reblock(
        Blocks.of(Grid((0, 0), (1, 1), (6, 6)), ALFARO[::-1].astype(np.float32)), size
    ).blocks
    stored = Blocks.of(larger.grid, larger.member().astype(np.float32))
    table = grade_tonnage(stored, [0.5], Rock(1, 1), unit="%").table()
    assert (table["tonnes"][0], table["grade"][0]) == pytest.approx(
        (cells, grade), abs=5e-4, nan_ok=True
    )


def test_each_realization_is_averaged_alone_with_its_own_density():
    grid = Grid((0, 0, 0), (1, 1, 1), (1, 1, 2))
    result = reblock(
        Blocks.of(grid, np.array([1.0, 4, 2, 8])),
        (1, 1, 2),
        density=Blocks.of(grid, np.array([2.0, 4, 3, 3])),
    ).blocks
    assert [result.member(k).item() for k in (0, 1)] == [3, 5]


def test_categories_go_by_majority_and_keep_their_names():
    rocks = Blocks.of(
        Grid((0, 0), (1, 1), (3, 1)), np.array([9.0, 1, 9]), Variable(categories={1: "A", 9: "B"})
    )
    result = reblock(rocks, (3, 1)).blocks
    assert result.category_name(result.member().item()) == "B"


def test_partly_filled_blocks_come_with_their_proportion_and_a_warning():
    result = reblock(
        Blocks.of(Grid((0, 0), (1, 1), (5, 1)), np.array([1, 3, np.nan, np.nan, 7])), (2, 1)
    )
    np.testing.assert_array_equal(
        [result.blocks.member().ravel(), result.proportion.member().ravel()],
        [[2, np.nan, 7], [1, np.nan, 0.5]],
    )
    assert "raise the tonnes by 33.3%" in said(result.blocks.notes)


@pytest.mark.parametrize("size", [(3, 2), (1, 1), (2, 2, 2)])
def test_a_size_that_is_no_multiple_is_refused(size):
    with pytest.raises(InputError, match="whole multiples"):
        reblock(Blocks.of(Grid((0, 0), (2, 2), (2, 2)), np.ones(4)), size)
