"""What the dock says of a block, of a sample, and of what made a grid."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

import numpy as np
from qgis.core import QgsApplication

from ....algorithms.support.reports.drawings.colourkeys import ColourKey
from ....algorithms.support.reports.drawings.planes import place_text
from ....algorithms.support.reports.drawings.scene import Scene
from ....algorithms.support.translation import tr
from ....engine.blockmodels.sections import Section
from ....engine.runtime.arrays import Array
from ....engine.runtime.passwords import without_passwords


def _value_text(value: float, key: ColourKey) -> str:
    if math.isnan(value):
        return tr("no value")
    if key.names and not key.is_stepped and value in key.values:
        return key.names[list(key.values).index(value)]
    return f"{value:.6g}"


def point_text(point: Array) -> str:
    return ", ".join(f"{axis} {round(own, 1) + 0.0:.10g}" for axis, own in zip("xyz", point))


def block_text(scene: Scene, section: Section, place: Array) -> str:
    """The block at a place of the picture; or with none, the place itself."""
    grid, (block, value) = section.grid, section.block_at(*place)
    if block < 0 or scene.block_key is None:
        return point_text(section.plane.point_at(*place)[: grid.dimensions])
    return tr("Block at {place}: {name} = {value}").format(
        place=point_text(grid.centres(np.array([block]))[0, : grid.dimensions]),
        name=scene.block_key.title,
        value=_value_text(value, scene.block_key),
    )


def sample_text(scene: Scene, section: Section, position: int | None) -> str:
    """`position` is among the section's rows."""
    samples, key = scene.samples, scene.sample_key
    if samples is None or position is None:
        return ""
    row = section.rows[position]
    where = [] if samples.holes is None or "\0" in samples.holes[row] else [samples.holes[row]]
    if samples.depths is not None and samples.lengths is not None:
        ends = samples.depths[row] + samples.lengths[row] * np.array([-0.5, 0.5])
        where.append(" \u2013 ".join(map(place_text, ends)))
    else:
        where.append(point_text(samples.coordinates[row]))
    text = tr("Sample {place}").format(place=", ".join(where))
    if key is not None:
        text += f": {samples.name} = {_value_text(samples.values[row], key)}"
    if math.isfinite(section.slab):
        apart = place_text(round(abs(section.places[position, 2]), 1))
        text += " " + tr("({distance} from the plane)").format(distance=apart)
    return text


def fault_html(text: str) -> str:
    return f"<div style='color:#b00020'>{escape(text)}</div>"


def html_table(rows: Iterable[Sequence[str]], header: Sequence[str] = ()) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        texts = (escape(cell).replace("\n", "<br>") for cell in cells)
        return "<tr>" + "".join(f"<{tag} align=left>{text}</{tag}>" for text in texts) + "</tr>"

    lines = [line("th", header)] * bool(header) + [line("td", row) for row in rows]
    return f"<table cellspacing=0 cellpadding=2 width='100%'>{''.join(lines)}</table>"


def _setting(parameter: Any, key: str, value: object) -> tuple[str, str]:
    text = without_passwords(str(value))
    if parameter is None:
        return key, text
    if parameter.type() == "enum" and text.isdecimal() and int(text) < len(parameter.options()):
        text = parameter.options()[int(text)]
    elif parameter.type() == "boolean":
        text = tr("yes") if text.lower() in ("true", "1", "yes") else tr("no")
    return parameter.description(), text


def parameters_in(provenance: Mapping[str, Any]) -> dict[str, str]:
    given = provenance.get("parameters")
    return {key: str(own) for key, own in given.items()} if isinstance(given, dict) else {}


def provenance_html(provenance: Mapping[str, Any]) -> str:
    """The algorithm and its parameters by their labels, then what the run chose for itself."""
    if "algorithm" not in provenance:
        return escape(tr("This grid doesn't record what made it."))
    name = str(provenance["algorithm"])
    algorithm = QgsApplication.processingRegistry().algorithmById(name)
    chosen = {key: own for key, own in provenance.items() if key not in ("algorithm", "parameters")}
    settings = {**parameters_in(provenance), **{key.upper(): own for key, own in chosen.items()}}
    known = (
        {} if algorithm is None else {own.name(): own for own in algorithm.parameterDefinitions()}
    )
    rows = [_setting(known.get(key), key.capitalize(), own) for key, own in settings.items()]
    title = name if algorithm is None else f"{algorithm.displayName()} ({name})"
    return f"<b>{escape(title)}</b>{html_table(rows)}"
