"""What a study's report says of how far to trust it. Each sentence follows from the figures."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...engine.checks.prediction import check_prediction
from ...engine.estimation.hiddenholes import FEWEST_HOLES
from ...engine.formats.grids.gridfile import read_grid
from ...engine.runtime.messages import InputError, warning
from ...engine.samples.points import Samples
from ...engine.samples.topcuts import top_cut
from ...engine.space.blocks import Blocks
from ...engine.tables.table import Table
from ..support.reports.drawings.axes import labelled
from ..support.reports.drawings.means import draw_means
from ..support.reports.page import Figure, Report
from ..support.run import Run
from ..support.translation import figure_text, tr
from .study import Grade, Study

MOST_DISAGREEMENT = 0.05


def compare_resources(report: Report, run: Run, simulated: Table, kriged: Table, unit: str) -> None:
    """Say how the estimate's resource stands to that of the realizations."""
    figures = {
        "cutoff": float(simulated["cutoff"][0]),
        "unit": unit,
        "kriged": figure_text(kriged["metal"][0]),
        "mean": figure_text(simulated["metal"][0]),
    }
    has_band = "metal_p05" in simulated.columns
    ends = [simulated[key][0] for key in ("metal_p05", "metal_p95") if has_band]
    if has_band and ends[0] < ends[1] and not ends[0] <= kriged["metal"][0] <= ends[1]:
        apart = warning(
            "These are two resources. At a cut-off of {cutoff:g} {unit} the estimate holds "
            "{kriged} t of metal, outside the realizations' band of {low} to {high} t. Take the "
            "doubt as at least their difference.",
            cutoff=figures["cutoff"],
            unit=unit,
            kriged=figures["kriged"],
            low=figure_text(ends[0]),
            high=figure_text(ends[1]),
        )
        run.log([apart])
        report.paragraph(apart.text(tr))
    else:
        report.paragraph(
            tr(
                "At a cut-off of {cutoff:g} {unit} the estimate holds {kriged} t of metal, and the "
                "realizations {mean} t on average."
            ).format(**figures)
        )
    # The highest cut-off that still leaves a tenth of the rock, where smoothing shows.
    row = int(np.flatnonzero(simulated["tonnes"] >= simulated["tonnes"][0] / 10)[-1])
    if row and simulated["tonnes"][row]:
        change = kriged["tonnes"][row] / simulated["tonnes"][row] - 1
        form = (
            tr(
                "At {cutoff:g} {unit} the estimate has {change:.0%} fewer tonnes than the "
                "realizations, as a smoother model does above the mean grade."
            )
            if change < 0 and simulated["cutoff"][row] > simulated["grade"][0]
            else tr("At {cutoff:g} {unit} the estimate has {change:.0%} fewer tonnes.")
            if change < 0
            else tr("At {cutoff:g} {unit} the estimate has {change:.0%} more tonnes.")
        )
        report.paragraph(
            form.format(cutoff=simulated["cutoff"][row], unit=unit, change=abs(change))
        )


def add_caps(report: Report, study: Study) -> None:
    """Every domain's tail, whether or not a cap is called for."""
    report.heading(tr("Top cuts"))
    report.paragraph(
        tr(
            "A cap is proposed where the richest 1% of the composites hold over a tenth of the "
            "metal. The errors are those of kriging each hole from the others, without the "
            "proposed cap and with it, against the uncapped grades."
        )
    )
    header = [
        tr("Grade"),
        tr("Domain"),
        tr("Highest"),
        tr("CV"),
        tr("Cap applied"),
        tr("Capped"),
        tr("Metal removed"),
        tr("Cap proposed"),
        tr("Metal at risk"),
        tr("RMSE"),
        tr("Mean error"),
    ]
    report.table(header, [row for grade in study.grades for row in _cap_rows(grade)])


