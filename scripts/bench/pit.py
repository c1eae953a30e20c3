"""Times the pit of bauxitemed at 45 degrees, in CPU seconds: pit.py PROGRAM SHARED.

`orestat` runs in QGIS's Python, and `pymineflow` in the peers'. Each has one thread, and starts
from the array of values. It prints its figures as JSON, with a digest of the pit's blocks.
"""

from __future__ import annotations

import hashlib
import json
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from timing import timed

COUNT, SLOPE, BENCHES = (120, 120, 26), 45, 8


def orestat(values: Any) -> Callable[[], Any]:
    from orestat import engine

    def solve() -> Any:
        blocks = engine.Blocks.of(engine.Grid((0, 0, 0), (1, 1, 1), COUNT), values)
        return engine.ultimate_pit(blocks, SLOPE, BENCHES, job=engine.Job(1)).blocks.member()

    solve()  # loads the compiled kernels
    return solve


def pymineflow(values: Any) -> Callable[[], Any]:
    from pymineflow import ultimate_pit

    k, j, i = np.indices(COUNT[::-1]).reshape(3, -1)
    settings = {"block_size": (1, 1, 1), "slopes": SLOPE, "n_benches": BENCHES}
    return lambda: ultimate_pit(values, ix=i, iy=j, iz=k, **settings).mask


def main(program: str, shared: str) -> None:
    values = np.array(Path(shared, "data/pit/bauxitemed.dat").read_text().split(), np.int64)
    answer, times = timed(globals()[program](values), time.process_time)
    inside = np.ravel(answer) > 0
    figures = {
        "seconds": min(times),
        "value": int(values[inside].sum()),
        "count": int(inside.sum()),
        "digest": hashlib.sha256(inside.tobytes()).hexdigest(),
    }
    print(json.dumps(figures))


if __name__ == "__main__":
    main(*sys.argv[1:])
