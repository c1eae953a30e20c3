"""From a grid, samples and traces to the scene of a section, with its colours."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsWkbTypes

from .....engine.blockmodels.surroundings import traces_through
from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import InputError, Notes, warning
from .....engine.runtime.tasks import patiently, pulse
from .....engine.samples.extraction import USUAL_COLUMNS, SampleColumns, places_from_table
from .....engine.samples.points import Samples, codes_of, for_grid
from .....engine.solids.mesh import Mesh, Meshes
from .....engine.space.blocks import STATISTICS, Blocks, Variable
from .....engine.space.grid import Grid, require_nearby
from .....engine.space.gridcontents import contents_of
from .....engine.tables.columns import HOLE
from .....engine.tables.table import Table
from .....engine.tables.values import USUAL_RULES, ValueRules
from .....engine.text.numbers import round_number
from ...outputs.colours import RAMP, category_colour, stretch
from ...outputs.scales import scales_of
from ...reports.drawings.axes import labelled
from ...reports.drawings.colourkeys import ColourKey
from ...reports.drawings.scene import Scene
from ...translation import tr, tr_term
from .crs import Crs, crs_of, known, reprojected, wkt_of
from .samples import grades_in
from .tables import Source, all_features, attribute_columns, features_of

_STAND_IN_BLOCKS = 40


def member_in_memory(blocks: Blocks, member: int) -> Blocks:
    """It holds no file open."""
    blocks.require_member(member)
    values = np.empty(blocks.grid.shape, blocks.read(member, 0).dtype)
    for level in range(len(values)):
        pulse()
        values[level] = blocks.read(member, level)
    names = blocks.variable.members[member : member + 1]
    variable = replace(blocks.variable, members=names, kind=STATISTICS)
    return replace(Blocks.of(blocks.grid, values, variable), title=blocks.title)


def block_key(blocks: Blocks, member: int) -> ColourKey:
    """The colours that the grid's layer loads with. All realizations share the first's."""
    variable, stride = blocks.variable, 1 + blocks.grid.blocks // 500_000
    member = 0 if blocks.are_realizations else member

    def values_of(place: int) -> Array:
        if place not in (0, member):
            return np.zeros(0)
        levels = (blocks.read(place, level) for level in range(blocks.grid.shape[0]))
        return np.concatenate([own[~np.isnan(own)][::stride].copy() for own in levels])

    scale, title = scales_of(variable, values_of)[member], tr_term(variable.name)
    if blocks.are_realizations or blocks.members == 1:
        title = labelled(title, "" if variable.unit == "probability" else variable.unit)
    else:
        title = f"{title}, {tr_term(variable.members[member])}"
    return ColourKey(title, *scale)


def _holds_names(table: Table, field: str, variable: Variable) -> bool:
    """Whether a column is of categories: the grid's own, or words."""
    texts = set(table.texts(field).tolist()) - {""}
    ours = {*variable.categories.values(), *map(str, variable.categories)}
    if 2 * len(texts & ours) > len(texts):
        return True
    return 2 * sum(not re.fullmatch(r"[<>]?\s*[-+.,0-9eE]+", text) for text in texts) > len(texts)


def shown_samples(
    source: Source,
    field: str,
    blocks: Blocks | None,
    context: QgsProcessingContext,
    columns: SampleColumns = USUAL_COLUMNS,
    rules: ValueRules = USUAL_RULES,
) -> Samples:
    """In the grid's system. Categories are their `domains`, and with no field they have no name."""
    table, variable = source.table, Variable() if blocks is None else blocks.variable
    if field and not _holds_names(table, table.column(field), variable):
        samples = grades_in(table, field, columns, rules, "")
    else:
        name = field and table.column(field)
        places = patiently(places_from_table, table, replace(columns, domain=name or None), rules)
        samples = replace(places, name=name)
    if blocks is None:
        return samples
    wanted, transforms = crs_of(blocks.grid.crs), context.transformContext()
    moved, notes = reprojected(samples.coordinates, source.crs, wanted, table.name, transforms)
    samples, flattened = for_grid(replace(samples, coordinates=moved), blocks.grid)
    if flattened:
        flattened = (warning("The grid is 2-D, so its plan shows the samples of every elevation."),)
    return replace(samples, notes=(*samples.notes, *notes, *flattened))


def empty_blocks(samples: Samples, crs: Crs) -> Blocks:
    """A frame for samples that have no block model yet."""
    side = round_number(max(np.ptp(samples.coordinates, axis=0).max(), 1) / _STAND_IN_BLOCKS)
    sides = (side, side, round_number(side / 2))[: samples.dimensions]
    grid = replace(Grid.covering(samples.coordinates, sides, side / 10), crs=wkt_of(crs))
    return Blocks.of(grid, np.full(grid.shape, np.nan, np.float32))


