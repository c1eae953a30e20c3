"""Excel's binary workbooks ([MS-XLS]), and the older forms that databases still export."""

from __future__ import annotations

import codecs
import struct
from collections.abc import Iterator
from contextlib import suppress

from ...runtime.tasks import pulse
from .compoundfile import SIGNATURE, CompoundFile
from .numberformats import format_code, shown_number
from .sheets import Book, Sheet, locked, require_few_cells

# The first record's type tells the version, up to BIFF 5.
_BEGINNINGS = {0x009: 2, 0x209: 3, 0x409: 4, 0x809: 5}
STARTS = (SIGNATURE, *(struct.pack("<H", kind) for kind in _BEGINNINGS))
_END, _ENCRYPTED, _CODE_PAGE, _FROM_1904, _CONTINUE = 0x0A, 0x2F, 0x42, 0x22, b"\x3c\0"
_SHEET, _STRINGS, _MERGED = 0x85, 0xFC, 0xE5
_INTEGER, _PACKED, _PACKED_RUN, _SHARED_TEXT = 0x02, 0x27E, 0xBD, 0xFD
_FORMATS, _STYLES = (0x1E, 0x41E), (0xE0, 0x243, 0x443)
_NUMBERS, _TEXTS, _FLAGS = (0x03, 0x203), (0x04, 0x204, 0xD6), (0x05, 0x205)
_FORMULAS, _FORMULA_TEXTS = (0x06, 0x206, 0x406), (0x07, 0x207)
_CELLS = {_INTEGER, _PACKED, _PACKED_RUN, _SHARED_TEXT, *_NUMBERS, *_TEXTS, *_FLAGS, *_FORMULAS}
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_ENCODINGS = {10000: "mac_roman", 32768: "mac_roman"}


