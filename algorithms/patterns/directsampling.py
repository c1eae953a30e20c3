from __future__ import annotations

from ...engine.patterns.directsampling.method import MAX_NEIGHBOURS, DirectSampling
from ..support.inputs import parameters as p
from ..support.run import Run
from .simulator import (
    PatternSimulator,
    cell_counts,
    drift_parameters,
    grade_parameters,
    input_parameters,
)


class SimulateByDirectSampling(PatternSimulator):
    key = "directsampling"
    title = "Direct sampling"
    keywords = "multiple-point, MPS, training image, DS, texture synthesis, drift, simulation"
    summary = (
        "Simulates grades or categories by copying cells from a training image. It needs no "
        "template, so use it with many categories, an image full of gaps, or dense samples.\n"
        "For each block, the image is scanned for a place whose surroundings match (Mariethoz and "
        "others, 2010). Row by row, with a full scan, that is texture synthesis."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *input_parameters(),
            *drift_parameters(),
            *p.advanced(
                p.integer(
                    "MAX_NODES",
                    "Most known nodes",
                    "The nearest this many are matched.",
                    DirectSampling.max_nodes,
                    1,
                    MAX_NEIGHBOURS,
                ),
                p.number(
                    "THRESHOLD",
                    "Threshold",
                    "A place matches if at most this share of the nodes differ, or if grades "
                    "differ on average by at most this share of their range. Empty takes 0.02, or "
                    "for grades a quarter of the usual difference of adjacent cells.",
                    None,
                    0,
                    1,
                ),
                p.number(
                    "SCAN_FRACTION",
                    "Share of the image to scan",
                    "If nothing in it matches, the best place is taken. Empty takes a quarter, or "
                    "60,000 cells if that is less.",
                    None,
                    0.001,
                    1,
                ),
                p.choice(
                    "PATH",
                    "Path",
                    "Row by row is texture synthesis. It meets samples late, so it suits runs with "
                    "none.",
                    ("random", "row by row"),
                ),
            ),
            *grade_parameters(
                p.number(
                    "POWER",
                    "Power of the inverse distance",
                    "Higher gives the nearest nodes more weight. 0 weighs all alike.",
                    DirectSampling.power,
                    0,
                    4,
                ),
                p.text(
                    "DRIFT_WINDOW",
                    "Window of the drift",
                    "The local mean is compared with the image's mean in this window, in odd "
                    "numbers of cells. Empty takes 31, 31 in 2-D and 15, 15, 7 in 3-D.",
                ),
                p.integer(
                    "CLEANINGS",
                    "Cleaning passes",
                    "Each draws again the stray blocks of a category, where they are commoner "
                    "than in the image.",
                    DirectSampling.cleanings,
                    0,
                    10,
                ),
            ),
        ]

    def method(self, run: Run) -> DirectSampling:
        return DirectSampling(
            max_nodes=run.integer("MAX_NODES") or DirectSampling.max_nodes,
            threshold=run.number("THRESHOLD"),
            fraction=run.number("SCAN_FRACTION"),
            power=run.number("POWER") or 0.0,
            by_rows=run.choice("PATH", (False, True)),
            drift_weight=run.number("DRIFT_WEIGHT") or 0.0,
            drift_window=cell_counts(run, "DRIFT_WINDOW"),
            pull=run.number("PULL") or 0.0,
            cleanings=run.integer("CLEANINGS") or 0,
        )
