"""A scene as the numbers that the page's script draws, within the page's limits."""

from __future__ import annotations

import base64
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .....engine.blockmodels.coarsening import coarsened
from .....engine.runtime.arrays import Array
from .....engine.runtime.messages import InputError, Note, warning
from .....engine.samples.points import Samples, codes_of
from .....engine.solids.mesh import Mesh
from .....engine.solids.sections import mesh_plan
from .....engine.solids.simplifying import simplified
from .....engine.solids.welding import joined
from .....engine.space.blocks import forgiving
from .....engine.space.grid import bounds_of, in_space
from .....engine.text.numbers import round_number
from ...outputs.colours import category_colour, stretch
from ..drawings.colourkeys import ColourKey
from ..drawings.scene import Scene

MOST_SAMPLES, MOST_TRIANGLES, MOST_GROUND_TRIANGLES = 100_000, 150_000, 50_000
GROUND_COLOUR = "#b9a98c"
_SLIDER_STEPS, _CONTOURS = 40, 15
_GROUND_MARGIN = 0.02  # of the longer side


def _packed(values: Array, kind: str = "<f4") -> str:
    return base64.b64encode(np.ascontiguousarray(values, kind).tobytes()).decode()


def _paler(colour: str) -> str:
    """So that the blocks within a solid keep their own colours."""
    return "#" + bytes((3 * own + 2 * 255) // 5 for own in bytes.fromhex(colour[1:])).hex()


def _scale(key: ColourKey | None) -> dict[str, Any] | None:
    if key is None:
        return None
    return {
        "title": key.title,
        "values": [max(float(own), -1e300) for own in key.values],
        "colours": list(key.colours),
        "names": list(key.names),
        "isStepped": key.is_stepped,
    }


def _cutoffs(values: Array, chosen: list[float]) -> tuple[list[float], int]:
    """The slider's stops, and where it starts: the lowest chosen, or near the upper quartile."""
    low, high = stretch(values)
    step = round_number((high - low) / _SLIDER_STEPS, (1, 2, 5))
    rounds = [*np.arange(np.floor(low / step), np.ceil(high / step) + 1), values.min() // step]
    stops = sorted({*(float(f"{own * step:.10g}") + 0.0 for own in rounds), *chosen})
    if chosen:
        return stops, stops.index(min(chosen))
    below = np.searchsorted([forgiving(own) for own in stops], np.quantile(values, 0.75), "right")
    return stops, max(int(below) - 1, 0)


@dataclass
class Contents:
    """Points are counted from `origin`, since WebGL would round UTM coordinates by decimetres."""

    origin: Array
    parts: dict[str, Any] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    _corners: list[Array] = field(default_factory=list)

    def _points(self, points: Array) -> str:
        local = in_space(points) - self.origin
        self._corners.append(bounds_of(local[~np.isnan(local).any(axis=1)]))
        return _packed(local.T)

    def _mesh(self, mesh: Mesh, colour: str) -> dict[str, Any]:
        used, triangles = np.unique(mesh.triangles.T.ravel(), return_inverse=True)
        points = self._points(mesh.vertices[used])
        return {"colour": colour, "points": points, "triangles": _packed(triangles, "<i4")}

    def add_blocks(self, scene: Scene, cutoffs: list[float]) -> None:
        blocks = coarsened(scene.blocks)
        grid, steps = blocks.grid, blocks.grid.steps
        corner = grid.corner
        if grid.dimensions == 2:  # thin tiles, under the samples
            steps[2] = min(grid.size) / 10
            corner[2] = -1.5 * steps[2]
        self.notes += blocks.notes
        self._points(
            np.column_stack(
                [grid.bounds()[:, :2], corner[2] + np.array([0, steps[2] * grid.shape[0]])]
            )
        )
        stops, start = ([], 0) if blocks.variable.categories else _cutoffs(blocks.filled(), cutoffs)
        self.parts["blocks"] = {
            "values": _packed(blocks.member()),
            "count": grid.shape[::-1],
            "corner": (corner - self.origin).tolist(),
            "sides": (grid.axes * steps[:, None]).tolist(),
            "scale": _scale(scene.block_key),
            "cutoffs": stops,
            "least": [forgiving(own) for own in stops],
            "start": start,
        }

    def add_samples(self, samples: Samples, key: ColourKey | None) -> None:
        every = -(-len(samples) // MOST_SAMPLES)
        if every > 1:
            self.notes.append(
                warning(
                    "Only one sample in {every:,} is drawn, since the limit is {limit:,}.",
                    every=every,
                    limit=MOST_SAMPLES,
                )
            )
        names, holes = codes_of(samples.holes[::every]) if samples.holes is not None else ([], None)
        self.parts["samples"] = {
            "points": self._points(samples.coordinates[::every]),
            "values": _packed(samples.values[::every]),
            "names": names,
            "holes": None if holes is None else _packed(holes, "<i4"),
            "scale": _scale(key),
        }

    def add_traces(self, lines: list[Array]) -> None:
        """As one line, broken by NaN. Long ones keep their ends and some points between."""
        points = np.vstack([part for line in lines for part in (line, np.full((1, 3), np.nan))])
        is_gap = np.isnan(points[:, 0])
        is_kept = is_gap | np.roll(is_gap, 1) | np.roll(is_gap, -1)
        is_kept[:: 1 + len(points) // MOST_SAMPLES] = True
        self.parts["traces"] = self._points(points[is_kept])

    def add_solids(self, solids: list[Mesh], key: ColourKey | None) -> None:
        """Those of one name have one switch and one colour, which is their category's if any."""
        colours = dict(zip(key.names, key.colours)) if key else {}
        count, names = sum(len(own.triangles) for own in solids), sorted({m.name for m in solids})
        if count > MOST_TRIANGLES:
            share = MOST_TRIANGLES / count
            solids = [simplified(own, max(int(share * len(own.triangles)), 12)) for own in solids]
            self.notes.append(
                warning(
                    "The solids have {count:,} triangles, and are simplified to {limit:,} or so.",
                    count=count,
                    limit=MOST_TRIANGLES,
                )
            )
        self.parts["solids"] = []
        for place, name in enumerate(names):
            mesh = joined([own for own in solids if own.name == name], name)
            # Violet comes first, as the ramp of grades has none.
            colour = colours.get(name) or _paler(category_colour(len(colours) + 3 + place))
            self.parts["solids"].append({"name": name, **self._mesh(mesh, colour)})

    def _over_the_rest(self, ground: Mesh) -> Mesh:
        """So that the ground doesn't widen the frame, and make all else small."""
        if not self._corners:
            return ground
        low, high = (bounds_of(np.vstack(self._corners)) + self.origin)[:, :2]
        margin, plan = _GROUND_MARGIN * max(high - low), ground.vertices[:, :2]
        is_near = ((plan >= low - margin) & (plan <= high + margin)).all(axis=1)
        kept = ground.triangles[is_near[ground.triangles].all(axis=1)]
        return Mesh(ground.vertices, kept) if len(kept) else ground

    def add_ground(self, ground: Mesh) -> None:
        """With contours, since a transparent surface shows little relief."""
        ground = simplified(self._over_the_rest(ground), MOST_GROUND_TRIANGLES)
        self.parts["ground"] = self._mesh(ground, GROUND_COLOUR)
        heights = ground.vertices[ground.triangles, 2]
        step = round_number(max(np.ptp(heights) / _CONTOURS, 1), (1, 2, 5))
        levels = np.arange(heights.min() // step, heights.max() / step + 1) * step
        segments = np.vstack([mesh_plan(ground, level) for level in levels])
        if 0 < len(segments) <= MOST_GROUND_TRIANGLES:
            broken = np.pad(segments, ((0, 0), (0, 1), (0, 0)), constant_values=np.nan)
            self.parts["ground"]["contours"] = self._points(broken.reshape(-1, 3))

    def frame(self) -> dict[str, Any]:
        if not self._corners:
            raise InputError("There is nothing to draw: every block of the grid is NoData.")
        bounds = bounds_of(np.vstack(self._corners))
        return {"origin": self.origin.tolist(), "bounds": bounds.T.tolist()}


def packed_scene(scene: Scene, cutoffs: list[float]) -> Contents:
    grid = scene.blocks.grid
    contents = Contents(np.round(in_space(grid.bounds()).mean(axis=0)))
    if len(scene.blocks.filled()):
        contents.add_blocks(scene, cutoffs)
    if scene.samples is not None:
        contents.add_samples(scene.samples, scene.sample_key)
    if scene.traces and grid.dimensions == 3:
        contents.add_traces(list(scene.traces.values()))
    if scene.solids:
        contents.add_solids(list(scene.solids), scene.block_key or scene.sample_key)
    if scene.ground is not None:
        contents.add_ground(scene.ground)
    return contents
