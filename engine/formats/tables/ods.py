"""OpenDocument spreadsheets (ODF 1.3, part 3, sections 9 and 16.29)."""

from __future__ import annotations

import re
from bisect import bisect_right

from .numberformats import iso_moment, shown_number
from .sheets import Book, Sheet, locked
from .zippedxml import Attributes, Listener, Package, unprefixed

_CELLS = ("table-cell", "covered-table-cell")
_NUMBER_STYLES = ("number-style", "percentage-style", "currency-style")
# Comments, drawings and cached links hold paragraphs and tables that are not the sheet's.
_ASIDES = ("annotation", "shapes", "frame", "custom-shape", "tracked-changes", "dde-links")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9]+(?:\.[0-9]*)?)S")


def _count(attributes: Attributes, key: str) -> int:
    return max(int(attributes.get(key, 1)), 1)


class _Manifest(Listener):
    is_encrypted = False

    def start(self, tag: str, attributes: Attributes) -> None:
        self.is_encrypted = self.is_encrypted or tag == "encryption-data"


class _Styles(Listener):
    """Spells number styles as Excel's codes, so that one rule reads both."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self._codes: dict[str, str] = {}
        self._links: dict[str, str] = {}  # a style to its number style, or else to its parent
        self._name = self._kind = ""

    def start(self, tag: str, attributes: Attributes) -> None:
        own = unprefixed(attributes)
        if tag in _NUMBER_STYLES:
            self._name, self._kind = own.get("name", ""), tag
            self._codes[self._name] = "%" if tag == "percentage-style" else ""
        elif tag == "style":
            self._name = own.get("name", "")
            self._links[self._name] = own.get("data-style-name", own.get("parent-style-name", ""))
        elif tag == "table-properties" and own.get("display") == "false":
            self.hidden.add(self._name)
        elif self._kind and tag == "number":
            zeros = "0" * min(int(own.get("min-integer-digits", 1)), 20) or "#"
            self._add(zeros + ".0" * (own.get("decimal-places", "0") != "0"))
        elif self._kind and tag == "text":
            self.heard = []
        elif self._kind and tag == "map" and not re.search("[0#]", self._codes[self._name]):
            self._codes[self._name] = self._codes.get(own.get("apply-style-name", ""), "")

    def _add(self, code: str) -> None:
        self._codes[self._name] = (self._codes[self._name] + code)[:255]

    def end(self, tag: str) -> None:
        if tag == self._kind:
            self._kind = ""
        elif tag == "text" and self._kind:
            self._add('"' + "".join(self.heard or ()).replace('"', "") + '"')
        self.heard = None

    def code(self, style: str) -> str:
        for _ in range(20):  # styles may inherit in a ring
            if style not in self._links:
                break
            style = self._links[style]
        return self._codes.get(style, "")


class _Content(Listener):
    def __init__(self, book: Book, styles: _Styles) -> None:
        self._book, self._styles = book, styles
        self._sheet: Sheet | None = None
        self._cell: Attributes = {}
        self._pieces: list[str] = []
        self._aside, self._line, self._down, self._column = 0, 1, 1, 0
        self._row_style = ""
        self._column_ends, self._column_styles = [0], [""]

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._aside or tag in _ASIDES:
            self._aside, self.heard = self._aside + 1, None
        elif tag == "table":
            own = unprefixed(attributes)
            is_hidden = own.get("style-name") in self._styles.hidden
            self._sheet = self._book.begin(own.get("name", ""), is_hidden)
            self._line, self._column_ends, self._column_styles = 1, [0], [""]
        elif self._sheet is None:
            self._styles.start(tag, attributes)
            self.heard = self._styles.heard
        elif not self._sheet.is_settled:
            self._start_in_sheet(tag, unprefixed(attributes))

    def _start_in_sheet(self, tag: str, own: Attributes) -> None:
        if tag in _CELLS:
            self._cell, self._pieces = own, []
        elif tag == "p":
            self.heard = self._pieces
            self._pieces.append("\n")
        elif tag in ("s", "tab", "line-break"):
            self._pieces.append(" " * min(_count(own, "c"), 20))
        elif tag == "table-row":
            self._down, self._column = _count(own, "number-rows-repeated"), 0
            self._row_style = own.get("default-cell-style-name", "")
        elif tag == "table-column":
            self._column_ends.append(self._column_ends[-1] + _count(own, "number-columns-repeated"))
            self._column_styles.append(own.get("default-cell-style-name", ""))

    def end(self, tag: str) -> None:
        if self._aside:
            self._aside -= 1
        elif self._sheet is None:
            self._styles.end(tag)
            self.heard = None
        elif tag == "table":
            self._sheet = None
        elif tag == "p":
            self.heard = None
        elif tag == "table-row":
            self._line += self._down
        elif tag in _CELLS and not self._sheet.is_settled:
            self._end_cell(self._sheet)

    def _end_cell(self, sheet: Sheet) -> None:
        cell, text = self._cell, "".join(self._pieces).strip()
        across = _count(cell, "number-columns-repeated")
        if "formula" in cell and not text and "value-type" not in cell and not self._pieces:
            sheet.uncalculated += 1
        if "value" in cell or "value-type" in cell:
            text = self._shown(cell, text)
        sheet.put(self._line, self._column, text, self._down, across)
        sheet.merge(self._line, self._line + _count(cell, "number-rows-spanned") - 1, self._column)
        self._column += across

    def _shown(self, cell: Attributes, text: str) -> str:
        kind = cell.get("value-type")
        if kind == "error" or ("formula" in cell and re.match("#[A-Z]|Err:", text)):
            return text  # its stored value is 0
        if kind == "date":
            return iso_moment(cell.get("date-value", text))
        if kind == "time" and (parts := _DURATION.fullmatch(cell.get("time-value", ""))):
            hours, minutes, seconds = map(float, parts.groups())
            return shown_number((hours + minutes / 60 + seconds / 3600) / 24, "hh:mm:ss")
        if kind == "boolean":
            return "1" if cell.get("boolean-value") in ("true", "1") else "0"
        if kind == "string" or not cell.get("value"):
            return cell.get("string-value") or text
        place = bisect_right(self._column_ends, self._column) % len(self._column_ends)
        style = cell.get("style-name") or self._row_style or self._column_styles[place]
        code = "0%" if kind == "percentage" else self._styles.code(style)
        return shown_number(float(cell["value"]), code)


def read_ods(package: Package, book: Book) -> None:
    manifest, styles = _Manifest(), _Styles()
    if "META-INF/manifest.xml" in package:
        package.read("META-INF/manifest.xml", manifest)
    if manifest.is_encrypted:
        raise locked(book.file)
    if "styles.xml" in package:
        package.read("styles.xml", styles)
    package.read("content.xml", _Content(book, styles), is_long=True)
