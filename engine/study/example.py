"""A synthetic copper-gold porphyry, drilled and assayed, to try the tools on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..drillholes.desurvey import Trace
from ..gaussian.planewaves import draw_waves, field_at_points
from ..runtime.arrays import Array
from ..runtime.job import UNWATCHED
from ..runtime.seeds import random_stream
from ..solids.isosurface import enclose
from ..solids.lattice import Lattice, Regions, label_nodes
from ..solids.mesh import Mesh
from ..space.anisotropy import direction_vectors
from ..space.blocks import Blocks, Variable
from ..space.grid import Grid
from ..tables.table import Table
from ..variogram.modeltext import parse_model

_CENTRE = np.array([5000.0, 8000.0, 1050.0])
_ROCKS = np.array(["Gravel", "Andesite", "Porphyry", "Breccia"], object)
_DENSITIES = np.array([2.05, 2.72, 2.62, 2.66])
_ASSAY_LENGTH = 2.0
_BRECCIA, _PORPHYRY = 0.42, 0.95  # their outer radii


@dataclass(frozen=True, eq=False)
class ExampleDeposit:
    """Lengths are metres on a local mine grid, and dips are negative down."""

    tables: dict[str, Table]
    grids: dict[str, Blocks]
    solids: tuple[Mesh, ...] = ()


def _field(model: str, points: Array, seed: int, name: str) -> Array:
    parsed, stream = parse_model(model), random_stream(seed, "example", name)
    values = np.empty(len(points))
    field_at_points(
        draw_waves(parsed, np.eye(3), 400, stream), np.ascontiguousarray(points), values
    )
    return values + np.sqrt(parsed.nugget) * stream.standard_normal(len(points))


def _ground(plan: Array) -> Array:
    x, y = (plan[:, :2] - _CENTRE[:2]).T
    return (
        1200
        + 0.06 * x
        + 45 * np.exp(-((x + 80) ** 2 + (y - 120) ** 2) / 260**2)
        + 6 * np.sin(y / 70)
    )


def _radius(points: Array, seed: int) -> Array:
    """From the intrusion's centre, in lengths of its own wavy ellipsoid."""
    x, y, z = (points - _CENTRE).T
    along, across = 0.5 * x + 0.866 * y, 0.866 * x - 0.5 * y
    radius = np.sqrt((along / 260) ** 2 + (across / 150) ** 2 + (z / 330) ** 2)
    return radius + 0.1 * _field("1 cubic(220)", points, seed, "contact")


def _below_gravel(points: Array) -> Array:
    return _ground(points) - points[:, 2] - (14 + 5 * np.sin((points[:, 0] - _CENTRE[0]) / 90))


def _solids(seed: int) -> tuple[Mesh, ...]:
    """The true breccia and porphyry."""

    def depths(points: Array) -> Array:
        return 200 * (_BRECCIA - _radius(points, seed))[:, None] * [1, -1]

    def margins(points: Array) -> Array:
        return np.minimum(200 * (_PORPHYRY - _radius(points, seed)), _below_gravel(points))

    lattice = Lattice(Grid((4700, 7660, 620), (20, 20, 20), (30, 34, 34)))
    regions = Regions(depths, margins)
    nodes = label_nodes(lattice, regions, _CENTRE[None], UNWATCHED)
    solids = enclose(lattice, regions, nodes, ("Breccia", "Porphyry"), UNWATCHED)
    return tuple(replace(own, vertices=own.vertices.round(2)) for own in solids)


def _geology(points: Array, seed: int) -> tuple[Array, Array, Array]:
    """The rock, the copper and the gold at some points."""
    radius = _radius(points, seed)
    cases = [_below_gravel(points) < 0, radius < _BRECCIA, radius < _PORPHYRY]
    rock = np.select(cases, [0, 3, 2], 1)
    copper = _field("0.2 nugget + 0.8 spherical(170, 90, 120, azimuth=30)", points, seed, "copper")
    gold = 0.7 * copper + 0.7 * _field("0.4 nugget + 0.6 exponential(90)", points, seed, "gold")
    level = np.array([0.25, 0.85, 1.0, 1.2])[rock] * (0.17 + 0.75 * np.exp(-(radius**2)))
    return rock, level * np.exp(0.45 * copper - 0.1), 0.4 * level * np.exp(0.7 * gold - 0.25)


