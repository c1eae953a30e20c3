"""The solids that the holes pass through, as a log."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..solids.interior import bounds_around, interiors_of
from ..solids.mesh import Mesh
from ..solids.paths import meetings
from ..solids.points import first_holding
from ..space.grid import bounds_of, describe_bounds
from ..space.spans import runs
from .cuts import with_cuts
from .desurvey import Trace, turn_angles
from .holes import Drillholes
from .logs import Log, Stretches

_SAG = 1e-3  # the most by which a chord leaves the hole


def _chord_ends(trace: Trace, end: float) -> Array:
    """A chord of length l over a turn t is l t / 8 from its arc."""
    lengths, turns = np.diff(trace.depths), turn_angles(trace.directions)[:-1]
    counts = np.sqrt(lengths * turns / (8 * _SAG)).clip(max=200).astype(np.int64) + 1
    arc, step = runs(np.zeros_like(counts), counts)
    inner = trace.depths[arc] + lengths[arc] * step / counts[arc]
    return with_cuts(0.0, end, np.append(inner, trace.depths[-1]))


def _between(depths: Array, points: Array, wanted: Array) -> Array:
    return np.column_stack([np.interp(wanted, depths, axis) for axis in points.T])


def solid_log(holes: Drillholes, ends: Array, solids: Sequence[Mesh], job: Job) -> Log:
    """Down to `ends`. Each meeting with a face may be a contact; what lies between them decides."""
    interiors, drilled = interiors_of(solids, job), np.flatnonzero(ends > 0).tolist()
    depths, points = [], []
    for hole in drilled:
        job.check()
        depths.append(_chord_ends(holes.traces[hole], ends[hole]))
        points.append(holes.traces[hole].at(depths[-1]))
    owner = np.repeat(np.arange(len(drilled)), [len(own) for own in depths])
    along, path = np.concatenate(depths), np.vstack(points)
    tops, met = np.flatnonzero(np.diff(owner) == 0), []
    for number, interior in enumerate(interiors):
        job.advance(0.7 * number / len(interiors))
        with job.listening(False):
            step, part = meetings(interior.index, path[tops], path[tops + 1])
        top = tops[step]
        met.append([owner[top], along[top] + part * (along[top + 1] - along[top])])
    of_hole, cuts = np.hstack(met)
    order = np.argsort(of_hole)
    each = np.split(cuts[order], np.searchsorted(of_hole[order], np.arange(1, len(drilled))))
    edges = [with_cuts(0.0, ends[hole], own) for hole, own in zip(drilled, each)]
    middles = [
        _between(at, line, (own[:-1] + own[1:]) / 2) for own, at, line in zip(edges, depths, points)
    ]
    first, disputed = first_holding(interiors, np.vstack(middles), job.part(0.7, 1))
    if (first < 0).all():
        raise InputError(
            "No hole ({ours}) enters a solid ({theirs}). Check the elevations and the coordinate "
            "systems.",
            ours=describe_bounds(bounds_of(path)),
            theirs=describe_bounds(bounds_around(interiors)),
        )
    names = tuple(interior.name for interior in interiors)
    lengths = np.concatenate([np.diff(own) for own in edges])
    totals = np.bincount(first + 1, lengths, len(names) + 1)
    inside = [f"{name} {totals[1 + names.index(name)]:,.1f}" for name in dict.fromkeys(names)]
    notes: Notes = (
        note(
            "Drilled length by solid: {lengths}. In none: {outside:,.1f}.",
            lengths=listed(inside, 30),
            outside=totals[0],
        ),
        *(own for interior in interiors for own in interior.notes()),
    )
    if lengths[disputed].sum() > 0.05:
        notes += (
            warning(
                "Drilled length in two solids: {length:,.1f}. The first counts: {names}.",
                length=lengths[disputed].sum(),
                names=listed(dict.fromkeys(names)),
            ),
        )
    codes = np.split(np.where(first < 0, np.nan, first), np.cumsum([len(own) for own in middles]))
    logged = {hole: Stretches(own, code[:, None]) for hole, own, code in zip(drilled, edges, codes)}
    return Log(("domain",), logged, float(np.median(lengths)), names, notes=notes)
