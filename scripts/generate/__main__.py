"""python -m generate [listing] [translations] [reference] [interface] [screenshots]

With no name it writes all but the screenshots, which take minutes and differ on every run.
"""

from __future__ import annotations

import sys
from importlib import import_module

USUAL = ("listing", "translations", "reference", "interface")

for name in sys.argv[1:] or USUAL:
    if name not in (*USUAL, "screenshots"):
        raise SystemExit(__doc__)
    import_module(f"generate.{name}").write()
