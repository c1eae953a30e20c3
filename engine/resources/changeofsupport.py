"""Global change of support: the grade-tonnage curves of points and of blocks, with no grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..gaussian.anamorphosis import USUAL_POLYNOMIALS, Anamorphosis, block_table, identity_table
from ..gaussian.blocksupport import (
    COEFFICIENT_WAYS,
    FROM_CORRELATION,
    FROM_VARIANCE,
    BlockLags,
    doubts_of_discrete_model,
    support_coefficient,
)
from ..gaussian.scores import Scores, Tails, doubts_of_model, fit_scores, scores_of
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..samples.normalscores import ScoreTable
from ..samples.points import Samples
from ..space.grid import Grid
from ..space.support import discretization_of
from ..tables.table import Table
from ..text.numbers import format_numbers
from ..variogram.fitting import Fit
from ..variogram.model import Model
from .blockvariogram import block_variogram
from .gradetonnage import usual_cutoffs


@dataclass(frozen=True, eq=False)
class SupportChange:
    """`coefficients` holds r by each way that the model allows, and `coefficient` the chosen.

    `variogram` has those of blocks and of points, in Gaussian values and in grades.
    """

    coefficient: float
    coefficients: dict[str, float]
    anamorphosis: Anamorphosis
    blocks: ScoreTable
    curves: Table
    scores: Scores | None
    model: Model
    fit: Fit | None
    notes: Notes
    variogram: Table | None = None

    @property
    def block_variance(self) -> float:
        return float(self.anamorphosis.covariance(self.coefficient**2))


def global_curves(table: ScoreTable, cutoffs: Array) -> tuple[Array, Array]:
    """The share of the tonnes at or above each cut-off, and that share times its mean grade.

    The table is linear between its rows, so both are exact integrals of the normal law.
    """
    from scipy.special import ndtr

    scores = np.concatenate(
        [[min(table.scores[0], -40) - 1], table.scores, [max(table.scores[-1], 40) + 1]]
    )
    grades = np.pad(table.values, 1, "edge")
    slopes = np.diff(grades) / np.diff(scores)

    def metal(rows: Array, start: Array) -> Array:
        end = scores[rows + 1]
        moment = (np.exp(-(start**2) / 2) - np.exp(-(end**2) / 2)) / math.sqrt(2 * math.pi)
        return (grades[rows] - slopes[rows] * scores[rows]) * (ndtr(-start) - ndtr(-end)) + slopes[
            rows
        ] * moment

    beyond = np.append(np.cumsum(metal(np.arange(len(slopes)), scores[:-1])[::-1])[::-1], 0)
    reached = np.searchsorted(grades, cutoffs, "left")
    rows = np.clip(reached - 1, 0, len(slopes) - 1)
    run = np.divide(
        cutoffs - grades[rows], slopes[rows], out=np.zeros(len(rows)), where=slopes[rows] > 0
    )
    start = np.where(reached == len(grades), scores[-1], scores[rows] + run)
    return ndtr(-start), metal(rows, start) + beyond[rows + 1]


def _curves(points: ScoreTable, blocks: ScoreTable, cutoffs: Sequence[float]) -> Table:
    usual = points.back(np.array([2.326]))
    steps = np.unique(np.array(cutoffs if len(cutoffs) else usual_cutoffs(usual), float))
    if not np.isfinite(steps).all():
        raise InputError("The cut-offs must be finite numbers.")
    columns = {"cutoff": steps}
    for support, table in (("point", points), ("block", blocks)):
        tonnage, metal = global_curves(table, steps)
        columns[f"{support}_tonnage"] = tonnage
        columns[f"{support}_grade"] = np.divide(
            metal, tonnage, out=np.full(len(steps), np.nan), where=tonnage > 1e-12
        )
        columns[f"{support}_metal"] = metal
    return Table("change of support", columns)


def change_of_support(
    samples: Samples | None,
    size: Sequence[float],
    model: Model | None = None,
    *,
    way: str = FROM_VARIANCE,
    is_grade_model: bool = False,
    discretization: Sequence[float] | None = None,
    azimuth: float = 0.0,
    cutoffs: Sequence[float] = (),
    polynomials: int = USUAL_POLYNOMIALS,
    tails: Tails = (None, None),
    metres: float = 1.0,
    job: Job = UNWATCHED,
) -> SupportChange:
    """Find the distribution of block grades from that of the samples.

    By the discrete Gaussian model. `model` is that of the scores, unless `is_grade_model`.

    With no samples the values are standard normal, and the two ways agree.

    Args:
        samples: the values and their places.
        size: the block's sides, in the coordinates' unit.
        model: a model, a fit or a model's text; None fits one.
        way: 'from the grade variance' or 'from the Gaussian correlation'.
        is_grade_model: whether the model is of the grades.
        discretization: the points along each side of a block; 1 takes the centre alone.
        azimuth: of the block's y axis, in degrees clockwise from north.
        cutoffs: in the grades' unit; none takes usual ones.
        polynomials: the number of Hermite polynomials.
        tails: the lowest and the highest grade of a point, in the samples' unit.
        metres: the metres in the unit of length, for warnings.
        job: hears the progress, sets the threads, and can cancel.

    Returns:
        `SupportChange`: the coefficient, and the `curves` and `variogram` of points and blocks.

    Source: Zúñiga (2009).
    """
    if way not in COEFFICIENT_WAYS:
        raise InputError("Expected one of: {names}.", names=listed(COEFFICIENT_WAYS))
    if is_grade_model and (model is None or way == FROM_CORRELATION):
        raise InputError(
            "A model of the grades must be typed, and serves only the way from the grade "
            "variance. Change the method, or use the scores' model."
        )
    dimensions = samples.dimensions if samples else 2 if len(size) == 2 else 3
    if len(size) not in (1, dimensions):
        raise InputError(
            "Give one block size, or one for each of the {count} axes.", count=dimensions
        )
    block = Grid.typed((0,) * dimensions, size, (1,) * dimensions, azimuth)
    points = discretization_of(discretization, dimensions)
    if math.prod(points) == 1:
        raise InputError("A block needs more than one point. Raise the discretization.")
    scores, fit = None if samples is None else scores_of(samples, tails=tails), None
    notes = (
        scores.notes
        if scores
        else (note("With no samples, the values are taken as standard normal."),)
    )
    if model is None:
        if scores is None:
            raise InputError("With no samples there is nothing to fit a model to. Type a model.")
        fit = fit_scores({"": scores}, job)[""]
        model, notes = fit.model, notes + fit.notes
    model.require_sill(note("a change of support"))
    model.require_dimensions(dimensions)
    notes += (note("Blocks of {size}.", size=format_numbers(block.size)),)
    if model.structured and (
        model.variogram(np.diag(block.steps / points) @ block.axes).max() - model.nugget
    ) > 0.5 * (model.sill - model.nugget):
        notes += (
            warning(
                "The block's points are far apart for the model's range, so the coefficient is "
                "too high. Use more points a block."
            ),
        )
    table = scores.table if scores and scores.table else identity_table()
    if np.ptp(table.values) == 0:
        raise InputError(
            "Every sample has the same grade, so blocks have it too. Choose another field."
        )
    anamorphosis, lags = Anamorphosis.of(table, polynomials), BlockLags.of(block, points)
    if is_grade_model:
        found = {
            way: anamorphosis.coefficient_for(anamorphosis.variance * lags.mean_correlation(model))
        }
        notes += (
            note(
                "The grades' model is scaled from its sill of {sill:.5g} to their variance.",
                sill=model.sill,
            ),
        )
    else:
        found = {
            FROM_VARIANCE: support_coefficient(model, lags, anamorphosis),
            FROM_CORRELATION: support_coefficient(model, lags),
        }
        notes += doubts_of_model(scores, model) if scores else ()
    if scores:
        notes += doubts_of_discrete_model(model, block, scores.samples, metres)
    notes += (
        note(
            "The change-of-support coefficient {way} is {coefficient:.4f}, with {points} points a "
            "block.",
            way=note("from the grade variance")
            if way == FROM_VARIANCE
            else note("from the Gaussian correlation"),
            coefficient=found[way],
            points=" \u00d7 ".join(map(str, points[:dimensions])),
        ),
    )
    blocks = block_table(table, found[way])
    with job.listening(to_progress=False):
        variogram = block_variogram(
            model, block, lags, anamorphosis, found[way], way == FROM_VARIANCE, is_grade_model
        )
    return SupportChange(
        found[way],
        found,
        anamorphosis,
        blocks,
        _curves(table, blocks, cutoffs),
        scores,
        model,
        fit,
        notes,
        variogram,
    )
