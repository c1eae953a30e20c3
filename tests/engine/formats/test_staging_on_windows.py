import os
from pathlib import Path

import pytest
from ntfs import end_paths_at_260, lock_open_files, needs_proc

from orestat.engine import FileError
from orestat.engine.formats.staging import Staging, unstaged, write_text

pytestmark = needs_proc
EARLIER = {"a.tif": "old a", "b.shp": "old b", "b.dbf": "old table", "c.tif": "old c"}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name, text in EARLIER.items():
        (tmp_path / name).write_text(text)
    lock_open_files(monkeypatch)
    return tmp_path


def contents(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.iterdir()}


@pytest.mark.parametrize("name", ["b.shp", "b.dbf"])
def test_an_open_output_is_refused_before_the_work(folder, name):
    refusal = pytest.raises(FileError, match=f"{name} is open.*Remove its layer")
    with open(folder / name), refusal, Staging() as staging:
        staging.path(folder / "b.shp")
        pytest.fail("the work began")
    assert contents(folder) == EARLIER


@pytest.mark.parametrize("name", EARLIER)
def test_a_file_opened_during_the_work_leaves_all_as_it_was(folder, name):
    with pytest.raises(FileError, match=f"{name} is open"), Staging() as staging:
        for own in ("a.tif", "b.shp", "new/d.csv"):
            staging.path(folder / own).write_text("new")
        staging.retire(folder / "c.tif")
        held = open(folder / name)  # noqa: SIM115
    held.close()
    assert contents(folder) == EARLIER


def test_a_file_opened_as_the_outputs_move_leaves_all_as_it_was(folder, monkeypatch):
    held = []

    def no_link(file, _):
        if file.name == "b.shp":
            held.append(open(file))  # noqa: SIM115
        raise OSError("Windows makes none")

    monkeypatch.setattr(os, "link", no_link)
    with pytest.raises(FileError, match=r"b\.shp"), Staging() as staging:
        for own in ("a.tif", "b.shp"):
            staging.path(folder / own).write_text("new")
    held[0].close()
    assert contents(folder) == EARLIER


def test_a_failure_with_a_staged_file_open_leaves_no_partial_folder(folder):
    def work(path):
        file = open(path, "w")  # noqa: SIM115
        raise ValueError(file.name)

    with pytest.raises(ValueError, match=r"a\.tif"), Staging() as staging:
        work(staging.path(folder / "a.tif"))
    assert contents(folder) == EARLIER


def test_three_stagings_deep_a_path_is_only_14_characters_longer(folder):
    final = folder / "steps" / "box.tif"
    with Staging() as study, Staging() as step, Staging() as writer:
        deepest = writer.path(step.path(study.folder(folder) / "steps" / "box.tif"))
        deepest.write_text("new")
    assert len(str(deepest)) - len(str(final)) == 14
    assert Path(unstaged(str(deepest))) == final and final.read_text() == "new"
    assert set(contents(folder)) == {*EARLIER, "steps"}


def test_a_path_too_long_is_refused_with_the_length_that_works(folder, monkeypatch):
    end_paths_at_260(monkeypatch)
    name = "n" * (250 - len(f"{folder}/.csv"))
    with pytest.raises(FileError, match="Shorten it by 18 characters"):
        write_text(folder / f"{name}.csv", "text")
    write_text(folder / f"{name[18:]}.csv", "text")
    assert contents(folder) == {**EARLIER, f"{name[18:]}.csv": "text"}
