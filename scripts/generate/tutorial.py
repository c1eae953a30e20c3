"""The tutorial's steps, read from its page, so that what is run is what a reader would set."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from . import ROOT
from .registry import algorithms

PAGES = {"en": ROOT / "docs/tutorial.md", "es": ROOT / "docs/tutorial.es.md"}
LOADED = ("collar.csv", "survey.csv", "assay.csv", "topography.tif")  # after the first step


class Layer(NamedTuple):
    name: str


class Step(NamedTuple):
    algorithm: Any
    values: dict[str, Any]
    text: str


def _value(parameter: Any, text: str, folder: str) -> Any:
    kind = parameter.type()
    if kind in ("source", "raster"):
        return Layer(text)
    if kind == "enum":
        return parameter.options().index(text)
    if kind == "boolean":
        return text == "☑"
    if kind == "folderDestination":
        return folder
    return float(text.strip("`")) if kind == "number" else text.strip("`")


def _step(section: str, folder: str) -> Step:
    """QGIS must be speaking its language, since algorithms and parameters go by their labels."""
    named = {f"**{own.group()} ▸ {own.displayName()}**": own for own in algorithms()}
    title, table, text = section[section.index("\n**") + 1 :].split("\n\n", 2)
    algorithm = named[title]
    # An output may have an input's label, and inputs come first.
    labelled = {own.description(): own for own in algorithm.parameterDefinitions()[::-1]}
    rows = re.findall(r"(?m)^\| (.+) \| (.+) \|$", table)[1:]
    values = {labelled[a].name(): _value(labelled[a], b, folder) for a, b in rows}
    return Step(algorithm, values, text)


def _sections(language: str) -> list[str]:
    return re.split(r"(?m)^## ", PAGES[language].read_text(encoding="utf-8"))


def steps(language: str, folder: str) -> list[Step]:
    return [_step(own, folder) for own in _sections(language) if own[:1].isdigit()]


def study_step(language: str, folder: str) -> Step:
    (section,) = (own for own in _sections(language) if "```ini" in own)
    return _step(section, folder)
