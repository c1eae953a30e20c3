import numpy as np
import pytest

from orestat import engine
from orestat.engine import Blocks, Grid, Rock, Variable, block_values
from support import said

GRID = Grid((0, 0, 0), (10, 10, 10), (2, 1, 2))
NAN, POUNDS, OUNCE = np.nan, 2204.62262, 31.1034768


def blocks(name, values, **more):
    return Blocks.of(GRID, np.array(values, np.float32), Variable(name, **more))


def flat(result, member=0):
    return result.member(member).ravel()


CU, AU = blocks("CU_pct", [1, 0.1, 0.5, NAN]), blocks("AU_gpt", [2, 0, NAN, NAN])
ROCK = blocks("rock", [1, 1, 2, 3], categories={1: "Fresh", 2: "Oxide", 3: "Gravel"})
TOPOGRAPHY = Blocks.of(Grid((0, 0), (10, 10), (2, 1)), [15, 15], Variable("topography"))
PRICES = "CU_pct: 4.2/lb; AU_gpt: 2000/oz"


def test_two_grades_are_valued_by_domain_as_by_hand():
    found = block_values(
        [CU, AU],
        PRICES,
        "CU_pct: 0.9; cu_pct: oxide: 60%\nAU_gpt: 0,7",
        "CU_pct: 0.2, AU_gpt: 5%",
        "2; Gravel: 1",
        "10; Oxide: 7",
        2.5,
        domains=ROCK,
        topography=TOPOGRAPHY,
    )
    copper, gold = 4 * POUNDS / 100, 1900 * 0.7 / OUNCE
    nsr = np.array([0.9 * copper + 2 * gold, 0.09 * copper, 0.3 * copper, NAN])
    np.testing.assert_allclose(flat(found.nsr), nsr, 1e-6)
    np.testing.assert_allclose(
        flat(found.equivalent), [1 + 2 * gold / 0.9 / copper, 0.1, 0.5, NAN], 1e-6
    )
    value = [2500 * (nsr[0] - 12), -5000, 1250 * (nsr[2] - 9), -1250]
    np.testing.assert_allclose(flat(found.value), value, 1e-6)
    np.testing.assert_allclose(flat(found.revenue), [*(nsr[:3] * [2500, 2500, 1250]), 0], 1e-6)
    assert flat(found.processing).tolist() == [25_000, 25_000, 8750, 0]
    assert flat(found.mining).tolist() == [5000, 5000, 2500, 1250]
    assert "no AU_gpt, which are valued on their other grades: 1." in said(found.notes)
    assert "CU_pct in Oxide: a price of 4.2" in said(found.notes)
    assert "ASSUMED" not in said(found.notes) and found.equivalent.variable.unit == "%"


def test_a_value_turns_positive_at_the_published_cut_off():
    grades = blocks("CU_pct", [0.3185, 0.3188, 0.1737, 0.1739])
    value = flat(block_values([grades], "2.5/lb", "0.87", "0.7", 5, 6, 2.5).value)
    assert value[0] < 0 < value[1] and value[2] == -12_500 < value[3]


@pytest.mark.parametrize("price", ["8000/t", "8/kg", "0.008/g", "US$3.628739/lb", "0.2488278/oz"])
def test_a_price_means_the_same_in_any_unit(price):
    found = block_values([CU], price, "1", "1000/t")
    assert flat(found.nsr)[0] == pytest.approx(70, 1e-6) and found.value is None


def test_the_rest_of_a_block_is_waste_below_the_topography_and_air_above():
    share = blocks("proportion", [0.2, 0, 0.9, 0.3])
    terms = [CU], "5000/t", "1", "", 2, 10
    found = block_values(*terms, Rock(2, proportion=share), topography=TOPOGRAPHY)
    np.testing.assert_allclose(
        flat(found.value), [400 * 40 - 4000, -4000, 15_000 - 2000, -2000], 1e-6
    )
    assert "is cut to it: 1." in said(found.notes)
    unknown = block_values(*terms, Rock(2, proportion=share))
    assert flat(unknown.mining).tolist() == [4000] * 4 and "ASSUMED" in said(unknown.notes)
    ground = block_values(*terms, Rock(2, proportion=share, is_all_ground=True))
    np.testing.assert_allclose(flat(ground.mining), [800, 0, 3600, 1200], 1e-6)
    assert np.isnan(flat(block_values(*terms, 2).value)).tolist() == [0, 0, 0, 1]


@pytest.mark.parametrize("none", [NAN, 0])
def test_a_block_with_no_density_earns_nothing_and_is_mined_at_the_mean(none):
    rock = Rock(blocks("density", [none, 2, 4, NAN]))
    found = block_values([CU], "5000/t", "1", "", 2, 10, rock, topography=TOPOGRAPHY)
    assert flat(found.value)[[0, 3]].tolist() == [-6000, -3000]
    assert "earn nothing: 1." in said(found.notes) and "mean of 3: 2." in said(found.notes)


def test_each_realization_chooses_its_own_destination():
    many = Blocks.of(GRID, [[0.0] * 4, [0.4] * 4])
    found = block_values([many], "5000/t", "1", "", 1, 10, 2, unit="%")
    assert found.value.are_realizations
    assert [flat(found.value, own)[0] for own in (0, 1)] == pytest.approx([-2000, 18_000])


