"""The figures of the checks on realizations, as one long table."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..samples.quantilepairs import SHARES
from ..samples.statistics import correlation, table_of_rows, weighted_quantiles
from ..tables.table import Table
from .comparison import INTERVALS, WIDTH_INTERVALS, Accuracy, Comparison
from .reproduction import Reproduction
from .trainingimage import Likeness

Row = tuple[str, str, float, float, float]
_NONE = math.nan
_QUANTILES = (4, 24, 49, 74, 94)


def _reproduced(result: Reproduction) -> Iterator[Row]:
    samples = result.samples
    yield "histogram", "mean", _NONE, result.means.mean(), samples.mean if samples else _NONE
    yield "histogram", "variance", _NONE, result.variances.mean(), result.expected_variance
    for place in _QUANTILES:
        share = SHARES[place]
        sampled = (
            weighted_quantiles(samples.values, samples.weights, [share])[0] if samples else _NONE
        )
        yield "histogram", "quantile", share, result.quantiles[:, place].mean(), sampled
    for check, profiles in (("variogram", result.variograms), ("swath", result.swaths)):
        for profile in profiles:
            reference = profile.sampled if check == "swath" else profile.expected
            reference = np.full(len(profile.places), _NONE) if reference is None else reference
            for at, value, other in zip(profile.places, profile.simulated.mean(axis=0), reference):
                yield check, profile.axis, at, value, other
    if result.honouring is not None:
        yield "honouring", "correlation", _NONE, result.honouring.correlation, _NONE
        if result.honouring.exact:
            yield "honouring", "largest error", _NONE, result.honouring.worst, 0


def _compared(result: Comparison) -> Iterator[Row]:
    errors = result.relative_errors()
    for name, (first, second) in result.curves().items():
        for cutoff, value, reference in zip(result.cutoffs, second, first):
            yield "comparison", name, cutoff, value, reference
        for cutoff, error in zip(result.cutoffs, errors[name]):
            yield "comparison", f"relative error of {name}", cutoff, error, 0
    yield "comparison", "Kolmogorov-Smirnov distance", _NONE, result.distance, 0
    yield (
        "comparison",
        "conditional variance",
        _NONE,
        result.variances[1].mean(),
        result.variances[0].mean(),
    )
    for place in _QUANTILES:
        first, second = result.quantiles[:, place]
        yield "comparison", "quantile", SHARES[place], second, first
    yield "comparison", "correlation of expected grades", _NONE, correlation(*result.means), 1
    yield "comparison", "correlation of variances", _NONE, correlation(*result.variances), 1
    widths = zip(WIDTH_INTERVALS, *result.widths.mean(axis=2), result.width_correlations())
    for share, first, second, alike in widths:
        yield "comparison", "interval width", share, second, first
        yield "comparison", "correlation of interval widths", share, alike, 1
    paired = result.paired
    yield "comparison", "correlation of paired values", _NONE, paired.correlation, 1
    yield "comparison", "paired relative error", _NONE, paired.relative_error, 0
    yield (
        "comparison",
        "paired root mean square relative error",
        _NONE,
        paired.rms_relative_error,
        0,
    )
    yield "comparison", "paired difference over the mean", _NONE, paired.scaled_error, 0


def _against_truth(result: Accuracy) -> Iterator[Row]:
    for interval, held in zip(INTERVALS, result.held):
        yield "accuracy", "share held", interval, held, interval
    yield "accuracy", "mean error", _NONE, result.bias, 0
    yield "accuracy", "root mean square error", _NONE, result.rmse, _NONE


def _against_image(result: Likeness) -> Iterator[Row]:
    image, simulated = result.histograms[0], result.histograms[1:].mean(axis=0)
    for name, value, reference in zip(result.categories, simulated, image):
        yield "image proportion", name, _NONE, value, reference
    if not result.categories:
        for name, own in zip(("mean", "variance"), result.moments.T):
            yield "image histogram", name, _NONE, own[1:].mean(), own[0]
        for place in _QUANTILES:
            yield "image histogram", "quantile", SHARES[place], simulated[place], image[place]
    for check, curves in (
        ("image variogram", result.variograms),
        ("image connectivity", result.connectivity),
    ):
        for curve in curves:
            figure = f"{curve.name}, {curve.axis}" if curve.name else curve.axis
            for at, value, other in zip(curve.places, curve.mean, curve.image):
                yield check, figure, at, value, other
    yield "image patterns", "Jensen-Shannon divergence", _NONE, result.divergences.mean(), 0
    for rank, shares in enumerate(result.frequencies.T, 1):
        yield "image patterns", "frequency", rank, shares[1:].mean(), shares[0]


def check_table(
    reproduction: Reproduction | None,
    comparison: Comparison | None = None,
    accuracy: Accuracy | None = None,
    likeness: Likeness | None = None,
) -> Table:
    """`value` is the realizations', and `reference` the samples', the model's or the image's.

    In a comparison they are the second set's and the first's.
    """
    rows = [
        *(_reproduced(reproduction) if reproduction else ()),
        *(_compared(comparison) if comparison else ()),
        *(_against_truth(accuracy) if accuracy else ()),
        *(_against_image(likeness) if likeness else ()),
    ]
    return table_of_rows(
        "checks",
        [
            {
                "check": check,
                "figure": figure,
                "at": float(at),
                "value": float(value),
                "reference": float(reference),
            }
            for check, figure, at, value, reference in rows
        ],
    )
