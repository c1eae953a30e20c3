"""Domains modelled from holes through bodies of known shape."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from implicit_support import CORNER, ball, box, drilled, dyke_and_stock
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial.distance import cdist

from orestat import engine
from orestat.engine.domains.implicit.interpolant import MOST_IN_ONE_SYSTEM, interpolate
from support import said

ROUND = {"anisotropy": "sphere(1)", "resolution": 10}
DYKE_NORMAL = np.array([1, 0.2, 0.5]) / np.sqrt(1.29)


@cache
def intruded():
    return engine.model_domains(drilled(dyke_and_stock), box())


def flat(x, y, z):
    return np.where(z > 100, "cover", "fresh")


def bodies(solid):
    one, other = solid.triangles[:, :2].ravel(), solid.triangles[:, 1:].ravel()
    links = coo_matrix((np.ones(len(one)), (one, other)), (len(solid.vertices),) * 2)
    return connected_components(links, directed=False)[0]


@pytest.mark.parametrize("count", [300, MOST_IN_ONE_SYSTEM + 200])
def test_the_spline_meets_its_data_and_follows_one_dense_system(count):
    random = np.random.default_rng(1)
    points, probes = random.uniform(0, 100, (count, 3)), random.uniform(5, 95, (500, 3))
    values, ones = np.sin(points / 15).sum(axis=1), np.ones((count, 1))
    system = np.block([[cdist(points, points), ones], [ones.T, np.zeros((1, 1))]])
    *weights, constant = np.linalg.solve(system, np.append(values, 0))
    spline = interpolate(points + CORNER, values, engine.Job())
    assert spline.at(points + CORNER) == pytest.approx(values, abs=1e-6)
    within = 1e-6 if count <= MOST_IN_ONE_SYSTEM else 0.01 * np.ptp(values)
    expected = cdist(probes, points) @ weights + constant
    assert spline.at(probes + CORNER) == pytest.approx(expected, abs=within)
    # The values' slope is at most 1 / 15 along an axis, and a seam would be a step.
    line = CORNER + np.outer(np.arange(0, 100, 0.01), [1, 0, 0]) + [0, 40, 60]
    assert np.abs(np.diff(spline.at(line))).max() < 1.5 * 0.01 / 15


def test_a_stock_has_its_volume_and_is_given_no_sheet():
    model = engine.model_domains(drilled(ball), box())
    assert model.agreement.solid_volume[1] == pytest.approx(4 / 3 * np.pi * 65**3, rel=0.1)
    assert all(max(axes.lengths) <= 2 for axes in model.anisotropies.values())


def test_a_dyke_is_found_as_one_sheet_of_its_attitude_and_volume():
    model = intruded()
    assert abs(model.anisotropies["dyke"].directions[2] @ DYKE_NORMAL) > np.cos(np.radians(3))
    assert bodies(model.solids[0]) == 1
    assert model.agreement.solid_volume[0] == pytest.approx(14 * 200 * 160, rel=0.1)


def test_solids_honour_the_logs_fill_the_grid_and_agree_with_its_blocks():
    model, samples = intruded(), drilled(dyke_and_stock)
    within = box().locate(samples.xyz) >= 0
    assert np.array_equal(model.at(samples.xyz[within]), samples.domains[within])
    right = engine.points_in_solids(samples.xyz, model.solids).domains == samples.domains
    assert right[within].mean() > 0.99
    counts = [(right & (samples.domains == name)).sum() for name in model.names]
    assert model.table().columns["in_own_solid"].tolist() == counts
    assert model.agreement.solid_volume.sum() == pytest.approx(200 * 200 * 160, rel=1e-6)
    flagged = engine.points_in_solids(box().centres(), model.solids).domains
    assert np.array_equal(flagged, engine.points_in_blocks(box().centres(), model).domains)


def test_the_fitted_anisotropies_given_back_and_shuffled_rows_give_the_same_blocks():
    samples = drilled(dyke_and_stock)
    shuffled = samples.subset(np.random.default_rng(0).permutation(len(samples)))
    given = {"anisotropy": intruded().anisotropy_text, "solids": False, "job": engine.Job(1)}
    again = engine.model_domains(shuffled, box(), **given)
    assert np.array_equal(again.blocks.member(), intruded().blocks.member())


def test_a_younger_unit_cuts_an_older_one_whose_contact_runs_on_under_it():
    def rocks(x, y, z):
        return np.where(z > 120, "cover", np.where(x + z > 170, "east", "west"))

    sheets = "cover: ellipsoid(50, 50, 1); ellipsoid(50, 50, 1, azimuth=90, dip=-45)"
    model = engine.model_domains(drilled(rocks), box(), order="Cover, east", anisotropy=sheets)
    sections = [200 * 40, (30 + 150) / 2 * 120, (170 + 50) / 2 * 120]
    assert model.agreement.solid_volume == pytest.approx(200 * np.array(sections), rel=0.01)


def test_a_dyke_that_the_last_holes_stop_in_does_not_fill_the_ground_beyond():
    def rocks(x, y, z):
        return np.where((z < 8) | (abs(z % 40 - 25) < 4), "sill", "host")

    grid = engine.Grid(CORNER - [0, 0, 80], (20, 20, 20), (10, 10, 12))
    model = engine.model_domains(drilled(rocks, lean=0), grid, anisotropy="ellipsoid(9, 9, 1)")
    assert model.at(CORNER + np.array([[100, 100, 2], [100, 100, -40]])).tolist() == [
        "sill",
        "host",
    ]


def test_domains_stop_at_their_distance_from_a_hole():
    one = drilled(flat, side=40, lean=0)
    grid = engine.Grid(CORNER - [40, 40, 0], (5, 5, 10), (24, 24, 16))
    model = engine.model_domains(one, grid, distance=40, **ROUND)
    assert model.agreement.solid_volume.sum() == pytest.approx(np.pi * 40**2 * 160, rel=0.01)
    far = cdist(grid.centres(), one.xyz).min(axis=1) > 40
    assert np.array_equal(np.isnan(model.blocks.member().ravel()), far)
    assert f"{far.sum():,} blocks" in said(model.notes)


@pytest.mark.parametrize("keep_cut_blocks", [False, True])
def test_domains_stop_at_a_sloping_topography(keep_cut_blocks):
    corners = np.array([[-50, -50, 0], [500, -50, 0], [-50, 500, 0.0]])
    corners[:, 2] = 151 - 0.2 * corners[:, 0]
    top = {"top_mesh": [engine.Mesh(corners + CORNER, [(0, 1, 2)])]}
    samples = drilled(flat, spacing=66, lean=0)
    model = engine.model_domains(samples, box(), **top, keep_cut_blocks=keep_cut_blocks, **ROUND)
    assert model.agreement.solid_volume.sum() == pytest.approx(200 * 200 * 131, rel=1e-3)
    x, _, z = (box().centres() - CORNER - 5 * keep_cut_blocks).T
    assert np.array_equal(~np.isnan(model.blocks.member().ravel()), z < 151 - 0.2 * x)


def test_lone_nodata_blocks_stay_nodata():
    grid = box().masked(np.random.default_rng(0).random(box().shape) > 0.003)
    model = engine.model_domains(drilled(flat), grid, distance=500, solids=False, **ROUND)
    assert np.array_equal(~np.isnan(model.blocks.member()), grid.mask) and not grid.mask.all()


def test_solids_stop_at_the_grids_nodata():
    grid = box().masked(np.broadcast_to(np.arange(20) < 12, box().shape))
    model = engine.model_domains(drilled(flat, spacing=66), grid, **ROUND)
    assert np.array_equal(~np.isnan(model.blocks.member()), grid.mask)
    assert model.agreement.solid_volume.sum() == pytest.approx(120 * 200 * 160, rel=1e-3)


def test_a_contact_between_samples_of_unequal_length_is_where_it_was_logged():
    ends = np.array([0, 20, 40, 60, 62, 90, 120, 160.0])
    depths, places = np.tile((ends[1:] + ends[:-1]) / 2, 4), np.indices((2, 2)).reshape(2, -1).T
    samples = engine.Samples(
        CORNER + np.column_stack([np.repeat(50 + 100 * places, 7, axis=0), 160 - depths]),
        depths,
        holes=np.repeat(list("abcd"), 7),
        depths=depths,
        lengths=np.tile(np.diff(ends), 4),
        domains=np.where(depths < 60, "cover", "fresh"),
    )
    model = engine.model_domains(samples, box(20), solids=False)
    assert model.at(CORNER + np.array([[50, 50, 100.1], [50, 50, 99.9]])).tolist() == [
        "cover",
        "fresh",
    ]


def test_short_intervals_and_samples_that_disagree_are_left_out_and_counted():
    samples = drilled(flat, spacing=66, lean=0)
    twinned = samples.subset(np.append(np.arange(len(samples)), 5))
    rocks = twinned.domains.copy()
    rocks[[60, -1]] = "cover", "fresh"
    given = replace(twinned, domains=rocks), box(20)
    assert engine.model_domains(*given, **ROUND).at(samples.xyz[[60]]) == ["cover"]
    model = engine.model_domains(*given, min_length=3, **ROUND)
    assert model.at(samples.xyz[[60]]) == ["fresh"]
    assert "another unit: 2." in said(model.notes) and "than 3: 1, with 1" in said(model.notes)


def test_points_on_a_map_give_a_map_with_their_own_codes():
    points = np.random.default_rng(2).uniform(0, 100, (300, 2))
    samples = engine.Samples(
        points, points[:, 0], domains=np.where(points @ [1, 1] > 100, "7", "20")
    )
    grid = engine.Grid((0, 0), (5, 5), (20, 20))
    model, sums = engine.model_domains(samples, grid), grid.centres().sum(axis=1)
    clear = abs(sums - 100) > 6
    assert np.array_equal(model.blocks.member().ravel()[clear], np.where(sums > 100, 7, 20)[clear])
    assert model.solids == ()


def test_it_stops_when_cancelled_and_its_progress_never_falls():
    heard, given = [], (drilled(flat, spacing=66), box(20))
    engine.model_domains(*given, job=engine.Job(on_progress=heard.append), **ROUND)
    assert np.diff(heard).min() > -1e-9 and heard[-1] >= 0.8
    with pytest.raises(engine.CancelledError):
        engine.model_domains(*given, job=engine.Job(is_cancelled=lambda: True))
