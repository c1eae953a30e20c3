from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...engine.checks.bydomain import DomainSplit
from ...engine.checks.checktable import check_table
from ...engine.checks.comparison import Accuracy, Comparison, check_accuracy, compare_realizations
from ...engine.checks.reproduction import Reproduction, check_reproduction
from ...engine.checks.trainingimage import check_likeness
from ...engine.estimation.domains import in_domain, matching_name
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError, Note, Notes, note, warning
from ...engine.samples.points import Samples
from ...engine.space.blocks import Blocks
from ...engine.variogram.model import Model, unused_models
from ...engine.variogram.modeltext import parse_models
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.domainsplit import (
    DOMAIN_KEYS,
    domain_parameters,
    name_of_all,
    read_split,
    with_domains,
)
from ..support.inputs.grids import optional_blocks, provenance_given, read_blocks
from ..support.inputs.models import model_parameter, read_models
from ..support.inputs.sampleparameters import column_parameters, sample_parameters, weight_parameter
from ..support.inputs.samples import optional_samples
from ..support.inputs.tonnage import cutoff_parameter
from ..support.outputs.sinks import TableOutput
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
from ..support.reports.summaries import add_domain_heading
from ..support.run import Run
from ..support.translation import tr
from . import GROUP

_OF_GRADES = ("INPUT", "MODEL", "SECOND", "TRUTH")


class _Inputs(NamedTuple):
    blocks: Blocks
    second: Blocks | None
    truth: Blocks | None
    samples: Samples | None
    cutoffs: Sequence[float]


class _Checked(NamedTuple):
    reproduction: Reproduction | None = None
    comparison: Comparison | None = None
    accuracy: Accuracy | None = None


