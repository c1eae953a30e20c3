import re
import subprocess

import numpy as np
import pytest

from orestat import engine
from orestat.engine import parse_model, parse_models
from support import ROOT, columns_of, manual_code

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").rglob("*.md"))]
# gstat 2.1's variogramLine at the lag (20, -9, 7), or (20, -9) for a model in two dimensions.
GSTAT = {
    'vgm(0.8, "Sph", 100, 0.2)': 0.4713801399,
    'vgm(1, "Exp", 50)': 0.3689906365,
    'vgm(1, "Gau", 50)': 0.1910353024,
    'vgm(2, "Pow", 1.5)': 220.9209478,
    'vgm(2, "Lin", 0)': 46.04345773,
    'vgm(1, "Hol", 10)': 0.6767159778,
    'vgm(1, "Wav", 50)': 0.314008752,
    'vgm(1, "Sph", 100, anis = c(30, 0.5))': 0.6137335211,
    'vgm(1, "Sph", 200, anis = c(30, 340, 15, 0.5, 0.25))': 0.4619459366,
}


def test_the_manuals_python_goes_from_drillhole_files_to_tonnes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pytest.importorskip("xarray")
    names = {}
    exec(manual_code("engine.md"), names)
    assert names["curve"].table()["tonnes"][0] == pytest.approx(400 * 400 * 10 * 2.7)
    assert (tmp_path / "cu.png").read_bytes().startswith(b"\x89PNG")
    tonnes = columns_of("grade_tonnage.csv")["tonnes"][0]
    assert tonnes == names["grid"].active.sum() * 40 * 40 * 20 * 2.65


def test_the_manual_lists_every_public_name():
    page = (ROOT / "docs/engine.md").read_text("utf-8")
    assert set(engine.__all__) - set(re.findall(r"`(\w+)`", page)) == set()


def test_the_manuals_models_are_read():
    blocks = re.findall(r"```\n(.*?)```", (ROOT / "docs/conventions.md").read_text("utf-8"), re.S)
    assert [list(parse_models(text)) for text in blocks] == [[""], ["Dacite", "Dyke (late)", ""]]


def test_the_table_of_models_agrees_with_gstat():
    page = (ROOT / "docs/conventions.md").read_text("utf-8")
    found = {}
    for theirs, ours in re.findall(r"`(vgm.*?)`.*\| `(.*)` \|", page):
        lag = [20.0, -9.0] if "c(30, 0.5)" in theirs else [20.0, -9.0, 7.0]
        found[theirs] = parse_model(ours).variogram(np.array([lag]))[0]
    assert found == pytest.approx(GSTAT, rel=1e-4)


def test_every_make_target_in_the_manual_exists():
    text = "\n".join(page.read_text("utf-8") for page in PAGES)
    targets = set(re.findall(r"(?m)(?:^|`)make ([a-z-]+)(?=`|$| +[A-Z#])", text))
    assert {"demo", "test", "zip"} <= targets
    subprocess.run(["make", "-n", *targets], cwd=ROOT, check=True, capture_output=True)


def anchors(page):
    titles = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def test_links_lead_to_files_and_headings_and_every_page_and_picture_has_one():
    reached = {ROOT / "README.md"}
    for page in PAGES:
        for name, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", page.read_text("utf-8")):
            target = (page.parent / (name or page.name)).resolve()
            assert target.exists() and (not anchor or anchor in anchors(target)), (page, name)
            reached.add(target)
    assert {*PAGES, *ROOT.glob("docs/**/*.png")} - reached == set()
