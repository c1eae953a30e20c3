"""Solids that give blocks and samples their domains."""

from __future__ import annotations

from ....engine.runtime.messages import InputError, listed, note
from ....engine.solids.interior import in_order, solid_names
from ....engine.solids.mesh import Mesh
from ..run import Run
from . import parameters as p
from .layers.crs import Crs
from .meshes import mesh_source, read_meshes


def solid_parameters(hint: str, *, optional: bool = True) -> list[p.Parameter]:
    return [
        mesh_source("SOLIDS", "Solids", hint, optional=optional),
        *p.advanced(
            p.field(
                "SOLID_FIELD",
                "Name field of the solids",
                "Empty takes a field called name, domain or layer.",
                "SOLIDS",
            ),
            p.text(
                "SOLID_NAMES",
                "Solids to use, in order",
                "Such as Dyke; Porphyry. Where solids overlap, the first counts. Empty takes all, "
                "in the order of the layer or the file.",
            ),
        ),
    ]


def outside_parameter(hint: str) -> p.Parameter:
    return p.text("OUTSIDE", "Domain outside the solids", hint)


def read_solids(run: Run, crs: Crs) -> list[Mesh] | None:
    """In their order of priority, or None if there are none."""
    if run.value("SOLIDS") is None:
        if run.text("SOLID_NAMES"):
            raise InputError("{what} is needed.", what=run.label("SOLIDS"))
        return None
    solids = list(read_meshes(run, "SOLIDS", crs, "SOLID_FIELD"))
    own = solid_names(solids)
    # A name may hold a comma, so commas part only what is no name.
    names = [
        name.strip()
        for text in run.fields("SOLID_NAMES")
        for name in ([text] if text in own else text.split(","))
        if name.strip()
    ]
    if not names:
        return solids
    chosen = in_order(solids, names)
    if left := [name for name in dict.fromkeys(own) if name not in names]:
        run.log([note("Solids that are not used: {names}.", names=listed(left))])
    return chosen


def read_surface(run: Run, key: str, crs: Crs) -> list[Mesh] | None:
    return None if run.value(key) is None else list(read_meshes(run, key, crs))
