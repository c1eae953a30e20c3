"""Packages that the engine works without, and imports only for whoever asks for their types."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .messages import InputError


def optional_package(name: str) -> Any:
    try:
        return import_module(name)
    except ImportError as error:
        raise InputError(
            "This needs the Python package {name}, which can't be imported. Install it.", name=name
        ) from error
