import sqlite3
from contextlib import closing

import pytest

from orestat.engine.formats.record import fingerprint, read_record, record_text


@pytest.mark.parametrize(
    "text",
    [
        *(record_text({name: ""}) for name in ("../a", "/a", "C:a", "steps\\..\\..\\a", "")),
        '{"format": 2, "files": {}}',
        '{"format": 1, "files": []}',
        "[" * 5000,
    ],
    ids=lambda text: text[-24:],
)
def test_a_record_that_is_damaged_newer_or_points_outside_its_folder_is_not_read(tmp_path, text):
    (tmp_path / "record").write_text(text)
    assert read_record(tmp_path / "record") is None


def test_a_geopackage_is_changed_by_an_edit_and_not_by_being_shown(tmp_path):
    path = tmp_path / "a.gpkg"
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("create table a (cu)")
        written = fingerprint(path)
        database.execute("pragma journal_mode = wal")  # as QGIS does on opening it
        assert fingerprint(path) == written
        database.execute("insert into a values (1)")
        assert fingerprint(path) != written
    assert fingerprint(path) != written
