from dataclasses import replace

import numpy as np
import pytest

from orestat import engine
from orestat.engine import DomainSettings, InputError, Neighbourhood, Samples
from support import said

MODEL = "0.2 nugget + 1 spherical(60, 30, azimuth=40)"
GRID = engine.Grid((0, 0), (10, 10), (8, 5))
NAMES = engine.Variable("rock", categories={1: "West", 2: "East dyke"})
IS_WEST = GRID.centres()[:, 0] < 40
DOMAINS = engine.Blocks.of(GRID, 2.0 - IS_WEST, NAMES)
RANDOM = np.random.default_rng(4)
POINTS = RANDOM.uniform(0, (80, 50), (70, 2))
WEST = POINTS[:, 0] < 40
SAMPLES = Samples(
    POINTS,
    RANDOM.lognormal(size=70),
    holes=np.arange(70) // 3,
    domains=np.where(WEST, "West", "East dyke"),
)


def kriged(near=Neighbourhood("sphere(30)"), method="ordinary", **settings):
    options = {"domains": DOMAINS, "by_domain": DomainSettings(**settings), "diagnostics": True}
    return engine.krige(SAMPLES, GRID, MODEL, near, method=method, **options)


def plainly(rows, near, values=SAMPLES.values, **options):
    """With no domains, from samples that are chosen and capped here."""
    samples = replace(SAMPLES, domains=None, values=values).subset(rows)
    return engine.krige(samples, GRID, MODEL, near, **options).estimate.ravel()


def assert_halves(result, west, east):
    np.testing.assert_allclose(result.estimate.ravel(), np.where(IS_WEST, west, east), rtol=1e-10)


def test_each_domain_is_kriged_as_if_alone_with_its_own_search_limits_and_cap():
    result = kriged(
        searches="west: ellipsoid(40, 15, azimuth=20); all",
        limits="max=6, per_hole=2\nEast dyke: max=9, per_octant=3",
        caps="West: 1.5",
    )
    near = Neighbourhood("ellipsoid(40, 15, azimuth=20)", 1, 6, 0, 2)
    west = plainly(WEST, near, np.minimum(SAMPLES.values, 1.5))
    assert_halves(result, west, plainly(~WEST, Neighbourhood("all", 1, 9, 3, 2)))
    values = SAMPLES.values[WEST]
    removed = 100 * np.maximum(values - 1.5, 0).sum() / values.sum()
    log = said(result.notes)
    assert (
        f"lowers {(values > 1.5).sum()} of {len(values)} samples. It removes {removed:.3g}%" in log
    )
    assert "East dyke: No cap." in log and "East dyke: Search: all, using 1 to 9" in log


def test_a_block_takes_the_limits_of_the_first_pass_that_finds_enough():
    result = kriged(Neighbourhood("sphere(9)"), limits="passes=1/1.5/4, min=3/5/1, max=4/8/2")
    each = [
        np.where(IS_WEST, *(plainly(rows, Neighbourhood(*own)) for rows in (WEST, ~WEST)))
        for own in (("sphere(9)", 3, 4), ("sphere(13.5)", 5, 8), ("sphere(36)", 1, 2))
    ]
    first = np.isnan(each).argmin(axis=0)
    assert set(first) == {0, 1, 2}
    np.testing.assert_allclose(result.estimate.ravel(), np.choose(first, each), rtol=1e-10)
    assert result.diagnostics["pass"].ravel().tolist() == (first + 1).tolist()
    assert "West: Pass 2. Search: sphere(13.5), using 5 to 8" in said(result.notes)


def test_a_soft_boundary_lends_the_samples_near_the_domain_one_way_and_under_both_caps():
    result = kriged(soft_boundaries="West: East dyke(12)", caps="West: 3; East dyke: 2")
    values, lent = np.minimum(SAMPLES.values, np.where(WEST, 3, 2)), POINTS[:, 0] <= 52
    assert_halves(result, *(plainly(rows, "sphere(30)", values) for rows in (lent, ~WEST)))
    assert f"within 12 of its blocks or samples: {(lent & ~WEST).sum()} of" in said(result.notes)
    result = kriged(soft_boundaries="West: East dyke(12)", caps="West: 0.5")
    west = plainly(lent, "sphere(30)", np.minimum(SAMPLES.values, 0.5))
    assert_halves(result, west, plainly(~WEST, "sphere(30)"))


