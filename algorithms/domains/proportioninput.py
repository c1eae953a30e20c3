"""The parameters that give the categories' proportions."""

from __future__ import annotations

from ...engine.domains.proportions import BY_LEVEL, Wanted, parse_proportions
from ...engine.runtime.messages import InputError
from ...engine.space.grid import Grid
from ..support.inputs import parameters as p
from ..support.inputs.grids import several_blocks
from ..support.run import Run

PROPORTION_KEYS = ("PROPORTIONS", "BY_LEVEL", "PROPORTION_GRIDS")


def proportion_parameters() -> list[p.Parameter]:
    return [
        *p.advanced(
            p.text(
                "PROPORTIONS",
                "Proportions",
                "Shares that sum to 1, such as Dacite: 0.3; Diorite: 70%. Empty takes those of the "
                "declustered samples.",
            )
        ),
        p.flag(
            "BY_LEVEL",
            "Vary the proportions by level",
            "Takes vertical proportion curves from the samples.",
        ),
        *p.advanced(
            p.grids(
                "PROPORTION_GRIDS",
                "Grids of proportions",
                "A grid named after each category, or one with a band for each, such as a summary "
                "of realizations. In each block they sum to 1.",
            )
        ),
    ]


def read_proportions(run: Run, grid: Grid) -> Wanted | None:
    text, by_level = run.text("PROPORTIONS"), run.flag("BY_LEVEL")
    grids = several_blocks(run, "PROPORTION_GRIDS", grid)
    if bool(text) + by_level + bool(grids) > 1:
        raise InputError(
            "Proportions are typed, vary by level, or come from grids. Choose one way."
        )
    return parse_proportions(text) if text else BY_LEVEL if by_level else grids or None
