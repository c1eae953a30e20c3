"""The pictures of sections, read back pixel by pixel, and the PDF, read back by poppler."""

import re
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from qgis.core import QgsProcessingContext
from qgis_support import Log, csv, grid, layer, refused, run

from orestat.algorithms.support.inputs.layers.crs import Crs, wkt_of
from orestat.algorithms.support.inputs.layers.scenes import (
    block_key,
    member_in_memory,
    scene_of,
    shown_samples,
)
from orestat.algorithms.support.inputs.layers.tables import source_of
from orestat.algorithms.support.outputs.colours import RAMP, category_colour
from orestat.algorithms.support.reports.drawings import planes
from orestat.engine import Blocks, Grid, Variable, section_planes

GRID = Grid((1000, 2000, 50), (10, 10, 10), (4, 3, 2))
SAMPLES = "hole,x,y,z,cu,rock|$a_1$,1015,2015,55,1,ox|$a_1$,1015,2015,66,0,dyke"
COLD, HOT, WHITE = RAMP[0], RAMP[-1], "#ffffff"
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")


def scene(blocks, field=None, member=0):
    source = source_of(csv(SAMPLES))
    samples = field and shown_samples(source, field, blocks, QgsProcessingContext())
    return scene_of(member_in_memory(blocks, member), block_key(blocks, member), samples)


def colours_at(shown, plane, points):
    figure = Figure((5, 4), dpi=100)
    canvas, limits = FigureCanvasAgg(figure), shown.limits(plane)
    axes = planes.lay_out(figure, shown, plane)
    axes.grid(False)
    planes.look_at(axes, limits.mean(axis=0), planes.fitting_scale(axes, limits))
    planes.draw_section(axes, shown, shown.cut(plane))
    canvas.draw()
    (x, y), (right, up) = axes.transData.transform([(0, 0), (1, 1)])
    assert right - x == pytest.approx(up - y)
    picture = np.asarray(canvas.buffer_rgba())[::-1]
    pixels = axes.transData.transform(plane.project(np.array(points, float))[:, :2]).astype(int)
    return [to_hex(picture[row, column] / 255) for column, row in pixels]


@pytest.mark.parametrize(("turn", "azimuth"), [(0, 90), (30, None), (30, 120), (30, 30)])
def test_each_block_is_drawn_in_its_place_at_true_scale(turn, azimuth):
    turned, values = replace(GRID, azimuth=turn), np.random.default_rng(3).integers(0, 2, 24)
    plane, centres = section_planes(turned, azimuth)[1], turned.centres()
    cut = np.abs(plane.project(centres)[:, 2]) < 1e-6
    found = colours_at(scene(Blocks.of(turned, values * 1.0)), plane, centres[cut])
    assert found == [HOT if own else COLD for own in values[cut]] and len(set(found)) == 2


def test_samples_and_every_realization_take_the_first_realizations_scale():
    first = np.repeat([0.0, 1.0], 12)
    shown = scene(Blocks.of(GRID, np.stack([first, first + 1])), "cu", member=1)
    points = [(1015, 2015, 55), (1015, 2015, 66), (1035, 2015, 55)]
    assert colours_at(shown, section_planes(GRID, 90)[1], points) == [HOT, COLD, HOT]
    assert len(shown.keys) == 1


def test_the_lowest_cut_off_hides_blocks_and_several_are_classes():
    values = np.tile(np.array([0.1, 0.7, 0.8, 0.9], np.float32), 6)  # 0.7 is stored as less
    shown = scene(Blocks.of(GRID, values)).with_cutoffs([0.9, 0.7])
    points = [(x, 2005, 55) for x in (1005, 1015, 1025, 1035)]
    assert colours_at(shown, section_planes(GRID, 90)[0], points) == [WHITE, COLD, COLD, HOT]


def test_logged_rock_takes_its_blocks_colour_and_an_unknown_one_its_own():
    rocks = Variable("rock", categories={10: "fresh", 30: "ox"})
    shown = scene(Blocks.of(GRID, np.repeat([10.0, 30.0], 12), rocks), "rock")
    points = [(1035, 2015, 55), (1035, 2015, 65), (1015, 2015, 55), (1015, 2015, 66)]
    found = colours_at(shown, section_planes(GRID, 90)[1], points)
    assert found == [category_colour(place) for place in (0, 1, 1, 2)]
    assert [list(key.names) for key in shown.keys] == [["fresh", "ox", "dyke"]]


