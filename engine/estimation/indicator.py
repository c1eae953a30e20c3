"""Indicator kriging: the probability of reaching a threshold."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.messages import InputError, note
from ..samples.points import Samples
from ..space.blocks import at_least
from .result import Estimate


def indicator_samples(samples: Samples, threshold: float) -> Samples:
    """1 at or above the threshold, else 0."""
    reached = at_least(samples.values, threshold)
    if reached.all() or not reached.any():
        raise InputError(
            "The threshold {threshold:g} has every sample on one side: they run from {low:g} to "
            "{high:g}. Choose one between.",
            threshold=threshold,
            low=samples.values.min(),
            high=samples.values.max(),
        )
    return replace(
        samples, values=reached, name=f"P({samples.name} \u2265 {threshold:g})", unit="probability"
    )


def as_probabilities(result: Estimate) -> Estimate:
    outside = int(((result.estimate < -1e-9) | (result.estimate > 1 + 1e-9)).sum())
    notes = (
        note(
            "Probabilities that kriging put outside 0 to 1, and were brought back: {count:,}.",
            count=outside,
        ),
    ) * bool(outside)
    return replace(result, estimate=np.clip(result.estimate, 0, 1), notes=result.notes + notes)
