"""The grid in which a pit is sought: the given blocks, and any rock that is added around them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...blockmodels.slicing import plan_grid
from ...runtime.arrays import Array
from ...runtime.messages import Notes, note, warning
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from .terrain import Terrain, Window, top_of


class Site(NamedTuple):
    """Arrays are on the whole grid, and the given one is its `window`."""

    grid: Grid
    window: Window
    terrain: Terrain
    values: Array
    mined: Array
    plant: Array
    lacks_value: Array
    is_air: Array

    def tonnes(self, pit: Array) -> tuple[float, float]:
        """To the plant, and of waste."""
        plant = float(self.plant[pit].sum())
        return plant, max(float(self.mined[pit].sum()) - plant, 0.0)

    def surface(self, pit: Array) -> Blocks:
        """The pit's floor, and the ground outside it."""
        grid, rock = self.grid, pit & (self.mined > 0)
        floor = grid.origin[2] + rock.argmax(axis=0) * grid.size[2]
        heights = np.minimum(np.where(rock.any(axis=0), floor, np.inf), self.terrain.ground)
        return Blocks.of(plan_grid(grid), heights, Variable("pit surface", ("pit surface",)))

    def doubts(self, pit: Array, cost: float, has_topography: bool) -> Notes:
        """What was taken for granted within a pit, and where the grid holds it back."""
        rock = pit & (self.mined > 0)
        return self._unvalued(rock, cost, has_topography) + self._edges(pit, rock)

    def _unvalued(self, rock: Array, cost: float, has_topography: bool) -> Notes:
        unvalued = rock & self.lacks_value
        amounts = {"count": int(unvalued.sum()), "tonnes": float(self.mined[unvalued].sum())}
        if not amounts["count"]:
            return ()
        if not cost:
            return (
                warning(
                    "ASSUMED: {count:,} blocks with no value are mined for nothing. As rock they "
                    "hold {tonnes:,.0f} t, and the pit is then too large and its value too high. "
                    "Give the mining cost and the topography.",
                    **amounts,
                ),
            )
        if not has_topography:
            return (
                warning(
                    "ASSUMED: {count:,} blocks with no value are rock, up to the grid's top, and "
                    "their {tonnes:,.0f} t cost their mining. If some are air, give the "
                    "topography.",
                    **amounts,
                ),
            )
        return ()

    def _edges(self, pit: Array, rock: Array) -> Notes:
        grid, columns, notes = self.grid, rock.any(axis=0), []
        sides = [columns.take([0, -1], axis) for axis in (0, 1) if columns.shape[axis] > 1]
        if any(side.any() for side in sides):
            notes.append(
                warning(
                    "A wall reaches the grid's side, and stands vertical there: the rock beyond "
                    "costs nothing, so the value is too high. Widen the grid."
                )
            )
        if (over := self.terrain.ground[pit[-1]].max(initial=-np.inf) - top_of(grid)) > 1e-3:
            notes.append(
                warning(
                    "Over the pit, the ground is up to {height:,.1f} above the grid's top, and "
                    "that rock costs nothing, so the value is too high. Widen the grid.",
                    height=float(over),
                )
            )
        if guessed := int((columns & self.terrain.is_guessed).sum()):
            notes.append(
                warning(
                    "ASSUMED: the nearest elevation, in {count:,} of the pit's columns that the "
                    "topography doesn't cover. Give a wider topography.",
                    count=guessed,
                )
            )
        if rock[0].any():
            notes.append(note("The pit reaches the grid's lowest level, and might go deeper."))
        return tuple(notes)
