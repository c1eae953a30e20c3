"""The editor's logic, with no window."""

import math

import numpy as np
import pytest

from orestat.engine import Direction, FileError, InputError, Job, Samples, parse_model
from orestat.provider.docks.variogram import work
from orestat.provider.docks.variogram.draft import Draft
from orestat.provider.docks.variogram.history import History
from support import plain_kriging, spherical

NESTED = "0.1 nugget + 0.3 spherical(40) + 0.6 exponential(200, 100, 50, azimuth=30, dip=-20)"


def draft(text=NESTED, dimensions=3):
    return Draft.of(parse_model(text), dimensions)


@pytest.mark.parametrize(
    ("term", "level", "sills"),
    [
        (0, 0.2512, [0.25, 0.15, 0.6]),
        (0, 0.9, [0.4, 0, 0.6]),
        (0, -1, [0, 0.4, 0.6]),
        (1, 0.7, [0.1, 0.6, 0.3]),
        (1, 0.0, [0.1, 0, 0.9]),
        (2, 1.3, [0.1, 0.3, 0.9]),
        (2, 0.2, [0.1, 0.3, 0]),
    ],
)
def test_a_dragged_level_moves_alone_and_stops_at_its_neighbours(term, level, sills):
    moved = draft().with_level(term, level)
    assert [moved.nugget, *(own.sill for own in moved.structures)] == sills


def test_a_model_cant_be_dragged_to_nothing():
    assert str(draft("1 spherical(9)").with_level(1, -5).model) == "0.01 spherical(9)"


@pytest.mark.parametrize(
    ("text", "dimensions", "changed"),
    [
        (NESTED, 3, "spherical(40, 62.3, 40, azimuth=30, dip=-20) + 0.6"),
        ("1 spherical(40)", 2, "1 spherical(40, 62.3)"),
        ("1 spherical(62.3, inf, 62.3)", 3, "1 spherical(62.3)"),
    ],
)
def test_a_dragged_range_changes_along_one_axis(text, dimensions, changed):
    assert changed in str(draft(text, dimensions).with_range(0, 1, 62.3456).model)


def test_a_structure_with_its_own_angles_is_scaled_and_turns_with_the_rest():
    crossed = draft("1 spherical(90, 30, azimuth=10) + 1 spherical(200, 50, azimuth=100)", 2)
    assert crossed.range_along(1, 0) == pytest.approx(50)
    assert str(crossed.with_range(1, 0, 100).model).endswith("(400, 100, azimuth=100)")
    assert [own.axes.azimuth for own in crossed.with_angle(0, 45).structures] == [45, 135]


def test_a_pointer_turns_an_axis_by_its_nearer_end():
    assert draft().with_pointer(0, -130.2).angles == (50, -20, 0)
    assert draft().with_pointer(0, 170).angles == (350, -20, 0)
    assert draft().with_pointer(1, 215).angles == (30, -35, 0)
    assert draft().with_pointer(2, 160).angles == (30, -20, -20)


def test_an_isotropic_model_remembers_the_axes_that_it_was_turned_to():
    turned = draft("1 spherical(40)").with_angle(0, 70)
    assert str(turned.model) == "1 spherical(40)"
    assert str(turned.with_range(0, 0, 90).model) == "1 spherical(90, 40, 40, azimuth=70)"


def test_adding_and_removing_structures_keeps_the_total_sill():
    grown = draft("1 nugget").with_structure(50).with_structure(50)
    assert str(grown.model) == "0.5 nugget + 0.25 spherical(50) + 0.25 spherical(100)"
    assert str(grown.without_structure(0).model) == "0.5 nugget + 0.5 spherical(100)"
    assert str(grown.without_structure(1).without_structure(0).model) == "1 nugget"


@pytest.mark.parametrize(
    "change",
    [
        lambda own: own.with_sill(1, -1),
        lambda own: own.with_sill(0, math.inf),
        lambda own: own.with_length(0, 0, 0),
        lambda own: own.with_angle(0, math.inf),
        lambda own: draft("1 spherical(9, 5)"),
    ],
)
def test_what_is_no_model_is_refused(change):
    with pytest.raises(InputError):
        change(draft())


