"""What the window's toolbox lists in place of the algorithms, until one is used.

Importing them all, and the engine, would add a third of a second to every start of QGIS. Dialogs,
models and runs work on copies from `createInstance`, which are the algorithms themselves.
"""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from ..algorithms.support.listed import Group, Listed

LISTING = Path(__file__).with_name("listing.json")  # written by `make generated`
# What scripts and QGIS's own Python ask of a listed algorithm, without making a copy.
_FORWARDED = (
    *("parameterDefinitions", "parameterDefinition", "destinationParameterDefinitions"),
    *("countVisibleParameters", "outputDefinitions", "outputDefinition", "hasHtmlOutputs"),
    *("shortHelpString", "checkParameterValues", "validateInputCrs"),
    *("asMap", "asPythonCommand", "asQgisProcessCommand"),
    *("prepare", "runPrepared", "postProcess", "processAlgorithm"),
)


@cache
def listing() -> dict[str, Any]:
    return dict(json.loads(LISTING.read_text(encoding="utf-8")))


class StandIn(Listed):
    def __init__(self, key: str) -> None:
        super().__init__()
        own = listing()["algorithms"][key]
        self.key, self.title, self.keywords = key, own["title"], own["keywords"]
        self.toolbox = Group._make(own["toolbox"])

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        """The parameters are the algorithm's own."""

    def createInstance(self) -> Listed:
        from .catalogue import ALGORITHMS

        return next(own for own in ALGORITHMS if own.key == self.key)()

    @cached_property
    def algorithm(self) -> Any:
        return self.create()


def _forwarding(name: str) -> Callable[..., Any]:
    def forward(stand_in: StandIn, *ordered: Any, **named: Any) -> Any:
        return getattr(stand_in.algorithm, name)(*ordered, **named)

    return forward


for _name in _FORWARDED:
    setattr(StandIn, _name, _forwarding(_name))
