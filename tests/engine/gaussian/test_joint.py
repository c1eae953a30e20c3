"""Several grades at once. The truths are made here, from normal fields with a known covariance."""

import gc
import tracemalloc
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.spatial import cKDTree
from scipy.stats import spearmanr

from orestat import engine as e
from orestat.engine.gaussian.joint.autocorrelation import autocorrelation_axes
from orestat.engine.runtime.kernels import use_compilation
from support import said, shared

GRID = e.Grid((0, 0), (10, 10), (20, 20))
XY = GRID.centres()[:, :2]
MODEL = "0.2 nugget + 0.8 exponential(40)"
FEW_LINES = e.TurningBands(100)


@cache
def _factor(reach):
    apart = np.linalg.norm(XY[:, None] - XY, axis=2)
    return np.linalg.cholesky(0.85 * np.exp(-3 * apart / reach) + 0.15 * np.eye(400))


def fields(seed, *reaches):
    random = np.random.default_rng(seed)
    return [_factor(reach) @ random.standard_normal(400) for reach in reaches]


def sampled(rows=slice(None), offset=0.0, **grades):
    weights = np.ones(400)[rows]
    return [
        e.Samples(XY[rows] + offset, v[rows], name, weights=weights) for name, v in grades.items()
    ]


def copper_and_gold(seed=0, reaches=(40, 40)):
    a, b = fields(seed, *reaches)
    return {"cu": np.exp(0.7 * a), "au": np.exp(0.7 * (0.8 * a + 0.6 * b))}


def simulate(grades, grid=GRID, model=MODEL, **options):
    return e.simulate_jointly(
        grades, grid, model, **{"discretization": [1], "method": FEW_LINES, **options}
    )


def free_points(grades, **options):
    """32,000 values that owe nothing to the samples but their law."""
    simulation = simulate(grades, model="1 nugget", conditional=False, **options)
    return [own.ravel().astype(float) for own in simulation.realizations(80).values()]


def test_a_curved_relation_survives_though_the_correlation_is_nil():
    a, b = np.random.default_rng(1).standard_normal((2, 400))
    x, y = free_points(sampled(x=a, y=a**2 + 0.3 * b))
    # It is 1.41 / 1.45 in truth, and 0 from any linear transform of the scores.
    assert np.corrcoef(x**2, y)[0, 1] > 0.85


def test_skewed_grades_keep_their_means():
    a, b, c = np.random.default_rng(2).standard_normal((3, 400))
    grades = {"x": np.exp(a), "y": np.exp(np.abs(a) + 0.5 * b), "z": np.exp(a * b / 2 + c / 3)}
    for found, given in zip(free_points(sampled(**grades)), grades.values()):
        # Four standard errors; and the table is linear between samples, which trims the last.
        assert abs(found.mean() - given.mean()) < 4 * given.std() / 32_000**0.5 + given.max() / 4000


def test_a_grade_that_never_passes_another_never_does():
    a, b = fields(3, 40, 40)
    grades = sampled(total=np.exp(a), soluble=np.exp(a) * np.minimum(np.exp(b / 2 - 0.5), 1))
    grades[1] = grades[1].subset(np.arange(300))
    simulation = simulate(grades, replace(GRID, origin=(3, 3)), uncertainty=True)
    found = simulation.realizations(8)
    assert (found["soluble"] <= found["total"]).all() and "share of it" in said(simulation.notes)


@pytest.mark.parametrize("filler", [0, 0.05])
def test_no_sum_passes_the_total_and_a_full_one_stays_full(filler):
    parts = np.exp(fields(4, 40, 40, 40))
    parts[0, parts[0] < 0.4] = 0
    parts = 100 * parts / (parts.sum(axis=0) + filler)
    grades = sampled(offset=2, a=parts[0], b=parts[1], c=parts[2])
    grades[1] = grades[1].subset(np.arange(50, 400))
    found = np.array([*simulate(grades, total=100, uncertainty=True).realizations(6).values()])
    sums = found.astype(float).sum(axis=0)
    assert found.min() == 0 and sums.max() <= 100 and (filler or sums.min() > 99.999)


def test_a_total_counts_each_grade_in_its_own_unit():
    iron, rest = 50 + 10 * np.tanh(fields(5, 40)[0]), np.random.default_rng(0).random(400)
    one, other = sampled(fe=iron, mn=1e4 * (62 - iron) * rest)
    fe, mn = free_points([replace(one, unit="%"), replace(other, unit="ppm")], total=62)
    assert 61 < (fe + mn / 1e4).max() <= 62 and mn.mean() == pytest.approx(other.mean, rel=0.05)


