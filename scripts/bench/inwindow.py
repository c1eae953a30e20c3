"""For a script that QGIS's window runs: hands its figures to the benchmark, and ends QGIS."""

from __future__ import annotations

import json
import os
import sys
import traceback
from collections.abc import Callable
from pathlib import Path

from qgis.PyQt.QtCore import QTimer


def answer_with(figures: Callable[[], object]) -> None:
    def answer() -> None:
        try:
            Path(os.environ["ORESTAT_ANSWER"]).write_text(json.dumps(figures()))
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
            os._exit(1)
        os._exit(0)  # closing the window would ask to save the project

    QTimer.singleShot(0, answer)
