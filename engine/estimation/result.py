"""What an estimator gives: estimates, with their grid, name and unit."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes
from ..space.blocks import VARIANCE_NAME, Blocks, Variable
from ..space.grid import Grid
from ..space.labelledarrays import dataset_of
from ..tables.table import Table


@dataclass(frozen=True, eq=False)
class Estimate:
    """NaN marks what was not estimated. Only kriging has a `variance`, in the `unit` squared.

    With a `grid`, which is masked to the estimated blocks, the arrays have its shape. With none
    they have an entry for each target. `support` is 'block' or 'point'.
    """

    estimate: Array
    variance: Array | None
    diagnostics: Mapping[str, Array]
    notes: Notes
    grid: Grid | None = None
    name: str = "value"
    unit: str = ""
    support: str = "block"

    def _grid(self) -> Grid:
        if self.grid is None:
            raise InputError(
                "The estimates are at separate targets, and not on a grid. Use their table, or "
                "estimate a grid."
            )
        return self.grid

    def _blocks(self, name: str, members: Mapping[str, Array], unit: str = "") -> Blocks:
        arrays = list(members.values())
        variable = Variable(name, tuple(members), unit=unit, support=self.support)
        return Blocks(self._grid(), variable, lambda member, level: arrays[member][level])

    def _arrays(self) -> dict[str, Array]:
        variance = {} if self.variance is None else {"variance": self.variance}
        return {"estimate": self.estimate, **variance, **self.diagnostics}

    def blocks(self) -> Blocks:
        return self._blocks(self.name, {"estimate": self.estimate}, self.unit)

    def variance_blocks(self) -> Blocks:
        if self.variance is None:
            raise InputError("The estimate has no variance. Only kriging gives one.")
        return self._blocks(VARIANCE_NAME, {"variance": self.variance})

    def diagnostic_blocks(self) -> Blocks:
        if not self.diagnostics:
            raise InputError("The estimate has no diagnostics. Ask for them when estimating.")
        return self._blocks("diagnostics", self.diagnostics)

    def table(self) -> Table:
        """A row for each target; on a grid, for each estimated block, with its centre."""
        units = {"estimate": self.unit} if self.unit else {}
        if self.grid is None:
            return Table(self.name, self._arrays(), units=units)
        rows = np.flatnonzero(self.grid.active)
        columns = {name: values.ravel()[rows] for name, values in self._arrays().items()}
        centres = self.grid.centres(rows)[:, : self.grid.dimensions]
        return Table(self.name, columns, coordinates=centres, units=units)

    def to_xarray(self) -> Any:
        """A Dataset of the estimate, the variance and the diagnostics. It needs xarray."""
        variable = self.blocks().variable
        return dataset_of(self._grid(), variable, self._arrays(), with_unit=["estimate"])
