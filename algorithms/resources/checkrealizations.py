from __future__ import annotations

from typing import Any

from ...engine.checks.checktable import check_table
from ...engine.checks.comparison import Accuracy, Comparison, check_accuracy, compare_realizations
from ...engine.checks.reproduction import Reproduction, check_reproduction
from ...engine.checks.trainingimage import check_likeness
from ...engine.formats.grids.gridfile import read_provenance
from ...engine.runtime.messages import InputError, note
from ...engine.space.blocks import Blocks
from ...engine.variogram.model import Model
from ...engine.variogram.modeltext import parse_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.grids import optional_blocks, read_blocks
from ..support.inputs.models import model_parameter, read_models
from ..support.inputs.sampleparameters import column_parameters, sample_parameters, weight_parameter
from ..support.inputs.samples import optional_samples
from ..support.inputs.tonnage import cutoff_parameter
from ..support.outputs.sinks import TableOutput
from ..support.paths import file_of
from ..support.reports.drawings.axes import labelled
from ..support.reports.page import Report
from ..support.reports.patterns import add_likeness, add_pictures
from ..support.reports.realizations import (
    add_accuracy,
    add_comparison,
    add_histograms,
    add_honouring,
    add_profiles,
)
from ..support.run import Run
from ..support.translation import tr
from . import GROUP

_OF_GRADES = ("INPUT", "MODEL", "SECOND", "TRUTH")


class CheckRealizations(Algorithm):
    key = "checkrealizations"
    title = "Check realizations"
    toolbox = GROUP
    keywords = (
        "validation, simulation, histogram, variogram reproduction, swath, accuracy plot, compare"
    )
    summary = (
        "Shows whether realizations of grades reproduce the samples' histogram, the variogram "
        "model, the trends and the samples themselves.\n"
        "Given a second set, it compares the two: grade-tonnage and metal curves, relative "
        "errors, the Kolmogorov\u2013Smirnov distance and conditional variances "
        "(Z\u00fa\u00f1iga, 2009). Given true values, it draws the accuracy plot.\n"
        "Given a training image, it compares the histograms, variograms, pattern frequencies and "
        "connectivity of the two, for categories as well as grades."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            p.grid(
                "GRID",
                "Realizations",
                "Realizations of grades; or of categories, to compare with a training image.",
            ),
            *sample_parameters(optional=True),
            weight_parameter("Declustering weights. Empty declusters by polygons of influence."),
            model_parameter(
                "It is the model of the normal scores. Empty takes the one that made the "
                "realizations."
            ),
            p.grid(
                "SECOND",
                "Second set",
                "Other realizations on the same grid, to compare.",
                optional=True,
            ),
            cutoff_parameter(),
            p.grid(
                "TRUTH", "True values", "On the same grid and of the same support.", optional=True
            ),
            p.grid(
                "TRAINING",
                "Training image",
                "The image whose patterns the realizations should have.",
                optional=True,
            ),
            *p.advanced(
                p.number(
                    "BODY_CUTOFF",
                    "Cut-off of connected bodies",
                    "Grades from this up form the bodies whose connectivity is compared with the "
                    "image's. Empty takes the image's upper quartile.",
                )
            ),
            *column_parameters(),
            *p.threads(),
            p.sink(
                "OUTPUT",
                "Figures",
                "A row for each figure: the realizations' value, and the samples' or the model's. "
                "In a comparison, the second set's and the first's.",
                usual=True,
            ),
            p.report(),
        ]

    def compute(self, run: Run) -> None:
        output, report, blocks = TableOutput(run), Report(run), read_blocks(run, "GRID")
        training, likeness = optional_blocks(run, "TRAINING"), None
        only_image = training is not None and (
            blocks.variable.categories or training.variable.categories or blocks.members == 1
        )
        if only_image and any(run.value(key) is not None for key in _OF_GRADES):
            raise InputError(
                "Categories, or a single realization, are checked against the training image "
                "alone. Leave the samples, the model, the second set and the true values empty."
            )
        if training is not None:
            end = 1 if only_image else 0.5
            cutoff = run.number("BODY_CUTOFF")
            likeness = check_likeness(blocks, training, cutoff, run.job.part(0, end))
            run.job = run.job.part(end, 1)
            run.log(likeness.notes)
        result, comparison, accuracy = (None, None, None) if only_image else _check(run, blocks)
        output.write(check_table(result, comparison, accuracy, likeness))
        if not report:
            return
        label = labelled(blocks.variable.name, blocks.variable.unit)
        if likeness is not None:
            add_pictures(report, likeness.image, blocks)
            add_likeness(report, likeness, blocks.variable)
        if result is not None:
            _describe(report, result, label)
        if comparison is not None:
            report.heading(tr("The two sets"))
            add_comparison(report, comparison, label)
        if accuracy is not None:
            report.heading(tr("Against the true values"))
            add_accuracy(report, accuracy)
        report.write(
            tr("Checks on {count:,} realizations of {name}").format(
                count=blocks.members, name=blocks.variable.name
            )
        )


def _check(run: Run, blocks: Blocks) -> tuple[Reproduction, Comparison | None, Accuracy | None]:
    second, truth = (optional_blocks(run, key, blocks.grid) for key in ("SECOND", "TRUTH"))
    given = optional_samples(run, blocks.grid)
    path = file_of(run.value("GRID"), run.context)
    made = read_provenance(path) if path else {}
    comparison = (
        None
        if second is None
        else compare_realizations(blocks, second, run.numbers("CUTOFFS"), run.job.part(0, 0.3))
    )
    accuracy = None if truth is None else check_accuracy(blocks, truth, run.job.part(0.3, 0.5))
    result = check_reproduction(
        blocks,
        given.samples if given else None,
        _model(run, made),
        tails=tuple(made.get("tails", (None, None))),
        has_domains="DOMAIN_FIELD" in made.get("parameters", {}),
        transform=made.get("transform", True),
        discretization=made.get("discretization"),
        discrete_gaussian=made.get("discrete_gaussian", False),
        job=run.job.part(0.5, 1),
    )
    run.log(message for part in (result, comparison, accuracy) if part for message in part.notes)
    return result, comparison, accuracy


def _model(run: Run, made: dict[str, Any]) -> Model | None:
    # About a local mean the model is of residuals, and not of the grades that are checked.
    has_model = "discretization" in made and not made.get("local_mean")
    models = read_models(run) or (parse_models(made["model"]) if has_model else {})
    if len(models) != 1:
        run.log([note("There is no single model, so the variograms are shown without one.")])
        return None
    (model,) = models.values()
    run.log([note("The realizations are checked against the model {model}", model=str(model))])
    return model


def _describe(report: Report, result: Reproduction, label: str) -> None:
    report.heading(tr("Histogram"))
    add_histograms(report, result, label)
    report.heading(tr("Variograms"))
    caption = tr(
        "Variograms of the grades, in up to 20 realizations. The model is turned into grades at "
        "the grid's support. Samples are points, so they lie above blocks; and conditioning draws "
        "realizations from the model towards the samples."
    )
    add_profiles(
        report, result.variograms, caption, tr("distance"), tr("variogram"), from_zero=True
    )
    report.heading(tr("Swaths"))
    add_profiles(
        report,
        result.swaths,
        tr("The mean of each slice of blocks, and of the samples in it."),
        "",
        label,
    )
    if result.honouring is not None:
        report.heading(tr("At the samples"))
        add_honouring(report, result.honouring, label)
