"""Cokriging as an estimator: one grade from its own samples and those of its covariables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..runtime.arguments import conform_fields, require_some
from ..runtime.arrays import Array
from ..runtime.job import Job
from ..runtime.messages import InputError, Note, Notes, listed, note, warning
from ..samples.influence import declustered
from ..samples.points import Samples, in_dimensions
from ..samples.relations import assayed_apart, require_relations, side_by_side
from ..space.finder import Finder
from ..space.neighbourhood import Neighbourhood
from ..variogram.coregionalization import Coregionalization, Coregionalizations, correlations_of
from ..variogram.crossfitting import require_grades
from ..variogram.crossvariograms import names_of
from ..variogram.model import chosen_model
from .cokrigingtargets import PreparedCokriging, standardized
from .covariables import Covariable, CovariableSearch, groups_beside, in_reach
from .domains import errors_in_domain
from .domainsamples import DomainSamples, without_borrowed
from .domainsettings import DomainSettings, Stages
from .kriging import ORDINARY, SIMPLE
from .targets import Targets
from .usualsearch import usual_neighbourhood


def require_cokriging_method(method: str) -> None:
    if method not in (ORDINARY, SIMPLE):
        raise InputError(
            "Cokriging is ordinary or simple, and takes no trend or drift. Choose one of those, "
            "or leave the covariables empty."
        )


@dataclass(frozen=True, eq=False)
class Cokriging:
    """An estimator for `estimate_grid`, `estimate_targets` and `cross_validate`.

    The `model` has a row for the main grade, and then for each of `covariables`, which may be at
    other places. In ordinary cokriging the main grade's weights sum to 1, and each covariable's to
    0. Simple cokriging takes the declustered mean of a grade that has no `mean` or
    `covariable_means`. `groups` are each covariable's, where targets skip samples; with none, a
    sample is skipped with the main grade's at its place.

    Source: Chilès and Delfiner (2012).
    """

    model: Coregionalizations
    covariables: Sequence[Samples]
    method: str = ORDINARY
    mean: float | None = None
    covariable_means: Sequence[float] = ()
    groups: Sequence[Array | None] | None = None

    def __post_init__(self) -> None:
        conform_fields(self)
        require_some("covariables", self.covariables)
        require_cokriging_method(self.method)
        if len(self.covariable_means) not in (0, len(self.covariables)):
            raise InputError(
                "Give a mean for each covariable, in their order, or for none: {names}.",
                names=listed(own.name for own in self.covariables),
            )

    def _model_of(self, domain: str) -> Coregionalization:
        model = self.model
        return model if isinstance(model, Coregionalization) else chosen_model(model, domain)

    def beside(
        self, samples: Samples, targets: Targets, groups: Array | None
    ) -> tuple[Cokriging, Notes]:
        """Checked against the main grade's `samples`, and in the space of the targets."""
        covariables = [in_dimensions(own, targets.dimensions)[0] for own in self.covariables]
        names, values = names_of(samples, covariables), side_by_side([samples, *covariables])
        require_relations(names, values, together=False)
        notes = [
            note(
                "Covariable {name}: {count:,} samples, at {more:,} points where {main} is missing.",
                name=own.name,
                count=len(own),
                more=int((np.isnan(values[:, 0]) & ~np.isnan(column)).sum()),
                main=samples.name,
            )
            for own, column in zip(covariables, values.T[1:])
        ]
        if (apart := assayed_apart(names, values)) is not None:
            notes.append(warning("{cause} Their cross sills can't be checked.", cause=apart))
        if self.method != SIMPLE and (self.mean is not None or len(self.covariable_means)):
            notes.append(warning("The mean is used only by simple kriging, so it is ignored."))
        hidden = self.groups
        if hidden is None and groups is not None:
            hidden = [groups_beside(samples, groups, own, False) for own in covariables]
        return replace(self, covariables=covariables, groups=hidden), tuple(notes)

    def within(
        self,
        main: DomainSamples,
        targets: Targets,
        groups: Array | None,
        settings: DomainSettings,
        stages: Stages,
    ) -> DomainCokriging:
        """For the `targets` of one domain."""
        model, notes = self._model_of(main.name), []
        with errors_in_domain(main.name):
            require_grades(model, [main.given.name, *(own.name for own in self.covariables)])
        grades = [
            Covariable(0, main.distinct, None if groups is None else main.of_distinct(groups))
        ]
        for number, own in enumerate(self.covariables, 1):
            hidden = None if self.groups is None else self.groups[number - 1]
            found = in_reach(Covariable(number, own, hidden), main, targets, settings)
            if found is None:
                notes.append(
                    warning("{name} has no samples here, so it is not used.", name=own.name)
                )
            else:
                grades.append(found)
        if settings.cap_of(main.name) < np.inf or stages[0].high_grade is not None:
            notes.append(
                warning(
                    "Caps and the reach of high grades act on {name} alone. A covariable's high "
                    "values count in full: cap those beforehand.",
                    name=main.given.name,
                )
            )
        unknown: list[float | None] = [None] * len(self.covariables)
        given = (self.mean, *(self.covariable_means or unknown))
        return DomainCokriging(
            model.of_grades([own.number for own in grades]),
            grades,
            [given[own.number] for own in grades] if self.method == SIMPLE else None,
            stages,
            targets.probes(),
            tuple(notes),
        )


