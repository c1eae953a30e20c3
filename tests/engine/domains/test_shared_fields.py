"""Rules whose branches share a field, and the iron deposit of Troncoso (2016), section 7.4."""

import numpy as np
import pytest
from scipy import stats

from orestat import engine
from orestat.engine.domains.fieldfit import measure_indicators, pooled
from orestat.engine.domains.truncation import brackets_of, by_field
from orestat.engine.runtime.job import UNWATCHED
from support import gaussian_values, said, spherical

RULE = """(CG | (iron: (HC | IC)
                | iron: (alumina: (HF | HAL) | alumina: (IFR | (IMN | (IAL | IA))) | IF)))"""
# Table XXI, as (sill, shape, horizontal range, vertical range).
MODELS = [
    [(0.271, "cubic", 100, 150), (0.729, "cubic", 1000, 150)],
    [(0.765, "cubic", 25, 15), (0.235, "cubic", 550, 100)],
    [(0.761, "exponential", 110, 85), (0.239, "cubic", 700, 165)],
    [(1, "exponential", 200, 200)],
    [(1, "spherical", 520, 520)],
    [(0.903, "cubic", 65, 30), (0.097, "cubic", 600, 35)],
]
SHAPES = {
    "cubic": lambda r: np.polyval([-0.75, 0, 3.5, 0, -8.75, 7, 0, 0], np.minimum(r, 1)),
    "exponential": lambda r: 1 - np.exp(-3 * r),
    "spherical": lambda r: np.polyval([-0.5, 0, 1.5, 0], np.minimum(r, 1)),
}


def his_proportions():
    """From the share of each group in its parent, in tables XIV to XIX."""
    compact, friable = 0.963 * 0.1922, 0.963 * 0.8078
    hematite, rich = friable * 0.2107, friable * 0.4116
    aluminous = rich * 0.5755
    return {
        "CG": 0.037,
        "HC": compact * 0.396,
        "IC": compact * 0.604,
        "HF": hematite * 0.641,
        "HAL": hematite * 0.359,
        "IFR": rich * 0.4245,
        "IMN": aluminous * 0.2776,
        "IAL": aluminous * 0.7224 * 0.5579,
        "IA": aluminous * 0.7224 * 0.4421,
        "IF": friable * 0.3777,
    }


def his_rocks(y):
    """His six fields cut at his nine thresholds; the first is that of his 3.7%."""
    cases = {
        "CG": y[0] < -1.787,
        "HC": (y[1] < -0.87) & (y[2] < -0.26),
        "IC": y[1] < -0.87,
        "HF": (y[2] < -0.8) & (y[3] < 0.36),
        "HAL": y[2] < -0.8,
        "IF": y[2] > 0.31,
        "IFR": y[3] < -0.19,
        "IMN": y[4] < -0.59,
        "IAL": y[5] < 0.14,
    }
    return np.select(list(cases.values()), list(cases), "IA")


def logged(points, names):
    return engine.Samples(points, np.zeros(len(points)), "rock", domains=list(names))


def test_troncosos_rule_has_his_six_fields_and_nine_thresholds():
    shares = his_proportions()
    fields = by_field(brackets_of(engine.parse_rule(RULE), list(shares)))
    found = [
        np.concatenate([own.thresholds(np.array(list(shares.values()))) for own in cuts])
        for cuts in fields
    ]
    his = [[-1.787], [-0.87], [-0.26, -0.8, 0.31], [0.36, -0.19], [-0.59], [0.14]]
    assert [list(own) for own in found] == [pytest.approx(own, abs=0.006) for own in his]


