"""How well realizations reproduce the samples' histogram, variogram, trends and values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..blockmodels.stacks import require_realizations
from ..gaussian.anamorphosis import Anamorphosis, identity_table
from ..gaussian.blocksupport import BlockLags
from ..gaussian.scores import Scores, Tails, doubts_of_model, scores_of
from ..resources.gradetonnage import require_grades
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, note, warning
from ..runtime.tasks import pulse
from ..samples.points import COINCIDENT, Samples, for_grid
from ..samples.quantilepairs import SHARES as SHARES
from ..samples.statistics import group_means
from ..space.anisotropy import direction_angles
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.gridroles import MEASURE
from ..space.support import POINT, discretization_of
from ..variogram.directions import Direction
from ..variogram.experimental import experimental_variogram
from ..variogram.model import Model

_MOST_VARIOGRAMS, _LAGS = 20, 10


class Profile(NamedTuple):
    """Figures along one of the grid's axes: a row for each realization, and what they answer to."""

    axis: str
    places: Array
    simulated: Array
    sample_places: Array
    sampled: Array
    expected: Array | None = None


class Honouring(NamedTuple):
    """The samples in filled blocks. `worst` is the largest error of the `exact` on a node."""

    grades: Array
    simulated: Array  # each block's mean over the realizations
    exact: int
    worst: float

    @property
    def correlation(self) -> float:
        varies = len(self.grades) > 2 and np.ptp(self.grades) > 0 and np.ptp(self.simulated) > 0
        return float(np.corrcoef(self.grades, self.simulated)[0, 1]) if varies else np.nan


@dataclass(frozen=True, eq=False)
class Reproduction:
    """`samples` are declustered. `expected_variance` is a block's, by the model."""

    means: Array
    variances: Array
    quantiles: Array  # (realization, share)
    variograms: tuple[Profile, ...]
    swaths: tuple[Profile, ...]
    samples: Samples | None
    honouring: Honouring | None
    expected_variance: float
    notes: Notes


def axis_variogram(values: Array, axis: int, steps: Array) -> list[float]:
    along, gammas = np.moveaxis(values, 2 - axis, 0), []
    for step in steps:
        pulse()
        squares = (along[step:] - along[:-step]) ** 2
        pairs = np.count_nonzero(~np.isnan(squares))
        gammas.append(float(np.nansum(squares, dtype=float)) / (2 * pairs) if pairs else np.nan)
    return gammas


def _sample_variogram(
    samples: Samples | None, grid: Grid, axis: int, reach: float, job: Job
) -> tuple[Array, Array]:
    if samples is not None:
        direction = Direction(*direction_angles(grid.axes[axis]), lag=reach / _LAGS, lags=_LAGS)
        try:
            curve = experimental_variogram(samples, [direction], job=job).curves[0]
            return curve.distance[curve.pairs >= 30], curve.gamma[curve.pairs >= 30]
        except InputError:  # no pairs lie that way
            pass
    return np.empty(0), np.empty(0)


def _anamorphosis(scores: Scores | None, model: Model, transform: bool) -> Anamorphosis | None:
    if not transform:
        return Anamorphosis.of(identity_table(model.sill**0.5), 1)
    return None if scores is None or scores.table is None else Anamorphosis.of(scores.table)


def _honouring(
    blocks: Blocks, samples: Samples, holding: Array, sums: Array, errors: Array
) -> tuple[Honouring, Notes]:
    apart = np.linalg.norm(blocks.grid.centres(holding) - samples.xyz, axis=1)
    on_node = (apart <= COINCIDENT) & (blocks.variable.support == "point")
    result = Honouring(
        samples.values,
        sums / blocks.members,
        int(on_node.sum()),
        float(errors[on_node].max(initial=0)),
    )
    if result.worst <= 1e-5 * np.abs(samples.values).max():
        return result, ()
    return result, (
        warning(
            "A point that lies on a sample differs from it by {error:.4g}. The realizations are "
            "not conditioned on these samples.",
            error=result.worst,
        ),
    )


def _bias(means: Array, samples: Samples) -> Notes:
    gap = abs(means.mean() - samples.mean)
    if (
        gap <= max(0.1 * abs(samples.mean), 0.05 * samples.variance**0.5)
        or means.min() <= samples.mean <= means.max()
    ):
        return ()
    return (
        warning(
            "The realizations' mean, {simulated:.4g}, is over 10% from the samples', "
            "{sampled:.4g}. Check the declustering, and whether the grid reaches far past the "
            "samples.",
            simulated=means.mean(),
            sampled=samples.mean,
        ),
    )


