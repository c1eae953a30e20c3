"""The translations against the source. `make generated` lists new texts in i18n/*.ts."""

import re
from string import Formatter

import pytest
from qgis.PyQt.QtCore import QTranslator

from generate.strings import find_strings
from generate.translations import FILES, read_ts
from orestat.provider.catalogue import ALGORITHMS
from support import ROOT

each_language = pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)


def fixed_parts(text):
    """The placeholders with their formats, and the patterns of a file filter."""
    fields = [part[1:] for part in Formatter().parse(text) if part[1] is not None]
    return sorted(map(str, fields)), re.findall(r"\*\.\w+|;;", text)


@pytest.fixture(scope="module")
def strings():
    return find_strings()


def test_every_text_that_a_user_sees_can_be_extracted(strings):
    assert strings.faults == []


@each_language
def test_every_text_is_translated_and_none_is_left_over(strings, path):
    texts = read_ts(path)
    assert [source for source in strings.files if not texts.get(source)] == []
    assert [source for source in texts if source not in strings.files] == []


@each_language
def test_a_translation_keeps_its_placeholders(path):
    texts = {source: text for source, text in read_ts(path).items() if text}
    assert len(texts) > 1000
    assert [
        text for source, text in texts.items() if fixed_parts(text) != fixed_parts(source)
    ] == []


@each_language
def test_the_compiled_file_holds_the_translations(path):
    compiled = QTranslator()
    assert compiled.load(str(path.with_suffix(".qm")))
    texts = read_ts(path)
    assert {source: compiled.translate("Orestat", source.encode()) for source in texts} == texts


def test_texts_are_found_through_names_and_calls_and_glued_ones_are_refused(tmp_path):
    (tmp_path / "engine").mkdir()
    lines = [
        'SIDES = {"a": "Left", "b": "Right"}',
        "def label(text): return tr(text)",
        'label("Depth"), tr(SIDES[key]), note("{count} holes", count=3)',
        'tr(f"{count} blocks")',
        'note("No {what}", what="samples")',
    ]
    (tmp_path / "engine/some.py").write_text("\n".join(lines))
    files, faults = find_strings(tmp_path)
    assert set(files) == {"Left", "Right", "Depth", "{count} holes", "No {what}"}
    assert [fault.split(":")[1] for fault in faults] == ["4", "5"]


SPANISH = ROOT / "i18n/orestat_es.ts"
TERMS = {
    "Swath plots": "Gráficos de deriva (swath plots)",
    "Top cut": "Recortar leyes altas (capping)",
    "Slice block model": "Plantas y secciones",
    "Flag blocks": "Codificar bloques",
    "Flagged blocks": "Bloques codificados",
    "Points per block": "Discretización",
}
SHUNNED = (
    r"(?:^|[.,] )vacío,? (?!o |para )\w|gráficos? de franjas|cortar modelo|marcar bloques"
    r"|bloques marcados|(?:menos|más|pocos|\}) puntos por bloque"
)


@pytest.fixture(scope="module")
def spanish_prose():
    """Less the search tags, which hold every country's words."""
    tags = {own.keywords for own in ALGORITHMS}
    return {source: text for source, text in read_ts(SPANISH).items() if source not in tags}


def test_spanish_uses_the_glossarys_terms(spanish_prose):
    assert {source: spanish_prose[source] for source in TERMS} == TERMS
    tutorial = (ROOT / "docs/tutorial.es.md").read_text("utf-8")
    texts = [*spanish_prose.values(), tutorial]
    assert [found[0] for text in texts if (found := re.search(SHUNNED, text, re.I))] == []


def test_spanish_says_what_happens_to_a_parameter_that_is_left_blank(spanish_prose):
    empty = r"(?:^|\. )Empty (?!cells|blocks|rows|that)"
    texts = [text for source, text in spanish_prose.items() if re.search(empty, source)]
    assert len(texts) > 100
    assert [text for text in texts if "Si se deja en blanco" not in text] == []


def test_in_spanish_only_a_class_of_resource_is_a_category(spanish_prose):
    assert [
        text
        for source, text in spanish_prose.items()
        if re.search("categor[íi]a", text, re.I) and not re.search("class", source, re.I)
    ] == []


@each_language
def test_a_text_quotes_a_title_or_a_label_as_it_is_translated(path):
    texts = read_ts(path)
    assert [
        (quoted, text)
        for source, text in texts.items()
        for quoted in re.findall(r"(?<!\w)'([A-Z][^']+)'", source)
        if quoted in texts and texts[quoted] not in text
    ] == []
