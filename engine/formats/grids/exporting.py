"""Writing block models for other programs: a table of centroids, GSLIB and SGeMS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, repeat
from pathlib import Path
from typing import TextIO

import numpy as np

from ...runtime.arguments import require_some
from ...runtime.arrays import Array
from ...runtime.job import UNWATCHED, Job
from ...runtime.messages import InputError, LimitError, Notes, note, warning
from ...space.blocks import Blocks
from ...space.grid import Grid
from ...text.numbers import format_number
from ..staging import FilePath, Staging, known_suffix
from ..tables.delimited import write_rows
from ..tables.layout import MAX_COLUMNS
from .companion import SUFFIX, Companion, describe_export
from .omfblocks import write_omf_blocks
from .vtk import VTK_SUFFIXES, write_vtk

GSLIB_SUFFIXES = (".gslib", ".dat", ".out")
EXPORT_SUFFIXES = (".csv", *GSLIB_SUFFIXES, ".sgems", *VTK_SUFFIXES, ".omf")
SGEMS_MISSING, GSLIB_MISSING = -9966699.0, -999.0


def _describe(
    models: Sequence[Blocks],
    labels: Sequence[str],
    missing: float | None = None,
    stacked: bool = False,
) -> Companion:
    """Columns take the labels, but the variables keep their own names, which tell their roles."""
    shown = [
        replace(blocks, variable=replace(blocks.variable, name=label or blocks.variable.name))
        for blocks, label in zip(models, chain(labels, repeat("")))
    ]
    companion = describe_export(shown, missing, stacked)
    columns = (names for _, names in companion.variables)
    return replace(companion, variables=tuple(zip((own.variable for own in models), columns)))


def block_table(
    models: Sequence[Blocks],
    keep_empty: bool = False,
    job: Job = UNWATCHED,
    labels: Sequence[str] = (),
) -> tuple[Companion, list[str], Iterator[list[Array]]]:
    """The companion, the columns' names, and the columns of each level: centre, sides, values."""
    companion, grid = _describe(models, labels), models[0].grid
    axes = "xyz"[: grid.dimensions]
    names = [*axes, *(f"d{axis}" for axis in axes), *companion.columns]
    if len(names) > MAX_COLUMNS - 2:
        raise LimitError(
            "That is {count:,} columns, and the limit is {limit:,}. Export to GSLIB instead.",
            count=len(names),
            limit=MAX_COLUMNS - 2,
        )

    def levels() -> Iterator[list[Array]]:
        for level in range(grid.shape[0]):
            job.advance(level / grid.shape[0])
            cells = [
                (blocks, blocks.read(member, level).ravel())
                for blocks in models
                for member in range(blocks.members)
            ]
            kept = np.flatnonzero(
                np.any([~np.isnan(values) for _, values in cells], axis=0) | keep_empty
            )
            centres = np.round(grid.centres(kept + level * len(cells[0][1])), 8)
            sides = (np.full(len(kept), side) for side in grid.size)
            yield [
                *centres.T[: grid.dimensions],
                *sides,
                *(_named(blocks, values[kept]) for blocks, values in cells),
            ]

    return companion, names, levels()


def _named(blocks: Blocks, values: Array) -> Array:
    if not blocks.variable.categories:
        return values
    codes, places = np.unique(values, return_inverse=True)
    return np.array(
        ["" if np.isnan(code) else blocks.category_name(float(code)) for code in codes], object
    )[places]


def _gslib_counts(grid: Grid, columns: int, members: int) -> str:
    """The line after the title, with the grid as later GSLIB programs put it: by
    its first centre.
    """
    size = (*grid.size, 1.0)[:3]
    return " ".join(
        map(
            format_number,
            (columns, *grid.shape[::-1], *grid.centres(np.zeros(1, int))[0], *size, members),
        )
    )


