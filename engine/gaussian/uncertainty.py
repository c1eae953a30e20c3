"""How far the true model may be from the given one, for samples that lie as these do.

The logarithms of the terms' sills and ranges are taken as normal about the model's. Their precision
is Fisher's information in the samples, plus a weak belief for what no sample can tell.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError
from ..runtime.tasks import pulse
from ..samples.normalscores import ScoreTable
from ..samples.points import Samples
from ..variogram.likelihood import Conditionals, solve_each
from ..variogram.model import Model
from .anamorphosis import Anamorphosis

# The beliefs, as standard deviations of logarithms: of a term's sill, of its range, and of the
# stretch of one axis in all terms.
_SILL_DOUBT, _RANGE_DOUBT, _AXIS_DOUBT = 1.0, 0.8, 0.3
_FARTHEST_DEVIATE = 2.5
# Scores have the model's variance by their making, so a sill far from it is not credible.
MOST_SILL_FACTOR = 2.5
_MOST_WIDENING, _LEAST_FREEDOM = 6.0, 8.0
_MOST_KEPT, _STEP = 250, 1e-3


def _moved(model: Model, dimensions: int, logs: Array) -> Model:
    """With the same total sill. `logs` are for each term's sill, each range, and three axes."""
    sills, ranges, stretch = np.split(np.exp(logs), [len(model.terms), 2 * len(model.terms)])
    sills = sills * [term.sill for term in model.terms]
    terms = []
    for term, sill, factor in zip(model.terms, sills * model.sill / sills.sum(), ranges):
        axes = term.axes
        if axes is not None:
            lengths = (factor * stretch * axes.three_lengths)[: max(dimensions, len(axes.lengths))]
            axes = replace(axes, lengths=tuple(lengths.tolist()))
        terms.append(replace(term, sill=float(sill), axes=axes))
    return Model(tuple(terms))


def _matrices(given: Conditionals, model: Model) -> Array:
    return np.append(1 - model.variogram(given.lags) / model.sill, (0, 1 + 1e-6))[given.pairs]


def _kriged(matrices: Array) -> tuple[Array, Array]:
    """Each sample's kriging error, as weights on its neighbours and itself, and its variance."""
    weights = solve_each(matrices[:-1, :-1], matrices[-1:, :-1])[0]
    errors = np.vstack([-weights, np.ones(weights.shape[1])])
    return errors, np.maximum((errors * matrices[-1]).sum(axis=0), 1e-12)


def _thinned(given: Conditionals) -> Conditionals:
    """Samples from all along the order, which stand for the rest."""
    kept = slice(None, None, math.ceil(given.values.shape[1] / _MOST_KEPT))
    pairs, last = given.pairs[..., kept], len(given.lags)
    used = np.union1d(pairs, (last, last + 1))
    return Conditionals(
        given.values[:, kept],
        given.is_present[:, kept],
        given.lags[used[:-2]],
        np.searchsorted(used, pairs),
    )


def _information(given: Conditionals, model: Model, dimensions: int) -> Array:
    """That of one sample, on average, about the numbers of `_moved` when the sill is free.

    A normal law whose mean and variance v move has the information dmean^2 / v + dlog(v)^2 / 2.
    """
    matrices = _matrices(given, model)
    errors, variances = _kriged(matrices)
    of_errors, of_variances = [], []
    for step in _STEP * np.eye(2 * len(model.terms) + 3):
        pulse()
        moved, theirs = _kriged(_matrices(given, _moved(model, dimensions, step)))
        of_errors.append((moved - errors) / np.sqrt(variances))
        of_variances.append(np.log(theirs / variances) - np.log(theirs / variances).mean())
    of_means = np.einsum("aij,bij->ab", np.einsum("akn,kjn->ajn", of_errors, matrices), of_errors)
    total = of_means + np.einsum("ai,bi->ab", of_variances, of_variances) / 2
    return np.asarray(total / (_STEP**2 * len(variances)))


