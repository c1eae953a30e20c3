"""The methods that draw a Gaussian field, each with its own options."""

from __future__ import annotations

from dataclasses import dataclass
from numbers import Integral
from typing import Union

from ..runtime.job import Job
from ..runtime.messages import InputError, Notes, listed, note
from .field import Field, Simulator
from .lu import PreparedLU
from .planewaves import USUAL_LINES
from .sequential import USUAL_NODES, Sequential, check_walk
from .turningbands import PreparedBands, check_lines

METHODS = ("turning bands", "sequential", "LU")


def _require_whole(**options: object) -> None:
    for name, value in options.items():
        if not isinstance(value, Integral):
            raise InputError(
                "'{name}' must be a whole number, and not {value}.", name=name, value=repr(value)
            )


@dataclass(frozen=True)
class TurningBands:
    """A sum of plane waves, conditioned by kriging. It is the fastest method, and the default.

    Args:
        lines: the waves in each realization, from 10 to 20,000. Too few leave stripes.

    Source: Matheron (1973), in the spectral form of Shinozuka and Jan (1972).
    """

    lines: int = USUAL_LINES

    def __post_init__(self) -> None:
        _require_whole(lines=self.lines)
        check_lines(self.lines)

    def prepare(self, field: Field, job: Job) -> tuple[Simulator, Notes]:
        return PreparedBands(field, self.lines), ()


@dataclass(frozen=True)
class SequentialGaussian:
    """Each point is drawn from its kriging, by the samples and the points drawn before it.

    Args:
        nodes: how many earlier points inform the next, from 1 to 500. More reproduce the
            variogram better, and take longer.
        multigrids: the number of ever finer grids on the path; None takes enough to span the grid.
        shared_path: whether all realizations take one path, which is many times faster.

    Source: Deutsch and Journel (1998), chapter V.
    """

    nodes: int = USUAL_NODES
    multigrids: int | None = None
    shared_path: bool = False

    def __post_init__(self) -> None:
        _require_whole(nodes=self.nodes, multigrids=self.multigrids or 0)
        check_walk(self.nodes, self.multigrids)

    def prepare(self, field: Field, job: Job) -> tuple[Simulator, Notes]:
        walker = Sequential(field, self.shared_path, self.multigrids, self.nodes, job)
        return walker, said_of_walk(walker.multigrids, self.nodes, self.shared_path)


@dataclass(frozen=True)
class LU:
    """Factors the covariance of all samples and points at once, with no search.

    It is exact, and takes at most 5,000 points and samples together.

    Source: Davis (1987).
    """

    def prepare(self, field: Field, job: Job) -> tuple[Simulator, Notes]:
        return PreparedLU(field), ()


GaussianMethod = Union[TurningBands, SequentialGaussian, LU]


def method_of(
    method: GaussianMethod | str, lines: int, nodes: int, multigrids: int | None, shared_path: bool
) -> GaussianMethod:
    """The object for a method that was given by its name, with its options beside it."""
    if isinstance(method, (TurningBands, SequentialGaussian, LU)):
        if (lines, nodes, multigrids, shared_path) != (USUAL_LINES, USUAL_NODES, None, False):
            raise InputError(
                "A method object holds its own options. Give them there, as in "
                "TurningBands(lines=500), and not beside it."
            )
        return method
    if not isinstance(method, str) or method not in METHODS:
        objects = ("TurningBands()", "SequentialGaussian()", "LU()")
        raise InputError("Expected one of: {names}.", names=listed((*METHODS, *objects)))
    if method == "sequential":
        return SequentialGaussian(nodes, multigrids, shared_path)
    return LU() if method == "LU" else TurningBands(lines)


def said_of_walk(multigrids: int, nodes: int, shared_path: bool) -> Notes:
    said = note(
        "Sequential simulation on {grids} multiple grids, with {nodes} earlier nodes and {path}.",
        grids=multigrids,
        nodes=nodes,
        path=note("one shared path") if shared_path else note("a path each"),
    )
    return (said,)
