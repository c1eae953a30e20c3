"""Statements and changes, against plain sums and figures worked by hand."""

import numpy as np
import pytest

from orestat import engine as e
from orestat.engine.blockmodels.overlaps import plan_overlaps
from orestat.engine.runtime.job import UNWATCHED
from support import said

NAN = np.nan
CLASSES = {1: "Inferido", 2: "Indicated", 3: "MEAS", 4: "potential"}
ROWS = {"measured": [3], "indicated": [2], "measured + indicated": [2, 3], "inferred": [1]}


def row(values, name="cu_pct", **variable):
    """Blocks of 1,000 m³ side by side."""
    grid = e.Grid((0, 0, 0), (10, 10, 10), (np.shape(values)[-1], 1, 1))
    return e.Blocks.of(grid, np.array(values, float), e.Variable(name, **variable))


def random_model(seed, grid):
    random = np.random.default_rng(seed)
    cu, au = random.lognormal(-1, 0.6, (2, *grid.shape))
    cu[random.random(grid.shape) < 0.1] = NAN

    def blocks(values, name, **variable):
        return e.Blocks.of(grid, values, e.Variable(name, **variable))

    return e.ResourceModel(
        [blocks(cu, "cu_pct"), blocks(au, "au_gpt")],
        e.Rock(blocks(random.uniform(2.2, 3, grid.shape), "density")),
        blocks(random.integers(1, 5, grid.shape) * 1.0, "class", categories=CLASSES),
        pit=blocks(random.choice([0, 0.4, 1], grid.shape), "pit"),
    )


def test_each_realization_is_cut_alone_and_the_band_is_theirs():
    """The k-th of 19 is the quantile k / 20. The mean grade, 0.5, would never be cut."""
    grades = np.column_stack([np.arange(1, 20) / 20, np.ones(19)])
    names = tuple(f"realization {k}" for k in range(1, 20))
    many = row(grades, members=names, kind="realizations")
    statement = e.resource_statement(e.ResourceModel([many], e.Rock(2)), 0.5, [0.5])
    table = statement.table()
    assert [table[f"tonnes{end}"][0] for end in ("_p05", "", "_p95")] == pytest.approx(
        [2000, 2000 + 2000 * 10 / 19, 4000]
    )
    assert table["cu_pct_metal_t"][0] == pytest.approx(20 + 20 * 7.25 / 19)
    assert table["cu_pct_metal_t_p95"][0] == pytest.approx(39)
    assert statement.by_realization()["tonnes"].tolist() == [2000] * 9 + [4000] * 10


@pytest.mark.parametrize(
    ("name", "unit", "tonnes"),
    [("cu_eq", "%", 4000), ("net", "per tonne", 2000), ("cu_value", "", 2000)],
)
def test_a_cut_off_of_zero_takes_negative_grades_and_no_losses(name, unit, tonnes):
    model = e.ResourceModel([row([1, 1])], e.Rock(2), cutoff_on=row([-0.01, 5], name, unit=unit))
    assert e.resource_statement(model, 0, [0]).table()["tonnes"].tolist() == [tonnes]


def test_rock_that_is_in_no_row_is_counted_by_its_cause():
    model = e.ResourceModel(
        [row([1, 0.1, 1, 1, 1, NAN]), row([NAN, 1, 1, 1, 1, 1], "au_gpt")],
        e.Rock(row([2, 3, 2.5, 2.5, NAN, 2.5], "density")),
        classes=row([1, 1, 1, NAN, 1, 1], "class"),
        pit=row([1, 1, 0.2, 1, 1, 1], "pit"),
    )
    statement = e.resource_statement(model, 0.5, [0.5])
    assert statement.table()["tonnes"].tolist() == pytest.approx([2500, 0, 2500, 0])
    assert statement.table()["au_gpt"][0] == pytest.approx(0.2)
    left = {"below the cut-off": 3000, "outside the pit": 2000, "unclassified": 2500}
    left.update({"no grade": 2500, "no density": 2500, "no thickness": 0, "no proportion": 0})
    assert statement.left_out == pytest.approx(left)
    for text in ("2,000 t have no au_gpt", "no cu_pct for the cut-off: 2,500 t", "1 is measured"):
        assert text in said(statement.notes)


def test_a_pit_on_another_grid_takes_its_exact_part_of_each_block():
    pit = e.Blocks.of(e.Grid((-3, -5, 5), (15, 30, 20), (2, 1, 1)), [1, 0], e.Variable("pit"))
    model = e.ResourceModel([row([1, 2, 3])], e.Rock(2), pit=pit)
    table = e.resource_statement(model, 0, [0]).table()
    assert (table["tonnes"][0], table["cu_pct_metal_t"][0]) == pytest.approx((1200, 14))


