"""Cross-validation: each sample estimated without itself, its hole or its fold."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Notes, listed, note, warning
from ..runtime.seeds import random_stream
from ..samples.points import Samples, codes_of, coincident_groups
from ..samples.statistics import domains_and_all, table_of_rows
from ..space.blocks import Blocks
from ..space.connected import connected
from ..space.neighbourhood import Neighbourhood
from ..tables.table import Table
from ..variogram.crossvariograms import names_of
from .cokriging import Cokriging
from .covariables import groups_beside
from .domainsettings import ALL_ALIKE, DomainSettings
from .estimate import estimate_targets
from .estimator import Estimator
from .result import Estimate
from .targets import Targets

LEAVE_OUT = ("sample", "hole", "fold")


@dataclass(frozen=True, eq=False)
class CrossValidation:
    """An error is the estimate less the sample.

    Standardized, it is over the kriging's deviation.
    """

    samples: Samples
    result: Estimate

    @property
    def notes(self) -> Notes:
        return self.result.notes

    @property
    def errors(self) -> Array:
        return self.result.estimate - self.samples.values

    @property
    def standardized_errors(self) -> Array | None:
        variance = self.result.variance
        return (
            None
            if variance is None
            else self.errors / np.sqrt(np.where(variance > 0, variance, np.nan))
        )

    def table(self) -> Table:
        """The statistics of each domain, and of all."""
        return table_of_rows(
            "cross-validation",
            [
                {"domain": name, **self.statistics(rows)}
                for name, rows in domains_and_all(self.samples).items()
            ],
        )

    def statistics(self, rows: Array | slice = slice(None)) -> dict[str, float]:
        """Weighted if the samples are. The slope is that of the samples on the estimates."""
        weights = (
            np.ones(len(self.samples)) if self.samples.weights is None else self.samples.weights
        )
        scaled = self.standardized_errors
        parts = (
            self.samples.values,
            self.result.estimate,
            np.full(len(weights), np.nan) if scaled is None else scaled,
            weights,
        )
        known = ~np.isnan(self.result.estimate[rows]) & (weights[rows] > 0)
        true, estimate, scaled, weights = (part[rows][known] for part in parts)

        def mean(values: Array) -> float:
            there = ~np.isnan(values)
            return (
                float(np.average(values[there], weights=weights[there]))
                if there.any()
                else math.nan
            )

        errors, a, b = estimate - true, true - mean(true), estimate - mean(estimate)
        return {
            "count": len(true),
            "mean_error": mean(errors),
            "mean_absolute_error": mean(np.abs(errors)),
            "rmse": math.sqrt(mean(errors**2)),
            "correlation": mean(a * b) / (math.sqrt(mean(a * a) * mean(b * b)) or math.nan),
            "slope": mean(a * b) / (mean(b * b) or math.nan),
            "mean_standardized_error": mean(scaled),
            "mean_squared_standardized_error": mean(scaled**2),
        }


def _groups(samples: Samples, leave_out: str, folds: int, seed: int) -> Array:
    """Coincident samples are always left out together, or each would give its twin away."""
    groups, holes = coincident_groups(samples.coordinates), samples.hole_codes
    if leave_out == "hole" and holes is None:
        raise InputError("Leaving out a hole needs each sample's hole. Choose the hole field.")
    if leave_out != "sample" and holes is not None:  # folds too take whole holes
        groups = connected(2 * len(samples), groups, holes + len(samples))[groups]
    if leave_out == "fold":
        if folds < 2:
            raise InputError("There must be two folds or more.")
        groups = np.unique(groups, return_inverse=True)[1]
        groups = random_stream(seed, "folds").permutation(groups.max() + 1)[groups] % folds
    if len(np.unique(groups)) < 2:
        raise InputError(
            "With its one hole or place left out, no sample remains. Cross-validation needs more."
        )
    return groups


def _hiding(
    cokriging: Cokriging, samples: Samples, groups: Array, by_hole: bool, keeps: bool
) -> tuple[Cokriging, Notes]:
    """A block has no assay of any grade, so the fair test of a block model hides them all."""
    names_of(samples, cokriging.covariables)
    hidden = [
        None if keeps else groups_beside(samples, groups, own, by_hole)
        for own in cokriging.covariables
    ]
    said = (
        warning(
            "Only {name} is left out, and the covariables of the same samples are used. That "
            "tests the filling of missing assays, and flatters a block model.",
            name=samples.name,
        )
        if keeps
        else note("The covariables are left out too, at the same sample, hole or fold.")
    )
    return replace(cokriging, groups=hidden), (said,)


def cross_validate(
    samples: Samples,
    estimator: Estimator | Cokriging,
    neighbourhood: Neighbourhood = Neighbourhood(),
    leave_out: str = "sample",
    folds: int = 10,
    seed: int = 1,
    job: Job = UNWATCHED,
    by_domain: DomainSettings = ALL_ALIKE,
    orientation: Blocks | None = None,
    keep_covariables: bool = False,
) -> CrossValidation:
    """Estimate each sample from the others, to choose between models or searches.

    Args:
        samples: the values and their places.
        estimator: `Kriging`, `Cokriging`, `InverseDistance` or `NearestNeighbour`. A model means
            ordinary kriging.
        neighbourhood: which samples each estimate uses; or just a search, or its text.
        leave_out: 'sample', 'hole' or 'fold'.
        folds: their number, when folds are left out.
        seed: the same seed and inputs give the same result.
        job: hears the progress, sets the threads, and can cancel.
        by_domain: each domain's search, limits, cap and soft boundaries.
        orientation: a grid of local angles, to which the search and the model are turned.
        keep_covariables: whether cokriging still sees the covariables of what is left out.

    Returns:
        `CrossValidation`: the `errors`, in the samples' unit, and their `statistics()`.

    Source: Deutsch, Szymanski and Deutsch (2014).

    Example:
        >>> samples = Samples([(0, 0), (10, 0)], [1, 3])
        >>> cross_validate(samples, "1 spherical(50)").errors.round(6).tolist()
        [2.0, -2.0]
    """
    if leave_out not in LEAVE_OUT:
        raise InputError("Expected one of: {names}.", names=listed(LEAVE_OUT))
    groups = _groups(samples, leave_out, folds, seed)
    hiding: Notes = ()
    if isinstance(estimator, Cokriging):
        by_hole = leave_out != "sample"
        estimator, hiding = _hiding(estimator, samples, groups, by_hole, keep_covariables)
    # In this order, targets that share their samples follow each other, and share a factor too.
    order = np.argsort(groups, kind="stable")
    targets = Targets(samples.coordinates, drift=samples.external_drift, groups=groups)
    if samples.domains is not None:
        names, codes = codes_of(samples.domains)
        targets = replace(targets, domains=codes, domain_names=tuple(names))
    result = estimate_targets(
        samples,
        targets.subset(order),
        estimator,
        neighbourhood,
        False,
        job,
        groups,
        by_domain,
        orientation,
    )
    if np.isnan(result.estimate).all():
        raise InputError(
            "No sample has enough others in its search. Widen the search, or lower the fewest "
            "samples."
        )
    if (
        leave_out == "sample"
        and samples.holes is not None
        and len(set(samples.holes)) < len(samples) / 2
    ):
        flattering = warning(
            "Each sample is estimated from its neighbours in the same hole, which flatters any "
            "model. Leave out a hole instead."
        )
        result = replace(result, notes=(*result.notes, flattering))
    if by_domain.caps:
        uncapped = note(
            "The errors are against the samples as they are, so they show a cap's bias."
        )
        result = replace(result, notes=(*result.notes, uncapped))
    result = replace(result, notes=result.notes + hiding)
    back = np.argsort(order)
    variance = None if result.variance is None else result.variance[back]
    return CrossValidation(
        samples, replace(result, estimate=result.estimate[back], variance=variance)
    )