def _widening(table: ScoreTable, variance: float) -> float:
    """The factor on the sill's sampling variance that stands for the doubt in a skewed histogram.

    Where kriging leaves the share v of the scores' `variance`, Hermite term p of the grades adds
    c^2 (1 - (1 - v)^p) / n to the error of the mean grade. A drawn mean carries the first term, but
    a drawn sill only c^2 v^2 / n of the second, and nothing carries the rest.
    """
    shape = Anamorphosis.of(table, 20)
    first, second = shape.coefficients[1:3] ** 2
    carried = second * variance**2
    missing = shape.variance - float(shape.covariance(1 - variance)) - first * variance - carried
    # Without skew the sill doesn't move the mean grade, and widening it would cure nothing.
    leverage = carried + 0.02 * first * variance
    return float(np.clip(1 + missing / leverage, 1, _MOST_WIDENING)) if leverage > 0 else 1.0


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """The values of `given` are the samples' rows. `spread` turns normal deviates into logarithms.

    `variances` are those of kriging the `few` with the model, and `freedom` is the sill's
    degrees of freedom.
    """

    model: Model
    dimensions: int
    count: int
    given: Conditionals
    few: Conditionals
    variances: Array
    spread: Array
    freedom: float

    @classmethod
    def of(cls, samples: Samples, model: Model, table: ScoreTable | None) -> Uncertainty:
        is_smooth = any(term.shape in ("gaussian", "sine") for term, _ in model.structured)
        if is_smooth and model.nugget < 1e-3 * model.sill:
            # Drawn sills widen the bounds by which an unstable system is known.
            raise InputError(
                "Models can't be drawn around a Gaussian or sine model with no nugget, whose "
                "kriging is unstable. Add a nugget of 1% of the sill."
            )
        search, size = model.search(samples.dimensions), len(model.terms)
        rows = replace(samples, values=np.arange(len(samples), dtype=float))
        given = Conditionals.of(rows, None if search.is_unlimited else search.axes.matrix())
        few = _thinned(given)
        beliefs = np.repeat((_SILL_DOUBT, _RANGE_DOUBT, _AXIS_DOUBT), (size, size, 3))
        precision = np.diag(beliefs**-2.0)
        precision += given.values.shape[1] * _information(few, model, samples.dimensions)
        spread = np.linalg.inv(np.linalg.cholesky(precision)).T
        variances = _kriged(_matrices(few, model))[1]
        own = cls(model, samples.dimensions, len(samples), given, few, variances, spread, math.inf)
        return own.for_histogram(table, len(samples))

    def for_histogram(self, table: ScoreTable | None, count: int) -> Uncertainty:
        """With a sill at least as doubtful as that of `count` grades with this histogram."""
        left = min(float(self.variances[len(self.variances) // 2 :].mean()), 1)
        widening = 1 if table is None else _widening(table, left)
        freedom = max((min(self.given.values.shape[1], count) - 1) / widening, _LEAST_FREEDOM)
        return replace(self, freedom=min(freedom, self.freedom))

    def model_at(self, deviates: Array) -> Model:
        """Another nugget and other ranges, for as many normal deviates as `spread` has columns.

        Its sill is such that it expects the samples' kriging errors to be as large as the given
        model does, since that is what the samples fix best.
        """
        logs = (self.spread * np.clip(deviates, -_FARTHEST_DEVIATE, _FARTHEST_DEVIATE)).sum(axis=1)
        model = _moved(self.model, self.dimensions, logs)
        variances = _kriged(_matrices(self.few, model))[1]
        factor = math.exp(np.log(self.variances / variances).mean())
        return model.scaled(min(max(factor, 1 / MOST_SILL_FACTOR), MOST_SILL_FACTOR))

    def sill_factor(self, stream: np.random.Generator) -> float:
        """A variance, given n values, is their own times (n - 1) / chi-square."""
        return min(self.freedom / float(stream.chisquare(self.freedom)), MOST_SILL_FACTOR)

    def kriged_mean(self, model: Model) -> tuple[Array, float]:
        """Each sample's weight in the kriging of the field's mean, and that estimate's variance."""
        errors, variances = _kriged(_matrices(self.given, model))
        errors = errors * self.given.is_present
        shares = errors * errors.sum(axis=0) / variances
        weights = np.bincount(self.given.values.astype(int).ravel(), shares.ravel(), self.count)
        return weights / weights.sum(), model.sill / float(weights.sum())
