"""A trial's residuals, with the best sills for its ranges and angles, and their slopes.

The sills are linear unknowns, so the slopes are those of Golub and Pereyra's variable projection.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.arrays import Array
from ..space.anisotropy import rotation
from .misfit import Misfit
from .model import shape_at

_HELD_SILL_WEIGHT, _STEP = 1e3, 1e-7
# The two axes that a turn about each of the three mixes.
_ONE, _OTHER = [1, 2, 0], [2, 0, 1]


class Residuals:
    """`logs` are those of the ranges, as (term, axis), and `angles` are in radians.

    `sills` start with the nugget, which like the total `sill` may be fixed.
    """

    def __init__(
        self,
        misfit: Misfit,
        shapes: Sequence[str],
        fixed: tuple[float | None, float | None],
        logs: Array,
        angles: Array,
        exponent: float,
    ) -> None:
        from scipy.optimize import nnls

        self._misfit, self._shapes, self._exponent = misfit, shapes, exponent
        self._azimuth, self._axes = angles[0], rotation(*np.degrees(angles).tolist())
        self._along = np.einsum("ij,jpk->ipk", self._axes[:, : len(misfit.parts)], misfit.parts)
        self._scales = np.exp(-2 * logs)
        self._squares = np.einsum("ti,ipk->tpk", self._scales, self._along**2)
        self._gamma = self._shapes_at(self._squares)
        (nugget, sill), count = fixed, len(misfit.gamma)
        # A row for each sill, and a last column that holds their total if it is fixed.
        rows = np.full((len(shapes) + 1, count + (sill is not None)), _HELD_SILL_WEIGHT)
        rows[0, :count], rows[1:, :count] = misfit.roots, self._weighted(self._gamma)
        self._rows = rows[int(nugget is not None) :]
        target = (misfit.gamma - (nugget or 0.0)) * misfit.roots
        if sill is not None:
            target = np.append(target, _HELD_SILL_WEIGHT * (sill - (nugget or 0.0)))
        self._free = nnls(self._rows.T, target, maxiter=200)[0]
        self._all = self._free @ self._rows - target
        self.values = self._all[:count]
        self.sills = self._free if nugget is None else np.concatenate([[nugget], self._free])

    def _shapes_at(self, squares: Array) -> Array:
        return np.array([shape_at(*own, self._exponent) for own in zip(self._shapes, squares)])

    def _weighted(self, values: Array) -> Array:
        """The mean over each point's lags, times its weight."""
        return np.asarray(np.einsum("...k->...", values) * (self._misfit.roots / values.shape[-1]))

    def _term_slopes(self) -> Array:
        """As (term, number, point), by the term's three `logs`, the angles and the exponent."""
        squares, along, scales = np.maximum(self._squares, 1e-300), self._along, self._scales
        by_square = (self._shapes_at(squares * (1 + _STEP)) - self._gamma) / (_STEP * squares)
        products = np.concatenate([along**2, along[_ONE] * along[_OTHER]])
        moments = np.einsum("tpk,cpk->tcp", by_square, products)
        moments *= 2 * self._misfit.roots / squares.shape[-1]
        level = (math.cos(self._azimuth), -math.sin(self._azimuth), 0)
        pivots = np.array([(0, 0, -1), level, self._axes[0]]) @ self._axes.T
        turns = (scales[:, _ONE] - scales[:, _OTHER])[:, :, None] * moments[:, 3:]
        slopes = np.zeros((len(scales), 7, squares.shape[1]))
        slopes[:, :3] = -scales[:, :, None] * moments[:, :3]
        slopes[:, 3:6] = np.einsum("ac,tcp->tap", pivots, turns)
        for term in (term for term, shape in enumerate(self._shapes) if shape == "power"):
            slopes[term, 6] = self._weighted(self._gamma[term] * np.log(squares[term]) / 2)
        return slopes

    def slopes(self, moves: Array) -> Array:
        """Of `values`, by each unknown. `moves` is (unknown, term, number of `_term_slopes`)."""
        from scipy.linalg.lapack import dgeqrf, dorgqr, dtrtri

        terms, count, is_used = len(self._shapes), len(self.values), self._free > 0
        if not is_used.any():
            return np.zeros((len(moves), count))
        moved = np.zeros((len(moves), *self._rows.shape))
        moved[:, -terms:, :count] = np.einsum("utn,tnp->utp", moves, self._term_slopes())
        moved, (packed, factors, *_) = moved[:, is_used], dgeqrf(self._rows[is_used].T)
        basis, inverse = dorgqr(packed, factors)[0], np.triu(dtrtri(packed[: len(factors)])[0])
        direct = np.einsum("usp,s->up", moved, self._free[is_used])
        within = direct @ basis + (moved @ self._all) @ inverse
        return np.asarray(direct - within @ basis.T)[:, :count]