def _write_numbers(
    file: TextIO, models: Sequence[Blocks], stack: int, missing: float, job: Job
) -> None:
    levels = models[0].grid.shape[0]
    for realization, level in np.ndindex(stack, levels):
        job.advance((realization + level / levels) / stack)
        members = [
            (blocks, realization if stack > 1 else member)
            for blocks in models
            for member in range(blocks.members // stack)
        ]
        columns = [blocks.read(member, level).ravel() for blocks, member in members]
        if any((values == missing).any() for values in columns):
            raise InputError(
                "The grid holds the value {code:g}, which this format takes for NoData. Export to "
                "CSV instead.",
                code=missing,
            )
        texts = (
            np.where(np.isnan(values), format_number(missing), values.astype(str)).tolist()
            for values in columns
        )
        file.writelines(" ".join(row) + "\n" for row in zip(*texts))


def _write_gslib(
    path: Path, models: Sequence[Blocks], labels: Sequence[str], job: Job
) -> Companion:
    """x runs fastest, then y, then z.

    GSLIB's realizations follow each other; SGeMS's are columns.
    """
    grid, is_sgems = models[0].grid, path.suffix.lower() == ".sgems"
    stacked = not is_sgems and all(
        blocks.are_realizations and blocks.members == models[0].members for blocks in models
    )
    missing, stack = (
        SGEMS_MISSING if is_sgems else GSLIB_MISSING,
        models[0].members if stacked else 1,
    )
    companion = _describe(models, labels, missing, stacked)
    if is_sgems:
        heading = [" ".join(map(str, grid.shape[::-1])), str(len(companion.columns))]
    else:
        heading = ["Block model from Orestat", _gslib_counts(grid, len(companion.columns), stack)]
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.writelines(line + "\n" for line in (*heading, *companion.columns))
        _write_numbers(file, models, stack, missing, job)
    return companion


def exported_bytes(suffix: str, blocks: int, rows: int, members: int) -> float:
    """About the size of an export, where a table would have `rows` of the `blocks`."""
    if suffix == ".csv":
        return rows * (45 + 11 * members)
    return blocks * members * (6 if suffix in VTK_SUFFIXES else 11)


def export_grids(
    path: FilePath,
    models: Sequence[Blocks],
    keep_empty: bool = False,
    job: Job = UNWATCHED,
    labels: Sequence[str] = (),
) -> Notes:
    """Write block models as CSV, GSLIB, SGeMS, VTK or OMF 1.

    The format follows the extension. A table leaves out empty blocks, unless `keep_empty`.

    Columns are named for each model's variable, or for its entry in `labels`.

    Args:
        path: the file.
        models: one or several, on one grid.
        keep_empty: whether a CSV file has rows for blocks with no value.
        job: hears the progress, sets the threads, and can cancel.
        labels: a name for each model.

    Returns:
        Notes on what was written.
    """
    require_some("models", models)
    suffix, grid = known_suffix(path, EXPORT_SUFFIXES), models[0].grid
    with Staging() as staging:
        staged = staging.path(path)
        if suffix in VTK_SUFFIXES:
            write_vtk(staged, models, _describe(models, labels).columns, job)
            return ()
        if suffix == ".csv":
            companion, names, levels = block_table(models, keep_empty, job, labels)
            write_rows(staged, names, levels)
        elif suffix == ".omf":
            companion = _describe(models, labels)
            write_omf_blocks(staged, models, companion.columns, job)
        else:
            companion = _write_gslib(staged, models, labels, job)
        Path(f"{staged}{SUFFIX}").write_text(companion.text(), encoding="utf-8")
    notes = [
        note(
            "{name} beside it holds the grid, the units and the categories, for importing it "
            "again.",
            name=Path(path).name + SUFFIX,
        )
    ]
    if companion.missing is not None:
        notes.append(note("NoData is written as {code:.0f}.", code=companion.missing))
    if grid.azimuth % 360 and suffix != ".omf":
        notes.append(
            warning(
                "The grid is turned {azimuth:g}\u00b0 about its origin, which this format doesn't "
                "state. Tell whoever reads it.",
                azimuth=grid.azimuth,
            )
        )
    return tuple(notes)
