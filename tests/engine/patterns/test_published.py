"""The three methods on Strebelle's channels and on Walker Lake."""

import numpy as np
import pytest
from pattern_support import (
    METHODS,
    blocks_of,
    connected_along_x,
    lag_one,
    lag_one_at,
    method_name,
    picked,
    published_image,
    simulate,
    unit_grid,
    walker_halves,
)
from scipy import ndimage

from orestat.engine import DirectSampling, Filtersim, Snesim, local_mean


@pytest.mark.parametrize(
    ("method", "count", "least"),
    [(Snesim(), 6, 0.85), (DirectSampling(), 4, 0.85), (Filtersim(), 10, 0.75)],
    ids=method_name,
)
def test_channels_keep_their_proportion_and_stay_connected(method, count, least):
    values = simulate(published_image("strebelle"), method, count)
    assert np.abs(values.mean(axis=(1, 2)) - 0.267).max() < 0.03
    assert np.mean([connected_along_x(own, 50) for own in values]) >= least


@pytest.mark.parametrize("method", METHODS, ids=method_name)
def test_samples_are_honoured_and_their_neighbours_agree_as_in_the_image(method):
    image = published_image("strebelle")
    truth = image[::-1, ::-1]
    samples, cells = picked(truth, 400)
    values = simulate(image, method, 3, samples)
    assert (values.reshape(3, -1)[:, cells] == samples.values).all()
    unlike = 2 * lag_one_at(values, cells)
    # 1,200 samples of variance 0.014 give a standard error of 0.0035.
    assert np.nanmean(unlike) == pytest.approx(2 * lag_one(image), abs=0.012)
    assert not (unlike == 1).all(axis=0).any(), "a lone pixel"


@pytest.mark.parametrize("method", METHODS[1:], ids=method_name)
def test_grades_beside_samples_differ_from_them_as_in_the_image(method):
    image = walker_halves()[0]
    samples, cells = picked(image[::-1], 300)
    values = simulate(image, method, 1, samples)
    assert (values.ravel()[cells] == samples.values.astype(np.float32)).all()
    # Were the samples pasted in afterwards, this would be the variance: 17 times as much.
    assert np.nanmean(lag_one_at(values, cells)) == pytest.approx(lag_one(image), rel=0.4)


def walker_test(method, count):
    """The realizations, the share of cells called right at 300, and the swaths' error."""
    image, truth = walker_halves()
    drift = ndimage.uniform_filter(truth, 31, mode="reflect")
    values = simulate(image, method, count, picked(truth, 15)[0], local_mean=blocks_of(drift))
    right = np.mean(((values >= 300).mean(axis=0) > 0.5) == (truth >= 300))
    return values, right, np.sqrt(np.mean((values.mean(axis=(0, 1)) - truth.mean(axis=0)) ** 2))


@pytest.mark.parametrize("multigrids", [2, None])
def test_the_truths_moving_mean_steers_filtersim_without_shrinking_or_seams(multigrids):
    image, truth = walker_halves()
    free, right_before, error_before = walker_test(
        Filtersim(None, None, multigrids, drift_weight=0), 15
    )
    values, right, error = walker_test(Filtersim(None, None, multigrids, drift_weight=0.5), 15)
    assert right - right_before >= 0.15
    assert error_before / error >= 3
    assert values.std(axis=(1, 2)).mean() == pytest.approx(truth.std(), rel=0.15)
    assert lag_one(values) == pytest.approx(lag_one(image), rel=0.4)
    assert values.mean() == pytest.approx(truth.mean(), rel=0.03)
    assert (free.mean(), free.std()) == pytest.approx((image.mean(), image.std()), rel=0.08)
    assert lag_one(free) == pytest.approx(lag_one(image), rel=0.2)


def test_without_the_pull_and_the_candidates_the_variance_shrinks_and_seams_show():
    image, truth = walker_halves()
    values = walker_test(Filtersim((9,), (9,), 1, pull=0, candidates=1, blend=False), 3)[0]
    assert values.std() < 0.85 * truth.std()
    assert lag_one(values) > 1.4 * lag_one(image)


def test_the_drift_steers_direct_sampling():
    truth = walker_halves()[1]
    values, right, _ = walker_test(DirectSampling(), 2)
    assert right > 0.7, "chance gives 0.5"
    assert values.mean() == pytest.approx(truth.mean(), rel=0.03)
    assert values.std() == pytest.approx(truth.std(), rel=0.15)


def test_a_smooth_drift_from_few_samples_keeps_its_mean():
    image, truth = walker_halves()
    samples = picked(truth, 15)[0]
    drift = local_mean(samples, unit_grid(truth.shape))
    values = simulate(image, Filtersim(multigrids=2), 3, samples, local_mean=drift)
    assert values.mean() == pytest.approx(drift.member().mean(), rel=0.03)
