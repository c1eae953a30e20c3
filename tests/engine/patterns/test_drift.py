"""A drift steers the grades without taking their spread, and proportions are not exaggerated."""

from dataclasses import replace

import numpy as np
import pytest
from pattern_support import (
    blocks_of,
    lenses,
    method_name,
    picked,
    published_image,
    simulate,
    smooth_field,
    unit_grid,
)
from scipy import ndimage, special

from orestat import engine
from orestat.engine import DirectSampling, Filtersim
from orestat.engine.patterns.scatter import scatter_between, scattered
from support import said, walker_truth


def halves(cut):
    """The image and the truth."""
    whole = published_image("stonewall") if cut == "wall" else walker_truth()
    first, second = np.split(whole, 2, axis=int(cut in ("west", "east")))
    return (first, second) if cut in ("south", "west") else (second, first)


def drift_of(kind, truth, samples):
    if kind == "few samples":
        return engine.local_mean(samples, unit_grid(truth.shape)).member()[0]
    return truth.mean(axis=0) + 0 * truth if kind == "bands" else ndimage.uniform_filter(truth, 31)


def steered(method, cut, kind, count):
    image, truth = halves(cut)
    samples = picked(truth, 15)[0]
    drift = drift_of(kind, truth, samples)
    return image, truth, drift, simulate(image, method, count, samples, local_mean=blocks_of(drift))


def require_spread_and_mean(method, cut, kind):
    # The wall's drift is faint: a contrast of 14, which differs by 4 between realizations.
    image, truth, drift, values = steered(method, cut, kind, 16 if cut == "wall" else 2)
    # The east's range can't hold the west's moving mean, so the truth has the spread to keep.
    target = truth if drift.std() > image.std() else image
    assert values.std(axis=(1, 2)).mean() == pytest.approx(target.std(), rel=0.15)
    assert values.mean() == pytest.approx(drift.mean(), abs=0.05 * image.std())
    rich = drift > np.median(drift)
    contrast = values[:, rich].mean() - values[:, ~rich].mean()
    assert contrast > 0.5 * (drift[rich].mean() - drift[~rich].mean())


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["moving mean", "bands", "few samples"])
@pytest.mark.parametrize("cut", ["north", "south", "west", "east", "wall"])
def test_with_his_two_grids_filtersim_keeps_the_spread_for_any_cut_and_any_drift(cut, kind):
    require_spread_and_mean(Filtersim(multigrids=2), cut, kind)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cut", "kind"), [("north", "few samples"), ("west", "bands"), ("east", "moving mean")]
)
def test_the_defaults_keep_the_spread_where_a_bare_drift_loses_most(cut, kind):
    require_spread_and_mean(Filtersim(), cut, kind)


@pytest.mark.slow
def test_direct_sampling_keeps_the_spread_where_it_lost_most():
    require_spread_and_mean(DirectSampling(), "west", "bands")


@pytest.mark.slow
def test_where_no_scatter_restores_the_spread_the_weight_is_lowered_with_a_warning():
    """The wall's variance is in its joints, which one grid of small patterns can't place."""
    image, truth = halves("wall")
    samples, grid = picked(truth, 15)[0], unit_grid(truth.shape)
    drift, method = engine.local_mean(samples, grid), Filtersim(multigrids=1)
    simulation = engine.simulate_patterns(blocks_of(image), grid, method, samples, local_mean=drift)
    assert simulation.realizations(3).std() == pytest.approx(image.std(), rel=0.15)
    assert "weight is lowered" in said(note for note in simulation.notes if note.is_warning)


def gentle_slope(method):
    image = smooth_field((70, 70), 5)
    drift = blocks_of(np.linspace(-0.2, 0.2, 70) + 0 * image)
    return engine.simulate_patterns(blocks_of(image), drift.grid, method, local_mean=drift)


@pytest.mark.parametrize(
    "method",
    [
        Filtersim(multigrids=2, drift_weight=0.7),
        DirectSampling(12, drift_weight=0.7, drift_window=[7]),
    ],
    ids=method_name,
)
def test_a_smooth_drift_keeps_the_spread_and_each_realization_is_its_own(method):
    simulation = gentle_slope(method)
    values = simulation.realizations(8)
    assert values.std(axis=(1, 2, 3)).mean() == pytest.approx(1, rel=0.15)
    assert "scatter about the local mean" in said(simulation.notes)
    assert (gentle_slope(method).realization(3) == values[2]).all()
    # A scatter that they shared would pass for knowledge. Their mean should keep 1 / 8 of the
    # variance, beside the drift's 0.014.
    assert values.mean(axis=0).var() < 0.3
    bare = replace(simulation, simulator=replace(simulation.simulator, scatter=0))
    assert bare.realizations(2).std() < 0.85


