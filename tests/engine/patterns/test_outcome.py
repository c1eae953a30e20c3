"""What the log says of finished realizations. Here they are made by hand, with known faults."""

import numpy as np
import pytest
from pattern_support import blocks_of, smooth_field

from orestat.engine.patterns.histogramcheck import Outcome
from orestat.engine.patterns.preparation import setting_of
from orestat.engine.space.blocks import Band
from support import said

SHAPE = (4, 20, 25)
NOISE = smooth_field(SHAPE, 1)
RAMP = np.add.outer(np.linspace(-1, 1, 4), np.linspace(-1, 1, 20))[..., None] * np.ones(25) / 2


def judged(image, values, drift=None, categorical=False):
    """The notes and the warnings. Blocks where `values` are NaN are not in the grid."""
    drifts = [] if drift is None else [blocks_of(drift)]
    grid = blocks_of(values).filled_grid()
    outcome = Outcome(setting_of(blocks_of(image), grid, None, categorical, drifts, "image"))
    bands = [Band(member, *own) for member in range(2) for own in enumerate(values)]
    assert len(list(outcome.watched(bands))) == len(bands)
    return said(outcome.notes), said(own for own in outcome.notes if own.is_warning)


@pytest.mark.parametrize(("share", "warns"), [(0.3, True), (0.95, False), (1.2, True)])
def test_lost_metal_gets_a_warning_though_it_is_little_beside_the_spread(share, warns):
    """Grades of 0 or 1, with a mean of 0.01, have a standard deviation of 0.0995."""
    image = np.arange(2000).reshape(SHAPE) % 100 == 0
    warned = judged(1.0 * image, image + 0.01 * (share - 1))[1]
    assert (f"hold {share:.0%} of the target's metal" in warned) is warns
    assert "miss the target" not in warned


def test_values_around_zero_have_no_metal_to_lose():
    assert not judged(NOISE + 0.01, NOISE + 0.05)[1]


@pytest.mark.parametrize(("every", "warns"), [(400, True), (60, False), (25, True)])
def test_a_rare_category_that_vanishes_or_doubles_gets_a_warning(every, warns):
    cells = np.arange(2000).reshape(SHAPE)
    warned = judged(1.0 * (cells % 50 == 0), 1.0 * (cells % every == 0), categorical=True)[1]
    assert ("miss the target" in warned) is warns


@pytest.mark.parametrize(("slope", "word"), [(0.43, "flatten"), (1, ""), (1.9, "exaggerate")])
def test_the_log_gives_the_trends_contrast_and_warns_if_it_is_far_off(slope, word):
    values = 10 + slope * RAMP + (-1) ** np.arange(25) * (np.arange(25) < 24)
    values[0, :5] = np.nan
    notes, warned = judged(10 + NOISE, values, 10 + RAMP)
    assert f"have {slope:.0%} of the local mean's contrast" in notes
    assert (f"{word} the trend" in warned) is bool(word)


def test_a_flat_local_mean_has_no_contrast_to_keep():
    assert "contrast" not in judged(10 + NOISE, 10 + NOISE, 10 + 0.01 * RAMP)[0]


def test_flattened_local_proportions_get_a_warning():
    """The south has 8 in 25 and the north 12, where 4 and 16 were asked for."""
    is_north = np.indices(SHAPE)[1] >= 10
    values = 1.0 * (np.arange(25) < np.where(is_north, 12, 8))
    notes, warned = judged(1.0 * (NOISE > 0), values, np.where(is_north, 16, 4) / 25, True)
    assert "have 33% of the local mean's contrast" in notes
    assert "flatten the trend" in warned
