from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from orestat import engine
from orestat.engine.domains.contacts import propose_rule
from orestat.engine.domains.fieldfit import measure_indicators
from orestat.engine.domains.logs import logs_of
from orestat.engine.domains.proportions import BY_LEVEL, described, parse_proportions
from orestat.engine.domains.reproduction import Tally, tally_categories
from orestat.engine.domains.truncation import brackets_of
from orestat.engine.runtime.job import UNWATCHED
from support import gaussian_values, said, spherical

MODEL = engine.parse_model("1 spherical(60)")
GRID = engine.Grid((0, 0), (10, 10), (12, 10))
RULE = engine.parse_rule("(a | (b | c))")


def logged(points, names, **more):
    return engine.Samples(
        np.array(points, float), np.zeros(len(points)), "rock", domains=list(names), **more
    )


THREE = logged([[15, 15], [55, 45], [95, 75]], "abc")


def test_thresholds_are_the_thesiss():
    brackets = brackets_of(engine.parse_rule("(a | b | c | d)"), "abcd")
    shares = np.diff([0, 0.1922, 0.396, 0.641, 1])
    assert brackets[0].thresholds(shares) == pytest.approx([-0.870, -0.264, 0.361], abs=5e-4)


def test_brackets_come_in_the_order_that_they_open_and_take_shares_of_their_own():
    brackets = brackets_of(engine.parse_rule("((d | (a | e)) | (c | b))"), "abcde")
    assert [str(own.rule) for own in brackets[1:]] == ["(d | (a | e))", "(a | e)", "(c | b)"]
    shares = np.array([0.1, 0.3, 0.1, 0.2, 0.3])
    assert [own.below(shares)[0] for own in brackets] == pytest.approx([0.6, 1 / 3, 0.25, 0.25])


@pytest.mark.parametrize("search", [None, engine.Neighbourhood()])
def test_each_blocks_probabilities_are_those_of_rejection_sampling(search):
    grid = engine.Grid((100, 200, 0), (10, 10, 5), (4, 3, 2), azimuth=30)
    centres, blocks, classes = grid.centres(), [0, 6, 21], [0, 1, 3]
    # The last sample is far enough to tell nothing.
    samples = logged([*(centres[blocks] + 1), [900, 900, 0]], "abdc")
    models = [
        engine.parse_model(f"0.1 nugget + 0.9 spherical({size})") for size in ("70, 30, 20", 40)
    ]
    rule, shares = engine.parse_rule("(a | (b | c) | d)"), [0.2, 0.3, 0.2, 0.3]
    count = 480
    drawn = engine.simulate_domains(
        samples, grid, rule, models, shares, search, sweeps=4, lines=100, job=engine.Job(1)
    ).realizations(count, job=engine.Job(1))
    random = np.random.default_rng(1)
    first, second = (
        random.multivariate_normal(
            np.zeros(24), 0.9 * (1 - gamma(centres[:, None] - centres)) + 0.1 * np.eye(24), 300_000
        )
        for gamma in (spherical([70, 30, 20]), spherical([40] * 3))
    )
    low, high, inner = stats.norm.ppf([0.2, 0.7, 0.6])
    truth = np.select([first < low, first >= high, second < inner], [0, 3, 1], 2)
    truth = truth[(truth[:, blocks] == classes).all(axis=1)]
    for place in range(4):
        expected = (truth == place).mean(axis=0)
        error = np.sqrt(expected * (1 - expected) * (1 / count + 1 / len(truth)))
        assert (
            np.abs((drawn.reshape(count, -1) == place + 1).mean(axis=0) - expected) <= 4 * error
        ).all()


def test_conditioning_on_every_sample_is_a_search_that_finds_them_all():
    points = np.random.default_rng(1).uniform(0, 100, (300, 2))
    samples = logged(points, np.where(points[:, 0] < 50, "a", "b"))
    every = engine.Neighbourhood(engine.parse_search("all"), max_samples=0)
    grid = engine.Grid((0, 0), (4, 4), (40, 25))
    dual, searched = (
        engine.simulate_domains(samples, grid, None, MODEL, None, own).realizations(3)
        for own in (None, every)
    )
    assert (dual == searched).all() and (dual[0] != dual[1]).any()


