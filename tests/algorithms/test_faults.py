"""What goes wrong around a run: a kill, a full disk, a read-only folder, a missing library."""

import os
import resource
import shutil
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from cluster_support import wait_for
from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext
from qgis_support import Log, bands, csv, grid, refused, run

from orestat.engine import FileError, Grid, read_grid
from support import PATIENCE, ROOT

BLOCKS = Grid((0, 0, 0), (5, 5, 5), (40, 40, 6))


def study(**more):
    return {
        "INPUT": csv("x,y,z,cu|5,5,5,1|125,115,25,3|15,150,15,2"),
        "FIELD": "cu",
        "GRID": grid("grid.tif", BLOCKS),
        "MODEL": "0.1 nugget + 0.9 spherical(150)",
        "OUTPUT": "out.tif",
        **more,
    }


def command(key, parameters):
    words = [f"{name}={value}" for name, value in parameters.items()]
    return [ROOT / "scripts/qgis_process.sh", "run", f"orestat:{key}", "--", *words]


@contextmanager
def disk_full_after(size):
    """The system refuses each write past `size` in a file, as it does on a full disk."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.parametrize("share", [0.1, 0.6, 0.97, 0.9999])
@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("reblock", "out.tif"),
        ("exportgrid", "out.csv"),
        ("exportgrid", "out.gslib"),
        ("exportgrid", "out.vtk"),
        ("exportgrid", "out.gpkg"),
        ("importpoints", "out.csv"),
        ("importpoints", "out.gpkg"),
        ("importpoints", "out.shp"),
        ("importpoints", "out.geojson"),
    ],
)
def test_a_full_disk_leaves_the_earlier_output_and_nothing_else(key, name, share):
    random = np.random.default_rng(0)
    source = grid("grid.tif", BLOCKS, random.random(BLOCKS.shape))
    if key == "importpoints":
        source = csv("x,y,cu|" + "|".join(f"{x},{y},{z}" for x, y, z in random.random((3000, 3))))
    given = {"INPUT": source, "OUTPUT": name, "BLOCK_SIZE": "5, 5, 10"}
    run(key, **given)
    size = max(path.stat().st_size for path in Path().glob("out.*"))
    with disk_full_after(int(share * size)):
        refused("Can't write .* the disk has room", key, **given)


def test_a_killed_process_leaves_the_earlier_output_and_no_file_that_looks_whole(tmp_path):
    given = study(SUPPORT=1, REALIZATIONS=2)
    run("simulategrades", **given)
    before = {path: path.read_bytes() for path in Path().iterdir()}

    def unfinished():
        return [path for path in Path().glob(".*/**/out.tif") if path.stat().st_size > 3e6]

    with subprocess.Popen(
        command("simulategrades", {**given, "REALIZATIONS": 10_000}),
        env={**os.environ, "ORESTAT_PROFILE": str(tmp_path / "profile")},
    ) as process:
        wait_for(unfinished)
        process.send_signal(signal.SIGKILL)
    assert {path: path.read_bytes() for path in Path().glob("[!.]*")} == before
    with pytest.raises(FileError):
        read_grid(unfinished()[0])


def test_two_algorithms_run_at_once_in_background_tasks():
    runs = {"krige": study(OUTPUT="a.tif"), "simulategrades": study(OUTPUT="b.tif", REALIZATIONS=4)}
    meeting, outcomes, kept = threading.Barrier(2, timeout=PATIENCE), {}, []

    class Meeting(Log):
        """Each run waits midway for the other, so that they are sure to overlap."""

        has_met = False

        def setProgress(self, percent):
            if percent > 30 and not self.has_met:
                meeting.wait()
                self.has_met = True

    QgsApplication.setMaxThreads(4)
    for key, given in runs.items():
        context, log = QgsProcessingContext(), Meeting()
        algorithm = QgsApplication.processingRegistry().algorithmById(f"orestat:{key}")
        task = QgsProcessingAlgRunnerTask(algorithm, given, context, log)
        task.executed.connect(lambda ok, _, key=key: outcomes.update({key: ok}))
        kept.append((context, log, task))
        QgsApplication.taskManager().addTask(task)
    wait_for(lambda: QgsApplication.processEvents() or len(outcomes) == 2)
    assert all(outcomes.values()) and all(log.has_met for _, log, _ in kept)
    for key, given in runs.items():
        run(key, **{**given, "OUTPUT": "alone.tif"})
        assert np.array_equal(bands(given["OUTPUT"]), bands("alone.tif"))


def test_it_works_from_a_read_only_folder_with_no_place_for_a_cache(tmp_path):
    plugin = tmp_path / "plugins/orestat"
    shutil.copytree(
        ROOT, plugin, ignore=shutil.ignore_patterns(".*", "build", "tests", "docs", "__pycache__")
    )
    paths = sorted([plugin, *plugin.rglob("*")])
    for path in paths:
        path.chmod(0o555)
    places = {
        "QGIS_PLUGINPATH": plugin.parent,
        "ORESTAT_PROFILE": tmp_path / "profile",
        "ORESTAT_CACHE": plugin,
    }
    # The superuser writes anywhere, unless it gives up that right.
    as_anyone = ["setpriv", "--bounding-set=-dac_override"] * (os.geteuid() == 0)
    subprocess.run(
        [*as_anyone, *command("nearestneighbour", study())],
        env={**os.environ, **{name: str(place) for name, place in places.items()}},
        check=True,
    )
    assert bands("out.tif")[0, 0, 0] == 1 and set(bands("out.tif").ravel()) == {1, 2, 3}
    assert sorted([plugin, *plugin.rglob("*")]) == paths


@pytest.mark.parametrize("broken", ["matplotlib", "matplotlib.figure"])
def test_without_matplotlib_only_reports_are_refused(monkeypatch, broken):
    for name in {broken, *(name for name in sys.modules if name.startswith(f"{broken}."))}:
        monkeypatch.setitem(sys.modules, name, None)
    run("krige", **study())
    assert np.isfinite(bands("out.tif")).all()
    refused("matplotlib.*Install", "krige", **study(REPORT="report.html"))


@pytest.mark.parametrize("share", [0, 0.001, 0.5, 0.99])
def test_a_truncated_grid_file_is_refused(share):
    given = study()
    whole = Path("grid.tif").read_bytes()
    Path("grid.tif").write_bytes(whole[: int(share * len(whole))])
    refused("grid.tif.*(cut short|damaged)", "krige", **given)


def test_a_grid_file_of_a_newer_format_is_refused():
    from osgeo import gdal

    given = study()
    gdal.Open("grid.tif", gdal.GA_Update).SetMetadataItem("ORESTAT_FORMAT", "99")
    refused("format 99.*Update Orestat", "krige", **given)
