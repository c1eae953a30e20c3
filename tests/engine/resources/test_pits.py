"""Pits against published ones, a linear programme with every arc, and cones counted by hand."""

import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

from orestat import engine as e
from orestat.engine.resources.pits import cones, pseudoflow, slopes
from orestat.engine.runtime import kernels
from support import shared

NAN = np.nan
ROCK = e.Rock(2)  # 2,000 t in a cube of 10


def cubes(values, name="value"):
    values = np.array(values, float)
    grid = e.Grid((0, 0, 0), (10, 10, 10), values.shape[:-4:-1])
    return e.Blocks.of(grid, values, e.Variable(name) if values.ndim == 3 else None)


def flat(height, low=-500, high=500):
    plan = e.Grid((low, low), (high - low,) * 2, (1, 1))
    return e.Blocks.of(plan, [height], e.Variable("topography"))


def lone(value, shape, at, rest=NAN):
    values = np.full(shape, float(rest))
    values[at] = value
    return values


def warnings_of(pit):
    return " ".join(str(own) for own in pit.notes if own.is_warning)


def programmed(grid, values, slope_of, benches=8):
    """The smallest best closure of whole numbers, from the blocks' centres on the map."""
    centres = grid.centres()
    east, north, rise = np.moveaxis(centres[None] - centres[:, None], 2, 0)
    azimuths = np.round(np.degrees(np.arctan2(east, north)), 6) % 360
    angles = np.degrees(np.arctan2(rise, np.hypot(east, north)))
    within = (angles >= slope_of(azimuths) - 1e-7) & (rise < (benches + 0.5) * grid.size[2])
    lower, upper = np.nonzero(within & (rise > 1e-6))
    each = sparse.identity(grid.blocks, format="csr")
    costs = 1 - values.ravel() * (grid.blocks + 1)  # of equal values, the fewest blocks
    arcs = each[lower] - each[upper]
    if "highs" not in linprog.__doc__:
        pytest.skip("Before 1.6, scipy's solver takes many minutes over these programmes.")
    found = linprog(costs, arcs, np.zeros(len(lower)), bounds=(0, 1), method="highs")
    return found.x.reshape(grid.shape) > 0.5


def random_values(random, grid):
    rich = random.random(grid.shape) < 0.12
    return random.integers(-4, 1, grid.shape) + rich * random.integers(0, 30, grid.shape) * 1.0


@pytest.mark.parametrize(
    ("name", "shape", "value", "count"),
    [("sim2d76", (40, 1, 75), 295_932, 945), ("bauxitemed", (26, 120, 120), 28_416_592, 74_412)],
)
def test_the_published_pits_are_matched(name, shape, value, count):
    values = np.array(shared(f"data/pit/{name}.dat").read_text().split(), float).reshape(shape)
    pit = e.ultimate_pit(cubes(values))
    assert (pit.value, pit.count, pit.blocks.member().sum()) == (value, count, count)


def test_cubes_at_45_degrees_need_17_offsets():
    walls = slopes.parse_slopes("45")[""]
    assert len(cones.fewest_offsets(cones.cones_of(cubes([[[0]]]).grid, [walls], 8)[0])) == 17


@pytest.mark.parametrize("seed", range(24))
def test_a_random_pit_is_the_smallest_optimum_of_a_linear_programme(seed):
    """A third have one slope, a third a sector, and a third domains too."""
    random = np.random.default_rng(seed)
    size = tuple(random.choice([8, 10, 15], 3))
    grid = e.Grid((500, 900, 30), size, (8, 6, 5), random.choice([0, 25, 90, 200]))
    values, benches = random_values(random, grid), int(random.integers(2, 6))
    usual, other, weak = random.choice([35, 45, 50, 65], 3)
    start, width = random.choice([0, 45, 300]), random.choice([60, 90, 200])
    codes = (random.random(grid.shape) < random.choice([0.03, 0.5, 0.97])) * (seed % 3 == 2)
    text = f"{usual}" + f", {other} from {start} to {(start + width) % 360}" * (seed % 3 > 0)

    def slope_of(azimuths):
        turn = (azimuths - start) % 360
        found = np.where((turn < width) & (seed % 3 > 0), other, usual)
        found = np.where(np.isin(turn, (0, width)) & (seed % 3 > 0), min(usual, other), found)
        return np.where(codes.reshape(-1, 1), weak, found)

    domains = e.Blocks.of(grid, codes * 1.0, e.Variable("rock", categories={0: "A", 1: "Clay"}))
    pit = e.ultimate_pit(
        e.Blocks.of(grid, values), f"{text}; Clay: {weak}", benches, domains=domains
    )
    expected = programmed(grid, values, slope_of, benches)
    assert np.array_equal(pit.blocks.member() == 1, expected)
    assert pit.value == values[expected].sum()


