"""The tutorial's pictures, taken as the real window follows it in each language."""

from __future__ import annotations

import os
import subprocess
import tempfile
from pathlib import Path

from . import ROOT
from .tutorial import PAGES


def write() -> None:
    for language in PAGES:
        with tempfile.TemporaryDirectory() as folder:
            script, log = Path(folder) / "start.py", ROOT / f"build/tutorial-{language}.log"
            script.write_text(
                f"import sys; sys.path += {[str(ROOT / own) for own in ('scripts', 'tests')]!r}\n"
                f"from generate.window import main; main({language!r}, {folder!r}, {str(log)!r})"
            )
            window = [ROOT / "scripts/qgis_window.sh", language, script]
            if subprocess.run(window, env={**os.environ, "ORESTAT_PROFILE": folder}).returncode:
                raise SystemExit(f"The window could not follow {PAGES[language].name}. See {log}.")
