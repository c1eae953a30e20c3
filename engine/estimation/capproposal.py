"""A top cut proposed with its evidence, where a few samples hold much of the metal."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..runtime.job import UNWATCHED, Job
from ..runtime.messages import Notes, note, warning
from ..samples.points import Samples
from ..samples.topcuts import top_cut
from ..text.numbers import significant
from ..variogram.fitting import FEWEST_TO_FIT
from ..variogram.fromsamples import as_one_domain
from ..variogram.givenmodels import GivenModel, as_model
from ..variogram.model import Models, model_of
from .domains import in_domain
from .hiddenholes import HiddenHoles
from .kriging import Kriging

# The usual sign that a cap is needed: the top hundredth holds over a tenth of the metal.
_MOST_METAL = 0.1
_SHARES_CAPPED = (0.001, 0.0025, 0.005, 0.01, 0.02)


@dataclass(frozen=True)
class CapProposal:
    """A cap, in the grade's unit, and the evidence for it.

    `capped` samples are above it, and `metal_at_risk` is the share of the declustered metal that it
    removes. `error` is the root mean square error on hidden holes and `bias` the mean error, each
    as (without the cap, with it), and both against the uncapped grades.
    """

    cap: float
    capped: int
    metal_at_risk: float
    error: tuple[float, float]
    bias: tuple[float, float]
    notes: Notes


def propose_cap(samples: Samples, model: GivenModel, job: Job = UNWATCHED) -> CapProposal | None:
    """Propose a top cut if the richest 1% of the samples hold over 10% of the metal.

    Of the caps that touch up to 2% of the samples, or three, it is the highest that gives nine
    tenths of the best gain on hidden holes. If none gains, it is the highest of them.

    Args:
        samples: grades of one domain, declustered unless they have weights.
        model: their variogram model, its fit or its text.
        job: hears the progress, and can cancel.

    Returns:
        The `CapProposal`, or None if no cap is called for. Nothing is capped: `top_cut` does that.

    Source: the test is that of decile analysis.
    """
    samples = as_one_domain(samples)
    if (samples.values < 0).mean() > 0.1:  # no grades; a few negatives are a laboratory's noise
        return None
    samples = replace(samples, values=np.maximum(samples.values, 0))
    values, order = samples.values, np.argsort(-samples.values, kind="stable")
    metal, weights = values * np.asarray(samples.weights), np.asarray(samples.weights)
    if len(samples) < FEWEST_TO_FIT or not metal.any():
        return None
    richest = order[: max(1, len(samples) // 100)]
    held = metal[richest].sum() / metal.sum()
    # Among a few dozen samples, one of ordinary richness holds a tenth too.
    if held < max(_MOST_METAL, 5 * weights[richest].sum() / weights.sum()):
        return None
    counts = {1, 2, 3, *(int(share * len(samples)) for share in _SHARES_CAPPED)} - {0}
    tops = values[order[sorted(counts)]]
    caps = sorted({significant(top) for top in tops if 0 < significant(top) < values.max()})[::-1]
    if not caps:
        return None
    hidden, errors = HiddenHoles.of(samples), []
    kriging = Kriging(as_model(model))
    for done, cap in enumerate([np.inf, *caps]):
        step = job.step(done, len(caps) + 1)
        found = hidden.estimate(kriging, values=np.minimum(values, cap), job=step)
        errors.append(found.estimate - values[hidden.rows])
    losses = np.array([hidden.mean(own**2) for own in errors])
    gains = losses[0] - losses[1:]
    best = int(np.argmax(gains >= 0.9 * gains.max())) if gains.max() > 0 else 0
    cap, error = caps[best], (float(losses[0] ** 0.5), float(losses[best + 1] ** 0.5))
    capped, removed = int((values > cap).sum()), top_cut(samples, {"": cap}).metal_removed / 100
    message = warning(
        "The richest {few:,} of {count:,} samples hold {held:.0%} of the metal. A cap of {cap:g} "
        "is proposed: it lowers {capped:,} samples, removes {removed:.1%} of the metal, and "
        "{effect}.",
        few=len(richest),
        count=len(samples),
        held=held,
        cap=cap,
        capped=capped,
        removed=removed,
        effect=note("lowers the error on hidden holes by {gain:.1%}", gain=1 - error[1] / error[0])
        if error[1] < error[0]
        else note("raises the error on hidden holes by {loss:.1%}", loss=error[1] / error[0] - 1),
    )
    bias = hidden.mean(errors[0]), hidden.mean(errors[best + 1])
    return CapProposal(cap, capped, removed, error, bias, (message,))


def propose_caps(samples: Samples, models: Models, job: Job = UNWATCHED) -> dict[str, CapProposal]:
    """The proposal of each domain that calls for one."""
    domains, found = samples.by_domain(), {}
    for done, (name, rows) in enumerate(domains.items()):
        step = job.step(done, len(domains))
        if own := propose_cap(samples.subset(rows), model_of(models, name), step):
            found[name] = replace(own, notes=in_domain(name, own.notes))
    return found