def test_uncompiled_and_in_many_short_runs_it_finds_the_same_pit(monkeypatch):
    monkeypatch.setattr(kernels, "_wanted", False)
    monkeypatch.setattr(pseudoflow, "_UNCOMPILED_STEPS", 7)
    grid = e.Grid((0, 0, 0), (10, 10, 10), (7, 6, 4))
    values = random_values(np.random.default_rng(3), grid)
    expected = programmed(grid, values, lambda _: 45)
    assert expected.any()
    assert np.array_equal(e.ultimate_pit(e.Blocks.of(grid, values)).blocks.member(), expected)


@pytest.mark.parametrize("scale", [1e-9, 1, 1e12])
def test_a_block_that_only_breaks_even_stays_and_a_hair_more_is_mined(scale):
    scale = 2.0 ** round(np.log2(scale))
    for gain, count in ((3, 0), (3 + 1e-9, 4)):
        values = np.array([[[-1e40, gain, -1]], [[-1, -1, -1]]]) * scale
        assert e.ultimate_pit(cubes(values)).count == count


def test_a_sector_is_the_side_of_the_pit_on_the_map_whatever_the_grids_azimuth():
    grid = e.Grid((0, 0, 0), (10, 10, 10), (15, 15, 4), 90)
    values = e.Blocks.of(grid, lone(1e6, grid.shape, (0, 7, 7), -1))
    pit = e.ultimate_pit(values, "45, 26.5 from 350 to 10")
    apart = grid.centres(np.flatnonzero(pit.blocks.member())) - grid.centres([7 * 15 + 7])
    assert apart.max(axis=0) == pytest.approx([30, 60, 30])
    assert apart.min(axis=0) == pytest.approx([-30, -30, 0])


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("42,5°", {"": "42.5"}),
        ("45; 38 de 330 a 20", {"": "45, 38 from 330 to 20"}),
        ("A: 40; 35 from 0 to 90; 50", {"A": "40, 35 from 0 to 90", "": "50"}),
        ("40 from 0 to 180\n50 from 180 to 360", {"": "40 from 0 to 180, 50 from 180 to 0"}),
    ],
)
def test_slopes_are_read_as_they_are_typed(text, read):
    assert {name: str(own) for name, own in slopes.parse_slopes(text).items()} == read


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"slopes": "steep"}, "is not a slope"),
        ({"slopes": ""}, "is not a slope"),
        ({"slopes": 0}, "above 0 and at most 90"),
        ({"slopes": 0.785}, "in degrees"),
        ({"slopes": "45, 40"}, "two slopes"),
        ({"slopes": "45, 40 from 350 to 20, 30 from 10 to 40"}, "two slopes"),
        ({"slopes": "40 from 0 to 90"}, "all the way round"),
        ({"slopes": "Clay: 30"}, "Give the grid of domains"),
        ({"slopes": "Clay: 30", "domains": cubes([[[1, 2]]], "rock")}, "domains are 1, 2"),
        ({"benches": 0}, "from 1 to 50"),
        ({"widen": True}, "needs a mining cost"),
        ({"mining_cost": -2}, "0 or more"),
        ({"factors": [1]}, "revenue and processing cost"),
        ({"factors": [80]}, "at most 10"),
        ({"revenue": cubes([[[1, 2]]]), "processing": cubes([[[-1, -1]]])}, "positive amount"),
        ({"revenue": cubes([[[1, 2]]]), "processing": cubes([[[1, NAN]]])}, "no processing cost"),
        ({"values": cubes([[[np.inf, -1]]])}, "infinite"),
        ({"values": cubes([[[NAN, NAN]]])}, "NoData"),
        ({"values": flat(1)}, "3-D grid"),
        ({"topography": flat(5, 900, 1000)}, "no value over the grid"),
    ],
)
def test_bad_input_is_refused_with_its_cause(given, message):
    with pytest.raises(e.InputError, match=message):
        e.ultimate_pit(**{"values": cubes([[[1, -1]]]), **given})


