"""One trial of a fit: given shapes and a kind of anisotropy, the best ranges, angles and sills."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..space.anisotropy import Axes, rotation, whole_angles
from ..text.numbers import significant
from .misfit import Misfit
from .model import NUGGET, Model, Term
from .residuals import Residuals
from .shapes import UNBOUNDED

# A range this many times the longest lag can't be told from an infinite one.
_ZONAL = 8.0
_PULL = 0.14


@dataclass(frozen=True)
class Geometry:
    """`ranges` says which free range each axis takes; the first `angles` angles are free.

    Or all three are `held`, in degrees.
    """

    ranges: tuple[int, int, int]
    angles: int
    held: tuple[float, ...] = ()


ISOTROPIC = Geometry((0, 0, 0), 0)
GEOMETRIES = {
    2: (ISOTROPIC, Geometry((0, 1, 1), 1)),
    3: (ISOTROPIC, Geometry((0, 0, 1), 0), Geometry((0, 1, 2), 1), Geometry((0, 1, 2), 3)),
}


@dataclass(frozen=True, eq=False)
class Trial:
    """All terms share their angles. `nugget` and `sill`, if fixed, are in the misfit's units."""

    misfit: Misfit
    shapes: tuple[str, ...]
    geometry: Geometry
    nugget: float | None
    sill: float | None
    logs: Array  # (terms, 3): the logarithms of the ranges
    angles: Array  # radians
    exponent: float = 1.0
    error: float = math.inf

    @property
    def unknowns(self) -> int:
        return len(self.shapes) * (max(self.geometry.ranges) + 2) + self.geometry.angles

    def _pack(self) -> Array:
        which = np.array(self.geometry.ranges)
        logs = [term[which == free].mean() for term in self.logs for free in range(which.max() + 1)]
        exponent = [self.exponent] * ("power" in self.shapes)
        return np.array([*logs, *self.angles[: self.geometry.angles], *exponent])

    def unpack(self, packed: Array) -> tuple[Array, Array, float]:
        """The `logs`, the `angles` and the `exponent`."""
        count, turned = len(self.shapes) * (max(self.geometry.ranges) + 1), self.geometry.angles
        angles = np.radians(self.geometry.held or (0, 0, 0))
        angles[:turned] = packed[count : count + turned]
        logs = packed[:count].reshape(len(self.shapes), -1)[:, self.geometry.ranges]
        return logs, angles, packed[-1] if "power" in self.shapes else 1.0

    def residuals(self, logs: Array, angles: Array, exponent: float) -> Residuals:
        return Residuals(self.misfit, self.shapes, (self.nugget, self.sill), logs, angles, exponent)

    def optimized(self) -> Trial:
        from scipy.optimize import least_squares

        start = self._pack()
        count = len(self.shapes) * (max(self.geometry.ranges) + 1)
        low, high = np.full(len(start), -np.inf), np.full(len(start), np.inf)
        low[:count] = math.log(self.misfit.distances.min() / 2)
        high[:count] = math.log(self.misfit.longest_range)
        if "power" in self.shapes:
            low[-1], high[-1] = 0.05, 1.95
        start = np.clip(start, low + 1e-3, high - 1e-3)
        search = Search(self, len(start))
        found = least_squares(
            search.residuals, start, search.slopes, (low, high), ftol=1e-4, gtol=1e-12, max_nfev=40
        )
        logs, angles, exponent = self.unpack(found.x)
        error = math.sqrt(2 * found.cost)
        return replace(self, logs=logs, angles=angles, exponent=exponent, error=error)

    def model(self, dimensions: int) -> Model:
        """The model as a person would write it: rounded, major axis first, shortest term first."""
        sills = self.residuals(self.logs, self.angles, self.exponent).sills * self.misfit.level
        ranges = np.exp(self.logs)
        far = self.misfit.distances.max()
        for term, shape in enumerate(self.shapes):
            if shape not in UNBOUNDED and ranges[term, :dimensions].min() < 2 * far:
                ranges[term, ranges[term] > _ZONAL * far] = np.inf
        order, angles = self._axis_order(sills[1:], dimensions)
        terms = []
        for term in np.argsort(self.logs.mean(axis=1)):
            lengths = tuple(significant(length) for length in ranges[term, order])
            axes = Axes(lengths[:1]) if len(set(lengths)) == 1 else Axes(lengths, *angles)
            exponent = round(self.exponent, 2) if self.shapes[term] == "power" else None
            if sills[term + 1] > 1e-4 * sills.sum():
                terms.append(
                    Term(significant(sills[term + 1], 4), self.shapes[term], axes, exponent)
                )
        nugget = significant(sills[0], 4 if self.nugget is None else 12)
        if nugget > 1e-6 * sills.sum() or not terms:
            terms.insert(0, Term(nugget, NUGGET))
        if self.sill is not None:
            rest = self.sill * self.misfit.level - sum(term.sill for term in terms[:-1])
            terms[-1] = replace(terms[-1], sill=significant(max(rest, 0), 10))
        return Model(tuple(terms))

    def _axis_order(self, sills: Array, dimensions: int) -> tuple[list[int], tuple[float, ...]]:
        usual = (sills + 1e-12) @ self.logs
        movable = 3 if self.geometry.angles == 3 or self.geometry.held else 2
        order = [*np.argsort(-usual[:movable], kind="stable").tolist(), 2][:dimensions]
        if not (self.geometry.angles or self.geometry.held):
            return order, ()
        major, semi_major = rotation(*np.degrees(self.angles))[order[:2]]
        angles = whole_angles(major, semi_major)
        return order, (angles[0] % 180,) if self.geometry.angles == 1 else angles


class Search:
    """What the optimizer asks of a trial.

    Where the data leave a range open, it leans to isotropy and to ranges within the lags. The pull
    is a share of the misfit, so it vanishes on data that a model fits exactly.
    """

    def __init__(self, trial: Trial, unknowns: int) -> None:
        self._trial, self._longest = trial, math.log(trial.misfit.distances.max())
        self._moves = np.zeros((unknowns, len(trial.shapes), 7))
        _, held, fixed = trial.unpack(np.zeros(unknowns))
        for move, (logs, angles, exponent) in zip(self._moves, map(trial.unpack, np.eye(unknowns))):
            move[:, :3], move[:, 3:6], move[:, 6] = logs, angles - held, exponent - fixed
        logs = self._moves[:, :, :3]
        ratios = logs - logs.mean(axis=2, keepdims=True)
        uneven = ratios - ratios.mean(axis=1, keepdims=True)
        self._pulls = np.concatenate([ratios, uneven, logs], axis=1).reshape(unknowns, -1)

    def residuals(self, packed: Array) -> Array:
        self._at, self._last = packed.copy(), self._trial.residuals(*self._trial.unpack(packed))
        self._pull = packed @ self._pulls
        beyond = self._pull[-3 * len(self._trial.shapes) :]
        beyond[:] = np.maximum(beyond - self._longest, 0)
        self._size = math.sqrt(self._last.values @ self._last.values)
        return np.concatenate([self._last.values, _PULL * self._size * self._pull])

    def slopes(self, packed: Array) -> Array:
        if (packed != self._at).any():
            self.residuals(packed)
        slopes, pulls = self._last.slopes(self._moves), self._size * self._pulls
        beyond = slice(-3 * len(self._trial.shapes), None)
        pulls[:, beyond] *= self._pull[beyond] > 0
        pulls += (slopes @ self._last.values / (self._size or 1))[:, None] * self._pull
        return np.concatenate([slopes, _PULL * pulls], axis=1).T
