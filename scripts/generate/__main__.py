"""python -m generate [translations] [reference] [interface]; with no name, all of them."""

from __future__ import annotations

import sys
from importlib import import_module

PARTS = ("translations", "reference", "interface")

for name in sys.argv[1:] or PARTS:
    if name not in PARTS:
        raise SystemExit(__doc__)
    import_module(f"generate.{name}").write()