def test_blocks_too_flat_for_the_benches_get_a_warning():
    values = e.Blocks.of(e.Grid((0, 0, 0), (30, 30, 2), (2, 2, 2)), np.arange(8.0) - 4)
    assert "can stand at 90" in warnings_of(e.ultimate_pit(values))
    assert "can stand" not in warnings_of(e.ultimate_pit(values, 45, 45))


def test_rock_with_no_value_costs_its_mining_and_air_nothing():
    """Above the ore are 5 whole blocks, 13 half ones, and air."""
    values = cubes(lone(1e6, (4, 9, 9), (0, 4, 4)))
    pit = e.ultimate_pit(values, rock=ROCK, mining_cost=3, topography=flat(25))
    assert (pit.count, pit.plant_tonnes, pit.waste_tonnes) == (19, 2000, 23_000)
    assert (pit.value, pit.strip_ratio, warnings_of(pit)) == (1e6 - 69_000, 11.5, "")
    assert pit.surface.member()[0, 4] == pytest.approx([25, 25, 20, 10, 0, 10, 20, 25, 25])
    feet = e.ultimate_pit(values, rock=e.Rock(2, metres=0.3048), mining_cost=3, topography=flat(25))
    assert feet.value == pytest.approx(1e6 - 69_000 * 0.3048**3)
    assert "mined for nothing" in warnings_of(e.ultimate_pit(values, topography=flat(25)))
    assert "up to the grid's top" in warnings_of(e.ultimate_pit(values, mining_cost=3))


def test_a_value_in_the_air_earns_nothing():
    pit = e.ultimate_pit(cubes([[[-1]], [[50]]]), topography=flat(10))
    assert pit.count == 0
    assert "wholly above the topography" in warnings_of(pit)


def test_with_no_topography_the_zeros_on_top_weigh_nothing():
    pit = e.ultimate_pit(cubes([[[9]], [[0]], [[-1]], [[0]]]), rock=ROCK)
    assert (pit.count, pit.plant_tonnes, pit.waste_tonnes) == (4, 2000, 4000)


def test_tonnes_follow_the_density_grid_and_the_proportion():
    density, share = cubes([[[3]], [[NAN]], [[2]]], "density"), cubes([[[0.25]]] * 3, "proportion")
    rock = e.Rock(density, proportion=share)
    pit = e.ultimate_pit(cubes([[[9000]], [[NAN]], [[-1]]]), rock=rock, mining_cost=2)
    assert (pit.value, pit.plant_tonnes, pit.waste_tonnes) == (3999, 750, 2250 + 2500 + 2000)


@pytest.mark.parametrize("azimuth", [0, 35])
def test_a_widened_grid_gives_the_pit_of_one_that_was_large_from_the_start(azimuth):
    large = e.Grid((0, 0, 0), (10, 12, 8), (61, 61, 20), azimuth)
    corner = large.from_local(np.array([[290.0, 348, 0]]))[0]
    small = e.Grid(tuple(corner), large.size, (3, 4, 2), azimuth)
    plan = e.Grid((-100, -600), (50, 50), (24, 28))
    hill = e.Blocks.of(plan, 45 + 0.25 * (plan.centres()[:, 0] - corner[0]).clip(-100, 300))
    inner = np.random.default_rng(1).normal(3e5, 3e5, small.shape).round()
    values, window = np.full(large.shape, NAN), np.s_[:2, 29:33, 29:32]
    values[window] = inner
    given = {"slopes": "45, 36 from 60 to 150", "rock": ROCK, "mining_cost": 1, "topography": hill}
    whole = e.ultimate_pit(e.Blocks.of(large, values), **given)
    pit = e.ultimate_pit(e.Blocks.of(small, inner), **given, widen=True)
    assert pit.count == whole.count > 100
    assert (pit.value, pit.waste_tonnes) == pytest.approx((whole.value, whole.waste_tonnes))
    assert np.array_equal(pit.blocks.member(), whole.blocks.member()[window])
    places = pit.surface.grid.centres()
    assert pit.surface.at(places) == pytest.approx(whole.surface.at(places))
    assert "Widen" not in warnings_of(pit)
    narrow = warnings_of(e.ultimate_pit(e.Blocks.of(small, inner), **given))
    assert "reaches the grid's side" in narrow
    assert "above the grid's top" in narrow