@pytest.mark.parametrize(
    "variable", [Variable("kriging variance", ("variance",)), Variable(categories={1: "ore"})]
)
def test_grades_over_another_quantity_have_a_scale_of_their_own(variable):
    shown = scene(Blocks.of(GRID, np.ones(24), variable), "cu")
    assert len(shown.keys) == 2 and shown.sample_key.title == "cu"


def pages(**given):
    """The text of each page."""
    results = run("drawsections", **{"OUTPUT": "out.pdf", **given})
    texts = subprocess.check_output(["pdftotext", "-layout", "out.pdf", "-"]).decode().split("\f")
    assert results["PAGES"] == len(texts) - 1
    return texts[:-1], results.log


@needs_poppler
def test_the_pdf_has_a_page_for_each_section_that_shows_something():
    values = np.ones(GRID.shape)
    values[:, 2] = np.nan
    given = {"GRID": grid("g.tif", GRID, values, name="cu", unit="%"), "INPUT": csv(SAMPLES)}
    traces = layer(
        "LineStringZ", "hole:string", [("LineStringZ(1015 2015 70,1015 2015 50)", "$a_1$")]
    )
    (first, second), log = pages(**given, SLAB=10, TRACES=traces)
    assert "Section north 2,005" in first and "Section north 2,015" in second
    assert "$a_1$" in second and "$a_1$" not in first and "cu (%)" in first
    assert "left out: 1." in log


@needs_poppler
def test_lines_give_a_page_for_each_straight_part():
    lines = layer("LineString", "n:int", [("LineString(1000 2005,1030 2005,1000 2035)", 1)])
    (first, second), _ = pages(GRID=grid("g.tif", GRID), LINE=lines)
    assert "Section north 2,005" in first and "Section at 315° from A (1030, 2005)" in second


@needs_poppler
def test_the_printed_scale_is_true_in_feet():
    feet = Grid((1e6, 2e5), (100, 100), (10, 5), crs=wkt_of(Crs("EPSG:2263")))
    (page,), _ = pages(GRID=grid("g.tif", feet))
    ratio = float(re.search(r"Scale 1:([\d,]+)", page)[1].replace(",", ""))
    words = subprocess.check_output(["pdftotext", "-bbox", "out.pdf", "-"]).decode()
    left, right = (
        float(re.search(f'xMin="([\\d.]+)"[^>]*>{x}<', words)[1])
        for x in ("1,000,000", "1,001,000")
    )
    assert (right - left) / 72 * 0.0254 * ratio == pytest.approx(1000 * 1200 / 3937, rel=1e-3)


@needs_poppler
def test_samples_are_drawn_with_no_block_model():
    (page,), _ = pages(INPUT=csv(SAMPLES), FIELD="rock", ENDS="1000, 2015, 1030, 2015")
    assert "dyke" in page and "$a_1$" in page


@pytest.mark.parametrize(
    ("message", "given"),
    [
        ("Give a block model, samples, or both", {"GRID": None}),
        ("only one of them", {"AZIMUTH": 10, "ENDS": "0, 0, 1, 1"}),
        ("needs four numbers", {"ENDS": "0, 0, 1"}),
        ("No section meets", {"ENDS": "0, 0, 10, 10"}),
        ("the limit is 500", {"SPACING": 0.01}),
        ("members run from 1 to 1", {"MEMBER": 2}),
        ("must be above zero", {"SLAB": 0}),
    ],
)
def test_what_cannot_be_drawn_is_refused(message, given):
    refused(message, "drawsections", **{"GRID": grid("g.tif", GRID), "OUTPUT": "out.pdf", **given})


def test_a_cancel_between_pages_leaves_no_file():
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    refused("Cancelled", "drawsections", feedback=log, GRID=grid("g.tif", GRID), OUTPUT="out.pdf")
