"""The report of a resource study, drawn from the files that its steps wrote."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...engine.drillholes.logs import hole_ends
from ...engine.estimation.crossvalidation import CrossValidation
from ...engine.estimation.result import Estimate
from ...engine.estimation.usualsearch import usual_neighbourhood
from ...engine.formats.grids.gridfile import read_grid
from ...engine.formats.tables.reader import read_table
from ...engine.runtime.messages import warning
from ...engine.samples.extraction import SampleColumns, samples_from_table
from ...engine.samples.points import Samples
from ...engine.space.blocks import Blocks
from ...engine.space.neighbourhood import Neighbourhood
from ...engine.tables.table import Table
from ...engine.tables.values import PLAIN_NUMBERS, read_values, with_typed_columns
from ...engine.text.numbers import format_numbers
from ...engine.variogram.curves import curves_by_domain, curves_from_table
from ...engine.variogram.fitting import Fit
from ...engine.variogram.fromsamples import shown_over
from ...engine.variogram.modeltext import parse_models
from ..support.inputs.layers.crs import name_of
from ..support.reports.drawings.axes import labelled
from ..support.reports.drawings.distributions import domain_groups, draw_histogram, draw_probability
from ..support.reports.drawings.drilling import draw_drilling, draw_left_out
from ..support.reports.page import Report
from ..support.reports.sections import add_domain_sections, add_sections
from ..support.reports.summaries import add_statistics
from ..support.reports.tonnages import add_curves, add_statement
from ..support.reports.validation import add_cross_validation, add_swaths
from ..support.reports.variograms import add_fits
from ..support.translation import figure_text, tr
from .childalgorithms import Steps
from .study import Study
from .studychecks import add_caps, add_hidden_holes, add_means, compare_resources
from .studysteps import LEAST_COVERAGE, SIMULATED_POINTS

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


def _add_data(report: Report, study: Study, samples: Samples, label: str) -> None:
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


def _stored_fits(study: Study, name: str) -> dict[str, Fit]:
    models = parse_models(Path(study.files[f"{name}model"]).read_text(encoding="utf-8"))
    curves = curves_by_domain(curves_from_table(read_table(study.files[f"{name}variogram"])))
    return {own: shown_over(curves.get(own, ()), model) for own, model in models.items()}


def _add_variograms(report: Report, study: Study) -> None:
    report.heading(tr("Variogram of the grades, for kriging"))
    add_fits(report, _stored_fits(study, "capped_" * study.is_capped))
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
    samples = samples_from_table(table, study.estimated, SampleColumns(domain=study.domain))
    estimate, variance = (
        read_values(table, name, PLAIN_NUMBERS)[0][samples.rows]
        for name in ("estimate", "variance")
    )
    add_cross_validation(report, CrossValidation(samples, Estimate(estimate, variance, {}, ())))


def _searches(study: Study) -> str:
    samples, models, lines = study.samples(), study.models(), []
    for name, rows in samples.by_domain().items():
        own = usual_neighbourhood(Neighbourhood(), models[name], samples.subset(rows))
        limits = (
            tr("{search}; {most} samples, {per_hole} a hole")
            if own.max_per_hole
            else tr("{search}; {most} samples")
        ).format(search=own.search, most=own.max_samples, per_hole=own.max_per_hole)
        lines.append(f"{name}: {limits}" if name else limits)
    return ". ".join(lines)


def _add_choices(report: Report, steps: Steps, study: Study, estimate: Blocks) -> None:
    design, run = study.design, steps.run
    given = tr("As given.")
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
        *([(tr("Domains"), *study.chosen["domains"])] if study.domain else []),
        (
            tr("Kriging"),
            _searches(study),
            tr(
                "Ordinary, of blocks, with the model that predicts hidden holes best. The search "
                "is twice its ranges, or more to span the gaps between holes."
            ),
        ),
        (
            tr("Simulation"),
            tr("{count} realizations from the seed {seed}").format(
                count=run.integer("REALIZATIONS"), seed=run.integer("SEED")
            ),
            tr(
                "Turning bands, with {points} points a block. Each realization draws its own "
                "model from those that the data allow."
            ).format(points=SIMULATED_POINTS),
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
    estimate = read_grid(study.files["estimate"])
    proportion = read_grid(study.files["proportion"])
    _add_plan(report, study, proportion)
    report.heading(tr("Grade and tonnage"))
    simulated, kriged = _table(study, "grade_tonnage"), _table(study, "grade_tonnage_estimate")
    add_curves(report, {tr("realizations"): simulated, tr("estimate"): kriged}, study.unit)
    report.paragraph(
        tr(
            "The table is from the realizations: what would be there if each block's grade were "
            "known."
        )
    )
    add_statement(report, simulated, study.unit)
    compare_resources(report, run, simulated, kriged, study.unit)
    report.paragraph(
        tr(
            "The band covers the doubt in the grades between the holes, and in their mean and "
            "variogram. It leaves out the doubt in the volume, the domains and the density, errors "
            "of sampling and assaying, and any kind of ore that no hole has met."
        )
    )
    add_caps(report, study)
    add_means(report, run, study, samples, label)
    add_hidden_holes(report, run, study, samples)
    _add_zones(report, study, "grade_tonnage_classes", tr("The estimate by draft class"))
    if study.domain:
        _add_zones(report, study, "grade_tonnage_domains", tr("The estimate by domain"))
        report.heading(tr("Domains"))
        add_domain_sections(report, read_grid(study.files["domains"]), samples)
    report.heading(tr("Estimate"))
    add_sections(report, estimate.grid, estimate.member(), samples, label)
    _add_checks(report, study, label)
    _add_data(report, study, samples, label)
    _add_variograms(report, study)
    _add_choices(report, steps, study, estimate)
    report.write(tr("Resource study of {name}").format(name=study.grade), FIRST_LOOK.text(tr))
