import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from qgis_support import Log, csv, grid, refused, run, setting

from orestat.engine import Grid
from orestat.engine.runtime import budget

BLOCKS = Grid((0, 0, 0), (5, 5, 5), (100, 100, 20))


def study(**more):
    return {
        "INPUT": csv("x,y,z,cu|5,5,5,1|325,415,25,3|15,250,75,2"),
        "FIELD": "cu",
        "GRID": grid("grid.tif", BLOCKS, np.random.default_rng(0).random(BLOCKS.shape)),
        "MODEL": "0.1 nugget + 0.9 spherical(600)",
        "OUTPUT": "out.tif",
        **more,
    }


RUNS = [
    ("krige", {"DISCRETIZATION": "1", "DIAGNOSTICS": "more.tif"}),
    ("simulategrades", {"REALIZATIONS": 3, "SUPPORT": 1, "LINES": 20}),
    ("simulategrades", {"REALIZATIONS": 3, "SUPPORT": 1, "METHOD": 1, "PATH": 1, "MAX_NODES": 8}),
    ("normalscores", {"INPUT": None, "FIELD": None, "OUTPUT": None, "OUTPUT_GRID": "out.tif"}),
    ("reblock", {"INPUT": "grid.tif", "FACTORS": "2, 2, 2"}),
    ("gradetonnage", {"INPUT": "grid.tif", "GRADE_UNIT": 1, "OUTPUT": "out.csv"}),
]


def peak_megabytes(key, given):
    tracemalloc.start()
    try:
        run(key, **given)
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(("key", "more"), RUNS, ids=str)
def test_a_run_is_refused_with_two_thirds_of_what_it_takes_and_not_with_six_times(key, more):
    given = study(**more)
    run(key, **given)  # imports and compiles
    # Python's own tables, such as that of interned names, are now and then rebuilt during a run.
    peak = min(peak_megabytes(key, given) for _ in range(2))
    with setting("ORESTAT_MEMORY", max(int(peak / 1.5), 1)):
        refused(
            r"needs about [0-9.]+ MB of memory, and [0-9.]+ MB is available\. Use", key, **given
        )
    with setting("ORESTAT_MEMORY", int(6 * peak)):
        run(key, **given)


def test_a_file_that_cannot_fit_is_refused_before_the_work(monkeypatch):
    given = study(REALIZATIONS=5, SUPPORT=1, LINES=20)
    run("simulategrades", **given)
    size, log = Path("out.tif").stat().st_size, Log()
    monkeypatch.setattr(budget, "disk_of", lambda _: (0, size - 1))
    refused(
        r"need about 4\.0 MB on the disk.*fewer realizations",
        "simulategrades",
        feedback=log,
        **given,
    )
    assert log.progress() == 0
    monkeypatch.setattr(budget, "disk_of", lambda _: (0, 1.05 * size))
    run("simulategrades", **given)


def test_a_table_that_cannot_fit_is_refused_before_it_is_read():
    table = csv("x,y,cu|" + "1.25,2.25,nothing|" * 20_000)
    with setting("ORESTAT_MEMORY", 2):
        refused("of memory.*Leave out the rows", "describe", INPUT=table, FIELD="cu")


@pytest.mark.parametrize(("key", "more"), RUNS[:3], ids=str)
def test_progress_rises_in_small_steps_to_the_end(key, more):
    log, heard = Log(), [0]
    log.progressChanged.connect(heard.append)
    run(key, feedback=log, **study(**more))
    assert heard[-1] == 100
    assert np.diff(heard).min() > 0 and np.diff(heard).max() <= 20
