"""The model that cokriging uses when none is given."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..runtime.arguments import require_some
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import InputError, Note, UnstableError, listed, note, warning
from ..samples.correlations import correlation_matrix
from ..samples.points import Samples, merge_coincident
from ..samples.relations import assayed_apart, constant_or_copy, require_relations, side_by_side
from ..variogram.coregionalization import Coregionalization, rounded
from ..variogram.crossfitting import CrossFit, compare_coregionalization, fit_coregionalization
from ..variogram.crossvariograms import names_of, of_domain
from ..variogram.curves import Curve
from ..variogram.directions import fan
from ..variogram.experimental import curves_of_grades
from ..variogram.fitting import FEWEST_TO_FIT, nugget_caution
from ..variogram.fromsamples import as_one_domain
from ..variogram.model import Model
from .automatic import fit_to_domains, without_extremes
from .cokriging import Cokriging
from .covariables import groups_beside
from .hiddenholes import HiddenHoles

# Measured correlations are eased by this much, so that grades with a fixed sum can be solved.
_EASED = 0.999


def _related(
    grades: Sequence[Samples | None], names: Sequence[str]
) -> tuple[list[int], list[Note]]:
    """The grades whose relations a domain shows, from the main one on, and why not the others."""
    kept, notes = [0], []
    for number in range(1, len(grades)):
        tried = [own for grade in (*kept, number) if (own := grades[grade]) is not None]
        if grades[number] is None:
            continue  # cokriging itself says so
        values, called = side_by_side(tried), [own.name for own in tried]
        if (cause := constant_or_copy(called, values) or assayed_apart(called, values)) is None:
            kept.append(number)
        else:
            notes.append(
                warning(
                    "{cause} So {name} gets cross sills of zero, and adds nothing here.",
                    cause=cause,
                    name=names[number],
                )
            )
    return kept, notes


def _tamed(samples: Samples) -> Samples:
    return replace(samples, values=without_extremes(samples.values))


def _correlations(grades: Sequence[Samples]) -> Array:
    """Each pair's where both were assayed, made consistent with each other.

    It is the weaker of those with and without the extremes, so that no one assay makes it.
    """
    plain = correlation_matrix(side_by_side(grades))
    tamed = correlation_matrix(side_by_side([_tamed(own) for own in grades]))
    matrix = np.where(np.abs(tamed) < np.abs(plain), tamed, plain)
    roots, vectors = np.linalg.eigh(matrix)
    matrix = (vectors * np.maximum(roots, 0)) @ vectors.T
    scales = np.sqrt(np.diag(matrix))
    return np.asarray(
        _EASED * matrix / np.outer(scales, scales) + (1 - _EASED) * np.eye(len(roots))
    )


def _scaled(model: Coregionalization, variances: Array) -> Coregionalization:
    factors = np.sqrt(variances / np.diag(model.total))
    sills = model.sills * np.outer(factors, factors)
    return replace(model, sills=np.array([rounded(own) for own in sills]))


def _curves(grades: Sequence[Samples], job: Job) -> Sequence[Curve]:
    with suppress(InputError):
        directions = fan(grades[0].dimensions, grades[0].holes is not None)
        return curves_of_grades(grades, directions, job).curves
    return ()


def _rival_gain(
    grades: Sequence[Samples], usual: Coregionalization, rival: Coregionalization, job: Job
) -> float | None:
    """By what share the rival's error on hidden holes is lower, if it clearly is.

    Errors are measured with the extremes drawn in, so that no one assay decides.
    """
    hidden = HiddenHoles.of(as_one_domain(grades[0]))
    groups = [
        groups_beside(hidden.samples, hidden.groups, own, hidden.is_by_hole) for own in grades[1:]
    ]
    truth, losses = without_extremes(hidden.samples.values), []
    for done, model in enumerate((usual, rival)):
        estimator = Cokriging(model, grades[1:], groups=groups)
        estimate = hidden.estimate(estimator, job=job.step(done, 2)).estimate
        losses.append((np.minimum(estimate, truth.max()) - truth[hidden.rows]) ** 2)
    gain, error = hidden.gain(losses[1], losses[0])
    return 1 - (1 - gain / hidden.mean(losses[0])) ** 0.5 if gain > error else None


def _chosen(grades: Sequence[Samples], main: Model, job: Job) -> tuple[Coregionalization, Note]:
    variances = np.array([own.values.var() for own in grades])
    variances *= main.sill / variances[0]  # a small domain borrows its model, and its sill
    shared = np.tile(_correlations(grades), (len(main.terms), 1, 1))
    usual = _scaled(Coregionalization(main.terms, shared), variances)
    with suppress(InputError, UnstableError):
        if min(map(len, grades)) >= FEWEST_TO_FIT:
            curves = _curves([_tamed(own) for own in grades], job.part(0, 0.3))
            fit = fit_coregionalization(curves, structures=main, job=job.part(0.3, 0.4))
            rival = _scaled(fit.model, variances)
            if (gain := _rival_gain(grades, usual, rival, job.part(0.4, 1))) is not None:
                return rival, note(
                    "The sills are fitted to the cross variograms, as that predicted hidden "
                    "samples {gain:.1%} better than one correlation for all structures.",
                    gain=gain,
                )
    return usual, note(
        "All structures share one correlation, as sills fitted to the cross variograms did not "
        "predict hidden samples clearly better. A covariable then helps only where {name} is "
        "missing.",
        name=grades[0].name,
    )


def _fit_domain(
    grades: Sequence[Samples | None], names: Sequence[str], main: Model, job: Job
) -> CrossFit:
    kept, notes = _related(grades, names)
    distinct = [
        None if own is None else merge_coincident(replace(own, domains=None, weights=None))[0]
        for own in grades
    ]
    related = [own for grade in kept if (own := distinct[grade]) is not None]
    model = Coregionalization(main.terms, np.ones((len(main.terms), 1, 1)))
    if len(related) > 1:
        model, why = _chosen(related, main, job.part(0, 0.8))
        notes.append(why)
    shares = model.sills[:, 0, 0] / model.total[0, 0]
    variances = [1.0 if own is None else own.values.var() or 1.0 for own in distinct]
    sills = np.array([rounded(share * np.diag(variances)) for share in shares])
    sills[np.ix_(np.arange(len(sills)), np.array(kept), np.array(kept))] = model.sills
    model = Coregionalization(model.terms, sills)
    curves = _curves([own for own in distinct if own is not None], job.part(0.8, 1))
    said = note("Fitted model of {names}: {model}", names=listed(names), model=str(model))
    fit = compare_coregionalization(curves, model, names)
    return replace(fit, notes=(said, *nugget_caution(model.direct()), *notes))


def fit_for_cokriging(
    samples: Samples, covariables: Sequence[Samples], job: Job = UNWATCHED
) -> dict[str, CrossFit]:
    """Fit each domain a model of a grade and its covariables.

    It has the structures that kriging would choose for the main grade. They share the samples'
    correlations, unless sills fitted to the cross variograms predict hidden holes better by more
    than the standard error of their gain.

    Args:
        samples: those of the main grade.
        covariables: the samples of each other grade, which may be at other places too.
        job: hears the progress, and can cancel.

    Returns:
        A dict of `CrossFit` by domain, or under '' if there are none. `Cokriging` takes it.

    Source: Goulard and Voltz (1992).
    """
    require_some("covariables", covariables)
    names, grades = names_of(samples, covariables), [samples, *covariables]
    require_relations(names, side_by_side(grades))
    alone, fits = fit_to_domains(samples, job.part(0, 0.5)), {}
    for done, (domain, main) in enumerate(alone.items()):
        step = job.part(0.5, 1).step(done, len(alone))
        fit = _fit_domain([of_domain(own, domain) for own in grades], names, main.model, step)
        cautions = [own for own in main.notes if own.is_warning and own not in fit.notes]
        fits[domain] = replace(fit, notes=(*fit.notes, *cautions))
    return fits
