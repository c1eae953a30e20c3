"""A report's figures of grades that were simulated together."""

from __future__ import annotations

from collections.abc import Sequence

from ....engine.checks.relations import CHECKED, Relations, check_relations
from ....engine.gaussian.joint.equivalent import TOGETHER
from ....engine.gaussian.joint.simulation import JointSimulation
from ....engine.runtime.job import Job
from ....engine.tables.table import Table
from ..translation import tr
from .drawings.axes import labelled
from .drawings.crossvariograms import draw_variogram_matrix
from .drawings.relations import draw_scatter_matrix
from .page import Figure, Report
from .summaries import add_statistics

MOST_IN_MATRIX = 8


def matrix_height(count: int) -> float:
    return min(2.0 + 2 * count, 9.5)


def say_what_is_drawn(report: Report, count: int) -> None:
    if count > MOST_IN_MATRIX:
        report.paragraph(
            tr("Only the first {count} fields are drawn.").format(count=MOST_IN_MATRIX)
        )


def add_joint_checks(report: Report, simulation: JointSimulation, first: int, job: Job) -> None:
    report.paragraph(
        tr(
            "The declustered samples are compared with points at the blocks' centres, in {count} "
            "realizations, since whole blocks scatter less. They should agree where the blocks "
            "cover the same ground as the samples."
        ).format(count=CHECKED)
    )
    say_what_is_drawn(report, len(simulation.variables))
    for done, (name, domain) in enumerate(simulation.domains.items()):
        report.heading(tr("Domain: {name}").format(name=name) if name else tr("Relations"))
        step = job.step(done, len(simulation.domains))
        _add_relations(report, check_relations(domain, first, MOST_IN_MATRIX, step))


def _add_relations(report: Report, relations: Relations) -> None:
    assays, pooled = relations.assays, relations.points.reshape(-1, relations.points.shape[2])
    groups = {}
    for grade, name in enumerate(assays.names):
        own = assays.samples(grade)
        groups[f"{name}, {tr('samples')}"] = own.values, own.weights
        groups[f"{name}, {tr('realizations')}"] = pooled[:, grade], None
    add_statistics(report, groups)
    report.table(
        [tr("Rank correlation"), tr("Pairs"), tr("Samples"), tr("Realizations")],
        (
            [
                f"{assays.names[one]}, {assays.names[other]}",
                count,
                *(Figure(f"{rank:.2f}" if rank == rank else "") for rank in ranks),
            ]
            for (one, other), (count, *ranks) in relations.ranks.items()
        ),
    )
    names = list(map(labelled, assays.names, assays.units))[:MOST_IN_MATRIX]
    size, height = len(names), matrix_height(len(names))
    caption = tr(
        "Samples in blue, and simulated points in red. Each plot should mirror the one across the "
        "diagonal. The top 0.5% of each grade is left out."
    )
    with report.figure(caption, height) as figure:
        views = figure.subplots(size, size)
        draw_scatter_matrix(views, names, assays.grades[:, :size], assays.weights, pooled[:, :size])
    if relations.sampled:
        caption = tr(
            "Horizontal variograms of the normal scores against distance, with cross variograms "
            "under the diagonal. Dots are the samples, and red lines the realizations."
        )
        with report.figure(caption, height) as figure:
            views, fields = figure.subplots(size, size, sharex=True), assays.names[:size]
            draw_variogram_matrix(views, relations.sampled, fields, simulated=relations.simulated)


def add_equivalent(
    report: Report, table: Table, names: Sequence[str], factors: Sequence[float]
) -> None:
    report.heading(tr("The equivalent grade, together and apart"))
    report.code(" + ".join(f"{own:.3g} \u00d7 {name}" for own, name in zip(factors, names)))
    report.paragraph(
        tr(
            "Metal is the share of the blocks above the cut-off times their equivalent grade: "
            "multiply it by the grid's tonnes. 'Apart' pairs each grade with another realization "
            "of the others, as if they had been simulated one by one."
        )
    )
    keys = "cutoff", "simulated", "share", "metal", "metal_p05", "metal_p95"
    report.table(
        [tr("Cut-off"), "", tr("Blocks"), tr("Metal"), "5%", "95%", tr("Width of the band")],
        (
            [
                cutoff,
                tr("together") if way == TOGETHER else tr("apart"),
                Figure(f"{share:.1%}"),
                *(metal, low, high, high - low),
            ]
            for cutoff, way, share, metal, low, high in zip(*(table[key] for key in keys))
        ),
    )
