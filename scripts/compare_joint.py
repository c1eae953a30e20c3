"""The band of Wolfpass's copper-equivalent metal, from a joint simulation and from two apart.

PYTHONPATH=build/plugins .venv/bin/python scripts/compare_joint.py ../shared/data/wolfpass
"""

import sys
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from orestat import engine

FIELDS, FACTORS, CUTOFFS = ("CU_pct", "AU_gpt"), (1, 0.6), (0, 1, 2)
SIDE, REACH, DENSITY, REALIZATIONS = 45, 40, 2.7, 2000


def main(folder: Path) -> None:
    holes = engine.read_drillholes(folder / "collar.csv", folder / "survey.csv")
    table = engine.composite(holes, engine.read_assays(holes, folder / "assay.csv", FIELDS), 10)
    grades = [engine.samples_from_table(table, name) for name in FIELDS]
    grid = engine.Grid.covering(grades[0].coordinates, (SIDE,) * 3)
    grid = grid.masked(cKDTree(grades[0].coordinates).query(grid.centres())[0] <= REACH)
    tonnes = DENSITY * SIDE**3 * grid.active.sum()
    together = engine.simulate_jointly(grades, grid, discretization=[2]).blocks(REALIZATIONS)
    apart = [
        engine.simulate_grades(own, grid, discretization=[2]).blocks(REALIZATIONS) for own in grades
    ]
    print(f"{tonnes / 1e6:.0f} Mt. Cut-off, then metal in kt: mean, 5%, 95% and the band's width")
    for name, blocks in (("jointly", list(together.values())), ("one by one", apart)):
        found = engine.compare_equivalent(blocks, FACTORS, CUTOFFS)
        for row in np.flatnonzero(found["simulated"] == "together"):
            mean, low, high = (
                found[key][row] * tonnes / 1e5 for key in ("metal", "metal_p05", "metal_p95")
            )
            print(
                f"{name}: {found['cutoff'][row]:g} {mean:.0f} {low:.0f} {high:.0f} {high - low:.0f}"
            )
        means = np.mean([[own.filled(k).mean() for own in blocks] for k in range(REALIZATIONS)], 0)
        print(f"{name}: mean grades {means.round(3)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
