"""A model's errors, swaths and variograms against the truth."""

from __future__ import annotations

from typing import Any

import numpy as np

from .....engine.checks.agreement import Agreement
from .....engine.checks.reproduction import Profile
from ...outputs.colours import BLUE, RED
from ...translation import tr
from .axes import tidy
from .realizations import draw_bundle


def draw_against_truth(axes: Any, profile: Profile, across: str, up: str) -> None:
    """A swath or a variogram. Colours are those of the reconciliation's other plots."""
    known = np.isfinite(profile.sampled)  # holes may be farther apart than the blocks
    places, rows = profile.places[known], profile.simulated[:, known]
    if len(rows) > 1:
        draw_bundle(axes, places, rows)
        for line in axes.lines:
            line.set_color(RED)
    else:
        axes.plot(places, rows[0], ".-", color=RED, label=tr("model"))
    axes.plot(places, profile.sampled[known], ".-", ms=3, color=BLUE, label=tr("truth"))
    axes.ticklabel_format(axis="x", useOffset=False, style="plain")
    axes.locator_params(axis="x", nbins=4)
    tidy(axes, across, up, tr("along the grid's {axis}").format(axis=profile.axis))


def draw_squared_errors(axes: Any, agreement: Agreement) -> None:
    errors = agreement.squared_errors
    axes.plot(np.arange(len(errors)) + 1, errors, ".", color=RED)
    axes.axhline(errors.mean(), color=RED, linewidth=0.8)
    axes.set_ylim(0, 1.1 * errors.max() or 1)
    axes.locator_params(axis="x", integer=True)
    tidy(axes, tr("realization"), tr("mean squared error"))
