"""Excel's workbooks since 2007, transitional or strict (ECMA-376, part 1, section 18)."""

from __future__ import annotations

import posixpath
import re
from functools import lru_cache
from urllib.parse import unquote

from .numberformats import format_code, iso_moment, shown_number
from .sheets import Book, Sheet, require_few_cells
from .zippedxml import Attributes, Listener, Package, unprefixed

_DIGITS = "0123456789"
_ESCAPE = re.compile("_x(00[0-9A-Fa-f]{2})_")


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("not a column")
    return sum((ord(own) - 64) * 26**n for n, own in enumerate(letters.upper()[::-1])) - 1


def _unescaped(pieces: list[str]) -> str:
    text = "".join(pieces)
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


class _Elements(Listener):
    """The attributes of each element with one of some names."""

    def __init__(self, package: Package, part: str, *tags: str) -> None:
        self.found: dict[str, list[Attributes]] = {tag: [] for tag in tags}
        package.read(part, self)

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in self.found:
            self.found[tag].append(unprefixed(attributes))
            if len(self.found[tag]) > 100_000:
                raise ValueError("more sheets than any workbook has")


def _related(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that `part` refers to, by its id."""
    folder, name = posixpath.split(part)
    links = _Elements(package, posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    return {
        link["Id"]: (
            link["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, unquote(link["Target"]).replace("\\", "/"))),
        )
        for link in links.found["Relationship"]
    }


class _Styles(Listener):
    """Conditional formats and named styles use the same elements, and are passed over."""

    def __init__(self) -> None:
        self._within = ""
        self._own: dict[int, str] = {}
        self._numbers: list[int] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag in ("numFmts", "cellXfs"):
            self._within = tag
        elif (self._within, tag) == ("numFmts", "numFmt"):
            self._own[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
        elif (self._within, tag) == ("cellXfs", "xf"):
            self._numbers.append(int(attributes.get("numFmtId") or 0))

    def end(self, tag: str) -> None:
        if tag == self._within:
            self._within = ""

    def code(self, style: int) -> str:
        is_known = 0 <= style < len(self._numbers)
        return format_code(self._numbers[style], self._own) if is_known else ""


class _Texts(Listener):
    """Joins the runs of rich text, less their phonetic guides."""

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self._is_phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "rPh":
            self._is_phonetic = True
        elif tag == "t" and not self._is_phonetic:
            self.heard = self.pieces

    def end(self, tag: str) -> None:
        self.heard = None
        if tag == "rPh":
            self._is_phonetic = False


class _SharedStrings(_Texts):
    def __init__(self, file: str) -> None:
        super().__init__()
        self._file = file
        self.strings: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.strings.append(_unescaped(self.pieces))
            self.pieces = []
            require_few_cells(self._file, len(self.strings))


class _Cells(_Texts):
    """A row or a cell with no address follows the one before."""

    def __init__(self, sheet: Sheet, strings: list[str], styles: _Styles, from_1904: bool) -> None:
        super().__init__()
        self._sheet, self._strings, self._from_1904 = sheet, strings, from_1904
        self._styles = styles
        self._line, self._column, self._has_formula = 0, -1, False
        self._cell: Attributes = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell, self.pieces, self._has_formula = attributes, [], False
            address = attributes.get("r")
            self._column = _column(address.rstrip(_DIGITS)) if address else self._column + 1
        elif tag == "v":
            self.heard = self.pieces
        elif tag == "row":
            self._line, self._column = int(attributes.get("r") or self._line + 1), -1
        elif tag == "f":
            self._has_formula = True
        elif tag == "is":
            self.pieces = []
            self._cell["t"] = "inlineStr"
        elif tag == "mergeCell":
            if span := re.fullmatch(r"([A-Z]+)([0-9]+):[A-Z]+([0-9]+)", attributes.get("ref", "")):
                self._sheet.merge(int(span[2]), int(span[3]), _column(span[1]))
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag != "c":
            return
        if text := _unescaped(self.pieces).strip():
            self._sheet.put(self._line, self._column, self._shown(text))
            self.is_done = self._sheet.is_settled
        elif self._has_formula and self._cell.get("t") != "str":
            self._sheet.uncalculated += 1

    def _shown(self, text: str) -> str:
        kind = self._cell.get("t", "n")
        if kind == "s":
            return self._strings[int(text)]
        if kind != "n":
            return iso_moment(text) if kind == "d" else text
        try:
            value = float(text)
        except ValueError:  # some exporters leave out the type of text
            return text
        code = self._styles.code(int(self._cell.get("s") or 0))
        return shown_number(value, code, self._from_1904)


def read_xlsx(package: Package, book: Book) -> None:
    main = "xl/workbook.xml"
    if main not in package:
        main = dict(_related(package, "").values())["officeDocument"]
    links = _related(package, main)
    found = _Elements(package, main, "sheet", "workbookPr").found
    from_1904 = any(own.get("date1904") in ("1", "true") for own in found["workbookPr"])
    styles, shared, parts = _Styles(), _SharedStrings(book.file), dict(links.values())
    for kind, listener in (("styles", styles), ("sharedStrings", shared)):
        part = parts.get(kind, f"xl/{kind}.xml")
        if part in package:
            package.read(part, listener)
    for entry in found["sheet"]:
        kind, part = links.get(entry.get("id", ""), ("", ""))
        if kind == "worksheet":
            sheet = book.begin(entry["name"], entry.get("state", "visible") != "visible")
            package.read(part, _Cells(sheet, shared.strings, styles, from_1904), sheet.is_wanted)
