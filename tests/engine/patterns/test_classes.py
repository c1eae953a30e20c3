"""Filtersim's score maps and prototypes, against Avalos's equation 2.23."""

import numpy as np
import pytest
from pattern_support import blocks_of, lenses, smooth_field
from scipy import ndimage

from orestat import engine
from orestat.engine import Filtersim, InputError
from support import said

WEIGHTS = {
    "mean": [0, 0.5, 1, 0.5, 0],
    "gradient": [-1, -0.5, 0, 0.5, 1],
    "curvature": [1, 0, -1, 0, 1],
}


def prepared(image, categorical=False, **options):
    method = Filtersim([5], multigrids=1, **options)
    training = blocks_of(image)
    return engine.simulate_patterns(training, training.grid, method, categorical=categorical)


def plain_scores(values, kind, axis):
    weights = np.moveaxis(np.ones((5,) * values.ndim) * WEIGHTS[kind], -1, -1 - "xyz".index(axis))
    return ndimage.correlate(values, weights)[(slice(2, -2),) * values.ndim]


def test_a_score_map_is_the_filter_passed_over_the_eroded_image():
    image = 10 + smooth_field((9, 12, 14), 1)
    simulation = prepared(image, classes=5)
    result = engine.pattern_classes(simulation)
    assert len(set(result.filters)) == 9
    for name, scores in zip(result.filters, result.scores[:, 0]):
        assert scores[2:-2, 2:-2, 2:-2] == pytest.approx(plain_scores(image, *name), abs=2e-3)
        assert np.isfinite(scores).sum() == 5 * 8 * 10
    one = engine.pattern_classes(simulation, one_level=True)
    assert one.levels == (4,)
    np.testing.assert_allclose(one.scores, result.scores[:, :, 4:5], atol=2e-3)


def test_categories_are_scored_as_indicators():
    image = lenses((20, 30))
    result = engine.pattern_classes(prepared(image, True, classes=5))
    for name, scores in zip(result.filters, result.scores):
        for code in (0, 1):
            expected = plain_scores((image == code) * 1.0, *name)
            assert scores[code, 0, 2:-2, 2:-2] == pytest.approx(expected, abs=1e-4)


def test_the_prototypes_of_a_periodic_image_are_its_patterns_from_the_commonest():
    period = [3.0, 8, 20]
    result = engine.pattern_classes(prepared(np.tile(period, (10, 4))[:, :11], classes=3))
    assert result.counts.tolist() == [18, 12, 12]
    assert result.prototypes[0, 0, 0] == pytest.approx(np.tile([3, 8, 20, 3, 8], (5, 1)))
    assert sorted(result.prototypes[:, 0, 0, 0, 0]) == pytest.approx(period)


@pytest.mark.parametrize(("axes", "along"), [("X", -1), ("y", -2)])
def test_filters_along_an_axis_make_prototypes_that_vary_along_it(axes, along):
    """Across the axis, a prototype of noise is a mean of some 400 values that nothing sorted."""
    noise = np.random.default_rng(0).standard_normal((60, 60))
    result = engine.pattern_classes(prepared(noise, classes=8, filter_axes=axes))
    assert {axis for _, axis in result.filters} == {axes.lower()}
    assert result.prototypes.var(axis=-3 - along).mean() < 2 / 400
    assert result.prototypes.var(axis=along).mean() > 10 / 400


def test_axes_and_classes_that_are_not_there_are_refused():
    image = smooth_field((20, 20), 2)
    for axes in ("z", "north"):
        with pytest.raises(InputError, match="several cells: x, y"):
            prepared(image, filter_axes=axes)
    simulation = prepared(image, classifier="none", filter_axes="x")
    assert "uses no filters" in said(simulation.notes)
    with pytest.raises(InputError, match="with a classifier"):
        engine.pattern_classes(simulation)
