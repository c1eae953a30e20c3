"""How soon the variogram editor follows the mouse on the large deposit, in QGIS's window."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from running import HERE, marked, measure, print_heading, print_row


def print_editor() -> None:
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder) / "answer.json"
        measure(
            *(HERE.parent / "qgis_window.sh", "en", HERE / "dragging.py"),
            ORESTAT_PROFILE=folder,
            ORESTAT_ANSWER=str(answer),
            ORESTAT_DRIVER=str(HERE.parents[1] / "tests"),
        )
        figures = json.loads(answer.read_text())
    print_heading("Dragged in the variogram editor", "Median redraw", "Slowest")
    for name, (median, slowest) in figures.items():
        print_row(name, marked(f"{median:.3f} s", median < 0.1), f"{slowest:.3f} s")
