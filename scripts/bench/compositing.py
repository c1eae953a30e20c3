"""Times Babbitt from its files to composites, and ten copies of it: compositing.py DATA FOLDER."""

from __future__ import annotations

import sys
import time
from pathlib import Path

from orestat import engine

TABLES = ("collar.csv", "survey.csv", "assay.csv")


def seconds(folder: Path) -> float:
    start = time.perf_counter()
    collars, surveys, assays = (engine.read_table(folder / name) for name in TABLES)
    holes = engine.read_drillholes(collars, surveys)
    engine.composite(holes, engine.read_assays(holes, assays, ["CU"]), engine.Compositing(20))
    return time.perf_counter() - start


def main(data: Path, folder: Path) -> None:
    for name in TABLES:
        header, *rows = (data / name).read_text().splitlines()
        copies = [f"{copy}-{row}" for copy in "ABCDEFGHIJ" for row in rows]
        (folder / name).write_text("\n".join([header, *copies]))
    one, ten = (min(seconds(own) for _ in range(3)) for own in (data, folder))
    print("\n| Compositing, from the files | Time | Target |\n|---|---|---|")
    print(f"| Babbitt | {one:.2f} s | 3 s{', MISSED' * (one > 3)} |")
    print(f"| Ten times Babbitt | {ten / one:.1f}× that | 12×{', MISSED' * (ten > 12 * one)} |")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
