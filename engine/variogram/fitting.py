"""Fitting a model to experimental variograms, in all directions at once."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Note, Notes, TextError, listed, note, warning
from ..samples.points import Samples
from ..space.anisotropy import direction_vectors, whole_angles
from ..text.numbers import significant
from ..text.scanner import fold
from .curves import Curve
from .directions import fan
from .experimental import experimental_variogram
from .misfit import Misfit
from .model import NUGGET, Model, Term
from .modeltext import SHAPE_WORDS
from .shapes import UNBOUNDED
from .trials import GEOMETRIES, ISOTROPIC, Geometry, Trial

_USUAL_SHAPES = (
    ("spherical",),
    ("exponential",),
    ("spherical", "spherical"),
    ("exponential", "exponential"),
)
MAX_STRUCTURES = 4
FEWEST_TO_FIT = 30  # samples; a domain with fewer borrows the fit of all


@dataclass(frozen=True, eq=False)
class Fit:
    """`misfit` is the weighted root mean square difference, as a share of the variogram's level."""

    model: Model
    misfit: float
    curves: tuple[Curve, ...]
    notes: Notes = ()


def parse_shapes(text: str) -> tuple[str, ...]:
    """Read `spherical + exponential`. A nugget is always fitted, so naming it adds nothing."""
    words = [fold(word) for word in re.split(r"[\s,;+]+", text) if word]
    for word in words:
        if word not in SHAPE_WORDS:
            names = listed(dict.fromkeys(SHAPE_WORDS.values()))
            raise TextError(
                "'{word}' is not a shape. Use some of: {names}.", word=word, names=names
            )
    shapes = tuple(SHAPE_WORDS[word] for word in words if SHAPE_WORDS[word] != NUGGET)
    return shapes or (NUGGET,) * bool(words)


def _starts(blank: Trial, simpler: Trial | None) -> list[Trial]:
    """From the best fit of the simpler geometry, with its axes stretched and
    turned several ways.
    """
    spacing = np.linspace(-1, 1, len(blank.shapes) + 2)[1:-1, None] * np.full(3, 2.2)
    if simpler is None:
        longest = math.log(blank.misfit.distances.max())
        return [replace(blank, logs=spacing + longest + shift) for shift in (-2.2, -1.2, -0.2)]
    turns = {
        0: [(0, 0, 0)],
        1: [(0, 0, 0), (60, 0, 0), (120, 0, 0)],
        3: [(0, -30, 20), (90, -30, -20), (180, -30, 20), (270, -30, -20)],
    }[blank.geometry.angles]
    stretched = simpler.logs + np.array([0.3, -0.3, 0]) * bool(blank.geometry.angles)
    return [
        replace(blank, logs=stretched, angles=simpler.angles + np.radians(turn)) for turn in turns
    ]


def best_trial(
    misfit: Misfit,
    choices: Sequence[tuple[str, ...]],
    geometries: Sequence[Geometry],
    nugget: float | None,
    sill: float | None,
    job: Job,
) -> Trial:
    """The trial with the least Bayesian information criterion: simple, unless more is earned."""
    fixed = [None if value is None else value / misfit.level for value in (nugget, sill)]
    trials = []
    for done, shapes in enumerate(choices):
        best = None
        for geometry in geometries:
            blank = Trial(misfit, shapes, geometry, fixed[0], fixed[1], np.empty(0), np.zeros(3))
            if best is not None and blank.unknowns >= len(misfit.gamma):
                break
            found = []
            for start in _starts(blank, best):
                job.advance(done / len(choices))
                found.append(start.optimized())
            best = min(found, key=lambda trial: trial.error)
            trials.append(best)
    # Neighbouring lags share their samples, so they are worth far fewer free points.
    points = max(len(misfit.gamma) / 3, 4)
    return min(
        trials, key=lambda t: points * math.log(t.error**2 + 1e-7) + t.unknowns * math.log(points)
    )


