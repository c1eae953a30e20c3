"""The report of a resource study, drawn from the files that its steps wrote."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...engine.drillholes.logs import hole_ends
from ...engine.estimation.crossvalidation import CrossValidation
from ...engine.estimation.result import Estimate
from ...engine.formats.grids.gridfile import read_grid
from ...engine.formats.tables.reader import read_table
from ...engine.runtime.arrays import Array
from ...engine.runtime.messages import warning
from ...engine.samples.extraction import SampleColumns, samples_from_table
from ...engine.samples.points import Samples
from ...engine.space.blocks import Blocks
from ...engine.tables.table import Table
from ...engine.tables.values import PLAIN_NUMBERS, read_values, with_typed_columns
from ...engine.text.numbers import format_numbers
from ...engine.variogram.curves import curves_from_table
from ...engine.variogram.fitting import Fit, compare_model
from ...engine.variogram.modeltext import parse_model
from ..support.inputs.layers.crs import name_of
from ..support.outputs.colours import BLUE, GREY, RED
from ..support.reports.drawings.axes import labelled, tidy
from ..support.reports.drawings.distributions import domain_groups, draw_histogram, draw_probability
from ..support.reports.drawings.drilling import draw_drilling, draw_left_out
from ..support.reports.page import Report
from ..support.reports.sections import add_sections
from ..support.reports.summaries import add_statistics
from ..support.reports.tonnages import add_curves, add_statement
from ..support.reports.validation import add_cross_validation, add_swaths
from ..support.reports.variograms import add_fits
from ..support.run import Run
from ..support.translation import figure_text, tr
from .childalgorithms import Steps
from .study import Study
from .studysteps import LEAST_COVERAGE, MOST_PER_HOLE, MOST_SAMPLES, SIMULATED_POINTS

FIRST_LOOK = warning(
    "This automatic model is a first look, not a resource statement. It knows no geology, "
    "economics or data quality beyond what it was given, and a competent person must review every "
    "choice."
)


def _table(study: Study, name: str) -> Table:
    return with_typed_columns(read_table(study.files[name]))


def _add_plan(report: Report, study: Study, proportion: Blocks) -> None:
    report.heading(tr("Holes and blocks"))
    ends, grid = hole_ends(study.holes, study.assays), proportion.grid
    traces = [trace.line(end) for trace, end in zip(study.holes.traces, ends)]
    volume = proportion.filled().sum(dtype=float) * np.prod(grid.size) * study.metres**3
    caption = tr(
        "The study's {holes:,} holes, and the rock that it counts: {volume} m\u00b3 within "
        "{reach:g} of assayed core."
    ).format(holes=len(traces), volume=figure_text(volume), reach=study.design.reach)
    with report.figure(caption, 5.2) as figure:
        views = figure.subplot_mosaic("PS;PA" if study.others.names else "PS")
        image = draw_drilling(views["P"], proportion, traces, 2)
        width, depth = np.ptp(grid.bounds(), axis=0)[:2]
        draw_drilling(views["S"], proportion, traces, int(width >= depth))
        label = tr("thickness counted")
        figure.colorbar(image, ax=views["P"], label=label, orientation="horizontal", shrink=0.6)
        if study.others.names:
            draw_left_out(views["A"], study.holes, study.others)


def _add_data(report: Report, run: Run, study: Study, samples: Samples, label: str) -> None:
    report.heading(tr("Data"))
    values, lengths = study.assays.weighted()
    drilled = hole_ends(study.holes, study.assays).sum()
    report.paragraph(
        tr(
            "{holes:,} holes, with a length of {drilled:,.0f}, of which {assayed:,.0f} "
            "({share:.0%}) is assayed for {name}."
        ).format(
            holes=len(study.holes.names),
            drilled=drilled,
            assayed=lengths.sum(),
            share=lengths.sum() / drilled,
            name=study.grade,
        )
    )
    groups = {
        tr("Assays, by length"): (values, lengths),
        tr("Composites"): (samples.values, None),
        tr("Composites, declustered"): (samples.values, samples.weights),
    }
    add_statistics(report, {**groups, **(domain_groups(samples) if study.domain else {})})
    with report.figure(
        tr("The declustered composites. The histogram's last bar gathers the top 0.5%.")
    ) as figure:
        left, right = figure.subplots(1, 2)
        draw_histogram(left, samples.values, samples.weights, label)
        draw_probability(right, {"": (samples.values, samples.weights)}, label)
    if samples.variance**0.5 > 1.5 * abs(samples.mean):
        message = warning(
            "The composites' coefficient of variation is {cv:.1f}, and no top cut is applied, so "
            "a few high grades may carry much of the metal.",
            cv=samples.variance**0.5 / abs(samples.mean),
        )
        run.log([message])


def _stored_fits(study: Study, name: str) -> dict[str, Fit]:
    model = parse_model(Path(study.files[f"{name}model"]).read_text(encoding="utf-8"))
    return {
        "": compare_model(curves_from_table(read_table(study.files[f"{name}variogram"])), model)
    }


def _add_variograms(report: Report, study: Study) -> None:
    report.heading(tr("Variogram of the grades, for kriging"))
    add_fits(report, study.fits or _stored_fits(study, ""))
    report.heading(tr("Variogram of the normal scores, for simulation"))
    if study.domain:
        report.code(study.chosen["score_models"])
        report.paragraph(
            tr("To see these over their variograms, redo the simulation with a report.")
        )
    else:
        add_fits(report, _stored_fits(study, "score_"))


def _add_zones(report: Report, study: Study, name: str, title: str) -> None:
    """A few of the cut-offs, to keep the table short. The file has them all."""
    table = _table(study, name)
    cutoffs = np.unique(table["cutoff"])
    shown = np.isin(
        table["cutoff"],
        cutoffs if len(cutoffs) <= 5 else cutoffs[: len(cutoffs) // 2 : len(cutoffs) // 6],
    )
    columns = {**table.columns, "zone": read_table(study.files[name]).texts("zone")}
    report.heading(title)
    add_statement(
        report, Table(name, {key: column[shown] for key, column in columns.items()}), study.unit
    )


def _add_checks(report: Report, study: Study, label: str) -> None:
    report.heading(tr("Swaths"))
    add_swaths(
        report,
        _table(study, "swaths"),
        label,
        names={"estimate": tr("estimate"), "realizations": tr("realizations")},
    )
    report.heading(tr("Cross-validation, leaving out each hole"))
    table = read_table(study.files["cross_validation"])
    samples = samples_from_table(table, study.grade, SampleColumns(domain=study.domain))
    estimate, variance = (
        read_values(table, name, PLAIN_NUMBERS)[0][samples.rows]
        for name in ("estimate", "variance")
    )
    add_cross_validation(report, CrossValidation(samples, Estimate(estimate, variance, {}, ())))


def _mean(grades: Blocks, proportion: Blocks, member: int = 0) -> float:
    values, weights = grades.member(member), proportion.member()
    known = ~np.isnan(values + weights)
    return float(np.average(values[known].astype(float), weights=weights[known]))


def _add_means(
    report: Report, run: Run, samples: Samples, kriged: float, simulated: Array, label: str
) -> None:
    report.heading(tr("Mean grade"))
    expected = float(simulated.mean())
    means = {
        tr("Composites"): samples.values.mean(),
        tr("Composites, declustered"): samples.mean,
        tr("Estimate"): kriged,
        tr("Realizations"): expected,
    }
    with report.figure(
        tr(
            "Each dot is one realization. Blocks reach into poorer ground than the composites, so "
            "their mean is often lower."
        ),
        2.4,
    ) as figure:
        axes = figure.subplots()
        axes.barh(
            [f"{name}: {figure_text(mean)}" for name, mean in means.items()],
            list(means.values()),
            0.6,
            color=[GREY, GREY, RED, BLUE],
        )
        axes.plot(
            simulated, 3 + np.linspace(-0.2, 0.2, len(simulated)), ".", color="black", markersize=3
        )
        axes.invert_yaxis()
        tidy(axes, label)
    report.table(
        [*means, tr("Realizations over estimate")],
        [[*means.values(), f"{expected / kriged - 1:+.1%}" if kriged else ""]],
    )
    if abs(expected - kriged) > 0.1 * abs(kriged):
        message = warning(
            "The realizations' mean grade, {simulated:.4g}, is over 10% from the estimate's, "
            "{kriged:.4g}. The deposit probably needs domains or a top cut.",
            simulated=expected,
            kriged=kriged,
        )
        run.log([message])


def _add_choices(report: Report, steps: Steps, study: Study, estimate: Blocks) -> None:
    design, run = study.design, steps.run
    given, limits = tr("As given."), tr("{search}; {most} samples, {per_hole} a hole")
    rows = [
        (
            tr("Area"),
            tr("{count:,} of {total:,} holes").format(
                count=len(study.holes.names), total=len(study.holes.names) + len(study.others.names)
            ),
            given if study.extent else tr("The area of drilling with most assayed core."),
        ),
        (
            tr("Drill spacing"),
            f"{design.spacing:.3g}",
            given
            if run.number("SPACING")
            else tr("The median distance to the second nearest other hole."),
        ),
        (
            tr("Block size"),
            format_numbers(design.block_size),
            given
            if run.text("BLOCK_SIZE")
            else tr("About a third of the spacing, and a third as high."),
        ),
        (
            tr("Grid"),
            str(design.grid),
            tr("Counts, block size and lower corner. {count:,} blocks are estimated.").format(
                count=len(estimate.filled())
            ),
        ),
        (
            tr("Composite length"),
            f"{design.composite_length:g}",
            tr(
                "Whole assays, up to the block's height. Those under {share:.0%} assayed are not "
                "used to estimate."
            ).format(share=LEAST_COVERAGE),
        ),
        (
            tr("Declustering cell"),
            format_numbers(design.cell),
            tr("Twice the spacing, and four composites high."),
        ),
        (tr("Reach from assayed core"), f"{design.reach:g}", tr("The drill spacing.")),
        (
            tr("Kriging"),
            limits.format(search=study.chosen["search"], most=MOST_SAMPLES, per_hole=MOST_PER_HOLE),
            tr(
                "Ordinary, of blocks. The model is fitted to the plain or the pairwise relative "
                "variogram, whichever cross-validates better."
            ),
        ),
        (
            tr("Simulation"),
            limits.format(
                search=study.chosen["score_search"], most=MOST_SAMPLES, per_hole=MOST_PER_HOLE
            ),
            tr(
                "Turning bands, with {points} points a block: {count} realizations from the seed "
                "{seed}."
            ).format(
                points=SIMULATED_POINTS, count=run.integer("REALIZATIONS"), seed=run.integer("SEED")
            ),
        ),
        (
            tr("Density"),
            f"{study.density:g} t/m\u00b3",
            given if run.number("DENSITY") else tr("Assumed."),
        ),
        (
            tr("Units"),
            tr("{unit}; one unit of length is {metres:g} m").format(
                unit=study.unit, metres=study.metres
            ),
            name_of(study.crs) if study.crs.isValid() else tr("No coordinate system."),
        ),
    ]
    report.heading(tr("Choices"))
    report.table([tr("What"), tr("Value"), tr("Why")], rows)
    report.paragraph(
        tr(
            "Each step is an algorithm of the toolbox, and its files are in the output folder. To "
            "redo one, change its command:"
        )
    )
    for title, command in steps.commands:
        report.folded(title, command)


def write_study_report(report: Report, steps: Steps, study: Study) -> None:
    run, label = steps.run, labelled(study.grade, study.unit)
    samples = study.samples()
    estimate, realizations = (
        read_grid(study.files["estimate"]),
        read_grid(study.files["realizations"]),
    )
    proportion = read_grid(study.files["proportion"])
    _add_plan(report, study, proportion)
    report.heading(tr("Grade and tonnage"))
    simulated = _table(study, "grade_tonnage")
    add_curves(
        report,
        {tr("realizations"): simulated, tr("estimate"): _table(study, "grade_tonnage_estimate")},
        study.unit,
    )
    report.paragraph(
        tr(
            "The table is from the realizations: what would be there if each block's grade were "
            "known. The estimate is smoother, so it gives more tonnes at low cut-offs and fewer "
            "at high ones. The band covers the grades only, and not the doubt in the volume, the "
            "density or the model."
        )
    )
    add_statement(report, simulated, study.unit)
    means = np.array([_mean(realizations, proportion, own) for own in range(realizations.members)])
    _add_means(report, run, samples, _mean(estimate, proportion), means, label)
    _add_zones(report, study, "grade_tonnage_classes", tr("The estimate by draft class"))
    if study.domain:
        _add_zones(report, study, "grade_tonnage_domains", tr("The estimate by domain"))
    report.heading(tr("Estimate"))
    add_sections(report, estimate.grid, estimate.member(), samples, label)
    _add_checks(report, study, label)
    _add_data(report, run, study, samples, label)
    _add_variograms(report, study)
    _add_choices(report, steps, study, estimate)
    report.write(tr("Resource study of {name}").format(name=study.grade), FIRST_LOOK.text(tr))
