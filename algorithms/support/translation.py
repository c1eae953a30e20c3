"""Translation, in one fixed context."""

from __future__ import annotations

import math
from string import Formatter
from typing import Any

from qgis.PyQt.QtCore import QCoreApplication


class _Thousands(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return mark_thousands(text) if "," in format_spec else text


class _Template(str):
    def format(self, *arguments: Any, **values: Any) -> str:
        return _Thousands().vformat(self, arguments, values)


def tr(text: str) -> str:
    # PyQt takes only ASCII as str here.
    return _Template(QCoreApplication.translate("Orestat", text.encode()))


def mark_thousands(number: str) -> str:
    """A number with the language's mark between thousands: in Spanish, 1,250 t is a tonne and a
    quarter. The decimal mark stays a point, as in the files and the models.
    """
    return number.replace(",", tr("1,000")[1:-3])


def figure_text(value: float, digits: int = 4) -> str:
    """A number for reading: `digits` figures, or whole with its thousands marked."""
    if math.isnan(value):
        return "\u2013"
    if value % 1 == 0 or abs(value) >= 10 ** (digits - 1):
        return mark_thousands(f"{value:,.0f}")
    return f"{value:#.{digits}g}"


def tr_term(word: str) -> str:
    """A name from a file or a table, translated if it is one of the engine's own."""
    from ...engine.runtime.terms import term  # QGIS starts with this file, and without the engine

    return term(str(word)).text(tr)
