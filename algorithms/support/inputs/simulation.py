"""The parameters that every simulator has, and reading them."""

from __future__ import annotations

from ....engine.gaussian.planewaves import USUAL_LINES
from ....engine.gaussian.turningbands import MAX_LINES
from ....engine.runtime.messages import note
from ..run import Run
from . import parameters as p


def realization_parameters(usual: int = 50, most: int = 2**31 - 1) -> list[p.Parameter]:
    hint = "50 or more give steady probabilities, and a steady 5\u201395% band."
    return [
        p.integer("REALIZATIONS", "Number of realizations", hint, usual, 1, most),
        *p.advanced(
            p.seed(),
            p.integer(
                "FIRST_REALIZATION",
                "First realization",
                "To continue an earlier run, or to split one. The first is 1.",
                1,
                1,
            ),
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


def lines_parameter() -> p.Parameter:
    hint = "More make each realization's variogram steadier."
    return p.integer("LINES", "Turning lines", hint, USUAL_LINES, 10, MAX_LINES)


def path_parameter() -> p.Parameter:
    return p.choice(
        "PATH",
        "Sequential path",
        "One shared path is many times faster, but its realizations share the small errors of its "
        "neighbourhoods.",
        ("a path each", "one shared path"),
    )


def is_path_shared(run: Run) -> bool:
    return run.choice("PATH", (False, True))


def closing_parameters(
    label: str = "Realizations",
    hint: str = "A GeoTIFF with a band for each level of each realization.",
) -> list[p.Parameter]:
    """Where the work runs, and what it writes."""
    return [*p.workers(), p.grid_output("OUTPUT", label, hint), p.report()]
