"""The area of drilling as an input: an extent, or the one with most assayed core."""

from __future__ import annotations

import re

from qgis.core import QgsReferencedRectangle

from ....engine.drillholes.areas import ChosenHoles, choose_holes
from ....engine.drillholes.holes import Drillholes
from ....engine.drillholes.logs import Log
from ....engine.runtime.messages import InputError
from ....engine.text.numbers import parse_numbers
from ..run import Run
from . import parameters as p
from .layers.crs import Crs


def spacing_parameter() -> p.Parameter:
    hint = (
        "Empty measures it. Give it where the pattern is uneven, as with blast holes, fences or "
        "many scout holes: it decides which holes form one area, and how far a study reaches."
    )
    return p.number("SPACING", "Drill spacing", hint, least=0)


def area_parameters() -> list[p.Parameter]:
    return p.advanced(
        spacing_parameter(),
        p.extent(
            "EXTENT",
            "Only the holes in",
            "Holes that pass within a drill spacing of this extent are kept.",
        ),
        p.added(
            p.flag(
                "MAIN_AREA",
                "Only the main area of drilling",
                "With no extent, leaves out stray holes and other areas, as the resource "
                "study does.",
            )
        ),
    )


def read_extent(run: Run, crs: Crs) -> tuple[float, ...]:
    """The least and greatest x, then y, in the collars' system; or nothing.

    Holes in no known system are drawn where their numbers put them, so the numbers stand.
    """
    value = run.value("EXTENT")
    if value is None:
        return ()
    if isinstance(value, str) and re.fullmatch(r"[-+0-9.,; eE]+", value):
        return tuple(parse_numbers(value, run.label("EXTENT"), lone_comma_parts=True)[0])
    if isinstance(value, QgsReferencedRectangle) and not crs.isValid():
        box = value
    else:
        box = run.algorithm.parameterAsExtent(run.parameters, "EXTENT", run.context, crs)
    if box.isEmpty():
        raise InputError(
            "{what} is no extent. Type the least x, the greatest x, the least y and the greatest "
            "y, or draw it on the map.",
            what=run.label("EXTENT"),
        )
    return box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()


def read_area(run: Run, holes: Drillholes, log: Log, crs: Crs) -> ChosenHoles:
    chosen = choose_holes(
        holes, log, read_extent(run, crs), run.flag("MAIN_AREA"), run.number("SPACING")
    )
    run.log(chosen.notes)
    return chosen
