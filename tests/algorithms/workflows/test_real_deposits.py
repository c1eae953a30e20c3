"""The study on public deposits, against tonnes worked out with none of the engine."""

import csv
import re

import numpy as np
import pytest
from qgis_support import bands, run
from scipy.spatial import cKDTree

from orestat.engine import read_grid
from support import columns_of, shared


def rows_of(path):
    with open(path, encoding="utf-8-sig") as file:
        lines = file.read().splitlines()
    return list(csv.DictReader(lines, delimiter=";" if ";" in lines[0] else ","))


def core_of(paths, names, field, step):
    """Points down every hole, in straight steps along the nearest station's direction."""
    hole, x, y, z, at, azimuth, dip = names.split()
    collars, surveys, assays = (rows_of(path) for path in paths)
    stations, logs = {}, {}
    for row in surveys:
        stations.setdefault(row[hole], []).append([float(row[key]) for key in (at, azimuth, dip)])
    for row in assays:
        name, top, bottom = list(row.values())[:3]
        is_assayed = any(letter.isdigit() for letter in row[field]) and row[field][0] != "-"
        logs.setdefault(name, []).append((float(top), float(bottom), is_assayed))
    points, owners, assayed = [], [], []
    for number, row in enumerate(collars):
        log, survey = np.array(logs.get(row[hole], [(0, step, 0)])), np.array(stations[row[hole]])
        depths = np.arange(step / 2, max(*log[:, 1], float(row.get("LENGTH", 0))), step)
        turn, down = np.radians(survey[np.abs(depths[:, None] - survey[:, 0]).argmin(1), 1:].T)
        ways = np.column_stack(
            [np.sin(turn) * np.cos(down), np.cos(turn) * np.cos(down), -np.abs(np.sin(down))]
        )
        points.append([float(row[key]) for key in (x, y, z)] + step * (ways.cumsum(0) - ways / 2))
        inside = (depths[:, None] >= log[:, 0]) & (depths[:, None] < log[:, 1])
        assayed.append(inside @ log[:, 2] > 0)
        owners.append(np.full(len(depths), number))
    tops = np.array([own[0] for own in points])
    return np.vstack(points), np.concatenate(owners), np.concatenate(assayed), tops


def volume_near_core(points, owners, assayed, tops, margin):
    """By random points: all within a spacing of assayed core, and the part of that which is under
    the nearest collar, nearest to assayed core, and at most `margin` below the assayed core nearby.
    """
    random, core, holes = np.random.default_rng(0), points[assayed], owners[assayed]
    seconds = []
    for probe in random.choice(len(core), 300):
        nearest = np.full(owners.max() + 1, np.inf)
        np.minimum.at(nearest, holes, np.linalg.norm(core - core[probe], axis=1))
        seconds.append(np.sort(nearest)[2])
    spacing = np.median(seconds)
    low, high = core.min(axis=0) - spacing, core.max(axis=0) + spacing
    probes = random.uniform(low, high, (100_000, 3))
    near = probes[cKDTree(core).query(probes, distance_upper_bound=spacing)[0] < np.inf]
    is_rock = near[:, 2] < tops[cKDTree(tops[:, :2]).query(near[:, :2])[1], 2]
    is_rock &= assayed[cKDTree(points).query(near)[1]]
    around = cKDTree(core[:, :2]).query_ball_point(near[:, :2], spacing)
    is_rock &= near[:, 2] > np.array([core[rows, 2].min() for rows in around]) - margin
    return np.array([len(near), is_rock.sum()]) * np.prod(high - low) / len(probes)


USUAL = ("collar", "survey", "assay")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("deposit", "files", "names", "field", "metres", "fraction"),
    [
        ("wolfpass", USUAL, "BHID XCOLLAR YCOLLAR ZCOLLAR AT BRG DIP", "AU_gpt", 1, 1e-6),
        ("babbitt", USUAL, "BHID XCOLLAR YCOLLAR ZCOLLAR AT AZ DIP", "CU", 0.3048, 1e-2),
        ("junipero", USUAL, "HOLEID X Y Z AT AZM DIP", "CU", 1, 1e-2),
        (
            "mapcomp",
            ("Collar", "Survey", "Assays"),
            "HOLE-ID ESTE_X NORTE_Y COTA_Z FROM AZIMUTH DIP",
            "Fe",
            1,
            1e-2,
        ),
    ],
    ids=["wolfpass", "babbitt", "junipero", "mapcomp"],
)
def test_a_real_deposit_runs_as_its_files_are_and_counts_the_rock_near_its_core(
    deposit, files, names, field, metres, fraction
):
    paths = [shared(f"data/{deposit}/{name}.csv") for name in files]
    tables = dict(zip(("COLLARS", "SURVEYS", "INTERVALS"), paths))
    unit = 1 if metres == 1 else 2
    results = run(
        "resourcestudy", **tables, FIELD=field, LENGTH_UNIT=unit, REALIZATIONS=8, FOLDER="study"
    )
    row = columns_of("study/grade_tonnage.csv")[0]
    assert row["grade"] == pytest.approx(np.nanmean(bands("study/estimate.tif")), rel=0.1)
    assert row["metal"] == pytest.approx(row["tonnes"] * row["grade"] * fraction)
    core, height = (
        core_of(paths, names, field, 2 / metres),
        read_grid("study/estimate.tif").grid.size[2],
    )
    near, rock = volume_near_core(*core, height) * metres**3
    if deposit == "wolfpass":  # whose density is measured, and so kriged
        cells = [own["DENSITY"] for own in rows_of(paths[2])]
        density = np.mean([float(own) for own in cells if own[:1].isdigit()])
    else:
        density = float(re.search(r"density of ([\d.]+)", results.warnings)[1])
    assert row["tonnes"] == pytest.approx(rock * density, rel=0.15)
    assert row["tonnes"] < near * density
