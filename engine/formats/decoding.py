"""From a text file's bytes to its text."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from ..runtime.messages import FileError, LimitError, Note, Notes, note

MAX_FILE_BYTES = 2**30
CUT_SHORT = note("it ends too soon")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def require_readable(path: Path, limit: int = MAX_FILE_BYTES) -> None:
    if not path.is_file():
        raise FileError("There is no file {path}. Check its name and folder.", path=str(path))
    if path.stat().st_size > limit:
        raise LimitError(
            "{path} has {size:,} bytes, and the limit is {limit:,}. Split it, or leave out "
            "columns.",
            path=path.name,
            size=path.stat().st_size,
            limit=limit,
        )


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:2000:2], content[1:2000:2]
    if odd.count(0) > len(odd) / 2:
        return "utf-16-le"
    return "utf-16-be" if even.count(0) > len(even) / 2 else "utf-8"


def _as_windows(content: bytes) -> str:
    """Windows-1252 throughout, or only for the stray bytes of a file that is otherwise UTF-8."""
    mixed = content.decode("utf-8", "surrogateescape")
    strays = re.compile("[\udc80-\udcff]")
    if len(re.findall("[^\0-\x7f]", mixed)) < 3 * len(strays.findall(mixed)):
        return content.decode("cp1252", "replace")
    return strays.sub(
        lambda stray: bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace"), mixed
    )


def visible(text: str) -> str:
    return unicodedata.normalize("NFC", re.sub("[\ufeff\u200b\u200e\u200f\u2060]", "", text))


def decode(content: bytes, name: str) -> tuple[str, Notes]:
    """The text, with one kind of line end and none of the marks that can't be seen."""
    encoding = _encoding(content)
    notes: Notes = ()
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = _as_windows(content) if encoding == "utf-8" else "\0?"
        notes = (
            note(
                "{table} is not UTF-8, so it is read as Windows-1252. If its letters look wrong, "
                "save it as UTF-8.",
                table=name,
            ),
        )
    text = text.rstrip("\0\x1a")
    if "\0" in text:  # exports of fixed-width fields pad a cell's end with them
        text = re.sub(r'(?<=[^\0-\x1f])\0+(?=[,;|\t\r\n"])', "", text)
    if "\0" in text:
        raise FileError(
            "{table} is not a text file, or is damaged. Save it as CSV, in UTF-8; a workbook must "
            "end in .xlsx, .xls or .ods.",
            table=name,
        )
    if not text.isascii():
        text = visible(text)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n"), notes


def cannot_read(path: Path, error: OSError) -> FileError:
    return FileError(
        "Can't read {path}: {cause}. Check that you may, and that no other program holds it.",
        path=str(path),
        cause=error.strerror,
    )


def damaged(path: Path, cause: Note) -> FileError:
    return FileError(
        "{file} is damaged, or is not what its extension says: {cause}. Export it again.",
        file=path.name,
        cause=cause,
    )


def content_of(path: Path) -> bytes:
    """All of a file of meshes, or an OMF file."""
    if path.is_file() and path.stat().st_size > MAX_FILE_BYTES:
        raise LimitError(
            "{file} has {size:,} bytes, and the limit is {limit:,}. Export fewer objects to each "
            "file.",
            file=path.name,
            size=path.stat().st_size,
            limit=MAX_FILE_BYTES,
        )
    require_readable(path)
    try:
        content = path.read_bytes()
    except OSError as error:
        raise cannot_read(path, error) from error
    if not content or content.isspace():
        raise FileError("{table} is empty. Check that it is the right file.", table=path.name)
    return content


def read_text(path: Path, limit: int = MAX_FILE_BYTES) -> tuple[str, Notes]:
    require_readable(path, limit)
    try:
        return decode(path.read_bytes(), path.name)
    except OSError as error:
        raise cannot_read(path, error) from error
