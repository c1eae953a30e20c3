import re

from orestat.engine import parse_models
from support import ROOT, columns_of, manual_code

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_manuals_python_goes_from_drillhole_files_to_tonnes(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(manual_code("engine.md"), names)
    tonnes = columns_of("grade_tonnage.csv")["tonnes"][0]
    assert tonnes == names["grid"].active.sum() * 40 * 40 * 20 * 2.65


def test_the_manuals_models_are_read():
    blocks = re.findall(r"```\n(.*?)```", (ROOT / "docs/conventions.md").read_text("utf-8"), re.S)
    assert [list(parse_models(text)) for text in blocks] == [[""], ["Dacite", "Dyke (late)", ""]]


def test_links_between_pages_lead_to_files():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\(([^)#:]+)", page.read_text("utf-8"))
    ]
    assert len(links) > 5
    assert [link for page, link in links if not (page.parent / link).exists()] == []
