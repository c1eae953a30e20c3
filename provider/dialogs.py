"""Opening an algorithm's dialog from the menu or a dock."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any


def show_dialog(key: str, parameters: Mapping[str, Any] | None = None) -> None:
    """It doesn't wait, since the caller may be deleted while the dialog is open."""
    import processing

    processing.createAlgorithmDialog(f"orestat:{key}", dict(parameters or {})).show()
