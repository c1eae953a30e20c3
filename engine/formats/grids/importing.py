"""Reading block models from other programs: a table of centroids, GSLIB and SGeMS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Note, Notes, note, warning
from ...space.blocks import Blocks, Variable
from ...space.grid import Grid
from ...space.gridcontents import code_warnings
from ...space.majority import majority
from ...tables import columns
from ...tables.table import Table
from ...tables.values import USUAL_RULES, ValueRules, read_values
from ..omf.reading import is_omf
from ..staging import FilePath
from ..tables.gslib import read_heading
from ..tables.reader import parse_table, read_table, read_table_text
from ..tables.spreadsheets import WORKBOOK_SUFFIXES
from .blockcolumns import ADDING_UP, require_level, without_descriptions
from .companion import read_companion
from .exporting import SGEMS_MISSING
from .omfblocks import read_omf_blocks
from .placement import Layout, Placement, has_centroids, place_by_centroid, place_in_order
from .tonnage import density_of_tonnage, stated
from .variables import choose_columns, find_variables, read_variable

MAX_CATEGORIES = 1000


@dataclass(frozen=True, eq=False)
class ImportedModel:
    """`proportion` is the part of each block that sub-blocks fill; None if all are full.

    `density` is the one that gives the tonnes in the table's own column, if that is needed.
    """

    variables: tuple[Blocks, ...]
    proportion: Blocks | None
    notes: Notes
    density: Blocks | None = None


def _regularized(placement: Placement, values: Array, weights: Array, is_category: bool) -> Array:
    """The weighted mean or majority of the pieces in each block."""
    size, pieces = placement.members * placement.grid.blocks, values[placement.rows]
    known = ~np.isnan(pieces) & (weights > 0)
    blocks, pieces, weights = placement.blocks[known], pieces[known], weights[known]
    if is_category:
        return majority(
            np.unique(pieces),
            lambda code: np.bincount(blocks, weights * (pieces == code), size),
            (size,),
        ).astype(np.float32)
    total = np.bincount(blocks, weights, size)
    sums = np.bincount(blocks, pieces * weights, size)
    return (sums / np.where(total > 0, total, np.nan)).astype(np.float32)


def _masses(
    table: Table, placement: Placement, rules: ValueRules, notes: list[Note]
) -> tuple[str | None, Array]:
    """Sub-blocks weigh by their density where there is one, which keeps the metal."""
    if (placement.parts == 1).all():
        return None, placement.parts
    density, (tonnage, tonnes) = table.find(columns.DENSITY), stated(table)
    if density is not None:
        values = read_values(table, density, rules)[0][placement.rows]
        said = note("Sub-blocks are averaged by volume times {density}.", density=density)
    elif tonnes is not None:
        values = (tonnes / np.bincount(placement.rows, placement.parts, len(table)))[placement.rows]
        said = note("Sub-blocks are averaged by {tonnage}.", tonnage=tonnage)
    else:
        return None, placement.parts
    if not (values > 0).any():
        return None, placement.parts
    notes.append(said)
    return density, placement.parts * np.where(values >= 0, values, values[values > 0].mean())


def _proportion(grid: Grid, placement: Placement, counted: Array, name: str) -> Blocks:
    filled = np.bincount(placement.blocks, placement.parts * counted, grid.blocks)[: grid.blocks]
    shares = np.where(filled > 0, np.minimum(filled, 1), np.nan)
    return Blocks.of(grid.masked(filled > 0), shares, Variable(name, (name,)))


def import_grids(
    path: FilePath,
    fields: Sequence[str] = (),
    layout: Layout = Layout(),
    rules: ValueRules = USUAL_RULES,
    categorical: bool | None = None,
    table: Table | None = None,
    element: str = "",
) -> ImportedModel:
    """Read a block model from a table, or from a GSLIB, SGeMS or OMF 1 file.

    The variables of a file; all of them if `fields` is empty. Text becomes categories.

    `table` is the file's content, if it is in a format that the engine doesn't read.

    Args:
        path: the file.
        fields: the columns to read.
        layout: the grid, where the file doesn't show it.
        rules: the codes for missing values, and what stands for one below detection.
        categorical: whether numbers are codes of categories; None decides from the data.
        table: a `Table`, a DataFrame, a dict of columns or a file's path.
        element: the block model to read, of several in an OMF file.

    Returns:
        `ImportedModel`: `Blocks` for each variable, and the sub-blocks' proportion.
    """
    path, heading = Path(path), None
    companion, described = read_companion(path)
    is_told = layout.size or layout.origin or layout.count or layout.azimuth is not None
    known = None if companion is None or is_told else companion.grid
    if table is None and is_omf(path):
        table, layout, known = read_omf_blocks(path, element, layout, known)
    elif table is None and path.suffix.lower() not in WORKBOOK_SUFFIXES:
        text, said = read_table_text(path)
        require_level(text, path.name)
        table, heading = parse_table(text, path.name, said), read_heading(text)
    table, skipped = without_descriptions(read_table(path) if table is None else table)
    is_placed = has_centroids(table, layout.coordinates)
    placement = None if is_placed else place_in_order(table, layout, heading, known)
    if placement is None:
        table, placement = place_by_centroid(table, layout, known)
    grid = replace(placement.grid, crs=companion.grid.crs if companion else "")
    notes = [
        *table.notes,
        *skipped,
        *(described if companion is None or placement.grid is companion.grid else ()),
        *placement.notes,
        note("Grid: {grid}.", grid=str(grid)),
    ]
    rules = replace(rules, missing=(*rules.missing, SGEMS_MISSING))
    own_rules = (
        rules
        if companion is None or companion.missing is None
        else ValueRules((companion.missing,))
    )
    density, masses = _masses(table, placement, rules, notes)
    wanted, chosen = choose_columns(table, placement, companion, fields)
    notes += chosen
    variables, valued = [], []
    for variable, names in find_variables(table, placement, companion, wanted):
        is_ours = companion is not None and names[0] in companion.columns
        variable, values = read_variable(
            table, variable, names, own_rules if is_ours else rules, categorical, notes
        )
        if len(variable.categories) > MAX_CATEGORIES:
            notes.append(
                warning(
                    "{name} has over {limit:,} different texts, so it is left out.",
                    name=variable.name,
                    limit=MAX_CATEGORIES,
                )
            )
            continue
        if not variable.categories:  # before sub-blocks blur a code
            notes += code_warnings(variable.name, values[0][~np.isnan(values[0])])
        if np.isnan(values).all():
            notes.append(warning("{name} has no value in any block.", name=variable.name))
        weights = placement.parts if variable.categories or names[0] == density else masses
        members = np.array(
            [
                _regularized(placement, column, weights, bool(variable.categories))
                for column in values
            ]
        )
        mixed = np.isnan(values[0][placement.rows]) & ~np.isnan(members[0][placement.blocks])
        if mixed.any() and not variable.categories:
            name = f"{variable.name} proportion"
            valued.append(_proportion(grid, placement, ~np.isnan(values[0][placement.rows]), name))
            notes.append(
                warning(
                    "{name}: sub-blocks with no value, in blocks that have one: {count:,}. Give "
                    "grade-tonnage the grid '{own}', or they count at that grade.",
                    name=variable.name,
                    count=int(mixed.sum()),
                    own=name,
                )
            )
        if columns.plain_name(variable.name) in ADDING_UP and (placement.parts < 1).any():
            notes.append(
                warning(
                    "{name} is averaged over the sub-blocks, and not added up.", name=variable.name
                )
            )
        variables.append(
            Blocks.of(grid.masked(~np.isnan(members[0][: grid.blocks])), members, variable)
        )
    if not variables:
        raise InputError("{table} has no column of values besides its geometry.", table=table.name)
    proportion = None
    if (placement.parts < 1).any():
        proportion = _proportion(grid, placement, np.ones(len(placement.rows), bool), "proportion")
        partly = int((proportion.filled() < 0.999).sum())
        notes.append(note("Sub-blocks are regularized to whole blocks."))
        if partly:
            notes.append(
                warning(
                    "Blocks that sub-blocks fill only in part: {count:,}. Give grade-tonnage the "
                    "proportion, or their tonnes count whole.",
                    count=partly,
                )
            )
    implied = None
    if placement.members == 1:
        pieces = placement.rows, placement.blocks, placement.parts
        implied, said = density_of_tonnage(table, grid, pieces, layout.metres)
        notes += said
    return ImportedModel((*variables, *valued), proportion, tuple(notes), implied)
