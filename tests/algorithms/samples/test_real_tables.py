from pathlib import Path

import numpy as np
import pytest
from qgis_support import column, csv, layer, refused, run

from orestat.engine import read_table, samples_from_table
from support import shared

COLLARS = "hole,x,y,z|A,0,0,0"


def test_dips_can_be_measured_from_the_vertical():
    run(
        "composite",
        COLLARS=csv(COLLARS, "collar.csv"),
        SURVEYS=csv("hole,depth,azimuth,dip|A,0,90,30", "survey.csv"),
        INTERVALS=csv("hole,from,to,cu|A,99,101,1", "assay.csv"),
        FIELDS="cu",
        DIP_SIGN=3,
        OUTPUT="out.csv",
    )
    place = samples_from_table(read_table("out.csv"), "cu").coordinates
    np.testing.assert_allclose(place, [[50, 0, -86.6025]], atol=1e-3)


def test_a_templates_unit_lasts_through_the_composites_and_its_angles_place_them():
    Path("assay.txt").write_text(
        "H0002,Version,4\nH1000,Hole_id,From,To,Azimuth,Dip,Au\nH1001,,m,m,deg,deg,ppb\n"
        "D,A,99,101,90,-60,700\nEOF\n"
    )
    run("composite", COLLARS=csv(COLLARS), INTERVALS="assay.txt", FIELDS="Au", OUTPUT="out.csv")
    samples = samples_from_table(read_table("out.csv"), "Au")
    assert (samples.unit, samples.values.tolist()) == ("ppb", [700])
    np.testing.assert_allclose(samples.coordinates, [[50, 0, -86.6025]], atol=1e-3)


def test_a_row_of_units_lasts_through_imported_points():
    run("importpoints", INPUT=csv("x,y,Au|m,m,ppb|1,2,700|2,2,300"), OUTPUT="out.gpkg")
    assert list(column("out.gpkg", "Au_unit")) == ["ppb", "ppb"]


def test_degrees_are_refused_only_where_distances_matter():
    samples = csv("x,y,cu|121.4712,-30.7423,1|121.4722,-30.7413,5|121.4731,-30.7433,2")
    refused("look like degrees", "importpoints", INPUT=samples, OUTPUT="out.gpkg")
    refused("look like degrees", "decluster", INPUT=samples, FIELD="cu", OUTPUT="out.csv")
    run("topcut", INPUT=samples, FIELD="cu", CAP=3, OUTPUT="out.csv")
    assert len(read_table("out.csv")) == 3


def test_one_mistyped_point_does_not_make_a_layer_in_degrees_a_local_grid():
    places = ["10 -30", "40 -35", "70 -20", "100 -25", "120 -300"]
    points = layer("Point", "cu:double", [(f"Point({at})", 1.0) for at in places], "EPSG:4326")
    refused("is in degrees", "decluster", INPUT=points, FIELD="cu", OUTPUT="out.csv")


@pytest.mark.parametrize(
    ("folder", "names", "field", "separator"),
    [
        ("mapcomp", "Collar Survey Assays", "Y", ";"),
        ("mapcomp", "Collar Survey Assays", "K", ";"),
        ("junipero", "collar survey assay", "CU", ","),
    ],
)
def test_a_public_database_is_composited_as_it_is(folder, names, field, separator):
    paths = [shared(f"data/{folder}/{name}.csv") for name in names.split()]
    tables = dict(zip(("COLLARS", "SURVEYS", "INTERVALS"), paths))
    run("composite", **tables, FIELDS=field, LENGTH=20, MIN_COVERAGE=0, OUTPUT="out.csv")
    samples = samples_from_table(read_table("out.csv"), field)
    collars = np.loadtxt(paths[0], delimiter=separator, skiprows=1, usecols=(1, 2, 3))
    # The longest hole of either is under 1,000 m.
    apart = np.linalg.norm(samples.coordinates[:, None] - collars, axis=2).min(axis=1)
    assert apart.max() < 1000 and samples.coordinates[:, 2].mean() < collars[:, 2].mean()
