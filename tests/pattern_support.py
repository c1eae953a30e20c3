"""Training images for tests, and plain measures of realizations."""

from functools import cache

import numpy as np
from scipy import ndimage

from orestat import engine
from support import shared, walker_truth

METHODS = [engine.Snesim(), engine.DirectSampling(), engine.Filtersim()]


def method_name(method):
    return type(method).__name__


def unit_grid(shape):
    """Of (row, column) or (level, row, column)."""
    return engine.Grid((0,) * len(shape), (1,) * len(shape), shape[::-1])


def blocks_of(values, **variable):
    named = engine.Variable(**variable) if variable else None
    return engine.Blocks.of(unit_grid(values.shape), values.astype(np.float32), named)


def published_image(name):
    """An SGeMS file, read without the engine."""
    words = shared(f"data/training_images/{name}.sgems").read_text().split()
    return np.array(words[5:], float).reshape([int(word) for word in words[2::-1]]).squeeze()


@cache
def walker_halves():
    """The north as the image, and the south as the truth."""
    return walker_truth()[150:], walker_truth()[:150]


def smooth_field(shape, lengths, seed=0):
    noise = np.random.default_rng(seed).standard_normal(shape)
    field = ndimage.gaussian_filter(noise, lengths, mode="wrap")
    return (field - field.mean()) / field.std()


def lenses(shape=(80, 80), lengths=(1.5, 5), seed=0):
    """Bodies that are long along x, and fill 30%."""
    field = smooth_field(shape, lengths, seed)
    return (field > np.quantile(field, 0.7)).astype(float)


def picked(truth, count, seed=0):
    """Samples at random cells, and those cells' flat indices."""
    cells = np.random.default_rng(seed).choice(truth.size, count, replace=False)
    centres = unit_grid(truth.shape).centres(cells)[:, : truth.ndim]
    return engine.Samples(centres, truth.ravel()[cells]), cells


def simulate(image, method, count=1, samples=None, grid=None, **options):
    """As (realization, row, column), or with levels. Few whole values are categories."""
    options.setdefault("categorical", len(np.unique(image[~np.isnan(image)])) < 10)
    grid = grid or unit_grid(image.shape)
    simulation = engine.simulate_patterns(blocks_of(image), grid, method, samples, **options)
    return simulation.realizations(count).reshape(count, *grid.count[::-1])


def lag_one(values, axis=None):
    """The variogram at one cell, along an axis or over the last two."""
    axes = (-1, -2) if axis is None else (axis,)
    return np.mean([np.nanmean(np.diff(values, axis=own) ** 2) for own in axes]) / 2


def lag_one_at(values, cells):
    """The same, between some cells and their four neighbours."""
    values = values.reshape(-1, *values.shape[-2:])
    padded = np.pad(values, ((0, 0), (1, 1), (1, 1)), constant_values=np.nan)
    y, x = np.add(np.unravel_index(cells, values.shape[1:]), 1)
    steps = (0, 1), (1, 0), (0, -1), (-1, 0)
    return np.array([padded[:, y + j, x + i] - padded[:, y, x] for j, i in steps]) ** 2 / 2


def connected_along_x(values, lag):
    bodies = ndimage.label(values == 1)[0]
    both = (bodies[:, lag:] > 0) & (bodies[:, :-lag] > 0)
    return (bodies[:, lag:] == bodies[:, :-lag])[both].mean()