def _cap_rows(grade: Grade) -> Iterator[list[Any]]:
    samples = grade.samples(is_capped=False)
    for name, rows in samples.by_domain().items():
        own, cap = samples.subset(rows), grade.caps.get(name)
        summary = top_cut(replace(own, domains=None), {"": cap or np.inf}).summary
        applied = [Figure("")] * 3
        if cap is not None:
            removed = Figure(f"{summary['metal_removed'][0] / 100:.1%}")
            applied = [Figure(f"{cap:g}"), Figure(f"{summary['capped'][0]}"), removed]
        proposed = [Figure("")] * 4
        if (found := grade.proposals.get(name)) is not None:
            pairs = (" \u2192 ".join(map(figure_text, pair)) for pair in (found.error, found.bias))
            texts = f"{found.cap:g}", f"{found.metal_at_risk:.1%}", *pairs
            proposed = list(map(Figure, texts))
        label = labelled(grade.name, grade.unit)
        yield [label, name or tr("all"), own.values.max(), summary["cv"][0], *applied, *proposed]


def _mean(grades: Blocks, weights: Blocks, member: int = 0) -> float:
    values, shares = grades.member(member), weights.member()
    known = ~np.isnan(values + shares)
    return float(np.average(values[known].astype(float), weights=shares[known]))


def add_means(report: Report, run: Run, study: Study, samples: Samples, label: str) -> None:
    report.heading(tr("Mean grade"))
    proportion, estimate, nearest, realizations = (
        read_grid(study.files[name])
        for name in ("proportion", "estimate", "nearest", "realizations")
    )
    each = np.array([_mean(realizations, proportion, own) for own in range(realizations.members)])
    models = _mean(nearest, proportion), _mean(estimate, proportion), float(each.mean())
    names = (
        tr("Composites"),
        tr("Composites, declustered"),
        tr("Nearest sample"),
        tr("Estimate"),
        tr("Realizations"),
    )
    means = dict(zip(names, (samples.values.mean(), samples.mean, *models)))
    apart = float(np.ptp(models) / abs(models[1])) if models[1] else 0.0
    caption = tr(
        "Each dot is one realization. The three block models' means are within {apart:.1%} of "
        "each other."
    ).format(apart=apart)
    with report.figure(caption, 2.7) as figure:
        draw_means(figure.subplots(), means, each, label)
    report.table(
        [*means, tr("Realizations over estimate")],
        [[*means.values(), f"{models[2] / models[1] - 1:+.1%}" if models[1] else ""]],
    )
    if apart > MOST_DISAGREEMENT:
        message = warning(
            "The block models disagree by {apart:.1%} in mean grade: {kriged:.4g} in the estimate, "
            "{simulated:.4g} in the realizations and {nearest:.4g} by the nearest sample. The "
            "deposit may need domains, a top cut or more holes at its edges.",
            apart=apart,
            nearest=models[0],
            kriged=models[1],
            simulated=models[2],
        )
        run.log([message])


def add_hidden_holes(report: Report, run: Run, study: Study, samples: Samples) -> None:
    scores = {name: own.model for name, own in study.score_fits.items()}
    try:
        found = check_prediction(samples, study.main.models, scores, run.job.part(0.98, 0.99))
    except InputError as error:  # too few composites
        run.log([error.note])
        return
    run.log(found.notes)
    report.heading(tr("Hidden holes"))
    report.paragraph(
        tr(
            "Each hole is predicted from the other holes, at {count:,} composites in all. RMSE is "
            "the root mean square error, declustered; taking the mean grade everywhere gives "
            "{spread}."
        ).format(count=found.count, spread=figure_text(found.spread))
    )
    if any(
        len(set(np.asarray(samples.holes)[rows])) < FEWEST_HOLES
        for rows in samples.by_domain().values()
    ):
        report.paragraph(
            tr(
                "Where a domain has under five holes, single composites are hidden instead, which "
                "flatters every estimator."
            )
        )
    names = tr("Kriging"), tr("Inverse distance"), tr("Nearest sample")
    report.table(
        [tr("Estimator"), tr("RMSE"), tr("Against inverse distance"), tr("Mean error")],
        [
            [name, error, Figure(f"{error / (found.errors[1] or 1) - 1:+.1%}"), bias]
            for name, error, bias in zip(names, found.errors, found.biases)
        ],
    )
    report.paragraph(
        tr(
            "The 90% intervals of the simulation's model hold {coverage:.0%} of those composites."
        ).format(coverage=found.coverage)
    )
