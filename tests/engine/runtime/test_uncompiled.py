"""Each simulator, prepared and run without numba, draws what it draws compiled."""

from dataclasses import replace

import numpy as np
import pytest
from mesh_support import tilted_box
from pattern_support import blocks_of, lenses, picked, smooth_field, unit_grid

from orestat import engine
from orestat.engine.domains.samplers.chains import METHODS as SAMPLERS
from orestat.engine.domains.sequentialindicator import Walking
from orestat.engine.runtime.kernels import is_compiled, use_compilation, watch_compilation
from support import said

MODEL = engine.parse_model("0.1 nugget + 0.9 spherical(50, 30, 20, azimuth=30, dip=-20)")
GRID = engine.Grid((0, 0, 0), (10, 10, 10), (4, 3, 2), azimuth=10)
RANDOM = np.random.default_rng(0)
GRADES = engine.Samples(
    RANDOM.uniform(0, 45, (12, 3)), RANDOM.lognormal(size=12), weights=np.ones(12)
)
ROCKS = replace(GRADES, domains=list("abc") * 4)
each_path = pytest.mark.parametrize("shared_path", [False, True])


def both_ways(draw):
    if not is_compiled():
        pytest.skip("there is no numba to compare with")
    compiled, heard = draw(), []
    use_compilation(False)
    try:
        with watch_compilation(heard.append):
            plain = draw()
    finally:
        use_compilation(True)
    assert "switched off" in said(heard), "no kernel ran uncompiled"
    assert np.isfinite(compiled).all() and (compiled[0] != compiled[1]).any()
    return plain, compiled


def assert_alike(draw):
    """Compiled sums are reordered, so values agree to their rounding, and categories exactly."""
    np.testing.assert_allclose(*both_ways(draw), rtol=1e-4, atol=1e-5)


def test_kriging_with_a_local_orientation_estimates_alike():
    angles = engine.Blocks.of(GRID, np.random.default_rng(1).uniform(-90, 90, (3, 24)))
    near = engine.Neighbourhood("ellipsoid(90, 70, 40)", max_per_octant=1)
    assert_alike(lambda: engine.krige(GRADES, GRID, MODEL, near, orientation=angles).estimate)


def grades(points, **options):
    simulation = engine.simulate_grades(GRADES, GRID, MODEL, discretization=points, **options)
    return simulation.realizations(2)


@each_path
def test_sequential_simulation_draws_alike(shared_path):
    assert_alike(lambda: grades([1], method="sequential", shared_path=shared_path))


@pytest.mark.parametrize(
    "way", [{"lines": 20}, {"method": "sequential"}, {"method": "LU"}], ids=str
)
def test_the_discrete_gaussian_model_draws_alike(way):
    assert_alike(lambda: grades((2, 2, 1), discrete_gaussian=True, **way))


@pytest.mark.parametrize("sampler", SAMPLERS)
def test_each_sampler_draws_alike_within_bounds(sampler):
    lower, upper = np.tile([-np.inf, -0.5, 0.5], 4), np.tile([-0.5, 0.5, np.inf], 4)
    given = GRADES.coordinates, lower, upper, MODEL, 2
    assert_alike(lambda: engine.sample_bounded(*given, method=sampler, sweeps=3).values)


@pytest.mark.parametrize("sampler", SAMPLERS)
def test_plurigaussian_simulation_draws_alike(sampler):
    given = ROCKS, GRID, engine.parse_rule("(a | (b | c))"), MODEL
    options = {"method": sampler, "sweeps": 3, "lines": 20}
    assert_alike(lambda: engine.simulate_domains(*given, **options).realizations(2))


@each_path
def test_sequential_indicators_draw_alike(shared_path):
    way = {"models": MODEL, "walking": Walking(shared_path=shared_path)}
    assert_alike(lambda: engine.indicator_categories(ROCKS, GRID, **way).realizations(2))
    assert_alike(lambda: engine.indicator_grades(GRADES, GRID, [0.7, 1.5], **way).realizations(2))


def from_an_image(method, categorical, count):
    image = (lenses if categorical else smooth_field)((30, 30), (1, 3))
    given = blocks_of(image), unit_grid((9, 12)), method, picked(image[:9, :12], 3)[0]
    return engine.simulate_patterns(*given, categorical=categorical).realizations(count)


@pytest.mark.parametrize(
    ("method", "categorical"),
    [(engine.Snesim(), True), (engine.DirectSampling(), True), (engine.DirectSampling(), False)],
    ids=["Snesim", "direct sampling of rocks", "direct sampling of grades"],
)
def test_snesim_and_direct_sampling_draw_alike(method, categorical):
    assert_alike(lambda: from_an_image(method, categorical, 2))


@pytest.mark.parametrize("categorical", [True, False])
def test_most_of_filtersims_realizations_are_alike_in_every_cell(categorical):
    """Its reordered Float32 sums break a tie another way now and then."""
    method = engine.Filtersim((5, 5), classes=8, multigrids=2, candidates=4)
    plain, compiled = both_ways(lambda: from_an_image(method, categorical, 6))
    assert np.isclose(plain, compiled, atol=1e-4).all(axis=(1, 2, 3)).sum() >= 4


def test_a_solid_fills_blocks_and_holds_points_alike():
    solids = [tilted_box((20, 12, 8), (30, 20, 8), (10, 20, 30))]
    assert_alike(lambda: engine.block_proportions(GRID, solids=solids).member())
    assert_alike(lambda: engine.domains_from_solids(GRID, solids, outside="waste").member())


def test_domains_are_modelled_alike():
    assert_alike(lambda: engine.model_domains(ROCKS, GRID, resolution=10).blocks.member())
