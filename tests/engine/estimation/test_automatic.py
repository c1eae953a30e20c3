from dataclasses import replace

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Grid, Neighbourhood, Samples, parse_model, parse_search
from orestat.engine.estimation.automatic import fit_to_domains
from orestat.engine.samples.topcuts import parse_caps
from support import gaussian_values, said, shared, spherical

MODEL = parse_model("0.2 nugget + 0.8 spherical(120)")


@pytest.fixture(scope="module")
def drilled():
    """Gaussian values of MODEL in 49 holes 40 apart, at 12 depths."""
    plan = np.indices((7, 7)).reshape(2, -1).T * 40.0
    points = np.column_stack([plan.repeat(12, axis=0), np.tile(np.arange(12) * -4.0, 49)])
    values = gaussian_values(spherical((120,) * 3), points, 1, nugget=0.2)
    return Samples(points, values, holes=np.arange(49).repeat(12).astype(str))


def diagnostics(samples, model, neighbourhood):
    grid = Grid((0, 0, -30), (20, 20, 10), (12, 12, 1))
    return engine.krige(samples, grid, model, neighbourhood, diagnostics=True).diagnostics


def test_the_usual_search_takes_eight_holes_and_leaves_no_blank_with_a_short_range(drilled):
    found = diagnostics(drilled, parse_model("1 spherical(9, 6, 3)"), Neighbourhood())
    assert (found["samples"] == 64).all() and (found["holes"] >= 8).all()


def test_limits_that_are_given_are_kept_and_a_given_search_has_32_from_any_holes(drilled):
    found = diagnostics(drilled, MODEL, Neighbourhood(parse_search("sphere(500)")))
    assert (found["samples"] == 32).all() and found["holes"].min() < 5
    found = diagnostics(drilled, MODEL, Neighbourhood(max_samples=32, max_per_hole=0))
    assert (found["samples"] == 32).all() and found["holes"].min() < 5


def with_outlier(samples, value):
    return replace(
        samples, values=np.where(samples.values == samples.values.max(), value, samples.values)
    )


def ranges(fit):
    return [length for _, axes in fit.model.structured for length in axes.lengths]


def test_one_extreme_assay_changes_no_range_and_gets_a_cap_proposed(drilled):
    grades = replace(drilled, values=np.exp(drilled.values / 2))
    spiked = with_outlier(grades, 500 * np.median(grades.values))
    plain, fit = engine.fit_for_kriging(grades), engine.fit_for_kriging(spiked)
    assert ranges(fit) == pytest.approx(ranges(plain), rel=0.02)
    assert "because" in str(fit.notes[-1])
    assert engine.propose_cap(grades, plain) is None

    proposal = engine.propose_cap(replace(spiked, weights=np.ones(len(spiked))), fit)
    assert np.quantile(grades.values, 0.97) < proposal.cap <= grades.values.max()
    lost = np.maximum(spiked.values - proposal.cap, 0)
    assert proposal.metal_at_risk == pytest.approx(lost.sum() / spiked.values.sum())
    assert proposal.capped == np.count_nonzero(lost) and proposal.error[1] < proposal.error[0]


def test_the_true_model_covers_hidden_holes_and_an_overconfident_one_is_warned_of(drilled):
    found = engine.check_prediction(drilled, MODEL, MODEL)
    assert found.errors[0] < found.errors[2] and found.errors[0] < found.spread
    # 49 holes whose samples err partly together: a standard error of about 0.025.
    assert found.coverage == pytest.approx(0.9, abs=0.075) and not found.notes
    smooth = parse_model("0.01 nugget + 0.99 spherical(2000)")
    assert "too narrow" in said(engine.check_prediction(drilled, MODEL, smooth).notes)


def test_hidden_holes_errors_are_those_of_the_nearest_sample_worked_out_plainly(drilled):
    jittered = drilled.coordinates + np.random.default_rng(0).uniform(0, 3, (len(drilled), 3))
    samples = replace(drilled, coordinates=jittered, weights=np.ones(len(drilled)))
    distances = np.linalg.norm(jittered[:, None] - jittered, axis=2)
    distances[samples.holes[:, None] == samples.holes] = np.inf
    errors = samples.values[distances.argmin(axis=1)] - samples.values
    found = engine.check_prediction(samples, MODEL)
    assert (found.errors[2], found.biases[2]) == pytest.approx(
        (np.mean(errors**2) ** 0.5, errors.mean())
    )


def composites(deposit, field, length, lithology=False):
    def read(name):
        return engine.read_table(shared(f"data/{deposit}/{name}.csv"))

    holes = engine.read_drillholes(read("collar"), read("survey"))
    rocks = engine.read_categories(holes, read("lithology")) if lithology else None
    assays = engine.read_assays(holes, read("assay"), [field])
    table = engine.composite(holes, assays, engine.Compositing(length), rocks)
    return engine.samples_from_table(
        table, field, engine.SampleColumns(domain=rocks and rocks.fields[0])
    )


def test_babbitts_ranges_stay_with_its_richest_composite_at_500_times_the_median():
    samples = composites("babbitt", "CU", 50)
    spiked = with_outlier(samples, 500 * np.median(samples.values))
    plain, fit = (engine.fit_for_kriging(own, curves=()) for own in (samples, spiked))
    assert ranges(fit) == pytest.approx(ranges(plain), rel=0.2)


def test_each_of_wolfpasss_domains_has_its_variance_as_sill_a_nugget_and_finite_ranges():
    samples = composites("wolfpass", "CU_pct", 10, lithology=True)
    for name, fit in fit_to_domains(samples).items():
        values = samples.values[samples.domains == name]
        assert len(values) < 30 or fit.model.sill == pytest.approx(values.var(), rel=0.02)
        assert fit.model.nugget > 0 and max(ranges(fit)) < 5000
        assert "separate domains" not in said(fit.notes).lower()


def test_close_drilling_does_not_leave_the_wide_pattern_around_it_blank():
    wide, close = (np.indices((n, n)).reshape(2, -1).T * step for n, step in ((6, 100), (15, 3)))
    points = np.vstack([wide, close + 230.5])
    grid = Grid((0, 0), (20, 20), (25, 25))
    estimate = engine.krige(Samples(points, points[:, 0]), grid, "1 spherical(12)").estimate
    assert not np.isnan(estimate).any()


def test_a_cap_is_below_both_of_two_outliers_though_one_assay_is_negative():
    random = np.random.default_rng(0)
    values = np.append([-0.01, 363, 454], random.uniform(0.5, 2, 57))
    assert engine.propose_cap(Samples(random.uniform(0, 99, (60, 2)), values), MODEL).cap <= 2


def test_a_constant_domain_borrows_a_model_whatever_the_rounding(drilled):
    some = drilled.subset(np.arange(97))
    is_cover = np.arange(97) < 37
    domains = np.where(is_cover, "cover", "ore")
    fits = fit_to_domains(
        replace(some, values=np.where(is_cover, 0.01, some.values), domains=domains)
    )
    assert "all domains together" in said(fits["cover"].notes)


def test_a_domains_name_may_hold_a_comma_in_a_list_of_caps():
    caps = parse_caps("Tuff, altered: 3, Zone 1, east: 0,5; 7")
    assert caps == {"Tuff, altered": 3, "Zone 1, east": 0.5, "": 7}


def test_no_models_are_drawn_around_an_unstable_one(drilled):
    with pytest.raises(engine.InputError, match="Add a nugget"):
        engine.simulate_grades(
            drilled, Grid((0, 0, -30), (20, 20, 10), (2, 2, 1)), "1 gaussian(40)", uncertainty=True
        )
