"""What holds for all three methods, on synthetic images."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from pattern_support import (
    METHODS,
    blocks_of,
    lag_one,
    lag_one_at,
    lenses,
    method_name,
    picked,
    simulate,
    smooth_field,
    unit_grid,
)

from orestat import engine
from orestat.engine import DirectSampling, Filtersim, InputError, Samples, Snesim
from orestat.engine.patterns.filtersim.method import CLASSIFIERS
from orestat.engine.runtime.budget import Budget
from support import said

each_method = pytest.mark.parametrize("method", METHODS, ids=method_name)
of_grades = pytest.mark.parametrize("method", METHODS[1:], ids=method_name)
VARIANTS = [
    *(Filtersim(classifier=name) for name in CLASSIFIERS),
    Filtersim((11, 5), (7, 3), by_scores=True),
    Filtersim(by_known_mean=True, drift_weight=0.2),
    Filtersim(uniform_filters=3),
    DirectSampling(by_rows=True, fraction=1),
]


def prepared(image, method, samples=None, grid=None, **options):
    training = image if isinstance(image, engine.Blocks) else blocks_of(image)
    return engine.simulate_patterns(training, grid or training.grid, method, samples, **options)


@each_method
def test_a_realization_depends_only_on_the_inputs_the_seed_and_its_number(method):
    image, grid = lenses(), unit_grid((30, 40))
    samples = picked(image[:30, :40], 20)[0]
    simulation = prepared(image, method, samples, grid, categorical=True)
    three = simulation.realizations(3, job=engine.Job(2))
    again = prepared(image, method, samples.subset(np.arange(20)[::-1]), grid, categorical=True)
    assert (pickle.loads(pickle.dumps(again)).realizations(2, 2, engine.Job(1)) == three[1:]).all()
    assert (three[0] != three[1]).mean() > 0.1
    other = prepared(image, method, samples, grid, categorical=True, seed=2).realization(1)
    assert (other != three[0]).mean() > 0.1


@each_method
def test_in_3d_on_a_masked_grid_bodies_keep_their_shape_and_holes_are_honoured(method):
    image, truth = (lenses((20, 40, 40), (1, 2, 5), seed) * 4 + 3 for seed in (0, 1))
    mask = np.indices(truth.shape).sum(axis=0) > 20
    holes = np.flatnonzero(np.arange(truth.size) % 1600 % 211 == 100)
    grid = unit_grid(truth.shape).masked(mask)
    values = simulate(image, method, 1, Samples(grid.centres(holes), truth.ravel()[holes]), grid)[0]
    assert (np.isnan(values) == ~mask).all()
    assert set(values[mask]) == {3, 7}
    inside = holes[mask.ravel()[holes]]
    assert (values.ravel()[inside] == truth.ravel()[inside]).all()
    assert (values[mask] == 7).mean() == pytest.approx(0.3, abs=0.03)
    gammas = np.array([[lag_one(own, axis) for axis in range(3)] for own in (values, image)])
    assert gammas[0, 0] > 1.2 * gammas[0, 1] > 1.44 * gammas[0, 2]
    assert gammas[0].sum() == pytest.approx(gammas[1].sum(), rel=0.35)


@of_grades
def test_grades_in_3d_keep_the_images_range_mean_and_variance(method):
    image = np.exp(smooth_field((12, 30, 30), (1, 2, 3)) / 2).astype(np.float32)
    values = simulate(image, method, 2)
    assert image.min() <= values.min() and values.max() <= image.max()
    assert values.mean() == pytest.approx(image.mean(), rel=0.04)
    assert values.std() == pytest.approx(image.std(), rel=0.12)
    assert lag_one(values) < 0.25 * image.var()


@pytest.mark.parametrize("method", VARIANTS, ids=range(len(VARIANTS)))
@pytest.mark.parametrize("image", [lenses(), smooth_field((80, 80), (2, 5))], ids=["rock", "grade"])
def test_each_variant_keeps_the_histogram_and_the_anisotropy(method, image):
    values = simulate(image, method, 2)
    assert values.mean() == pytest.approx(image.mean(), abs=0.12 * image.std())
    assert values.std() == pytest.approx(image.std(), rel=0.15)
    assert lag_one(values, -2) == pytest.approx(lag_one(image, -2), rel=0.4)
    assert lag_one(values, -1) < 0.65 * lag_one(values, -2)


def test_each_variant_is_a_method_of_its_own():
    image = smooth_field((40, 40), (2, 5))
    methods = [*VARIANTS, Filtersim((11, 5), (7, 3)), Filtersim(weights=(1, 1, 1))]
    assert len({simulate(image, method).tobytes() for method in methods}) == len(methods)


def test_blending_brings_the_jumps_at_seams_down_to_the_images():
    image, truth = (np.exp(smooth_field((120, 120), (4, 8), seed) / 2) for seed in (0, 1))
    samples, cells = picked(truth, 150)
    pasted, blended = (simulate(image, Filtersim(blend=way), 1, samples) for way in (False, True))
    assert np.isin(np.delete(pasted, cells), image.astype(np.float32)).all()
    assert (blended.ravel()[cells] == pasted.ravel()[cells]).all()
    assert lag_one(blended) == pytest.approx(lag_one(image), rel=0.4)
    assert lag_one(pasted) > 1.4 * lag_one(image)
    kinks = [np.mean(np.diff(own, 2) ** 2) for own in (blended, pasted)]
    assert kinks[0] < kinks[1] / 5
    assert blended.mean() == pytest.approx(pasted.mean(), rel=0.005)


@of_grades
def test_dense_samples_overrule_the_images_mean(method):
    image = smooth_field((120, 120), 4)
    truth = 0.8 * smooth_field((50, 50), 4, 1) + 0.7
    values = simulate(image, method, 2, picked(truth, 150)[0], unit_grid(truth.shape))
    assert values.mean() == pytest.approx(0.7, abs=0.1)
    assert lag_one(values) < 2 * lag_one(image), "poor patches between the samples"


def test_texture_synthesis_continues_a_periodic_texture_exactly():
    tile = np.random.default_rng(0).permutation(20).reshape(4, 5).astype(float)
    method = DirectSampling(12, 0, 1, by_rows=True, pull=0)
    values = simulate(np.tile(tile, (8, 8)), method, grid=unit_grid((45, 50)))[0]
    assert (values[4:] == values[:-4]).all() and (values[:, 5:] == values[:, :-5]).all()
    assert set(values[:4, :5].ravel()) == set(range(20))


@each_method
def test_three_categories_keep_the_order_of_their_contacts(method):
    image = np.digitize(smooth_field((100, 100), 5), (-0.6, 0.6)).astype(float)
    assert np.abs(np.diff(image)).max() == 1
    values = simulate(image, method, 1, grid=unit_grid((70, 70)))
    contacts = np.abs(np.diff(values))
    assert (contacts == 2).sum() < 0.03 * (contacts > 0).sum()
    for code in range(3):
        assert (values == code).mean() == pytest.approx((image == code).mean(), abs=0.04)


@each_method
def test_proportions_are_pulled_to_their_target(method):
    assert simulate(lenses(), method, 2, target={"1": 45, "0": 55}).mean() == pytest.approx(
        0.45, abs=0.04
    )


@each_method
def test_local_proportions_are_followed(method):
    shares = np.repeat([0.1, 0.55], 50)[:, None] * np.ones(80)
    grid = unit_grid(shares.shape)
    values = simulate(lenses((120, 120)), method, 16, grid=grid, local_mean=blocks_of(shares))
    assert (values[:, :45].mean(), values[:, 55:].mean()) == pytest.approx((0.1, 0.55), abs=0.08)


def test_snesim_never_draws_a_category_whose_local_proportion_is_zero():
    shares = np.repeat([0, 0.4], 40)[:, None] * np.ones(80)
    values = simulate(lenses(), Snesim(), local_mean=[blocks_of(1 - shares), blocks_of(shares)])
    assert values[0, :40].max() == 0 < values[0, 40:].max()


@of_grades
def test_the_drift_varies_along_every_axis(method):
    z, y, x = np.indices((16, 24, 24))
    drift = (x - y) / 25 + (z - 7.5) / 15
    image = smooth_field((24, 40, 40), 4)
    values = simulate(image, method, 2, grid=unit_grid(x.shape), local_mean=blocks_of(drift))
    places = np.column_stack([np.ones(x.size), x.ravel(), y.ravel(), z.ravel()])
    slopes = np.linalg.lstsq(places, values.mean(axis=0).ravel(), rcond=None)[0][1:]
    assert (slopes * (25, -25, 15) > 0.6).all()


@of_grades
def test_the_samples_histogram_can_be_the_target(method):
    samples = picked(np.exp(smooth_field((80, 80), 4, 1) / 2) * 10, 200)[0]
    samples = replace(samples, weights=np.ones(200))
    values = simulate(smooth_field((80, 80), 4), method, 1, samples, target="samples")
    assert values.mean() == pytest.approx(samples.mean, rel=0.04)
    assert values.std() == pytest.approx(samples.variance**0.5, rel=0.12)


@each_method
def test_nodata_in_the_image_is_left_out(method):
    image = lenses((100, 100)) + 1
    image[30:60, 20:50] = image[:, 90:] = np.nan
    values = simulate(image, method)
    assert set(values.ravel()) == {1, 2}
    assert values.mean() == pytest.approx(np.nanmean(image), abs=0.03)
    assert lag_one(values) == pytest.approx(lag_one(image), rel=0.4)


@each_method
@pytest.mark.parametrize("shape", [(1, 30), (30, 1), (1, 12, 12), (2, 3)])
def test_one_row_one_column_or_one_level_is_filled(method, shape):
    assert set(simulate(lenses(), method, 2, grid=unit_grid(shape)).ravel()) <= {0, 1}


@each_method
def test_progress_moves_within_a_realization_and_a_cancel_stops_it(method):
    simulation = prepared(lenses(), method, grid=unit_grid((1500, 1500)), categorical=True)
    heard = []
    job = engine.Job(1, heard.append, lambda: len(heard) > 0)
    with pytest.raises(engine.CancelledError):
        simulation.realizations(1, job=job)
    assert 0 < heard[-1] < 0.9


@each_method
def test_bad_inputs_are_refused_with_their_cause(method):
    image = lenses()

    def refused(message, image=image, **given):
        with pytest.raises(InputError, match=message):
            prepared(image, method, **{"categorical": True, **given})

    refused("is 2-D, and the grid has 4 levels", grid=unit_grid((4, 9, 9)))
    refused("smaller than the template|too small", np.eye(5), grid=unit_grid((20, 20)))
    refused("lacks: 5. The image has 0, 1", samples=Samples([[1, 1], [5, 5]], [1, 5]))
    refused("one value or none", np.ones((20, 20)))
    refused("at most 32 whole numbers", smooth_field((20, 20), 2))
    refused("nothing to fill", grid=unit_grid((9, 9)).masked(np.zeros(81)))
    refused("on another grid", local_mean=blocks_of(np.full((9, 9), 0.3)))
    refused("divide them by 100", local_mean=blocks_of(np.full((80, 80), 30)))
    refused("add up to 1", target=[0.5, 0.3])
    refused("by name or in this order", target={"0": 0.5, "9": 0.5})
    refused("give samples", target="samples")
    refused("of memory", job=engine.Job(budget=Budget(1e5)))


@pytest.mark.parametrize(
    ("message", "method"),
    [
        ("odd number of cells", Filtersim((8, 8))),
        ("must fit in the template", Filtersim((5, 5), (7, 3))),
        ("clear of its NoData", Filtersim((21, 21))),
        ("three weights", Filtersim(weights=(1, 1))),
        ("Choose a classifier", Filtersim(classifier="none", by_scores=True)),
        ("number from 1 to 8", Snesim(multigrids=0)),
        ("1 to 250 nodes", DirectSampling(0)),
    ],
)
def test_bad_settings_are_refused(message, method):
    image = lenses()
    image[::20] = np.nan
    with pytest.raises(InputError, match=message):
        prepared(image, method)


def test_doubtful_inputs_are_warned_of():
    image, grid = smooth_field((40, 40), 2), engine.Grid((0, 0), (2, 2), (10, 10), 30)
    points = grid.from_local(np.array([[1.2, 1, 0], [1.9, 1.9, 0], [-5, 3, 0]]))[:, :2]
    drift = engine.Blocks.of(grid, np.where(np.arange(100) < 7, np.nan, 0.1))
    simulation = prepared(image, Filtersim(), Samples(points, [50, 2, 3]), grid, local_mean=drift)
    warned = said(note for note in simulation.notes if note.is_warning)
    for part in (
        "cells are 1 × 1, and the grid's are 2 × 2",
        "turned by the difference",
        "condition nothing: 1 of 3",
        "nearer to its centre: 1.",
        "unlike the training image",
        "the mean of the others: 7.",
    ):
        assert part in warned
    assert simulation.realization(1)[0, 0, 0] == 50
    assert not [note for note in prepared(image, Filtersim()).notes if note.is_warning]
    assert "tick CATEGORICAL" in said(prepared(lenses(), DirectSampling()).notes)
    with pytest.raises(InputError, match="in one unit"):
        prepared(image, Filtersim(), local_mean=blocks_of(image + 100))


@pytest.mark.parametrize("method", METHODS[:2], ids=method_name)
def test_a_lone_sample_is_given_a_body(method, monkeypatch):
    """Each sample is a vein, hemmed in by host rock at its four corners."""
    centres = 10 * np.indices((6, 6)).reshape(2, -1).T + 5
    around = np.array([(0, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)])
    samples = Samples((centres + around[:, None]).reshape(-1, 2) + 0.5, np.arange(180) < 36)

    def lone():
        values = simulate(lenses(), method, 3, samples, unit_grid((60, 60)))
        assert (values[:, centres[:, 1], centres[:, 0]] == 1).all()
        return (lag_one_at(values, centres @ (1, 60)) > 0).all(axis=0).sum()

    mended = lone()
    monkeypatch.setattr("orestat.engine.patterns.isolatedsamples._TRIES", 0)
    assert mended < lone() / 3


def test_a_sample_in_a_masked_block_is_not_counted_as_honoured():
    grid = unit_grid((20, 20)).masked(np.arange(400) > 0)
    samples = Samples([[0.5, 0.5], [5.5, 5.5]], [1, 0])
    notes = said(engine.simulate_patterns(blocks_of(lenses()), grid, Snesim(), samples).notes)
    assert "a sample's value: 1." in notes and "their neighbours: 1." in notes


def test_filtersims_coarsest_template_in_3d_stays_within_the_images_range():
    """The sign of noise smoothed over s cells has 90% of its sill at 2.7 s: 2.7, 4 and 11."""
    image = blocks_of(smooth_field((16, 50, 60), (1, 1.5, 4)) > 0)
    simulation = engine.simulate_patterns(image, image.grid, Filtersim(classes=5), categorical=True)
    coarsest = simulation.simulator.levels[-1]
    assert (coarsest.half * coarsest.spacing).tolist() == [2, 4, 8]