def test_a_block_takes_its_most_central_sample_and_the_rest_are_counted():
    samples = logged([[11, 11], [14, 16], [19, 19], [55, 45], [58, 41], [200, 5]], "abaccb")
    mask = np.arange(120) > 0
    simulation = engine.simulate_domains(samples, GRID.masked(mask), RULE, MODEL)
    values = simulation.realizations(5)[:, 0]
    assert (values[:, 1, 1] == 2).all() and (values[:, 4, 5] == 3).all()
    assert (np.isnan(values).reshape(5, -1) == ~mask).all()
    assert "not honoured: 2." in said(simulation.notes)
    assert "No block's most central sample is of a" in said(simulation.notes)


def test_a_realization_depends_on_the_seed_and_its_number_alone():
    def drawn(samples, count, first, threads, seed=1):
        simulation = engine.simulate_domains(samples, GRID, RULE, MODEL, lines=50, seed=seed)
        return simulation.realizations(count, first, engine.Job(threads))

    every = drawn(THREE, 6, 30, 2)
    assert (every[3:5] == drawn(THREE.subset([2, 0, 1]), 2, 33, 1)).all()
    assert (every[0] != drawn(THREE, 1, 30, 1, seed=2)).any()


def test_whole_numbers_keep_their_codes():
    samples = replace(THREE, domains=["10", "2.0", "-1"])
    simulation = engine.simulate_domains(samples, GRID, engine.parse_rule("(2 | 10 | -1)"), MODEL)
    assert simulation.variable.categories == {-1: "-1", 2: "2", 10: "10"}
    assert simulation.realizations(1)[0, 0, [1, 4, 7], [1, 5, 9]].tolist() == [10, 2, -1]


def test_proportions_are_declustered_and_weighed_by_length():
    wide = 100.0 * np.indices((10, 10)).reshape(2, -1).T
    infill = np.random.default_rng(1).uniform(0, 190, (300, 2))
    points = np.vstack([wide, infill])
    samples = logged(points, np.where(points.max(axis=1) < 250, "ore", "waste"))
    assert logs_of(samples, GRID).shares[0] == pytest.approx(0.09, abs=0.03)  # 77% of the samples
    pairs = logged(
        np.vstack([wide, wide + 0.001]), "a" * 100 + "b" * 100, lengths=np.repeat([3, 1], 100)
    )
    assert logs_of(pairs, GRID).shares == pytest.approx([0.75, 0.25], abs=0.01)


@pytest.mark.parametrize("simulate", [engine.simulate_domains, engine.indicator_categories])
def test_proportions_by_level_and_from_grids_are_reproduced(simulate):
    grid = engine.Grid((0, 0, 0), (10, 10, 10), (20, 20, 12))
    heights = np.arange(5, 120, 10)
    samples = logged([[5, 5, z] for z in heights], np.where(heights > 60, "cover", "rock"))
    options = {"models": engine.parse_model("1 spherical(15)")}
    curves = simulate(samples, grid, proportions=BY_LEVEL, **options).realizations(2) == 1
    assert curves[:, :3].mean() < 0.02 and curves[:, 9:].mean() > 0.98
    assert 0.2 < curves[:, 5].mean() < 0.4  # Gaussian weights a level wide give it 0.30
    east = np.broadcast_to(np.repeat([0, 0.2, 0.7, 1], 5), grid.shape)
    grids = [
        engine.Blocks.of(grid, values, engine.Variable(name))
        for name, values in (("rock", 1 - east), ("cover", east))
    ]
    simulation = simulate(samples, grid, proportions=grids, **options)
    assert "In 6 blocks a sample has a category whose proportion there is 0" in said(
        simulation.notes
    )
    cover = simulation.realizations(2) == 1
    assert cover[:, 6:, 0, 0].all() and cover[..., :5].sum() == 12 and cover[..., 15:].all()
    assert [cover[..., 5:10].mean(), cover[..., 10:15].mean()] == pytest.approx(
        [0.2, 0.7], abs=0.03
    )


