from dataclasses import replace

import numpy as np
import pytest

from orestat import engine
from orestat.engine.space.blocks import REALIZATIONS, realization_names
from support import said

GRID = engine.Grid((0, 0), (1, 1), (3, 1))


def blocks(values, first=1, **more):
    variable = engine.Variable("cu", realization_names(first, len(values)), REALIZATIONS, **more)
    return engine.Blocks.of(GRID, np.array(values, float), variable)


DOMAINS = blocks([[1, 2, 3], [2, 1, np.nan]], first=2, categories={1: "a", 2: "b", 3: "c"})
A = blocks([[10, 11, 12], [20, 21, 22], [30, 31, 32]], domain="a", unit="%")
B = blocks([[-20, -21, -22], [-30, -31, -32]], first=2, domain="b", unit="%")


def merged(*given):
    merging = engine.merge_by_domain(*given)
    return merging, np.array([band.values[0] for band in merging.bands()])


def test_realization_k_of_the_domains_takes_realization_k_of_each_domains_grades():
    merging, values = merged(DOMAINS, [B, A], (), {"c": 0.5})
    np.testing.assert_array_equal(values, [[20, -21, 0.5], [-30, 31, np.nan]])
    assert merging.variable.members == ("realization 2", "realization 3")
    assert (merging.variable.unit, merging.variable.domain) == ("%", "")
    assert "more realizations than the 2" in said(merging.notes) and not merging.doubts


def test_one_model_of_the_domains_or_one_estimate_serves_every_realization():
    fixed = engine.Blocks.of(GRID, np.array([1, 2, 1]))
    estimate = engine.Blocks.of(GRID, np.array([7, 8, 9]))
    merging, values = merged(fixed, [estimate, blocks([[1, 2, 3], [4, np.nan, 6]])], ["1", "2"])
    np.testing.assert_array_equal(values, [[7, 2, 9], [7, np.nan, 9]])
    assert "carry no uncertainty: 1." in said(merging.notes)
    assert "realizations: 1." in said(merging.doubts)


def test_a_foreign_rasters_bands_are_paired_in_order():
    foreign = replace(B, variable=replace(B.variable, members=("band 1", "band 2")))
    assert merged(DOMAINS, [A, foreign], (), {"c": 0})[1][1, 0] == -30


@pytest.mark.parametrize(
    ("message", "grades", "names"),
    [
        ("have no grades: b", [A], ()),
        ("'a' is given twice", [A, A, B], ()),
        ("holds the grades of a, but is named b", [A, B], ("b", "a")),
        ("2 grids of grades and 1 names", [A, B], ("a",)),
        ("lacks realization 3", [A, blocks([[1] * 3] * 2, domain="b")], ()),
        ("different units", [A, replace(B, variable=replace(B.variable, unit="g/t"))], ()),
        ("holds categories", [A, DOMAINS], ()),
        ("on another grid", [A, replace(B, grid=replace(GRID, origin=(5, 0)))], ()),
    ],
)
def test_grades_that_cannot_be_paired_are_refused(message, grades, names):
    with pytest.raises(engine.InputError, match=message):
        merged(DOMAINS, grades, names, {"c": 0})
