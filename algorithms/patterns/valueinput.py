"""Samples whose field holds grades or categories."""

from __future__ import annotations

from ...engine.samples.points import Samples
from ...engine.space.grid import Grid
from ..support.inputs import parameters as p
from ..support.inputs.layers.crs import Crs
from ..support.inputs.sampleparameters import source_parameter
from ..support.inputs.samples import read_categories, read_samples
from ..support.run import Run


def value_parameters(optional: bool = False, takes_grades: bool = True) -> list[p.Parameter]:
    hint = (
        "The column with the grades, or with the categories' names or codes. Rows with no value "
        "are skipped and counted."
        if takes_grades
        else "The column with the categories' names or codes. Rows with no value are skipped and "
        "counted."
    )
    return [source_parameter(optional), p.field("FIELD", "Value field", hint, optional=optional)]


def categorical_parameter() -> p.Parameter:
    return p.flag("CATEGORICAL", "The values are categories", "Such as rock types, and not grades.")


def read_values(run: Run, grid: Grid | None, categorical: bool) -> tuple[Samples, Crs]:
    """The samples, and the system that they came in. Categories become their `domains`."""
    run.require("INPUT", "FIELD")
    given = read_categories(run, grid) if categorical else read_samples(run, grid)
    return given.samples, given.source.crs
