"""Outputs appear whole or not at all, and an earlier file stays until its successor is whole."""

from __future__ import annotations

import errno
import gc
import os
import re
import shutil
import time
import traceback
import uuid
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Union

from ..runtime.messages import FileError, InputError, Note, listed

FilePath = Union[str, "os.PathLike[str]"]
# Files that describe the earlier output, and would be taken to describe the new one.
_STALE_BESIDE = (".aux.xml", ".ovr", ".msk", "-wal", "-shm", ".orestat.json")
_STALE_OF_SHAPEFILE = (".dbf", ".shx", ".cpg", ".qix", ".sbn", ".sbx", ".prj", ".qpj")
# Short, because paths end at 260 characters on Windows.
_STAGED = r"\.[0-9a-f]{4}\.partial"
_LONGEST_PATH = 259
_PAUSES = (0.0, 0.1, 0.4)


def unstaged(text: str) -> str:
    """A path as it will be once the outputs are in place."""
    return re.sub(_STAGED + r"[/\\]", "", text)


def _is_view(path: Path) -> bool:
    return path.is_file() and b"ORESTAT_VIEW_OF" in path.read_bytes()


def _with_attendants(file: Path) -> list[Path]:
    """What exists of a file, and of those that go when it goes."""
    files = [file, *(Path(f"{file}{suffix}") for suffix in _STALE_BESIDE)]
    if file.suffix.lower() == ".shp":
        files += map(file.with_suffix, _STALE_OF_SHAPEFILE)
    if file.suffix.lower() in (".tif", ".tiff") and _is_view(file.with_suffix(".view.vrt")):
        files += _with_attendants(file.with_suffix(".view.vrt"))
    return [own for own in files if os.path.isfile(own)]


def known_suffix(path: FilePath, suffixes: Collection[str]) -> str:
    """That of a file to be written, in lower case. It must be one of `suffixes`."""
    suffix = Path(path).suffix.lower()
    if suffix not in suffixes:
        raise InputError(
            "The format of '{name}' is not known. End the name in one of: {suffixes}.",
            name=Path(path).name,
            suffixes=listed(suffixes),
        )
    return suffix


def cannot_write(path: FilePath, cause: object) -> FileError:
    return FileError(
        "Can't write {path}: {cause}. Check that the disk has room, that you may write there, and "
        "that no other program has the file open.",
        path=str(path),
        cause=cause if isinstance(cause, Note) else getattr(cause, "strerror", None) or str(cause),
    )


def _linked(file: Path, other_name: Path) -> bool:
    """A second name keeps a file without moving it, so a kill never finds its place empty."""
    if os.name == "nt":  # there, whoever opens the file would hold both names
        return False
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


def _once_closed(action: Callable[..., object], *paths: Path) -> None:
    """On Windows a file is held by a reader that awaits collection, or briefly by an antivirus."""
    for pause in _PAUSES:
        try:
            action(*paths)
            return
        except PermissionError:
            gc.collect()
            time.sleep(pause)
    action(*paths)


def require_replaceable(file: Path) -> None:
    """Windows won't move an open file, even onto itself. Elsewhere that move does nothing."""
    for own in _with_attendants(file):
        try:
            _once_closed(os.replace, own, own)
        except PermissionError as error:
            raise FileError(
                "{path} is open or protected, so it can't be replaced. Remove its layer from the "
                "project, close it in other programs, or choose another name.",
                path=str(own),
            ) from error
        except OSError as error:
            raise cannot_write(own, error) from error


def _require_short(staged: Path, final: Path) -> None:
    """Whether long paths work depends on the system and its settings, so one is tried."""
    longest = Path(f"{staged}{max(_STALE_BESIDE, key=len)}")
    excess = len(str(longest)) - _LONGEST_PATH
    if excess > 0 and len(longest.name.encode(errors="replace")) <= 255:
        try:
            longest.touch()
            longest.unlink()
        except OSError as error:
            raise FileError(
                "The path {path} is too long for this system. Shorten it by {count:,} characters.",
                path=str(final),
                count=excess,
            ) from error


def _close_files_of(error: BaseException | None) -> None:
    """An error's frames keep their readers, and so the staged files, open."""
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__


def _hidden_folder(parent: Path) -> Path:
    # Not mkdtemp: on Windows, files made in its folder stay closed to other users.
    while True:
        folder = parent / f".{uuid.uuid4().hex[:4]}.partial"
        if not folder.with_suffix(".earlier").exists():
            with suppress(FileExistsError):
                folder.mkdir()
                return folder


