"""A study inside the user's solids, and inside those that it models."""

import re

import numpy as np
import pytest
from qgis_support import bands, column, refused, run
from scipy.spatial import cKDTree

from orestat import engine
from support import columns_of, shared

QUICK = {"BLOCK_SIZE": "50, 50, 20", "REALIZATIONS": 2, "FOLDER": "study", "LENGTH_UNIT": 1}


def box(low, high, name):
    corners = np.where(np.indices((2, 2, 2)).reshape(3, -1).T, high, low)
    faces = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    return engine.Mesh(
        corners, [own for a, b, c, d in faces for own in ((a, b, c), (a, c, d))], name
    )


def tonnes_by_domain():
    table = columns_of("study/grade_tonnage_domains.csv")
    return dict(zip(*(table[name][table["cutoff"] == 0] for name in ("zone", "tonnes"))))


def test_a_study_counts_just_the_rock_in_its_solids_and_only_their_composites(example):
    solids = [
        box((4835, 7870, 1003), (5000, 8130, 1131), "West"),
        box((5000, 7910, 990), (5115, 8095, 1075), "East"),
    ]
    engine.write_meshes("solids.obj", solids)
    results = run(
        "resourcestudy", **example[1], FIELD="CU_pct", SOLIDS="solids.obj", DENSITY=2, **QUICK
    )
    tonnes = tonnes_by_domain()
    assert tonnes["West"] == pytest.approx(2 * 165 * 260 * 128, rel=1e-5)
    assert tonnes["East"] == pytest.approx(2 * 115 * 185 * 85, rel=1e-5)
    used = columns_of("study/steps/samples.csv")
    assert used["z"].min() > 990 and used["z"].max() < 1131 and used["x"].min() > 4835
    assert (used["depth_to"] - used["depth_from"]).min() >= 1, "half an assay"
    assert "no assayed core supports" not in results.warnings


def test_the_part_of_a_solid_that_no_hole_supports_is_reported(example):
    engine.write_meshes("deep.obj", [box((4900, 7900, 700), (5100, 8100, 1100), "Deep")])
    results = run(
        "resourcestudy", **example[1], FIELD="CU_pct", SOLIDS="deep.obj", DENSITY=2, **QUICK
    )
    left = 2 * 50_000 * np.nansum(bands("study/steps/in_solids.tif")) - tonnes_by_domain()["Deep"]
    assert f"{left:,.0f} tonnes" in results.warnings and "outside the grid" in results.warnings


def test_solids_that_no_hole_meets_are_refused(example):
    engine.write_meshes("far.obj", [box((0, 0, 0), (100, 100, 100), "Far")])
    more = {"FIELD": "CU_pct", "SOLIDS": "far.obj", **QUICK}
    refused("same coordinate|coordinate system", "resourcestudy", **example[1], **more)


def test_the_examples_solids_hold_its_logs_and_the_study_models_them_again(example):
    folder, tables = example
    logs = {"CATEGORIES": folder / "lithology.csv"}
    run("composite", **tables, **logs, LENGTH=2, OUTPUT="logs.csv")
    run("flagsamples", INPUT="logs.csv", SOLIDS=folder / "solids.dxf", OUTPUT="flagged.csv")
    logged, flagged = (np.array(column("flagged.csv", name)) for name in ("lithology", "domain"))
    # Triangles of 20 m miss a wavy contact by a metre or so, in holes of 300 m.
    for rock in ("Breccia", "Porphyry"):
        assert ((logged == rock) == (flagged == rock)).mean() > 0.98
    run("resourcestudy", **tables, **logs, FIELD="CU_pct", **QUICK)
    domains = engine.read_grid("study/domains.tif")
    filled = np.flatnonzero(~np.isnan(domains.member()))
    names = np.array([domains.category_name(code) for code in domains.member().ravel()[filled]])
    truth = engine.points_in_solids(
        domains.grid.centres(filled), engine.read_meshes(folder / "solids.dxf")
    )
    places = np.column_stack([columns_of("logs.csv")[axis] for axis in "xyz"])
    nearest = logged[cKDTree(places).query(domains.grid.centres(filled))[1]]
    wrong = [
        sum(((own == rock) != (truth.domains == rock)).sum() for rock in ("Breccia", "Porphyry"))
        for own in (names, nearest)
    ]
    assert wrong[0] < wrong[1]
    assert set(column("study/solids.gpkg", "name")) >= {"Andesite", "Breccia", "Porphyry"}


@pytest.mark.slow
def test_a_study_runs_inside_babbitts_solid_as_it_is():
    names = {"COLLARS": "collar", "SURVEYS": "survey", "INTERVALS": "assay"}
    tables = {key: shared(f"data/babbitt/{name}.csv") for key, name in names.items()}
    results = run(
        "resourcestudy",
        **tables,
        FIELD="CU",
        SOLIDS=shared("data/meshes/babbitt_Mpz.stl"),
        **{**QUICK, "BLOCK_SIZE": "200, 200, 60", "LENGTH_UNIT": 2, "DENSITY": 3},
    )
    whole = 6.2625e10 * 0.3048**3 * 3
    counted = columns_of("study/grade_tonnage_estimate.csv")["tonnes"][0]
    left = float(re.search(r"([\d,]+) tonnes in all", results.warnings)[1].replace(",", ""))
    assert counted + left == pytest.approx(whole, rel=1e-3)
