"""The steps of a resource study, each a child algorithm."""

from __future__ import annotations

import math
from typing import Any

from ...engine.estimation.automatic import fit_for_kriging
from ...engine.formats.gridfile import read_grid
from ...engine.resources.design import covering_search
from ...engine.resources.gradetonnage import usual_cutoffs
from ...engine.runtime.messages import warning
from ...engine.samples.units import METRES_PER_FOOT
from ...engine.text.numbers import format_numbers
from ...engine.variogram.modeltext import parse_models
from ...engine.variogram.pairs import MEASURES
from ..support.holeinput import HOLE_KEYS
from ..support.translation import tr
from .steps import Steps
from .study import Study

LEAST_COVERAGE = 0.5
MOST_SAMPLES, MOST_PER_HOLE = 32, 6
SIMULATED_POINTS = "4, 4, 2"


def _new(steps: Steps, study: Study, name: str) -> str:
    """The path of a new file, which later steps and the report find by its stem."""
    study.files[name.rpartition("/")[2].partition(".")[0]] = path = steps.path(name)
    return path


def prepare_samples(steps: Steps, study: Study) -> None:
    compositing = {
        **steps.given(*HOLE_KEYS, "UNASSAYED", "CRS"),
        "FIELDS": study.grade,
        "LENGTH": study.design.composite_length,
        "REMAINDER": 1,
    }
    outputs = {"OUTPUT": "composites.gpkg", "TRACES": "traces.gpkg", "PROBLEMS": "problems.csv"}
    paths = {key: _new(steps, study, name) for key, name in outputs.items()}
    steps.do(
        "composite",
        tr("Compositing all the assays"),
        0.02,
        quiet=True,
        **compositing,
        MIN_COVERAGE=0,
        **paths,
    )
    covered = _new(steps, study, "steps/covered.csv")
    steps.do(
        "composite",
        tr("Compositing for the estimate"),
        0.03,
        **compositing,
        MIN_COVERAGE=LEAST_COVERAGE,
        OUTPUT=covered,
    )
    samples = _new(steps, study, "steps/samples.csv")
    steps.do(
        "decluster",
        tr("Declustering"),
        0.04,
        INPUT=covered,
        FIELD=study.grade,
        CELL_SIZE=format_numbers(study.design.cell),
        MISSING="none",
        OUTPUT=samples,
    )


def prepare_blocks(steps: Steps, study: Study) -> None:
    design, box = study.design, _new(steps, study, "steps/box.tif")
    steps.do(
        "creategrid",
        tr("Laying out the grid"),
        0.05,
        quiet=True,
        BLOCK_SIZE=format_numbers(design.block_size),
        ORIGIN=format_numbers(design.grid.origin),
        COUNT=format_numbers(design.grid.count),
        CRS=study.crs if study.crs.isValid() else None,
        OUTPUT=box,
    )
    found = steps.do(
        "drilledblocks",
        tr("Keeping the supported blocks"),
        0.1,
        **steps.given(*HOLE_KEYS, "UNASSAYED"),
        FIELD=study.grade,
        GRID=box,
        MAX_DISTANCE=design.reach,
        OUTPUT=_new(steps, study, "steps/grid.tif"),
    )
    left_out = (
        found["UNASSAYED_BLOCKS"] * math.prod(design.block_size) * study.metres**3 * study.density
    )
    if left_out:
        message = warning(
            "{tonnes:,.0f} tonnes are left out, because they are nearer to unassayed core than to "
            "assayed core. If that core is barren, set unassayed core to zero.",
            tonnes=left_out,
        )
        steps.run.log([message])


