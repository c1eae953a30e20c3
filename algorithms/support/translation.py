"""Translation, in one fixed context."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication


def tr(text: str) -> str:
    # PyQt takes only ASCII as str here.
    return str(QCoreApplication.translate("Orestat", text.encode()))
