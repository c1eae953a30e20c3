"""What may stand for each of the engine's types, so that what one call returns, the next takes."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from numbers import Real
from typing import Any

import numpy as np

from ..blockmodels.calculating import Calculation
from ..blockmodels.drilled import DrilledBlocks
from ..blockmodels.reblocking import Reblocked
from ..blockmodels.tonnes import Rock
from ..domains.implicit.result import DomainModel
from ..domains.merging import Merging
from ..domains.rule import Rule, parse_rule
from ..drillholes.compositing import Compositing
from ..estimation.estimator import Estimator
from ..estimation.kriging import Kriging
from ..estimation.result import Estimate
from ..estimation.tabletargets import targets_from_table
from ..estimation.targets import Targets
from ..formats.grids.gridfile import read_grid
from ..formats.grids.importing import ImportedModel
from ..formats.meshes.reader import read_meshes
from ..formats.tables.reader import read_table
from ..resources.blockvalues import BlockValues
from ..resources.inventory import ResourceModel
from ..resources.pits.result import Pit
from ..resources.summary import Summary
from ..runtime.arguments import Call, checked, conformed, converts
from ..runtime.job import UNWATCHED
from ..runtime.messages import InputError, listed, note, warning
from ..samples.declustering import Declustering
from ..samples.points import Samples, codes_of
from ..samples.topcuts import TopCut
from ..solids.mesh import Mesh
from ..space.blocks import Blocks
from ..space.grid import Grid
from ..space.neighbourhood import Neighbourhood, Search, parse_search
from ..space.simulated import Simulated
from ..study.firstchoices import StudyDesign
from ..tables.frames import columns_of
from ..tables.table import Table, unused_name
from ..variogram.coregionalization import Coregionalization
from ..variogram.crossfitting import CrossFit
from ..variogram.crossmodeltext import parse_coregionalizations
from ..variogram.curves import Curve, curves_by_domain, curves_from_table
from ..variogram.directions import Direction, parse_directions
from ..variogram.experimental import Variogram
from ..variogram.fitting import Fit
from ..variogram.givenmodels import as_model, as_models
from ..variogram.model import Model, Term
from ..variogram.modeltext import parse_model_list, parse_models

_MODELS = (Model, Fit, Term, str)
_MEASURED = ("grades", "blocks", "model")  # the arguments whose blocks are weighed


def make_public(names: dict[str, Any]) -> None:
    """Put each public function among a module's `names` behind the check of its arguments.

    The engine's own calls go to the bare functions, and pay nothing.
    """
    for name in names["__all__"]:
        if callable(names[name]) and not isinstance(names[name], type):
            names[name] = checked(names[name])
            names[name].__module__ = names["__name__"]  # where pickle looks for it


@converts(Model)
def _model(given: Any, _: Call) -> Model | None:
    is_unnamed = isinstance(given, Mapping) and list(given) == [""]
    return as_model(given) if isinstance(given, _MODELS) or is_unnamed else None


@converts(Mapping[str, Model])
def _models_by_name(given: Any, call: Call) -> dict[str, Model] | None:
    if isinstance(given, Mapping) and any(isinstance(key, Real) for key in given):
        return {str(key): conformed(own, Model, call) for key, own in given.items()}
    return parse_models(given) if isinstance(given, str) else None


@converts(Sequence[Model])
def _models_in_order(given: Any, _: Call) -> list[Model] | None:
    return parse_model_list(given) if isinstance(given, str) else None


@converts(Coregionalization)
def _coregionalization(given: Any, _: Call) -> Coregionalization | None:
    if isinstance(given, str):
        models = parse_coregionalizations(given)
        return models[""] if list(models) == [""] else None
    return given.model if isinstance(given, CrossFit) else None


@converts(Mapping[str, Coregionalization])
def _coregionalizations(given: Any, _: Call) -> dict[str, Coregionalization] | None:
    return parse_coregionalizations(given) if isinstance(given, str) else None


@converts(Estimator)
def _estimator(given: Any, _: Call) -> Kriging | None:
    return Kriging(as_models(given)) if isinstance(given, (*_MODELS, Mapping)) else None


@converts(Search)
def _search(given: Any, _: Call) -> Search | None:
    return parse_search(given) if isinstance(given, str) else None


@converts(Neighbourhood)
def _neighbourhood(given: Any, call: Call) -> Neighbourhood | None:
    is_search = isinstance(given, (str, Search))
    return Neighbourhood(conformed(given, Search, call)) if is_search else None


@converts(Rule)
def _rule(given: Any, _: Call) -> Rule | None:
    return parse_rule(given) if isinstance(given, str) else None


@converts(Sequence[Direction])
def _directions(given: Any, call: Call) -> list[Direction] | None:
    if not isinstance(given, str):
        return None
    if (samples := call.arguments.get("samples")) is not None:
        return parse_directions(given, samples.dimensions, samples.holes is not None)
    return parse_directions(given, call.arguments["blocks"].grid.dimensions)


@converts(Sequence[Curve])
def _curves(given: Any, call: Call) -> Sequence[Curve] | None:
    if isinstance(given, (Variogram, Fit, CrossFit)):
        curves: Sequence[Curve] = given.curves
    elif (table := given if isinstance(given, Table) else _table(given, call)) is not None:
        curves = curves_from_table(table)
    else:
        return None
    if len(domains := curves_by_domain(curves)) > 1:
        raise InputError(
            "The variogram is of several domains ({names}), and each needs its own model. Fit "
            "each of its by_domain() in turn.",
            names=listed(domains),
        )
    return curves


@converts(Table)
def _table(given: Any, call: Call) -> Table | None:
    if isinstance(given, (str, os.PathLike)):
        return read_table(given)
    if (columns := columns_of(given)) is not None:
        units = getattr(given, "attrs", {}).get("units")
        return Table(call.argument, columns, units=units if isinstance(units, Mapping) else {})
    own = given.summary if isinstance(given, TopCut) else getattr(given, "table", None)
    own = own() if callable(own) and not isinstance(given, type) else own
    return own if isinstance(own, Table) else None


@converts(Samples)
def _samples(given: Any, _: Call) -> Samples | None:
    return given.samples if isinstance(given, (TopCut, Declustering)) else None


def _is_partial(proportion: Blocks | None) -> bool:
    return proportion is not None and bool((proportion.filled() < 1 - 1e-6).any())


def _bring_rock(given: Reblocked | ImportedModel, call: Call) -> None:
    """Partial blocks would count whole, so their factors go where the caller gave none."""
    proportion = given.proportion if _is_partial(given.proportion) else None
    factors = {"proportion": proportion, "density": getattr(given, "density", None)}
    rock = call.arguments.get("rock")
    stated = call.arguments if rock is None else vars(rock)
    brought: dict[str, Any] = {
        key: own for key, own in factors.items() if own is not None and stated.get(key, 0) is None
    }
    call.arguments.update(brought if rock is None else {"rock": replace(rock, **brought)})
    if brought:
        call.notes.append(
            note("Taken from the block model itself: {factors}.", factors=listed(brought))
        )


@converts(Grid)
def _grid(given: Any, call: Call) -> Grid | None:
    if isinstance(given, (Reblocked, DrilledBlocks)) and _is_partial(given.proportion):
        call.notes.append(
            warning(
                "Some of the grid's blocks count only in part. For tonnes, give their proportion "
                "in the Rock."
            )
        )
    given = given.blocks if isinstance(given, (Reblocked, DomainModel)) else given
    if isinstance(given, Blocks):
        return given.filled_grid()
    has_grid = isinstance(given, (DrilledBlocks, StudyDesign, Estimate, Simulated))
    return given.grid if has_grid else None


@converts(Blocks)
def _blocks(given: Any, call: Call) -> Blocks | None:
    job, is_proportion = call.arguments.get("job", UNWATCHED), call.argument == "proportion"
    if isinstance(given, (str, os.PathLike)):
        return read_grid(given)
    if isinstance(given, Estimate):
        return given.variance_blocks() if call.argument == "variance" else given.blocks()
    if isinstance(given, Simulated):
        blocks = given.blocks(job=job.part(0, 0))
        made = note(
            "The first {count} realizations of {name} are used. For another number, give the "
            "simulation's blocks(count).",
            count=blocks.members,
            name=blocks.variable.name,
        )
        call.notes.append(made)
        return blocks
    if isinstance(given, Pit):
        return given.blocks
    if isinstance(given, BlockValues) and call.argument == "values":
        return given.value
    if isinstance(given, Summary):
        return given.blocks(job.part(0, 0))
    if isinstance(given, (Merging, Calculation)):
        return given.blocks()
    if is_proportion and isinstance(given, (DrilledBlocks, Reblocked, ImportedModel)):
        return given.proportion
    if isinstance(given, (Reblocked, ImportedModel)) and call.argument in _MEASURED:
        call.afterwards.append(lambda: _bring_rock(given, call))
    if isinstance(given, (Reblocked, DomainModel)):
        return given.blocks
    is_one = isinstance(given, ImportedModel) and len(given.variables) == 1
    return given.variables[0] if is_one else None


@converts(Sequence[Blocks])
def _several_blocks(given: Any, _: Call) -> Sequence[Blocks] | None:
    return given.variables if isinstance(given, ImportedModel) else None


@converts(Mapping[str, Blocks])
def _named_blocks(given: Any, call: Call) -> dict[str, Blocks] | None:
    if isinstance(given, Mapping):
        return None
    named: dict[str, Blocks] = {}
    for blocks in conformed(given, Sequence[Blocks], call):
        named[unused_name(blocks.variable.name, named)] = blocks
    return named


@converts(Targets)
def _targets(given: Any, call: Call) -> Targets | None:
    if isinstance(given, Samples):
        targets = Targets(given.coordinates, drift=given.external_drift)
        if given.domains is None:
            return targets
        names, codes = codes_of(given.domains)
        return replace(targets, domains=codes, domain_names=tuple(names))
    if (table := given if isinstance(given, Table) else _table(given, call)) is None:
        return (
            Targets(conformed(given, np.ndarray, call))
            if isinstance(given, (np.ndarray, list, tuple))
            else None
        )
    targets, rows, notes = targets_from_table(table)
    if len(rows) < len(table):  # the estimates would no longer line up with the rows
        raise InputError("The targets' coordinates hold NaN or infinity. Leave those rows out.")
    call.notes += notes
    return targets


@converts(Sequence[Mesh])
def _meshes(given: Any, call: Call) -> Sequence[Mesh] | None:
    if not isinstance(given, (str, os.PathLike)):
        return None
    meshes = read_meshes(given)
    call.notes += meshes.notes
    return meshes


@converts(Rock)
def _rock(given: Any, _: Call) -> Rock | None:
    return Rock(density=float(given)) if isinstance(given, Real) else None


@converts(ResourceModel)
def _resource_model(given: Any, call: Call) -> ResourceModel | None:
    is_plain = isinstance(given, (Blocks, Estimate, Simulated, Calculation, Merging))
    return ResourceModel([conformed(given, Blocks, call)]) if is_plain else None


@converts(Compositing)
def _compositing(given: Any, _: Call) -> Compositing | None:
    return Compositing(length=float(given)) if isinstance(given, Real) else None