def test_a_drag_is_one_step_and_an_edit_after_undo_drops_what_was_undone():
    first, second, third = (draft(f"{sill} nugget") for sill in (1, 2, 3))
    history = History(first)
    history.trial = third
    assert (history.shown, history.kept, history.can_undo) == (third, first, False)
    history.keep(second)
    history.keep(second)
    history.undo()
    assert (history.shown, history.can_undo, history.can_redo) == (first, False, True)
    history.keep(third)
    history.redo()
    assert history.shown == third
    history.undo()
    assert history.shown == first


def test_the_panels_and_the_maps_follow_a_turned_models_axes():
    """Along its own axes, and at each map's pointer, the model has its typed ranges."""
    turned = draft("1 spherical(200, 100, 50, azimuth=310, dip=-35, roll=25)")
    gamma = spherical((200, 100, 50), 310, -35, 25)

    def halfway(length, azimuth, dip):
        a, d = np.radians([azimuth, dip])
        return gamma(
            length / 2 * np.array([np.sin(a) * np.cos(d), np.cos(a) * np.cos(d), np.sin(d)])
        )

    for own, length in zip(work.aimed([Direction()] * 4, turned)[1:], (200, 100, 50)):
        assert halfway(length, own.azimuth, own.dip) == pytest.approx(0.6875, abs=1e-3)
    points = np.random.default_rng(0).uniform(0, 50, (60, 3))
    like = Direction(0, lag=20, lags=2)
    maps = work.measure_maps(Samples(points, points[:, 0]), (310, -35), like, "variogram", Job())
    for which, length in ((1, 200), (2, 100)):
        pointed = maps[which].direction(turned.pointer(which))
        assert halfway(length, *pointed) == pytest.approx(0.6875)
    assert halfway(50, maps[2].directions[11].azimuth, maps[2].directions[11].dip) > 0.68


def test_cross_validation_hides_whole_holes_as_a_dense_solve_does():
    random = np.random.default_rng(1)
    points, values, holes = (
        random.uniform(0, 50, (24, 3)),
        random.normal(size=24),
        np.arange(24) // 4,
    )

    def rmse(length):
        gamma, errors = spherical((length,) * 3), []
        for point, value, hole in zip(points, values, holes):
            rest = holes != hole
            errors.append(plain_kriging(gamma, points[rest], values[rest], point[None])[0] - value)
        return np.sqrt(np.mean(np.square(errors)))

    models = (parse_model(f"1 spherical({length})") for length in (300, 60))
    check = work.check_model(Samples(points, values, holes=holes.astype(str)), *models, Job())
    found = check.validation.statistics()["rmse"], check.automatic_rmse
    assert check.is_by_hole and found == pytest.approx((rmse(300), rmse(60)), rel=1e-5)


def test_a_file_that_holds_no_models_is_left_as_it_is(tmp_path):
    path = tmp_path / "notes.txt"
    path.write_text("Call the lab")
    with pytest.raises(FileError, match="left as it is"):
        work.save_model(path, "A", parse_model("1 nugget"))
    assert path.read_text() == "Call the lab" and len(list(tmp_path.iterdir())) == 1


def test_a_model_is_saved_into_a_studys_plan_and_opened_from_it(tmp_path):
    path = tmp_path / "plan.ini"
    path.write_text("[au]\nmodel = 2 nugget\n[cu: Oxide]\n# Mine.\ncap = 3\nmodel = 5 nugget\n")
    work.save_model(path, "oxide", parse_model("1 spherical(50)"), "cu_capped")
    work.save_model(path, "Fresh", parse_model("3 nugget"), "cu")
    models = {name: str(own) for name, own in work.open_models(path, "cu").items()}
    assert models == {"Oxide": "1 spherical(50)", "Fresh": "3 nugget"}
    assert "[au]\nmodel = 2 nugget" in path.read_text() and "# Mine.\ncap = 3" in path.read_text()
    with pytest.raises(InputError, match="no section for zn"):
        work.save_model(path, "", parse_model("1 nugget"), "zn")