def _downhole_nugget(
    curves: Sequence[Curve], choices: Sequence[tuple[str, ...]], job: Job
) -> float | None:
    """Where the first lags down the holes meet the axis."""
    for curve in curves:
        sure = np.flatnonzero(curve.pairs >= 0.1 * curve.pairs.max())[:5]
        if curve.direction == "downhole" and len(sure) >= 3 and curve.pairs.max() >= 30:
            parts = {
                name: getattr(curve, name)[sure]
                for name in ("pairs", "distance", "gamma", "spread")
            }
            near = replace(curve, **parts)
            if not near.as_variogram().any():
                return 0.0
            singles = list(dict.fromkeys(shapes[:1] for shapes in choices))
            return best_trial(Misfit([near]), singles, [ISOTROPIC], None, None, job).model(3).nugget
    return None


def nugget_caution(model: Model) -> list[Note]:
    message = warning(
        "The model is nearly all nugget, so estimates will be little more than local means. Try "
        "longer composites or a top cut."
    )
    return [message] * (model.nugget > 0.8 * model.sill)


def _cautions(model: Model, curves: Sequence[Curve], misfit: Misfit) -> list[Note]:
    cautions = nugget_caution(model)
    if len(misfit.gamma) < 6 or max(curve.pairs.max() for curve in curves) < 30:
        cautions.append(
            warning("There are too few pairs to trust this model. Give a model of your own.")
        )
    above = misfit.gamma * misfit.level > 1.5 * model.sill
    rising = [
        term.sill for term, axes in model.structured if min(axes.lengths) > misfit.distances.max()
    ]
    if misfit.roots[above] @ misfit.roots[above] > 0.04 or sum(rising) > model.sill / 2:
        cautions.append(
            warning(
                "The variogram climbs on past its sill or its last lag (misfit {misfit:.0%}). "
                "That shows a trend. {advice}",
                misfit=misfit.of(model),
                advice=note("A moving search follows it, but the sill is not the variance.")
                if curves[0].domain
                else note("Separate domains may model it better."),
            )
        )
    elif misfit.of(model) > 0.25:
        cautions.append(
            warning(
                "The variogram is erratic or fits poorly (misfit {misfit:.0%}). Look at its plot; "
                "a top cut or the pairwise relative measure may steady it.",
                misfit=misfit.of(model),
            )
        )
    return cautions


def supported_geometries(curves: Sequence[Curve]) -> tuple[Geometry, ...]:
    """The kinds of anisotropy that so many directions can tell."""
    aimed = sum(curve.azimuth is not None for curve in curves)
    most = 1 if aimed < 2 else 2 if aimed < 3 else 3 if aimed < 6 else 4
    if any(curve.is_horizontal for curve in curves) and any(curve.dip for curve in curves):
        most = max(most, 2)
    return GEOMETRIES[curves[0].dimensions][:most]


def _along_tilted_axes(curves: Sequence[Curve]) -> Geometry | None:
    """Three directions at right angles, none of them vertical, are meant as the model's axes."""
    aims = [direction_vectors(c.azimuth, c.dip) for c in curves if c.azimuth is not None]
    for axes in map(np.array, combinations(aims, 3)):
        if np.abs(axes @ axes.T - np.eye(3)).max() < 0.1 and np.abs(axes[:, 2]).max() < 0.999:
            return Geometry((0, 1, 2), 0, whole_angles(axes[0], axes[1]))
    return None