@dataclass(frozen=True, eq=False)
class DomainCokriging:
    """The `Estimator` of one domain. `grades` start with the main one, and `means` are those given
    to simple cokriging.
    """

    model: Coregionalization
    grades: Sequence[Covariable]
    means: Sequence[float | None] | None
    stages: Stages
    probes: Targets
    notes: Notes

    def check(self, samples: Samples, targets: Targets, domain: str) -> None:
        for grade in range(self.model.grades):
            self.model.direct(grade).require_dimensions(samples.dimensions)
            self.model.direct(grade).require_sill(note("cokriging"))
        if np.linalg.eigvalsh(correlations_of(self.model.total))[0] < 1e-9:
            raise InputError(
                "Under this model one grade follows exactly from the others, so cokriging has no "
                "single answer. Bring the cross sills nearer to zero, or leave a covariable out."
            )

    def neighbourhood(self, given: Neighbourhood, samples: Samples, domain: str) -> Neighbourhood:
        return usual_neighbourhood(given, self.model.direct(), samples)

    def _means(self, domain: str) -> tuple[list[float], list[Note]]:
        if self.means is None:  # they cancel out, and only keep the sums small
            return [float(own.samples.values.mean()) for own in self.grades], []
        means, notes = [], []
        for own, mean in zip(self.grades, self.means):
            if mean is None:
                mean = declustered(without_borrowed(own.samples, domain))[0].mean
                notes.append(
                    note(
                        "Simple cokriging uses the declustered mean of {name}, {mean:.6g}.",
                        name=own.samples.name,
                        mean=mean,
                    )
                )
            means.append(mean)
        return means, notes

    def _sill_notes(self) -> list[Note]:
        """Unlike kriging's, the estimates depend on the scale of each grade's sills."""
        return [
            warning(
                "The model's sill for {name} is {sill:.4g} and its samples' variance "
                "{variance:.4g}. The estimates depend on that scale: check the units, and that the "
                "rows go in the order of the grade field and then the covariables.",
                name=own.samples.name,
                sill=sill,
                variance=own.samples.variance,
            )
            for own, sill in zip(self.grades, np.diag(self.model.total))
            if len(own.samples) >= 30
            and own.samples.variance > 0
            and not 0.2 * sill < own.samples.variance < 5 * sill
        ]

    def prepare(
        self, samples: Samples, domain: str, finder: Finder, shared: Array | None, job: Job
    ) -> PreparedCokriging:
        """`shared` lists the main grade's samples if targets use them all."""
        own, probes = without_borrowed(samples, domain), self.probes
        stages = tuple(self.neighbourhood(stage, own, domain) for stage in self.stages)
        searches = [
            CovariableSearch(grade, self.grades[0], stages, probes.angles is not None)
            for grade in self.grades[1:]
        ]
        means, notes = self._means(domain)
        prepared = standardized(
            self.model,
            [grade.samples for grade in self.grades],
            means,
            self.means is None,
            searches,
            (*self.notes, *self._sill_notes(), *notes),
        )
        found = finder.find(probes.centres(), probes.groups, probes.angles)
        return prepared.tried(probes, found, shared is not None, job)
