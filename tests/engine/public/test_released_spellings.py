"""Arguments that 0.1.0 took, though they are not of the annotated type, still mean the same."""

import numpy as np
import pytest
from public_support import MODEL, deposit

from orestat import engine
from orestat.engine.runtime.arguments import checked


def test_one_number_serves_as_every_blocks_proportion_and_texts_as_cut_offs():
    curve = engine.grade_tonnage(deposit().blocks, ["0"], engine.Rock(2.5, proportion=0.5))
    assert curve.table()["tonnes"].tolist() == [32 * 1000 * 2.5 * 0.5]


@pytest.mark.parametrize("seed", [7.0, 1.5, "run a", None])
def test_a_seed_arrives_as_it_was_written(seed):
    def written(seed: "int" = 1):
        return str(seed)

    assert checked(written)(seed) == str(seed)


def test_a_code_serves_as_a_name():
    assert engine.Grid((0, 0), (1, 1), (1, 1), crs=32719).crs == "32719"
    assert engine.Samples([(0, 0)], [1], name=7).name == "7"
    assert set(engine.swaths({2024: deposit().blocks})["source"]) == {"2024"}
    coded = engine.Samples([(0, 0), (1, 0)], [9, 9], domains=[1, 2])
    assert engine.top_cut(coded, {1: 4}).samples.values.tolist() == [4, 9]
    with pytest.raises(engine.InputError, match="'path'"):
        engine.read_table(7)


def test_none_serves_where_an_argument_doesnt_matter():
    assert engine.Samples([(0, 0)], [1], name=None).name == "value"
    pair = engine.Samples([(0, 0), (10, 0)], [1, 3])
    assert engine.cross_validate(pair, MODEL, folds=None).errors == pytest.approx([2, -2])


def test_an_infinite_count_is_no_limit():
    assert engine.Neighbourhood(max_samples=np.inf) == engine.Neighbourhood(max_samples=0)
