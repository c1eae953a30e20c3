"""What the editor asks of the engine. All but the saving is done off the main thread."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ....engine.estimation.automatic import fit_for_kriging, fit_to_domains
from ....engine.estimation.crossvalidation import CrossValidation, cross_validate
from ....engine.estimation.hiddenholes import FEWEST_HOLES
from ....engine.estimation.kriging import Kriging
from ....engine.formats.decoding import read_text
from ....engine.formats.staging import write_text
from ....engine.runtime.job import Job
from ....engine.runtime.messages import FileError, LimitError, TextError
from ....engine.runtime.seeds import random_stream
from ....engine.samples.points import Samples
from ....engine.space.anisotropy import direction_angles, rotation
from ....engine.study.plan import is_plan, models_in, with_planned_model
from ....engine.text.scanner import MAX_CHARACTERS
from ....engine.variogram.curves import Curve
from ....engine.variogram.directions import Direction, choose_lags
from ....engine.variogram.experimental import NoPairsError, experimental_variogram
from ....engine.variogram.fitting import Fit
from ....engine.variogram.maps import VariogramMap, map_about
from ....engine.variogram.model import Model
from ....engine.variogram.modeltext import parse_model, parse_models, with_model
from .draft import Draft

MOST_DOMAINS, MOST_MAPPED, MOST_LAGS = 500, 8000, 200
PLANES = ("plan", "along", "across")
_MAP_TOLERANCE = 15.0


class Panel(NamedTuple):
    """A direction as it was measured. It has no `curve` if it has no pairs."""

    direction: Direction
    curve: Curve | None


class Check(NamedTuple):
    validation: CrossValidation
    is_by_hole: bool
    automatic_rmse: float | None


def split_by_domain(samples: Samples) -> dict[str, Samples]:
    if samples.domains is not None and len(set(samples.domains)) > MOST_DOMAINS:
        raise LimitError(
            "The domain field has over {limit} values. Choose the field of rock types.",
            limit=MOST_DOMAINS,
        )
    parse_model("1 spherical(1)").variogram(np.ones((1, 3)))  # or a drawing would compile it
    return {
        name: replace(samples.subset(rows), domains=None)
        for name, rows in samples.by_domain().items()
    }


def are_alike(one: Samples, other: Samples) -> bool:
    parts = ("coordinates", "values", "holes", "depths", "domains")
    return all(np.array_equal(getattr(one, name), getattr(other, name)) for name in parts)


def automatic_fits(samples: Samples, names: Collection[str], job: Job) -> dict[str, Fit]:
    """The models that kriging would choose for some of the domains."""
    unwanted = Fit(parse_model("1 nugget"), math.nan, ())
    others = {name: unwanted for name in samples.by_domain() if name not in names}
    fits = fit_to_domains(
        samples, job, lambda own, step: fit_for_kriging(own, step, curves=()), others
    )
    return {name: fits[name] for name in names}


def has_holes(samples: Samples) -> bool:
    return samples.holes is not None and len(set(samples.holes)) < len(samples)


def aimed(lags: Sequence[Direction], draft: Draft) -> list[Direction]:
    """The first panel's direction as it is, and the others turned to the draft's axes."""
    directions = [lags[0]]
    for like, vector in zip(lags[1:], rotation(*draft.angles)):
        azimuth, dip = map(round, direction_angles(-vector if vector[2] > 0 else vector))
        directions.append(replace(like, azimuth=azimuth % (360 if dip else 180), dip=dip))
    return directions


def usual_lags(samples: Samples, draft: Draft) -> list[Direction]:
    """Down the holes, or else in all directions; and along each axis, to somewhat past the range.

    A steep axis starts from the composites' length, so its lag is a multiple of that.
    """
    blank = [Direction(downhole=has_holes(samples)), *[Direction(0)] * draft.dimensions]
    first, *along = choose_lags(samples, aimed(blank, draft))[0]
    chosen = [first]
    for axis, (own, vector) in enumerate(zip(along, rotation(*draft.angles))):
        ranges = [draft.range_along(place, axis) for place in range(len(draft.structures))]
        reach = min(1.5 * max(ranges, default=math.inf), 0.6 * np.ptp(samples.xyz @ vector))
        lag = float(own.lag or 1)
        lag = round(lag * max(math.ceil(reach / lag / 20), 1), 6)
        chosen.append(replace(own, lag=lag, lags=max(math.ceil(reach / lag), 8)))
    return chosen


def measure_panels(
    samples: Samples, directions: Sequence[Direction], measure: str, job: Job
) -> list[Panel]:
    """One at a time, so that a short direction doesn't pay for a long one's pairs."""
    panels = []
    for done, direction in enumerate(directions):
        step, curve = job.step(done, len(directions)), None
        with suppress(NoPairsError):
            curve = experimental_variogram(samples, [direction], measure, job=step).curves[0]
        panels.append(Panel(direction, curve))
    return panels


def map_lags(lags: Sequence[Direction]) -> Direction:
    """Of the two shorter axes, those with the longer lag, which spans the gaps between holes."""
    shorter = sorted(lags[1:], key=lambda own: own.reach)[:2]
    widest = max(shorter, key=lambda own: own.lag or 0)
    return Direction(0, lag=widest.lag, lags=widest.lags, tolerance=_MAP_TOLERANCE)


def measure_maps(
    samples: Samples, major: tuple[float, float], like: Direction, measure: str, job: Job
) -> list[VariogramMap | None]:
    """None for a plane with no pairs. Of many samples, some at random are enough for a map."""
    if len(samples) > MOST_MAPPED:
        samples = samples.subset(random_stream(0, "maps").permutation(len(samples))[:MOST_MAPPED])
    planes = PLANES if samples.dimensions == 3 else PLANES[:1]
    maps: list[VariogramMap | None] = [None] * len(planes)
    for done, plane in enumerate(planes if np.ptp(samples.values) else ()):
        with suppress(NoPairsError):
            step = job.step(done, len(planes))
            maps[done] = map_about(samples, plane, major, like, measure, step)
    return maps


def check_model(samples: Samples, model: Model, automatic: Model | float | None, job: Job) -> Check:
    """By ordinary kriging with its usual search. `automatic` is that fit, or its RMSE if known."""
    is_by_hole = has_holes(samples) and len(set(np.asarray(samples.holes))) >= FEWEST_HOLES

    def validate(own: Model, part: Job) -> CrossValidation:
        leave_out = "hole" if is_by_hole else "sample"
        return cross_validate(samples, Kriging(own), leave_out=leave_out, job=part)

    has_rival = isinstance(automatic, Model) and automatic != model
    validation = validate(model, job.part(0, 0.5 if has_rival else 1))
    if isinstance(automatic, Model):
        rival = validate(automatic, job.part(0.5, 1)) if has_rival else validation
        automatic = rival.statistics()["rmse"]
    return Check(validation, is_by_hole, automatic)


def read_model_file(path: Path) -> str:
    return read_text(path, 4 * MAX_CHARACTERS)[0]


def open_models(path: Path, field: str) -> dict[str, Model]:
    """From a file of models, or from a study's plan."""
    text = read_model_file(path)
    return models_in(text, field) if is_plan(text) else parse_models(text)


def save_model(path: Path, domain: str, model: Model, field: str = "") -> None:
    """Into a file of models or a study's plan, whose other lines stay; or into a new file."""
    text = read_model_file(path) if path.is_file() else ""
    if is_plan(text):
        write_text(path, with_planned_model(text, field, domain, model))
        return
    try:
        text = with_model(text, domain, model)
    except TextError as error:
        raise FileError(
            "{path} can't be read as models, so it is left as it is. Mend it, or choose another "
            "file. {cause}",
            path=path.name,
            cause=error.note,
        ) from error
    write_text(path, text)
