"""The steps of a resource study, each a child algorithm."""

from __future__ import annotations

import math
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
from .study import Study

LEAST_COVERAGE = 0.5
# Only a block that the usual search leaves blank, such as a very large one, takes a later pass.
PASSES = "1, 3, 10"
SIMULATED_POINTS = "4, 4, 2"
Parameters = dict[str, Any]


def _new(steps: Steps, study: Study, name: str) -> str:
    """The path of a new file, which later steps and the report find by its stem."""
    study.files[Path(name).stem] = steps.path(name)
    return study.files[Path(name).stem]


def _samples(study: Study) -> Parameters:
    return {"INPUT": study.files["samples"], "FIELD": study.estimated}


def _area(study: Study) -> Parameters:
    return {"EXTENT": format_numbers(study.extent)} if study.extent else {"MAIN_AREA": True}


def _plan(study: Study) -> Parameters:
    return {"DOMAIN_FIELD": study.domain, "PASSES": PASSES}


def prepare_samples(steps: Steps, study: Study) -> None:
    compositing: Parameters = {
        **steps.given(*HOLE_KEYS, "UNASSAYED", "CRS", "CATEGORIES", "CATEGORY_FIELD"),
        "FIELDS": study.grade,
        "LENGTH": study.design.composite_length,
        "REMAINDER": 1,
        "BREAK_AT_CONTACTS": True if study.domain else None,
    }
    outputs = {"OUTPUT": "composites.gpkg", "TRACES": "traces.gpkg", "PROBLEMS": "problems.csv"}
    paths: Parameters = {key: _new(steps, study, name) for key, name in outputs.items()}
    steps.do(
        "composite",
        tr("Compositing all the assays"),
        0.02,
        quiet=True,
        **compositing,
        MIN_COVERAGE=0,
        **paths,
    )
    covered, samples = (_new(steps, study, f"steps/{name}.csv") for name in ("covered", "samples"))
    steps.do(
        "composite",
        tr("Compositing for the estimate"),
        0.03,
        **compositing,
        **_area(study),
        **steps.given("SPACING"),
        MIN_COVERAGE=LEAST_COVERAGE,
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


def prepare_blocks(steps: Steps, study: Study) -> None:
    """Each step narrows or marks the grid of the one before. The last is the grid to fill."""
    design, grid = study.design, _new(steps, study, "steps/box.tif")
    topography = steps.given("TOPOGRAPHY").get("TOPOGRAPHY")
    layout: Parameters = {
        "BLOCK_SIZE": format_numbers(design.block_size),
        "ORIGIN": format_numbers(design.grid.origin),
        "COUNT": format_numbers(design.grid.count),
    }
    steps.do(
        "creategrid",
        tr("Laying out the grid"),
        0.05,
        quiet=True,
        **layout,
        CRS=study.crs if study.crs.isValid() else None,
        OUTPUT=grid,
    )
    below = None
    if topography is not None:
        below = _new(steps, study, "steps/below_ground.tif")
        steps.do(
            "flagblocks",
            tr("Cutting at the topography"),
            0.06,
            GRID=grid,
            TOP=topography,
            EMPTY_AS_NODATA=True,
            OUTPUT=below,
        )
        grid = below
    found = steps.do(
        "drilledblocks",
        tr("Keeping the supported blocks"),
        0.09,
        **steps.given(*HOLE_KEYS, "UNASSAYED"),
        **_area(study),
        **steps.given("SPACING"),
        FIELD=study.grade,
        GRID=grid,
        PROPORTION=below,
        MAX_DISTANCE=design.reach,
        CUT_AT_COLLARS=topography is None,
        OUTPUT=_new(steps, study, "steps/grid.tif"),
        OUTPUT_PROPORTION=_new(steps, study, "proportion.tif"),
    )
    tonnes_each = math.prod(design.block_size) * study.metres**3 * study.density
    if found["UNASSAYED_BLOCKS"]:
        message = warning(
            "{tonnes:,.0f} tonnes are left out, because they are nearer to unassayed core than to "
            "assayed core. If that core is barren, set unassayed core to zero.",
            tonnes=found["UNASSAYED_BLOCKS"] * tonnes_each,
        )
        steps.run.log([message])
    if study.domain:
        domains = _new(steps, study, "domains.tif")
        steps.do(
            "flagblocks",
            tr("Giving each block a domain"),
            0.1,
            GRID=study.files["grid"],
            METHOD=2,
            INPUT=study.files["samples"],
            FIELD=study.domain,
            OUTPUT=domains,
        )
        study.files["grid"] = domains
        steps.run.log(
            [
                warning(
                    "Each block takes the domain of its nearest composite. That is no geological "
                    "model, and the band doesn't include its doubt."
                )
            ]
        )


def _fit(steps: Steps, study: Study, name: str, until: float) -> str:
    """Fit a model to the samples, and measure variograms to show it. Returns the model's file."""
    variogram, model = (
        _new(steps, study, f"steps/{name}variogram.csv"),
        _new(steps, study, f"steps/{name}model.txt"),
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
    capped = _new(steps, study, "steps/capped.csv")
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
        "OUTPUT": _new(steps, study, "estimate.tif"),
        "VARIANCE": _new(steps, study, "variance.tif"),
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
        OUTPUT=_new(steps, study, "cross_validation.csv"),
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
        OUTPUT=_new(steps, study, "steps/nearest.tif"),
    )


def simulate(steps: Steps, study: Study) -> None:
    samples = {**_samples(study), "WEIGHT_FIELD": "weight"}
    if not study.domain:  # only for the report: the simulation transforms and fits by itself
        scores = _new(steps, study, "steps/scores.csv")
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
            OUTPUT=_new(steps, study, "steps/score_variogram.csv"),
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
        OUTPUT=_new(steps, study, "realizations.tif"),
    )["MODEL"]
    model = Path(_new(steps, study, "steps/score_model.txt"))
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
        OUTPUT=_new(steps, study, "swaths.csv"),
    )
    steps.do(
        "classify",
        tr("Drafting classes"),
        0.92,
        INPUT=files["estimate"],
        METHOD=1,
        SAMPLES=files["samples"],
        MIN_BLOCKS=8,
        OUTPUT=_new(steps, study, "classes.tif"),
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
            OUTPUT=_new(steps, study, f"{name}.csv"),
        )


STEPS = (
    prepare_samples,
    prepare_blocks,
    choose_model,
    estimate,
    simulate,
    check_and_classify,
    add_up,
)
