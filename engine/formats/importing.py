"""Reading block models from other programs: a table of centroids, GSLIB and SGeMS."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, note, warning
from ..samples import columns
from ..samples.table import Table
from ..samples.units import unit_in_name
from ..samples.values import USUAL_RULES, ValueRules, holds_numbers, read_values
from ..space.blocks import (
    REALIZATIONS,
    STATISTICS,
    Blocks,
    Variable,
    category_codes,
    realization_names,
)
from .companion import Companion, read_companion
from .decoding import read_text
from .exporting import SGEMS_MISSING
from .gslib import read_heading
from .placement import Layout, Placement, place_by_centroid, place_in_order
from .spreadsheets import WORKBOOK_SUFFIXES
from .staging import FilePath
from .tables import parse_table, read_table

MAX_CATEGORIES = 1000
_NO_CODES = ValueRules(missing=())  # for our own tables, where only a blank is missing
_CATEGORY_NAME = re.compile(
    "facies|code|codigo|rock|roca|lith|lito|domain|dominio|zon[ea]|clas[se]|^ug$"
)
_INDEX_NAMES = ("fid", "id", "ijk", "i", "j", "k", "ix", "iy", "iz", "index", "blockid")


@dataclass(frozen=True, eq=False)
class ImportedModel:
    """`proportion` is the part of each block that sub-blocks fill; None if all are full."""

    variables: tuple[Blocks, ...]
    proportion: Blocks | None
    notes: Notes


def _variables(
    table: Table, placement: Placement, companion: Companion | None, fields: Sequence[str]
) -> list[tuple[Variable, Sequence[str]]]:
    """Each variable and its columns. Those named like cu_r1, cu_r2 are realizations of one."""
    wanted = [table.column(name) for name in fields] or [
        name
        for name in table.columns
        if name not in placement.geometry_columns and columns.plain_name(name) not in _INDEX_NAMES
    ]
    found: list[tuple[Variable, Sequence[str]]] = []
    for variable, names in companion.variables if companion else ():
        if (
            set(names) <= set(table.columns)
            and len(variable.members) == len(names) * placement.members
            and set(names) <= {*wanted, *(() if fields else names)}
        ):
            found.append((variable, names))
    groups: dict[str, list[str]] = {}
    for name in wanted:
        if not any(name in names for _, names in found):
            numbered = re.fullmatch(r"(.+?)_+(?:r|real|sim)_?[0-9]+", name, re.IGNORECASE)
            groups.setdefault(numbered[1] + "\0" if numbered else name, []).append(name)
    for stem, group in groups.items():
        name, count = (
            stem.rstrip("\0") if len(group) > 1 else group[0],
            len(group) * placement.members,
        )
        unit = unit_in_name(table.units.get(group[0], "")) or unit_in_name(name)
        members = realization_names(1, count) if count > 1 else (name,)
        found.append(
            (Variable(name, members, REALIZATIONS if count > 1 else STATISTICS, unit), group)
        )
    if not found:
        raise InputError("{table} has no column of values besides its geometry.", table=table.name)
    return found


def _is_text(table: Table, name: str) -> bool:
    """Mostly not numbers: a few words in a column of grades don't make it categories."""
    column = table[name]
    if column.dtype != object or holds_numbers(column):
        return False
    return bool(
        np.isnan(read_values(table, name, ValueRules(()))[0][column != ""]).sum()
        > (column != "").sum() / 2
    )


def _cells(
    table: Table,
    variable: Variable,
    names: Sequence[str],
    rules: ValueRules,
    categorical: bool | None,
    notes: list[Note],
) -> tuple[Variable, Array]:
    """The variable with its categories, and its values as (column, row)."""
    if any(_is_text(table, name) for name in names) or (variable.categories and rules is _NO_CODES):
        labels = [table.texts(name) for name in names]
        codes = {label: code for code, label in variable.categories.items()}
        present = set().union(*map(set, labels)) - {""}
        codes = codes if present <= set(codes) else category_codes(list(present))
        values = np.array(
            [[codes.get(label, np.nan) for label in column] for column in labels], float
        )
        return replace(variable, categories={code: label for label, code in codes.items()}), values
    read = [read_values(table, name, rules) for name in names]
    notes += [message for _, said in read[:3] for message in said]
    values = np.array([column for column, _ in read])
    present_codes = np.unique(values[~np.isnan(values)])
    are_whole = (
        len(present_codes) and not (present_codes % 1).any() and np.abs(present_codes).max() < 2**24
    )
    if categorical and not are_whole:
        raise InputError(
            "{name} holds other values than whole numbers, so they are not categories.",
            name=variable.name,
        )
    if categorical is None:
        categorical = bool(
            are_whole
            and len(present_codes) <= 100
            and _CATEGORY_NAME.search(columns.plain_name(variable.name))
        )
    if categorical and not variable.categories:
        variable = replace(
            variable, categories={int(code): str(int(code)) for code in present_codes}
        )
    return variable, values


