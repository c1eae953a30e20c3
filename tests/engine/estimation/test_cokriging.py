"""Cokriging against gstat, against a dense solve, and against kriging."""

from dataclasses import replace

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Cokriging, DomainSettings, InputError, Neighbourhood, Samples, Targets
from orestat.engine.runtime import kernels
from support import EVERY_SAMPLE, WALKER_GRID, columns_of, said, shared, spherical

WALKER = (
    "[440000 | 47000 22000] nugget + [70000 | 50000 40000] spherical(30, 25, azimuth=166)"
    " + [95000 | 40000 45000] spherical(150, 50, azimuth=166)"
)
MODEL = (
    "[2 | -0.5 1 | 0.3 0 1] nugget"
    " + [14 | -5 3 | 2 -1 4] spherical(70, 42, 21, azimuth=40, dip=-20)"
)
NUGGETS = np.array([[2, -0.5, 0.3], [-0.5, 1, 0], [0.3, 0, 1]])
SILLS = np.array([[14, -5, 2], [-5, 3, -1], [2, -1, 4]])
SHAPE = spherical((70, 42, 21), 40, -20)
GRID = engine.Grid((0, 0, 0), (20, 20, 10), (3, 2, 2))


def sphere(radius, **limits):
    return Neighbourhood(engine.parse_search(f"sphere({radius})"), **limits)


def grades(count=45, missing=0.3):
    """Three grades in nine holes and two rocks, each missing at its own samples."""
    random = np.random.default_rng(3)
    points = random.uniform(0, (60, 40, 20), (count, 3))
    labels = {"holes": np.arange(count) % 9, "domains": np.where(points[:, 0] < 30, "W", "E")}
    every = (
        Samples(points, random.normal(mean, deviation, count), name, **labels)
        for name, mean, deviation in (("cu", 20, 4), ("fe", 50, 2), ("au", 9, 2))
    )
    return [own.subset(random.random(count) >= missing) for own in every]


def undivided(each):
    return [replace(own, domains=None) for own in each]


def plain(each, block, means=None, chosen=None, shape=SHAPE):
    """The estimate, its variance and the main grade's weights. `chosen` picks a grade's rows."""
    rows = [np.arange(len(own))[chosen(own) if chosen else slice(None)] for own in each]
    points = np.vstack([own.coordinates[r] for own, r in zip(each, rows)])
    values = np.concatenate([own.values[r] for own, r in zip(each, rows)])
    kind = np.repeat(range(len(each)), [len(r) for r in rows])

    def covariance(one, ones, other, others, nugget=True):
        lags, pairs = one[:, None] - other, np.ix_(ones, others)
        return SILLS[pairs] * (1 - shape(lags)) + nugget * NUGGETS[pairs] * ~lags.any(axis=2)

    main, is_point = [0] * len(block), len(block) == 1
    sums = (kind[:, None] == (np.unique(kind) if means is None else [])).astype(float)
    matrix = np.block(
        [[covariance(points, kind, points, kind), sums], [sums.T, np.zeros((sums.shape[1],) * 2)]]
    )
    right = covariance(points, kind, block, main, is_point).mean(axis=1)
    right = np.append(right, np.arange(sums.shape[1]) == 0)
    solution, means = np.linalg.solve(matrix, right), np.array(means or [0] * len(each))
    weights = solution[: len(kind)]
    variance = covariance(block, main, block, main, is_point).mean() - solution @ right
    return means[0] + weights @ (values - means[kind]), variance, weights[kind == 0]


def nearest(point, most=999, radius=np.inf, usable=lambda own: True):
    def chosen(own):
        distances = np.where(usable(own), np.linalg.norm(own.coordinates - point, axis=1), np.inf)
        return np.argsort(distances)[: min(most, (distances < radius).sum())]

    return chosen