class CheckRealizations(Algorithm):
    key = "checkrealizations"
    title = "Check realizations"
    toolbox = GROUP
    keywords = (
        "validation, simulation, histogram, variogram reproduction, swath, accuracy plot, compare"
    )
    summary = (
        "Shows whether realizations of grades reproduce the samples' histogram, the variogram "
        "model, the trends and the samples themselves. With domains, each is also checked alone.\n"
        "Given a second set, it compares the two: grade-tonnage and metal curves, Q-Q plots, "
        "paired values and their relative error, conditional variances and the widths of "
        "intervals (Z\u00fa\u00f1iga, 2009). Given true values, it draws the accuracy plot.\n"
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
            *domain_parameters(),
            *p.advanced(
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
                    "TRUTH",
                    "True values",
                    "On the same grid and of the same support.",
                    optional=True,
                ),
                p.grid(
                    "TRAINING",
                    "Training image",
                    "The image whose patterns the realizations should have.",
                    optional=True,
                ),
                p.number(
                    "BODY_CUTOFF",
                    "Cut-off of connected bodies",
                    "Grades from this up form the bodies whose connectivity is compared with the "
                    "image's. Empty takes the image's upper quartile.",
                ),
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
        if only_image and any(run.value(key) is not None for key in DOMAIN_KEYS):
            raise InputError(
                "A training image is compared with the whole grid. Leave the domains empty."
            )
        if training is not None:
            end = 1 if only_image else 0.5
            cutoff = run.number("BODY_CUTOFF")
            likeness = check_likeness(blocks, training, cutoff, run.job.part(0, end))
            run.job = run.job.part(end, 1)
            run.log(likeness.notes)
        checks, whole = ({"": _Checked()}, "") if only_image else _check_all(run, blocks)
        tables = {
            name: check_table(*own, likeness if done == 0 else None)
            for done, (name, own) in enumerate(checks.items())
        }
        output.write(with_domains(tables))
        if not report:
            return
        label = labelled(blocks.variable.name, blocks.variable.unit)
        if likeness is not None:
            add_pictures(report, likeness.image, blocks)
            add_likeness(report, likeness, blocks.variable)
        for name, own in checks.items():
            add_domain_heading(report, name, name == whole)
            with report.section(bool(name)):
                _describe(report, own, label)
        report.write(
            tr("Checks on {count:,} realizations of {name}").format(
                count=blocks.members, name=blocks.variable.name
            )
        )


def _check_all(run: Run, blocks: Blocks) -> tuple[dict[str, _Checked], str | None]:
    """The checks by domain, and the name of all together, which come first."""
    second, truth = (optional_blocks(run, key, blocks.grid) for key in ("SECOND", "TRUTH"))
    given = optional_samples(run, blocks.grid)
    inputs = _Inputs(
        blocks, second, truth, given.samples if given else None, run.numbers("CUTOFFS")
    )
    for other, what in _others(inputs):
        if other is not None:
            other.require_grid(blocks.grid, what)
    made = provenance_given(run, "GRID")
    # About a local mean the model is of residuals, and not of the grades that are checked.
    has_model = "discretization" in made and not (made.get("local_mean") or made.get("jointly"))
    typed = read_models(run)
    models = typed or (parse_models(made["model"]) if has_model else {})
    split = read_split(run, blocks, inputs.samples)
    whole = name_of_all(run, blocks, split)
    parts = {} if whole is None else {whole: inputs}
    if split is not None:
        run.log(unused_models(typed, split.names) if typed and whole else ())
        for name in split.names:
            parts[name], said = _within(split, name, inputs, whole is not None)
            run.log(in_domain(name, said))
    checks = {}
    for done, (name, part) in enumerate(parts.items()):
        domain = "" if name == whole else name
        model, said = _model(models, domain)
        own = checks[name] = _check(part, model, made, domain, run.job.step(done, len(parts)))
        run.log(in_domain(domain, said + sum((each.notes for each in own if each), ())))
    return checks, whole


def _within(
    split: DomainSplit, name: str, inputs: _Inputs, may_lack: bool
) -> tuple[_Inputs, Notes]:
    """If it `may_lack` them, a second set or a truth with no block in the domain is passed over."""
    others: list[Blocks | None] = []
    notes: Notes = ()
    for other, what in _others(inputs):
        own = None if other is None else split.within(name, other)
        if may_lack and own is not None and len(own.filled()) == 0:
            own, notes = None, (*notes, warning("{what} has no block in this domain.", what=what))
        others.append(own)
    blocks, (second, truth) = split.within(name, inputs.blocks), others
    return _Inputs(blocks, second, truth, split.samples.get(name), inputs.cutoffs), notes


def _others(inputs: _Inputs) -> list[tuple[Blocks | None, Note]]:
    return [
        (inputs.second, note("The second set")),
        (inputs.truth, note("The grid of true values")),
    ]


def _check(
    inputs: _Inputs, model: Model | None, made: dict[str, Any], domain: str, job: Job
) -> _Checked:
    blocks, second, truth, samples, cutoffs = inputs
    comparison, accuracy = None, None
    if second is not None:
        comparison = compare_realizations(blocks, second, cutoffs, job.part(0, 0.4))
    if truth is not None:
        accuracy = check_accuracy(blocks, truth, job.part(0.4, 0.55))
    result = check_reproduction(
        blocks,
        samples,
        model,
        tails=tuple(made.get("tails", (None, None))),
        has_domains=not domain and "DOMAIN_FIELD" in made.get("parameters", {}),
        transform=made.get("transform", True),
        discretization=made.get("discretization"),
        discrete_gaussian=made.get("discrete_gaussian", False),
        job=job.part(0.55, 1),
    )
    return _Checked(result, comparison, accuracy)


def _model(models: Mapping[str, Model], domain: str) -> tuple[Model | None, Notes]:
    if domain:
        model = models.get(matching_name(domain, models) or "")
    else:
        model = next(iter(models.values())) if len(models) == 1 else None
    if model is None:
        return None, (note("There is no single model, so the variograms are shown without one."),)
    said = note("The realizations are checked against the model {model}", model=str(model))
    return model, (said,)


def _describe(report: Report, checked: _Checked, label: str) -> None:
    if checked.reproduction is not None:
        _describe_reproduction(report, checked.reproduction, label)
    if checked.comparison is not None:
        report.heading(tr("The two sets"))
        add_comparison(report, checked.comparison, label)
    if checked.accuracy is not None:
        report.heading(tr("Against the true values"))
        add_accuracy(report, checked.accuracy)


def _describe_reproduction(report: Report, result: Reproduction, label: str) -> None:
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
