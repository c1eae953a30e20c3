"""The translations against the source. `make generated` lists new texts in i18n/*.ts."""

import re
from string import Formatter

import pytest
from qgis.PyQt.QtCore import QTranslator

from generate.strings import find_strings
from generate.translations import FILES, read_ts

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
