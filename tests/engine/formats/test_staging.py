import errno
import os
from pathlib import Path

import pytest

from orestat.engine import FileError
from orestat.engine.formats.staging import Staging, write_text

EARLIER = {"a.tif": "old a", "a.tif.aux.xml": "old statistics", "b.tif": "old b"}


@pytest.fixture
def folder(tmp_path):
    for name, text in EARLIER.items():
        (tmp_path / name).write_text(text)
    return tmp_path


def write_both(folder):
    with Staging() as staging:
        for name in ("a.tif", "b.tif"):
            staging.path(folder / name).write_text("new")


def fail_moves(monkeypatch, error, is_lasting):
    """The move of b.tif into its place fails, and if `is_lasting` every one after it."""
    replace, failed = os.replace, []
    monkeypatch.setattr("time.sleep", lambda _: None)

    def move(source, target):
        is_arrival = Path(source).match("*.partial/b.tif")
        if is_arrival or (failed and is_lasting):
            failed.append(target)
            raise error
        replace(source, target)

    monkeypatch.setattr(os, "replace", move)


@pytest.mark.parametrize("error", [PermissionError(), KeyboardInterrupt()], ids=repr)
def test_a_failed_move_brings_every_earlier_file_back(folder, monkeypatch, error):
    fail_moves(monkeypatch, error, is_lasting=False)
    with pytest.raises(FileError if isinstance(error, OSError) else KeyboardInterrupt):
        write_both(folder)
    assert {path.name: path.read_text() for path in folder.iterdir()} == EARLIER


def test_earlier_files_that_cannot_return_are_kept(folder, monkeypatch):
    fail_moves(monkeypatch, PermissionError(), is_lasting=True)
    with pytest.raises(FileError, match=r"kept in .*\.earlier$"):
        write_both(folder)
    assert {path.name: path.read_text() for path in folder.glob(".*.earlier/*")} == EARLIER


def test_a_write_that_fails_only_as_it_reaches_the_disk_replaces_nothing(folder, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(FileError, match=r"a\.tif: No space left"):
        write_both(folder)
    assert {path.name: path.read_text() for path in folder.iterdir()} == EARLIER


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="Windows has no pipes among its files")
def test_a_pipe_is_not_replaced_by_a_file(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(FileError, match="device or a pipe"):
        write_text(tmp_path / "pipe", "text")
    assert (tmp_path / "pipe").is_fifo()
