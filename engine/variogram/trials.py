"""One trial of a fit: given shapes and a kind of anisotropy, the best ranges, angles and sills."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..space.anisotropy import Axes, rotation, whole_angles
from ..text.numbers import significant
from .misfit import Misfit
from .model import NUGGET, Model, Term, unit_variogram
from .shapes import UNBOUNDED

# A range this many times the longest lag can't be told from an infinite one.
_ZONAL = 8.0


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

    def _unpack(self, packed: Array) -> Trial:
        count = len(self.shapes) * (max(self.geometry.ranges) + 1)
        logs = packed[:count].reshape(len(self.shapes), -1)[:, self.geometry.ranges]
        angles = np.append(packed[count : count + self.geometry.angles], np.zeros(3))[:3]
        angles = np.radians(self.geometry.held) if self.geometry.held else angles
        return replace(
            self, logs=logs, angles=angles, exponent=packed[-1] if "power" in self.shapes else 1.0
        )

    def _sills(self) -> tuple[Array, Array]:
        """The nugget and the sills, which are linear unknowns, and the weighted residuals."""
        from scipy.optimize import nnls

        misfit, axes = self.misfit, rotation(*np.degrees(self.angles))
        design = np.ones((len(misfit.gamma), len(self.shapes) + 1))
        for term, shape in enumerate(self.shapes):
            matrix = axes * np.exp(-self.logs[term])[:, None]
            design[:, term + 1] = unit_variogram(shape, matrix, misfit.lags, self.exponent).mean(
                axis=1
            )
        fixed = self.nugget or 0.0
        free = design[:, int(self.nugget is not None) :] * misfit.roots[:, None]
        target = (misfit.gamma - fixed) * misfit.roots
        if self.sill is not None:
            free = np.vstack([free, np.full(free.shape[1], 1e3)])
            target = np.append(target, 1e3 * (self.sill - fixed))
        sills = nnls(free, target, maxiter=200)[0]
        residuals = (free @ sills - target)[: len(misfit.gamma)]
        return (sills if self.nugget is None else np.append(fixed, sills)), residuals

    def _residuals(self, packed: Array) -> Array:
        trial = self._unpack(packed)
        residuals = trial._sills()[1]
        # Where the data leave a range open, lean to isotropy and to ranges within the lags. The
        # pull is a share of the misfit, so it vanishes on data that a model fits exactly.
        ratios = trial.logs - trial.logs.mean(axis=1, keepdims=True)
        beyond = np.maximum(trial.logs - math.log(self.misfit.distances.max()), 0)
        pull = np.concatenate(
            [ratios.ravel(), (ratios - ratios.mean(axis=0)).ravel(), beyond.ravel()]
        )
        return np.append(residuals, 0.14 * np.linalg.norm(residuals) * pull)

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
        found = least_squares(
            self._residuals, start, bounds=(low, high), ftol=1e-4, gtol=1e-12, max_nfev=40
        )
        return replace(self._unpack(found.x), error=math.sqrt(2 * found.cost))

    def model(self, dimensions: int) -> Model:
        """The model as a person would write it: rounded, major axis first, shortest term first."""
        sills = self._sills()[0] * self.misfit.level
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
