"""Settling a study's choices: by a parameter, or else by its plan, or else from the data."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...engine.estimation.domains import matching_name
from ...engine.formats.decoding import read_text
from ...engine.runtime.messages import InputError, Note, note, warning
from ...engine.study.plan import Plan, parse_plan, unknown_domain
from ...engine.study.plantext import MAX_CHARACTERS, Entry, Section
from ...engine.text.numbers import format_number, format_numbers
from ..support.run import Run
from ..support.translation import tr

STUDY, COMPOSITES, BLOCKS, DOMAINS, CLASSES, DENSITY, ECONOMICS = map(
    Section, ("study", "composites", "blocks", "domains", "classes", "density", "economics")
)


class _Twin(NamedTuple):
    """A parameter's place in the plan. `words` are those of its choices, in their order."""

    section: Section
    words: Sequence[str] = ()


_TWINS = {
    "MORE_FIELDS": _Twin(STUDY),
    "EXTENT": _Twin(STUDY),
    "SPACING": _Twin(STUDY),
    "LENGTH_UNIT": _Twin(STUDY, ("", "metres", "feet")),
    "SEED": _Twin(STUDY),
    "REALIZATIONS": _Twin(STUDY),
    "CUTOFFS": _Twin(STUDY),
    "UNASSAYED": _Twin(COMPOSITES, ("missing", "zero")),
    "BLOCK_SIZE": _Twin(BLOCKS),
    "CATEGORY_FIELD": _Twin(DOMAINS),
    "SOLID_NAMES": _Twin(DOMAINS),
    "OUTSIDE": _Twin(DOMAINS),
    "DENSITY": _Twin(DENSITY),
}


def text_of(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, (list, tuple)):
        return format_numbers(value)
    return format_number(value) if isinstance(value, (int, float)) else str(value)


class Steering:
    """`plan` starts as the one that was given, and gains each choice as it is made."""

    def __init__(self, run: Run) -> None:
        self._run, self.plan = run, Plan()
        self._overruled: set[str] = set()
        self.path = Path(run.text("PLAN")) if run.text("PLAN") else None
        if self.path is not None:
            text, notes = read_text(self.path, 4 * MAX_CHARACTERS)
            run.log(notes)
            self.plan = parse_plan(text)
        for key, twin in _TWINS.items():
            self.pair(key, twin.section, twin.words)

    def pair(self, key: str, section: Section, words: Sequence[str] = ()) -> None:
        """Make a parameter agree with the plan's key of its name. A dialog sends its defaults."""
        run, name = self._run, key.lower()
        planned = self.plan.value(section, name)
        if not run.is_default(key):
            if key != "EXTENT":  # which may be a layer, and is kept once it is read
                self.overrule(section, name, key, self._given(key, words))
        elif planned is not None and not self.plan.is_assumed(section, name):
            planned = "g/t" if planned == "ppm" else planned  # the same unit, as one choice
            value = words.index(planned) if words else text_of(planned)
            run.parameters = {**run.parameters, key: value}

    def _given(self, key: str, words: Sequence[str]) -> Any:
        run = self._run
        if words:
            return run.choice(key, words)
        if key in ("BLOCK_SIZE", "CUTOFFS"):
            return run.numbers(key)
        is_number = run.algorithm.parameterDefinition(key).type() == "number"
        return run.number(key) if is_number else run.text(key)

    def overrule(self, section: Section, key: str, parameter: str, value: Any) -> None:
        before, text = self.plan.entry(section, key), text_of(value)
        if before is not None and before.text == text and not before.is_assumed:
            return
        self._overruled.add(parameter)
        if before is not None and before.line and before.text != text:
            message = warning(
                "{parameter} overrules line {line} of the plan: {key} is {new}, and not {old}.",
                parameter=parameter,
                line=before.line,
                key=key,
                new=text,
                old=before.text,
            )
            self._run.log([message])
        self.plan.put(section, key, Entry(text, tr("As given.")))

    def is_overruled(self, parameter: str) -> bool:
        """Whether it says something that the plan didn't."""
        return parameter in self._overruled

    def renew(self, section: Section, key: str, value: Any, reason: str) -> None:
        """For a value that the study may have had to change."""
        if self.value(section, key) != list(value):
            self.plan.put(section, key, Entry(text_of(value), reason))

    def drop_assumptions(self, section: Section, key: str) -> None:
        """Those made for single domains, once the user has given a value for all."""
        for own, sheet in self.plan.sheets.items():
            if own.domain and own.whole == section and self.plan.is_assumed(own, key):
                sheet.entries[key] = Entry("", comments=sheet.entries[key].comments)

    def check_names(self, grades: Collection[str], domains: Collection[str]) -> None:
        self.plan = self.plan.renamed(grades, domains)

    def value(self, section: Section, key: str) -> Any:
        return self.plan.value(section, key)

    def refuse(self, section: Section, key: str, cause: Note) -> InputError:
        return self.plan.refuse(section, key, cause)

    def require_domains(
        self, section: Section, key: str, names: Iterable[str], known: Collection[str]
    ) -> None:
        for name in (name for name in names if matching_name(name, known) is None):
            raise self.refuse(section, key, unknown_domain(name, known))

    @contextmanager
    def blaming(self, section: Section, key: str) -> Iterator[None]:
        """An error within is given the line of that key, if the plan has it."""
        try:
            yield
        except InputError as error:
            raise self.refuse(section, key, error.note) from None

    def settle(self, section: Section, key: str, chosen: Any, reason: str | Note) -> Any:
        """The plan's value, or else `chosen`. A warning as the reason marks an assumption, which
        is said again in every run until the user changes the value or removes the reason.
        """
        if self.plan.entry(section, key) is None:
            is_assumed = isinstance(reason, Note) and reason.is_warning
            why = reason.text(tr) if isinstance(reason, Note) else reason
            self.plan.put(section, key, Entry(text_of(chosen), why, is_assumed=is_assumed))
        entry = self.plan.entry(section, key)
        if entry is not None and entry.is_assumed:
            self._run.say(entry.reason, is_warning=True)
        return self.plan.value(section, key)

    def settle_alike(
        self, section: Section, key: str, chosen: Mapping[str, Any], reason: str
    ) -> None:
        """The commonest value goes in the section for all domains, so that one edit changes it."""
        texts = {
            domain: text_of(value)
            for domain, value in chosen.items()
            if self.plan.entry(section._replace(domain=domain), key) is None
        }
        if texts:
            common = Counter(texts.values()).most_common(1)[0][0]
            self.settle(section, key, common, reason)
            for domain, text in texts.items():
                if text != common:
                    self.plan.put(section._replace(domain=domain), key, Entry(text, reason))

    def offer(self, section: Section, key: str, hint: str) -> Any:
        """The plan's value. If it has none, the new plan shows the key empty, with a hint."""
        if self.plan.entry(section, key) is None:
            self.plan.put(section, key, Entry("", hint))
        return self.plan.value(section, key)

    def write(self, path: Path) -> None:
        preface = tr(
            "The plan of a resource study. Change what you like, and give this file to the study "
            "as its plan. An empty or missing value is chosen from the data. A domain's section "
            "overrules its grade's. Comments like this one are the study's, and one that starts "
            "with ASSUMED warns until you change its value or remove it. Start yours with # "
            "alone: they are kept, and shown in the report."
        )
        path.write_text(self.plan.text(preface), encoding="utf-8")
        if self.path is not None:
            self._run.log([note("The choices are those of the plan {path}.", path=str(self.path))])
