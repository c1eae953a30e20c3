"""The steps of a resource study, each a child algorithm."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ...engine.estimation.capproposal import propose_caps
from ...engine.formats.grids.gridfile import read_grid
from ...engine.resources.gradetonnage import usual_cutoffs
from ...engine.runtime.messages import warning
from ...engine.tables.units import METRES_PER_FOOT
from ...engine.text.numbers import format_number, format_numbers
from ..support.inputs.holes import HOLE_KEYS
from ..support.translation import tr
from .childalgorithms import Steps
from .study import CATEGORY_KEYS, SOLID_KEYS, Study
from .studyblocks import give_domains, prepare_blocks

LEAST_COVERAGE = 0.5
# Only a block that the usual search leaves blank, such as a very large one, takes a later pass.
PASSES = "1, 3, 10"
SIMULATED_POINTS = "4, 4, 2"
Parameters = dict[str, Any]


def _samples(study: Study) -> Parameters:
    return {"INPUT": study.files["samples"], "FIELD": study.estimated}


def _plan(study: Study) -> Parameters:
    return {"DOMAIN_FIELD": study.domain, "PASSES": PASSES}


def prepare_samples(steps: Steps, study: Study) -> None:
    compositing: Parameters = {
        **steps.given(*HOLE_KEYS, "UNASSAYED", "CRS"),
        **steps.given(*(SOLID_KEYS if study.solids else CATEGORY_KEYS)),
        "FIELDS": study.grade,
        "LENGTH": study.design.composite_length,
        "REMAINDER": 1,
        "BREAK_AT_CONTACTS": True if study.categories else None,
    }
    outputs = {"OUTPUT": "composites.gpkg", "TRACES": "traces.gpkg", "PROBLEMS": "problems.csv"}
    paths: Parameters = {key: study.new(steps, name) for key, name in outputs.items()}
    steps.do(
        "composite",
        tr("Compositing all the assays"),
        0.02,
        quiet=True,
        **compositing,
        MIN_COVERAGE=0,
        **paths,
    )
    covered, samples = (study.new(steps, f"steps/{name}.csv") for name in ("covered", "samples"))
    steps.do(
        "composite",
        tr("Compositing for the estimate"),
        0.03,
        **compositing,
        **study.area,
        **steps.given("SPACING"),
        MIN_COVERAGE=LEAST_COVERAGE,
        SLIVERS=3 if study.domain else None,
        MIN_LENGTH=study.sliver if study.domain else None,
        INSIDE_ONLY=True if study.solids else None,
        OUTPUT=covered,
    )
    cell = format_numbers(study.design.cell)
    steps.do(
        "decluster",
        tr("Declustering"),
        0.04,
        INPUT=covered,
        FIELD=study.grade,
        CELL_SIZE=cell,
        MISSING="none",
        OUTPUT=samples,
    )


def _fit(steps: Steps, study: Study, name: str, until: float) -> str:
    """Fit a model to the samples, and measure variograms to show it. Returns the model's file."""
    variogram, model = (
        study.new(steps, f"steps/{name}variogram.csv"),
        study.new(steps, f"steps/{name}model.txt"),
    )
    samples = {**_samples(study), "DOMAIN_FIELD": study.domain}
    title = tr("Measuring the grades' variogram")
    steps.do("variogram", title, until - 0.04, **samples, DIRECTIONS="fan", OUTPUT=variogram)
    samples["SAMPLES"], samples["INPUT"] = samples["INPUT"], variogram
    steps.do("fitvariogram", tr("Fitting the grades' model"), until, **samples, OUTPUT=model)
    return model


def choose_model(steps: Steps, study: Study) -> None:
    """A cap changes the sill, so the model of capped grades is fitted again."""
    run = steps.run
    study.chosen["model"] = _fit(steps, study, "", 0.15)
    study.proposals = propose_caps(study.samples(), study.models(), run.job.part(0.15, 0.15))
    run.log(message for proposal in study.proposals.values() for message in proposal.notes)
    if not study.proposals:
        return
    if not run.flag("APPLY_CAPS"):
        run.log([warning("No cap is applied. To apply the proposal, tick APPLY_CAPS.")])
        return
    caps = {name: format_number(own.cap) for name, own in study.proposals.items()}
    capped = study.new(steps, "steps/capped.csv")
    steps.do(
        "topcut",
        tr("Capping"),
        0.15,
        **_samples(study),
        DOMAIN_FIELD=study.domain,
        WEIGHT_FIELD="weight",
        CAP="; ".join(f"{name}: {cap}" if name else cap for name, cap in caps.items()),
        MISSING="none",
        OUTPUT=capped,
    )
    run.log([warning("The proposed caps are applied, in the estimate and the realizations.")])
    study.files["samples"], study.is_capped = capped, True
    study.chosen["model"] = _fit(steps, study, "capped_", 0.19)


