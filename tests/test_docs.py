import re

from orestat.engine import parse_models
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_manuals_python_goes_from_drillholes_to_tonnes():
    names = {}
    exec(
        re.search(r"```python\n(.*?)```", (ROOT / "docs/engine.md").read_text("utf-8"), re.S)[1],
        names,
    )
    assert names["table"]["tonnes"][0] == names["grid"].active.sum() * 40 * 40 * 20 * 2.65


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