class _Record:
    """A record with its continuations, read from its start."""

    def __init__(self, kind: int, parts: list[bytes]) -> None:
        self.kind, self._parts, self._part, self._at = kind, parts, 0, 0

    @property
    def left(self) -> int:
        """The bytes before the next continuation."""
        return len(self._parts[self._part]) - self._at

    @property
    def is_spent(self) -> bool:
        return not self.left and self._part + 1 == len(self._parts)

    def take(self, count: int) -> bytes:
        taken = []
        while count > self.left:
            taken.append(self._parts[self._part][self._at :])
            count, self._part, self._at = count - self.left, self._part + 1, 0
        self._at += count
        return b"".join([*taken, self._parts[self._part][self._at - count : self._at]])

    def number(self, size: int) -> int:
        return int.from_bytes(self.take(size), "little")

    def unicode(self, length: int) -> str:
        """Letters take one byte or two, and each continuation says again which."""
        flags = self.number(1) if length or not self.is_spent else 0
        runs = self.number(2) if flags & 8 else 0
        phonetic = self.number(4) if flags & 4 else 0
        wide = b""
        while len(wide) < 2 * length:
            if not self.left:
                flags = self.number(1)
            size = 1 + (flags & 1)
            own = self.take(min(self.left, size * (length - len(wide) // 2)))
            wide += own if size == 2 else own.decode("latin-1").encode("utf-16-le")
        self.take(4 * runs + phonetic)
        return wide.decode("utf-16-le", "replace")


def _records(stream: bytes, at: int) -> Iterator[_Record]:
    """Those from one beginning to its end, less the charts that lie between."""
    depth = count = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, at)
        parts, at, count = [stream[at + 4 : at + 4 + size]], at + 4 + size, count + 1
        while stream[at : at + 2] == _CONTINUE:
            (size,) = struct.unpack_from("<H", stream, at + 2)
            parts.append(stream[at + 4 : at + 4 + size])
            at += 4 + size
        depth += (kind in _BEGINNINGS) - (kind == _END)
        if depth <= 0:
            if kind != _END:
                raise ValueError("no beginning of a sheet")
            return
        if depth == 1:
            yield _Record(kind, parts)
        if count % 5000 == 0:
            pulse(at / len(stream))


def _unpacked(packed: bytes) -> float:
    """An RK number: 30 bits of an integer or of a double, and perhaps in hundredths."""
    (bits,) = struct.unpack("<i", packed)
    value = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<4xi", bits & ~3))[0]
    return value / 100 if bits & 1 else float(value)


def _flag(value: int, is_error: bool) -> str:
    return _ERRORS.get(value, "#N/A") if is_error else str(value)


class _Workbook:
    """What its sheets share. Before BIFF 5 a file is one sheet, with these among its cells."""

    def __init__(self, stream: bytes, book: Book) -> None:
        self._stream, self._file = stream, book.file
        kind, _, version = struct.unpack_from("<3H", stream)
        self._version = 8 if (kind, version) == (0x809, 0x600) else _BEGINNINGS[kind]
        self._encoding, self._from_1904 = "cp1252", False
        self._formats: dict[int, str] = {}
        self._styles: list[int] = []
        self._strings: list[str] = []
        self.sheets: list[tuple[str, bool, int]] = []
        for record in _records(stream, 0):
            self._learn(record)
        if not self.sheets:
            self.sheets.append((book.wanted or book.file.rpartition(".")[0], False, 0))

    def _text(self, record: _Record, count_bytes: int) -> str:
        length = record.number(count_bytes)
        if self._version == 8:
            return record.unicode(length)
        return record.take(length).decode(self._encoding, "replace")

    def _learn(self, record: _Record) -> None:
        if record.kind == _ENCRYPTED:
            raise locked(self._file)
        if record.kind == _CODE_PAGE:
            page = record.number(2)
            with suppress(LookupError):
                self._encoding = codecs.lookup(_ENCODINGS.get(page, f"cp{page}")).name
        elif record.kind == _FROM_1904:
            self._from_1904 = record.number(2) == 1
        elif record.kind in _FORMATS:
            stated = record.number(2) if record.kind == 0x41E else 0
            number = stated if self._version >= 5 else len(self._formats)
            self._formats[number] = self._text(record, 2 if self._version == 8 else 1)
        elif record.kind in _STYLES:
            size = 2 if record.kind == 0xE0 else 1
            record.take(size)  # the font
            self._styles.append(record.number(size))
        elif record.kind == _SHEET and self._version >= 5:
            start, state, kind = struct.unpack("<IBB", record.take(6))
            if kind == 0:  # not a chart or a macro
                self.sheets.append((self._text(record, 1), bool(state & 3), start))
        elif record.kind == _STRINGS:
            record.take(4)
            count = record.number(4)
            while len(self._strings) < count and not record.is_spent:
                self._strings.append(self._text(record, 2))
                require_few_cells(self._file, len(self._strings))
                pulse()

    def _code(self, record: _Record, is_oldest: bool) -> str:
        if is_oldest:
            return format_code(record.take(3)[1] & 63, self._formats)
        style = record.number(2)
        return format_code(self._styles[style], self._formats) if style < len(self._styles) else ""

    def _cells(self, record: _Record) -> Iterator[str]:
        """The texts of one cell, or of a run of them."""
        kind = record.kind
        is_oldest = kind < 6 or (kind == 6 and self._version == 2)
        code = self._code(record, is_oldest)
        if kind == _SHARED_TEXT:
            yield self._strings[record.number(4)]
        elif kind in _TEXTS:
            yield self._text(record, 1 if is_oldest else 2)
        elif kind in _FLAGS:
            yield _flag(record.number(1), bool(record.number(1)))
        elif kind == _INTEGER:
            yield shown_number(record.number(2), code, self._from_1904)
        elif kind in (_PACKED, _PACKED_RUN):
            yield shown_number(_unpacked(record.take(4)), code, self._from_1904)
            while kind == _PACKED_RUN and record.left >= 6:
                code = self._code(record, False)
                yield shown_number(_unpacked(record.take(4)), code, self._from_1904)
        else:
            result = record.take(8)
            if kind in _NUMBERS or result[6:] != b"\xff\xff":
                yield shown_number(struct.unpack("<d", result)[0], code, self._from_1904)
            elif result[0] in (1, 2):  # a formula's text comes in a record of its own
                yield _flag(result[2], result[0] == 2)

    def read(self, sheet: Sheet, start: int) -> None:
        row = column = 0
        for record in _records(self._stream, start):
            if record.kind in _CELLS:
                row, column = struct.unpack("<HH", record.take(4))
                for place, text in enumerate(self._cells(record), column):
                    sheet.put(row + 1, place, text)
            elif record.kind in _FORMULA_TEXTS:
                sheet.put(row + 1, column, self._text(record, 1 if record.kind == 7 else 2))
            elif record.kind == _MERGED:
                for _ in range(record.number(2)):
                    first, last, left, _ = struct.unpack("<4H", record.take(8))
                    sheet.merge(first + 1, last + 1, left)
            if sheet.is_settled:
                return


def read_xls(content: bytes, book: Book) -> None:
    if content.startswith(SIGNATURE):
        container = CompoundFile(content)
        if "encryptedpackage" in container.streams:  # as an .xlsx with a password is kept
            raise locked(book.file)
        content = container.read("workbook" if "workbook" in container.streams else "book")
    workbook = _Workbook(content, book)
    if len({start for _, _, start in workbook.sheets}) < len(workbook.sheets):
        raise ValueError("sheets that share their cells")
    for name, is_hidden, start in workbook.sheets:
        workbook.read(book.begin(name, is_hidden), start)
