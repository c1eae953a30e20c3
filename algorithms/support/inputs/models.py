"""The variogram model and the search as inputs."""

from __future__ import annotations

import os
import re
from pathlib import Path

from ....engine.formats.decoding import read_text
from ....engine.runtime.messages import FileError
from ....engine.space.neighbourhood import (
    USUAL_MOST_SAMPLES,
    USUAL_PER_HOLE,
    Neighbourhood,
    Search,
    Usual,
    parse_search,
)
from ....engine.text.scanner import MAX_CHARACTERS
from ....engine.variogram.model import Model
from ....engine.variogram.modeltext import parse_models
from ..run import Run
from ..translation import tr
from . import parameters as p


def model_parameter(hint: str = "Empty fits one, and reports it.") -> p.Parameter:
    parameter = p.text("MODEL", "Variogram model", hint, lines=True)
    form = tr(
        "Text such as 0.1 nugget + 0.9 spherical(100, 50, 20, azimuth=30), or the path of a file "
        "that holds it."
    )
    parameter.setHelp(f"{form} {parameter.help()}")
    return parameter


def model_text(run: Run) -> str | None:
    """What was typed, or what the file of that name holds."""
    text = run.text("MODEL")
    if not text:
        return None
    if os.path.isfile(text):
        text = read_text(Path(text), 4 * MAX_CHARACTERS)[0]
    elif re.fullmatch(r"[^\n]*\.[A-Za-z]{3,5}", text) and not text.lower().endswith(
        ("nug", "nugget")
    ):
        raise FileError("There is no file {path}. Check its name and folder.", path=text)
    return text


def read_models(run: Run) -> dict[str, Model] | None:
    text = model_text(run)
    return None if text is None else parse_models(text)


def search_parameters(
    default: str = "Empty takes twice the model's ranges, or more to span the gaps between holes.",
) -> list[p.Parameter]:
    search = p.text("SEARCH", "Search", default)
    form = tr(
        "Half-axes, as in sphere(300), ellipsoid(200, 100, 50, azimuth=30, dip=-20) or box(60, "
        "60, 20); or all."
    )
    search.setHelp(f"{form} {search.help()}")
    return [
        search,
        p.integer(
            "MIN_SAMPLES",
            "Fewest samples",
            "With fewer in the search, a block has no estimate, or is simulated without them.",
            1,
        ),
        p.integer(
            "MAX_SAMPLES",
            "Most samples",
            "The nearest are used; 0 means no limit. Empty is 32; 64 in drillholes where kriging "
            "chooses the search; and no limit if the search is 'all'.",
        ),
        p.integer(
            "MAX_PER_HOLE",
            "Most samples per hole",
            "Makes a block draw on several holes; 0 means no limit. Empty is no limit, or an "
            "eighth of the samples where kriging chooses the search.",
        ),
        *p.advanced(
            p.integer(
                "MAX_PER_OCTANT",
                "Most samples per octant",
                "Octants follow the search's axes; 2-D data have four. 0 means no limit.",
                0,
            ),
            p.text(
                "PASSES",
                "Search passes",
                "Factors on the search, such as 1, 2, 4. A block takes the first that finds "
                "enough.",
                "1",
            ),
        ),
    ]


def high_grade_parameters() -> list[p.Parameter]:
    return p.advanced(
        p.number(
            "HIGH_GRADE",
            "High-grade threshold",
            "Samples above this are used only within their reach.",
        ),
        p.number(
            "HIGH_GRADE_REACH",
            "Reach of high grades",
            "Along the search's longest axis; the others shrink in proportion.",
            least=0,
        ),
    )


def read_neighbourhood(run: Run) -> Neighbourhood:
    return neighbourhood_with(run, parse_search(run.text("SEARCH")) if run.text("SEARCH") else None)


def neighbourhood_with(run: Run, search: Search | None) -> Neighbourhood:
    least, most = run.integer("MIN_SAMPLES") or 1, run.integer("MAX_SAMPLES")
    if most is None:
        is_all = search is not None and search.is_unlimited
        most = 0 if is_all else Usual(max(USUAL_MOST_SAMPLES, least))
    per_hole = run.integer("MAX_PER_HOLE")
    return Neighbourhood(
        search,
        least,
        most,
        run.integer("MAX_PER_OCTANT") or 0,
        USUAL_PER_HOLE if per_hole is None else per_hole,
        tuple(run.numbers("PASSES", lone_comma_parts=True)) or (1.0,),
        run.number("HIGH_GRADE"),
        run.number("HIGH_GRADE_REACH"),
    )


def discretization_parameter(default: str | None = None) -> p.Parameter:
    hint = (
        "Points along x, y and z, such as 4, 4, 4; or 1 for the block's centre alone."
        if default
        else "Points along x, y and z; or 1 for the block's centre alone. Empty is 6, 6 in 2-D and "
        "4, 4, 4 in 3-D."
    )
    return p.text("DISCRETIZATION", "Points per block", hint, default)


def read_discretization(run: Run) -> list[float]:
    return run.numbers("DISCRETIZATION", lone_comma_parts=True)
