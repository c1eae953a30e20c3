"""What an earlier run left goes as the new outputs arrive. A user's files and changes stay."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path

from ....engine.formats.grids.gridfile import read_provenance
from ....engine.formats.record import fingerprint, read_record, record_text
from ....engine.formats.staging import require_replaceable
from ....engine.runtime.messages import OrestatError, listed, note, warning
from ..run import Run
from .styles import is_our_style

# For the files of version 0.1, which kept no record: whether each is as that run left it.
Unrecorded = Callable[[], dict[Path, bool]]
_SECONDS_TO_IMPORT = 60


def maker_of(path: Path) -> dict[str, object]:
    """A grid's provenance, which is empty for any other file."""
    with suppress(OrestatError, ValueError):
        return read_provenance(path) if path.is_file() else {}
    return {}


class EarlierRun:
    """For files whose names we choose, and which differ from run to run. Made before the work."""

    def __init__(self, run: Run, folder: Path, name: str, unrecorded: Unrecorded) -> None:
        self._run, self._folder = run, folder.absolute()
        self._record = self._folder / f".orestat-{name}.json"
        self._prints: dict[Path, str] = {}
        self._judged: dict[Path, bool] = {}
        self._absorbed: set[Path] = set()
        if not self._record.is_file():
            self._judged = {path.absolute(): own for path, own in unrecorded().items()}
        elif (files := read_record(self._record)) is not None:
            self._prints = {self._folder / own: mark for own, mark in files.items()}
        else:
            message = warning(
                "{name} is damaged or from a later release, so it is ignored.",
                name=self._record.name,
            )
            run.log([message])
        for path in self._files():
            require_replaceable(path)

    def _files(self) -> list[Path]:
        inside = self._folder.resolve()
        return [
            path
            for path in (*self._prints, *self._judged)
            if path.is_file() and inside in path.resolve().parents and not self._run.reads(path)
        ]

    def left(self, path: Path) -> bool:
        """Whether that run wrote this file, and nobody has changed it."""
        path = path.absolute()
        if path in self._prints:
            return path.is_file() and fingerprint(path) == self._prints[path]
        return self._judged.get(path, False)

    def absorb(self, path: Path) -> None:
        """If this run writes that file again, no copy of it need be kept."""
        self._absorbed.add(path.resolve())

    def _names(self, paths: Iterable[Path]) -> str:
        return listed(path.relative_to(self._folder).as_posix() for path in paths)

    def _keep_aside(self, path: Path) -> None:
        marks = ("kept" if number == 1 else f"kept{number}" for number in count(1))
        names = (path.with_name(f"{path.stem}.{mark}{path.suffix}") for mark in marks)
        kept = next(name for name in names if not name.exists())
        staged = self._run.reserve(kept)
        for ending in ("", "-wal", ".aux.xml"):
            if Path(f"{path}{ending}").is_file():
                shutil.copy2(f"{path}{ending}", f"{staged}{ending}")
        message = warning(
            "{name} was not as an earlier run left it, so it is kept as {kept}.",
            name=self._names([path]),
            kept=kept.name,
        )
        self._run.log([message])

    def tell_leftovers(self) -> tuple[list[Path], list[Path]]:
        """The earlier files that this run doesn't write again: those to go, and those to stay."""
        run = self._run
        rest = [own for own in self._files() if own.suffix != ".qml" and not run.writes(own)]
        gone = [path for path in rest if self.left(path)]
        stay = [path for path in rest if path not in gone]
        if gone:
            run.log([note("Removed, from an earlier run: {names}.", names=self._names(gone))])
        if stay:
            message = warning(
                "Not from this run: {names}. They may have been changed since an earlier one, so "
                "they stay. Move or delete them.",
                names=self._names(stay),
            )
            run.log([message])
        return gone, stay

    def give_way(self, outputs: Iterable[str | Path]) -> None:
        """To this run's files, once they are all staged."""
        run, written = self._run, self._run.staging.written()
        places = [path for own in outputs if (path := Path(own).absolute()) in written]
        styles = [own for path in places if (own := path.with_suffix(".qml")) in written]
        prints = {path: fingerprint(written[path]) for path in (*places, *styles)}
        for path in (own for own in places if own.resolve() not in self._absorbed):
            if path.is_file() and not self.left(path) and fingerprint(path) != prints[path]:
                self._keep_aside(path)
        run.changed_styles |= {
            own for own in self._files() if own.suffix == ".qml" and not self.left(own)
        }
        gone, stay = self.tell_leftovers()
        for path in gone:
            run.staging.retire(path)
        remaining = {*stay, *run.changed_styles}  # so that the next run knows them too
        prints.update({own: mark for own, mark in self._prints.items() if own in remaining})
        self._write_record(prints)

    def _write_record(self, prints: dict[Path, str]) -> None:
        staging = self._run.staging
        if prints:
            names = {path.relative_to(self._folder).as_posix(): own for path, own in prints.items()}
            staging.path(self._record).write_text(record_text(names), encoding="utf-8")
        elif self._record.is_file():
            staging.retire(self._record)


def settle_styles(run: Run) -> None:
    """A user's style stays. One of ours goes with the file that it was made for."""
    written = run.staging.written()

    def is_ours(style: Path) -> bool:
        return style.is_file() and is_our_style(style) and style not in run.changed_styles

    for path in [*written, *run.staging.retired]:
        suffix = path.suffix.lower()
        if suffix == ".qml" and path in written and path.is_file() and not is_ours(path):
            written[path].unlink()
        is_grid = suffix in (".tif", ".tiff")
        endings = (".qml", ".view.qml") if is_grid else (".qml",) * (suffix == ".gpkg")
        for style in map(path.with_suffix, endings):
            # A grid and some points may share a stem, and the style is then the grid's.
            is_stale = style not in written and is_ours(style)
            if is_stale and (b"<pipe" in style.read_bytes()) == is_grid:
                run.staging.retire(style)


def _grids_beside(output: Path) -> dict[Path, bool]:
    """The other variables of an import by version 0.1: those with the same provenance."""
    made = maker_of(output)
    if made.get("algorithm") != "orestat:importgrid":
        return {}
    # They were written after the output, and before it was moved in. Windows doesn't date a move.
    status = output.stat()
    end = status.st_mtime + _SECONDS_TO_IMPORT if os.name == "nt" else status.st_ctime
    return {
        path: path.stat().st_mtime <= end
        for path in output.parent.glob("*.tif")
        if path.name.startswith(f"{output.stem}_") and maker_of(path) == made
    }


def earlier_import(run: Run, output: Path) -> EarlierRun:
    """Of the grids beside an imported block model."""
    return EarlierRun(run, output.parent, output.name, partial(_grids_beside, output))
