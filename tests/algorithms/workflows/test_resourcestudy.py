import html
import re
import shlex
from pathlib import Path

import numpy as np
import pytest
from ntfs import lock_open_files
from qgis.core import QgsProject
from qgis_support import bands, column, csv, refused, run

from orestat.engine import read_grid
from support import columns_of

QUICK = {"BLOCK_SIZE": "50, 50, 20", "REALIZATIONS": 5, "FOLDER": "study"}


def test_the_study_delivers_files_that_agree_with_each_other(example):
    folder, tables = example
    results = run("resourcestudy", **tables, FIELD="CU_pct", DENSITY=2.5, CRS="EPSG:32719", **QUICK)
    assays, table = columns_of(folder / "assay.csv"), columns_of("study/grade_tonnage.csv")
    metal = np.dot(
        column("study/composites.gpkg", "CU_pct"), column("study/composites.gpkg", "CU_pct_length")
    )
    assert metal == pytest.approx(2 * assays["CU_pct"].sum(), rel=1e-9)
    estimate, realizations = bands("study/estimate.tif"), bands("study/realizations.tif")
    assert (np.isnan(realizations.reshape(5, *estimate.shape)) == np.isnan(estimate)).all()
    assert table["tonnes"][0] == pytest.approx(np.isfinite(estimate).sum() * 50 * 50 * 20 * 2.5)
    assert (
        table["grade"][0]
        == pytest.approx(np.nanmean(realizations), rel=1e-5)
        == pytest.approx(np.nanmean(estimate), rel=0.1)
    )
    assert np.nanmin(bands("study/variance.tif")) > 0
    assert "first look" in results.warnings
    assert re.findall(r"ASSUMED: \w+ (\S+)", results.warnings) == ["cut-off", "distances"]
    assert not list(Path().rglob("*.partial"))

    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert page.count("data:image/png") >= 6 and "http" not in re.sub(r'"data:[^"]*"', "", page)
    commands = [
        shlex.split(html.unescape(text))
        for text in re.findall(r"<pre>(qgis_process.*?)</pre>", page)
    ]
    before = {name: bands(f"study/{name}.tif") for name in ("estimate", "realizations")}
    for name in before:
        Path(f"study/{name}.tif").unlink()
    for words in commands:
        run(words[2].removeprefix("orestat:"), **dict(word.split("=", 1) for word in words[4:]))
    for name, values in before.items():
        np.testing.assert_array_equal(
            bands(f"study/{name}.tif"), values, "the report's commands redo the study"
        )


def test_layers_load_styled_with_the_composites_on_the_estimate(example):
    import processing

    header, *rows = (example[0] / "assay.csv").read_text().splitlines()
    assays = csv("|".join([header, *rows[30:]]))  # the first hole starts with unassayed core
    given = {key: str(path) for key, path in {**example[1], "INTERVALS": assays}.items()}
    given["UNASSAYED"] = 1
    processing.runAndLoadResults(
        "orestat:resourcestudy", {**given, "FIELD": "AU_gpt", **QUICK, "REPORT": "copy.html"}
    )
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    assert [(node.name().split(",")[0], node.isVisible()) for node in nodes[:3]] == [
        ("Composites", True),
        ("Estimate", True),
        ("Realizations", False),
    ]
    assert [node.layer().renderer().type() for node in nodes[:2]] == [
        "graduatedSymbol",
        "singlebandpseudocolor",
    ]
    grades, ranges = column("study/composites.gpkg", "AU_gpt"), nodes[0].layer().renderer().ranges()
    assert min(grades) == ranges[0].lowerValue() == 0, "a point outside the classes is not drawn"
    assert ranges[-1].upperValue() == pytest.approx(max(grades))
    copy, own = (Path(name).read_text("utf-8") for name in ("copy.html", "study/report.html"))
    link = re.compile('<a href="([^"]*)"')
    assert link.sub("", copy) == link.sub("", own)
    linked = [Path("study", name).resolve() for name in link.findall(own)]
    assert linked and all(path.is_file() for path in linked)
    assert link.findall(copy) == [path.as_uri() for path in linked], "a copy's links must work"


