"""Values on a grid as xarray's labelled arrays."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.optional import optional_package
from .grid import Grid

if TYPE_CHECKING:
    from .blocks import Variable


def _axes(grid: Grid) -> tuple[tuple[str, ...], dict[str, Any]]:
    """The dimensions, and the blocks' centres. On a turned grid, x and y vary along both axes."""
    _, rows, columns = grid.shape
    x, y = grid.centres(np.arange(rows * columns))[:, :2].T.reshape(2, rows, columns)
    is_turned = grid.azimuth % 360 != 0
    plan = ("row", "column") if is_turned else ("y", "x")
    centres = {"x": (plan, x), "y": (plan, y)} if is_turned else {"x": x[0], "y": y[:, 0]}
    if grid.dimensions == 2:
        return plan, dict(centres)
    return ("z", *plan), {**centres, "z": grid.level_heights()}


def _attributes(grid: Grid, variable: Variable) -> dict[str, Any]:
    stated = {
        "long_name": variable.name,
        "support": variable.support,
        "crs": grid.crs,
        "azimuth": grid.azimuth,
        "categories": "; ".join(f"{code}: {name}" for code, name in variable.categories.items()),
    }
    return {key: value for key, value in stated.items() if value}


def array_of(
    grid: Grid, variable: Variable, values: Array, along: str = "", labels: Any = ()
) -> Any:
    """A DataArray. With `along`, the first axis of `values` has that name and those `labels`."""
    dimensions, centres = _axes(grid)
    shape: tuple[int, ...] = grid.shape[-grid.dimensions :]
    if along:
        dimensions, shape, centres[along] = (along, *dimensions), (-1, *shape), list(labels)
    unit = {"units": variable.unit} if variable.unit else {}
    return optional_package("xarray").DataArray(
        values.reshape(shape),
        centres,
        dimensions,
        variable.name,
        {**_attributes(grid, variable), **unit},
    )


def dataset_of(
    grid: Grid, variable: Variable, arrays: Mapping[str, Array], with_unit: Collection[str]
) -> Any:
    """A Dataset of `arrays`, of which those in `with_unit` are in the variable's unit."""
    dimensions, centres = _axes(grid)
    unit = {"units": variable.unit} if variable.unit else {}
    parts = {
        name: (
            dimensions,
            values.reshape(grid.shape[-grid.dimensions :]),
            unit if name in with_unit else {},
        )
        for name, values in arrays.items()
    }
    return optional_package("xarray").Dataset(parts, centres, _attributes(grid, variable))