def test_trials_leave_a_sound_simulation_as_it_is(monkeypatch):
    image = smooth_field((70, 70), 3)
    drift = blocks_of(ndimage.uniform_filter(smooth_field((70, 70), 3, 1), 11))
    tried = simulate(image, Filtersim(), local_mean=drift)
    monkeypatch.setattr("orestat.engine.patterns.filtersim.method.calls_for_trials", lambda *_: 0)
    assert (simulate(image, Filtersim(), local_mean=drift) == tried).all()


def test_a_drift_wider_than_the_image_adds_the_variance_within_its_window():
    """Noise has 1 / 81 of its variance in the means of 9 by 9 cells, and the rest within them."""
    image = np.random.default_rng(0).standard_normal((90, 90))
    drift = ndimage.uniform_filter(np.random.default_rng(1).standard_normal((90, 90)), 9)
    drift /= drift.std()
    for spread, expected in ((0.8, 1), (1.1, (1.1**2 + 80 / 81) ** 0.5)):
        local_mean = blocks_of(spread * drift)
        simulation = engine.simulate_patterns(
            blocks_of(image), local_mean.grid, DirectSampling(pull=0), local_mean=local_mean
        )
        assert simulation.setting.deviation == pytest.approx(expected, rel=0.02)


def test_filtersim_does_not_exaggerate_local_proportions():
    """A half's proportion has a standard deviation of 0.026, and so 0.007 over 16 realizations."""
    drift = blocks_of(np.repeat([0.1, 0.55], 50)[:, None] * np.ones(80))
    values = simulate(lenses((120, 120)), Filtersim(), 16, grid=drift.grid, local_mean=drift)
    assert (values[:, :45].mean(), values[:, 55:].mean()) == pytest.approx((0.1, 0.55), abs=0.025)


def test_softened_proportions_keep_a_category_out_of_where_it_is_absent():
    drift = blocks_of(np.repeat([0.1, 0.55, 0], (60, 60, 10))[:, None] * np.ones(60))
    simulation = engine.simulate_patterns(
        blocks_of(lenses((120, 120))), drift.grid, Filtersim(), categorical=True, local_mean=drift
    )
    assert "softened" in said(simulation.notes)
    assert simulation.simulator.rules.means[1, -600:].max() == 0


def test_the_scatter_does_not_count_the_samples_twice():
    """Two sketches that agree, as they do at samples, add nothing however rich they are there."""
    rich, reach = 3 * smooth_field((1, 40, 40), (0, 3, 3)), np.array([0, 6, 6])
    own = smooth_field((1, 40, 40), (0, 3, 3), 1)
    expected = scatter_between(own, 0 * own, reach)
    assert expected.std() > 0.1
    assert scatter_between(rich + own, rich, reach) == pytest.approx(expected)


@pytest.mark.parametrize("scatter", [0.3, 2.4])
def test_scattered_means_stay_in_the_range_and_are_the_local_mean_on_average(scatter):
    """Each third has 20,000 independent values, of a standard deviation under 4.1. The field has
    long tails, and runs with the drift.
    """
    means = np.repeat([[2.2, 7, 11]], 20_000, axis=1)
    field = np.random.default_rng(0).standard_t(3, means.size) + special.ndtri((means[0] - 2) / 10)
    values = scattered(means, field, np.ones(means.size, bool), (2, 12), scatter).reshape(3, -1)
    assert values.mean(axis=1) == pytest.approx([2.2, 7, 11], abs=0.1)
    assert values.min() >= 2 and values.max() <= 12
    # Sheppard's formula gives the variance at the middle of the range.
    variance = 100 * np.arcsin(scatter**2 / (1 + scatter**2)) / (2 * np.pi)
    assert values[1].var() == pytest.approx(variance, rel=0.05)


def skewed(shape, seed):
    return np.exp(0.7 * smooth_field(shape, 3, seed))


def far_from(image, drift, method, samples=None):
    grid = unit_grid(drift.shape)
    return engine.simulate_patterns(
        blocks_of(image), grid, method, samples, local_mean=blocks_of(drift)
    )


