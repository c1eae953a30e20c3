"""Bodies of known shape, and holes drilled through them."""

import numpy as np

from orestat import engine

CORNER = np.array([445_000.0, 7_493_000.0, 2800.0])


def drilled(rock_at, side=200, spacing=40, depth=160, lean=0.3):
    """Holes from the top of a box at CORNER, in 2 m samples. `rock_at` takes local x, y and z."""
    random, along = np.random.default_rng(3), np.arange(1.0, depth * np.hypot(1, lean), 2)
    count = side // spacing
    collars = (np.indices((count, count)).reshape(2, -1).T + 0.5) * spacing
    collars += random.normal([lean * depth / 2, 0], spacing / 8, collars.shape)
    down = np.outer(along, [-lean, 0, -1]) / np.hypot(1, lean)
    points = np.vstack([np.append(collar, depth) + down for collar in collars])
    return engine.Samples(
        points + CORNER,
        np.zeros(len(points)),
        "rock",
        holes=np.repeat([f"H{hole:03}" for hole in range(len(collars))], len(along)),
        depths=np.tile(along, len(collars)),
        lengths=np.full(len(points), 2.0),
        domains=rock_at(*points.T),
    )


def box(block=10, side=200, depth=160):
    return engine.Grid(tuple(CORNER), (block,) * 3, (side // block,) * 2 + (depth // block,))


def ball(x, y, z):
    return np.where((x - 100) ** 2 + (y - 100) ** 2 + (z - 80) ** 2 < 65**2, "stock", "host")


def dyke_and_stock(x, y, z):
    """The dyke is 14 m wide along x, and crosses the box from side to side and top to bottom."""
    return np.where(abs(x - 100 + 0.2 * (y - 100) + 0.5 * (z - 80)) < 7, "dyke", ball(x, y, z))
