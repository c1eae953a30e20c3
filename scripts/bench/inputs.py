"""Writes the files that the runs through QGIS read, beside the deposits: inputs.py SHARED."""

from __future__ import annotations

import sys
from pathlib import Path
from runpy import run_path

import numpy as np
from bodies import body, is_in_body
from bounded import thesis_test
from ours import LARGE, MEDIUM
from patterns import channels, walker_test
from scipy import ndimage

from orestat import engine


def write_rocks() -> None:
    """The deposits with three rock types, and their bounds, cut from the Gaussian values."""
    for size in ("medium", "large"):
        header, *rows = Path(f"{size}.csv").read_text().splitlines()
        values = np.loadtxt(rows, delimiter=",", usecols=header.split(",").index("gauss"))
        cells = np.array(["A,,-0.5", "B,-0.5,0.6", "C,0.6,"])[np.searchsorted([-0.5, 0.6], values)]
        lines = [f"{header},rock,lower,upper", *map(",".join, zip(rows, cells))]
        Path(f"rocks-{size}.csv").write_text("\n".join(lines))


def write_geology() -> None:
    """A solid in each deposit, samples with its unit and a second grade, and points to krige."""
    stream = np.random.default_rng(1)
    for size, grid, triangles in (("medium", MEDIUM, 20_000), ("large", LARGE, 200_000)):
        engine.write_meshes(f"body-{size}.obj", [body(grid, triangles)])
        header, *rows = Path(f"{size}.csv").read_text().splitlines()
        *xyz, gauss = np.loadtxt(rows, delimiter=",", usecols=(1, 2, 3, 4), unpack=True)
        second = np.exp(0.6 * (0.75 * gauss + 0.66 * stream.normal(size=len(rows))) - 3)
        units = np.where(is_in_body(grid, np.transpose(xyz)), "Ore", "Waste")
        lines = (f"{row},{mo:.4f},{unit}" for row, mo, unit in zip(rows, second, units))
        Path(f"grades-{size}.csv").write_text("\n".join([f"{header},mo,unit", *lines]))
        targets = grid.centres()[::11]
        np.savetxt(f"targets-{size}.csv", targets, "%.1f", ",", header="x,y,z", comments="")


def write_thesis_rocks(shared: Path) -> None:
    """As many logs as Troncoso's deposit has, of ten rock types that six fields cut out."""
    deposit, stream = run_path(str(shared / "make_deposit.py")), np.random.default_rng(0)
    holes, points = deposit["drill"](4465, 10.0 * np.array([219, 108, 55]), stream)
    rocks = np.full(len(points), "J")
    for names in ("A", "BC", "D", "EF", "G", "HI"):
        field = deposit["gaussian_field"](points / 4, stream)
        for name, threshold in zip(names, (-1.0, -0.5)):
            rocks[(rocks == "J") & (field < threshold)] = name
    table = np.column_stack([holes, (points + deposit["CORNER"]).round(2), rocks])
    np.savetxt("rocks-thesis.csv", table, "%s", ",", header="hole,x,y,z,rock", comments="")


def write_bounds() -> None:
    nodes, lower, upper, _ = thesis_test()
    table = np.column_stack([nodes, lower[0], upper[0]]).clip(-10, None)
    table[:, 3] = table[:, 3].clip(None, 10)
    np.savetxt("bounds.csv", table, "%g", ",", header="x,y,lower,upper", comments="")


def write_images(shared: Path) -> None:
    image, samples, drift = walker_test(shared)
    table = np.column_stack([samples.coordinates[:, :2], samples.values])
    np.savetxt("walker.csv", table, "%g", ",", header="x,y,v", comments="")
    engine.write_grid("drift.tif", drift)
    for name, values in (("walker", image), ("channels", channels(shared))):
        grid = engine.Grid((0, 0), (1, 1), values.shape[::-1])
        engine.write_grid(f"{name}.tif", engine.Blocks.of(grid, values))
    field = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=(50, 100, 100)), (2, 6, 3))
    scores, grid = field / field.std(), engine.Grid((0, 0, 0), (15, 15, 15), (100, 100, 50))
    engine.write_grid("lenses.tif", engine.Blocks.of(grid, np.searchsorted([-0.5, 0.6], scores)))
    engine.write_grid("lens-grades.tif", engine.Blocks.of(grid, np.exp(0.6 * scores - 0.7)))


if __name__ == "__main__":
    write_rocks()
    write_geology()
    write_thesis_rocks(Path(sys.argv[1]))
    write_bounds()
    write_images(Path(sys.argv[1]))