def test_proportions_are_read_as_people_type_them():
    for text in ("a: 0.25; b c: 0.75", "a=25%, b c=75 %", 'a: 0,25\n"b c": 0,75'):
        assert parse_proportions(text) == {"a": 0.25, "b c": 0.75}
    assert parse_proportions("1:0.5,2:0.5") == {"1": 0.5, "2": 0.5}
    assert parse_proportions("25%; 75%") == parse_proportions("0.25, 0.75") == [0.25, 0.75]


@pytest.mark.parametrize(
    ("message", "given"),
    [
        ("Rule: the samples' category c is missing", {"rule": engine.parse_rule("(a | b)")}),
        ("Rule: no sample has the category x", {"rule": engine.parse_rule("(a | b | c | x)")}),
        ("Rule: a is given twice", {"rule": engine.parse_rule("(a | b | c | A)")}),
        ("sum to 1.2, and must sum to 1", {"proportions": {"a": 0.4, "b": 0.4, "c": 0.4}}),
        ("Proportions: the samples' category c is missing", {"proportions": {"a": 0.5, "b": 0.5}}),
        ("given for 2 categories, and there are 3", {"proportions": [0.5, 0.5]}),
        ("proportion of b must be above 0", {"proportions": [0.6, -0.1, 0.5]}),
        (
            r"at \(5, 5\) are 0.5, 0.5, 0.5",
            {"proportions": [engine.Blocks.of(GRID, np.full(120, 0.5))] * 3},
        ),
        ("A 2-D grid has no levels", {"proportions": BY_LEVEL}),
        ("3 models, and the rule .* has 2 fields", {"models": [MODEL] * 3}),
        ("Several models need the rule", {"rule": None, "models": [MODEL] * 2}),
        ("none can be fitted", {"models": None}),
        ("has no sill", {"models": engine.parse_model("1 linear(5)")}),
        ("Every sample is a", {"samples": replace(THREE, domains=list("aaa"))}),
        ("limit is 50 categories", {"samples": logged(np.ones((60, 2)), map(str, range(60)))}),
    ],
)
def test_settings_that_cannot_work_are_refused_with_the_cause(message, given):
    with pytest.raises(engine.InputError, match=message):
        engine.simulate_domains(
            **{"samples": THREE, "grid": GRID, "rule": RULE, "models": MODEL, **given}
        )


def test_a_rule_is_proposed_from_contacts():
    def proposed(names, shares, **pairs):
        contacts = np.zeros((len(names),) * 2)
        for (one, other), count in pairs.items():
            contacts[names.index(one), names.index(other)] = count
        rule = propose_rule(names, contacts + contacts.T, np.array(shares))
        return {"".join(sorted(own.rule.categories)): own.rule for own in brackets_of(rule, names)}

    shells = proposed("abcd", [0.25] * 4, ca=50, ad=40, db=30)
    assert list(shells) == ["abcd"] and "".join(shells["abcd"].parts) in ("cadb", "bdac")
    dyke = proposed("abd", [0.6, 0.3, 0.1], ab=20, da=200, db=100)
    assert list(dyke) == ["abd", "ab"]
    cover = proposed("abgp", [0.5, 0.1, 0.1, 0.3], ap=120, pb=60, ga=50, gp=30, gb=10)
    assert list(cover) == ["abgp", "abp"] and cover["abp"].parts[1] == "p"


def test_samples_with_no_holes_show_the_order_of_their_shells():
    points = np.random.default_rng(1).uniform(0, 100, (500, 2))
    shells = np.searchsorted([25, 42], np.linalg.norm(points - 50, axis=1))
    samples = logged(points, np.array(list("bac"))[shells])
    rule = engine.simulate_domains(samples, GRID, models=MODEL).rule
    assert str(rule) in ("(b | a | c)", "(c | a | b)")


