"""The container of .xls workbooks: a small file system of chained sectors ([MS-CFB])."""

from __future__ import annotations

import struct
from collections.abc import Sequence

SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")
_NO_SECTOR = 0xFFFFFFFA  # from here up, a number ends a chain or marks a free place
_ENTRY_BYTES, _SMALL_SECTOR_BYTES = 128, 64


def _numbers(content: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(content) // 4}I", content)


def _chained(content: memoryview, size: int, following: Sequence[int], sector: int) -> bytes:
    parts: list[memoryview] = []
    while sector < _NO_SECTOR:
        if sector * size >= len(content) or len(parts) * size > len(content):
            raise ValueError("a chain of sectors that leaves the file, or runs in a ring")
        parts.append(content[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(parts)


class CompoundFile:
    """`streams` are those of its root, and not of objects embedded in it."""

    def __init__(self, content: bytes) -> None:
        (shift,) = struct.unpack_from("<H", content, 30)
        if shift not in (9, 12):
            raise ValueError("an unknown size of sector")
        self._size = size = 1 << shift
        self._body = memoryview(content)[size:]
        count, directory, _, self._least_large, self._small_table, _, more = struct.unpack_from(
            "<7I", content, 44
        )
        if count * size > len(content):
            raise ValueError("more sectors than the file holds")
        places = list(_numbers(content[76:512]))
        while len(places) < count:
            *listed, more = _numbers(self._sector(more))
            places += listed
        self._following = _numbers(b"".join(map(self._sector, places[:count])))
        self._directory = self._large(directory)
        self.streams = self._root_streams()

    def _sector(self, number: int) -> bytes:
        if number * self._size >= len(self._body):
            raise ValueError("a sector past the file's end")
        whole = bytes(self._body[number * self._size : (number + 1) * self._size])
        return whole.ljust(self._size, b"\xff")

    def _large(self, sector: int) -> bytes:
        return _chained(self._body, self._size, self._following, sector)

    def _entry(self, number: int) -> tuple[str, int, int, int, int, int]:
        """Its name, its two siblings, its child, its first sector and its size."""
        name, length, *rest = struct.unpack_from(
            "<64sH2x3I36x2I", self._directory, number * _ENTRY_BYTES
        )
        left, right, child, sector, size = rest
        name = name[: max(length - 2, 0)].decode("utf-16-le", "replace")
        return name.lower(), left, right, child, sector, size

    def _root_streams(self) -> dict[str, tuple[int, int]]:
        streams, seen, waiting = {}, set(), [self._entry(0)[3]]
        while waiting:
            number = waiting.pop()
            if number < _NO_SECTOR and number not in seen:
                seen.add(number)
                name, left, right, _, sector, size = self._entry(number)
                streams[name] = sector, size
                waiting += [left, right]
        return streams

    def read(self, name: str) -> bytes:
        sector, size = self.streams[name]
        if size >= self._least_large:
            return self._large(sector)[:size]
        small = memoryview(self._large(self._entry(0)[4]))
        following = _numbers(self._large(self._small_table))
        return _chained(small, _SMALL_SECTOR_BYTES, following, sector)[:size]