def traces_of(given: Any, grid: Grid, context: QgsProcessingContext) -> dict[str, Array]:
    """The lines of a layer, in the grid's system, by their holes' names."""
    features, layer = features_of(given, context, tr("Hole traces"))
    rows = list(all_features(features, layer))
    columns = attribute_columns(features.fields(), [row.attributes() for row in rows])
    table = Table(layer, columns, coordinates=np.zeros((len(rows), 2)))
    column = table.find(HOLE)
    parts: dict[str, list[Array]] = {}
    for row, name in zip(rows, [""] * len(rows) if column is None else table.texts(column)):
        geometry = row.geometry()
        if geometry.type() == QgsWkbTypes.GeometryType.LineGeometry and geometry.constGet().is3D():
            for part in geometry.constParts():
                line = np.array([(own.x(), own.y(), own.z()) for own in part.vertices()])
                parts.setdefault(name, []).extend([line.reshape(-1, 3), np.full((1, 3), np.nan)])
    if not parts:
        raise InputError(
            "{table} has no lines with z. Give the hole traces that 'Composite drillholes' writes.",
            table=layer,
        )
    systems = known(features.sourceCrs()), crs_of(grid.crs), layer, context.transformContext()
    traces = {name: reprojected(np.vstack(own), *systems)[0] for name, own in parts.items()}
    every = np.vstack(list(traces.values()))
    require_nearby(every[~np.isnan(every[:, 0]), : grid.dimensions], grid)
    return traces


def _coded(
    samples: Samples, variable: Variable, key: ColourKey | None
) -> tuple[Samples, ColourKey]:
    """Categories as codes, and their key: the blocks', with any names that only samples have."""
    names, places = codes_of(np.asarray(samples.domains))
    codes = {str(code): float(code) for code in variable.categories}
    codes.update({name: float(code) for code, name in variable.categories.items()})
    if key is None or not key.names or not set(names) & set(codes):
        key, codes = ColourKey(samples.name, [], []), {}
    more, count = [name for name in names if name not in codes], len(key.values)
    codes.update({name: max(key.values, default=0) + 1 + rank for rank, name in enumerate(more)})
    key = replace(
        key,
        values=[*key.values, *(codes[name] for name in more)],
        colours=[*key.colours, *map(category_colour, range(count, count + len(more)))],
        names=[*key.names, *more],
    )
    return replace(samples, values=np.array([codes[name] for name in names])[places]), key


def _are_alike(variable: Variable, samples: Samples) -> bool:
    """Whether one scale can serve both: it can't serve grades and, say, their variances."""
    ours = contents_of(variable).kinds
    theirs = contents_of(Variable(samples.name, unit=samples.unit)).kinds or ("grade",)
    is_one_unit = len({variable.unit, samples.unit} - {""}) < 2
    return is_one_unit and (not ours or bool(set(ours) & set(theirs)))


def scene_of(
    blocks: Blocks,
    key: ColourKey | None,
    samples: Samples | None = None,
    traces: Mapping[str, Array] | None = None,
    solids: Meshes | None = None,
    ground: Meshes | None = None,
) -> Scene:
    """`blocks` are a `member_in_memory`. With no traces, they are drawn through the samples."""
    own, notes = None, () if samples is None else samples.notes
    if samples is not None and samples.domains is not None:
        samples, own = _coded(samples, blocks.variable, key)
        key = own if key and key.names and own.names[: len(key.names)] == list(key.names) else key
    elif samples is not None and samples.name:
        own = key
        if key is None or key.names or not _are_alike(blocks.variable, samples):
            stops = np.linspace(*stretch(samples.values), len(RAMP)).tolist()
            own = ColourKey(labelled(samples.name, samples.unit), stops, RAMP)
    if traces is None:
        traces = {} if samples is None else traces_through(samples)
    outlined, surface = solids.meshes if solids else (), ground.meshes[0] if ground else None
    for meshes in filter(None, (solids, ground)):
        notes += meshes.notes
    notes += _unseen(blocks, outlined)
    return Scene(blocks, key, samples, own, traces, outlined, surface, notes=notes)


def _unseen(blocks: Blocks, solids: Sequence[Mesh]) -> Notes:
    if not solids:
        return ()
    if blocks.grid.dimensions == 2:
        return (warning("The grid is 2-D, so it has no elevation at which to outline solids."),)
    low, high = blocks.grid.bounds()
    if any(
        (own.vertices.max(0) >= low).all() and (own.vertices.min(0) <= high).all() for own in solids
    ):
        return ()
    return (warning("No solid reaches the grid. Check their coordinates and their units."),)