def assert_same(result, expected):
    found = np.column_stack([result.estimate.ravel(), result.variance.ravel()])
    np.testing.assert_allclose(found, [own[:2] for own in expected], rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize(("column", "points"), [("point", [1]), ("block", [4, 4])])
def test_walker_lake_cokriging_matches_gstat(column, points):
    table = engine.read_table(shared("data/walker_lake/samples.csv"))
    u, v = (engine.samples_from_table(table, name) for name in "UV")
    result = engine.estimate_grid(
        u, WALKER_GRID, Cokriging(WALKER, [v]), EVERY_SAMPLE, discretization=points
    )
    reference = columns_of(shared("reference/walker_cokriging.csv"))
    np.testing.assert_allclose(result.estimate.ravel(), reference[column], rtol=1e-6)
    np.testing.assert_allclose(result.variance.ravel(), reference[f"{column}_variance"], rtol=1e-6)


@pytest.mark.parametrize("means", [None, [19, 51, 8]])
@pytest.mark.parametrize(("most", "missing"), [(0, 0.3), (11, 0.3), (9, 0)])
@pytest.mark.parametrize("side", [1, 2])
def test_three_grades_with_a_negative_cross_sill_match_a_plain_solve(means, most, missing, side):
    each = undivided(grades(missing=missing))
    simple = ("simple", means[0], means[1:]) if means else ()
    result = engine.estimate_grid(
        each[0],
        GRID,
        Cokriging(MODEL, each[1:], *simple),
        sphere(999, max_samples=most),
        discretization=[side] * 3,
        diagnostics=True,
    )
    inside = ((np.indices([side] * 3).reshape(3, -1).T + 0.5) / side - 0.5) * GRID.size
    expected = [plain(each, at + inside, means, nearest(at, most or 99)) for at in GRID.centres()]
    assert_same(result, expected)
    negative = [np.minimum(own[2], 0).sum() for own in expected]
    assert result.diagnostics["negative_weights"].ravel() == pytest.approx(negative, abs=1e-6)


def test_the_kernel_gives_the_same_uncompiled(monkeypatch):
    monkeypatch.setattr(kernels, "_wanted", False)
    each, points = undivided(grades()), GRID.centres()[:2]
    result = engine.estimate_targets(
        each[0], points, Cokriging(MODEL, each[1:]), sphere(999, max_samples=8), True
    )
    assert_same(result, [plain(each, at[None], None, nearest(at, 8)) for at in points])


def test_a_point_at_a_sample_honours_its_grade_or_shares_its_covariables_nugget():
    each = undivided(grades())
    points = np.vstack([own.coordinates for own in each])
    result = engine.estimate_targets(each[0], points, Cokriging(MODEL, each[1:]), EVERY_SAMPLE)
    assert_same(result, [plain(each, at[None]) for at in points])
    assert not result.variance[: len(each[0])].any()


@pytest.mark.parametrize("method", ["ordinary", "simple"])
def test_with_no_cross_correlation_cokriging_is_kriging(method):
    cu, fe, _ = undivided(grades())
    model = "[2 | 0 1] nugget + [14 | 0 0] spherical(70, 42, 21) + [0 | 0 3] exponential(90, 9, 9)"
    alone = engine.krige(
        cu, GRID, "2 nugget + 14 spherical(70, 42, 21)", method=method, diagnostics=True
    )
    both = engine.estimate_grid(cu, GRID, Cokriging(model, [fe], method), diagnostics=True)
    for name, values in alone.table().columns.items():
        np.testing.assert_allclose(both.table()[name], values, rtol=1e-6, atol=1e-12)


def test_grades_in_very_different_units_lose_no_digits():
    each, units = undivided(grades()), np.array([1e-7, 1e8, 1])
    model = engine.parse_coregionalizations(MODEL)[""]
    model = replace(model, sills=model.sills * np.outer(units, units))
    scaled = [replace(own, values=own.values * unit) for own, unit in zip(each, units)]
    result = engine.estimate_targets(
        scaled[0], GRID.centres(), Cokriging(model, scaled[1:]), EVERY_SAMPLE
    )
    expected = [1e-7 * plain(each, at[None])[0] for at in GRID.centres()]
    np.testing.assert_allclose(result.estimate, expected, rtol=1e-9)


def test_covariables_take_the_pass_and_the_limits_that_found_the_main_grade():
    each, points = undivided(grades()), GRID.centres()
    each[2] = each[2].subset(each[2].coordinates[:, 0] < 15)  # so some targets find none
    result = engine.estimate_targets(
        each[0],
        points,
        Cokriging(MODEL, each[1:]),
        sphere(12, passes=(1, 2.5)),
        True,
        by_domain=DomainSettings(limits="min=3/1, max=4/6"),
    )
    chosen = [
        nearest(at, 4, 12) if len(nearest(at, 4, 12)(each[0])) >= 3 else nearest(at, 6, 30)
        for at in points
    ]
    assert set(result.diagnostics["pass"]) == {1, 2}
    assert not all(len(own(each[2])) for own in chosen)
    assert_same(result, [plain(each, at[None], None, own) for at, own in zip(points, chosen)])


def test_a_domain_uses_its_own_samples_of_each_grade_under_its_cap_and_soft_boundary():
    each, points = grades(), GRID.centres()[:3]
    each[2] = each[2].subset(each[2].domains == "W")
    targets = Targets(points, domains=np.array([0, 1, 1]), domain_names=("W", "E"))
    settings = DomainSettings(caps="21", soft_boundaries="W: E(12)")
    result = engine.estimate_targets(
        each[0], targets, Cokriging(MODEL, each[1:]), EVERY_SAMPLE, by_domain=settings
    )
    west = each[0].coordinates[each[0].domains == "W"]

    def in_west(own):
        gaps = np.linalg.norm(own.coordinates[:, None] - west, axis=2).min(axis=1)
        return (own.domains == "W") | (gaps <= 12)

    def in_east(own):
        return own.domains == "E"

    each[0] = replace(each[0], values=np.minimum(each[0].values, 21))
    chosen = (in_west, in_east, in_east)
    assert_same(result, [plain(each, at[None], None, own) for at, own in zip(points, chosen)])
    assert "E: au has no samples here" in said(result.notes)
    assert "act on cu alone" in said(result.notes)


def test_the_reach_of_high_grades_holds_for_the_main_grade_alone():
    each, at = undivided(grades(missing=0)), np.array([30.0, 20, 10])
    rules = sphere(999, max_samples=12, high_grade=20, high_grade_reach=0.1)
    result = engine.estimate_targets(each[0], at[None], Cokriging(MODEL, each[1:]), rules)
    chosen = nearest(at, 12, usable=lambda own: (own.values <= 20) | (own.name != "cu"))
    assert_same(result, [plain(each, at[None], None, chosen)])


def test_a_local_orientation_turns_every_grades_structures():
    each, points = undivided(grades()), GRID.centres()[:2]
    angles = np.array([[100.0, -50, 10], [10, 30, 0]])
    result = engine.estimate_targets(
        each[0], Targets(points, angles=angles), Cokriging(MODEL, each[1:]), EVERY_SAMPLE
    )
    shapes = [spherical((70, 42, 21), *own) for own in angles]
    assert_same(result, [plain(each, at[None], shape=own) for at, own in zip(points, shapes)])


@pytest.mark.parametrize(("leave_out", "keeps"), [("sample", 0), ("hole", 0), ("hole", 1)])
def test_cross_validation_hides_the_covariables_too_unless_told(leave_out, keeps):
    each = undivided(grades())
    validation = engine.cross_validate(
        each[0], Cokriging(MODEL, each[1:]), EVERY_SAMPLE, leave_out, keep_covariables=keeps
    )

    def seen(at, hole):
        def chosen(own):
            apart = (
                own.holes != hole if leave_out == "hole" else (own.coordinates != at).any(axis=1)
            )
            return apart | bool(keeps and own.name != "cu")

        return chosen

    hidden = zip(each[0].coordinates, each[0].holes)
    assert_same(validation.result, [plain(each, at[None], None, seen(at, h)) for at, h in hidden])
    assert ("covariables are left out too" in said(validation.notes)) != bool(keeps)


def test_what_cannot_be_cokriged_is_refused_with_its_cause():
    cu, fe, au = undivided(grades())
    two = "[16 | 3 4] spherical(50)"
    for message, model, covariables, method in [
        ("matrices have 2 rows, and the grades are 3", two, [fe, au], "ordinary"),
        ("fe is 7 at every sample", two, [fe.with_values(0 * fe.values + 7)], "ordinary"),
        ("ppm is a copy of cu", two, [cu.with_values(1e4 * cu.values, "ppm")], "ordinary"),
        ("there twice", two, [cu], "ordinary"),
        ("follows exactly", "[16 | 8 4] spherical(50)", [fe], "ordinary"),
        ("no sill, which cokriging needs", "[16 | 3 4] linear(50)", [fe], "ordinary"),
        ("takes no trend or drift", two, [fe], "linear trend"),
    ]:
        with pytest.raises(InputError, match=message):
            engine.estimate_grid(cu, GRID, Cokriging(model, covariables, method))


def test_grades_assayed_apart_need_a_typed_model_and_swapped_rows_are_noticed():
    cu, fe, _ = undivided(grades(80, 0))
    cu, fe = cu.subset(np.arange(40)), fe.with_values(fe.values * 10).subset(np.arange(40, 80))
    notes = said(
        engine.estimate_grid(cu, GRID, Cokriging("[400 | 9 16] spherical(50)", [fe])).notes
    )
    assert "assayed together at 0 samples" in notes and "sill for fe is 16" in notes
    with pytest.raises(InputError, match="assayed together at 0 samples"):
        engine.fit_for_cokriging(cu, [fe])


def test_the_automatic_model_fills_a_missing_grade_from_its_covariable():
    random = np.random.default_rng(4)
    points = random.uniform(0, 100, (200, 2))
    field = np.sin(points[:, 0] / 7) + np.cos(points[:, 1] / 6) + random.normal(0, 0.3, 200)
    truth, rocks = 5 - field + random.normal(0, 0.2, 200), np.repeat(["A", "B"], [190, 10])
    cu = Samples(points, truth, "cu", domains=rocks).subset(np.r_[:60, 190:200])
    fe = Samples(points, np.where(rocks == "A", 1000 * field, 3), "fe", domains=rocks)
    fits = engine.fit_for_cokriging(cu, [fe])
    assert not fits["B"].model.sills[:, 0, 1].any() and "fe is 3 at every" in said(fits["B"].notes)
    targets = Targets(points[60:190], domains=np.zeros(130, int), domain_names=("A",))
    found = engine.estimate_targets(cu, targets, Cokriging(fits, [fe])).estimate
    # The noise of 0.2 can't be predicted, and the field's own of 0.3 only from the covariable.
    assert np.sqrt(np.mean((found - truth[60:190]) ** 2)) < 0.3
