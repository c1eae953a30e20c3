"""The steps of a resource study in their order, with those that simulate, class and add up."""

from __future__ import annotations

from importlib.util import find_spec
from itertools import product
from pathlib import Path
from typing import Any

from ...engine.estimation.domains import in_domain
from ...engine.formats.grids.gridfile import read_grid
from ...engine.gaussian.scores import fit_scores, scores_of
from ...engine.resources.classes import USUAL_HOLES, usual_distances
from ...engine.resources.gradetonnage import usual_cutoffs
from ...engine.runtime.messages import note
from ...engine.text.numbers import format_numbers
from ...engine.variogram.fromsamples import shown_over, usual_curves
from ...engine.variogram.modeltext import format_models
from ..support.translation import tr
from .childalgorithms import Steps
from .steering import CLASSES, STUDY
from .study import Study
from .studyblocks import give_domains, prepare_blocks
from .studydensity import estimate_density
from .studyestimate import PASSES, estimate_grades
from .studyidle import warn_of_idle_lines
from .studysamples import prepare_samples
from .studystatement import state_resources
from .studyvalues import flag_given_pit, value_blocks

SIMULATED_POINTS = "4, 4, 2"
_FEWEST_IN_A_PATCH = 8


def _choose_score_models(steps: Steps, study: Study) -> str:
    """They are fitted here, so that a run that takes them from the plan is the same run."""
    steering, main, job = study.steering, study.main, steps.run.job.part(0.29, 0.33)
    steps.run.feedback.setProgressText(tr("Fitting the normal scores' model"))
    samples = main.samples()
    scores = {name: scores_of(samples.subset(rows)) for name, rows in samples.by_domain().items()}
    planned = {name: steering.value(main.of(name), "score_model") for name in scores}
    fits = {} if all(planned.values()) else fit_scores(scores, job)
    why = tr("Of the normal scores, for simulation. Fitted by likelihood.")
    for name, own in scores.items():
        if planned[name] is None:
            steps.run.log(in_domain(name, fits[name].notes))
            model = steering.settle(main.of(name), "score_model", fits[name].model, why)
            study.score_fits[name] = shown_over(fits[name].curves, model)
        else:
            curves = usual_curves(own.as_samples(), job.part(1, 1))
            study.score_fits[name] = shown_over(curves, planned[name])
    path = study.new(steps, "steps/score_model.txt")
    text = format_models({name: own.model for name, own in study.score_fits.items()})
    Path(path).write_text(text + "\n", encoding="utf-8")
    return path


def simulate(steps: Steps, study: Study) -> None:
    steering, run = study.steering, steps.run
    why = tr("Each realization draws its own model from those that the data allow.")
    is_uncertain = steering.settle(STUDY, "uncertainty", True, why)
    why = tr("The same seed and inputs give the same result.")
    seed = steering.settle(STUDY, "seed", run.integer("SEED"), why)
    why = tr("Of the main grade, by turning bands with {points} points a block.")
    count = steering.settle(
        STUDY, "realizations", run.integer("REALIZATIONS"), why.format(points=SIMULATED_POINTS)
    )
    steps.do(
        "simulategrades",
        tr("Simulating"),
        0.85,
        **study.main.source,
        WEIGHT_FIELD="weight",
        GRID=study.files["grid"],
        MODEL=_choose_score_models(steps, study),
        UNCERTAINTY=is_uncertain,
        PASSES=format_numbers(PASSES),
        GRADE_UNIT=study.main.unit_choice,
        DISCRETIZATION=SIMULATED_POINTS,
        REALIZATIONS=count,
        SEED=seed,
        OUTPUT=study.new(steps, "realizations.tif"),
    )


def check_and_classify(steps: Steps, study: Study) -> None:
    files, steering = study.files, study.steering
    splits: dict[str, dict[str, Any]] = {"swaths.csv": {"DOMAIN_FIELD": None}}
    if study.domain:
        splits["swaths_domains.csv"] = {"DOMAIN_GRID": files["domains"]}
    for grade, (name, split) in product(study.grades, splits.items()):
        steps.do(
            "swath",
            tr("Drawing the swaths of {name}").format(name=grade.name),
            0.87,
            quiet=True,
            **{**grade.source, **split},
            WEIGHT_FIELD="weight",
            GRID=grade.files["estimate"],
            GRIDS=grade.files.get("realizations"),
            OUTPUT=grade.new(steps, name),
        )
    limits = steering.settle(CLASSES, "limits", *usual_distances(study.main.samples()))
    why = tr("How many holes each class needs within its limit.")
    holes = steering.settle(CLASSES, "holes", USUAL_HOLES, why)
    why = tr("A smaller patch takes the class around it.")
    steps.do(
        "classify",
        tr("Drafting classes"),
        0.89,
        INPUT=files["estimate"],
        METHOD=1,
        SAMPLES=files["samples"],
        LIMITS=format_numbers(limits),
        HOLES=format_numbers(holes),
        MIN_BLOCKS=steering.settle(CLASSES, "min_blocks", _FEWEST_IN_A_PATCH, why),
        OUTPUT=study.new(steps, "classes.tif"),
    )


def add_up(steps: Steps, study: Study) -> None:
    files = study.files
    cutoffs = steps.run.numbers("CUTOFFS") or usual_cutoffs(
        read_grid(files["realizations"]).filled()
    )
    why = note("Round steps over the main grade's range, for the grade-tonnage curves.")
    cutoffs = study.steering.settle(STUDY, "cutoffs", list(cutoffs), why)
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
            0.9 + 0.01 * done,
            INPUT=files[grades],
            ZONES=zones,
            CUTOFFS=format_numbers(cutoffs),
            GRADE_UNIT=study.main.unit_choice,
            **study.rock,
            OUTPUT=study.new(steps, f"{name}.csv"),
        )


def write_view(steps: Steps, study: Study) -> None:
    """The study doesn't fail for want of plotly."""
    if find_spec("plotly") is None:
        steps.run.log([note("There is no 3-D view, as QGIS's Python lacks plotly.")])
        return
    files, given = study.files, steps.given("SOLIDS", "TOPOGRAPHY")
    steps.do(
        "view3d",
        tr("Drawing the deposit in 3-D"),
        0.98,
        quiet=True,
        GRID=files["estimate"],
        INPUT=files["composites"],
        FIELD=study.main.name,
        TRACES=files["traces"],
        SOLIDS=given.get("SOLIDS", files.get("solids")),
        TOPOGRAPHY=files.get("pit_surface", given.get("TOPOGRAPHY")),
        OUTPUT=study.new(steps, "view3d.html"),
    )


STEPS = (
    prepare_samples,
    prepare_blocks,
    flag_given_pit,
    give_domains,
    estimate_grades,
    estimate_density,
    warn_of_idle_lines,
    simulate,
    check_and_classify,
    add_up,
    value_blocks,
    state_resources,
    write_view,
)
