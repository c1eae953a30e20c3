"""Prints the tables of docs/validation.md on the defaults: make accuracy [TABLES="holes domains"].

It fails if a figure is short of what it must reach. The table `lognormal` is printed on request.
"""

from __future__ import annotations

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from bands import DESIGNS, FIGURES, campaign, walker_lake
from domains import BODIES, LOGS, body_figures, shares_right
from holes import DEPOSITS, error_ratio

SHARED = Path(os.environ.get("ORESTAT_SHARED", Path(__file__).resolve().parents[3] / "shared"))
CAMPAIGNS = 40
WORST_RATIO, MEAN_RATIO, RATIO_GOAL = 1.02, 0.975, 0.93
DOMAIN_GOALS = {"Wolfpass, assayed for copper": "70%"}
WHOLE, BLOCKS, BAND_GOAL = 0.82, (0.80, 0.96), "0.88 to 0.92"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def heading(title: str, *columns: str) -> None:
    print(f"\n{title}\n")
    row(*columns, "Must reach", "Goal", "Reached")
    print("|---" * (len(columns) + 3) + "|")


def judged(is_reached: bool, *cells: object) -> bool:
    row(*cells, "yes" if is_reached else "NO")
    return is_reached


def print_holes() -> bool:
    heading("Hidden holes: kriging's RMSE over that of inverse distance", "Deposit", "Ratio")
    ratios, verdicts = [], []
    for name in DEPOSITS:
        with TemporaryDirectory() as folder:
            ratios.append(ratio := error_ratio(name, SHARED, Path(folder)))
        verdicts.append(judged(ratio <= WORST_RATIO, name, f"{ratio:.3f}", WORST_RATIO, ""))
    mean = float(np.exp(np.log(ratios).mean()))
    cells = "Geometric mean", f"{mean:.3f}", MEAN_RATIO, RATIO_GOAL
    return judged(mean <= MEAN_RATIO, *cells) and all(verdicts)


def print_bands(name: str, truth: np.ndarray | None) -> bool:
    title = f"{name}: how often the 5-95% band holds the truth, in {CAMPAIGNS} campaigns a design"
    heading(title, "Design", "Samples", *FIGURES, "Whole field", "Blocks")
    (low, high), wholes, verdicts = BLOCKS, [], []
    for design in DESIGNS:
        each = [campaign(truth, design, number) for number in range(1, CAMPAIGNS + 1)]
        samples, *whole, blocks = np.mean(each, axis=0)
        wholes.append(whole)
        shares = (f"{share:.2f}" for share in (*whole, np.mean(whole), blocks))
        cells = design, f"{samples:.0f}", *shares, f"blocks {low:.2f} to {high:.2f}", BAND_GOAL
        verdicts.append(judged(low <= blocks <= high, *cells))
    shares = (f"{share:.2f}" for share in (*np.mean(wholes, axis=0), np.mean(wholes)))
    cells = "All", "", *shares, "", f"whole field {WHOLE}", BAND_GOAL
    return judged(np.mean(wholes) >= WHOLE, *cells) and all(verdicts)


def print_domains() -> bool:
    heading("Hidden holes: rock types that are right", "Deposit", "Nearest", "Modelled")
    verdicts = []
    for name in LOGS:
        with TemporaryDirectory() as folder:
            nearest, modelled = shares_right(name, SHARED, Path(folder))
        cells = name, f"{nearest:.1%}", f"{modelled:.1%}", "the nearest", DOMAIN_GOALS.get(name, "")
        verdicts.append(judged(modelled > nearest, *cells))
    columns = "Body", "Volume over the truth", "Overlap", "The nearest's overlap"
    heading("Bodies of known shape: their solids, in the mean of 3 campaigns", *columns)
    for name in BODIES:
        volume, overlap, nearest = np.mean([body_figures(name, seed) for seed in range(3)], axis=0)
        cells = name, f"{volume:.2f}", f"{overlap:.2f}", f"{nearest:.2f}", "the nearest's", ""
        verdicts.append(judged(overlap > nearest, *cells))
    return all(verdicts)


TABLES = {
    "domains": print_domains,
    "holes": print_holes,
    "bands": lambda: print_bands("Walker Lake", walker_lake(SHARED)),
    "lognormal": lambda: print_bands("Lognormal fields", None),
}


def main(words: list[str]) -> int:
    if unknown := [word for word in words if word not in TABLES]:
        sys.exit(f"There is no table '{unknown[0]}'. There are: {' '.join(TABLES)}.")
    words = words or ["holes", "domains", "bands"]
    if words != ["lognormal"] and not (SHARED / "data").is_dir():
        sys.exit(f"The outside data are not in {SHARED}. Set ORESTAT_SHARED to their folder.")
    verdicts = [TABLES[word]() for word in words]
    return int(not all(verdicts))


sys.exit(main(sys.argv[1:]))