def _drill(seed: int) -> tuple[Table, Table, list[Trace]]:
    """A wide pattern, with infill over the core as on a real project."""
    stream = random_stream(seed, "example", "drilling")
    wide = (np.indices((7, 8)).reshape(2, -1).T - (3, 3.5)) * 80
    infill = (np.indices((4, 5)).reshape(2, -1).T - (1.5, 2)) * 80
    plan = _CENTRE[:2] + np.vstack([wide, infill]) + stream.normal(0, 7, (76, 2))
    collars = np.round(np.column_stack([plan, _ground(plan)]), 2)
    names = np.array([f"DH{number:03d}" for number in range(1, len(plan) + 1)], object)
    lengths = _ASSAY_LENGTH * stream.integers(130, 190, len(plan))
    traces, surveys = [], []
    for hole, (collar, length) in enumerate(zip(collars, lengths)):
        depths = np.append(np.arange(0, length - 1, 60), length)
        azimuths = np.round(
            stream.choice([120, 300]) + np.cumsum(stream.normal(0, 1.5, len(depths))), 1
        )
        dips = np.round(-stream.uniform(70, 86) + np.cumsum(stream.uniform(0, 0.8, len(depths))), 1)
        traces.append(Trace(collar, depths, direction_vectors(azimuths, dips)))
        surveys.append((names[np.full(len(depths), hole)], depths, azimuths, dips))
    collar_table = Table(
        "collar", {"hole": names, **dict(zip("xyz", collars.T)), "max_depth": lengths}
    )
    survey_table = Table(
        "survey", dict(zip(("hole", "depth", "azimuth", "dip"), map(np.concatenate, zip(*surveys))))
    )
    return collar_table, survey_table, traces


def _training_image(seed: int) -> Blocks:
    """Winding veins that run north."""
    stream = random_stream(seed, "example", "veins")
    y, x = np.indices((200, 200))
    vein = np.zeros(x.shape, bool)
    for middle in np.arange(0, 220, 22):
        waves = stream.uniform((5, 14, 0, 2, 7, 0), (12, 26, 7, 4, 11, 7))
        path = (
            middle
            + waves[0] * np.sin(y / waves[1] + waves[2])
            + waves[3] * np.sin(y / waves[4] + waves[5])
        )
        vein |= np.abs(x - path) < 3
    variable = Variable("rock", ("rock",), categories={0: "Host", 1: "Vein"})
    return Blocks.of(Grid((4500, 7500), (5, 5), (200, 200)), vein.astype(np.float32), variable)


def example_deposit(seed: int = 1) -> ExampleDeposit:
    """Make a small synthetic copper and gold deposit to try things on.

    Args:
        seed: the same seed and inputs give the same result.

    Returns:
        `ExampleDeposit`: drillhole `tables`, `grids` of the topography and a training image,
        and the `solids` of the breccia and the porphyry.
    """
    collars, surveys, traces = _drill(seed)
    tops = [np.arange(0, length, _ASSAY_LENGTH) for length in collars["max_depth"]]
    holes, top = np.repeat(collars["hole"], [len(part) for part in tops]), np.concatenate(tops)
    points = np.vstack([trace.at(part + _ASSAY_LENGTH / 2) for trace, part in zip(traces, tops)])
    rock, copper, gold = _geology(points, seed)
    density = _DENSITIES[rock] + random_stream(seed, "example", "density").normal(
        0, 0.04, len(rock)
    )
    assays = {
        "hole": holes,
        "from": top,
        "to": top + _ASSAY_LENGTH,
        "CU_pct": copper.round(3),
        "AU_gpt": gold.round(3),
        "density": density.round(2),
    }
    starts = np.flatnonzero((top == 0) | (np.diff(rock, prepend=-1) != 0))
    ends = np.append(starts[1:], len(top)) - 1
    logs = {
        "hole": holes[starts],
        "from": top[starts],
        "to": top[ends] + _ASSAY_LENGTH,
        "lithology": _ROCKS[rock[starts]],
    }
    plan = Grid((4400, 7400), (10, 10), (120, 120))
    topography = Blocks.of(
        plan,
        _ground(plan.centres()),
        Variable("elevation", ("elevation",), unit="m", support="point"),
    )
    return ExampleDeposit(
        {
            "collar": collars,
            "survey": surveys,
            "assay": Table("assay", assays),
            "lithology": Table("lithology", logs),
        },
        {"topography": topography, "training_image": _training_image(seed)},
        _solids(seed),
    )
