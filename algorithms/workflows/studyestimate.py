"""The steps of a resource study that cap a grade, fit its models and krige it."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.estimation.capproposal import propose_caps
from ...engine.estimation.domainsettings import DomainSettings
from ...engine.estimation.usualsearch import usual_neighbourhood
from ...engine.runtime.messages import InputError, warning
from ...engine.samples.points import Samples
from ...engine.space.neighbourhood import Neighbourhood
from ...engine.study.plankeys import LIMIT_KEYS
from ...engine.text.numbers import format_number
from ...engine.text.scanner import domain_lines, quoted
from ...engine.variogram.model import Model
from ...engine.variogram.modeltext import format_models, parse_model, parse_models
from ..support.translation import tr
from .childalgorithms import Steps
from .steering import Steering
from .study import Grade, Study

# Only a block that the usual search leaves blank, such as a very large one, takes a later pass.
PASSES = (1, 3, 10)
_LIMIT_WORDS = dict(zip(LIMIT_KEYS, ("min", "max", "per_hole", "per_octant")))


def _cap(steps: Steps, grade: Grade, caps: Mapping[str, float], until: float, name: str) -> None:
    grade.caps = {name: cap for name, cap in caps.items() if cap < math.inf}
    if grade.caps:
        steps.do(
            "topcut",
            tr("Capping {name}").format(name=grade.name),
            until,
            INPUT=grade.files["samples"],
            FIELD=grade.name,
            DOMAIN_FIELD=grade.domain_field,
            WEIGHT_FIELD="weight",
            CAP="; ".join(
                f"{own}: " * bool(own) + format_number(cap) for own, cap in grade.caps.items()
            ),
            MISSING="none",
            OUTPUT=grade.new(steps, f"steps/{name}capped.csv", "capped"),
        )


def _fit(steps: Steps, grade: Grade, typed: Mapping[str, Model], until: float, name: str) -> None:
    """Fit the domains that have no model, and measure variograms to show them all."""
    variogram = grade.new(steps, f"steps/{name}variogram.csv", "variogram")
    model = grade.new(steps, f"steps/{name}model.txt", "model")
    title = tr("Measuring the variogram of {name}").format(name=grade.name)
    steps.do("variogram", title, until, **grade.source, DIRECTIONS="fan", OUTPUT=variogram)
    settings = {**grade.source, "SAMPLES": grade.source["INPUT"], "INPUT": variogram}
    title = tr("Fitting the model of {name}").format(name=grade.name)
    steps.do(
        "fitvariogram", title, until, **settings, MODEL=format_models(typed) or None, OUTPUT=model
    )
    grade.models = parse_models(Path(model).read_text(encoding="utf-8"))


def _review_caps(steps: Steps, steering: Steering, grade: Grade, caps: dict[str, float]) -> bool:
    """Propose caps, and take them if the user asked. Returns whether `caps` has changed."""
    run = steps.run
    grade.proposals = propose_caps(grade.samples(False), grade.models, run.job.part(0, 0))
    unmet = {name: own for name, own in grade.proposals.items() if caps[name] == math.inf}
    for name, proposal in unmet.items():
        run.log(warning("{name}: {said}", name=grade.name, said=own) for own in proposal.notes)
        if run.flag("APPLY_CAPS"):
            caps[name] = proposal.cap
            steering.overrule(grade.of(name), "cap", "APPLY_CAPS", proposal.cap)
        else:
            hint = tr("Proposed: {cap:g}, which removes {share:.1%} of the metal.")
            steering.offer(
                grade.of(name), "cap", hint.format(cap=proposal.cap, share=proposal.metal_at_risk)
            )
    if unmet and run.flag("APPLY_CAPS"):
        run.log([warning("The proposed caps are applied, in the estimate and the realizations.")])
    elif unmet:
        cure = warning("No proposed cap is applied. Type it in the plan, or tick APPLY_CAPS.")
        run.log([cure])
    return bool(unmet) and run.flag("APPLY_CAPS")


def choose_models(
    steps: Steps, study: Study, grade: Grade, until: float, fixed: Collection[str] = ()
) -> None:
    """A cap changes the sill, so the model is that of the capped grades.

    The `fixed` domains get no estimate that counts, and so no fit.
    """
    steering, domains = study.steering, list(grade.samples().by_domain())
    steering.settle(grade.section, "cap", "none", tr("Higher composites would count as the cap."))
    caps = {name: steering.value(grade.of(name), "cap") for name in domains}
    typed = {name: own for name in domains if (own := steering.value(grade.of(name), "model"))}
    typed.update(dict.fromkeys(fixed, parse_model("1 nugget")))
    _cap(steps, grade, caps, until, "")
    _fit(steps, grade, typed, until, "")
    if grade.section.is_grade and _review_caps(steps, steering, grade, caps):
        _cap(steps, grade, caps, until, "more_" * bool(grade.caps))
        _fit(steps, grade, typed, until, "capped_")
    why = tr("Fitted by likelihood, and the best of several on hidden holes.")
    for name in (name for name in domains if name not in fixed):
        steering.settle(grade.of(name), "model", grade.models[name], why)


def _planned(steering: Steering, grade: Grade, domain: str) -> tuple[Neighbourhood, ...]:
    """A domain's neighbourhood in each pass, as far as the plan gives it."""
    section = grade.of(domain)
    limits = {
        word: own for key, word in _LIMIT_WORDS.items() if (own := steering.value(section, key))
    }
    base = Neighbourhood(
        steering.value(section, "search"), passes=steering.value(section, "passes") or PASSES
    )
    try:
        return DomainSettings(limits={"": limits}).stages(base, "")
    except InputError as error:
        key = max(LIMIT_KEYS, key=lambda own: len(steering.value(section, own) or ()))
        raise steering.refuse(section, key, error.note) from None


