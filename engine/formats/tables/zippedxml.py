"""The XML parts of a zipped workbook, read as a stream and within bounds."""

from __future__ import annotations

import zipfile
from xml.parsers import expat

from ...runtime.messages import LimitError
from ...runtime.tasks import pulse
from ..decoding import MAX_FILE_BYTES

Attributes = dict[str, str]
_CHUNK_BYTES, _LONGEST_TAG, _DEEPEST = 2**16, 2**22, 200


class Listener:
    """Hears a part's elements by their names with no prefix, so strict OOXML reads as any other.

    Text is gathered in `heard`, while that is a list.
    """

    heard: list[str] | None = None
    is_done = False

    def start(self, tag: str, attributes: Attributes) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""


def unprefixed(attributes: Attributes) -> Attributes:
    return {key.rpartition(":")[2]: value for key, value in attributes.items()}


def _refuse_doctype(*_: object) -> None:
    """No spreadsheet writes one, and without one no entity can expand or name another file."""
    raise ValueError("a document type")


def _parser_for(listener: Listener) -> expat.XMLParserType:
    depth = 0

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > _DEEPEST:
            raise ValueError("elements nested too deep")
        listener.start(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        listener.end(tag.rpartition(":")[2])

    def hear(text: str) -> None:
        if listener.heard is not None:
            listener.heard.append(text)

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = hear, _refuse_doctype
    return parser


class Package:
    """Parts are named in any case and with either slash, as some exporters write them."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self._archive, self._file, self._unpacked = archive, file, 0
        self._parts = {self._key(entry.filename): entry for entry in archive.infolist()}

    @staticmethod
    def _key(part: str) -> str:
        return part.replace("\\", "/").lstrip("/").lower()

    def __contains__(self, part: str) -> bool:
        return self._key(part) in self._parts

    @property
    def is_encrypted(self) -> bool:
        return any(entry.flag_bits & 1 for entry in self._parts.values())

    def _require_size(self, size: int) -> None:
        if size > MAX_FILE_BYTES:
            raise LimitError(
                "{path} unpacks to {size:,} bytes, and the limit is {limit:,}. Save the sheet as "
                "CSV.",
                path=self._file,
                size=size,
                limit=MAX_FILE_BYTES,
            )

    def read(self, part: str, listener: Listener, is_long: bool = False) -> None:
        """The progress through a part that `is_long` is the progress of the whole."""
        entry = self._parts[self._key(part)]
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("a compression that zipfile unpacks with no bound")
        self._require_size(self._unpacked + entry.file_size)  # zipfile gives no more than this
        parser, fed = _parser_for(listener), 0
        with self._archive.open(entry) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                parser.Parse(chunk, False)
                fed, self._unpacked = fed + len(chunk), self._unpacked + len(chunk)
                if listener.is_done:
                    return
                if fed - parser.CurrentByteIndex > _LONGEST_TAG:
                    raise ValueError("an endless tag")
                pulse(fed / entry.file_size if is_long else None)
        parser.Parse(b"", True)
