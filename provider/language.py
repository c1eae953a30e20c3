"""The translation for the language that QGIS speaks."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

_FOLDER = Path(__file__).parents[1] / "i18n"


def load_translator() -> QTranslator | None:
    """None if we have no translation for it."""
    # The window knows its language, which --lang can set. qgis_process has only the locale.
    language = QgsApplication.instance().translation() or QgsApplication.locale()
    translator = QTranslator()
    return translator if translator.load(f"orestat_{language}", str(_FOLDER)) else None
