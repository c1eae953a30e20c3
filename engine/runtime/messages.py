"""Notes and errors. Each keeps its template apart from its values, so it can be translated."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from .passwords import without_passwords


@dataclass(frozen=True)
class Note:
    """Something that the user should know about a result."""

    template: str
    values: Mapping[str, Any] = field(default_factory=dict)
    is_warning: bool = False

    def text(self, translate: Callable[[str], str] = str) -> str:
        values = dict(self.values)
        for key, value in values.items():
            if isinstance(value, Note):
                values[key] = value.text(translate)
            elif isinstance(value, (str, PurePath, Exception)):
                values[key] = without_passwords(str(value))
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.text()


Notes = tuple[Note, ...]


def note(template: str, /, **values: Any) -> Note:
    return Note(template, values)


def warning(template: str, /, **values: Any) -> Note:
    return Note(template, values, is_warning=True)


def listed(names: Any, most: int = 12) -> str:
    """The first few of some names, for a message."""
    words = [str(name) for name in names]
    return ", ".join(words[:most]) + (", …" if len(words) > most else "")


class OrestatError(Exception):
    """The base of every error that the engine raises on purpose."""

    def __init__(self, template: str, /, **values: Any) -> None:
        super().__init__(template)
        self.note = Note(template, values)

    def __str__(self) -> str:
        return self.note.text()


class InputError(OrestatError):
    """The data or the settings cannot give a result."""


class TextError(InputError):
    """Typed text, such as a model, cannot be read."""


class LimitError(InputError):
    """The input is past a stated limit."""


class UnstableError(OrestatError):
    """A kriging system has no trustworthy solution."""


class FileError(OrestatError):
    """A file cannot be read or written."""


class ClusterError(OrestatError):
    """A cluster can't be reached, or can't do the work."""


class CancelledError(OrestatError):
    """The user stopped the work."""