def test_a_square_turned_by_45_degrees_shares_an_octagon_with_itself():
    square, turned = e.Grid((-1, -1), (2, 2), (1, 1)), e.Grid((-(2**0.5), 0), (2, 2), (1, 1), 45)
    shared = plan_overlaps(square, turned, UNWATCHED)
    assert shared.of_ours.tolist() == pytest.approx([2 * (2**0.5 - 1)])


@pytest.mark.parametrize(
    ("given", "cutoff", "message"),
    [
        ({"classes": row([1, 2], "c", categories={1: "ore", 2: "waste"})}, 0, "no class named"),
        ({"pit": row([0.5, 1], "revenue factor")}, 0, "nested pits"),
        ({"pit": row([0, 2], "pit")}, 0, "proportion"),
        ({"pit": row([0, 0], "pit")}, 0, "No block has"),
        ({"domains": row([1, 2, 3], "rock")}, 0, "another grid"),
        ({}, -1, "negative"),
    ],
)
def test_what_cannot_give_a_statement_is_refused(given, cutoff, message):
    with pytest.raises(e.InputError, match=message):
        e.resource_statement(e.ResourceModel([row([1, 2])], **given), cutoff)


def test_each_change_goes_under_its_own_cause():
    """The blocks: dropped, reclassed, denser, richer, fallen below the cut-off, and added."""
    earlier = e.ResourceModel([row([1, 1, 1, 1, 1, NAN])], e.Rock(2), row([3] * 6, "class"))
    later = e.ResourceModel(
        [row([NAN, 1, 1, 3, 0.1, 2])],
        e.Rock(row([2, 2, 3, 2, 2, 2], "density")),
        row([3, 2, 3, 3, 3, 3], "class"),
    )
    changes = e.compare_models(earlier, later, 0.5)
    tonnes, metal = (changes.table()[key].reshape(4, -1) for key in ("tonnes", "cu_pct_metal_t"))
    assert tonnes[3] == pytest.approx([10_000, -2000, -2000, 1000, -2000, 2000, 7000])
    assert metal[3] == pytest.approx([100, -20, -20, 10, 20, 40, 130])
    assert metal[2] == pytest.approx([0, 0, 20, 0, 0, 0, 20])
    assert changes.plan[0, 0] == pytest.approx([-20, 0, 10, 40, -20, 40])


def plain_sums(model, cutoff):
    cu, au = (own.member() for own in model.grades)
    tonnes = np.prod(model.pit.grid.size) * model.rock.density.member() * model.pit.member()
    tonnes = tonnes * (np.nan_to_num(cu) >= cutoff)
    return np.array(
        [
            [
                np.nansum(own * tonnes * np.isin(model.classes.member(), codes))
                for own in (1, cu, au)
            ]
            for codes in ROWS.values()
        ]
    )


@pytest.mark.parametrize("azimuth", [0, 25, 90])
def test_on_any_two_grids_the_steps_lead_from_one_plain_sum_to_the_other(azimuth):
    earlier = random_model(1, e.Grid((-13, 22, -7), (12, 7, 6), (6, 9, 7), azimuth))
    later = random_model(2, e.Grid((0, 0, 0), (10, 10, 10), (8, 7, 4)))
    changes = e.compare_models(earlier, later, 0.3)
    before, after = plain_sums(earlier, 0.3), plain_sums(later, 0.3)
    assert changes.amounts[:, 0] == pytest.approx(before)
    assert changes.amounts[:, -1] == pytest.approx(after)
    assert changes.amounts[:, :-1].sum(axis=1) == pytest.approx(after)
    gained = (after - before)[2:, 1].sum() / 100
    assert (changes.plan[0].sum(), changes.section[0].sum()) == pytest.approx((gained, gained))


def test_the_same_rock_in_smaller_blocks_is_no_change():
    fine = e.Grid((0, 0, 0), (5, 5, 5), (4, 2, 2))
    split = e.Blocks.of(fine, np.tile([1.0, 1, 2, 2], 4), e.Variable("cu_pct"))
    assert not e.compare_models(row([1, 2]), split, 1.5).amounts[:, 1:-1].any()


def test_models_in_other_units_or_places_are_not_compared():
    with pytest.raises(e.InputError, match="in ppm for the earlier"):
        e.compare_models(row([1, 2], "cu_ppm"), row([1, 2]))
    far = e.Blocks.of(e.Grid((900, 0, 0), (10, 10, 10), (1, 1, 1)), [1], e.Variable("cu_pct"))
    with pytest.raises(e.InputError, match="shares no ground"):
        e.compare_models(far, row([1, 2]))
