"""The text of a study's plan: sections, keys and comments, each with its line.

A comment that starts with `#>` is the study's reason for the value under it, and ends with a mark
of that value. So a reason is never shown for a value that somebody has since changed. A question
mark in it says that the value is an assumption, which nobody has confirmed.
"""

from __future__ import annotations

import re
import textwrap
import zlib
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import NamedTuple, NoReturn

from ..runtime.messages import Note, TextError, note
from ..text.scanner import QUOTED, fold, in_quotes, quoted, require_short, unquoted

MAX_CHARACTERS = 1_000_000
# A grade with one of these names has it in quotes.
PARTS = ("plan", "study", "composites", "blocks", "domains", "classes", "density", "economics")
_REASON = "#>"
_HEADER = re.compile(rf'\[\s*({QUOTED}|[^":]+?)\s*(?::\s*({QUOTED}|[^"]+?)\s*)?\]')
_BEFORE_COMMENT = re.compile(rf"(?:{QUOTED}|[^#]|(?<=\S)#)*")


class Section(NamedTuple):
    """One of `PARTS`, or a grade. With a `domain`, it overrules the section that has none."""

    name: str
    domain: str = ""
    is_grade: bool = False

    @property
    def whole(self) -> Section:
        return self._replace(domain="")

    def __str__(self) -> str:
        is_like_part = self.is_grade and fold(self.name) in PARTS
        name = in_quotes(self.name) if is_like_part else quoted(self.name)
        return f"[{name}: {quoted(self.domain)}]" if self.domain else f"[{name}]"


def grade_section(name: str, domain: str = "") -> Section:
    return Section(name, domain, True)


@dataclass(frozen=True)
class Entry:
    """An empty `text` is no choice. `reason` is the study's, and `comments` are the user's."""

    text: str
    reason: str = ""
    comments: tuple[str, ...] = ()
    line: int = 0
    is_assumed: bool = False


@dataclass
class Sheet:
    """A section's entries by key, the user's comments above it, and the line of its heading."""

    entries: dict[str, Entry] = field(default_factory=dict)
    comments: tuple[str, ...] = ()
    line: int = 0


def fail_at(line: int, cause: Note) -> NoReturn:
    raise TextError("The plan, line {line}: {cause}", line=line, cause=cause)


def _mark(text: str, is_assumed: bool) -> str:
    return f"({zlib.crc32(''.join(text.split()).encode()) & 0xFFFF:04x}{'?' * is_assumed})"


def _section(text: str, line: int) -> Section:
    match = _HEADER.fullmatch(text)
    if match is None or not unquoted(match[1]).strip():
        fail_at(line, note("Expected a heading such as [blocks], [CU_pct] or [CU_pct: oxide]."))
    name, domain = match[1], unquoted(match[2] or "")
    if fold(name) in PARTS:
        return Section(fold(name), domain)
    return grade_section(unquoted(name), domain)


def _with_true_reason(entry: Entry) -> Entry:
    reason, _, mark = entry.reason.rpartition(" ")
    is_assumed = mark.endswith("?)")
    if mark != _mark(entry.text, is_assumed):
        return replace(entry, reason="")
    return replace(entry, reason=reason, is_assumed=is_assumed)


def read_sheets(text: str) -> dict[Section, Sheet]:
    """An indented line goes on with the value above it, unless it has a key of its own."""
    require_short(text, MAX_CHARACTERS)
    sheets: dict[Section, Sheet] = {}
    sheet, key = None, ""
    reasons: list[str] = []
    comments: list[str] = []
    for number, whole in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        line = whole.strip()
        if line.startswith(_REASON):
            reasons.append(line[len(_REASON) :].strip())
            continue
        if line.startswith(("#", ";")):
            comments.append(line)
            continue
        if not line:
            reasons.clear()
            continue
        end = len(match[0]) if (match := _BEFORE_COMMENT.match(line)) else len(line)
        line, after = line[:end].rstrip(), line[end:]
        comments += [after] if after else []
        keyed = re.fullmatch(r"(\w+)\s*=\s*(.*)", line)
        if line.startswith("["):
            if (section := _section(line, number)) in sheets:
                fail_at(number, given_twice(str(section), sheets[section].line))
            sheet, key = sheets.setdefault(section, Sheet({}, tuple(comments), number)), ""
        elif sheet is None:
            fail_at(
                number, note("Expected a heading such as [blocks], [CU_pct] or [CU_pct: oxide].")
            )
        elif key and whole[0].isspace() and (not keyed or _is_open(sheet.entries[key].text)):
            above = sheet.entries[key]
            joined = f"{above.text}\n{line}".strip()
            sheet.entries[key] = replace(above, text=joined, comments=(*above.comments, *comments))
        elif keyed:
            if (key := keyed[1].lower()) in sheet.entries:
                fail_at(number, given_twice(key, sheet.entries[key].line))
            sheet.entries[key] = Entry(keyed[2], " ".join(reasons), tuple(comments), number)
        else:
            fail_at(number, note("Expected a key, = and a value, such as cap = 3.5."))
        reasons, comments = [], []
    if sheet is not None:
        sheet.comments += tuple(comments)
    for own in sheets.values():
        own.entries = {key: _with_true_reason(entry) for key, entry in own.entries.items()}
    return sheets


def preface_of(text: str) -> str:
    """The study's comment at the top."""
    lines = takewhile(lambda line: line.startswith(_REASON), text.splitlines())
    return " ".join(line[len(_REASON) :].strip() for line in lines)


def _is_open(text: str) -> bool:
    return text.count("(") > text.count(")")


def given_twice(name: str, first: int) -> Note:
    return note("{name} is on line {first} too. Keep one.", name=name, first=first)


def _wrapped(reason: str) -> list[str]:
    lines = textwrap.wrap(reason, 96, break_long_words=False, break_on_hyphens=False)
    return [f"{_REASON} {line}" for line in lines]


def write_sheets(sheets: dict[Section, Sheet], preface: str = "") -> str:
    lines = [*_wrapped(preface), ""] if preface else []
    for section, sheet in sheets.items():
        lines += [*sheet.comments, str(section)]
        for key, entry in sheet.entries.items():
            if entry.reason:
                lines += _wrapped(f"{entry.reason} {_mark(entry.text, entry.is_assumed)}")
            lines += [*entry.comments, f"{key} = {entry.text}".replace("\n", "\n    ").rstrip()]
        lines.append("")
    return "\n".join(lines)
