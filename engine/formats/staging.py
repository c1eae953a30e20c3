"""Outputs appear whole or not at all, and an earlier file stays until its successor is whole."""

from __future__ import annotations

import errno
import os
import shutil
import uuid
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Union

from ..runtime.messages import FileError, Note, listed

FilePath = Union[str, "os.PathLike[str]"]
# Files that describe the earlier output, and would be taken to describe the new one.
_STALE_BESIDE = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", ".orestat.json")
_STALE_OF_SAME_STEM = {".shp": (".qix", ".sbn", ".sbx", ".prj", ".qpj"), ".tif": (".view.vrt",)}


def cannot_write(path: FilePath, cause: object) -> FileError:
    return FileError(
        "Can't write {path}: {cause}. Check that the disk has room, that you may write there, and "
        "that no other program has the file open.",
        path=str(path),
        cause=cause if isinstance(cause, Note) else getattr(cause, "strerror", None) or str(cause),
    )


def _linked(file: Path, other_name: Path) -> bool:
    """A second name keeps a file without moving it, so a kill never finds its place empty."""
    try:
        os.link(file, other_name)
    except OSError:  # FAT and some network disks have no links
        return False
    return True


def _settle(file: Path) -> None:
    """Or a power cut could find the earlier file gone, and this one not yet on the disk."""
    with open(file, "rb+") as opened:
        try:
            os.fsync(opened.fileno())
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ENOTSUP):  # some network disks can't
                raise


class Staging:
    """Files are written in hidden folders beside their places, and moved in together on success."""

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._made: list[Path] = []
        self._kept: set[Path] = set()

    def path(self, final: FilePath) -> Path:
        """Where to write what will become `final`. Whatever is written beside it moves too."""
        final = Path(final).absolute()
        if final.is_dir():
            raise FileError("{path} is a folder. Give the name of a file.", path=str(final))
        if final.exists() and not final.is_file():
            raise FileError(
                "{path} is a device or a pipe. Give the name of a file.", path=str(final)
            )
        return self.folder(final.parent) / final.name

    def folder(self, final: FilePath) -> Path:
        final = Path(final).absolute()
        if final not in self._folders:
            try:
                self._made += [folder for folder in (final, *final.parents) if not folder.exists()]
                final.mkdir(parents=True, exist_ok=True)
                # Not mkdtemp: on Windows, files made in its folder stay closed to other users.
                staged = final / f".orestat-{uuid.uuid4().hex[:8]}.partial"
                staged.mkdir()
                self._folders[final] = staged
            except OSError as error:
                raise cannot_write(final, error) from error
        return self._folders[final]

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        try:
            if error is None:
                self._commit()
            elif isinstance(error, OSError):
                raise cannot_write(next(iter(self._folders), error.filename), error) from error
        finally:
            for staged in set(self._folders.values()) - self._kept:
                shutil.rmtree(staged, ignore_errors=True)
            for folder in sorted(self._made, reverse=True) if error is not None else ():
                with suppress(OSError):  # it holds something, perhaps of another run
                    folder.rmdir()

    def _commit(self) -> None:
        """Earlier files are set aside first, so that all can return if one move is refused."""
        moves: list[tuple[Path, Path]] = []
        arrivals: list[tuple[Path, Path]] = []
        for final, staged in self._folders.items():
            files = sorted(path for path in staged.rglob("*") if path.is_file())
            for file in files:
                target = final / file.relative_to(staged)
                stale = [target, *(Path(f"{target}{suffix}") for suffix in _STALE_BESIDE)]
                stale += map(target.with_suffix, _STALE_OF_SAME_STEM.get(target.suffix, ()))
                for old in stale:
                    if old.is_file() and all(old != source for source, _ in moves):
                        moves.append((old, staged / f".earlier-{len(moves)}-{old.name[-60:]}"))
                arrivals.append((file, target))
        done: list[tuple[Path, Path]] = []
        replaced = {target for _, target in arrivals}
        try:
            for source, target in arrivals:
                if target.is_file():
                    _settle(source)
            for source, target in moves + arrivals:
                target.parent.mkdir(exist_ok=True)
                if not (source in replaced and _linked(source, target)):
                    os.replace(source, target)
                done.append((source, target))
        except BaseException as error:
            self._undo(done, moves)
            if not isinstance(error, OSError):
                raise
            raise cannot_write(source if (source, target) in moves else target, error) from error

    def _undo(self, done: list[tuple[Path, Path]], set_aside: list[tuple[Path, Path]]) -> None:
        for origin, place in reversed(done):
            try:
                os.replace(place, origin)
            except OSError:
                if (origin, place) in set_aside:
                    self._kept.add(place.parent)
        if self._kept:
            raise FileError(
                "The outputs could not be moved into place, nor all the earlier files put back. "
                "Those are kept in {folders}",
                folders=listed(sorted(self._kept)),
            )


def write_text(path: FilePath, text: str) -> None:
    with Staging() as staging:
        staging.path(path).write_text(text, encoding="utf-8")
