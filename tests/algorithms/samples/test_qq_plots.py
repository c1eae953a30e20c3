"""Q-Q plots in `describe`."""

from pathlib import Path

import numpy as np
from qgis_support import column, csv, refused, run

from orestat.algorithms.samples.qqplots import most_alike_first
from orestat.engine.samples.quantilepairs import pair_quantiles

FIRST = "cu,rock,w|1,A,3|3,A,1|10,B,1|30,B,1|5,C,0"


def points(first, second):
    names = ("first", "second", "first_quantile", "second_quantile")
    rows = zip(*(column("qq.csv", name) for name in names))
    return np.array([row[2:] for row in rows if row[:2] == (first, second)], float).tolist()


def describe(**more):
    given = {"INPUT": csv(FIRST, "old.csv"), "FIELD": "cu", "WEIGHT_FIELD": "w"}
    return run("describe", **given, OUTPUT_QUANTILES="qq.csv", **more)


def test_domains_are_compared_with_their_weights():
    describe(DOMAIN_FIELD="rock", REPORT="r.html")
    # In A, 1 stands at 3/8 of the weight and 3 at 7/8, so the upper quartile is 2.5.
    assert points("A", "B") == [[1, 10], [2.5, 30]]
    assert points("B", "C") == [[20, 5]]
    assert "Q-Q plots" in Path("r.html").read_text(encoding="utf-8")


def test_a_second_set_is_compared_domain_by_domain():
    other = csv("CU,ROCK|2,a|4,a|7,D", "new.csv")
    log = describe(DOMAIN_FIELD="rock", OTHER=other)
    one, two = column("qq.csv", "first")[0], column("qq.csv", "second")[0]
    assert points(f"{one}: A", f"{two}: a") == [[1, 2], [2.5, 4]]
    assert [pair[1] for pair in points(one, two)] == [2, 4, 7]
    assert "has no column w" in log.warnings and "only one set has: B, C, D" in log.warnings


def test_a_plot_with_nothing_to_compare_or_in_two_units_is_refused():
    given = {"INPUT": csv("cu_pct|1|2"), "FIELD": "cu_pct", "OUTPUT_QUANTILES": "qq.csv"}
    refused("two domains or two sets", "describe", **given)
    other = csv("cu_ppm|9000|21000", "new.csv")
    refused("different units", "describe", **given, OTHER=other, OTHER_FIELD="cu_ppm")


def test_tiny_domains_do_not_crowd_large_ones_out_of_the_report():
    many, one = np.arange(50.0), np.ones(1)
    sets = {"tiny": (one, one), "unlike": (many, many + 30), "alike": (many, many + 1)}
    pairs = {name: pair_quantiles(*own) for name, own in sets.items()}
    assert most_alike_first(pairs) == ["alike", "unlike", "tiny"]
