"""How soon the docks follow the mouse and the keys on the large deposit, in QGIS's window."""

from __future__ import annotations

import json
import os
import tempfile
from pathlib import Path

from running import HERE, marked, measure, on_deposit, print_heading, print_row, through_qgis


def _print_redraws(script: str, title: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder) / "answer.json"
        measure(
            *(HERE.parent / "qgis_window.sh", "en", HERE / script),
            ORESTAT_PROFILE=folder,
            ORESTAT_ANSWER=str(answer),
            PYTHONPATH=os.pathsep.join(map(str, (HERE, HERE.parents[1] / "tests"))),
        )
        figures = json.loads(answer.read_text())
    print_heading(title, "Median redraw", "Slowest")
    for name, (median, slowest) in figures.items():
        print_row(name, marked(f"{median:.3f} s", median < 0.1), f"{slowest:.3f} s")


def print_editor() -> None:
    _print_redraws("dragging.py", "Dragged in the variogram editor")


def print_sections() -> None:
    through_qgis("krige", *on_deposit("large"), "FIELD=cu", "DISCRETIZATION=1", "OUTPUT=kriged.tif")
    _print_redraws("stepping.py", "Stepped in the Sections dock")
