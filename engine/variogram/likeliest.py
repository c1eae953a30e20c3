"""The likeliest model: a nugget and nested structures that share one anisotropy.

The anisotropy is the logarithm of its ellipsoid's matrix, whose five free numbers have none of the
dead ends that angles have, and are all zero for a sphere.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from ..runtime.blas import single_threaded_blas
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, listed
from ..samples.points import Samples
from ..samples.spacing import drill_spacing, sample_spacing
from ..space.anisotropy import Axes, whole_angles
from ..text.numbers import significant
from .likelihood import Conditionals
from .model import NUGGET, Model, Term, shape_at
from .shapes import SHAPES, UNBOUNDED

USUAL_SHAPES = ("exponential", "exponential")
# Weak beliefs, as standard deviations of logarithms. They decide only what the data leave open:
# ranges in a ratio of about 2, terms of like sills, and ranges between a spacing and the deposit.
_RATIO_DOUBT, _SILL_DOUBT, _RANGE_DOUBT = 0.5, 2.0, 2.5
# A simpler model is kept unless it loses this much log-likelihood for each number that it spares.
_WORTH_OF_A_NUMBER = 1.0
_LEAST_NUGGET = 0.01  # of the sill: no assay is repeatable, and no kriging system then fails
_STEP = 1e-6
_UPPER = np.triu_indices(3)


def _stretches(dimensions: int, turned: bool) -> Array:
    """An orthonormal basis of the symmetric matrices with no trace that the fit may use."""
    basis = np.zeros((5, 3, 3))
    basis[0], basis[1] = np.diag([1, 1, -2]) / 6**0.5, np.diag([1, -1, 0]) / 2**0.5
    for own, (row, column) in zip(basis[2:], ((0, 1), (0, 2), (1, 2))):
        own[row, column] = own[column, row] = 0.5**0.5
    return basis[int(dimensions == 2) : (3 if dimensions == 2 else 5) if turned else 1]


@dataclass(frozen=True, eq=False)
class _Family:
    """The models that one search runs over. Its numbers are the logarithms of each structure's
    sill over the nugget's, then of each structure's mean range, then the anisotropy's.
    """

    shapes: tuple[str, ...]
    stretches: Array
    dimensions: int
    spacing: float
    width: float
    nugget: float | None  # as a share of the sill

    @cached_property
    def usual(self) -> Array:
        count = len(self.shapes)
        ends = np.log([min(self.spacing, self.width / 4), self.width / 2])
        ranges = np.linspace(ends[0], ends[1], count) if count > 1 else [ends.mean()]
        return np.concatenate([np.ones(count), ranges, np.zeros(len(self.stretches))])

    def parts(self, numbers: Array) -> tuple[Array, Array, Array]:
        """The structures' shares of the sill, the logarithms of their ranges, and their axes.

        `numbers` may be several rows, here and in `coefficients`.
        """
        sills, ranges, stretch = np.split(numbers, [len(self.shapes), 2 * len(self.shapes)], -1)
        sills, size, rows = np.exp(sills), self.dimensions, numbers.shape[:-1]
        nugget, total = self.nugget, sills.sum(axis=-1, keepdims=True)
        if nugget is None:
            nugget = _LEAST_NUGGET + (1 - _LEAST_NUGGET) / (1 + total)
        ratios, axes = np.zeros((*rows, 1, 3)), np.tile(np.eye(3), (*rows, 1, 1))
        matrix = np.einsum("...i,ijk", stretch, self.stretches)[..., :size, :size]
        ratios[..., 0, :size], axes[..., :size, :size] = np.linalg.eigh(-matrix)
        return (1 - nugget) * sills / total, ranges[..., None] - ratios, axes.swapaxes(-1, -2)

    def coefficients(self, numbers: Array) -> Array:
        """What the likelihood depends on, smoothly: each structure's share and the quadratic
        form of its squared lag. Last is the penalty for leaving the usual model.
        """
        shares, logs, axes = self.parts(numbers)
        forms = np.einsum("...ki,...ij,...il->...kjl", np.exp(-2 * logs), axes, axes)
        counts = (len(self.shapes), len(self.shapes), len(self.stretches))
        doubts = np.repeat((_SILL_DOUBT, _RANGE_DOUBT, _RATIO_DOUBT), counts)
        beyond = np.maximum(logs[..., : self.dimensions] - math.log(self.width), 0)
        penalty = (((numbers - self.usual) / doubts) ** 2).sum(axis=-1) / 2
        penalty = penalty + 4 * (beyond**2).sum(axis=(-2, -1))
        terms = np.concatenate([shares[..., None], forms[..., _UPPER[0], _UPPER[1]]], -1)
        return np.concatenate([terms.reshape(*penalty.shape, -1), penalty[..., None]], -1)

    def likeliest(
        self, start: Array, given: Conditionals, sill: float | None, steps: int, job: Job
    ) -> _Found:
        from scipy.optimize import minimize

        twice = np.where(_UPPER[0] == _UPPER[1], 1, 2)[:, None]
        products = np.ascontiguousarray(given.lags.T[_UPPER[0]] * given.lags.T[_UPPER[1]] * twice)
        scale = given.values.shape[1] ** -0.5  # so that the first step is of a sensible size

        def cost(numbers: Array) -> tuple[float, Array]:
            job.check()
            nudges = _STEP * np.eye(len(numbers) + 1, len(numbers), -1)
            known, *nudged = self.coefficients(numbers + nudges)
            terms = known[:-1].reshape(len(self.shapes), -1)
            squares = np.maximum(np.einsum("ki,ij->kj", terms[:, 1:], products), 1e-24)
            each = 1 - np.array([shape_at(*pair) for pair in zip(self.shapes, squares)])
            moved = 1 - np.array([shape_at(*p) for p in zip(self.shapes, squares * (1 + _STEP))])
            found = given.likelihood(np.einsum("k,kj->j", terms[:, 0], each), sill, True)
            by_square = found.slopes * terms[:, :1] * (moved - each) / (_STEP * squares)
            slopes = np.column_stack(
                [(each * found.slopes).sum(axis=1), np.einsum("kj,ij->ki", by_square, products)]
            )
            gradient = ((nudged - known) / _STEP * np.append(-slopes, 1)).sum(axis=1)
            # Measured from the start, as the search stops on a relative gain.
            first.append(found.log)
            return scale * (known[-1] - found.log + first[0]), scale * gradient

        first: list[float] = []
        bounds = np.column_stack([self.usual - 7, self.usual + 5])
        options = {"maxiter": steps, "ftol": 0.02 * scale, "maxcor": 20}
        with single_threaded_blas():
            best = minimize(cost, start, (), "L-BFGS-B", True, bounds=bounds, options=options)
        penalty = self.coefficients(best.x)[-1]
        return _Found(self, best.x, first[0] - best.fun / scale + penalty)


@dataclass(frozen=True, eq=False)
class _Found:
    family: _Family
    numbers: Array
    log: float

    @property
    def merit(self) -> float:
        return self.log - _WORTH_OF_A_NUMBER * len(self.numbers)

    def matrix(self) -> Array:
        _, logs, axes = self.family.parts(self.numbers)
        return axes * np.exp(-logs[0])[:, None]

    def model(self, sill: float) -> Model:
        """As a person would write it: rounded, shortest term first, and adding up to the sill."""
        family = self.family
        shares, logs, axes = family.parts(self.numbers)
        order, angles = list(range(family.dimensions)), whole_angles(*axes[:2])
        if family.dimensions == 2:
            angles = (angles[0] % 180, 0, 0)
        elif len(family.stretches) == 1:
            order, angles = np.argsort(np.abs(axes[:, 2]), kind="stable").tolist(), (0, 0, 0)
        terms = []
        for place in np.argsort(logs.mean(axis=1)):
            lengths = tuple(significant(length) for length in np.exp(logs[place, order]))
            own = Axes(lengths[:1]) if len(set(lengths)) == 1 else Axes(lengths, *angles)
            terms.append(Term(significant(shares[place] * sill), family.shapes[place], own))
        nugget = significant((1 - shares.sum()) * sill, 3 if family.nugget is None else 10)
        terms = [Term(nugget, NUGGET)] * (nugget > 1e-9 * sill) + terms
        largest = max(terms[-len(shares) :], key=lambda term: term.sill)
        rest = sill - sum(term.sill for term in terms if term is not largest)
        return Model(
            tuple(replace(t, sill=significant(rest, 10)) if t is largest else t for t in terms)
        )


def _simplified(
    found: _Found, given: Conditionals, sill: float, one_term: bool, job: Job
) -> _Found:
    """Drop the second structure, and then the anisotropy, where the data don't earn them."""
    family = found.family
    if one_term:
        shares, single = family.parts(found.numbers)[0], replace(family, shapes=family.shapes[:1])
        sills, ranges, stretch = np.split(found.numbers, [2, 4])
        start = np.array([np.logaddexp(*sills), ranges @ shares / shares.sum(), *stretch])
        found = max(single.likeliest(start, given, sill, 12, job), found, key=lambda f: f.merit)
    for stretches in (_stretches(family.dimensions, False), family.stretches[:0]):
        if len(stretches) < len(found.family.stretches):
            rounder = replace(found.family, stretches=stretches)
            tried = rounder.likeliest(found.numbers[: len(rounder.usual)], given, sill, 8, job)
            if tried.merit < found.merit:
                break
            found = tried
    return found


