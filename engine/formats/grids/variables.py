"""Which columns of a block model's table are variables, and their values: grades or categories."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...runtime.arrays import Array
from ...runtime.messages import InputError, Note, note
from ...space.blocks import REALIZATIONS, STATISTICS, Variable, category_codes, realization_names
from ...space.gridcontents import kinds_in_name
from ...tables import columns
from ...tables.cells import TEXT, read_cell
from ...tables.table import Table
from ...tables.units import unit_in_name
from ...tables.values import ValueRules, alike_spellings, holds_numbers, read_values
from .blockcolumns import column_notes, reason_to_leave
from .companion import Companion
from .placement import Placement

_CATEGORY_NAME = re.compile(
    "facies|code|codigo|rock|roca|lith|lito|domain|dominio|zon[ea]|clas[se]|^ug$"
)


def choose_columns(
    table: Table, placement: Placement, companion: Companion | None, fields: Sequence[str]
) -> tuple[list[str], list[Note]]:
    """The columns to import, and notes that account for all the others."""
    others = [name for name in table.columns if name not in placement.geometry_columns]
    if fields:
        wanted = [table.column(name) for name in fields]
        left = {name: note("it was not asked for") for name in others if name not in wanted}
    else:
        cells = np.unravel_index(placement.blocks % placement.grid.blocks, placement.grid.shape)
        ours = companion.columns if companion else ()
        left = {
            name: reason
            for name in others
            if name not in ours and (reason := reason_to_leave(table, name, placement.rows, cells))
        }
        wanted = [name for name in others if name not in left]
    return wanted, column_notes(wanted, placement.side_columns, left)


def find_variables(
    table: Table, placement: Placement, companion: Companion | None, wanted: Sequence[str]
) -> list[tuple[Variable, Sequence[str]]]:
    """Each variable and its columns. Those named like cu_r1, cu_r2 are realizations of one."""
    found: list[tuple[Variable, Sequence[str]]] = []
    for variable, names in companion.variables if companion else ():
        if (
            set(names) <= set(table.columns)
            and len(variable.members) == len(names) * placement.members
            and set(names) <= set(wanted)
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
    distinct = set(column) - {""}
    return sum(read_cell(text).kind == TEXT for text in distinct) >= len(distinct) / 2 > 0


def _is_amount(name: str) -> bool:
    """Such as rock_density, whose values may all be whole, but not density_zone."""
    return bool({"density", "tonnes"} & set(kinds_in_name(re.split(r"[\W_]+", name)[-1])))


def read_variable(
    table: Table,
    variable: Variable,
    names: Sequence[str],
    rules: ValueRules,
    categorical: bool | None,
    notes: list[Note],
) -> tuple[Variable, Array]:
    """The variable with its categories, and its values as (column, row)."""
    is_text = categorical is not False and any(_is_text(table, name) for name in names)
    if is_text or set(table.texts(names[0]) if variable.categories else ()) & {
        *variable.categories.values()
    } - {*map(str, variable.categories)}:
        labels = [table.texts(name) for name in names]
        codes = {label: code for code, label in variable.categories.items()}
        present = set().union(*map(set, labels)) - {""}
        codes = codes if present <= set(codes) else category_codes(list(present))
        notes += [
            note(
                "{name} holds text, taken as {count:,} categories.",
                name=variable.name,
                count=len(present),
            ),
            *alike_spellings(variable.name, present),
        ]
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
            and not (variable.unit or _is_amount(variable.name))
        )
    if categorical and not variable.categories:
        variable = replace(
            variable, categories={int(code): str(int(code)) for code in present_codes}
        )
    return variable, values
