"""Modelling domains through Processing, and using them."""

from pathlib import Path

import numpy as np
import pytest
from implicit_support import CORNER, box, drilled
from qgis_support import bands, column, csv, grid, refused, run

from orestat import engine


def layers(x, y, z):
    return np.where(z > 100, "<b>cover", "fresh")


def logs():
    samples = drilled(layers, spacing=66, lean=0)
    grades = np.where(samples.domains == "fresh", 0.7, 0.1)
    rows = zip(*samples.xyz.T, samples.holes, samples.domains, grades)
    lines = "|".join(",".join(map(str, row)) for row in rows)
    return {"INPUT": csv(f"x,y,z,hole,rock,cu|{lines}"), "GRID": grid("grid.tif", box(20))}


def test_flat_layers_give_their_volumes_and_a_grid_that_kriging_and_flagging_agree_with():
    given = logs()
    outputs = {"OUTPUT": "rock.tif", "OUTPUT_SOLIDS": "solids.gpkg", "REPORT": "rock.html"}
    made = run("modeldomains", **given, FIELD="rock", RESOLUTION=20, **outputs)
    assert column("solids.gpkg", "name") == ["<b>cover", "fresh"]
    assert column("solids.gpkg", "closed") == [1, 1]
    assert column("solids.gpkg", "volume") == pytest.approx([200**2 * 60, 200**2 * 100], rel=0.01)
    assert made["ANISOTROPY_USED"].startswith('"<b>cover": ')
    page = Path("rock.html").read_text("utf-8")
    assert "&lt;b&gt;cover" in page and "<b>cover" not in page and "100.0%" in page
    run("flagblocks", GRID="grid.tif", METHOD=3, SOLIDS="solids.gpkg", OUTPUT="flagged.tif")
    assert np.array_equal(bands("flagged.tif"), bands("rock.tif"))
    given.update(GRID="rock.tif", FIELD="cu", DOMAIN_FIELD="rock", MODEL="1 spherical(300)")
    run("krige", **given, OUTPUT="cu.tif")
    assert bands("cu.tif")[:8].mean(axis=(1, 2)) == pytest.approx([0.7] * 5 + [0.1] * 3)


def test_a_grade_shell_holds_the_grades_at_its_cut_off_and_stops_at_the_topography():
    ground = grid("ground.tif", engine.Grid(CORNER[:2], (200, 200), (1, 1)), [CORNER[2] + 120])
    given = {**logs(), "FIELD": "cu", "CUTOFF": 0.7, "TOPOGRAPHY": ground, "RESOLUTION": 20}
    run("modeldomains", **given, OUTPUT="shell.tif", OUTPUT_SOLIDS="shell.gpkg")
    levels = engine.read_grid("shell.tif").member().mean(axis=(1, 2))
    np.testing.assert_array_equal(levels, [1] * 5 + [0, np.nan, np.nan])
    assert column("shell.gpkg", "name") == ["inside"]


@pytest.mark.parametrize(
    ("message", "wrong"),
    [
        ("no sample has the category dyke.*fresh", {"ORDER": "dyke, fresh"}),
        ("fresh is given twice", {"ORDER": "fresh, Fresh"}),
        ("Expected an anisotropy", {"ANISOTROPY": "fresh: 5, 5, 1"}),
        ("too long", {"ANISOTROPY": "ellipsoid(inf, 5, 1)"}),
        ("run from 0.1 to 0.7", {"FIELD": "cu", "CUTOFF": 2}),
        ("above zero", {"DISTANCE": 0}),
        ("Use a coarser one", {"RESOLUTION": 0.01}),
        ("Fewer than two units", {"MIN_LENGTH": 80}),
    ],
)
def test_a_wrong_setting_is_refused(message, wrong):
    refused(message, "modeldomains", **{**logs(), "FIELD": "rock", "OUTPUT": "out.tif", **wrong})
