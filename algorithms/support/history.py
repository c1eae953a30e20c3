"""QGIS writes a run's parameters and results to its log and history: here they lose passwords."""

from __future__ import annotations

import ast
import re
import shlex
from functools import cache
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingUtils

from ...engine.runtime.passwords import without_passwords

_LITERAL = re.compile(r"""'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*\"""")


def _discreet_literal(match: re.Match[str]) -> str:
    try:
        text = ast.literal_eval(match[0])
    except (SyntaxError, ValueError):
        return without_passwords(match[0])
    return match[0] if without_passwords(text) == text else repr(without_passwords(text))


@cache
def discreet(kind: Any) -> Any:
    """That type of parameter, with no password in its value as Python."""

    def valueAsPythonString(self: Any, value: Any, context: Any) -> str:
        return _LITERAL.sub(_discreet_literal, kind.valueAsPythonString(self, value, context))

    return type(kind.__name__, (kind,), {"valueAsPythonString": valueAsPythonString})


def discreet_values(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: discreet_values(own) for key, own in value.items()}
    if isinstance(value, list):
        return [discreet_values(own) for own in value]
    return without_passwords(value) if isinstance(value, str) else value


def discreet_command(command: str) -> str:
    """QGIS quotes its commands for a Unix shell, on every platform."""
    if without_passwords(command) == command:
        return command
    try:
        return shlex.join(map(without_passwords, shlex.split(command)))
    except ValueError:
        return ""


def discreet_result(address: str, context: QgsProcessingContext) -> str:
    """A table written with a password goes by its layer's id, which the next step can read."""
    if without_passwords(address) == address:
        return address
    layer = QgsProcessingUtils.mapLayerFromString(address, context)
    return without_passwords(address) if layer is None else str(layer.id())
