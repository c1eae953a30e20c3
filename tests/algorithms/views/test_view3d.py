import base64
import io
import json
import os
import re
import sys
from pathlib import Path

import numpy as np
import pytest
from browser_support import PROGRAM, Browser
from mesh_support import box, obj_text, sheet
from qgis_support import csv, grid, refused, run

from orestat import engine
from orestat.algorithms.support.reports.view3d import contents
from orestat.engine.blockmodels import coarsening

GRID = engine.Grid((350_000.25, 6_300_000.75, 100), (10, 20, 5), (5, 3, 4), azimuth=30)
GRADES = (np.arange(60) * 7 % 60 / 100 + 0.11).round(2)
MARKUP = "</script><img src=x onerror=document.title=1>"


def view(**more):
    rows = [f"{MARKUP},350020.125,6300010.375,{z},{z / 500}" for z in (122, 126, 130)]
    around = box((349_990, 6_299_970, 95), (95, 90, 28), MARKUP)
    Path("solid.obj").write_text(obj_text(around))
    ground = engine.Grid((349_900, 6_299_900), (50, 50), (6, 6))
    given = {
        "GRID": grid("cu.tif", GRID, GRADES, name=MARKUP),
        "INPUT": csv("|".join(["hole,x,y,z,cu", *rows])),
        "FIELD": "cu",
        "SOLIDS": "solid.obj",
        "TOPOGRAPHY": grid("ground.tif", ground, 131 + np.arange(36) / 9),
        "OUTPUT": "view.html",
    }
    return run("view3d", **{**given, **more})


def page():
    """Without plotly's script."""
    return Path("view.html").read_text("utf-8").partition("\n<script>")[0]


def scene():
    return json.loads(re.search("application/json>(.*)</script>", page())[1])


def unpacked(text, kind="<f4"):
    return np.frombuffer(base64.b64decode(text), kind)


def test_the_page_holds_the_blocks_and_samples_at_their_places_to_a_millimetre():
    view(CUTOFFS="0.555, 0.333")
    blocks, origin = scene()["blocks"], np.array(scene()["origin"])
    assert unpacked(blocks["values"]) == pytest.approx(GRADES)
    last = origin + blocks["corner"] + np.array([4.5, 2.5, 3.5]) @ blocks["sides"]
    assert np.allclose(last, GRID.centres()[-1], rtol=0, atol=1e-3)
    assert blocks["cutoffs"][blocks["start"]] == 0.333 and 0.555 in blocks["cutoffs"]
    assert blocks["cutoffs"][0] <= 0.11
    first = unpacked(scene()["samples"]["points"]).reshape(3, -1)[:, 0] + origin
    assert np.allclose(first, (350020.125, 6300010.375, 122), rtol=0, atol=1e-3)
    assert scene()["samples"]["scale"] == blocks["scale"]


def test_the_frame_holds_the_filled_blocks_and_the_ground_does_not_widen_it():
    wide, values = engine.Grid((349_900, 6_299_900, 100), (10, 10, 5), (30, 30, 4)), np.ones(3600)
    x, y, z = wide.centres().T
    values[(abs(x - 350_050) > 50) | (abs(y - 6_300_000) > 30) | (z < 105)] = np.nan
    view(GRID=grid("wide.tif", wide, values), INPUT=None, FIELD=None, SOLIDS=None)
    bounds = np.array(scene()["bounds"]) + np.array(scene()["origin"])[:, None]
    assert np.allclose(bounds[:2], [[350_000, 350_100], [6_299_970, 6_300_030]], rtol=0, atol=2)
    assert bounds[2, 0] == 105 and bounds[2, 1] > 131, "the ground is above the blocks"


def test_names_stay_text():
    view()
    assert "<img" not in page() and page().count("</script>") == 1
    assert scene()["solids"][0]["name"] == scene()["samples"]["names"][0] == MARKUP