def fit_model(
    curves: Sequence[Curve],
    shapes: Sequence[str] = (),
    nugget: float | None = None,
    sill: float | None = None,
    job: Job = UNWATCHED,
    zonal: bool = True,
    turned: bool = True,
) -> Fit:
    """Fit a nugget and `shapes`; with none, one or two spherical or exponential terms.

    `nugget` and `sill`, the total, are fitted unless given. A downhole curve gives the nugget.
    Unless `zonal`, no range is over twice the longest lag. Unless `turned`, the model is isotropic
    in plan.

    Args:
        curves: an experimental variogram of one domain, its table, or some curves.
        shapes: their names, such as 'spherical + exponential'.
        nugget: in the values' unit squared.
        sill: in the same unit.
        job: hears the progress, sets the threads, and can cancel.
        zonal: whether a range may be far longer than the lags.
        turned: whether the model may be anisotropic in plan.

    Returns:
        A `Fit`, which serves wherever a model is taken.

    Source: The shapes are those of Alfaro (2007).
    """
    require_some("curves", curves)
    shapes = parse_shapes(" ".join(shapes))
    if len(shapes) > MAX_STRUCTURES:
        raise InputError("At most {limit} shapes can be fitted.", limit=MAX_STRUCTURES)
    if (nugget or 0) < 0 or (sill is not None and (sill <= 0 or (nugget or 0) > sill)):
        raise InputError("The nugget must be from 0 up to the sill, and the sill above zero.")
    if sill is not None and set(shapes) & set(UNBOUNDED):
        raise InputError("A linear or power model has no sill to fix. Leave the sill empty.")
    misfit = Misfit(curves, 1.2 * (sill or math.inf), 100 if zonal else 2)
    notes = []
    if shapes == (NUGGET,):
        model = Model((Term(nugget or sill or significant(misfit.level, 4), NUGGET),))
        return Fit(model, misfit.of(model), tuple(curves))
    choices = [shapes] if shapes else _USUAL_SHAPES
    if nugget is None:
        nugget = _downhole_nugget(curves, choices, job.part(0, 0.05))
        if nugget is not None:
            nugget = min(nugget, sill or math.inf)
            notes.append(
                note("The nugget, {nugget:.4g}, is from the downhole variogram.", nugget=nugget)
            )
    dimensions = curves[0].dimensions
    aimed = sum(curve.azimuth is not None for curve in curves)
    geometries = supported_geometries(curves)
    is_flat = aimed >= 2 or any(curve.is_horizontal for curve in curves)
    if dimensions == 3 and is_flat and not any(curve.dip for curve in curves):
        geometries = GEOMETRIES[3][: 3 if aimed >= 2 else 1 : 2]
        notes.append(
            warning("No direction dips, so the vertical range is a guess. Add 0/-90 or downhole.")
        )
    if turned and aimed < 6 and (tilted := _along_tilted_axes(curves)):
        # An upright model can match three such curves too, with ranges that none of them saw.
        geometries = (*(geometries if aimed > 3 else (ISOTROPIC,)), tilted)
    geometries = tuple(own for own in geometries if turned or not own.angles)
    model = best_trial(misfit, choices, geometries, nugget, sill, job.part(0.05, 1)).model(
        dimensions
    )
    notes += _cautions(model, curves, Misfit(curves))
    return replace(compare_model(curves, model), notes=tuple(notes))


def compare_model(curves: Sequence[Curve], model: Model) -> Fit:
    """How well a given model fits, for adjusting it by eye."""
    model.require_dimensions(curves[0].dimensions)
    return Fit(model, Misfit(curves).of(model), tuple(curves))


def fit_to_samples(
    samples: Samples,
    sill: float | None = None,
    measure: str = "variogram",
    job: Job = UNWATCHED,
    turned: bool = True,
    shapes: Sequence[str] = (),
) -> Fit:
    """A fit to a fan of directions, with lags chosen from the data.

    It has no zonal term, which would streak a block model unless a geologist stands behind it.

    Args:
        samples: the values and their places.
        sill: the total, in the values' unit squared; None fits it.
        measure: 'variogram', or another such as 'pairwise relative', 'covariance' or 'madogram'.
        job: hears the progress, sets the threads, and can cancel.
        turned: whether the model may be anisotropic in plan.
        shapes: the nested structures; with none, one or two spherical or exponential ones.

    Returns:
        A `Fit`, which serves wherever a model is taken.

    Source: The shapes are those of Alfaro (2007).
    """
    try:
        samples = replace(samples, domains=None, secondary=None, weights=None)
        directions = fan(samples.dimensions, samples.holes is not None)
        variogram = experimental_variogram(samples, directions, measure, job=job.part(0, 0.4))
        fit = fit_model(
            variogram.curves, shapes, sill=sill, job=job.part(0.4, 1), zonal=False, turned=turned
        )
    except InputError as error:
        raise InputError(
            "No model was given, and none can be fitted. {cause} Or type a model.", cause=error.note
        ) from error
    found = note("Fitted model: {model}", model=str(fit.model))
    return replace(
        fit, notes=(*(n for n in variogram.notes if not n.is_warning), found, *fit.notes)
    )
