"""What a study says of its caps, its hidden holes and its models' agreement."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis_support import bands, column, csv, run

from orestat.algorithms.workflows.studychecks import compare_resources
from orestat.engine import Table

STUDY = {"FIELD": "Au_gpt", "LENGTH_UNIT": 1, "DENSITY": 2, "REALIZATIONS": 3, "FOLDER": "study"}


@pytest.fixture
def nuggety():
    """25 holes of grades near 1, and one assay of 400."""
    random, collars, assays = np.random.default_rng(0), ["hole,x,y,z"], ["hole,from,to,Au_gpt"]
    for i, j in np.ndindex(5, 5):
        collars.append(f"H{i}{j},{1000 + 30 * i},{5000 + 30 * j},500")
        grades = np.exp(0.3 * random.normal(size=10) + 0.3 * np.sin(i + j))
        grades[4] = 400 if (i, j) == (2, 2) else grades[4]
        assays += [f"H{i}{j},{5 * k},{5 * k + 5},{au:.3f}" for k, au in enumerate(grades)]
    return {"COLLARS": csv("|".join(collars), "c.csv"), "INTERVALS": csv("|".join(assays), "a.csv")}


def test_a_cap_is_proposed_and_applied_only_when_asked(nuggety):
    results = run("resourcestudy", **nuggety, **STUDY)
    cap = float(re.search(r"A cap of ([\d.]+) is proposed", results.warnings)[1])
    assert cap < 4 and np.nanmax(bands("study/estimate.tif")) > 2 * cap
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert all(
        words in page
        for words in ("No proposed cap is applied", "Inverse distance", "intervals of the")
    )
    means = [
        np.nanmean(bands(f"study/{n}.tif")) for n in ("estimate", "realizations", "steps/nearest")
    ]
    assert ("disagree by" in results.warnings) == (np.ptp(means) > 0.05 * means[0])

    results = run("resourcestudy", **nuggety, **STUDY, APPLY_CAPS=True)
    assert np.nanmax(bands("study/estimate.tif")) < cap and "caps are applied" in results.warnings
    assert np.nanmean(bands("study/realizations.tif")) < 1.3
    assert max(column("study/composites.gpkg", "Au_gpt")) == 400


class Page:
    def __init__(self):
        self.texts, self.warnings = [], []
        self.paragraph, self.log = self.texts.append, self.warnings.extend


@pytest.mark.parametrize(
    ("tonnes", "metal", "words", "warned"), [(15, 10.5, "25% fewer", 0), (30, 12, "50% more", 1)]
)
def test_the_comparison_of_the_two_resources_follows_their_figures(tonnes, metal, words, warned):
    def table(**columns):
        return Table("t", {name: np.array(values, float) for name, values in columns.items()})

    band = {"metal_p05": [9, 1], "metal_p95": [11, 3], "grade": [1, 3]}
    simulated = table(cutoff=[0, 2], tonnes=[100, 20], metal=[10, 2], **band)
    page = Page()
    compare_resources(page, page, simulated, table(tonnes=[100, tonnes], metal=[metal, 1]), "%")
    assert words in page.texts[-1] and len(page.warnings) == warned


def test_a_barren_cover_and_a_dyke_of_one_composite_are_reported(nuggety):
    header, *rows = Path("a.csv").read_text().splitlines()
    logged = [f"{header},rock"]
    for row in rows:
        hole, top, bottom, grade = row.split(",")
        rock = "cover" if top == "0" else "dyke" if (hole, top) == ("H00", "20") else "ore"
        logged.append(
            f"{hole},{top},{bottom},{0 if rock == 'cover' else min(float(grade), 3)},{rock}"
        )
    csv("|".join(logged), "a.csv")
    results = run("resourcestudy", **nuggety, **STUDY, CATEGORY_FIELD="rock")
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert all(f"Domain: {name}" in page for name in ("cover", "dyke", "ore"))
    assert "under five holes" in page and np.nanmin(bands("study/estimate.tif")) == 0
