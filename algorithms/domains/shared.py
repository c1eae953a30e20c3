"""The parameters and inputs that the simulators of domains share."""

from __future__ import annotations

from ...engine.domains.chains import METHODS
from ...engine.domains.proportions import BY_LEVEL, Wanted, parse_proportions
from ...engine.runtime.messages import InputError, note
from ...engine.space.grid import Grid
from ..support import parameters as p
from ..support.grids import several_blocks
from ..support.run import Run

PROPORTION_KEYS = ("PROPORTIONS", "BY_LEVEL", "PROPORTION_GRIDS")


def grid_parameter() -> p.Parameter:
    return p.grid(
        "GRID",
        "Grid",
        "The blocks to fill; NoData blocks are skipped. Any raster serves as a 2-D grid.",
    )


def realization_parameters(usual: int = 50, most: int = 2**31 - 1) -> list[p.Parameter]:
    return [
        p.integer(
            "REALIZATIONS", "Realizations", "50 or more give steady probabilities.", usual, 1, most
        ),
        p.seed(),
        *p.advanced(
            p.integer(
                "FIRST_REALIZATION",
                "First realization",
                "To continue an earlier run, or to split one. The first is 1.",
                1,
                1,
            )
        ),
    ]


def read_realizations(run: Run) -> tuple[int, int, int]:
    """Their count, the first one's number and the seed."""
    count, first = run.integer("REALIZATIONS") or 1, run.integer("FIRST_REALIZATION") or 1
    seed = run.integer("SEED") or 0
    said = note(
        "Realizations {first} to {last}, with the seed {seed}.",
        first=first,
        last=first + count - 1,
        seed=seed,
    )
    run.log([said])
    return count, first, seed


def sampler_parameters() -> list[p.Parameter]:
    return [
        p.choice(
            "METHOD",
            "Sampler",
            "The Hamiltonian one converges in a few flights. The unique neighbourhood takes at "
            "most 5,000 samples, the dual ones converge slowly, and the moving neighbourhood can "
            "diverge.",
            (
                "Hamiltonian",
                "unique neighbourhood",
                "dual",
                "dual with annealing",
                "moving neighbourhood",
            ),
        ),
        p.integer(
            "SWEEPS",
            "Sweeps",
            "How often a chain visits every sample. Empty is 12 flights for the Hamiltonian "
            "sampler, and 1,000 sweeps for the others.",
            None,
            1,
            10_000_000,
        ),
    ]


def read_sampler(run: Run) -> tuple[str, int | None]:
    return run.choice("METHOD", METHODS), run.integer("SWEEPS")


def proportion_parameters() -> list[p.Parameter]:
    return [
        p.text(
            "PROPORTIONS",
            "Proportions",
            "Shares that sum to 1, such as Dacite: 0.3; Diorite: 70%. Empty takes those of the "
            "declustered samples.",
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
