"""Domains and factors that walk side by side hold no more scores than one would alone."""

import numpy as np
import pytest

from orestat import engine
from orestat.engine.gaussian import sequential

GRID, MOST = engine.Grid((0, 0), (10, 10), (12, 10)), 1920
MODEL, METHOD = "1 spherical(40)", {"method": engine.SequentialGaussian(shared_path=True)}
_random = np.random.default_rng(0)
TABLE = dict(zip("xyab", _random.uniform(1, 99, (4, 60))))
TABLE["zone"] = np.where(TABLE["x"] < 30, "west", "east")


def by_domain():
    samples = engine.samples_from_table(TABLE, "a", engine.SampleColumns(domain="zone"))
    zones = engine.domains_from_samples(GRID, samples)
    made = engine.simulate_grades(samples, GRID, MODEL, domains=zones, discretization=[1], **METHOD)
    return made.realizations(20)


def jointly():
    grades = [engine.samples_from_table(TABLE, name) for name in "ab"]
    made = engine.simulate_jointly(grades, GRID, MODEL, discretization=[1], **METHOD)
    return np.array([*made.realizations(20).values()])


@pytest.mark.parametrize("simulate", [by_domain, jointly])
def test_the_scores_held_at_once_keep_to_the_limit_and_the_values_stay(simulate, monkeypatch):
    at_once, held, walk = simulate(), {}, sequential.Sequential.walk

    def noting(walker, numbers, *more):
        held.setdefault(walker.field.purpose, len(numbers) * len(walker.nodes))
        return walk(walker, numbers, *more)

    monkeypatch.setattr(sequential.Sequential, "walk", noting)
    monkeypatch.setattr(sequential, "_MOST_SCORES", MOST)
    assert np.array_equal(simulate(), at_once)
    assert len(held) == 2 and 0.9 * MOST < sum(held.values()) <= MOST
