"""Estimates of memory and disk, made as inputs are opened and before the work on them."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from ...engine.formats.grids.gridfile import stored_bytes
from ...engine.formats.grids.gridlayout import require_bands
from ...engine.runtime.budget import FEWER_BLOCKS, FEWER_ROWS
from ...engine.runtime.messages import note
from ...engine.space.grid import Grid
from .run import Run

_LESS_OUTPUT = note("Or ask for less: fewer realizations, larger blocks or fewer outputs.")
_FEWER_TRIANGLES = note("Simplify the meshes, or leave some out.")
_TRIANGLE_BYTES = 450
_LONG_TABLE_CELLS = 1e6
# A cell of a table is a Python object while it is read or written.
TABLE_CELL_BYTES = 130


def need_grid(run: Run, grid: Grid, user: str, is_first: bool = True) -> None:
    """Memory for the work on a grid. One that lies beside the first is only held."""
    each, cell = (run.algorithm.block_bytes, run.algorithm.cell_bytes) if is_first else (12, 16)
    run.job.need_memory(grid.blocks * (each + cell / grid.shape[0]), FEWER_BLOCKS, user=user)


def need_table(run: Run, cells: float, user: str) -> None:
    run.job.need_memory(TABLE_CELL_BYTES * cells, FEWER_ROWS, user=user)


def need_triangles(run: Run, triangles: float, user: str) -> None:
    run.job.need_memory(_TRIANGLE_BYTES * triangles, _FEWER_TRIANGLES, user=user)


def reading_table(run: Run, key: str, cells: float) -> AbstractContextManager[None]:
    """The context in which to read a table. A long one moves the progress."""
    need_table(run, cells, key)
    return run.reading().listening() if cells > _LONG_TABLE_CELLS else nullcontext()


def need_file(run: Run, path: str | Path, size: float) -> None:
    run.budget.need_disk(Path(path), size, _LESS_OUTPUT)


def need_grid_file(
    run: Run, path: str | Path, grid: Grid, members: int, is_categorical: bool = False
) -> None:
    require_bands(grid, members)
    need_file(run, path, stored_bytes(grid, members, is_categorical))
