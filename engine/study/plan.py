"""A study's plan: every choice, in a text that the user edits and gives back."""

from __future__ import annotations

import difflib
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Any

from ..estimation.domains import matching_name
from ..runtime.messages import InputError, Note, listed, note
from ..variogram.model import Model
from .plankeys import VERSION, keys_of
from .plantext import (
    PARTS,
    Entry,
    Section,
    Sheet,
    fail_at,
    given_twice,
    grade_section,
    preface_of,
    read_sheets,
    write_sheets,
)

_BEFORE_GRADES = PARTS.index("domains")


def unknown_domain(name: str, domains: Collection[str]) -> Note:
    return note(
        "There is no domain '{name}'. Check the name against: {names}.",
        name=name,
        names=listed(domains, 30),
    )


@dataclass(frozen=True, eq=False)
class Plan:
    """`sheets` hold each section's entries. `str` gives the plan's text."""

    sheets: dict[Section, Sheet] = field(default_factory=dict)

    def entry(self, section: Section, key: str) -> Entry | None:
        """The section's own choice, or else the one for every domain."""
        for own in (section, section.whole):
            entry = self.sheets.get(own, Sheet()).entries.get(key)
            if entry is not None and entry.text:
                return entry
        return None

    def value(self, section: Section, key: str) -> Any:
        """As read, or None if the plan doesn't say."""
        entry = self.entry(section, key)
        if entry is None:
            return None
        return {**keys_of(section.whole), **keys_of(section)}[key](entry.text)

    def is_assumed(self, section: Section, key: str) -> bool:
        entry = self.entry(section, key)
        return entry is not None and entry.is_assumed

    def refuse(self, section: Section, key: str, cause: Note) -> InputError:
        """An error that names the line of a value, which reads well but doesn't suit the data."""
        entry = self.entry(section, key)
        if entry is None or not entry.line:
            return InputError("{cause}", cause=cause)
        return InputError("The plan, line {line}: {cause}", line=entry.line, cause=cause)

    def put(self, section: Section, key: str, entry: Entry) -> None:
        """The user's comments on the key stay."""
        entries = self.sheets.setdefault(section, Sheet()).entries
        entries[key] = replace(entry, comments=entries.get(key, entry).comments)

    def renamed(self, grades: Collection[str], domains: Collection[str]) -> Plan:
        """With names as the data spell them. A grade or a domain that they lack is refused."""
        sheets: dict[Section, Sheet] = {}
        for section, sheet in self.sheets.items():
            name = matching_name(section.name, grades) if section.is_grade else section.name
            domain = section.domain and matching_name(section.domain, domains)
            if name is None:
                cause = note(
                    "'{name}' is no section of a plan, and no column of the assays. The sections "
                    "are: {names}.",
                    name=section.name,
                    names=listed(PARTS),
                )
            elif domain is None and not domains:
                cause = note(
                    "'{name}' is a domain, but the study has none. Give the categories or the "
                    "solids, or remove the section.",
                    name=section.domain,
                )
            elif domain is None:
                cause = unknown_domain(section.domain, domains)
            elif (own := Section(name, domain, section.is_grade)) in sheets:
                cause = given_twice(str(own), sheets[own].line)
            else:
                sheets[own] = Sheet(dict(sheet.entries), sheet.comments, sheet.line)
                continue
            fail_at(sheet.line, cause)
        return Plan(sheets)

    def in_order(self) -> dict[Section, Sheet]:
        """As a study uses them, with each grade's domains after it."""
        grades = list(dict.fromkeys(own.name for own in self.sheets if own.is_grade))

        def rank(section: Section) -> tuple[int, int, str]:
            if section.is_grade:
                return _BEFORE_GRADES, 1 + grades.index(section.name), section.domain
            return PARTS.index(section.name), 0, section.domain

        ordered = {}
        for section in sorted(self.sheets, key=rank):
            sheet = self.sheets[section]
            entries = {key: sheet.entries[key] for key in keys_of(section) if key in sheet.entries}
            ordered[section] = replace(sheet, entries=entries)
        return ordered

    def text(self, preface: str = "") -> str:
        self.put(Section("plan"), "version", Entry(str(VERSION)))
        return write_sheets(self.in_order(), preface)

    def __str__(self) -> str:
        return self.text()


def _unknown(section: Section, key: str) -> Note:
    known = keys_of(section)
    if key in keys_of(section.whole):
        return note(
            "'{key}' can't differ by domain. Move it to {section}.",
            key=key,
            section=str(section.whole),
        )
    if not known:
        return note("{section} can't differ by domain.", section=str(section.whole))
    if key in keys_of(section._replace(domain="a")):
        return note("'{key}' belongs in a domain's own section.", key=key)
    return note(
        "{section} has no key '{key}'. Check it against: {names}.",
        section=str(section),
        key=key,
        names=listed(difflib.get_close_matches(key, known, 2, 0.75) or known, 30),
    )


def parse_plan(text: str) -> Plan:
    """Read the plan that a resource study writes and takes back.

    Every value is checked, and a mistake is named with its line.

    Args:
        text: that of a `plan.ini`, whole or in part.

    Returns:
        A `Plan`.
    """
    plan = Plan(read_sheets(text))
    # A later release's keys would be unknown, so its version is read first.
    for section in sorted(plan.sheets, key=lambda own: own != Section("plan")):
        readers = keys_of(section)
        for key, entry in plan.sheets[section].entries.items():
            if key not in readers:
                fail_at(entry.line, _unknown(section, key))
            try:
                if entry.text:
                    readers[key](entry.text)
            except InputError as error:
                fail_at(entry.line, note("{key}: {cause}", key=key, cause=error.note))
    limits, holes = (plan.value(Section("classes"), key) for key in ("limits", "holes"))
    if holes and len(holes) < (len(limits) if limits else 3):
        cause = note("Give a whole number of holes for each class, such as 3, 2, 1.")
        raise plan.refuse(Section("classes"), "holes", cause)
    return plan


def is_plan(text: str) -> bool:
    """Whether it starts with a section, as no text of models does."""
    lines = (line.strip() for line in text.splitlines())
    first = next((line for line in lines if line and not line.startswith(("#", ";"))), "")
    return first.startswith("[") and first.partition("#")[0].rstrip().endswith("]")


def _section_of(plan: Plan, field: str) -> Section:
    """That of the grade which a column of a study's composites holds."""
    grades = [own.name for own in plan.sheets if own.is_grade]
    for name in (field, field.removesuffix("_capped")):
        if (found := matching_name(name, grades)) is not None:
            return grade_section(found)
        if name == plan.value(Section("density"), "field"):
            return Section("density")
    raise InputError(
        "The plan has no section for {name}. Its grades are: {names}.",
        name=field,
        names=listed(dict.fromkeys(grades)),
    )


def models_in(text: str, field: str) -> dict[str, Model]:
    """A plan's models of one grade, by domain."""
    plan = parse_plan(text)
    whole = _section_of(plan, field)
    sections = [own for own in plan.sheets if own.whole == whole]
    return {own.domain: model for own in sections if (model := plan.value(own, "model"))}


def with_planned_model(text: str, field: str, domain: str, model: Model) -> str:
    """A plan's text with one model put in. Its other values and comments stay."""
    plan = parse_plan(text)
    whole = _section_of(plan, field)
    known = [own.domain for own in plan.sheets if own.domain]
    section = whole._replace(domain=domain and (matching_name(domain, known) or domain))
    plan.put(section, "model", Entry(str(model)))
    return plan.text(preface_of(text))
