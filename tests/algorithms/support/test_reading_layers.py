"""Layers and files are read with no Processing run, as a dock reads them."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsRasterLayer
from qgis_support import csv, grid, layer, refused, run

from orestat import engine
from orestat.algorithms.support.inputs.layers.crs import Crs, crs_of, wkt_of
from orestat.algorithms.support.inputs.layers.grids import as_layer_has_it
from orestat.algorithms.support.inputs.layers.samples import samples_of
from orestat.algorithms.support.inputs.layers.tables import source_of
from orestat.engine.samples.extraction import SampleColumns
from support import said

NORTH, SOUTH = "EPSG:32619", "EPSG:32719"


def points(crs=NORTH, x=500_000):
    rows = [(f"Point({x} {10 * row})", row + 0.5, f"H{row}", 100.0) for row in range(3)]
    return layer("Point", "cu:double hole:string z:double", rows, crs)


def test_a_file_gives_samples_from_the_chosen_columns_and_counts_the_rows_left_out():
    path = Path(csv("a,b,cu|1,2,0.5|3,4,|5,6,1.5"))
    samples, crs = samples_of(path, "cu", SampleColumns("a", "b"), unit="%")
    assert samples.coordinates.tolist() == [[1, 2], [5, 6]]
    assert (samples.values.tolist(), samples.unit, crs.isValid()) == ([0.5, 1.5], "%", False)
    assert "Samples of cu: 2, in 2-D" in said(samples.notes) and len(samples.notes) > 1


def test_a_selection_gives_only_its_rows_and_the_layer_gives_all():
    own = QgsProject.instance().addMapLayer(points())
    own.selectByExpression("cu > 1")
    selection = QgsProcessingFeatureSourceDefinition(own.id(), True)
    assert sorted(source_of(selection).table["cu"]) == [1.5, 2.5]
    assert len(source_of(own).table) == len(source_of(own.id()).table) == 3
    own.removeSelection()
    with pytest.raises(engine.InputError, match="has no rows"):
        source_of(selection)


def test_samples_move_to_the_wanted_system_by_its_false_northing():
    samples, crs = samples_of(points(), "cu", crs=Crs(SOUTH))
    assert samples.coordinates[:, 1] == pytest.approx(1e7 + np.array([0, 10, 20]), abs=1e-3)
    assert crs.authid() == SOUTH and f"reprojected from {NORTH}" in said(samples.notes)


def test_degrees_are_refused_and_false_degrees_are_a_local_grid():
    with pytest.raises(engine.InputError, match="is in degrees"):
        samples_of(points("EPSG:4326", x=-70), "cu")
    samples, crs = samples_of(points("EPSG:4326"), "cu")
    assert not crs.isValid() and "local grid" in said(samples.notes)


def test_holes_keep_their_collars_system():
    assays = csv("hole,from,to,au|H0,0,10,1|H1,0,10,1|H2,0,10,1")
    given = {"COLLARS": points(), "INTERVALS": assays, "FIELDS": "au", "OUTPUT": "memory:"}
    assert run("composite", **given)["OUTPUT"].crs().authid() == NORTH
    refused("Reproject them first", "composite", **given, CRS=SOUTH)


def test_blocks_take_their_layers_name_and_system():
    geometry = engine.Grid((500_000, 0), (10, 10), (2, 1), crs=wkt_of(Crs(NORTH)))
    path = Path(grid("cu.tif", geometry, [[[1, 2]]]))
    own = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path.resolve()), "Copper"))
    own.setCrs(Crs(SOUTH))
    blocks = as_layer_has_it(engine.read_grid(path), own, "Grid", None)
    assert (blocks.title, crs_of(blocks.grid.crs).authid()) == ("Copper", SOUTH)
    with pytest.raises(engine.InputError, match="the other grid in"):
        as_layer_has_it(engine.read_grid(path), own, "Grid", geometry)


def test_a_missing_file_is_named():
    with pytest.raises(engine.InputError, match="'absent'"):
        source_of("absent")