def test_past_the_topography_the_ground_is_that_of_its_edge():
    pit = e.ultimate_pit(
        cubes([[[1e6, NAN], [NAN, NAN]]]),
        rock=ROCK,
        mining_cost=3,
        topography=flat(25, 0, 20),
        widen=True,
    )
    assert pit.waste_tonnes == 23_000
    assert "nearest elevation" in warnings_of(pit)


def test_each_nested_pit_is_the_optimum_at_its_factor():
    random, grid = np.random.default_rng(5), e.Grid((0, 0, 0), (10, 10, 10), (9, 6, 4))
    revenue = 4.0 * random.integers(0, 12, grid.shape) * (random.random(grid.shape) < 0.3)
    cost, factors = np.full(grid.shape, 8.0), [0.25, 0.5, 0.75, 1, 1.5]
    at = {factor: np.maximum(factor * revenue - cost, 0) - 5 for factor in factors}
    given = {"revenue": cubes(revenue), "processing": cubes(cost), "factors": factors[::-1]}
    pit = e.ultimate_pit(cubes(at[1]), rock=ROCK, **given)
    for row, factor in enumerate(factors):
        inside = programmed(grid, at[factor], lambda _: 45)
        plant = 2000 * (revenue > cost)[inside].sum()
        assert np.array_equal(pit.shells.member() <= factor, inside)
        assert pit.nested["value"][row] == at[1][inside].sum()
        assert pit.nested["value_at_factor"][row] == at[factor][inside].sum()
        assert pit.nested["plant_tonnes"][row] == plant
        assert pit.nested["waste_tonnes"][row] == 2000 * inside.sum() - plant
    assert len(set(pit.nested["blocks"])) >= 4


class Pickling(ThreadPoolExecutor):
    def submit(self, *call):
        return super().submit(*pickle.loads(pickle.dumps(call)))


def test_realizations_give_probabilities_a_fixed_pits_spread_and_an_upper_bound():
    """One block pays for three above it, which cost 2,000 each, in two realizations of four."""
    values = cubes([lone(own, (2, 1, 3), (0, 0, 1)) for own in (30_000, 10_000, 4000, NAN)])
    with Pickling(2) as executor:
        pit = e.ultimate_pit(values, rock=ROCK, mining_cost=1, job=e.Job(executor=executor))
    assert pit.realizations["fixed_pit"].tolist() == [24_000, 4000, -2000, -8000]
    assert pit.realizations["own_pit"].tolist() == [24_000, 4000, 0, 0]
    assert pit.probability.member().ravel().tolist() == [0, 0.5, 0, 0.5, 0.5, 0.5]
    assert (pit.value, pit.plant_tonnes, pit.waste_tonnes) == (4500, 1500, 6500)
    assert (pit.spread()["bound"], pit.spread()["loss"]) == (7000, 0.5)


def test_a_cancel_stops_the_search_itself(monkeypatch):
    runs, settle = [], pseudoflow._settle
    monkeypatch.setattr(pseudoflow, "_settle", lambda *own: runs.append(1) or settle(*own[:-1], 1))
    with pytest.raises(e.CancelledError):
        e.ultimate_pit(
            cubes(lone(99, (4, 5, 5), (0, 2, 2), -1)), job=e.Job(is_cancelled=lambda: bool(runs))
        )
    assert len(runs) == 1
