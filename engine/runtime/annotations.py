"""Annotations as types. Python 3.9 can't evaluate `A | None`, so they are read from their text."""

from __future__ import annotations

import ast
import builtins
import sys
from collections.abc import Mapping
from functools import cache
from typing import Any, Union


def _resolved(node: ast.expr, names: Mapping[str, Any]) -> Any:
    if isinstance(node, ast.Name):
        # A name that is imported only for the type checker can't be held against anything.
        return names.get(node.id, getattr(builtins, node.id, Any))
    if isinstance(node, ast.Constant):
        return node.value
    if isinstance(node, ast.BinOp):
        return Union[_resolved(node.left, names), _resolved(node.right, names)]
    if isinstance(node, ast.Tuple):
        return tuple(_resolved(part, names) for part in node.elts)
    if isinstance(node, ast.List):
        return [_resolved(part, names) for part in node.elts]
    if isinstance(node, ast.Subscript) and (generic := _resolved(node.value, names)) is not Any:
        return generic[_resolved(node.slice, names)]
    return Any


@cache
def type_of(annotation: str, module: str) -> Any:
    """The type that an annotation written in `module` stands for."""
    return _resolved(ast.parse(annotation, mode="eval").body, vars(sys.modules[module]))