def check_reproduction(
    blocks: Blocks,
    samples: Samples | None = None,
    model: Model | None = None,
    *,
    transform: bool = True,
    discretization: Sequence[float] | None = None,
    discrete_gaussian: bool = False,
    tails: Tails = (None, None),
    has_domains: bool = False,
    job: Job = UNWATCHED,
) -> Reproduction:
    """Check that realizations have the samples' histogram, variogram and trends.

    `model` is that of the scores. It is turned into the variogram of the blocks' own grades.

    If the realizations are of some domains only, so are the samples: those in their blocks.

    Args:
        blocks: the realizations, or a simulation.
        samples: those that were simulated from.
        model: a model, a fit or a model's text.
        transform: False if the values were simulated as Gaussian.
        discretization: the points along each side of a block; 1 takes the centre alone.
        discrete_gaussian: whether the blocks came from the discrete Gaussian model.
        tails: the lowest and the highest grade of a point, in the samples' unit.
        has_domains: whether only some domains were simulated.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `Reproduction`: each realization's statistics, variograms and swaths.
    """
    require_realizations(blocks)
    notes = require_grades(blocks, MEASURE)[1]
    grid, active = blocks.grid, ~np.isnan(blocks.member())
    scores, inside, holding = None, None, np.empty(0, np.int64)
    if samples is not None:
        samples, said = for_grid(samples, grid)
        within = ~np.isnan(blocks.at(samples.coordinates))
        samples = samples.subset(within) if has_domains and within.any() else samples
        scores = scores_of(samples, transform, tails)
        samples, notes = scores.samples, notes + said + scores.notes
        holding = grid.locate(samples.coordinates)
        rows = np.flatnonzero((holding >= 0) & active.ravel()[holding])
        inside, holding = samples.subset(rows) if len(rows) else None, holding[rows]
    axes = [axis for axis in range(grid.dimensions) if grid.count[axis] > 1]
    steps = {
        axis: np.unique(np.linspace(1, max(grid.count[axis] // 2, 1), _LAGS).round().astype(int))
        for axis in axes
    }
    slices, sample_slices = (
        np.unravel_index(flat, grid.shape)[::-1] for flat in (np.flatnonzero(active), holding)
    )
    statistics, sums, errors = [], np.zeros(len(holding)), np.zeros(len(holding))
    gammas: dict[int, list[list[float]]] = {axis: [] for axis in axes}
    swaths: dict[int, list[Array]] = {axis: [] for axis in axes}
    for member in range(blocks.members):
        job.advance(0.8 * member / blocks.members)
        values = blocks.member(member)
        if (np.isnan(values) == active).any():
            raise InputError(
                "The realizations don't all fill the same blocks. Check a set that does."
            )
        filled = values[active].astype(float)
        statistics.append([filled.mean(), filled.var(), *np.quantile(filled, SHARES)])
        for axis in axes:
            swaths[axis].append(group_means(slices[axis], filled, None, grid.count[axis]))
            if member < _MOST_VARIOGRAMS:
                gammas[axis].append(axis_variogram(values, axis, steps[axis]))
        if inside is not None:
            sums += values.ravel()[holding]
            errors = np.maximum(errors, np.abs(values.ravel()[holding] - inside.values))
    figures, honouring = np.array(statistics), None
    if inside is not None:
        honouring, said = _honouring(blocks, inside, holding, sums, errors)
        notes += said
    notes += () if inside is None else _bias(figures[:, 0], inside)
    variance, expected = np.nan, {}
    if model is not None:
        model.require_sill(note("simulation"))
        model.require_dimensions(grid.dimensions)
        notes += () if scores is None else doubts_of_model(scores, model)
    if model is not None and (anamorphosis := _anamorphosis(scores, model, transform)):
        is_point = blocks.variable.support == "point"
        lags = BlockLags.of(
            grid,
            POINT if is_point else discretization_of(discretization, grid.dimensions),
            not discrete_gaussian,
        )
        variance = lags.grade_covariance(model, anamorphosis)
        for axis in axes:
            apart = np.outer(steps[axis], np.eye(3)[axis] * grid.steps)
            expected[axis] = variance - np.array(
                [lags.grade_covariance(model, anamorphosis, lag) for lag in apart]
            )
    variograms, trends = [], []
    for axis in axes:
        distances, count = steps[axis] * grid.size[axis], grid.count[axis]
        sampled = _sample_variogram(
            samples, grid, axis, distances[-1], job.part(0.8, 1).step(axis, 3)
        )
        variograms.append(
            Profile("xyz"[axis], distances, np.array(gammas[axis]), *sampled, expected.get(axis))
        )
        places = (np.arange(count) + 0.5) * grid.size[axis] + (
            0 if grid.azimuth and axis < 2 else grid.corner[axis]
        )
        means = (
            np.full(count, np.nan)
            if inside is None
            else group_means(sample_slices[axis], inside.values, inside.weights, count)
        )
        trends.append(Profile("xyz"[axis], places, np.array(swaths[axis]), places, means))
    return Reproduction(
        figures[:, 0],
        figures[:, 1],
        figures[:, 2:],
        tuple(variograms),
        tuple(trends),
        samples,
        honouring,
        variance,
        notes,
    )
