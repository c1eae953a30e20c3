import numpy as np
import pytest

from orestat.engine import Blocks, Grid, InputError, Rock, Variable, grade_tonnage
from support import ALFARO, said

GRID = Grid((0, 0, 100), (10, 10, 5), (2, 1, 2))


def blocks(*values, **variable):
    return Blocks.of(GRID, np.array(values, np.float32), Variable(**variable) if variable else None)


def test_alfaros_table_survives_float32():
    grades = Blocks.of(Grid((0, 0), (1, 1), (6, 6)), ALFARO.astype(np.float32))
    table = grade_tonnage(grades, [0.5, 0.7], Rock(1, 1), unit="%").table()
    assert table["tonnes"].tolist() == [14, 4]
    assert (table["grade"][0], 100 * table["benefit"][0]) == pytest.approx((8.6 / 14, 1.6))


def test_a_cutoff_of_zero_takes_negative_blocks_but_not_nodata():
    table = grade_tonnage(blocks(-0.1, 0.5, 1.1, np.nan), [0, 2], Rock(2), unit="%").table()
    np.testing.assert_allclose(
        [table[name] for name in ("tonnes", "grade", "metal")],
        [[3000, 0], [0.5, np.nan], [15, 0]],
        rtol=1e-6,
    )


def test_tonnes_are_metric_whatever_the_unit_of_length_and_gold_is_in_grams():
    table = grade_tonnage(blocks(2, 2, 2, 2, name="AU_gpt"), [0], Rock(3, metres=0.3048)).table()
    assert (table["tonnes"][0], table["metal"][0]) == pytest.approx(
        (169.901, 169.901 * 2e-6), rel=1e-5
    )


def test_each_realization_gets_its_own_curve():
    values = np.repeat(np.arange(101.0), 4).reshape(101, 4) * [1, 1, 0, 0]
    table = grade_tonnage(
        blocks(*values.ravel()), [75], Rock(1), unit="%"
    ).table()  # the mean, 50, is below it
    assert [
        table[name][0] for name in ("tonnes", "tonnes_p05", "tonnes_p50", "tonnes_p95")
    ] == pytest.approx([26000 / 101, 0, 0, 1000])
    assert (table["grade"][0], table["grade_p50"][0], table["metal_p95"][0]) == pytest.approx(
        (87.5, 87.5, 959)  # the quantile 0.95 of 101 is the 96.9th, of grade 95.9
    )


def test_density_proportion_zones_and_byproducts_act_block_by_block():
    rock = Rock(blocks(2, 4, 2, np.nan), proportion=blocks(1, 0.5, 0.2, 1))
    zones, gold = (
        blocks(1, 1, np.nan, 2, categories={1: "Measured"}),
        blocks(1, 3, np.nan, 1, name="Au"),
    )
    result = grade_tonnage(blocks(1, 2, 3, 4), [0], rock, unit="%", zones=zones, byproducts=[gold])
    table = result.table()
    assert table["zone"].tolist() == ["Measured", "no zone", "all"]
    np.testing.assert_allclose(
        [table[name] for name in ("tonnes", "grade", "Au")],
        [[2000, 200, 2200], [1.5, 3, 36 / 22], [2, np.nan, 2]],
        rtol=1e-6,
    )
    assert "left out: 1." in said(result.notes)


def test_benches_are_named_by_their_floors_from_the_top():
    table = grade_tonnage(blocks(1, 2, 3, 4), [0], Rock(1), unit="%", by_bench=True).table()
    assert list(zip(table["zone"], table["grade"])) == [
        ("bench 105", 3.5),
        ("bench 100", 1.5),
        ("all", 2.5),
    ]


def test_realizations_of_density_pair_with_those_of_grade():
    result = grade_tonnage(
        blocks(*[1] * 4, *[3] * 4), [0], Rock(blocks(*[2] * 4, *[4] * 4)), unit="%"
    )
    assert result.table()["grade"] == pytest.approx([14 / 6])


def test_every_assumption_is_a_warning():
    result = grade_tonnage(Blocks.of(Grid((0, 0), (1, 1), (1, 1)), np.ones(1), Variable("Au")))
    assumed = said(note for note in result.notes if note.is_warning)
    assert all(words in assumed for words in ("Au is in g/t", "density of 2.7", "1 unit thick"))


def test_what_cannot_be_right_is_refused():
    grades = blocks(1, 2, 3, 4)
    with pytest.raises(InputError, match="density can't be 2700"):
        Rock(2700)
    with pytest.raises(InputError, match="proportion can't be 50"):
        grade_tonnage(grades, rock=Rock(proportion=blocks(50, 1, 1, 1)))
    with pytest.raises(InputError, match="on another grid"):
        grade_tonnage(
            grades, zones=Blocks.of(Grid((5, 0, 100), (10, 10, 5), (2, 1, 2)), np.ones(4))
        )
    with pytest.raises(InputError, match="categories, not grades"):
        grade_tonnage(blocks(1, 1, 1, 1, categories={1: "Oxide"}))
