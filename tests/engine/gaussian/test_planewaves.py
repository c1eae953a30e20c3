import numpy as np
import pytest

from orestat import engine
from orestat.engine.gaussian.planewaves import Lattice, draw_waves


@pytest.mark.parametrize("shape", [(1, 1, 1), (1, 9, 2), (3, 5, 7), (2, 17, 40), (1, 2, 35)])
def test_a_lattice_holds_the_plain_sum_of_the_waves(shape):
    model = engine.parse_model("0.3 spherical(40, 20, 9, azimuth=30) + 0.7 exponential(900)")
    waves = draw_waves(model, np.eye(3), 300, np.random.default_rng(1))
    first, step = np.array([1234.5, -77.0, 31.0]), np.array([7.5, 4.0, 2.5])
    field = np.empty(shape, np.float32)
    Lattice(first, step, shape, len(waves.phases)).fill(waves, field)
    points = first + np.indices(shape).reshape(3, -1).T[:, ::-1] * step
    turns = np.einsum("pi,iw->pw", points, waves.frequencies) + waves.phases
    plain = (waves.amplitudes * np.cos(2 * np.pi * turns)).sum(axis=1)
    assert field.ravel() == pytest.approx(plain, abs=1e-5)
