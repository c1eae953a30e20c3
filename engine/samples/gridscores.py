"""Normal scores of grids, there and back."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.messages import InputError, warning
from ..space.blocks import Blocks
from ..space.gridroles import ANY_NUMBER, SCORES, WEIGHTS, check_role
from ..tables.units import unit_in_name
from .normalscores import ScoreTable, normal_scores
from .points import samples_of_blocks


def grid_normal_scores(blocks: Blocks, weights: Blocks | None = None) -> tuple[Blocks, ScoreTable]:
    """The scores of a grid of one member."""
    if blocks.members > 1:
        raise InputError(
            "The grid has {count:,} members, and scores are made of one. Choose a grid of one.",
            count=blocks.members,
        )
    doubts = check_role(blocks, ANY_NUMBER) + check_role(weights, WEIGHTS)
    samples = samples_of_blocks(blocks, weights=weights)
    scores, table = normal_scores(samples)
    values = np.full(blocks.grid.blocks, np.nan, np.float32)
    values[samples.rows] = scores
    variable = replace(blocks.variable, name="score", members=("score",), unit="")
    return replace(Blocks.of(blocks.grid, values, variable), notes=doubts), table


def back_transform_grid(scores: Blocks, table: ScoreTable, name: str) -> Blocks:
    variable = replace(scores.variable, name=name, unit=unit_in_name(name))
    notes = scores.notes + check_role(scores, SCORES)
    if not scores.are_realizations:
        variable = replace(variable, members=(name,)) if scores.members == 1 else variable
        notes += (
            warning(
                "If these scores are kriged or averaged, their back-transform is a median and not "
                "a mean grade: it understates the metal."
            ),
        )
    elif variable.support == "block":
        notes += (
            warning(
                "These are block averages of scores, and the table is that of points. For block "
                "grades, simulate with the transform."
            ),
        )
    return Blocks(
        scores.grid, variable, lambda member, level: table.back(scores.read(member, level)), notes
    )