def test_the_implied_indicator_variogram_is_the_bivariate_normals():
    points = np.random.default_rng(1).uniform(0, 100, (200, 2))
    samples = engine.Samples(points, np.arange(200) >= 40)
    indicators = measure_indicators(samples, None, UNWATCHED)
    lags, threshold = np.array([[1.0, 0], [10, 0], [40, 0], [90, 0]]), stats.norm.ppf(0.2)
    expected = [
        0.2 - stats.multivariate_normal.cdf([threshold] * 2, cov=[[1, r], [r, 1]])
        for r in 1 - spherical([60] * 3)(lags)
    ]
    assert indicators.implied(MODEL, lags) == pytest.approx(expected, abs=1e-4)


def test_a_fields_variogram_is_recovered_from_its_categories():
    grid = engine.Grid((0, 0), (10, 10), (55, 55))
    points, gamma = grid.centres()[:, :2], spherical([120, 50, 50], azimuth=60)
    classes = np.searchsorted([-0.5, 0.4], gaussian_values(gamma, points, 3))
    samples = logged(points, np.array(list("bac"))[classes])
    simulation = engine.simulate_domains(samples, grid, engine.parse_rule("(b | a | c)"))
    lags = np.array([[10, 0], [0, 10], [26, 15], [-10, 17], [52, 30.0]])
    assert simulation.models[0].variogram(lags) == pytest.approx(gamma(lags), abs=0.1)
    assert "misses" not in said(simulation.notes)


def test_a_field_whose_categories_never_meet_borrows_a_model():
    points = 10.0 * np.indices((100, 1)).reshape(2, -1).T
    samples = logged(points, "b" * 20 + "a" * 60 + "c" * 20)
    simulation = engine.simulate_domains(samples, GRID, RULE)
    assert "(b | c): Its samples are too few or too far apart" in said(simulation.notes)
    assert simulation.models[0] == simulation.models[1]


def test_the_tally_counts_blocks_and_faces():
    grid = engine.Grid((0, 0, 0), (1, 1, 1), (2, 2, 2))
    blocks = engine.Blocks.of(grid, np.array([3, 3, 3, 7, 7, np.nan, 3, 7]))
    tally = tally_categories(blocks, np.array([3, 7]))
    assert tally.by_level.tolist() == [[3, 1], [1, 2]] and tally.contacts.tolist() == [
        [0, 5],
        [5, 0],
    ]
    near, far = (said(tally.against(np.array(own), "ab")) for own in ([1, 1], [9, 1]))
    assert near == "Proportions of the realizations: a: 57.1%; b: 42.9%." and "intended" in far


@pytest.mark.parametrize(
    ("blocks", "intended", "warns"),
    [(166, 73, True), (30, 73, True), (85, 49, False), (20, 5, False), (390, 300, False)],
)
def test_a_rare_category_that_doubles_or_halves_gets_a_warning(blocks, intended, warns):
    counts = np.array([[blocks, 400, 600 - blocks]])
    notes = Tally(counts, counts, np.zeros((3, 3))).against(
        np.array([intended, 400, 600 - intended]), "abc"
    )
    assert (f"a takes {blocks / 10}% of the blocks" in said(notes)) == warns


def test_logged_proportions_can_be_typed_back():
    shares = {"7": 0.25, "Dyke; late": 0.125, 'a: "b"': 0.625}
    assert parse_proportions(described(list(shares), np.array([*shares.values()]))) == shares


def test_what_holds_for_every_field_is_said_once():
    assert said(engine.simulate_domains(THREE, GRID, RULE, MODEL).notes).count("Conditioned") == 1


def test_a_trend_that_no_model_fits_gets_a_warning():
    points = 10.0 * np.indices((20, 20)).reshape(2, -1).T
    edge = logged(points, np.where(points[:, 0] < 25, "a", "b"))
    assert "misses the indicator variograms" in said(engine.simulate_domains(edge, GRID).notes)
