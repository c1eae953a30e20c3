from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...engine.runtime.messages import InputError
from ...engine.samples.points import Samples
from ...engine.samples.quantilepairs import pairs_table
from ...engine.samples.statistics import correlation, describe_samples
from ...engine.tables.table import Table
from ..support.base import Algorithm
from ..support.inputs import parameters as p
from ..support.inputs.sampleparameters import (
    domain_parameter,
    missing_parameter,
    sample_parameters,
    weight_parameter,
)
from ..support.inputs.samples import read_unplaced
from ..support.outputs.sinks import TableOutput
from ..support.reports.drawings.axes import labelled, panels, panels_height
from ..support.reports.drawings.distributions import (
    Weighted,
    domain_groups,
    draw_boxes,
    draw_histogram,
    draw_probability,
    draw_scatter,
)
from ..support.reports.page import Report
from ..support.reports.summaries import add_statistics
from ..support.run import Run
from ..support.translation import tr
from . import GROUP
from .correlations import add_correlations, more_fields_parameter, read_fields
from .qqplots import (
    Pairs,
    add_qq_plots,
    between_domains,
    between_sets,
    other_parameters,
    read_other,
)

_MOST_DRAWN = 24


class Describe(Algorithm):
    key = "describe"
    title = "Describe samples"
    toolbox = GROUP
    keywords = (
        "statistics, histogram, probability plot, box plot, scatter, Q-Q plot, exploratory, EDA, "
        "QQ, correlation, coefficient of variation"
    )
    summary = (
        "Weighted statistics of a field in each domain, with a histogram, a probability plot, box "
        "plots, and a scatter plot against a second field. Use it to choose domains and top cuts. "
        "It needs no coordinates, so it also serves raw assays.\n"
        "Q-Q plots compare the domains with each other, or the samples with a second set, such as "
        "another drilling campaign.\n"
        "With more fields it gives a scatter matrix, and each pair's linear and rank correlation.\n"
        "The variance divides by the sum of the weights."
    )

    def parameters(self) -> list[p.Parameter]:
        return [
            *sample_parameters(),
            weight_parameter("Declustering weights, or lengths. Empty weighs all samples alike."),
            domain_parameter(),
            *p.advanced(
                p.field(
                    "SECOND_FIELD",
                    "Second field",
                    "For a scatter plot and a correlation, over the rows that have both.",
                )
            ),
            more_fields_parameter(),
            *other_parameters(),
            *missing_parameter(),
            p.sink("OUTPUT", "Statistics", "A row for each domain, and one for all.", usual=True),
            p.sink(
                "OUTPUT_QUANTILES",
                "Q-Q plots' points",
                "For each pair of domains or of sets: their quantiles, and the "
                "Kolmogorov\u2013Smirnov distance.",
                optional=True,
            ),
            p.sink(
                "OUTPUT_CORRELATIONS",
                "Correlations",
                "For each domain and pair of fields: the rows that have both, and their linear "
                "and rank correlation.",
                optional=True,
            ),
            p.report(),
        ]

    def outputs(self) -> list[Any]:
        return [QgsProcessingOutputNumber("MEAN", tr("Mean"))]

    def compute(self, run: Run) -> None:
        output, report = TableOutput(run), Report(run)
        quantiles, given = TableOutput(run, "OUTPUT_QUANTILES"), read_unplaced(run)
        correlations = TableOutput(run, "OUTPUT_CORRELATIONS")
        samples, other = given.samples, read_other(run, given.columns)
        pairs = read_unplaced(run, "SECOND_FIELD").samples if run.text("SECOND_FIELD") else None
        run.results["MEAN"] = samples.mean
        output.write(_with_correlations(describe_samples(samples), pairs))
        compared: Pairs = {}
        if other is not None:
            compared = between_sets(run, (given.source.table.name, samples), other)
        elif report or quantiles.is_wanted:
            compared = between_domains(run, samples)
        if quantiles.is_wanted:
            if not compared:
                raise InputError(
                    "A Q-Q plot needs two domains or two sets. Choose a domain field or other "
                    "samples, or leave its output empty."
                )
            quantiles.write(pairs_table(compared))
        if report:
            _draw(report, samples, pairs, run.text("SECOND_FIELD"))
        if correlations.is_wanted or run.fields("MORE_FIELDS"):
            fields = read_fields(run, given)
            table = fields.correlations()
            correlations.write(table)
            if report:
                add_correlations(report, fields, table)
        if report:
            if other is not None:
                report.heading(other[0])
                add_statistics(report, _with_all(other[1]))
            add_qq_plots(report, compared, labelled(samples.name, samples.unit), other is None)
            report.write(tr("Statistics of {name}").format(name=samples.name))


def _with_all(samples: Samples) -> dict[str, Weighted]:
    groups = domain_groups(samples)
    everything = {tr("All together"): (samples.values, samples.weights)}
    return groups if len(groups) == 1 else {**groups, **everything}


def _with_correlations(table: Table, pairs: Samples | None) -> Table:
    if pairs is None:
        return table
    paired = describe_samples(pairs)
    found = dict(zip(paired["domain"], paired["correlation"]))
    return replace(
        table,
        columns={
            **table.columns,
            "correlation": np.array([found.get(name, np.nan) for name in table["domain"]]),
        },
    )


def _draw(report: Report, samples: Samples, pairs: Samples | None, second: str) -> None:
    label, groups = labelled(samples.name, samples.unit), domain_groups(samples)
    add_statistics(report, _with_all(samples))
    groups = dict(sorted(groups.items(), key=lambda group: -len(group[1][0]))[:_MOST_DRAWN])
    with report.figure(
        tr(
            "The histogram's last bar gathers the top 0.5%. On the probability plot, a lognormal "
            "population is straight."
        )
    ) as figure:
        left, right = figure.subplots(1, 2)
        draw_histogram(left, samples.values, samples.weights, label)
        draw_probability(right, groups, label)
    with report.figure(
        tr("Quartiles, with whiskers at 5% and 95%. The triangle is the mean.")
    ) as figure:
        draw_boxes(figure.subplots(), groups, label)
    if len(groups) > 1:
        with report.figure(tr("Each domain's histogram."), panels_height(len(groups))) as figure:
            for axes, (name, group) in zip(panels(figure, len(groups)), groups.items()):
                draw_histogram(axes, *group, label)
                axes.set_title(name, fontsize=10)
    if pairs is not None and pairs.secondary is not None:
        caption = tr("{count:,} rows have both. Their correlation is {value:.3f}.")
        with report.figure(
            caption.format(
                count=len(pairs), value=correlation(pairs.values, pairs.secondary, pairs.weights)
            ),
            4.5,
        ) as figure:
            draw_scatter(figure.subplots(), pairs.values, pairs.secondary, label, second)
