"""What the estimators take by domain, and their local orientation."""

from __future__ import annotations

from typing import Any, NamedTuple

from ....engine.estimation.domainsettings import DomainSettings
from ....engine.runtime.messages import InputError, TextError
from ....engine.space.blocks import Blocks
from ....engine.space.neighbourhood import Neighbourhood
from ..run import Run
from ..translation import tr
from . import parameters as p
from .grids import optional_blocks
from .layers.crs import Crs, crs_of, differ, name_of
from .models import neighbourhood_with, search_parameters

_KEYS = {
    "searches": "SEARCH",
    "limits": "LIMITS",
    "caps": "CAPS",
    "soft_boundaries": "SOFT_BOUNDARIES",
}


def searches_by_domain(default: str = "") -> list[p.Parameter]:
    """The search and its limits, where the search takes a line for each domain."""
    search, *limits = search_parameters(default) if default else search_parameters()
    lines = tr(
        "A line may start with a domain's name and a colon; one with no name serves the rest."
    )
    search.setMultiLine(True)
    search.setHelp(f"{search.help()} {lines}")
    return [search, *limits]


def domain_setting_parameters() -> list[p.Parameter]:
    return p.advanced(
        p.text(
            "LIMITS",
            "Limits by domain and pass",
            "Lines such as Dacite: min=8/4/1, max=24, per_hole=3, per_octant=4, passes=1/2/4. "
            "Slashes part the passes' values. They overrule the numbers above, and a line with no "
            "name serves every domain.",
            lines=True,
        ),
        p.text(
            "CAPS",
            "Caps",
            "Lines such as Dacite: 3.5; a number alone serves the rest. Higher samples count as "
            "the cap, and the log says how much metal that removes.",
            lines=True,
        ),
        p.text(
            "SOFT_BOUNDARIES",
            "Soft boundaries",
            "Lines such as Oxide: Mixed(20), Fresh(5). Oxide then also uses those neighbours' "
            "samples that lie within that distance of it. For both ways, write two lines.",
            lines=True,
        ),
        p.grid(
            "ORIENTATION",
            "Local orientation",
            "A grid from 'Local orientation', or in 2-D a raster of azimuths. Its angles replace "
            "those of the search and the model, block by block.",
            optional=True,
        ),
    )


class Searching(NamedTuple):
    neighbourhood: Neighbourhood
    by_domain: DomainSettings


def read_searching(run: Run) -> Searching:
    texts: dict[str, Any] = {name: run.text(key) for name, key in _KEYS.items()}
    for name, key in _KEYS.items():
        try:
            DomainSettings(**{name: texts[name]})
        except TextError as error:  # it quotes the text, but can't tell whose it is
            raise TextError("{what}: {message}", what=run.label(key), message=error.note) from None
    return Searching(neighbourhood_with(run, None), DomainSettings(**texts))


def read_orientation(run: Run, crs: Crs) -> Blocks | None:
    """It must be in the targets' system: another would also have another north."""
    blocks = optional_blocks(run, "ORIENTATION")
    if blocks is not None and differ(own := crs_of(blocks.grid.crs), crs):
        raise InputError(
            "The orientation is in {own}, and the targets in {wanted}. Reproject the targets.",
            own=name_of(own),
            wanted=name_of(crs),
        )
    return blocks
