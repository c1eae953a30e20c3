"""The samples and weights of a kriged block, from the settings that its grid records."""

from __future__ import annotations

import math
import os
from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProject, QgsVectorLayer

from ....algorithms.support.inputs.layers.crs import Crs
from ....algorithms.support.inputs.layers.samples import samples_of
from ....algorithms.support.inputs.layers.tables import source_of
from ....algorithms.support.translation import figure_text, tr
from ....engine.runtime.arrays import Array
from ....engine.runtime.job import Job
from ....engine.runtime.messages import InputError
from ....engine.samples.extraction import SampleColumns
from ....engine.samples.points import Samples
from ....engine.space.blocks import VARIANCE_NAME
from ..algorithmrun import algorithm_work
from ..layercopy import LayerCopy
from ..tasklayers import kept
from .loading import Model
from .readout import fault_html, html_table, parameters_in, point_text

_MOST_LISTED = 200


@dataclass(frozen=True, eq=False)
class BlockWeights:
    centre: Array
    samples: Samples
    weights: Array
    distances: Array
    estimate: float
    variance: float


def is_kriged(model: Model | None) -> bool:
    return model is not None and model.provenance.get("algorithm") == "orestat:krige"


def _recorded_file(address: str, model: Model) -> str:
    """Where it was, or beside the grid if their folder has moved. Empty if it is gone."""
    path, mark, rest = address.partition("|")
    beside = Path(model.path).parent / path.replace("\\", "/").rpartition("/")[2]
    found = [own for own in (path, str(beside)) if path and os.path.isfile(own)]
    return found[0] + mark + rest if found else ""


def _recorded_samples(address: str, model: Model, shown: Any) -> Any:
    """A temporary layer is recorded by its name. Failing all else, the dock's samples are tried."""
    if shown is not None and address in (shown.name(), shown.publicSource()):
        return LayerCopy(shown)
    if path := _recorded_file(address, model):
        return path
    named = QgsProject.instance().mapLayersByName(address)
    for layer in (*named, shown):
        if isinstance(layer, QgsVectorLayer):
            return LayerCopy(layer)
    raise InputError(
        "The samples that made this grid, {name}, are gone. Load them, and choose them above.",
        name=address,
    )


def weights_work(
    model: Model, shown: Any, centre: Array, crs: Crs
) -> Callable[[Job], BlockWeights]:
    """`shown` is the dock's layer of samples, and `crs` the grid's system."""
    recorded = parameters_in(model.provenance)
    algorithm = QgsApplication.processingRegistry().algorithmById("orestat:krigingweights")
    given: dict[str, Any] = {"GRID": ""}
    for own in algorithm.parameterDefinitions():
        if (text := recorded.get(own.name())) and not own.isDestination():
            given[own.name()] = _recorded_file(text, model) if own.type() == "raster" else text
    given.update(
        INPUT=_recorded_samples(recorded.get("INPUT", ""), model, shown),
        MODEL=str(model.provenance.get("model", "")),
        POINT="; ".join(map(repr, centre.tolist())),
        OUTPUT="memory:",
    )
    if not given["GRID"] and recorded.get("DOMAIN_FIELD"):
        raise InputError(
            "The grid of domains that made this one, {name}, is gone. Put it beside this grid.",
            name=recorded.get("GRID", ""),
        )
    given["GRID"] = given["GRID"] or model.path

    def read(results: dict[str, Any], context: QgsProcessingContext) -> BlockWeights:
        used = kept(context.takeResultLayer(results["OUTPUT"]))
        table, columns = (
            source_of(used, context).table,
            SampleColumns(hole=recorded.get("HOLE_FIELD")),
        )
        samples = samples_of(used, recorded["FIELD"], columns, crs=crs, context=context)[0]
        weights, distances = (table[name][samples.rows] for name in ("weight", "distance"))
        return BlockWeights(
            centre, samples, weights, distances, results["ESTIMATE"], results["VARIANCE"]
        )

    return algorithm_work("krigingweights", given, read)


def _disagreement(found: BlockWeights, model: Model, stored: float) -> str:
    if len(model.variable.members) > 1:  # diagnostics
        return ""
    own = found.variance if model.variable.name == VARIANCE_NAME else found.estimate
    if math.isclose(own, stored, rel_tol=1e-5, abs_tol=1e-9 * np.abs(found.samples.values).max()):
        return ""
    text = tr(
        "These are not the weights that made the file: they give {own:.6g}, and it holds "
        "{stored:.6g}. The samples or the settings have changed since, or only selected samples "
        "were used. Krige again."
    )
    return fault_html(text.format(own=own, stored=stored))


def weights_html(found: BlockWeights, model: Model, stored: float) -> str:
    """`stored` is the file's value for the block."""
    samples = found.samples
    summary = tr(
        "Block at {place}: estimate {estimate:.6g}, variance {variance:.4g}. Samples: {count:,}."
    ).format(
        place=point_text(found.centre),
        estimate=found.estimate,
        variance=found.variance,
        count=len(samples),
    )
    rows = [
        [
            "" if samples.holes is None or "\0" in samples.holes[row] else samples.holes[row],
            point_text(samples.coordinates[row]),
            *map(figure_text, (samples.values[row], found.distances[row])),
            f"{found.weights[row]:.2%}",
        ]
        for row in np.argsort(-found.weights, kind="stable")[:_MOST_LISTED]
    ]
    header = [tr("Hole"), tr("Position"), samples.name, tr("Distance"), tr("Weight")]
    more = tr("The {count} heaviest samples:").format(count=_MOST_LISTED)
    summary += f" {more}" * (len(samples) > _MOST_LISTED)
    return (
        f"{_disagreement(found, model, stored)}<b>{escape(summary)}</b>{html_table(rows, header)}"
    )
