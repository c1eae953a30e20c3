"""The report of a resource study, drawn from the files that its steps wrote."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...engine.drillholes.logs import hole_ends
from ...engine.estimation.crossvalidation import CrossValidation
from ...engine.estimation.result import Estimate
from ...engine.formats.grids.gridfile import read_grid
from ...engine.formats.tables.reader import read_table
from ...engine.runtime.messages import warning
from ...engine.samples.extraction import SampleColumns, samples_from_table
from ...engine.samples.points import Samples
from ...engine.space.blocks import Blocks
from ...engine.tables.table import Table
from ...engine.tables.values import PLAIN_NUMBERS, read_values, with_typed_columns
from ...engine.variogram.curves import curves_by_domain, curves_from_table
from ...engine.variogram.fitting import Fit
from ...engine.variogram.fromsamples import shown_over
from ..support.reports.drawings.axes import labelled
from ..support.reports.drawings.distributions import domain_groups, draw_histogram, draw_probability
from ..support.reports.drawings.drilling import draw_drilling, draw_left_out
from ..support.reports.page import Report
from ..support.reports.sections import add_class_map, add_domain_sections, add_sections
from ..support.reports.summaries import add_domain_heading, add_statistics
from ..support.reports.tonnages import add_curves, add_statement
from ..support.reports.validation import add_cross_validation, add_swaths
from ..support.reports.variograms import add_fits
from ..support.translation import figure_text, tr
from .childalgorithms import Steps
from .steering import STUDY
from .study import Grade, Study
from .studychecks import add_caps, add_hidden_holes, add_means, compare_resources
from .studychoices import add_choices
from .studylead import add_statement_details, add_statement_first

FIRST_LOOK = warning(
    "This model is a first look, and its statement a draft that claims no compliance with any "
    "reporting code. It knows no geology, economics or data quality beyond what it was given, and "
    "a competent person must review every choice."
)


def _table(path: str) -> Table:
    """Its domains and zones are names, whatever they look like."""
    table = read_table(path)
    names = {key: table.texts(key) for key in ("domain", "zone") if key in table.columns}
    blanks = {
        key: np.full(len(table), np.nan) for key in table.columns if not any(table.texts(key))
    }
    return replace(table, columns={**with_typed_columns(table).columns, **blanks, **names})


def _add_plan(report: Report, study: Study, proportion: Blocks) -> None:
    report.heading(tr("Holes and blocks"))
    ends, grid = hole_ends(study.holes, study.main.assays), proportion.grid
    traces = [trace.line(end) for trace, end in zip(study.holes.traces, ends)]
    volume = proportion.filled().sum(dtype=float) * np.prod(grid.size) * study.metres**3
    caption = tr(
        "The study's {holes:,} holes, and the rock that it counts: {volume} m\u00b3 within "
        "{reach} of assayed core."
    ).format(holes=len(traces), volume=figure_text(volume), reach=study.length(study.design.reach))
    with report.figure(caption, 5.2) as figure:
        views = figure.subplot_mosaic("PS;PA" if study.others.names else "PS")
        image = draw_drilling(views["P"], proportion, traces, 2)
        width, depth = np.ptp(grid.bounds(), axis=0)[:2]
        draw_drilling(views["S"], proportion, traces, int(width >= depth))
        label = labelled(tr("thickness counted"), study.length_unit)
        figure.colorbar(image, ax=views["P"], label=label, orientation="horizontal", shrink=0.6)
        if study.others.names:
            draw_left_out(views["A"], study.holes, study.others)


def _add_data(report: Report, study: Study, samples: Samples, label: str) -> None:
    report.heading(tr("Data"))
    values, lengths = study.main.assays.weighted()
    drilled = hole_ends(study.holes, study.main.assays).sum()
    report.paragraph(
        tr(
            "{holes:,} holes, with a length of {drilled}, of which {assayed} ({share:.0%}) "
            "is assayed for {name}."
        ).format(
            holes=len(study.holes.names),
            drilled=study.length(round(drilled)),
            assayed=study.length(round(lengths.sum())),
            share=lengths.sum() / drilled,
            name=study.main.name,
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


def _fits(grade: Grade) -> dict[str, Fit]:
    curves = curves_by_domain(curves_from_table(read_table(grade.files["variogram"])))
    return {own: shown_over(curves.get(own, ()), model) for own, model in grade.models.items()}


def _add_variograms(report: Report, study: Study) -> None:
    for grade in study.grades:
        report.heading(tr("Variogram of {name}, for kriging").format(name=grade.name))
        add_fits(report, _fits(grade))
    report.heading(tr("Variogram of the normal scores, for simulation"))
    add_fits(report, study.score_fits)


def _add_checks(report: Report, grade: Grade) -> None:
    label = labelled(grade.name, grade.unit)
    swaths = _table(grade.files["swaths_domains" if grade.domain_field else "swaths"])
    report.heading(tr("Swaths of {name}").format(name=grade.name))
    names = {Path(grade.files["estimate"]).stem: tr("estimate"), "realizations": tr("realizations")}
    domains = swaths["domain"] if grade.domain_field else np.full(len(swaths), "")
    with report.section():
        for place, name in enumerate(dict.fromkeys(domains)):
            add_domain_heading(report, name, place == 0)
            add_swaths(report, swaths.subset(np.flatnonzero(domains == name)), label, names=names)
    report.heading(tr("Cross-validation of {name}, leaving out each hole").format(name=grade.name))
    table = read_table(grade.files["cross_validation"])
    samples = samples_from_table(table, grade.column, SampleColumns(domain=grade.domain_field))
    estimate, variance = (
        read_values(table, name, PLAIN_NUMBERS)[0][samples.rows]
        for name in ("estimate", "variance")
    )
    add_cross_validation(report, CrossValidation(samples, Estimate(estimate, variance, {}, ())))


def _add_maps(report: Report, study: Study, samples: Samples) -> None:
    report.heading(tr("Draft classes"))
    add_class_map(report, read_grid(study.files["classes"]), samples)
    if study.domain:
        report.heading(tr("Domains"))
        add_domain_sections(report, read_grid(study.files["domains"]), samples)
    for grade in study.grades:
        report.heading(tr("Estimate of {name}").format(name=grade.name))
        blocks, label = read_grid(grade.files["estimate"]), labelled(grade.name, grade.unit)
        add_sections(report, blocks.grid, blocks.member(), grade.samples(), label)
    if "density" in study.files:
        report.heading(tr("Density"))
        blocks, measured = read_grid(study.files["density"]), study.densities
        label = labelled(tr("density"), "t/m\u00b3")
        shown = measured.samples() if measured else None
        add_sections(report, blocks.grid, blocks.member(), shown, label)


def _band_covers(study: Study) -> str:
    if not study.steering.value(STUDY, "uncertainty"):
        return tr(
            "The plan turns uncertainty off, so the band takes the mean grade and the variogram as "
            "known, and is too narrow. It also leaves out the doubt in the volume, the domains, "
            "the density and the assays."
        )
    return tr(
        "The band covers the doubt in the grades between the holes, and in their mean and "
        "variogram. It leaves out the doubt in the volume, the domains and the density, errors "
        "of sampling and assaying, and any kind of ore that no hole has met."
    )


def write_study_report(report: Report, steps: Steps, study: Study) -> None:
    run, label = steps.run, labelled(study.main.name, study.main.unit)
    report.length_unit, samples = study.length_unit, study.main.samples()
    proportion = read_grid(study.files["proportion"])
    add_statement_first(report, study)
    _add_plan(report, study, proportion)
    add_statement_details(report, steps, study)
    report.heading(tr("Grade and tonnage"))
    report.paragraph(tr("From here on, the figures are of the whole model, with no pit."))
    simulated, kriged = (_table(study.files[f"grade_tonnage{own}"]) for own in ("", "_estimate"))
    add_curves(report, {tr("realizations"): simulated, tr("estimate"): kriged}, study.main.unit)
    report.paragraph(
        tr(
            "The table is from the realizations: what would be there if each block's grade were "
            "known."
        )
    )
    add_statement(report, simulated, study.main.unit)
    compare_resources(report, run, simulated, kriged, study.main.unit)
    report.paragraph(_band_covers(study))
    add_caps(report, study)
    add_means(report, run, study, samples, label)
    add_hidden_holes(report, run, study, samples)
    _add_maps(report, study, samples)
    for grade in study.grades:
        _add_checks(report, grade)
    _add_data(report, study, samples, label)
    _add_variograms(report, study)
    add_choices(report, steps, study)
    report.write(tr("Resource study of {name}").format(name=study.main.name), FIRST_LOOK.text(tr))