def test_feet_give_metric_tonnes():
    found = block_values([CU], "5000/t", "1", "", 1, 0, Rock(2, metres=0.3048))
    assert flat(found.mining)[0] == pytest.approx(2 * 28.316847)


def test_what_is_left_unsaid_is_assumed_aloud():
    found = block_values([CU, AU], "CU_pct: 4.2; AU_gpt: 2000")
    assert flat(found.nsr)[0] == pytest.approx(0.042 * POUNDS + 4000 / OUNCE)
    assert said(found.notes).count("ASSUMED") == 3


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"prices": "CU_pct: 4/lb"}, "price of AU_gpt is not given for the domain Fresh"),
        ({"prices": "4/lb"}, "Prices: Start with the name of a grade"),
        ({"prices": "Cu: 4/lb"}, "'Cu' is not expected.*CU_pct, AU_gpt"),
        ({"prices": "CU_pct: 4/ton"}, "lb, oz, t.*4/▶ton"),
        ({"prices": "CU_pct: 4/lb; AU_gpt: 2,000/oz"}, "thousands"),
        ({"prices": PRICES + "; CU_pct: 3/lb"}, "twice"),
        ({"recoveries": "CU_pct: 88; AU_gpt: 0.7"}, "0.87 or 87%.*▶88"),
        ({"recoveries": "CU_pct: Fresh: 1; AU_gpt: 1"}, "recovery of CU_pct.*domain Oxide"),
        ({"recoveries": "CU_pct: Oxyde: 1"}, "'Oxyde' is not expected"),
        ({"selling_costs": "CU_pct: 5/lb"}, "more than the price"),
        ({"mining_cost": "-2", "processing_cost": "1"}, "not negative"),
        ({"mining_cost": "2/lb", "processing_cost": "1"}, "tonne of rock"),
        ({"mining_cost": "2"}, "both"),
        ({"grades": [CU, CU]}, "twice"),
        ({"grades": [CU, ROCK]}, "holds categories"),
    ],
)
def test_a_mistake_is_refused_with_its_cause(given, message):
    with pytest.raises(engine.InputError, match=message):
        block_values(**{"grades": [CU, AU], "prices": PRICES, "domains": ROCK, **given})


def test_a_return_is_not_taken_for_a_grade():
    with pytest.raises(engine.InputError, match="holds returns, costs or values, not grades"):
        engine.grade_tonnage(block_values([CU], "4/lb").nsr)


def pit_and_statement(rock, values=None):
    """The rich block under (0, 0) needs both of the upper ones, which are half under the ground."""
    grades = blocks("CU_pct", [2, NAN, 1, NAN])
    found = block_values([grades], "5000/t", "1", "", 2, 10, rock, topography=TOPOGRAPHY)
    pit = engine.ultimate_pit(values or found.value, 45, rock=rock, topography=TOPOGRAPHY)
    stated = engine.resource_statement(engine.ResourceModel([grades], rock, pit=pit.blocks), 0, [0])
    return pit, stated.table()["tonnes"][0], found.mining.member()[pit.blocks.member() > 0].sum()


@pytest.mark.parametrize("none", [NAN, 0])
def test_a_pit_weighs_what_the_values_paid_for_and_a_statement_counts(none):
    pit, stated, paid = pit_and_statement(Rock(blocks("density", [2, 3, none, 4])))
    assert pit.plant_tonnes == stated == 2000
    assert pit.waste_tonnes == 500 * 3 + 500 * 4
    assert paid == 2 * (pit.plant_tonnes + pit.waste_tonnes)


@pytest.mark.parametrize(
    "rock",
    [
        Rock(blocks("density", [2, 2, NAN, 2])),
        Rock(blocks("density", [2, 2, 0, 2])),
        Rock(2, proportion=blocks("proportion", [1, 0, NAN, 0])),
    ],
)
def test_a_block_that_pays_but_has_no_tonnes_is_left_out_of_pit_and_statement_alike(rock):
    pit, stated, _ = pit_and_statement(rock, blocks("value", [90, -1, 50, -1]))
    assert (pit.plant_tonnes, stated, pit.waste_tonnes) == (2000, 2000, 2000)
    assert "count as waste" in said(pit.notes)


def test_a_density_of_0_is_air_in_each_realization_where_the_block_is_worth_nothing():
    values = Blocks.of(GRID, [[90.0, -1, 0, -1], [90, -1, -1, -1]])
    pit = engine.ultimate_pit(values, 45, rock=Rock(blocks("density", [2, 2, 0, 2])))
    assert pit.waste_tonnes == 2000 + (0 + 2000) / 2


@pytest.mark.parametrize(("count", "is_narrow"), [(18, True), (19, False)])
def test_a_pit_and_a_statement_agree_on_how_many_realizations_make_a_band(count, is_narrow):
    """The first of n stands at 1 / (n + 1), which is 5% from 19."""
    many = Blocks.of(GRID, np.linspace(1, 2, 4 * count).reshape(count, 4))
    stated = engine.resource_statement(engine.ResourceModel([many], unit="%"))
    for result in (stated, engine.ultimate_pit(many)):
        assert ("band is too narrow" in said(result.notes)) == is_narrow
