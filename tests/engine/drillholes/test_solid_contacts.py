import numpy as np
import pytest
from mesh_support import box, finer, sheet

from orestat import engine
from orestat.engine import Compositing, InputError
from support import said


def composites(solids, how=2, surveys=None, end=10, rocks=False, **more):
    """One hole from (0, 0, 100), whose grade is the number of its metre."""
    holes = engine.read_drillholes({"hole": ["A"], "x": [0], "y": [0], "z": [100]}, surveys, down=1)
    top = np.arange(end)
    table = {"hole": ["A"] * end, "from": top, "to": top + 1, "cu": top + 1.0}
    table["rock"] = np.where(top < 5, "oxide", "fresh")
    logs = engine.read_categories(holes, table, "rock") if rocks else None
    assays = engine.read_assays(holes, table, "cu")
    return engine.composite(holes, assays, how, logs, solids=solids, **more)


def layer(top, bottom, name="ore"):
    """The hole runs along the diagonals of its faces."""
    return box((-50, -50, 100 - bottom), (100, 100, bottom - top), name)


def metal(table):
    return (table["cu"] * table["cu_length"]).sum()


def test_composites_start_again_at_each_contact_and_keep_the_metal():
    table = composites([finer(layer(3, 6.5))], outside="waste")
    assert table["depth_to"] == pytest.approx([2, 3, 5, 6.5, 8.5, 10])
    assert table["domain"].tolist() == ["waste"] * 2 + ["ore"] * 2 + ["waste"] * 2
    assert table["cu"][3] == pytest.approx((6 + 7 / 2) / 1.5) and metal(table) == pytest.approx(55)


def test_a_contact_hidden_in_an_earlier_solid_or_within_a_domain_breaks_nothing():
    table = composites([layer(-1, 3, "a"), layer(3, 6, "a"), layer(5, 20, "b")])
    assert table["depth_to"] == pytest.approx([2, 4, 6, 8, 10])
    assert "".join(table["domain"]) == "aaabb" and "two solids: 1.0" in said(table.notes)


def test_a_curved_hole_meets_a_vertical_wall_where_its_arc_does():
    surveys = {"hole": ["A", "A"], "depth": [0, 100], "azimuth": [90, 90], "dip": [90, 30]}
    wall, radius = finer(box((20, -50, -50), (3, 100, 200)), 3), 100 / np.radians(60)
    table = composites([wall], Compositing(method="intercept"), surveys, 100)
    expected = radius * np.arccos(1 - np.array([20, 23]) / radius)
    assert table["depth_to"][:2] == pytest.approx(expected, abs=0.003)
    assert table["domain"].tolist() == ["", "box", ""]


def test_logged_contacts_break_too_only_if_asked():
    table = composites([layer(0, 8)], Compositing(4, break_at_contacts=True), rocks=True)
    assert table["depth_to"] == pytest.approx([4, 5, 8, 10])
    assert table["rock"].tolist() == ["oxide", "oxide", "fresh", "fresh"]
    assert composites([layer(0, 8)], 4, rocks=True)["depth_to"] == pytest.approx([4, 8, 10])


@pytest.mark.parametrize(
    ("choice", "ends", "lost", "words"),
    [
        ("kept", [2, 4, 4.05, 4.15, 6.15, 8.15, 10], 0, "whole samples: 2, down to 0.05"),
        ("merged", [2, 4.05, 4.15, 6.15, 8.15, 10], 0, "can only be dropped"),
        ("dropped", [2, 4, 6.15, 8.15, 10], 0.75, "dropped: 2, with a length of 0.15"),
        ("merged or dropped", [2, 4.05, 6.15, 8.15, 10], 0.5, "merged with a neighbour: 1."),
    ],
)
def test_slivers_are_warned_of_merged_within_their_domain_or_dropped(choice, ends, lost, words):
    table = composites([layer(4.05, 4.15)], Compositing(2, slivers=choice))
    assert table["depth_to"] == pytest.approx(ends) and words in said(table.notes)
    assert metal(table) == pytest.approx(55 - lost)


def test_slivers_in_core_that_gives_no_composite_are_not_counted():
    holes = engine.read_drillholes({"hole": ["A"], "x": [0], "y": [0], "z": [100]})
    table = {"hole": ["A", "A"], "from": [0, 20], "to": [2, 22], "cu": [1, 2]}
    assays, how = engine.read_assays(holes, table, "cu"), Compositing(2, slivers="merged")
    assert "Slivers" not in said(
        engine.composite(holes, assays, how, solids=[layer(6.1, 10)]).notes
    )


def test_a_sliver_at_the_top_of_a_bench_run_joins_the_composite_below():
    table = composites([layer(4.9, 20)], Compositing(5, "bench", slivers="merged"))
    assert table["depth_to"] == pytest.approx([4.9, 10])


@pytest.mark.parametrize(
    ("message", "solid", "how"),
    [
        ("No hole .* enters a solid", layer(50, 60), 2),
        ("open surface", sheet(), 2),
        ("more than the composite length", layer(1, 2), Compositing(2, min_length=3)),
        ("Give the least length", layer(1, 2), Compositing(method="intercept", slivers="dropped")),
    ],
)
def test_what_cannot_be_composited_by_solids_is_refused(message, solid, how):
    with pytest.raises(InputError, match=message):
        composites([solid], how)
