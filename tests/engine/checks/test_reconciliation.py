"""Realizations against the truth, by Avalos's sections 5.1.5 and 5.2.3."""

import numpy as np
import pytest

from orestat import engine
from orestat.engine import Blocks, Grid, InputError, Rock, Samples, Variable
from orestat.engine.space.blocks import REALIZATIONS, realization_names
from support import said

GRID = Grid((100, 200, 0), (10, 10, 5), (6, 5, 2))
RANDOM = np.random.default_rng(0)
TRUTH = RANDOM.lognormal(size=GRID.shape).astype(np.float32).astype(float)
MANY = (TRUTH * RANDOM.lognormal(0, 0.5, (39, *GRID.shape))).astype(np.float32).astype(float)


def reconciled(many=MANY, truth=TRUTH, cutoffs=(1,), grid=GRID, rock=Rock(2)):
    truth = truth if isinstance(truth, Samples) else Blocks.of(grid, truth)
    model = many if isinstance(many, Blocks) else Blocks.of(grid, many)
    return engine.reconcile(model, truth, cutoffs, rock, "%")


def test_each_realization_has_its_own_tonnes_before_they_are_averaged():
    table, ore = reconciled().table, MANY >= 1
    tonnes, metal = 1000 * ore.sum(axis=(1, 2, 3)), 10 * (MANY * ore).sum(axis=(1, 2, 3))
    expected = {
        "model_tonnes": tonnes.mean(),
        "model_grade": MANY[ore].mean(),
        "true_tonnes": 1000 * (TRUTH >= 1).sum(),
        "delivered_metal": 10 * (TRUTH * ore).sum() / 39,
        "ore_to_waste_tonnes": 1000 * ((TRUTH >= 1) & ~ore).sum() / 39,
        "model_metal_p05": np.sort(metal)[1],  # the second of 39 stands at 2 / 40
        "model_tonnes_p95": np.sort(tonnes)[-2],
    }
    assert {name: table[name][0] for name in expected} == pytest.approx(expected)


def test_errors_against_blast_holes_follow_equations_5_2_to_5_8():
    mined = np.zeros(GRID.shape, bool)
    mined[1, 1:, 2:] = True
    mined[1, 2, 3] = False
    centres = GRID.centres(np.flatnonzero(mined))
    holes = Samples(
        np.vstack([centres - 1, centres + 1]), np.outer([0.5, 1.5], TRUTH[mined]).ravel()
    )
    result = reconciled(truth=holes, cutoffs=(0, 2))
    errors, known, simulated = result.agreement.table(), TRUTH[mined], MANY[:, mined]
    assert errors["mse"] == pytest.approx(((simulated - known) ** 2).mean(axis=1))
    assert errors["mean_bias_pct"] == pytest.approx(
        100 * (simulated.mean(1) / known.mean() - 1), abs=1e-3
    )
    assert errors["variance_bias_pct"] == pytest.approx(
        100 * (simulated.var(1) / known.var() - 1), abs=1e-3
    )

    true, each = (np.where(mined, own, np.nan)[..., 1, 1:, 2:] for own in (TRUTH, MANY))
    columns = np.nanmean(true, axis=0)
    squares = (np.nanmean(each, axis=1) - columns) ** 2
    assert 0 < (columns >= 2).sum() < 4
    assert errors["swath_mse_x"] == pytest.approx(squares.mean(axis=1), rel=1e-4)
    expected = [squares.mean(), squares[:, columns >= 2].mean()]
    assert result.table["swath_mse_x"] == pytest.approx(expected, rel=1e-4)
    assert result.agreement.swaths[0].places.tolist() == [125, 135, 145, 155]

    north = result.agreement.variograms[1]
    assert north.places[0] == 10
    assert north.sampled[0] == pytest.approx(np.nanmean(np.diff(true, axis=0) ** 2) / 2)
    assert north.simulated[4, 0] == pytest.approx(np.nanmean(np.diff(each[4], axis=0) ** 2) / 2)


@pytest.mark.parametrize(
    ("counts", "published"), [((6511, 4564, 5166, 3759), 51.4), ((8117, 2958, 3007, 5918), 70.2)]
)
def test_the_hit_rates_of_table_5_5_come_from_matching_the_true_share(counts, published):
    """Of five realizations, two put ore in the blocks that he calls ore, and at most one elsewhere.

    So a majority would call everything waste, and be right in 55.4%.
    """
    truth, votes = np.repeat([0.0, 0, 1, 1], counts), np.repeat([0, 2, 1, 2], counts)
    if counts[1] + counts[3] < 8925:  # his threshold fell short of the share; the next overshoots
        votes[votes == 0] = 1
    many = (np.arange(5)[:, None] < votes) * 1.0
    table = reconciled(many, truth, [0.63], Grid((0, 0), (1, 1), (200, 100))).table
    assert 100 * table["hit_rate"][0] == pytest.approx(published, abs=0.051)
    assert (table["hit_threshold"][0], table["ore_share"][0]) == (0.4, 8925 / 20_000)


def test_an_estimate_is_ranked_by_its_grades():
    row = Grid((0, 0, 0), (1, 1, 1), (5, 1, 1))
    result = reconciled(
        np.array([0.5, 0.25, 0.75, 0.1, 0.2]), np.array([2, 2, 0, 0, 0]), [1, 9], row
    )
    assert result.table["hit_rate"].tolist() == [0.6, 1]
    assert result.table["hit_threshold"] == pytest.approx([0.5, np.nan], nan_ok=True)
    assert "model_tonnes_p05" not in result.table.columns


def test_each_realization_is_weighed_with_its_own_density():
    density = np.repeat([2.0, 4.0], GRID.blocks).reshape(2, -1)
    many = np.repeat([3.0, 0.5], GRID.blocks).reshape(2, -1)
    table = reconciled(many, rock=Rock(Blocks.of(GRID, density))).table
    assert table["model_tonnes"][0] == 60 * 500 * 2 / 2


def test_what_makes_the_comparison_unfair_is_said():
    patchy = MANY[:3].copy()
    patchy[1, 0, 0, :2] = np.nan
    result = reconciled(patchy)
    assert len(result.truth) == 58
    assert "only some realizations fill, left out: 2. They hold 2,000 t" in said(result.table.notes)
    assert "only 3 realizations" in said(result.table.notes)
    points = Blocks.of(
        GRID, MANY, Variable("cu", realization_names(1, 39), REALIZATIONS, "%", "point")
    )
    holes = Samples([[101, 201, 1], [102, 202, 2]], [1, 2])
    assert "holds point grades" in said(reconciled(points, holes).table.notes)
    assert "holds point grades" not in said(reconciled(points).table.notes)
    with pytest.raises(InputError, match="one grade for each block"):
        reconciled(truth=MANY)
