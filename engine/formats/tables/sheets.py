"""What the readers of workbooks fill: the sheets' names, and the wanted one's cells."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator

from ...runtime.messages import FileError, LimitError
from ...tables.cells import NUMBER, read_cell
from ..decoding import visible
from .layout import MAX_COLUMNS
from .plainlines import Row

MAX_CELLS = 50_000_000


def damaged(name: str) -> FileError:
    return FileError(
        "{table} is damaged or cut short, or is not a workbook. Open it in a spreadsheet, and "
        "save it again as .xlsx or CSV.",
        table=name,
    )


def locked(name: str) -> FileError:
    return FileError(
        "{table} is protected by a password. Open it in a spreadsheet, and save a copy with no "
        "password, or as CSV.",
        table=name,
    )


def require_few_cells(name: str, count: int) -> None:
    if count > MAX_CELLS:
        raise LimitError(
            "{table} has over {limit:,} cells, which is the limit. Save the sheet as CSV, or "
            "split it.",
            table=name,
            limit=MAX_CELLS,
        )


class Sheet:
    """Only cells that hold something count, so formats beyond the table cost nothing.

    Lines count from 1, as the spreadsheet numbers them, and columns from 0.
    """

    def __init__(self, file: str, name: str, is_hidden: bool, is_wanted: bool) -> None:
        self.file, self.name, self.is_hidden, self.is_wanted = file, name, is_hidden, is_wanted
        self.has_data = False
        self.uncalculated = 0  # formulas that were saved with no result
        self._lines: dict[int, list[str]] = {}
        self._merged: list[tuple[int, int, int]] = []
        self._cells = 0

    @property
    def is_settled(self) -> bool:
        """Whether a reader may skip the rest of it."""
        return self.has_data and not self.is_wanted

    def _spend(self, cells: int) -> None:
        self._cells += cells
        require_few_cells(self.file, self._cells)

    def put(self, line: int, column: int, text: str, down: int = 1, across: int = 1) -> None:
        """`down` and `across` repeat the cell."""
        text = (text if text.isascii() else visible(text)).strip()
        self.has_data = self.has_data or bool(text)
        if not (text and self.is_wanted):
            return
        if down * across > 1:
            require_few_cells(self.file, self._cells + down * (column + across + 10))
        for own in range(line, line + down):
            cells = self._lines.setdefault(own, [])
            if (lacking := column + across - len(cells)) > 0:
                self._spend(lacking)
                cells += [""] * lacking
            cells[column : column + across] = [text] * across

    def merge(self, first: int, last: int, column: int) -> None:
        if self.is_wanted and last > first:
            self._spend(1)
            self._merged.append((first, last, column))

    def _fill_merged(self, lines: list[int]) -> None:
        """A hole's name merged down its intervals is of each. Titles and headers stay as one."""
        for first, last, column in self._merged:
            top = self._lines.get(first, [])
            below = lines[bisect_left(lines, first + 1) : bisect_left(lines, last + 1)]
            self._spend(len(below))
            if column < len(top) and any(read_cell(cell).kind == NUMBER for cell in top):
                for line in below:
                    if not "".join(self._lines[line][column : column + 1]):
                        self.put(line, column, top[column])

    def rows(self) -> Iterator[Row]:
        """All of one width. They are handed over, and not kept."""
        lines = sorted(self._lines)
        self._fill_merged(lines)
        width = max(map(len, self._lines.values()))
        kept = list(range(width))
        if width > MAX_COLUMNS or width * len(lines) > MAX_CELLS:  # a remark far to the right
            kept = sorted(
                {n for cells in self._lines.values() for n, cell in enumerate(cells) if cell}
            )
        require_few_cells(self.file, len(kept) * len(lines))
        for line in lines:
            cells = self._lines.pop(line)
            yield line, [cells[n] if n < len(cells) else "" for n in kept]


class Book:
    """With no `wanted` name, the first sheet that is shown and holds anything is wanted."""

    def __init__(self, file: str, wanted: str) -> None:
        self.file, self.wanted = file, wanted
        self.sheets: list[Sheet] = []
        self._candidate: Sheet | None = None

    @property
    def chosen(self) -> Sheet | None:
        return self._candidate if self._candidate and self._candidate.has_data else None

    def begin(self, name: str, is_hidden: bool) -> Sheet:
        suits = name.casefold() == self.wanted.casefold() if self.wanted else not is_hidden
        sheet = Sheet(self.file, name, is_hidden, suits and self.chosen is None)
        self.sheets.append(sheet)
        if sheet.is_wanted:
            self._candidate = sheet
        return sheet
