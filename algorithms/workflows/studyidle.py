"""The step of a resource study that warns of the user's lines in the plan that did nothing."""

from __future__ import annotations

from collections.abc import Iterator

from ...engine.runtime.messages import Note, listed, note, warning
from ...engine.study.plankeys import ESTIMATION_KEYS
from ...engine.study.plantext import Entry, Section
from .childalgorithms import Steps
from .steering import COMPOSITES, DENSITY, DOMAINS, ECONOMICS
from .study import Study


def _kriged(study: Study, section: Section) -> list[str]:
    grades = filter(None, (*study.grades, study.densities))
    return next((own.kriged for own in grades if own.section == section.whole), [])


def _is_for_estimating(section: Section, key: str) -> bool:
    return (section.is_grade or section.whole == DENSITY) and key in ESTIMATION_KEYS


def _cause(study: Study, section: Section, key: str) -> Note | None:
    """Why no step reads the key."""
    if section.whole == ECONOMICS and key in ("slope", "benches", "factors"):
        return None if study.pit == "optimized" else note("no pit is optimized")
    if section.whole == DOMAINS and key in ("order", "anisotropy"):
        is_modelled = study.steering.value(DOMAINS, "method") == "modelled"
        return None if is_modelled else note("no domains are modelled")
    if (section, key) == (COMPOSITES, "min_length") and not study.domain:
        return note("the study has no domains")
    if key == "score_model" and section.whole != study.main.section:
        return note("only the main grade is simulated")
    if _is_for_estimating(section, key):
        kriged = _kriged(study, section)
        if not kriged or (section.domain and section.domain not in kriged):
            return note("nothing is kriged for {section}", section=str(section))
    return None


def _doubts(study: Study, section: Section, key: str, entry: Entry) -> Iterator[Note]:
    if (cause := _cause(study, section, key)) is not None:
        yield warning("Line {line} of the plan has no effect: {why}.", line=entry.line, why=cause)
    elif not section.domain:
        plan, is_kriging = study.steering.plan, _is_for_estimating(section, key)
        domains = _kriged(study, section) if is_kriging else study.domain_names
        each = {own: plan.entry(section._replace(domain=own), key) for own in domains}
        kept = [name for name, own in each.items() if own is not None and own.reason]
        if each and all(own is not entry for own in each.values()):
            yield warning(
                "Line {line} of the plan has no effect: every domain has its own {key}.",
                line=entry.line,
                key=key,
            )
        elif kept and is_kriging:
            yield warning(
                "Line {line} of the plan doesn't reach {names}, where the study's own {key} "
                "stands. Remove that to use yours.",
                line=entry.line,
                names=listed(kept),
                key=key,
            )


def warn_of_idle_lines(steps: Steps, study: Study) -> None:
    """Once it is known which domains are kriged. A line with a reason is the study's own."""
    studied = [own.name for own in study.grades]
    for section, sheet in study.steering.plan.sheets.items():
        if section.is_grade and section.name not in studied:
            message = warning(
                "The plan has a section for {name}, which is not studied. To estimate it, add it "
                "to more_fields.",
                name=section.name,
            )
            steps.run.log([message])
            continue
        for key, entry in sheet.entries.items():
            if entry.text and entry.line and not entry.reason:
                steps.run.log(_doubts(study, section, key, entry))