class Staging:
    """Files are written in hidden folders beside their places, and moved in together on success."""

    def __init__(self) -> None:
        self.changed: list[Path] = []  # once it has succeeded: all that it wrote or removed
        self._folders: dict[Path, Path] = {}
        self._hidden: dict[Path, Path] = {}
        self._made: list[Path] = []
        self.retired: list[Path] = []
        self._kept: set[Path] = set()

    def path(self, final: FilePath, within: FilePath | None = None) -> Path:
        """Where to write what will become `final`. Whatever is written beside it moves too.

        Files `within` one folder keep their places relative to each other.
        """
        final = Path(final).absolute()
        if final.is_dir():
            raise FileError("{path} is a folder. Give the name of a file.", path=str(final))
        if final.exists() and not final.is_file():
            raise FileError(
                "{path} is a device or a pipe. Give the name of a file.", path=str(final)
            )
        require_replaceable(final)
        top = Path(within or final.parent).absolute()
        staged = self.folder(top) / final.relative_to(top)
        staged.parent.mkdir(parents=True, exist_ok=True)
        _require_short(staged, final)
        return staged

    def folder(self, final: FilePath) -> Path:
        """A folder that is itself staged gets its hidden one alongside, so paths don't grow."""
        final = Path(final).absolute()
        if final not in self._folders:
            outer = next(
                (own for own in (final, *final.parents) if re.fullmatch(_STAGED, own.name)), None
            )
            try:
                self._made += [folder for folder in (final, *final.parents) if not folder.exists()]
                final.mkdir(parents=True, exist_ok=True)
                hidden = self._hidden[final] = _hidden_folder(outer.parent if outer else final)
                self._folders[final] = hidden / final.relative_to(outer or final)
                self._folders[final].mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise cannot_write(final, error) from error
        return self._folders[final]

    def retire(self, earlier: FilePath) -> None:
        """Remove an earlier output as the new ones move in, and only then."""
        earlier = Path(earlier).absolute()
        require_replaceable(earlier)
        self.folder(earlier.parent)
        self.retired.append(earlier)

    def written(self) -> dict[Path, Path]:
        """The place of each file that is staged so far, and where it is now."""
        return {
            final / file.relative_to(staged): file
            for final, staged in self._folders.items()
            for file in sorted(staged.rglob("*"))
            if file.is_file()
        }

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
            self._clear_away(error)

    def _clear_away(self, error: BaseException | None) -> None:
        hidden = self._hidden.values()
        for folder in {*hidden, *(own.with_suffix(".earlier") for own in hidden)} - self._kept:
            shutil.rmtree(folder, ignore_errors=True)
            if folder.exists():
                _close_files_of(error)
                with suppress(OSError):
                    _once_closed(shutil.rmtree, folder)
        for folder in () if self.changed else sorted(self._made, reverse=True):
            with suppress(OSError):  # it holds something, perhaps of another run
                folder.rmdir()

    def _places_aside(self, files: list[Path]) -> dict[Path, Path]:
        """Where each earlier file waits, under its own name, until the new ones are all in."""
        places = {}
        for file in files:
            final = next(own for own in file.parents if own in self._hidden)
            aside = self._hidden[final].with_suffix(".earlier")
            places.update({old: aside / old.relative_to(final) for old in _with_attendants(file)})
        return places

    def _commit(self) -> None:
        """Earlier files are set aside first, so that all can return if one move is refused."""
        arrivals = self.written()
        aside = self._places_aside([*arrivals, *self.retired])
        # A link to an open file could not be removed again, so none is made until all are free.
        for old in aside:
            require_replaceable(old)
        arrived: list[Path] = []
        try:
            for place, file in arrivals.items():
                if place.is_file():
                    _settle(file)
            for place, waiting in aside.items():
                waiting.parent.mkdir(parents=True, exist_ok=True)
                if not (place in arrivals and _linked(place, waiting)):
                    _once_closed(os.replace, place, waiting)
            for place, file in arrivals.items():
                place.parent.mkdir(parents=True, exist_ok=True)
                _once_closed(os.replace, file, place)
                arrived.append(place)
        except BaseException as error:
            self._undo(arrived, aside)
            if not isinstance(error, OSError):
                raise
            raise cannot_write(place, error) from error
        self.changed = list({**arrivals, **aside})

    def _undo(self, arrived: list[Path], aside: dict[Path, Path]) -> None:
        for place in set(arrived) - set(aside):
            with suppress(OSError):
                _once_closed(os.unlink, place)
        for place, waiting in aside.items():
            try:
                if waiting.exists() and (place in arrived or not place.exists()):
                    _once_closed(os.replace, waiting, place)
            except OSError:
                self._kept.add(next(own for own in waiting.parents if own.suffix == ".earlier"))
        if self._kept:
            raise FileError(
                "The outputs could not be moved into place, nor all the earlier files put back. "
                "Those are kept in {folders}",
                folders=listed(sorted(self._kept)),
            )


def write_text(path: FilePath, text: str) -> None:
    with Staging() as staging:
        staging.path(path).write_text(text, encoding="utf-8")