def _regularized(placement: Placement, values: Array, weights: Array, is_category: bool) -> Array:
    """The weighted mean or majority of the pieces in each block."""
    size, pieces = placement.members * placement.grid.blocks, values[placement.rows]
    known = ~np.isnan(pieces) & (weights > 0)
    blocks, pieces, weights = placement.blocks[known], pieces[known], weights[known]
    result, total = np.full(size, np.nan, np.float32), np.bincount(blocks, weights, size)
    if not is_category:
        np.divide(
            np.bincount(blocks, pieces * weights, size),
            total,
            out=result,
            where=total > 0,
            casting="unsafe",
        )
        return result
    most = np.zeros(size)
    for code in np.unique(pieces):
        weight = np.bincount(blocks, weights * (pieces == code), size)
        result[weight > most * (1 + 1e-6)], most = code, np.maximum(most, weight)
    return result


def _masses(
    table: Table, placement: Placement, rules: ValueRules, notes: list[Note]
) -> tuple[str | None, Array]:
    """Sub-blocks weigh by their density where there is one, which keeps the metal."""
    density = table.find(columns.DENSITY)
    if density is None or (placement.parts == 1).all():
        return None, placement.parts
    values = read_values(table, density, rules)[0][placement.rows]
    if not (values > 0).any():
        return None, placement.parts
    notes.append(note("Sub-blocks are averaged by volume times {density}.", density=density))
    return density, placement.parts * np.where(values >= 0, values, values[values > 0].mean())


def import_grids(
    path: FilePath,
    fields: Sequence[str] = (),
    layout: Layout = Layout(),
    rules: ValueRules = USUAL_RULES,
    categorical: bool | None = None,
    table: Table | None = None,
) -> ImportedModel:
    """The variables of a file; all of them if `fields` is empty. Text becomes categories.

    `table` is the file's content, if it is in a format that the engine doesn't read.
    """
    path, heading = Path(path), None
    if table is None and path.suffix.lower() not in WORKBOOK_SUFFIXES:
        text, said = read_text(path)
        table, heading = parse_table(text, path.name, said), read_heading(text)
    table = read_table(path) if table is None else table
    companion, described = read_companion(path)
    is_told = layout.size or layout.origin or layout.count or layout.azimuth is not None
    known = None if companion is None or is_told else companion.grid
    has_centroids = (
        table.coordinates is not None or table.find(columns.X, layout.coordinates.x) is not None
    )
    placement = None if has_centroids else place_in_order(table, layout, heading, known)
    placement = placement or place_by_centroid(table, layout, known)
    grid = replace(placement.grid, crs=companion.grid.crs if companion else "")
    notes = [
        *table.notes,
        *(described if placement.grid is known or companion is None else ()),
        *placement.notes,
        note("Grid: {grid}.", grid=str(grid)),
    ]
    rules = replace(rules, missing=(*rules.missing, SGEMS_MISSING))
    own_rules = (
        rules
        if companion is None
        else _NO_CODES
        if companion.missing is None
        else ValueRules((companion.missing,))
    )
    density, masses = _masses(table, placement, rules, notes)
    filled = np.bincount(placement.blocks, placement.parts, grid.blocks)[: grid.blocks]
    variables = []
    for variable, names in _variables(table, placement, companion, fields):
        is_ours = companion is not None and names[0] in companion.columns
        variable, values = _cells(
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
        weights = placement.parts if variable.categories or names[0] == density else masses
        members = np.array(
            [
                _regularized(placement, column, weights, bool(variable.categories))
                for column in values
            ]
        )
        mixed = np.isnan(values[0][placement.rows]) & ~np.isnan(members[0][placement.blocks])
        if mixed.any():
            notes.append(
                warning(
                    "{name}: sub-blocks with no value, which take that of the rest of their "
                    "block: {count:,}.",
                    name=variable.name,
                    count=int(mixed.sum()),
                )
            )
        variables.append(
            Blocks.of(grid.masked(~np.isnan(members[0][: grid.blocks])), members, variable)
        )
    if not variables:
        raise InputError("{table} has no column of values besides its geometry.", table=table.name)
    proportion = None
    if (placement.parts < 1).any():
        shares = np.where(filled > 0, np.minimum(filled, 1), np.nan)
        proportion = Blocks.of(
            grid.masked(filled > 0), shares, Variable("proportion", ("proportion",))
        )
        partly = int((shares < 0.999).sum())
        notes.append(note("Sub-blocks are regularized to whole blocks."))
        if partly:
            notes.append(
                warning(
                    "Blocks that sub-blocks fill only in part: {count:,}. Give grade-tonnage the "
                    "proportion, or their tonnes count whole.",
                    count=partly,
                )
            )
    return ImportedModel(tuple(variables), proportion, tuple(notes))
