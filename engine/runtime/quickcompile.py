"""What numba needn't do for a kernel that only other kernels call.

None of it changes the code that runs. It leans on names that numba keeps private, so a kernel that
fails to compile this way is compiled again in the plain way.
"""

from __future__ import annotations

from functools import cache, partial
from typing import Any


def without_literals(dispatcher: Any) -> Any:
    """numba would compile a kernel once more for each constant that a caller passes to it."""
    from numba.core.types import unliteral

    template_for = dispatcher.get_call_template
    dispatcher.get_call_template = lambda given, named: template_for(
        tuple(map(unliteral, given)), named
    )
    return dispatcher


def _finish_for_linking(library: Any) -> None:
    """Callers link their own copy of the functions, so this one needs no machine code."""
    library._finalized = True
    if library._get_module_for_linking() is not library._final_module:
        for function in library._final_module.functions:
            if not function.is_declaration:
                function.linkage = "available_externally"
    type(library)._finalize_final_module(library)


@cache
def inner_options() -> dict[str, Any]:
    """For `njit`: no wrapper for Python, and no machine code."""
    from numba.core.compiler import Compiler

    class Linked(Compiler):
        def __init__(self, typing: Any, target: Any, _: Any, *rest: Any) -> None:
            library = target.codegen().create_library("kernel")
            library._finalize_final_module = partial(_finish_for_linking, library)
            super().__init__(typing, target, library, *rest)

    return {"no_cpython_wrapper": True, "pipeline_class": Linked}
