import numpy as np
import pytest
from mesh_support import sheet

from orestat import engine
from orestat.engine.blockmodels import coarsening
from orestat.engine.solids.simplifying import simplified
from support import said

GRID = engine.Grid((350_000, 6_300_000, 100), (10, 10, 5), (8, 8, 8), azimuth=30)


def test_a_small_model_is_only_cropped_and_its_blocks_keep_their_places():
    values = np.full(GRID.shape, np.nan)
    values[2:5, 1:3, 4:8] = np.arange(24).reshape(3, 2, 4)
    whole = engine.Blocks.of(GRID, values)
    shown = coarsening.coarsened(whole)
    assert shown.grid.count == (4, 2, 3) and not shown.notes
    assert np.array_equal(whole.at(shown.grid.centres()), np.arange(24))


def test_too_many_blocks_are_joined_along_their_shortest_side_by_their_mean(monkeypatch):
    monkeypatch.setattr(coarsening, "MOST_BLOCKS", 256)
    values = np.random.default_rng(1).random(GRID.shape)
    shown = coarsening.coarsened(
        engine.Blocks.of(GRID, values, engine.Variable("kriging variance"))
    )
    assert shown.member() == pytest.approx((values[::2] + values[1::2]) / 2)
    assert "10, 10, 5 are joined into blocks of 10, 10, 10" in said(shown.notes)


def test_a_speckled_model_is_joined_where_a_smooth_one_is_not(monkeypatch):
    monkeypatch.setattr(coarsening, "MOST_FACES", 6 * 64)
    place = np.indices(GRID.shape)
    assert not coarsening.coarsened(engine.Blocks.of(GRID, place[0] * 1.0)).notes
    assert coarsening.coarsened(engine.Blocks.of(GRID, place.sum(axis=0) % 2.0)).notes


def test_a_simplified_surface_keeps_its_plane_and_most_of_its_area():
    simple = simplified(sheet(80), 2000)
    assert 1000 < len(simple.triangles) <= 2000
    assert simple.vertices[:, 2] == pytest.approx(0.75 * simple.vertices[:, 0])
    assert engine.mesh_health(simple).area == pytest.approx(80 * 100, rel=0.07)