def test_boundaries_that_are_soft_without_end_are_no_boundaries():
    result = kriged(soft_boundaries='West: "East dyke"(inf)\nEast dyke: West(1000)')
    assert_halves(result, *[plainly(slice(None), "sphere(30)")] * 2)


def test_borrowed_samples_leave_simple_krigings_mean_alone():
    hard, soft = (
        kriged(Neighbourhood("sphere(14)"), "simple", soft_boundaries=text).estimate[0]
        for text in ("", "West: East dyke(30)")
    )
    np.testing.assert_allclose(soft[:, :2], hard[:, :2], rtol=1e-10)
    assert not np.allclose(soft[:, 3], hard[:, 3], equal_nan=True)


def test_a_blocks_weights_follow_every_setting():
    texts = {
        "searches": "West: ellipsoid(20, 10, azimuth=80)",
        "limits": "passes=1/3, min=6/1, max=8/5",
        "caps": "2",
        "soft_boundaries": "West: East dyke(12)",
    }
    expected, lenders = kriged(**texts).estimate.ravel(), set()
    for block in range(3, 40, 4):
        own = engine.kriging_weights(
            SAMPLES,
            GRID.centres()[block],
            MODEL,
            "sphere(30)",
            domains=DOMAINS,
            by_domain=DomainSettings(**texts),
        )
        assert own.weights @ np.minimum(SAMPLES.values[own.rows], 2) == pytest.approx(
            expected[block]
        )
        lenders |= set(own.samples.domains) - {own.domain}
    assert lenders == {"East dyke"}


def test_neighbourhood_analysis_varies_each_domains_own_plan():
    settings = DomainSettings("West: all", "West: max=3\nEast dyke: max=5/2, passes=5/6")
    table = engine.neighbourhood_analysis(
        SAMPLES, GRID, "1 nugget", "sphere(30)", [], [], [1], domains=DOMAINS, by_domain=settings
    )
    assert dict(zip(table["domain"], table["variance"])) == pytest.approx(
        {"West": 1 / 3, "East dyke": 1 / 5}
    )


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"searches": "Wets: all"}, "Search: no sample has the domain 'Wets'"),
        ({"searches": "West: all\nwest: all"}, "there twice"),
        ({"searches": "all; sphere(3)"}, "already has a line"),
        ({"searches": "West: all all"}, "end of the line"),
        ({"limits": "Wets: min=2"}, "no sample has the domain 'Wets'"),
        ({"limits": "West: min=2/1"}, "West: The limit 'min' has 2 values.*passes are 1"),
        ({"limits": "min=8,4"}, "whole numbers"),
        ({"limits": "min=inf"}, "whole numbers"),
        ({"limits": "West: min=9, max=4"}, "West: The minimum of 9"),
        ({"limits": "min 4"}, "Expected ="),
        ({"limits": {"": {"least": [4]}}}, "Expected one of"),
        ({"caps": "Wets: 2"}, "Caps: no sample"),
        ({"soft_boundaries": "Wets: West(3)"}, "no sample has the domain 'Wets'"),
        ({"soft_boundaries": "West: East(3)"}, "no sample has the domain 'East'"),
        ({"soft_boundaries": "West: west(3)"}, "its own neighbour"),
        ({"soft_boundaries": "West: East dyke"}, "and its distance"),
        ({"soft_boundaries": "West(3)"}, "needs a domain"),
        ({"soft_boundaries": "West: East dyke(0)"}, "above zero"),
    ],
)
def test_a_faulty_line_is_refused_with_its_cause(settings, message):
    with pytest.raises(InputError, match=message):
        kriged(**settings)


def test_a_line_for_a_domain_needs_samples_with_domains():
    with pytest.raises(InputError, match="Choose the domain field"):
        plainly(WEST, "all", by_domain=DomainSettings(caps="West: 2"))
