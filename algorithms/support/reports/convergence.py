"""Whether the chains of a sampler have converged."""

from __future__ import annotations

import math

from ....engine.domains.samplers.convergence import (
    HIGHEST,
    LOWEST,
    VARIANCE,
    Convergence,
)
from ..translation import tr
from .drawings.axes import panels
from .drawings.convergence import draw_chains, draw_sweep_variograms, nearest_ratios
from .page import Report


def add_convergence(report: Report, convergence: Convergence) -> None:
    readings, sweeps = convergence.readings, convergence.sweeps
    means = readings.mean(axis=0)
    report.heading(tr("Agreement between chains"))
    if math.isnan(convergence.disagreement):
        report.paragraph(tr("It takes two realizations and four sweeps to compare chains."))
    else:
        report.paragraph(
            tr(
                "Gelman and Rubin's ratio over {count:,} chains is {ratio:.3f}. It is 1 when they "
                "agree, and under 1.1 is good."
            ).format(count=convergence.chains, ratio=convergence.disagreement)
        )
    report.heading(tr("By sweep"))
    caption = tr(
        "Thin lines are chains, and the thick one is their mean. Values are scaled to a sill of 1. "
        "The lines level off as the chains converge, but also when they are stuck, so check that "
        "the chains agree. The bounds can hold the level away from 1."
    )
    with report.figure(caption, 3.3) as figure:
        draw_chains(panels(figure, 3), convergence)
    caption = tr(
        "The chains' mean variogram after some sweeps, between samples and their neighbours."
    )
    with report.figure(caption) as figure:
        draw_sweep_variograms(figure.subplots(), convergence)
    report.table(
        [
            tr("Sweep"),
            tr("Minimum"),
            tr("Maximum"),
            tr("Variance about 0"),
            tr("Variogram of nearest samples, over the model's"),
        ],
        zip(
            sweeps,
            readings[:, :, LOWEST].min(axis=0),
            readings[:, :, HIGHEST].max(axis=0),
            means[:, VARIANCE],
            nearest_ratios(convergence).mean(axis=0),
        ),
    )
