"""What an argument knows beyond its bare numbers is not lost as it is converted."""

import numpy as np
import pytest
from public_support import MODEL, deposit

from orestat import engine
from support import said

SQUARE = engine.Grid((0, 0), (10, 10), (2, 2))


def tonnes(grades, rock=2.5):
    return engine.grade_tonnage(grades, [0], rock).table()["tonnes"].item()


def test_reblocking_into_partial_blocks_keeps_the_tonnes_and_the_mean():
    blocks = deposit().blocks
    larger = engine.reblock(blocks, [30, 30, 10])
    assert tonnes(larger) == pytest.approx(32 * 1000 * 2.5)
    assert tonnes(larger, engine.Rock(2.5, proportion=1)) == pytest.approx(8 * 9000 * 2.5)
    whole = engine.reblock(larger, [60, 60, 20])
    assert whole.blocks.member().item() == pytest.approx(blocks.member().mean())
    assert "only in part" in said(engine.krige(deposit().samples, larger, MODEL).notes)


def test_an_imported_model_brings_its_proportion_and_density():
    grades, half, density = (engine.Blocks.of(SQUARE, [own] * 4) for own in (0.7, 0.5, 3.0))
    model = engine.ImportedModel((grades,), half, (), density)
    assert tonnes(model, engine.Rock(thickness=1)) == pytest.approx(400 * 0.5 * 3)
    assert tonnes(model, engine.Rock(2, thickness=1)) == pytest.approx(400 * 0.5 * 2)


def test_a_masked_value_is_missing():
    masked = np.ma.masked_equal([1, 2, 3, 9999], 9999)
    assert engine.Blocks.of(SQUARE, masked).filled().tolist() == [1, 2, 3]
    assert np.isnan(engine.Table("assays", {"cu": masked})["cu"][3])
    with pytest.raises(engine.InputError, match="values hold NaN"):
        engine.Samples(SQUARE.centres()[:, :2], masked)


@pytest.mark.parametrize("domains", [["oxide", None], np.array([1, np.nan])])
def test_a_sample_with_no_domain_is_refused(domains):
    with pytest.raises(engine.InputError, match="no domain"):
        engine.Samples([(0, 0), (1, 0)], [1, 2], domains=domains)


def test_a_number_among_texts_with_decimal_commas_keeps_its_value():
    values, _ = engine.read_values({"cu": [1.234, "<0,01", "1,5"]}, "cu")
    assert values == pytest.approx([1.234, 0.005, 1.5])


def test_series_in_different_orders_are_not_paired_by_position():
    frame = pytest.importorskip("pandas").DataFrame({"x": [0, 1], "y": [0, 1], "cu": [2, 1]})
    with pytest.raises(engine.InputError, match="different indexes"):
        engine.samples_from_table({"x": frame.x, "y": frame.y, "cu": frame.cu.sort_values()}, "cu")


def test_an_xarray_is_read_by_its_axes_whatever_their_order():
    pytest.importorskip("xarray")
    array = engine.Blocks.of(SQUARE, [1.0, 2, 3, 4]).to_xarray()
    for given in (array.T, array.sortby("y", ascending=False), array.T.drop_vars(["x", "y"])):
        assert engine.Blocks.of(SQUARE, given).filled().tolist() == [1, 2, 3, 4]
