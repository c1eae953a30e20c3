"""What turns volumes into tonnes and grades into metal."""

from __future__ import annotations

from ....engine.blockmodels.tonnes import Rock
from ....engine.runtime.messages import InputError, note, warning
from ....engine.space.blocks import Blocks
from ....engine.space.grid import Grid
from ....engine.tables.units import METRES_PER_FOOT
from ..run import Run
from . import parameters as p
from .grids import optional_blocks, provenance_given
from .layers.crs import Crs, crs_of, metres_per_unit, name_of


def unit_parameters() -> list[p.Parameter]:
    return [
        p.grade_unit("It decides the metal."),
        p.choice(
            "LENGTH_UNIT",
            "Length unit",
            "It decides the tonnes, which are always metric.",
            ("from the coordinate system", "metres", "feet"),
        ),
    ]


def density_parameter(hint: str = "Empty assumes 2.7, with a warning.") -> p.Parameter:
    return p.number("DENSITY", "Density (t/m\u00b3)", hint, least=0)


def cutoff_parameter() -> p.Parameter:
    return p.text(
        "CUTOFFS",
        "Cut-offs",
        "Such as 0, 0.3, 0.5. Each includes its own value. Empty takes round steps.",
    )


def rock_parameters() -> list[p.Parameter]:
    return [
        density_parameter(),
        *unit_parameters(),
        p.grid(
            "PROPORTION",
            "Proportion of each block",
            "From 0 to 1, such as the part below the topography.",
            optional=True,
        ),
        *p.advanced(
            p.grid(
                "DENSITY_GRID",
                "Density grid",
                "In t/m\u00b3, in place of one density.",
                optional=True,
            ),
            p.number(
                "THICKNESS",
                "Thickness of a 2-D grid",
                "In the unit of length. Empty assumes 1, with a warning.",
                least=0,
            ),
            p.grid("THICKNESS_GRID", "Thickness grid", "In place of one thickness.", optional=True),
        ),
    ]


def read_metres(run: Run, crs: Crs, in_header: float | None = None) -> float:
    """The metres in one unit of length."""
    chosen, stated = run.choice("LENGTH_UNIT", (None, 1.0, METRES_PER_FOOT)), metres_per_unit(crs)
    if chosen and stated and abs(chosen / stated - 1) > 1e-4:
        run.log(
            [
                warning(
                    "The chosen unit of length is not that of {crs}. The chosen one is used.",
                    crs=name_of(crs),
                )
            ]
        )
    if in_header and (chosen or stated) and abs((chosen or stated or 1) / in_header - 1) > 1e-4:
        raise InputError(
            "The tables' headers state another unit of length than the chosen one, or the "
            "coordinate system's. Change one."
        )
    stated = stated or in_header
    if not chosen and not stated:
        run.log(
            [
                warning(
                    "ASSUMED: lengths are in metres, as there is no coordinate system. If they "
                    "are in feet, tonnes and metal are 35 times too high: set the length unit."
                )
            ]
        )
    metres = chosen or stated or 1.0
    run.log([note("One unit of length is {metres:g} m.", metres=metres)])
    return metres


def number_or_grid(run: Run, key: str, grid: Grid) -> float | Blocks | None:
    number, blocks = run.number(key), optional_blocks(run, f"{key}_GRID", grid)
    if number is not None and blocks is not None:
        raise InputError(
            "Give {one} or {other}, not both.", one=run.label(key), other=run.label(f"{key}_GRID")
        )
    return number if blocks is None else blocks


def _is_all_ground(run: Run) -> bool:
    """Whether the proportion was flagged by a top surface alone."""
    made = provenance_given(run, "PROPORTION")
    given = set(made.get("parameters", ()))
    has_top = bool(given & {"TOP", "TOP_MESH"})
    has_more = bool(given & {"BOTTOM", "BOTTOM_MESH", "POLYGONS", "SOLIDS"})
    return made.get("algorithm") == "orestat:flagblocks" and has_top and not has_more


def read_rock(run: Run, grid: Grid) -> Rock:
    return Rock(
        number_or_grid(run, "DENSITY", grid),
        number_or_grid(run, "THICKNESS", grid),
        optional_blocks(run, "PROPORTION", grid),
        read_metres(run, crs_of(grid.crs)),
        _is_all_ground(run),
    )
