"""The variograms of several grades, with their model."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

from ....engine.variogram.coregionalization import Coregionalization, correlations_of
from ....engine.variogram.crossfitting import CrossFit
from ....engine.variogram.curves import Curve
from ..translation import tr
from .drawings.crossvariograms import DIRECTION_STYLES, draw_variogram_matrix
from .page import Figure, Report

_MOST_PLOTS = 240  # each takes a twentieth of a second


def add_variogram_matrices(
    report: Report,
    curves: Sequence[Curve],
    fields: Sequence[str],
    model: Coregionalization | None = None,
) -> None:
    """A matrix of plots for every few directions."""
    caption = tr(
        "Each grade's variogram is on the diagonal, with the cross variograms under it. Larger "
        "dots have more pairs. The grey line is the samples' variance or covariance."
    )
    if model is not None:
        caption += " " + tr("The curves are the model, averaged over the pairs' directions.")
    directions = list(dict.fromkeys(curve.direction for curve in curves))
    count, step = len(fields), len(DIRECTION_STYLES)
    most = step * min(8, max(_MOST_PLOTS // count**2, 1))
    for start in range(0, min(len(directions), most), step):
        shown = [curve for curve in curves if curve.direction in directions[start : start + step]]
        with report.figure(caption, min(0.4 + 2.6 * count, 14)) as figure:
            draw_variogram_matrix(figure.subplots(count, count), shown, fields, model)
    if len(directions) > most:
        report.paragraph(tr("Only the first {count} directions are drawn.").format(count=most))


def add_cross_fit(report: Report, fit: CrossFit) -> None:
    """After its text: the correlation in each structure, and the model over its variograms."""
    model, fields = fit.model, fit.fields
    report.paragraph(
        tr("The rows of each matrix are: {names}. The model gives these correlations:").format(
            names=", ".join(fields)
        )
    )
    matrices = [correlations_of(sills) for sills in (*model.sills, model.total)]
    report.table(
        [tr("Grades"), *(str(term).partition(" ")[2] for term in model.terms), tr("Total")],
        [
            [f"{fields[i]} \u00d7 {fields[j]}", *(Figure(f"{own[i, j]:.2f}") for own in matrices)]
            for i, j in combinations(range(len(fields)), 2)
        ],
    )
    if fit.curves:
        report.paragraph(
            tr(
                "Misfit: {misfit:.1%} of the variogram's level, as a weighted root mean square."
            ).format(misfit=fit.misfit)
        )
        add_variogram_matrices(report, fit.curves, fields, model)