def test_units_in_a_row_of_units_reach_the_tonnes_and_the_metal(example):
    folder, tables = example
    header, *rows = (folder / "assay.csv").read_text().splitlines()
    assays = csv("|".join([header.replace("AU_gpt", "Au"), ",ft,ft,%,ppb,t/m3", *rows]))
    results = run(
        "resourcestudy", **{**tables, "INTERVALS": assays}, FIELD="Au", DENSITY=2, **QUICK
    )
    row = columns_of("study/grade_tonnage.csv")[0]
    assert row["tonnes"] == pytest.approx(
        np.isfinite(bands("study/estimate.tif")).sum() * 50_000 * 0.3048**3 * 2
    )
    assert row["metal"] == pytest.approx(row["tonnes"] * row["grade"] * 1e-9)
    assert results.warnings.count("ASSUMED") == 2, "only the cut-off, and the classes' distances"


def test_a_study_that_cannot_run_says_why_and_leaves_nothing(example):
    tables = example[1]
    refused("no column 'ZN'", "resourcestudy", **tables, FIELD="ZN", **QUICK)
    refused(
        "density can't be 2700", "resourcestudy", **tables, FIELD="CU_pct", DENSITY=2700, **QUICK
    )
    refused(
        "limit is 500,000,000",
        "resourcestudy",
        **tables,
        FIELD="CU_pct",
        **{**QUICK, "BLOCK_SIZE": "0.02"},
    )
    one = csv("hole,from,to,cu|DH001,0,2,1|DH001,2,4,2")
    refused(
        "two holes or more", "resourcestudy", **{**tables, "INTERVALS": one}, FIELD="cu", **QUICK
    )
    flat = csv(
        "hole,from,to,cu|"
        + "|".join(
            f"DH00{hole},{top},{top + 9},1" for hole in range(1, 9) for top in range(0, 90, 9)
        )
    )
    refused(
        "values are equal", "resourcestudy", **{**tables, "INTERVALS": flat}, FIELD="cu", **QUICK
    )


def test_the_example_never_overwrites_a_real_projects_tables():
    csv("my,own|1,2", "assay.csv")
    refused("assay.csv exists", "exampledata", FOLDER=".")


def test_a_study_keeps_to_its_domains_and_below_its_topography(example, monkeypatch):
    lock_open_files(monkeypatch)  # so it also holds none of its files open as they move in
    folder, tables = example
    more = {"CATEGORIES": folder / "lithology.csv", "TOPOGRAPHY": folder / "topography.tif"}
    results = run(
        "resourcestudy", **tables, **more, FIELD="CU_pct", DENSITY=2, LENGTH_UNIT=1, **QUICK
    )
    estimate, domains, shares = (
        bands(f"study/{name}.tif") for name in ("estimate", "domains", "proportion")
    )
    filled, blocks = np.isfinite(estimate), read_grid("study/domains.tif")
    ground = read_grid(folder / "topography.tif").at(blocks.grid.centres()[filled.ravel(), :2])
    assert (blocks.grid.centres()[filled.ravel(), 2] - 10 < ground + 15).all()
    assert 0 < shares[filled].min() < 0.5
    gravel = domains == {name: code for code, name in blocks.variable.categories.items()}["Gravel"]
    logged = [
        grade
        for grade, rock in zip(
            *(column("study/composites.gpkg", name) for name in ("CU_pct", "lithology"))
        )
        if rock == "Gravel"
    ]
    assert (
        max(estimate[gravel].max(), bands("study/realizations.tif")[: len(gravel)][gravel].max())
        <= max(logged) * 1.001
    )
    for name in ("classes", "domains"):
        table = columns_of(f"study/grade_tonnage_{name}.csv")
        *zones, whole = table["tonnes"][table["cutoff"] == 0]
        assert (
            sum(zones)
            == pytest.approx(whole)
            == pytest.approx(shares[filled].sum() * 50_000 * 2, rel=1e-5)
        )
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert all(f"<h2>{title}" in page for title in ("Swaths", "Cross-validation", "By domain"))
