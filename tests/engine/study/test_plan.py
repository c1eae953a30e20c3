"""The text of a study's plan."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from orestat.engine import InputError, Plan, parse_plan
from orestat.engine.study.plantext import Entry, Section, grade_section
from support import ROOT

STORED = (ROOT / "tests/stored/plan.ini").read_text(encoding="utf-8")
NAMES = st.text('aZ1 ñ_#;:=[]".%/', min_size=1, max_size=8).filter(lambda own: own == own.strip())


@given(st.one_of(NAMES, st.just("density")), NAMES)
def test_any_grade_and_domain_keep_their_names(grade, domain):
    plan, section = Plan(), grade_section(grade, domain)
    plan.put(section, "cap", Entry("3.5", "A reason.", ("# Mine.",)))
    entry = parse_plan(str(plan)).entry(section, "cap")
    assert (entry.text, entry.reason, entry.comments) == ("3.5", "A reason.", ("# Mine.",))


@given(st.integers(0, len(STORED)), st.integers(0, 9), st.text('[]=:#>"\n ,/%-e19a', max_size=4))
def test_a_damaged_plan_is_read_or_refused(start, lost, put):
    try:
        plan = parse_plan(STORED[:start] + put + STORED[start + lost :])
    except InputError as error:
        assert re.match(r"The plan, line \d+: ", str(error))
        return
    assert str(parse_plan(str(plan))) == str(plan)


def test_a_changed_value_loses_its_reason_and_is_no_longer_assumed():
    plan = parse_plan(STORED.replace("density = 2.7", "density = 2.9"))
    assert not plan.is_assumed(Section("density"), "density") and "ASSUMED" not in str(plan)


@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_line_endings_change_nothing(ending):
    assert str(parse_plan(STORED.replace("\n", ending))) == str(parse_plan(STORED))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("cap = 1", "line 1.*heading"),
        ("[cu]|cap = 1|cap = 2", "line 3.*line 2 too"),
        ("[cu]|cap = 1,200", "line 2.*decimal or mark thousands"),
        ("[cu]|model = 1 spherikal(30)", "line 2.*spherikal"),
        ("[cu]|price = 4.2/ton", "line 2.*lb, oz"),
        ("[cu]|price = 4%", "line 2.*Expected a price"),
        ("[cu]|recovery = 88", "line 2.*0.87 or 87%"),
        ("[cu]|recovery = Oxide: 0.6", "line 2.*domain's section"),
        ("[economics]|mining_cost = 2/lb", "line 2.*for a tonne"),
        ("[economics]|slope = 100", "line 2.*at most 90"),
        ("[economics: Oxide]|cutoff = 1", "line 2.*can't differ by domain"),
        ("[blocks]|new_key = 1|[plan]|version = 2", "line 4.*later release"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, message):
    with pytest.raises(InputError, match=message):
        parse_plan(text.replace("|", "\n"))


def test_the_manuals_plan_is_read():
    page = (ROOT / "docs/plan.md").read_text(encoding="utf-8")
    plan = parse_plan(page.split("```ini")[1].split("```")[0])
    assert plan.value(Section("economics", "Gravel"), "slope") == "32"