def test_his_rule_and_models_honour_synthetic_logs_and_predict_hidden_ones_as_often_as_they_claim():
    grid = engine.Grid((0, 0, 0), (60, 60, 10), (12, 8, 10))
    centres = grid.centres()
    lags = centres[:, None] - centres
    fields = []
    for seed, terms in enumerate(MODELS):
        gamma = sum(
            sill * SHAPES[shape](np.linalg.norm(lags / [flat, flat, upright], axis=-1))
            for sill, shape, flat, upright in terms
        )
        fields.append(gaussian_values(lambda _, gamma=gamma: gamma, centres, seed))
    truth = his_rocks(fields)
    drilled = (centres[:, :2] // 60).sum(axis=1) % 2 == 0
    texts = [" + ".join(f"{s} {k}({h}, {h}, {v})" for s, k, h, v in terms) for terms in MODELS]
    simulation = engine.simulate_domains(
        logged(centres[drilled], truth[drilled]),
        grid,
        RULE,
        [engine.parse_model(text) for text in texts],
        his_proportions(),
        lines=200,
    )
    names = np.array(["", *simulation.logs.names])
    drawn = names[simulation.realizations(32).reshape(32, -1).astype(int)]
    assert (drawn[:, drilled] == truth[drilled]).all()
    # With the true model the truth is one more realization, and agrees with the rest as they do.
    hidden = np.vstack([truth, drawn])[:, ~drilled]
    agreement = ((hidden[:, None] == hidden).mean(axis=-1).sum(axis=1) - 1) / 32
    assert abs(agreement[0] - agreement[1:].mean()) < 4 * agreement[1:].std(ddof=1)
    chance = sum(share**2 for share in his_proportions().values())
    assert agreement[0] > chance + 4 * agreement[1:].std(ddof=1)


def test_a_log_on_one_branch_informs_the_other_as_in_rejection_sampling():
    grid = engine.Grid((0, 0), (10, 10), (5, 2))
    centres, count = grid.centres()[:, :2], 640
    far = [[900, 900], [900, 1900]]
    samples = logged(np.array([centres[0], centres[4], *far]), "adbc")
    models = [engine.parse_model(f"0.1 nugget + 0.9 spherical({size})") for size in (8, 60)]
    drawn = engine.simulate_domains(
        samples,
        grid,
        "(y: (a | b) | Y: (c | d))",
        models,
        [0.1, 0.4, 0.35, 0.15],
        sweeps=4,
        lines=100,
        job=engine.Job(1),
    ).realizations(count, job=engine.Job(1))
    random = np.random.default_rng(1)
    first, second = (
        random.multivariate_normal(
            np.zeros(10), 0.9 * (1 - gamma(centres[:, None] - centres)) + 0.1 * np.eye(10), 600_000
        )
        for gamma in (spherical([8] * 3), spherical([60] * 3))
    )
    left, right = stats.norm.ppf([0.2, 0.7])
    truth = np.where(first < 0, second >= left, 2 + (second >= right))
    truth = truth[(truth[:, 0] == 0) & (truth[:, 4] == 3)]
    # Beside the log of a, d is rarer than the 15% that a field of its own would leave it at least.
    assert (truth[:, 5] == 3).mean() < 0.06
    for place in range(4):
        expected = (truth == place).mean(axis=0)
        error = np.sqrt(expected * (1 - expected) * (1 / count + 1 / len(truth)))
        found = (drawn.reshape(count, -1) == place + 1).mean(axis=0)
        assert (np.abs(found - expected) <= 4 * error).all()


def test_pooled_indicators_are_a_plain_sum_over_the_pairs_within_each_bracket():
    random = np.random.default_rng(3)
    groups = [
        engine.Samples(random.uniform(0, 100, (count, 2)), random.random(count) < share)
        for count, share in ((60, 0.5), (35, 0.2))
    ]
    directions = [engine.Direction(lag=10, lags=4)]
    curve = pooled(
        [measure_indicators(own, None, UNWATCHED, directions) for own in groups], directions
    ).curves[0]
    squares, unrelated = np.zeros((2, 5))
    for own in groups:
        i, j = np.triu_indices(len(own.values), 1)
        lag = np.round(np.linalg.norm(own.coordinates[i] - own.coordinates[j], axis=1) / 10)
        for step in range(5):
            squares[step] += ((own.values[i] - own.values[j])[lag == step] ** 2).sum() / 2
            unrelated[step] += (lag == step).sum() * own.values.var()
    assert curve.gamma / curve.variance == pytest.approx(squares / unrelated)


def test_a_shared_field_is_fitted_once_to_the_logs_of_both_branches():
    points = 10.0 * np.indices((36, 36)).reshape(2, -1).T
    side = gaussian_values(spherical([150] * 3), points, 1) > 0
    inner = gaussian_values(spherical([60] * 3), points, 2)
    rocks = np.where(side, np.where(inner < -0.5, "a", "b"), np.where(inner < 0.4, "c", "d"))
    grid = engine.Grid((-5, -5), (10, 10), (36, 36))
    models = engine.simulate_domains(logged(points, rocks), grid, "(y: (a|b) | y: (c|d))").models
    lags = np.array([[10.0, 0], [0, 10], [30, 0], [0, 30]])
    assert len(models) == 2
    assert models[1].variogram(lags) == pytest.approx(spherical([60] * 3)(lags), abs=0.15)


def test_a_field_cut_again_inside_its_own_bracket_is_refused():
    with pytest.raises(engine.InputError, match="'iron' is cut again"):
        engine.parse_rule("iron: (a | (b | Iron: (c | d)))")


def test_a_misspelt_name_of_a_field_gets_a_warning():
    grid, model = engine.Grid((0, 0), (10, 10), (4, 1)), engine.parse_model("1 spherical(15)")

    def warnings(rule):
        notes = engine.simulate_domains(
            logged(grid.centres()[:, :2], "abcd"), grid, rule, model
        ).notes
        return said(own for own in notes if own.is_warning)

    assert "is named 'irn'" in warnings("(iron: (a | b) | irn: (c | d))")
    assert "is named" not in warnings("(iron: (a | b) | Iron: (c | d))")
    assert "is named" not in warnings("((a | b) | (c | d))")