@pytest.mark.parametrize("method", [FEW_LINES, "sequential", "LU"], ids=str)
def test_samples_are_honoured_and_realization_k_stands_alone(method):
    truth, grid = copper_and_gold(), e.Grid((0, 0), (10, 10), (20, 6))
    grades = [sampled(slice(0, 120, 2), **truth)[0], sampled(slice(0, 120, 4), **truth)[1]]
    simulation = simulate(grades, grid, method=method, uncertainty=True)
    found = simulation.realizations(3, first=31)
    cu, au = (own.reshape(3, -1) for own in found.values())
    assert np.allclose(cu[:, ::2], grades[0].values) and np.allclose(au[:, ::4], grades[1].values)
    assert np.median(np.ptp(au[:, 2::4], axis=0)) > 0.05, "missing gold is drawn anew"
    backwards = [own.subset(np.arange(len(own))[::-1]) for own in grades]
    again = simulate(backwards, grid, method=method, uncertainty=True)
    assert np.array_equal(again.realizations(1, 33, e.Job(1))["au"][0], found["au"][2])


def test_a_point_beside_a_sample_is_near_its_grade():
    truth = copper_and_gold()
    found = simulate(sampled(offset=1e-3, **truth), model="1 exponential(40)").realizations(1)
    assert np.median(np.abs(found["au"].ravel() / truth["au"] - 1)) < 0.02


@pytest.mark.parametrize("method", [FEW_LINES, "sequential"], ids=str)
def test_a_block_is_the_mean_of_its_points_grades(method):
    """Every point of these blocks lies on a sample, or a hair from it."""
    truth, grid = copper_and_gold(), e.Grid((0, 0), (20, 50), (10, 4))
    grid = grid.masked(np.arange(40) % 3 > 0)
    for offset, tolerance in ((0, 1e-6), (1e-5, 0.01)):
        options = {"method": method, "discretization": (2, 5)}
        simulation = simulate(sampled(offset=offset, **truth), grid, "1 spherical(40)", **options)
        for name, found in simulation.realizations(1).items():
            means = truth[name].reshape(4, 5, 10, 2).mean(axis=(1, 3))
            expected = np.where(grid.active[0], means, np.nan)
            np.testing.assert_allclose(found[0, 0], expected, rtol=tolerance)


def test_a_missing_grade_follows_the_others_and_its_neighbours():
    (a,), random = fields(6, 40), np.random.default_rng(6)
    smooth = 1.5 * np.sin(XY[:, 0] / 25) * np.cos(XY[:, 1] / 30)
    gold, hidden = a + smooth + 0.15 * random.standard_normal(400), random.random(400) < 0.3
    found = simulate([*sampled(cu=a), *sampled(~hidden, au=gold)]).realizations(30)["au"]
    found = found.reshape(30, -1)[:, hidden]
    errors = found.mean(axis=0) - gold[hidden]
    # Copper alone would leave the smooth part, of 0.75; the neighbours alone, about 0.7 of copper.
    assert errors.std() < 0.4
    assert (np.abs(errors) < 1.645 * found.std(axis=0)).mean() > 0.75


def test_gold_assayed_only_in_rich_copper_is_not_spread_over_the_lean():
    truth = copper_and_gold(7)
    rich = truth["cu"] > np.quantile(truth["cu"], 0.4)
    simulation = simulate([sampled(**truth)[0], sampled(rich, **truth)[1]])
    found, true = simulation.realizations(10)["au"].mean(), truth["au"].mean()
    assert abs(found - true) < (truth["au"][rich].mean() - true) / 4
    assert "selectively" in said(simulation.notes)


def test_the_axes_part_a_long_range_from_a_short_one():
    mixed = np.array([[0.8, 0.6], [-0.6, 0.8]]).T @ fields(8, 200, 5)
    axes = autocorrelation_axes(mixed, XY, np.full(400, 1 / 400))
    assert abs(axes[0] @ (0.8, 0.6)) > 0.98


def test_each_domain_keeps_its_own_relation_and_a_small_one_is_served():
    (a, b), x = fields(9, 20, 20), XY[:, 0]
    codes = np.where(x < 100, 1.0, 2.0)
    codes[:4] = 3
    names = np.array(["", "west", "east", "dyke"], object)[codes.astype(int)]
    gold = np.where(codes == 3, 7, 20 + np.where(x < 100, a, -a) + 0.3 * b)
    grades = [replace(own, domains=names) for own in sampled(offset=3, cu=10 + a, au=gold)]
    variable = e.Variable("rock", categories={1: "west", 2: "east", 3: "dyke"})
    simulation = simulate(grades, domains=e.Blocks.of(GRID, codes, variable))
    cu, au = (own.reshape(4, -1) for own in simulation.realizations(4).values())
    west, east = (np.corrcoef(cu[:, codes == k].ravel(), au[:, codes == k].ravel()) for k in (1, 2))
    assert west[0, 1] > 0.9 and east[0, 1] < -0.9 and (au[:, :4] == 7).all()
    assert "dyke: au is 7 in every sample" in said(simulation.notes)


