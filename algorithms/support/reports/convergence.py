"""Whether the chains of a sampler have converged."""

from __future__ import annotations

import math
import textwrap

import numpy as np

from ....engine.domains.samplers.convergence import (
    FIRST_LAG,
    HIGHEST,
    LOWEST,
    VARIANCE,
    Convergence,
)
from ..outputs.colours import BLUE, GREY, RED
from ..translation import tr
from .drawings.axes import panels, tidy
from .page import Report

_MOST_CHAINS_DRAWN = 30


def add_convergence(report: Report, convergence: Convergence) -> None:
    from matplotlib.colors import LinearSegmentedColormap

    readings, sweeps = convergence.readings, convergence.sweeps
    means = readings.mean(axis=0)
    ratios = readings[:, :, FIRST_LAG] / max(convergence.expected[0], 1e-12)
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
    shown = (
        (tr("Lowest and highest value"), [readings[:, :, LOWEST], readings[:, :, HIGHEST]]),
        (tr("Variance about 0"), [readings[:, :, VARIANCE]]),
        (tr("Variogram of nearest samples, over the model's"), [ratios]),
    )
    with report.figure(caption, 3.3) as figure:
        for axes, (title, series) in zip(panels(figure, 3), shown):
            for lines in series:
                axes.plot(
                    sweeps, lines[:_MOST_CHAINS_DRAWN].T, color=BLUE, linewidth=0.6, alpha=0.4
                )
                axes.plot(sweeps, lines.mean(axis=0), ".-", color=RED)
            if len(series) == 1:
                axes.axhline(1, color=GREY, linewidth=0.8)
                axes.set_ylim(bottom=0)
            tidy(axes, tr("sweep"), title=textwrap.fill(title, 32))
    caption = tr(
        "The chains' mean variogram after some sweeps, between samples and their neighbours."
    )
    ramp = LinearSegmentedColormap.from_list("sweeps", ["#c6dbef", "#08306b"])
    with report.figure(caption) as figure:
        axes = figure.subplots()
        for place in np.unique(np.linspace(0, len(sweeps) - 1, 4).round().astype(int)):
            axes.plot(
                convergence.distances,
                means[place, FIRST_LAG:],
                ".-",
                color=ramp(place / max(len(sweeps) - 1, 1)),
                label=tr("sweep {number:,}").format(number=sweeps[place]),
            )
        axes.plot(convergence.distances, convergence.expected, "--", color=RED, label=tr("model"))
        axes.set(xlim=(0, None), ylim=(0, None))
        axes.legend(fontsize=9)
        tidy(axes, tr("distance"), tr("variogram"))
    report.table(
        [tr("Sweep"), tr("Minimum"), tr("Maximum"), tr("Variance about 0"), shown[2][0]],
        zip(
            sweeps,
            readings[:, :, LOWEST].min(axis=0),
            readings[:, :, HIGHEST].max(axis=0),
            means[:, VARIANCE],
            ratios.mean(axis=0),
        ),
    )
