"""Solids traced around regions whose shapes are formulas."""

import numpy as np
import pytest

from orestat import engine
from orestat.engine.solids.isosurface import NO_PINS, Pins, enclose
from orestat.engine.solids.lattice import OUTSIDE, Lattice, Regions, label_nodes

JOB = engine.Job()
GRID = engine.Grid((445_000, 7_493_000, 2800), (10, 8, 6), (10, 12, 15), azimuth=25)
MIDDLE = np.array([50.0, 48, 45])


def traced(depths, margins=None, splits=(1, 1, 1), seeds=((1, 1, 1),), pins=NO_PINS):
    """The functions and the seeds are along the grid's axes."""
    regions = Regions(
        lambda points: depths(GRID.to_local(points)),
        lambda points: margins(GRID.to_local(points)) if margins else np.full(len(points), 99.0),
    )
    lattice = Lattice(GRID, splits)
    nodes = label_nodes(lattice, regions, GRID.from_local(np.array(seeds, float)), JOB)
    names = "abcd"[: depths(MIDDLE[None]).shape[1]]
    return lattice.at_centres(nodes.labels), enclose(lattice, regions, nodes, names, JOB, pins)


def sphere(radius, centre=MIDDLE):
    return lambda local: np.outer(radius - np.linalg.norm(local - centre, axis=1), [1, -1])


def volumes(solids):
    """By the triangles' own winding, so one that faces inward is noticed."""
    corners = [(solid.vertices - GRID.corner)[solid.triangles] for solid in solids]
    return np.array([np.linalg.det(own).sum() / 6 for own in corners])


@pytest.mark.parametrize("splits", [(1, 1, 1), (2, 2, 2), (3, 2, 1)])
def test_a_sphere_has_its_volume_and_its_host_the_rest_of_the_grid(splits):
    labels, solids = traced(sphere(40), splits=splits)
    # Chords of length h lie h² / 8r inside a sphere, which takes 3 h² / 8r² of it, in each of two
    # directions.
    sag = 0.75 * (max(GRID.steps / splits) / 40) ** 2
    assert 1 - sag < volumes(solids)[0] / (4 / 3 * np.pi * 40**3) < 1
    assert volumes(solids).sum() == pytest.approx(100 * 96 * 90, rel=1e-9)
    inside = np.linalg.norm(GRID.to_local(GRID.centres()) - MIDDLE, axis=1) < 40
    assert np.array_equal(labels.ravel() == 0, inside)


def test_a_seed_finds_a_body_between_the_first_nodes():
    small = sphere(5, (25, 20, 15))
    assert [solid.name for solid in traced(small)[1]] == ["b"]
    assert [solid.name for solid in traced(small, seeds=[(26, 21, 16)])[1]] == ["a", "b"]


def test_a_boundary_passes_through_its_pin():
    point = GRID.from_local(np.array([[52.0, 41, 47.5]]))
    _, solids = traced(
        lambda p: np.outer(p[:, 2] - 47, [1, -1]), pins=Pins(point, np.array([[1, 0]]))
    )
    assert [np.abs(own.vertices - point).sum(axis=1).min() < 1e-6 for own in solids] == [True] * 2


@pytest.mark.parametrize("seed", range(3))
def test_tangled_regions_are_watertight_and_share_out_the_space(seed):
    """Waves shorter than the cells give every arrangement of regions in a cell."""
    random = np.random.default_rng(seed)
    waves = random.normal(0, 0.25, (3, 5))

    def depths(local):
        values = np.sin(local @ waves[:, :4])
        second, first = np.sort(values, axis=1)[:, -2:].T[:, :, None]
        return (values - np.where(values == first, second, first)) / 2

    every = GRID.to_local(GRID.centres())
    labels, solids = traced(depths, lambda local: 0.8 + np.sin(local @ waves[:, 4]), seeds=every)
    for health in map(engine.mesh_health, solids):
        assert health.open_edges == health.crowded_edges == health.duplicates == 0
    found = engine.points_in_solids(GRID.centres(), solids).domains
    assert np.array_equal(found, np.array([*"abcd", ""])[labels.ravel()]) and OUTSIDE in labels
    points = GRID.from_local(random.uniform(0, 90, (5000, 3)))
    assert sum(engine.points_in_solids(points, [own]).domains != "" for own in solids).max() == 1
