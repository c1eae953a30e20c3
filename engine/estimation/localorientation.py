"""Local orientation: each target's own angles, and a model turned to them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Notes, note, warning
from ..space.anisotropy import ANGLES, Axes, rotations, whole_angles
from ..space.blocks import Blocks, Variable
from ..space.gridcontents import contents_of
from ..space.gridroles import name_of
from ..variogram.coregionalization import Coregionalization
from ..variogram.model import Model
from .targets import Targets


def _angle_members(orientation: Blocks, dimensions: int) -> list[int]:
    variable, members = orientation.variable, orientation.variable.members
    if orientation.grid.dimensions == dimensions:
        wanted = ANGLES if dimensions == 3 else ANGLES[:1]
        if set(wanted) <= set(members):
            return [members.index(name) for name in wanted]
        # Another program's raster has no names, and nor has an array.
        is_unnamed = variable.name == Variable.name or dimensions == 2
        if len(members) == len(wanted) and is_unnamed and not contents_of(variable).kinds:
            return list(range(len(wanted)))
    raise InputError(
        "{name} is no grid of orientations for {dimensions}-D data. In 3-D it has an azimuth, a "
        "dip and a roll, as 'Local orientation' writes them. In 2-D it has an azimuth.",
        name=name_of(orientation),
        dimensions=dimensions,
    )


def angles_at(targets: Targets, orientation: Blocks) -> Array:
    """Those of the orientation's block that holds each target's centre, or NaN."""
    members = _angle_members(orientation, targets.dimensions)
    holding, angles = orientation.grid.locate(targets.centres()), np.zeros((len(targets), 3))
    for place, member in enumerate(members):
        angles[:, place] = orientation.member(member).ravel()[holding]
    angles[(holding < 0) | np.isnan(angles).any(axis=1)] = np.nan
    return angles


def oriented(targets: Targets, orientation: Blocks | None) -> tuple[Targets, Notes]:
    if orientation is None:
        return targets, ()
    angles = angles_at(targets, orientation)
    lacking = int(np.isnan(angles[:, 0]).sum())
    if lacking == len(targets):
        raise InputError("The orientation has no value at any target. Give one that covers them.")
    if np.nanmax(np.abs(angles)) > 360:
        raise InputError(
            "{name} has angles beyond 360 degrees. A code for no value must be NoData.",
            name=name_of(orientation),
        )
    notes: Notes = (
        note("The search and the model are turned to the local orientation at each target."),
    )
    if lacking:
        notes += (
            warning(
                "Targets with no orientation, which keep the search's and the model's own angles: "
                "{count:,}.",
                count=lacking,
            ),
        )
    return replace(targets, angles=angles), notes


def main_axes(model: Model) -> Axes | None:
    """Those of the longest term that has a direction, which a local orientation replaces."""
    directed = [axes for _, axes in model.structured if len(set(axes.lengths)) > 1]
    return max(
        directed,
        key=lambda own: (np.isfinite(own.lengths).all(), np.prod(own.lengths)),
        default=None,
    )


def turned_matrices(model: Model, angles: Array | None, main: Axes | None = None) -> Array:
    """For each target, the matrix of each term. They turn as one, and keep their angles to each
    other. With no `angles`, there are none. `main` stands in for the model's main axes.
    """
    own, main = model.structures().matrices, main or main_axes(model)
    if angles is None or main is None:
        return np.empty((0, *own.shape))
    local = rotations(np.where(np.isnan(angles), (main.azimuth, main.dip, main.roll), angles))
    return np.ascontiguousarray(np.einsum("tij,kj,nkl->ntil", own, main.directions, local))


def turning_cautions(axes: Axes | None) -> Notes:
    """Of a search's or a model's axes, which are about to be turned."""
    if axes is None or len(axes.lengths) < 3 or axes.lengths[2] == min(axes.lengths):
        return ()
    return (
        warning(
            "The third length of ({axes}) is laid across the local surface, but is not the "
            "shortest. Check their order.",
            axes=str(axes),
        ),
    )


def longest_first(model: Model) -> Model:
    """The same model to a degree, with its main ranges from the longest to the shortest."""
    main = main_axes(model)
    if main is None:
        return model
    order = np.argsort(np.negative(main.lengths), kind="stable")
    terms = []
    for term in model.terms:
        if term.axes is not None and len(term.axes.lengths) == len(order):
            lengths = tuple(term.axes.lengths[axis] for axis in order)
            azimuth, dip, roll = whole_angles(*term.axes.directions[order[:2]])
            term = replace(term, axes=Axes(lengths, azimuth, dip, roll * (len(order) == 3)))
        terms.append(term)
    return Model(tuple(terms))


def longest_first_of_all(model: Coregionalization) -> Coregionalization:
    return replace(model, terms=longest_first(Model(model.terms)).terms)