def require_all_kept(image, drift, method, samples=None, cells=None):
    """One realization's standard deviation differs from the next's by up to 0.05 of the image's."""
    simulation = far_from(image, drift, method, samples)
    values = simulation.realizations(6).reshape(6, -1)
    assert values.std(axis=1).mean() == pytest.approx(image.std(), rel=0.15)
    assert values.std(axis=1).min() > 0.75 * image.std()
    assert values.mean() == pytest.approx(drift.mean(), abs=0.1 * image.std())
    if np.ptp(drift):
        assert np.polyfit(drift.ravel(), values.mean(axis=0), 1)[0] > 0.7
    if samples:
        assert (values[:, cells] == samples.values.astype(np.float32)).all()
    return simulation


@pytest.mark.parametrize(("share", "weight"), [(0.55, 0.9), (2.2, 0.2)])
def test_a_flat_drift_far_from_a_skewed_images_mean_keeps_its_spread(share, weight):
    image, method = skewed((90, 90), 0), Filtersim(drift_weight=weight)
    simulation = require_all_kept(image, np.full((90, 90), share * image.mean()), method)
    assert "its spread does not follow" in said(own for own in simulation.notes if own.is_warning)


def quarter(name):
    rows = np.split(walker_truth(), 2)[name[0] == "n"]
    return np.split(rows, 2, axis=1)[name[1] == "e"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cuts", "kind", "share", "method"),
    [
        ("nw ne", "flat", 0.6, Filtersim(drift_weight=0.9)),
        ("nw ne", "flat", 0.4, Filtersim()),
        ("nw ne", "few samples", 0.4, Filtersim(drift_weight=0.9)),
        ("nw ne", "few samples", 0.3, Filtersim(drift_weight=0.2)),
        ("ne sw", "moving mean", 0.35, Filtersim()),
        ("se sw", "flat", 2, Filtersim(drift_weight=0.9)),
        ("se sw", "flat", 2, Filtersim(drift_weight=0.2)),
        ("nw ne", "few samples", 0.5, DirectSampling(drift_weight=0.9)),
    ],
)
def test_a_quarter_of_walker_lake_keeps_its_spread_far_from_its_mean(cuts, kind, share, method):
    image, truth = map(quarter, cuts.split())
    truth = truth * share * image.mean() / truth.mean()
    samples, cells = picked(truth, 15)
    drift = np.ones(truth.shape) if kind == "flat" else drift_of(kind, truth, samples)
    require_all_kept(image, drift * truth.mean() / drift.mean(), method, samples, cells)


@pytest.mark.parametrize(
    "method", [Filtersim(multigrids=2, classes=50), DirectSampling(12)], ids=method_name
)
def test_a_spread_that_no_grades_could_have_gets_a_warning_and_no_ore_in_the_waste(method):
    """Between 0 and 1, grades with a mean of 0.02 have a standard deviation of 0.14 at most.

    For that, 2% of them would have to be 1.
    """
    image = np.clip(smooth_field((70, 70), 4) / 2 + 0.2, 0, 1)
    assert 0.6 * image.std() > 0.14
    simulation = far_from(image, np.full((70, 70), 0.02), method)
    assert "keep only" in said(own for own in simulation.notes if own.is_warning)
    assert (simulation.realizations(4) > 0.8).mean() < 0.02 / 4


def test_dense_samples_that_vary_little_get_no_rich_zones_between_them():
    image, truth = skewed((70, 70), 0), 0.5 * skewed((70, 70), 1)
    drift, method = ndimage.uniform_filter(truth, 21), Filtersim(multigrids=2, classes=50)
    values = far_from(image, drift, method, picked(truth, 800)[0]).realizations(3)
    assert values.std() == pytest.approx(truth.std(), rel=0.25)


@pytest.mark.slow
def test_a_heavy_drift_of_twice_the_images_mean_does_not_widen_direct_samplings_spread():
    """The drift varies more than the image, so the truth has the spread to keep."""
    image, truth = walker_truth()[225:], walker_truth()[75:150]
    truth = truth * 2.1 * image.mean() / truth.mean()
    drift = ndimage.uniform_filter(truth, 21)
    values = far_from(image, drift, DirectSampling(drift_weight=0.9)).realizations(3)
    assert values.std() == pytest.approx(truth.std(), rel=0.15)
    assert values.mean() == pytest.approx(drift.mean(), abs=0.05 * image.std())
