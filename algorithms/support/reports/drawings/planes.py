"""A bench or a vertical section at true scale, as the dock shows it and the PDF prints it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .....engine.blockmodels.planes import Plane, outline_of
from .....engine.blockmodels.sections import Section
from .....engine.runtime.arrays import Array
from .....engine.space.blocks import at_least
from ...outputs.colours import RED
from ...translation import mark_thousands, tr
from .colourkeys import draw_key, shortened
from .scene import Scene

_INK, _GROUND = "#1c1c1c", "#7a4a1d"
# Apart from the colours of grades, so that an outline shows on any block.
_OUTLINES = ("#111111", "#8e24aa", "#1a237e", "#e6008a", "#006d6d", "#6d6d00")
_MOST_NAMED_HOLES = 40
DOT_POINTS = 3.8


def place_text(value: float) -> str:
    return mark_thousands(f"{round(value, 2) + 0.0:,.10g}")


def _outline_style(place: int) -> dict[str, Any]:
    return {"color": _OUTLINES[place % len(_OUTLINES)], "linewidth": 1.3}


def plane_title(section: Section) -> str:
    plane, grid = section.plane, section.grid
    if grid.dimensions == 2:
        return tr("Plan")
    if plane.azimuth is None:
        ends = plane.point[2] + grid.steps[2] * np.array([-0.5, 0.5])
        return tr("Bench {floor} to {top}").format(
            floor=place_text(ends[0]), top=place_text(ends[1])
        )
    if plane.azimuth == 90:
        return tr("Section north {y}, looking north").format(y=place_text(plane.point[1]))
    if plane.azimuth == 0:
        return tr("Section east {x}, looking west").format(x=place_text(plane.point[0]))
    x, y = (f"{round(own, 1) + 0.0:.10g}" for own in plane.point[:2])
    return tr("Section at {azimuth:.4g}° from A ({x}, {y})").format(azimuth=plane.azimuth, x=x, y=y)


def plane_caption(scene: Scene, section: Section) -> str:
    """What the picture leaves out."""
    parts = []
    if np.isfinite(section.slab) and (scene.samples is not None or scene.traces):
        parts.append(tr("Holes within ±{half}.").format(half=place_text(section.slab / 2)))
    if scene.cutoff is not None and scene.block_key is not None:
        parts.append(tr("Blocks below {cutoff:g} are hidden.").format(cutoff=scene.cutoff))
    return " ".join(parts)


def _draw_blocks(axes: Any, scene: Scene, section: Section) -> list[Any]:
    from matplotlib.collections import QuadMesh
    from matplotlib.image import AxesImage
    from matplotlib.transforms import Affine2D

    grid, values = section.grid, section.values
    if scene.block_key is None or not values.size:
        return []
    if scene.cutoff is not None:
        values = np.where(at_least(values, scene.cutoff), values, np.nan)
    colours = scene.block_key.paint(values)
    if section.plane.is_bench:
        width, depth = np.multiply(grid.size[:2], grid.count[:2])
        image = AxesImage(
            axes, origin="lower", interpolation="nearest", extent=(0, width, 0, depth)
        )
        image.set_data(colours)
        image.set_zorder(1)
        turn = Affine2D().rotate_deg(-grid.azimuth).translate(*grid.origin[:2])
        image.set_transform(turn + axes.transData)
        return [axes.add_image(image)]
    floors = grid.origin[2] + grid.size[2] * np.arange(grid.count[2] + 1)
    corners = np.stack(np.meshgrid(section.edges, floors), axis=2)
    # Before 3.5, matplotlib asks for the counts too.
    counts = values.shape[::-1] if not hasattr(QuadMesh, "get_coordinates") else ()
    mesh = QuadMesh(*counts, corners, antialiased=False, edgecolors="none", rasterized=True)
    mesh.set_facecolor(colours.reshape(-1, 4) / 255)
    return [axes.add_collection(mesh, autolim=False)]


def _draw_segments(axes: Any, segments: Array, **style: Any) -> list[Any]:
    """As one broken line, which is drawn far sooner than many."""
    points = np.concatenate([segments, np.full((len(segments), 1, 2), np.nan)], axis=1)
    ends = {"solid_capstyle": "round", "scalex": False, "scaley": False}
    return list(axes.plot(*points.reshape(-1, 2).T, **ends, **style))


def _draw_samples(axes: Any, scene: Scene, section: Section) -> list[Any]:
    """All the rims lie under all the dots, so that close samples join in a bar of colour."""
    from matplotlib.colors import to_rgba

    if scene.samples is None or not len(section.rows):
        return []
    key, values = scene.sample_key, scene.samples.values[section.rows]
    dots = np.tile(to_rgba("#d0d0d0"), (len(values), 1)) if key is None else key.paint(values) / 255
    colours = np.vstack([np.broadcast_to(to_rgba(_INK), dots.shape), dots])
    sizes = np.repeat([DOT_POINTS + 1.2, DOT_POINTS], len(values)) ** 2
    return [
        axes.scatter(*np.tile(section.places[:, :2].T, 2), sizes, colours, linewidths=0, zorder=4)
    ]


def _draw_hole_names(axes: Any, section: Section) -> list[Any]:
    """Only those that leave room for each other."""
    if section.plane.is_bench or not 0 < len(section.holes) <= 3 * _MOST_NAMED_HOLES:
        return []
    drawn: list[Any] = []
    taken, inch = np.zeros((0, 2)), axes.figure.dpi
    style = {"fontsize": 6.5, "rotation": 90, "ha": "center", "va": "bottom", "color": _INK}
    for name, top in section.holes.items():
        place = axes.transData.transform(top)
        is_free = (np.abs(taken - place) > (0.11 * inch, 0.6 * inch)).any(axis=1).all()
        if is_free and axes.bbox.contains(*place) and len(drawn) < _MOST_NAMED_HOLES:
            taken = np.vstack([taken, place])
            drawn.append(axes.text(*top, "  " + shortened(name, 14), clip_on=True, **style))
    return drawn


def draw_section(axes: Any, scene: Scene, section: Section) -> list[Any]:
    """What changes from one section to the next. Returns its artists, from the lowest."""
    drawn = _draw_blocks(axes, scene, section)
    drawn += _draw_segments(axes, section.ground, color=_GROUND, linewidth=1.6)
    for place, outline in enumerate(section.outlines):
        drawn += _draw_segments(axes, outline, **_outline_style(place)) if len(outline) else []
    drawn += _draw_segments(axes, section.traces, color=_INK, linewidth=0.6)
    drawn += [*_draw_samples(axes, scene, section), *_draw_hole_names(axes, section)]
    above = {"xy": (0, 1), "xycoords": "axes fraction", "textcoords": "offset points"}
    title, caption = plane_title(section), plane_caption(scene, section)
    return [
        *drawn,
        axes.annotate(title, xytext=(0, 19), fontsize=10.5, fontweight="bold", **above),
        axes.annotate(caption, xytext=(0, 6), fontsize=8, color="#555555", **above),
    ]


def draw_locator(axes: Any, scene: Scene, section: Section) -> None:
    """A small plan with the section's line, or for a bench a side view with its level."""
    grid, plane = section.grid, section.plane
    points = np.zeros((0, 3)) if scene.samples is None else scene.samples.xyz
    points = points[:: 1 + len(points) // 1500]
    if plane.is_bench:
        (west, _, low), (east, _, high) = grid.bounds()
        frame = np.array([(west, low), (east, low), (east, high), (west, high)])
        line, points = np.array([(west, plane.point[2]), (east, plane.point[2])]), points[:, ::2]
    else:
        frame, line = outline_of(grid), plane.line
        for end, name, side in zip(line, ("A", "A′"), (-1, 1)):
            away = {"xytext": 7 * side * plane.axes[0, :2], "textcoords": "offset points"}
            axes.annotate(name, end, color=RED, fontsize=7, ha="center", va="center", **away)
    axes.fill(*frame.T, facecolor="#f1f1f1", edgecolor="#888888", linewidth=0.6)
    axes.plot(*line.T, color=RED, linewidth=1.4, zorder=3)
    axes.plot(*points.T[:2], ".", markersize=0.9, color="#555555", scalex=False, scaley=False)
    axes.set_aspect("equal")
    axes.set_axis_off()


def _draw_line_key(axes: Any, scene: Scene, across: int) -> None:
    from matplotlib.lines import Line2D
    from matplotlib.transforms import ScaledTranslation

    entries = [(tr("Topography"), {"color": _GROUND, "linewidth": 1.6})] * bool(scene.ground)
    entries += [(mesh.name, _outline_style(place)) for place, mesh in enumerate(scene.solids)]
    if len(entries) > across:
        entries[across - 1 :] = [("…", {"linewidth": 0})]
    below = axes.transAxes + ScaledTranslation(0, -0.53, axes.figure.dpi_scale_trans)
    axes.legend(
        [Line2D([], [], **style) for _, style in entries],
        [" " + shortened(name, 16) for name, _ in entries],
        ncol=across,
        fontsize=8,
        loc="upper left",
        bbox_to_anchor=(0, 0),
        bbox_transform=below,
        frameon=False,
        borderaxespad=0,
        borderpad=0,
    )


def _dress(axes: Any, plane: Plane) -> None:
    from matplotlib.ticker import FuncFormatter, MaxNLocator

    names = {None: tr("east"), 90.0: tr("east"), 0.0: tr("north")}
    axes.set_xlabel(names.get(plane.azimuth, tr("distance from A")), fontsize=9)
    axes.set_ylabel(tr("north") if plane.is_bench else tr("elevation"), fontsize=9)
    for axis, pixels in zip((axes.xaxis, axes.yaxis), axes.bbox.size):
        count = max(int(pixels / axes.figure.dpi), 2)
        axis.set_major_locator(MaxNLocator(count, steps=[1, 2, 2.5, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: place_text(value)))
    axes.tick_params(labelsize=8)
    axes.grid(color="#e6e6e6", linewidth=0.6)
    axes.set_axisbelow(True)
    if plane.azimuth is not None:
        compass, onward = tr("N NE E SE S SW W NW").split(), round(plane.azimuth / 45)
        for x, point, side in ((0.012, onward + 4, "left"), (0.988, onward, "right")):
            style = {"fontweight": "bold", "ha": side, "va": "top", "color": "#555555"}
            axes.text(x, 0.985, compass[point % 8], transform=axes.transAxes, **style)


def lay_out(
    figure: Any,
    scene: Scene,
    plane: Plane,
    margins: Sequence[float] = (0, 0, 0, 0),
    side: float = 0,
) -> Any:
    """The axes for `draw_section`, with the keys: all that a series of sections shares.

    In inches, `margins` are left, bottom, right and top, and `side` the least width for the keys.
    """
    inches = figure.get_size_inches()

    def box(left: float, bottom: float, right: float, top: float) -> Any:
        sides = max(right - left, 0.1), max(top - bottom, 0.1)
        return figure.add_axes(np.array([left, bottom, *sides]) / np.tile(inches, 2))

    has_lines = scene.blocks.grid.dimensions == 3 and bool(scene.ground or scene.solids)
    left = margins[0] + (1.0 if plane.is_bench else 0.75)
    right = inches[0] - margins[2] - 0.15 - max([side, *(key.inches for key in scene.keys)])
    bottom, top = margins[1] + 0.5 + 0.25 * has_lines, inches[1] - margins[3] - 0.52
    axes = box(left, bottom, right, top)
    _dress(axes, plane)
    each = min(3.4, (top - bottom - side + 0.25) / max(len(scene.keys), 1))
    for place, key in enumerate(scene.keys):
        high = top - place * each
        draw_key(box(right + 0.15, high - each + 0.25, right + 0.32, high), key)
    if has_lines:
        _draw_line_key(axes, scene, max(int((right - left) / 1.4), 2))
    return axes


def fitting_scale(axes: Any, limits: Array) -> float:
    """The units to an inch at which the limits fill the axes, with room for the holes' names."""
    inches = axes.bbox.size / axes.figure.dpi
    return float((np.ptp(limits, axis=0) / np.maximum(inches - (0.15, 0.7), inches / 2)).max())


def look_at(axes: Any, centre: Array, scale: float) -> None:
    """At `scale` units to an inch, both ways."""
    half = scale * axes.bbox.size / axes.figure.dpi / 2
    axes.set_xlim(centre[0] - half[0], centre[0] + half[0])
    axes.set_ylim(centre[1] - half[1], centre[1] + half[1])
