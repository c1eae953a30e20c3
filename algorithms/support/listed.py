"""What the toolbox shows of an algorithm. It imports no engine, so that QGIS starts quickly."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtGui import QIcon

from .translation import tr


class Group(NamedTuple):
    key: str
    title: str
    place: int  # in the order of the work


def _unaccented(text: str) -> str:
    letters = unicodedata.normalize("NFD", text)
    return "".join(own for own in letters if not unicodedata.combining(own))


class Listed(QgsProcessingAlgorithm):
    key: str
    title: str
    toolbox: Group
    keywords: str

    def name(self) -> str:
        return self.key

    def displayName(self) -> str:
        return tr(self.title)

    def group(self) -> str:
        """Numbered, since the toolbox sorts groups as text."""
        return f"{self.toolbox.place:02} {tr(self.toolbox.title)}"

    def groupId(self) -> str:
        return self.toolbox.key

    def tags(self) -> list[str]:
        """The toolbox's search heeds accents, which many don't type; and the manual is English."""
        words = {self.title, tr(self.title)}
        words |= {*self.keywords.split(", "), *tr(self.keywords).split(", ")}
        return sorted({*words, *map(_unaccented, words)} - {tr(self.title)})

    def icon(self) -> QIcon:
        return self.provider().icon_of(self.key) if self.provider() else super().icon()