def test_uncompiled_kernels_draw_alike():
    a, b = fields(1, 40, 40)
    grades = [*sampled(slice(60), x=a), *sampled(slice(50), y=a**2 + b / 5)]
    simulation = simulate(grades, e.Grid((1, 1), (10, 10), (3, 2)), method=e.TurningBands(10))
    assert len(simulation.domains[""].factors.rotation.steps.directions)
    compiled = simulation.realizations(1)["y"]
    use_compilation(False)
    try:
        np.testing.assert_allclose(simulation.realizations(1)["y"], compiled, atol=1e-3)
    finally:
        use_compilation(True)


def test_memory_does_not_grow_with_the_realizations():
    simulation, peaks = simulate(sampled(slice(40), **copper_and_gold())), []
    for count in (1, 64, 128):
        tracemalloc.start()
        for done, _ in enumerate(simulation.bands(count, job=e.Job(1)), 1):
            if done % 32 == 0:
                gc.collect()  # or the peak would depend on when Python frees what nothing holds
        assert done == count
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.3 * peaks[1]


def test_a_constant_grade_is_refused_though_averaging_its_repeats_rounds_it():
    rows = np.r_[0, 0, :400]
    assert (0.1 + 0.1 + 0.1) / 3 != 0.1
    with pytest.raises(e.InputError, match=r"s is 0\.1 in every sample"):
        simulate(sampled(rows, cu=copper_and_gold()["cu"], s=np.full(400, 0.1)))


def test_bad_grades_are_refused_by_name():
    cu, au = sampled(**copper_and_gold())
    for message, grades, options in [
        ("two grades or more", [cu], {}),
        ("given twice: cu", [cu, cu], {}),
        ("s is 2 in every sample", [cu, cu.with_values(np.full(400, 2), "s")], {}),
        ("ppm is a copy of cu", [cu, au, cu.with_values(1e4 * cu.values, "ppm")], {}),
        (
            "au was assayed together .* in 0",
            [cu.subset(slice(300)), au.subset(slice(300, 400))],
            {},
        ),
        ("more than the total, 1,", [cu, au], {"total": 1}),
        ("can't be negative, and au", [cu, au.with_values(au.values - 1)], {"total": 100}),
        ("one for each of the 2", [cu, au], {"maxima": [9, 9, 9]}),
        ("no model for 'factor 1'", [cu, au], {"model": f"cu: {MODEL}"}),
    ]:
        with pytest.raises(e.InputError, match=message):
            simulate(grades, **options)


def test_grades_that_cancel_have_no_band_together_and_a_wide_one_apart():
    levels, grid = np.arange(20.0), e.Grid((0, 0), (1, 1), (1, 1))
    grades = [e.Blocks.of(grid, own.reshape(20, 1, 1, 1)) for own in (levels, 40 - 2 * levels)]
    table = e.compare_equivalent(grades, [1, 0.5], [0, 25])
    # Ten realizations apart, the sums are 10 in one half and 30 in the other.
    assert table["metal"].tolist() == [20, 20, 0, 15] and table["share"].tolist() == [1, 1, 0, 0.5]
    assert (table["metal_p95"] - table["metal_p05"]).tolist() == [0, 20, 0, 30]
    # The range of 18 holds one more 17 times in 19, which is under 90%.
    few = [e.Blocks.of(grid, levels[:18].reshape(18, 1, 1, 1))] * 2
    with pytest.raises(e.InputError, match="needs 19 or more"):
        e.compare_equivalent(few, [1, 1])


@pytest.mark.slow
def test_the_band_of_a_sum_holds_the_truth():
    """The least and the most of 19 realizations make a 90% band."""
    held = 0
    for seed in range(40):
        truth, rows = copper_and_gold(seed, (90, 40)), np.random.default_rng(seed).permutation(400)
        grades = [sampled(rows[:60], **truth)[0], sampled(rows[:30], **truth)[1]]
        grades = [replace(own, weights=None) for own in grades]
        found = simulate(grades, model=None, seed=seed).realizations(19)
        sums = (found["cu"] + found["au"]).mean(axis=(1, 2, 3))
        held += sums.min() <= (truth["cu"] + truth["au"]).mean() <= sums.max()
    assert held >= 32  # a right band does so 98 times in 100, and a 70% band 11 times


@pytest.mark.slow
def test_windarlings_components_keep_their_rank_correlations_and_their_sum():
    table = e.read_table(shared("data/windarling/samples.csv"))
    names = ["Fe", "P", "SiO2", "Al2O3", "S", "Mn", "CL", "LOI"]
    grades = [e.samples_from_table(table, name) for name in names]
    grid = e.Grid.covering(grades[0].coordinates, (1.5, 1.5), 3)
    grid = grid.masked(cKDTree(grades[0].coordinates).query(grid.centres()[:, :2])[0] <= 3)
    simulation = e.simulate_jointly(grades, grid, total=1, discretization=[1])
    found = np.stack([own[:, grid.active] for own in simulation.realizations(10).values()], -1)
    expected = spearmanr(np.column_stack([own.values for own in grades]))[0]
    assert max(np.abs(spearmanr(own)[0] - expected).max() for own in found) < 0.1
    assert found.min() >= 0 and found.astype(float).sum(axis=2).max() <= 1