def estimate(steps: Steps, study: Study) -> None:
    steps.run.feedback.setProgressText(tr("Choosing the variogram's measure"))
    trial = fit_for_kriging(study.samples(), steps.run.job.part(0.1, 0.11))
    study.chosen["measure"] = trial.curves[0].measure
    steps.run.log(trial.notes[-1:])
    samples: dict[str, Any] = {"INPUT": study.files["samples"], "FIELD": study.grade}
    variogram, model = (
        _new(steps, study, "steps/variogram.csv"),
        _new(steps, study, "steps/model.txt"),
    )
    steps.do(
        "variogram",
        tr("Measuring the grades' variogram"),
        0.12,
        **samples,
        DIRECTIONS="fan",
        MEASURE=MEASURES.index(study.chosen["measure"]),
        OUTPUT=variogram,
    )
    text = steps.do(
        "fitvariogram",
        tr("Fitting the grades' model"),
        0.17,
        INPUT=variogram,
        ZONAL=False,
        OUTPUT=model,
    )["MODEL"]
    study.chosen["search"] = str(covering_search(parse_models(text).values(), study.design))
    steps.do(
        "krige",
        tr("Kriging"),
        0.27,
        **samples,
        GRADE_UNIT=study.unit_choice,
        GRID=study.files["grid"],
        MODEL=model,
        SEARCH=study.chosen["search"],
        MAX_SAMPLES=MOST_SAMPLES,
        MAX_PER_HOLE=MOST_PER_HOLE,
        NEGATIVES_TO_ZERO=study.assays.weighted()[0].min().item() >= 0,
        OUTPUT=_new(steps, study, "estimate.tif"),
        VARIANCE=_new(steps, study, "variance.tif"),
    )


def simulate(steps: Steps, study: Study) -> None:
    samples: dict[str, Any] = {
        "INPUT": study.files["samples"],
        "FIELD": study.grade,
        "WEIGHT_FIELD": "weight",
    }
    scores, variogram, model = (
        _new(steps, study, f"steps/{name}")
        for name in ("scores.csv", "score_variogram.csv", "score_model.txt")
    )
    steps.do("normalscores", tr("Transforming to normal scores"), 0.28, **samples, OUTPUT=scores)
    steps.do(
        "variogram",
        tr("Measuring the scores' variogram"),
        0.3,
        INPUT=scores,
        FIELD="score",
        DIRECTIONS="fan",
        OUTPUT=variogram,
    )
    text = steps.do(
        "fitvariogram",
        tr("Fitting the scores' model"),
        0.35,
        INPUT=variogram,
        ZONAL=False,
        SILL=1,
        OUTPUT=model,
    )["MODEL"]
    study.chosen["score_search"] = str(covering_search(parse_models(text).values(), study.design))
    steps.do(
        "simulategrades",
        tr("Simulating"),
        0.92,
        **samples,
        GRADE_UNIT=study.unit_choice,
        GRID=study.files["grid"],
        MODEL=model,
        SEARCH=study.chosen["score_search"],
        MAX_SAMPLES=MOST_SAMPLES,
        MAX_PER_HOLE=MOST_PER_HOLE,
        DISCRETIZATION=SIMULATED_POINTS,
        REALIZATIONS=steps.run.integer("REALIZATIONS"),
        SEED=steps.run.integer("SEED"),
        OUTPUT=_new(steps, study, "realizations.tif"),
    )


def add_up(steps: Steps, study: Study) -> None:
    cutoffs = steps.run.numbers("CUTOFFS") or usual_cutoffs(
        read_grid(study.files["realizations"]).filled()
    )
    units: dict[str, Any] = {
        "CUTOFFS": format_numbers(cutoffs),
        "DENSITY": study.density,
        "GRADE_UNIT": study.unit_choice,
        # A coordinate system knows its unit better, if it is the US survey foot.
        "LENGTH_UNIT": {1.0: 1, METRES_PER_FOOT: 2}.get(study.metres),
    }
    kriged, simulated = (
        _new(steps, study, "grade_tonnage_estimate.csv"),
        _new(steps, study, "grade_tonnage.csv"),
    )
    steps.do(
        "gradetonnage",
        tr("Adding up the estimate"),
        0.93,
        INPUT=study.files["estimate"],
        **units,
        OUTPUT=kriged,
    )
    steps.do(
        "gradetonnage",
        tr("Adding up the realizations"),
        0.97,
        INPUT=study.files["realizations"],
        **units,
        OUTPUT=simulated,
    )


STEPS = (prepare_samples, prepare_blocks, estimate, simulate, add_up)
