"""A table's column as numbers: the rules for text, limits and codes, each counted."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..runtime.tasks import patiently, pulse
from ..text.numbers import format_numbers
from ..text.scanner import fold
from .cells import (
    ABOVE,
    ACCOUNTED_NEGATIVE,
    BELOW,
    BLANK,
    NUMBER,
    TEXT,
    Cell,
    decimal_marks,
    read_cell,
)
from .columns import HOLE, X, Y, Z
from .table import Table

MISSING_CODES = (-99.0, -999.0, -9999.0)
HUGE = 1e20
_NO_VALUE = {"ns", "na", "n/a", "#n/a", "nan", "null", "none", "nd", "n.d.", "nr", "sm", "s/m", "-"}
_NOT_PLAIN = re.compile(r"[^-+0-9.eE\n]")
_PROVES_POINT = re.compile(r"\.[0-9]{0,2}$|\.[0-9]{4}|^[-+]?0?\.|[0-9]{4}\.", re.MULTILINE)


@dataclass(frozen=True)
class ValueRules:
    """`<0.01` is `below_detection` times 0.01, or missing if that is NaN. `>10` is 10."""

    missing: tuple[float, ...] = MISSING_CODES
    below_detection: float = 0.5

    def __post_init__(self) -> None:
        conform_fields(self)


USUAL_RULES = ValueRules()
# For coordinates and depths, where -99 can be true and `<5` means nothing.
PLAIN_NUMBERS = ValueRules(missing=(), below_detection=np.nan)


def read_values(table: Table, name: str, rules: ValueRules = USUAL_RULES) -> tuple[Array, Notes]:
    """Read a column as numbers.

    Args:
        table: a `Table`, a DataFrame, a dict of columns or a file's path.
        name: the column.
        rules: the codes for missing values, and what stands for one below detection.

    Returns:
        The numbers, with NaN for each cell that has none, and notes.
    """
    pulse()
    name = table.column(name)
    column = table.columns[name]
    notes: list[Note] = []
    values = column.astype(float) if column.dtype != object else _plain_numbers(column)
    if values is None:
        values = patiently(_written_numbers, table, name, rules, notes)
    coded = np.isin(values, rules.missing) | (np.abs(values) >= HUGE * (1 - 1e-7))
    if coded.any():
        notes.append(
            note(
                "{column}: cells with a code for no value ({codes}), taken as missing: {count:,}.",
                column=name,
                codes=format_numbers(np.unique(values[coded])[:5]),
                count=int(coded.sum()),
            )
        )
        values[coded] = np.nan
    return values, tuple(notes)


def _plain_numbers(column: Array) -> Array | None:
    """The quick way, for a column of nothing but blanks and numbers with decimal points."""
    cells = column.tolist()
    text = "\n".join(cells)
    if _NOT_PLAIN.search(text) or ("." in text and not _PROVES_POINT.search(text)):
        return None
    try:
        return np.array([cell or "nan" for cell in cells] if "" in cells else cells, float)
    except ValueError:
        return None


def _decimal_mark(table: Table, name: str, cells: dict[str, Cell], notes: list[Note]) -> str:
    """How to read `1,234` and `1.234`: as the column's other cells are, or else the table's."""
    doubtful = [text for text, cell in cells.items() if cell.is_ambiguous]
    marks = decimal_marks(cells.values())
    if not doubtful or (len(marks) == 1 and all(min(marks) in text for text in doubtful)):
        return min(marks, default=".")
    # One stray cell must not turn a column's decimals into thousands, so the table must agree.
    mark = table.decimal_mark if marks <= {table.decimal_mark} else ""
    with_comma = [text for text in doubtful if "," in text]
    if not mark and (marks or with_comma):
        text = (with_comma or doubtful)[0]
        raise InputError(
            "{table}, row {row}, column {column}: '{text}' could be {one:.10g} or {other:.10g}, "
            "and the other cells don't show which. Save the table with decimal points and no "
            "thousands separators.",
            table=table.name,
            row=int(table.row_numbers[table.columns[name] == text][0]),
            column=name,
            text=text,
            one=cells[text].with_point,
            other=cells[text].with_comma,
        )
    grouped = [text for text in doubtful if (mark or ".") not in text]
    if grouped:
        notes.append(
            warning(
                "{column}: '{text}' is read as {value:.10g}, because the table's decimal mark is "
                "'{mark}'.",
                column=name,
                text=grouped[0],
                value=cells[grouped[0]].value(mark),
                mark=mark,
            )
        )
    return mark or "."


def _written_numbers(table: Table, name: str, rules: ValueRules, notes: list[Note]) -> Array:
    column = table.columns[name]
    counts = Counter(column.tolist())
    cells = {text: read_cell(text) for text in counts}
    units = sorted({cell.unit for cell in cells.values()} - {""})
    if len(units) > 1:
        raise InputError(
            "{table}: the column {column} mixes the units {units}. Convert it to one.",
            table=table.name,
            column=name,
            units=listed(units),
        )
    mark = _decimal_mark(table, name, cells, notes)
    factors = {NUMBER: 1.0, ABOVE: 1.0, BELOW: rules.below_detection, BLANK: 1.0, TEXT: 1.0}
    if rules is PLAIN_NUMBERS:
        factors[ABOVE] = np.nan
    numbers = {text: cell.value(mark) * factors[cell.kind] for text, cell in cells.items()}
    if accounted := [t for t in cells if t[-1:] in (")", "-") and ACCOUNTED_NEGATIVE.fullmatch(t)]:
        notes.append(
            warning(
                "{column}: cells such as '{text}', taken as negative: {count:,}.",
                column=name,
                text=accounted[0],
                count=sum(counts[text] for text in accounted),
            )
        )
    for kind in (TEXT, BELOW, ABOVE):
        texts = [text for text, _ in counts.most_common() if cells[text].kind == kind]
        if texts:
            tally = listed((f"{text[:30]} ({counts[text]:,})" for text in texts), 6)
            count = sum(counts[text] for text in texts)
            notes.append(
                _kind_note(kind, factors[kind], texts, column=name, tally=tally, count=count)
            )
    return np.array([numbers[text] for text in column], float)


def _kind_note(kind: int, factor: float, texts: list[str], **values: object) -> Note:
    if kind == TEXT or np.isnan(factor):
        expected = kind != TEXT or all(fold(text) in _NO_VALUE for text in texts)
        missing = note(
            "{column}: cells of text, taken as missing: {count:,}. They are {tally}.", **values
        )
        return Note(missing.template, missing.values, is_warning=not expected)
    if kind == ABOVE:
        return warning(
            "{column}: cells above the upper limit, taken as that limit: {count:,}. They are "
            "{tally}.",
            **values,
        )
    return note(
        "{column}: cells below detection, taken as {factor:g} times the limit: {count:,}. They "
        "are {tally}.",
        factor=factor,
        **values,
    )


def with_typed_columns(table: Table, rules: ValueRules = USUAL_RULES) -> Table:
    """Turn to numbers each text column that loses nothing by it but words for "no value".

    Holes' names stay text, as do codes with leading zeros.
    """
    columns, notes = dict(table.columns), table.notes
    hole = table.find(HOLE)
    places = {match.column for role in (X, Y, Z) for match in table.matches(role)}
    for name, column in table.columns.items():
        if name != hole and (column.dtype != object or holds_numbers(column)):
            columns[name], said = read_values(
                table, name, replace(rules, missing=()) if name in places else rules
            )
            notes += said
    return replace(table, columns=columns, notes=notes)


def holds_numbers(column: Array) -> bool:
    pulse()
    text = "\n".join(column)
    if not re.search("[0-9]", text) or re.search(
        r"^0[0-9]+$|^[0-9]{16,}$|^[0-9]+[DEd][0-9]+$", text, re.MULTILINE
    ):
        return False
    if _plain_numbers(column) is not None:
        return True
    return all(read_cell(cell).kind != TEXT or fold(cell) in _NO_VALUE for cell in set(column))


def alike_spellings(column: str, categories: Iterable[str]) -> Notes:
    spellings: dict[str, list[str]] = {}
    for category in sorted(categories):
        spellings.setdefault(fold(category).strip("."), []).append(category)
    alike = ["/".join(group) for group in spellings.values() if len(group) > 1]
    message = warning(
        "{column}: names that differ only in case or accents are kept apart: {names}. If they are "
        "one category, spell them alike.",
        column=column,
        names=listed(alike),
    )
    return (message,) * bool(alike)
