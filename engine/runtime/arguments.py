"""Arguments held to their annotations: converted where the meaning is plain, and else refused.

Each type's conversions are registered with `converts`. Nothing that fits already is changed.
"""

from __future__ import annotations

import inspect
import os
from collections import abc
from collections.abc import Callable, Mapping, Sized
from contextlib import suppress
from dataclasses import MISSING, dataclass, field, fields, is_dataclass, replace
from decimal import Decimal
from functools import wraps
from numbers import Integral, Real
from typing import Any, ForwardRef, TypeVar, Union, cast, get_args, get_origin

import numpy as np

from .annotations import type_of
from .arrays import unmasked
from .messages import InputError, Note

Function = TypeVar("Function", bound=Callable[..., Any])
_CONVERSIONS: dict[Any, Callable[[Any, Call], Any]] = {}
# Scripts give None for these where they don't matter. Elsewhere it might mean "no limit".
_NONE_IS_USUAL = frozenset({"name", "job", "folds", "lines", "nodes"})


class MismatchError(Exception):
    """The value can't stand for the type. It never leaves this module's callers."""


@dataclass
class Call:
    """What a conversion may need to know, and the notes that it leaves for the result.

    `afterwards` is run once every argument has its type, and may change them.
    """

    arguments: dict[str, Any]
    argument: str = ""
    notes: list[Note] = field(default_factory=list)
    afterwards: list[Callable[[], None]] = field(default_factory=list)


def converts(kind: Any) -> Callable[[Function], Function]:
    """Register what turns other things into a `kind`. It returns None for what it can't."""

    def register(conversion: Function) -> Function:
        _CONVERSIONS[kind] = conversion
        return conversion

    return register


def _is_instance(value: Any, kind: Any) -> bool:
    if isinstance(kind, ForwardRef):  # only paths are annotated so
        return isinstance(value, os.PathLike)
    if getattr(kind, "_is_protocol", False):
        members = [name for name in vars(kind) if not name.startswith("_")]
        return not isinstance(value, type) and all(hasattr(value, name) for name in members)
    wider: dict[Any, Any] = {float: Real, int: Integral, bool: (Integral, np.bool_)}
    return isinstance(value, wider.get(kind, kind))


def _items(value: Any) -> list[Any] | None:
    """The items of a list, an array or the like. A text and a table are each one thing."""
    if isinstance(value, (str, bytes, Mapping)) or hasattr(value, "columns"):
        return None
    if hasattr(value, "__array__"):
        return np.asarray(value).tolist() if np.ndim(value) else None
    return list(value) if isinstance(value, abc.Iterable) else None


def _sequence(value: Any, kind: Any, call: Call | None) -> Any:
    parts = get_args(kind)
    if call is None and not isinstance(value, (tuple, list)):
        raise MismatchError
    items = [] if isinstance(value, str) and not value else _items(value)
    if get_origin(kind) is tuple and parts[-1] is not ...:
        if items is None or len(items) != len(parts):
            raise MismatchError
        return tuple(conformed(item, part, call) for item, part in zip(items, parts))
    own = [conformed(item, parts[0], call) for item in ([value] if items is None else items)]
    return tuple(own) if isinstance(value, tuple) or get_origin(kind) is tuple else own


def _one_of(value: Any, kinds: tuple[Any, ...], call: Call | None) -> Any:
    refusal: Exception = MismatchError()
    value = list(value) if isinstance(value, abc.Iterator) else value  # it may be read twice
    is_path = any(isinstance(kind, ForwardRef) for kind in kinds)  # no number names a file
    for converting in (None, call) if call and not is_path else (None,):
        for kind in kinds:
            try:
                return conformed(value, kind, converting)
            except MismatchError:
                continue
            except InputError as error:  # a text that is no one model may be several
                refusal = error
    raise refusal


def _numbers(value: Any) -> Any:
    try:
        array = unmasked(value)
        array = array if array.dtype.kind in "fiub" else array.astype(float)
    except (TypeError, ValueError):
        raise MismatchError from None
    if array.ndim == 0 and not isinstance(value, np.ndarray):
        raise MismatchError
    return array


