"""Every algorithm that takes a scheduler writes on a cluster the file that it writes on threads."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from cluster_support import LocalCluster
from qgis_support import Log, bands, csv, grid, refused, run, setting

from orestat.engine import Grid
from orestat.engine.runtime.tasks import Watch
from orestat.provider.catalogue import ALGORITHMS

MODEL = "0.1 nugget + 0.9 spherical(90)"
JOINTLY = {"FIELDS": "cu;low", "FOLDER": "joint", "OUTPUT": "joint/cu.tif"}
COKRIGING = {"COVARIABLES": "low", "MODEL": "[1 | 0.1 0.2] spherical(90)"}
PITS = {"INPUT": "values.tif", "PROBABILITY": "chance.tif", "MINING_COST": 1}
TABLE, BOTH = {"OUTPUT": "out.csv"}, "joint/cu.tif joint/low.tif"
RUNS = [
    ("krige", {}),
    ("krige", {"SEARCH": "all", "MAX_SAMPLES": 0}),
    ("krige", COKRIGING),
    ("inversedistance", {}),
    ("nearestneighbour", {}),
    ("krigepoints", {"TARGETS": "table.csv", "OUTPUT": "out.csv"}),
    ("crossvalidate", {"OUTPUT": "out.csv"}),
    ("neighbourhoodanalysis", {"OUTPUT": "out.csv"}),
    ("simulategrades", {"DISCRETIZATION": "2, 2, 1"}),
    ("simulategrades", {"SUPPORT": 2}),
    ("simulategrades", {"METHOD": 1, "SUPPORT": 1}),
    ("simulategrades", {"METHOD": 1, "SUPPORT": 1, "PATH": 1}),
    ("simulategrades", {"METHOD": 2, "SUPPORT": 1}),
    ("simulatejointly", {**JOINTLY, "DISCRETIZATION": "2, 2, 1"}),
    ("simulatejointly", {**JOINTLY, "METHOD": 1, "SUPPORT": 1}),
    ("pitshell", PITS),
    ("gibbs", {"LOWER_FIELD": "low", "OUTPUT": "out.csv"}),
    ("simulatedomains", {"FIELD": "rock", "BY_LEVEL": True}),
    ("simulatedomains", {"FIELD": "rock", "MAX_SAMPLES": 16}),
    ("sequentialindicator", {"FIELD": "rock"}),
    ("sequentialindicator", {"PATH": 1}),
    ("filtersim", {"TRAINING": "image.tif", "LOCAL_MEAN": "grid.tif"}),
    ("directsampling", {"TRAINING": "image.tif"}),
    ("snesim", {"TRAINING": "image.tif", "INPUT": None, "FIELD": None}),
]


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with LocalCluster(tmp_path_factory.mktemp("cluster")) as local:
        local.add_workers(2)
        yield local


def study(**more):
    random = np.random.default_rng(3)
    rows = "|".join(
        f"{x:.2f},{y:.2f},{z / 5:.2f},{random.lognormal():.4f},{x // 60},{y / 99 - 1:.2f}"
        for x, y, z in random.uniform(0, 150, (80, 3))
    )
    if "TRAINING" in more:
        image = Grid((0, 0, 0), (10, 10, 10), (20, 20, 8))
        grid(more["TRAINING"], image, random.integers(0, 4, image.shape))
    if "PROBABILITY" in more:
        site, names = Grid((0, 0, 0), (10, 10, 10), (9, 9, 4)), tuple("abcde")
        values = random.normal(0, 1e4, (5, *site.shape))
        grid(more["INPUT"], site, values, members=names, kind="realizations")
    return {
        "INPUT": csv(f"x,y,z,cu,rock,low|{rows}"),
        "FIELD": "cu",
        "GRID": grid("grid.tif", Grid((0, 0, 0), (10, 10, 10), (15, 15, 3))),
        "MODEL": MODEL,
        "REALIZATIONS": 5,
        "OUTPUT": "out.tif",
        **more,
    }


def written(name):
    """A grid's bytes, or a table's cells.

    Tables hold doubles, whose last digit differs between the process that compiled a kernel and
    one that loaded it from the cache, on threads too. So their numbers match to 12 digits.
    """
    if name.endswith(".tif"):
        return bands(name).tobytes()
    return [cell(text) for text in re.split("[,\n]", Path(name).read_text())]


def cell(text):
    try:
        return Number(text)
    except ValueError:
        return text


class Number(float):
    def __eq__(self, other):
        return math.isclose(self, other, rel_tol=1e-12, abs_tol=1e-12)


def test_the_runs_cover_every_algorithm_that_takes_a_scheduler():
    takers = {
        algorithm.key
        for algorithm in ALGORITHMS
        if "SCHEDULER" in [parameter.name() for parameter in algorithm().parameters()]
    }
    assert takers == {key for key, _ in RUNS} | {"resourcestudy"}


@pytest.mark.parametrize(("key", "more"), RUNS, ids=str)
def test_the_file_equals_the_threaded_one(cluster, key, more, tasks_sent):
    given = study(**more)
    run(key, **given)
    output = given.get("PROBABILITY", given["OUTPUT"])
    threaded = written(output)
    assert not tasks_sent
    assert "Workers: 2" in run(key, **given, SCHEDULER=cluster.address).log
    assert tasks_sent
    assert written(output) == threaded


@pytest.mark.parametrize(
    ("key", "more", "work", "outputs"),
    [
        ("krige", {**COKRIGING, "VARIANCE": "v.tif"}, "estimate_part", "out.tif v.tif"),
        ("krigepoints", {**COKRIGING, **TABLE, "TARGETS": "table.csv"}, "estimate_part", "out.csv"),
        ("crossvalidate", {**COKRIGING, **TABLE}, "estimate_part", "out.csv"),
        ("simulatejointly", {**JOINTLY, "SUPPORT": 1}, "_rectangle", BOTH),
        ("simulatejointly", {**JOINTLY, "METHOD": 1, "SUPPORT": 1}, "_draw", BOTH),
        ("simulatejointly", {**JOINTLY, "METHOD": 1, "SUPPORT": 1, "PATH": 1}, "weigh", BOTH),
        ("pitshell", {**PITS, "SPREAD": "out.csv"}, "_own_pit", "out.tif chance.tif out.csv"),
    ],
    ids=str,
)
def test_the_workers_do_the_heavy_part_and_every_output_is_the_same(
    cluster, key, more, work, outputs, tasks_sent, monkeypatch
):
    given = study(**more)
    run(key, **given)
    threaded = list(map(written, outputs.split()))
    for name in outputs.split():
        Path(name).unlink()
    here, on_a_thread = [], Watch.run
    monkeypatch.setattr(Watch, "run", lambda *call: here.append(call[1]) or on_a_thread(*call))
    run(key, **given, SCHEDULER=cluster.address)
    assert work in [own.__name__ for own in tasks_sent]
    assert not set(tasks_sent) & set(here)
    assert list(map(written, outputs.split())) == threaded


@pytest.fixture
def tasks_sent(monkeypatch):
    from orestat.engine import Cluster

    sent, start = [], Cluster.start
    monkeypatch.setattr(Cluster, "start", lambda *call: sent.append(call[1]) or start(*call))
    return sent


def test_a_whole_study_equals_the_threaded_one(cluster, example, tasks_sent):
    given = {**example[1], "FIELD": "CU_pct", "BLOCK_SIZE": "60, 60, 60", "REALIZATIONS": 3}
    run("resourcestudy", **given, FOLDER="here")
    run("resourcestudy", **given, FOLDER="there", SCHEDULER=cluster.address)
    assert {"estimate_part"} < {work.__name__ for work in tasks_sent}
    for name in ("estimate.tif", "realizations.tif", "grade_tonnage.csv"):
        assert written(f"there/{name}") == written(f"here/{name}")


def test_the_setting_names_the_cluster_unless_the_parameter_says_none(cluster):
    with setting("ORESTAT_SCHEDULER", cluster.address):
        assert cluster.address in run("krige", **study()).log
        assert cluster.address not in run("krige", **study(SCHEDULER="none")).log


def test_a_cancel_on_the_cluster_leaves_no_file(cluster):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    given = study(REALIZATIONS=200, SCHEDULER=cluster.address)
    refused("Cancelled", "simulategrades", feedback=log, **given)


def test_a_worker_killed_midway_changes_nothing(cluster):
    given, log, victim = study(METHOD=1, SUPPORT=1, REALIZATIONS=60), Log(), cluster.workers[0]
    run("simulategrades", **given)
    threaded = written("out.tif")
    killed_at = []

    def kill(percent):
        if percent > 30 and not killed_at:
            killed_at.append(percent)
            cluster.kill(victim)

    log.progressChanged.connect(kill)
    run("simulategrades", feedback=log, **given, SCHEDULER=cluster.address)
    cluster.add_workers(1)
    assert killed_at[0] < 60
    assert written("out.tif") == threaded