def test_the_page_and_the_log_say_what_was_made_lighter(monkeypatch):
    monkeypatch.setattr(coarsening, "MOST_BLOCKS", 30)
    monkeypatch.setattr(contents, "MOST_SAMPLES", 2)
    monkeypatch.setattr(contents, "MOST_TRIANGLES", 100)
    Path("sheet.obj").write_text(obj_text(sheet(20)))
    results = view(SOLIDS="sheet.obj")
    for text in ("joined into blocks of 10, 20, 10", "one sample in 2", "have 800 triangles"):
        assert text in page() and text in results.log
    assert scene()["blocks"]["count"] == [5, 3, 2]
    assert len(unpacked(scene()["solids"][0]["triangles"], "<i4")) <= 300


@pytest.mark.parametrize(
    ("left_out", "parts"),
    [
        ("INPUT FIELD SOLIDS TOPOGRAPHY", {"blocks"}),
        ("GRID SOLIDS TOPOGRAPHY", {"samples", "traces"}),
        ("GRID INPUT FIELD", {"solids", "ground"}),
    ],
)
def test_any_part_may_be_shown_without_the_others(left_out, parts):
    view(**dict.fromkeys(left_out.split()))
    assert set(scene()) - {"origin", "bounds", "words"} == parts


def test_nothing_to_draw_and_a_missing_plotly_are_refused(monkeypatch):
    empty = grid("empty.tif", GRID, np.full(60, np.nan))
    refused("nothing to draw", "view3d", GRID=empty, OUTPUT="view.html")
    refused("Give a block model", "view3d", OUTPUT="view.html")
    monkeypatch.setitem(sys.modules, "plotly.offline", None)
    refused("needs the Python package plotly", "view3d", GRID=empty, OUTPUT="view.html")


def coloured_share(browser):
    """Of the plot's pixels, those with a strong colour. The frame and the ground have none."""
    from matplotlib.image import imread

    pixels = imread(io.BytesIO(browser.picture()))[:, 300:, :3]
    return (np.ptp(pixels, axis=2) > 0.3).mean()


@pytest.mark.slow
def test_chromium_draws_the_page_offline_and_its_controls_and_pointer_work():
    if PROGRAM is None:
        (pytest.fail if os.environ.get("ORESTAT_REQUIRE_SHARED") else pytest.skip)("needs Chromium")
    view(CUTOFFS="0.12")
    with Browser("view.html", (640, 440)) as browser:
        browser.settle()
        assert browser.value("tally.textContent") == "Blocks shown: 59"
        assert coloured_share(browser) > 0.01
        browser.press("cutoff", "ArrowRight", 39)
        cutoff = float(browser.value("cutoff.labels[0].textContent").removeprefix("Cut-off: "))
        assert cutoff > 0.12
        assert browser.value("tally.textContent") == f"Blocks shown: {(cutoff <= GRADES).sum()}"
        browser.click("document.querySelectorAll('button')[1]")
        assert browser.wait_for("plot._fullLayout.scene._scene.getCamera().eye.z > 2.7")
        browser.settle()
        browser.point_at(463, 220)  # from above, through the ground and the solid
        value, place = browser.value("readout.textContent").split("\n")
        centre = np.array([place.split()[1::2]], float)
        assert np.allclose(GRID.centres(GRID.locate(centre)), centre, rtol=0, atol=0.051)
        assert value == f"{MARKUP}: {GRADES[GRID.locate(centre)[0]]:g}" and centre[0, 2] == 117.5
        browser.click("document.querySelector('input')")
        assert coloured_share(browser) < 0.002
        assert browser.value("document.title + document.images.length") == "cu0"
        assert not browser.told("Runtime.exceptionThrown")
        asked = [own["request"]["url"] for own in browser.told("Network.requestWillBeSent")]
        assert [own for own in asked if own[:5] != "data:"] == [Path.cwd().as_uri() + "/view.html"]
