"""Layers, reports and columns are named for the variable that their run is about."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputLayerDefinition

from ....engine.formats.grids.gridfile import read_grid, read_provenance
from ....engine.space.blocks import VARIANCE_NAME
from ..inputs import parameters as p
from ..paths import file_of, loaded_layer
from ..run import Run

# These say what kind of figure a grid holds, and not of what.
KINDS = (VARIANCE_NAME, "diagnostics", "class", "proportion", "grid", "value")


def grid_subject(run: Run, value: Any) -> str:
    """A grid's variable, or for a variance or the like, the variable that it was made for."""
    path = file_of(value, run.context)
    if not path:
        return ""
    name = read_grid(path).variable.name
    if name not in KINDS:
        return name
    made = read_provenance(path)
    return str(made.get("subject", made.get("parameters", {}).get("FIELD", "")))


def subject_of(run: Run) -> str:
    """The variable of the grid that is worked on, or else of the samples."""
    definition = run.algorithm.parameterDefinition
    for key in ("INPUT", "GRID"):
        if run.wants(key):
            # A grid that can't be left out is one to fill, whatever it holds.
            is_data = key == "INPUT" or definition(key).flags() & p.Parameter.Flag.FlagOptional
            is_grid = is_data and definition(key).type() == "raster"
            if is_grid and (subject := grid_subject(run, run.value(key))):
                return subject
            break
    return run.text("FIELD") or ", ".join(run.fields("FIELDS")[:3])


def _source_name(run: Run) -> str:
    """For a table about no one variable. A layer of ours ends in its own variable."""
    if not run.wants("INPUT"):
        return ""
    value = run.value("INPUT")
    layer, path = loaded_layer(value, run.context), file_of(value, run.context)
    return layer.name().split(", ", 1)[-1] if layer is not None else Path(path or "").stem


def named(label: str, subject: str) -> str:
    return f"{label}, {subject}" if subject else label


def titled(run: Run, label: str) -> str:
    return named(label, subject_of(run) or _source_name(run))


def _unnamed_layers(run: Run, key: str) -> list[str]:
    """The layers that will load under this output's own label."""
    given = run.parameters.get(key)
    if not isinstance(given, QgsProcessingOutputLayerDefinition) or given.destinationName:
        return []
    label = run.algorithm.parameterDefinition(key).description()
    return [
        address
        for address, details in run.context.layersToLoadOnCompletion().items()
        if (details.outputName, details.name) == (key, label) and address == run.results.get(key)
    ]


def name_layer(run: Run, key: str, subject: str) -> None:
    """QGIS still prefers the name of a file that the user chose."""
    for address in _unnamed_layers(run, key):
        details = run.context.layerToLoadOnCompletionDetails(address)
        details.name = named(details.name, subject)


def name_tables(run: Run) -> None:
    for output in run.algorithm.destinationParameterDefinitions():
        if output.type() == "sink" and _unnamed_layers(run, output.name()):
            name_layer(run, output.name(), subject_of(run) or _source_name(run))


def column_naming() -> list[p.Parameter]:
    hint = (
        "Starts names such as 'variance' with their variable's. A script or a model that doesn't "
        "set this keeps the plain names."
    )
    return p.advanced(
        p.added(p.flag("NAME_COLUMNS", "Name columns for their variable", hint, True))
    )


def names_columns(run: Run) -> bool | None:
    """None if it was not set. A dialog always sets it, and a program written without it never."""
    return None if run.parameters.get("NAME_COLUMNS") is None else run.flag("NAME_COLUMNS")
