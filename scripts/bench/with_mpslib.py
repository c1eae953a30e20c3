"""Times one realization of MPSlib's SNESIM on one core, in its own environment:
with_mpslib.py SHARED. It prints JSON: the seconds, and the statistics of patterns.py.
"""

from __future__ import annotations

import json
import os
import sys
import time
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from patterns import channels, statistics


def main(shared: Path) -> None:
    vars(np).setdefault("NaN", np.nan)  # scikit-mps 0.6 predates numpy 2
    import mpslib

    image = channels(shared)
    with TemporaryDirectory() as folder, redirect_stdout(sys.stderr):
        os.chdir(folder)  # it passes files to its own program
        job = mpslib.mpslib(
            method="mps_snesim_tree",
            simulation_grid_size=np.array([250, 250, 1]),
            n_real=1,
            template_size=np.array([9, 9, 1]),
            n_multiple_grids=3,  # besides the finest
            n_cond=40,
            verbose_level=-1,
        )
        job.ti = image.T[:, :, None]
        start = time.perf_counter()
        job.run()
        seconds = time.perf_counter() - start
        os.chdir(Path(folder).parent)
    print(json.dumps({"seconds": seconds, **statistics(np.array(job.sim)[..., 0].swapaxes(1, 2))}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
