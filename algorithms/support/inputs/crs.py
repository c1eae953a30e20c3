"""A run's coordinate systems: the one chosen, and the log of checking and reprojecting."""

from __future__ import annotations

from ....engine.runtime.arrays import Array
from ....engine.runtime.messages import InputError
from ..run import Run
from .layers.crs import Crs, measurable, reprojected


def projected(run: Run, crs: Crs, name: str, coordinates: Array | None = None) -> Crs:
    crs, notes = measurable(crs, name, coordinates)
    run.log(notes)
    return crs


def reproject(run: Run, coordinates: Array, own: Crs, wanted: Crs, name: str) -> Array:
    moved, notes = reprojected(coordinates, own, wanted, name, run.context.transformContext())
    run.log(notes)
    return moved


def chosen_crs(run: Run) -> Crs:
    if run.value("CRS") is None:
        return Crs()
    crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    if not crs.isValid() and isinstance(run.value("CRS"), str):
        raise InputError(
            "'{text}' is not a coordinate system. Type a code such as EPSG:32719.",
            text=run.text("CRS"),
        )
    return projected(run, crs, run.label("CRS"))