def estimate(steps: Steps, study: Study) -> None:
    kriging = {
        **_samples(study),
        "MODEL": study.chosen["model"],
        **_plan(study),
        "NEGATIVES_TO_ZERO": bool(np.quantile(study.assays.weighted()[0], 0.02) >= 0),
    }
    outputs: Parameters = {
        "OUTPUT": study.new(steps, "estimate.tif"),
        "VARIANCE": study.new(steps, "variance.tif"),
    }
    steps.do(
        "krige",
        tr("Kriging"),
        0.25,
        **kriging,
        GRID=study.files["grid"],
        GRADE_UNIT=study.unit_choice,
        **outputs,
    )
    steps.do(
        "crossvalidate",
        tr("Cross-validating"),
        0.27,
        quiet=True,
        **kriging,
        LEAVE_OUT=1,
        OUTPUT=study.new(steps, "cross_validation.csv"),
    )
    steps.do(
        "nearestneighbour",
        tr("Giving each block its nearest composite"),
        0.27,
        quiet=True,
        **_samples(study),
        DOMAIN_FIELD=study.domain,
        SEARCH="all",
        GRID=study.files["grid"],
        OUTPUT=study.new(steps, "steps/nearest.tif"),
    )


def simulate(steps: Steps, study: Study) -> None:
    samples = {**_samples(study), "WEIGHT_FIELD": "weight"}
    if not study.domain:  # only for the report: the simulation transforms and fits by itself
        scores = study.new(steps, "steps/scores.csv")
        steps.do(
            "normalscores", tr("Transforming to normal scores"), 0.28, **samples, OUTPUT=scores
        )
        steps.do(
            "variogram",
            tr("Measuring the scores' variogram"),
            0.29,
            INPUT=scores,
            FIELD="score",
            DIRECTIONS="fan",
            OUTPUT=study.new(steps, "steps/score_variogram.csv"),
        )
    study.chosen["score_models"] = steps.do(
        "simulategrades",
        tr("Simulating"),
        0.88,
        **samples,
        GRID=study.files["grid"],
        **_plan(study),
        GRADE_UNIT=study.unit_choice,
        DISCRETIZATION=SIMULATED_POINTS,
        REALIZATIONS=steps.run.integer("REALIZATIONS"),
        SEED=steps.run.integer("SEED"),
        OUTPUT=study.new(steps, "realizations.tif"),
    )["MODEL"]
    model = Path(study.new(steps, "steps/score_model.txt"))
    model.write_text(study.chosen["score_models"] + "\n", encoding="utf-8")


def check_and_classify(steps: Steps, study: Study) -> None:
    files = study.files
    steps.do(
        "swath",
        tr("Drawing swaths"),
        0.9,
        quiet=True,
        **_samples(study),
        WEIGHT_FIELD="weight",
        GRID=files["estimate"],
        GRIDS=files["realizations"],
        OUTPUT=study.new(steps, "swaths.csv"),
    )
    steps.do(
        "classify",
        tr("Drafting classes"),
        0.92,
        INPUT=files["estimate"],
        METHOD=1,
        SAMPLES=files["samples"],
        MIN_BLOCKS=8,
        OUTPUT=study.new(steps, "classes.tif"),
    )


def add_up(steps: Steps, study: Study) -> None:
    files = study.files
    cutoffs = steps.run.numbers("CUTOFFS") or usual_cutoffs(
        read_grid(files["realizations"]).filled()
    )
    units: Parameters = {
        "CUTOFFS": format_numbers(cutoffs),
        "DENSITY": study.density,
        "PROPORTION": files["proportion"],
        "GRADE_UNIT": study.unit_choice,
        # A coordinate system knows its unit better, if it is the US survey foot.
        "LENGTH_UNIT": {1.0: 1, METRES_PER_FOOT: 2}.get(study.metres),
    }
    tables = [
        (tr("Adding up the realizations"), "realizations", None, "grade_tonnage"),
        (tr("Adding up the estimate"), "estimate", None, "grade_tonnage_estimate"),
        (tr("Adding up by class"), "estimate", files["classes"], "grade_tonnage_classes"),
    ]
    if study.domain:
        tables.append(
            (tr("Adding up by domain"), "estimate", files["domains"], "grade_tonnage_domains")
        )
    for done, (title, grades, zones, name) in enumerate(tables):
        steps.do(
            "gradetonnage",
            title,
            0.94 + 0.01 * done,
            INPUT=files[grades],
            ZONES=zones,
            **units,
            OUTPUT=study.new(steps, f"{name}.csv"),
        )


STEPS = (
    prepare_samples,
    prepare_blocks,
    give_domains,
    choose_model,
    estimate,
    simulate,
    check_and_classify,
    add_up,
)
