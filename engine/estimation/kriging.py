"""Kriging as an estimator: ordinary, simple, with a linear trend or with an external drift."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields
from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..runtime.simd import padded
from ..samples.influence import declustered
from ..samples.points import Samples
from ..space.anisotropy import Axes
from ..space.finder import Finder, Neighbours
from ..space.neighbourhood import Neighbourhood
from ..variogram.model import Model, Models, model_of
from .domainsamples import without_borrowed
from .localorientation import main_axes, turned_matrices
from .system import System, factored_system, new_system, new_workspace, target_cost, unstable
from .targets import Targets
from .usualsearch import usual_neighbourhood
from .weights import OUTPUTS, Data, Supports, krige_targets, new_solution

METHODS = ("ordinary", "simple", "linear trend", "external drift")
ORDINARY, SIMPLE, LINEAR_TREND, EXTERNAL_DRIFT = METHODS


@dataclass(frozen=True)
class Kriging:
    """Simple kriging with no `mean` takes the declustered mean.

    The drift is `samples.drift`.
    """

    model: Models
    method: str = ORDINARY
    mean: float | None = None

    def __post_init__(self) -> None:
        conform_fields(self)

    def check(self, samples: Samples, targets: Targets, domain: str) -> None:
        if self.method not in METHODS:
            raise InputError("Expected one of: {names}.", names=listed(METHODS))
        model = model_of(self.model, domain)
        model.require_dimensions(samples.dimensions)
        if self.method == SIMPLE:
            model.require_sill(note("simple kriging"))
        if self.method == EXTERNAL_DRIFT and (
            samples.external_drift is None or targets.drift is None
        ):
            raise InputError(
                "An external drift must be known at the samples and at the targets. Give both."
            )
        drift = _drift(self.method, samples.xyz, samples.external_drift, samples.dimensions)[:, 1:]
        drift = drift - drift.mean(axis=0)
        sizes = np.linalg.svd(drift, compute_uv=False) if drift.size else np.ones(1)
        if len(samples) <= drift.shape[1] or sizes.min() <= 1e-7 * sizes.max():
            if self.method == EXTERNAL_DRIFT:
                raise InputError(
                    "The drift is the same at every sample, so it explains nothing. Use ordinary "
                    "kriging."
                )
            raise InputError(
                "The samples lie on one line or plane, so they can't fix a linear trend. Use "
                "ordinary kriging."
            )

    def neighbourhood(self, given: Neighbourhood, samples: Samples, domain: str) -> Neighbourhood:
        return usual_neighbourhood(given, model_of(self.model, domain), samples)

    def prepare(
        self, samples: Samples, domain: str, finder: Finder, shared: Array | None, job: Job
    ) -> PreparedKriging:
        """`shared` lists the samples if targets use them all, which are then factored once."""
        model = model_of(self.model, domain)
        mean, notes = 0.0, self.sill_notes(model, samples)
        if self.method != SIMPLE and self.mean is not None:
            notes += (warning("The mean is used only by simple kriging, so it is ignored."),)
        elif self.mean is not None:
            mean = self.mean
        elif self.method == SIMPLE:
            mean = declustered(without_borrowed(samples, domain))[0].mean
            notes += (note("Simple kriging uses the declustered mean, {mean:.6g}.", mean=mean),)
        origin = samples.xyz.min(axis=0)
        xyz = samples.xyz - origin
        drift = _drift(self.method, xyz, samples.external_drift, samples.dimensions)
        tolerance = max(samples.values.std(), 1e-6 * np.abs(samples.values).max())
        data = Data(xyz, samples.values - mean, drift, float(tolerance))
        system = (
            None
            if shared is None
            else factored_system(model.structures(), xyz, shared, origin, job)
        )
        return PreparedKriging(model, self.method, mean, origin, data, system, notes)

    @staticmethod
    def sill_notes(model: Model, samples: Samples) -> Notes:
        if (
            len(samples) < 30
            or model.sill == math.inf
            or 0.2 * model.sill < samples.variance < 5 * model.sill
        ):
            return ()
        message = warning(
            "The model's sill is {sill:.4g} and the samples' variance {variance:.4g}. The "
            "estimates don't depend on that scale, but the kriging variances do.",
            sill=model.sill,
            variance=samples.variance,
        )
        return (message,)


def _drift(method: str, xyz: Array, external: Array | None, dimensions: int) -> Array:
    functions = [np.ones((len(xyz), int(method != SIMPLE)))]
    if method == LINEAR_TREND:
        functions.append(xyz[:, :dimensions])
    if method == EXTERNAL_DRIFT and external is not None:
        functions.append(external[:, None])
    return np.ascontiguousarray(np.hstack(functions))


def less_trend(samples: Samples, method: str) -> Samples:
    """The residuals from each domain's least-squares trend, whose variogram such kriging needs."""
    if method in (ORDINARY, SIMPLE):
        return samples
    drift = _drift(
        method, samples.xyz - samples.xyz.mean(axis=0), samples.external_drift, samples.dimensions
    )
    residuals = samples.values.copy()
    for rows in samples.by_domain().values():
        residuals[rows] -= (
            drift[rows] @ np.linalg.lstsq(drift[rows], residuals[rows], rcond=None)[0]
        )
    return replace(samples, values=residuals)


@dataclass(frozen=True, eq=False)
class PreparedKriging:
    model: Model
    method: str
    mean: float
    origin: Array
    data: Data
    system: System | None
    notes: Notes

    @property
    def axes(self) -> Axes | None:
        return main_axes(self.model)

    def cost(self, samples: int, points: int) -> float:
        return target_cost(samples, points, len(self.model.terms), self.system is not None)

    def _system_for(self, neighbours: Neighbours, capacity: int) -> System:
        """The shared system if it serves every target, for then no thread writes to it."""
        shared = self.system
        if shared is None or (neighbours.counts != len(shared.rows)).any():
            return new_system(capacity)
        return shared if (neighbours.rows == shared.rows).all() else new_system(capacity)

    def estimate(
        self, targets: Targets, neighbours: Neighbours, diagnostics: bool
    ) -> dict[str, Array]:
        return self.solve(targets, neighbours, diagnostics)[0]

    def solve(
        self, targets: Targets, neighbours: Neighbours, diagnostics: bool
    ) -> tuple[dict[str, Array], Array]:
        """The results and, with `diagnostics`, the weights of the last target's neighbours."""
        centres = targets.centres() - self.origin
        fractions = targets.fractions
        drift = _drift(self.method, centres, targets.drift, targets.dimensions)
        matrices = turned_matrices(self.model, targets.angles)
        supports = Supports(centres, targets.sides(), drift, fractions, targets.axes, matrices)
        capacity, points, functions = (
            padded(int(neighbours.counts.max(initial=1))),
            fractions.shape[1],
            drift.shape[1],
        )
        solution = new_solution(capacity, functions, points)
        results = np.full((len(targets), len(OUTPUTS) if diagnostics else 2), np.nan)
        system, work = self._system_for(neighbours, capacity), new_workspace(max(capacity, points))
        failed = krige_targets(
            self.model.structures(),
            self.data,
            supports,
            neighbours,
            system,
            solution,
            work,
            results,
        )
        if failed >= 0:
            raise unstable((centres[failed] + self.origin)[: targets.dimensions])
        found = dict(zip(OUTPUTS, results.T))
        found["estimate"] += self.mean
        if (
            diagnostics and self.model.sill == math.inf
        ):  # both are ratios of variances that don't exist
            found["slope"][:] = found["efficiency"][:] = np.nan
        return found, solution.weights
