from __future__ import annotations

import numpy as np

from ...engine.resources.classes import (
    call_ore_and_waste,
    classify_by_distance,
    classify_by_simulation,
    classify_by_variance,
    smooth_classes,
)
from ...engine.runtime.messages import note
from ...engine.runtime.terms import term
from ...engine.space.blocks import Blocks
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import read_blocks
from ..support.inputs.sampleparameters import coordinate_parameters, missing_parameter
from ..support.inputs.samples import read_places
from ..support.outputs.grids import GridOutput
from ..support.run import Run
from . import GROUP


class Classify(Algorithm):
    key = "classify"
    title = "Classify resources"
    toolbox = GROUP
    keywords = (
        "measured, indicated, inferred, confidence, category, ore, waste, spotted dog, "
        "classification, JORC, NI 43-101"
    )
    summary = (
        "Classes blocks as measured, indicated or inferred: by kriging variance, by the holes "
        "within a distance, or by the simulated error of a production volume (\u00b115% at 90%). "
        "Or calls them ore, waste or uncertain from realizations (\u00c1valos, 2014).\n"
        "Give the output to grade-tonnage as its zones. Classes are a competent person's "
        "judgement: these rules only draft them."
    )
    block_bytes = 90

    def parameters(self) -> list[p.Parameter]:
        methods = (
            "kriging variance",
            "distance and holes",
            "simulated error of a production volume",
            "agreement of realizations on ore and waste",
        )
        return [
            p.grid(
                "INPUT",
                "Grid",
                "The kriging variance; or for distances any grid of the blocks; or realizations.",
            ),
            p.choice("METHOD", "Classify by", "The last two need realizations.", methods),
            p.text(
                "LIMITS",
                "Limits of the classes",
                "The greatest variance or distance of measured, indicated and, if it has one, "
                "inferred. Empty assumes them, with a warning.",
            ),
            p.source("SAMPLES", "Samples", "For distances: the composites.", optional=True),
            p.text(
                "HOLES",
                "Holes that each class needs",
                "For distances: how many each class needs within its limit.",
                "3, 2, 1",
            ),
            p.text(
                "MEASURED_VOLUME",
                "Volume for measured",
                "For the simulated error: x, y, z of a quarter's production.",
            ),
            p.text(
                "INDICATED_VOLUME",
                "Volume for indicated",
                "A year's production. Empty doubles the quarter's in x and y.",
            ),
            p.number("CUTOFF", "Cut-off", "For ore and waste."),
            *p.advanced(
                p.integer(
                    "MIN_BLOCKS",
                    "Smooth away patches of fewer blocks than",
                    "They take the class around them. 0 leaves them.",
                    0,
                ),
                p.number("ERROR", "Error allowed (%)", "On the volume's mean grade.", 15, 0, 100),
                p.number(
                    "CONFIDENCE",
                    "Confidence (%)",
                    "The share of realizations that must be within it.",
                    90,
                    0,
                    100,
                ),
                p.number(
                    "AGREEMENT",
                    "Agreement (%)",
                    "The share of realizations that must agree on ore or on waste.",
                    85,
                    0,
                    100,
                ),
                p.field("FIELD", "Grade field", "Only samples with a grade then count.", "SAMPLES"),
                p.field(
                    "HOLE_FIELD", "Hole field", "Empty takes a column with a usual name.", "SAMPLES"
                ),
            ),
            *coordinate_parameters("SAMPLES"),
            *missing_parameter(),
            *p.threads(),
            p.grid_output(
                "OUTPUT",
                "Classes",
                "1 measured, 2 indicated, 3 inferred, 4 unclassified; or 1 ore, 2 uncertain, 3 "
                "waste.",
            ),
        ]

    def compute(self, run: Run) -> None:
        output, blocks = GridOutput(run), read_blocks(run, "INPUT")
        classes = run.choice("METHOD", (_by_variance, _by_distance, _by_simulation, _by_agreement))(
            run, blocks
        )
        if least := run.integer("MIN_BLOCKS"):
            classes = smooth_classes(classes, least)
        output.write(classes)
        counts = zip(*np.unique(classes.filled(), return_counts=True))
        run.log(
            note(
                "Blocks of the class {name}: {count:,}.",
                name=term(classes.category_name(code)),
                count=int(count),
            )
            for code, count in counts
        )


def _by_variance(run: Run, blocks: Blocks) -> Blocks:
    return classify_by_variance(blocks, run.numbers("LIMITS"))


def _by_distance(run: Run, blocks: Blocks) -> Blocks:
    grid, holes = blocks.filled_grid(), run.numbers("HOLES", lone_comma_parts=True)
    samples = read_places(run, grid, "SAMPLES")
    return classify_by_distance(grid, samples, run.numbers("LIMITS"), holes, run.job)


def _by_simulation(run: Run, blocks: Blocks) -> Blocks:
    error, confidence = ((run.number(key) or 0) / 100 for key in ("ERROR", "CONFIDENCE"))
    return classify_by_simulation(
        blocks,
        run.numbers("MEASURED_VOLUME"),
        run.numbers("INDICATED_VOLUME"),
        error,
        confidence,
        run.job,
    )


def _by_agreement(run: Run, blocks: Blocks) -> Blocks:
    run.require("CUTOFF")
    return call_ore_and_waste(
        blocks, run.number("CUTOFF") or 0.0, (run.number("AGREEMENT") or 0) / 100, run.job
    )
