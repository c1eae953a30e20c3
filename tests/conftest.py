"""Loads the checkout as the package `orestat`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("ORESTAT_CACHE", str(ROOT / "build" / "cache"))

if "orestat" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "orestat", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["orestat"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["orestat"])

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=80,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
