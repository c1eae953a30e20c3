"""One run of an algorithm: its parameters' values, its log and its outputs in the making."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...engine.formats.staging import Staging, unstaged
from ...engine.runtime.budget import Budget
from ...engine.runtime.job import Job
from ...engine.runtime.messages import InputError, Note
from ...engine.runtime.passwords import without_passwords
from ...engine.text.numbers import parse_numbers, read_number
from .paths import Place, destroys, file_of, loaded_layer, place_written, places_read, plain_value
from .settings import memory_limit, thread_count
from .translation import tr

Option = TypeVar("Option")
WORKER_KEYS = ("THREADS", "SCHEDULER")
_LAYER_TYPES = ("source", "raster", "multilayer", "file")


def _progress_bar(feedback: QgsProcessingFeedback) -> Callable[[float], None]:
    """Not a method of the run: that cycle would leave the context and its layers to the garbage
    collector, which may free them on another thread or after QGIS has closed.
    """
    shown = 0

    def show(fraction: float) -> None:
        nonlocal shown
        if int(100 * fraction) > shown:
            shown = int(100 * fraction)
            feedback.setProgress(shown)

    return show


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        staging: Staging,
        edited: Sequence[Place] = (),
    ) -> None:
        """`edited` are the places of the layers that have unsaved edits."""
        self.algorithm, self.parameters, self.context, self.feedback = (
            algorithm,
            parameters,
            context,
            feedback,
        )
        self.staging = staging
        self.results: dict[str, Any] = {}
        self.messages: dict[str, bool] = {}  # each text that was logged, and whether it warns
        self._outputs: set[Path] = set()
        self._edited = edited
        self.changed_styles: set[Path] = set()  # ours once, and now the user's
        self.tables_written: list[Place] = []  # straight into a database, and not staged
        threads = self.integer("THREADS")
        self.budget = Budget(memory_limit())
        self.job = Job(
            threads or thread_count(),
            _progress_bar(feedback),
            feedback.isCanceled,
            budget=self.budget,
        )
        self.writing = self.job.part(1, 1)  # the share of the progress kept for a long table
        self._inputs = [
            place
            for definition in algorithm.parameterDefinitions()
            if definition.type() in _LAYER_TYPES or definition.name() == "MODEL"
            for value in self.values(definition.name())
            for place in places_read(value, context)
        ]
        for definition in algorithm.destinationParameterDefinitions():
            address = self.text(definition.name())
            if (place := place_written(address)) is not None:
                self._spare_inputs(place, address)
                self.tables_written.append(place)

    def log(self, notes: Iterable[Note]) -> None:
        for note in notes:
            self.say(note.text(tr), note.is_warning)

    def say(self, text: str, is_warning: bool = False) -> None:
        text = without_passwords(text)
        if text not in self.messages:
            self.messages[text] = is_warning
            (self.feedback.pushWarning if is_warning else self.feedback.pushInfo)(text)

    def reading(self) -> Job:
        """Make room in the progress for reading a long table, and for writing one back."""
        whole, outputs = self.job, self.algorithm.destinationParameterDefinitions()
        end = 0.7 if any(own.type() == "sink" and self.wants(own.name()) for own in outputs) else 1
        self.job, self.writing = whole.part(0.2, end), whole.part(end, 1)
        return whole.part(0, 0.2)

    def label(self, key: str) -> str:
        if not self.has(key):
            return key
        return f"{self.algorithm.parameterDefinition(key).description()} ({key})"

    def value(self, key: str) -> Any:
        """What was given, or else the default. None if this algorithm has no such parameter."""
        definition = self.algorithm.parameterDefinition(key)
        if definition is None:
            return None
        given = plain_value(self.parameters.get(key), self.context)
        return plain_value(definition.defaultValue(), self.context) if given is None else given

    def is_default(self, key: str) -> bool:
        """Whether it was left alone, or sent as its default, as a dialog does."""
        value = plain_value(self.parameters.get(key), self.context)
        return value is None or str(value) == str(
            self.algorithm.parameterDefinition(key).defaultValue()
        )

    def may_replace(self, path: Path) -> None:
        """For an input that has been read whole, and whose new version holds all that it did."""
        self._inputs = [own for own in self._inputs if not destroys(Place(path), own)]

    def has(self, key: str) -> bool:
        return self.algorithm.parameterDefinition(key) is not None

    def require(self, *keys: str) -> None:
        """For parameters that only some choices need."""
        for key in keys:
            if self.value(key) is None:
                raise InputError("{what} is needed.", what=self.label(key))

    def require_either(self, one: str, other: str) -> None:
        """And not both."""
        if (self.value(one) is None) == (self.value(other) is None):
            raise InputError(
                "Give one of the two: '{one}', '{other}'.",
                one=self.label(one),
                other=self.label(other),
            )

    def values(self, key: str) -> list[Any]:
        value = self.value(key)
        each = value if isinstance(value, (list, tuple)) else [value]
        return [plain for part in each if (plain := plain_value(part, self.context)) is not None]

    def text(self, key: str) -> str:
        return "; ".join(str(part).strip() for part in self.values(key))

    def fields(self, key: str) -> list[str]:
        return [name.strip() for name in self.text(key).split(";") if name.strip()]

    def number(self, key: str) -> float | None:
        """QGIS would take an optional number that it can't read as empty, so it is read here."""
        if self.value(key) is None:
            return None
        number = read_number(self.text(key), self.label(key))
        definition = self.algorithm.parameterDefinition(key)
        if re.fullmatch(r"-?[1-9][0-9]{0,2},[0-9]{3}", self.text(key)):
            raise InputError(
                "{what}: the comma in '{text}' could be decimal or mark thousands. Use a point, "
                "or no mark.",
                what=self.label(key),
                text=self.text(key),
            )
        if not definition.minimum() <= number <= definition.maximum():
            raise InputError(
                "{what} must be from {least:g} to {most:g}.",
                what=self.label(key),
                least=definition.minimum(),
                most=definition.maximum(),
            )
        return number

    def integer(self, key: str) -> int | None:
        number = self.number(key)
        if number is not None and number % 1:
            raise InputError("{what} must be a whole number.", what=self.label(key))
        return None if number is None else int(number)

    def numbers(self, key: str, lone_comma_parts: bool = False) -> list[float]:
        numbers, notes = parse_numbers(self.text(key), self.label(key), lone_comma_parts)
        self.log(notes)
        return numbers

    def flag(self, key: str) -> bool:
        text = self.text(key).lower()
        if text not in ("true", "1", "yes", "false", "0", "no", ""):
            raise InputError("{what} must be true or false.", what=self.label(key))
        return text in ("true", "1", "yes")

    def choice(self, key: str, meanings: Sequence[Option]) -> Option:
        index = self.text(key) or "0"
        if not index.isdecimal() or int(index) >= len(meanings):
            raise InputError(
                "{what} must be a number from 0 to {last}.",
                what=self.label(key),
                last=len(meanings) - 1,
            )
        return meanings[int(index)]

    def wants(self, key: str) -> bool:
        return self.value(key) is not None

    def _spare_inputs(self, output: Place, name: str) -> None:
        if any(destroys(output, place) for place in self._inputs):
            raise InputError(
                "The output {path} is also an input, and would destroy it. Choose another name.",
                path=name,
            )
        if any(destroys(output, place) for place in self._edited):
            raise InputError(
                "The layer of {path} has unsaved edits. Save or discard them, or choose another "
                "name.",
                path=name,
            )

    def reads(self, path: Path) -> bool:
        """Whether a file is an input, or is being edited."""
        return any(destroys(Place(path), place) for place in (*self._inputs, *self._edited))

    def writes(self, path: Path) -> bool:
        return path.resolve() in self._outputs

    def claim(self, final: str | Path) -> None:
        """An output must be no input, and no other output."""
        final = Path(final).absolute()
        self._spare_inputs(Place(final), str(final))
        if final.resolve() in self._outputs:
            raise InputError(
                "Two outputs are both {path}. Give each its own name.", path=str(final)
            )
        self._outputs.add(final.resolve())

    def reserve(self, final: str | Path) -> Path:
        """Where to write what will become `final`."""
        self.claim(final)
        return self.staging.path(final)

    def file_output(self, key: str) -> Path | None:
        if not self.wants(key):
            return None
        self.results[key] = self.algorithm.parameterAsFileOutput(self.parameters, key, self.context)
        return self.reserve(self.results[key])

    def folder_output(self) -> Path:
        self.results["FOLDER"] = self.algorithm.parameterAsFileOutput(
            self.parameters, "FOLDER", self.context
        )
        return Path(self.results["FOLDER"])

    def describe(self, value: Any) -> str:
        """A plain value as it would be typed on the command line, less any password."""
        if isinstance(value, QgsCoordinateReferenceSystem):
            return str(value.authid() or value.toWkt())
        layer = (
            loaded_layer(value, self.context)
            if isinstance(value, QgsMapLayer) or "_" in str(value)
            else None
        )
        if layer is not None and (layer is value or layer.id() == value):
            value = layer.publicSource() if file_of(layer, self.context) else layer.name()
        if isinstance(value, bool):
            return str(value).lower()
        return without_passwords(unstaged(str(value)))

    def provenance(self, **chosen: object) -> dict[str, Any]:
        """What decides the result: so neither where it is written, nor who does the work."""
        keys = [
            d.name()
            for d in self.algorithm.parameterDefinitions()
            if not d.isDestination() and d.name() not in WORKER_KEYS
        ]
        given = {
            key: "; ".join(map(self.describe, self.values(key))) for key in keys if self.values(key)
        }
        return {"algorithm": f"orestat:{self.algorithm.name()}", "parameters": given, **chosen}