def _scalar(value: Any, kind: type) -> Any:
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    if _is_instance(value, kind):
        return value
    if kind is str and isinstance(value, Real):  # a code for a name
        return str(value)
    if kind is int and isinstance(value, Real) and float(value).is_integer():
        return int(float(value))
    if kind is float and isinstance(value, (str, Decimal)):
        with suppress(ValueError):
            return float(value)
    raise MismatchError


def conformed(value: Any, kind: Any, call: Call | None) -> Any:
    """`value` as a `kind`. With no `call`, only if it is one already."""
    origin = get_origin(kind)
    if kind is Any:
        return value
    if origin is Union:
        return _one_of(value, get_args(kind), call)
    if kind is np.ndarray:
        return _numbers(value)
    if origin is None and _is_instance(value, kind):
        return value
    convert = _CONVERSIONS.get(kind)
    if call and convert and (converted := convert(value, call)) is not None:
        return converted
    if origin in (abc.Sequence, tuple, list):
        return _sequence(value, kind, call)
    if origin in (abc.Mapping, dict) and isinstance(value, Mapping):
        keys, values = get_args(kind)
        return {conformed(k, keys, call): conformed(own, values, call) for k, own in value.items()}
    if origin is not None and isinstance(value, origin) and not isinstance(value, str):
        return value
    if call and kind in (int, float, bool, str):
        return _scalar(value, kind)
    raise MismatchError


def _described(value: Any) -> str:
    if value is None or isinstance(value, (str, Real)):
        return repr(value)[:40]
    if isinstance(value, (list, tuple)):
        kinds = dict.fromkeys(type(item).__name__ for item in value)
        return f"{type(value).__name__}[{' | '.join(kinds)}]"
    return type(value).__name__ + str(getattr(value, "shape", ""))


def _conform(call: Call, owner: Any, name: str, annotation: str, default: Any) -> None:
    value, call.argument = call.arguments[name], name
    if value is default:
        return
    if name == "seed" and (value is None or isinstance(value, (str, Real))):
        return  # it is hashed as text, so 7.0 made 7 would give other realizations
    is_off = isinstance(default, (bool, int, str, tuple)) and not default
    has_usual = name in _NONE_IS_USUAL and default not in (MISSING, inspect.Parameter.empty)
    if value is None and (is_off or has_usual):
        call.arguments[name] = default
        return
    try:
        call.arguments[name] = conformed(value, type_of(annotation, owner.__module__), call)
    except MismatchError:
        raise InputError(
            "{function}: the argument '{argument}' must be {wanted}, and not {given}. See "
            "help(engine.{function}).",
            function=owner.__name__,
            argument=name,
            wanted=annotation,
            given=_described(value),
        ) from None


def conform_fields(settings: Any) -> None:
    """Hold the fields of a frozen dataclass to their annotations, as it is made."""
    call = Call(dict(vars(settings)))
    for own in fields(settings):
        _conform(call, type(settings), own.name, str(own.type), own.default)
        object.__setattr__(settings, own.name, call.arguments[own.name])


def checked(function: Function) -> Function:
    """The function, with its arguments held to their annotations."""
    signature = inspect.signature(function)
    # The job comes first, as a conversion may be long work.
    parameters = sorted(signature.parameters.values(), key=lambda own: own.name != "job")

    @wraps(function)
    def checking(*ordered: Any, **named: Any) -> Any:
        bound = signature.bind(*ordered, **named)
        bound.apply_defaults()
        call = Call(bound.arguments)
        for own in parameters:
            if own.kind not in (own.VAR_KEYWORD, own.VAR_POSITIONAL):
                _conform(call, function, own.name, own.annotation, own.default)
        for step in call.afterwards:
            step()
        result: Any = function(*bound.args, **bound.kwargs)
        if call.notes and is_dataclass(result) and "notes" in vars(result):
            result = cast(Any, result)
            return replace(result, notes=type(result.notes)([*call.notes, *result.notes]))
        return result

    return cast(Function, checking)


def require_some(argument: str, items: Sized) -> None:
    if len(items) == 0:
        raise InputError(
            "The argument '{argument}' is empty. Give at least one.", argument=argument
        )
