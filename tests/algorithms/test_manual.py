"""The manual's commands and its example of an algorithm."""

import re
import shlex
from pathlib import Path

import numpy as np
import processing
import pytest
from pattern_support import smooth_field
from qgis.core import QgsApplication
from qgis_support import bands, csv, grid, run

from orestat.engine import Grid
from support import ROOT, manual_code


def commands(page):
    """Each `qgis_process run` on a page, as the algorithm's name and its parameters."""
    text = manual_code(page, "sh").replace("\\\n", " ")
    for name, rest in re.findall(r"qgis_process\S* run orestat:(\w+) -- (.*)", text):
        yield name, dict(word.split("=", 1) for word in shlex.split(rest, comments=True))


def test_every_command_names_real_parameters():
    found = [own for page in (ROOT / "docs").rglob("*.md") for own in commands(page)]
    assert len(found) >= 2
    for name, given in found:
        algorithm = QgsApplication.processingRegistry().algorithmById(f"orestat:{name}")
        assert [key for key in given if not algorithm.parameterDefinition(key)] == []


def test_the_references_command_gives_the_cut_off():
    ((name, given),) = commands("reference/README.md")
    assert run(name, **given)["CUTOFF"] == pytest.approx(11 / (2.5 * 22.0462 * 0.87), rel=1e-5)


def test_the_simulation_pages_command_writes_realizations():
    rows = [
        f"{x},{y},{2 + np.sin(x / 15) + y / 50}"
        for x, y in 10 * np.indices((10, 10)).reshape(2, -1).T
    ]
    run("importpoints", INPUT=csv("|".join(["x,y,cu", *rows])), OUTPUT="composites.gpkg")
    grid("grid.tif", Grid((0, 0), (30, 30), (3, 3)))
    ((name, given),) = commands("simulation.md")
    run(name, **given)
    assert bands("cu.tif").shape == (50, 3, 3) and Path("cu.html").is_file()
    # The samples rise by 1.2 from the first row of blocks to the last.
    assert np.diff(bands("cu.tif").mean(axis=(0, 2))[::2]) == pytest.approx(1.2, abs=0.2)


def test_the_training_image_pages_commands_go_from_blast_holes_to_realizations():
    values = np.exp(0.4 * smooth_field((40, 40), 2))
    rows = [f"{10 * x + 5},{10 * y + 5},{value}" for (y, x), value in np.ndenumerate(values)]
    csv("|".join(["x,y,cu", *rows]), "blast_holes.csv")
    csv("|".join(["x,y,cu", *rows[::47]]), "composites.csv")
    csv("|".join(["x,y,cu", *rows[:400]]), "later_holes.csv")
    grid("grid.tif", Grid((0, 0), (10, 10), (20, 20)))
    for name, given in commands("training-images.md"):
        run(name, **given)
    assert bands("cu.tif")[:, 1, 7] == pytest.approx(values[1, 7]) and Path("cu.html").is_file()
    assert len(Path("errors.csv").read_text("utf-8").splitlines()) == 1 + len(bands("cu.tif"))


def test_the_example_of_an_algorithm_runs():
    names = {"__package__": "orestat.algorithms.blockmodels"}
    exec(manual_code("architecture.md"), names)
    algorithm = names["CountBlocks"]().create()
    path = grid("grid.tif", Grid((0, 0), (1, 1), (3, 1)), [1, np.nan, 2])
    assert processing.run(algorithm, {"INPUT": path, "REPORT": "count.html"})["COUNT"] == 2
    assert "Blocks with a value: 2." in Path("count.html").read_text("utf-8")