def check_searches(study: Study, grade: Grade) -> None:
    """Before any work: limits that don't suit each other or the passes, and unknown neighbours."""
    steering = study.steering
    for domain in study.domain_names or [""]:
        _planned(steering, grade, domain)
        near = steering.value(grade.of(domain), "soft_boundaries") if domain else None
        others = [own for own in study.domain_names if own != domain]
        steering.require_domains(grade.of(domain), "soft_boundaries", near or (), others)


def _choose_searches(steering: Steering, grade: Grade, samples: Samples, used: list[str]) -> None:
    domains = samples.by_domain()
    chosen = {
        name: usual_neighbourhood(
            _planned(steering, grade, name)[0], grade.models[name], samples.subset(domains[name])
        )
        for name in used
    }
    why = tr("Twice the model's ranges, or more to span the gaps between holes.")
    for name, own in chosen.items():
        steering.settle(grade.of(name), "search", own.search, why)
    why = tr("Factors on the search. A block takes the first pass that finds enough composites.")
    steering.settle(grade.section, "passes", PASSES, why)
    reasons = (
        tr("With fewer, a block waits for the next pass. As 8/4/1, a limit differs by pass."),
        tr("The nearest are used."),
        tr("So that a block draws on several holes. 0 is no limit."),
        tr("0 is no limit."),
    )
    for key, why in zip(LIMIT_KEYS, reasons):
        values = {name: int(getattr(own, key)) for name, own in chosen.items()}
        steering.settle_alike(grade.section, key, values, why)


def kriging_of(study: Study, grade: Grade, fixed: Collection[str] = ()) -> dict[str, Any]:
    """The parameters that kriging and cross-validation share."""
    steering, samples = study.steering, grade.samples()
    grade.kriged = used = [name for name in samples.by_domain() if name not in fixed]
    _choose_searches(steering, grade, samples, used)
    limits, borrowed = {}, {}
    for name in used:
        section, words = grade.of(name), {**_LIMIT_WORDS, "passes": "passes"}
        limits[name] = ", ".join(
            f"{word}={'/'.join(map(format_number, steering.value(section, key)))}"
            for key, word in words.items()
        )
        if name and (near := steering.value(section, "soft_boundaries")):
            borrowed[name] = ", ".join(f"{quoted(own)}({far:g})" for own, far in near.items())
    to_zero = None
    if grade.section.is_grade:
        is_grade = bool(np.quantile(grade.assays.weighted()[0], 0.02) >= 0)
        why = tr("Kriging can give a block a grade below zero.")
        to_zero = steering.settle(grade.section, "negatives_to_zero", is_grade, why)
    searches = {name: steering.value(grade.of(name), "search") for name in used}
    return {
        **grade.source,
        "MODEL": grade.files["model"],
        "SEARCH": domain_lines({**searches, **dict.fromkeys(fixed, "all")}),
        "LIMITS": domain_lines({**limits, **dict.fromkeys(fixed, "max=1")}),
        "SOFT_BOUNDARIES": domain_lines(borrowed) or None,
        # The samples are capped already, but not those that a domain borrows.
        "CAPS": domain_lines({own: grade.caps[own] for own in borrowed if own in grade.caps})
        or None,
        "NEGATIVES_TO_ZERO": to_zero,
    }


def estimate_grades(steps: Steps, study: Study) -> None:
    for done, grade in enumerate(study.grades):
        until = 0.11 + 0.15 * (done + 1) / len(study.grades)
        choose_models(steps, study, grade, until - 0.05 / len(study.grades))
        kriging, is_main = kriging_of(study, grade), grade is study.main
        if is_main and kriging["SOFT_BOUNDARIES"]:
            hard = warning("Soft boundaries shape the estimate. The realizations keep hard ones.")
            steps.run.log([hard])
        steps.do(
            "krige",
            tr("Kriging {name}").format(name=grade.name),
            until,
            **kriging,
            GRID=study.files["grid"],
            GRADE_UNIT=grade.unit_choice,
            OUTPUT=grade.new(steps, "estimate.tif"),
            VARIANCE=grade.new(steps, "variance.tif") if is_main else None,
        )
        steps.do(
            "crossvalidate",
            tr("Cross-validating {name}").format(name=grade.name),
            until,
            quiet=True,
            **kriging,
            LEAVE_OUT=1,
            OUTPUT=grade.new(steps, "cross_validation.csv"),
        )
    steps.do(
        "nearestneighbour",
        tr("Giving each block its nearest composite"),
        0.27,
        quiet=True,
        **study.main.source,
        SEARCH="all",
        GRID=study.files["grid"],
        OUTPUT=study.new(steps, "steps/nearest.tif"),
    )