def likeliest_model(
    samples: Samples,
    sill: float,
    shapes: Sequence[str] = (),
    nugget: float | None = None,
    turned: bool = True,
    job: Job = UNWATCHED,
) -> Model:
    """The model of that total `sill` under which the values are likeliest.

    They should be about Gaussian, and their places distinct. Only their shape counts, and not their
    own variance. Unless `turned`, the model is isotropic in plan.
    """
    if set(shapes) - {*SHAPES, NUGGET}:
        raise InputError("Expected one of: {names}.", names=listed(SHAPES))
    if set(shapes) & {*UNBOUNDED, NUGGET}:
        raise InputError(
            "A fit from samples needs shapes with a range and a sill. For others, fit an "
            "experimental variogram."
        )
    if not 0 <= (nugget or 0) < sill:
        raise InputError("The nugget must be from 0 up to the sill, and the sill above zero.")
    samples = replace(samples, values=(samples.values - samples.mean))
    variance, ends = (
        samples.variance or float(samples.values.var()),
        np.quantile(samples.xyz, (0.01, 0.99), axis=0),
    )
    family = _Family(
        tuple(shapes) or USUAL_SHAPES,
        _stretches(samples.dimensions, turned),
        samples.dimensions,
        drill_spacing(samples) or 4 * sample_spacing(samples),
        float(np.linalg.norm(ends[1] - ends[0]) or np.linalg.norm(np.ptp(samples.xyz, axis=0))),
        None if nugget is None else nugget / sill,
    )
    found = family.likeliest(family.usual, Conditionals.of(samples), variance, 8, job)
    job.advance(0.3)
    given = Conditionals.of(samples, found.matrix())  # neighbours along the grain tell more
    found = family.likeliest(found.numbers, given, variance, 40, job)
    job.advance(0.6)
    return _simplified(found, given, variance, not shapes, job).model(sill)
